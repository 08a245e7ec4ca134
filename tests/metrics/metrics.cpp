#include <array>

#include <Eigen/Core>

#include <loadcast/io/read_series.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/metrics/peak_error.hpp>
#include <loadcast/metrics/quantile_metrics.hpp>

#include "common/samples.hpp"

namespace test {

TEST_CASE("the metrics reproduce the scores of the Andhra table", "[metrics]") {
    const auto table = lc::read_series(project_file("examples/data/andhra_2010_forecasts.csv"),
                                       {.column = "actual", .inputs = {"sarima", "neural_network"}});
    const auto scores = [](auto y, auto f) {
        return Values{lc::mae(y, f), lc::rmse(y, f), lc::mape(y, f), lc::willmott_index(y, f)};
    };
    const auto actual = table.values();
    const auto network = table.covariate("neural_network");
    // Recomputed independently from Table 9 of Ramakrishna et al. (2011), to six decimals.
    check_close(scores(actual, table.covariate("sarima")), {15.507000, 15.933945, 6.129475, 0.287195}, 5e-7);
    check_close(scores(actual, network), {0.258333, 0.308475, 0.102215, 0.998293}, 5e-7);
    check_close(scores(actual.last(29), network.first(29)), {2.898276, 3.540032, 1.150009, 0.722422}, 5e-7);
    check_close(scores(actual.last(29), actual.first(29)), {2.967241, 3.626624, 1.177485, 0.727270}, 5e-7);
}

TEST_CASE("each metric follows its formula, over any contiguous range", "[metrics]") {
    // By hand: the errors are 2, -5 and 0, and the actual values have a mean of 20 and squares about it of 200.
    const std::array<float, 3> y{10, 20, 30};
    const Eigen::Vector3d f{12, 15, 30};
    CHECK(lc::mae(y, f) == Approx(7.0 / 3));
    CHECK(lc::mse(y, f) == Approx(29.0 / 3));
    CHECK(lc::nrmse(y, f) == Approx(5 * std::sqrt(29.0 / 3)));
    CHECK(lc::mape(y, f) == Approx(15));
    CHECK(lc::smape(y, f) == Approx(200 * (2.0 / 22 + 5.0 / 35) / 3));
    CHECK(lc::bias(y, f) == Approx(-1));
    CHECK(lc::r_squared(y, f) == Approx(1 - 29.0 / 200));
    CHECK(lc::max_error(y, f) == 5);
    CHECK(lc::willmott_index(y, f) == Approx(1 - 29.0 / (18 * 18 + 5 * 5 + 20 * 20)));
    CHECK(lc::mase(y, f, std::vector{1, 2, 4, 8}, 2) == Approx(7.0 / 3 / 4.5));
}

TEST_CASE("an undefined term is left out and counted", "[metrics][field]") {
    std::size_t left_out = 0;
    CHECK(lc::mape(Values{0, 100}, Values{50, 110}, &left_out) == Approx(10));
    CHECK(left_out == 1);
    CHECK(lc::max_error(Values{gap, 1, 5}, Values{9, gap, 7}, &left_out) == 2);
    CHECK(left_out == 2);
    CHECK(lc::nrmse(Values{-10, 10}, Values{-9, 11}) == Approx(10));
    CHECK(std::isnan(lc::mape(Values{0}, Values{1})));
    CHECK(std::isnan(lc::mae(Values{}, Values{})));
    CHECK(std::isnan(lc::r_squared(Values{3, 3}, Values{3, 4})));
    CHECK(lc::willmott_index(Values{3, 3}, Values{3, 3}) == 1);
    check_error(lc::ErrorCode::invalid_argument, {"got 1 for 2"}, [] { return lc::mae(Values{1, 2}, Values{1}); });
}

TEST_CASE("a large offset costs R squared no precision", "[metrics]") {
    CHECK(lc::r_squared(Values{1e9 + 1, 1e9 + 2, 1e9 + 3}, Values{1e9 + 1, 1e9 + 2, 1e9 + 4}) ==
          Approx(0.5).epsilon(1e-12));
}

TEST_CASE("the daily peak error goes by local days", "[metrics]") {
    Values actual(25 + 24 + 24, 1.0);
    Values forecast = actual;
    actual[24] = 100;  // The 25th hour of the first day.
    forecast[3] = 110;
    actual[30] = 200;
    forecast[25] = 140;
    std::fill(actual.begin() + 49, actual.end(), gap);
    std::size_t days_left_out = 0;
    CHECK(lc::daily_peak_error(actual, forecast, {2025y / 10 / 26, 1h, berlin()}, &days_left_out) ==
          Approx((10 + 30) / 2));
    CHECK(days_left_out == 1);
}

TEST_CASE("quantiles and intervals are scored by their definitions", "[metrics]") {
    const Values actual{10, 20, gap, 5};
    const Values lower{8, 10, 0, 7};
    const Values upper{10, 16, 1, 9};
    std::size_t left_out = 0;
    CHECK(lc::pinball_loss(actual, lower, 0.1, &left_out) == Approx((0.2 + 1 + 1.8) / 3));
    CHECK(left_out == 1);
    CHECK(lc::coverage(actual, lower, upper) == Approx(100.0 / 3));
    CHECK(lc::interval_score(actual, lower, upper, 0.8) == Approx((2 + (6 + 40) + (2 + 20)) / 3.0));
    CHECK(lc::crps(actual, std::vector<Values>{lower}, {0.5}) == Approx(lc::mae(actual, lower)));
    check_error(lc::ErrorCode::invalid_argument, {"90"}, [&] { return lc::pinball_loss(actual, lower, 90); });

    // For a forecast that is uniform on [0, 1], the CRPS of y is (y³ + (1 − y)³) / 3.
    const Values levels = generate(200, [](std::size_t i) { return (199.5 - static_cast<double>(i)) / 200; });
    std::vector<Values> quantiles;
    for (const double level : levels) quantiles.emplace_back(1, level);
    CHECK(lc::crps(Values{0.3}, quantiles, levels) == Approx((0.027 + 0.343) / 3).margin(1e-5));
}

}  // namespace test
