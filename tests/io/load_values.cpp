// What the values of a file are: which columns make the load, registers, and samples on another step. The expected
// values are worked out by hand from the rows.

#include <loadcast/io/csv.hpp>

#include "io/reading.hpp"

namespace test {

/// A table with a row for each hour from midnight, whose cells after the time are `cells(hour)`.
template <class Cells>
static std::string hourly_table(const std::string& titles, int hours, Cells cells) {
    std::string table = "time," + titles + '\n';
    for (int hour = 0; hour < hours; ++hour) table += lc::detail::text(hourly().label(hour), ",", cells(hour), "\n");
    return table;
}

/// Rows on 6 January 2025, each given from its time of day on.
static std::string log_of(const std::string& titles, std::initializer_list<const char*> rows) {
    std::string table = "time," + titles + '\n';
    for (const char* row : rows) table += lc::detail::text("2025-01-06 ", row, "\n");
    return table;
}

TEST_CASE("gas, water and cost are never the load", "[io]") {
    for (const std::string other :
         {"Gas", "Gas (kWh)", "Wasserverbrauch", "Usage (therms)", "Volume m3", "Cost", "Amount ($)", "QC"}) {
        INFO(other);
        check_close(read_text(log_of("Reading," + other, {"00:00,1,7", "01:00,2,8"})).values(), {1, 2});
        check_refused(log_of(other, {"00:00,7", "01:00,8"}), {"--column"});
    }
    check_close(read_text(log_of("Water heater (kW)", {"00:00,1", "01:00,2"})).values(), {1, 2});

    const std::string mixed = log_of("Type,Usage", {"00:00,Electric usage,1", "00:00,Natural gas usage,7",
                                                    "01:00,Electric usage,2", "01:00,Natural gas usage,8"});
    lc::ReadSummary summary;
    check_close(read_text(mixed, {}, &summary).values(), {1, 2});
    check_mentions(summary.notes.at(0), {"Natural gas usage"});
    check_close(read_text(mixed, {.where = {{"Type", "*gas*"}}}).values(), {7, 8});
    check_refused(log_of("Usage,Units", {"00:00,7,therms", "01:00,8,therms"}), {"therms", "not electricity"});
}

TEST_CASE("columns are added and subtracted, and one that really has such a name wins", "[io]") {
    const std::string table = log_of("A,B,A+B,In - Out", {"00:00,5,1,70,2", "01:00,6,,80,3", "02:00,7,2,90,4"});
    check_close(read_text(table, {.column = "A-B"}).values(), {4, gap, 5});
    check_close(read_text(table, {.column = "A+B"}).values(), {70, 80, 90});
    check_close(read_text(table, {.column = "A - In - Out + A+B"}).values(), {73, 83, 93});
    check_refused(table, {"'C'", "--column"}, {.column = "A+C"});

    const auto tariffs = [](int hour) { return hour == 3 ? "," : hour < 7 ? ",1" : "2,"; };
    check_close(read_text(hourly_table("Day,Night", 9, tariffs), {.column = "2+Night"}).values(),
                {1, 1, 1, gap, 1, 1, 1, 2, 2});
    // A meter that is dead for most of the time does not take turns with one that works.
    const auto dead = [](int hour) { return hour < 3 ? "1," : "1,2"; };
    check_close(read_text(hourly_table("A,B", 4, dead), {.column = "A+B"}).values(), {gap, gap, gap, 3});
}

TEST_CASE("a pattern makes a series of each column, within each named series", "[io]") {
    std::istringstream in{log_of("series,Zone A,Zone B,Total", {"00:00,'=x,1,2,3", "01:00,'=x,4,5,9"})};
    const auto all = lc::read_all_series(in, {.column = "zone*"});
    REQUIRE(all.size() == 2);
    CHECK(all[1].name == "=x / Zone B");
    check_close(all[1].series.values(), {2, 5});
    for (const std::string name : {"=x", "'=x", "''-x", "'x", "x"})
        CHECK(lc::detail::unprotected(lc::csv_cell(name)) == name);
}

TEST_CASE("values that look like a register are refused until the user says what they are", "[io]") {
    const auto rising = [](int hour) { return 500 + 2 * hour; };
    check_refused(hourly_table("kWh", 30, rising), {"--values register"});
    check_refused(hourly_table("kWh", 30, rising), {"--values register"}, {.resample_to = 2h});
    check_refused(hourly_table("Energy today", 72, [](int hour) { return 1 + hour % 24; }), {"--values"});
    check_refused(hourly_table("Meterstand", 3, rising), {"--values"});
    check_close(read_text(hourly_table("kWh", 30, rising), {.values = lc::SampleKind::meter_register}).values(),
                Values(29, 2.0));
    CHECK(read_text(hourly_table("kWh", 30, rising), {.values = lc::SampleKind::energy}).values()[1] == 502);
    for (const char* title : {"load", "Demand", "Power", "Main (kW)"})
        CHECK(read_text(hourly_table(title, 30, rising)).size() == 30);
    CHECK(read_text(hourly_table("kWh", 8, rising)).size() == 8);  // A morning's load rises too.
    CHECK(read_text(hourly_table("kWh", 168, [](int hour) {
              return town(7).values()[static_cast<std::size_t>(hour)];
          })).size() == 168);
}

TEST_CASE("each register of a difference gives its own rise", "[io]") {
    const std::string table = log_of("Import,Export", {"00:00,100,0", "01:00,103,0", "02:00,103,2", "03:00,104,5"});
    check_close(read_text(table, {.column = "Import-Export", .values = lc::SampleKind::meter_register}).values(),
                {3, -2, -2});
}

TEST_CASE("--step coarsens regular data, and leaves out an end that is only partly covered", "[io]") {
    const auto cells = [](int hour) { return hour == 4 ? ",9" : lc::detail::text(hour % 5, ",", hour); };
    const auto from_one = [&](const std::string& title) {
        const std::string table = hourly_table(title + ",temperature", 9, cells);
        return table.substr(0, table.find('\n')) + table.substr(table.find("\n2025-01-06T01"));
    };
    const auto energy = read_text(from_one("kWh"), {.resample_to = 2h});
    CHECK(energy.axis().label(0) == "2025-01-06T02:00:00");
    check_close(energy.values(), {5, gap, 3});
    check_close(energy.covariate("temperature"), {2.5, 7, 6.5});
    check_close(read_text(from_one("kW"), {.resample_to = 2h}).values(), {2.5, gap, 1.5});
    check_refused(from_one("load"), {"--values"}, {.resample_to = 2h});
    CHECK(read_text(from_one("load"), {.resample_to = 1h}).size() == 8);

    std::string ones = "time,kWh\n";
    const lc::Axis spring{2025y / 3 / 29, 1h, berlin()};
    for (int hour = 0; hour < 71; ++hour) ones += spring.label(hour) + ",1\n";
    check_close(read_text(ones, {.resample_to = 24h}).values(), {24, 23, 24});
}

TEST_CASE("--step takes samples at any times", "[io]") {
    const std::string states = log_of("Power", {"00:00:00,4", "00:15:00,8", "01:00:00,2", "02:30:00,6", "03:00:07,1"});
    check_refused(states, {"--step"});
    check_close(read_text(states, {.resample_to = 1h}).values(), {7, 2, 4});

    // The step changes, and each time is the end of its energy.
    const std::string ends = log_of(
        "kWh", {"01:00,9", "02:00,8", "03:00,7", "03:20,1", "03:40,2", "04:00,3", "04:20,3", "04:40,2", "05:00,0"});
    const auto summed = read_text(ends, {.stamps = lc::Stamps::end, .resample_to = 1h});
    check_close(summed.values(), {9, 8, 7, 6, 5});
    CHECK(summed.axis().label(0) == "2025-01-06T00:00:00");

    const lc::ReadOptions register_by_hour{.resample_to = 1h, .values = lc::SampleKind::meter_register};
    const std::string night = log_of(
        "state", {"00:00:00,100", "00:10:11,101", "00:31:02,102", "00:47:40,103", "05:20:13,104", "06:00:00,105"});
    check_close(read_text(night, register_by_hour).values(), {3, 0, 0, 0, 0, 2});
    const std::string outage = log_of("state", {"00:00:00,100", "00:30:11,101", "01:00:00,102", "05:20:13,150",
                                                "05:40:00,151", "06:00:00,152", "06:20:09,153", "07:00:00,154"});
    check_close(read_text(outage, register_by_hour).values(), {2, gap, gap, gap, gap, gap, 2});
}

TEST_CASE("the sensors of a log are not mixed", "[io]") {
    std::istringstream in{log_of("entity_id,state", {"00:00:00,a,1", "00:40:01,a,1", "01:00:00,a,1", "00:00:00,b,5",
                                                     "00:21:00,b,5", "01:00:02,b,5"})};
    const auto all = lc::read_all_series(in, {.resample_to = 1h, .values = lc::SampleKind::power});
    REQUIRE(all.size() == 2);
    check_close(all[1].series.values(), {5});
    check_refused(log_of("kWh", {"00:00,1", "00:07,2", "00:30,3", "00:07,9", "01:00,1"}), {"lines 3 and 5"},
                  {.resample_to = 1h});
}

}  // namespace test
