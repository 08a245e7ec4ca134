#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/tables.hpp"

namespace test {

constexpr lc::Ridge least_squares{.penalty = 0};

TEST_CASE("a recursive model feeds on its own forecasts", "[compose]") {
    const Values wave = generate(80, [](std::size_t t) { return 10 + std::sin(0.3 * static_cast<double>(t)); });
    // A sine obeys a recursion of order two exactly. The rows that the gap touches must not bend it.
    const auto history = altered(lc::Series{wave}.first(50), [](std::size_t t, double y) { return t == 20 ? gap : y; });
    const auto model = lc::tabular({lc::Lags{.back = {1, 2}}}, least_squares).fit(history);
    check_close(model.predict(30).values(), values_in(std::span{wave}.last(30)), 1e-9);
    check_close(model.predictor().regressor().coefficients(), {2 * std::cos(0.3), -1}, 1e-10);
}

TEST_CASE("a direct model learns each lead, and goes on block by block", "[compose]") {
    const auto lead = lc::feature("lead", [](const lc::Frame& /*frame*/, lc::Slot ahead) { return ahead; });
    const auto model = lc::tabular({lc::Recent{}, lead}, least_squares, {.horizon = 4}).fit(lc::Series{counting(30)});
    check_close(model.predict(11).values(), counting(11, 30), 1e-9);
}

TEST_CASE("a future covariate drives the forecast, and a lagged one is needed less far", "[compose][field]") {
    const Values temperature = noise(40, 1, 15);
    const auto series = lc::Series{generate(40, [&](std::size_t t) { return 50 + 3 * temperature[t]; })}.with(
        "temperature", temperature);
    const Values twenty{20};
    check_close(lc::tabular({lc::Lags{"temperature", {0}}}, lc::Ridge{})
                    .fit(series)
                    .predict(1, {{"temperature", twenty}})
                    .values(),
                {110}, 1e-4);

    const auto lagged = lc::tabular({lc::Lags{"temperature", {2}}}, lc::Ridge{}).fit(series);
    CHECK(lagged.predict(2).size() == 2);
    check_error(lc::ErrorCode::missing_covariate, {"temperature at slot 40"}, [&] { return lagged.predict(3); });
}

TEST_CASE("between two trained origins, the miss on the latest reading fades out", "[compose]") {
    auto model = lc::tabular({lc::SlotOfDay{}}, least_squares, {.horizon = days{1}, .every = days{1}})
                     .fit(lc::Series{repeated(counting(24), 96), hourly()});
    model.update(0);
    model.update(1 + 8);
    const auto forecast = model.predict(24);
    CHECK(forecast.values()[5] == Approx(7 + 4));
    CHECK(forecast.values()[11] == Approx(13 + 2));
    CHECK(forecast.values()[23] == Approx(1));
}

TEST_CASE("a gap before the origin is filled and noted", "[compose]") {
    auto model = lc::tabular({lc::Lags{}}, least_squares).fit(lc::Series{counting(10)});
    model.update(gap);
    const auto forecast = model.predict(1);
    check_close(forecast.values(), {10}, 1e-9);
    check_mentions(forecast.notes().at(0), {"load at slot 10", "missing"});
}

TEST_CASE("a split learner fits each group apart", "[compose]") {
    lc::Table<double> table{{"x", "key"}};
    for (const double x : noise(10)) {
        table.add(Values{x, 0}, 2 * x);
        table.add(Values{x, 10}, 1 - x);
    }
    const auto regressor = lc::split(least_squares, "key").fit(table, {.threads = 2});
    check_close(outputs_of(regressor, Values{3, 0, 4, 0, 3, 10, 3, 7, 3, -5}, 5), {6, 8, -2, -2, 6});
    check_error(lc::ErrorCode::invalid_argument, {"'slot'", "x, key"},
                [&] { return lc::split(least_squares, "slot").fit(table); });
    table.add(Values{1, 4}, 0);
    check_error(lc::ErrorCode::short_history, {"where key is 4"},
                [&] { return lc::split(least_squares, "key").fit(table); });
}

TEST_CASE("a bounded learner stops extrapolating at its margin", "[compose]") {
    lc::Table<double> table{1};
    for (const double x : {0.0, 4.0, 10.0}) table.add(Values{x}, 2 * x);
    check_close(outputs_of(lc::bounded(least_squares, 0.5).fit(table), Values{-100, 12, 100}, 3), {-10, 24, 30});
}

TEST_CASE("the outputs of a whole-day model follow the wall clock", "[compose]") {
    const lc::Axis axis{GENERATE(2025y / 3 / 20, 2025y / 10 / 16), 1h, berlin()};
    const lc::Series series{
        generate(300, [&](std::size_t t) { return axis.time_of_day(static_cast<lc::Slot>(t)) / 1h; }), axis};
    const lc::Perceptron network{.hidden = {}, .trainer = lc::Momentum{.epochs = 1}};  // Each output is a constant.
    auto model = lc::tabular({lc::Recent{}}, network, {.horizon = days{1}, .every = days{1}, .multi_output = true})
                     .fit(series.first(240));
    check_close(model.predict(60).values(), values_in(series.last(60).values()));
    model.update(series.window(240, 247));
    check_close(model.predict(53).values(), values_in(series.last(53).values()));
}

}  // namespace test
