// Tests of the moving averages, and of the forecasters that are built on a decomposition.
//
// In the comments, y is the series, t the step, n the window of an average A, and S a seasonal index.

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

#include "common/samples.hpp"

namespace test {

// The first two cases are the worked examples of Tiwari and Lahre (2017), and the others follow from their formulas:
//
//     simple       the mean of the last n values
//     weighted     the same with the weights n, n − 1, …, 1 from the latest value back
//     exponential  A[t] = A[t − 1] + 2 / (n + 1) × (y[t] − A[t − 1]), from the mean of the first n values
//     twice        the simple average of the simple average
//
// With n = 3 the exponential average starts at 3, moves halfway to 7, stays over the gap, and moves halfway to 1.
TEST_CASE("moving averages give the worked values", "[smoothing]") {
    check_close(lc::smooth(counting(7, 11), 5), {gap, gap, gap, gap, 13, 14, 15});
    check_close(lc::smooth(Values{1.2900, 1.2900, 1.2903, 1.2904}, 4, lc::Average::weighted), {gap, gap, gap, 1.29025});
    check_close(lc::smooth(Values{1, 2, 6, 7, gap, 1}, 3, lc::Average::exponential), {gap, gap, 3, 5, 5, 3});
    const Values y = noise(20);
    check_close(std::span<const double>{lc::smooth(y, 3, lc::Average::twice)}.last(16),
                values_in(std::span<const double>{lc::smooth(lc::smooth(y, 3), 3)}.last(16)));
}

// With a period of 3 steps, the forecast of y[31] is the average of y[28], y[25], y[22] and so on, as Tiwari and Lahre
// (2017) average the same hour of past weeks. The expected value is `smooth` of those values alone.
TEST_CASE("an average over past periods forecasts what its smoother ends on", "[smoothing]") {
    const auto kind =
        GENERATE(lc::Average::simple, lc::Average::weighted, lc::Average::exponential, lc::Average::twice);
    const Values y = noise(30);
    const Values same_slot = generate(10, [&](std::size_t i) { return y[3 * i + 1]; });
    CHECK(lc::MovingAverage{4, 3, kind}.fit(lc::Series{y}).predict(2).values()[1] ==
          Approx(lc::smooth(same_slot, 4, kind).back()));
}

// The window n minimises the mean of |y[t] − A[t − 1]|. On the line y[t] = t, that error is (n + 1) / 2.
TEST_CASE("the window is chosen by its forecast error", "[smoothing]") {
    const auto window_for = [](const Values& y) {
        return lc::MovingAverage{.window = 3, .max_window = 7}.fit(lc::Series{y}).summary().figure("window");
    };
    CHECK(window_for(counting(40)) == 3);  // The shortest lags least behind a trend.
    // Around one spike in five, the windows 3 to 7 miss by 2/5, 2/5, 8/25, 1/3 and 12/35 of it on average.
    CHECK(window_for(repeated({0, 0, 0, 0, 10}, 47)) == 5);
}

// The series y[t] = 0.5 t + S[t mod 4] has exactly the form of a classical decomposition, so the forecast must continue
// it, whatever reading the update brings. STL must likewise continue a pure season, y[t] = S[t mod 4].
TEST_CASE("decompositions extend a line times or plus a season, and updates only move their clock", "[smoothing]") {
    const Values season{-6, 1, 2, 3};
    const Values y = generate(50, [&](std::size_t t) { return season[t % 4] + 0.5 * static_cast<double>(t); });
    auto model = lc::ClassicalDecomposition{.period = 4}.fit(lc::Series{y}.first(41));
    model.update(1000);
    check_close(model.predict(8).values(), values_in(std::span{y}.last(8)), 1e-9);

    auto stl = lc::StlDecomposition{{4}}.fit(lc::Series{repeated(season, 41)});
    check_close(stl.predict(4).values(), {1, 2, 3, -6}, 1e-9);
}

// The additive form of Tiwari and Lahre (2017) forecasts a + b k + S[k], where k counts the days of one part of the
// week and the line a + b k is fitted to y − S over the last week. The expected values are worked out below.
TEST_CASE("the weekly decomposition gives workdays and weekends their own trends", "[smoothing]") {
    // Three flat weeks are followed by one in which workdays rise by 10 a day and the weekend falls by 4.
    //     workdays: means 100 + 2.5 k, so S = 2.5 k − 5 and the line is 105 + 7.5 k, continued for k = 5 to 9
    //     weekend:  means 50 − k, so S = 0.5 − k and the line is 49.5 − 3 k, continued for k = 2 and 3
    const Values last_week{100, 110, 120, 130, 140, 50, 46};
    Values y = repeated({100, 100, 100, 100, 100, 50, 50}, 21);
    y.insert(y.end(), last_week.begin(), last_week.end());
    const auto model =
        lc::WeeklyDecomposition{.season = lc::Seasonality::additive}.fit(lc::Series{y, {2025y / 1 / 6, days{1}}});
    check_close(model.predict(7).values(), {137.5, 147.5, 157.5, 167.5, 177.5, 44, 40}, 1e-9);
}

// The load is flat at 100, but the last week has only the three readings 99, 101 and 100. A line a + b k through the
// first two would rise by 2 an hour. The trend must come from an earlier, complete week, where b = 0.
TEST_CASE("the weekly decomposition takes no trend from a week with an outage", "[smoothing]") {
    Values y(672, 100.0);
    std::fill(y.begin() + 504, y.end() - 1, gap);
    y[505] = 99;
    y[506] = 101;
    check_close(lc::WeeklyDecomposition{}.fit(lc::Series{y, hourly()}).predict(168).values(), Values(168, 100.0), 0.3);
}

// Tiwari and Lahre (2017) forecast a holiday as last year's curve × growth, where growth is the mean load of the last
// weeks over that of the same weeks a year before. Here that is (40, 60) × 1.1 = (44, 66). Without such a curve, our
// own rule applies: the holiday on Tuesday gets Sunday's load of 350, and a note.
TEST_CASE("a holiday takes last year's curve, scaled for growth", "[smoothing]") {
    // Load is 10 % up on the year before, when the holiday on day 30 had 40 and 60.
    const lc::Axis axis{2024y / 1 / 1, 12h};
    Values load = generate(788, [](std::size_t t) { return (t % 2 == 0 ? 100 : 200) * (t < 400 ? 1 : 1.1); });
    Values holiday(788);
    load[60] = 40;
    load[61] = 60;
    holiday[60] = holiday[61] = 1;
    const Values tomorrow{0, 0, 1, 1};
    const auto series = lc::Series{load, axis}.with("holiday", holiday);
    check_close(lc::WeeklyDecomposition{}.fit(series).predict(4, {{"holiday", tomorrow}}).values(), {110, 220, 44, 66},
                1e-9);

    const lc::Series fortnight{repeated({500, 500, 500, 500, 500, 400, 350}, 14), {2025y / 1 / 6, days{1}}};
    const Values tuesday_and_sunday{0, 1, 0, 0, 0, 0, 1};
    const auto forecast = lc::WeeklyDecomposition{}.fit(fortnight).predict(7, {{"holiday", tuesday_and_sunday}});
    check_close(forecast.values(), {500, 350, 500, 500, 500, 400, 350}, 1e-9);
    check_mentions(forecast.notes().at(0), {"2025-01-21", "weekend"});
}

}  // namespace test
