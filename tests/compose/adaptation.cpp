#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/corrected.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/echo.hpp"
#include "common/tables.hpp"

namespace test {

TEST_CASE("a line that does not drift is a ridge regression", "[compose]") {
    lc::detail::DriftingLine line{{0, 0}, 0.5, 1};
    Values scratch(2);
    line.learn(Values{1, 2}, 3, scratch);
    line.learn(Values{0, 1}, -1, scratch);
    line.learn(Values{2, -1}, 4, scratch);
    // XᵀX + 2 I is diag(7, 8), and Xᵀy is (11, 1).
    check_close(Values{line.predict(Values{1, 0}), line.predict(Values{0, 1})}, {11.0 / 7, 1.0 / 8});
}

TEST_CASE("an adapting model follows a slope that has changed since the fit", "[compose]") {
    const Values temperature = noise(24 * 120, 1, 10);
    const Values chance = noise(temperature.size(), 2, 0.5);
    const lc::Series series =
        lc::Series{generate(chance.size(),
                            [&](std::size_t t) { return 50 + (t < 24 * 30 ? 3 : 4) * temperature[t] + chance[t]; }),
                   hourly()}
            .with("temperature", temperature);
    // Blocks that start at ten must wait for the day's mean before they are learnt from.
    const lc::TableOptions table = GENERATE(lc::TableOptions{}, lc::TableOptions{.horizon = 12, .every = 12});
    const auto at_ten_degrees = [&](std::optional<lc::AdaptOptions> adapt) {
        auto model = lc::tabular({lc::Lags{"temperature", {0}}, lc::Daily{}}, lc::Ridge{}, table, std::move(adapt))
                         .fit(series.first(24 * 29 + 10));
        model.update(series.window(24 * 29 + 10, 24 * 119 + 10));
        Values future(14, -10.0 / 13);
        future[0] = 10;
        return model.predict(1, {{"temperature", future}}).values()[0];
    };
    CHECK(at_ten_degrees({}) == Approx(80).margin(0.3));
    // A drift is expected to fade, so the filter stays a little short of the new slope's 90.
    CHECK(at_ten_degrees(lc::AdaptOptions{.drift = 1}) == Approx(89).margin(1));
    CHECK(at_ten_degrees(lc::AdaptOptions{.inputs = Texts{}}) == Approx(80).margin(5));
    check_error(lc::ErrorCode::invalid_argument, {"'wind'", "temperature"},
                [&] { return at_ten_degrees(lc::AdaptOptions{.inputs = Texts{"wind"}}); });
}

TEST_CASE("an error is carried within a block as far as errors have lasted", "[compose]") {
    const double lasting = GENERATE(0.0, 0.9);
    Values errors = noise(24 * 700);
    for (std::size_t t = 1; t < errors.size(); ++t) errors[t] += lasting * errors[t - 1];
    const lc::Series series{errors, hourly()};
    auto model =
        lc::tabular({lc::SlotOfDay{}}, lc::Ridge{}, {.horizon = days{1}, .every = days{1}}).fit(series.first(24 * 600));
    // The best forecast k steps ahead is the last error times lasting^k.
    Values best;
    Values ours;
    Values actual;
    for (std::size_t seen = 24 * 600, origin = seen + 9; origin < errors.size(); origin += 24) {
        model.update(series.window(std::exchange(seen, origin), origin));
        const auto forecast = model.predict(3);
        for (std::size_t lead = 0; lead < 3; ++lead) {
            best.push_back(errors[origin - 1] * std::pow(lasting, lead + 1));
            ours.push_back(forecast.values()[lead]);
            actual.push_back(errors[origin + lead]);
        }
    }
    CHECK(lc::rmse(actual, ours) < 1.05 * lc::rmse(actual, best));
}

TEST_CASE("a level shift that lasts for two blocks moves the earlier load, and one odd day does not", "[compose]") {
    const auto third_day_after = [](std::size_t raised_until) {
        const Values chance = noise(24 * 63, 3, 0.2);
        const lc::Series series{generate(chance.size(),
                                         [&](std::size_t t) {
                                             return 100 + 30 * std::sin(static_cast<double>(t % 168)) + chance[t] +
                                                    (t >= 24 * 60 + 6 && t < raised_until ? 20 : 0);
                                         }),
                                hourly()};
        auto model = lc::tabular({lc::Lags{.back = {days{7}}}}, lc::Ridge{}, {.horizon = days{1}, .every = days{1}},
                                 lc::AdaptOptions{})
                         .fit(series.first(24 * 50));
        model.update(series.window(24 * 50, 24 * 62));
        return lc::mae(series.last(24).values(), model.predict(24).values());
    };
    CHECK(third_day_after(24 * 99) < 0.5);
    CHECK(third_day_after(24 * 61) < 0.5);
}

TEST_CASE("a corrected model sheds a bias at each time of day, and shrugs off one fault", "[compose]") {
    // Echo says the last reading, 100, all day. From the fit on, afternoons but for their last hour are 10 higher.
    const auto load = [](std::size_t t) { return t >= 48 && t % 24 >= 12 && t % 24 < 23 ? 110 : 100; };
    const auto series = lc::Series{generate(24 * 41, load), hourly()}.with("temperature", Values(24 * 41, 0));
    auto model = lc::corrected(Echo{}, {.drift = 1}).fit(series.first(48));
    check_close(model.predict(24, series).values(), Values(24, 100));
    model.update(
        altered(series, [](std::size_t t, double y) { return t == 24 * 39 + 3 ? 9000 : y; }).window(48, 24 * 40));
    check_close(model.predict(24, series).values(), values_in(series.last(24).values()), 1.5);
}

TEST_CASE("an ensemble's weights move with the lead, and a member is asked only as far as it counts", "[compose]") {
    const auto model = lc::ensemble(std::tuple{Echo{}, lc::Naive{}, lc::MovingAverage{2}},
                                    {.weights = {1, 0, 0}, .later = {{2, {0, 1, 0}}, {3, {0, 1, 0}}, {7, {0, 0, 1}}}})
                           .fit(lc::Series{Values{0, 8}}.with("temperature", Values{0, 0}));
    const Values heat(9, 100);
    check_close(model.predict(9, {{"temperature", heat}}).values(), {108, 58, 8, 8, 7, 6, 5, 4, 4});
    check_close(model.predictor().weights(4), {0, 0.75, 0.25});

    lc::detail::LeadWeights weights{{1, 0}, 2};
    weights.add(2, {1, 0});
    weights.add(5, {0, 1});
    CHECK(std::vector{weights.reach(0, 3), weights.reach(0, 99), weights.reach(1, 3), weights.reach(1, 4)} ==
          std::vector<std::size_t>{3, 5, 0, 4});
    check_error(lc::ErrorCode::invalid_argument, {"after the one before"}, [&] { weights.add(5, {1, 1}); });
}

TEST_CASE("learnt weights are in inverse proportion to the squared errors", "[compose]") {
    // On a ramp, a mean of the last k readings is (k + 1) / 2 short.
    const lc::Series ramp{counting(30)};
    auto model =
        lc::ensemble(std::vector{lc::MovingAverage{1}, lc::MovingAverage{5}}, {.half_life = 10}).fit(ramp.first(10));
    check_close(model.predictor().weights(), {0.5, 0.5});
    model.update(ramp.last(20));
    check_close(model.predictor().weights(), {0.9, 0.1});
    check_close(model.predict(1).values(), {0.9 * 29 + 0.1 * 27});
}

TEST_CASE("a robust learner ignores outages", "[compose]") {
    const Values x = noise(400);
    const Values chance = noise(400, 2, 0.01);
    lc::Table<double> table{1};
    for (std::size_t row = 0; row < x.size(); ++row)
        table.add(Values{x[row]}, row % 20 == 0 ? 0 : 10 + x[row] + chance[row]);
    check_close(outputs_of(lc::Ridge{.penalty = 0}.fit(table), Values{0}, 1), {9.5}, 0.05);
    check_close(outputs_of(lc::robust(lc::Ridge{.penalty = 0}, 4).fit(table), Values{0, 1}, 2), {10, 11}, 0.01);
}

TEST_CASE("a transform that is linear below a knee takes any load", "[compose]") {
    const double lambda = GENERATE(0.0, 0.5, -1.0);
    for (const double load : {-30.0, 0.0, 2.0, 50.0}) {
        const auto model =
            lc::transform(lc::Naive{}, {.lambda = lambda, .linear_below = 2}).fit(lc::Series{Values{3, load}});
        check_close(model.predict(1).values(), {load}, 1e-9);
    }
    check_close(Values{lc::detail::BoxCox{0, 2}.forward(-4)}, {std::log(2) - 3});
}

}  // namespace test
