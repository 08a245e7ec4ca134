#pragma once

/// @file
/// Lists the SARIMA and least-squares parts that a model file may hold; see library_types.hpp.

#include <loadcast/io/saved_types.hpp>
#include <loadcast/regression/least_squares.hpp>
#include <loadcast/sarima/detail/predictor.hpp>

namespace loadcast::detail {

/// Registers the SARIMA predictor and the least-squares regressor.
template <class T>
void add_regression_types(SavedTypes& types) {
    types.add<SarimaPredictor<T>, LeastSquaresRegressor>();
}

}  // namespace loadcast::detail
