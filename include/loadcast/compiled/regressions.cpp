// Compiles the SARIMA and least-squares models and their loading from files, for the library loadcast::compiled.

#include <loadcast/io/detail/model_file/regression_types.hpp>
#include <loadcast/presets/detail/named_regressions.hpp>

#include "scalar.hpp"

namespace loadcast {

template SarimaModel<T> Sarima::fit(const Series<T>&) const;
template SarimaModel<T> AutoSarima::fit(const Series<T>&, const Execution&) const;
template detail::NamedModels<T> detail::named_regressions<T>();
template void detail::add_regression_types<T>(SavedTypes&);

}  // namespace loadcast
