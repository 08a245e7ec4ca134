#pragma once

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
struct GrowthOptions {
    /// The share of the rows that each split trains on. The rest, up to the held-out rows, stop its training.
    std::vector<double> training{0.95, 0.9, 0.85, 0.8, 0.75, 0.7};
    double hold_out = 0.02;      ///< The share, the latest, that chooses among the splits.
    std::size_t max_units = 30;  ///< The search ends here at the latest.
};

namespace detail {

template <class T>
struct GrowHiddenUnits {
    BasicPerceptron<T> perceptron;
    GrowthOptions options;

    [[nodiscard]] NetworkRegressor<T> fit(const Table<double>& table, const Execution& execution = {}) const {
        require(!options.training.empty() && options.hold_out > 0 && options.max_units > 0,
                "growing a network needs a split, a positive hold_out and at least one unit");
        std::vector<RowSplit<double>> splits;
        for (const double share : options.training) {
            require(share > 0 && share + options.hold_out < 1, "a training share must lie between 0 and ",
                    1 - options.hold_out, ", but is ", share);
            splits.push_back(split_rows(table, {1 - share - options.hold_out, options.hold_out,
                                                perceptron.shuffle_validation, perceptron.seed}));
        }

        std::vector<Candidate> tried;
        std::vector<Trained> best;
        for (std::size_t units = 1; units <= options.max_units; ++units) {
            const auto done = [](std::size_t sizes) { return 1 - std::exp2(-static_cast<double>(sizes)); };
            std::vector<Trained> trained;
            try {
                trained = train_on_each(splits, units, execution.stage(done(units - 1), done(units)));
            } catch (const Error& error) {
                if (error.code() != ErrorCode::diverged || units == 1) throw;
            }
            Moments error;
            for (const Trained& one : trained) error.add(one.validation);
            tried.push_back({text(units, units == 1 ? " hidden unit" : " hidden units"), error.mean()});
            if (units > 1 && !(error.mean() < tried[units - 2].score)) break;
            best = std::move(trained);
        }

        const auto kept = std::ranges::min_element(best, {}, &Trained::hold_out);
        return std::move(kept->regressor)
            .with_search(
                {{"training_share", options.training[to_size(kept - best.begin())]}, {"hold_out_rmse", kept->hold_out}},
                std::move(tried));
    }

private:
    struct Trained {
        NetworkRegressor<T> regressor;
        double validation;
        double hold_out;
    };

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

/// A perceptron that sizes its one hidden layer by forward selection. It adds a unit at a time for as long as that
/// lowers the validation RMSE, averaged over several splits; those means are the candidates' scores in the summary.
/// Of the networks of the best size, it keeps the one with the least error on the held-out rows.
template <class T>
[[nodiscard]] auto grow_hidden_units(BasicPerceptron<T> perceptron, GrowthOptions options = {}) {
    return detail::GrowHiddenUnits<T>{std::move(perceptron), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
