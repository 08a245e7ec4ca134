#include <loadcast/core/concepts.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/numeric/detail/eigen.hpp>

#include "common/instruction_sets.hpp"
#include "common/tables.hpp"

namespace test {

static_assert(lc::Learner<lc::Perceptron> && lc::Learner<lc::BasicPerceptron<double>>);

static double saddle(std::span<const double> x) {
    return x[0] * x[1];
}

TEST_CASE("the pinball loss teaches a network a quantile", "[neural]") {
    // y is uniform within x ± 1, so its quantile at p is x + 2 p − 1.
    const double level = GENERATE(0.1, 0.75);
    const Values x = noise(4000, 1);
    const Values chance = noise(4000, 2);
    lc::Table<double> table{1};
    for (std::size_t row = 0; row < x.size(); ++row) table.add(Values{x[row]}, x[row] + chance[row]);
    const auto regressor = lc::Perceptron{.hidden = {}, .loss = lc::Loss::pinball(level)}.fit(table);
    check_close(outputs_of(regressor, Values{-0.5, 0.5}, 2), {2 * level - 1.5, 2 * level - 0.5}, 0.04);
}

TEST_CASE("momentum follows its recursion", "[neural]") {
    // With one row x = 0, y = 1, the gradient of the bias b is b - 1. From b = 0, the two steps are 0.1 and then
    // 0.05 + 0.09, which add up to 0.24.
    lc::Network<double> network{{.inputs = 1}};
    network.weights()[1] = 0;
    lc::Table<double> table{1};
    table.add(Values{0}, 1);
    const auto history = lc::train(network, table, lc::Momentum{.rate = 0.1, .momentum = 0.5, .epochs = 2});
    CHECK(network.weights()[1] == Approx(0.24));
    check_close(history.training_loss, {0.9 * 0.9 / 2, 0.76 * 0.76 / 2});
    check_close(history.gradient, {1, 0.9});
    check_close(history.rate, {0.1, 0.1});
    CHECK(history.stop == lc::TrainingHistory::Stop::completed);
}

TEST_CASE("online descent steps after each row, at a falling rate", "[neural]") {
    // The rates are 0.4, 0.2, 0.1 and 0.1, and the rows ask for a bias of 1 and of 3.
    lc::Network<double> network{{.inputs = 1}};
    network.weights()[1] = 0;
    lc::Table<double> table{1};
    for (const double y : {1, 3}) table.add(Values{0}, y);
    double bias = 0;
    double velocity = 0;
    for (const auto& [rate, y] : {std::pair{0.4, 1}, {0.2, 3}, {0.1, 1}, {0.1, 3}})
        bias += velocity = 0.5 * velocity - rate * (bias - y);
    const lc::OnlineDescent settings{
        .rate = 0.4, .final_rate = 0.1, .falling_epochs = 1, .momentum = 0.5, .epochs = 2, .shuffle = false};
    check_close(lc::train(network, table, settings).rate, {0.2, 0.1});
    CHECK(network.weights()[1] == Approx(bias));
    CHECK(lc::OnlineDescent{}.rate_after(10) == Approx(0.001));
}

TEMPLATE_TEST_CASE("Levenberg-Marquardt finds a network that fits exactly, and says that it converged", "[neural]",
                   float, double) {
    using T = TestType;
    const auto table = table_of<T>(200, 3, [](auto x) { return 0.5 + 2 * std::tanh(x[0] - x[2] / 2); });
    for (const auto set : instruction_sets()) {
        lc::Network<T> network{{3, {1}}, 1, set};
        const auto history = lc::train(network, table, lc::LevenbergMarquardt{});
        CHECK(history.stop == lc::TrainingHistory::Stop::converged);
        CHECK(std::ranges::is_sorted(history.training_loss, std::greater{}));
        check_close(network.predict(table.inputs()), values_in(table.targets()), within<T>(1e-5, 1e-8));
    }
}

TEST_CASE("without validation rows, training ends on its least loss", "[neural]") {
    // Momentum carries the bias past its target of 1: 0.5, 1.2, 1.73.
    lc::Network<double> network{{.inputs = 1}};
    network.weights()[1] = 0;
    lc::Table<double> table{1};
    table.add(Values{0}, 1);
    CHECK(lc::train(network, table, lc::Momentum{.rate = 0.5, .epochs = 3}).kept_epoch == 1);
    CHECK(network.weights()[1] == Approx(1.2));
}

TEMPLATE_TEST_CASE("AdamW follows its published update on every instruction set", "[neural]", float, double) {
    using T = TestType;
    const auto table = table_of<T>(20, 5, saddle);
    const lc::AdamW settings{.rate = 0.05, .decay = 0.3, .batch_size = 20, .batches = 6, .warm_up = 0.25};
    check_close(Values{settings.rate_at(0), settings.rate_at(1), settings.rate_at(4)}, {0.05 / 3, 0.05, 0.05 / 4});
    for (const auto set : instruction_sets()) {
        lc::Network<T> network{{5, {6}}, 1, set};
        lc::Objective<T> objective{network, table};
        std::vector<T> expected(network.weights().begin(), network.weights().end());
        std::vector<T> g(expected.size());
        Values m(g.size());
        Values v(g.size());
        for (std::size_t step = 1; step <= settings.batches; ++step) {  // Loshchilov and Hutter (2019), algorithm 2.
            objective.evaluate(expected, g);
            for (std::size_t i = 0; i < g.size(); ++i) {
                m[i] = 0.9 * m[i] + 0.1 * g[i];
                v[i] = 0.999 * v[i] + 0.001 * g[i] * g[i];
                const double direction =
                    m[i] / (1 - std::pow(0.9, step)) / (std::sqrt(v[i] / (1 - std::pow(0.999, step))) + 1e-8);
                expected[i] -= static_cast<T>(settings.rate_at(step - 1) * (direction + settings.decay * expected[i]));
            }
        }
        lc::train(network, table, settings);
        check_close(network.weights(), values_in(expected), within<T>(1e-5, 1e-12));
    }
}

TEST_CASE("an epoch allocates nothing", "[neural]") {
    const auto table = table_of<float>(300, 13, saddle);
    for (const auto set : instruction_sets()) {
        lc::Network<float> network{{13, {20, 9}}, 1, set};
        lc::Objective<float> objective{network, table};
        auto full_batch = lc::Momentum{}.start(objective);
        auto mini_batch = lc::AdamW{.batch_size = 100}.start(objective);
        auto online = lc::OnlineDescent{}.start(objective);
        auto second_order = lc::LevenbergMarquardt{}.start(objective);
        CHECK(allocations_in([&] { online.epoch(network.weights()); }) == 0);
        CHECK(allocations_in([&] { second_order.epoch(network.weights()); }) == 0);
        CHECK(allocations_in([&] { full_batch.epoch(network.weights()); }) == 0);
        CHECK(allocations_in([&] { mini_batch.epoch(network.weights()); }) == 0);
    }
}

TEST_CASE("early stopping ends on the best weights", "[neural]") {
    // Learning y = x only makes the loss on y = x / 2 worse once the slope has passed one half.
    const auto table = table_of(50, 1, [](auto x) { return x[0]; });
    const auto validation = table_of(50, 1, [](auto x) { return x[0] / 2; });
    lc::Network<double> network{{.inputs = 1}};
    std::ranges::fill(network.weights(), 0);
    const auto history =
        lc::train(network, table, lc::Momentum{.momentum = 0}, {.validation = &validation, .patience = 5});
    CHECK(history.stop == lc::TrainingHistory::Stop::no_improvement);
    CHECK(history.validation_loss.size() == history.kept_epoch + 6);
    CHECK(network.weights()[0] == Approx(0.5).margin(0.02));
    CHECK(lc::Objective<double>{network, validation}.evaluate(network.weights()) ==
          std::ranges::min(history.validation_loss));
}

TEST_CASE("training that diverges or is cancelled leaves the network as it was", "[neural]") {
    const auto table = table_of(50, 2, saddle);
    lc::Network<double> network{{2, {4}, 1, lc::Activation::identity}};
    const Values before = values_in(network.weights());
    check_error(lc::ErrorCode::diverged, {"lower the rate"},
                [&] { lc::train(network, table, lc::Momentum{.rate = 100}); });
    check_error(lc::ErrorCode::diverged, {"epoch 1"},
                [&] { lc::train(network, table, lc::OnlineDescent{.rate = 100}); });
    check_error(lc::ErrorCode::diverged, {},
                [&] { lc::train(network, table, lc::Momentum{.rate = 100, .epochs = 2}); });  // Huge, but still finite.
    check_error(lc::ErrorCode::cancelled, {}, [&] {
        lc::train(network, table, lc::AdamW{}, {}, {.progress = [](double done) { return done < 0.01; }});
    });
    CHECK(values_in(network.weights()) == before);
}

TEST_CASE("a perceptron learns a curved surface in any units, with every trainer", "[neural]") {
    const auto target = [](std::span<const double> x) { return 5e6 + 1e3 * saddle(x); };
    const auto unseen = table_of(200, 2, target, 9);
    lc::Perceptron settings{.hidden = {12}, .validation = 0.1, .patience = 200};
    settings.trainer =
        GENERATE(as<decltype(settings.trainer)>{}, lc::AdamW{.rate = 0.03, .batch_size = 64}, lc::Momentum{.rate = 0.1},
                 lc::OnlineDescent{.rate = 0.1, .final_rate = 0.02}, lc::LevenbergMarquardt{});
    CHECK(lc::r_squared(unseen.targets(), outputs_of(settings.fit(table_of(400, 2, target)), unseen.inputs(), 200)) >
          0.99);
}

TEST_CASE("a bounded output unit can reach every target", "[neural]") {
    const auto table = table_of(100, 1, [](auto x) { return -700 + 300 * x[0]; });
    const lc::Perceptron settings{
        .hidden = {3},
        .output_activation = GENERATE(lc::Activation::logistic, lc::Activation::tanh, lc::Activation::silu),
        .trainer = lc::LevenbergMarquardt{}};
    check_close(outputs_of(settings.fit(table), table.inputs(), 100), values_in(table.targets()), 1);
}

TEST_CASE("validation rows touch neither the scaling nor the steps", "[neural]") {
    const auto trained = [](double late) {
        auto table = table_of(9, 2, saddle);
        table.add(Values{late, late}, late);
        const lc::Perceptron settings{.input_scaling = lc::Scaling::between(-1, 1),
                                      .initial_range = 0.5,
                                      .trainer = lc::Momentum{.epochs = 5},
                                      .validation = 0.1};
        return settings.fit(table).members()[0].history;
    };
    CHECK(trained(0).training_loss == trained(5000).training_loss);
    CHECK(trained(0).validation_loss != trained(5000).validation_loss);
}

TEST_CASE("initial weights fill the range asked for, and the rule of thumb sizes a layer", "[neural]") {
    lc::Network<double> network{{50, {20}}};
    network.randomise(1, 0.5);
    CHECK(lc::detail::as_array(network.weights().data(), 1000).abs().maxCoeff() == Approx(0.5).margin(0.005));
    CHECK(lc::hidden_units_for(1464, 13) == 20);  // 1464 / 70
    CHECK(lc::hidden_units_for(10, 13, 24) == 1);
}

TEST_CASE("a perceptron keeps several outputs apart", "[neural]") {
    lc::Table<double> table{1, 2};
    for (const double x : noise(100)) table.add(Values{x}, Values{100 + x, -3 * x});
    const auto regressor = lc::BasicPerceptron<double>{.hidden = {}, .trainer = lc::Momentum{}}.fit(table);
    check_close(outputs_of(regressor, Values{2, -1}, 2, 2), {102, -6, 99, 3}, 1e-6);
}

TEST_CASE("members differ by their seeds, and not by the threads that trained them", "[neural]") {
    const auto table = table_of(100, 2, saddle);
    const lc::Perceptron settings{.trainer = lc::AdamW{.batches = 50}, .members = 3};
    const auto alone = settings.fit(table);
    CHECK(values_in(alone.members()[0].network.weights()) != values_in(alone.members()[1].network.weights()));
    CHECK(outputs_of(settings.fit(table, {.threads = 3}), table.inputs(), 100) ==
          outputs_of(alone, table.inputs(), 100));
}

TEST_CASE("impossible neural settings are refused", "[neural]") {
    using enum lc::ErrorCode;
    const auto fit = [](const lc::Perceptron& settings) {
        return [=] { return settings.fit(table_of(10, 2, saddle)); };
    };
    check_error(invalid_argument, {"layer 2 of 3", "0 units", "one unit"}, fit({.hidden = {4, 0}}));
    check_error(invalid_argument, {"threshold"}, fit({.loss = lc::Loss::huber(0)}));
    check_error(invalid_argument, {"batch_size"}, fit({.trainer = lc::AdamW{.batch_size = 0}}));
    check_error(invalid_argument, {"momentum"}, fit({.trainer = lc::Momentum{.momentum = 1}}));
    check_error(invalid_argument, {"gain"}, fit({.gain = 0}));
    check_error(invalid_argument, {"final_rate"}, fit({.trainer = lc::OnlineDescent{.final_rate = 1}}));
    check_error(invalid_argument, {"5000 weights", "has 6801"},
                fit({.hidden = {80, 80}, .trainer = lc::LevenbergMarquardt{}}));
    check_error(short_history, {"11 rows", "got 10"}, fit({.validation = 0.85}));
    lc::Network<double> wider{{.inputs = 3}};
    check_error(invalid_argument, {"3 inputs"}, [&] { lc::train(wider, table_of(10, 2, saddle), lc::Momentum{}); });
}

}  // namespace test
