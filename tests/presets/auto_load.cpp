#include "presets/catalogue.hpp"

namespace test {

/// AutoLoad's MAE over the last week, as a share of that of last week's load.
static double share_of_naive_error(const lc::Series<double>& series) {
    const lc::BacktestOptions last_week{.from = std::ssize(series) - 7 * series.axis().slots_per_day(),
                                        .horizon = days{1}};
    return lc::backtest(lc::AutoLoad{.quantiles = false}, series, last_week).scores().mae /
           lc::backtest(lc::SeasonalNaive{}, series, last_week).scores().mae;
}

TEST_CASE("AutoLoad beats last week's load at steps from five minutes to a day", "[presets][many_fits]") {
    const auto [step, length] =
        GENERATE(table<std::chrono::minutes, std::size_t>({{5min, 28}, {60min, 28}, {180min, 100}, {1440min, 400}}));
    CAPTURE(step.count());
    CHECK(share_of_naive_error(town(length, {2025y / 3 / 6, step, berlin()})) < 0.7);
}

TEST_CASE("AutoLoad beats a moving average on a year of noisy daily peaks", "[presets][many_fits]") {
    const auto series = lc::read_series(project_file("examples/data/roorkee_2003.csv"));
    const lc::BacktestOptions plan{.from = 2003y / 3 / 1, .horizon = 1, .refit = days{30}};
    CHECK(lc::backtest(lc::AutoLoad{}, series, plan).scores().mape <
          lc::backtest(lc::MovingAverage{3}, series, plan).scores().mape);
}

TEST_CASE("AutoLoad copes with gaps and negative load", "[presets][many_fits]") {
    const Values chance = noise(2000, 5);
    const auto series =
        altered(town(70), [&](std::size_t t, double y) { return chance[t] > 0.8 || t / 100 == 7 ? gap : y - 1000; });
    Values temperature = values_in(series.covariate("temperature"));
    std::fill_n(&temperature[1000], 60, gap);
    CHECK(share_of_naive_error(series.with("temperature", temperature)) < 0.7);
}

TEST_CASE("AutoLoad says which simpler model it chose", "[presets][many_fits]") {
    const auto notes = [](const lc::Series<double>& history) {
        const auto model = lc::AutoLoad{}.fit(history);
        CHECK(model.predict(30).size() == 30);
        return lc::detail::join(model.notes());
    };
    check_mentions(notes(lc::Series{Values{1, 2}}), {"no timestamps", "moving average"});
    check_mentions(notes(town(1).first(5)), {"less than a day"});
    check_mentions(notes(town(8)), {"8 days", "seasonal average, without weather"});
    check_mentions(notes(town(21)), {"21 days", "blended with a seasonal average", "45 days"});
    check_mentions(notes(town(21).with("temperature", Values(504, gap))),
                   {"'temperature' is missing", "without weather"});
    check_mentions(notes(town(21)
                             .with("temperature", repeated({1, gap, 1}, 504))
                             .with("wind", repeated({gap, 1, gap, 1, 1, gap}, 504))
                             .with("rain", repeated({gap, 1, 1, gap, 1, gap}, 504))),
                   {"few complete days"});
    check_mentions(notes(town(100, {2025y / 1 / 6, days{1}})), {"too few for neural networks"});
    CHECK(notes(town(45)).empty());
    CHECK(lc::AutoLoad{}.fit(town(3)).predict_quantiles(24, {0.95}).quantile(0.95).size() == 24);
}

TEST_CASE("AutoLoad continues on normal weather, but never makes up another input", "[presets]") {
    const auto series = town(22).with("shifts", noise(528));
    const auto model = lc::AutoLoad{}.fit(series.first(504));
    CHECK(model.predict(24, series).notes().empty());
    check_mentions(model.predict(24, series.without("temperature")).notes().at(0), {"normal weather"});
    check_error(lc::ErrorCode::missing_covariate, {"shifts"},
                [&] { return model.predict(24, series.without("shifts")); });
}

TEST_CASE("a long fit can be cancelled", "[presets][many_fits][threads]") {
    check_error(lc::ErrorCode::cancelled, {}, [] {
        return lc::AutoLoad{}.fit(town(21), {2, [](double done) { return done < 0.6; }});
    });
}

TEST_CASE("names carry settings, and a bad one is explained", "[presets]") {
    const auto next = [](std::string_view name) {
        return lc::forecaster_named(name).fit(lc::Series{counting(48), hourly()}).predict(1).values()[0];
    };
    CHECK(next("MA(2)") == 46.5);
    CHECK(next("ma(2)[1d]") == 12);
    CHECK(next("seasonal-naive(12h)") == 36);
    const auto model_of = [](std::string_view name) { return lc::forecaster_named(name).fit(town(4)).summary().model; };
    CHECK(model_of("ets(M,Ad,M)[12h]") == "ETS(M,Ad,M)[12]");
    CHECK(model_of("holt-winters(multiplicative,damped)") == "damped multiplicative Holt-Winters[24]");
    CHECK(model_of("arima(1,1,0)(drift)") == "ARIMA(1,1,0) with drift");
    for (const auto& [name, cause] : {std::pair{"ma(x)", "whole number"},
                                      {"ma(x)", "ma(window)[period]"},
                                      {"ma(3", "brackets"},
                                      {"naive(1)", "'1' is an unknown setting, or there are too many"},
                                      {"prophet", "the models are"},
                                      {"sarima(1,1)", "(p,d,q)"},
                                      {"ets(AXA)", "the trend"}}) {
        check_error(lc::ErrorCode::invalid_argument, {name, cause}, [&, bad = name] { return next(bad); });
    }
}

TEST_CASE("AutoLoad forecasts through bad readings as if they were gaps", "[presets][many_fits]") {
    const auto series = town(24);
    const auto is_bad = [](std::size_t t) { return t == 200 || (t >= 300 && t < 306) || t == 520 || t >= 550; };
    const auto faulty = altered(series, [&](std::size_t t, double y) {
        return !is_bad(t) ? y : t % 40 == 0 ? 9 * y : 0;
    });
    const auto gappy = altered(series, [&](std::size_t t, double y) { return is_bad(t) ? gap : y; });
    const auto forecast = [&](const lc::Series<double>& readings) {
        auto model = lc::AutoLoad{}.fit(readings.first(504));
        model.update(readings.window(504, 552));
        return std::pair{model.notes(), model.predict(24, series)};
    };
    const auto [notes, through_faults] = forecast(faulty);
    CHECK(values_in(through_faults.values()) == values_in(forecast(gappy).second.values()));
    check_mentions(notes.back(), {"spike 1, dropout 6"});
    check_mentions(through_faults.notes().at(0), {"dropout at 2025-01-28T23:00:00"});
}

TEST_CASE("a holiday on a Sunday does not take the load down twice", "[presets][field]") {
    // Workdays are 500, and weekends and holidays 350. Holidays have so far come on workdays only.
    Values holiday = generate(217, [](std::size_t t) { return t % 11 == 3 && t % 7 < 5 ? 1 : 0; });
    holiday.back() = 1;
    const Values load = generate(217, [&](std::size_t t) { return holiday[t] > 0 || t % 7 >= 5 ? 350 : 500; });
    const auto series = lc::Series{load, {2025y / 1 / 6, days{1}}}.with("holiday", holiday);
    CHECK(lc::AutoLoad{}.fit(series.first(216)).predict(1, series).values()[0] == Approx(350).margin(10));
}

TEST_CASE("the first holiday that AutoLoad meets is forecast as a day of rest", "[presets]") {
    // Workdays are 500 and weekends 350, with a little noise. The holiday is the Wednesday of the 13th week.
    const Values jitter = noise(87, 1, 5);
    const Values load = generate(87, [&](std::size_t t) { return (t % 7 >= 5 ? 350 : 500) + jitter[t]; });
    const Values holiday = generate(87, [](std::size_t t) { return t == 86 ? 1 : 0; });
    const auto series = lc::Series{load, {2025y / 1 / 6, days{1}}}.with("holiday", holiday);
    const auto model = lc::AutoLoad{.quantiles = false}.fit(series.first(86));
    CHECK(model.predict(1, series).values()[0] < (500.0 + 350) / 2);
    check_mentions(lc::detail::join(model.notes()), {"forecasts of holidays will be rough"});
}

TEST_CASE("AutoLoad's error is back to usual a week after a lasting jump, without a refit", "[presets][many_fits]") {
    const auto series = town(75);
    const auto jumped = altered(series, [](std::size_t t, double y) { return t >= 60 * 24 ? 1.2 * y : y; });
    const auto fitted = lc::AutoLoad{.quantiles = false}.fit(series.first(58 * 24));
    const auto second_week = [&](const lc::Series<double>& load) {
        auto model = fitted;
        model.update(load.window(58 * 24, 67 * 24));
        double sum = 0;
        for (std::size_t first = 67 * 24; first < 74 * 24; first += 24) {
            sum += lc::mape(load.values().subspan(first, 24), model.predict(24, load).values());
            model.update(load.window(first, first + 24));
        }
        return sum;
    };
    CHECK(second_week(jumped) < 1.5 * second_week(series));
}

TEST_CASE("AutoLoad follows the latest reading at any hour, and stays in range for a year", "[presets][many_fits]") {
    const auto series = town(40);
    auto model = lc::AutoLoad{.quantiles = false}.fit(series.first(30 * 24));
    auto raised = model;
    const auto news = series.window(30 * 24, 30 * 24 + 10);
    model.update(news);
    raised.update(altered(news, [](std::size_t t, double y) { return t >= 7 ? y + 60 : y; }));
    CHECK(raised.predict(1, series).values()[0] > model.predict(1, series).values()[0] + 10);

    const auto year = model.predict(days{365});
    const auto [least, most] = std::ranges::minmax(series.values());
    CHECK(std::ranges::min(year.values()) > 0.9 * least);
    CHECK(std::ranges::max(year.values()) < 1.1 * most);
    check_mentions(year.notes().at(0), {"normal weather"});
}

TEST_CASE("AutoLoad learns rooftop solar from radiation, down to negative net load", "[presets][many_fits]") {
    const Values clouds = noise(60, 8);
    const Values radiation = generate(60 * 24, [&](std::size_t t) {
        return std::max(0.0, -std::cos(std::numbers::pi * static_cast<double>(t % 24) / 12)) *
               (500 + 400 * clouds[t / 24]);
    });
    const auto net = altered(town(60), [&](std::size_t t, double y) { return y - 2 * radiation[t]; });
    REQUIRE(std::ranges::min(net.values()) < -300);
    CHECK(share_of_naive_error(net.with("radiation", radiation)) < share_of_naive_error(net) / 2);
}

}  // namespace test
