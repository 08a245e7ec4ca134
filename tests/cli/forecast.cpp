#include "cli/program.hpp"

namespace test {

TEST_CASE_METHOD(Program, "the shipped sample gives the next day's 48 half hours", "[cli]") {
    const auto [code, out, err] =
        run("forecast '" + project_file("examples/data/england_wales_2000.csv").string() + "'");
    REQUIRE(code == 0);
    const Texts rows = lines_of(out);
    REQUIRE(rows.size() == 49);
    CHECK(rows[0] == "time,forecast");
    CHECK(rows[1].starts_with("2000-08-28T00:00:00+01:00,2"));
    CHECK(rows[48].starts_with("2000-08-28T23:30:00+01:00,2"));
    CHECK(err.find('\r') == std::string::npos);
}

TEST_CASE_METHOD(Program, "daily data gets seven dated rows, from a file or standard input", "[cli]") {
    write("a.csv", "time,load\n2025-01-06,1\n2025-01-07,2\n2025-01-08,4\n");
    const Texts rows = lines_of(run("forecast --model 'ma(2)' - <a.csv").out);
    REQUIRE(rows.size() == 8);
    CHECK(rows[7] == "2025-01-15,3");
    const Texts logged = lines_of(run("forecast a.csv --model 'ma(3)' --log --horizon 1").out);
    CHECK(std::stod(logged.at(1).substr(11)) == Approx(2));
    CHECK(run("forecast a.csv --model naive --horizon 1 --quantiles 0.5").out ==
          "time,forecast,q0.5\n2025-01-09,4,4\n");
}

TEST_CASE_METHOD(Program, "future weather comes from later rows or another file, and its absence is noted", "[cli]") {
    const auto series = town(30);
    const std::size_t known = series.size() - 24;
    write("rows.csv", tidy(altered(series, [&](std::size_t t, double y) { return t < known ? y : gap; })));
    write("past.csv", tidy(series.first(known)));
    write("future.csv", tidy(series.last(24)));

    const Outcome from_rows = run("forecast rows.csv --model ridge");
    CHECK(lines_of(from_rows.out).size() == 25);
    CHECK(run("forecast past.csv --future future.csv --model ridge").out == from_rows.out);

    const Outcome without = run("forecast past.csv --model ridge");
    CHECK(without.code == 0);
    CHECK(without.out != from_rows.out);
    check_mentions(without.err, {"no future weather", "temperature"});

    const Outcome too_far = run("forecast rows.csv --model ridge --horizon 2d");
    CHECK(too_far.code == 1);
    CHECK(too_far.out.empty());
    check_mentions(too_far.err, {"temperature at 2025-02-05T00:00:00"});
    const Outcome goes_on = run("forecast rows.csv --horizon 2d");
    CHECK(lines_of(goes_on.out).size() == 49);
    check_mentions(goes_on.err, {"temperature at 2025-02-05T00:00:00", "normal weather"});
}

TEST_CASE_METHOD(Program, "weather that cannot be used as it is given is explained", "[cli]") {
    write("load.csv", "time,load\n2025-01-06 00:00,1\n2025-01-06 01:00,2\n2025-01-06 02:00,4\n");
    write("past.csv", "time,Temp [C]\n2025-01-06 00:00,5\n2025-01-06 01:00,6\n2025-01-06 02:00,7\n");
    write("next.csv", "time,temperature\n2025-01-06 03:00,8\n2025-01-06 04:00,9\n");
    write("utc.csv", "time,Temp [C]\n2025-01-06 02:00Z,8\n2025-01-06 03:00Z,9\n");
    write("coded.csv", "time,TT_TU\n2025-01-06 00:00,5\n2025-01-06 01:00,6\n");
    const auto errors = [&](const std::string& options) {
        return run("forecast load.csv --model naive --horizon 1 " + options).err;
    };
    check_mentions(errors("--future next.csv"), {"--future has 'temperature', which is not used", "columns: none"});
    check_mentions(errors("--weather past.csv --future next.csv"), {"'temperature'", "columns: 'temp [c]'"});
    check_mentions(run("backtest load.csv --model naive --from 2025-01-06T02:00 --to 2025-01-06T02:00 --horizon 1 "
                       "--future past.csv")
                       .err,
                   {"--future has 'temp [c]', which is not used"});
    check_mentions(errors("--weather next.csv"), {"next.csv: the weather runs from", "past weather is needed too"});
    check_mentions(errors("--weather coded.csv"), {"coded.csv: ", "rename it, for example to 'temperature'"});

    const std::string in_utc = "--weather past.csv --weather-zone UTC ";
    check_mentions(errors(in_utc + "--zone +01:00 --future next.csv"), {"next.csv: --weather-zone does not apply"});
    CHECK(errors(in_utc + "--zone +01:00 --future utc.csv").empty());
    CHECK(errors(in_utc + "--zone UTC --future next.csv").find("--weather-zone") == std::string::npos);
}

TEST_CASE_METHOD(Program, "a resume names the columns that the model lacks or does not use", "[cli]") {
    const auto series = town(30).without("holiday");
    write("old.csv", tidy(series.first(600)));
    write("all.csv", tidy(series));
    write("bare.csv", tidy(series.first(624).without("temperature")));
    write("renamed.csv", "time,Temp\n2025-01-31 00:00,5\n2025-01-31 01:00,6\n");
    REQUIRE(run("fit old.csv --model naive --save without").code == 0);
    for (const char* option : {"--weather", "--future"}) {
        const Outcome outcome = run(std::string{"forecast bare.csv --resume without "} + option + " all.csv");
        CHECK(outcome.code == 0);
        check_mentions(outcome.err, {"the saved model does not use 'temperature'", "a new fit"});
    }
    REQUIRE(run("fit old.csv --model ridge --save with").code == 0);
    CHECK(run("forecast bare.csv --resume with --weather all.csv").err.find("does not use") == std::string::npos);
    const Outcome renamed = run("forecast bare.csv --resume with --weather renamed.csv");
    CHECK(renamed.code == 1);
    check_mentions(renamed.err, {"needs 'temperature'", "found: 'temp'"});
}

TEST_CASE_METHOD(Program, "a resume counts the intervals before a late file, and suggests --stamps for one", "[cli]") {
    write("old.csv", "time,load\n2025-01-06 00:00,1\n2025-01-06 01:00,2\n");
    write("step.csv", "time,load\n2025-01-06 03:00,3\n");
    write("days.csv", "time,load\n2025-01-09 02:00,3\n");
    REQUIRE(run("fit old.csv --model naive --save m").code == 0);
    check_mentions(run("forecast step.csv --resume m").err, {"1 interval missing", "--stamps end"});
    const std::string late = run("forecast days.csv --resume m").err;
    check_mentions(late, {"starts at 2025-01-09T02:00:00", "72 intervals missing"});
    CHECK(late.find("--stamps") == std::string::npos);
}

TEST_CASE_METHOD(Program, "the day that loses an hour has 23 forecasts", "[cli][field]") {
    const auto series = town(8, {2025y / 3 / 23, 1h, berlin()});
    write("a.csv", tidy(altered(series, [](std::size_t t, double y) { return t < 168 ? y : gap; })));
    const Texts rows = lines_of(run("forecast a.csv --model seasonal-naive").out);
    REQUIRE(rows.size() == 24);
    CHECK(rows[3].starts_with("2025-03-30T03:00:00+02:00,"));
}

TEST_CASE_METHOD(Program, "a series that fails is reported while the rest are forecast", "[cli]") {
    write("a.csv", "series,time,load\nx,2025-01-06,\nx,2025-01-07,\n\"y,1\",2025-01-06,5\n\"y,1\",2025-01-07,6\n");
    const auto [code, out, err] = run("forecast a.csv --model naive --horizon 1");
    CHECK(code == 1);
    CHECK(out == "series,time,forecast\n\"y,1\",2025-01-08,6\n");
    check_mentions(err, {"error: x: "});
}

TEST_CASE_METHOD(Program, "bad data exits with 1 and bad usage with 2", "[cli]") {
    write("bad.csv", "time,load\n2025-01-06,1\n2025-01-07,oops\n");
    write("a.csv", tidy(town(3)));
    const auto [arguments, code, cause] = GENERATE(table<std::string, int, std::string>({
        {"forecast bad.csv", 1, "bad.csv: line 3: load is 'oops'"},
        {"forecast absent.csv", 1, "no such file"},
        {"forecast a.csv --model seasonal-naive", 1, "168 steps of history, but got 72"},
        {"backtest a.csv --from 2026-01-01 --to 2026-01-02", 1, "2025-01-08T23:00:00"},
        {"", 2, "no command was given"},
        {"forcast a.csv", 2, "'forcast' is not a command"},
        {"forecast", 2, "FILE"},
        {"forecast a.csv --model prophet", 2, "no model named 'prophet'; run 'loadcast models'"},
        {"forecast a.csv --model 'arima(1,1)'", 2, "'loadcast models' shows each model's arguments"},
        {"forecast a.csv --horizon", 2, "--horizon needs a value"},
        {"forecast a.csv --model naive --model ses", 2, "--model was given more than once"},
        {"forecast a.csv --peaks --explain", 2, "--peaks cannot be used with --explain"},
        {"forecast a.csv --stamps middle", 2, "'middle' is not a valid choice; give one of 'end', 'start'"},
        {"forecast a.csv --model 'ma(0)'", 2, "window"},
        {"forecast a.csv --horizon soon", 2, "--horizon"},
        {"forecast a.csv --horizon 0", 2, "--horizon"},
        {"forecast a.csv --quantiles 95", 2, "between 0 and 1"},
        {"forecast a.csv --quantiles 90", 2, "0.05,0.95 for the 90 % prediction interval"},
        {"forecast a.csv --quantiles 0.05 0.95", 2, "argument: 0.95; separate the levels with a comma"},
        {"forecast a.csv --holiday DE", 2, "argument: --holiday; did you mean --holidays?"},
        {"forecast a.csv b.csv", 2, "argument: b.csv; there is no such file"},
        {"forecast a.csv --model seasonal-naive --save absent/m", 1, "no folder 'absent'; create"},  // Before the fit.
        {"fit a.csv --model seasonal-naive --save absent/m", 1, "no folder 'absent'; create"},
        {"forecast a.csv --threads 0", 2, "--threads"},
        {"backtest a.csv --from 2025-01-08", 2, "--to"},
        {"backtest a.csv --from 2025-01-08 --to 2025-01-07", 2, "ends before it starts"},
        {"backtest a.csv --from 2025-01-08 --to 2025-01-08 --forecasts ./a.csv", 2, "file of its own"},
    }));
    const Outcome outcome = run(arguments);
    CHECK(outcome.code == code);
    CHECK(outcome.out.empty());
    check_mentions(outcome.err, {cause});
}

#ifdef __linux__
TEST_CASE_METHOD(Program, "a forecast that is too long to print is refused before the fit", "[cli]") {
    write("a.csv", tidy(town(1)));
    for (const char* options : {"--horizon 1000001", "--horizon 100000d", "--horizon 60000 --peaks"}) {
        const auto [code, out, err] = run(std::string{"forecast a.csv "} + options);
        CHECK(code == 2);
        check_mentions(err, {"beyond the limit of"});
        CHECK(lines_of(err).size() == 1);  // A fit would have added its notes.
    }
}

TEST_CASE_METHOD(Program, "a terminal gets a progress bar, and a full disk is an error", "[cli]") {
    write("a.csv", tidy(town(21)));
    check_mentions(shell("script -qec '\"$LOADCAST\" forecast a.csv >/dev/null' /dev/null").out,
                   {"\rforecasting", "#] 100%", "\r\033[K"});
    CHECK(run("forecast a.csv --model naive >/dev/full").code == 1);
}
#endif

TEST_CASE_METHOD(Program, "a resumed model takes the readings that it has not seen, and a clock change with them",
                 "[cli]") {
    const auto series = town(12, {2025y / 3 / 22, 1h, berlin()}).without("temperature");
    write("winter.csv", tidy(series.first(100)));
    write("all.csv", tidy(series));
    write("last.csv", tidy(series.last(1)));
    write("most.csv", tidy(series.window(90, series.size() - 1)));
    const std::string never_stopped = run("forecast all.csv --model 'ma(2)[1d]'").out;
    REQUIRE(run("fit winter.csv --model 'ma(2)[1d]' --save m").code == 0);
    CHECK(run("forecast all.csv --resume m").out == never_stopped);
    CHECK(run("forecast most.csv --resume m --save m").code == 0);
    CHECK(run("forecast last.csv --resume m --save m").out == never_stopped);
    check_mentions(run("forecast winter.csv --resume m").err, {"no reading is new"});

    write("cut", read("m").substr(0, 500));
    check_mentions(run("forecast all.csv --resume cut").err, {"cut: ", "cut short"});
    for (const char* misuse : {"--resume m --model naive", "--save all.csv"})
        CHECK(run(std::string{"forecast all.csv "} + misuse).code == 2);
    CHECK(run("forecast all.csv --model naive --save absent/m").code == 1);
}

TEST_CASE_METHOD(Program, "a resumed model knows its column, and that its times marked ends", "[cli]") {
    write("old.csv", "time,north,south\n2025-01-06 01:00,1,10\n2025-01-06 02:00,2,20\n");
    write("new.csv", "time,north,south\n2025-01-06 03:00,3,30\n");
    REQUIRE(run("fit old.csv --column north --stamps end --model naive --save m").code == 0);
    const auto unsaid = run("forecast new.csv --column north --resume m --save m");
    CHECK(unsaid.code == 1);
    check_mentions(unsaid.err, {"--stamps end"});
    const auto same = run("forecast new.csv --column north --stamps end --resume m --save m --horizon 1");
    CHECK(same.out + same.err == "time,forecast\n2025-01-06T03:00:00,3\n");
    check_mentions(run("forecast new.csv --column south --stamps start --resume m --save m").err,
                   {"'north'", "'south'"});

    // The labels are those of the latest file, and the case of a title does not count.
    write("next.csv", "time,South\n2025-01-06 04:00,40\n");
    const auto next = run("forecast next.csv --resume m --horizon 1");
    CHECK(next.out + next.err == "time,forecast\n2025-01-06T05:00:00,40\n");
}

TEST_CASE_METHOD(Program, "an unknown calendar, and too short a history for peaks, say what to give", "[cli]") {
    write("load.csv", tidy(town(20).without("temperature")));
    check_mentions(run("forecast load.csv --holidays XY").err, {"'XY'", "a file with one date on each line"});
    check_mentions(run("forecast load.csv --model naive --peaks").err, {"40 days"});
}

TEST_CASE_METHOD(Program,
                 "a resume takes days across a clock change, rows with a gap between, and no clock from old rows",
                 "[cli]") {
    const auto resumed = [&](const std::string& history, const std::string& news) {
        write("history.csv", "time,load\n" + history);
        write("news.csv", "time,load\n" + news);
        CHECK(run("fit history.csv --model naive --save m").code == 0);
        return run("forecast news.csv --resume m --horizon 1").out;
    };
    check_mentions(resumed("2025-10-25T00:00+02:00,1\n2025-10-26T00:00+02:00,2\n", "2025-10-27T00:00+01:00,3\n"),
                   {"2025-10-28,3"});
    const std::string november = "2025-11-03T00:00+01:00,1\n2025-11-03T01:00+01:00,2\n";
    check_mentions(resumed(november, "2025-11-03T02:00+01:00,3\n2025-11-03T04:00+01:00,5\n"),
                   {"2025-11-03T05:00:00+01:00,5"});
    check_mentions(resumed(november, "2025-09-01T00:00+02:00,9\n"), {"2025-11-03T02:00:00+01:00,2"});
    write("days.txt", "2025-12-25\n");
    CHECK(run("fit history.csv --holidays days.txt --save days.txt").code == 2);
}

TEST_CASE_METHOD(Program, "any model gives quantiles, daily peaks and an explanation", "[cli]") {
    // Every day is the same, so no forecast has ever been off.
    write("a.csv", tidy(lc::Series{generate(60 * 24, [](std::size_t t) { return t % 24 == 17 ? 8 : 5; }), hourly()}));
    const std::string daily = "forecast a.csv --model 'ma(2)[1d]' ";
    CHECK(run(daily + "--horizon 1 --quantiles 0.1,0.9").out == "time,forecast,q0.1,q0.9\n2025-03-07T00:00:00,5,5,5\n");
    const auto peaks = run(daily + "--peaks --horizon 25");
    CHECK(peaks.out ==
          "date,time,chance,peak,q0.05,q0.95\n2025-03-07,2025-03-07T17:00:00,1.00,8,8,8\n2025-03-08,2025-03-08T00:00:"
          "00,1.00,5,5,5\n");
    check_mentions(peaks.err, {"2025-03-08", "part of the day"});
    CHECK(run(daily + "--horizon 1 --explain").out ==
          "time,forecast,recent_load,calendar,weather,other_inputs,weights\n2025-03-07T00:00:00,5,5,0,0,0,\n");
    check_mentions(run("forecast a.csv --horizon 1 --explain").out,
                   {"0.750 next hour", "0.065 day ahead: ridge"});  // 0.25 * 0.87 * 0.3
}

}  // namespace test
