#include <loadcast/features/calendar.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/events.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/running.hpp>
#include <loadcast/features/weather.hpp>

#include "common/samples.hpp"

namespace test {

/// The load counts the slots, and the temperature is 1000 more.
static lc::Series<double> ramp(std::size_t count, const lc::Axis& axis = hourly()) {
    return lc::Series{counting(count), axis}.with("temperature", counting(count, 1000));
}

static Values column_of(const lc::Table<double>& table, std::size_t column = 0) {
    return generate(table.rows(), [&](std::size_t row) { return table.inputs(row)[column]; });
}

/// A feature's row for the last slot, seen from an origin `leads` slots before the end.
static Values last_row(const lc::Series<double>& series, const lc::AnyFeature& feature, lc::Slot leads = 1) {
    const auto table = lc::feature_table(series, {feature}, {.horizon = leads, .every = leads});
    return values_in(table.inputs(table.rows() - 1));
}

TEST_CASE("lags count from the target, and repeat until the load is known", "[features]") {
    CHECK(last_row(ramp(100), lc::Lags{.back = {1, 2, days{1}}}) == Values{98, 97, 75});
    CHECK(last_row(ramp(100), lc::Lags{.back = {1, days{1}}}, 30) == Values{69, 51});
    CHECK(last_row(ramp(100), lc::Lags{"temperature", {0, 2h}}, 30) == Values{1099, 1097});
    CHECK(last_row(ramp(100), lc::Recent{.back = {1, 3h}}, 30) == Values{69, 67});
}

TEST_CASE("a lag in days keeps the wall-clock time", "[features]") {
    const lc::Slot leads = GENERATE(1, 12, 20);
    // The last slot is noon on the day that lost an hour.
    CHECK(last_row(ramp(48 + 12, {2025y / 3 / 28, 1h, berlin()}), lc::Lags{.back = {days{1}, 24h}}, leads) ==
          Values{36, 35});
}

TEST_CASE("a row whose lag falls in a gap is left out, unless gaps are filled", "[features][field]") {
    const lc::Series series{Values{0, 1, gap, 3, 4}, hourly()};
    check_close(lc::feature_table(series, {lc::Lags{}}).targets(), {1, 4});
    const auto filled = lc::feature_table(series, {lc::Lags{}}, {.fill_gaps = true});
    check_close(filled.targets(), {1, 3, 4});
    check_close(filled.inputs(), {0, 1, 3});
}

TEST_CASE("windows summarise the past, and daily statistics the target's day", "[features]") {
    using enum lc::Statistic;
    CHECK(last_row(ramp(100), lc::Window{.length = 4, .statistics = {mean, max, min}}, 10) == Values{87.5, 89, 86});
    CHECK(last_row(ramp(100), lc::SeasonalMean{.count = 3}, 10) == Values{(75 + 51 + 27) / 3.0});
    CHECK(last_row(ramp(25, {2025y / 10 / 26, 1h, berlin()}), lc::Daily{.statistics = {mean, max, min}}) ==
          Values{1012, 1024, 1000});
    CHECK(lc::feature_table(ramp(48), {lc::Daily{}}).inputs(24)[0] == 1035.5);
}

TEST_CASE("a day has parts, a covariate has seasonal means, and two features have contrasts", "[features]") {
    CHECK(last_row(ramp(48), lc::DayParts{.parts = 3}, 5) == Values{1027.5, 1035.5, 1043.5});
    CHECK(last_row(ramp(100), lc::SeasonalMean{"temperature", days{1}, 2}) == Values{(1075 + 1051) / 2.0});
    CHECK(last_row(ramp(100), lc::Contrasts{lc::Lags{.back = {24, 48}}, lc::Recent{}}) == Values{75, 51, 98, -23, -47});
    const auto levels = lc::feature_table(lc::Series{Values{2, 4, 9, 0}}, {lc::Level{}}, {.relative_to = 2});
    CHECK(values_in(levels.inputs()) == Values{2, 3, 6.5});
    CHECK(values_in(levels.targets()) == Values{2, 6, -6.5});
}

TEST_CASE("days of rest, bridge days and like days follow weekends and holidays", "[features]") {
    // Three weeks from a Monday, with holidays on the second Thursday (10) and the third Tuesday (15).
    const auto series = ramp(21, {2025y / 1 / 6, days{1}}).with("holiday", generate(21, [](std::size_t t) {
                                                                    return t == 10 || t == 15;
                                                                }));
    const auto from_day_8 = [&](const lc::AnyFeature& feature) {
        const Values all = column_of(lc::feature_table(series, {feature}));
        return values_in(std::span{all}.last(14).first(10));
    };
    CHECK(from_day_8(lc::RestDay{}) == Values{0, 0, 0, 1, 0, 1, 1, 0, 1, 0});
    CHECK(from_day_8(lc::RestDay{-1, {.holidays = false}}) == Values{1, 0, 0, 0, 0, 0, 1, 1, 0, 0});
    CHECK(from_day_8(lc::BridgeDay{}) == Values{0, 0, 0, 0, 1, 0, 0, 1, 0, 0});
    CHECK(from_day_8(lc::LikeDay{}) == Values{4, 7, 8, 6, 9, 10, 12, 11, 13, 14});
    CHECK(last_row(series, lc::LikeDay{"temperature"}, 4) == Values{1015});
}

TEST_CASE("smoothing gives half the weight to the last half-life", "[features]") {
    // A step 4 slots ago, under weights 2^(-k/4) over 25 slots, and the same 2 slots earlier.
    const auto series = ramp(100).with("temperature", generate(100, [](std::size_t t) { return t >= 96; }));
    const double total = 1 - std::exp2(-25.0 / 4);
    check_close(last_row(series, lc::Smoothed{.half_life = 4h, .back = {0, 2}}),
                {0.5 / total, (1 - std::sqrt(0.5)) / total});
}

TEST_CASE("calendar features read the local time of the target", "[features]") {
    const auto to_wednesday_at_six = ramp(55);
    CHECK(last_row(to_wednesday_at_six, lc::Weekday{}, 9) == Values{0, 0, 1, 0, 0, 0, 0});
    const lc::Weekday or_sunday{.holiday_as_sunday = true};
    CHECK(last_row(to_wednesday_at_six.with("holiday", Values(55, 0)), or_sunday) == Values{0, 0, 1, 0, 0, 0, 0});
    CHECK(last_row(to_wednesday_at_six.with("holiday", Values(55, 1)), or_sunday) == Values{0, 0, 0, 0, 0, 0, 1});
    check_close(last_row(to_wednesday_at_six, lc::TimeOfDay{3}), {1, 0, 0, -1, -1, 0});
    CHECK(last_row(to_wednesday_at_six, lc::SlotOfDay{4h}) == Values{1});
    check_close(last_row(to_wednesday_at_six, lc::Freshness{2h}, 5), {0.25});
    check_close(last_row(ramp(2, {2025y / 4 / 1, days{1}}), lc::TimeOfYear{1}), {1, 0}, 0.02);
    const auto christmas = lc::feature_table(ramp(12, {2025y / 12 / 23, days{1}}), {lc::YearEnd{{0, -1}}});
    CHECK(column_of(christmas) == Values{0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0});
    CHECK(column_of(christmas, 1) == Values{0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1});
}

TEST_CASE("holidays are seen before and after, and an unknown flag is 0", "[features]") {
    const auto week = ramp(4, {2025y / 1 / 6, days{1}});
    const auto table = lc::feature_table(week.with("holiday", Values{0, 1, gap, 0}), {lc::Holidays{{1, 0, -2}}});
    CHECK(table.names() == Texts{"holiday[+1d]", "holiday", "holiday[-2d]", "weekend holiday"});
    check_close(table.inputs(), {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0});
    check_close(lc::feature_table(week, {lc::Holidays{}}).inputs(), Values(8));
}

TEST_CASE("hinges and interactions expand other features", "[features]") {
    const lc::Lags two{.back = {1, 5}};
    CHECK(last_row(ramp(10), lc::Hinges{two, {3, 6}}) == Values{8, 4, 5, 2, 1, 0});
    CHECK(last_row(ramp(10), lc::Interactions{two, lc::SlotOfDay{}}) == Values{8, 4, 9, 72, 36});
}

TEST_CASE("a feature of one's own cannot see the load at or after the origin", "[features]") {
    const auto peek = [](lc::Slot slot) {
        return lc::feature("peek", [slot](const lc::Frame& frame, lc::Slot /*lead*/) { return frame.load()[slot]; },
                           {.lookback = 2});
    };
    CHECK(last_row(ramp(10), peek(-2)) == Values{7});
    for (const lc::Slot hidden : {0, 1, -3}) {
        check_error(lc::ErrorCode::short_history, {"peek is missing"},
                    [&] { return last_row(ramp(10), peek(hidden), 2); });
    }
}

TEST_CASE("load can be relative to its recent level, and rows can fade and be thinned", "[features]") {
    const auto relative = lc::feature_table(lc::Series{Values{-10, 30, 50}}, {lc::Lags{}},
                                            {.relative_to = 2, .scaled_by = 2, .half_life = 1});
    check_close(relative.inputs(), {0, (30 - 10) / 20.0});
    check_close(relative.targets(), {(30 + 10) / 10.0, (50 - 10) / 20.0});
    check_close(relative.weights(), {0.5, 1});

    const auto thinned = lc::feature_table(ramp(24 * 400), {lc::SlotOfDay{}}, {.horizon = 24, .max_rows = 2400});
    CHECK(thinned.rows() == 2400);
    const Values slots = column_of(thinned);
    for (const double hour : counting(24))
        CHECK(std::abs(std::ranges::count(slots, hour) - 100) < 35);  // 4 binomial deviations
}

TEST_CASE("features that cannot work say why", "[features]") {
    using enum lc::ErrorCode;
    const auto table_of = [](const lc::AnyFeature& feature) {
        return [=] { return lc::feature_table(lc::Series{counting(10)}, {feature}); };
    };
    check_error(invalid_argument, {"lag of load in Lags::back"}, table_of(lc::Lags{.back = {0}}));
    check_error(invalid_argument, {"timestamps"}, table_of(lc::Weekday{}));
    check_error(invalid_argument, {"not known yet"}, table_of(lc::Daily{"load"}));
    check_error(missing_covariate, {"'wind'"}, table_of(lc::Lags{"wind", {0}}));
    check_error(short_history, {"26 steps", "got 10"}, table_of(lc::Lags{.back = {24}}));
}

TEST_CASE("running means and differences start from the latest period that is known", "[features]") {
    const auto squares = altered(ramp(100), [](std::size_t /*t*/, double y) { return y * y; });
    CHECK(last_row(ramp(100), lc::RunningMeans{.count = 3}) == Values{97.5, 97});
    CHECK(last_row(ramp(100), lc::RunningMeans{"load", days{1}, 2}, 30) == Values{(51 + 27) / 2.0});
    CHECK(last_row(ramp(100), lc::RunningMeans{"temperature", days{1}, 2}, 30) == Values{(1075 + 1051) / 2.0});
    CHECK(last_row(squares, lc::Differences{.count = 3}) == Values{98 + 97, 97 + 96});
    check_error(lc::ErrorCode::invalid_argument, {"Differences::count", "from 2"},
                [] { return last_row(ramp(9), lc::Differences{.count = 1}); });
}

TEST_CASE("weekdays and hours are coded as Kumar, Raju and Venkatesh code them", "[features]") {
    using enum lc::CalendarField;
    const auto saturday_night = ramp(6 * 24);
    const auto sunday_morning = ramp(6 * 24 + 1);
    CHECK(last_row(saturday_night, lc::BinaryCode{weekday}) == Values{1, 1, 1});
    CHECK(last_row(saturday_night, lc::BinaryCode{hour}) == Values{1, 1, 0, 0, 0});
    CHECK(last_row(sunday_morning, lc::BinaryCode{weekday}) == Values{0, 0, 1});
    CHECK(last_row(sunday_morning, lc::BinaryCode{hour}) == Values{0, 0, 0, 0, 1});
    CHECK(last_row(ramp(3, {2025y / 12 / 1, 1h}), lc::BinaryCode{month}) == Values{1, 1, 0, 0});
    CHECK(last_row(ramp(3, {2025y / 3 / 30, 1h, berlin()}), lc::Ordinal{hour}) == Values{4});  // 03:00.
}

TEST_CASE("a day has one type, by the weekend given", "[features]") {
    const auto week = ramp(7, {2025y / 1 / 6, days{1}}).with("holiday", Values{0, 1, 0, 0, 0, 0, 1});
    const auto usual = lc::feature_table(week, {lc::DayType{}});
    CHECK(column_of(usual, 0) == Values{0, 0, 0, 0, 0, 1, 0});
    CHECK(column_of(usual, 1) == Values{0, 1, 0, 0, 0, 0, 1});
    CHECK(column_of(lc::feature_table(week, {lc::DayType{{{std::chrono::Friday}}}})) == Values{0, 0, 0, 0, 1, 0, 0});
}

TEST_CASE("an event counts by its size and the share of the slot that it covers", "[features]") {
    const lc::Date day{2025y / 3 / 30};
    const lc::Events outages{
        "outage", {{lc::LocalTime{day + 30min}, lc::LocalTime{day + 4h}, 46}, {day + days{1}, day + days{2}}}};
    const auto hours =
        lc::feature_table(ramp(5, {2025y / 3 / 30, 1h, berlin()}), {outages}, {.horizon = 5, .every = 5});
    CHECK(column_of(hours) == Values{23, 46, 46, 0, 0});
    const auto whole_days = lc::feature_table(ramp(4, {2025y / 3 / 29, days{1}, berlin()}), {outages});
    check_close(column_of(whole_days), {0, 46 * 2.5 / 23, 1, 0});
    check_error(lc::ErrorCode::invalid_argument, {"not slots"}, [] {
        return last_row(ramp(9), lc::Events{"e", {{1, 2}}});
    });
    check_error(lc::ErrorCode::invalid_argument, {"before it ends"}, [&] {
        return last_row(ramp(9), lc::Events{"e", {{day, day}}});
    });
}

TEST_CASE("a multi-output table has a row for each whole day", "[features]") {
    // Of five days, the first has no input, the second loses an hour and the fourth has a gap.
    const auto series =
        altered(ramp(119, {2025y / 3 / 29, 1h, berlin()}), [](std::size_t t, double y) { return t == 75 ? gap : y; });
    const auto table =
        lc::feature_table(series, {lc::Recent{}}, {.horizon = days{1}, .every = days{1}, .multi_output = true});
    CHECK(column_of(table) == Values{46, 94});
    check_close(table.targets(1), counting(24, 95));
}

TEST_CASE("a lag of a day gets past a day that the clocks skipped", "[features]") {
    // Samoa had no 30 December 2011.
    const lc::Zone samoa{-10h, {{std::chrono::sys_days{2011y / 12 / 30} + 10h, 14h}}};
    CHECK(last_row(ramp(60, {2011y / 12 / 28, 1h, samoa}), lc::Lags{.back = {days{1}}}, 6) == Values{53});
}

}  // namespace test
