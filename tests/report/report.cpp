#include <loadcast/baseline/naive.hpp>
#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/report/backtests.hpp>
#include <loadcast/report/forecast.hpp>
#include <loadcast/report/ranking.hpp>
#include <loadcast/report/readings.hpp>
#include <loadcast/report/summary.hpp>

#include "common/samples.hpp"

namespace test {

static Texts labels_of(const std::vector<lc::detail::Tick>& ticks) {
    Texts labels;
    for (const auto& tick : ticks) labels.push_back(tick.label + (tick.below.empty() ? "" : "/") + tick.below);
    return labels;
}

/// Everything that can be drawn of a series whose last `tested` slots are forecast.
static std::string page_of(const lc::Series<double>& series, lc::Slot tested) {
    lc::Report report{{.unit = "MW"}};
    lc::add_readings(report, series);
    lc::add_decomposition(report, series);
    lc::add_forecast(report, series, lc::Naive{}.fit(series).predict_quantiles(3, {0.1, 0.5, 0.9}));
    const lc::BacktestOptions plan{.from = std::ssize(series) - tested};
    lc::add_backtests<double>(report, series,
                              {{"naive", lc::backtest(lc::Naive{}, series, plan)},
                               {"mean", lc::backtest(lc::MovingAverage{2}, series, plan)},
                               {"broken", lc::Error{lc::ErrorCode::diverged, "it blew up"}}});
    return report.html();
}

/// The path of the first trace of a chart.
static std::string first_path(const lc::detail::Chart& chart) {
    const std::string markup = lc::detail::Plot{chart}.markup();
    const std::size_t start = markup.find(" d='") + 4;
    return markup.substr(start, markup.find('\'', start) - start);
}

TEST_CASE("numbers and ticks are round", "[report]") {
    using namespace lc::detail;
    CHECK(Texts{readable(1234567.8), readable(-0.012345), readable(999.96), readable(1e15), readable(gap),
                readable(0.0)} == Texts{"1,234,568", "−0.01235", "1,000", "1e+15", "–", "0"});
    CHECK(labels_of(number_ticks(-0.05, 0.31)) == Texts{"0", "0.1", "0.2", "0.3"});
    const auto between = [](lc::LocalTime from, std::chrono::seconds length) {
        const auto start = static_cast<double>(from.time_since_epoch().count());
        return labels_of(time_ticks(start, start + static_cast<double>(length.count())));
    };
    const lc::Date friday{2027y / 12 / 31};
    CHECK(between(friday + 11h, 20h) == Texts{"12:00/31 Dec", "18:00", "00:00/1 Jan", "06:00"});
    CHECK(between(friday, days{20}) == Texts{"3 Jan/2028", "10 Jan/2028", "17 Jan/2028"});
    CHECK(between(friday, days{200}) == Texts{"Jan/2028", "Mar/2028", "May/2028", "Jul/2028"});
    CHECK(between(friday, days{3650}) == Texts{"2028", "2030", "2032", "2034", "2036"});
}

TEST_CASE("a line breaks at a gap, and keeps one spike among a million values", "[report]") {
    const auto path_of = [](const Values& values) {
        return first_path(lc::detail::time_chart("", "", hourly(), {lc::detail::over_time("", hourly(), values)}));
    };
    // The picture is 4000 by 999, and the top has 5 % of room: 999 (1 − 1 / 1.05) is 48.
    CHECK(path_of({0, 10, gap, 0, 0}) == "M0 999h0L1000 48M3000 999h0L4000 999");
    Values calm(1'000'001);
    calm[500'000] = 10;
    const std::string path = path_of(calm);
    check_mentions(path, {"L2000 48"});
    CHECK(path.size() < 20'000);
}

TEST_CASE("a line never runs backwards, and a scatter keeps its few complete points", "[report]") {
    using namespace lc::detail;
    const Trace autumn = over_time("", lc::Axis{2025y / 10 / 26, 15min, berlin()}, counting(20));
    CHECK(std::ranges::is_sorted(autumn.x));
    const Values late = generate(100'000, [](std::size_t t) { return t < 99'900 ? gap : static_cast<double>(t); });
    const Chart scatter{"", "", "", Chart::XAxis::numbers, {{"", late, counting(100'000), Trace::Kind::dots}}};
    CHECK(std::ranges::count(first_path(scatter), 'M') == 100);
}

TEST_CASE("a backtest's page compares like with like, and says what it leaves out", "[report]") {
    // The seasonal naive forecast of this is exact, so its line must lie on that of the readings.
    const lc::Series series{generate(24 * 60, [](std::size_t t) { return t % 24 * (1 + t / 24 % 7); }), hourly()};
    lc::Report report;
    lc::add_backtests<double>(report, series,
                              {{"exact", lc::backtest(lc::SeasonalNaive{}, series, {.from = 24 * 8, .horizon = 3})}});
    const std::string page = report.html();
    const auto line = [&](const std::string& colour) {
        const std::size_t start = page.find(colour + "' d='", page.find("<svg viewBox")) + colour.size() + 5;
        return page.substr(start, page.find('\'', start) - start);
    };
    CHECK(line("colour1") == line("colour0"));
    CHECK(line("colour1").size() > 200);
    check_mentions(page, {"3 steps of 1h", "52 points where the load is 0", "autocorrelations are left out"});
}

TEST_CASE("all that is given stays text", "[report]") {
    const std::string sly = "</svg><script>'\"&";
    lc::Report report{{sly, sly}};
    const auto series = town(3).with(sly, noise(72));
    report.add_heading(sly);
    report.add_bars(sly, sly, {{sly, 1}});
    lc::add_readings(report, series);
    lc::add_forecast(report, series, lc::Forecast<double>{series.axis().from(72), {1, 2}, {}, {}, {sly}});
    lc::add_summary(report, {sly, {sly}, {{sly}}, {{sly}}, {{sly}}, {{sly, {2, 1}, {3, 2}}}});
    lc::add_backtests<double>(report, series, {{sly, lc::backtest(lc::Naive{}, series, {.from = lc::Slot{24}})}});
    CHECK(report.html().find("<script") == std::string::npos);
    check_mentions(report.html(), {"<title>&#60;/svg&#62;&#60;script&#62;&#39;&#34;&#38;</title>", "Validation"});
}

TEST_CASE("ten years make a small page, with units and dates", "[report]") {
    const auto series = altered(town(3650), [](std::size_t t, double y) { return t % 50 == 7 ? gap : y; });
    const std::string page = page_of(series, 24 * 3000);
    CHECK(page.size() < 500'000);
    check_mentions(page,
                   {"Load (MW)", "6 Jan 2025 to 3 Jan 2035", "10 to 90 %", "Load against temperature", "Weekly season",
                    "Error by weekday", "Partial autocorrelation", "broken failed: it blew up", ">gap<"});
}

TEST_CASE("odd series are drawn without a number that is none", "[report]") {
    const lc::Axis axis =
        GENERATE(lc::Axis{}, hourly(), lc::Axis{2025y / 1 / 6, days{1}}, lc::Axis{2025y / 1 / 6, 7min});
    for (const Values& values :
         {Values(60, 0.0), Values(60, -2.5), Values{1, 2, 3, 4}, noise(60, 1, 1e-30), noise(60, 1, 1e30)}) {
        const std::string page = page_of(lc::Series{values, axis}, 1);
        for (const char* fault : {"nan", "inf", "-9223372036854775808"}) CHECK(page.find(fault) == std::string::npos);
        check_mentions(page, {"<path"});
    }
}

TEST_CASE("a ranking that does not suit its table leaves the report as it was", "[report]") {
    lc::Report report;
    const std::string before = report.html();
    check_error(lc::ErrorCode::invalid_argument, {"'b'", "column 1"}, [&] {
        lc::add_ranking(report, lc::Table<double>{Texts{"a"}}, {{.name = "b", .column = 1, .score = 1}});
    });
    CHECK(report.html() == before);
}

}  // namespace test
