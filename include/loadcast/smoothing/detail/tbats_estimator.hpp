#pragma once

/// @file
/// Maximum likelihood estimation of one form of TBATS. The comment on `Tbats` gives the equations and their symbols.
///
/// The load is divided by its geometric mean, which makes the Jacobian of the Box-Cox transform 1 for every λ. The
/// likelihood is then a plain sum of squared errors. Two steps lower it in turn: a regression for the seed states, and
/// the optimiser for the few other parameters. The seeds depend strongly on λ alone, so while the optimiser moves λ,
/// they follow along their derivative.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/optimiser.hpp>
#include <loadcast/numeric/detail/polynomial.hpp>
#include <loadcast/prepare/detail/box_cox.hpp>
#include <loadcast/smoothing/detail/tbats_seeds.hpp>
#include <loadcast/smoothing/detail/tbats_stability.hpp>
#include <loadcast/smoothing/state.hpp>

namespace loadcast::detail {

/// A form of TBATS with values for its parameters, in the terms in which bounds keep them admissible.
template <class Real>
struct TbatsEstimate {
    bool box_cox = false;
    Trend trend = Trend::none;
    std::vector<Real> angles{};       ///< ω of every harmonic, period after period.
    std::vector<std::size_t> ends{};  ///< For each period, where its harmonics end in `angles`.

    Real lambda = 1;
    Real alpha = 0;
    Real pull = 0;  ///< β + α (1 − φ) / φ. A stable model has none below 0, although its β may be.
    Real phi = 0;
    std::vector<Real> edges{};  ///< The two arguments of `StableDirections::gains` for each period.
    std::vector<Real> ar{};     ///< The partial autocorrelations of the autoregression.
    std::vector<Real> ma{};     ///< The same for the moving average.

    std::vector<Real> seeds{};        ///< The starting level, trend and seasons. The ARMA states start at 0.
    std::vector<Real> seed_slopes{};  ///< Their derivatives with respect to λ.
    Real squares = HUGE_VAL;          ///< The sum of the squared errors.
    bool converged = true;

    /// Where the harmonics of a period start in `angles`. A period without any is not part of the model.
    [[nodiscard]] std::size_t first(std::size_t period) const noexcept { return period == 0 ? 0 : ends[period - 1]; }

    /// The number of parameters and seed states, as the paper counts them for the AIC.
    [[nodiscard]] std::size_t parameters() const noexcept {
        const std::size_t of_trend = trend == Trend::none ? 0 : trend == Trend::additive ? 2 : 3;
        std::size_t periods = 0;
        for (std::size_t i = 0; i < ends.size(); ++i) periods += first(i) < ends[i] ? 1U : 0U;
        return (box_cox ? 1 : 0) + 2 + of_trend + 2 * (periods + angles.size() + ar.size() + ma.size());
    }

    /// γ₁ + iγ₂ of one period. `smoothing` needs only its α, β and φ.
    [[nodiscard]] LOADCAST_DETAIL_COLD std::complex<Real> gains(const TbatsRule& smoothing, std::size_t period) const {
        if (edges[2 * period] + edges[2 * period + 1] == 0) return {};
        StableDirections<Real> directions;
        for (std::size_t j = first(period); j < ends[period]; ++j) directions.add(smoothing, angles[j]);
        return directions.gains(edges[2 * period], edges[2 * period + 1]);
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD TbatsRule rule() const {
        TbatsRule made{alpha, trend == Trend::none ? 0 : pull - alpha * (1 - phi) / phi, phi, from_partials(ar),
                       from_partials(ma)};
        for (Real& weight : made.ma) weight = -weight;
        std::vector<TbatsRule::Harmonic> harmonics(angles.size());
        for (std::size_t period = 0, j = 0; period < ends.size(); ++period) {
            const std::complex<Real> gamma = gains(made, period);
            for (; j < ends[period]; ++j) harmonics[j] = {angles[j], gamma.real(), gamma.imag()};
        }
        made.set_harmonics(harmonics);
        return made;
    }

    /// Whether the seasons leave the model stable. Fixed seasons always do.
    [[nodiscard]] LOADCAST_DETAIL_COLD bool stable() const { return dot(edges, edges) == 0 || is_stable<Real>(rule()); }
};

/// Improves estimates on one series. It is a template only so that it is compiled just where it is used.
template <class Real>
class TbatsEstimator {
public:
    using Estimate = TbatsEstimate<Real>;
    using Vec = std::vector<Real>;

    /// `load` is in units of about 1, and may have gaps. Errors whose squares sum to `floor` count as none.
    TbatsEstimator(Vec load, Real floor) : load_(std::move(load)), floor_(floor) {}

    /// The transformed load. At λ = 1 it is the load less 1, whatever its sign.
    LOADCAST_DETAIL_COLD const Vec& transformed(Real lambda) {
        if (lambda == std::exchange(lambda_, lambda)) return transformed_;
        transformed_ = load_;
        for (Real& value : transformed_) value = lambda == 1 ? value - 1 : BoxCox::curve(value, lambda);
        return transformed_;
    }

