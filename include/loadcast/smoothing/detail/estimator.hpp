#pragma once

/// @file
/// Estimates the parameters and the starting state of one exponential smoothing model by maximum likelihood (Hyndman et
/// al., 2008, chapter 5).
///
/// With normal errors, that is the same as minimising a sum of squares:
///
///     additive errors:        Σ (y[t] − ŷ[t])²
///     multiplicative errors:  G² Σ (y[t] / ŷ[t] − 1)²
///
/// Here y[t] is a reading, ŷ[t] its one-step forecast, and G the geometric mean of those forecasts.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/numeric/detail/optimiser.hpp>
#include <loadcast/smoothing/detail/rule.hpp>

namespace loadcast::detail {

/// Throws if the user has fixed the setting `name` at a value outside [0, 1].
inline void require_smoothing_parameter(const char* name, const std::optional<double>& given) {
    const double value = given.value_or(0);
    require(value >= 0 && value <= 1, "the smoothing parameter ", name, " must lie in [0, 1], but is ", value,
            "; give a value in that range, or leave it out to have it estimated");
}

/// The parameters that the user has fixed. The others are estimated.
struct GivenParameters {
    std::optional<double> alpha, beta, gamma, phi;

    void check() const {
        require_smoothing_parameter("alpha", alpha);
        require_smoothing_parameter("beta", beta);
        require_smoothing_parameter("gamma", gamma);
        require_smoothing_parameter("phi", phi);
    }
};

/// The readings to be smoothed, and the phase (position in the period) of each.
struct SmoothingData {
    std::span<const double> y;
    std::span<const std::size_t> phases;
};

/// What `SmoothingEstimator` found.
struct SmoothingEstimate {
    SmoothingRule rule;
    SmoothingState start;
    Likelihood likelihood;
    double variance;  ///< The squared errors over the degrees of freedom that remain, or NaN if none remain.
    bool converged;
};

/// Maximises the likelihood of one form over its free parameters and, if asked, over its starting state.
///
/// The bounds are those of R's `ets`: α, β and γ are at least 0.0001, α is at most 0.9999, β ≤ α, γ ≤ 1 − α, and φ lies
/// from 0.8 to 0.98. In the classical form, β and γ may go up to 1.
///
/// The optimiser needs fixed bounds, so a point of the search holds each free parameter as a fraction of its range, in
/// the order α, β, γ, φ. The shifts of the starting level, slope and seasonal indices from their first guess follow.
template <class Real = double>
class SmoothingEstimator {
public:
    SmoothingEstimator(const SmoothingRule& form, const GivenParameters& given, SmoothingData data,
                       SmoothingState start, bool fit_start)
        : form_(form), given_(given), data_(data), start_(std::move(start)), fits_start_(fit_start) {
        const auto n = static_cast<double>(data.y.size());
        const auto m = static_cast<double>(form.period);
        fits_season_ = fit_start && form.period > 1 && n * m * m < max_season_search_cost;
        const Moments moments = moments_of(data.y);
        unit_ = std::sqrt(moments.variance() + min_relative_variance * moments.mean() * moments.mean());
        readings_ = static_cast<std::size_t>(moments.weight());
        mean_ = moments.mean();
        double least = mean_;
        for (const double value : data.y) least = value > 0 && value < least ? value : least;
        const double digits = mean_ > 0 ? std::log10(mean_ / least) : 0;
        run_length_ = static_cast<std::size_t>(std::fmax(1, max_product_digits / (digits + spare_digits)));
        min_beta_ = min_smoothing * std::min(1.0, std::pow(long_period / m, 2));
    }

