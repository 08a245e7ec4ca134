#include <loadcast/prepare/detail/gap_filler.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/prepare/scaler.hpp>
#include <loadcast/prepare/split_rows.hpp>
#include <loadcast/time/calendars.hpp>
#include <loadcast/time/zone_names.hpp>

#include "common/samples.hpp"

namespace test {

TEST_CASE("a gap takes the day before, moved by a difference that halves in six hours", "[prepare]") {
    lc::detail::GapFiller filler{hourly(), "temperature", 0};
    CHECK(std::isnan(filler.push(gap)));
    for (const double hour : counting(24)) filler.push(hour);
    CHECK(filler.push(0 + 8) == 8);
    double sixth = 0;
    for (int hour = 1; hour <= 6; ++hour) sixth = filler.push(gap);
    CHECK(sixth == Approx(6 + 4));
}

TEST_CASE("without a day to go by, a gap repeats the last value; a holiday flag is 0", "[prepare]") {
    for (const auto& [name, expected] : {std::pair{"load", 1}, std::pair{"holiday", 0}}) {
        lc::detail::GapFiller filler{lc::Axis{}, name, 0};
        filler.push(1);
        CHECK(filler.push(gap) == expected);
    }
}

TEST_CASE("a future extends the covariates, never the load or the past", "[prepare]") {
    const auto series = lc::Series{Values{1, 2, gap, gap}, hourly()}.with("wind", Values{5, 6, 7, 8});
    const auto future = lc::Series{Values{9, 9, 9, 9}, hourly().from(1)}.with("wind", Values{16, 17, gap, 19});
    const auto joined = lc::with_future(series, future);
    check_close(joined.values(), {1, 2, gap, gap, gap});
    check_close(joined.covariate("wind"), {5, 6, 17, 8, 19});
    check_error(lc::ErrorCode::bad_time, {"needed from 2025-01-06T02:00:00"},
                [&] { return lc::with_future(series, future.first(1)); });
}

TEST_CASE("a future on another offset is matched by time, and brings its holidays", "[prepare]") {
    const lc::Series series{counting(2), {2025y / 1 / 6, 1h, lc::Zone{-5h}}};
    const auto in_utc =
        lc::Series{counting(2), {series.axis().time(2), 1h, lc::Zone{0h}}}.with("holiday", Values{0, 1});
    const auto joined = lc::with_future(series, in_utc);
    CHECK(joined.axis().label(3) == "2025-01-06T03:00:00-05:00");
    check_close(joined.covariate("holiday"), {0, 0, 0, 1});
}

TEST_CASE("a clock change that only the future knows is taken over", "[prepare]") {
    const lc::Series series{counting(24), {2025y / 3 / 29, 1h, lc::Zone{1h}}};
    const lc::Series future{counting(23), {2025y / 3 / 30, 1h, berlin()}};
    CHECK(lc::with_future(series, future).axis().label(26) == "2025-03-30T03:00:00+02:00");
}

TEST_CASE("weather joins at a longer, a shorter or a shifted step, and brings its future", "[prepare]") {
    const lc::Series load{counting(4), hourly()};
    const auto joined = [&](const Values& temperature, const lc::Axis& axis) {
        const auto weather = lc::Series{Values(temperature.size(), gap), axis}.with("temperature", temperature);
        return values_in(lc::with_weather(load, weather).covariate("temperature"));
    };
    CHECK(joined({5, 8}, {2025y / 1 / 6, 3h}) == Values{5, 5, 5, 8, 8, 8});
    check_close(joined({1, 3, gap, 4, gap, gap}, {2025y / 1 / 6, 30min}), {2, 4, gap, gap});
    check_close(joined({4, 8, 16, 16}, {lc::Date{2025y / 1 / 6} - 15min, 1h}), {5, 10, 16, 16});
    check_error(lc::ErrorCode::bad_time, {"--zone"}, [&] { return joined({1, 2}, {2025y / 1 / 6, 1h, berlin()}); });
    check_error(lc::ErrorCode::bad_time, {"runs from 2026"}, [&] { return joined({1, 2}, {2026y / 1 / 6, 1h}); });
}

TEST_CASE("holidays are matched on the local date, and join those already flagged", "[prepare][field]") {
    // 02:00 UTC on 5 July is 19:00 on the 4th in Los Angeles.
    const lc::Axis axis{std::chrono::sys_days{2025y / 7 / 5} + 2h, 1h, lc::zone_named("America/Los_Angeles")};
    const auto series = lc::Series{counting(7), axis}.with("holiday", Values{0, gap, 0, 0, 0, gap, 1});
    check_close(lc::with_holidays(series, lc::calendar_named("US")).covariate("holiday"), {1, 1, 1, 1, 1, 0, 1});
}

TEST_CASE("a scaler maps the training rows as asked, and back", "[prepare]") {
    lc::Table<double> table{2};
    for (const double x : {1, 3, 3, 9}) table.add(Values{x, 5}, -x);
    const auto scaled = [&](lc::Scaling scaling) {
        const Values rows{1, 5, 13, 6};
        Values out(rows.size());
        const auto scaler = lc::Scaler::of_inputs(table, scaling);
        scaler.scale(std::span{rows}, std::span{out});
        Values back = out;
        scaler.restore(back);
        check_close(back, {1, 5, 13, 5});
        return out;
    };
    check_close(scaled(lc::Scaling::between(-1, 1)), {-1, 0, 2, 0});
    check_close(scaled(lc::Scaling::between(0, 1)), {0, 0.5, 1.5, 0.5});
    check_close(scaled(lc::Scaling::standard()), {-1, 0, 3, 0});  // The mean is 4 and the variance 9.
    check_error(lc::ErrorCode::invalid_argument, {"range"}, [&] { return scaled(lc::Scaling::between(1, 1)); });
}

TEST_CASE("rows are split in time order, and shuffled only on request", "[prepare]") {
    lc::Table<double> table{1};
    for (const double t : counting(100)) table.add(Values{t}, t);
    const auto ordered = lc::split_rows(table, {.validation = 0.07, .hold_out = 0.025});
    check_close(ordered.training.targets(), counting(90));
    check_close(ordered.validation.targets(), counting(7, 90));
    check_close(ordered.hold_out.targets(), counting(3, 97));

    const auto shuffled = lc::split_rows(table, {.validation = 0.3, .shuffle = true});
    Values all;
    std::ranges::merge(shuffled.training.targets(), shuffled.validation.targets(), std::back_inserter(all));
    CHECK(all == counting(100));
    CHECK(shuffled.validation.targets().front() < 70);
    check_error(lc::ErrorCode::invalid_argument, {"shares"}, [&] { return lc::split_rows(table, {0.5, 0.5}); });
}

}  // namespace test
