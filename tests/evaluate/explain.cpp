#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/evaluate/explain.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/samples.hpp"

namespace test {

TEST_CASE("an explanation finds the parts that a load was made of", "[evaluate]") {
    // The origin is a Friday holiday, with a Saturday after it.
    constexpr std::size_t origin = 7 * 8 + 4;
    const Values temperature = noise(origin + 2, 1, 10);
    const Values shifts = noise(origin + 2, 2);
    const Values holiday = generate(origin + 2, [](std::size_t t) { return t == 9 || t == 30 || t == origin; });
    const Values load = generate(origin + 2, [&](std::size_t t) {
        return 500 - (t % 7 >= 5 ? 70 : 0) - 40 * holiday[t] + 3 * temperature[t] + 5 * shifts[t];
    });
    const auto series = lc::Series{load, {2025y / 1 / 6, days{1}}}
                            .with("temperature", temperature)
                            .with("shifts", shifts)
                            .with("holiday", holiday);
    const auto model =
        lc::tabular({lc::Weekday{}, lc::Holidays{}, lc::Lags{"temperature", {0}}, lc::Lags{"shifts", {0}}},
                    lc::Ridge{.penalty = 0})
            .fit(series.first(origin));

    const auto last_week = [](const Values& values) {
        return lc::detail::moments_of(std::span{values}.subspan(origin - 7, 7)).mean();
    };
    const auto effect = [&](const Values& values, double slope) {
        return generate(2, [&](std::size_t lead) { return slope * (values[origin + lead] - last_week(values)); });
    };
    const lc::Explanation why = lc::explain(model, 2, series);
    check_close(why.recent_load, Values(2, 480 + 3 * last_week(temperature) + 5 * last_week(shifts)), 1e-8);
    check_close(why.calendar, {20 - 40, -50}, 1e-8);
    check_close(why.weather, effect(temperature, 3), 1e-8);
    check_close(why.other_inputs, effect(shifts, 5), 1e-8);
    CHECK(why.members.empty());
    check_error(lc::ErrorCode::missing_covariate, {"week before"},
                [&] { return lc::explain(model, 2, series.last(2)); });
}

TEST_CASE("an explanation gives each member's weight at each lead", "[evaluate]") {
    const auto series = town(9);
    const auto model =
        lc::ensemble(std::tuple{lc::Naive{}, lc::MovingAverage{3}}, {.weights = {3, 1}, .later = {{2, {1, 3}}}})
            .fit(series);
    const lc::Explanation why = lc::explain(model, 4, series);
    REQUIRE(why.members.size() == 2);
    CHECK(why.members[1].name == lc::MovingAverage{3}.fit(series).summary().model);
    check_close(why.members[1].weights, {0.25, 0.5, 0.75, 0.75});
    check_close(why.recent_load, values_in(model.predict(4).values()));
}

}  // namespace test
