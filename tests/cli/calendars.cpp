#include "cli/program.hpp"

namespace test {

/// Daily load from Monday 6 January 2025: 60 on Fridays, 80 on Saturdays and otherwise 100.
static std::string gulf_load(std::size_t length) {
    return tidy(lc::Series{repeated({100, 100, 100, 100, 60, 80, 100}, length), {2025y / 1 / 6, days{1}}});
}

TEST_CASE_METHOD(Program, "--weekend reaches the model, its file and the scores", "[cli][field]") {
    write("a.csv", gulf_load(56));
    write("days.txt", "2025-03-04\n2025-03-07,-1\n");
    const auto forecast = [&](const std::string& options) {
        Values values;
        for (const std::string& line : lines_of(run("forecast a.csv --holidays days.txt " + options).out)) {
            if (line.starts_with("2025")) values.push_back(std::stod(line.substr(11)));
        }
        return values;
    };
    const Values week{100, 60, 100, 100, 100, 80, 100};
    check_close(forecast("--model decomposition --weekend Friday,sat --save m.model"), week, 1e-6);
    check_close(forecast("--resume m.model"), week, 1e-6);
    const Outcome other = run("forecast a.csv --resume m.model --weekend sun");
    CHECK(other.code == 2);
    check_mentions(other.err, {"--weekend is sun", "fri,sat"});
    check_mentions(run("inspect a.csv --holidays SA").out, {"fri,sat"});
    CHECK(run("inspect a.csv --holidays SA --weekend sat,sun").out.find("weekend") == std::string::npos);
    for (const char* wrong : {"fri,", "fr", "fri+sat", "mon,tue,wed,thu,fri,sat,sun"})
        CHECK(run(std::string{"inspect a.csv --weekend "} + wrong).code == 2);
}

TEST_CASE_METHOD(Program, "--weekend does not move the observed days of a calendar", "[cli]") {
    write("a.csv", "time,load\n2027-07-02,1\n2027-07-03,1\n2027-07-04,1\n2027-07-05,1\n");
    CHECK(lines_of(run("inspect a.csv --tidy --holidays US --weekend fri,sat").out).back() == "2027-07-05,1,1");
}

TEST_CASE_METHOD(Program, "--special adds a flag for past and coming days", "[cli]") {
    const auto load = [](std::size_t day) { return day >= 9 && day <= 11 ? 30 : 100; };
    write("a.csv", tidy(lc::Series{generate(28, load), {2025y / 1 / 6, days{1}}}));
    write("shut.txt", "2025-01-15,2025-01-17\n2025-02-04\n");
    write("new.txt", "2025-02-04\n");
    const Texts rows =
        lines_of(run("forecast a.csv --model regression --horizon 2 --special shut=shut.txt --save m.model").out);
    REQUIRE(rows.size() == 3);
    check_close(Values{std::stod(rows[1].substr(11)), std::stod(rows[2].substr(11))}, {100, 30}, 1e-6);
    write("b.csv", "time,load\n2025-02-03,100\n");
    const Outcome forgotten = run("forecast b.csv --resume m.model");
    CHECK(forgotten.code == 1);
    check_mentions(forgotten.err, {"'shut'", "--special"});
    check_mentions(run("forecast a.csv --model meter --special shut=new.txt").err, {"'shut'", "cannot be learnt"});
    for (const char* wrong : {"shut.txt", "holiday=shut.txt", "temperature=shut.txt", "a=XX"})
        CHECK(run(std::string{"inspect a.csv --special "} + wrong).code == 2);
}

TEST_CASE_METHOD(Program, "dates beyond a calendar get a note, and so does a misplaced -1", "[cli]") {
    write("a.csv", tidy(lc::Series{Values(14, 1.0), {2050y / 12 / 15, days{1}}}));
    check_mentions(run("forecast a.csv --model naive --holidays CN").err, {"from 2000 to 2050"});
    CHECK(run("inspect a.csv --holidays CN").err.find("2050") == std::string::npos);
    CHECK(run("forecast a.csv --model naive --holidays DE").err.find("2050") == std::string::npos);
    write("b.csv", "time,load,holiday\n2025-01-06,1,-1\n2025-01-07,1,1\n");
    check_mentions(run("inspect b.csv").err, {"negative on 2025-01-06"});
}

TEST_CASE_METHOD(Program, "loadcast calendars lists countries and their subdivisions", "[cli]") {
    check_mentions(run("calendars").out, {"Saudi Arabia", "fri,sat", "2001 to 2035"});
    CHECK(lines_of(run("calendars uk").out).size() == 6);
    check_mentions(run("calendars de").out, {"DE-BY", "Bayern"});
    check_mentions(run("calendars Germany").err, {"DE (Germany)"});
}

}  // namespace test
