#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/numeric/detail/optimiser.hpp>
#include <loadcast/smoothing/detail/rule.hpp>

namespace loadcast::detail {

/// The parameters that the user has fixed.
struct GivenParameters {
    std::optional<double> alpha, beta, gamma, phi;

    void check() const {
        for (const auto& value : {alpha, beta, gamma, phi}) {
            require(value.value_or(0) >= 0 && value.value_or(0) <= 1,
                    "a smoothing parameter must lie in [0, 1], but is ", value.value_or(0));
        }
    }
};

/// The readings that are smoothed, and the phase of each.
struct SmoothingData {
    std::span<const double> y;
    std::span<const std::size_t> phases;
};

struct SmoothingEstimate {
    SmoothingRule rule;
    SmoothingState start;
    Likelihood likelihood;
    double variance;  ///< Of the errors, on the degrees of freedom that the estimates leave.
    bool converged;
};

/// Maximises the likelihood of one form over its free parameters and, if asked, its starting state.
///
/// The bounds are the usual ones: α, β and γ from 0.0001; α to 0.9999; β to α and γ to 1 − α, or both to 1 in the
/// classical form; φ from 0.8 to 0.98. The search runs over each one's share of its range, which makes them a box.
template <class Real = double>
class SmoothingEstimator {
public:
    SmoothingEstimator(const SmoothingRule& form, const GivenParameters& given, SmoothingData data,
                       SmoothingState start, bool fit_start)
        : form_(form), given_(given), data_(data), start_(std::move(start)), fits_start_(fit_start) {
        const auto n = static_cast<double>(data.y.size());
        const auto m = static_cast<double>(form.period);
        fits_season_ = fit_start && form.period > 1 && n * m * m < 1e7;  // Beyond this the search would take seconds.
        const Moments moments = moments_of(data.y);
        unit_ = std::sqrt(moments.variance() + 1e-6 * moments.mean() * moments.mean());
        // A long season is stable only under a very slow trend.
        least_beta_ = least * std::min(1.0, std::pow(24 / m, 2));
    }

    /// Nothing if no admissible model was found.
    [[nodiscard]] std::optional<SmoothingEstimate> run(double tolerance) const {
        SmoothingState state = start_;
        SquaresProblem problem{[&](std::span<const double> point, std::span<double> errors) {
                                   const SmoothingRule rule = unpack(point, state);
                                   return (!searches_rule() || rule.stable()) && filter(rule, state, errors, true);
                               },
                               data_.y.size()};
        problem.tolerance = tolerance;
        std::optional<Minimum> best;
        const auto search_from = [&](const std::vector<double>& start) {
            problem.start = start;
            Minimum found = minimise<Real>(problem);
            if (!best || found.sum < best->sum) best = std::move(found);
            problem.rival = best->sum;
        };
        for (const std::vector<double>& start : promising_starts(problem)) search_from(start);
        if (!best) return std::nullopt;
        if (free()[3]) {  // The damping tends to have a peak at each of its bounds.
            std::vector<double> start = best->point;
            double& damping = start[to_size(std::ranges::count(free(), true)) - 1];
            damping = damping < 0.5 ? 1 : 0;
            search_from(start);
        }

        const SmoothingRule rule = unpack(best->point, state);
        std::vector<double> errors(data_.y.size());
        filter(rule, SmoothingState{state}, errors, false);
        const auto readings = static_cast<std::size_t>(moments_of(data_.y).weight());
        const std::size_t estimated = best->point.size() + (fits_start_ && !fits_season_ ? form_.period - 1 : 0);
        const double variance =
            readings > estimated ? dot(errors, errors) / static_cast<double>(readings - estimated) : missing<>;
        return SmoothingEstimate{
            rule, std::move(state), {best->sum, readings, estimated + 1}, variance, best->converged};
    }

private:
    static constexpr double least = 1e-4;

    [[nodiscard]] std::array<bool, 4> free() const noexcept {
        return {!given_.alpha, form_.trend != Trend::none && !given_.beta, form_.period > 1 && !given_.gamma,
                form_.trend == Trend::damped && !given_.phi};
    }

    [[nodiscard]] bool searches_rule() const noexcept { return std::ranges::count(free(), true) > 0; }

