#include <algorithm>
#include <filesystem>

#include "cli/program.hpp"

namespace test {

/// The hours `first` to `end` of the meters named by `letters`. From the hour `changed` on, the load is tripled.
static std::string pool_rows(std::string_view letters, std::size_t first, std::size_t end, std::size_t changed = 9999) {
    std::string text;
    for (const char letter : letters) {
        const Values errors = noise(end, static_cast<std::uint64_t>(letter));
        for (std::size_t t = first; t < end; ++t) {
            const double load = (t < changed ? 1 : 3) * (5 + std::sin(static_cast<double>(t % 24) / 4) + errors[t]);
            text +=
                lc::detail::text(std::string{letter}, ",", hourly().label(static_cast<lc::Slot>(t)), ",", load, "\n");
        }
    }
    return text;
}

static const std::string pool_header = "series,time,load\n";

/// The lines of a text that contain `part`.
static Texts lines_with(const std::string& text, const std::string& part) {
    Texts lines = lines_of(text);
    std::erase_if(lines, [&](const std::string& line) { return line.find(part) == std::string::npos; });
    return lines;
}

TEST_CASE_METHOD(Program, "a pool gives the same on any threads, from a pipe, and in any order of series", "[cli]") {
    write("a.csv", pool_header + pool_rows("abc", 0, 240) + "d,2025-01-06T00:00:00,oops\n");
    write("b.csv", pool_header + pool_rows("cba", 0, 240));
    const std::string options = " --model pooled --quantiles 0.1,0.9";
    const auto alone = run("forecast a.csv" + options);
    CHECK(alone.code == 1);
    check_mentions(alone.err, {"oops", "1 of 4 series failed"});
    REQUIRE(lines_with(alone.out, "a,2025").size() == 24);
    CHECK(run("forecast a.csv --threads 3" + options).out == alone.out);
    CHECK(shell("cat a.csv | \"$LOADCAST\" forecast -" + options).out == alone.out);
    CHECK(lines_with(run("forecast b.csv" + options).out, "a,2025") == lines_with(alone.out, "a,2025"));
    check_mentions(run("fit b.csv --model pooled").out, {"pooled, from 3 series"});
}

TEST_CASE_METHOD(Program, "no pool sees any series from its origin on", "[cli]") {
    // Only the meter b differs, from the second fit's origin on: 18 January, 00:00.
    write("a.csv", pool_header + pool_rows("abc", 0, 384));
    write("b.csv", pool_header + pool_rows("a", 0, 384) + pool_rows("b", 0, 384, 288) + pool_rows("c", 0, 384));
    const auto backtest = [&](const std::string& file) {
        REQUIRE(run("backtest " + file + " --model pooled --from 2025-01-16 --to 2025-01-21 --refit 2d --forecasts f")
                    .code == 0);
        return lines_with(read("f"), "a,pooled");
    };
    const Texts plain = backtest("a.csv --threads 2");
    const Texts changed = backtest("b.csv");
    REQUIRE(plain.size() == 144);
    CHECK(std::ranges::mismatch(plain, changed).in1 - plain.begin() == 96);  // The third fit may see the change.

    const std::string options = " --model pooled --origin 2025-01-18";
    const std::string forecast = run("forecast a.csv" + options).out;
    CHECK(run("forecast b.csv" + options).out == forecast);
    CHECK(lines_of(forecast)[1].ends_with(plain[48].substr(plain[48].rfind(','))));
}

TEST_CASE_METHOD(Program, "a saved pool resumes, and serves a series that is new", "[cli]") {
    write("a.csv", pool_header + pool_rows("abc", 0, 336));
    write("b.csv", pool_header + pool_rows("abc", 336, 360) + pool_rows("n", 288, 360));
    write("c.csv", pool_header + pool_rows("abcn", 360, 384));
    write("bc.csv", pool_header + pool_rows("abc", 336, 384) + pool_rows("n", 288, 384));
    REQUIRE(run("forecast a.csv --model pooled --point mean --weekend fri,sat --save first/").code == 0);
    const auto second = run("forecast b.csv --resume first --save second/ --quantiles 0.1,0.9");
    CHECK(second.code == 0);
    check_mentions(second.err, {"n: this series has no saved model"});
    CHECK(lines_with(second.out, "n,2025-01-21").size() == 24);
    CHECK(read("second/fleet.pool") == read("first/fleet.pool"));
    const auto third = run("forecast c.csv --resume second --point mean --weekend fri,sat --quantiles 0.1,0.9");
    CHECK(third.code == 0);
    CHECK(third.out == run("forecast bc.csv --resume first --quantiles 0.1,0.9").out);

    check_mentions(run("forecast c.csv --resume second --point median").err, {"--point differs"});
    check_mentions(run("forecast c.csv --resume second --refit 7d").err, {"--refit cannot be used with a pool"});
    check_mentions(run("forecast a.csv --model pooled --log").err, {"--log cannot be used"});
    std::filesystem::remove(path("second/fleet.pool"));
    const auto lost = run("forecast c.csv --resume second");
    CHECK(lost.code != 0);
    check_mentions(lost.err, {"not in the folder of --resume"});
}

TEST_CASE_METHOD(Program, "a new pool leaves the models of the old one usable", "[cli]") {
    write("a.csv", pool_header + pool_rows("abc", 0, 240));
    write("b.csv", pool_header + pool_rows("ab", 0, 264));
    write("c.csv", pool_header + pool_rows("c", 240, 264));
    REQUIRE(run("forecast a.csv --model pooled --save models/").code == 0);
    const auto before = run("forecast c.csv --resume models");
    REQUIRE(before.code == 0);
    REQUIRE(run("forecast b.csv --model pooled --save models/").code == 0);
    CHECK(run("forecast c.csv --resume models --save moved/").out == before.out);
    CHECK(run("forecast c.csv --resume moved").out == before.out);
}

TEST_CASE_METHOD(Program, "one pool serves a hierarchy and its sums", "[cli]") {
    write("a.csv", pool_header + pool_rows("ab", 0, 480));
    write("h.csv", "parent,child\ntotal,a\ntotal,b\n");
    const std::string options = " a.csv --model pooled --hierarchy h.csv --reconcile mint";
    const auto made = run("forecast" + options + " --horizon 1 --save models/");
    REQUIRE(made.code == 0);
    const auto value = [&](const std::string& series) {
        const std::string line = lines_with(made.out, series + ",2025").at(0);
        return std::stod(line.substr(line.rfind(',') + 1));
    };
    CHECK(value("total") == Approx(value("a") + value("b")));
    check_mentions(read("models/total.model"), {"pooled, from 3 series"});
    CHECK(run("backtest" + options + " --from 2025-01-24 --to 2025-01-25").code == 0);
}

TEST_CASE_METHOD(Program, "one series, or too few readings, need no pool file", "[cli]") {
    write("a.csv", tidy(town(20).without("temperature")));
    const auto first = run("forecast a.csv --model pooled --quantiles 0.9 --save a.model");
    CHECK(first.code == 0);
    CHECK(run("forecast a.csv --resume a.model --quantiles 0.9").out == first.out);
    write("b.csv", pool_header + pool_rows("ab", 0, 72));
    const auto few = run("forecast b.csv --model pooled");
    CHECK(few.code == 0);
    check_mentions(few.err, {"seasonal average"});
}

}  // namespace test
