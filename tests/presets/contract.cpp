// What every forecaster promises.

#include <thread>

#include <loadcast/io/save_model.hpp>

#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("no load after a cut changes a forecast made up to it", "[presets][field][many_fits]") {
    constexpr lc::Slot cut = three_weeks + 34;
    const auto series = spring();
    const auto changed =
        altered(series, [](std::size_t t, double y) { return t < cut ? y : 5000 + static_cast<double>(t); });
    // Origins fall 5 hours before 00:00, 13:00, 02:00 and so on: the fourth is on the cut, and is a refit.
    const lc::BacktestOptions plan{
        .from = three_weeks, .to = three_weeks + 90, .horizon = 30, .every = 13, .gap = 5, .refit = 39};
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        const auto honest = lc::backtest(forecaster, series, plan);
        const auto tempted = lc::backtest(forecaster, changed, plan);
        REQUIRE(honest.fits == 3);
        REQUIRE(honest.trials[3].origin == cut);
        for (std::size_t i = 0; i <= 3; ++i)
            CHECK(values_in(honest.trials[i].forecast.values()) == values_in(tempted.trials[i].forecast.values()));
        // The change is there to be seen, except by those that do not learn a Monday from a weekend.
        if (name == "seasonal-naive" || name == "similar-day" || name == "decomposition" || name == "ranked-mlp")
            continue;
        CHECK(values_in(honest.trials.back().forecast.values()) != values_in(tempted.trials.back().forecast.values()));
    }
}

TEMPLATE_TEST_CASE("updates agree, and the real-time calls allocate nothing and change nothing",
                   "[presets][field][threads]", float, double) {
    using T = TestType;
    const auto series = spring<T>();
    const auto news = series.window(three_weeks, three_weeks + 41);
    const auto future = series.window(three_weeks + 41, series.size());
    for (const auto& [name, model] : every_model<T>()) {
        INFO(name);
        auto at_once = model;
        auto one_by_one = at_once;
        const std::size_t levels = at_once.has_quantiles() ? 1 : 0;
        std::vector<std::byte> memory(at_once.workspace_size(50, levels));
        at_once.update(news);
        const Values expected = values_in(at_once.predict(50, future).values());

        std::size_t allocations = 0;
        bool ok = true;
        lc::detail::for_each_reading(news, [&](lc::Slot slot, const lc::Reading<T>& reading) {
            allocations +=
                allocations_in([&] { ok = one_by_one.try_update(news.axis().time(slot), reading).ok() && ok; });
        });
        std::vector<T> values(50);
        std::vector<T> quantiles(50 * levels);
        const Values level(levels, 0.9);
        const auto columns = future.covariates();
        allocations += allocations_in([&] {
            ok = one_by_one.try_predict({values, columns, level, quantiles}, lc::Workspace{memory}).ok() && ok;
        });
        CHECK(ok);
        CHECK(allocations == 0);
        CHECK(values_in(values) == expected);
        check_close(at_once.predict(7, future).values(), values_in(std::span{expected}.first(7)), 0);

        std::vector<Values> answers(8);
        {
            lc::detail::Threads threads;
            threads.reserve(answers.size());
            for (Values& answer : answers)
                threads.emplace_back([&] { answer = values_in(at_once.predict(50, future).values()); });
            lc::save_model(at_once, std::ostringstream{}.flush());
        }
        CHECK(answers == std::vector<Values>(8, expected));
    }
}

TEST_CASE("a constant series is forecast as that constant", "[presets][field][many_fits]") {
    const double constant = GENERATE(12.5, 0.0);
    const auto series = altered(spring(), [&](std::size_t /*t*/, double y) { return std::isnan(y) ? gap : constant; });
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        check_close(forecaster.fit(series.first(three_weeks)).predict(60, series).values(), Values(60, constant));
    }
}

