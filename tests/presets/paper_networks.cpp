#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/prepare/resample.hpp>

#include "common/harness.hpp"
#include "common/samples.hpp"
#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("the papers' networks have the shapes that they describe", "[presets]") {
    const auto roorkee = lc::read_series(project_file("examples/data/roorkee_2003.csv"));
    const auto shape = [](std::string_view name, const lc::Series<double>& series) {
        return lc::forecaster_named(name).fit(series).summary().model;
    };
    CHECK(shape("weather-mlp", roorkee.first(60)) == "perceptron 7-6-1");
    CHECK(shape("daily-mlp", roorkee.first(100)) == "perceptron 1-10-1");
    CHECK(shape("hourly-mlp", town(10)) == "perceptron 13-8-1");
    CHECK(shape("whole-day-mlp", town(10)) == "perceptron 31-8-24");
    check_mentions(shape("two-lag-mlp(2)", roorkee.first(100)), {"perceptron 2-"});
    check_mentions(shape("ranked-mlp(pooled,18,12)", roorkee), {"perceptron 12-18-1 on mean(load[-5d..-1d])"});
    check_mentions(shape("ranked-mlp(relieff,2,3)", roorkee), {"1: perceptron 3-2-1 on", "7: perceptron 3-2-1 on"});
}

TEST_CASE("the hourly and whole-day networks beat persistence on the sample", "[presets]") {
    const auto series = lc::resample(lc::read_series(project_file("examples/data/england_wales_2000.csv")), 1h);
    const auto mape = [&](std::string_view name, lc::Extent ahead) {
        return lc::backtest(lc::forecaster_named(name), series,
                            {.from = 2000y / 8 / 14, .horizon = ahead, .every = ahead})
            .scores()
            .mape;
    };
    CHECK(mape("hourly-mlp(8)", 1) < mape("naive", 1) / 3);
    CHECK(mape("whole-day-mlp", days{1}) < mape("seasonal-naive[1d]", days{1}) / 3);
}

TEST_CASE("the hourly network forecasts a week of GEFCom2012 from two months", "[.real_data]") {
    const auto file = shared_file("data/gefcom2012_total.csv");
    if (!file) return;
    const auto all = lc::read_series(*file);
    const auto from = [&](std::chrono::year_month_day date) {
        return all.window(static_cast<std::size_t>(all.axis().first_slot(lc::Date{date})), all.size());
    };
    const lc::BacktestOptions week{.from = 2007y / 1 / 1, .to = 2007y / 1 / 7, .horizon = 1, .every = 1};
    // The rows start on 1 November, or a week later if the lags may not reach into October.
    for (const auto start : {2006y / 10 / 25, 2006y / 11 / 1})
        CHECK(lc::backtest(lc::forecaster_named("hourly-mlp"), from(start), week).scores().mape < 2.2);
}

}  // namespace test
