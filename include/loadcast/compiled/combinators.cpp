// Explicit instantiations for loadcast::compiled: the fits of the combinators around an `AnyForecaster`, the code that
// loads combinators from a model file, and the code that saves and loads the fields that every model has.

#include <loadcast/io/detail/model_file/combinator_types.hpp>

#include "scalar.hpp"

namespace loadcast {

template AnyModel<T> detail::fit_any(const Conformal<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const Ensemble<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const NormalWeather<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const Screened<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const SolarTracking<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const SpecialDays<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const Transform<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_any(const ZeroFloor<AnyForecaster<T>>&, const Series<T>&, const Execution&);
template AnyModel<T> detail::fit_on_blend(const Series<T>&, const std::function<AnyModel<T>(const Series<T>&)>&);

// This file is compiled once for each T. What does not depend on T must be instantiated in only one of the two.
#ifndef LOADCAST_DETAIL_COMPILING_FLOAT
template void Archive::field(Axis&);
template void Archive::field(Summary&);
template void Archive::field(std::vector<Need>&);
template void Archive::field(std::vector<double>&);
template void Archive::field(std::vector<std::string>&);
#endif

template void detail::add_combinator_types<T>(SavedTypes&);

}  // namespace loadcast
