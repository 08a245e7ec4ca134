#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>

#include <loadcast/io/detail/table/row_filter.hpp>
#include <loadcast/io/detail/table/time_columns.hpp>

namespace loadcast::detail {

/// Days, as a spreadsheet counts them, in whole seconds; or in whole minutes, if the digits given cannot tell them
/// apart.
inline std::chrono::seconds from_day_count(std::string_view cell) {
    const double exact = 86400 * TimeColumns::any_number(cell);
    const std::size_t decimals = cell.size() - std::min(cell.size(), cell.find_first_of(".,") + 1);
    const double minutes = 60 * std::round(exact / 60);
    const bool blurred = std::abs(minutes - exact) <= 86400 * std::pow(0.1, static_cast<double>(decimals));
    return std::chrono::seconds{std::llround(blurred ? minutes : exact)};
}

/// Whether in this column `00:00-01:00` is an interval: what looks like an offset keeps its distance as the time moves.
inline bool dash_joins(const TableHead& head, std::size_t column) {
    std::optional<std::pair<std::chrono::seconds, Slot>> last;  // The time, and that distance.
    std::ptrdiff_t lead = 0;
    for (const SampleRow& row : head.sample()) {
        const auto time = TimeScanner::parse(row[column]);
        if (!time || !time->clock || !time->offset) continue;
        const Slot distance = modulo(to_slot((-*time->offset - *time->clock).count()), 86400);
        if (last && last->first != time->clock) lead += last->second == distance ? 1 : -1;
        last = {*time->clock, distance};
    }
    return lead > 0;
}

/// How a table gives the time of day where that stands apart from the date: in a column, or in the header.
class ClockFormat {
public:
    ClockFormat(CsvRows& csv, const TableHead& head, const TimeColumns& columns, const RowFilter& filter,
                std::optional<Stamps> stamps)
        : minute_(columns.minute), part_(columns.part), half_(columns.half) {
        if (!columns.wide.empty()) {
            if (is_clock_text(head.header()[columns.wide[0]])) return;
            for (const std::size_t column : columns.wide) note(head.header()[column]);
            choose_numbering(head, columns.wide[0], stamps);
        } else if (columns.clock && (half_ || head.mostly(*columns.clock, is_clock_text))) {
            dash_joins_ = dash_joins(head, *columns.clock);
        } else if (columns.clock) {
            filter.look_ahead(csv, [&](RowCells cells) {
                if (cells[columns.stamp].empty() || is_letter(cells[columns.stamp].back())) return true;  // A footer.
                note(cells[*columns.clock]);
                if (const auto sub = minute_ ? minute_ : part_)
                    most_within_ = std::max(most_within_, parse_count(cells[*sub]).value_or(WrittenCount{}).number);
                return true;
            });
            choose_numbering(head, *columns.clock, stamps);
        }
    }

    /// The length of a numbered hour or period. Such a number gives the start of its interval.
    [[nodiscard]] std::optional<std::chrono::seconds> length() const noexcept {
        return kind_ == Kind::count && !minute_ ? std::optional{length_ / parts_} : std::nullopt;
    }

    /// Whether minutes run up to 60, and so mark ends.
    [[nodiscard]] bool marks_ends() const noexcept { return minute_ && most_within_ == 60; }

    [[nodiscard]] std::optional<WrittenTime> read(std::string_view cell, RowCells cells) const {
        using namespace std::chrono;
        if (kind_ == Kind::text) {
            const auto time =
                half_ ? TimeScanner::parse(text(cell, " ", cells[*half_])) : TimeScanner::parse(cell, dash_joins_);
            return time && time->date.count == 0 ? time : std::nullopt;
        }
        if (kind_ != Kind::count && kind_ != Kind::hhmm) {
            const double number = TimeColumns::any_number(cell);
            if (!(number >= 0 && number <= (kind_ == Kind::day_share ? 1 : 25))) return std::nullopt;
            return WrittenTime{.clock =
                                   kind_ == Kind::day_share ? from_day_count(cell) : minutes{std::lround(60 * number)}};
        }
        const auto count = parse_count(cell);
        if (!count) return std::nullopt;
        if (kind_ == Kind::hhmm) {
            if (count->number % 100 > 59 || count->number > 2500) return std::nullopt;
            return WrittenTime{.clock = hours{count->number / 100} + minutes{count->number % 100},
                               .marked = count->marked};
        }
        seconds clock = (count->number - base_) * length_;
        if (const auto sub = minute_ ? minute_ : parts_ > 1 ? part_ : std::nullopt) {
            const auto within = parse_count(cells[*sub]);
            if (!within || within->number > 60 || (!minute_ && within->number == 0)) return std::nullopt;
            clock += minute_ ? minutes{within->number} : (within->number - 1) * length_ / parts_;
        }
        return WrittenTime{.clock = clock, .marked = count->marked};
    }

private:
    enum class Kind { text, count, hhmm, day_share, decimal_hours };

    void note(std::string_view cell) {
        const auto count = parse_count(cell);
        const double number = count ? count->number : TimeColumns::any_number(cell);
        if (!(number >= 0 && number < 1e4)) return;
        least_ = std::min(least_, number);
        most_ = std::max(most_, number);
        whole_ = whole_ && count.has_value();
    }

    /// Numbers from 1 count the day's intervals, so hour 1 ends at 01:00. From 0, they are the hours of the clock.
    void choose_numbering(const TableHead& head, std::size_t column, std::optional<Stamps> stamps) {
        if (!whole_ || most_ > 1500) {
            kind_ = whole_ ? Kind::hhmm : most_ <= 1 ? Kind::day_share : Kind::decimal_hours;
            return;
        }
        kind_ = Kind::count;
        const Title& title = head[column];
        const Title letters{parse_count(title.written()).value_or(WrittenCount{}).letters};
        const bool hours = most_ <= 25 && (title.is_hour() || letters.is("h") || letters.is_hour());
        const auto length =
            hours ? std::chrono::hours{1} : period_length(static_cast<std::size_t>(most_) + (least_ == 0 ? 1 : 0));
        if (!length) {
            head.reject("the periods in ", head.listed({column}), " run up to ", most_,
                        ", which is no whole day of 24, 48 or 96; give a whole day, or write times of day");
        }
        length_ = *length;
        const bool from_zero =
            least_ == 0 || (hours && most_ < 24 && (stamps == Stamps::start || title.marks_start() || minute_));
        const bool ends = stamps.value_or(title.marks_end() ? Stamps::end : Stamps::start) == Stamps::end;
        base_ = from_zero && (minute_ || !ends) ? 0 : 1;
        if (part_ && hours && (most_within_ == 2 || most_within_ == 4 || most_within_ == 6 || most_within_ == 12))
            parts_ = most_within_;
    }

    Kind kind_ = Kind::text;
    bool dash_joins_ = true;
    std::optional<std::size_t> minute_;
    std::optional<std::size_t> part_;
    std::optional<std::size_t> half_;
    double least_ = std::numeric_limits<double>::infinity();
    double most_ = 0;
    bool whole_ = true;
    int most_within_ = 0;  // The greatest minute, or part of an hour.
    std::chrono::seconds length_{};
    int base_ = 0;
    int parts_ = 1;
};

}  // namespace loadcast::detail
