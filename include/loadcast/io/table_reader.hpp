#pragma once

#include <algorithm>
#include <cstddef>
#include <istream>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/raw_series.hpp>
#include <loadcast/io/series_columns.hpp>
#include <loadcast/io/time_format.hpp>
#include <loadcast/io/value_columns.hpp>

namespace loadcast::detail {

/// Works out the form of a table, and then takes its rows in one pass.
template <class T>
class TableReader {
public:
    TableReader(std::istream& in, const ReadOptions& options)
        : options_(options),
          source_(in, options.code_page),
          csv_(source_),
          head_(csv_),
          filter_(head_, options),
          time_(csv_, head_, filter_, options),
          values_(csv_, head_, filter_, time_.columns(), options, notes_),
          series_columns_(find_series_columns(csv_, head_, filter_, time_.columns(), options,
                                              [&](std::size_t c) { return values_.is_free(c); })) {
        require(options.step.value_or(std::chrono::seconds{1}).count() > 0, "the step must be positive");
        for (const std::size_t column : head_.all()) {
            if (!is_ignored(column) && !std::ranges::binary_search(time_.columns().wide, column))
                least_cells_ = column + 1;
        }
        while (csv_.next()) take_row();
        if (series_.empty() && !stray_.empty() && options.where.empty()) fail(ErrorCode::bad_data, stray_error_);
        if (series_.empty()) filter_.explain_no_rows();
        if (const auto doubt = time_.doubt()) notes_.push_back(*doubt);
        if (!stray_.empty()) notes_.push_back("the end of the file was passed over as a footer, from " + stray_);
    }

    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;
    ~TableReader() = default;

    /// Calls `take(name, series)` for each, in order of appearance, and says how the file was read.
    template <class Take>
    ReadReport finish(Take take) {
        Arrangement shared{rules(), {"load"}, options_.lone_step};
        for (const ValueColumns::Input& input : values_.inputs()) shared.names.push_back(input.name);
        for (RawSeries<T>& raw : series_) {
            const auto arrange = [&] {
                try {
                    return raw.arrange(shared);
                } catch (const Error& error) {
                    if (error.code() != ErrorCode::bad_time || !has_spare_time_column()) throw;
                    fail(error.code(), error.what(), ". The time was read from ", head_.listed(time_.columns().used()),
                         "; to choose, use --time NAME or --time DATE+HOUR");
                }
            };
            Series<T> series =
                series_columns_.empty() ? arrange() : in_context("series " + in_quotes(raw.name), arrange);
            if (!shared.rules.ends && !options_.stamps && !time_.stamps()) note_if_ends(series);
            take(std::exchange(raw, {}).name, std::move(series));
        }
        notes_.insert(notes_.end(), shared.notes.begin(), shared.notes.end());
        return report(shared);
    }

private:
    [[nodiscard]] bool is_ignored(std::size_t column) const {
        return values_.is_free(column) && std::ranges::count(series_columns_, column) == 0;
    }

    [[nodiscard]] bool has_spare_time_column() const {
        return !head_.columns([&](std::size_t c) { return is_ignored(c) && !head_.is_empty(c); }).empty();
    }

    void take_row() {
        const RowCells written = csv_.cells();
        const std::size_t count = written.size();
        const bool overflows =
            count > head_.width() &&
            std::ranges::any_of(written.subspan(head_.width()), [](std::string_view cell) { return !cell.empty(); });
        const RowCells cells = csv_.cells(head_.width());
        const auto stamp = time_.read_stamp(cells, csv_);
        if (!stamp) return pass_over(cells);
        if (!stray_.empty()) fail(ErrorCode::bad_data, stray_error_);
        if (overflows || count < least_cells_) {
            csv_.reject("the row has ", count, count == 1 ? " cell" : " cells", ", but the ",
                        head_.header().line > 0 ? "header" : "first", " has ", head_.width(),
                        overflows && head_.separator() == ',' ? "; a number with a comma in it needs quotes" : "");
        }
        const auto clock = time_.columns().clock;
        if (!filter_.keeps(cells) || (clock && is_total(cells[*clock]))) return;
        ++rows_;
        RawSeries<T>& series = series_of(cells);
        if (time_.columns().wide.empty()) add(series, time_.complete(*stamp, cells, csv_), values_.load(), cells);
        LocalTime previous = LocalTime::min();
        for (const std::size_t column : time_.columns().wide) {
            RowTime time = time_.complete(*stamp, cells, csv_, head_.header()[column]);
            // A day that starts at 06:00 runs on into the next date. A closing 00:00 alone is seen to elsewhere.
            const bool closes = column == time_.columns().wide.back() && time.local == stamp->local;
            if (!time_.period() && !closes && time.local + std::chrono::hours{3} < previous)
                time.local += std::chrono::days{1};
            add(series, time, column, cells);
            previous = time.local;
        }
    }

    static bool is_total(std::string_view cell) {
        return !cell.empty() && !is_digit(cell.front()) && has_word(cell, "total subtotal sum summe");
    }

