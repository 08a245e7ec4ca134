// Every feature of the library.

#if !defined(LOADCAST_DETAIL_COMPILING_FLOAT)
#define LOADCAST_DETAIL_COMPILING_FEATURES

#include <loadcast/io/detail/model_file/feature_types.hpp>

namespace loadcast {

template void detail::add_feature_types<float>(SavedTypes&);
template void detail::add_feature_types<double>(SavedTypes&);

}  // namespace loadcast

#endif
