#include "cli/program.hpp"

namespace test {

TEST_CASE_METHOD(Program, "a report changes no output, and has what its command calls for", "[cli]") {
    std::string text = tidy(town(21));
    write("a.csv", text.replace(text.find("load"), 4, "Demand [kW]"));
    const auto check_page = [&](const std::string& command, std::initializer_list<std::string_view> parts) {
        const auto with = run(command + " --report a.html");
        CHECK(with.code == 0);
        CHECK(with.out == run(command).out);
        check_mentions(read("a.html"), parts);
    };
    check_page("forecast a.csv --model meter",
               {"Forecast of a.csv", "Load (kW)", "5 to 95 %", "Mon 27 Jan 2025, 00:00"});
    check_page("backtest a.csv --model naive ses --from 2025-01-20 --to 2025-01-26", {"Error by hour", "ses"});
    check_page("fit a.csv --model weather-mlp", {"Epoch", "Residuals", "PACF", "Daily season"});
    check_page("inspect a.csv", {"Load against temperature", "How the file was read"});
    check_page("rank a.csv", {"<rect", "Load against "});
}

TEST_CASE_METHOD(Program, "a report overwrites no other file, and holds the first series of many", "[cli]") {
    std::string text = "series,time,load\nbad,2025-01-01,x1\n";
    for (int meter = 0; meter < 30; ++meter)
        text += lc::detail::text("m", meter, ",2025-01-01,1\nm", meter, ",2025-01-02,2\n");
    write("a.csv", text);
    for (const char* taken : {"--report ./a.csv", "--report -", "--report m --save m"})
        CHECK(run(std::string{"fit a.csv --model naive "} + taken).code == 2);
    CHECK(read("a.csv") == text);
    check_mentions(run("fit a.csv --report no/a.html").err, {"no/a.html: the file cannot be written"});
    CHECK(run("forecast a.csv --model naive --report a.html --unit MW --threads 2").code == 1);
    check_mentions(read("a.html"), {"23 of 31 series", "bad failed: line 2", "<h2>m22<", "Load (MW)"});
}

}  // namespace test
