#pragma once

/// @file
/// Lists the predictor of `Live` for model files; see library_types.hpp.

#include <loadcast/io/saved_types.hpp>
#include <loadcast/live/detail/engine.hpp>

namespace loadcast::detail {

template <class T>
void add_live_types(SavedTypes& types) {
    types.add<LiveEngine<T>>();
}

}  // namespace loadcast::detail
