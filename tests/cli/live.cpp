// A daily job on a feed that goes wrong.

#include "cli/program.hpp"

namespace test {

/// The load before `today` times `factor(row)`, and three more days of weather.
template <class Factor>
static std::string export_on(std::size_t today, Factor factor) {
    return tidy(altered(town(60), [&](std::size_t t, double load) {
                    return t < 24 * today ? factor(t) * load : gap;
                }).first(24 * (today + 3)));
}

static std::string export_on(std::size_t today) {
    return export_on(today, [](std::size_t) { return 1; });
}

static double first_forecast(const Program::Outcome& outcome) {
    const std::string row = lines_of(outcome.out).at(1);
    return std::stod(row.substr(row.rfind(',') + 1));
}

TEST_CASE_METHOD(Program, "a padded export is set aside with a coded note, and its correction is taken", "[cli]") {
    write("42.csv", export_on(42));
    write("padded.csv", export_on(43, [](std::size_t t) { return t < 42 * 24 + 14 ? 1 : 0; }));
    write("44.csv", export_on(44));
    REQUIRE(run("fit 42.csv --model meter --save m").code == 0);
    const std::string expected = run("forecast 44.csv --resume m").out;

    const Outcome padded = run("forecast padded.csv --resume m --save m --notes notes.csv --report page.html");
    CHECK(padded.code == 0);
    CHECK(first_forecast(padded) == Approx(town(60).values()[43 * 24]).epsilon(0.1));
    CHECK(read("notes.csv").starts_with("code,severity,time,message\n"));
    check_mentions(read("notes.csv"), {"\nbad-load,warning,2025-02-17T14:00:00,"});
    check_mentions(padded.err, {"warning", "[bad-load]"});
    check_mentions(read("page.html"), {"bad-load"});

    CHECK(run("forecast 44.csv --resume m --notes notes.csv").out == expected);
    check_mentions(read("notes.csv"), {"\nload-revised,warning,"});
}

TEST_CASE_METHOD(Program, "other models are screened only under --clean, but warn either way", "[cli]") {
    write("42.csv", export_on(42));
    write("padded.csv", export_on(43, [](std::size_t t) { return t < 42 * 24 + 14 ? 1 : 0; }));
    for (const std::string clean : {"", " --clean"}) {
        REQUIRE(run("fit 42.csv --model naive --save m" + clean).code == 0);
        const Outcome outcome = run("forecast padded.csv --resume m");
        CHECK(first_forecast(outcome) == (clean.empty() ? 0 : town(60).values()[42 * 24 + 13]));
        check_mentions(outcome.err, {"[bad-load]"});
    }
}

TEST_CASE_METHOD(Program, "with --origin, a silent meter is forecast for the same day as the others", "[cli][field]") {
    std::string table = "series,time,load\n";
    for (const auto& [name, length] : {std::pair{"silent", 30}, {"working", 50}}) {
        const auto series = town(static_cast<std::size_t>(length));
        for (lc::Slot slot = 0; slot < std::ssize(series); ++slot)
            table += lc::detail::text(name, ",", series.axis().label(slot), ",", series.values().begin()[slot], "\n");
    }
    write("a.csv", table);
    const Texts rows = lines_of(run("forecast a.csv --model meter --origin 2025-02-25 --notes notes.csv").out);
    REQUIRE(rows.size() == 49);
    CHECK(rows[1].starts_with("silent,2025-02-25T00:00:00,"));
    CHECK(rows[25].starts_with("working,2025-02-25T00:00:00,"));
    check_mentions(read("notes.csv"), {"series,code,severity,time,message\n", "\nsilent,no-recent-load,warning,"});
    CHECK(read("notes.csv").find("\nworking,no-recent-load") == std::string::npos);

    check_mentions(run("forecast a.csv --model meter").err, {"1 series ended", "--origin"});
}

TEST_CASE_METHOD(Program, "readings after --origin do not touch the forecast", "[cli]") {
    write("44.csv", export_on(44));
    write("42.csv", export_on(42));
    CHECK(run("forecast 44.csv --model ridge --origin 2025-02-17").out == run("forecast 42.csv --model ridge").out);
}

TEST_CASE_METHOD(Program, "a saved zone follows a change in the law", "[cli][field]") {
    // Lagos is at UTC+1 all year, as Berlin would be without summer time.
    REQUIRE(shell("mkdir -p zones/Europe && cp /usr/share/zoneinfo/Africa/Lagos zones/Europe/Berlin").code == 0);
    write("a.csv", tidy(town(80)));  // It ends on 26 March, four days before the clocks go forward.
    REQUIRE(run("fit a.csv --zone Europe/Berlin --model meter --save m").code == 0);
    const std::string command = "\"$LOADCAST\" forecast a.csv --resume m --horizon 5d --notes notes.csv";
    CHECK(lines_of(shell(command).out).back().starts_with("2025-03-31T23:00:00+02:00"));
    CHECK(read("notes.csv").find("zone-changed") == std::string::npos);
    CHECK(lines_of(shell("TZDIR=zones " + command).out).back().starts_with("2025-03-31T23:00:00+01:00"));
    check_mentions(read("notes.csv"), {"\nzone-changed,warning,2025-03-30T02:00:00+01:00,"});
}

TEST_CASE_METHOD(Program, "overrides are given as flags, and the saved model remembers them", "[cli]") {
    write("42.csv", export_on(42));
    REQUIRE(run("fit 42.csv --model meter --save m").code == 0);
    const double usual = first_forecast(run("forecast 42.csv --resume m"));
    REQUIRE(run("forecast 42.csv --resume m --save m --shutdown 2025-02-17..2025-02-21=0.25").code == 0);
    CHECK(first_forecast(run("forecast 42.csv --resume m")) == usual / 4);
    CHECK(first_forecast(run("forecast 42.csv --resume m --cancel 2025-02-19")) == usual);
    CHECK(first_forecast(run("forecast 42.csv --resume m --cancel 2025-02-19 --confirm-shift 2025-02-17=2")) ==
          2 * usual);

    write("gap.csv", export_on(44, [](std::size_t t) { return t / 24 == 43 ? gap : 1; }));
    write("44.csv", export_on(44));
    for (const std::string flag : {"--exclude", "--retract"}) {
        CHECK(run("forecast 44.csv --resume m --cancel 2025-02-19 " + flag + " 2025-02-18").out ==
              run("forecast gap.csv --resume m --cancel 2025-02-19 --origin 2025-02-19").out);
    }
    CHECK(run("forecast 42.csv --resume m --shutdown 2025-02-17=-1").code == 2);
    CHECK(run("forecast 42.csv --resume m --exclude yesterday").code == 2);
}

TEST_CASE_METHOD(Program, "a resumed model refits only if --refit was given", "[cli]") {
    write("30.csv", export_on(30));
    write("55.csv", export_on(55));
    for (const std::string refit : {"", " --refit 20d"}) {
        REQUIRE(run("fit 30.csv --model ridge --save m" + refit).code == 0);
        REQUIRE(run("forecast 55.csv --resume m --notes notes.csv").code == 0);
        CHECK((read("notes.csv").find("\nrefit,info,") == std::string::npos) == refit.empty());
    }
}

TEST_CASE_METHOD(Program, "backtest --live takes up a change of unit", "[cli]") {
    write("a.csv", export_on(55, [](std::size_t t) { return t < 44 * 24 ? 1 : 1000; }));
    REQUIRE(run("backtest a.csv --model meter --live --from 2025-02-17 --to 2025-02-22 --forecasts f.csv").code == 0);
    const std::string last = lines_of(read("f.csv")).back();
    CHECK(std::stod(last.substr(last.rfind(',') + 1)) == Approx(1000 * town(60).values()[48 * 24 - 1]).epsilon(0.1));
}

}  // namespace test
