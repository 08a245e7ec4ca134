// Fits boosted trees to a table for peers/boosted_trees.py, and prints the CPU seconds of the fit.
// Usage: time_trees FILE WIDTH TRAINING_ROWS LOSS THREADS SEED
// FILE holds rows of WIDTH inputs and a target, as raw doubles. The predictions for its other rows go to FILE.out.

#include <ctime>
#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/regression/boosted_trees.hpp>

namespace lc = loadcast;

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv, argv + argc);
    const std::size_t width = std::stoul(arguments.at(2));
    const std::size_t training_rows = std::stoul(arguments.at(3));
    const std::map<std::string, lc::Loss> losses{
        {"squared", lc::Loss::squared()}, {"huber", lc::Loss::huber(0.1)}, {"pinball", lc::Loss::pinball(0.9, 0.001)}};

    lc::Table<double> training{width};
    lc::Table<double> test{width};
    std::ifstream in{arguments[1], std::ios::binary};
    for (std::vector<double> row(width + 1); in.read(reinterpret_cast<char*>(row.data()), 8 * std::ssize(row));)
        (training.rows() < training_rows ? training : test).add(std::span{row}.first(width), row.back());

    const lc::BoostedTrees learner{
        .trees = 1000, .rate = 0.04, .loss = losses.at(arguments.at(4)), .seed = std::stoul(arguments.at(6))};
    const std::clock_t start = std::clock();
    const auto regressor = learner.fit(training, {.threads = std::stoul(arguments.at(5))});
    std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC << '\n';

    const std::vector<double> predictions = lc::predict_rows(regressor, test);
    std::ofstream out{arguments[1] + ".out", std::ios::binary};
    return out.write(reinterpret_cast<const char*>(predictions.data()), 8 * std::ssize(predictions)).flush() ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