    /// Improves the seeds, and returns the regression that did so.
    LOADCAST_DETAIL_COLD SeedRegression<Real> fit_seeds(Estimate& estimate) {
        const TbatsRule rule = estimate.rule();
        SmallMatrix errors{2, load_.size()};
        if (estimate.box_cox) {
            constexpr Real step = 1e-5;
            Vec slopes = transformed(estimate.lambda + step);
            add_scaled(slopes, -1, transformed(estimate.lambda));
            scale(slopes, 1 / step);
            run(rule, estimate.seed_slopes, slopes, errors[1]);
        }
        estimate.squares = run(rule, estimate.seeds, transformed(estimate.lambda), errors[0]);
        SeedRegression<Real> regression{rule, errors};
        if (estimate.box_cox) regression.improve(1, estimate.seed_slopes);
        Vec seeds = estimate.seeds;
        regression.improve(0, seeds);
        if (const Real squares = run(rule, seeds, transformed_, errors[0]); squares < estimate.squares) {
            estimate.squares = squares;
            estimate.seeds.swap(seeds);
        }
        return regression;
    }

    /// Improves the parameters other than the seeds. γ₁ and γ₂ are among them only if `with_gammas` is set.
    LOADCAST_DETAIL_COLD void fit_parameters(Estimate& estimate, bool with_gammas) {
        if (estimate.squares <= floor_) return;
        Estimate trial = estimate;
        SquaresProblem problem{.residuals = {},
                               .count = load_.size(),
                               .tolerance = std::max(min_tolerance, aic_tolerance / static_cast<Real>(load_.size()))};
        std::vector<Real*> places(4 + trial.edges.size() + trial.ar.size() + trial.ma.size());
        const auto add = [&](Real& value, Real least, Real most) {
            places[problem.start.size()] = &value;
            problem.add(value, least, most);
        };
        if (trial.box_cox) add(trial.lambda, 0, 1);
        add(trial.alpha, std::min(max_alpha_floor, level_memories / static_cast<Real>(load_.size())), max_alpha);
        if (trial.trend != Trend::none) add(trial.pull, 0, max_pull);
        if (trial.trend == Trend::damped) add(trial.phi, min_phi, max_phi);
        for (std::size_t i = 0; with_gammas && i < trial.edges.size(); ++i) add(trial.edges[i], 0, max_edge);
        for (Real& partial : trial.ar) add(partial, -max_partial, max_partial);
        for (Real& partial : trial.ma) add(partial, -max_partial, max_partial);

        problem.residuals = [&](std::span<const double> point, std::span<double> errors) {
            for (std::size_t i = 0; i < point.size(); ++i) *places[i] = point[i];
            trial.seeds = estimate.seeds;
            add_scaled(trial.seeds, trial.lambda - estimate.lambda, estimate.seed_slopes);
            const TbatsRule rule = trial.rule();
            // With a pull of at least 0, this is all that the level and the trend need to be stable.
            if (rule.phi * rule.beta >= (1 + rule.phi) * (2 - rule.alpha)) return false;
            trial.squares = run(rule, trial.seeds, transformed(trial.lambda), errors);
            return true;
        };
        const Minimum found = minimise<Real>(problem);
        Vec errors(load_.size());
        if (!problem.residuals(found.point, errors)) return;
        trial.converged = found.converged;
        // The bounds ensure stability only for small γ, so a larger one may have to be drawn in.
        for (int attempt = 0; !trial.stable(); ++attempt) {
            if (attempt == max_halvings) return;
            scale(trial.edges, 0.5);
            trial.squares = run(trial.rule(), trial.seeds, transformed_, errors);
        }
        if (trial.squares < estimate.squares) estimate = trial;
    }

private:
    // The range of φ is the usual one of damped trends. The other constants are judgements.

    /// The optimiser stops when a step promises to lower the AIC by less than this.
    static constexpr Real aic_tolerance = 0.02;
    /// On a long history it stops sooner, at this share of the squared errors.
    static constexpr Real min_tolerance = 3e-5;
    /// The likelihood often favours a level that never moves from its fitted seed, and so could not follow a lasting
    /// change. So the history must span this many time constants 1 / α, as far as an α of `max_alpha_floor` does that.
    static constexpr Real level_memories = 5;
    static constexpr Real max_alpha_floor = 0.05;
    static constexpr Real max_alpha = 1.99;  ///< From 2 on, the level is unstable.
    static constexpr Real max_pull = 2;
    static constexpr Real min_phi = 0.8;
    static constexpr Real max_phi = 0.98;
    static constexpr Real max_edge = 1;
    static constexpr Real max_partial = 0.995;
    static constexpr int max_halvings = 8;

    /// Writes the errors of a model on `values`, and returns the sum of their squares.
    LOADCAST_DETAIL_NOINLINE static Real run(const TbatsRule& rule, const Vec& seeds, const Vec& values,
                                             std::span<Real> errors) {
        Vec x(rule.size());
        std::ranges::copy(seeds, x.begin());
        rule.filter(x.data(), values, errors.data());
        return dot(errors, errors);
    }

    Vec load_;
    Real floor_;
    Vec transformed_;
    Real lambda_ = missing<>;  ///< The λ of `transformed_`.
};

}  // namespace loadcast::detail
