// Holidays, festivals, make-up workdays and other weekends, through whole models. The expected load is that from which
// each series is made.

#include <sstream>

#include <loadcast/compose/special_days.hpp>
#include <loadcast/io/load_live.hpp>
#include <loadcast/io/save_model.hpp>

#include "presets/catalogue.hpp"

namespace test {

static const lc::Weekend friday_and_saturday{{std::chrono::Friday, std::chrono::Saturday}};

/// Hourly load from a Monday on, with a daily shape and 2 % of noise. `level` and `flag` are functions of the day.
template <class Level, class Flag>
static lc::Series<double> by_day(std::size_t length_in_days, Level level, Flag flag, const lc::Weekend& weekend = {}) {
    const std::size_t count = 24 * length_in_days;
    const Values errors = noise(count, 5, 0.02);
    const Values load = generate(count, [&](std::size_t t) {
        return level(t / 24) * (1000 - 200 * std::cos(static_cast<double>(t) * std::numbers::pi / 12)) *
               (1 + errors[t]);
    });
    return lc::Series{load, hourly().with_weekend(weekend)}.with(
        "holiday", generate(count, [&](std::size_t t) { return flag(t / 24); }));
}

/// Fits the days before `first`, and checks the day-ahead MAPE of each day from there to the day before the last.
static void check_each_day(const char* name, const lc::Series<double>& series, std::size_t first, double most) {
    auto model = lc::forecaster_named(name).fit(series.first(24 * first));
    for (std::size_t day = first; day + 1 < series.size() / 24; ++day) {
        CAPTURE(name, day - first);
        const auto today = series.window(24 * day, 24 * day + 24);
        CHECK(lc::mape(today.values(), model.predict(24, series).values()) < most);
        model.update(today);
    }
}

TEST_CASE("each day of a long festival is forecast, and so is the return to work", "[presets][field][many_fits]") {
    const auto is_festival = [](std::size_t day) {
        return std::ranges::any_of(std::array{38U, 393U, 750U, 1133U},
                                   [&](auto first) { return day >= first && day < first + 7; });
    };
    const auto level = [&](std::size_t day) { return is_festival(day) ? 0.6 : day % 7 >= 5 ? 0.85 : 1; };
    for (const char* name : {"auto(point)", "meter"}) check_each_day(name, by_day(1151, level, is_festival), 1131, 8);
}

TEST_CASE("with Friday and Saturday off, a first holiday is like a Friday and Sunday is a workday",
          "[presets][field]") {
    const auto is_holiday = [](std::size_t day) { return day == 64; };
    const auto level = [&](std::size_t day) { return is_holiday(day) || day % 7 == 4 ? 0.6 : day % 7 == 5 ? 0.8 : 1; };
    for (const char* name : {"auto(point)", "meter", "decomposition"})
        check_each_day(name, by_day(73, level, is_holiday, friday_and_saturday), 63, 5);
}

TEST_CASE("a make-up workday is a workday, though the history has none", "[presets][field]") {
    const auto flag = [](std::size_t day) { return day == 69 ? -1 : day % 29 == 16 && day < 60 ? 1 : 0; };
    const auto level = [&](std::size_t day) { return flag(day) > 0 || (day % 7 >= 5 && flag(day) == 0) ? 0.7 : 1; };
    for (const char* name : {"auto(point)", "meter", "decomposition", "similar-day"})
        check_each_day(name, by_day(78, level, flag), 63, 5);
}

TEST_CASE("school holidays and shutdowns each have an effect of their own", "[presets][field]") {
    const auto is_school = [](std::size_t day) { return day % 70 >= 21 && day % 70 < 35; };
    const auto is_shut = [](std::size_t day) { return day == 44 || day == 93 || day == 165 || day == 178; };
    const auto level = [&](std::size_t day) {
        return is_shut(day) ? 0.2 : day % 7 >= 5 ? 0.6 : is_school(day) ? 0.75 : 1;
    };
    const auto plain = by_day(182, level, [](std::size_t /*day*/) { return 0; }).without("holiday");
    const auto flags = [&](auto is_set) {
        return generate(plain.size(), [&](std::size_t t) { return is_set(t / 24); });
    };
    for (const char* name : {"auto(point)", "meter"})
        check_each_day(name, plain.with("school", flags(is_school)).with("shutdown", flags(is_shut)), 159, 6);
}

TEST_CASE("the features and the split follow the weekend of the series, unless they have their own", "[presets]") {
    // From Monday, with a make-up workday on the second Saturday.
    const auto series =
        lc::Series{counting(14), lc::Axis{2025y / 1 / 6, days{1}}.with_weekend(friday_and_saturday)}.with(
            "holiday", generate(14, [](std::size_t day) { return day == 12 ? -1 : 0; }));
    const auto split = lc::split(lc::Naive{}, {.by = lc::By::day_type}).fit(series.first(11));
    check_close(split.predict(3, series).values(), {5, 10, 10});
    const auto own =
        lc::split(lc::Naive{}, {.by = lc::By::day_type, .weekend = {{std::chrono::Sunday}}}).fit(series.first(11));
    check_close(own.predict(3, series).values(), {10, 10, 6});

    const auto flags = series.covariate("holiday");
    const std::vector<lc::Need> needs{{"holiday"}};
    const std::vector signals{lc::Signal{flags.data() + 7, -7, 7}};
    const lc::Axis second_week = series.axis().from(7);
    const auto column = [&](const auto& feature, std::size_t index) {
        Values cells(49);
        feature.fill(lc::Frame{second_week, 7, 7, {}, needs, signals}, lc::Cells{cells.data(), 7});
        return generate(7, [&](std::size_t lead) { return cells[7 * lead + index]; });
    };
    CHECK(column(lc::RestDay{}, 0) == Values{0, 0, 0, 0, 1, 0, 0});
    CHECK(column(lc::RestDay{-7}, 0) == Values{0, 0, 0, 0, 1, 1, 0});
    CHECK(column(lc::DayType{}, 0) == Values{0, 0, 0, 0, 1, 0, 0});
    CHECK(column(lc::Weekday{}, 6) == Values{0, 0, 0, 0, 0, 1, 1});
    CHECK(column(lc::Ordinal{}, 0) == Values{2, 3, 4, 5, 6, 1, 1});
}

TEST_CASE("special days add amounts to load that can be negative, and a worked holiday is not inflated", "[presets]") {
    const auto series = [](double workday, double weekend, double holiday) {
        const auto load = [=](std::size_t day) { return day == 28 ? holiday : day % 7 >= 5 ? weekend : workday; };
        return lc::Series{generate(36, load), {2025y / 1 / 6, days{1}}}.with(
            "holiday", generate(36, [](std::size_t day) { return day == 28; }));
    };
    const auto forecaster = lc::with_special_days(lc::SeasonalNaive{});
    const auto net = series(10, -30, -30);
    check_close(forecaster.fit(net.first(28)).predict(2, net).values(), {-30, 10});
    for (const double holiday : {20.0, 100.0}) {
        const auto load = series(100, 20, holiday);
        auto model = forecaster.fit(load.first(28));
        check_close(model.predict(2, load).values(), {20, 100});
        model.update(load.window(28, 35));
        check_close(model.predict(1, load).values(), {100});
    }
}

TEST_CASE("a live model keeps its weekend through a file and a refit", "[presets]") {
    const auto is_holiday = [](std::size_t day) { return day == 49; };
    const auto level = [&](std::size_t day) { return is_holiday(day) || day % 7 == 4 ? 0.6 : 1; };
    const auto series = by_day(51, level, is_holiday, friday_and_saturday);
    std::stringstream file;
    lc::save_model(lc::live_named("meter", series.first(24 * 35), {.refit_every = days{7}}), file);
    auto live = lc::load_live(file);
    // The new readings do not say what the weekend is.
    const auto later =
        altered(series, [](std::size_t t, double y) { return t < 24 * 49 ? y : lc::missing<>; }).on(hourly());
    live.update(later.window(24 * 35, later.size()));
    CHECK(live.refit());
    CHECK(live.axis().weekend().days == friday_and_saturday.days);
    CHECK(lc::mape(series.window(24 * 49, 24 * 50).values(), live.forecast(24).forecast.values()) < 5);
}

}  // namespace test
