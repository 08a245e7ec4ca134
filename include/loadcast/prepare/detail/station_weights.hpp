#pragma once

/// @file
/// Finds the weights of several temperatures whose blend best explains the load.
///
/// The method is our own. The weights w are at least 0 and add up to 1. They minimise the squared errors of a small
/// regression, which has its own coefficients in each quarter of the day:
///
///     B(t) = sum over i of w(i) x(i, t)
///     y(t) = f(B(t)) + g(B(t - 1 day)) + a y(t - 1 day) + the effects of the weekday and of holidays
///
/// Here y is the load, x(i) is temperature i smoothed over a few hours, and f and g are piecewise linear. Yesterday's
/// load is a term because the models that get the blend read it too: what they need from the weather is its change.
///
/// Each Gauss-Newton step fits the regression, makes it linear in w, and solves for w with the other coefficients
/// eliminated (variable projection; Golub and Pereyra, 1973).

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// The stride at which to sample about 6,000 of `count` slots, so that every time of day is among them. The number is a
/// judgement: it is ample for a few dozen coefficients, and bounds the cost.
inline std::size_t station_sample_stride(std::size_t count, const Axis& axis) noexcept {
    std::size_t stride = count / 6000 + 1;
    while (std::gcd(stride, std::max<std::size_t>(1, to_size(axis.slots_per_day()))) > 1) ++stride;
    return stride;
}

/// Gauss-Jordan elimination of the first `count` variables from a matrix of cross products. Row i < `count` then holds
/// the coefficient of variable i in the regression of each later variable, or zeros if it is collinear with those
/// before it. The other rows hold the cross products of the residuals.
inline void eliminate_variables(SmallMatrix& products, std::size_t count) {
    constexpr double collinear_share = 1e-9;  // A judgement: far above the rounding errors of the sums.
    const SmallMatrix before = products;
    for (std::size_t i = 0; i < count; ++i) {
        scale(products[i], products[i][i] > collinear_share * before[i][i] ? 1 / products[i][i] : 0);
        for (std::size_t row = 0; row < products.rows(); ++row) {
            if (row != i) add_scaled(products[row], -products[row][i], products[i]);
        }
    }
}

/// Minimises wᵀ A w / 2 - bᵀ w over the weights w that are at least 0 and keep their sum. A is the square part of
/// `system`, and must be positive definite; b is its last column. Each move shifts weight between the two entries whose
/// gradients differ most.
inline void minimise_on_simplex(const SmallMatrix& system, std::vector<double>& weights) {
    constexpr double least_move = 1e-7;  // Far below any weight that matters.
    for (std::size_t move = 0; move < 200 * weights.size(); ++move) {
        std::vector<double> gradient(weights.size());
        std::size_t to = 0;
        std::size_t from = to_size(std::ranges::max_element(weights) - weights.begin());
        for (std::size_t i = 0; i < weights.size(); ++i) gradient[i] = dot(weights, system[i]) - system[i].back();
        for (std::size_t i = 0; i < weights.size(); ++i) {
            if (gradient[i] < gradient[to]) to = i;
            if (weights[i] > 0 && gradient[i] > gradient[from]) from = i;
        }
        const double best =
            (gradient[from] - gradient[to]) / (system[to][to] + system[from][from] - 2 * system[to][from]);
        if (!(best > least_move)) return;
        const double amount = std::min(best, weights[from]);
        weights[to] += amount;
        weights[from] -= amount;
    }
}

/// The regression that the file's comment describes.
class StationWeights {
public:
    /// `temperatures` has a row for each slot of `axis`, and a column for each station. A row may be all NaN.
    StationWeights(const Axis& axis, std::vector<double> load, std::vector<double> holidays, SmallMatrix temperatures)
        : axis_(axis),
          day_(std::max<std::size_t>(1, to_size(axis.slots_per_day()))),
          load_(std::move(load)),
          holidays_(std::move(holidays)),
          temperatures_(std::move(temperatures)),
          weights_(temperatures_[0].size(), 1 / static_cast<double>(temperatures_[0].size())) {
        const double mean = moments_of(load_).mean();
        for (double& value : load_) value -= mean;
        // Without their means, a change of weights cannot shift the blend against the knots.
        for (std::size_t i = 0; i < weights_.size(); ++i) {
            Moments station;
            for (std::size_t slot = 0; slot < load_.size(); ++slot) station.add(temperatures_[slot][i]);
            for (std::size_t slot = 0; slot < load_.size(); ++slot) temperatures_[slot][i] -= station.mean();
        }
        const double keep = axis.has_clock() ? std::exp2(-static_cast<double>(axis.step().count()) / half_life) : 0;
        for (std::size_t slot = 1; slot < load_.size(); ++slot) {
            if (std::isnan(temperatures_[slot - 1][0])) continue;
            scale(temperatures_[slot], 1 - keep);
            add_scaled(temperatures_[slot], keep, temperatures_[slot - 1]);
        }
        const std::size_t stride = station_sample_stride(load_.size(), axis);
        for (std::size_t slot = day_; slot < load_.size(); slot += stride) {
            if (std::isnan(load_[slot] + load_[slot - day_] + temperatures_[slot][0] + temperatures_[slot - day_][0]))
                continue;
            const auto part =
                day_ > 1 ? axis.time_of_day(to_signed(slot)) * to_signed(parts) / std::chrono::days{1} : 0;
            slots_[static_cast<std::size_t>(part) % parts].push_back(slot);
        }
    }

    /// The weights. They stay equal as far as the history says nothing about them.
    const std::vector<double>& solve() {
        for (std::size_t step = 0; step < steps; ++step) improve();
        return weights_;
    }

