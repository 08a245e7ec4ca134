#pragma once

/// @file
/// Holds the rows of one series as they were read, and puts them on a regular axis or in the order of their times.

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
#include <loadcast/io/detail/arrange/midnights.hpp>
#include <loadcast/io/detail/arrange/resampling.hpp>
#include <loadcast/io/detail/arrange/time_grid.hpp>
#include <loadcast/io/detail/layout/number_cells.hpp>

namespace loadcast::detail {

/// The settings and the state that all series of one file share while they are put on their axes.
struct Arrangement {
    // A few rows with wrong dates could imply gigabytes of missing values. So each series may have this many intervals
    // for each of its rows, and all series together this many values beyond that. Both limits are judgements.
    static constexpr std::size_t intervals_per_row = 10;
    static constexpr std::size_t max_extra_values = 20'000'000;

    TimeRules rules;
    std::vector<std::string> names;                 ///< Of the terms of the load, and then of the covariates.
    std::optional<std::chrono::seconds> lone_step;  ///< The step of a series that has one timestamp.
    /// How much of `max_extra_values` is left.
    std::size_t extra_values_left = max_extra_values;
    std::vector<std::string> notes{};

    /// Refuses a series of `size` intervals that has far too few rows for them.
    void require_room(std::size_t size, std::size_t rows, const TimeGrid& grid) {
        if (size > to_size(max_slots))
            grid.reject_span(
                text("the timestamps span more than ", max_slots, " steps, which is the limit for a series"));
        const std::size_t excess = size - std::min(size, intervals_per_row * rows);
        if (excess > extra_values_left / names.size())
            grid.reject_span(text("only ", rows, " rows are spread over ", size,
                                  " steps, so the series would be nearly all missing values"));
        extra_values_left -= names.size() * excess;
    }
};

/// The rows of one series, as they stand in the file.
template <class T>
struct RawSeries {
    std::string name;
    RowTimes times;
    std::size_t load = 0;  ///< Which of the table's loads it is, if each has a column of its own.
    Midnights midnights{};
    /// For each row, one value for each of `Arrangement::names`. A deque grows without copying, so it never needs twice
    /// its memory.
    std::deque<T> values{};

    /// Puts the rows on their regular axis. Files write the end of an interval in two ways, which differ only at a
    /// clock change: as the start plus the step, or as the wall-clock time at the end. The first is tried first, and if
    /// both fail, its error is the one reported.
    [[nodiscard]] Grid<T> arrange(Arrangement& shared) const {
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

    /// Whether nearly all rows follow each other at one step. Several equal spacings of another length are a second
    /// step.
    [[nodiscard]] bool keeps_one_step() const {
        constexpr std::size_t rows_per_gap = 5;  // Both are judgements.
        constexpr std::size_t rows_of_second_step = 4;
        std::vector<LocalTime> labels;
        times.for_each([&](const RowTime& time) { labels.push_back(time.local); });
        std::ranges::sort(labels);
        const std::chrono::seconds step = usual_step(labels.size(), [&](std::size_t i) { return labels[i]; });
        std::size_t gaps = 0;
        for (std::size_t i = 1, run = 0; i < labels.size(); ++i) {
            const std::chrono::seconds spacing = labels[i] - labels[i - 1];
            gaps += spacing > step ? 1U : 0U;
            run = spacing > step && i > 1 && spacing == labels[i - 1] - labels[i - 2] ? run + 1 : 1;
            if (run >= rows_of_second_step) return false;
        }
        return rows_per_gap * gaps <= labels.size();
    }

    /// Returns the rows in the order of their times, and an axis of `step` for them that starts at a local midnight.
    ///
    /// Rows of one time must agree. Only a state, which is not energy, may change twice within a second.
    [[nodiscard]] std::pair<SampleTable, Axis> samples(std::chrono::seconds step, bool are_states,
                                                       Arrangement& shared) const {
        const std::vector<Instant> moments = moments_of({}, {}, shared);
        const TimeGrid grid{times, moments};
        grid.require_no_mistyped_year(step);
        shared.require_room(to_size(to_slot((grid.last() - grid.first()) / step)), times.size(), grid);
        const Zone zone = grid.zone_or_offsets(shared.rules.zone);
        std::vector<std::pair<Instant, std::size_t>> order;
        for (std::size_t row = 0; row < moments.size(); ++row) {
            if (moments[row] != no_moment) order.emplace_back(moments[row], row);
        }
        std::ranges::sort(order);

        constexpr std::size_t rows_per_double_change = 20;  // A judgement. More suggest two meters in one column.
        const std::size_t width = shared.names.size();
        SampleTable table{{}, std::vector<std::vector<double>>(width)};
        std::size_t double_changes = 0;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const auto [time, row] = order[i];
            const bool is_new = table.times.empty() || table.times.back() != time;
            if (is_new) table.times.push_back(time);
            for (std::size_t index = 0; index < width; ++index) {
                std::vector<double>& column = table.columns[index];
                const double value = values[row * width + index];
                if (is_new) column.push_back(value);
                if (std::isnan(value) || column.back() == value) continue;
                const bool may_change = are_states && order[i - 1].second + 1 == row &&
                                        rows_per_double_change * double_changes++ <= width * order.size();
                if (!std::isnan(column.back()) && !may_change)
                    reject_repeat(order[i - 1].second, row, index, time, zone, shared);
                column.back() = value;
            }
        }
        for (std::size_t i = 0; i < width; ++i) drop_sentinels(table.columns[i], shared.names[i], shared.notes);
        return {std::move(table), Axis{std::chrono::floor<std::chrono::days>(zone.to_local(grid.first())), step, zone}};
    }

private:
    static constexpr std::uint32_t no_slot = std::numeric_limits<std::uint32_t>::max();