TEST_CASE("a fit does not depend on the threads", "[presets][many_fits][threads]") {
    const auto forecasters = every_forecaster<double>();
    for (std::size_t i = 0; i < forecasters.size(); ++i) {
        INFO(forecasters[i].name);
        const auto model =
            forecasters[i].forecaster.fit(spring().first(three_weeks), {3, [](double /*done*/) { return true; }});
        CHECK(lc::detail::model_bytes(model) == lc::detail::model_bytes(every_model<double>()[i].model));
    }
}

TEST_CASE("a forecast scales with the units of the load", "[presets][field][many_fits]") {
    const auto forecasters = every_forecaster<double>();
    for (std::size_t i = 0; i < forecasters.size(); ++i) {
        INFO(forecasters[i].name);
        const auto in_units = [&](double unit) {
            const auto series = altered(spring(), [&](std::size_t /*t*/, double y) { return unit * y; });
            const auto model = forecasters[i].forecaster.fit(series.first(three_weeks));
            CHECK(model.summary().model == every_model<double>()[i].model.summary().model);
            Values values = values_in(model.predict(24, series).values());
            for (double& value : values) value /= unit;
            return values;
        };
        const Values expected = values_in(every_model<double>()[i].model.predict(24, spring()).values());
        check_close(in_units(1e-6), expected, 1e-2);  // On a load of 1000, through networks in float.
        check_close(in_units(1e9), expected, 1e-2);
    }
}

TEST_CASE("seasonal models keep their phase at every length, on load of any sign", "[presets][field]") {
    const std::size_t length = GENERATE(61U, 72U, 75U);
    const Values pattern = repeated(GENERATE(counting(24), repeated({4, -3, -6, 5}, 24)), length + 49);
    for (const char* name :
         {"seasonal-naive[24]", "ma(2)[24]", "holt-winters[24]", "ets[24]", "dshw[4,24]", "classical[24]", "stl[24]",
          "sarima(1,0,0)(0,1,0)[24]", "auto-sarima[24]", "theta(additive)[24]", "tbats(12)[24]"}) {
        CAPTURE(name, length);
        check_close(lc::forecaster_named(name).fit(lc::Series{pattern}.first(length)).predict(49).values(),
                    values_in(std::span{pattern}.last(49)), 1e-6);
    }
}

TEST_CASE("a season in days keeps to the wall clock when it changes within the horizon", "[presets][many_fits]") {
    const lc::Axis axis{2025y / 3 / 7, 1h, berlin()};
    const lc::Series series{
        generate(650, [&](std::size_t t) { return 100 + axis.time_of_day(static_cast<lc::Slot>(t)) / 1h; }), axis};
    for (const char* name : {"ma(2)[1d]", "similar-day", "holt-winters", "ets(ANA)", "ets(MNM)", "dshw",
                             "decomposition", "classical", "stl", "vanilla", "tbats", "theta"}) {
        INFO(name);
        check_close(lc::forecaster_named(name).fit(series.first(three_weeks)).predict(146).values(),
                    values_in(series.last(146).values()), 1e-6);
    }
}

TEST_CASE("quantiles are ordered, and do not depend on the horizon", "[presets]") {
    const auto series = spring();
    for (const auto& [name, model] : every_model<double>()) {
        INFO(name);
        if (!model.has_quantiles()) continue;
        const auto far = model.predict_quantiles(60, {0.1, 0.5, 0.9}, series);
        if (name != "asymmetric mean") check_close(far.quantile(0.5), values_in(far.values()), 1e-9);
        CHECK(std::ranges::equal(far.quantile(0.1), far.quantile(0.5), std::less{}));
        CHECK(std::ranges::equal(far.quantile(0.5), far.quantile(0.9), std::less{}));
        check_close(model.predict_quantiles(7, {0.9}, series).quantile(0.9), values_in(far.quantile(0.9).first(7)),
                    1e-9);
    }
}

TEST_CASE("a history without readings is an error", "[presets]") {
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        for (const auto& series :
             {spring().first(0), altered(spring(), [](std::size_t /*t*/, double /*y*/) { return gap; })}) {
            check_error(lc::ErrorCode::short_history, {}, [&, &held = forecaster] { return held.fit(series); });
        }
    }
}

}  // namespace test
