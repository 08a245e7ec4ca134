// The training of networks, and the ranking of their inputs.

#include <loadcast/features/ranking.hpp>
#include <loadcast/neural/perceptron.hpp>

namespace loadcast {

template std::vector<RankedInput> rank_inputs(const Table<double>&, const RankOptions&, const Execution&);
template NetworkRegressor<float> Perceptron::fit_on(const Table<double>&, const Table<double>&, const Execution&) const;

}  // namespace loadcast
