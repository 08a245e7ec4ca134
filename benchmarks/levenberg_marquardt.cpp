// Levenberg-Marquardt beside Eigen's MINPACK solver, in double, on the same rows and from the same first weights.

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <loadcast/neural/levenberg_marquardt.hpp>
#include <loadcast/neural/train.hpp>

#include "eigen_peer.hpp"
#include "problems.hpp"

namespace {

constexpr std::size_t lm_iterations = 30;
constexpr std::uint64_t lm_starts = 5;

/// Times `solve(network, table)`, which returns the loss after each iteration, from several starts. Reports the time
/// for each iteration, and the geometric mean of the last mean squared errors.
template <class Solve>
void time_solver(benchmark::State& state, const Shape& shape, Solve solve) {
    const auto table = make_rows<double>(shape);
    double log_error = 0;
    std::size_t iterations = 0;
    while (state.KeepRunningBatch(lm_iterations * lm_starts)) {
        log_error = 0;
        iterations = 0;
        for (std::uint64_t seed = 1; seed <= lm_starts; ++seed) {
            lc::Network<double> network{shape.topology, seed};
            const std::vector<double> losses = solve(network, table);
            log_error += std::log(2 * losses.back()) / lm_starts;
            iterations += losses.size();
        }
    }
    if (iterations != lm_iterations * lm_starts) state.SkipWithError("the solver stopped early");
    state.counters["mse"] = std::exp(log_error);
}

}  // namespace

void add_levenberg_marquardt_benchmarks() {
    const Shape shape{"12-18-1", {.inputs = 12, .hidden = {18}}, 383};
    add(std::string{"lm/loadcast/"} + shape.name, [=](benchmark::State& state) {
        time_solver(state, shape, [](lc::Network<double>& network, const lc::Table<double>& table) {
            return lc::train(network, table, lc::LevenbergMarquardt{.epochs = lm_iterations}).training_loss;
        });
    });
    add(std::string{"lm/eigen/"} + shape.name, [=](benchmark::State& state) {
        time_solver(state, shape, [&](lc::Network<double>& network, const lc::Table<double>& table) {
            return peers::minpack_iterations({table.rows(), table.width(), shape.topology.hidden[0],
                                              table.inputs().data(), table.targets().data(), network.weights().data()},
                                             lm_iterations);
        });
    });
}
