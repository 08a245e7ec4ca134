#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/io/detail/table/name_set.hpp>
#include <loadcast/io/detail/table/raw_series.hpp>

namespace loadcast::detail {

/// The series of a file that have not been handed on yet, in order of appearance, and the first fault of each.
template <class T>
class SeriesQueue {
public:
    struct Entry {
        RawSeries<T> raw;
        std::optional<Error> fault{};
    };

    [[nodiscard]] std::size_t size() const noexcept { return held_.size(); }
    [[nodiscard]] const std::deque<RawSeries<T>>& held() const noexcept { return held_; }
    /// How many there have been.
    [[nodiscard]] std::size_t count() const noexcept { return handed_ + held_.size(); }
    /// Whether each has had its rows in one stretch so far.
    [[nodiscard]] bool grouped() const noexcept { return grouped_; }

    /// From now on, a series that comes back after it was handed on gets a fault.
    void watch_for_returns() noexcept { watching_ = true; }

    /// The series of a row.
    RawSeries<T>& open(const std::string& name, std::size_t line) {
        if (current_ != nullptr && current_->name == name) return *current_;
        const auto [place, is_new] = by_name_.try_emplace(name);
        if (is_new) place->second = &held_.emplace_back(RawSeries<T>{name});
        grouped_ = grouped_ && is_new;
        if (is_new && watching_ && !all_names_.insert(name)) {
            add_fault(name,
                      {ErrorCode::bad_data,
                       text("line ", line,
                            ": its rows start again, so what was made of its earlier rows alone is void; sort the "
                            "rows by series, or give a file in place of a pipe")});
        }
        current_ = place->second;
        return *current_;
    }

    void add_fault(const std::string& name, const Error& fault) { faults_.try_emplace(name, fault); }
    [[nodiscard]] bool has_faults() const noexcept { return !faults_.empty(); }

    /// The first series; after the last, those that are known only by a fault.
    std::optional<Entry> take() {
        if (held_.empty() && faults_.empty()) return {};
        Entry entry{{held_.empty() ? faults_.begin()->first : held_.front().name}};
        if (const auto fault = faults_.extract(entry.raw.name)) entry.fault = fault.mapped();
        ++handed_;
        if (held_.empty()) return entry;
        if (current_ == &held_.front()) current_ = nullptr;
        by_name_.erase(entry.raw.name);
        entry.raw = std::move(held_.front());
        held_.pop_front();
        return entry;
    }

private:
    std::deque<RawSeries<T>> held_;
    std::map<std::string, RawSeries<T>*> by_name_;
    RawSeries<T>* current_ = nullptr;
    std::map<std::string, Error> faults_;
    std::size_t handed_ = 0;
    bool grouped_ = true;
    bool watching_ = false;
    NameSet all_names_;
};

}  // namespace loadcast::detail
