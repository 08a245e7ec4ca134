#pragma once

/// @file
/// The parts from which each member of `AutoLoad` is put together.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/presets/detail/auto_features.hpp>
#include <loadcast/presets/detail/auto_tuning.hpp>
#include <loadcast/presets/detail/load_kind.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast::detail {

/// Supplies the features, learners and table options that suit one history, and fits a member made of them.
template <class T>
class AutoMemberBuilder {
    using Days = std::chrono::days;

public:
    explicit AutoMemberBuilder(const Series<T>& history)
        : history_(history),
          features_(history),
          transform_(transform_for(history)),
          noisiness_(noisiness_of(history)) {}

    [[nodiscard]] const AutoFeatures& features() const noexcept { return features_; }

    /// One training origin a day, at the time of day at which the history ends, with a day of targets each.
    [[nodiscard]] static TableOptions daily_table() {
        return {.horizon = Days{1}, .every = Days{1}, .half_life = auto_tuning::row_half_life};
    }

    /// The rows of `daily_table`, with the load relative to its recent mean, so that growth drops out.
    [[nodiscard]] TableOptions day_ahead_table() const {
        const bool daily_level = history_.axis().slots_per_day() >= auto_tuning::min_readings_for_daily_level;
        TableOptions table = daily_table();
        table.relative_to = Days{daily_level ? 1 : 7};
        return table;
    }

    /// The rows of `day_ahead_table`, scaled by the recent load unless that is learnt as its logarithm.
    [[nodiscard]] TableOptions typical_day_table() const {
        TableOptions table = day_ahead_table();
        if (!transform_.lambda) table.scaled_by = auto_tuning::typical_day_scale_window;
        return table;
    }

    /// Training origins at all times of day, with an hour of targets each, and the load relative to the last reading.
    [[nodiscard]] static TableOptions next_hour_table() {
        return {.horizon = std::chrono::hours{1},
                .relative_to = 1,
                .half_life = auto_tuning::row_half_life,
                .max_rows = auto_tuning::next_hour_max_rows};
    }

    /// Lets the level at each time of day follow its recent errors, for workdays and for days of rest.
    [[nodiscard]] static AdaptOptions adaptation(auto_tuning::LevelAdaptation speed) {
        return {.drift = speed.drift, .half_life = speed.half_life, .inputs = {{"rest day"}}};
    }

    /// The adaptation of `AutoTypicalDay`, which only smooth load has.
    [[nodiscard]] std::optional<AdaptOptions> typical_day_adaptation() const {
        if (noisiness_ > auto_tuning::max_noisiness_for_jumps) return std::nullopt;
        return adaptation(auto_tuning::typical_day_adaptation);
    }

    /// A robust ridge regression for each part of the day. Daily data has only one, and cross-validates its penalty.
    /// The penalty grows with the variance of the noise, as that of a Bayesian regression would.
    [[nodiscard]] auto ridge_regressions() const {
        const bool fixed = history_.axis().slots_per_day() > 1;
        const double strength = penalty(auto_tuning::ridge_penalty, noisiness_ * noisiness_);
        const Ridge ridge{.penalty = fixed ? std::optional{strength} : std::nullopt};
        return split(bounded(robust(ridge), auto_tuning::ridge_input_margin), "slot");
    }

    /// The trainer of the day-ahead and far-ahead networks.
    [[nodiscard]] AdamW trainer() const {
        const std::size_t batches = features_.readings() / auto_tuning::readings_per_batch;
        return {.decay = penalty(auto_tuning::weight_decay, decay_factor()),
                .batches = std::clamp(batches, auto_tuning::min_batches, auto_tuning::max_batches),
                .warm_up = auto_tuning::warm_up_share};
    }

    /// A trainer that fits more closely, since the next reading is a target with little noise.
    [[nodiscard]] AdamW next_hour_trainer() const {
        AdamW closer = trainer();
        closer.decay = penalty(auto_tuning::next_hour_weight_decay, decay_factor());
        closer.batches *= auto_tuning::next_hour_batch_factor;
        return closer;
    }

    /// The mean of some networks, whose inputs are held near the range seen in training.
    [[nodiscard]] static auto networks(auto_tuning::NetworkSize size, const AdamW& trainer, std::uint64_t seed,
                                       InstructionSet instruction_set) {
        return bounded(Perceptron{.hidden = {size.first_layer, size.second_layer},
                                  .activation = Activation::silu,
                                  .loss = Loss::huber(auto_tuning::huber_threshold),
                                  .trainer = trainer,
                                  .members = size.count,
                                  .seed = seed,
                                  .instruction_set = instruction_set});
    }

    /// Joins features to a learner. Gaps in the inputs are filled, so that a missing reading costs few rows.
    template <Learner L>
    [[nodiscard]] static AnyForecaster<T> forecaster(Features inputs, L learner, TableOptions table,
                                                     std::optional<AdaptOptions> adapt) {
        table.fill_gaps = true;
        return tabular(std::move(inputs), std::move(learner), table, std::move(adapt));
    }

    /// Fits a member to the transformed load, and puts `name` in front of the names in its summary.
    [[nodiscard]] AnyModel<T> fit(const std::string& name, const AnyForecaster<T>& member,
                                  const Execution& execution) const {
        AnyModel<T> model = fit_any(transform(member, transform_), history_, execution);
        Summary summary = model.summary();
        summary.model.insert(0, name + ": ");
        for (TrainingCurve& curve : summary.curves) curve.name.insert(0, name + ": ");
        return with_summary(std::move(model), std::move(summary));
    }

private:
    /// The penalty for the length of this history, raised by `factor` for its noise; see `PenaltyRange`.
    [[nodiscard]] double penalty(auto_tuning::PenaltyRange range, double factor) const noexcept {
        const double shortness = auto_tuning::short_history_days / static_cast<double>(features_.days());
        const double if_smooth =
            std::clamp(range.most * std::pow(shortness, auto_tuning::penalty_exponent), range.least, range.most);
        return std::min(factor * if_smooth, range.most_if_noisy);
    }

    [[nodiscard]] double decay_factor() const noexcept { return std::min(noisiness_, auto_tuning::max_decay_factor); }

    Series<T> history_;
    AutoFeatures features_;
    TransformOptions transform_;
    double noisiness_;
};

}  // namespace loadcast::detail
