#pragma once

/// @file
/// `AutoTrees`, a ready-made day-ahead model on gradient-boosted trees.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/presets/detail/auto_member_builder.hpp>
#include <loadcast/regression/boosted_trees.hpp>

namespace loadcast {

/// A day-ahead model on `BoostedTrees`, which needs no settings. Its name for `forecaster_named` is `boosted`.
///
/// Its inputs are past load, the calendar and all covariates, as for `AutoPerceptron`. The load is taken relative to
/// its recent mean, so the trees can follow growth. They cannot follow weather beyond that of the history, so the model
/// is at its best with a year or more. Between fits, its level follows its recent errors. It gives no quantiles, does
/// not screen out bad readings, and needs the future weather.
struct AutoTrees {
    /// The number of trees, from 1 to 100,000. The learning rate is 30 divided by this, and at most 0.5.
    std::size_t trees = 1000;
    /// The seed for drawing the rows and the inputs of each tree.
    std::uint64_t seed = 1;

    /// Fits the model to `history`, on the threads of `execution`.
    /// @throws Error with `ErrorCode::invalid_argument` if `trees` is out of range, or unless the series has timestamps
    /// and a step that divides a day; and with `ErrorCode::short_history` if it gives too few training rows.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

template <class T>
LOADCAST_DETAIL_COLD AnyModel<T> AutoTrees::fit(const Series<T>& history, const Execution& execution) const {
    if (detail::has_stations(history)) return detail::fit_blended<T>(*this, history, execution);
    const detail::AutoMemberBuilder builder{history};
    Features inputs = builder.features().for_day_ahead_networks();
    inputs.emplace_back(SlotOfDay{});
    inputs.emplace_back(Ordinal{CalendarField::weekday});

    // The settings were chosen by backtests on two system loads, on the year or half-year before their test days. The
    // exception is the smaller leaves for a short history, which are a judgement and let its trees split at all.
    const double rate = std::min(0.5, 30 / static_cast<double>(std::max<std::size_t>(1, trees)));
    const BoostedTrees learner{.trees = trees,
                               .rate = rate,
                               .min_leaf_rows = std::clamp<std::size_t>(builder.features().readings() / 100, 2, 20),
                               .row_share = 0.5,
                               .input_share = 0.25,
                               .bins = 127,
                               .loss = Loss::huber(0.4),
                               .categories = {"weekday"},
                               .seed = seed};
    const auto member = builder.forecaster(std::move(inputs), learner, builder.day_ahead_table(),
                                           builder.adaptation(detail::auto_tuning::day_ahead_adaptation));
    return builder.fit("day ahead", member, execution);
}

LOADCAST_DETAIL_PRESET(AutoTrees);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
