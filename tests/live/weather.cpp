// Faults of the weather feed. The expected forecasts are those of a feed without the bad values.

#include <numbers>

#include "common/echo.hpp"
#include "live/feed.hpp"

namespace test {

/// `Echo` forecasts the last reading plus the temperature, so this is the temperature that it was given.
static Values temperature_in_use(const Live& live) {
    Values values = values_in(live.forecast(24).forecast.values());
    for (double& value : values)
        value -= sound().values()[static_cast<std::size_t>(hourly().first_slot(live.axis().time(0))) - 1];
    return values;
}

static lc::Series<double> issue(double factor, double offset) {
    return with_altered(sound(), "temperature", [&](std::size_t, double t) { return factor * t + offset; });
}

static Values day_of(const lc::Series<double>& series, int day) {
    return values_in(series.covariate("temperature").subspan(row_of(day), 24));
}

TEST_CASE("the latest plausible issue wins, in whatever order the issues come", "[live]") {
    Live live{Echo{}, sound().first(row_of(42))};
    live.set_expected("temperature", at(41, 18), issue(1, 1));
    live.set_expected("temperature", at(41, 6), issue(1, -1));
    live.set_expected("temperature", at(40, 6), issue(1, -2));
    live.catch_up(at(42));
    check_close(temperature_in_use(live), day_of(issue(1, 1), 42), 1e-9);
    CHECK(warnings_of(live).empty());

    live.set_expected("temperature", at(42) + 1min, issue(1.8, 32));
    live.catch_up(at(42) + 1min);
    check_close(temperature_in_use(live), day_of(issue(1, 1), 42), 1e-9);
    CHECK(warnings_of(live) == Codes{"bad-weather"});
}

TEST_CASE("a bad observation gives way to the earlier forecast of its hour", "[live]") {
    for (const auto& [value, hours] : {std::pair{-127.0, 4}, {9.0, 48}}) {
        const auto spoiled = with_altered(sound(), "temperature", [&](std::size_t t, double good) {
            return t >= row_of(50, 20) && t < row_of(50, 20 + hours) ? value : good;
        });
        Live live = fitted_live();
        run_until(live, sound(), 50);
        Live repaired = live;
        Codes codes;
        for (int day = 51; day <= 53; ++day) {
            live.update(sound().window(row_of(day - 1), row_of(day + 3)), at(day));
            live.set_observed("temperature", spoiled.window(row_of(day - 1), row_of(day)));
            live.catch_up(at(day));
            codes.merge(warnings_of(live));
        }
        run_until(repaired, sound(), 53);
        CHECK(codes == Codes{"bad-weather"});
        CHECK(outlook(live) == outlook(repaired));
    }
}

TEST_CASE("a change of unit is caught for every covariate", "[live][field]") {
    const Values clouds = noise(60, 6, 0.4);
    const auto radiation = [&](std::size_t t) {
        return (0.6 + clouds[t / 24]) *
               std::max(0.0, -800 * std::cos(2 * std::numbers::pi * static_cast<double>(t) / 24));
    };
    const auto site = altered(sound().first(row_of(60)), [&](std::size_t t, double load) {
                          return load - radiation(t) / 5;
                      }).with("radiation", generate(row_of(60), radiation));
    const Live fitted = lc::live_named("ridge", site.first(row_of(42)));
    for (const double factor : {1.0, 0.001, 1000.0}) {
        Live live = fitted;
        const auto future = with_altered(site, "radiation", [&](std::size_t, double value) { return factor * value; });
        live.update(future.window(row_of(42), row_of(45)), at(42));
        CHECK(warnings_of(live) == (factor == 1 ? Codes{} : Codes{"bad-weather"}));
        CHECK(error_against(site, live) < 0.05);
    }
}

static double width_of(const Live& live) {
    const Values all = outlook(live);
    double width = 0;
    for (std::size_t lead = 0; lead < 24; ++lead) width += all[48 + lead] - all[24 + lead];
    return width;
}

TEST_CASE("weather beyond all that is known brings a warning and wider intervals", "[live]") {
    Live usual = fitted_live();
    Live live = usual;
    const auto frost = with_altered(sound(), "temperature", [](std::size_t t, double value) {
        return value - std::clamp(static_cast<double>(t) / 24 - 42, 0.0, 6.0) * 3;
    });
    run_until(usual, sound(), 48);
    CHECK(run_until(live, frost, 48).contains("unseen-weather"));
    CHECK(width_of(live) > 1.25 * width_of(usual));
}

TEST_CASE("the intervals learn the errors of the weather forecast", "[live]") {
    Live exact = lc::live_named("auto", sound().first(row_of(fitted_days)));
    Live rough = exact;
    const Values errors = noise(160, 7, 4);
    double covered = 0;
    double covered_unlearnt = 0;
    for (int day = fitted_days; day < 150; ++day) {
        const auto forecast = issue(1, errors[static_cast<std::size_t>(day)]).window(row_of(day), row_of(day + 3));
        const auto coverage = [&](Live& live) {
            live.set_expected("temperature", at(day), forecast);
            live.catch_up(at(day));
            const Values all = outlook(live);
            const auto load = sound().values().subspan(row_of(day), 24);
            double count = 0;
            for (std::size_t lead = 0; lead < 24; ++lead)
                count += all[24 + lead] <= load[lead] && load[lead] <= all[48 + lead] ? 1 : 0;
            return day < 100 ? 0 : count / 24 / 50;
        };
        Live unlearnt = exact;
        covered_unlearnt += coverage(unlearnt);
        covered += coverage(rough);
        for (Live* live : {&exact, &rough}) live->update(sound().window(row_of(day), row_of(day + 1)));
    }
    // The 50 days are the independent trials, so the standard error of a coverage of 0.9 is 0.04.
    CHECK(covered == Approx(0.9).margin(0.08));
    CHECK(covered_unlearnt < 0.7);
}

TEST_CASE("a model goes on without future weather, and says so", "[live]") {
    for (const char* name : {"meter", "ridge"}) {
        const Live live = lc::live_named(name, sound().first(row_of(fitted_days)));
        CHECK(std::ranges::count(live.forecast(24).notes, lc::NoteCode::missing_weather, &lc::Notice::code) > 0);
        CHECK(error_against(sound(), live) < 0.1);
    }
    const Live unscreened = lc::live_named("ridge", sound().first(row_of(fitted_days)), {.screen = false});
    check_error(lc::ErrorCode::missing_covariate, {"temperature"}, [&] { return unscreened.forecast(24); });
}

}  // namespace test
