#pragma once

/// @file
/// The Kalman filter of an undifferenced ARIMA process, which can pass over missing values (Jones, 1980). A fitted
/// model keeps one for its updates and forecasts.
///
/// The state holds the current value and its forecasts for the next r − 1 steps. One step costs O(r²):
///
///     v       = y − a[0]
///     F       = P[0][0]
///     a[i]    ← a[i + 1] + P[0][i + 1] v / F
///     P[i][j] ← P[i + 1][j + 1] − P[0][i + 1] P[0][j + 1] / F + ψ[i] ψ[j]
///
/// Here y is the next value, a the estimate of the state, P its covariance, v the innovation (the one-step error), F
/// the variance of v, and ψ the impulse response. Variances are relative to that of the shocks. The entries at index r
/// come from the AR recursion, with the differences multiplied in. If y is missing, the terms with F are left out.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/fast_filter.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The filter that the top of this file describes.
class GeneralFilter {
public:
    /// A one-step error v, and its variance F relative to that of the shocks.
    struct Innovation {
        double error;
        double variance;
    };

    /// The prior variance of a missing value among those that start the differences. It stands for infinity. The error
    /// of that approximation falls as it grows and the rounding error rises, and 1e8 leaves about half the digits of a
    /// `double` to each.
    static constexpr double diffuse_variance = 1e8;

    /// Takes over from `fast`, a filter of the differences whose state has the size `model.state_size(true)`. `past`
    /// holds the last `model.lost()` values, which are needed to undo the differences. `unknown` lists the indices in
    /// `past` whose values are only guesses.
    GeneralFilter(const Arima& model, const FastFilter& fast, std::span<const double> past,
                  std::span<const std::size_t> unknown)
        : ar_(product(model.ar, model.differencing)),
          size_(model.state_size(true)),
          response_(impulse_response(model.ma, ar_, size_)),
          state_(Recursion{model.differencing}.continuation(past, fast.state())),
          covariance_(fast.covariance(impulse_response(model.ma, Recursion{model.ar}, size_), size_ + 1)),
          gain_(size_ + 1) {
        state_.push_back(0);
        const Recursion sums{model.differencing};
        // This undoes the differences in the covariance: along the rows, and then, after transposing, along the
        // columns.
        for (int side = 0; side < 2; ++side) {
            for (std::size_t i = 0; i < size_; ++i) sums.divide({row(i), size_});
            for (std::size_t i = 0; i < size_; ++i) {
                for (std::size_t j = 0; j < i; ++j) std::swap(row(i)[j], row(j)[i]);
            }
        }
        // Each guessed value adds its own uncertainty to every entry of the state that depends on it.
        for (const std::size_t place : unknown) {
            std::vector<double> unit(past.size());
            unit[place] = 1;
            const std::vector<double> effect = sums.continuation(unit, std::vector<double>(size_));
            for (std::size_t i = 0; i < size_; ++i)
                add_scaled(row(i), diffuse_variance * effect[i], effect.data(), size_);
        }
    }

    /// Takes in the next value, which may be missing. Only the upper triangle of the covariance is kept up to date.
    Innovation step(double value) noexcept {
        const std::size_t r = size_;
        const Innovation innovation{value - state_[0], covariance_[0]};
        state_[r] = ar_.next(&state_[r]);
        for (std::size_t i = 0; i <= r; ++i) row(i)[r] = ar_.over([&](std::size_t lag) { return entry(i, r - lag); });
        std::copy_n(row(0), r + 1, gain_.begin());

        const double inverse = std::isnan(value) ? 0 : 1 / innovation.variance;
        const double weighted_error = std::isnan(value) ? 0 : innovation.error * inverse;
        for (std::size_t i = 0; i < r; ++i) {
            state_[i] = state_[i + 1] + gain_[i + 1] * weighted_error;
            const auto next_covariance = [row_gain = gain_[i + 1] * inverse, shock = response_[i]](auto old, auto gain,
                                                                                                   auto response) {
                return old - row_gain * gain + shock * response;
            };
            map_elements(r - i, row(i) + i, next_covariance, row(i + 1) + i + 1, &gain_[i + 1], &response_[i]);
        }
        return innovation;
    }

    /// Writes the forecasts of the next `means.size()` values.
    void forecast(std::span<double> means) const noexcept {
        for (std::size_t h = 0; h < means.size(); ++h) means[h] = h < size_ ? state_[h] : ar_.next(&means[h]);
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t horizon) const noexcept {
        return Workspace::size_for<double>(horizon) + Workspace::size_for<double>(size_);
    }

    /// Writes the relative variance of each forecast's error. That is the variance that the uncertain state
    /// contributes, plus the sum of ψ² over the shocks still to come.
    void forecast_variances(std::span<double> variances, Workspace workspace) const noexcept {
        const auto response = workspace.take<double>(variances.size());
        const auto loading = workspace.take<double>(size_);  // The weights of the state's entries in the forecast.
        std::ranges::fill(loading, 0);
        loading.back() = 1;
        double shocks = 0;
        for (std::size_t h = 0; h < variances.size(); ++h) {
            if (h >= size_) advance(loading);
            variances[h] = shocks + (h < size_ ? entry(h, h) : quadratic_form(loading));
            response[h] = h < size_ ? response_[h] : ar_.next(&response[h]);
            shocks += response[h] * response[h];
        }
    }

    GeneralFilter() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(ar_, size_, response_, state_, covariance_);
        io.require(size_ > 0 && response_.size() == size_ && state_.size() == size_ + 1 &&
                   covariance_.size() == (size_ + 1) * (size_ + 1));
        for (const Recursion::Term& term : ar_.terms()) io.require(term.lag > 0 && term.lag <= size_);
        if (io.loading()) gain_.resize(size_ + 1);
    }

private:
    double* row(std::size_t i) noexcept { return &covariance_[i * (size_ + 1)]; }

    [[nodiscard]] double entry(std::size_t i, std::size_t j) const noexcept {
        return covariance_[std::min(i, j) * (size_ + 1) + std::max(i, j)];
    }

    /// Turns the weights of the state in one forecast into those in the forecast a step later.
    void advance(std::span<double> loading) const noexcept {
        const double last = loading.back();
        std::shift_right(loading.begin(), loading.end(), 1);
        loading[0] = 0;
        for (const auto& [lag, weight] : ar_.terms()) loading[size_ - lag] += weight * last;
    }

    /// Returns xᵀ P x.
    [[nodiscard]] double quadratic_form(std::span<const double> x) const noexcept {
        double sum = 0;
        for (std::size_t i = 0; i < size_; ++i) {
            if (x[i] != 0)
                sum += x[i] * (2 * dot(&covariance_[i * (size_ + 2)], &x[i], size_ - i) - entry(i, i) * x[i]);
        }
        return sum;
    }

    Recursion ar_;
    std::size_t size_ = 0;
    std::vector<double> response_;    ///< ψ.
    std::vector<double> state_;       ///< a, with room for the entry at index r.
    std::vector<double> covariance_;  ///< P, row by row, with room for row and column r.
    std::vector<double> gain_;        ///< Scratch space for the first row of P.
};

}  // namespace loadcast::detail
