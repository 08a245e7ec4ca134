// What joins features to a learner, and the regressors that a model file may hold.

#include <loadcast/io/detail/model_file/learner_types.hpp>

#include "scalar.hpp"

namespace loadcast {

template Table<double> feature_table(const Series<T>&, Features, const TableOptions&);
template class detail::BlockForecaster<T>;
template void detail::add_learner_types<T>(SavedTypes&);

}  // namespace loadcast
