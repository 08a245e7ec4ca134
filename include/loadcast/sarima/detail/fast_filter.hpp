#pragma once

/// @file
/// The exact Kalman filter of a stationary ARMA(p, q) process without missing values, in O(q) for each value.
///
/// From the stationary start, the covariance of the state changes at each step by the rank-one matrix −L Lᵀ / F. The
/// filter therefore carries only vectors in place of that covariance (the Chandrasekhar recursions; Mélard, 1984):
///
///     v    = w − a[0]
///     a[i] ← a[i + 1] + K[i] v / F
///     K[i] ← K[i] − L[i + 1] L[0] / F
///     L[i] ← L[i + 1] − K[i] L[0] / F
///     F    ← F − L[0]² / F
///
/// Here w is the next value, a the state, v the innovation (the one-step error), F its variance relative to that of the
/// shocks, and K the gain before its division by F. The right-hand sides all use the old values.
///
/// The AR polynomial is applied to the values beforehand (Ansley, 1979), and a, K and L are held multiplied by it. The
/// AR terms then drop out of the loop, and after p values all but the first q entries are 0.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/optimiser.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/arma.hpp>
#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// The filter that the top of this file describes. One object serves for one run.
class FastFilter {
public:
    /// `covariances` are the autocovariances of the process from lag 0 to lag r, the size of the state.
    FastFilter(const Arima& model, const std::vector<double>& covariances)
        : ar_(model.ar),
          p_(model.ar.size() - 1),
          q_(model.ma.size() - 1),
          size_(covariances.size() - 1),
          variance_(covariances[0]),
          gain_(covariances),
          change_(covariances.begin() + 1, covariances.end()),
          state_(size_ + 1) {
        ar_.multiply(gain_);
        gain_.erase(gain_.begin());
        ar_.multiply(change_);
        change_.push_back(0);
    }

    /// Replaces each value by its standardised innovation v / √F, and adds each F to `variances`. Returns false if
    /// rounding error has made the result meaningless.
    bool run(std::span<double> values, LogMean& variances) {
        const auto last = values.last(std::min(p_, values.size()));
        last_.assign(last.begin(), last.end());
        ar_.multiply(values);

        const std::size_t start = std::min(p_ + 1, values.size());
        step_through(values.first(start), size_, variances);
        values = values.subspan(start);
        while (!values.empty() && dot(change_.data(), change_.data(), q_) > settled_change) {
            const std::size_t count = std::min(steps_between_checks, values.size());
            step_through(values.first(count), q_, variances);
            values = values.subspan(count);
        }
        if (!(variance_ > min_variance)) return false;
        step_settled(values, variances);
        return true;
    }

    /// Returns the forecasts of the next r values, with the AR polynomial taken out again.
    [[nodiscard]] std::vector<double> state() const { return ar_.continuation(last_, std::span{state_}.first(size_)); }

    /// Returns the covariance of `state()`, row by row with `stride` entries to a row. It is rebuilt along its
    /// diagonals from the first row. `response` is the impulse response of the process.
    [[nodiscard]] std::vector<double> covariance(std::span<const double> response, std::size_t stride) const {
        std::vector<double> first_row = gain_;
        first_row.insert(first_row.begin(), variance_);
        ar_.divide(first_row);
        std::vector<double> change = change_;
        ar_.divide(change);

        std::vector<double> p(stride * stride);
        for (std::size_t j = 0; j < size_; ++j) p[j] = p[j * stride] = first_row[j];
        for (std::size_t i = 1; i < size_; ++i) {
            for (std::size_t j = 1; j < size_; ++j) {
                const double step = (first_row[i] * first_row[j] - change[i - 1] * change[j - 1]) / variance_;
                p[i * stride + j] = p[(i - 1) * stride + j - 1] + step - response[i - 1] * response[j - 1];
            }
        }
        return p;
    }

private:
    /// Once L · L falls below this, further changes to F and K are lost in the rounding of a `double`.
    static constexpr double settled_change = 1e-18;
    /// How many values pass between tests of that. A test costs about as much as a step; the number is a judgement.
    static constexpr std::size_t steps_between_checks = 32;
    /// F cannot fall below 1, since no forecast can foresee the shock. A value under this limit shows a breakdown.
    static constexpr double min_variance = 0.999;

    /// Runs the recursions over `values`, on the first `width` entries of each vector. If this were inlined into the
    /// whole pass, its loop would run short of registers.
    LOADCAST_DETAIL_NOINLINE void step_through(std::span<double> values, std::size_t width,
                                               LogMean& variances) noexcept {
        double* const state = state_.data();
        double* const change = change_.data();
        double* const gain = gain_.data();
        double variance = variance_;
        LogMean logs = variances;  // Local copies stay in registers.
        for (double& value : values) {
            const double inverse = 1 / variance;
            const double innovation = value - state[0];
            const double weighted_innovation = innovation * inverse;
            const double weighted_change = change[0] * inverse;
            value = innovation * std::sqrt(inverse);
            logs.add(variance);
            variance -= change[0] * change[0] * inverse;
            const auto step = [=](std::size_t i, auto later, auto k, auto l) {
                set_packet(state + i, later + k * weighted_innovation);
                set_packet(gain + i, k - l * weighted_change);
                set_packet(change + i, l - k * weighted_change);
            };
            for_each_packet(width, step, state + 1, gain, change + 1);
        }
        variance_ = variance;
        variances = logs;
    }

    /// Runs the recursion of the state alone, once F and K have stopped changing.
    LOADCAST_DETAIL_NOINLINE void step_settled(std::span<double> values, LogMean& variances) noexcept {
        double* const state = state_.data();
        const double* const gain = gain_.data();
        const double inverse = 1 / variance_;
        const double scale = std::sqrt(inverse);
        for (double& value : values) {
            const double innovation = value - state[0];
            const double weighted_innovation = innovation * inverse;
            value = innovation * scale;
            map_elements(
                q_, state, [weighted_innovation](auto later, auto k) { return later + k * weighted_innovation; },
                state + 1, gain);
        }
        variances.add(variance_, values.size());
    }

    Recursion ar_;
    std::size_t p_;
    std::size_t q_;
    std::size_t size_;
    double variance_;             ///< F.
    std::vector<double> gain_;    ///< K.
    std::vector<double> change_;  ///< L, followed by an extra 0.
    std::vector<double> state_;   ///< a, followed by an extra 0.
    std::vector<double> last_;    ///< The last p values as they were given.
};

}  // namespace loadcast::detail
