// Numbers, dates, headers and limits, each on a small file.

#include <loadcast/io/detail/layout/number_cells.hpp>
#include <loadcast/io/read_holidays.hpp>

#include "io/reading.hpp"

namespace test {

/// A file with these load cells on consecutive days.
static std::string with_loads(const Texts& cells, char separator = ';') {
    std::string text = lc::detail::text("time", std::string(1, separator), "load\n");
    for (std::size_t i = 0; i < cells.size(); ++i)
        text += lc::to_string(lc::Date{2025y / 1 / 6} + days{i}) + separator + cells[i] + '\n';
    return text;
}

/// The first timestamp, as read, of a file with these time cells.
static std::string first_of(const Texts& times, const lc::ReadOptions& options = {}) {
    return read_text("time;load\n" + lc::detail::join(times, ";1\n") + ";1\n", options).axis().label(0);
}

TEST_CASE("numbers are read by the marks of the whole column", "[io]") {
    check_close(read_text(with_loads({"1.234", "1.234.567", "12,5", "1 234,5", "−3", "4,5-", "(2)", "1,5E3"})).values(),
                {1234, 1234567, 12.5, 1234.5, -3, -4.5, -2, 1500});
    check_close(read_text(with_loads({"1,234", "0.5", "1'234.5", "12,34,567", "1\u00A0000", "=\"007\""})).values(),
                {1234, 0.5, 1234.5, 1234567, 1000, 7});
    Texts late(3000, "1.234");
    late.emplace_back("0,5");
    CHECK(read_text(with_loads(late)).values()[0] == 1234);
    CHECK(read_text(with_loads({"1.234", "2.345"}, ',')).values()[0] == 1.234);
    check_refused(with_loads({"1.234", "2.345"}), {"line 2: ", "'1.234'", "--decimal"});
    CHECK(read_text(with_loads({"1.234", "2.345"}), {.decimal = ','}).values()[0] == 1234);
    check_refused(with_loads({"1.5", "2,5"}), {"line 3", "'2,5' in column 2 ('load')", "--decimal comma"});
    check_refused(with_loads({"1", "1,23,4"}), {"line 3", "not a number"});
    check_refused(with_loads({"1,5", "2,5"}, ','), {"line 2", "needs quotes"});
}

TEST_CASE("the quick way to read a short number gives the bits that the standard library gives", "[io]") {
    using lc::detail::parse_number;
    using lc::detail::short_decimal;
    std::size_t different = 0;
    for (std::uint64_t digits = 1, i = 0; i < 20'000; ++i) {
        digits = digits * 6364136223846793005U + 1;
        std::string cell = std::to_string(digits).substr(0, 1 + i % 19);
        cell.insert(i / 19 % (cell.size() + 1), ".").insert(0, i % 2, '-');
        const auto wide = short_decimal<double>(cell, '.');
        const auto narrow = short_decimal<float>(cell, '.');
        different += !std::isnan(wide) && wide != parse_number<double>(cell) ? 1U : 0U;
        different += !std::isnan(narrow) && narrow != parse_number<float>(cell) ? 1U : 0U;
    }
    CHECK(different == 0);
    for (const char* other : {"", "-", ".", "-.", "1.2.3", "1,5", "1e3", "--1", "1-"})
        CHECK(std::isnan(short_decimal<double>(other, '.')));
}

TEST_CASE("missing values have many spellings, and a sentinel is noted", "[io]") {
    lc::ReadSummary summary;
    check_close(read_text(with_loads({"1", "N/A", "#NV", "-", "?", "nan", "NULL", "n/e", "-9999", "bad", "2"}),
                          {.missing = {"bad"}}, &summary)
                    .values(),
                {1, gap, gap, gap, gap, gap, gap, gap, gap, gap, 2});
    check_mentions(summary.notes.at(0), {"-9999"});
    check_close(read_text(with_loads({"-950", "-999"})).values(), {-950, -999});
    check_refused(with_loads({"1", "2", "bad"}), {"line 4: ", "--missing 'bad'"});
}

TEST_CASE("day against month is decided by the whole column, or not at all", "[io]") {
    CHECK(first_of({"01/02/2025 22:00", "01/02/2025 23:00", "02/02/2025 00:00"}) == "2025-02-01T22:00:00");
    CHECK(first_of({"01/02/2025 22:00", "01/02/2025 23:00", "01/03/2025 00:00"}) == "2025-01-02T22:00:00");
    CHECK(first_of({"25/01/06", "25/01/07", "25/01/08"}) == "2025-01-06");
    CHECK(first_of({"31/12/99", "01/01/00"}) == "1999-12-31");
    CHECK(first_of({"03.11.2019 00:00", "03.11.2019 01:00"}) == "2019-11-03T00:00:00");
    CHECK(first_of({"1. März 2025", "2. März 2025"}) == "2025-03-01");
    CHECK(first_of({"1 févr. 2025 0h30", "1 févr. 2025 1h00"}) == "2025-02-01T00:30:00");
    CHECK(first_of({"Jan 1st, 2025 12 am", "Jan 1st, 2025 1 a.m."}) == "2025-01-01T00:00:00");
    const Texts one_day{"11/03/2019 05:00 EST", "11/03/2019 06:00 EST"};
    CHECK(first_of(one_day, {.zone = lc::zone_named("America/New_York")}) == "2019-11-03T05:00:00-05:00");
    CHECK(first_of(one_day, {.dates = lc::DateOrder::day_first}) == "2019-03-11T05:00:00-05:00");
    for (const Texts& times :
         {one_day, Texts{"01/01/2025", "02/01/2025", "03/01/2025"}, Texts{"13/01/2025", "01/14/2025"}})
        check_error(lc::ErrorCode::bad_data, {"--dates"}, [&] { return first_of(times); });
}

TEST_CASE("a zone's abbreviation counts only where it is unambiguous", "[io]") {
    CHECK(first_of({"2025-01-06 00:00 CST", "2025-01-06 01:00 CST"}, {.zone = lc::zone_named("Asia/Shanghai")}) ==
          "2025-01-06T00:00:00+08:00");
    CHECK(first_of({"2025-07-06 00:00 EST", "2025-07-06 01:00 EST"}, {.zone = lc::zone_named("America/New_York")}) ==
          "2025-07-06T01:00:00-04:00");
    CHECK(first_of({"2025-01-06 00:00 GMT+0530", "2025-01-06T01:00+05:30[Asia/Kolkata]"}) ==
          "2025-01-06T00:00:00+05:30");
    check_refused("time,load\n2025-01-06 00:00 IST,1\n2025-01-06 01:00 IST,1\n",
                  {"line 2", "'2025-01-06 00:00 IST' in column 1", "--zone"});
}

TEST_CASE("the hours of a clock change are placed, or refused with the option that places them", "[io][field]") {
    const lc::ReadOptions in_berlin{.zone = lc::zone_named("Europe/Berlin")};
    const std::string autumn = "time,load\n2025-10-26 02:30,1\n2025-10-26 02:30,2\n";
    const auto twice = read_text(autumn, in_berlin);
    CHECK(twice.axis().time(0) == std::chrono::sys_days{2025y / 10 / 26} + 30min);
    CHECK(twice.axis().time(1) == std::chrono::sys_days{2025y / 10 / 26} + 90min);
    check_refused(autumn + "2025-10-26 03:30,3\n", {"lines 2 and 3", "--zone"});

    const std::string ends =
        "time,load\n2025-10-26 02:00,1\n2025-10-26 03:00,2\n2025-10-26 03:00,3\n2025-10-26 04:00,4\n";
    check_refused(ends, {"lines 3 and 4", "--stamps end"}, in_berlin);
    check_close(read_text(ends, {.zone = in_berlin.zone, .stamps = lc::Stamps::end}).values(), {1, 2, 3, 4});

    const auto spring = [](const std::string& load) {
        return "time,load\n2025-03-30 01:00,1\n2025-03-30 02:00," + load + "\n2025-03-30 03:00,3\n";
    };
    for (const char* blank : {"", "0"}) check_close(read_text(spring(blank), in_berlin).values(), {1, 3});
    check_refused(spring("5"), {"(line 3)", "Europe/Berlin skip"}, in_berlin);

    std::string hours = "date,hour ending,load\n";
    for (int hour = 1; hour <= 25; ++hour) hours += lc::detail::text("2025-11-02,", hour, ",", hour, "\n");
    const auto chicago = read_text(hours, {.zone = lc::zone_named("America/Chicago")});
    check_close(chicago.values(), counting(25, 1));
    CHECK(chicago.axis().time(0) == std::chrono::sys_days{2025y / 11 / 2} + 5h);
    check_refused(hours, {"line 26", "--zone"});

    // São Paulo's 4 November 2018 began at 01:00.
    CHECK(read_text("time,load\n2018-11-03,1\n2018-11-04,2\n2018-11-05,3\n",
                    {.zone = lc::zone_named("America/Sao_Paulo")})
              .axis()
              .label(1) == "2018-11-04");
}

TEST_CASE("hours count from 0 or from 1, and the hour of a daily peak is not part of the timestamp", "[io]") {
    const auto start = [](const std::string& text, const lc::ReadOptions& options = {}) {
        return read_text(text, options).axis().label(0);
    };
    CHECK(start("date,hour,load\n2025-01-06,0,5\n2025-01-06,1,6\n") == "2025-01-06T00:00:00");
    CHECK(start("date,hour,load\n2025-01-06,HE02,5\n2025-01-06,HE03,6\n") == "2025-01-06T01:00:00");
    CHECK(start("date,hour,load\n2025-01-06,2,5\n2025-01-06,3,6\n", {.stamps = lc::Stamps::start}) ==
          "2025-01-06T02:00:00");
    CHECK(start("date,hour,interval,load\n2025-01-06,1,3,5\n2025-01-06,1,4,6\n") == "2025-01-06T00:30:00");
    CHECK(start("d,x,load\n2025-01-06,24,5\n2025-01-07,1,6\n", {.time = "d+x"}) == "2025-01-06T23:00:00");
    check_close(
        read_text("DAY,DATE,1HR,2HR,3HR\nTUESDAY,1-Apr-08,1,2,3\nWEDNESDAY,2-Apr-08,4,5,6\n").window(2, 26).values(),
        generate(24, [](std::size_t t) { return t == 0   ? 3
                                                : t < 22 ? gap
                                                         : static_cast<double>(t) - 18; }));
    std::string peaks = "date,time,load\n";
    for (int day = 10; day < 20; ++day) peaks += lc::detail::text("2025-01-", day, ",", day, ":00,5\n");
    CHECK(read_text(peaks).size() == 10);
    check_refused("date,period,load\n2025-01-06,1,5\n2025-01-06,2,6\n",
                  {"column 2 ('period')", "run up to 2,", "a whole day has"});
}

TEST_CASE("the load is picked only when one column is plausible, and nothing else becomes an input", "[io]") {
    const auto read = [](const std::string& titles) {
        std::string row;
        for (auto count = std::ranges::count(titles, ',') + 1; count > 0; --count) row += ",5";
        lc::ReadSummary summary;
        read_text("time," + titles + "\n2025-01-06" + row + "\n2025-01-07" + row, {}, &summary);
        return summary.load + ": " + lc::detail::join(summary.inputs);
    };
    CHECK(read("Day-ahead Load Forecast,Actual,Price (EUR),meter_id") == "Actual: ");
    CHECK(read("Demand (MW),Coal,Wind,Wind speed,Temperature forecast") == "Demand (MW): wind speed");
    CHECK(read("Température (°C),Puissance,Wind capacity") == "Puissance: temperature (°c)");
    check_error(lc::ErrorCode::bad_data, {"--column", "'ND', 'North demand'"},
                [&] { return read("ND,North demand,Price"); });
    check_error(lc::ErrorCode::bad_data, {"--column", "'Forecast'"}, [&] { return read("Forecast"); });
    check_close(read_text("2025-01-06,1\n2025-01-07,2\n").values(), {1, 2});
    check_close(read_text("2025-01-06,1,3\n2025-01-07,2,4\n", {"3"}).values(), {3, 4});
    check_close(read_text(",date,kW\n0,2025-01-06,7\n1,2025-01-07,8\n").values(), {7, 8});
    check_close(read_text("time,load,holiday\n2025-01-06,1,Epiphany\n2025-01-07,1,No Holiday\n2025-01-08,1,FALSE\n")
                    .covariate("holiday"),
                {1, 0, 0});
}

TEST_CASE("columns that only look like part of the time are not taken for it", "[io]") {
    const lc::ReadOptions new_york{.column = "load", .zone = lc::zone_named("America/New_York")};
    const auto start = [&](const std::string& titles, const std::string& first, const std::string& second) {
        return read_text(titles + ",load\n" + first + ",1\n" + second + ",2\n", new_york).axis().label(0);
    };
    const std::string midnight = "2024-01-15T00:00:00-05:00";
    CHECK(start("utc,utc_offset", "2024-01-15 05:00,-5", "2024-01-15 06:00,-5") == midnight);
    CHECK(start("time,Solar offset,Read type", "2024-01-15 00:00,0,PST", "2024-01-15 01:00,0,PST") == midnight);
    CHECK(start("date,loaded_at", "2024-01-15,2024-01-16 03:00", "2024-01-16,2024-01-17 03:00") == "2024-01-15");
    CHECK(start("_start,_time", "2024-01-01 09:00,2024-01-15 00:00", "2024-01-01 09:00,2024-01-15 01:00") == midnight);
    CHECK(start("Date,Duration,Start", "2024-01-15,1:00,00:00", "2024-01-15,1:00,01:00") == midnight);
    CHECK(start("Date,End Hour,Start Hour", "2024-01-15,1,0", "2024-01-15,2,1") == midnight);
    CHECK(start("Hour Ending,Timestamp", "1,2024-01-15 01:00", "2,2024-01-15 02:00") == midnight);
    CHECK(start("Interval,GMTIntervalEnd", "2024-01-15 01:00,2024-01-15 06:00", "2024-01-15 02:00,2024-01-15 07:00") ==
          midnight);
    CHECK(start("endtime", "2024-01-15 00:59", "2024-01-15 01:59") == midnight);
    CHECK(start("Date,Time,Half", "2024-01-15,12:00,AM", "2024-01-15,1:00,AM") == midnight);
    for (const auto& [first, second] : {std::pair{"00 - 01", "01 - 02"},
                                        {"12 AM - 1 AM", "1 AM - 2 AM"},
                                        {"12:00-1:00 AM", "1:00-2:00 AM"},
                                        {"1899-12-30 00:00", "1899-12-30 01:00"},
                                        {"0 days 00:00:00", "0 days 01:00:00"}})
        CHECK(start("Date,Hours", std::string{"2024-01-15,"} + first, std::string{","} + second) == midnight);
    check_refused("date,hour,load\n2024-01-15,H1Q1,1\n2024-01-15,H1Q2,2\n2024-01-16,H1Q1,1\n2024-01-16,H1Q2,2\n",
                  {"--time DATE+HOUR"});
}

TEST_CASE("hour 25 may stand in the place of the repeated hour, and hour 2 may be the absent one", "[io]") {
    const auto loads = [](const std::string& date, const Values& hours) {
        std::string text = "date,hr,load\n";
        for (std::size_t i = 0; i < hours.size(); ++i) text += lc::detail::text(date, ",", hours[i], ",", i + 1, "\n");
        return values_in(read_text(text, {.zone = lc::zone_named("America/Denver")}).values());
    };
    CHECK(loads("2024-11-03", generate(25, [](std::size_t i) {
                    return i < 2 ? i + 1 : i == 2 ? 25 : i;
                })) == counting(25, 1));
    CHECK(loads("2024-03-10", generate(23, [](std::size_t i) { return i == 0 ? 1 : i + 2; })) == counting(23, 1));
}

TEST_CASE("of several runs of hours in a row, the load is the one that is plausible or chosen", "[io]") {
    const auto first = [](const Texts& runs, const lc::ReadOptions& options = {}) {
        std::string header = "date";
        std::string row = "\n2024-01-15";
        for (std::size_t i = 0; i < 24 * runs.size(); ++i) {
            header += lc::detail::text(",", runs[i / 24], i % 24 + 1);
            row += lc::detail::text(",", i / 24);
        }
        return read_text(header + row, options).values()[0];
    };
    CHECK(first({"Forecast", "Price", "Actual"}) == 2);
    CHECK(first({"North", "South"}, {"south"}) == 1);
    check_error(lc::ErrorCode::bad_data, {"'North1', 'South1'", "--column"}, [&] { return first({"North", "South"}); });
    CHECK(read_text("date,22:00,23:00,00:00,01:00\n2024-01-15,1,2,3,4\n").size() == 4);
}

TEST_CASE("a message names the column, and shows the cell", "[io]") {
    check_refused("2025-01-06,1\n2025-01-07,2\n2025-01-08,x\n", {"line 3: load is 'x' in column 2, which"});
    check_refused("time,load,Temp\n2025-01-06,1,2\n2025-01-07,2,x\n", {"line 3: temp is 'x' in column 3 ('Temp')"});
    check_refused("Year,Month,Day,load\n2025,2,27,1\n2025,2,28,1\n2025,2,30,1\n",
                  {"line 4: ", "'2025-2-30' in the columns 'Year', 'Month', 'Day'"});
    check_refused("date,time,load\n2025-01-06,00:00,1\n2025-01-06,01:00,1\n2025-01-06,soon,1\n",
                  {"line 4: ", "'soon' in column 2 ('time')"});
    check_refused("time,load\n2025-01-06,1\n,2\n2025-01-08,3\n", {"line 3: column 1 ('time') has no timestamp"});
    check_refused("time,load\n2025-01-01,1\n2025-02-01,1\n2025-03-01,1\n2025-04-01,1\n",
                  {"comes 28d after", "monthly data"});
}

TEST_CASE("a unit after a number must not change", "[io]") {
    check_close(read_text(with_loads({"1,5 kW", "900kW"})).values(), {1.5, 900});
    check_refused(with_loads({"900 kW", "1,1 MW"}), {"line 3", "'1,1 MW' in column 2", "from kW to MW"});
}

TEST_CASE("a header in a code page is found by its name", "[io]") {
    lc::ReadSummary summary;
    check_close(read_text("Zeit;Gr\xF6\xDF"
                          "e;x\n2025-01-06;1;0\n2025-01-07;2;0\n",
                          {"Größe"}, &summary)
                    .values(),
                {1, 2});
    CHECK(summary.encoding == "Windows-1252");
    check_close(
        read_text("t;\xCC\xC2\xF2;x\n2025-01-06;1;0\n2025-01-07;2;0\n", {.column = "МВт", .code_page = 1251}).values(),
        {1, 2});
}

TEST_CASE("series are told apart by whatever explains repeated times", "[io]") {
    std::string text = "time,id,Region,Kind,Tariff,load\n";
    for (const char* region : {"North", "South"}) {
        for (int day = 10; day < 14; ++day) {
            for (const char* kind : {"Offtake", "Injection"})
                text += lc::detail::text("2025-01-", day, ",", text.size(), ",", region, ",", kind, ",",
                                         day % 2 == 0 ? "day" : "night", ",", text.size(), "\n");
        }
    }
    const auto names = [&](const lc::ReadOptions& options) {
        std::istringstream in{text};
        Texts all;
        for (const auto& [name, series] : lc::read_all_series(in, options))
            all.push_back(lc::detail::text(name, " ", series.size()));
        return all;
    };
    CHECK(names({}) == Texts{"North / Offtake 4", "North / Injection 4", "South / Offtake 4", "South / Injection 4"});
    CHECK(names({.where = {{"kind", "off*"}}}) == Texts{"North 4", "South 4"});
    CHECK(names({.where = {{"kind", "*t?ke"}, {"region", "South"}, {"region", "West"}}}) == Texts{" 4"});
    check_refused(text, {"no row matches", "'North', 'South'"}, {.where = {{"region", "East"}}});
    check_refused(text, {"differs", "--series"}, {.series = {"Region"}});
}

TEST_CASE("a row without a time is a footer only at the end", "[io]") {
    lc::ReadSummary summary;
    CHECK(read_text(with_loads({"1", "2"}) + ";3\n", {}, &summary).size() == 2);
    check_mentions(summary.notes.at(0), {"footer", "line 4"});
    check_refused(with_loads({"1", "2"}) + "soon;3\n2025-01-09;4\n", {"line 4", "'soon' in column 1 ('time')"});
    check_refused(with_loads({"1", "2"}) + "2025-01-0x;3\n", {"line 4"});
}

TEST_CASE("workbooks, archives and files beyond the limits are refused at once", "[io]") {
    using namespace std::string_literals;
    check_refused("PK\3\4....[Content_Types].xml", {"workbook", "CSV"});
    check_refused("\xD0\xCF\x11\xE0\xA1", {"workbook"});
    check_refused("PK\3\4....load.csv", {"archive", "unpack"});
    check_refused("\x1F\x8B\x08\0"s, {"compressed"});
    check_refused("<!DOCTYPE html><html>", {"web page"});
    check_refused("time,load\n\0\1\2"s, {"binary"});
    check_refused("time,load\n" + std::string(1'100'000, 'x'), {"line 2", "longer than 1000000"});
    check_refused("time" + std::string(30'000, ','), {"20000 cells"});
    check_refused(with_loads({"1", "2", "3"}) + "2052-01-09;4\n", {"(line 5)", "mistyped"});
    std::string sparse = "time,load\n";
    for (const int year : {2000, 2030}) {
        for (int second = 10; second < 20; ++second) sparse += lc::detail::text(year, "-01-06T00:00:", second, ",1\n");
    }
    check_refused(sparse, {"20000000 steps", "(line 12)"});
}

TEST_CASE("a list of holidays may have a header, names and comments", "[io]") {
    const auto dates = [](const std::string& text) {
        std::istringstream in{text};
        return lc::read_holidays(in).added;
    };
    const std::vector expected{lc::Date{2025y / 1 / 6}, lc::Date{2025y / 12 / 25}};
    for (const char* text :
         {"2025-01-06\n2025-12-25", "# Ours\r\n2025-01-06 Epiphany\r\n2025-12-25 # Christmas\r\n",
          "Name;Datum\nDrei Könige;06/01/2025\nWeihnachten;25/12/2025\n", "January 6, 2025\nDecember 25, 2025\n",
          "date,flag\n2025-01-06,1\n2025-01-07,0\n2025-12-25,1\n"})
        CHECK(dates(text) == expected);
    CHECK(dates("2025-12-24,2025-12-26,Christmas").size() == 3);
    check_error(lc::ErrorCode::bad_data, {"line 2"}, [&] { return dates("2025-01-06\n2025-13-01\n"); });
    check_error(lc::ErrorCode::bad_data, {"--dates"}, [&] { return dates("06/01/2025\n01/05/2025\n"); });
}

}  // namespace test
