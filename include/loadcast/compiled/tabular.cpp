// Explicit instantiations for loadcast::compiled: the table of features, the part of a `tabular` model that does not
// depend on its regressor, and the code that loads regressors from a model file.

#include <loadcast/io/detail/model_file/learner_types.hpp>

#include "scalar.hpp"

namespace loadcast {

template Table<double> feature_table(const Series<T>&, Features, const TableOptions&);
template class detail::BlockForecaster<T>;
template void detail::add_learner_types<T>(SavedTypes&);

}  // namespace loadcast