    /// Returns the best estimate, or nothing if no admissible parameters were found. A search stops when a step
    /// promises to lower the sum of squares by less than the share `tolerance`.
    [[nodiscard]] std::optional<SmoothingEstimate> run(double tolerance) const {
        Scratch scratch{start_, std::vector<Quad>(start_.season.size())};
        SquaresProblem problem{.residuals = {}, .count = data_.y.size()};
        problem.residuals_in_lanes = [&](LanePoints points, std::span<Quad> errors) {
            return filter(points, scratch, errors);
        };
        problem.tolerance = tolerance;
        std::optional<Minimum> best;
        const auto search_from = [&](const std::vector<double>& start) {
            problem.start = start;
            Minimum found = minimise<Real>(problem);
            if (!best || found.sum < best->sum) best = std::move(found);
            problem.sum_to_beat = best->sum;
        };
        for (const std::vector<double>& start : promising_starts(problem)) search_from(start);
        if (!best) return std::nullopt;
        // The likelihood tends to have a peak at each bound of φ, so the search is repeated from the further bound.
        if (const bool phi_is_free = free_parameters().back(); phi_is_free) {
            std::vector<double> start = best->point;
            double& damping = start[to_size(std::ranges::count(free_parameters(), true)) - 1];
            damping = damping < 0.5 ? 1 : 0;
            search_from(start);
        }

        std::vector<Quad> errors(data_.y.size());
        filter({&best->point, 1}, scratch, errors);
        SmoothingState state = start_;
        const SmoothingRule rule = unpack(best->point, state);
        const std::size_t estimated = best->point.size() + (fits_start_ && !fits_season_ ? form_.period - 1 : 0);
        const double squares = SquaresProblem::sums_of_squares(errors, {1})[0];
        const double variance =
            readings_ > estimated ? squares / static_cast<double>(readings_ - estimated) : missing<>;
        return SmoothingEstimate{
            rule, std::move(state), {best->sum, readings_, estimated + 1}, variance, best->converged};
    }

private:
    // These three are the bounds of `ets` in R's forecast package.
    static constexpr double min_smoothing = 1e-4;
    static constexpr double min_phi = 0.8;
    static constexpr double max_phi = 0.98;

    // The other constants are judgements.

    /// The seasonal indices are searched only while readings × period² stays below this. The cost of an iteration grows
    /// with that product, and beyond the limit a fit would take seconds.
    static constexpr double max_season_search_cost = 1e7;
    /// A long season is stable only under a very slow trend. Beyond this period, the lower bound of β falls with the
    /// square of the period.
    static constexpr double long_period = 24;
    /// This share of the squared mean is added to the variance, so that `unit_` is not 0 for a constant load.
    static constexpr double min_relative_variance = 1e-6;
    /// The starting slope moves in units this many times smaller than those of the level, since its effect adds up.
    static constexpr double slope_unit_divisor = 10;
    /// A product of forecasts may span this many decimal digits, which `LogMean` can take. Each forecast is allowed the
    /// spare digits beyond the range of the readings.
    static constexpr double max_product_digits = 200;
    static constexpr double spare_digits = 8;

    /// Which of α, β, γ and φ are estimated: those that the form has and that the user has not fixed.
    [[nodiscard]] std::array<bool, 4> free_parameters() const noexcept {
        return {!given_.alpha, form_.trend != Trend::none && !given_.beta, form_.period > 1 && !given_.gamma,
                form_.trend == Trend::damped && !given_.phi};
    }

    [[nodiscard]] bool has_free_parameters() const noexcept { return std::ranges::count(free_parameters(), true) > 0; }

