#pragma once

/// @file
/// `Tbats`, exponential smoothing with several seasons, a Box-Cox transform and ARMA errors.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/smoothing/detail/decomposition_predictors.hpp>
#include <loadcast/smoothing/detail/tbats_predictor.hpp>
#include <loadcast/smoothing/detail/tbats_search.hpp>
#include <loadcast/smoothing/model.hpp>

namespace loadcast {

/// TBATS: trigonometric seasons, a Box-Cox transform, ARMA errors and a trend (De Livera, Hyndman and Snyder, 2011).
/// It suits load with several seasons, or with a season that is long or not a whole number of steps.
///
///     z[t]  = l[t − 1] + φ b[t − 1] + Σ s[t − 1] + d[t]       the sum is over all harmonics of all periods
///     l[t]  = l[t − 1] + φ b[t − 1] + α d[t]
///     b[t]  = φ b[t − 1] + β d[t]
///     s[t]  =  s[t − 1] cos ω + s*[t − 1] sin ω + γ₁ d[t]
///     s*[t] = −s[t − 1] sin ω + s*[t − 1] cos ω + γ₂ d[t]
///     d[t]  = Σ ar[i] d[t − i] + Σ ma[i] ε[t − i] + ε[t]
///
/// Here z is the load after a Box-Cox transform with a λ from 0 to 1, l the level, b the trend per step, d the
/// disturbance and ε the one-step error. The j-th harmonic of a period of m steps has the angle ω = 2πj / m and the two
/// states s and s*. Each period has its own γ₁ and γ₂. A damped trend fades to 0, with a φ from 0.8 to 0.98.
///
/// The parameters and the starting state are estimated by maximum likelihood, among the values that make the model
/// stable. Whatever you leave open is chosen by the AIC. The forecast is the median, and the quantiles are those of a
/// normal distribution of z. An update costs a few operations for each harmonic. Over a missing reading the state moves
/// on as forecast, and the prediction intervals that follow are wider.
///
/// Below half the lowest load of the history, the transform continues as a straight line. So the model accepts any
/// later reading, and every quantile exists.
struct Tbats {
    /// The lengths of the seasons, in ascending order, each of at least 2 steps. They need not be whole numbers of
    /// steps: a year of daily data is `8766h`. If one is in days, all follow the wall clock across clock changes. By
    /// default they are a day and, if the history holds more than two weeks of readings, a week. Daily data gets only
    /// the week, and a series without timestamps gets no season.
    std::vector<Extent> periods{};
    /// The number of harmonics of each period, from 1 to half its steps. By default each is chosen, from 0 to 42. A
    /// harmonic that a shorter period has too, such as the seventh of a week, is left to that period.
    std::vector<std::size_t> harmonics{};
    /// Whether to transform the load. By default it is chosen if all load is positive.
    std::optional<bool> box_cox{};
    /// The kind of trend. By default it is chosen. With several steps in a day, a chosen trend is always damped, since
    /// the slope of such load is mostly that of the weather.
    std::optional<Trend> trend{};
    bool arma = true;  ///< Whether the errors may have an ARMA model, whose orders are chosen up to 5.

    /// Chooses and estimates a model, and returns it at the end of `history`, which may have missing values. The cost
    /// is in proportion to the readings, and to the square of the number of harmonics. It uses one thread.
    ///
    /// The summary's coefficients are `lambda`, `alpha`, `beta`, `phi`, `gamma1[m]` and `gamma2[m]` for a period of m
    /// steps, `ar1`, `ma1` and so on, as far as the model has them. Its figures are those of the likelihood.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range; with `ErrorCode::short_history`
    /// if there are fewer than 10 readings, or fewer than two of the longest period; with `ErrorCode::out_of_domain` if
    /// you asked for the transform and a reading is not positive; with `ErrorCode::diverged` if the errors overflow;
    /// and with `ErrorCode::cancelled` if the progress callback asks to stop.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE LOADCAST_DETAIL_COLD Fitted<detail::TbatsPredictor<T>> fit(
        const Series<T>& history, const Execution& execution = {}) const {
        using namespace detail;
        using Real = Deferred<T>;
        const std::vector<Extent> cycles = periods.empty() ? default_periods(history) : periods;
        const std::vector<Real> lengths = lengths_in_steps<Real>(history.axis(), cycles);
        require_readings(history, min_readings, "TBATS");
        const Series<T> readings = from_first_reading(history);
        const bool follows_clock = history.axis().slots_per_day() > 0 && std::ranges::any_of(cycles, [](Extent cycle) {
                                       return cycle.unit() == Extent::Unit::days;
                                   });
        const Season clock{readings.axis(), follows_clock ? Extent{std::chrono::days{1}} : Extent{1}};
        if (!lengths.empty()) {
            require_two_periods(to_vector<double>(readings.values()), static_cast<std::size_t>(lengths.back()),
                                "TBATS");
        }
        std::vector<Real> y = on_season_clock(readings, clock);

        const bool positive = all_positive(y);
        Real lowest = HUGE_VAL;
        Moments sizes;
        for (const Real value : y) {
            lowest = std::fmin(lowest, value);
            sizes.add(positive ? std::log(value) : std::abs(value));
        }
        if (!positive && box_cox.value_or(false))
            fail(ErrorCode::out_of_domain, "the Box-Cox transform of TBATS needs positive load, but the history holds ",
                 lowest, "; mark such readings as missing, or do without the transform");
        const Real unit = positive ? std::exp(sizes.mean()) : sizes.mean() > 0 ? sizes.mean() : 1;
        for (Real& value : y) value /= unit;

        TbatsSearch<Real> search{
            y, {lengths, harmonics, positive ? box_cox : false, trend, arma, history.axis().slots_per_day() <= 1}};
        const TbatsEstimate<Real> best = search.run(execution);
        if (!std::isfinite(best.squares))
            fail(ErrorCode::diverged,
                 "TBATS could not be fitted, because its errors overflow on this history; look for "
                 "extreme values in the load");
        const Likelihood likelihood = search.likelihood(best, unit);
        TbatsPredictor<T> predictor{best.rule(),
                                    best.seeds,
                                    best.squares / static_cast<Real>(likelihood.observations),
                                    unit,
                                    best.box_cox ? BoxCox{best.lambda, lowest / unit / 2} : BoxCox{.centre = 1},
                                    clock};
        predictor.x.resize(predictor.rule.size());
        observe_all(predictor, readings);
        Summary summary = summarise(best, predictor.rule, lengths);
        summary.figures = likelihood.figures();
        if (!lengths.empty() && static_cast<Real>(likelihood.observations) < sound_periods * lengths.back())
            summary.notes.push_back(
                text("the history holds fewer than ", sound_periods,
                     " of the longest period, so the seasons have taken up noise and the prediction "
                     "intervals are probably too narrow; give a longer history"));
        return {readings, std::move(predictor), {}, std::move(summary)};
    }

private:
    /// A judgement: the simplest model has 3 parameters, and the search wants a few readings for each.
    static constexpr std::size_t min_readings = 10;
    /// A judgement: with fewer periods than this, the intervals of hourly load often covered far less than they claim.
    static constexpr int sound_periods = 4;

