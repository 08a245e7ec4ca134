#pragma once

/// @file
/// `AutoLoad`, the default forecaster, which needs no settings.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/presets/auto_members.hpp>
#include <loadcast/presets/detail/auto_tuning.hpp>
#include <loadcast/presets/detail/load_wrappers.hpp>
#include <loadcast/presets/detail/short_history.hpp>

namespace loadcast {

/// The default forecaster, for the load of a system, a feeder, a building or a home.
///
/// It needs no settings: it adapts to the step, the length and the covariates of the history, and uses every covariate.
/// Its name for `forecaster_named` and on the command line is `auto`. The guide `docs/auto_load.md` lists its inputs
/// and weights.
///
/// The method is our own. The forecast is a weighted mean of five models, whose weights depend on the lead time:
///
/// - `AutoNextHour` has most of the weight at the first step, and none after three hours.
/// - `AutoRidge`, `AutoPerceptron` and `AutoTypicalDay` make the day-ahead forecast. The noisier the load, the more
///   weight goes to the last of these.
/// - `AutoFarAhead` takes over as the days go on, and has all the weight after two weeks.
///
/// On a short history it leaves out the networks or adds a seasonal average, and on less than 12 days it is only that
/// average. The model's notes say so. Where the future weather runs out, it continues on normal weather (see
/// `with_normal_weather`), and the forecast's notes say so. Its prediction intervals are asymmetric, it stays at or
/// above zero while the load always has, and with radiation it follows changes in solar power (`with_solar_tracking`).
struct AutoLoad {
    /// The seed of the networks' initial weights, and of the order of their training rows.
    std::uint64_t seed = 1;
    /// The vector instructions that the networks use. Results repeat to the last bit on one instruction set.
    InstructionSet instruction_set = InstructionSet::best;
    /// Whether to treat spikes, dropouts and stuck readings as missing values, as `screened` does.
    bool screen = true;
    /// Whether the model gives quantiles for prediction intervals. They come from `conformal`, which costs a second
    /// fit. The simple averages that serve for very short histories keep their own quantiles.
    bool quantiles = true;
    /// Whether the point forecast is the median or the mean. The mean costs the same second fit as the quantiles, and
    /// comes with them.
    PointForecast point = PointForecast::median;

    /// Fits the model to `history`, on the threads of `execution`. The history may have missing values and negative
    /// load.
    /// @throws Error with `ErrorCode::short_history` if there is no reading at all.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

private:
    using LeadWeights = detail::auto_tuning::LeadWeights;

    /// Collects the members of the ensemble, with their weights at each of `lead_hours`.
    template <class T>
    struct Blend {
        std::vector<AnyForecaster<T>> members;  ///< The members, in the order in which they were added.
        /// For each lead time, the weight of each member.
        std::array<std::vector<double>, detail::auto_tuning::lead_hours.size()> weights;

        /// Adds a member with its weight at each lead time.
        void add(AnyForecaster<T> member, const LeadWeights& member_weights) {
            members.push_back(std::move(member));
            for (std::size_t i = 0; i < weights.size(); ++i) weights[i].push_back(member_weights[i]);
        }

        /// Makes the ensemble for a series with `per_day` steps a day. The first step always has the weights of lead
        /// time 0. Where several lead times fall in one later step, that step takes the weights of the last.
        [[nodiscard]] AnyForecaster<T> forecaster(std::size_t per_day) const {
            const auto step_of = [&](std::size_t i) {
                return detail::to_size(detail::auto_tuning::lead_hours[i]) * per_day / 24;
            };
            EnsembleOptions options{.weights = weights[0], .concurrent = false};
            for (std::size_t i = 1; i < weights.size(); ++i) {
                const bool next_shares_step = i + 1 < weights.size() && step_of(i + 1) == step_of(i);
                if (step_of(i) > 0 && !next_shares_step) options.later.push_back({step_of(i), weights[i]});
            }
            return ensemble(members, std::move(options));
        }
    };

