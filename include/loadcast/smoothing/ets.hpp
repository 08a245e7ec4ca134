#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/smoothing/model.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {

/// Exponential smoothing as a state-space model, by maximum likelihood (Hyndman et al., 2008).
///
/// Each part of the form that is not given is chosen by AICc, and the model's `summary().candidates` lists the forms
/// tried. The choice skips multiplicative forms unless all load is positive, seasonal ones with less than two periods,
/// and additive noise on a multiplicative season. Over a long period, the starting indices come from a classical
/// decomposition and are not searched.
struct Ets {
    std::optional<Noise> noise{};
    std::optional<Trend> trend{};
    std::optional<Seasonality> season{};
    std::optional<Extent> period{};         ///< By default a day, or a week for daily data.
    std::optional<double> alpha{};          ///< The share of an error that goes into the level,
    std::optional<double> beta{};           ///< into the slope,
    std::optional<double> gamma{};          ///< and into the season. Those not given are estimated.
    std::optional<double> phi{};            ///< The damping of a damped trend.
    std::optional<SmoothingState> start{};  ///< The state before the first slot. It needs `trend` and `season` given.

    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE SmoothingModel<T> fit(const Series<T>& history,
                                                                 const Execution& execution = {}) const {
        using namespace detail;
        const GivenParameters given{alpha, beta, gamma, phi};
        given.check();
        require(!start || (trend && season), "a starting state needs the trend and the season to be given");
        require_readings(history, start ? 1 : 2, "ETS");
        const Series<T> readings = start ? history : from_first_reading(history);
        const std::vector<double> y = to_vector<double>(readings.values());
        const Season cycle{readings.axis(), period.value_or(default_period(history.axis()))};
        const std::vector<std::size_t> phases = cycle.phases(readings.axis(), y.size());
        const std::vector<std::size_t> no_phases(y.size());

        const std::vector<SmoothingRule> rules = forms(y, cycle.length());
        const auto estimates =
            map_tasks(rules.size(), rules.size(), execution, [&](std::size_t index, const Execution& /*own*/) {
                const SmoothingRule& form = rules[index];
                const SmoothingData data{y, form.period > 1 ? phases : no_phases};
                SmoothingState first = start ? checked_start(*start, form) : guess_start(form, data);
                return SmoothingEstimator<Deferred<T>>{form, given, data, std::move(first), !start}.run(
                    rules.size() > 1 ? 1e-6 : 1e-9);
            });

        std::vector<Candidate> candidates;
        const SmoothingEstimate* best = nullptr;
        const auto score = [floor = rounding_squares(y)](const SmoothingEstimate& e) {
            return e.likelihood.floored(floor).aicc();
        };
        for (std::size_t i = 0; i < rules.size(); ++i) {
            candidates.push_back({rules[i].name(), estimates[i] ? score(*estimates[i]) : missing<>});
            if (estimates[i] && (best == nullptr || candidates.back().score < score(*best) - 1e-3))
                best = &*estimates[i];
        }
        if (best == nullptr) fail_to_smooth(rules.front());
        detail::sort_by(candidates, [](const Candidate& c) { return std::isnan(c.score) ? HUGE_VAL : c.score; });
        const bool asked = noise == Noise::multiplicative || season == Seasonality::multiplicative;
        return smoothing_model(readings, best->rule.period > 1 ? cycle : Season{readings.axis(), 1}, *best, asked,
                               rules.size() > 1 ? candidates : std::vector<Candidate>{});
    }

private:
    /// The forms to try, simplest first.
    [[nodiscard]] std::vector<detail::SmoothingRule> forms(std::span<const double> y, std::size_t length) const {
        if (noise == Noise::multiplicative || season == Seasonality::multiplicative)
            detail::seasonality_for(y, Seasonality::multiplicative);
        const bool wants_season = season ? season != Seasonality::none : period && length > 1;
        if (wants_season && (!start || length < 2)) detail::require_two_periods(y, length, "seasonal ETS");
        const bool positive = detail::all_positive(y);
        const bool seasons_fit =
            length > 1 && (start || detail::moments_of(y).weight() >= static_cast<double>(2 * length));

        std::vector<detail::SmoothingRule> all;
        for (const Seasonality s : {Seasonality::none, Seasonality::additive, Seasonality::multiplicative}) {
            for (const Trend t : {Trend::none, Trend::additive, Trend::damped}) {
                for (const Noise e : {Noise::additive, Noise::multiplicative}) {
                    const bool allowed = season.value_or(s) == s && trend.value_or(t) == t && noise.value_or(e) == e;
                    const bool possible = (s == Seasonality::none || seasons_fit) &&
                                          (positive || (e == Noise::additive && s != Seasonality::multiplicative));
                    const bool sound =
                        s != Seasonality::multiplicative || e == Noise::multiplicative || (noise && season);
                    if (allowed && possible && sound) all.push_back({e, t, s, s == Seasonality::none ? 1 : length});
                }
            }
        }
        return all;
    }

    /// Indices from a classical decomposition, and a level from the first readings without them.
    static SmoothingState guess_start(const detail::SmoothingRule& form, detail::SmoothingData data) {
        const std::size_t m = form.period;
        SmoothingState state{0, 0, {0}};
        if (m > 1)
            state.season =
                detail::seasonal_indices(data.y, m, form.season, [&](std::size_t t) { return data.phases[t]; });
        std::vector<double> first(std::min<std::size_t>(data.y.size(), 10));
        for (std::size_t t = 0; t < first.size(); ++t)
            first[t] = detail::without_season(data.y[t], state.season[data.phases[t]], form.season);
        state.level = first[0] + (detail::moments_of(first).mean() - first[0]) / 2;
        return state;
    }
};

#ifdef LOADCAST_COMPILED
extern template SmoothingModel<float> Ets::fit(const Series<float>&, const Execution&) const;
extern template SmoothingModel<double> Ets::fit(const Series<double>&, const Execution&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
