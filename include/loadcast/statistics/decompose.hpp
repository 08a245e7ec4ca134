#pragma once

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

/// How a season acts on the level.
enum class Seasonality { none, additive, multiplicative };

/// The parts of a series, each as long as it. The remainder is missing where the series or the trend is.
struct Components {
    std::vector<double> trend;
    std::vector<std::vector<double>> seasons;  ///< One for each period.
    std::vector<double> remainder;
};

namespace detail {

constexpr double with_season(double level, double index, Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? level * index : level + index;
}

constexpr double without_season(double value, double index, Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? value / index : value - index;
}

constexpr double neutral_index(Seasonality kind) noexcept {
    return kind == Seasonality::multiplicative ? 1 : 0;
}

inline bool all_positive(std::span<const double> values) noexcept {
    return std::ranges::none_of(values, [](double value) { return value <= 0; });
}

inline constexpr std::string_view multiplicative_domain =
    "a multiplicative model needs positive load; choose an additive one";

/// The seasonality asked for, checked; or by default multiplicative where the values allow it.
inline Seasonality seasonality_for(std::span<const double> values, std::optional<Seasonality> wanted) {
    const auto bad = std::ranges::find_if(values, [](double value) { return value <= 0; });
    if (!wanted) return bad == values.end() ? Seasonality::multiplicative : Seasonality::additive;
    if (wanted == Seasonality::multiplicative && bad != values.end())
        fail(ErrorCode::out_of_domain, "the history holds a load of ", *bad, ": ", multiplicative_domain);
    return *wanted;
}

inline void require_two_periods(std::span<const double> values, std::size_t period, std::string_view method) {
    require(period >= 2, method, " needs a period of at least 2");
    const auto given = static_cast<std::size_t>(moments_of(values).weight());
    if (given / 2 >= period) return;
    fail(ErrorCode::short_history, method, " with a period of ", period, " needs at least ", 2 * period,
         " readings, but got ", given);
}

/// The mean of each run of `length` values: shorter by `length - 1`.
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

/// The moving average over one period, centred; missing for half a period at each end.
inline std::vector<double> centred_trend(std::vector<double> values, std::size_t period) {
    std::vector<double> means = running_means(interpolated(values, period), period);
    if (period % 2 == 0) means = running_means(means, 2);
    std::ranges::fill(values, missing<>);
    std::ranges::copy(means, values.begin() + to_signed(period / 2));
    return values;
}

/// The mean departure from the centred trend in each phase, normalised. `phase(t)` tells a value's phase.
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

/// Classical decomposition: a centred moving average, and one fixed index for each phase of the period.
Components decompose(const Numbers auto& values, std::size_t period, Seasonality kind = Seasonality::additive) {
    const std::vector<double> y = detail::to_vector<double>(values);
    detail::require(kind != Seasonality::none, "a decomposition is additive or multiplicative");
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
