#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/table/time_cells.hpp>
#include <loadcast/time/iso8601.hpp>

namespace loadcast::detail {

/// Decides day against month, and a two-digit year against either, from a whole column.
///
/// An order is out once it gives a date that does not exist. Among those left, the one wins whose dates lie closest
/// together, since readings come day after day; then the one whose offsets fit the zone; then day first, for dots.
class DateOrderEvidence {
public:
    explicit DateOrderEvidence(Zone zone = {}) : zone_(std::move(zone)) {}

    void add(const WrittenTime& time, std::string_view cell) {
        const auto valid = [&](const Reading& reading) { return time.date.as(reading.order).has_value(); };
        if (time.date.settled() || std::ranges::none_of(readings_, valid)) return;
        if (example_.empty()) example_ = cell;
        std::erase_if(readings_, [&](const Reading& reading) { return !valid(reading); });
        dotted_ = time.date.dotted;
        timed_ = timed_ || time.clock.value_or(std::chrono::seconds{}).count() != 0;
        for (Reading& reading : readings_) {
            const Date date = time.date.as(reading.order).value_or(Date{});
            reading.first = std::min(reading.first, date);
            reading.last = std::max(reading.last, date);
            reading.sum = 31 * reading.sum + static_cast<std::size_t>(date.time_since_epoch().count());
            reading.monthly = reading.monthly && std::chrono::year_month_day{date}.day() == std::chrono::day{1};
            if (!time.offset || !zone_.known()) continue;
            const Instant moment{date.time_since_epoch() + time.clock.value_or(std::chrono::seconds{}) - *time.offset};
            reading.misfits += zone_.offset(moment) != *time.offset ? 1U : 0U;
        }
    }

    /// Whether any date has needed an order.
    [[nodiscard]] bool needed() const noexcept { return !example_.empty(); }
    [[nodiscard]] bool certain() const noexcept { return readings_.size() == 1; }

    /// Dates that are not `consecutive`, such as holidays, are not judged by how close they lie.
    [[nodiscard]] std::optional<DateOrder> order(bool consecutive = true) const {
        if (!needed()) return std::nullopt;
        std::vector<Reading> left = readings_;
        const auto span = [](const Reading& reading) { return (reading.last - reading.first).count(); };
        const auto could_be_months = [&](const Reading& reading) {
            return !timed_ && reading.monthly && span(reading) > 0;
        };
        const auto closest = span(std::ranges::min(left, {}, span));
        std::erase_if(left, [&](const Reading& reading) {
            return (consecutive || reading.order == DateOrder::year_first) && span(reading) > 2 * closest &&
                   !could_be_months(reading);
        });
        const std::size_t fewest = std::ranges::min(left, {}, &Reading::misfits).misfits;
        std::erase_if(left, [&](const Reading& reading) { return reading.misfits > fewest; });
        if (left.size() > 1 && left.back().order == DateOrder::year_first) left.pop_back();
        const Reading& one = left.front();
        const Reading& other = left.back();
        if (dotted_ || one.sum == other.sum) return one.order;
        fail(ErrorCode::bad_data, "the dates, such as ", in_quotes(example_), ", could start on ", to_string(one.first),
             " or on ", to_string(other.first), "; say which part comes first (--dates dmy or mdy)");
    }

private:
    struct Reading {
        DateOrder order;
        Date first = Date::max();
        Date last = Date::min();
        std::size_t sum = 0;  // A hash of the dates.
        bool monthly = true;
        std::size_t misfits = 0;
    };

    Zone zone_;
    std::vector<Reading> readings_{{DateOrder::day_first}, {DateOrder::month_first}, {DateOrder::year_first}};
    std::string example_;
    bool dotted_ = false;
    bool timed_ = false;
};

}  // namespace loadcast::detail
