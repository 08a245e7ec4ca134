// Trains a network on a table, without any series.

#include <array>
#include <iostream>

#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/train.hpp>

namespace lc = loadcast;

int main() {
    lc::Table<float> table{1};
    for (int i = -50; i <= 50; ++i) {
        const float x = static_cast<float>(i) / 50;
        table.add(std::array{x}, x * x);
    }

    lc::Network<float> network{{.inputs = 1, .hidden = {16}, .activation = lc::Activation::silu}};
    const lc::TrainingHistory history = lc::train(network, table, lc::AdamW{.rate = 0.05, .batches = 500});
    std::cout << "loss " << history.training_loss.back() << ", 0.5 squared is " << network.predict(std::array{0.5F})[0]
              << '\n';
}
