#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/regression/ridge.hpp>
#include <loadcast/sarima/sarima.hpp>

#include "common/echo.hpp"
#include "common/samples.hpp"

namespace test {

TEST_CASE("a hybrid adds the forecast of its base's one-step errors", "[compose]") {
    // The naive errors on the squares are 2t - 1, and the corrector repeats the last.
    const lc::Series squares{generate(10, [](std::size_t t) { return t * t; })};
    auto model = lc::hybrid(lc::Naive{}, lc::Naive{}).fit(squares);
    check_close(model.predict(2).values(), {81 + 17, 81 + 17});
    model.update(100);
    const double margin = model.predictor().base().predict_quantiles(1, {0.9}).quantile(0.9)[0] - 100;
    check_close(model.predict_quantiles(1, {0.9}).quantile(0.9), {100 + 19 + margin});
    model.update(gap);
    check_close(model.predict(1).values(), {100 + 19});
}

TEST_CASE("a hybrid's base gets each reading's covariates, and a missing one is a gap in the errors", "[compose]") {
    const auto series = lc::Series{counting(10)}.with("temperature", Values(10, 5.0));
    auto model = lc::hybrid(Echo{}, lc::Naive{}).fit(series);
    model.update(20, {{"temperature", gap}});
    check_close(model.predict(1, {{"temperature", Values{7}}}).values(), {20 + 7 + (1 - 5)});
    check_error(lc::ErrorCode::missing_covariate, {"temperature"}, [&] { model.update(21); });
}

TEST_CASE("a network learns the bend that SARIMA leaves", "[compose]") {
    const Values temperature = noise(424, 4, 10);
    const Values errors = noise(424, 5, 0.1);
    const auto series = lc::Series{generate(424, [&](std::size_t t) {
                            return 100 + temperature[t] * temperature[t] + errors[t];
                        })}.with("temperature", temperature);
    const auto network =
        lc::tabular({lc::Lags{"temperature", {0}}}, lc::Perceptron{.hidden = {4}, .trainer = lc::LevenbergMarquardt{}});
    const auto model = lc::hybrid(lc::Sarima{.inputs = {{"temperature"}}}, network).fit(series.first(400));
    check_close(model.predict(24, series.last(24)).values(), values_in(series.last(24).values()), 0.5);
}

TEST_CASE("a hybrid says which part could not be fitted, and why", "[compose]") {
    using enum lc::ErrorCode;
    const auto whole_day = lc::tabular({lc::Daily{}}, lc::Ridge{});
    check_error(invalid_argument, {"with_normal_weather"},
                [&] { return lc::hybrid(whole_day, lc::Naive{}).fit(town(9)); });
    CHECK(lc::hybrid(lc::with_normal_weather(whole_day), lc::Naive{}).fit(town(9)).predict(3).size() == 3);
    check_error(short_history, {"the base", "108 steps"},
                [] { return lc::hybrid(lc::SeasonalNaive{days{7}}, lc::Naive{}).fit(town(9)); });
    check_error(invalid_argument, {"base_share"},
                [] { return lc::hybrid(lc::Naive{}, lc::Naive{}, {1}).fit(town(9)); });
}

TEMPLATE_TEST_CASE("rules apply in order, and are reported", "[compose]", float, double) {
    using T = TestType;
    const std::vector<lc::Rule> rules{
        {"heat", {.covariates = {{"temperature", 30.1, 40}}}, {.scale = 1.5, .shift = 10}},
        {"never", {.months = {std::chrono::July}}, {.scale = 0}},
        {"limit", {.daily_from = 1h}, {.at_most = 120}}};
    const auto model = lc::with_rules(lc::Naive{}, rules).fit(lc::Series<T>{repeated({99, 100}, 24), hourly()});
    const std::vector<T> temperature{T(30.1), 20, 35, 41};
    const auto forecast = model.predict_quantiles(4, {0.9}, {{"temperature", temperature}});
    check_close(forecast.values(), {160, 100, 120, 100});
    CHECK(forecast.quantile(0.9)[0] > 160);
    CHECK(forecast.quantile(0.9)[2] == 120);
    CHECK(
        forecast.notes() ==
        Texts{"heat at 2025-01-07T00:00:00, value 160: this rule fired, first at this time, and gave this forecast",
              "limit at 2025-01-07T01:00:00, value 100: this rule fired, first at this time, and gave this forecast"});
    const auto fired = lc::rules_fired(rules, forecast, {{"temperature", temperature}});
    REQUIRE(fired.size() == 2);
    CHECK(fired[0].leads == std::vector<std::size_t>{0, 2});
    check_error(lc::ErrorCode::missing_covariate, {"temperature"}, [&] { return model.predict(4); });
    check_error(lc::ErrorCode::missing_covariate, {"temperature"}, [&] { return lc::rules_fired(rules, forecast); });
}

TEST_CASE("conditions go by the local calendar", "[compose]") {
    // From Saturday 29 March; Sunday loses 02:00.
    const lc::Forecast<double> forecast{{2025y / 3 / 29, 1h, berlin()}, Values(50)};
    const auto leads = [&](const lc::Condition& when, const lc::Future<double>& future = {}) {
        const auto fired = lc::rules_fired(std::vector<lc::Rule>{{"rule", when}}, forecast, future);
        return fired.empty() ? Values{} : lc::detail::to_vector<double>(fired[0].leads);
    };
    CHECK(leads({.weekdays = {std::chrono::Sunday}}) == counting(23, 24));
    CHECK(leads({.daily_from = 23h, .daily_until = 1h}) == Values{0, 23, 24, 46, 47});
    CHECK(leads({.from = 2025y / 3 / 30, .until = lc::LocalTime{lc::Date{2025y / 3 / 30} + 4h}}) == Values{24, 25, 26});
    CHECK(leads({.covariates = {{"holiday", 1}}}, {{"holiday", Values{0, 1}}}) == Values{1});
    CHECK(leads({.covariates = {{.of = "holiday", .at_most = 0}}}).size() == 50);
}

TEST_CASE("a rule that makes no sense is refused by name", "[compose]") {
    const auto refused = [](std::string_view cause, const std::vector<lc::Rule>& rules,
                            const lc::Axis& axis = hourly()) {
        check_error(lc::ErrorCode::invalid_argument, {"'r'", cause}, [&] {
            return lc::with_rules(lc::Naive{}, rules).fit(lc::Series{counting(9), axis});
        });
    };
    refused("a name of its own", {{"r"}, {"r"}});
    refused("scale", {{"r", {}, {.scale = -1}}});
    refused("at_least must not exceed its at_most, but they are 2 and 1", {{"r", {}, {.at_least = 2, .at_most = 1}}});
    refused("times of day", {{"r", {.daily_until = 25h}}});
    refused("clamp", {{"r", {.covariates = {{"load", 5}}}}});
    refused("timestamps", {{"r", {.weekdays = {std::chrono::Monday}}}}, {});
}

}  // namespace test
