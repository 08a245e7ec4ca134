#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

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
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/presets/detail/auto_features.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {
namespace detail {

/// What `AutoLoad`'s members have in common: each joins its features to its learner on one history.
template <class T>
class AutoMember {
    using Days = std::chrono::days;

public:
    explicit AutoMember(const Series<T>& history) : history_(history), features_(history) {
        // Errors of load that stays well clear of zero are in proportion to it, so it is learnt as its logarithm.
        std::vector<double> load = present_values(history.values());
        if (load.empty()) return;
        const auto low = load.begin() + std::ssize(load) / 100;
        std::ranges::nth_element(load, low);
        if (*low > 0 && *low > moments_of(history.values()).mean() / 10) scale_ = {.lambda = 0, .linear_below = *low};
    }

    [[nodiscard]] const AutoFeatures& features() const noexcept { return features_; }

    /// Rows for a day from origins at the time of day at which the history ends.
    [[nodiscard]] static TableOptions by_day() {
        return {.horizon = Days{1}, .every = Days{1}, .half_life = Days{1460}};
    }

    /// The same, relative to the last day, or to the last week if a day has few readings.
    [[nodiscard]] TableOptions day_ahead() const {
        TableOptions table = by_day();
        table.relative_to = Days{history_.axis().slots_per_day() >= 8 ? 1 : 7};
        return table;
    }

    /// The level at each time of day, on workdays and on days of rest, follows its recent errors.
    [[nodiscard]] static AdaptOptions drifting(double drift, int half_life) {
        return {.drift = drift, .half_life = Days{half_life}, .inputs = {{"rest day"}}};
    }

    /// A ridge regression for each part of the day.
    [[nodiscard]] auto lines() const {
        // Cross-validation picks a different penalty for each part by chance; a fixed one does better.
        const bool fixed = history_.axis().slots_per_day() > 1;
        const Ridge ridge{.penalty = fixed ? std::optional{firmness(2, 40)} : std::nullopt};
        return split(bounded(robust(ridge), 0.25), "slot");
    }

    [[nodiscard]] AdamW trainer() const {
        return {.decay = firmness(0.3, 6),
                .batches = std::clamp<std::size_t>(features_.readings() / 10, 300, 3500),
                .warm_up = 0.2};
    }

    /// For a target with little noise, such as the next reading.
    [[nodiscard]] AdamW closer_trainer() const {
        AdamW closer = trainer();
        closer.decay = firmness(0.1, 6);
        closer.batches *= 2;
        return closer;
    }

    [[nodiscard]] static auto networks(std::vector<std::size_t> hidden, std::size_t members, const AdamW& trainer,
                                       std::uint64_t seed, InstructionSet instruction_set) {
        return bounded(Perceptron{.hidden = std::move(hidden),
                                  .activation = Activation::silu,
                                  .loss = Loss::huber(0.05),
                                  .trainer = trainer,
                                  .members = members,
                                  .seed = seed,
                                  .instruction_set = instruction_set});
    }

    template <Learner L>
    [[nodiscard]] static AnyForecaster<T> joined(Features inputs, L learner, TableOptions table,
                                                 std::optional<AdaptOptions> adapt) {
        table.fill_gaps = true;
        return tabular(std::move(inputs), std::move(learner), table, std::move(adapt));
    }

    [[nodiscard]] AnyModel<T> fit(const std::string& name, const AnyForecaster<T>& forecaster,
                                  const Execution& execution) const {
        AnyModel<T> model = fit_any(transform(forecaster, scale_), history_, execution);
        Summary summary = model.summary();
        summary.model.insert(0, name + ": ");
        for (TrainingCurve& curve : summary.curves) curve.name.insert(0, name + ": ");
        return with_summary(std::move(model), std::move(summary));
    }

private:
    /// A penalty that is `most` on up to two months of history, and falls to `least` by about 15.
    [[nodiscard]] double firmness(double least, double most) const noexcept {
        return std::clamp(most * std::pow(60 / static_cast<double>(features_.days()), 1.5), least, most);
    }

    Series<T> history_;
    AutoFeatures features_;
    TransformOptions scale_;
};

}  // namespace detail

/// `AutoLoad`'s linear member: a robust ridge regression for each half hour of the day.
struct AutoRidge {
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoRidge::fit(const Series<T>& history, const Execution& execution) const {
    const detail::AutoMember member{history};
    return member.fit(
        "day ahead",
        member.joined(member.features().for_lines(), member.lines(), member.day_ahead(), member.drifting(0.08, 50)),
        execution);
}

LOADCAST_DETAIL_PRESET(AutoRidge);

/// `AutoLoad`'s neural member: the mean of two networks over all times of day.
struct AutoPerceptron {
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoPerceptron::fit(const Series<T>& history, const Execution& execution) const {
    const detail::AutoMember member{history};
    return member.fit("day ahead",
                      member.joined(member.features().for_networks(),
                                    member.networks({96, 48}, 2, member.trainer(), seed, instruction_set),
                                    member.day_ahead(), member.drifting(0.08, 50)),
                      execution);
}

LOADCAST_DETAIL_PRESET(AutoPerceptron);

/// `AutoLoad`'s member for the first hours: two small networks that go on from the last reading, at any time of day.
struct AutoNextHour {
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoNextHour::fit(const Series<T>& history, const Execution& execution) const {
    const detail::AutoMember member{history};
    return member.fit("next hour",
                      member.joined(member.features().for_next_hour(),
                                    member.networks({48, 24}, 2, member.closer_trainer(), seed, instruction_set),
                                    {.horizon = std::chrono::hours{1},
                                     .relative_to = 1,
                                     .half_life = std::chrono::days{1460},
                                     .max_rows = 50'000},
                                    {}),
                      execution);
}

LOADCAST_DETAIL_PRESET(AutoNextHour);

/// `AutoLoad`'s member for the days and weeks ahead, on calendar and weather alone, which cannot compound an error: a
/// ridge regression for each half hour and, after a season of hourly history, a network. Its level follows its errors.
struct AutoFarAhead {
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoFarAhead::fit(const Series<T>& history, const Execution& execution) const {
    const detail::AutoMember member{history};
    const detail::AutoFeatures& features = member.features();
    std::vector<AnyForecaster<T>> parts{
        member.joined(features.for_far_lines(), member.lines(), member.by_day(), member.drifting(1, 200))};
    if (features.settled() && history.axis().slots_per_day() >= 24) {
        parts.push_back(member.joined(features.for_far_network(),
                                      member.networks({64, 32}, 1, member.trainer(), seed, instruction_set),
                                      member.by_day(), member.drifting(1, 200)));
    }
    return member.fit("far ahead", ensemble(std::move(parts)), execution);
}

LOADCAST_DETAIL_PRESET(AutoFarAhead);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
