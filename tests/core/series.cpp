#include <array>

#include <loadcast/core/series.hpp>
#include <loadcast/core/table.hpp>
#include <loadcast/core/weather_names.hpp>

#include "common/echo.hpp"
#include "common/samples.hpp"

namespace test {

TEMPLATE_TEST_CASE("a window shares its numbers and outlives its series", "[core]", float, double) {
    lc::Series<TestType> window;
    {
        const auto whole = lc::Series<TestType>{std::array{1, 2, 3, 4}, hourly()}.with("wind", Values{5, 6, 7, 8});
        window = whole.window(1, 3);
        CHECK(window.values().data() == &whole.values()[1]);
        CHECK(window.covariate("wind").data() == &whole.covariate("wind")[1]);
    }
    check_close(window.values(), {2, 3});
    check_close(window.last(1).covariate("wind"), {7});
    CHECK(window.axis().label(0) == "2025-01-06T01:00:00");
}

TEST_CASE("what a temporary hands out outlives it", "[core]") {
    const auto series = [] { return lc::Series{Values{1, 2, 4}, hourly()}.with("wind", Values{5, 6, 7}); };
    const auto forecast = [] { return lc::Forecast<double>{hourly(), {1, 2}, {0.05}, {-3, -4}, {"a note"}}; };
    const auto table = [] {
        lc::Table<double> rows{{"a"}};
        rows.add(Values{8}, 9, 2);
        return rows;
    };
    const auto model = [&] {
        return lc::Fitted{series(), Echo::Predictor<double>{}, {{"wind"}}, {"echo", {"a note"}}};
    };

    // As in a loop, only the last temporary of each expression lives on.
    const auto& values = series().last(2).values();
    const auto& wind = series().covariate("wind");
    const auto& points = forecast().values();
    const auto& levels = forecast().levels();
    const auto& low = forecast().quantile(1 - 0.95);
    const auto& caveats = forecast().notes();
    const auto& names = table().names();
    const auto& inputs = table().inputs();
    const auto& targets = table().targets();
    const auto& weights = table().weights();
    const auto& needs = model().needs();
    const auto& notes = model().notes();
    const auto& coefficients = model().summary().coefficients;
    check_close(values, {2, 4});
    check_close(wind, {5, 6, 7});
    check_close(points, {1, 2});
    check_close(low, {-3, -4});
    check_close(Values{levels[0], inputs[0], targets[0], weights[0]}, {0.05, 8, 9, 2});
    CHECK(Texts{caveats.at(0), names.at(0), needs.at(0).name, notes.at(0)} == Texts{"a note", "a", "wind", "a note"});
    CHECK(coefficients.empty());
}

TEST_CASE("observed() ends at the last reading and keeps earlier gaps", "[core]") {
    check_close(lc::Series{Values{gap, 1, gap, 2, gap, gap}}.observed().values(), {gap, 1, gap, 2});
}

TEST_CASE("a series refuses what it cannot hold", "[core]") {
    using enum lc::ErrorCode;
    const lc::Series<double> series{Values{1, 2}, hourly()};
    check_error(invalid_argument, {"wind has 3 values", "2 intervals"}, [&] {
        return series.with("wind", Values{1, 2, 3});
    });
    check_error(bad_data, {"wind at 2025-01-06T01:00:00", "infinite"}, [&] {
        return series.with("wind", Values{1, HUGE_VAL});
    });
    check_error(missing_covariate, {"'wind'"}, [&] { return series.covariate("wind"); });
    check_error(missing_covariate, {"'wind', only 'Wind', 'rain'"}, [&] {
        return series.with("Wind", Values{1, 2}).with("rain", Values{0, 0}).covariate("wind");
    });
    check_error(invalid_argument, {"window from 1 to 3", "2 intervals"}, [&] { return series.window(1, 3); });
}

TEST_CASE("a quantile that was not asked for is an error that lists the levels", "[core]") {
    const lc::Forecast<double> forecast{hourly(), {2}, {0.05, 0.95}, {1, 3}};
    check_error(lc::ErrorCode::invalid_argument, {"level 0.9, only at 0.05, 0.95"},
                [&] { return forecast.quantile(0.9); });
}

TEST_CASE("a table takes only complete rows", "[core]") {
    lc::Table<double> table{2};
    check_error(lc::ErrorCode::invalid_argument, {"2 inputs", "got 1"}, [&] { table.add(Values{1}, 1); });
    check_error(lc::ErrorCode::bad_data, {"'x2' in row 0", "finite"}, [&] { table.add(Values{1, gap}, 1); });
    check_error(lc::ErrorCode::bad_data, {"target in row 0", "finite"}, [&] { table.add(Values{1, 2}, gap); });
    check_error(lc::ErrorCode::bad_data, {"positive weight"}, [&] { table.add(Values{1, 2}, 1, 0); });
    CHECK(table.inputs().empty());
}

TEST_CASE("weather is known by its name, and power is not weather", "[core]") {
    for (const char* name : {"temperature", "Temp (C)", "wind_speed_100m", "humidity", "dew_point"})
        CHECK(lc::is_weather(name));
    for (const char* name : {"wind_mw", "wind generation", "price", "load_forecast", "attempts"})
        CHECK_FALSE(lc::is_weather(name));
    CHECK(lc::is_temperature("air_temp"));
    CHECK_FALSE(lc::is_temperature("dew_point_temperature"));
}

}  // namespace test
