#include <loadcast/baseline/naive.hpp>
#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/evaluate/compare.hpp>
#include <loadcast/evaluate/scores_by.hpp>

#include "common/echo.hpp"

namespace test {

/// Forecasts the length of the history that it was fitted to.
struct HistoryLength {
    struct Predictor {
        using Scalar = double;
        double length;

        static void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& /*reading*/) noexcept {}
        lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                            lc::Workspace /*workspace*/) const noexcept {
            std::ranges::fill(request.values, length);
            return {};
        }
    };

    [[nodiscard]] static lc::Fitted<Predictor> fit(const lc::Series<double>& history) {
        return {history, {static_cast<double>(history.size())}};
    }
};

TEST_CASE("a backtest updates between fits, and refits when asked", "[evaluate]") {
    const lc::Series series{counting(12)};
    CHECK(lc::backtest(lc::Naive{}, series, {.from = 8}).forecast() == Values{7, 8, 9, 10});
    CHECK(lc::backtest(HistoryLength{}, series, {.from = 8}).forecast() == Values{8, 8, 8, 8});
    const auto refitted = lc::backtest(HistoryLength{}, series, {.from = 4, .to = 10, .refit = 3}, {.threads = 2});
    CHECK(refitted.forecast() == Values{4, 4, 4, 7, 7, 7, 10});
    CHECK(refitted.fits == 3);
}

TEST_CASE("a gap moves the origin, and no target lies beyond the end", "[evaluate]") {
    const auto result = lc::backtest(lc::Naive{}, lc::Series{counting(20)},
                                     {.from = 10, .to = 14, .horizon = 3, .every = 2, .gap = 4, .levels = {0.5}});
    CHECK(result.actual() == Values{10, 11, 12, 12, 13, 14, 14});
    CHECK(result.forecast() == Values{5, 5, 5, 7, 7, 7, 9});
    CHECK(result.trials[1].origin == 8);
    check_close(result.trials[1].forecast.quantile(0.5), {7, 7, 7});
}

TEST_CASE("a backtest says when the readings end before it should", "[evaluate]") {
    const auto notes_to = [](lc::Position to) {
        return lc::backtest(Echo{}, town(3), {.from = 2025y / 1 / 7, .to = to}).notes;
    };
    CHECK(notes_to(2025y / 1 / 8).empty());
    check_mentions(notes_to(2025y / 1 / 9).at(0), {"ends early", "2025-01-08T23:00:00"});
}

TEST_CASE("dates are local days, both included", "[evaluate]") {
    const auto result = lc::backtest(lc::Naive{}, town(10, {2025y / 10 / 20, 1h, berlin()}),
                                     {.from = 2025y / 10 / 25, .to = 2025y / 10 / 27});
    REQUIRE(result.trials.size() == 3);
    CHECK(result.trials[1].actual.size() == 25);
    CHECK(result.trials[2].forecast.axis().label(0) == "2025-10-27T00:00:00+01:00");
}

TEST_CASE("a backtest says which future it took from the observations", "[evaluate]") {
    CHECK(lc::backtest(Echo{}, town(3), {.from = 48}).observed_future == Texts{"temperature"});
    CHECK(lc::backtest(lc::Naive{}, town(3), {.from = 48}).observed_future.empty());
}

TEST_CASE("a forecast that lacks its future is skipped and listed, unless all do", "[evaluate]") {
    const auto series = lc::Series{counting(4)}.with("temperature", Values{0, 0, gap, 0});
    const auto result = lc::backtest(Echo{}, series, {.from = 1});
    CHECK(result.actual() == Values{1, 3});
    check_mentions(result.skipped.at(0), {"temperature at slot 2"});
    check_error(lc::ErrorCode::missing_covariate, {"slot 2"},
                [&] { return lc::backtest(Echo{}, series, {.from = 2, .to = 2}); });
}

TEST_CASE("scores count what they leave out, and find peaks across short trials", "[evaluate]") {
    const lc::Series series{Values{10, 20, 40, 0, gap, 30}, {2025y / 1 / 6, 12h}};
    const lc::Scores scores = lc::backtest(lc::Naive{}, series, {.from = 2, .horizon = 1, .every = 1}).scores();
    CHECK(scores.points == 3);
    CHECK(scores.mape_left_out == 1);
    CHECK(scores.mape == Approx((50 + 100) / 2));
    CHECK(scores.mae == Approx((20 + 40 + 30) / 3));
    CHECK(scores.daily_peak_error == Approx((0 + 100) / 2));
}

