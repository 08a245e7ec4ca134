#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/split.hpp>
#include <loadcast/compose/transform.hpp>

#include "common/echo.hpp"

namespace test {

TEST_CASE("a mean of transformed load is the matching power mean", "[compose]") {
    const auto mean = [](lc::TransformOptions options) {
        return lc::transform(lc::MovingAverage{2}, options).fit(lc::Series{Values{4, 16}}).predict(1).values()[0];
    };
    CHECK(mean({.lambda = 0}) == Approx(8));
    CHECK(mean({.lambda = -1}) == Approx(6.4));
    CHECK(mean({.lambda = 0.5, .standardise = true}) == Approx(9));
    CHECK(mean({.standardise = true}) == Approx(10));
}

TEST_CASE("quantiles are transformed back with the forecast", "[compose]") {
    // The log moves by ln 2 each step, and Φ(1) = 0.8413447460685429.
    const auto model = lc::transform(lc::Naive{}, {.lambda = 0}).fit(lc::Series{Values{2, 4, 8}});
    check_close(model.predict_quantiles(1, {0.8413447460685429}).quantile(0.8413447460685429), {16}, 1e-9);
}

TEST_CASE("a transform checks its domain both ways", "[compose][field]") {
    using enum lc::ErrorCode;
    const auto logged = lc::transform(lc::Naive{}, {.lambda = 0});
    check_error(out_of_domain, {"2025-01-06T01:00:00 is 0"}, [&] {
        return logged.fit(lc::Series{Values{1, 0}, hourly()});
    });
    // With λ = -1 a load of 1 becomes 0, and Echo then forecasts 1.1, which no load gives.
    const Values warm{1.1};
    const auto model = lc::transform(Echo{}, {.lambda = -1}).fit(lc::Series{Values{1}});
    check_error(out_of_domain, {"cannot be transformed back"}, [&] {
        return model.predict(1, {{"temperature", warm}});
    });
}

TEST_CASE("an ensemble is the weighted mean of members of any types", "[compose]") {
    const lc::Series series{Values{10, 20}};
    const Values warm{4};
    const auto mixed = lc::ensemble(std::tuple{lc::MovingAverage{2}, Echo{}, lc::Naive{}}, {.weights = {1, 3, 0}})
                           .fit(series, {.threads = 2});
    check_close(mixed.predict(1, {{"temperature", warm}}).values(), {(15 + 3 * 24) / 4.0});
    CHECK_FALSE(mixed.has_quantiles());
    const auto windows = lc::ensemble(std::vector<lc::MovingAverage>{{1}, {2}}).fit(series);
    check_close(windows.predict_quantiles(1, {0.5}).quantile(0.5), {17.5});

    const auto weighted = [&](const Values& weights) {
        return [=] { return lc::ensemble(std::vector<lc::Naive>(2), {weights}).fit(series); };
    };
    check_error(lc::ErrorCode::invalid_argument, {"2 members", "1 weights"}, weighted({1}));
    check_error(lc::ErrorCode::invalid_argument, {"negative"}, weighted({2, -1}));
}

TEST_CASE("a reading that one member refuses reaches none", "[compose]") {
    auto model =
        lc::ensemble(std::tuple{lc::Naive{}, lc::transform(lc::Naive{}, {.lambda = 0})}).fit(lc::Series{Values{5}});
    check_error(lc::ErrorCode::out_of_domain, {"slot 1", "value -1"}, [&] { model.update(-1); });
    check_error(lc::ErrorCode::out_of_domain, {"slot 2"}, [&] { model.update(lc::Series{Values{7, 0}}); });
    check_close(model.predict(1).values(), {5});
}

TEST_CASE("a split by slot or weekday is seasonal, from any start and through clock changes", "[compose]") {
    const auto start = GENERATE(2025y / 3 / 10, 2025y / 10 / 6);
    const lc::Axis axis = lc::Axis{start, 1h, berlin()}.from(GENERATE(0, 7));
    const auto hour_of_week = [&](std::size_t t) {
        return ((axis.local(static_cast<lc::Slot>(t)) - lc::Date{start}) / 1h) % 168;
    };
    const lc::Series series{generate(1000, hour_of_week), axis};
    const auto check = [&](const auto& forecaster) {
        auto model = forecaster.fit(series.first(300));
        for (std::size_t seen = 300; seen < 700; seen += 60) {
            check_close(model.predict(200).values(), values_in(series.window(seen, seen + 200).values()));
            model.update(series.window(seen, seen + 60));
        }
    };
    check(lc::split(lc::SeasonalNaive{}, {.by = lc::By::slot}));
    check(lc::split(lc::SeasonalNaive{24}, {.by = lc::By::weekday}));
}

TEST_CASE("within a repeated hour, a split forecasts the slot after it", "[compose]") {
    const lc::Series to_first_pass{repeated(counting(24), 168 + 3), {2025y / 10 / 19, 1h, berlin()}};
    check_close(lc::split(lc::Naive{}, {.by = lc::By::slot}).fit(to_first_pass).predict(3).values(), {3, 3, 4});
}

TEST_CASE("a holiday is a day of rest, once, and the weekend can move", "[compose][field]") {
    const lc::Series fortnight{repeated({500, 500, 500, 500, 500, 350, 350}, 14), {2025y / 1 / 6, days{1}}};
    const Values tuesday_and_sunday{0, 1, 0, 0, 0, 0, 1};
    const auto model = lc::split(lc::Naive{}, {.by = lc::By::day_type}).fit(fortnight);
    check_close(model.predict(7, {{"holiday", tuesday_and_sunday}}).values(), {500, 350, 500, 500, 500, 350, 350});

    const auto fridays =
        lc::split(lc::Naive{}, {.by = lc::By::day_type, .weekend = {{std::chrono::Friday}}}).fit(fortnight);
    check_close(fridays.predict(7).values(), {350, 350, 350, 350, 500, 350, 350});
}

TEST_CASE("each member of a split gets its own future, and is named if it cannot fit", "[compose]") {
    const lc::Axis axis{2025y / 1 / 6, 12h};
    const Values future{1, 2, 3};
    const auto model = lc::split(Echo{}, {.by = lc::By::slot}).fit(lc::Series{Values{10, 20, 30}, axis});
    check_close(model.predict(3, {{"temperature", future}}).values(), {21, 32, 23});
    check_error(lc::ErrorCode::short_history, {"Sundays"},
                [] { return lc::split(lc::Naive{}, {.by = lc::By::weekday}).fit(town(3)); });
}

TEST_CASE("normal weather stands in, and the last departure from it halves in 36 hours", "[compose]") {
    const auto history = lc::Series{Values(240, 0.0), hourly()}.with("temperature", repeated(counting(24), 240));
    const Values given{0 + 8};
    const auto forecast = lc::with_normal_weather(Echo{}).fit(history).predict(37, {{"temperature", given}});
    CHECK(forecast.values()[0] == 8);
    CHECK(forecast.values()[36] == Approx(12 + 4));
    REQUIRE(forecast.notes().size() == 1);
    check_mentions(forecast.notes()[0], {"temperature at 2025-01-16T01:00:00", "normal weather"});
}

TEST_CASE("normal weather follows the seasons", "[compose]") {
    const lc::Axis axis{2021y / 1 / 1, days{1}};
    const auto seasonal = [](std::size_t day) {
        return 10 - 10 * std::cos(2 * std::numbers::pi * static_cast<double>(day) / 365.25);
    };
    const auto history = lc::Series{Values(1461, 0.0), axis}.with("temperature", generate(1461, seasonal));
    check_close(lc::with_normal_weather(Echo{}).fit(history).predict(365).values(), generate(365, seasonal), 0.6);
}

TEST_CASE("a copy of an erased model goes its own way", "[compose]") {
    const auto model = lc::AnyForecaster<double>{lc::Naive{}}.fit(lc::Series{Values{1}});
    auto copy = model;
    copy.update(2);
    CHECK(model.predict(1).values()[0] == 1);
    CHECK(copy.predict(1).values()[0] == 2);
}

}  // namespace test
