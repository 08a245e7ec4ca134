#include "cli/program.hpp"

namespace test {

/// The slots `first` to `end` of meters "m/0", "m/1" and so on.
static std::string fleet_file(std::size_t meters, std::size_t first, std::size_t end) {
    std::string text = "series,time,load\n";
    for (std::size_t meter = 0; meter < meters; ++meter) {
        const Values load = noise(end, meter + 1);
        for (std::size_t t = first; t < end; ++t)
            text +=
                lc::detail::text("m/", meter, ",", hourly().label(static_cast<lc::Slot>(t)), ",", 2 + load[t], "\n");
    }
    return text;
}

TEST_CASE_METHOD(Program, "every command gives the same on any threads, and goes on past a bad row", "[cli]") {
    std::string text = fleet_file(9, 0, 360);
    text.insert(text.find("m/4,"), "m/3,2025-01-21T00:00:00,oops\n");
    write("a.csv", text);
    const std::string command =
        GENERATE("forecast a.csv --model meter", "fit a.csv --model ses", "inspect a.csv --tidy", "inspect a.csv",
                 "rank a.csv", "backtest a.csv --model naive meter --from 2025-01-19 --to 2025-01-20");
    CAPTURE(command);
    const auto alone = run(command);
    const auto together = run(command + " --threads 3");
    CHECK(alone.code == 1);
    check_mentions(alone.err, {"m/3: line 1442", "oops", "1 of 9 series failed"});
    check_mentions(alone.out, {"m/0", "m/8"});
    CHECK(alone.out.find("m/3") == std::string::npos);
    CHECK(together.out == alone.out);
    CHECK(together.err == alone.err);
}

TEST_CASE_METHOD(Program, "a series does not resume from the model of one whose name differs in case", "[cli]") {
    write("a.csv", "series,time,load\nA,2025-01-01,1\nA,2025-01-02,1\na,2025-01-01,2\na,2025-01-02,2\n");
    REQUIRE(run("forecast a.csv --model naive --save models/").code == 0);
    CHECK(run("forecast a.csv --resume models").code == 0);
    write("models/A.model", read("models/a.model"));
    CHECK(run("forecast a.csv --resume models").code == 0);           // A copy is the user's own choice.
    REQUIRE(shell("ln -f models/a.model models/A.model").code == 0);  // One file, as if case were ignored.
    const auto [code, out, err] = run("forecast a.csv --resume models");
    CHECK(code == 1);
    check_mentions(err, {"A: the model file of this series holds the model of 'a'"});
}

TEST_CASE_METHOD(Program, "a note that many series share is counted", "[cli]") {
    write("a.csv", fleet_file(40, 0, 48));
    const auto [code, out, err] = run("forecast a.csv --model meter");
    CHECK(code == 0);
    CHECK(lines_of(err).size() == 6);
    check_mentions(err, {"m/4: with only 2 days", "35 more series: with only 2 days"});

    const auto misused = run("forecast a.csv --model 'ma(0)'");
    CHECK(misused.code == 2);
    CHECK(lines_of(misused.err).size() == 41);
}

TEST_CASE_METHOD(Program, "a fleet is saved to a folder, and resumes from it", "[cli]") {
    write("old.csv", fleet_file(3, 0, 50));
    write("new.csv", fleet_file(4, 50, 51));
    write("all.csv", fleet_file(3, 0, 51));
    const auto refused = run("fit old.csv --model 'ma(5)' --save models");
    CHECK(refused.code == 2);
    check_mentions(refused.err, {"'models/'"});
    REQUIRE(run("fit old.csv --model 'ma(5)' --save models/ --threads 2").code == 0);
    CHECK(exists(path("models/m%2F2.model")));
    const auto resumed = run("forecast new.csv --resume models --save models");
    CHECK(resumed.out == run("forecast all.csv --model 'ma(5)'").out);
    CHECK(resumed.code == 1);
    check_mentions(resumed.err, {"m/3: ", "no such file"});

    write("models/a.model", "junk");
    write("sparse.csv", "series,time,load\nm/1,2025-01-08T04:00,4\nm/1,2025-01-08T06:00,6\n");
    const auto sparse = run("forecast sparse.csv --resume models --horizon 1 --stamps end");
    const double mean = (noise(50, 2)[49] + 2 + noise(51, 2)[50] + 2 + 4 + 6) / 4;
    check_mentions(sparse.out, {"m/1,2025-01-08T06:00:00," + lc::csv_cell(mean).substr(0, 10)});
    check_mentions(sparse.err, {"3 saved models"});
}

}  // namespace test
