// The baselines, exponential smoothing and the decompositions.

#include <loadcast/io/detail/model_file/smoothing_types.hpp>
#include <loadcast/presets/detail/named_smoothing.hpp>

#include "scalar.hpp"

namespace loadcast {

template detail::NamedModels<T> detail::named_smoothing<T>();
template void detail::add_smoothing_types<T>(SavedTypes&);

}  // namespace loadcast
