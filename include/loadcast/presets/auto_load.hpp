#pragma once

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

#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/presets/auto_members.hpp>
#include <loadcast/presets/detail/scant_history.hpp>

namespace loadcast {

/// The default forecaster. It reads the step, the length and the covariates of a series, and needs no settings.
///
/// It blends `AutoRidge` and `AutoPerceptron`, on all covariates, with `AutoNextHour` in the first hours and more and
/// more of `AutoFarAhead` as the days go on. With few readings it leaves out the networks or adds a seasonal average,
/// and with less than 12 days it uses that alone; the model's notes say so. Where the future weather runs out, it
/// continues on normal weather and notes that in the forecast.
struct AutoLoad {
    std::uint64_t seed = 1;  ///< Of the networks' first weights and the order of their rows.
    InstructionSet instruction_set = InstructionSet::best;
    bool screen = true;     ///< Whether to keep spikes, dropouts and stuck readings out, as `screened` does.
    bool quantiles = true;  ///< Whether to add them, by `conformal` and a second fit. An average has its own.

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

private:
    /// A member's weight at each of `leads`, in hours.
    using Weights = std::array<double, 7>;
    static constexpr std::array<int, 7> leads{0, 3, 23, 30, 48, 7 * 24, 14 * 24};

    template <class T>
    struct Blend {
        std::vector<AnyForecaster<T>> members;
        std::array<std::vector<double>, leads.size()> weights;

        void add(AnyForecaster<T> member, const Weights& own) {
            members.push_back(std::move(member));
            for (std::size_t i = 0; i < leads.size(); ++i) weights[i].push_back(own[i]);
        }

        /// Of the leads within one step, the last counts.
        [[nodiscard]] AnyForecaster<T> forecaster(std::size_t per_day) const {
            EnsembleOptions options{.weights = weights[0], .concurrent = false};
            for (std::size_t i = 1; i < leads.size(); ++i) {
                const auto step = [&](std::size_t knot) { return detail::to_size(leads[knot]) * per_day / 24; };
                if (step(i) == 0 || (i + 1 < leads.size() && step(i + 1) == step(i))) continue;
                options.later.push_back({step(i), weights[i]});
            }
            return ensemble(members, std::move(options));
        }
    };

    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_COLD AnyForecaster<T> learners(const Series<T>& history,
                                                                 std::vector<std::string>& notes) const {
        const bool weather = std::ranges::any_of(history.covariates(), is_weather, &Column<T>::name);
        if (!weather) notes.emplace_back("without weather, the model goes by past load and the calendar");
        if (detail::lacks_holidays(history))
            notes.emplace_back("no workday after the first week was a holiday, so forecasts of holidays will be rough");
        const std::size_t readings = detail::count_present(history.values());
        const auto per_day = detail::to_size(history.axis().slots_per_day());
        const std::size_t days = readings / per_day;
        Blend<T> blend;
        // Networks gain from what the hours of a day have in common. With few of those, they learn the noise.
        const bool networks = per_day >= 24 || readings >= 2000;
        // With under a year to learn from, the members that read past load lean on it too much.
        const double early = days < 365 ? 0.3 : 0;
        // Without weather, recent load stays the best sign of it for days.
        const Weights far_share =
            weather ? Weights{0, early, early, 0.4, 0.6, 0.85, 1} : Weights{0, 0, 0, 0, 0.1, 0.25, 1};
        const auto of_the_rest = [&](double share) {
            Weights weights = far_share;
            for (double& weight : weights) weight = share * (1 - weight);
            return weights;
        };
        // A regression for each half hour has one row a day, so it counts less at first.
        const double linear = !networks ? 1 : days < 90 ? 0.3 : 0.45;
        blend.add(AutoRidge{}, of_the_rest(linear));
        if (networks) {
            blend.add(AutoPerceptron{seed, instruction_set}, of_the_rest(1 - linear));
        } else {
            notes.push_back(
                detail::text(readings, " readings are too few for networks, so the model is a ridge regression"));
        }
        if (per_day >= 24) blend.add(AutoNextHour{seed, instruction_set}, {3});
        blend.add(AutoFarAhead{seed, instruction_set}, far_share);
        if (days < 45) {
            blend.add(detail::seasonal_average<T>(days), {0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2});
            notes.push_back(detail::with_days(days) + "a seasonal average joins the model");
        }
        return with_normal_weather(blend.forecaster(per_day));
    }
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoLoad::fit(const Series<T>& history, const Execution& execution) const {
    AnyForecaster<T> point = detail::learnt_or_averaged<T>(
        "AutoLoad", [this](const Series<T>& usable, auto& notes) { return this->learners(usable, notes); });
    if (screen) point = screened(point);
    return quantiles ? detail::fit_any(conformal(point, {.keep_own = true}), history, execution)
                     : point.fit(detail::without_expected(history), execution);
}

LOADCAST_DETAIL_PRESET(AutoLoad);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
