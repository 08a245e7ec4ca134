#pragma once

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

/// The exact Kalman filter of a stationary ARMA process without gaps, in O(q) for each value.
///
/// From the stationary start, the state covariance changes by the rank-one matrix −L Lᵀ / F at each step. The filter
/// carries L, the gain K and the variance F in its place (the Chandrasekhar recursions; Mélard, 1984). It holds them
/// multiplied by the AR polynomial, which it applies to the values beforehand (Ansley, 1979). The AR terms then drop
/// out of the loop, and after p values all but the first q entries are 0.
class FastFilter {
public:
    /// `covariances` run from lag 0 to the size r of the state.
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

    /// Replaces each value by its innovation, scaled to the variance of the shocks. False if rounding has taken over.
    bool run(std::span<double> values, LogMean& variances) {
        const auto last = values.last(std::min(p_, values.size()));
        last_.assign(last.begin(), last.end());
        ar_.multiply(values);

        const std::size_t start = std::min(p_ + 1, values.size());
        step_through(values.first(start), size_, variances);
        values = values.subspan(start);
        while (!values.empty() && dot(change_.data(), change_.data(), q_) > 1e-18) {
            const std::size_t count = std::min<std::size_t>(32, values.size());
            step_through(values.first(count), q_, variances);
            values = values.subspan(count);
        }
        if (!(variance_ > 0.999)) return false;  // No forecast can beat the shocks.
        step_settled(values, variances);
        return true;
    }

    /// The expected next r values.
    [[nodiscard]] std::vector<double> state() const { return ar_.continuation(last_, std::span{state_}.first(size_)); }

    /// Their covariance, row-major, rebuilt along its diagonals from the first row. `response` is that to one shock.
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
    /// Inlined into the whole pass, its loop would run short of registers.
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
            const double pull = innovation * inverse;
            const double turn = change[0] * inverse;
            value = innovation * std::sqrt(inverse);
            logs.add(variance);
            variance -= change[0] * change[0] * inverse;
            const auto step = [=](std::size_t i, auto later, auto k, auto l) {
                set_packet(state + i, later + k * pull);
                set_packet(gain + i, k - l * turn);
                set_packet(change + i, l - k * turn);
            };
            for_each_packet(width, step, state + 1, gain, change + 1);
        }
        variance_ = variance;
        variances = logs;
    }

    /// The same once the covariance has stopped changing.
    LOADCAST_DETAIL_NOINLINE void step_settled(std::span<double> values, LogMean& variances) noexcept {
        double* const state = state_.data();
        const double* const gain = gain_.data();
        const double inverse = 1 / variance_;
        const double scale = std::sqrt(inverse);
        for (double& value : values) {
            const double innovation = value - state[0];
            const double pull = innovation * inverse;
            value = innovation * scale;
            map_elements(
                q_, state, [pull](auto later, auto k) { return later + k * pull; }, state + 1, gain);
        }
        variances.add(variance_, values.size());
    }

    Recursion ar_;
    std::size_t p_;
    std::size_t q_;
    std::size_t size_;
    double variance_;
    std::vector<double> gain_;
    std::vector<double> change_;  // This and the state end in an extra 0.
    std::vector<double> state_;
    std::vector<double> last_;
};

}  // namespace loadcast::detail
