/// @file
/// Compiles every feature of the library, once, for `loadcast::compiled`.
///
/// With `LOADCAST_DETAIL_COMPILING_FEATURES` defined, each `LOADCAST_DETAIL_FEATURE` in the headers that
/// feature_types.hpp includes becomes an explicit instantiation. A new feature therefore needs no change here.

#ifdef LOADCAST_DETAIL_COMPILING_FLOAT
// Features compute in double whatever the series holds, so they are compiled only once.
#else

#define LOADCAST_DETAIL_COMPILING_FEATURES

#include <loadcast/io/detail/model_file/feature_types.hpp>

namespace loadcast {

template void detail::add_feature_types<float>(SavedTypes&);
template void detail::add_feature_types<double>(SavedTypes&);

}  // namespace loadcast

#endif
