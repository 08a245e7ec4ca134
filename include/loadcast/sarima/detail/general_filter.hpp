#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/fast_filter.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The Kalman filter of an ARIMA process itself, which can pass over gaps. A step costs O(r²).
class GeneralFilter {
public:
    /// A forecast error, and its variance in units of that of the shocks.
    struct Innovation {
        double error;
        double variance;
    };

    /// The prior variance of a starting value that is missing.
    static constexpr double vague = 1e8;

    /// Takes over from a fast filter of the differences whose state has the size `model.state_size(true)`.
    /// `past` are the last `model.lost()` values; the one at each of the places `unknown` is only a guess.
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
        for (int side = 0; side < 2; ++side) {
            for (std::size_t i = 0; i < size_; ++i) sums.divide({row(i), size_});
            for (std::size_t i = 0; i < size_; ++i) {
                for (std::size_t j = 0; j < i; ++j) std::swap(row(i)[j], row(j)[i]);
            }
        }
        for (const std::size_t place : unknown) {
            std::vector<double> unit(past.size());
            unit[place] = 1;
            const std::vector<double> effect = sums.continuation(unit, std::vector<double>(size_));
            for (std::size_t i = 0; i < size_; ++i) add_scaled(row(i), vague * effect[i], effect.data(), size_);
        }
    }

    /// Takes the next value, which may be missing. Only the upper triangle of the covariance is kept up.
    Innovation step(double value) noexcept {
        const std::size_t r = size_;
        const Innovation innovation{value - state_[0], covariance_[0]};
        state_[r] = ar_.next(&state_[r]);
        for (std::size_t i = 0; i <= r; ++i) row(i)[r] = ar_.over([&](std::size_t lag) { return entry(i, r - lag); });
        std::copy_n(row(0), r + 1, gain_.begin());

        const double inverse = std::isnan(value) ? 0 : 1 / innovation.variance;
        const double pull = std::isnan(value) ? 0 : innovation.error * inverse;
        for (std::size_t i = 0; i < r; ++i) {
            state_[i] = state_[i + 1] + gain_[i + 1] * pull;
            const auto moved = [learnt = gain_[i + 1] * inverse, shock = response_[i]](auto old, auto gain,
                                                                                       auto response) {
                return old - learnt * gain + shock * response;
            };
            map_elements(r - i, row(i) + i, moved, row(i + 1) + i + 1, &gain_[i + 1], &response_[i]);
        }
        return innovation;
    }

    /// Writes the expected values.
    void forecast(std::span<double> means) const noexcept {
        for (std::size_t h = 0; h < means.size(); ++h) means[h] = h < size_ ? state_[h] : ar_.next(&means[h]);
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t horizon) const noexcept {
        return Workspace::size_for<double>(horizon) + Workspace::size_for<double>(size_);
    }

    /// Writes the error variances: that of the state, and that of the shocks to come.
    void forecast_variances(std::span<double> variances, Workspace workspace) const noexcept {
        const auto response = workspace.take<double>(variances.size());
        const auto loading = workspace.take<double>(size_);  // The forecast as a combination of the state.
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

    void advance(std::span<double> loading) const noexcept {
        const double last = loading.back();
        std::shift_right(loading.begin(), loading.end(), 1);
        loading[0] = 0;
        for (const auto& [lag, weight] : ar_.terms()) loading[size_ - lag] += weight * last;
    }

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
    std::vector<double> response_;
    std::vector<double> state_;  // This and each side of the covariance have room for the value that follows.
    std::vector<double> covariance_;
    std::vector<double> gain_;
};

}  // namespace loadcast::detail
