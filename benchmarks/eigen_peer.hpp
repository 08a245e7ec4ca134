#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace peers {

/// A net with one tanh layer and one linear output, with its rows and first weights as loadcast lays them out.
template <class T>
struct Problem {
    std::size_t rows;
    std::size_t inputs;
    std::size_t hidden;
    const T* x;
    const T* y;
    const T* weights;
    T rate = 0;
    T momentum = 0;
};

/// Each call of the result runs one full-batch epoch in plain Eigen and returns the loss before it.
///
/// This is built for the host processor in a library of its own, with every other symbol hidden, so that its Eigen
/// instantiations cannot stand in for those of the benchmark program, or the other way round.
[[gnu::visibility("default")]] std::function<double()> eigen_epochs(const Problem<float>& problem);
[[gnu::visibility("default")]] std::function<double()> eigen_epochs(const Problem<double>& problem);

/// Runs iterations of Eigen's port of MINPACK's `lmder`, with the analytic Jacobian. Returns the loss after each.
[[gnu::visibility("default")]] std::vector<double> minpack_iterations(const Problem<double>& problem,
                                                                      std::size_t count);

}  // namespace peers
