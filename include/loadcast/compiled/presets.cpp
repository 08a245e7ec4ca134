// Compiles AutoLoad, its members, the other presets and their names, for the library loadcast::compiled.

#include <loadcast/presets/detail/named_networks.hpp>
#include <loadcast/presets/detail/named_presets.hpp>

#include "scalar.hpp"

namespace loadcast {

template AnyModel<T> AutoRidge::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoPerceptron::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoTypicalDay::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoNextHour::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoFarAhead::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoLoad::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoTrees::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> AutoSequence::fit(const Series<T>&, const Execution&) const;
template AnyModel<T> MeterLoad::fit(const Series<T>&, const Execution&) const;
template detail::NamedModels<T> detail::named_presets<T>();
template detail::NamedModels<T> detail::named_networks<T>();

}  // namespace loadcast
