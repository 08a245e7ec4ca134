#pragma once

/// @file
/// Decides whether the load has moved by a constant factor, by comparing readings with a forecast from before them.
///
/// The method is our own. The factor over a period is
///
///     k = sum of |reading| / sum of |forecast|
///
/// A feeder that is switched, a new current transformer or another unit moves the night as it moves the day. A holiday
/// or a heat wave does not, and is left to the model. A reading is missing where it should not count.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The factor k, or NaN if it is not a positive number.
inline double level_factor(std::span<const double> load, std::span<const double> forecast) noexcept {
    double actual = 0;
    double expected = 0;
    for (std::size_t i = 0; i < load.size(); ++i) {
        actual += std::isnan(load[i]) ? 0 : std::abs(load[i]);
        expected += std::isnan(load[i]) ? 0 : std::abs(forecast[i]);
    }
    return actual > 0 && std::isnormal(actual / expected) ? actual / expected : missing<>;
}

/// Rounds a factor to a power of ten if it is within a tenth of one, since a change of unit is then the likely cause.
inline double rounded_factor(double factor) noexcept {
    const double power = std::pow(10.0, std::round(std::log10(factor)));
    return power != 1 && std::abs(factor / power - 1) < 0.1 ? power : factor;
}

/// Whether a factor moves the load by over a tenth. That is a judgement of the least jump that is worth a rescaling.
inline bool is_large(double factor) noexcept {
    return std::abs(std::log(factor)) > 0.1;
}

/// Whether a jump by about `factor` undoes the last level shift, which a factor of `back` would do exactly. The
/// tolerance is a judgement, since the factor is a rough one from a few hours.
inline bool is_return(double factor, double back) noexcept {
    return is_large(back) && std::abs(std::log(factor / back)) < std::min(std::abs(std::log(back)) / 4, 0.4);
}

/// Whether readings that began with a jump are the forecast times `factor`. They are if the factor is large, and
/// explains twice as much as it leaves over, which is a judgement.
inline bool is_proportional(std::span<const double> load, std::span<const double> forecast, double factor) noexcept {
    double misfit = 0;
    double size = 0;
    for (std::size_t i = 0; i < load.size(); ++i) {
        misfit += std::isnan(load[i]) ? 0 : std::abs(load[i] - factor * forecast[i]);
        size += std::isnan(load[i]) ? 0 : std::abs(load[i]);
    }
    return is_large(factor) && 2 * misfit < std::abs(std::log(factor)) * size;
}

/// A level shift within some readings.
struct Step {
    std::size_t start;
    double factor;
};

/// Looks for a level shift that began without a clear jump: in a gap, or amid noise. It must start before
/// `latest_start`, and the logarithm of its factor must be larger than `least_change`.
///
/// The start is the one that maximises n (ln k)^2, where n counts the readings from there on. Each sixth of those
/// readings must then show nearly the same factor, and the readings before them none.
inline std::optional<Step> find_step(std::span<const double> load, std::span<const double> forecast,
                                     std::size_t latest_start, double least_change) noexcept {
    // Judgements: parts of some six hours average out noise and still tell night from day, and the tolerance is a share
    // of ln k.
    constexpr std::size_t parts = 6;
    constexpr double tolerance = 0.3;
    const auto change = [&](std::size_t first, std::size_t end) {
        return std::log(level_factor(load.subspan(first, end - first), forecast.subspan(first, end - first)));
    };
    // The sums are of each reading's own logarithm, so that large readings do not hide where small ones begin.
    std::size_t start = load.size();
    double best = 0;
    double sum = 0;
    double count = 0;
    for (std::size_t i = load.size(); i-- > 0;) {
        const double ratio = load[i] / forecast[i];
        if (!(ratio > 0 && std::isfinite(ratio))) continue;
        sum += std::log(ratio);
        count += 1;
        if (sum * sum / count <= best) continue;
        best = sum * sum / count;
        start = i;
    }
    if (start >= latest_start) return {};
    const double whole = change(start, load.size());
    if (!(std::abs(whole) > least_change) || std::abs(change(0, start)) > tolerance * std::abs(whole)) return {};
    const std::size_t length = load.size() - start;
    std::size_t agreeing = 0;
    for (std::size_t part = 0; part < parts; ++part) {
        const double own = change(start + part * length / parts, start + (part + 1) * length / parts);
        if (std::abs(own - whole) > tolerance * std::abs(whole)) return {};
        agreeing += std::isnan(own) ? 0 : 1;
    }
    if (agreeing + 1 < parts) return {};
    return Step{start, rounded_factor(std::exp(whole))};
}

}  // namespace loadcast::detail
