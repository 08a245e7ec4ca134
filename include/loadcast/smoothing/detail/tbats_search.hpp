#pragma once

/// @file
/// Chooses the form of a TBATS model by its AIC, in three stages that each start from the estimates of the last.
///
/// 1. One model is fitted with every harmonic that may be used, and with fixed seasons. Harmonics are nearly
///    orthogonal, so that fit tells what each is worth, and gives their numbers without a fit for each number.
/// 2. The fixed seasons are subtracted. The trend and the ARMA orders are chosen on what is left, where a fit is cheap.
/// 3. The whole model is fitted with seasons that may change. It is compared with one without ARMA errors, with one
///    that starts from quickly changing seasons, and with itself without the transform.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/smoothing/detail/tbats_estimator.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast::detail {

/// The forms among which to choose. The settings of `Tbats` explain the members.
struct TbatsChoices {
    std::span<const double> periods;  ///< In steps, ascending.
    std::span<const std::size_t> harmonics;
    std::optional<bool> box_cox;  ///< It must be false unless all load is positive.
    std::optional<Trend> trend;
    bool arma;
    bool undamped;  ///< Whether the search may choose a trend that is not damped.
};

/// The steps from one form to a neighbour.
enum class TbatsMove { more_ar, more_ma, damped_trend, linear_trend, no_trend, less_ar, less_ma, count };

/// One search on one series. It is a template only so that it is compiled just where it is used.
template <class Real>
class TbatsSearch {
public:
    using Estimate = TbatsEstimate<Real>;
    using Vec = std::vector<Real>;

    /// `load` is in units of its geometric mean if it may be transformed, and otherwise in units of about 1.
    TbatsSearch(const Vec& load, const TbatsChoices& choices)
        : load_(load),
          choices_(choices),
          readings_(static_cast<std::size_t>(moments_of(load).weight())),
          floor_(std::max(rounding_squares(load), rounding_squares(Vec(readings_, 1)))),
          estimator_(load, floor_) {}

    LOADCAST_DETAIL_COLD Estimate run(const Execution& execution) {
        // The stages take about equal shares of the time.
        execution.report(0);
        Estimate fixed = choose_harmonics();
        execution.report(1.0 / 3);
        Estimate plain;
        Estimate best = choose_dynamics(fixed, plain);
        execution.report(2.0 / 3);
        finish(best, fixed);
        if (!best.ar.empty() || !best.ma.empty()) {
            finish(plain, fixed);
            keep_better(best, plain);
        }
        try_changing_seasons(best, fixed);
        if (best.box_cox && !choices_.box_cox) {
            Estimate untransformed = best;
            untransformed.box_cox = false;
            add_scaled(untransformed.seeds, 1 - std::exchange(untransformed.lambda, 1), best.seed_slopes);
            polish(untransformed);
            keep_better(best, untransformed);
        }
        execution.report(1);
        return best;
    }

    /// The likelihood of an estimate, for load that was divided by `unit`. The variance counts as a parameter.
    [[nodiscard]] Likelihood likelihood(const Estimate& estimate, Real unit = 1) const noexcept {
        return {std::max(estimate.squares, floor_) * unit * unit, readings_, estimate.parameters() + 1};
    }

private:
    // These constants are judgements.

    /// The search gives a period at most this many harmonics. For a week, they resolve cycles of four hours.
    static constexpr std::size_t max_harmonics = 42;
    /// Each harmonic that the search may choose needs this many readings.
    static constexpr std::size_t readings_per_harmonic = 6;
    /// A form is tried only if it has this many readings for each parameter of its level, trend and errors.
    static constexpr std::size_t readings_per_parameter = 3;
    static constexpr std::size_t max_order = 5;  ///< Of the autoregression, and of the moving average.
    /// A form must lower the AIC by this much to replace another, so that rounding does not decide a tie.
    static constexpr Real min_gain = 1e-3;
    /// The seeds and the other parameters are fitted in turn until a round lowers the AIC by less than this.
    static constexpr Real min_round_gain = 0.5;
    static constexpr int max_rounds = 10;
    // Either the level or the autoregression can follow a run of errors, so the search starts once near each.
    static constexpr Real fast_alpha = 0.8;
    static constexpr Real slow_alpha = 0.02;
    static constexpr Real slow_partial = 0.8;
    static constexpr Real first_phi = 0.9;
    static constexpr Real first_edge = 0.2;  ///< Shared among the harmonics, when the seasons start by learning.

    [[nodiscard]] Real aic(const Estimate& estimate) const noexcept { return likelihood(estimate).aic(); }

    LOADCAST_DETAIL_COLD bool keep_better(Estimate& best, const Estimate& other) const {
        if (!(aic(other) < aic(best) - min_gain)) return false;
        best = other;
        return true;
    }

