#pragma once

#include <loadcast/io/saved_types.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/model_file/combinator_types.hpp>
#include <loadcast/io/detail/model_file/feature_types.hpp>
#include <loadcast/io/detail/model_file/learner_types.hpp>
#include <loadcast/io/detail/model_file/regression_types.hpp>
#include <loadcast/io/detail/model_file/smoothing_types.hpp>
#endif

namespace loadcast::detail {

// Each family lists its parts in a header of its own, so that the compiled library compiles them beside their fits.
template <class T>
void add_combinator_types(SavedTypes& types);
template <class T>
void add_feature_types(SavedTypes& types);
template <class T>
void add_learner_types(SavedTypes& types);
template <class T>
void add_regression_types(SavedTypes& types);
template <class T>
void add_smoothing_types(SavedTypes& types);

/// Adds every part of the library that a model of `T` can be made of. A name that is there already stays as it is.
template <class T>
SavedTypes with_library_types(SavedTypes types) {
    add_combinator_types<T>(types);
    add_feature_types<T>(types);
    add_learner_types<T>(types);
    add_regression_types<T>(types);
    add_smoothing_types<T>(types);
    return types;
}

}  // namespace loadcast::detail
