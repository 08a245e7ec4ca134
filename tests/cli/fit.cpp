#include "cli/program.hpp"

namespace test {

TEST_CASE_METHOD(Program, "fit prints a summary that a statistician would recognise", "[cli]") {
    const std::string file = "fit '" + project_file("examples/data/roorkee_2003.csv").string() + "' ";
    // The figures are R's, from tests/data/reference.
    check_mentions(run(file + "--model 'sarima(2,1,1)(0,1,1)[7]' --log").out,
                   {"SARIMA(2,1,1)(0,1,1)[7] of the log", "std. error", "sma1", "-0.967", "251.210", "ljung_box_p"});
    check_mentions(run(file + "--model 'arima(0,1,1)' --json").out,
                   {R"x({"model": "ARIMA(0,1,1)", )x", R"("loglik": -1947.301)", R"({"name": "ma1", "value": -0.821)"});
    check_mentions(run(file + "--model 'sarima(1,0,1)' --input Temperature --input holiday").out,
                   {"temperature", "2.71", "holiday"});
    check_mentions(run(file + "--model regression --json").out, {R"("r_squared": 0.1918)"});
    check_mentions(run(file + "--model auto-sarima").out, {"candidate", "ARIMA(1,1,1)", "3897.28"});
}

TEST_CASE_METHOD(Program, "fit gives a line of JSON for each series, with null for what is undefined", "[cli]") {
    write("a.csv",
          "series,time,load\n\"a\"\"\",2025-01-06,1\n\"a\"\"\",2025-01-07,1\nb,2025-01-06,5\nb,2025-01-07,6\n");
    const Texts lines = lines_of(run("fit a.csv --model 'ses(0.5)' --json").out);
    REQUIRE(lines.size() == 2);
    check_mentions(lines[0], {R"({"series": "a\u0022", )", R"("loglik": null)"});
}

TEST_CASE_METHOD(Program, "rank lists the candidate inputs, best first", "[cli]") {
    const std::string file = "rank '" + project_file("examples/data/roorkee_2003.csv").string() + "' ";
    const Texts lines = lines_of(run(file).out);
    check_mentions(lines.at(1), {"mean(load[-5d..-1d])", "0.631470"});  // pandas, in tests/data/reference.
    const Texts by_relieff = lines_of(run(file + "--method relieff --neighbours 30").out);
    CHECK(by_relieff.size() == lines.size());
    CHECK(by_relieff != lines);
    CHECK(run(file + "--method spearman").code == 2);
    write("short.csv", "time,load\n2025-01-06,1\n2025-01-07,2\n");
    CHECK(run("rank short.csv").code == 1);
}

}  // namespace test
