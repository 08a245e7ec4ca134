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
    const auto after_outage = altered(town(100), [](std::size_t t, double y) { return t < 720 || t > 2390 ? y : gap; });
    CHECK(lc::MeterLoad{}.fit(after_outage).notes().empty());
    check_mentions(lc::MeterLoad{}.fit(town(8)).notes().at(0), {"8 days", "seasonal average"});
    check_mentions(lc::MeterLoad{}.fit(lc::Series{Values{1, 2}}).notes().at(0), {"moving average"});
}

TEST_CASE("MeterLoad ignores a spike, follows an empty house, and does not drift", "[presets]") {
    const auto series = town(30).without("temperature");
    const auto forecast = [](const lc::Series<double>& history) {
        return lc::MeterLoad{}.fit(history).predict(days{60});
    };
    const auto with = [&](double value) {
        return altered(series, [&](std::size_t t, double y) { return t == 700 ? value : y; });
    };
    check_close(forecast(with(99'999)).values(), values_in(forecast(with(gap)).values()), 0);

    const auto vacated = altered(series, [](std::size_t t, double y) { return t < 480 ? y : 0; });
    CHECK(forecast(vacated).values()[12] < 100);
    const auto notes_after_zeros = [&](const lc::AnyForecaster<double>& forecaster) {
        auto model = forecaster.fit(vacated.first(480));
        model.update(vacated.last(240));
        return model.predict(24).notes();
    };
    CHECK(notes_after_zeros(lc::MeterLoad{}).empty());
    check_mentions(notes_after_zeros(lc::screened(lc::AnyForecaster<double>{lc::MeterLoad{}})).at(0), {"dropout"});

    const auto far = forecast(series);
    check_close(far.values().subspan(7 * 168, 168), values_in(far.values().subspan(168, 168)));
}

TEST_CASE("MeterLoad continues on normal weather, and says so", "[presets]") {
    // The temperature is the same on every day, so its normal is the truth.
    const auto series = town(30).with("temperature", repeated(counting(24), 720));
    const auto model = lc::MeterLoad{}.fit(series.first(696));
    const auto informed = model.predict(24, series);
    const auto uninformed = model.predict(24, series.without("temperature"));
    CHECK(informed.notes().empty());
    check_mentions(uninformed.notes().at(0), {"temperature", "normal weather"});
    check_close(uninformed.values(), values_in(informed.values()), 1e-9);
}

TEST_CASE("a name can ask for conformal quantiles", "[presets]") {
    CHECK_FALSE(lc::forecaster_named("meter").fit(town(20)).has_quantiles());
    CHECK(lc::forecaster_named("meter(conformal)[14d]").fit(town(20)).has_quantiles());
}

}  // namespace test