    /// Whether the j-th harmonic of a period is also a harmonic of a shorter period.
    [[nodiscard]] bool is_shared(std::size_t period, std::size_t j) const noexcept {
        constexpr Real rounding = 1e-9;
        for (std::size_t shorter = 0; shorter < period; ++shorter) {
            const Real order = static_cast<Real>(j) * choices_.periods[shorter] / choices_.periods[period];
            if (std::abs(order - std::round(order)) < rounding) return true;
        }
        return false;
    }

    /// The model of the first stage, before it is fitted.
    [[nodiscard]] LOADCAST_DETAIL_COLD Estimate widest_model() const {
        Estimate all{.box_cox = choices_.box_cox.value_or(true), .alpha = slow_alpha};
        const std::size_t periods = choices_.periods.size();
        for (std::size_t i = 0; i < periods; ++i) {
            const auto possible = static_cast<std::size_t>(choices_.periods[i] / 2);
            const std::size_t affordable = std::max<std::size_t>(1, readings_ / (readings_per_harmonic * periods));
            const std::size_t count = choices_.harmonics.empty()
                                          ? std::min(std::min(possible, affordable), max_harmonics)
                                          : choices_.harmonics[i];
            for (std::size_t j = 1; j <= count; ++j) {
                if (!is_shared(i, j))
                    all.angles.push_back(2 * std::numbers::pi * static_cast<Real>(j) / choices_.periods[i]);
            }
            all.ends.push_back(all.angles.size());
        }
        all.edges = Vec(2 * periods);
        all.ar = {slow_partial, 0};
        all.seeds = all.seed_slopes = Vec(2 + 2 * all.angles.size());
        return all;
    }

    /// The first stage. Without a harmonic, the squared errors grow by its squared seeds times their weights.
    LOADCAST_DETAIL_COLD Estimate choose_harmonics() {
        Estimate all = widest_model();
        // With gaps, the regression needs a start that is close, which it gets from the interpolated load.
        const Real cycle = choices_.periods.empty() ? 1 : choices_.periods[0];
        TbatsEstimator<Real>{interpolated(load_, static_cast<std::size_t>(std::round(cycle))), floor_}.fit_seeds(all);
        if (readings_ < load_.size()) estimator_.fit_seeds(all);
        estimator_.fit_parameters(all, false);
        const SeedRegression<Real> regression = estimator_.fit_seeds(all);
        if (!choices_.harmonics.empty()) return all;

        Estimate chosen = all;
        const std::size_t count = all.angles.size();
        const auto worth = [&](std::size_t seed) { return regression.weight(seed) * std::pow(all.seeds[seed], 2); };
        // Going backwards leaves the places of the earlier harmonics as they are.
        for (std::size_t period = all.ends.size(); period-- > 0;) {
            Estimate fewer = chosen;
            for (std::size_t j = all.ends[period]; j-- > all.first(period);) {
                fewer.squares += worth(2 + j) + worth(2 + count + j);
                for (Vec* values : {&fewer.seeds, &fewer.seed_slopes}) {
                    values->erase(values->begin() + to_signed(2 + fewer.angles.size() + j));
                    values->erase(values->begin() + to_signed(2 + j));
                }
                fewer.angles.erase(fewer.angles.begin() + to_signed(j));
                for (std::size_t later = period; later < all.ends.size(); ++later) --fewer.ends[later];
                keep_better(chosen, fewer);
            }
        }
        return chosen;
    }

    /// Gives an estimate another kind of trend, which starts with a β of 0.
    static void set_trend(Estimate& estimate, Trend trend) noexcept {
        estimate.trend = trend;
        estimate.phi = trend == Trend::none ? 0 : trend == Trend::additive ? 1 : first_phi;
        estimate.pull = trend == Trend::damped ? estimate.alpha * (1 - first_phi) / first_phi : 0;
        estimate.seeds[1] = 0;
    }

    /// Makes a move, and returns whether that gave another form that may be tried.
    LOADCAST_DETAIL_COLD bool make(TbatsMove move, Estimate& estimate, bool arma) const {
        using enum TbatsMove;
        Vec& partials = move == more_ar || move == less_ar ? estimate.ar : estimate.ma;
        if (move == more_ar || move == more_ma) {
            if (!arma || partials.size() == max_order) return false;
            partials.push_back(0);
        } else if (move == less_ar || move == less_ma) {
            if (partials.empty()) return false;
            partials.pop_back();
        } else {
            const Trend trend = move == no_trend ? Trend::none : move == linear_trend ? Trend::additive : Trend::damped;
            if (choices_.trend || trend == estimate.trend || (move == linear_trend && !choices_.undamped)) return false;
            set_trend(estimate, trend);
        }
        return readings_per_parameter * estimate.parameters() <= readings_;
    }

