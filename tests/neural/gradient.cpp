#include <numeric>

#include <loadcast/neural/levenberg_marquardt.hpp>
#include <loadcast/neural/objective.hpp>
#include <loadcast/numeric/detail/eigen.hpp>

#include "common/instruction_sets.hpp"
#include "common/random_cases.hpp"

namespace test {

/// A table of random inputs, targets and row weights that fits a network of this shape.
template <class T>
static lc::Table<T> noise_table(const lc::Topology& shape, std::size_t rows) {
    lc::Table<T> table{shape.inputs, shape.outputs};
    for (std::size_t row = 0; row < rows; ++row) {
        const Values drawn = noise(shape.inputs + shape.outputs + 1, row + 10, 2);
        const std::vector<T> cells(drawn.begin(), drawn.end());
        table.add(std::span{cells}.first(shape.inputs), std::span{cells}.last(shape.outputs), 3 + cells[shape.inputs]);
    }
    return table;
}

/// The gradient of the network's loss on the table, with the loss itself appended as the last value.
template <class T>
static Values gradient_of(const lc::Network<T>& network, const lc::Table<T>& table, lc::Loss loss,
                          std::span<const std::size_t> batch = {}) {
    lc::Objective<T> objective{network, table, loss};
    std::vector<T> gradient(network.weights().size());
    objective.evaluate(network.weights(), gradient);  // This first call must leave no trace in the second.
    const double value = objective.evaluate(network.weights(), gradient, batch);
    Values result = values_in(gradient);
    result.push_back(value);
    return result;
}

TEST_CASE("a network computes what its weights say", "[neural]") {
    for (const auto set : instruction_sets()) {
        lc::Network<double> network{{.inputs = 2, .hidden = {2}, .outputs = 2}, 1, set};
        std::ranges::copy(Values{1, 2, 0.5, -1, 0, 0.25, 3, 4, 5, 0, -1, 0}, network.weights().begin());
        const double a = std::tanh(0.1 + 2 * -0.4 + 0.5);
        const double b = std::tanh(-0.1 + 0.25);
        check_close(network.predict(Values{0.1, -0.4}), {3 * a + 4 * b + 5, -b});
    }
}

TEST_CASE("the gain steepens logistic units, and no others", "[neural]") {
    for (const auto set : instruction_sets()) {
        lc::Network<double> network{{1, {1}, 1, lc::Activation::tanh, lc::Activation::logistic, 3}, 1, set};
        std::ranges::copy(Values{1, 0, 2, -0.5}, network.weights().begin());
        check_close(network.predict(Values{0.4}), {1 / (1 + std::exp(-3 * (2 * std::tanh(0.4) - 0.5)))});
    }
}

TEST_CASE("the loss is the weighted mean of squared or Huber errors", "[neural]") {
    lc::Network<double> zero{{.inputs = 1}};
    std::ranges::fill(zero.weights(), 0);
    lc::Table<double> table{1};
    table.add(Values{0}, 0.5, 3);
    table.add(Values{0}, -4, 1);
    CHECK(gradient_of(zero, table, lc::Loss::squared()).back() == Approx((3 * 0.125 + 8) / 4));
    CHECK(gradient_of(zero, table, lc::Loss::huber(1)).back() == Approx((3 * 0.125 + 3.5) / 4));
}

TEST_CASE("gradients match finite differences", "[neural]") {
    using enum lc::Activation;
    const auto activation = GENERATE(identity, tanh, logistic, relu, silu);
    const auto hidden =
        GENERATE(std::vector<std::size_t>{}, std::vector<std::size_t>{9}, std::vector<std::size_t>{5, 3, 4});
    const lc::Loss loss = GENERATE(lc::Loss::squared(), lc::Loss::huber(0.7), lc::Loss::pinball(0.8, 0.7));
    const lc::Topology shape{3, hidden, 2, activation, hidden.size() == 1 ? identity : activation, 1.7};
    const auto table = noise_table<double>(shape, 70);
    for (const auto set : instruction_sets()) {
        CAPTURE(activation, hidden, to_string(set));
        lc::Network<double> network{shape, 5, set};
        lc::Objective<double> objective{network, table, loss};
        Values differences;
        for (double& weight : network.weights()) {
            constexpr double step = 1e-6;
            const double middle = std::exchange(weight, weight + step);
            const double above = objective.evaluate(network.weights());
            weight = middle - step;
            differences.push_back((above - objective.evaluate(network.weights())) / (2 * step));
            weight = middle;
        }
        const Values gradient = gradient_of(network, table, loss);
        check_close(std::span{gradient}.first(differences.size()), differences, 1e-8);
    }
}

TEMPLATE_TEST_CASE("every instruction set matches the plain loops, at any shape", "[neural]", float, double) {
    using T = TestType;
    for_random_cases([](Choices& choose) {
        using enum lc::Activation;
        std::vector<std::size_t> hidden(choose.between(0, 3));
        for (std::size_t& units : hidden) units = choose.between(1, 70);
        const lc::Topology shape{choose.between(1, 70), hidden, choose.between(1, 20),
                                 choose.one_of({tanh, logistic, silu}), choose.one_of({identity, logistic})};
        const auto table = noise_table<T>(shape, choose.between(1, 200));
        const lc::Network<T> oracle{shape, 3, lc::InstructionSet::plain};
        const Values gradient = gradient_of(oracle, table, lc::Loss::huber());
        const Values outputs = values_in(oracle.predict(table.inputs()));
        for (const auto set : instruction_sets()) {
            const lc::Network<T> network{shape, 3, set};
            check_close(gradient_of(network, table, lc::Loss::huber()), gradient, within<T>(2e-5, 1e-13));
            check_close(network.predict(table.inputs()), outputs, within<T>(2e-6, 1e-14));
        }
    });
}

TEST_CASE("a batch gives the gradient of its rows alone", "[neural]") {
    const lc::Topology shape{5, {7}, 2};
    const auto table = noise_table<double>(shape, 300);
    std::vector<std::size_t> batch;
    lc::Table<double> chosen{5, 2};
    for (std::size_t i = 0; i < 100; ++i) {
        const std::size_t row = batch.emplace_back(299 - 3 * i);
        chosen.add(table.inputs(row), table.targets(row), table.weights()[row]);
    }
    const lc::Network<double> network{shape};
    check_close(gradient_of(network, table, {}, batch), gradient_of(network, chosen, {}), 0);
}

TEST_CASE("a Levenberg-Marquardt step solves the equations of a finite-difference Jacobian", "[neural]") {
    const lc::Topology shape{4, {6, 3}, 2, lc::Activation::tanh, lc::Activation::logistic, 0.5};
    const lc::Loss loss = GENERATE(lc::Loss::squared(), lc::Loss::huber(0.7));
    const auto table = noise_table<double>(shape, 150);
    lc::Network<double> probe{shape};
    const Values start = values_in(probe.weights());
    const Values outputs = probe.predict(table.inputs());
    std::vector<Values> jacobian;
    for (double& weight : probe.weights()) {
        const double middle = std::exchange(weight, weight + 1e-6);
        const Values above = probe.predict(table.inputs());
        weight = middle - 1e-6;
        const Values below = probe.predict(table.inputs());
        jacobian.push_back(generate(outputs.size(), [&](std::size_t i) { return (above[i] - below[i]) / 2e-6; }));
        weight = middle;
    }
    const double total = std::reduce(table.weights().begin(), table.weights().end());

    for (const auto set : instruction_sets()) {
        lc::Network<double> network{shape, 1, set};
        lc::Objective<double> objective{network, table, loss};
        const lc::Epoch epoch = lc::LevenbergMarquardt{.mu = 0.25}.start(objective).epoch(network.weights());
        const Values step = generate(start.size(), [&](std::size_t j) { return network.weights()[j] - start[j]; });
        // If the step solves the equations, Jᵀ W (e + J step) / n + μ step is zero. W holds the weights of the errors.
        Values remainder = generate(step.size(), [&](std::size_t j) { return 0.25 * step[j]; });
        for (std::size_t i = 0; i < outputs.size(); ++i) {
            double error = outputs[i] - table.targets()[i];
            const double weight = table.weights()[i / 2] / total * std::min(1.0, loss.threshold / std::abs(error));
            for (std::size_t j = 0; j < step.size(); ++j) error += jacobian[j][i] * step[j];
            for (std::size_t j = 0; j < step.size(); ++j) remainder[j] += weight * jacobian[j][i] * error;
        }
        check_close(remainder, Values(step.size(), 0.0), 1e-9);
        Values gradient = gradient_of(probe, table, loss);
        gradient.pop_back();
        CHECK(epoch.gradient == Approx(lc::detail::as_vector(gradient).norm()));
        CHECK(epoch.loss == objective.evaluate(network.weights()));
    }
}

}  // namespace test
