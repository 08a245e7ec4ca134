#pragma once

#include <utility>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/baseline/similar_day.hpp>
#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/corrected.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/fallback.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/split.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/evaluate/top_inputs.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/categories.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/events.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/running.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/io/saved_types.hpp>
#include <loadcast/neural/network_regressor.hpp>
#include <loadcast/regression/least_squares.hpp>
#include <loadcast/sarima/detail/predictor.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

namespace loadcast::detail {

/// Adds every part of the library that a model of `T` can be made of. A name that is there already stays as it is.
template <class T>
SavedTypes with_library_types(SavedTypes types) {
    using M = AnyModel<T>;
    using R = AnyRegressor;
    types.template add<PhaseAverages<T>, SimilarDayPredictor<T>, SmoothingPredictor<T>, TwoSeasonsPredictor<T>,
                       LinePredictor<T>, AdjustedPredictor<M>, WeeklyPredictor<T>, SarimaPredictor<T>>();
    types.template add<TabularPredictor<T, R>, TransformPredictor<M>, SplitPredictor<M>, EnsemblePredictor<M>,
                       NormalWeatherPredictor<M>, ScreenedPredictor<M>, HybridPredictor<M, M>, RulesPredictor<M>,
                       FallbackPredictor<M>, ConformalPredictor<M>, CorrectedPredictor<M>>();
    types.template add<LinearRegressor, LeastSquaresRegressor, NetworkRegressor<float>, NetworkRegressor<Deferred<T>>,
                       BoundedRegressor<R>, SplitRegressor<R>, TopInputsRegressor<R>>();
    types.template add<Lags, Recent, Window, SeasonalMean, RunningMeans, Differences, Smoothed, Daily, Weekday,
                       TimeOfDay, TimeOfYear, SlotOfDay, Elapsed, Freshness, Holidays, YearEnd, Ordinal, BinaryCode,
                       DayType, Events, Indicators, PerCategory, Hinges, Powers, Interactions, Contrasts, DayParts,
                       RestDay, BridgeDay, LikeDay, Level>();
    return types;
}

}  // namespace loadcast::detail
