#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("MeterLoad beats last week's load at steps from a quarter hour to a day", "[presets]") {
    const std::chrono::minutes step = GENERATE(15min, 60min, 1440min);
    CAPTURE(step.count());
    const auto series = town(70, {2025y / 2 / 6, step, berlin()});
    const lc::BacktestOptions plan{.from = std::ssize(series) - 14 * series.axis().slots_per_day(), .horizon = days{1}};
    const auto error = [&](const char* name) {
        return lc::backtest(lc::forecaster_named(name), series, plan).scores().mae;
    };
    CHECK(error("meter") < 0.8 * error("seasonal-naive"));
}

TEST_CASE("MeterLoad learns from the last weeks alone, and says when they are too few", "[presets]") {
    const auto series = town(40).without("temperature");
    const auto forecast = [](const lc::Series<double>& history) {
        return values_in(lc::forecaster_named("meter[21d]").fit(history).predict(24).values());
    };
    CHECK(forecast(series) == forecast(series.last(21 * 24)));
    CHECK(forecast(series) != forecast(series.last(20 * 24)));
    CHECK(forecast(series.extended(100 * 24)).size() == 24);
    check_mentions(lc::MeterLoad{}.fit(town(8)).notes().at(0), {"8 days", "seasonal average"});
    check_mentions(lc::MeterLoad{}.fit(lc::Series{Values{1, 2}}).notes().at(0), {"moving average"});
}

TEST_CASE("a name can ask for conformal quantiles", "[presets]") {
    CHECK_FALSE(lc::forecaster_named("meter").fit(town(20)).has_quantiles());
    CHECK(lc::forecaster_named("meter(conformal)[14d]").fit(town(20)).has_quantiles());
}

TEST_CASE("MeterLoad forecasts negative load only where there has been some", "[presets]") {
    const auto mild = town(31).with("temperature", Values(744, 30.0));
    const auto past = town(30);
    const auto heat = past.covariate("temperature");
    const auto lowest = [&](double first) {
        const auto heating = altered(past, [&, most = std::ranges::max(heat)](std::size_t t, double /*y*/) {
            return t == 0 ? first : most - heat[t];
        });
        return std::ranges::min(lc::MeterLoad{}.fit(heating).predict(24, mild).values());
    };
    CHECK(lowest(0) == 0);
    CHECK(lowest(-0.1) < 0);
}

}  // namespace test
