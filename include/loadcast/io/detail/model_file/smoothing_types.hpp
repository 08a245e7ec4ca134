#pragma once

/// @file
/// Lists the baseline and smoothing predictors that a model file may hold; see library_types.hpp.

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/baseline/similar_day.hpp>
#include <loadcast/io/saved_types.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/tbats.hpp>
#include <loadcast/smoothing/theta.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

namespace loadcast::detail {

/// Registers the predictors of the averages, the similar-day method, exponential smoothing and the decompositions.
template <class T>
void add_smoothing_types(SavedTypes& types) {
    types.add<PhaseAverages<T>, SimilarDayPredictor<T>, SmoothingPredictor<T>, TwoSeasonsPredictor<T>, LinePredictor<T>,
              AdjustedPredictor<AnyModel<T>>, WeeklyPredictor<T>, TbatsPredictor<T>, ThetaPredictor<T>>();
}

}  // namespace loadcast::detail
