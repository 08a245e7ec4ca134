#include <loadcast/baseline/naive.hpp>

#include "common/random_cases.hpp"
#include "common/samples.hpp"

namespace test {

TEMPLATE_TEST_CASE("a moving average is the mean of its window, before and after an update", "[baseline]", float,
                   double) {
    auto model = lc::MovingAverage{.window = 3}.fit(lc::Series<TestType>{Values{410, 432, 455, 441}});
    model.update(460);
    check_close(model.predict(2).values(), {452, 452});
}

TEST_CASE("a gap keeps its slot", "[baseline][field]") {
    check_close(lc::SeasonalNaive{2}.fit(lc::Series{Values{10, 20, 11, 21, 12, gap}}).predict(2).values(), {12, 21});
    check_close(lc::MovingAverage{3}.fit(lc::Series{Values{1, 2, 3, gap}}).predict(1).values(), {2.5});
    check_close(lc::Naive{}.fit(lc::Series{Values{7, gap, gap}}).predict(1).values(), {7});
}

TEST_CASE("a point of the period without any reading takes the one before, with a note", "[baseline]") {
    const auto forecast = lc::SeasonalNaive{3}.fit(lc::Series{Values{gap, 1, 2}}).predict(3);
    check_close(forecast.values(), {2, 1, 2});
    check_mentions(forecast.notes().at(0), {"slot 3", "no reading"});
}

TEST_CASE("seasonal naive repeats zero and negative load", "[baseline]") {
    const Values pattern{4, -3, -6, 0};
    check_close(lc::SeasonalNaive{4}.fit(lc::Series{repeated(pattern, 12)}).predict(9).values(), repeated(pattern, 9));
}

TEST_CASE("the seasonal phase holds for every length and horizon", "[baseline]") {
    for_random_cases([](Choices& choose) {
        const auto period = choose.between(1, 30);
        const auto window = choose.between(1, 4);
        const std::size_t length = period * window + choose.between(0, 60);
        const Values all = repeated(counting(period), length + 2 * period + 1);
        const auto forecast =
            lc::MovingAverage{window, period}.fit(lc::Series{all}.first(length)).predict(2 * period + 1);
        CHECK(std::ranges::equal(forecast.values(), std::span{all}.subspan(length)));
    });
}

TEST_CASE("a period in days follows the wall clock", "[baseline][field]") {
    const lc::Axis axis{2025y / 3 / 23, 1h, berlin()};
    const lc::Series clock_hours{generate(168, [&](std::size_t t) { return t % 24; }), axis};
    const auto forecast = lc::SeasonalNaive{}.fit(clock_hours).predict(days{1});
    Values expected = counting(24);
    expected.erase(expected.begin() + 2);
    check_close(forecast.values(), expected);
}

TEST_CASE("a window does not keep the rounding of values that left it", "[baseline][field]") {
    check_close(lc::MovingAverage{2}.fit(lc::Series{Values{1e20, 1, 2, 3, 4}}).predict(1).values(), {3.5}, 0);
}

TEST_CASE("seasonal naive intervals widen with each period", "[baseline][field]") {
    // Every seasonal difference is ±2, so the half-widths are 1.959964 · 2 · √k.
    const auto model = lc::SeasonalNaive{2}.fit(lc::Series{Values{0, 0, 2, 2, 0, 0}});
    const auto forecast = model.predict_quantiles(4, {0.025, 0.975});
    check_close(forecast.quantile(0.975), {3.919928, 3.919928, 5.543615, 5.543615}, 1e-6);
    check_close(forecast.quantile(0.025), {-3.919928, -3.919928, -5.543615, -5.543615}, 1e-6);
}

TEST_CASE("the error for a short history gives the length needed and the length given", "[baseline][field]") {
    using enum lc::ErrorCode;
    check_error(short_history, {"at least 4 steps", "got 3"}, [] {
        return lc::SeasonalNaive{4}.fit(lc::Series{Values{5, 6, 7}});
    });
    check_error(short_history, {"at least 1 reading", "got 0"},
                [] { return lc::Naive{}.fit(lc::Series{Values{gap}}); });
    check_error(invalid_argument, {"window"}, [] { return lc::MovingAverage{0}.fit(lc::Series{Values{1}}); });
    check_error(invalid_argument, {"timestamps"}, [] { return lc::SeasonalNaive{}.fit(lc::Series{Values{1}}); });
    check_error(invalid_argument, {"whole number"}, [] { return lc::SeasonalNaive{90min}.fit(town(1)); });
}

}  // namespace test
