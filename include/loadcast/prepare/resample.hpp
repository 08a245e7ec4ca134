#pragma once

/// @file
/// Changes the step of a series, and computes the daily peak, minimum, mean and energy.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <ratio>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/prepare/statistic.hpp>

namespace loadcast {

/// The settings of `resample`.
struct ResampleOptions {
    /// How the load readings within a longer interval are combined. Use the mean for power and the sum for energy.
    /// Covariates always take their mean, and the holiday flag takes its maximum.
    Statistic statistic = Statistic::mean;
    /// The share of its load readings, from 0 to 1, that a longer interval must have. With fewer it becomes a gap.
    double min_present = 1;
};

namespace detail {

/// Combines values into the first `size` intervals of the longer step. A sum is computed as the mean times the number
/// of readings that the interval should have, which makes up for gaps.
template <class T>
std::vector<T> coarsened(std::span<const T> values, const Axis& from, const Axis& to, std::size_t size,
                         ResampleOptions options) {
    std::vector<T> result(size);
    for (Slot slot = 0; slot < to_signed(size); ++slot) {
        const Slot first = from.first_slot(to.time(slot));
        const Slot end = from.first_slot(to.time(slot + 1));
        const auto whole = static_cast<double>(end - first);
        const Statistic taken = options.statistic == Statistic::sum ? Statistic::mean : options.statistic;
        const double value = summarise(values.data(), std::max<Slot>(first, 0), std::min(end, std::ssize(values)),
                                       taken, options.min_present * whole);
        result[to_size(slot)] = static_cast<T>(options.statistic == Statistic::sum ? value * whole : value);
    }
    return result;
}

/// Spreads values over the intervals of the shorter step. A sum is divided equally, and any other value is repeated.
template <class T>
std::vector<T> refined(std::span<const T> values, const Axis& from, const Axis& to, Statistic statistic) {
    std::vector<T> result;
    for (std::size_t slot = 0; slot < values.size(); ++slot) {
        const std::size_t end = to_size(to.first_slot(from.time(to_signed(slot) + 1)));
        result.resize(end,
                      statistic == Statistic::sum ? values[slot] / static_cast<T>(end - result.size()) : values[slot]);
    }
    return result;
}

}  // namespace detail

/// Returns a series with its load and covariates at another step, which must be a multiple or a divisor of its own.
///
/// For a longer step, the readings in each new interval are combined by `options.statistic`. The intervals are counted
/// from local midnight, and days are local days. A sum over an interval with gaps is scaled up to the whole interval.
///
/// For a shorter step, each value is repeated. If the statistic is the sum, the load is divided equally instead.
///
/// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps, if neither step divides the other,
/// if `options.min_present` is out of range, or if the result would have more than 20,000,000 intervals.
template <class T>
[[nodiscard]] Series<T> resample(const Series<T>& series, std::chrono::seconds step,
                                 const ResampleOptions& options = {}) {
    using namespace detail;
    const Axis& from = series.axis();
    require_clock(from, "resampling");
    require(step.count() > 0 && (std::max(step, from.step()) % std::min(step, from.step())).count() == 0,
            "cannot resample from ", to_string(Extent{from.step()}), " to ", to_string(Extent{step}),
            "; choose a step that is a multiple or a divisor of the series's own");
    require(options.min_present >= 0 && options.min_present <= 1,
            "min_present is a share of the readings and must be from 0 to 1, but is ", options.min_present);

    const bool finer = step < from.step();
    Axis to = finer ? Axis{from.time(0), step, from.zone()} : Axis{from.date(0), step, from.zone()};
    to = to.with_weekend(from.weekend());
    // The result starts with the interval that contains the first timestamp.
    to.advance(to.first_slot(from.time(0) + std::chrono::seconds{1}) - 1);
    // A shorter step covers all of the last reading's interval. A longer step ends with the interval it starts in.
    const std::chrono::seconds past_last = finer ? from.step() : std::chrono::seconds{1};
    const Slot size = series.empty() ? 0 : to.first_slot(from.time(std::ssize(series) - 1) + past_last);
    require(size <= max_slots, "resampling to ", to_string(Extent{step}), " would give ", size,
            " intervals, but the limit is ", max_slots, "; choose a longer step, or a part of the series");
    const auto convert = [&](std::span<const T> values, ResampleOptions how) {
        return finer ? refined(values, from, to, how.statistic) : coarsened(values, from, to, to_size(size), how);
    };
    Series<T> result{convert(series.values(), options), to};
    for (const Column<T>& column : series.covariates()) {
        const Statistic statistic = column.name == holiday_name ? Statistic::max : Statistic::mean;
        result = result.with(column.name, convert(column.values, {.statistic = statistic, .min_present = 0}));
    }
    return result;
}

/// Returns a daily series of the highest load of each local day.
///
/// A day with less than the share `min_present` of its readings becomes a gap. Covariates and errors are as for
/// `resample`.
template <class T>
[[nodiscard]] Series<T> daily_peak(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::max, min_present});
}

/// Returns a daily series of the lowest load of each local day. The rest is as for `daily_peak`.
template <class T>
[[nodiscard]] Series<T> daily_valley(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::min, min_present});
}

/// Returns a daily series of the mean load of each local day. The rest is as for `daily_peak`.
template <class T>
[[nodiscard]] Series<T> daily_mean(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::mean, min_present});
}

/// Returns a daily series of the energy of each local day, such as MWh from a load in MW.
///
/// The energy is the mean load times the hours of the day, which are 23 or 25 when the clocks change. The rest is as
/// for `daily_peak`.
template <class T>
[[nodiscard]] Series<T> daily_energy(const Series<T>& series, double min_present = 1) {
    const Series<T> means = daily_mean(series, min_present);
    std::vector<T> energy(means.size());
    for (Slot day = 0; day < std::ssize(energy); ++day) {
        const std::chrono::duration<T, std::ratio<3600>> length = means.axis().time(day + 1) - means.axis().time(day);
        energy[detail::to_size(day)] = means.values()[detail::to_size(day)] * length.count();
    }
    return means.with_values(std::move(energy));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
