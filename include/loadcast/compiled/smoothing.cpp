// Compiles the baselines, exponential smoothing and the decompositions once for loadcast::compiled, with the lists that
// give them their model names and load them from model files. scalar.hpp defines T as float or double.

#include <loadcast/io/detail/model_file/smoothing_types.hpp>
#include <loadcast/presets/detail/named_smoothing.hpp>

#include "scalar.hpp"

namespace loadcast {

template Fitted<detail::PhaseAverages<T>> MovingAverage::fit(const Series<T>&) const;
template SmoothingModel<T> HoltWinters::fit(const Series<T>&) const;
template SmoothingModel<T> Ets::fit(const Series<T>&, const Execution&) const;
template Fitted<detail::TwoSeasonsPredictor<T>> DoubleSeasonal::fit(const Series<T>&) const;
template Fitted<detail::TbatsPredictor<T>> Tbats::fit(const Series<T>&, const Execution&) const;
template Fitted<detail::ThetaPredictor<T>> Theta::fit(const Series<T>&) const;
template detail::NamedModels<T> detail::named_smoothing<T>();
template void detail::add_smoothing_types<T>(SavedTypes&);

}  // namespace loadcast
