#pragma once

/// @file
/// Holds the series of a file between the reading of their rows and their return to the caller.

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/io/detail/arrange/name_set.hpp>
#include <loadcast/io/detail/arrange/raw_series.hpp>

namespace loadcast::detail {

/// The series that have not been returned yet, in the order of their first rows, and the first error of each.
template <class T>
class SeriesQueue {
public:
    /// A series that leaves the queue, with its error if it has one.
    struct Entry {
        RawSeries<T> raw;
        std::optional<Error> error{};
    };

    /// `places` names the lines in messages, and must outlive this object.
    explicit SeriesQueue(const Places& places) noexcept : places_(&places) {}

    [[nodiscard]] std::size_t size() const noexcept { return held_.size(); }
    [[nodiscard]] const std::deque<RawSeries<T>>& held() const noexcept { return held_; }
    /// The number of series so far, including those that have left the queue.
    [[nodiscard]] std::size_t count() const noexcept { return taken_ + held_.size(); }
    /// Whether the rows of each series have stood together so far.
    [[nodiscard]] bool grouped() const noexcept { return grouped_; }

    /// From now on, a series whose rows start again after it has left the queue gets an error. A pipe needs this,
    /// because it cannot be scanned in advance.
    void watch_for_returns() noexcept { watching_ = true; }

    /// The series that a row belongs to. It is added to the queue if it is new.
    RawSeries<T>& open(const std::string& name, std::size_t line) {
        if (current_ != nullptr && current_->name == name) return *current_;
        const auto [place, is_new] = by_name_.try_emplace(name);
        if (is_new) place->second = &held_.emplace_back(RawSeries<T>{name, RowTimes{*places_}});
        grouped_ = grouped_ && is_new;
        if (is_new && watching_ && !all_names_.insert(name)) {
            add_error(name, {ErrorCode::bad_data,
                             text(places_->line(line),
                                  ": the rows of this series start again after other series, so the result already "
                                  "given for its earlier rows is incomplete and must be discarded; sort the rows by "
                                  "series, or read from a file instead of a pipe")});
        }
        current_ = place->second;
        return *current_;
    }

    /// The series of the latest row, or null if that has left the queue.
    [[nodiscard]] RawSeries<T>* current() const noexcept { return current_; }

    /// Records an error for a series, unless that series has one already.
    void add_error(const std::string& name, const Error& error) { errors_.try_emplace(name, error); }
    [[nodiscard]] bool has_errors() const noexcept { return !errors_.empty(); }

    /// Removes and returns the first series. After the last come the series that have an error but no valid row.
    std::optional<Entry> take() {
        if (held_.empty() && errors_.empty()) return {};
        Entry entry{{held_.empty() ? errors_.begin()->first : held_.front().name, RowTimes{*places_}}};
        if (const auto error = errors_.extract(entry.raw.name)) entry.error = error.mapped();
        ++taken_;
        if (held_.empty()) return entry;
        if (current_ == &held_.front()) current_ = nullptr;
        by_name_.erase(entry.raw.name);
        entry.raw = std::move(held_.front());
        held_.pop_front();
        return entry;
    }

private:
    const Places* places_;
    std::deque<RawSeries<T>> held_;
    std::map<std::string, RawSeries<T>*> by_name_;
    RawSeries<T>* current_ = nullptr;  ///< The series of the latest row, which saves a lookup for the next.
    std::map<std::string, Error> errors_;
    std::size_t taken_ = 0;  ///< The number of series that have left the queue.
    bool grouped_ = true;
    bool watching_ = false;
    NameSet all_names_;  ///< Filled only after `watch_for_returns`.
};

}  // namespace loadcast::detail
