#include <loadcast/compose/stacked.hpp>
#include <loadcast/regression/boosted_trees.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/tables.hpp"

namespace test {

TEST_CASE("stacked trees add to a regression what it cannot fit, and leave it to extrapolate", "[compose]") {
    // The bump is symmetric and has a mean of 0, so least squares finds the line 10 + 2 x exactly.
    lc::Table<double> table{1};
    for (const double x : {-2, -1, 1, 2}) table.add({&x, 1}, 10 + 2 * x + (std::abs(x) == 1 ? 3 : -3));
    const lc::BoostedTrees tree{
        .trees = 1, .rate = 1, .depth = 2, .min_leaf_rows = 1, .row_share = 1, .input_share = 1};
    const auto regressor = lc::stacked(lc::Ridge{.penalty = 0}, tree).fit(table);
    check_close(outputs_of(regressor, Values{-2, -1, 1, 2, 100}, 5), {3, 11, 15, 11, 207});
    CHECK(regressor.summary().model == "ridge, then 1 boosted tree");
}

/// A learner that keeps the table that it was given, and predicts 0.
struct TableKeeper {
    lc::Table<double>* kept;

    [[nodiscard]] TableKeeper fit(const lc::Table<double>& table) const { return *kept = table, *this; }
    static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }
    static void predict(std::span<const double> /*inputs*/, std::span<double> outputs, lc::Workspace /*workspace*/) {
        std::ranges::fill(outputs, 0);
    }
};

TEST_CASE("the second stage gets the residuals, the weights and the first stage's prediction", "[compose]") {
    // The weighted means at 0 and at 1 are 4 and 7, and the line goes through both.
    lc::Table<double> table{1};
    for (const auto& [x, y, weight] : {std::array{0.0, 1.0, 1.0}, {0, 5, 3}, {1, 7, 2}}) table.add({&x, 1}, y, weight);
    lc::Table<double> seen{1};
    const auto learner = lc::stacked(lc::Ridge{.penalty = 0}, TableKeeper{&seen});
    check_close(outputs_of(learner.fit(table), Values{2}, 1), {10});
    CHECK(seen.names() == Texts{"x1", "first stage"});
    check_close(seen.inputs(), {0, 4, 0, 4, 1, 7});
    check_close(seen.targets(), {-3, 1, 0});
    check_close(seen.weights(), {1, 3, 2});
    check_error(lc::ErrorCode::invalid_argument, {"one target"}, [&] { return learner.fit(lc::Table<double>{1, 2}); });
}

}  // namespace test
