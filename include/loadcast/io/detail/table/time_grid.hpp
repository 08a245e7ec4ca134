#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/io/detail/table/local_times.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The commonest distance between neighbours among `count` ascending times, and the shorter of two that tie. 0 if none.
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

/// Finds the regular axis behind the moments of a series's rows.
class TimeGrid {
public:
    /// `moments` go with the rows, in file order.
    TimeGrid(const RowTimes& rows, std::span<const Instant> moments)
        : rows_(rows), moments_(moments), sorted_(moments) {
        if (std::ranges::adjacent_find(moments, std::greater_equal{}) != moments.end() || moments.back() == no_moment) {
            copy_.assign(moments.begin(), moments.end());
            std::erase(copy_, no_moment);
            std::ranges::sort(copy_);
            copy_.erase(std::unique(copy_.begin(), copy_.end()), copy_.end());
            sorted_ = copy_;
        }
        if (sorted_.empty()) fail(ErrorCode::bad_data, "no row has a time that exists");
    }

    [[nodiscard]] Instant last() const noexcept { return sorted_.back(); }

    /// The axis that starts at the first moment and holds them all. Without a named zone, the rows' offsets make one.
    /// A single time cannot show its step, so it takes `lone_step`.
    [[nodiscard]] Axis axis(const Zone& named, std::optional<std::chrono::seconds> known_step,
                            std::optional<std::chrono::seconds> lone_step) const {
        if (known_step) lone_step = known_step;
        Zone zone = named.known() ? named : implied_zone({});
        if (sorted_.size() == 1) {
            if (lone_step) return {sorted_[0], *lone_step, zone};
            fail(ErrorCode::short_history, "it takes two different times to tell the step, but there is only ",
                 describe(0));
        }
        // A midnight that the clocks skip shows as 01:00.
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
        require_no_outliers(step);
        require_one_step(time_at, step, known_step.has_value());
        if (!daily && (step % std::chrono::days{1}).count() == 0 && !zone.steady(sorted_.front(), sorted_.back()))
            fail(ErrorCode::bad_time, "the days, from ", describe(0),
                 " on, do not follow the clock changes of the zone; give their fixed offset (--zone)");
        if (!daily) return {sorted_[0], step, zone};
        return {wall_clock(0), step, named.known() ? named : implied_zone(std::chrono::hours{12})};
    }

    /// Names the widest gap, where a mistyped date most likely is.
    [[noreturn]] void reject_span(std::string_view cause) const {
        std::size_t widest = 1;
        for (std::size_t i = 1; i < sorted_.size(); ++i) {
            if (sorted_[i] - sorted_[i - 1] > sorted_[widest] - sorted_[widest - 1]) widest = i;
        }
        fail(ErrorCode::bad_time, cause, "; check the jump from ", describe(widest - 1), " to ",
             describe(std::min(widest, sorted_.size() - 1)));
    }

private:
    [[nodiscard]] std::string describe(std::size_t sorted_index) const {
        return rows_.describe(to_size(std::ranges::find(moments_, sorted_[sorted_index]) - moments_.begin()));
    }

    /// In daily data a change is put half a day early, so that the first stamp with the new offset has one meaning.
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
                fail(ErrorCode::bad_data, "line ", rows_.line(row), ": either this time or that of line ",
                     rows_.line(0), " lacks a UTC offset; give one on every row or on none, or name the zone (--zone)");
            }
            const std::chrono::seconds offset{time.marks.offset.value_or(0)};
            const bool adds_nothing = copy_.empty() && !seen.empty() && seen.back().offset == offset;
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
            if (abs(seen[i].offset - current->offset) > std::chrono::hours{2}) {
                fail(ErrorCode::bad_time, "the offset jumps from ", rows_.describe(current->row), " to ",
                     rows_.describe(seen[i].row),
                     ", which is no clock change; write all times in one zone, or name the zone (--zone)");
            }
            current = &seen[i];
            changes.push_back({current->at - early, current->offset});
        }
        return Zone{seen[0].offset, std::move(changes)};
    }

    /// Refuses up to three rows that lie most of a year from all the others: their year is mistyped.
    void require_no_outliers(std::chrono::seconds step) const {
        const std::chrono::seconds far = std::max<std::chrono::seconds>(std::chrono::days{300}, 100 * step);
        for (std::size_t rows = 1; rows <= 3 && 2 * rows < sorted_.size(); ++rows) {
            for (const std::size_t after : {rows, sorted_.size() - rows}) {
                if (sorted_[after] - sorted_[after - 1] <= far) continue;
                fail(ErrorCode::bad_time, "the times jump from ", describe(after - 1), " to ", describe(after),
                     "; is a year mistyped?");
            }
        }
    }

    /// A stretch at a longer step passes for gaps while it is short: under 48 rows and, unless the step is known,
    /// under a third of the file.
    template <class TimeAt>
    void require_one_step(TimeAt time_at, std::chrono::seconds step, bool is_known) const {
        const std::size_t count = sorted_.size() - 1;
        const std::size_t longest_run = is_known ? 48 : std::clamp<std::size_t>(count / 3, 2, 48);
        const auto name = [](std::chrono::seconds time) { return to_string(Extent{time}); };
        for (std::size_t i = 0, run = 0; i < count; i += run) {
            const std::chrono::seconds distance = time_at(i + 1) - time_at(i);
            for (run = 1; i + run < count && time_at(i + run + 1) - time_at(i + run) == distance;) ++run;
            const bool off_grid = (distance % step).count() != 0;
            if (!off_grid && (distance <= step || run < longest_run)) continue;
            if (is_known && run > 1)
                fail(ErrorCode::bad_time, "the step is ", name(distance), " from ", describe(i), " on, and not ",
                     name(step));
            if (run == 1) {
                const bool days_in_utc = step == std::chrono::days{1} && abs(distance - step) == std::chrono::hours{1};
                fail(ErrorCode::bad_time, describe(i + 1), " comes ", name(distance), " after ", describe(i),
                     ", which is off the file's step of ", name(step),
                     days_in_utc ? "; if these are local days, name the zone (--zone)" : "");
            }
            fail(ErrorCode::bad_time, "the step changes from ", name(i == 0 ? distance : step), " to ",
                 name(i == 0 ? step : distance), " at ", describe(i == 0 ? run : i), "; resample the file to one step");
        }
    }

    const RowTimes& rows_;
    std::span<const Instant> moments_;
    std::vector<Instant> copy_;        // Empty if the rows are in order.
    std::span<const Instant> sorted_;  // Each moment once.
};

}  // namespace loadcast::detail
