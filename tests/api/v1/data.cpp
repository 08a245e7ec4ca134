// Time, series, files, cleaning, metrics and statistics, as release 1.0 has them.

#include <array>
#include <sstream>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/named.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/csv.hpp>
#include <loadcast/io/read_holidays.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/series_reader.hpp>
#include <loadcast/metrics/metrics.hpp>
#include <loadcast/metrics/peak_error.hpp>
#include <loadcast/metrics/quantile_metrics.hpp>
#include <loadcast/prepare/clean.hpp>
#include <loadcast/prepare/fault.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/prepare/statistic.hpp>
#include <loadcast/smoothing/averages.hpp>
#include <loadcast/statistics/correlation.hpp>
#include <loadcast/statistics/decompose.hpp>
#include <loadcast/statistics/diebold_mariano.hpp>
#include <loadcast/statistics/guerrero.hpp>
#include <loadcast/statistics/loess.hpp>
#include <loadcast/statistics/stl.hpp>
#include <loadcast/statistics/test_result.hpp>
#include <loadcast/statistics/unit_root.hpp>
#include <loadcast/support/error.hpp>
#include <loadcast/support/execution.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/support/version.hpp>
#include <loadcast/time/axis.hpp>
#include <loadcast/time/calendars.hpp>
#include <loadcast/time/extent.hpp>
#include <loadcast/time/holidays.hpp>
#include <loadcast/time/iso8601.hpp>
#include <loadcast/time/position.hpp>
#include <loadcast/time/season.hpp>
#include <loadcast/time/weekend.hpp>
#include <loadcast/time/zone.hpp>
#include <loadcast/time/zone_file.hpp>
#include <loadcast/time/zone_names.hpp>

#include "expect.hpp"

