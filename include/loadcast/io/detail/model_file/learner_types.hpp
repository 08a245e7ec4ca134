#pragma once

/// @file
/// Lists the `tabular` predictor and the regressors that a model file may hold; see library_types.hpp.

#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/stacked.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/evaluate/top_inputs.hpp>
#include <loadcast/io/saved_types.hpp>
#include <loadcast/neural/detail/sequence_regressor.hpp>
#include <loadcast/neural/network_regressor.hpp>
#include <loadcast/presets/detail/pool_regressor.hpp>
#include <loadcast/regression/detail/tree_regressor.hpp>
#include <loadcast/regression/linear_regressor.hpp>

namespace loadcast::detail {

/// Registers the `tabular` predictor and the regressors, with `AnyRegressor` wherever one of them holds a regressor.
template <class T>
void add_learner_types(SavedTypes& types) {
    using R = AnyRegressor;
    types.add<TabularPredictor<T, R>, LinearRegressor, NetworkRegressor<float>, NetworkRegressor<Deferred<T>>,
              BoundedRegressor<R>, SplitRegressor<R>, TopInputsRegressor<R>, StackedRegressor<R, R>, TreeRegressor,
              SequenceRegressor<Deferred<T, float>>, PoolRegressor>();
}

}  // namespace loadcast::detail
