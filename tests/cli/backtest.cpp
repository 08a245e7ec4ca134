#include <iterator>
#include <map>

#include "cli/program.hpp"

namespace test {

static Texts words_of(const std::string& line) {
    std::istringstream in{line};
    return {std::istream_iterator<std::string>{in}, {}};
}

TEST_CASE_METHOD(Program, "a backtest scores each model and writes its forecasts", "[cli]") {
    write("a.csv",
          "time,load\n2025-01-06,10\n2025-01-07,20\n2025-01-08,40\n2025-01-09,\n2025-01-10,50\n2025-01-11,9\n");
    const auto [code, out, err] =
        run("backtest a.csv --model naive 'ma(2)' --from 2025-01-08 --to 2025-01-10 --horizon 1 --forecasts f.csv");
    REQUIRE(code == 0);
    const Texts rows = lines_of(out);
    REQUIRE(rows.size() == 3);
    // Naive says 20 for 40 and 40 for 50.
    const Texts titles = words_of(rows[0]);
    const Texts naive = words_of(rows[1]);
    const auto cell = [&](const std::string& title) {
        return naive.at(static_cast<std::size_t>(std::ranges::find(titles, title) - titles.begin()));
    };
    CHECK(Texts{cell("model"), cell("mape"), cell("mae"), cell("points"), cell("weather")} ==
          Texts{"naive", "35.000", "15.000", "2", "none"});
    CHECK(read("f.csv").starts_with(
        "model,origin,time,actual,forecast\nnaive,2025-01-08,2025-01-08,40,20\nnaive,2025-01-09,2025-01-09,,40\n"
        "naive,2025-01-10,2025-01-10,50,40\nma(2),2025-01-08,2025-01-08,40,15\n"));
}

TEST_CASE_METHOD(Program, "a backtest says when its weather was the observed one, and a gap moves the origin",
                 "[cli]") {
    write("a.csv", tidy(town(30)));
    const auto [code, out, err] =
        run("backtest a.csv --model ridge --from 2025-02-02 --to 2025-02-03 --gap 14h --forecasts f.csv");
    CHECK(words_of(lines_of(out).at(1)).back() == "observed");
    check_mentions(err, {"observed temperature"});
    const Texts rows = lines_of(read("f.csv"));
    REQUIRE(rows.size() == 49);
    CHECK(rows[1].starts_with("ridge,2025-02-01T10:00:00,2025-02-02T00:00:00,"));
}

TEST_CASE_METHOD(Program, "a backtest that fails leaves an older forecasts file alone", "[cli]") {
    write("a.csv", tidy(town(3)));
    write("f.csv", "precious");
    CHECK(run("backtest a.csv --model seasonal-naive --from 2025-01-08 --to 2025-01-08 --forecasts f.csv").code == 1);
    CHECK(read("f.csv") == "precious");
    check_mentions(run("backtest a.csv --from 2025-01-08 --to 2025-01-08 --forecasts no/f.csv").err,
                   {"no/f.csv", "cannot be written"});
}

TEST_CASE_METHOD(Program,
                 "on a year of real load, AutoLoad beats XGBoost and the vanilla benchmark has its known score",
                 "[.real_data]") {
    const auto path = shared_file("data/gefcom2012_total.csv");
    if (!path) return;
    const Outcome outcome = run("backtest '" + path->string() +
                                "' --model auto vanilla --from 2007-01-01 --to 2007-12-31 --refit 92d --threads 2");
    const auto mape = [&](std::size_t row) { return std::stod(words_of(lines_of(outcome.out).at(row)).at(1)); };
    // XGBoost's score is from benchmarks/accuracy, and the other from a least-squares fit in NumPy. Their refits fall
    // up to two days earlier.
    CHECK(mape(1) < 0.85 * 3.349);
    CHECK(mape(2) == Approx(5.17).margin(0.02));
}

TEST_CASE_METHOD(Program, "a backtest takes forecast weather, scores quantiles, compares models and breaks scores down",
                 "[cli]") {
    const auto series = town(40);
    write("a.csv", tidy(series));
    write("cold.csv", tidy(series.with_values(Values(960, gap)).with("temperature", Values(960, -5))));
    const auto table = [&](const std::string& options) {
        const Texts lines = lines_of(run("backtest a.csv --from 2025-02-05 --to 2025-02-13 " + options).out);
        std::map<std::string, Texts> columns;
        for (std::size_t row = 1; row < lines.size(); ++row) {
            for (std::size_t i = 0; i < words_of(lines[0]).size(); ++i)
                columns[words_of(lines[0])[i]].push_back(words_of(lines[row]).at(i));
        }
        return columns;
    };
    auto observed = table("--model naive ridge --quantiles 0.1,0.9");
    CHECK(observed["dm"].at(0) == "-");
    CHECK(std::stod(observed["dm"].at(1)) < -3);
    // For the levels 0.1 and 0.9, the interval score is 20 times their mean pinball loss.
    CHECK(std::stod(observed["interval_score"].at(1)) ==
          Approx(20 * std::stod(observed["pinball"].at(1))).margin(0.02));
    CHECK(std::stod(observed["pinball"].at(1)) < std::stod(observed["pinball"].at(0)));
    auto cold = table("--model mlp --future cold.csv");
    CHECK(cold["weather"] == Texts{"forecast"});
    CHECK(std::stod(cold["bias"].at(0)) > 50);
    CHECK(table("--model naive --by day-type")["points"] == Texts{"168", "48"});
}

}  // namespace test
