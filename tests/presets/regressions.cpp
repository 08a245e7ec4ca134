#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("the linear trend gives January's line for Roorkee", "[presets]") {
    // Recomputed independently from Santoso (2004), Table 4.1: 433.9745 + 2.25907 x on the first 24 days.
    const auto model = lc::LinearTrend{}.fit(lc::read_series(project_file("examples/data/roorkee_2003.csv")).first(24));
    check_close(Values{model.summary().coefficient("intercept"), model.summary().coefficient("trend")},
                {433.9745, 2.25907}, 5e-5);
    check_close(model.predict(2).values(), {433.9745 + 25 * 2.25907, 433.9745 + 26 * 2.25907}, 5e-4);
}

TEST_CASE("a regression's quantiles are its prediction intervals", "[presets]") {
    // The line through 0, 2, 1 is x / 2 with s² = 3/2 on one degree of freedom, whose upper quartile is 1.
    const auto forecast = lc::LinearTrend{}.fit(lc::Series{Values{0, 2, 1}}).predict_quantiles(2, {0.75});
    check_close(forecast.quantile(0.75),
                {2 + std::sqrt(1.5 * (1 + 1 / 3.0 + 2)), 2.5 + std::sqrt(1.5 * (1 + 1 / 3.0 + 4.5))}, 1e-9);
    CHECK(forecast.notes().empty());
}

TEST_CASE("regression recovers a polynomial and a level shift", "[presets][field]") {
    const Values x = noise(30, 1, 15);
    const Values future{20};
    const auto cubic =
        lc::Series{generate(30, [&](std::size_t t) { return 50 + 3 * x[t] - 0.01 * std::pow(x[t], 3); })}.with(
            "temperature", x);
    check_close(lc::Regression{.degree = 3}.fit(cubic).predict(1, {{"temperature", future}}).values(), {30}, 1e-9);

    const Values step = generate(30, [](std::size_t t) { return t >= 20; });
    const Values one{1};
    const auto shifted = lc::Series{generate(30, [&](std::size_t t) { return 100 + 60 * step[t]; })}.with("step", step);
    check_close(lc::Regression{}.fit(shifted).predict(1, {{"step", one}}).values(), {160}, 1e-9);
}

TEST_CASE("the vanilla benchmark spans Hong's terms", "[presets]") {
    const lc::Axis axis{2024y / 1 / 1, 6h};
    const Values x = noise(1600, 1, 15);
    const auto load = [&](std::size_t t) {
        const auto month =
            static_cast<double>(unsigned{std::chrono::year_month_day{axis.date(static_cast<lc::Slot>(t))}.month()});
        return 0.1 * static_cast<double>(t) + month * (7 + 0.001 * std::pow(x[t], 3)) +
               static_cast<double>(t % 28 * (t % 28)) + static_cast<double>(t % 4) * x[t] * x[t];
    };
    const auto series = lc::Series{generate(1600, load), axis}.with("temperature", x);
    const auto model = lc::Vanilla{}.fit(series.first(1500));
    CHECK(model.notes().empty());
    CHECK(std::isnan(
        lc::Vanilla{}.fit(series.first(240)).summary().coefficient("month 2")));  // March would pass for January.
    check_close(model.predict(100, series).values(), values_in(series.last(100).values()), 1e-8);
}

}  // namespace test