    /// The axis of a series, its number of intervals, and where each row lies.
    struct Placement {
        Axis axis;
        std::size_t size;
        std::vector<std::uint32_t> slots;  ///< The slot of each row, or `no_slot` if the row is left out.
    };

    /// Arranges the rows under one interpretation of its timestamps; `LocalTimes` explains the two durations. If the
    /// timestamps mark ends, the axis moves back by one step, so that it has the starts.
    [[nodiscard]] Grid<T> arrange_with(std::chrono::seconds label_shift, std::chrono::seconds step,
                                       Arrangement& shared) const {
        const Placement placed = place(label_shift, step, shared);
        Grid<T> grid{placed.axis.from(shared.rules.ends ? -1 : 0), {}};
        for (std::size_t i = 0; i < shared.names.size(); ++i) grid.columns.push_back(column(i, placed, shared));
        return grid;
    }

    [[nodiscard]] std::vector<Instant> moments_of(std::chrono::seconds label_shift, std::chrono::seconds step,
                                                  Arrangement& shared) const {
        const auto load_of = [&](std::size_t row) -> double { return values[row * shared.names.size()]; };
        return LocalTimes{times, shared.rules, label_shift, step}.moments(load_of, shared.notes);
    }

    [[nodiscard]] Placement place(std::chrono::seconds label_shift, std::chrono::seconds step,
                                  Arrangement& shared) const {
        const std::vector<Instant> moments = moments_of(label_shift, step, shared);
        const TimeGrid grid{times, moments};
        const auto lone_step = shared.rules.period ? shared.rules.period : shared.lone_step;
        Placement placed{grid.axis(shared.rules.zone, shared.rules.step, lone_step), 0, {}};
        placed.size = to_size(placed.axis.first_slot(grid.last())) + 1;
        shared.require_room(placed.size, times.size(), grid);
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
                reject_repeat(earlier, row, index, placed.axis.time(placed.slots[row]), placed.axis.zone(), shared);
            }
            slot = value;
        }
        drop_sentinels(result, shared.names[index], shared.notes);
        return result;
    }

    /// Throws the error for two rows of one time whose values in a column differ.
    [[noreturn]] void reject_repeat(std::size_t earlier, std::size_t row, std::size_t index, Instant time,
                                    const Zone& zone, const Arrangement& shared) const {
        const std::size_t width = shared.names.size();
        fail(ErrorCode::bad_time, times.places().lines(times.line(earlier), times.line(row)),
             " both have the timestamp ", to_string(times.time(row).stamp()), ", but their ", shared.names[index],
             " differs (", values[earlier * width + index], " and ", values[row * width + index], "); ",
             advice_on_repeat(zone, time, times.time(row), shared.rules.ends));
    }

    /// What to do about two rows that have one timestamp and different values. If that timestamp comes just after the
    /// clocks went back, the file probably marks ends: it then repeats the end of the hour, a time that comes only
    /// once.
    static std::string advice_on_repeat(const Zone& zone, Instant time, const RowTime& row, bool ends) {
        if (!ends && zone.known() && zone.offset(time - std::chrono::hours{2}) > zone.offset(time))
            return "the clocks had just gone back, so if the timestamps mark the ends of intervals, use --stamps end";
        constexpr std::chrono::days year{366};
        std::string_view on_zone;
        if (!zone.known()) {
            on_zone = "if the clocks went back then, give the time zone (--zone); ";
        } else if (!row.marks.offset && zone.steady(time - year, time + year)) {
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
    template <class Value>
    static void drop_sentinels(std::vector<Value>& column, const std::string& title, std::vector<std::string>& notes) {
        // It is a judgement. No temperature in degrees Celsius is this low, but the net load of a generating site can
        // be.
        constexpr int really_negative = -300;
        if (std::ranges::none_of(column, is_sentinel) ||
            std::ranges::any_of(column, [&](Value value) { return value < really_negative && !is_sentinel(value); }))
            return;
        add_once(notes,
                 text(title, " has the value ", *std::ranges::find_if(column, is_sentinel),
                      ", which data loggers write when a reading is missing; it was treated as a missing value"));
        std::ranges::replace_if(column, is_sentinel, missing<Value>);
    }
};

}  // namespace loadcast::detail
