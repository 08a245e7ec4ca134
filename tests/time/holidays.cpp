#include <loadcast/prepare/join.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/time/calendars.hpp>

#include "common/reference.hpp"

namespace test {

static Texts as_texts(const std::vector<lc::Date>& dates) {
    Texts texts(dates.size());
    std::ranges::transform(dates, texts.begin(), [](lc::Date date) { return lc::to_string(date); });
    return texts;
}

TEST_CASE("the built-in calendars have the dates of PyPI's holidays", "[time]") {
    std::size_t seen = 0;
    for_each_case("holidays", [&](const std::string& code, const Json& listed) {
        std::vector<lc::Date> theirs;
        for (const int day : listed.get<std::vector<int>>())
            theirs.emplace_back(std::chrono::year{day / 10000} / (day / 100 % 100) / (day % 100));
        auto ours = lc::calendar_named(code).between(theirs.front(), theirs.back());
        // In some years that package lists a Victorian holiday on the weekend only by the day observed for it.
        if (code == "AU-VIC")
            std::erase_if(ours, [&](lc::Date day) {
                const std::string date = lc::to_string(day);
                return lc::Weekend{}.contains(day) && !std::ranges::binary_search(theirs, day) &&
                       (date.ends_with("01-26") || date.ends_with("12-25"));
            });
        std::vector<lc::Date> differing;
        std::ranges::set_symmetric_difference(ours, theirs, std::back_inserter(differing));
        CHECK(as_texts(differing) == Texts{});
        ++seen;
    });
    CHECK(seen == 7);
}

/// As in make_holidays.py.
static std::int64_t checksum(const std::vector<lc::Date>& dates) {
    std::int64_t total = 0;
    for (const lc::Date day : dates) {
        const std::chrono::year_month_day date{day};
        const std::int64_t number =
            std::int64_t{int{date.year()}} * 10000 + unsigned{date.month()} * 100 + unsigned{date.day()};
        total = (total * 31 + number) % 1'000'000'007;
    }
    return total;
}

TEST_CASE("every listed calendar has the holidays, make-up workdays and weekend of PyPI's holidays", "[time]") {
    std::size_t seen = 0;
    for_each_case("world_holidays", [&](const std::string& code, const Json& listed) {
        const auto* const entry = lc::detail::calendars::find_listed(code);
        REQUIRE(entry != nullptr);
        const lc::HolidayCalendar named = lc::calendar_named(code);
        // The test above checks the calendars that have rules. Their rows are the bases of others.
        const lc::HolidayCalendar calendar = named.rules.empty() ? named : lc::detail::calendars::calendar_of(*entry);
        std::vector<std::int64_t> ours{checksum(calendar.between(lc::Date{1990y / 1 / 1}, lc::Date{2060y / 1 / 1})),
                                       checksum(calendar.workdays)};
        for (const auto day : lc::Axis{}.with_weekend(calendar.weekend).weekend().days)
            ours.push_back(day.iso_encoding());
        CHECK(ours == listed.get<std::vector<std::int64_t>>());
        ++seen;
    });
    CHECK(seen == lc::calendar_names().size());
}

TEST_CASE("an unknown code suggests those that are near it", "[time]") {
    for (const auto& [given, wanted] : {std::pair{"Germany", "are DE (Germany);"},
                                        {"bayern", "are DE-BY (Bayern);"},
                                        {"DE-Thüringen", "are DE-TH (Thuringen);"},
                                        {"US-XT", "US-TX (Texas)"},
                                        {"USA", "US (United States)"},
                                        {"NSW", "AU-NSW"},
                                        {"saudi", "SA (Saudi Arabia)"},
                                        {"Chna", "CN (China)"},
                                        {"", "calendar_names()"}})
        check_error(lc::ErrorCode::invalid_argument, {wanted}, [code = given] { return lc::calendar_named(code); });
    CHECK(lc::calendar_named("de_by").contains(lc::Date{2025y / 1 / 6}));
}

TEST_CASE("a calendar flags make-up workdays, gives its weekend, and does not know the years beyond its table",
          "[time]") {
    using namespace std::chrono;
    const auto flags = [](const char* code, year_month_day first, std::size_t count) {
        return lc::holiday_flags(lc::calendar_named(code), {first, days{1}}, count);
    };
    // China's Spring Festival of 2025 began on Tuesday 28 January, and the Sunday before it was a workday.
    CHECK(flags("CN", 2025y / 1 / 25, 5) == Values{0, -1, 0, 1, 1});
    const Values beyond = flags("CN", 2050y / 12 / 31, 2);
    CHECK((beyond[0] == 0 && std::isnan(beyond[1])));
    CHECK(flags("IN", 2025y / 10 / 20, 1) == Values{1});  // Diwali.
    CHECK(flags("IN", 2080y / 8 / 15, 1) == Values{1});
    CHECK(flags("DE", 2080y / 10 / 2, 2) == Values{0, 1});

    const lc::Series<double> own =
        lc::Series{Values(4), {2050y / 12 / 30, days{1}}}.with("holiday", Values{1, -1, 0, 1});
    const auto marked = lc::with_holidays(own, lc::calendar_named("SA"));
    check_close(marked.covariate("holiday"), {1, -1, 0, 1});
    CHECK(marked.axis().weekend().days == std::vector{Friday, Saturday});
    CHECK(lc::resample(marked, 12h).axis().weekend().days == std::vector{Friday, Saturday});
    CHECK(lc::with_future(marked, own.extended(6)).axis().weekend().days == std::vector{Friday, Saturday});
    CHECK(lc::with_holidays(marked, lc::calendar_named("IR")).axis().weekend().days == std::vector{Friday, Saturday});
}

TEST_CASE("Easter has its published extremes and exceptions", "[time]") {
    for (const auto date :
         {1818y / 3 / 22, 1943y / 4 / 25, 1954y / 4 / 18, 1981y / 4 / 19, 2038y / 4 / 25, 2285y / 3 / 22})
        CHECK(lc::easter(date.year()) == lc::Date{date});
}

TEST_CASE("an observed day can lie in the year before", "[time][field]") {
    CHECK(lc::calendar_named("us").contains(lc::Date{2027y / 12 / 31}));
    CHECK(!lc::calendar_named("us").contains(lc::Date{2028y / 1 / 3}));
    check_error(lc::ErrorCode::invalid_argument, {"'XX'", "XK (Kosovo)"}, [] { return lc::calendar_named("XX"); });
}

TEST_CASE("rules and bridge days follow the weekend given", "[time]") {
    using namespace std::chrono;
    // In May 2025 the 1st is a Thursday, the 9th a Friday and the 13th a Tuesday; there is no fifth Monday.
    lc::HolidayCalendar calendar{
        .rules = {{May / 1}, {May / 9, lc::Observance::next_workday}, {May / 13}, {May / Monday[5]}},
        .bridge_days = true};
    const auto may = [&] { return as_texts(calendar.between(lc::Date{2025y / 5 / 1}, lc::Date{2025y / 6 / 9})); };
    CHECK(may() == Texts{"2025-05-01", "2025-05-02", "2025-05-09", "2025-05-12", "2025-05-13"});
    calendar.weekend = {{Friday, Saturday}};
    CHECK(may() == Texts{"2025-05-01", "2025-05-09", "2025-05-11", "2025-05-12", "2025-05-13"});
    calendar.rules.push_back({February / 30});
    check_error(lc::ErrorCode::invalid_argument, {"rule 5", "never exists"}, may);
}

}  // namespace test
