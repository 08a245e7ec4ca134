// Cases from buildings, homes and solar sites, on made-up load whose right answers follow from its formula.

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/presets/meter_load.hpp>

#include "common/samples.hpp"

namespace test {

/// Standard normal numbers, by the method of Box and Muller.
static Values normal_noise(std::size_t count, std::uint64_t seed) {
    lc::detail::Random random{seed};
    return generate(count, [&](std::size_t /*t*/) {
        const double radius = std::sqrt(-2 * std::log(1 - random.uniform()));
        return radius * std::cos(2 * std::numbers::pi * random.uniform());
    });
}

/// Radiation of up to 800 between 06:00 and 18:00, under clouds that change by the day and by the hour.
static Values sunshine(std::size_t length_in_days) {
    const Values by_day = noise(length_in_days, 5, 0.3);
    const Values by_hour = noise(length_in_days * 24, 6, 0.1);
    return generate(length_in_days * 24, [&](std::size_t t) {
        const double height = std::sin(std::numbers::pi * (static_cast<double>(t % 24) - 6) / 12);
        return 800 * std::max(0.0, height) * (0.6 + by_day[t / 24] + by_hour[t]);
    });
}

/// Day-ahead forecasts with a 90 % interval, from one fit.
static lc::BacktestResult<double> from_day(const std::string& name, const lc::Series<double>& series, lc::Slot day) {
    return lc::backtest(lc::forecaster_named(name), series, {.from = day * 24, .levels = {0.05, 0.95}});
}

static Values quantiles_in(const lc::BacktestResult<double>& result, double level) {
    Values all;
    for (const auto& trial : result.trials) {
        for (const double value : trial.forecast.quantile(level)) all.push_back(value);
    }
    return all;
}

/// The share of the readings that lie below their quantile.
static double share_below(const lc::BacktestResult<double>& result, double level) {
    const Values actual = result.actual();
    const Values quantiles = quantiles_in(result, level);
    return lc::detail::mean_of(generate(actual.size(), [&](std::size_t t) { return actual[t] < quantiles[t]; }));
}

TEST_CASE("skewed load gets the right energy from the mean, and the right share in each tail", "[presets][field]") {
    const std::string name = GENERATE("auto", "meter");
    const Values normal = normal_noise(300 * 24, 1);
    const lc::Series home{generate(normal.size(), [&](std::size_t t) { return 0.4 * std::exp(normal[t]); }), hourly()};
    const auto energy = [](const auto& result) {
        return lc::detail::sum_of(result.forecast()) / lc::detail::sum_of(result.actual());
    };
    const auto mean = from_day(name + "(point=mean)", home, 180);
    CHECK_THAT(energy(mean), Catch::Matchers::WithinAbs(1, 0.05));
    CHECK_THAT(share_below(mean, 0.05), Catch::Matchers::WithinAbs(0.05, 0.02));
    CHECK_THAT(share_below(mean, 0.95), Catch::Matchers::WithinAbs(0.95, 0.02));
    // The median of this distribution is exp(-1/2), or 61 %, of its mean.
    const auto median = from_day(name + "(conformal)", home, 180);
    CHECK(energy(median) < 0.75);
    CHECK(quantiles_in(median, 0.95) == quantiles_in(mean, 0.95));
}

TEST_CASE("with too few errors, intervals are symmetric and the mean comes with a note", "[presets][field]") {
    const auto history = town(40).without("temperature");
    const auto forecast = lc::forecaster_named("meter(point=mean)").fit(history).predict_quantiles(1, {0.1, 0.9});
    check_close(Values{forecast.quantile(0.1)[0] + forecast.quantile(0.9)[0]}, {2 * forecast.values()[0]});
    REQUIRE(forecast.notes().size() == 1);
    CHECK_THAT(forecast.notes()[0], Catch::Matchers::Contains("to find the mean"));
}

TEST_CASE("neither a wild reading nor an idle start spoils the mean", "[presets][field]") {
    const Values errors = noise(120 * 24, 7, 10);
    const auto next_day = [&](auto load) {
        const Values values = generate(errors.size(), [&](std::size_t t) { return load(t, 50 + errors[t]); });
        return lc::forecaster_named("meter(point=mean)")
            .fit(lc::Series{values, hourly()})
            .predict_quantiles(24, {0.95});
    };
    const auto after_spike = next_day([](std::size_t t, double y) { return t == 105 * 24 + 12 ? 4294967295.0 : y; });
    CHECK_THAT(after_spike.values()[12], Catch::Matchers::WithinAbs(50, 5));
    CHECK(after_spike.quantile(0.95)[12] < 90);
    const auto after_zeros = next_day([](std::size_t t, double y) { return t < 110 * 24 ? 0 : y; });
    CHECK_THAT(lc::detail::mean_of(after_zeros.values()), Catch::Matchers::WithinAbs(50, 10));
}

TEST_CASE("a meter with daily readings keeps enough errors for a 98 % interval", "[presets]") {
    const auto model = lc::MeterLoad{.quantiles = true}.fit(town(400, {2025y / 1 / 6, days{1}}).without("temperature"));
    const auto forecast = model.predict_quantiles(1, {0.01, 0.99});
    CHECK(forecast.quantile(0.01)[0] < forecast.quantile(0.99)[0]);
}

TEST_CASE("the width of an interval follows the time of day, the kind of day and the sun", "[presets][field]") {
    const std::string name = GENERATE("auto", "meter(conformal)");
    const Values normal = normal_noise(240 * 24, 2);
    const Values sun = sunshine(240);
    // The ratio of the mean widths where the noise is large and where it is small.
    const auto width_ratio = [&](auto deviation, auto is_large, auto is_small) {
        const Values load = generate(sun.size(), [&](std::size_t t) { return 100 + deviation(t) * normal[t]; });
        const auto result = from_day(name, lc::Series{load, hourly()}.with("radiation", sun), 180);
        const Values low = quantiles_in(result, 0.05);
        const Values high = quantiles_in(result, 0.95);
        const auto mean_width = [&](auto counts) {
            return lc::detail::mean_of(
                generate(low.size(), [&](std::size_t t) { return counts(t + 180 * 24) ? high[t] - low[t] : gap; }));
        };
        return mean_width(is_large) / mean_width(is_small);
    };
    const auto at_work = [](std::size_t t) { return t / 24 % 7 < 5 && t % 24 >= 8 && t % 24 < 18; };
    const auto office = [&](std::size_t t) { return at_work(t) ? 5 : 1; };
    CHECK(width_ratio(office, at_work, [](std::size_t t) { return t % 24 < 6; }) > 3);
    CHECK(width_ratio(office, at_work, [](std::size_t t) { return t / 24 % 7 >= 5 && t % 24 == 12; }) > 1.8);
    // At noon, the noise of the sunniest days is about twice that of the dullest.
    CHECK(width_ratio([&](std::size_t t) { return 0.2 + sun[t] / 100; },
                      [&](std::size_t t) { return t % 24 == 12 && sun[t] > 600; },
                      [&](std::size_t t) { return t % 24 == 12 && sun[t] < 360; }) > 1.3);
}

TEST_CASE("forecasts stay at or above zero until the load has been negative", "[presets][field]") {
    const std::string name = GENERATE("auto", "meter(conformal)");
    const Values draws = noise(150, 4);
    const lc::Series charger{
        generate(150 * 24, [&](std::size_t t) { return t % 24 >= 18 && t % 24 < 21 && draws[t / 24] > 0.4 ? 7 : 0; }),
        hourly()};
    const auto result = from_day(name, charger, 120);
    CHECK(std::ranges::min(result.forecast()) >= 0);
    CHECK(std::ranges::min(quantiles_in(result, 0.05)) == 0);
    // At 19:00 the true quantile at 0.95 is 7, and at noon it is 0. With so few events its size is only rough, but the
    // idle hours must not drown it.
    for (const auto& trial : result.trials) {
        CHECK_THAT(trial.forecast.quantile(0.95)[12], Catch::Matchers::WithinAbs(0, 0.5));
        CHECK(trial.forecast.quantile(0.95)[19] > 3.5);
    }

    const auto exporting = altered(charger, [](std::size_t t, double y) { return t >= 125 * 24 ? y - 2 : y; });
    CHECK(std::ranges::min(from_day(name, exporting, 120).forecast()) < -1);
}

TEST_CASE("net load follows radiation anew when panels are added", "[presets][field]") {
    const std::string name = GENERATE("auto(point)", "meter");
    const double deviation = GENERATE(0.3, 1.0, 3.0);
    const lc::Slot fit_day = GENERATE(120, 140);  // Before the change, and after it.
    CAPTURE(name, deviation, fit_day);
    const Values sun = sunshine(170);
    const Values normal = normal_noise(sun.size(), 3);
    const auto error_from_two_weeks_later = [&](double factor) {
        const Values load = generate(sun.size(), [&](std::size_t t) {
            return 50 - (t >= 130 * 24 ? factor : 1) * 0.03 * sun[t] + deviation * normal[t];
        });
        const auto errors = lc::backtest(lc::forecaster_named(name), lc::Series{load, hourly()}.with("radiation", sun),
                                         {.from = fit_day * 24})
                                .errors();
        const auto late = errors.values().last(26 * 24);
        return lc::detail::mean_of(generate(late.size(), [&](std::size_t t) { return std::abs(late[t]); }));
    };
    const double without_change = error_from_two_weeks_later(1);
    CHECK(without_change < 2 * deviation);
    CHECK(error_from_two_weeks_later(2) < 1.5 * without_change);
}

}  // namespace test
