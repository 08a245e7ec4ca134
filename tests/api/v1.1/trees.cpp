// The boosted trees that release 1.1 adds.

#include <array>
#include <cmath>

#include <loadcast/compose/stacked.hpp>
#include <loadcast/core/loss.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/presets/auto_trees.hpp>
#include <loadcast/regression/boosted_trees.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void trees_learn_from_missing_inputs() {
    lc::Table<double> table{1};
    table.allow_missing();
    table.add(std::array{1.0}, 2.0);
    table.add(std::array{lc::missing<>}, 4.0);
    expect(table.has_missing());
    const lc::BoostedTrees learner{.trees = 1,
                                   .rate = 1,
                                   .depth = 1,
                                   .min_leaf_rows = 1,
                                   .row_share = 1,
                                   .input_share = 1,
                                   .bins = 8,
                                   .loss = lc::Loss::squared(),
                                   .categories = {"x1"},
                                   .validation = 0,
                                   .patience = 5,
                                   .seed = 2};
    const auto regressor = learner.fit(table, lc::Execution{});
    expect(regressor.takes_missing(0) && regressor.summary().figure("trees") == 1);
    expect(regressor.table_shape().first == table.width());
    expect(std::abs(lc::predict_rows(regressor, table)[1] - 4) < 1e-9);
}

void trees_forecast() {
    const lc::Series series{std::vector<double>(500, 3), lc::Axis{lc::Instant{}, std::chrono::hours{1}}};
    const auto gives_3 = [&](const auto& forecaster) {
        return std::abs(forecaster.fit(series).predict(1).values()[0] - 3) < 1e-9;
    };
    expect(gives_3(lc::AutoTrees{.trees = 5, .seed = 2}));
    expect(gives_3(lc::tabular({lc::Lags{}}, lc::BoostedTrees{}, {.keep_missing = true})));
    expect(gives_3(lc::tabular({lc::Lags{}}, lc::stacked(lc::Ridge{}, lc::BoostedTrees{}))));
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::trees_learn_from_missing_inputs, frozen::trees_forecast);
}
