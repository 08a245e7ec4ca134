#pragma once

/// @file
/// `Ets`, exponential smoothing as a state-space model, with automatic choice of its error, trend and season.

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

/// Exponential smoothing as a state-space model of error, trend and season (ETS), fitted by maximum likelihood. The
/// models are those of Hyndman et al. (2008). With an additive season:
///
///     base = l[t − 1] + φ b[t − 1]
///     ŷ[t] = base + s[t − m]
///     e[t] = y[t] − ŷ[t]
///     l[t] = base + α e[t]
///     b[t] = φ b[t − 1] + β e[t]
///     s[t] = s[t − m] + γ e[t]
///
/// Here y is the load, ŷ its one-step forecast, e the error, l the level, b the trend per step, s the seasonal index
/// and m the period in steps. φ is 1 unless the trend is damped. With a multiplicative season, ŷ[t] = base × s[t − m];
/// the level and the trend then take e[t] / s[t − m] in place of e[t], and the season takes e[t] / base. Additive noise
/// means that e is normal with a constant variance, and multiplicative noise that e / ŷ is. β and γ here are not those
/// of `HoltWinters`: they equal its αβ and γ (1 − α).
///
/// Whichever of `noise`, `trend` and `season` you leave out is chosen by the corrected Akaike criterion (AICc), and the
/// model's `summary().candidates` lists the forms that were tried. The choice skips
///
/// - multiplicative forms, unless all load is positive;
/// - seasonal forms, if the history holds less than two periods;
/// - additive noise with a multiplicative season.
///
/// A parameter that you give must lie from 0 to 1. The others are estimated, with α, β and γ from 0.0001, α up to
/// 0.9999, β ≤ α, γ ≤ 1 − α, and φ from 0.8 to 0.98; beyond a period of 24 steps, β may be smaller. The starting state
/// is estimated with them. Once readings × m² reaches ten million, the starting seasonal indices come from a classical
/// decomposition instead.
///
/// If you asked for a multiplicative form, the model refuses a reading or a forecast that is not positive, with
/// `ErrorCode::out_of_domain`. If the search chose a multiplicative season, the model treats such a reading as missing.
struct Ets {
    std::optional<Noise> noise{};         ///< The kind of error. By default it is chosen.
    std::optional<Trend> trend{};         ///< The kind of trend. By default it is chosen.
    std::optional<Seasonality> season{};  ///< The kind of season. By default it is chosen.
    /// The length of the season. By default it is a day, or a week for daily data; a series without timestamps then has
    /// no season. A period in days follows the wall clock across clock changes.
    std::optional<Extent> period{};
    std::optional<double> alpha{};  ///< α, the share of an error that goes into the level.
    std::optional<double> beta{};   ///< β, the share of an error that goes into the trend.
    std::optional<double> gamma{};  ///< γ, the share of an error that goes into the season.
    std::optional<double> phi{};    ///< φ, the damping factor. Only `Trend::damped` uses it.
    /// The state before the first step of the history, in place of an estimate. It needs `trend` and `season` set.
    std::optional<SmoothingState> start{};

    /// Fits each form that the settings allow, and returns the best model at the end of `history`. The history may have
    /// missing values. There are up to 15 forms, which `execution` can fit in parallel.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a parameter, the period or `start` is out of range; with
    /// `ErrorCode::short_history` if there are fewer than 2 readings, or fewer than two periods for a season or a
    /// period that you asked for (with `start`, one reading is enough); with `ErrorCode::out_of_domain` if you asked
    /// for a multiplicative form and a reading is not positive; with `ErrorCode::diverged` if no form gives a stable
    /// fit; and with `ErrorCode::cancelled` if the progress callback asks to stop.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE SmoothingModel<T> fit(const Series<T>& history,
                                                                 const Execution& execution = {}) const {
        using namespace detail;
        const GivenParameters given{alpha, beta, gamma, phi};
        given.check();
        require(!start || (trend && season),
                "Ets has a starting state, but its trend or its season is not set; set both trend and season, or leave "
                "out start");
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
                    rules.size() > 1 ? comparison_tolerance : single_form_tolerance);
            });

        std::vector<Candidate> candidates;
        const SmoothingEstimate* best = nullptr;
        const auto score = [floor = rounding_squares(y)](const SmoothingEstimate& e) {
            return e.likelihood.floored(floor).aicc();
        };
        for (std::size_t i = 0; i < rules.size(); ++i) {
            candidates.push_back({rules[i].name(), estimates[i] ? score(*estimates[i]) : missing<>});
            if (estimates[i] && (best == nullptr || candidates.back().score < score(*best) - min_aicc_gain))
                best = &*estimates[i];
        }
        if (best == nullptr) fail_to_smooth(rules.front());
        detail::sort_by(candidates, [](const Candidate& c) { return std::isnan(c.score) ? HUGE_VAL : c.score; });
        const bool asked_multiplicative = noise == Noise::multiplicative || season == Seasonality::multiplicative;
        return smoothing_model(readings, best->rule.period > 1 ? cycle : Season{readings.axis(), 1}, *best,
                               asked_multiplicative, rules.size() > 1 ? candidates : std::vector<Candidate>{});
    }

private:
    // These three constants are judgements. A search stops when a step promises to lower the sum of squares by less
    // than the tolerance, as a share. It is looser when many forms are compared, to save time.
    static constexpr double single_form_tolerance = 1e-9;
    static constexpr double comparison_tolerance = 1e-6;
    /// A form must lower the AICc by this much to replace a simpler one, so that rounding does not decide a tie.
    static constexpr double min_aicc_gain = 1e-3;

    /// Returns the forms to try, simplest first. Throws if the history cannot support a form that the user asked for.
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
                    // Additive noise on a multiplicative season can be numerically unstable, so it must be asked for.
                    const bool sound =
                        s != Seasonality::multiplicative || e == Noise::multiplicative || (noise && season);
                    if (allowed && possible && sound) all.push_back({e, t, s, s == Seasonality::none ? 1 : length});
                }
            }
        }
        return all;
    }

    /// Returns the state from which the search starts. The seasonal indices come from a classical decomposition. The
    /// level lies halfway between the first seasonally adjusted reading and the mean of the first few.
    static SmoothingState guess_start(const detail::SmoothingRule& form, detail::SmoothingData data) {
        const std::size_t m = form.period;
        SmoothingState state{0, 0, {0}};
        if (m > 1)
            state.season =
                detail::seasonal_indices(data.y, m, form.season, [&](std::size_t t) { return data.phases[t]; });
        constexpr std::size_t level_readings = 10;  // Hyndman et al. (2008) also start from the first ten.
        std::vector<double> first(std::min(data.y.size(), level_readings));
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