    /// A row without a time is a comment, a total, a header that comes again, or the footer; unless more data follow
    /// it.
    void pass_over(RowCells cells) {
        const std::string_view cell = cells[time_.columns().stamp];
        const auto found = std::ranges::find_if(cells, [](std::string_view one) { return !one.empty(); });
        const std::string_view opening = found == cells.end() ? "" : *found;
        if (std::ranges::equal(cells, head_.header().cells)) {
            if (!stray_.empty() && blocks_++ == 0)
                notes_.push_back("the table starts again below " + stray_ + ", and its parts were taken as one");
            return stray_.clear();
        }
        if (opening.starts_with('#') || is_total(opening)) return;

        const std::string error =
            text("line ", csv_.line(), ": the time ", in_quotes(cell), " cannot be read; write it like the others");
        std::string_view rest = cell;
        const bool numbers_first = !take_while(rest, is_digit).empty();
        if (numbers_first && (std::ranges::any_of(rest, is_digit) ||
                              (rest.empty() && values_.load() && is_number(cells[*values_.load()]))))
            fail(ErrorCode::bad_data, error);
        if (!stray_.empty()) return;
        stray_ = text("line ", csv_.line(), ", ", in_quotes(opening));
        stray_error_ = error;
    }

    RawSeries<T>& series_of(RowCells cells) {
        name_.clear();
        for (const std::size_t column : series_columns_) name_.append(name_.empty() ? "" : " / ").append(cells[column]);
        if (!series_columns_.empty() && name_.empty()) csv_.reject("the series has no name");
        if (series_.empty() || series_[current_].name != name_) {
            current_ = by_name_.try_emplace(name_, series_.size()).first->second;
            if (current_ == series_.size()) series_.push_back({name_});
        }
        return series_[current_];
    }

    void add(RawSeries<T>& series, RowTime time, std::optional<std::size_t> load_column, RowCells cells) {
        const T load = load_column ? values_.read<T>(cells[*load_column], "load", csv_) : missing<T>;
        time.marks.empty = load_column && time_.period() && !(std::abs(load) > 0);
        const std::chrono::seconds clock = time.local.time_since_epoch() % std::chrono::days{1};
        if (time.marks.past_midnight || (clock >= std::chrono::minutes{1439} && series.times.expected() > time.local)) {
            ++ends_of_days_;
        } else if (clock.count() == 0) {
            ++midnights_;
            if (series.times.expected() == time.local + std::chrono::days{1} &&
                series.times.time_step() < std::chrono::days{1})
                ++late_midnights_;
        }
        series.times.add(time, csv_.line());
        series.values.push_back(load);
        for (const ValueColumns::Input& input : values_.inputs())
            series.values.push_back(values_.read<T>(cells[input.column], input.name, csv_));
    }

    /// Times mark ends if the user or the header says so, or if days close with 24:00 or 23:59, or with a 00:00 of the
    /// same date.
    [[nodiscard]] TimeRules rules() const {
        const bool late = !time_.gives_starts() && 2 * late_midnights_ > midnights_;
        const Stamps seen = late || (ends_of_days_ > 0 && midnights_ == 0) ? Stamps::end : Stamps::start;
        const bool ends =
            !time_.gives_starts() && options_.stamps.value_or(time_.stamps().value_or(seen)) == Stamps::end;
        return {time_.zone(), time_.period(), options_.step, ends, late};
    }

    void note_if_ends(const Series<T>& series) {
        const Axis& axis = series.axis();
        if (axis.slots_per_day() > 1 && axis.time_of_day(0) == axis.step() &&
            axis.time_of_day(std::ssize(series) - 1).count() == 0)
            add_once(notes_,
                     "the times run from one step after midnight to midnight, as if they marked the ends of intervals; "
                     "say which they mark (--stamps)");
    }

    [[nodiscard]] ReadReport report(const Arrangement& shared) const {
        const auto titles = [&](const std::vector<std::size_t>& columns) {
            std::vector<std::string> all(columns.size());
            std::ranges::transform(columns, all.begin(), [&](std::size_t column) { return head_[column].written(); });
            return all;
        };
        const std::vector<std::size_t>& wide = time_.columns().wide;
        const auto load = values_.load();
        return {.encoding = source_.encoding(),
                .separator = head_.separator(),
                .decimal = values_.decimal(),
                .header_line = head_.header().line,
                .rows = rows_,
                .time = time_.describe(),
                .stamps = shared.rules.ends ? Stamps::end : Stamps::start,
                .load = load           ? head_[*load].written()
                        : wide.empty() ? ""
                                       : head_[wide.front()].written() + ".." + head_[wide.back()].written(),
                .series = titles(series_columns_),
                .inputs = {shared.names.begin() + 1, shared.names.end()},
                .ignored = titles(head_.columns([&](std::size_t column) { return is_ignored(column); })),
                .notes = notes_};
    }

    const ReadOptions& options_;
    std::vector<std::string> notes_;
    TextSource source_;
    CsvRows csv_;
    TableHead head_;
    RowFilter filter_;
    TimeFormat time_;
    ValueColumns values_;
    std::vector<std::size_t> series_columns_;
    std::size_t least_cells_ = 0;

    std::deque<RawSeries<T>> series_;
    std::map<std::string, std::size_t> by_name_;
    std::size_t current_ = 0;
    std::string name_;
    std::string stray_;  // The first row without a time since the last with one.
    std::string stray_error_;
    std::size_t blocks_ = 0;
    std::size_t rows_ = 0;
    std::size_t midnights_ = 0;
    std::size_t late_midnights_ = 0;
    std::size_t ends_of_days_ = 0;
};

}  // namespace loadcast::detail
