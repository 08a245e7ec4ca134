#include <loadcast/time/axis.hpp>

#include "common/random_cases.hpp"
#include "common/samples.hpp"

namespace test {

TEST_CASE("a local day has 23, 24 or 25 hours", "[time]") {
    CHECK(lc::Axis{2025y / 3 / 29, 1h, berlin()}.shift(0, days{1}) == 24);
    CHECK(lc::Axis{2025y / 3 / 30, 1h, berlin()}.shift(0, days{1}) == 23);
    CHECK(lc::Axis{2025y / 10 / 26, 1h, berlin()}.shift(0, days{1}) == 25);
    CHECK(lc::Axis{2025y / 10 / 26, 1h, berlin()}.shift(0, 24h) == 24);
    CHECK(lc::Axis{2025y / 10 / 27, 15min, berlin()}.shift(0, -days{1}) == -100);
    // A change of half a step or less leaves the number of steps in a day as it is.
    for (const auto step : {2h, 3h, 12h}) {
        for (const auto day : {2025y / 3 / 30, 2025y / 10 / 26}) {
            const lc::Axis axis{day, step, berlin()};
            CHECK(axis.shift(0, days{1}) == 24h / step);
            CHECK(axis.shift(24h / step, -days{1}) == 0);
        }
    }
}

TEST_CASE("a repeated local time is its first occurrence, and a skipped one moves forward", "[time]") {
    using std::chrono::sys_days;
    CHECK(berlin().to_instant(lc::Date{2025y / 10 / 26} + 150min) == sys_days{2025y / 10 / 26} + 30min);
    CHECK(berlin().to_instant(lc::Date{2025y / 3 / 30} + 150min) == sys_days{2025y / 3 / 30} + 90min);
    CHECK(berlin().offset(sys_days{2030y / 7 / 1}) == 1h);
}

TEST_CASE("labels carry the offset where it is known, and are dates on a daily axis", "[time]") {
    const lc::Axis autumn{2025y / 10 / 26, 30min, berlin()};
    CHECK(autumn.label(5) == "2025-10-26T02:30:00+02:00");
    CHECK(autumn.label(7) == "2025-10-26T02:30:00+01:00");
    CHECK(lc::Axis{2025y / 1 / 1, 1h, lc::Zone{-210min}}.label(-1) == "2024-12-31T23:00:00-03:30");
    CHECK(hourly().label(25) == "2025-01-07T01:00:00");
    CHECK(lc::Axis{2025y / 3 / 29, days{1}, berlin()}.label(2) == "2025-03-31");
    CHECK(lc::Axis{}.from(4).label(1) == "slot 5");
}

TEST_CASE("a daily axis follows local midnight", "[time]") {
    const lc::Axis axis{2025y / 3 / 29, days{1}, berlin()};
    CHECK(axis.time(2) - axis.time(1) == 23h);
    CHECK(axis.find(axis.time(2)) == 2);
    CHECK_FALSE(axis.find(axis.time(1) + 24h));
}

TEST_CASE("a date starts an axis at local midnight, and a day of the system clock at midnight in UTC", "[time]") {
    CHECK(lc::Axis{2025y / 1 / 6, 1h, berlin()}.label(0) == "2025-01-06T00:00:00+01:00");
    CHECK(lc::Axis{std::chrono::sys_days{2025y / 1 / 6}, 1h, berlin()}.label(0) == "2025-01-06T01:00:00+01:00");
}

TEST_CASE("slots and times correspond one to one", "[time]") {
    for_random_cases([](Choices& choose) {
        const std::chrono::minutes step{choose.one_of({5, 15, 60, 180, 1440})};
        const lc::Axis axis{lc::Date{2025y / 3 / 1} + choose.between<int>(0, 48) * 30min, step, berlin()};
        const lc::Slot slot = choose.between<int>(-1000, 90000);
        CHECK(axis.find(axis.time(slot)) == slot);
        CHECK(axis.first_slot(axis.time(slot) + 1s) == slot + 1);
        CHECK(axis.from(slot).time(3) == axis.time(slot + 3));
    });
}

TEST_CASE("impossible axes and zones are refused", "[time]") {
    using enum lc::ErrorCode;
    check_error(invalid_argument, {"positive step"}, [] { return lc::Axis{2025y / 1 / 1, 0h}; });
    check_error(invalid_argument, {"date that exists", "2025-02-30"}, [] { return lc::Axis{2025y / 2 / 30, 1h}; });
    check_error(invalid_argument, {"24 hours"}, [] { return lc::Zone{25h}; });
    check_error(invalid_argument, {"time order"}, [] {
        return lc::Zone{0h, {{lc::Instant{2s}, 1h}, {lc::Instant{1s}, 0h}}};
    });
}

TEST_CASE("two axes that are not the same grid are told how they differ", "[time]") {
    const auto check_refused = [](const lc::Axis& other, std::string_view message) {
        check_error(lc::ErrorCode::bad_time, {message},
                    [&] { return lc::detail::start_on(hourly(), other, "B", "A"); });
    };
    check_refused({}, "A has timestamps, but B has none");
    check_refused({2025y / 1 / 6, days{1}}, "B has a step of 1d, but A has a step of 1h");
    check_refused({2025y / 1 / 6, 1h, berlin()}, "B has a time zone or UTC offsets, but A has none");
    check_refused({lc::Date{2025y / 1 / 6} + 30min, 1h},
                  "B starts at 2025-01-06T00:30:00, which is not on the 1-hour grid of A; the next interval starts at "
                  "2025-01-06T01:00:00");
}

TEST_CASE("ISO 8601 stamps are read strictly", "[time]") {
    const auto utc = [](std::string_view text) {
        return lc::parse_timestamp(text).value_or(lc::Timestamp{}).instant().time_since_epoch().count();
    };
    // date -u -d 2025-03-30T12:00:00 +%s
    for (const char* same : {"2025-03-30T12:00:00Z", "2025-03-30 12:00", "2025-03-30T14:00:00+02:00",
                             "2025-03-30T17:30+0530", "2025-03-30T07:00:00.000-05"}) {
        CHECK(utc(same) == 1743336000);
    }
    for (const char* bad :
         {"", "2025-02-29", "2025-13-01", "30/03/2025", "2025-03-30T25:00", "2025-03-30T12", "2025-03-30T12:00:00.5",
          "2025-03-30T12:00.00+00", "2025-03-30T12:00x", "2025-03-30T12:00+", "2025-3-30"}) {
        CHECK_FALSE(lc::parse_timestamp(bad));
    }
}

TEST_CASE("extents read back as they print", "[time]") {
    for (const char* text : {"24", "90s", "15min", "36h", "7d"})
        CHECK(to_string(lc::parse_extent(text).value_or(0)) == text);
    CHECK(lc::parse_extent("2w") == lc::Extent{days{14}});
    CHECK(lc::Extent{24h} != lc::Extent{days{1}});
    for (const char* bad : {"", "d", "-1", "1.5h", "3y", "99999999999"}) CHECK_FALSE(lc::parse_extent(bad));
}

}  // namespace test
