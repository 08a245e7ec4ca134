#pragma once

/// @file
/// What the five paper programs share: reading their one argument, planning backtests, and printing tables of scores.
/// docs/papers.md describes the programs and their results.

#include <exception>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/io/read_series.hpp>

#include "../common/text_table.hpp"

namespace lc = loadcast;

namespace paper {

using Series = lc::Series<double>;

/// A table of text to print, whose first row holds the titles. It is not the `lc::Table` that a learner fits.
using Table = std::vector<std::vector<std::string>>;
using text::fixed;
using text::rounded;

/// Reads one of the sample files in `examples/data`.
inline Series shipped(const std::string& name, const lc::ReadOptions& options = {}) {
    return lc::read_series(LOADCAST_SOURCE_DIR "/examples/data/" + name, options);
}

/// Prints a table under a title.
inline void print(const std::string& title, const Table& table) {
    std::cout << title << "\n\n";
    text::print_table(std::cout, table, 1);
    std::cout << '\n';
}

/// The index at which a test period of the last `count` values starts. Throws if no values would be left for training.
inline std::size_t test_start(const Series& series, std::size_t count) {
    if (count < series.size()) return series.size() - count;
    throw lc::Error(lc::ErrorCode::short_history, "the protocol tests on " + std::to_string(count) +
                                                      " values, and needs more before them, but got " +
                                                      std::to_string(series.size()));
}

/// Plans a backtest that forecasts each of the last `count` values one step ahead. The model is fitted once, on all
/// earlier values, and is then updated with each reading.
inline lc::BacktestOptions one_step(const Series& series, std::size_t count) {
    return {.from = test_start(series, count), .horizon = 1, .every = 1};
}

/// Plans a backtest that forecasts the last `count` values all at once, from a single forecast origin.
inline lc::BacktestOptions one_origin(const Series& series, std::size_t count) {
    return {.from = test_start(series, count), .horizon = count, .every = count};
}

/// The titles of the columns that `score_row` fills. d is Willmott's index of agreement.
inline const std::vector<std::string> score_titles{"method", "MAE", "RMSE", "MAPE", "d"};

/// A row with a method's name and the scores of its forecasts.
inline std::vector<std::string> score_row(const std::string& method, const std::vector<double>& actual,
                                          const std::vector<double>& forecast) {
    return {method, rounded(lc::mae(actual, forecast), 2), rounded(lc::rmse(actual, forecast), 2),
            rounded(lc::mape(actual, forecast), 2), rounded(lc::willmott_index(actual, forecast))};
}

/// A row with a method's name and the scores of its backtest.
inline std::vector<std::string> score_row(const std::string& method, const lc::BacktestResult<double>& result) {
    return score_row(method, result.actual(), result.forecast());
}

/// Runs a paper's experiment, and returns the exit code for `main`. It calls `protocol(series, is_sample)` on the file
/// that the command line names or, if there is none, on the shipped file `sample`.
template <class Protocol>
int run(int argc, char** argv, const std::string& sample, Protocol protocol) noexcept {
    try {
        const std::vector<std::string> words(argv, argv + argc);
        if (words.size() > 2 || words.back().starts_with('-')) {
            std::cerr << "usage: " << words[0] << " [FILE]\nFILE is a load file; the default is " << sample << '\n';
            return 2;
        }
        protocol((words.size() == 2 ? lc::read_series(words[1]) : shipped(sample)).observed(), words.size() == 1);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
}

}  // namespace paper