    /// The likelihood often has several peaks, so a coarse grid picks the best start for a quick and for a slow level.
    /// Also sets the problem's bounds.
    std::vector<std::vector<double>> promising_starts(SquaresProblem& problem) const {
        const std::size_t shares = to_size(std::ranges::count(free(), true));
        const std::size_t states =
            fits_start_ ? (form_.trend == Trend::none ? 1 : 2) + (fits_season_ ? form_.period - 1 : 0) : 0;
        for (std::size_t i = 0; i < shares + states; ++i)
            problem.add(0, i < shares ? 0 : -HUGE_VAL, i < shares ? 1 : HUGE_VAL);

        std::vector<double> scratch(problem.count);
        std::vector<std::vector<double>> starts;
        for (const auto& alphas : {std::array{0.1, 0.35}, std::array{0.7, 0.95}}) {
            std::vector<double> best;
            double best_sum = HUGE_VAL;
            for (std::size_t cell = 0; cell < 18; ++cell) {
                const std::array all{alphas[cell % 2], std::array{0.0, 0.03, 0.6}[cell / 2 % 3],
                                     std::array{0.01, 0.2, 0.7}[cell / 6], 0.5};
                std::vector<double> point;
                for (std::size_t i = 0; i < all.size(); ++i) {
                    if (free()[i]) point.push_back(all[i]);
                }
                point.resize(shares + states);
                if (const double sum = problem.sum_at(point, scratch); sum < best_sum)
                    std::tie(best_sum, best) = std::pair{sum, point};
            }
            if (best_sum < HUGE_VAL && std::ranges::count(starts, best) == 0) starts.push_back(best);
        }
        return starts;
    }

    SmoothingRule unpack(std::span<const double> point, SmoothingState& state) const {
        auto next = point.begin();
        const auto take = [&](const std::optional<double>& given, double low, double high) {
            return given ? *given : std::lerp(low, std::max(low, high), *next++);
        };
        SmoothingRule rule = form_;
        const bool tied = !rule.classical;
        rule.alpha = take(given_.alpha, std::max(least, tied ? given_.beta.value_or(0) : 0),
                          1 - std::max(least, tied ? given_.gamma.value_or(0) : 0));
        if (rule.trend != Trend::none) rule.beta = take(given_.beta, least_beta_, tied ? rule.alpha : 1);
        if (rule.period > 1) rule.gamma = take(given_.gamma, least, tied ? 1 - rule.alpha : 1);
        if (rule.trend == Trend::damped) rule.phi = take(given_.phi, 0.8, 0.98);

        state = start_;
        if (fits_start_) state.level += unit_ * *next++;
        if (fits_start_ && rule.trend != Trend::none) state.trend += unit_ / 10 * *next++;
        for (std::size_t phase = 0; fits_season_ && phase + 1 < rule.period; ++phase) {
            const double shift = (rule.multiplies() ? 1 : unit_) * *next++;
            state.season[phase] += shift;
            state.season.back() -= shift;
        }
        return rule;
    }

    /// Writes the errors, relative ones if the noise multiplies. `weighed` scales those by the geometric mean of the
    /// expected values, so that their sum of squares carries the whole likelihood.
    template <class State>
    bool filter(SmoothingRule rule, State&& state, std::span<double> errors, bool weighed) const noexcept {
        const bool relative = rule.noise == Noise::multiplicative;
        const bool positive = relative || rule.multiplies();
        double level = state.level;
        double slope = state.trend;
        LogMean sizes;
        for (std::size_t t = 0; t < errors.size(); ++t) {
            const double value = data_.y[t];
            const double expected = rule.step(value, level, slope, state.season[data_.phases[t]]);
            errors[t] = 0;
            if (std::isnan(value)) continue;
            if (positive && !(expected > 0)) return false;
            errors[t] = relative ? value / expected - 1 : value - expected;
            if (relative) sizes.add(expected);
        }
        if (relative && weighed) scale(errors, std::exp(sizes.mean()));
        return true;
    }

    SmoothingRule form_;
    GivenParameters given_;
    SmoothingData data_;
    SmoothingState start_;
    bool fits_start_;
    bool fits_season_;
    double unit_;
    double least_beta_;
};

}  // namespace loadcast::detail
