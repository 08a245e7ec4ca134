#pragma once

/// @file
/// Reads the time of day in tables that keep it apart from the date: in a column of its own, or in the headers of a
/// table with a row for each day.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>

#include <loadcast/io/detail/layout/row_filter.hpp>
#include <loadcast/io/detail/layout/time_columns.hpp>

namespace loadcast::detail {

/// Converts a number of days, as a spreadsheet stores dates and times, to whole seconds. If a whole minute lies within
/// one unit of the last digit that was written, the result is that minute: 0.04167 is 01:00:00.
inline std::chrono::seconds from_day_count(std::string_view cell) {
    const double exact = 86400 * TimeColumns::any_number(cell);
    const std::size_t decimals = cell.size() - std::min(cell.size(), cell.find_first_of(".,") + 1);
    const double minutes = 60 * std::round(exact / 60);
    const bool is_whole_minute = std::abs(minutes - exact) <= 86400 * std::pow(0.1, static_cast<double>(decimals));
    return std::chrono::seconds{std::llround(is_whole_minute ? minutes : exact)};
}

/// Whether cells such as `00:00-01:00` in this column are intervals, and not times with a negative UTC offset. The end
/// of an interval keeps its distance from the start from row to row, whereas an offset stays the same as the time moves
/// on.
inline bool has_dashed_intervals(const TableHead& head, std::size_t column) {
    std::optional<std::pair<std::chrono::seconds, Slot>> last;  // The previous time, and its distance to the end.
    std::ptrdiff_t votes = 0;
    for (const SampleRow& row : head.sample()) {
        const auto time = TimeScanner::parse(row[column]);
        if (!time || !time->clock || !time->offset) continue;
        const Slot distance = modulo(to_slot((-*time->offset - *time->clock).count()), 86400);
        if (last && last->first != time->clock) votes += last->second == distance ? 1 : -1;
        last = {*time->clock, distance};
    }
    return votes > 0;
}

/// Works out the form of the times of day, and reads them. They may be text (14:30), the numbers of hours or periods,
/// digits (1430), a fraction of a day (0.6042) or decimal hours (14.5).
class ClockFormat {
public:
    /// If the times of day are numbers, this looks ahead through the whole column, because the least and the greatest
    /// number show what they count.
    ClockFormat(RowCursor& source, const TableHead& head, const TimeColumns& columns, const RowFilter& filter,
                std::optional<Stamps> stamps)
        : minute_(columns.minute), period_in_hour_(columns.part), am_pm_(columns.am_pm) {
        if (!columns.wide.empty()) {
            if (is_clock_text(head.header()[columns.wide[0]])) return;
            for (const std::size_t column : columns.wide) add_to_range(head.header()[column]);
            choose_numbering(head, columns.wide[0], stamps);
        } else if (columns.clock && (am_pm_ || head.mostly(*columns.clock, is_clock_text))) {
            dash_means_interval_ = has_dashed_intervals(head, *columns.clock);
        } else if (columns.clock) {
            filter.look_ahead(source, [&](RowCells cells) {
                if (cells[columns.stamp].empty() || is_letter(cells[columns.stamp].back())) return true;  // A footer.
                add_to_range(cells[*columns.clock]);
                if (const auto within_column = minute_ ? minute_ : period_in_hour_)
                    most_within_ =
                        std::max(most_within_, parse_count(cells[*within_column]).value_or(WrittenCount{}).number);
                return true;
            });
            choose_numbering(head, *columns.clock, stamps);
        }
    }

    /// The length of one period, if the file numbers its hours or periods. `read` then gives the start of the period.
    [[nodiscard]] std::optional<std::chrono::seconds> length() const noexcept {
        return kind_ == Kind::count && !minute_ ? std::optional{length_ / periods_per_hour_} : std::nullopt;
    }

    /// Whether a column of minutes runs up to 60, which shows that the times mark the ends of intervals.
    [[nodiscard]] bool marks_ends() const noexcept { return minute_ && most_within_ == 60; }

