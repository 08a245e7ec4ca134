#pragma once

/// @file
/// Holds the rows of one series as they were read, and arranges them on a regular axis to make a `Series`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/io/detail/table/midnights.hpp>
#include <loadcast/io/detail/table/time_grid.hpp>

namespace loadcast::detail {

/// The settings and the state that all series of one file share while they are put on their axes.
struct Arrangement {
    // A few rows with wrong dates could imply gigabytes of missing values. So each series may have this many intervals
    // for each of its rows, and all series together this many values beyond that. Both limits are judgements.
    static constexpr std::size_t intervals_per_row = 10;
    static constexpr std::size_t max_extra_values = 20'000'000;

    TimeRules rules;
    std::vector<std::string> names;                 ///< "load", and then the covariates.
    std::optional<std::chrono::seconds> lone_step;  ///< The step of a series that has one timestamp.
    /// How much of `max_extra_values` is left.
    std::size_t extra_values_left = max_extra_values;
    std::vector<std::string> notes{};
};

/// The rows of one series, as they stand in the file.
template <class T>
struct RawSeries {
    std::string name;
    RowTimes times{};
    Midnights midnights{};
    /// For each row, one value for each of `Arrangement::names`. A deque grows without copying, so it never needs twice
    /// its memory.
    std::deque<T> values{};

    /// Makes the series. Files write the end of an interval in two ways, which differ only at a clock change: as the
    /// start plus the step, or as the wall-clock time at the end. The first is tried first, and if both fail, its error
    /// is the one reported.
    [[nodiscard]] Series<T> arrange(Arrangement& shared) const {
        if (!shared.rules.ends) return arrange_with({}, {}, shared);
        std::vector<LocalTime> labels;
        times.for_each([&](const RowTime& time) { labels.push_back(time.local); });
        std::ranges::sort(labels);
        const std::chrono::seconds step =
            shared.rules.step.value_or(usual_step(labels.size(), [&](std::size_t i) { return labels[i]; }));
        labels = {};
        if (step >= std::chrono::days{1}) return arrange_with({}, {}, shared);
        try {
            return arrange_with(step, step, shared);
        } catch (const Error& first_error) {
            try {
                return arrange_with({}, step, shared);
            } catch (const Error&) {
                throw first_error;
            }
        }
    }

private:
    static constexpr std::uint32_t no_slot = std::numeric_limits<std::uint32_t>::max();

    /// The axis of a series, its number of intervals, and where each row lies.
    struct Placement {
        Axis axis;
        std::size_t size;
        std::vector<std::uint32_t> slots;  ///< The slot of each row, or `no_slot` if the row is left out.
    };

    /// Makes the series under one interpretation of its timestamps; `LocalTimes` explains the two durations. If the
    /// timestamps mark ends, the axis moves back by one step, so that it has the starts.
    [[nodiscard]] Series<T> arrange_with(std::chrono::seconds label_shift, std::chrono::seconds step,
                                         Arrangement& shared) const {
        const Placement placed = place(label_shift, step, shared);
        Series<T> series{column(0, placed, shared), placed.axis.from(shared.rules.ends ? -1 : 0)};
        for (std::size_t i = 1; i < shared.names.size(); ++i)
            series = series.with(shared.names[i], column(i, placed, shared));
        return series;
    }

    [[nodiscard]] Placement place(std::chrono::seconds label_shift, std::chrono::seconds step,
                                  Arrangement& shared) const {
        const std::size_t width = shared.names.size();
        const std::vector<Instant> moments = LocalTimes{times, shared.rules, label_shift, step}.moments(
            [&](std::size_t row) { return !(std::abs(values[row * width]) > 0); });
        const TimeGrid grid{times, moments};
        const auto lone_step = shared.rules.period ? shared.rules.period : shared.lone_step;
        Placement placed{grid.axis(shared.rules.zone, shared.rules.step, lone_step), 0, {}};
        placed.size = to_size(placed.axis.first_slot(grid.last())) + 1;
        if (placed.size > to_size(max_slots))
            grid.reject_span(
                text("the timestamps span more than ", max_slots, " steps, which is the limit for a series"));
        const std::size_t allowed = Arrangement::intervals_per_row * times.size();
        const std::size_t excess = width * (placed.size - std::min(placed.size, allowed));
        if (excess > shared.extra_values_left)
            grid.reject_span(text("only ", times.size(), " rows are spread over ", placed.size,
                                  " steps, so the series would be nearly all missing values"));
        shared.extra_values_left -= excess;

        placed.slots.reserve(moments.size());
        for (const Instant moment : moments)
            placed.slots.push_back(moment == no_moment ? no_slot
                                                       : static_cast<std::uint32_t>(placed.axis.first_slot(moment)));
        return placed;
    }

