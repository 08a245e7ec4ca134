#pragma once

/// @file
/// Lists the combinators that a model file may hold; see library_types.hpp.

#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/corrected.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/fallback.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/solar.hpp>
#include <loadcast/compose/special_days.hpp>
#include <loadcast/compose/split.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/compose/zero_floor.hpp>
#include <loadcast/io/saved_types.hpp>

namespace loadcast::detail {

/// Registers the predictor of each combinator, with `AnyModel` for its members.
template <class T>
void add_combinator_types(SavedTypes& types) {
    using M = AnyModel<T>;
    types.add<TransformPredictor<M>, SplitPredictor<M>, EnsemblePredictor<M>, NormalWeatherPredictor<M>,
              ScreenedPredictor<M>, HybridPredictor<M, M>, RulesPredictor<M>, FallbackPredictor<M>,
              ConformalPredictor<M>, CorrectedPredictor<M>, SolarPredictor<M>, ZeroFloorPredictor<M>,
              SpecialDaysPredictor<M>, BlendPredictor<T>>();
}

}  // namespace loadcast::detail