TEST_CASE("a backtest outside its data is refused", "[evaluate]") {
    using enum lc::ErrorCode;
    const auto run = [](const lc::BacktestOptions& options) {
        return [=] { return lc::backtest(lc::Naive{}, town(3), options); };
    };
    check_error(short_history, {"run from 2025-01-06T00:00:00 to 2025-01-08T23:00:00"}, run({.from = 2025y / 1 / 6}));
    check_error(short_history, {"starts at 2025-01-09"}, run({.from = 2025y / 1 / 9}));
    check_error(invalid_argument, {"ends before"}, run({.from = 30, .to = 29}));
    check_error(invalid_argument, {"between origins"}, run({.from = 30, .every = 0}));
}

TEST_CASE("forecast weather takes the place of the observed, which never fills its gaps", "[evaluate]") {
    const auto series = lc::Series{Values(96, 100), hourly()}.with("temperature", Values(96, 7));
    const auto expected = lc::Series{Values(4, gap), {2025y / 1 / 7, 12h}}.with("temperature", Values{1, 2, 3, 4});
    const auto result = lc::backtest(Echo{}, series, expected, {.from = 24});
    const Values forecast = result.forecast();
    REQUIRE(forecast.size() == 48);
    CHECK(Values{forecast[0], forecast[12], forecast[47]} == Values{101, 102, 104});
    CHECK(result.expected_future == Texts{"temperature"});
    CHECK(result.observed_future.empty());
    check_mentions(result.skipped.at(0), {"temperature at 2025-01-09T00:00", "no forecast"});
    CHECK(lc::backtest(Echo{}, series.with("expected temperature", Values(96, 1)), {.from = 24}).observed_future ==
          Texts{"temperature"});
}

TEST_CASE("scores break down by lead, hour, day type and month", "[evaluate]") {
    // From Thursday 30 January, with a holiday on the Friday. Naive misses a ramp by its lead.
    const auto series = lc::Series{counting(5 * 24), {2025y / 1 / 29, 1h}}.with(
        "holiday", generate(5 * 24, [](std::size_t t) { return t / 24 == 2; }));
    const auto result = lc::backtest(lc::Naive{}, series, {.from = 24, .horizon = 2, .gap = 3});
    const auto groups = [&](lc::Breakdown by) {
        Texts all;
        for (const auto& [group, scores] : lc::scores_by(result, series, by))
            all.push_back(lc::detail::text(group, ": ", scores.points, " x ", scores.mae));
        return all;
    };
    CHECK(groups(lc::Breakdown::lead) == Texts{"4: 4 x 4", "5: 4 x 5"});
    CHECK(groups(lc::Breakdown::hour) == Texts{"0: 4 x 4", "1: 4 x 5"});
    CHECK(groups(lc::Breakdown::day_type) == Texts{"workday: 2 x 4.5", "weekend: 4 x 4.5", "holiday: 2 x 4.5"});
    CHECK(groups(lc::Breakdown::month) == Texts{"1: 4 x 4.5", "2: 4 x 4.5"});
}

TEST_CASE("two backtests are compared on their common trials, with lags for their overlap", "[evaluate]") {
    const lc::Series series{noise(80)};
    const auto naive = lc::backtest(lc::Naive{}, series, {.from = 20, .horizon = 7});
    const auto average = lc::backtest(lc::MovingAverage{10}, series, {.from = 30, .horizon = 7});
    const auto losses = [](const lc::BacktestResult<double>& result, std::size_t first) {
        return generate(50, [&](std::size_t i) {
            return lc::mae(result.trials[first + i].actual, result.trials[first + i].forecast.values());
        });
    };
    const lc::TestResult test = lc::diebold_mariano_test(average, naive);
    CHECK(test.lags == 6);
    CHECK(test.statistic == lc::diebold_mariano_test(losses(average, 0), losses(naive, 10), 6).statistic);
    CHECK(test.statistic < 0);
}

}  // namespace test
