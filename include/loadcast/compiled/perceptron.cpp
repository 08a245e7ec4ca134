// The part of loadcast::compiled that trains networks and ranks inputs. The type of a table does not depend on that
// of the series, so this file is compiled once. Only a pool trains on a table of `float`, to halve its memory.

#include <loadcast/features/ranking.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/neural/sequence_network.hpp>

namespace loadcast {

template std::vector<RankedInput> rank_inputs(const Table<double>&, const RankOptions&, const Execution&);
template NetworkRegressor<float> Perceptron::fit_on(const Table<double>&, const Table<double>&, const Execution&) const;
template NetworkRegressor<float> Perceptron::fit_on(const Table<float>&, const Table<float>&, const Execution&) const;
template class detail::SequenceRegressor<float>;

}  // namespace loadcast