    /// Sets the bounds of `problem`, and returns up to two points from which to search. The likelihood often has
    /// several peaks, so these are the best points of a coarse grid for a low α and for a high α.
    std::vector<std::vector<double>> promising_starts(SquaresProblem& problem) const {
        const std::size_t parameters = to_size(std::ranges::count(free_parameters(), true));
        const std::size_t states =
            fits_start_ ? (form_.trend == Trend::none ? 1 : 2) + (fits_season_ ? form_.period - 1 : 0) : 0;
        for (std::size_t i = 0; i < parameters + states; ++i)
            problem.add(0, i < parameters ? 0 : -HUGE_VAL, i < parameters ? 1 : HUGE_VAL);

        // The grid is in fractions of each parameter's range. Its points are a judgement.
        constexpr std::array low_alphas{0.1, 0.35};
        constexpr std::array high_alphas{0.7, 0.95};
        constexpr std::array betas{0.0, 0.03, 0.6};
        constexpr std::array gammas{0.01, 0.2, 0.7};
        constexpr double middle_phi = 0.5;

        std::vector<std::vector<double>> starts;
        for (const auto& alphas : {low_alphas, high_alphas}) {
            std::vector<std::vector<double>> grid;
            for (std::size_t cell = 0; cell < alphas.size() * betas.size() * gammas.size(); ++cell) {
                const std::size_t row = cell / alphas.size();
                const std::array all{alphas[cell % alphas.size()], betas[row % betas.size()],
                                     gammas[row / betas.size()], middle_phi};
                std::vector<double> point;
                for (std::size_t i = 0; i < all.size(); ++i) {
                    if (free_parameters()[i]) point.push_back(all[i]);
                }
                point.resize(parameters + states);
                if (std::ranges::count(grid, point) == 0) grid.push_back(std::move(point));
            }
            const std::vector<double> sums = problem.sums_at(grid);
            const std::size_t best = to_size(std::ranges::min_element(sums) - sums.begin());
            if (sums[best] < HUGE_VAL && std::ranges::count(starts, grid[best]) == 0) starts.push_back(grid[best]);
        }
        return starts;
    }

    /// Returns the parameters at a point of the search, and writes its starting state to `state`. The last seasonal
    /// index moves against the others, so that their sum stays the same.
    SmoothingRule unpack(std::span<const double> point, SmoothingState& state) const {
        auto next = point.begin();
        const auto take = [&](const std::optional<double>& given, double low, double high) {
            return given ? *given : std::lerp(low, std::max(low, high), *next++);
        };
        SmoothingRule rule = form_;
        const bool tied = !rule.classical;  // Whether β ≤ α and γ ≤ 1 − α must hold.
        rule.alpha = take(given_.alpha, std::max(min_smoothing, tied ? given_.beta.value_or(0) : 0),
                          1 - std::max(min_smoothing, tied ? given_.gamma.value_or(0) : 0));
        if (rule.trend != Trend::none) rule.beta = take(given_.beta, min_beta_, tied ? rule.alpha : 1);
        if (rule.period > 1) rule.gamma = take(given_.gamma, min_smoothing, tied ? 1 - rule.alpha : 1);
        if (rule.trend == Trend::damped) rule.phi = take(given_.phi, min_phi, max_phi);

        state = start_;
        if (fits_start_) state.level += unit_ * *next++;
        if (fits_start_ && rule.trend != Trend::none) state.trend += unit_ / slope_unit_divisor * *next++;
        double last = state.season.back();
        for (std::size_t phase = 0; fits_season_ && phase + 1 < rule.period; ++phase) {
            const double shift = (rule.multiplies() ? 1 : unit_) * *next++;
            state.season[phase] += shift;
            last -= shift;
        }
        state.season.back() = last;
        return rule;
    }

    /// What one search keeps between its passes.
    struct Scratch {
        SmoothingState state;
        std::vector<Quad> season;
        /// The parameters whose stability was tested last, and the result. Most points differ only in their states.
        std::array<double, 4> tested{missing<>};
        bool stable = true;
    };

    /// Runs the model at each point over the readings, and writes its one-step errors, with 0 for a missing reading.
    /// Multiplicative errors are relative. Returns the factor that makes them the likelihood's residuals: G or 1. That
    /// is NaN if the model is not stable, or if it is multiplicative and forecasts a load that is not positive.
    Quad filter(LanePoints points, Scratch& scratch, std::span<Quad> errors) const {
        SmoothingRule::Gains<Quad> gains{};
        Quad levels{}, slopes{}, factors{};
        SmoothingRule rule;
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            if (lane < points.size()) rule = unpack(points[lane], scratch.state);
            if (const std::array now{rule.alpha, rule.beta, rule.gamma, rule.phi};
                has_free_parameters() && std::exchange(scratch.tested, now) != now)
                scratch.stable = rule.stable();
            factors[lane] = scratch.stable ? 1 : missing<>;
            gains.alpha[lane] = rule.alpha, gains.trend[lane] = rule.trend_gain();
            gains.gamma[lane] = rule.gamma, gains.phi[lane] = rule.phi;
            levels[lane] = scratch.state.level, slopes[lane] = scratch.state.trend;
            for (std::size_t i = 0; i < scratch.season.size(); ++i) scratch.season[i][lane] = scratch.state.season[i];
        }

