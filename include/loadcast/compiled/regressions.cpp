// SARIMA and least squares.

#include <loadcast/io/detail/model_file/regression_types.hpp>
#include <loadcast/presets/detail/named_regressions.hpp>

#include "scalar.hpp"

namespace loadcast {

template detail::NamedModels<T> detail::named_regressions<T>();
template void detail::add_regression_types<T>(SavedTypes&);

}  // namespace loadcast
