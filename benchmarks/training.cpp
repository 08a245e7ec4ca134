// The training loop beside FANN and plain Eigen, on the same rows and shapes.

#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>
#include <floatfann.h>

#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/momentum.hpp>

#include "eigen_peer.hpp"
#include "problems.hpp"

namespace {

constexpr lc::Momentum descent{.rate = 0.01, .momentum = 0.9};

/// Times one epoch per iteration, and reports the time per row.
template <class Epoch>
void time_epochs(benchmark::State& state, const Shape& shape, Epoch&& epoch) {
    double loss = 0;
    for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(loss = epoch());
    if (!std::isfinite(loss)) state.SkipWithError("training diverged");
    state.counters["per_row"] = {static_cast<double>(shape.rows),
                                 benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

template <class T, class Trainer>
void loadcast_epochs(benchmark::State& state, const Shape& shape, const Trainer& trainer, lc::Loss loss,
                     lc::InstructionSet set) {
    const auto table = make_rows<T>(shape);
    lc::Network<T> network{shape.topology, 1, set};
    lc::Objective<T> objective{network, table, loss};
    auto run = trainer.start(objective);
    time_epochs(state, shape, [&] { return run.epoch(network.weights()).loss; });
    state.SetLabel(std::string{to_string(set == lc::InstructionSet::best ? lc::best_instruction_set() : set)});
}

template <class T>
void eigen_epochs(benchmark::State& state, const Shape& shape) {
    const auto table = make_rows<T>(shape);
    const lc::Network<T> start{shape.topology};
    const auto epoch = peers::eigen_epochs(peers::Problem<T>{
        shape.rows, table.width(), shape.topology.hidden[0], table.inputs().data(), table.targets().data(),
        start.weights().data(), static_cast<T>(descent.rate), static_cast<T>(descent.momentum)});

    // The comparison only counts if both do the same work: a few epochs must lead to the same loss.
    lc::Network<T> network = start;
    lc::Objective<T> objective{network, table};
    auto run = descent.start(objective);
    epoch();  // It reports the loss before its step, and loadcast the loss after.
    for (int check = 0; check < 3; ++check) {
        if (std::abs(epoch() / run.epoch(network.weights()).loss - 1) > 1e-4)
            return state.SkipWithError("the losses differ");
    }
    time_epochs(state, shape, epoch);
}

void fann_epochs(benchmark::State& state, const Shape& shape) {
    const auto table = make_rows<float>(shape);
    const std::vector layers{static_cast<unsigned>(table.width()), static_cast<unsigned>(shape.topology.hidden[0]), 1U};
    const std::unique_ptr<fann, decltype(&fann_destroy)> net{fann_create_standard_array(3, layers.data()),
                                                             fann_destroy};
    const std::unique_ptr<fann_train_data, decltype(&fann_destroy_train)> data{
        fann_create_train(static_cast<unsigned>(shape.rows), layers[0], 1), fann_destroy_train};
    for (std::size_t row = 0; row < shape.rows; ++row) {
        std::ranges::copy(table.inputs(row), data->input[row]);
        std::ranges::copy(table.targets(row), data->output[row]);
    }
    fann_set_training_algorithm(net.get(), FANN_TRAIN_BATCH);
    fann_set_train_error_function(net.get(), FANN_ERRORFUNC_LINEAR);
    fann_set_activation_function_hidden(net.get(), FANN_SIGMOID_SYMMETRIC);
    fann_set_activation_function_output(net.get(), FANN_LINEAR);
    fann_set_learning_rate(net.get(), static_cast<float>(descent.rate));
    time_epochs(state, shape, [&] { return static_cast<double>(fann_train_epoch(net.get(), data.get())); });
}

/// Adds `<group>/loadcast/…` on the best instruction set, and `<group>_on/<set>/…` on each that this processor has.
template <class T, class Trainer>
void add_loadcast(const std::string& group, const Shape& shape, const char* type, Trainer trainer, lc::Loss loss) {
    using enum lc::InstructionSet;
    for (const auto set : {best, avx512, avx2, baseline, plain}) {
        if (!is_available(set)) continue;
        const std::string path = set == best ? "/loadcast/" : "_on/" + std::string{to_string(set)} + '/';
        add(group + path + shape.name + '/' + type,
            [=](benchmark::State& state) { loadcast_epochs<T>(state, shape, trainer, loss, set); });
    }
}

template <class T>
void add_full_batch(const Shape& shape, const char* type) {
    add_loadcast<T>("epoch", shape, type, descent, lc::Loss::squared());
    add(std::string{"epoch/eigen/"} + shape.name + '/' + type,
        [=](benchmark::State& state) { eigen_epochs<T>(state, shape); });
}

}  // namespace

void add_training_benchmarks() {
    for (const Shape& shape : {Shape{"13-20-1", {.inputs = 13, .hidden = {20}}, 1464},
                               Shape{"48-64-1", {.inputs = 48, .hidden = {64}}, 26280}}) {
        add_full_batch<float>(shape, "float");
        add_full_batch<double>(shape, "double");
        add(std::string{"epoch/fann/"} + shape.name + "/float",
            [=](benchmark::State& state) { fann_epochs(state, shape); });
    }
    // The loop that AutoLoad runs on four years of hourly data, held near its peak rate.
    add_loadcast<float>("minibatch",
                        {"64-96-48-1", {.inputs = 64, .hidden = {96, 48}, .activation = lc::Activation::silu}, 35064},
                        "float", lc::AdamW{.decay = 0.15, .batches = std::numeric_limits<int>::max(), .warm_up = 0},
                        lc::Loss::huber(0.1));
}
