#pragma once

/// @file
/// `AutoSequence`, ready-made day-ahead models on recurrent, convolutional and recursive networks.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/neural/sequence_network.hpp>
#include <loadcast/presets/detail/auto_member_builder.hpp>

namespace loadcast {

/// A day-ahead model on two averaged `SequenceNetwork`s, which needs no settings. Its names for `forecaster_named` are
/// `elman`, `jordan`, `gru`, `cnn` and `recursive-net`.
///
/// The encoder reads the load and the temperature, as hourly means if the step is shorter than an hour. The recurrent
/// kinds read the last two days and the others the last week, but all read two days if the history is shorter than 18
/// days. The decoder has the inputs of `AutoPerceptron`: past load, the calendar and all covariates. Between fits, the
/// model's level follows its recent errors. It gives no quantiles, does not screen out bad readings, and needs the
/// future weather.
struct AutoSequence {
    /// The kind of encoder.
    SequenceKind kind = SequenceKind::gru;
    /// The width of the encoder, from 1 to 512.
    std::size_t units = 16;
    /// The number of training steps, at least 1. By default it grows with the history, from 300 to 3,500.
    std::optional<std::size_t> batches{};
    /// The seed of the initial weights and of the order of the examples.
    std::uint64_t seed = 1;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range, or unless the series has
    /// timestamps and a step that divides a day; and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoSequence::fit(const Series<T>& history, const Execution& execution) const {
    // These settings were chosen by backtests on two system loads, on a half-year before their test days. There, a
    // recurrent network gained nothing from more than two days, or from more units or steps.
    constexpr std::size_t targets_per_batch = 384;
    constexpr std::size_t networks = 2;
    // Every row repeats the sequences, so this limit keeps the table of a week's sequences near 160 MB.
    constexpr std::size_t max_rows = 50'000;

    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    const Slot per_day = history.axis().slots_per_day();
    const Slot period = std::max<Slot>(1, per_day / 24);
    const std::size_t steps_per_day = detail::to_size(per_day / period);
    const bool reads_week = (kind == SequenceKind::cnn || kind == SequenceKind::recursive || per_day == 1) &&
                            builder.features().days() >= detail::auto_tuning::min_days_for_weekly_lags;
    const std::size_t length = (reads_week ? 7 : 2) * steps_per_day;

    Features inputs = builder.features().for_day_ahead_networks();
    inputs.emplace_back(Sequence{"load", length, period});
    for (const Column<T>& column : detail::inputs_by_name(history)) {
        if (history.has(detail::blended_temperature) ? column.name != detail::blended_temperature
                                                     : !is_temperature(column.name))
            continue;
        inputs.emplace_back(Sequence{std::string{column.name}, length, period});
        break;
    }

    AdamW trainer = builder.trainer();
    trainer.batch_size = targets_per_batch / std::min<std::size_t>(steps_per_day, 24);
    trainer.batches = batches.value_or(trainer.batches);
    const SequenceNetwork learner{.kind = kind,
                                  .units = units,
                                  .steps_per_day = steps_per_day,
                                  .loss = Loss::huber(detail::auto_tuning::huber_threshold),
                                  .trainer = trainer,
                                  .members = networks,
                                  .seed = seed};
    TableOptions table = builder.day_ahead_table();
    table.max_rows = max_rows;
    const auto member = builder.forecaster(std::move(inputs), bounded(learner), table,
                                           builder.adaptation(detail::auto_tuning::day_ahead_adaptation));
    return builder.fit("day ahead", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoSequence);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
