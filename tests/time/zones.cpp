#include <cstdio>
#include <memory>
#include <sstream>

#include <loadcast/io/detail/layout/calendar_words.hpp>
#include <loadcast/time/zone_names.hpp>

#include "common/samples.hpp"

namespace test {

#ifndef _WIN32  // It has no zdump.

/// Checks the second before and at each change that `zdump` lists in some years, and returns how many it checked.
static std::size_t check_against_zdump(const std::string& name, const std::string& years) {
    using namespace std::chrono;
    const lc::Zone zone = lc::zone_named(name);
    const auto close = [](FILE* file) { pclose(file); };
    const std::unique_ptr<FILE, decltype(close)> dump{
        popen(("LC_ALL=C zdump -V -c " + years + " '" + name + "'").c_str(), "r"), close};
    std::size_t count = 0;
    Texts wrong;
    for (std::array<char, 400> line{}; std::fgets(line.data(), std::size(line), dump.get()) != nullptr; ++count) {
        const std::string text = line.data();  // Name  Sun Mar 30 00:59:59 2025 UT = … gmtoff=3600
        std::istringstream words{text};
        std::string word;
        std::string month;
        std::string clock;
        int day = 0;
        int y = 0;
        words >> word >> word >> month >> day >> clock >> y;
        const lc::Instant time =
            sys_days{year{y} / lc::detail::month_named(lc::detail::lower_case(month)).value_or(0) / day} +
            hours{std::stoi(clock)} + minutes{std::stoi(clock.substr(3))} + seconds{std::stoi(clock.substr(6))};
        const lc::LocalTime local = zone.to_local(time);
        const bool found_again = zone.to_instant(local) == time || zone.to_last_instant(local) == time;
        if (zone.offset(time) != seconds{std::stoi(text.substr(text.rfind('=') + 1))} || !found_again)
            wrong.push_back(text);
    }
    CHECK(wrong == Texts{});
    return count;
}

TEST_CASE("zones agree with zdump, in their tables and by their rules for centuries after", "[time]") {
    for (const char* name : {"Europe/Berlin", "Europe/London", "Europe/Dublin", "America/New_York", "America/Sao_Paulo",
                             "America/Nuuk", "America/Santiago", "America/Havana", "Australia/Melbourne",
                             "Australia/Lord_Howe", "Asia/Kolkata", "Asia/Jerusalem", "Asia/Tehran",
                             "Africa/Casablanca", "Pacific/Apia", "Pacific/Chatham", "Antarctica/Troll"}) {
        INFO(name);
        CHECK(check_against_zdump(name, "1900,2060") + check_against_zdump(name, "2430,2450") > 0);
    }
}

TEST_CASE("every zone of the system agrees with zdump", "[.all_zones]") {
    std::ifstream list{lc::detail::system_zone_folder() / "zone.tab"};
    std::size_t changes = 0;
    for (std::string line; std::getline(list, line);) {
        std::string name;
        if (!line.starts_with('#') && std::istringstream{line} >> name >> name >> name)
            changes += check_against_zdump(name, "1900,2100");
    }
    CHECK(changes > 50'000);
}

TEST_CASE("POSIX rules agree with zdump", "[time]") {
    for (const char* rule :
         {"CET-1CEST,M3.5.0,M10.5.0/3", "AEST-10AEDT,M10.1.0,M4.1.0/3", "<-02>2<-01>,M3.5.0/-1,M10.5.0/0",
          "IST-2IDT,M3.4.4/26,M10.5.0", "AAA3:30BBB2:15,J60/1:02:03,J300", "AAA-5BBB,59,299/0"}) {
        INFO(rule);
        CHECK(check_against_zdump(rule, "1999,2030") == 4 * 31);
    }
    const lc::Instant new_year = std::chrono::sys_days{2025y / 1 / 1} + 5h;
    CHECK(lc::zone_named("EST5EDT,0/0,J365/25").offset(new_year) == -4h);  // RFC 8536's summer time all year.
}

#endif

TEST_CASE("a fixed offset is east of Greenwich for plus", "[time]") {
    for (const auto& [name, offset] : {std::pair{"UTC", 0min},
                                       {"z", 0min},
                                       {"+05:30", 330min},
                                       {"-0330", -210min},
                                       {"UTC+1", 60min},
                                       {"GMT-5", -300min},
                                       {"JST-9", 540min}})
        CHECK(lc::zone_named(name).offset({}) == offset);
}

TEST_CASE("repeated and skipped hours are told apart", "[time]") {
    using std::chrono::sys_days;
    const lc::Zone zone = lc::zone_named("Europe/Berlin");
    const lc::LocalTime twice = lc::Date{2025y / 10 / 26} + 2h + 30min;
    CHECK(zone.to_instant(twice) == sys_days{2025y / 10 / 26} + 30min);
    CHECK(zone.to_last_instant(twice) == sys_days{2025y / 10 / 26} + 90min);
    CHECK(!lc::zone_named("CET-1CEST").steady(sys_days{1950y / 1 / 1}, lc::Instant::max()));
    CHECK(!zone.skips(twice));
    CHECK(zone.skips(lc::Date{2025y / 3 / 30} + 2h + 30min));
}

TEST_CASE("a name or a file that is no zone is refused", "[time]") {
    for (const char* name : {"Europe/Atlantis", "", "Europe", "../zoneinfo/UTC", "+25:00", "CET-1CEST,M13.5.0,M10.5.0"})
        check_error(lc::ErrorCode::invalid_argument, {"Europe/Berlin"}, [&] { return lc::zone_named(name); });
    check_error(lc::ErrorCode::invalid_argument, {"tzdata"},
                [] { return lc::zone_named("Europe/Paris", "no such folder"); });
    const std::string bytes = lc::detail::zone_file_bytes("Europe/Berlin", lc::detail::system_zone_folder());
    for (std::size_t size = 0; size < bytes.size(); size += 37)
        check_error(lc::ErrorCode::bad_data, {"zone file"},
                    [&] { return lc::parse_zone_file(bytes.substr(0, size), "cut"); });
}

}  // namespace test
