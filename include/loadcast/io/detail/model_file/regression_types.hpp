#pragma once

#include <loadcast/io/saved_types.hpp>
#include <loadcast/regression/least_squares.hpp>
#include <loadcast/sarima/detail/predictor.hpp>

namespace loadcast::detail {

template <class T>
void add_regression_types(SavedTypes& types) {
    types.add<SarimaPredictor<T>, LeastSquaresRegressor>();
}

}  // namespace loadcast::detail
