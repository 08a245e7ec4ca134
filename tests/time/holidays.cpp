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
    CHECK(seen == lc::calendar_names().size());
}

TEST_CASE("Easter has its published extremes and exceptions", "[time]") {
    for (const auto date :
         {1818y / 3 / 22, 1943y / 4 / 25, 1954y / 4 / 18, 1981y / 4 / 19, 2038y / 4 / 25, 2285y / 3 / 22})
        CHECK(lc::easter(date.year()) == lc::Date{date});
}

TEST_CASE("an observed day can lie in the year before", "[time][field]") {
    CHECK(lc::calendar_named("us").contains(lc::Date{2027y / 12 / 31}));
    CHECK(!lc::calendar_named("us").contains(lc::Date{2028y / 1 / 3}));
    check_error(lc::ErrorCode::invalid_argument, {"'XX'", "AU-VIC"}, [] { return lc::calendar_named("XX"); });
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
