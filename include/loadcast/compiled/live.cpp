// Compiles `Live`, and the code that loads it from a model file, for the library loadcast::compiled.

#include <loadcast/io/detail/model_file/live_types.hpp>
#include <loadcast/live/detail/live_calls.hpp>

#include "scalar.hpp"

namespace loadcast {

template class Live<T>;
template void detail::add_live_types<T>(SavedTypes&);

}  // namespace loadcast
