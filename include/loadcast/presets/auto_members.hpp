#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/presets/auto_features.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

/// `AutoLoad`'s linear member: a ridge regression for each half hour of the day, on inputs chosen from the history.
struct AutoRidge {
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const detail::AutoFeatures features{history};
        // On a few weeks, cross-validation picks a different penalty for each slot by chance; a fixed one does better.
        const bool fixed = !features.settled() && history.axis().slots_per_day() > 1;
        const Ridge ridge{.penalty = fixed ? std::optional{10.0} : std::nullopt};
        return tabular(features.for_lines(), split(bounded(ridge, 0.25), "slot"), detail::AutoFeatures::table())
            .fit(history, execution);
    }
};

/// `AutoLoad`'s neural member: the mean of four networks over all times of day, on inputs chosen from the history.
struct AutoPerceptron {
    std::uint64_t seed = 1;
    InstructionSet instruction_set = InstructionSet::best;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const detail::AutoFeatures features{history};
        const AdamW trainer{.decay = features.settled() ? 0.5 : 2,
                            .batches = std::clamp<std::size_t>(features.readings() / 10, 300, 3500),
                            .warm_up = 0.2};
        const Perceptron networks{.hidden = {96, 48},
                                  .activation = Activation::silu,
                                  .loss = Loss::huber(0.05),
                                  .trainer = trainer,
                                  .members = 4,
                                  .seed = seed,
                                  .instruction_set = instruction_set};
        return tabular(features.for_networks(), bounded(networks), detail::AutoFeatures::table())
            .fit(history, execution);
    }
};

}  // namespace loadcast