    /// The load (index 0) or one covariate, on the axis. Rows with the same timestamp must agree wherever both have a
    /// value.
    [[nodiscard]] std::vector<T> column(std::size_t index, const Placement& placed, Arrangement& shared) const {
        std::vector<T> result(placed.size, missing<T>);
        const auto value_of = [&](std::size_t row) { return values[row * shared.names.size() + index]; };
        for (std::size_t row = 0; row < placed.slots.size(); ++row) {
            const T value = value_of(row);
            if (placed.slots[row] == no_slot || std::isnan(value)) continue;
            T& slot = result.at(placed.slots[row]);
            if (!std::isnan(slot) && slot != value) {
                std::size_t earlier = 0;
                while (placed.slots[earlier] != placed.slots[row] || std::isnan(value_of(earlier))) ++earlier;
                fail(ErrorCode::bad_time, "lines ", times.line(earlier), " and ", times.line(row),
                     " both have the timestamp ", to_string(times.time(row).stamp()), ", but their ",
                     shared.names[index], " differs (", slot, " and ", value, "); ",
                     advice_on_repeat(placed.axis, placed.slots[row], times.time(row), shared.rules.ends));
            }
            slot = value;
        }
        drop_sentinels(result, shared.names[index], shared.notes);
        return result;
    }

    /// What to do about two rows that have one timestamp and different values. If that timestamp comes just after the
    /// clocks went back, the file probably marks ends: it then repeats the end of the hour, a time that comes only
    /// once.
    static std::string advice_on_repeat(const Axis& axis, Slot slot, const RowTime& row, bool ends) {
        const Instant time = axis.time(slot);
        if (!ends && axis.zone().known() && axis.zone().offset(time - std::chrono::hours{2}) > axis.zone().offset(time))
            return "the clocks had just gone back, so if the timestamps mark the ends of intervals, use --stamps end";
        constexpr std::chrono::days year{366};
        std::string_view on_zone;
        if (!axis.zone().known()) {
            on_zone = "if the clocks went back then, give the time zone (--zone); ";
        } else if (!row.marks.offset && axis.zone().steady(time - year, time + year)) {
            on_zone =
                "if the clocks went back then, give a named time zone that has the change, as in --zone Europe/Berlin, "
                "and not a fixed offset; ";
        }
        return text(on_zone,
                    "if the rows belong to different meters, name the column that tells them apart (--series) or "
                    "select one meter (--where); otherwise remove one of the rows");
    }

    /// Data loggers write -999, -9999 or -99999, perhaps with decimals, for a missing value. This makes those values
    /// missing and adds a note, unless the column has other values so negative that these could be real.
    static void drop_sentinels(std::span<T> column, const std::string& title, std::vector<std::string>& notes) {
        // It is a judgement. No temperature in degrees Celsius is this low, but the net load of a generating site can
        // be.
        constexpr int really_negative = -300;
        const auto is_sentinel = [](T value) {
            return value <= -999 &&
                   (std::trunc(value) == -999 || std::trunc(value) == -9999 || std::trunc(value) == -99999);
        };
        if (std::ranges::none_of(column, is_sentinel) ||
            std::ranges::any_of(column, [&](T value) { return value < really_negative && !is_sentinel(value); }))
            return;
        add_once(notes,
                 text(title, " has the value ", *std::ranges::find_if(column, is_sentinel),
                      ", which data loggers write when a reading is missing; it was treated as a missing value"));
        std::ranges::replace_if(column, is_sentinel, missing<T>);
    }
};

}  // namespace loadcast::detail
