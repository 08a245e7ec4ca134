// The part of loadcast::compiled that trains networks and ranks inputs. Learners always get a table of `double`,
// whatever the series holds, so this file is compiled once.

#include <loadcast/features/ranking.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/neural/sequence_network.hpp>

namespace loadcast {

template std::vector<RankedInput> rank_inputs(const Table<double>&, const RankOptions&, const Execution&);
template NetworkRegressor<float> Perceptron::fit_on(const Table<double>&, const Table<double>&, const Execution&) const;
template class detail::SequenceRegressor<float>;

}  // namespace loadcast
