#pragma once

/// @file
/// Registers the library's own predictors, regressors and features for `load_model`.
///
/// A file cannot instantiate a template, so each composition is registered once, over the type-erased `AnyModel`,
/// `AnyRegressor` and `AnyFeature`. Type erasure leaves no trace in a file, so any composition loads as these parts.

#include <loadcast/io/saved_types.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/model_file/combinator_types.hpp>
#include <loadcast/io/detail/model_file/feature_types.hpp>
#include <loadcast/io/detail/model_file/learner_types.hpp>
#include <loadcast/io/detail/model_file/live_types.hpp>
#include <loadcast/io/detail/model_file/regression_types.hpp>
#include <loadcast/io/detail/model_file/smoothing_types.hpp>
#endif

namespace loadcast::detail {

// Each family lists its parts in a header of its own. The compiled library then instantiates a family's loading code
// in the same unit as its fitting code, with which it shares most functions.
template <class T>
void add_combinator_types(SavedTypes& types);
template <class T>
void add_feature_types(SavedTypes& types);
template <class T>
void add_learner_types(SavedTypes& types);
template <class T>
void add_live_types(SavedTypes& types);
template <class T>
void add_regression_types(SavedTypes& types);
template <class T>
void add_smoothing_types(SavedTypes& types);

/// Adds every part that the library can build a model of `T` from. A name that the user has added keeps the user's
/// type.
template <class T>
SavedTypes with_library_types(SavedTypes types) {
    add_combinator_types<T>(types);
    add_feature_types<T>(types);
    add_learner_types<T>(types);
    add_live_types<T>(types);
    add_regression_types<T>(types);
    add_smoothing_types<T>(types);
    return types;
}

}  // namespace loadcast::detail
