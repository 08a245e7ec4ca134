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
#include "peak.hpp"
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

template <class T>
void full_batch_epochs(benchmark::State& state, const Shape& shape, lc::InstructionSet set) {
    const auto table = make_rows<T>(shape);
    lc::Network<T> network{shape.topology, 1, set};
    lc::Objective<T> objective{network, table};
    auto run = descent.start(objective);
    time_epochs(state, shape, [&] { return run.epoch(network.weights()).loss; });
}

/// Those of a row's products: forward, for the gradient, and backward through every layer but the first.
double multiply_adds(const lc::Topology& shape) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < shape.layers(); ++i) count += (i == 0 ? 2 : 3) * shape.fan_in(i) * shape.units(i);
    return static_cast<double>(count);
}

/// The peak rate is measured before each epoch. `of_peak` is the median share of it, and `best_of_peak` holds the
/// quickest epoch against the highest peak: on a shared core, that is the share when nothing else runs.
void minibatch_epochs(benchmark::State& state, const Shape& shape, lc::InstructionSet set) {
    const auto table = make_rows<float>(shape);
    lc::Network<float> network{shape.topology, 1, set};
    lc::Objective<float> objective{network, table, lc::Loss::huber(0.1)};
    auto run = lc::AdamW{.decay = 0.15, .batches = std::numeric_limits<int>::max(), .warm_up = 0}.start(objective);
    std::vector<double> shares;
    double highest_peak = 0;
    double highest_rate = 0;
    time_epochs(state, shape, [&] {
        state.PauseTiming();
        const double peak = peak::multiply_adds_a_second(set);
        state.ResumeTiming();
        double loss = 0;
        const double rate = multiply_adds(shape.topology) * static_cast<double>(shape.rows) /
                            peak::seconds_for([&] { loss = run.epoch(network.weights()).loss; });
        shares.push_back(rate / peak);
        highest_peak = std::max(highest_peak, peak);
        highest_rate = std::max(highest_rate, rate);
        return loss;
    });
    std::ranges::sort(shares);
    state.counters["peak"] = highest_peak;
    state.counters["of_peak"] = shares[shares.size() / 2];
    state.counters["best_of_peak"] = highest_rate / highest_peak;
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
template <class Epochs>
void add_loadcast(const std::string& group, const Shape& shape, const char* type, Epochs epochs) {
    using enum lc::InstructionSet;
    for (const auto set : {best, avx512, avx2, baseline, plain}) {
        if (!is_available(set)) continue;
        const std::string path = set == best ? "/loadcast/" : "_on/" + std::string{to_string(set)} + '/';
        add(group + path + shape.name + '/' + type,
            [=, own = set == best ? lc::best_instruction_set() : set](benchmark::State& state) {
                epochs(state, shape, own);
                state.SetLabel(std::string{to_string(own)});
            });
    }
}

template <class T>
void add_full_batch(const Shape& shape, const char* type) {
    add_loadcast("epoch", shape, type, full_batch_epochs<T>);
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
    add_loadcast("minibatch",
                 {"64-96-48-1", {.inputs = 64, .hidden = {96, 48}, .activation = lc::Activation::silu}, 35064}, "float",
                 minibatch_epochs);
}
