#pragma once

/// @file
/// Classical decomposition of a series into trend, season and remainder, and the types that all decompositions share.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast {

/// How a seasonal pattern, such as the daily load shape, combines with the level of the load.
enum class Seasonality {
    none,            ///< There is no seasonal pattern.
    additive,        ///< The seasonal index is added to the level, and has the unit of the load.
    multiplicative,  ///< The level is multiplied by the seasonal index, a factor around 1. The load must be positive.
};

/// The parts into which `decompose` or `stl` splits a series. Each part is as long as the series. The parts add up to
/// the series or, in a multiplicative decomposition, multiply to it.
struct Components {
    /// The slowly changing level, in the unit of the series.
    std::vector<double> trend;
    /// The seasonal component of each period, in the order in which the periods were given.
    std::vector<std::vector<double>> seasons;
    /// What the trend and the seasons leave unexplained. It is missing wherever the series or the trend is missing.
    std::vector<double> remainder;
};

namespace detail {

/// Applies a seasonal index to a level.
constexpr double with_season(double level, double index, Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? level * index : level + index;
}

/// Removes a seasonal index from a value. With a level in place of the index, it gives the index that the value shows.
constexpr double without_season(double value, double index, Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? value / index : value - index;
}

/// The seasonal index that changes nothing.
constexpr double neutral_index(Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? 1 : 0;
}

/// Whether every value that is not missing is above 0.
inline bool all_positive(std::span<const double> values) noexcept {
    return std::ranges::none_of(values, [](double value) { return value <= 0; });
}

/// What fits and updates say about a reading that a multiplicative model cannot take.
inline constexpr std::string_view multiplicative_domain =
    "a multiplicative model needs positive load; choose an additive model, or mark the reading as missing";

/// Returns the seasonality that was asked for, and throws if that is multiplicative and a value is not positive. If
/// none was asked for, it is multiplicative where the values allow that, and otherwise additive.
inline Seasonality seasonality_for(std::span<const double> values, std::optional<Seasonality> wanted) {
    const auto bad = std::ranges::find_if(values, [](double value) { return value <= 0; });
    if (!wanted) return bad == values.end() ? Seasonality::multiplicative : Seasonality::additive;
    if (wanted == Seasonality::multiplicative && bad != values.end())
        fail(ErrorCode::out_of_domain, "the history holds a load of ", *bad, ", but ", multiplicative_domain);
    return *wanted;
}

/// Throws unless the period is at least 2 steps and there are enough readings for two periods. `method` names the
/// caller in the message.
inline void require_two_periods(std::span<const double> values, std::size_t period, std::string_view method) {
    require(period >= 2, method, " needs a period of at least 2 steps, but the period is ", period,
            "; give the length of the seasonal cycle as the period");
    const auto given = static_cast<std::size_t>(moments_of(values).weight());
    if (given / 2 >= period) return;
    fail(ErrorCode::short_history, method, " with a period of ", period, " steps needs at least ", 2 * period,
         " readings, but got ", given, "; give a history of two full periods, or choose a shorter period");
}

/// Returns the mean of every `length` consecutive values. The result is shorter than `values` by `length - 1`.
inline std::vector<double> running_means(std::span<const double> values, std::size_t length) {
    std::vector<double> means(values.size() + 1 - length);
    double sum = 0;
    for (std::size_t i = 0; i < means.size(); ++i) {
        if (i % length == 0) {  // Summed afresh once in each run, so that rounding cannot build up.
            sum = 0;
            for (const double value : values.subspan(i, length)) sum += value;
        } else {
            sum += values[i + length - 1] - values[i - 1];
        }
        means[i] = sum / static_cast<double>(length);
    }
    return means;
}

/// Returns the centred moving average over one period, after interpolating any gaps. An even period is centred by a
/// further average of 2. The result is missing for half a period at each end.
inline std::vector<double> centred_trend(std::vector<double> values, std::size_t period) {
    std::vector<double> means = running_means(interpolated(values, period), period);
    if (period % 2 == 0) means = running_means(means, 2);
    std::ranges::fill(values, missing<>);
    std::ranges::copy(means, values.begin() + to_signed(period / 2));
    return values;
}

/// Returns the seasonal index of each phase (position in the period): the mean departure of its values from the centred
/// trend. The indices are normalised to a mean of 0, or of 1 if they multiply, and a phase without values is
/// interpolated. `phase(t)` gives the phase of value t.
template <class Phase>
std::vector<double> seasonal_indices(std::span<const double> values, std::size_t period, Seasonality kind,
                                     Phase phase) {
    const std::vector<double> trend = centred_trend({values.begin(), values.end()}, period);
    std::vector<Moments> departures(period);
    for (std::size_t t = 0; t < values.size(); ++t) departures[phase(t)].add(without_season(values[t], trend[t], kind));
    std::vector<double> indices(period, neutral_index(kind));
    if (std::ranges::none_of(departures, [](const Moments& m) { return m.weight() > 0; })) return indices;
    std::ranges::transform(departures, indices.begin(), &Moments::mean);
    indices = interpolated(indices);
    const double centre = moments_of(indices).mean();
    for (double& each : indices) each = without_season(each, centre, kind);
    return indices;
}

}  // namespace detail

/// Splits a series into trend, season and remainder by classical decomposition, as R's `decompose` does (Kendall and
/// Stuart, 1983).
///
///     additive:        y[t] = T[t] + S[t mod m] + R[t]
///     multiplicative:  y[t] = T[t] × S[t mod m] × R[t]
///
/// Here y is `values`, m is `period` in steps, and R is the remainder. The trend T is the centred moving average over
/// one period, so it is missing for half a period at each end. The seasonal index S of each position in the period is
/// the mean of y − T, or of y / T, at that position. The indices are normalised to a mean of 0, or of 1.
///
/// Missing values are interpolated for the trend, and left out of the indices. The cost is O(n) for n values. Use `stl`
/// if the seasonal pattern changes over time, and `ClassicalDecomposition` to forecast.
///
/// @throws Error with `ErrorCode::invalid_argument` if `kind` is `Seasonality::none` or `period` is under 2, with
/// `ErrorCode::short_history` if fewer than `2 * period` values are present, and with `ErrorCode::out_of_domain` if
/// `kind` is multiplicative and a value is not positive.
Components decompose(const Numbers auto& values, std::size_t period, Seasonality kind = Seasonality::additive) {
    const std::vector<double> y = detail::to_vector<double>(values);
    detail::require(kind != Seasonality::none,
                    "a decomposition needs a season, but got Seasonality::none; choose additive or multiplicative");
    detail::require_two_periods(y, period, "a decomposition");
    const auto phase = [period](std::size_t t) { return t % period; };
    const std::vector<double> indices = detail::seasonal_indices(y, period, detail::seasonality_for(y, kind), phase);
    Components parts{detail::centred_trend(y, period), {y}, y};
    for (std::size_t t = 0; t < y.size(); ++t) {
        parts.seasons[0][t] = indices[phase(t)];
        parts.remainder[t] =
            detail::without_season(y[t], detail::with_season(parts.trend[t], indices[phase(t)], kind), kind);
    }
    return parts;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