    /// Chooses the members and their weights for a history that is long enough to train on, and notes what it lacks.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_COLD AnyForecaster<T> ensemble_for(const Series<T>& history,
                                                                     std::vector<std::string>& notes) const {
        namespace tuning = detail::auto_tuning;
        const bool has_weather = std::ranges::any_of(history.covariates(), is_weather, &Column<T>::name);
        if (!has_weather) {
            notes.emplace_back(
                "the model was fitted without weather, so it relies on past load and the calendar; "
                "add the temperature if you have it");
        }
        if (detail::lacks_holidays(history)) {
            notes.emplace_back(
                "after its first week, the history has no holiday on a workday, so forecasts of "
                "holidays will be rough; give a longer history, or refit after the next holiday");
        }
        const std::size_t readings = detail::count_present(history.values());
        const auto per_day = detail::to_size(history.axis().slots_per_day());
        const std::size_t days = readings / per_day;
        const bool hourly_or_finer = per_day >= 24;
        const bool use_networks = hourly_or_finer || readings >= tuning::min_readings_for_coarse_networks;

        // The day-ahead members share the weight that the far-ahead member leaves.
        LeadWeights far_ahead =
            days < tuning::days_in_year ? tuning::far_ahead_share_in_first_year : tuning::far_ahead_share;
        const double smoothness = 1 / detail::noisiness_of(history);
        for (const std::size_t first_day : {1U, 2U})
            far_ahead[first_day] =
                std::max(far_ahead[first_day], tuning::far_ahead_first_day_share_if_noisy * (1 - smoothness));
        if (!has_weather) far_ahead = tuning::far_ahead_share_without_weather;
        const auto day_ahead = [&](double share) {
            LeadWeights weights = far_ahead;
            for (double& weight : weights) weight = share * (1 - weight);
            return weights;
        };
        double ridge_share = days < tuning::days_in_season ? tuning::ridge_share_in_first_season : tuning::ridge_share;
        if (!use_networks) ridge_share = 1;

        const double typical_day_share = hourly_or_finer ? std::lerp(tuning::typical_day_share_if_noisy,
                                                                     tuning::typical_day_share_if_smooth, smoothness)
                                                         : 0;

        Blend<T> blend;
        blend.add(AutoRidge{}, day_ahead((1 - typical_day_share) * ridge_share));
        if (use_networks) {
            blend.add(AutoPerceptron{seed, instruction_set}, day_ahead((1 - typical_day_share) * (1 - ridge_share)));
        } else {
            notes.push_back(detail::text(readings,
                                         " readings are too few for neural networks, so the model uses ridge "
                                         "regression without them; at steps over an hour, they need ",
                                         tuning::min_readings_for_coarse_networks, " readings"));
        }
        if (hourly_or_finer) {
            blend.add(AutoTypicalDay{seed, instruction_set}, day_ahead(typical_day_share));
            blend.add(AutoNextHour{seed, instruction_set}, tuning::next_hour_weight);
        }
        blend.add(AutoFarAhead{seed, instruction_set}, far_ahead);
        if (days < tuning::min_days_without_average) {
            blend.add(detail::seasonal_average<T>(days), tuning::seasonal_average_weight);
            notes.push_back(detail::short_history_note(days, "is blended with a seasonal average",
                                                       tuning::min_days_without_average));
        }
        return detail::with_any_special_days(detail::with_weather_wrappers(blend.forecaster(per_day), history),
                                             history);
    }
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoLoad::fit(const Series<T>& history, const Execution& execution) const {
    AnyForecaster<T> forecaster = detail::trained_or_average<T>(
        "AutoLoad", [this](const Series<T>& usable, auto& notes) { return this->ensemble_for(usable, notes); });
    if (screen) forecaster = screened(forecaster);
    const bool learns_errors = quantiles || point == PointForecast::mean;
    return detail::with_floor_and_intervals(forecaster, quantiles, point)
        .fit(learns_errors ? history : detail::without_expected(history), execution);
}

LOADCAST_DETAIL_PRESET(AutoLoad);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