    LOADCAST_DETAIL_COLD static void fit(TbatsEstimator<Real>& estimator, Estimate& estimate) {
        estimator.fit_seeds(estimate);
        estimator.fit_parameters(estimate, false);
    }

    /// Tries the moves in turn, and keeps each that lowers the AIC, until none does.
    LOADCAST_DETAIL_COLD void climb(TbatsEstimator<Real>& estimator, Estimate& best, bool arma) const {
        constexpr int moves = static_cast<int>(TbatsMove::count);
        for (int move = 0, failures = 0; failures < moves; move = (move + 1) % moves) {
            Estimate trial = best;
            const bool allowed = make(static_cast<TbatsMove>(move), trial, arma);
            if (allowed) fit(estimator, trial);
            // A fit may have found nothing better than its start, and a move alone can make that unstable.
            const bool kept = allowed && aic(trial) < aic(best) && trial.stable() && keep_better(best, trial);
            failures = kept ? 0 : failures + 1;
        }
    }

    /// The second stage. It returns the best model of the adjusted load, and sets `plain` to the best without ARMA.
    LOADCAST_DETAIL_COLD Estimate choose_dynamics(const Estimate& fixed, Estimate& plain) {
        // The errors of a model that never learns are the load less its seasons. The estimator takes 1 off again.
        TbatsRule seasons{.table = fixed.rule().table};
        Vec x = fixed.seeds;
        x[0] = -1;
        Vec adjusted(load_.size());
        seasons.filter(x.data(), estimator_.transformed(fixed.lambda), adjusted.data());
        for (std::size_t t = 0; t < load_.size(); ++t) adjusted[t] = std::isnan(load_[t]) ? load_[t] : adjusted[t];
        TbatsEstimator<Real> estimator{std::move(adjusted), floor_};

        plain = {.alpha = fast_alpha, .seeds = {fixed.seeds[0], 0}, .seed_slopes = Vec(2)};
        Estimate slow = plain;
        set_trend(plain, choices_.trend.value_or(Trend::none));
        fit(estimator, plain);
        climb(estimator, plain, false);
        Estimate best = plain;
        if (!choices_.arma) return best;
        climb(estimator, best, true);

        slow.alpha = slow_alpha;
        set_trend(slow, choices_.trend.value_or(Trend::none));
        if (!make(TbatsMove::more_ar, slow, true)) return best;
        slow.ar[0] = slow_partial;
        fit(estimator, slow);
        climb(estimator, slow, true);
        keep_better(best, slow);
        return best;
    }

    /// Gives a model of the adjusted load the transform and the seasons of the first stage, and fits the whole.
    LOADCAST_DETAIL_COLD void finish(Estimate& estimate, const Estimate& fixed) {
        Estimate whole = fixed;
        whole.trend = estimate.trend;
        whole.alpha = estimate.alpha;
        whole.pull = estimate.pull;
        whole.phi = estimate.phi;
        whole.ar = estimate.ar;
        whole.ma = estimate.ma;
        std::ranges::copy(estimate.seeds, whole.seeds.begin());
        polish(whole);
        estimate = whole;
    }

    /// Fixed seasons are nearly always a local optimum, because the seeds were fitted to the whole history. So this
    /// starts once more from seasons that learn, beside a slow level, which leaves them the most room to be stable.
    LOADCAST_DETAIL_COLD void try_changing_seasons(Estimate& best, const Estimate& fixed) {
        if (fixed.angles.empty()) return;
        Estimate changing = fixed;
        changing.alpha = slow_alpha;
        set_trend(changing, choices_.trend.value_or(Trend::none));
        changing.ar = choices_.arma ? Vec{slow_partial, 0, 0} : Vec{};
        std::ranges::fill(changing.edges, first_edge / static_cast<Real>(fixed.angles.size()));
        polish(changing);
        if (!changing.stable() || !keep_better(best, changing)) return;
        climb(estimator_, best, choices_.arma);
        polish(best);
    }

    /// Fits the seeds and all other parameters in turn.
    LOADCAST_DETAIL_COLD void polish(Estimate& estimate) {
        estimator_.fit_seeds(estimate);
        for (int round = 0; round < max_rounds; ++round) {
            const Real before = aic(estimate);
            estimator_.fit_parameters(estimate, true);
            estimator_.fit_seeds(estimate);
            if (!(aic(estimate) < before - min_round_gain)) return;
        }
    }

    Vec load_;
    TbatsChoices choices_;
    std::size_t readings_;
    Real floor_;  ///< A sum of squared errors below this is only rounding.
    TbatsEstimator<Real> estimator_;
};

}  // namespace loadcast::detail