    /// Whether a further input, bent at its mean, explains more of the errors than chance would. It counts as doing so
    /// if the history is too short to tell. Call `solve` first.
    [[nodiscard]] bool gains_from(std::vector<double> input) const {
        const double mean = moments_of(input).mean();
        for (double& value : input) value = std::isnan(value) ? 0 : value - mean;
        double with = 0;
        double without = 0;
        for (const auto& slots : slots_) {
            if (slots.size() <= 2 * terms) continue;
            with += eliminated(slots, {}, input)[terms].back();
            without += eliminated(slots, {})[terms].back();
        }
        // Errors and weather both last for hours, so each day counts as one observation. By chance, each term then
        // explains a share of 1 / days. Twice that is asked for, which is a judgement.
        const auto days = static_cast<double>(count_present<double>(load_)) / static_cast<double>(day_);
        return without == 0 || without - with > std::min(0.25, 2 * further_terms / days) * without;
    }

private:
    // These settings were chosen by day-ahead backtests on the 20 zones of GEFCom2012 in 2006. Without the smoothing,
    // or without yesterday's terms, the errors were 0.7 % larger. A robust loss and more terms gained nothing.
    static constexpr double half_life = 2 * 3600;  ///< Of the smoothing, in seconds.
    static constexpr std::array<std::size_t, 4> knot_percentiles{15, 35, 55, 75};
    static constexpr std::size_t parts = 4;  ///< Of the day.
    static constexpr std::size_t steps = 3;
    /// The penalty on the squared weights, in error variances. It is a prior belief that they are equal to within 0.1.
    static constexpr double penalty = 100;

    static constexpr std::size_t hinges = 1 + knot_percentiles.size();  ///< The terms of f, and those of g.
    static constexpr std::size_t further_terms = 4;  ///< Those of the input of `gains_from`, which come last.
    static constexpr std::size_t terms = 2 * hinges + 3 + 7 + further_terms;  ///< With the past load and the calendar.

    /// Takes one Gauss-Newton step.
    void improve() {
        std::vector<double> blends;
        for (const auto& slots : slots_) {
            for (const std::size_t slot : slots) blends.push_back(dot(weights_, temperatures_[slot]));
        }
        if (blends.empty()) return;
        std::ranges::sort(blends);
        for (std::size_t k = 0; k < knots_.size(); ++k) knots_[k] = blends[blends.size() * knot_percentiles[k] / 100];

        const std::size_t count = weights_.size();
        SmallMatrix system{count + 1, count + 1};
        std::size_t freedom = 0;
        for (const auto& slots : slots_) {
            if (slots.size() <= terms) continue;
            freedom += slots.size() - terms;
            const SmallMatrix fit = eliminated(slots, {});
            std::vector<double> slopes(2 * hinges);
            for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] = fit[i].back();
            const SmallMatrix linear = eliminated(slots, slopes);
            for (std::size_t i = 0; i <= count; ++i) add_scaled(system[i], 1, linear[terms + i].subspan(terms));
        }
        if (freedom == 0) return;
        const double variance = std::max(0.0, system[count][count]) / static_cast<double>(freedom);
        for (std::size_t i = 0; i < count; ++i) system[i][i] += penalty * variance;
        minimise_on_simplex(system, weights_);
    }

    /// The cross products over `slots`, with the terms eliminated. The variables are the terms; then, if the `slopes`
    /// of f and g are given, the derivative of the fit towards each station; and last the load.
    [[nodiscard]] SmallMatrix eliminated(const std::vector<std::size_t>& slots, std::span<const double> slopes,
                                         std::span<const double> further = {}) const {
        const std::size_t count = slopes.empty() ? 0 : weights_.size();
        std::vector<double> row(terms + count + 1);
        SmallMatrix products{row.size(), row.size()};
        for (const std::size_t slot : slots) {
            std::ranges::fill(row, 0);
            for (std::size_t back = 0; back < 2; ++back) {
                const auto stations = temperatures_[slot - back * day_];
                const double blend = dot(weights_, stations);
                double slope = 0;
                for (std::size_t k = 0; k < hinges; ++k) {
                    const double above = blend - knots_[k == 0 ? 0 : k - 1];
                    if (k > 0 && above <= 0) break;
                    row[back * hinges + k] = above;
                    if (count > 0) slope += slopes[back * hinges + k];
                }
                for (std::size_t i = 0; i < count; ++i) row[terms + i] += slope * (stations[i] - blend);
                row[2 * hinges + back] = holidays_[slot - back * day_];
                if (further.empty()) continue;
                row[terms - 1 - 2 * back] = further[slot - back * day_];
                row[terms - 2 - 2 * back] = std::abs(further[slot - back * day_]);
            }
            row[2 * hinges + 2] = load_[slot - day_];
            const bool has_weekdays = axis_.slots_per_day() > 0;
            row[2 * hinges + 3 + (has_weekdays ? std::chrono::weekday{axis_.date(to_signed(slot))}.c_encoding() : 0)] =
                1;
            row.back() = load_[slot];
            for (std::size_t i = 0; i < row.size(); ++i) {
                if (row[i] != 0) add_scaled(products[i], row[i], row);
            }
        }
        eliminate_variables(products, terms);
        return products;
    }

    Axis axis_;
    std::size_t day_;  ///< The steps in a day, or 1 if they do not divide a day.
    std::vector<double> load_;
    std::vector<double> holidays_;
    SmallMatrix temperatures_;
    std::vector<double> weights_;
    std::array<std::vector<std::size_t>, parts> slots_;  ///< The slots that are fitted, for each part of the day.
    std::array<double, knot_percentiles.size()> knots_{};
};

}  // namespace loadcast::detail
