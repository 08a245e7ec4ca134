#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/evaluate/grid_search.hpp>
#include <loadcast/evaluate/grow_hidden_units.hpp>
#include <loadcast/evaluate/top_inputs.hpp>
#include <loadcast/regression/least_squares.hpp>

#include "common/tables.hpp"

namespace test {

TEST_CASE("top_inputs keeps the inputs that matter", "[evaluate]") {
    const auto target = [](auto x) { return x[1] - 3 * x[4] + 2 * x[6]; };
    const auto method = GENERATE(lc::Ranking::pearson, lc::Ranking::relieff);
    const auto regressor =
        lc::top_inputs(lc::LeastSquares{}, {{method}, 1, 3}).fit(table_of(300, 8, target), {.threads = 2});
    CHECK(values_in(regressor.columns()) == Values{4, 6, 1});
    check_mentions(regressor.summary().model, {"x5, x7, x2"});
    // What is left out is uniform with the variances 4/3 and 1/3.
    const auto tried = regressor.summary().candidates;
    check_close(generate(tried.size(), [&](std::size_t i) { return tried[i].score; }),
                {std::sqrt(5.0 / 3), std::sqrt(1.0 / 3), 0}, 0.2);
    const auto unseen = table_of(600, 8, target, 2);
    check_close(lc::predict_rows(regressor, unseen), values_in(unseen.targets()));
    check_error(lc::ErrorCode::invalid_argument, {"7 inputs", "fitted to 8"},
                [&] { return lc::predict_rows(regressor, table_of(10, 7, target)); });
    check_error(lc::ErrorCode::invalid_argument, {"8 inputs", "fitted to 3"},
                [&] { return lc::predict_rows(regressor.regressor(), unseen); });
}

TEST_CASE("top_inputs drops an input whose worth ends before the validation rows", "[evaluate]") {
    std::size_t row = 0;
    const auto table = table_of(200, 2, [&](auto x) { return 3 * x[0] + (row++ < 170 ? x[1] : 0); });
    CHECK(lc::top_inputs(lc::LeastSquares{}, {.min_inputs = 1}).fit(table).columns().size() == 1);
    CHECK(lc::top_inputs(lc::LeastSquares{}).fit(table).columns().size() == 2);
    check_error(lc::ErrorCode::invalid_argument, {"min_inputs", "20"},
                [&] { return lc::top_inputs(lc::LeastSquares{}, {.min_inputs = 20}).fit(table); });
}

TEST_CASE("forward selection grows a layer until the error stops falling", "[evaluate]") {
    // One tanh unit is monotonic, so a bump takes two.
    const Values errors = noise(300, 3, 0.05);
    std::size_t row = 0;
    const auto table =
        table_of(300, 1, [&](auto x) { return std::tanh(4 * x[0] + 2) - std::tanh(4 * x[0] - 2) + errors[row++]; });
    const lc::Perceptron network{.trainer = lc::LevenbergMarquardt{}};
    const auto regressor = lc::grow_hidden_units(network).fit(table, {.threads = 2});
    const auto tried = regressor.summary().candidates;
    const std::size_t units = regressor.members()[0].network.topology().hidden[0];
    CHECK(units >= 2);
    REQUIRE(tried.size() == units + 1);
    CHECK(std::ranges::is_sorted(std::span{tried}.first(units), std::greater{}, &lc::Candidate::score));
    CHECK(tried[units].score >= tried[units - 1].score);
    CHECK(tried[units - 1].score == Approx(0.05 / std::sqrt(3)).epsilon(0.2));  // The noise.
    CHECK(lc::grow_hidden_units(network, {.max_units = 1}).fit(table).summary().model == "perceptron 1-1-1");
    check_error(lc::ErrorCode::invalid_argument, {"0.99"},
                [&] { return lc::grow_hidden_units(network, {{0.99}}).fit(table); });
}

TEST_CASE("a grid search ranks every combination by its backtest, and lists failures", "[evaluate]") {
    // On t + 10 (t mod 2), the mean of w values, p apart, lags by p (w + 1) / 2.
    const lc::Series series{generate(40, [](std::size_t t) { return t + 10 * (t % 2); })};
    const auto make = [](std::size_t window, int period) { return lc::MovingAverage{window, period}; };
    const std::tuple grid{std::vector<std::size_t>{50, 2, 1}, std::vector{4, 2}};
    const auto search = lc::grid_search(make, grid, series, {{.from = 30}}, {.threads = 2});
    check_close(generate(6, [&](std::size_t i) { return search.points.at(i).scores.mae; }), {2, 3, 4, 6, gap, gap});
    CHECK(search.points[1].settings == std::tuple{2U, 2});
    CHECK(search.forecaster.window == 1);
    check_mentions(search.points[4].failure, {"at least"});
    for (const auto score : {&lc::Scores::bias, &lc::Scores::willmott_index})
        CHECK(lc::grid_search(make, grid, series, {{.from = 30}, score}).points[0].scores.mae == 2);

    check_error(lc::ErrorCode::short_history, {"every combination"},
                [&] { return lc::grid_search(make, grid, series, {{.from = 1}}); });
    check_error(lc::ErrorCode::bad_data, {"undefined"}, [&] {
        return lc::grid_search(make, grid, series, {{.from = 30}, &lc::Scores::daily_peak_error});
    });
    check_error(lc::ErrorCode::cancelled, {}, [&] {
        return lc::grid_search(make, grid, series, {{.from = 30}}, {1, [](double /*done*/) { return false; }});
    });
}

TEST_CASE("a grid search by coverage picks the interval that holds the share it promises", "[evaluate]") {
    const lc::GridOptions options{{.from = 30, .levels = {0.1, 0.9}}, &lc::Scores::coverage};
    const auto rank = [&](double coverage) { return lc::detail::grid_rank({.coverage = coverage}, options); };
    CHECK(rank(79) < rank(85));
    CHECK(rank(85) < rank(60));
    CHECK(rank(60) < rank(gap));
}

}  // namespace test
