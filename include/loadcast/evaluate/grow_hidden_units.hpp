#pragma once

/// @file
/// Finds the number of hidden units of a neural network by forward selection.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/neural/perceptron.hpp>

namespace loadcast {

/// The settings of `grow_hidden_units`.
///
/// The default splits are those of Ramakrishna, Boiroju and Reddy (2011).
struct GrowthOptions {
    /// The share of the rows that each split trains on. The rows between those and the held-out ones are that split's
    /// validation set, which stops its training.
    std::vector<double> training{0.95, 0.9, 0.85, 0.8, 0.75, 0.7};
    /// The share of the rows, the latest, that is held out to choose among the networks of the best size.
    double hold_out = 0.02;
    /// The most hidden units to try.
    std::size_t max_units = 30;
};

namespace detail {

/// The learner that `grow_hidden_units` returns.
template <class T>
struct GrowHiddenUnits {
    BasicPerceptron<T> perceptron;
    GrowthOptions options;

    [[nodiscard]] NetworkRegressor<T> fit(const Table<double>& table, const Execution& execution = {}) const {
        require(!options.training.empty(), "grow_hidden_units has no training shares; give at least one, such as 0.8");
        require(options.hold_out > 0, "hold_out of grow_hidden_units must be above 0, but is ", options.hold_out);
        require(options.max_units > 0, "max_units of grow_hidden_units must be at least 1, but is 0");
        std::vector<RowSplit<double>> splits;
        for (const double share : options.training) {
            require(share > 0 && share + options.hold_out < 1,
                    "a training share of grow_hidden_units must lie between 0 and ", 1 - options.hold_out, ", but is ",
                    share, "; leave some rows for validation and for hold_out");
            splits.push_back(split_rows(table, {.validation = 1 - share - options.hold_out,
                                                .hold_out = options.hold_out,
                                                .shuffle = perceptron.shuffle_validation,
                                                .seed = perceptron.seed}));
        }

        std::vector<Candidate> tried;
        std::vector<Trained> best;
        for (std::size_t units = 1; units <= options.max_units; ++units) {
            // The number of sizes is not known in advance, so each takes half of the progress that is left.
            const auto done = [](std::size_t sizes) { return 1 - std::exp2(-static_cast<double>(sizes)); };
            std::vector<Trained> trained;
            try {
                trained = train_on_each(splits, units, execution.stage(done(units - 1), done(units)));
            } catch (const Error& error) {
                // A size that diverges has a mean error of NaN below, which ends the search at the size before.
                if (error.code() != ErrorCode::diverged || units == 1) throw;
            }
            Moments error;
            for (const Trained& one : trained) error.add(one.validation_rmse);
            tried.push_back({text(units, units == 1 ? " hidden unit" : " hidden units"), error.mean()});
            if (units > 1 && !(error.mean() < tried[units - 2].score)) break;
            best = std::move(trained);
        }

        const auto kept = std::ranges::min_element(best, {}, &Trained::hold_out_rmse);
        return std::move(kept->regressor)
            .with_search({{"training_share", options.training[to_size(kept - best.begin())]},
                          {"hold_out_rmse", kept->hold_out_rmse}},
                         std::move(tried));
    }

private:
    /// A network that was trained on one split, with its RMSE on the other two parts of that split.
    struct Trained {
        NetworkRegressor<T> regressor;
        double validation_rmse;
        double hold_out_rmse;
    };

    /// Trains a network with `units` hidden units on each split.
    [[nodiscard]] std::vector<Trained> train_on_each(const std::vector<RowSplit<double>>& splits, std::size_t units,
                                                     const Execution& execution) const {
        BasicPerceptron<T> sized = perceptron;
        sized.hidden = {units};
        return map_tasks(splits.size(), splits.size(), execution, [&](std::size_t index, const Execution& own) {
            NetworkRegressor<T> regressor = sized.fit(splits[index], own);
            const double validation = rmse_on(regressor, splits[index].validation);
            const double hold_out = rmse_on(regressor, splits[index].hold_out);
            return Trained{std::move(regressor), validation, hold_out};
        });
    }
};

}  // namespace detail

/// Returns a learner that finds the size of a perceptron's one hidden layer by forward selection.
///
/// The method follows Ramakrishna, Boiroju and Reddy (2011). It starts with one unit, and trains a network on each
/// split of the rows. It adds one unit at a time for as long as the mean validation RMSE over the splits falls. Of the
/// networks of the best size, it keeps the one with the least RMSE on the held-out rows. The summary's `candidates`
/// have the mean validation RMSE of each size.
///
/// `perceptron` gives all other settings of the networks; its `hidden` and `validation` are ignored. The learner's
/// `fit` throws `Error` with `ErrorCode::invalid_argument` if an option is out of range, and with
/// `ErrorCode::short_history` if the table has too few rows to split.
template <class T>
[[nodiscard]] auto grow_hidden_units(BasicPerceptron<T> perceptron, GrowthOptions options = {}) {
    return detail::GrowHiddenUnits<T>{std::move(perceptron), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