    /// Reads the time of day in `cell`, together with any minute, period within the hour or AM/PM in the row's `cells`.
    /// The result is empty if the cell does not have the form of its column.
    [[nodiscard]] std::optional<WrittenTime> read(std::string_view cell, RowCells cells) const {
        using namespace std::chrono;
        if (kind_ == Kind::text) {
            const auto time = am_pm_ ? TimeScanner::parse(text(cell, " ", cells[*am_pm_]))
                                     : TimeScanner::parse(cell, dash_means_interval_);
            return time && time->date.count == 0 ? time : std::nullopt;
        }
        if (kind_ != Kind::count && kind_ != Kind::hhmm) {
            const double number = TimeColumns::any_number(cell);
            const bool is_share = kind_ == Kind::day_share;
            if (!(number >= 0 && number <= (is_share ? 1 : 25))) return std::nullopt;
            return WrittenTime{.clock = is_share ? from_day_count(cell) : minutes{std::lround(60 * number)}};
        }
        const auto count = parse_count(cell);
        if (!count) return std::nullopt;
        if (kind_ == Kind::hhmm) {
            if (count->number % 100 > 59 || count->number > 2500) return std::nullopt;
            return WrittenTime{.clock = hours{count->number / 100} + minutes{count->number % 100},
                               .marked = count->marked};
        }
        seconds clock = (count->number - first_number_) * length_;
        if (const auto within_column = minute_ ? minute_ : periods_per_hour_ > 1 ? period_in_hour_ : std::nullopt) {
            const auto within = parse_count(cells[*within_column]);
            if (!within || within->number > 60 || (!minute_ && within->number == 0)) return std::nullopt;
            clock += minute_ ? minutes{within->number} : (within->number - 1) * length_ / periods_per_hour_;
        }
        return WrittenTime{.clock = clock, .marked = count->marked};
    }

private:
    enum class Kind {
        text,           ///< 14:30 or 2:30 PM.
        count,          ///< The number of an hour or a period.
        hhmm,           ///< 1430.
        day_share,      ///< 0.6042, as a spreadsheet stores a time.
        decimal_hours,  ///< 14.5.
    };

    /// A day of 25 hours has this many one-minute periods. Larger numbers must be hours and minutes, as in 2330.
    static constexpr int max_periods_per_day = 1500;

    /// Adds a cell to the range of the numbers seen. A number of over four digits is not a time of day, and is ignored.
    void add_to_range(std::string_view cell) {
        const auto count = parse_count(cell);
        const double number = count ? count->number : TimeColumns::any_number(cell);
        if (!(number >= 0 && number < 1e4)) return;
        least_ = std::min(least_, number);
        most_ = std::max(most_, number);
        whole_ = whole_ && count.has_value();
    }

    /// Decides from the range of the numbers what they mean. Numbers from 1 count the intervals of the day, so hour 1
    /// runs from 00:00 to 01:00. Numbers from 0 are the hours of the clock, which mark starts unless the user or the
    /// header says otherwise.
    void choose_numbering(const TableHead& head, std::size_t column, std::optional<Stamps> stamps) {
        if (!whole_ || most_ > max_periods_per_day) {
            kind_ = whole_ ? Kind::hhmm : most_ <= 1 ? Kind::day_share : Kind::decimal_hours;
            return;
        }
        kind_ = Kind::count;
        const Title& title = head[column];
        const Title letters{parse_count(title.written()).value_or(WrittenCount{}).letters};
        const bool hours = most_ <= 25 && (title.is_hour() || letters.is("h") || letters.is_hour());
        const std::size_t per_day = static_cast<std::size_t>(most_) + (least_ == 0 ? 1 : 0);
        const auto length = hours ? std::chrono::hours{1} : period_length(per_day);
        if (!length) {
            head.reject("the period numbers in ", head.describe(column), " run up to ", most_,
                        ", but a whole day has 24, 48, 96, 144, 288 or 1440 periods, so their length is unknown; "
                        "include at least one whole day, or write times of day such as 14:30");
        }
        length_ = *length;
        const bool from_zero =
            least_ == 0 || (hours && most_ < 24 && (stamps == Stamps::start || title.marks_start() || minute_));
        const bool ends = stamps.value_or(title.marks_end() ? Stamps::end : Stamps::start) == Stamps::end;
        first_number_ = from_zero && (minute_ || !ends) ? 0 : 1;
        // Periods within the hour last 30, 15, 10 or 5 minutes.
        const bool divides_hour = most_within_ == 2 || most_within_ == 4 || most_within_ == 6 || most_within_ == 12;
        if (period_in_hour_ && hours && divides_hour) periods_per_hour_ = most_within_;
    }

    Kind kind_ = Kind::text;
    bool dash_means_interval_ = true;
    std::optional<std::size_t> minute_;                       ///< The column of minutes.
    std::optional<std::size_t> period_in_hour_;               ///< The column that numbers the periods within an hour.
    std::optional<std::size_t> am_pm_;                        ///< The column of AM and PM.
    double least_ = std::numeric_limits<double>::infinity();  ///< The least number seen.
    double most_ = 0;                                         ///< The greatest number seen.
    bool whole_ = true;                                       ///< Whether all numbers are whole.
    int most_within_ = 0;                                     ///< The greatest minute, or period within an hour.
    std::chrono::seconds length_{};                           ///< The length of a numbered hour or period.
    int first_number_ = 0;                                    ///< The number of the period that starts at midnight.
    int periods_per_hour_ = 1;
};

}  // namespace loadcast::detail
