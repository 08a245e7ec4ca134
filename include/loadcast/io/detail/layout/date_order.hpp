#pragma once

/// @file
/// Decides whether the dates of a file have the day, the month or the year first.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/layout/time_cells.hpp>
#include <loadcast/io/detail/source/places.hpp>
#include <loadcast/time/iso8601.hpp>

namespace loadcast::detail {

/// Collects the dates of a whole column, and chooses the order of day, month and year that fits them.
///
/// The rules are our own, and apply in turn:
///
/// - An order is ruled out once it gives a date that does not exist.
/// - Readings come day after day, so an order is ruled out if its dates span more than twice as long as those of
///   another. An order that gives only the first days of months stays, because the data could be monthly.
/// - The orders under which the written UTC offsets disagree least with the time zone stay.
/// - Year first loses to either of the others, and dates with points (30.03.2025) have the day first.
///
/// If two orders remain and give different dates, the file is ambiguous.
class DateOrderEvidence {
public:
    explicit DateOrderEvidence(Zone zone = {}) : zone_(std::move(zone)) {}

    /// Adds one date. `cell` and `line` are for the message. A date that is valid in none of the remaining orders is
    /// ignored here, and gets its own error when its row is read.
    void add(const WrittenTime& time, std::string_view cell, std::size_t line) {
        const auto valid = [&](const Candidate& candidate) { return time.date.as(candidate.order).has_value(); };
        if (time.date.settled() || std::ranges::none_of(candidates_, valid)) return;
        if (example_.empty()) {
            example_ = cell;
            example_line_ = line;
        }
        std::erase_if(candidates_, [&](const Candidate& candidate) { return !valid(candidate); });
        dotted_ = time.date.dotted;
        has_times_ = has_times_ || time.clock.value_or(std::chrono::seconds{}).count() != 0;
        for (Candidate& candidate : candidates_) {
            const Date date = time.date.as(candidate.order).value_or(Date{});
            candidate.first = std::min(candidate.first, date);
            candidate.last = std::max(candidate.last, date);
            candidate.dates_hash =
                31 * candidate.dates_hash + static_cast<std::size_t>(date.time_since_epoch().count());
            candidate.monthly = candidate.monthly && std::chrono::year_month_day{date}.day() == std::chrono::day{1};
            if (!time.offset || !zone_.known()) continue;
            const Instant moment{date.time_since_epoch() + time.clock.value_or(std::chrono::seconds{}) - *time.offset};
            candidate.wrong_offsets += zone_.offset(moment) != *time.offset ? 1U : 0U;
        }
    }

    /// Whether any date so far depends on the order.
    [[nodiscard]] bool needed() const noexcept { return !example_.empty(); }
    /// Whether only one order remains, so that further dates cannot change the result.
    [[nodiscard]] bool certain() const noexcept { return candidates_.size() == 1; }

    /// The order, or nothing if no date needed one. Throws if the dates are ambiguous. If they are not `consecutive`,
    /// as holidays are not, their span counts only against year first.
    [[nodiscard]] std::optional<DateOrder> order(const Places& places, bool consecutive = true) const {
        if (!needed()) return std::nullopt;
        std::vector<Candidate> remaining = candidates_;
        const auto span = [](const Candidate& candidate) { return (candidate.last - candidate.first).count(); };
        const auto could_be_months = [&](const Candidate& candidate) {
            return !has_times_ && candidate.monthly && span(candidate) > 0;
        };
        const auto shortest_span = span(std::ranges::min(remaining, {}, span));
        std::erase_if(remaining, [&](const Candidate& candidate) {
            const bool span_counts = consecutive || candidate.order == DateOrder::year_first;
            return span_counts && span(candidate) > 2 * shortest_span && !could_be_months(candidate);
        });
        const std::size_t fewest = std::ranges::min(remaining, {}, &Candidate::wrong_offsets).wrong_offsets;
        std::erase_if(remaining, [&](const Candidate& candidate) { return candidate.wrong_offsets > fewest; });
        if (remaining.size() > 1 && remaining.back().order == DateOrder::year_first) remaining.pop_back();
        const Candidate& one = remaining.front();
        const Candidate& other = remaining.back();
        if (dotted_ || one.dates_hash == other.dates_hash) return one.order;
        fail(ErrorCode::bad_data, places.line(example_line_), ": dates such as ", in_quotes(example_),
             " could have the day or the month first, so the earliest could be ", to_string(one.first), " or ",
             to_string(other.first), "; use --dates dmy for day first, or --dates mdy for month first");
    }

private:
    /// An order that has not been ruled out, and what the dates so far are under that order.
    struct Candidate {
        DateOrder order;
        Date first = Date::max();
        Date last = Date::min();
        std::size_t dates_hash = 0;     ///< A hash of the dates, to tell whether two orders give the same ones.
        bool monthly = true;            ///< Whether every date is the first of a month.
        std::size_t wrong_offsets = 0;  ///< The number of written UTC offsets that the zone does not have on that date.
    };

    Zone zone_;
    std::vector<Candidate> candidates_{{DateOrder::day_first}, {DateOrder::month_first}, {DateOrder::year_first}};
    std::string example_;  ///< The first cell that depends on the order.
    std::size_t example_line_ = 0;
    bool dotted_ = false;
    bool has_times_ = false;  ///< Whether any date has a time of day other than midnight.
};

}  // namespace loadcast::detail
