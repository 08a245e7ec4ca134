#pragma once

/// @file
/// Finds the time step and the regular axis of a series from the instants of its rows, and refuses rows that fit no
/// such axis.

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/io/detail/arrange/local_times.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The most common distance between neighbours among `count` ascending times, which `time_at(index)` gives. The shorter
/// distance wins a tie. The result is 0 if there are no two different times.
template <class TimeAt>
std::chrono::seconds usual_step(std::size_t count, TimeAt time_at) {
    std::map<std::chrono::seconds, std::size_t> counts{{std::chrono::seconds{0}, 0}};
    auto last = counts.begin();
    for (std::size_t i = 1; i < count; ++i) {
        const std::chrono::seconds distance = time_at(i) - time_at(i - 1);
        if (distance.count() <= 0) continue;
        if (last->first != distance) last = counts.try_emplace(distance).first;
        ++last->second;
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

/// Finds the regular axis on which the rows of one series lie.
class TimeGrid {
public:
    /// `moments` has the instant of each of `rows`, in file order. Both must outlive this object.
    TimeGrid(const RowTimes& rows, std::span<const Instant> moments)
        : rows_(rows), moments_(moments), sorted_(moments) {
        if (std::ranges::adjacent_find(moments, std::greater_equal{}) != moments.end() || moments.back() == no_moment) {
            sorted_copy_.assign(moments.begin(), moments.end());
            std::erase(sorted_copy_, no_moment);
            std::ranges::sort(sorted_copy_);
            sorted_copy_.erase(std::unique(sorted_copy_.begin(), sorted_copy_.end()), sorted_copy_.end());
            sorted_ = sorted_copy_;
        }
        if (sorted_.empty())
            fail(ErrorCode::bad_data,
                 "no row has a timestamp that exists: each lies in an hour that the clocks skip, or after the end of "
                 "its day; check the timestamps and the time zone (--zone)");
    }

    /// The zone `named` if that is known, and otherwise the one that the UTC offsets of the rows imply.
    [[nodiscard]] Zone zone_or_offsets(const Zone& named) const { return named.known() ? named : implied_zone({}); }

    [[nodiscard]] Instant first() const noexcept { return sorted_.front(); }
    [[nodiscard]] Instant last() const noexcept { return sorted_.back(); }

    /// The axis that starts at the first instant and has an interval starting at every other one. If `named` is not a
    /// known zone, the UTC offsets of the rows make one. A single timestamp cannot show a step, so it gets `known_step`
    /// or `lone_step`. If all rows have the same local time of day, the axis counts local days.
    [[nodiscard]] Axis axis(const Zone& named, std::optional<std::chrono::seconds> known_step,
                            std::optional<std::chrono::seconds> lone_step) const {
        if (known_step) lone_step = known_step;
        Zone zone = zone_or_offsets(named);
        if (sorted_.size() == 1) {
            if (lone_step) return {sorted_[0], *lone_step, zone};
            fail(ErrorCode::short_history, "the only timestamp is ", describe(0),
                 ", but two different timestamps are needed to find the time step; add more rows, or in C++ set "
                 "ReadOptions::step");
        }
        // Where the clocks skip midnight, the day starts at 01:00. That counts as midnight here.
        const auto wall_clock = [&](std::size_t i) {
            const LocalTime local = zone.to_local(sorted_[i]);
            const Date date = std::chrono::floor<std::chrono::days>(local);
            return local != date && zone.to_instant(date) == sorted_[i] ? date : local;
        };
        bool daily = (known_step.value_or(std::chrono::days{1}) % std::chrono::days{1}).count() == 0;
        for (std::size_t i = 1; daily && i < sorted_.size(); ++i)
            daily = wall_clock(i) > wall_clock(i - 1) &&
                    ((wall_clock(i) - wall_clock(0)) % std::chrono::days{1}).count() == 0;
        const auto time_at = [&](std::size_t i) {
            return daily ? wall_clock(i).time_since_epoch() : sorted_[i].time_since_epoch();
        };

        const std::chrono::seconds step = known_step ? *known_step : usual_step(sorted_.size(), time_at);
        require_no_mistyped_year(step);
        require_one_step(time_at, step, known_step.has_value());
        if (!daily && (step % std::chrono::days{1}).count() == 0 && !zone.steady(sorted_.front(), sorted_.back()))
            fail(ErrorCode::bad_time, "the daily timestamps from ", describe(0),
                 " on do not follow the clock changes of the time zone; give the fixed offset that they are in, as in "
                 "--zone +01:00");
        if (!daily) return {sorted_[0], step, zone};
        return {wall_clock(0), step, named.known() ? named : implied_zone(std::chrono::hours{12})};
    }

    /// Throws the error for rows that span too long a time. It names the widest gap, where a mistyped date is most
    /// likely.
    [[noreturn]] void reject_span(std::string_view cause) const {
        std::size_t widest = 1;
        for (std::size_t i = 1; i < sorted_.size(); ++i) {
            if (sorted_[i] - sorted_[i - 1] > sorted_[widest] - sorted_[widest - 1]) widest = i;
        }
        fail(ErrorCode::bad_time, cause, "; look for a mistyped date at the jump from ", describe(widest - 1), " to ",
             describe(std::min(widest, sorted_.size() - 1)));
    }

    /// Refuses a few first or last rows that lie most of a year from all the others, because their year is probably
    /// mistyped.
    void require_no_mistyped_year(std::chrono::seconds step) const {
        const auto too_far = std::max<std::chrono::seconds>(mistyped_year_distance, mistyped_year_steps * step);
        for (std::size_t rows = 1; rows <= max_mistyped_rows && 2 * rows < sorted_.size(); ++rows) {
            for (const std::size_t after : {rows, sorted_.size() - rows}) {
                if (sorted_[after] - sorted_[after - 1] <= too_far) continue;
                fail(ErrorCode::bad_time, "the timestamps jump from ", describe(after - 1), " to ", describe(after),
                     ", which leaves ", rows, rows == 1 ? " row" : " rows",
                     " far from all the others; correct the year if it is mistyped, or remove ",
                     rows == 1 ? "that row" : "those rows");
            }
        }
    }

private:
    // These limits are judgements. A larger change of offset is not daylight saving time, but a mixture of zones.
    static constexpr std::chrono::hours max_clock_change{2};
    // A few rows at either end have a mistyped year if both the time and the steps to the other rows exceed these.
    static constexpr std::size_t max_mistyped_rows = 3;
    static constexpr std::chrono::days mistyped_year_distance{300};
    static constexpr int mistyped_year_steps = 100;
    // So many rows in a row at one longer distance are a change of step, and not a series of equal gaps.
    static constexpr std::size_t rows_that_change_step = 48;

    /// Names the row of one of the sorted instants, for a message.
    [[nodiscard]] std::string describe(std::size_t sorted_index) const {
        return rows_.describe(to_size(std::ranges::find(moments_, sorted_[sorted_index]) - moments_.begin()));
    }

    /// The zone that the UTC offsets of the rows imply, or an unknown zone if they have none. Each clock change is
    /// placed `early` before the first row with the new offset. Daily data needs half a day there, so that the midnight
    /// of that row is neither skipped nor repeated.
    [[nodiscard]] Zone implied_zone(std::chrono::seconds early) const {
        struct Seen {
            Instant at;
            std::chrono::seconds offset;
            std::size_t row;
        };
        std::vector<Seen> seen;
        std::size_t row = 0;
        const bool has_offsets = rows_.time(0).marks.offset.has_value();
        rows_.for_each([&](const RowTime& time) {
            if (time.marks.offset.has_value() != has_offsets) {
                fail(ErrorCode::bad_data, rows_.place(row), ": the timestamp ", to_string(time.stamp()),
                     has_offsets ? " has no UTC offset" : " has a UTC offset", ", unlike that on ", rows_.place(0),
                     "; give an offset on every row or on none, or give the time zone (--zone)");
            }
            const std::chrono::seconds offset{time.marks.offset.value_or(0)};
            const bool adds_nothing = sorted_copy_.empty() && !seen.empty() && seen.back().offset == offset;
            if (has_offsets && !adds_nothing && moments_[row] != no_moment)
                seen.push_back({moments_[row], offset, row});
            ++row;
        });
        if (seen.empty()) return {};
        std::ranges::stable_sort(seen, {}, &Seen::at);
        std::vector<Zone::Change> changes;
        const Seen* current = seen.data();
        for (std::size_t i = 1; i < seen.size(); ++i) {
            if (seen[i].offset == current->offset || seen[i].at == seen[i - 1].at) continue;
            if (abs(seen[i].offset - current->offset) > max_clock_change) {
                fail(ErrorCode::bad_time, "the UTC offset jumps from ", rows_.describe(current->row), " to ",
                     rows_.describe(seen[i].row),
                     ", which is too much for a clock change; write all timestamps in one time zone, or give the time "
                     "zone of the series (--zone)");
            }
            current = &seen[i];
            changes.push_back({current->at - early, current->offset});
        }
        return Zone{seen[0].offset, std::move(changes)};
    }

    /// Refuses a timestamp that is off the grid of `step`, and a change of step. A run of rows at a multiple of the
    /// step counts as gaps while it is shorter than `rows_that_change_step` and, unless the step `is_known`, than a
    /// third of the series.
    template <class TimeAt>
    void require_one_step(TimeAt time_at, std::chrono::seconds step, bool is_known) const {
        const std::size_t count = sorted_.size() - 1;
        const std::size_t longest_run =
            is_known ? rows_that_change_step : std::clamp<std::size_t>(count / 3, 2, rows_that_change_step);
        const auto name = [](std::chrono::seconds length) {
            const auto whole_days = std::chrono::floor<std::chrono::days>(length);
            return whole_days == length ? to_string(Extent{whole_days}) : to_string(Extent{length});
        };
        for (std::size_t i = 0, run = 0; i < count; i += run) {
            const std::chrono::seconds distance = time_at(i + 1) - time_at(i);
            for (run = 1; i + run < count && time_at(i + run + 1) - time_at(i + run) == distance;) ++run;
            const bool off_grid = (distance % step).count() != 0;
            if (!off_grid && (distance <= step || run < longest_run)) continue;
            if (is_known && run > 1)
                fail(ErrorCode::bad_time, "the time step is ", name(distance), " from ", describe(i),
                     " on, but a step of ", name(step), " is expected; put the file on that step with --step ",
                     name(step));
            if (run == 1) {
                fail(ErrorCode::bad_time, describe(i + 1), " comes ", name(distance), " after ", describe(i),
                     ", which does not fit the time step of ", name(step), "; ", advice_off_grid(distance, step));
            }
            // If the very first run is the odd one, the change comes at its end.
            fail(ErrorCode::bad_time, "the time step changes from ", name(i == 0 ? distance : step), " to ",
                 name(i == 0 ? step : distance), " at ", describe(i == 0 ? run : i),
                 "; choose one step with --step, or keep only the rows on one side of the change");
        }
    }

    /// What to do about one distance between rows that is not a multiple of the step.
    static std::string_view advice_off_grid(std::chrono::seconds distance, std::chrono::seconds step) {
        const auto is_month = [](std::chrono::seconds length) {
            return length >= std::chrono::days{28} && length <= std::chrono::days{31};
        };
        if (step == std::chrono::days{1} && abs(distance - step) == std::chrono::hours{1})
            return "if these are local days across a clock change, give the time zone, as in --zone Europe/Berlin";
        if (is_month(step) && is_month(distance))
            return "monthly data is not supported, so use daily or weekly readings";
        return "correct or remove the row that is off the grid, or put samples at irregular times on a step, as with "
               "--step 15min";
    }

    const RowTimes& rows_;
    std::span<const Instant> moments_;
    std::vector<Instant> sorted_copy_;  ///< Holds the sorted instants. It is empty if the rows are in order already.
    std::span<const Instant> sorted_;   ///< Each instant once, in ascending order.
};

}  // namespace loadcast::detail