namespace frozen {

static_assert(LOADCAST_VERSION_MAJOR >= 1 && LOADCAST_VERSION_MINOR + LOADCAST_VERSION_PATCH >= 0);
static_assert(lc::Numbers<Values> && !lc::Numbers<int>);

void errors_and_progress() {
    using enum lc::ErrorCode;
    int number = 0;
    for (const lc::ErrorCode code : {none, invalid_argument, bad_data, short_history, missing_covariate, bad_time,
                                     out_of_domain, unsupported, diverged, cancelled, io, other})
        expect(static_cast<int>(code) == number++);
    const lc::Execution execution{.threads = 2, .progress = [](double done) { return done < 0.7; }, .executor = {}};
    execution.report(0.6);
    expect(fails_with(cancelled, [&] { execution.stage(0.5, 1).report(0.6); }));

    lc::Outcome<int> good{"a", 1};
    const lc::Outcome<int> bad{"b", lc::Error{io, "gone"}};
    expect(good.ok() && good.name() == "a" && ++good.value() == 2 && bad.error().code() == io);
}

void zones_and_axes() {
    const lc::Instant spring = std::chrono::sys_days{2025y / 3 / 30} + 1h;
    const lc::Zone table{1h, {lc::Zone::Change{.at = spring, .offset = 2h}}};
    const lc::Zone zone = lc::zone_named("CET-1CEST,M3.5.0,M10.5.0/3");
    const lc::Date sunday{2025y / 3 / 30};
    const lc::LocalTime twice = lc::Date{2025y / 10 / 26} + 150min;
    expect(zone.known() && table.name().empty() && table.offset(spring) == 2h && !table.steady(spring - 1h, spring));
    expect(zone.to_local(spring) == sunday + 3h && zone.skips(sunday + 150min));
    expect(zone.to_last_instant(twice) - zone.to_instant(twice) == 1h);
    expect(lc::Zone{1h}.followed_by(table, spring - 1h) == table);
    expect(fails_with(lc::ErrorCode::bad_data, [] { return lc::parse_zone_file("no zone", "name"); }));

    lc::Axis axis{2025y / 3 / 30, 1h, zone};
    expect(axis.has_clock() && axis.step() == 1h && axis.zone() == zone && axis.slots_per_day() == 24);
    expect(axis.time(2) == spring && axis.local(2) == sunday + 3h && axis.date(22) == sunday &&
           axis.time_of_day(2) == 3h);
    expect(axis.first_slot(spring) == 2 && axis.find(spring) == 2 && axis.slots_in(days{1}) == 24 &&
           axis.shift(0, days{1}) == 23);
    expect(lc::default_period(axis) == days{1} && axis.from(1).label(1) == "2025-03-30T03:00:00+02:00");
    const lc::Position day{2025y / 3 / 30};
    expect(day.first_slot(axis) == 0 && day.end_slot(axis) == 23 && !day.is_slot() && day.time(axis) == axis.time(0));
    axis.advance(lc::Slot{2});
    expect(axis.time(0) == spring);

    using Unit = lc::Extent::Unit;
    expect(lc::Extent{3}.unit() == Unit::steps && lc::Extent{1h}.unit() == Unit::seconds &&
           (2 * lc::Extent{days{1}}).count() == 2);
    expect(lc::parse_extent("7d").value_or(0).unit() == Unit::days && to_string(-lc::Extent{36h}) == "-36h");
    const lc::Timestamp stamp{.local = sunday + 3h, .offset = 2h};
    expect(lc::parse_timestamp(to_string(stamp)).value_or(lc::Timestamp{}).instant() == spring &&
           lc::to_string(sunday) == "2025-03-30");
}

void holiday_calendars() {
    using namespace std::chrono;
    using enum lc::Observance;
    const lc::HolidayCalendar calendar{.rules = {lc::HolidayRule{.day = January / 1,
                                                                 .observance = nearest_workday,
                                                                 .first_year = 2000,
                                                                 .last_year = 2100,
                                                                 .every = 1},
                                                 {December / 25, next_workday},
                                                 {lc::FromEaster{.days = 1}, none}},
                                       .added = {lc::Date{2027y / 12 / 1}},
                                       .removed = {},
                                       .bridge_days = false,
                                       .weekend = lc::Weekend{.days = {Saturday, Sunday}}};
    expect(calendar.between(lc::Date{2027y / 12 / 1}, lc::Date{2027y / 12 / 31}).size() == 4);
    expect(lc::easter(2025y) == lc::Date{2025y / 4 / 20} && calendar.weekend.contains(lc::easter(2025y)));
    expect(lc::calendar_names().size() >= 7 && lc::calendar_named("US").contains(lc::Date{2025y / 7 / 4}));
    std::istringstream list{"2025-01-07\n"};
    const lc::HolidayCalendar listed = lc::read_holidays(list);
    expect(lc::holiday_flags(listed, weeks(1).axis(), 2) == Values{0, 1});
    expect(lc::with_holidays(weeks(1), listed).covariate(lc::holiday_name)[1] == 1);
}

void series_and_covariates() {
    const lc::Series<double> all = weeks(2);
    static_assert(std::same_as<lc::Series<float>::Scalar, float>);
    expect(all.size() == 14 && !all.empty() && all.has("temperature") &&
           !all.without("temperature").has("temperature"));
    expect(all.window(1, 3).values()[0] == 130 && all.first(2).with_values({1, lc::missing<>}).observed().size() == 1);
    expect(all.last(3).extended(5).size() == 5 && !all.on({}).axis().has_clock());

    const std::vector<lc::Column<double>> columns = all.covariates();
    const std::array row{lc::Covariate<double>{.name = "wind", .value = 4}};
    const lc::Reading<double> reading{.value = 1, .covariates = lc::Covariates<double>{row}};
    expect(columns[0].values[2] == 4 && lc::values_of(lc::Columns<double>{columns}, columns[0].name).size() == 14);
    expect(lc::value_of(reading.covariates, "wind") == 4 && lc::expected_name("wind") == "expected wind");
    expect(lc::is_weather("wind") && lc::is_temperature("Temp (C)"));
    const lc::Need need{.name = "wind", .days = 0, .lag = 1, .has_stand_in = false};
    expect(need.slots(all.axis(), 3) == 2 && need.most_slots(all.axis(), 3) >= 2);
    expect(lc::with_weather(all.without("temperature"), all).has("temperature") &&
           lc::with_future(all.first(7), all).size() == 14);
}

void text_tables() {
    const std::string text =
        "Site;Day;MW;Price;Note\nA;01.02.2025;1,5;7;x\nA;02.02.2025;none;8;y\nB;01.02.2025;3;9;z\n";
    const lc::ReadOptions options{.column = "MW",
                                  .time = "Day",
                                  .inputs = {"Price"},
                                  .series = {"Site"},
                                  .where = {lc::Where{.column = "Site", .pattern = "A*"}},
                                  .zone = {},
                                  .stamps = lc::Stamps::start,
                                  .dates = lc::DateOrder::day_first,
                                  .decimal = ',',
                                  .missing = {"none"},
                                  .code_page = 1252,
                                  .covariates_only = false,
                                  .optional_inputs = false,
                                  .step = days{1},
                                  .lone_step = days{1}};
    static_assert(lc::DateOrder::month_first != lc::DateOrder::year_first);
    std::istringstream in{text};
    lc::ReadSummary read;
    const std::vector<lc::NamedSeries<double>> all = lc::read_all_series(in, options, &read);
    expect(all.size() == 1 && all[0].name == "A" && all[0].series.values()[0] == 1.5 &&
           all[0].series.has(lc::covariate_name("Price")));
    expect(!read.encoding.empty() && read.separator == ';' && read.decimal == ',' && read.header_line == 1 &&
           read.rows == 2);
    expect(!read.time.empty() && read.stamps != lc::Stamps::end && read.load == "MW" && read.series.size() == 1);
    expect(read.inputs.size() == 1 && read.ignored.size() == 1 && read.notes.empty());

    std::istringstream again{text};
    expect(lc::read_series<float>(again, options).size() == 2);
    std::istringstream streamed{text};
    lc::SeriesReader<double> reader{streamed, options};
    expect(reader.next() && !reader.next() && reader.count() == 1 && reader.summary().rows == 2);
    expect(lc::csv_cell("a,b") == "\"a,b\"" && lc::csv_cell(0.75) == "0.75");
}

void preparing() {
    using enum lc::Fault;
    const lc::Series<double> holed = weeks(1).with_values({1, 2, lc::missing<>, 4, 5, 6, 7});
    const lc::Cleaned<double> cleaned =
        lc::clean(holed, lc::CleanOptions{.faults = {spike, dropout, stuck, doubled}, .fill = 1});
    expect(cleaned.filled == 1 && cleaned.count(gap) == 1 && !std::isnan(cleaned.series.values()[2]) &&
           to_string(gap) == "gap");
    expect(lc::longest_runs(cleaned.faults, 1) == std::vector{lc::FaultRun{.fault = gap, .first = 2, .count = 1}});

    using enum lc::Statistic;
    const lc::Series halves{Values{1, 3}, {2025y / 1 / 6, 12h}};
    expect(lc::resample(halves, days{1}, lc::ResampleOptions{.statistic = sum, .min_present = 1}).values()[0] == 4);
    expect(lc::daily_peak(halves).values()[0] == 3 && lc::daily_valley(halves).values()[0] == 1);
    expect(lc::daily_mean(halves, 0.5).values()[0] == 2 && lc::daily_energy(halves).values()[0] == 48);
    expect(to_string(mean) == "mean" && to_string(max) == "max" && to_string(min) == "min");
}

void metrics() {
    const Values actual{100, 200};
    const Values forecast{110, 190};
    std::size_t left_out = 1;
    expect(lc::mae(actual, forecast, &left_out) == 10 && left_out == 0 && lc::mse(actual, forecast) == 100 &&
           lc::rmse(actual, forecast) == 10);
    expect(near(lc::nrmse(actual, forecast), 100.0 / 15) && near(lc::mape(actual, forecast), 7.5) &&
           near(lc::smape(actual, forecast), 1000.0 / 210 + 1000.0 / 390));
    expect(near(lc::mase(actual, forecast, actual, 1), 0.1) && lc::bias(actual, forecast) == 0 &&
           lc::max_error(actual, forecast) == 10);
    expect(near(lc::r_squared(actual, forecast), 0.96) && near(lc::willmott_index(actual, forecast), 1 - 1.0 / 81));
    expect(near(lc::daily_peak_error(actual, forecast, {2025y / 1 / 6, 12h}), 5));
    expect(lc::pinball_loss(actual, forecast, 0.5) == 5 &&
           lc::crps(actual, std::vector<Values>{forecast}, {0.5}) == 10);
    expect(lc::coverage(actual, actual, actual) == 100 &&
           near(lc::interval_score(actual, forecast, forecast, 0.5), 40));
}

void statistics() {
    const lc::Series<double> series = weeks(8);
    const auto load = series.values();
    const auto heat = series.covariate("temperature");
    expect(lc::difference(load, 7, 1) == Values(49, 0) && near(lc::acf(load, 7)[6], 7.0 / 8) &&
           lc::pacf(load, 2)[0] == lc::acf(load, 1)[0]);
    const lc::TestResult test = lc::ljung_box_test(load, 7, 0);
    expect(test.statistic > 50 && test.p_value < 1e-6 && test.lags == 7 &&
           lc::diebold_mariano_test(heat, load, 1).statistic < 0);
    const lc::UnitRootOptions options{.trend = false, .lags = 2};
    expect(lc::kpss_test(heat, options).p_value > 0.05 && lc::adf_test(heat, options).p_value < 0.05 &&
           lc::differences_needed(heat, 2) == 0);

    const lc::Components classical = lc::decompose(load, 7, lc::Seasonality::additive);
    expect(near(classical.trend[9], 130) && near(classical.seasons[0][0], -30) && near(classical.remainder[9], 0));
    const lc::StlOptions loess{
        .season = lc::Loess{.window = 11, .degree = 0, .jump = 1}, .trend = {}, .low_pass = {}, .inner = 2, .outer = 0};
    expect(near(lc::stl(load, {7}, loess).trend[9], 130) && near(lc::seasonal_strength(load, 7), 1) &&
           lc::seasonal_differences_needed(load, 7) == 1);
    expect(near(lc::guerrero_lambda(Values{1, 2, 10, 20, 100, 200}, 2), 0));
    using enum lc::Average;
    for (const lc::Average kind : {simple, weighted, exponential, twice})
        expect(lc::smooth(Values(3, 5), 2, kind)[2] == 5);
}

}  // namespace frozen

int main() {
    using namespace frozen;
    return run(errors_and_progress, zones_and_axes, holiday_calendars, series_and_covariates, text_tables, preparing,
               metrics, statistics);
}
