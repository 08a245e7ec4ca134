// Ways to use a neural network: as the learner of a load forecaster, and on its own. docs/networks.md and
// docs/sequence_networks.md explain them.

#include <array>
#include <chrono>
#include <iostream>

#include <loadcast/compose/tabular.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/sequence.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/neural/sequence_network.hpp>
#include <loadcast/neural/train.hpp>

namespace lc = loadcast;
using std::chrono::days;

/// Forecasts the next day's load from the load one day and one week earlier, the weekday and the time of day.
void forecast_load() {
    const auto series = lc::read_series("examples/data/england_wales_2000.csv");
    const lc::Features features{lc::Lags{.back = {days{1}, days{7}}}, lc::Weekday{}, lc::SlotOfDay{}};
    const lc::Perceptron learner{.hidden = {16}, .validation = 0.15};
    const auto model = lc::tabular(features, learner, {.horizon = days{1}, .every = days{1}}).fit(series);
    const auto forecast = model.predict(days{1});
    std::cout << model.summary().model << " forecasts " << forecast.values()[0] << " MW\n";

    const lc::TrainingHistory& history = model.predictor().regressor().members()[0].history;
    std::cout << "kept epoch " << history.kept_epoch + 1 << "; stopped because " << to_string(history.stop) << '\n';
}

/// Forecasts the next day's load with a recurrent network, which reads the last 48 hourly means of the load.
void forecast_from_a_sequence() {
    const auto series = lc::read_series("examples/data/england_wales_2000.csv");
    const lc::Sequence recent{.of = "load", .length = 48, .period = std::chrono::hours{1}};
    const lc::SequenceNetwork learner{.kind = lc::SequenceKind::gru, .units = 16};
    const lc::TableOptions day_ahead{.horizon = days{1}, .every = days{1}, .relative_to = days{1}};
    const auto model = lc::tabular({recent, lc::Weekday{}, lc::TimeOfDay{}}, learner, day_ahead).fit(series);
    std::cout << model.summary().model << " forecasts " << model.predict(days{1}).values()[0] << " MW\n";
}

/// Teaches a network the function y = x² from a table, without any series.
void learn_a_function() {
    lc::Table<float> table{1};  // One input.
    for (int i = -50; i <= 50; ++i) {
        const float x = static_cast<float>(i) / 50;
        table.add(std::array{x}, x * x);
    }

    lc::Network<float> network{{.inputs = 1, .hidden = {16}, .activation = lc::Activation::silu}};
    const lc::TrainingHistory history = lc::train(network, table, lc::AdamW{.rate = 0.05, .batches = 500});
    const float square = network.predict(std::array{0.5F})[0];
    std::cout << "loss " << history.training_loss.back() << ", 0.5 squared is " << square << '\n';
}

int main() {
    forecast_load();
    forecast_from_a_sequence();
    learn_a_function();
}
