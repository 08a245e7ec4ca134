#pragma once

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

/// What the series of one file share while they are put on their axes.
struct Arrangement {
    static constexpr std::size_t most_spare_values = 20'000'000;

    TimeRules rules;
    std::vector<std::string> names;  ///< "load", and then the covariates.
    std::optional<std::chrono::seconds> lone_step;
    /// How many more gaps the file may imply, beyond ten for each value.
    std::size_t spare_values = most_spare_values;
    std::vector<std::string> notes{};
};

/// The rows of one series, as they stand in the file.
template <class T>
struct RawSeries {
    std::string name;
    RowTimes times{};
    Midnights midnights{};
    std::deque<T> values{};  ///< For each row, one for each of `Arrangement::names`. A deque never needs room twice.

    /// Times that mark ends are tried as the start plus the step on the wall clock, and then as moments of their own.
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

    struct Placement {
        Axis axis;
        std::size_t size;
        std::vector<std::uint32_t> slots;  ///< Of each row.
    };

    [[nodiscard]] Series<T> arrange_with(std::chrono::seconds lead, std::chrono::seconds step,
                                         Arrangement& shared) const {
        const Placement placed = place(lead, step, shared);
        Series<T> series{column(0, placed, shared), placed.axis.from(shared.rules.ends ? -1 : 0)};
        for (std::size_t i = 1; i < shared.names.size(); ++i)
            series = series.with(shared.names[i], column(i, placed, shared));
        return series;
    }

    [[nodiscard]] Placement place(std::chrono::seconds lead, std::chrono::seconds step, Arrangement& shared) const {
        const std::size_t width = shared.names.size();
        const std::vector<Instant> moments = LocalTimes{times, shared.rules, lead, step}.moments(
            [&](std::size_t row) { return !(std::abs(values[row * width]) > 0); });
        const TimeGrid grid{times, moments};
        Placement placed{grid.axis(shared.rules.zone, shared.rules.step,
                                   shared.rules.period ? shared.rules.period : shared.lone_step),
                         0,
                         {}};
        placed.size = to_size(placed.axis.first_slot(grid.last())) + 1;
        if (placed.size > to_size(max_slots)) grid.reject_span(text("the times span more than ", max_slots, " steps"));
        const std::size_t excess = width * (placed.size - std::min(placed.size, 10 * times.size()));
        if (excess > shared.spare_values)
            grid.reject_span(text(times.size(), " rows are spread over ", placed.size, " steps"));
        shared.spare_values -= excess;

        placed.slots.reserve(moments.size());
        for (const Instant moment : moments)
            placed.slots.push_back(moment == no_moment ? no_slot
                                                       : static_cast<std::uint32_t>(placed.axis.first_slot(moment)));
        return placed;
    }

    /// Rows for one time must agree wherever both have a value.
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
                fail(ErrorCode::bad_time, "lines ", times.line(earlier), " and ", times.line(row), " are both for ",
                     to_string(times.time(row).stamp()), ", but their ", shared.names[index], " differs (", slot,
                     " and ", value, "); ", advice_on_repeat(placed.axis, placed.slots[row], shared.rules.ends));
            }
            slot = value;
        }
        drop_sentinels(result, shared.names[index], shared.notes);
        return result;
    }

    /// The end of the hour that comes twice is itself a time that comes only once.
    static std::string advice_on_repeat(const Axis& axis, Slot slot, bool ends) {
        const Instant time = axis.time(slot);
        if (!ends && axis.zone().known() && axis.zone().offset(time - std::chrono::hours{2}) > axis.zone().offset(time))
            return "the clocks had just gone back, so if the times mark the ends of intervals, say so (--stamps end)";
        return text("remove one", axis.zone().known() ? "" : ", or name the zone if the clocks went back (--zone)",
                    ", or say how the rows differ (--series, --where)");
    }

    /// Loggers write -999, -9999 and the like for a gap. They are believed only beside other values of that size.
    static void drop_sentinels(std::span<T> column, const std::string& title, std::vector<std::string>& notes) {
        const auto is_sentinel = [](T value) {
            return value <= -999 &&
                   (std::trunc(value) == -999 || std::trunc(value) == -9999 || std::trunc(value) == -99999);
        };
        if (std::ranges::none_of(column, is_sentinel) ||
            std::ranges::any_of(column, [&](T value) { return value < -300 && !is_sentinel(value); }))
            return;
        add_once(notes, text(title, " of ", *std::ranges::find_if(column, is_sentinel), " was taken as missing"));
        std::ranges::replace_if(column, is_sentinel, missing<T>);
    }
};

}  // namespace loadcast::detail
