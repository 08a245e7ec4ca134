#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/solar.hpp>

#include "common/samples.hpp"

namespace test {

/// Forty days of 50 less `factor(day)` times the radiation, with a little noise.
template <class Factor>
static lc::Series<double> site(Factor factor) {
    const Values errors = noise(40 * 24, 1, 0.01);
    const Values sun = generate(errors.size(), [](std::size_t t) { return t % 24 >= 8 && t % 24 < 16 ? 100 : 0; });
    const Values load = generate(sun.size(), [&](std::size_t t) { return 50 - factor(t / 24) * sun[t] + errors[t]; });
    return lc::Series{load, hourly()}.with("radiation", sun);
}

static lc::Forecast<double> day_after(const lc::Series<double>& series, std::size_t fit_days, std::size_t all_days) {
    auto model = lc::with_solar_tracking(lc::SeasonalNaive{days{7}}).fit(series.first(fit_days * 24));
    model.update(series.window(fit_days * 24, all_days * 24));
    return model.predict(24, series);
}

TEST_CASE("a change in solar power is followed from its third day, with a note", "[compose]") {
    const auto grown = site([](std::size_t day) { return day < 30 ? 0.1 : 0.3; });
    CHECK_THAT(day_after(grown, 20, 31).values()[12], Catch::Matchers::WithinAbs(40, 0.05));
    const auto forecast = day_after(grown, 20, 32);
    CHECK_THAT(forecast.values()[12], Catch::Matchers::WithinAbs(20, 0.05));
    REQUIRE(forecast.notes().size() == 1);
    CHECK_THAT(forecast.notes()[0], Catch::Matchers::Contains("solar panels"));
    CHECK(day_after(grown, 20, 39).notes().empty());

    // A fit after the change finds it in the history.
    CHECK_THAT(day_after(grown, 33, 33).values()[12], Catch::Matchers::WithinAbs(20, 0.05));
}

TEST_CASE("after a change in solar power, a reading without radiation still counts", "[compose]") {
    const auto grown = site([](std::size_t day) { return day < 30 ? 0.1 : 0.3; });
    auto model = lc::with_solar_tracking(lc::Naive{}).fit(grown.first(35 * 24 + 12));
    model.update(25, {{"radiation", gap}});
    CHECK_THAT(model.predict(1, grown).values()[0], Catch::Matchers::WithinAbs(25, 1e-9));
}

TEST_CASE("one day under snow is no change in solar power", "[compose]") {
    const auto snowed = site([](std::size_t day) { return day == 30 ? 0 : 0.1; });
    for (std::size_t day = 31; day < 39; ++day) {
        const auto plain = lc::SeasonalNaive{days{7}}.fit(snowed.first(day * 24)).predict(24);
        CHECK(values_in(day_after(snowed, 20, day).values()) == values_in(plain.values()));
    }
}

TEST_CASE("solar tracking needs its covariate and short steps", "[compose]") {
    const auto tracked = lc::with_solar_tracking(lc::Naive{}, "ghi");
    check_error(lc::ErrorCode::missing_covariate, {"ghi"}, [&] { return tracked.fit(town(3)); });
    check_error(lc::ErrorCode::invalid_argument, {"three hours"}, [&] {
        return tracked.fit(town(3, {2025y / 1 / 6, 6h}));
    });
}

}  // namespace test
