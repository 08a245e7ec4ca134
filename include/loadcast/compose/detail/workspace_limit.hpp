#pragma once

/// @file
/// The limit on the scratch memory that a model allocates for itself when it is loaded.

#include <cstddef>

namespace loadcast::detail {

/// A model that forecasts during an update owns the workspace for that. Its `state` requires that this takes fewer
/// bytes than 1 GiB, so that a damaged model file cannot exhaust the memory.
inline constexpr std::size_t max_own_workspace = std::size_t{1} << 30U;

}  // namespace loadcast::detail
