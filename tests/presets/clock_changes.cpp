// Clock changes that are not a whole number of steps, after which the intervals start at other times of day.

#include <sstream>

#include <loadcast/io/load_model.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/time/zone_names.hpp>

#include "common/samples.hpp"

namespace test {

/// A series that starts at local midnight six weeks before the Sunday on which the clocks change.
struct ChangingClock {
    lc::Axis axis;
    std::chrono::seconds summer;  ///< The higher of the zone's offsets.
    double moved;                 ///< The change, as a share of the step.

    [[nodiscard]] std::size_t steps(std::size_t count) const {
        return count * static_cast<std::size_t>(axis.slots_per_day());
    }
};

static std::vector<ChangingClock> changing_clocks() {
    const lc::Zone lord_howe = lc::zone_named("<+1030>-10:30<+11>-11,M10.1.0,M4.1.0");
    std::vector<ChangingClock> all;
    for (const int hours : {1, 2, 3, 4, 6, 8, 12}) {
        const std::chrono::hours step{hours};
        all.push_back({{2025y / 8 / 24, step, lord_howe}, 11h, 0.5 / hours});
        all.push_back({{2025y / 2 / 23, step, lord_howe}, 11h, -0.5 / hours});
        if (hours == 1) continue;
        all.push_back({{2025y / 2 / 16, step, berlin()}, 2h, 1.0 / hours});
        all.push_back({{2025y / 9 / 14, step, berlin()}, 2h, -1.0 / hours});
    }
    return all;
}

TEST_CASE("a clock change by a part of a step leaves every interval its place in the week", "[presets]") {
    for (const ChangingClock& clock : changing_clocks()) {
        const Values week = noise(clock.steps(7), 1, 10);
        const auto load = generate(clock.steps(49), [&](std::size_t t) { return 100 + week[t % week.size()]; });
        const lc::Series series{load, clock.axis};
        const lc::Series steady{load, {clock.axis.time(0), clock.axis.step(), lc::Zone{clock.summer}}};
        // The change lies in the horizon, in the lags, and in the training rows.
        for (const std::size_t day : {41U, 43U, 46U}) {
            const auto forecast = [&](const char* name, const lc::Series<double>& from) {
                INFO(name << " from " << clock.axis.label(0) << " at " << clock.axis.step().count() << " s, day "
                          << day);
                return values_in(
                    lc::forecaster_named<double>(name).fit(from.first(clock.steps(day))).predict(days{3}).values());
            };
            const Values next = values_in(series.window(clock.steps(day), clock.steps(day + 3)).values());
            for (const char* name : {"seasonal-naive", "ma(3)[7d]", "vanilla"})
                check_close(forecast(name, series), next, 1e-7);
            // These have no closed form, but must forecast as they do in a zone without clock changes.
            for (const char* name : {"ridge", "meter"})
                check_close(forecast(name, series), forecast(name, steady), 1e-9);
        }
    }
}

TEST_CASE("daily curves are interpolated to the times of day that the intervals have after a change", "[presets]") {
    for (const ChangingClock& clock : changing_clocks()) {
        // The load rises by 12 with each step of the wall clock, and falls back in the day's last step.
        const auto per_day = static_cast<double>(clock.steps(1));
        const auto curve = [&](double step) {
            const double place = std::fmod(step + per_day, per_day);
            return 100 + 12 * (place <= per_day - 1 ? place : (per_day - 1) * (per_day - place));
        };
        const auto change = static_cast<lc::Slot>(clock.steps(42));
        const auto load = generate(clock.steps(60), [&](std::size_t t) {
            const auto slot = static_cast<lc::Slot>(t);
            return curve(static_cast<double>(t) +
                         (clock.axis.zone().steady(clock.axis.time(0), clock.axis.time(slot)) ? 0 : clock.moved));
        });
        const lc::Series series{load, clock.axis};
        for (const char* name : {"similar-day", "decomposition"}) {
            INFO(name << " from " << clock.axis.label(0) << " at " << clock.axis.step().count() << " s");
            auto fitted = lc::forecaster_named<double>(name).fit(series.first(static_cast<std::size_t>(change)));
            fitted.update(series.window(clock.steps(42), clock.steps(43)));
            std::stringstream file;
            lc::save_model(fitted, file);
            check_close(lc::load_model<double>(file).predict(days{7}).values(),
                        values_in(series.window(clock.steps(43), clock.steps(50)).values()), 1e-9);
        }
    }
}

TEST_CASE("an interval that winter time moves to 23:00 stays with its holiday", "[presets]") {
    const lc::Axis axis{2025y / 10 / 20, 6h, berlin()};  // From 27 October, a day's intervals start at 23:00 before it.
    const lc::HolidayCalendar calendar{.added = {lc::Date{2025y / 11 / 19}}};  // A Wednesday, and day 30.
    const Values flags = lc::holiday_flags(calendar, axis, 128);
    CHECK(flags == generate(128, [](std::size_t t) { return t / 4 == 30; }));

    // A file may flag each interval by the date on which it starts.
    const Values by_start = generate(128, [](std::size_t t) { return t > 120 && t <= 124; });
    const auto rests = [](std::size_t t) { return t / 4 % 7 >= 5 || t / 4 == 30; };
    const lc::Series series{generate(128, [&](std::size_t t) { return rests(t) ? 50 : 100; }), axis};
    for (const Values& holidays : {flags, by_start}) {
        const auto flagged = series.with("holiday", holidays);
        for (const char* name : {"similar-day", "decomposition"}) {
            check_close(lc::forecaster_named<double>(name).fit(flagged.first(116)).predict(12, flagged).values(),
                        values_in(series.last(12).values()), 1e-9);
        }
    }
}

}  // namespace test
