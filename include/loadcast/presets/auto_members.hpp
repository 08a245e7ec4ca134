#pragma once

/// @file
/// The five models that `AutoLoad` blends. Each is also a forecaster on its own.
///
/// Each member chooses its inputs from the step, the length and the covariates of the history. On its own, a member
/// gives no quantiles, does not screen out bad readings, needs the future weather, and has no simpler model for a short
/// history.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/presets/detail/auto_member_builder.hpp>

namespace loadcast {

/// The linear day-ahead member of `AutoLoad`: a robust ridge regression for each half hour of the day.
///
/// Its inputs are past load, the calendar and all covariates. The response to temperature is piecewise linear, so that
/// it can follow both heating and cooling. Between fits, its level follows its recent errors. Its name for
/// `forecaster_named` is `ridge`.
struct AutoRidge {
    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day,
    /// and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoRidge::fit(const Series<T>& history, const Execution& execution) const {
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const auto member =
        builder.forecaster(builder.features().for_day_ahead_ridge(), builder.ridge_regressions(),
                           builder.day_ahead_table(), builder.adaptation(detail::auto_tuning::day_ahead_adaptation));
    return builder.fit("day ahead", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoRidge);

/// The neural day-ahead member of `AutoLoad`: the mean of three networks, each of which serves all times of day.
///
/// The networks have hidden layers of 64 and 32 SiLU units. Their inputs are past load, the calendar and all
/// covariates. Between fits, the level follows the recent errors. Its name for `forecaster_named` is `mlp`.
struct AutoPerceptron {
    /// The seed of the networks' initial weights, and of the order of their training rows.
    std::uint64_t seed = 1;
    /// The vector instructions that the networks use. Results repeat to the last bit on one instruction set.
    InstructionSet instruction_set = InstructionSet::best;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day,
    /// and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoPerceptron::fit(const Series<T>& history, const Execution& execution) const {
    namespace tuning = detail::auto_tuning;
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const auto networks = builder.networks(tuning::day_ahead_networks, builder.trainer(), seed, instruction_set);
    const auto member = builder.forecaster(builder.features().for_day_ahead_networks(), networks,
                                           builder.day_ahead_table(), builder.adaptation(tuning::day_ahead_adaptation));
    return builder.fit("day ahead", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoPerceptron);

/// The member of `AutoLoad` for noisy load, such as that of a building or a home: two small networks that start from
/// the typical day of the last four weeks.
///
/// The networks have hidden layers of 32 and 16 SiLU units. Their main inputs are `TypicalLoad`, and the `RecentEffect`
/// of each covariate. Between fits, it follows a jump in smooth load.
struct AutoTypicalDay {
    /// The seed of the networks' initial weights, and of the order of their training rows.
    std::uint64_t seed = 1;
    /// The vector instructions that the networks use. Results repeat to the last bit on one instruction set.
    InstructionSet instruction_set = InstructionSet::best;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day,
    /// and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoTypicalDay::fit(const Series<T>& history, const Execution& execution) const {
    namespace tuning = detail::auto_tuning;
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const auto networks = builder.networks(tuning::typical_day_networks, builder.trainer(), seed, instruction_set);
    const auto member = builder.forecaster(builder.features().for_typical_day_networks(), networks,
                                           builder.typical_day_table(), builder.typical_day_adaptation());
    return builder.fit("typical day", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoTypicalDay);

/// The member of `AutoLoad` for the first hours: two small networks that forecast the change from the last reading.
///
/// The networks have hidden layers of 48 and 24 SiLU units, and are trained on forecast origins at all times of day.
/// They forecast an hour directly, and after that read their own forecasts. The model is meant for steps of an hour or
/// less.
struct AutoNextHour {
    /// The seed of the networks' initial weights, and of the order of their training rows.
    std::uint64_t seed = 1;
    /// The vector instructions that the networks use. Results repeat to the last bit on one instruction set.
    InstructionSet instruction_set = InstructionSet::best;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day,
    /// and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoNextHour::fit(const Series<T>& history, const Execution& execution) const {
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const auto networks =
        builder.networks(detail::auto_tuning::next_hour_networks, builder.next_hour_trainer(), seed, instruction_set);
    const auto member = builder.forecaster(builder.features().for_next_hour_networks(), networks,
                                           builder.next_hour_table(), std::nullopt);
    return builder.fit("next hour", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoNextHour);

/// The member of `AutoLoad` for the days and weeks ahead, which reads only the calendar and the covariates.
///
/// It has no lags of the load, so its errors do not compound as the lead time grows. It is a ridge regression for each
/// half hour of the day. With at least 90 days of history at steps of an hour or less, that is averaged with a network
/// of 64 and 32 hidden units. Between fits, its level follows its recent errors.
struct AutoFarAhead {
    /// The seed of the networks' initial weights, and of the order of their training rows.
    std::uint64_t seed = 1;
    /// The vector instructions that the networks use. Results repeat to the last bit on one instruction set.
    InstructionSet instruction_set = InstructionSet::best;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a day,
    /// and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoFarAhead::fit(const Series<T>& history, const Execution& execution) const {
    namespace tuning = detail::auto_tuning;
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const detail::AutoFeatures& features = builder.features();
    const TableOptions table = builder.daily_table();
    const AdaptOptions adaptation = builder.adaptation(tuning::far_ahead_adaptation);
    std::vector<AnyForecaster<T>> parts{
        builder.forecaster(features.for_far_ahead_ridge(), builder.ridge_regressions(), table, adaptation)};
    if (features.has_season() && history.axis().slots_per_day() >= 24) {
        const auto network = builder.networks(tuning::far_ahead_network, builder.trainer(), seed, instruction_set);
        parts.push_back(builder.forecaster(features.for_far_ahead_network(), network, table, adaptation));
    }
    return builder.fit("far ahead", ensemble(std::move(parts)), execution);
}

LOADCAST_DETAIL_PRESET(AutoFarAhead);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