        if (std::ranges::count(factors.lane, 1) == 0) return factors;

        LogMean log_shares[lane_count];
        in_lanes([&, season = scratch.season.data()]<class V>() {
            const auto smooth_as = [&](Noise noise, Seasonality kind, bool classical) {
                const SmoothingRule form{noise, rule.trend, kind, rule.period, classical};
                smooth<V>(form, gains, levels, slopes, season, errors, log_shares);
            };
            // The forms that an automatic choice tries get loops of their own, with fewer branches and divisions.
            if (rule.classical || (rule.noise == Noise::additive && rule.multiplies())) {
                smooth_as(rule.noise, rule.season, rule.classical);
            } else if (rule.noise == Noise::additive) {
                smooth_as(Noise::additive, Seasonality::additive, false);
            } else if (rule.multiplies()) {
                smooth_as(Noise::multiplicative, Seasonality::multiplicative, false);
            } else {
                smooth_as(Noise::multiplicative, Seasonality::additive, false);
            }
        });
        for (std::size_t lane = 0; lane < lane_count; ++lane)
            factors[lane] *= (rule.noise == Noise::multiplicative ? mean_ : 1) * std::exp(log_shares[lane].mean());
        return factors;
    }

    /// The loop of `filter`. With relative errors, `log_shares` takes each forecast as a share of the mean. Its mean
    /// becomes NaN if a forecast must be positive and is not.
    template <class V>
    LOADCAST_DETAIL_ALWAYS_INLINE void smooth(const SmoothingRule& form, const SmoothingRule::Gains<Quad>& gains,
                                              V level, V slope, Quad* season, std::span<Quad> errors,
                                              LogMean* log_shares) const noexcept {
        const SmoothingRule::Gains<V> own{gains.alpha, gains.trend, gains.gamma, gains.phi};
        const bool relative = form.noise == Noise::multiplicative;
        const bool positive = relative || form.multiplies();
        const SmoothingData data = data_;
        const V per_mean = 1 / mean_;
        for (std::size_t t = 0; t < errors.size();) {
            V shares = 1;
            std::size_t count = 0;
            for (const std::size_t end = positive ? std::min(t + run_length_, errors.size()) : errors.size(); t < end;
                 ++t) {
                const double value = data.y[t];
                Quad& phase = season[data.phases[t]];
                V index = phase;
                const auto [expected, relative_error] = form.step_with(own, value, level, slope, index);
                if (std::isnan(value)) {
                    errors[t] = {};
                    continue;
                }
                if (form.period > 1) index.store(phase);
                (relative ? relative_error : V{value} - expected).store(errors[t]);
                if (positive) shares *= if_positive(expected, relative ? expected * per_mean : V{1});
                ++count;
            }
            Quad products;
            shares.store(products);
            for (std::size_t lane = 0; lane < lane_count; ++lane) log_shares[lane].add_product(products[lane], count);
        }
    }

    SmoothingRule form_;
    GivenParameters given_;
    SmoothingData data_;
    SmoothingState start_;
    bool fits_start_;
    bool fits_season_;
    double unit_;  ///< The scale on which the search moves the starting state: about the load's standard deviation.
    double min_beta_;
    std::size_t readings_;
    double mean_;  ///< The mean of the readings.
    /// G is found from products of this many forecasts, each as a share of the mean. The further the readings fall
    /// below their mean, the shorter a product must be.
    std::size_t run_length_;
};

}  // namespace loadcast::detail
