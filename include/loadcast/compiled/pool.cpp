// Compiles the training of a pool and the models that share it, for the library loadcast::compiled.

#include <loadcast/presets/pool.hpp>

#include "scalar.hpp"

namespace loadcast {

template Pool PoolSample<T>::train(PointForecast, const Execution&) const;
template AnyModel<T> Pool::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> detail::PoolOfOne::fit(const Series<T>&, const Execution&) const;

}  // namespace loadcast
