// Faults of the meter, and real changes of the load. The expected forecasts are those of a feed with gaps in place of
// the faults, or the load itself.

#include <functional>
#include <numbers>

#include "live/feed.hpp"

namespace test {

TEST_CASE("a fault teaches nothing: the forecast is that of a feed with a gap in its place", "[live]") {
    struct Fault {
        const char* name;
        int hours;
        double factor;  // Or NaN for a meter that repeats its last reading.
    };
    for (const Fault& fault :
         {Fault{"spike", 1, 5}, {"dip", 2, 0.4}, {"zeros", 10, 0}, {"dead meter", 480, 0}, {"stuck", 60, gap}}) {
        INFO(fault.name);
        const std::size_t first = row_of(50, 14);
        const std::size_t end = row_of(50, 14 + fault.hours);
        const auto spoiled = altered(sound(), [&](std::size_t t, double load) {
            return t < first || t >= end      ? load
                   : std::isnan(fault.factor) ? sound().values()[first]
                                              : fault.factor * load;
        });
        Live live = fitted_live();
        Live repaired = live;
        const int day = 52 + fault.hours / 24;
        const Codes codes = run_until(live, spoiled, day);
        run_until(repaired, scaled(gap, first, end), day);
        CHECK(codes.contains("bad-load"));
        CHECK(codes.contains("no-recent-load") == (fault.hours > 24));
        CHECK(outlook(live) == outlook(repaired));
        CHECK(run_until(live, spoiled, day + 5).empty());
    }
}

TEST_CASE("a lasting change by any factor is taken up within two days", "[live]") {
    for (const double factor : {1e-6, 0.001, 0.1, 0.7, 1.4, 10.0, 1e6}) {
        INFO(factor);
        const auto feed = scaled(factor, row_of(50, 11));
        Live live = fitted_live();
        CHECK(run_until(live, feed, 52).contains("level-shift"));
        CHECK(live.health().level == Approx(factor).epsilon(0.03));
        CHECK(error_against(feed, live) < 0.04);
        run_until(live, feed, 53);
        CHECK(run_until(live, feed, 70).empty());
    }
}

TEST_CASE("a change of unit within the history is converted for the fit", "[live]") {
    for (const int day : {20, 39}) {
        const auto feed = scaled(0.001, row_of(day, 11));
        Live live = lc::live_named("ridge", feed.first(row_of(fitted_days)));
        CHECK(warnings_of(live).contains("level-shift"));
        run_until(live, feed, 43);
        CHECK(error_against(feed, live) < 0.04);
    }
}

TEST_CASE("a history that ends in zeros is fitted without them", "[live]") {
    const auto padded = scaled(0, row_of(41, 14), row_of(42));
    Live live = lc::live_named("ridge", padded.first(row_of(42)));
    CHECK(warnings_of(live) == Codes{"bad-load"});
    live.update(sound().first(row_of(45)), at(42));
    CHECK(live.health().last_good == at(42));
    CHECK(error_against(sound(), live) < 0.04);
}

TEST_CASE("a forecast is for now, not for when the meter stopped", "[live][field]") {
    Live live = fitted_live();
    CHECK(run_until(live, scaled(gap, row_of(fitted_days)), 62) == Codes{"no-recent-load"});
    CHECK(live.forecast(24).forecast.axis().time(0) == at(62));
    CHECK(live.health().age == days{20});
    CHECK(error_against(sound(), live) < 0.05);
}

static lc::Series<double> hourly_site(int length_in_days, const std::function<double(int day, int hour)>& load) {
    return lc::Series{generate(row_of(length_in_days),
                               [&](std::size_t t) { return load(static_cast<int>(t / 24), static_cast<int>(t % 24)); }),
                      hourly()};
}

TEST_CASE("a closed site is no dead meter, and comes back at once", "[live][field]") {
    const auto site = hourly_site(90, [](int day, int hour) {
        return (day >= 42 && day < 77 ? 0.1 : 1) * (100 + 20 * std::sin(2 * std::numbers::pi * hour / 24));
    });
    for (const char* name : {"auto", "meter"}) {
        INFO(name);
        Live live = lc::live_named(name, site.first(row_of(42)));
        for (int day = 43; day < 86; ++day) {
            INFO(day);
            CHECK(!run_until(live, site, day).contains("no-recent-load"));
            if (day != 77) CHECK(error_against(site, live) < 0.05);
        }
    }
}

TEST_CASE("what is normal for a series is no fault", "[live][field]") {
    const Values dice = noise(200, 4);
    const Values jitter = noise(row_of(200), 5, 0.05);
    const auto charger = hourly_site(200, [&](int day, int hour) {
        return dice[static_cast<std::size_t>(day)] > 0.4 && hour >= 18 && hour < 21 ? 7 : 0;
    });
    const auto school = hourly_site(200, [&](int day, int hour) {
        const bool is_open = day % 7 < 5 && hour >= 8 && hour < 16 && (day < 70 || day >= 112);
        return (is_open ? 80 : 15) * (1 + jitter[row_of(day, hour)]);
    });
    for (const auto& site : {charger, school}) {
        Live live = lc::live_named("meter", site.first(row_of(fitted_days)));
        const Codes codes = run_until(live, site, 190);
        CHECK(!codes.contains("bad-load"));
        CHECK(!codes.contains("no-recent-load"));
        CHECK(!codes.contains("level-shift"));
    }
}

TEST_CASE("a clock that has slipped shows in the accuracy, and in the health", "[live]") {
    Live live = fitted_live();
    double errors = 0;
    for (int day = 63; day < 70; ++day) {
        run_until(live, sound(), day);
        errors += error_against(sound(), live);
    }
    run_until(live, sound(), 70);
    const lc::Health before = live.health();
    CHECK(before.scored == 7 * 24);
    CHECK(before.error == Approx(errors / 7).epsilon(0.05));  // It weighs the days by their load.
    CHECK(std::abs(before.bias) < before.error);
    const auto slipped = altered(sound(), [](std::size_t t, double) { return sound().values()[t < 3 ? t : t - 3]; });
    REQUIRE(run_until(live, slipped, 71) == Codes{"accuracy-drop"});
    check_mentions(live.health().warnings[0].message, {"value 3", "clock"});
    CHECK(live.health().error > before.error);
}

TEST_CASE("without screening, the model gets a fault, and the warning says so", "[live]") {
    const auto padded = scaled(0, row_of(44, 14), row_of(45));
    Live live = lc::live_named("naive", sound().first(row_of(fitted_days)), {.screen = false});
    CHECK(run_until(live, padded, 45).contains("bad-load"));
    check_mentions(live.health().warnings[0].message, {"screening is off"});
    CHECK(live.forecast(1).forecast.values()[0] == 0);
}

}  // namespace test
