#include <numeric>

#include "cli/program.hpp"

namespace test {

static Texts cells_of(const std::string& line, char separator) {
    std::istringstream in{line + separator};
    Texts cells;
    for (std::string cell; std::getline(in, cell, separator);) cells.push_back(cell);
    return cells;
}

TEST_CASE_METHOD(Program, "inspect says how a file was read, and --tidy prints it", "[cli]") {
    write("a.csv",
          "Export\nMeter;Hour ending;kWh;Price\n=cmd;26.10.2025 02:00;1,5;9\n=cmd;26.10.2025 "
          "03:00;2;9\n=cmd;26.10.2025 03:00;;9\n=cmd;26.10.2025 04:00;4;9\n");
    check_mentions(run("inspect a.csv --zone Europe/Berlin").out,
                   {"semicolon", "line 2", "the end of each interval", "kWh", "Meter, Price", "Europe/Berlin",
                    "1.5 to 4, mean 2.500, 1 missing", "gap: 1 interval"});
    CHECK(run("inspect a.csv --zone Europe/Berlin --tidy --series meter --input price").out ==
          "series,time,load,price\n'=cmd,2025-10-26T01:00:00+02:00,1.5,9\n'=cmd,2025-10-26T02:00:00+02:00,2,9\n"
          "'=cmd,2025-10-26T02:00:00+01:00,,9\n'=cmd,2025-10-26T03:00:00+01:00,4,9\n");
    for (const char* misuse : {"--zone Mars/Olympus", "--stamps middle", "--where Meter", "--holidays XX",
                               "--bridge-days", "--fill 2h", "--code-page 1"})
        CHECK(run(std::string{"inspect a.csv "} + misuse).code == 2);
}

TEST_CASE_METHOD(Program, "inspect does not count future intervals as missing load", "[cli]") {
    write("a.csv", "time,load,temperature\n2025-01-06,1,5\n2025-01-07,,5\n2025-01-08,3,5\n2025-01-09,,5\n");
    check_mentions(run("inspect a.csv").out, {"1 to 3, mean 2.000, 1 missing"});
    write("b.csv", "time,load,temperature\n2025-01-06,,5\n2025-01-07,,5\n");
    check_mentions(run("inspect b.csv").out, {"no readings"});
}

TEST_CASE_METHOD(Program, "an hour that comes twice under a fixed offset suggests a named zone", "[cli]") {
    write("local.csv", "time,load\n2025-10-26 01:00,1\n2025-10-26 02:00,2\n2025-10-26 02:00,3\n");
    check_mentions(run("inspect local.csv --zone +01:00").err, {"if the clocks went back", "a named time zone"});
    write("utc.csv", "time,load\n2025-10-26 01:00Z,1\n2025-10-26 02:00Z,2\n2025-10-26 02:00Z,3\n");
    CHECK(run("inspect utc.csv --zone +01:00").err.find("clocks") == std::string::npos);
}

TEST_CASE_METHOD(Program, "faults are listed, and cleaned only on request", "[cli]") {
    write("a.csv", tidy(altered(town(10), [](std::size_t t, double y) { return t == 100 ? 9000 : t >= 238 ? 0 : y; })));
    check_mentions(run("inspect a.csv").out,
                   {"spike: 1 interval", "2025-01-10T04:00:00", "dropout to zero: 2 intervals"});
    const Outcome cleaned = run("inspect a.csv --tidy --clean --fill 1");
    check_mentions(cleaned.err, {"spike 1, dropout 2", "filled 1"});
    CHECK(std::stod(cells_of(lines_of(cleaned.out).at(101), ',').at(1)) == Approx(town(10).values()[100]).margin(60));
    CHECK(lines_of(run("forecast a.csv --model naive").out).at(1).ends_with(",0"));
    CHECK(lines_of(run("forecast a.csv --model naive --clean").out)
              .at(1)
              .ends_with(',' + lc::csv_cell(town(10).values()[237])));
}

TEST_CASE_METHOD(Program, "a named zone, holidays and a weather file reach into the forecast", "[cli]") {
    std::string load = "time,load\n";
    std::string weather = "Date;Temp\n";
    for (int day = 1; day <= 30; ++day) {  // The load is twice the temperature, and 100 more on a holiday.
        weather += lc::detail::text(day, ".3.2025;", day, "\n");
        for (int hour = 0; hour < 24 && day < 30; ++hour)
            load += lc::detail::text("2025-3-", day, " ", hour, ":00,", 2 * day + (day == 5 ? 100 : 0), "\n");
    }
    write("load.csv", load);
    write("weather.csv", weather);
    write("days.txt", "2025-03-05\n2025-03-30\n");
    const Texts rows = lines_of(run("forecast load.csv --zone Europe/Berlin --weather weather.csv --holidays days.txt "
                                    "--holidays DE --model regression")
                                    .out);
    REQUIRE(rows.size() == 24);
    CHECK(cells_of(rows[3], ',')[0] == "2025-03-30T03:00:00+02:00");
    CHECK(std::stod(cells_of(rows[3], ',')[1]) == Approx(160));
}

TEST_CASE_METHOD(Program, "operators' exports read as their table of expected values says", "[.real_data]") {
    const auto listing = shared_file("exports/expected.tsv");
    const auto pune = shared_file("papers/pune_feeder_wide.csv");
    if (!listing || !pune) return;
    Texts cases = lines_of(contents_of(*listing));
    // This case takes the place of the header. It has 30 days of 6 hours, and its sum was computed with awk.
    cases[0] = "../papers/pune_feeder_wide.csv\t\t60\t702\t2008-04-01T00:00:00\t2008-04-30T05:00:00\t522\t188.904";
    for (const std::string& line : cases) {
        const Texts expected = cells_of(line, '\t');
        INFO(expected[0]);
        const Texts rows = lines_of(
            run("inspect --tidy '" + (listing->parent_path() / expected[0]).string() + "' " + expected[1]).out);
        REQUIRE(rows.size() == std::stoul(expected[3]) + 1);
        CHECK(rows[0] == "time,load");
        CHECK(cells_of(rows[1], ',')[0] == expected[4]);
        CHECK(cells_of(rows.back(), ',')[0] == expected[5]);
        CHECK(std::ranges::count_if(rows, [](const std::string& row) { return row.ends_with(','); }) ==
              std::stol(expected[6]));
        const auto add = [](double sum, const std::string& row) {
            return row.ends_with(',') ? sum : sum + std::stod(cells_of(row, ',')[1]);
        };
        CHECK(std::accumulate(rows.begin() + 1, rows.end(), 0.0, add) ==
              Approx(std::stod(expected[7])).epsilon(0).margin(6e-4));
    }
}

TEST_CASE_METHOD(Program, "inspect finds the zeros and the spike of a campus, and the doubled hours of New England",
                 "[.real_data]") {
    const auto campus = shared_file("data/polito_campus.csv");
    const auto isone = shared_file("data/isone.csv");
    if (!campus || !isone) return;
    check_mentions(run("inspect '" + campus->string() + "'").out,
                   {"dropout to zero: 982 intervals", "2014-10-22T14:15:00"});
    check_mentions(run("inspect '" + isone->string() + "'").out, {"doubled hour: 12 intervals"});
}

TEST_CASE_METHOD(Program, "two calendars give the union of their holidays", "[cli]") {
    std::string table = "time,load\n";
    for (int day = 0; day < 400; ++day) table += lc::to_string(lc::Date{2022y / 1 / 1} + days{day}) + ",1\n";
    write("a.csv", table);
    const auto flags = [&](const std::string& options) { return lines_of(run("inspect a.csv --tidy " + options).out); };
    const Texts us = flags("--holidays US");
    const Texts gb = flags("--holidays GB");
    const Texts both = flags("--holidays US --holidays GB");
    REQUIRE(both.size() == 401);
    for (std::size_t row = 1; row < both.size(); ++row) CHECK(both[row] == std::max(us[row], gb[row]));
}

TEST_CASE_METHOD(Program, "long names and names like formulas are saved, and read back as they were", "[cli]") {
    std::string table = "series,time,load\n";
    for (const std::string& name : {std::string(300, 'x') + '1', std::string(300, 'x') + '2', std::string{"=cmd"}})
        table += lc::detail::text(name, ",2025-01-06,1\n", name, ",2025-01-07,", table.size(), "\n");
    write("a.csv", table);
    const Outcome fitted = run("forecast a.csv --model naive --save models/");
    REQUIRE(fitted.code == 0);
    write("tidy.csv", run("inspect a.csv --tidy").out);
    CHECK(run("forecast tidy.csv --resume models/").out == fitted.out);
}

TEST_CASE_METHOD(Program, "a model of a register is not resumed on its raw values", "[cli]") {
    write("a.csv", "time,kWh\n2025-01-06,100\n2025-01-07,103\n2025-01-08,107\n");
    REQUIRE(run("fit a.csv --values register --model naive --save m").code == 0);
    check_mentions(run("forecast a.csv --resume m").err, {"error", "--values register"});
    CHECK(run("forecast a.csv --resume m --values register --horizon 1").out == "time,forecast\n2025-01-08,4\n");
}

}  // namespace test
