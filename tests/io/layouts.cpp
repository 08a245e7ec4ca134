// Named formats, joined files and zone abbreviations. The expected values are those that were put into the rows.

#include "io/reading.hpp"

namespace test {

/// Sources of text, each with its name.
static lc::Sources texts(std::vector<std::pair<std::string, std::string>> files) {
    return [files = std::move(files), next = std::size_t{0}]() mutable -> std::optional<lc::Source> {
        if (next == files.size()) return {};
        const auto& [name, text] = files[next++];
        return lc::Source{name, std::make_unique<std::istringstream>(text)};
    };
}

TEST_CASE("files are joined in the columns, the units and the decimal mark of the first", "[io]") {
    lc::ReadSummary summary;
    const auto joined = lc::read_series(
        texts({{"a", "time,Demand (kW),Temp [°C]\n2025-01-06 00:00,1500.5,5\n"},
               {"b", "Temp [°F];Note;time;Demand (MW)\n50;x;2025-01-06 01:00;1,25\n-999;x;2025-01-06 02:00;1,125\n"},
               {"c", "time,Demand (kW)\n2025-01-06 03:00,7\n"}}),
        {}, &summary);
    check_close(joined.values(), {1500.5, 1250, 1125, 7});
    check_close(joined.covariate("temp [°c]"), {5, 10, gap, gap});
    CHECK(summary.load_unit == "kW");
    check_mentions(lc::detail::join(summary.notes), {"from MW to kW", "'c' has no column 'Temp [°C]'"});

    const auto refused = [](const std::string& second, std::initializer_list<std::string_view> parts,
                            lc::ErrorCode code) {
        check_error(code, parts, [&] {
            return lc::read_series(texts({{"a", "time,Use (kW)\n2025-01-06 00:00,1\n"}, {"b", second}}));
        });
    };
    refused("time,Use (kWh)\n2025-01-06 01:00,2\n", {"'b' has no column 'Use (kW)'"}, lc::ErrorCode::bad_data);
    refused("time,Use (kW)\n2025-01-06 00:00,2\n2025-01-06 01:00,2\n", {"line 2 of 'a' and line 2 of 'b'"},
            lc::ErrorCode::bad_time);
}

TEST_CASE("joined files share the order of their dates, and a register runs through them", "[io]") {
    const auto rises = lc::read_series(texts({{"a", "time,kWh\n06/12/2025 22:00,10\n06/12/2025 23:00,11\n"},
                                              {"b", "time,kWh\n06/13/2025 00:00,13\n"}}),
                                       {.values = lc::SampleKind::meter_register});
    check_close(rises.values(), {1, 2});
    CHECK(rises.axis().label(0) == "2025-06-12T22:00:00");

    for (const char* name : {"2025/load_20250106.csv", "meter7_2025_01_06.txt", "06.01.2025.csv"})
        CHECK(lc::read_series(texts({{name, "time,kW\n00:00,1\n01:00,2\n"}})).axis().label(1) == "2025-01-06T01:00:00");
}

TEST_CASE("a user's own rows are read as a table", "[io]") {
    struct Cursor : lc::RowSource {
        std::size_t row = 0;
        std::array<std::string, 2> own;
        std::array<std::string_view, 2> cells;

        std::optional<Row> next() override {
            if (row > 3000) return {};
            own = {row == 0 ? "time" : hourly().label(static_cast<lc::Slot>(row - 1)),
                   row == 0 ? "load" : std::to_string(row)};
            cells = {own[0], own[1]};
            return Row{cells, ++row};
        }
    };
    bool is_given = false;
    const auto series = lc::read_series(lc::Sources{[&]() -> std::optional<lc::Source> {
        if (std::exchange(is_given, true)) return {};
        return lc::Source{.name = "query", .rows = std::make_unique<Cursor>()};
    }});
    check_close(series.values(), counting(3000, 1));
}

TEST_CASE("a table below another is read if it has the column", "[io]") {
    const auto block = [](const std::string& title, int first, const std::string& load) {
        std::string rows = "Period time," + title + '\n';
        for (int hour = first; hour < first + 6; ++hour) rows += hourly().label(hour) + ',' + load + '\n';
        return rows;
    };
    const std::string blocks = block("Delivered", 0, "1") + block("Received", 0, "7") + block("Delivered", 6, "1");
    check_close(read_text(blocks, {.column = "Delivered"}).values(), Values(12, 1.0));
    check_close(read_text(blocks, {.column = "Received"}).values(), Values(6, 7.0));
    check_refused(blocks, {"line 8", "--column"});
}

/// A 300 record of half hours that all have one value.
static std::string nem12_day(const std::string& date, const std::string& value, const std::string& rest) {
    std::string record = "300," + date;
    for (int i = 0; i < 48; ++i) record += ',' + value;
    return record + ',' + rest + '\n';
}

TEST_CASE("NEM12 has market time, gaps of quality N, one unit for each stream, and its latest updates", "[io]") {
    const std::string stream = "200,NMI0000001,E1,1,E1,N1,M1,kWh,30,\n";
    const auto load = read_text("Your meter data\n" + stream + nem12_day("20250106", "2", "A,,,20250108000000,") +
                                nem12_day("20250106", "9", "E52,,,20250107000000,") + "\n" +
                                nem12_day("20250107", "0", "N,,,,") + "200,NMI0000001,E1,1,E1,N1,M2,Wh,30,\n" +
                                nem12_day("20250108", "3000", "V,,,,") + "400,1,47,S14,,\n400,48,48,N,,\n");
    CHECK(load.axis().label(0) == "2025-01-06T00:00:00+10:00");
    check_close(load.values(), generate(144, [](std::size_t t) { return t < 48 ? 2 : t < 96 || t == 143 ? gap : 3; }));

    check_refused(stream + "300,20250106,1,2,3,A\n", {"line 2", "48 values"});
    check_refused(stream + nem12_day("20250106", "2", "V") + "400,1,49,A\n", {"line 3", "49"});
    check_refused("100,NEM13,200405011135,A,B\n250,NMI0000001,11,1,11\n", {"NEM13"});
}

TEST_CASE("NOAA's times are standard time, also in summer", "[io]") {
    const std::string station =
        "STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature\n725,2025-07-06T00:52:00,FM-15,68\n"
        "725,2025-07-06T00:58:00,FM-16,99\n725,2025-07-06T01:52:00,FM-15,77s\n";
    const auto weather =
        read_text(station, {.zone = lc::zone_named("EST5EDT,M3.2.0,M11.1.0"), .covariates_only = true});
    CHECK(weather.axis().label(0) == "2025-07-06T01:00:00-04:00");
    check_close(weather.covariate("temperature"), {20, 25});
}

TEST_CASE("JMA's header may have a row of directions, and a doubtful value is missing", "[io]") {
    const std::string station =
        ",東京,東京,東京,東京\n年月日時,風速(m/s),風速(m/s),気温(℃),気温(℃)\n,,風向,,\n,,,,品質情報\n"
        "2025年1月6日23時,2.5,北,3.5,8\n2025年1月6日24時,3,北,40,2\n";
    const auto weather = read_text(station, {.covariates_only = true});
    CHECK(weather.axis().label(1) == "2025-01-07T00:00:00");
    check_close(weather.covariate("temperature"), {3.5, gap});
    check_close(weather.covariate("wind speed"), {2.5, 3});
}

TEST_CASE("an abbreviation that contradicts its date is read right or refused", "[io]") {
    const auto at = [](const std::string& date, const std::string& zone) {
        return "time,load\n" + date + " 10:00 " + zone + ",1\n" + date + " 11:00 " + zone + ",2\n";
    };
    for (const char* zone : {"CST", "PST", "AST"}) check_refused(at("2025-07-06", zone), {zone, "--zone"});
    for (const char* zone : {"BST", "EDT", "CEST"}) check_refused(at("2025-01-06", zone), {zone, "--zone"});
    CHECK(read_text(at("2025-01-06", "CST")).axis().label(0) == "2025-01-06T10:00:00-06:00");
    CHECK(read_text(at("2025-07-06", "Etc/GMT+5")).axis().label(0) == "2025-07-06T10:00:00-05:00");
    lc::ReadSummary summary;
    CHECK(read_text(at("2025-07-06", "EST"), {}, &summary).axis().label(0) == "2025-07-06T10:00:00-05:00");
    check_mentions(summary.notes.at(0), {"standard time in summer"});

    const auto rows = [](const std::string& date, std::initializer_list<int> hours) {
        std::string table = "time,load\n";
        for (const int hour : hours) table += lc::detail::text(date, " 0", hour, ":00 PST,", table.size(), "\n");
        return read_text(table, {.zone = lc::zone_named("PST8PDT,M3.2.0,M11.1.0")});
    };
    CHECK(rows("2025-03-09", {0, 1, 3, 4}).axis().label(3) == "2025-03-09T04:00:00-07:00");  // The wall clock.
    CHECK(rows("2025-03-09", {0, 1, 3, 4}).size() == 4);
    CHECK(rows("2025-03-09", {0, 1, 2, 3}).size() == 4);  // Standard time all year.
    CHECK(rows("2025-11-02", {0, 1, 1, 2}).axis().label(0) == "2025-11-02T00:00:00-07:00");
}

TEST_CASE("a row in the skipped hour is placed or left out only if the file shows why it is there", "[io]") {
    const lc::ReadOptions options{.zone = berlin()};
    const auto day = [](const std::string& title, std::initializer_list<std::pair<int, int>> rows) {
        std::string table = title + ",load\n";
        for (const auto& [hour, load] : rows) table += lc::detail::text("2025-03-30 0", hour, ":00,", load, "\n");
        return table;
    };
    check_close(read_text(day("time", {{0, 50}, {1, 40}, {2, 30}, {3, 20}, {4, 70}}), options).values(),
                {50, 40, 20, 70});
    check_close(read_text(day("time", {{0, 50}, {1, 40}, {2, 30}, {3, 60}, {4, 70}}), options).values(),
                {50, 30, 60, 70});
    check_refused(day("time", {{0, 50}, {1, 47}, {2, 30}, {3, 60}, {4, 70}}), {"line 4", "skip"}, options);
    check_close(read_text(day("start", {{0, 50}, {1, 47}, {2, 30}, {4, 70}}), options).values(), {50, 47, 30, 70});
    check_refused(day("time", {{0, 50}, {1, 47}, {2, 30}, {4, 70}}), {"--stamps end", "--stamps start"}, options);
}

}  // namespace test
