// Trains a sequence network on random rows for peers/sequence_networks.py, and prints the CPU seconds of an epoch.
// Usage: time_sequences gru|cnn STEPS UNITS BATCH_SIZE
// The time is that of the whole fit, with the scaling of the table, divided by the epochs.

#include <ctime>
#include <iostream>
#include <string>
#include <vector>

#include <loadcast/neural/sequence_network.hpp>

namespace lc = loadcast;

int main(int argc, char** argv) try {
    constexpr std::size_t sequences = 1408;
    constexpr std::size_t targets = 24;
    constexpr std::size_t other_inputs = 64;
    constexpr std::size_t epochs = 20;
    const std::vector<std::string> arguments(argv, argv + argc);
    const std::size_t batch_size = std::stoul(arguments.at(4));

    std::vector<std::string> names(other_inputs, "other");
    for (const char* signal : {"load", "temperature"}) {
        const lc::Layout layout = lc::Sequence{signal, std::stoul(arguments.at(2))}.layout(lc::Axis{});
        names.insert(names.end(), layout.columns.begin(), layout.columns.end());
    }
    lc::Table<double> table{names};
    lc::detail::Random random{1};
    std::vector<double> row(names.size());
    for (std::size_t i = 0; i < sequences * targets; ++i) {
        for (double& value : std::span{row}.first(i % targets == 0 ? row.size() : other_inputs))
            value = random.uniform(-1, 1);
        table.add(row, row.front() + row.back());
    }

    const lc::SequenceNetwork learner{
        .kind = arguments[1] == "gru" ? lc::SequenceKind::gru : lc::SequenceKind::cnn,
        .units = std::stoul(arguments.at(3)),
        .loss = lc::Loss::huber(0.05),
        .trainer = {.decay = 0.3, .batch_size = batch_size, .batches = epochs * sequences / batch_size}};
    const std::clock_t start = std::clock();
    const auto regressor = learner.fit(table);
    std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / regressor.summary().figure("epochs")
              << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
