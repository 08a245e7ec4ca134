#pragma once

/// @file
/// Defines `T`, the type of a series's values, for the source files in this folder.
///
/// Each file that includes this header is compiled twice: once for `double`, and once, with
/// `LOADCAST_DETAIL_COMPILING_FLOAT` defined, for `float`. No header of the library may include it.

namespace loadcast {

#ifdef LOADCAST_DETAIL_COMPILING_FLOAT
using T = float;
#else
using T = double;
#endif

}  // namespace loadcast
