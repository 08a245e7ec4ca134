// Every feature of the library.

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
