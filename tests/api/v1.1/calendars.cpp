// The calendars that release 1.1 adds.

#include <chrono>
#include <cmath>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/special_days.hpp>
#include <loadcast/prepare/join.hpp>
#include <loadcast/time/calendars.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void calendars_of_the_world() {
    using namespace std::chrono;
    const lc::HolidayCalendar china = lc::calendar_named("CN");
    expect(china.first_year <= 2000 && china.last_year >= 2050 && !china.workdays.empty());
    expect(lc::holiday_flags(china, {2025y / 1 / 26, days{1}}, 1) == Values{-1});
}

void other_weekends() {
    using namespace std::chrono;
    const lc::Axis axis = lc::Axis{2025y / 1 / 6, days{1}}.with_weekend({{Friday}});
    expect(axis.weekend().contains(lc::Date{2025y / 1 / 10}));
    const auto history = lc::Series{Values{4, 4, 4, 4, 2, 4, 4, 4, 4, 4, 4, 2, 4, 4}, axis}.with("holiday", Values(14));
    const auto model = lc::with_special_days(lc::Naive{}, lc::SpecialDayOptions{.holidays = true}).fit(history);
    const Values flags{1};
    expect(std::abs(model.predict(1, {{"holiday", flags}}).values()[0] - 2) < 1e-9);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::calendars_of_the_world, frozen::other_weekends);
}