    /// Checks the periods and the harmonics, and returns the periods in steps. A default period of 1 step gives none.
    template <class Real>
    [[nodiscard]] LOADCAST_DETAIL_COLD std::vector<Real> lengths_in_steps(const Axis& axis,
                                                                          const std::vector<Extent>& cycles) const {
        using namespace detail;
        std::vector<Real> lengths;
        for (const Extent cycle : cycles) {
            if (periods.empty() && cycle == Extent{1}) break;
            checked_slots(axis, cycle, "a period of TBATS");
            auto length = static_cast<Real>(cycle.count());
            if (cycle.unit() == Extent::Unit::days) length *= std::chrono::duration<Real>{std::chrono::days{1}}.count();
            if (cycle.unit() != Extent::Unit::steps) length /= static_cast<Real>(axis.step().count());
            if (length < 2 || (!lengths.empty() && length <= lengths.back()))
                fail(ErrorCode::invalid_argument, "TBATS cannot use the period ", to_string(cycle),
                     "; give periods of at least 2 steps, in ascending order and each once");
            lengths.push_back(length);
        }
        if (!harmonics.empty() && harmonics.size() != lengths.size())
            fail(ErrorCode::invalid_argument, "TBATS has ", lengths.size(), " periods, but harmonics for ",
                 harmonics.size(), "; give one number of harmonics for each period, or none to have them chosen");
        for (std::size_t i = 0; i < harmonics.size(); ++i) {
            const std::size_t most = std::min(static_cast<std::size_t>(lengths[i] / 2), max_given_harmonics);
            if (harmonics[i] < 1 || harmonics[i] > most)
                fail(ErrorCode::invalid_argument, "the TBATS period ", to_string(cycles[i]), " cannot have ",
                     harmonics[i], " harmonics; give a number from 1 to ", most);
        }
        return lengths;
    }

    /// A judgement: with more harmonics for a period than this, a fit would take minutes.
    static constexpr std::size_t max_given_harmonics = 400;

    /// The description and the coefficients of a model.
    template <class Real>
    [[nodiscard]] LOADCAST_DETAIL_COLD static Summary summarise(const detail::TbatsEstimate<Real>& best,
                                                                const detail::TbatsRule& rule,
                                                                const std::vector<Real>& lengths) {
        using detail::text;
        Summary summary{"TBATS("};
        const auto add = [&](std::string name, Real value) {
            summary.coefficients.push_back({std::move(name), value});
        };
        if (best.box_cox) summary.model += "Box-Cox, ";
        if (best.trend != Trend::none) summary.model += best.trend == Trend::damped ? "damped trend, " : "trend, ";
        summary.model += text("ARMA(", rule.ar.size(), ",", rule.ma.size(), ")");
        if (best.box_cox) add("lambda", best.lambda);
        add("alpha", rule.alpha);
        if (best.trend != Trend::none) add("beta", rule.beta);
        if (best.trend == Trend::damped) add("phi", rule.phi);
        for (std::size_t i = 0; i < lengths.size(); ++i) {
            if (best.first(i) == best.ends[i]) continue;
            const Real highest = std::round(best.angles[best.ends[i] - 1] * lengths[i] / (2 * std::numbers::pi));
            summary.model += text(", <", lengths[i], ",", highest, ">");
            add(text("gamma1[", lengths[i], "]"), best.gains(rule, i).real());
            add(text("gamma2[", lengths[i], "]"), best.gains(rule, i).imag());
        }
        summary.model += ')';
        for (std::size_t i = 0; i < rule.ar.size(); ++i) add(text("ar", i + 1), rule.ar[i]);
        for (std::size_t i = 0; i < rule.ma.size(); ++i) add(text("ma", i + 1), rule.ma[i]);
        if (!best.converged) summary.notes.emplace_back(detail::not_converged);
        return summary;
    }
};

#ifdef LOADCAST_COMPILED
extern template Fitted<detail::TbatsPredictor<float>> Tbats::fit(const Series<float>&, const Execution&) const;
extern template Fitted<detail::TbatsPredictor<double>> Tbats::fit(const Series<double>&, const Execution&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
