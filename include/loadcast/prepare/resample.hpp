#pragma once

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
    /// Of the load. Covariates take their mean, and the holiday flag its maximum.
    Statistic statistic = Statistic::mean;
    double min_present = 1;  ///< The share of its readings that an interval needs, or it is a gap.
};

namespace detail {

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

/// A series at another step, which must be a multiple or a divisor of its own.
///
/// Longer intervals are counted from local midnight, and days are local days. A sum over an interval with gaps is
/// scaled up to the whole interval. Shorter intervals repeat each value, or share it out if the statistic is the sum.
template <class T>
[[nodiscard]] Series<T> resample(const Series<T>& series, std::chrono::seconds step,
                                 const ResampleOptions& options = {}) {
    using namespace detail;
    const Axis& from = series.axis();
    require_clock(from, "resampling");
    require(step.count() > 0 && (std::max(step, from.step()) % std::min(step, from.step())).count() == 0,
            "cannot resample from ", to_string(Extent{from.step()}), " to ", to_string(Extent{step}),
            ": one step must divide the other");
    require(options.min_present >= 0 && options.min_present <= 1, "min_present must lie in [0, 1], but is ",
            options.min_present);

    const bool finer = step < from.step();
    Axis to = finer ? Axis{from.time(0), step, from.zone()} : Axis{from.date(0), step, from.zone()};
    to.advance(to.first_slot(from.time(0) + std::chrono::seconds{1}) - 1);
    const Slot size =
        series.empty()
            ? 0
            : to.first_slot(from.time(std::ssize(series) - 1) + (finer ? from.step() : std::chrono::seconds{1}));
    require(size <= max_slots, "resampling would give more than ", max_slots, " slots");
    const auto convert = [&](std::span<const T> values, ResampleOptions how) {
        return finer ? refined(values, from, to, how.statistic) : coarsened(values, from, to, to_size(size), how);
    };
    Series<T> result{convert(series.values(), options), to};
    for (const Column<T>& column : series.covariates()) {
        result = result.with(
            column.name, convert(column.values, {column.name == holiday_name ? Statistic::max : Statistic::mean, 0}));
    }
    return result;
}

/// The highest load of each local day. For `min_present`, see `ResampleOptions`.
template <class T>
[[nodiscard]] Series<T> daily_peak(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::max, min_present});
}

/// The lowest load of each local day.
template <class T>
[[nodiscard]] Series<T> daily_valley(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::min, min_present});
}

/// The mean load of each local day.
template <class T>
[[nodiscard]] Series<T> daily_mean(const Series<T>& series, double min_present = 1) {
    return resample(series, std::chrono::days{1}, {Statistic::mean, min_present});
}

/// The mean load times the 23 to 25 hours of each local day: MWh from MW.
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
