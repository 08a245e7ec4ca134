#include <map>

#include "cli/program.hpp"

namespace test::hierarchy {

using Columns = std::map<std::string, Values>;

constexpr std::size_t length = 240;
constexpr const char* tree = "parent,child\nall,north\nall,c\nnorth,a\nnorth,b\n";

/// Ten days of the meters a, b and c.
static Columns meters() {
    Columns loads;
    for (const char* name : {"a", "b", "c"}) {
        const Values errors = noise(length, loads.size() + 1);
        const auto level = static_cast<double>(10 * (loads.size() + 1));
        loads[name] = generate(length, [&](std::size_t t) { return level + errors[t] * level / 10; });
    }
    return loads;
}

static std::string file_of(const Columns& loads, std::size_t first = 0, std::size_t end = length) {
    std::string text = "series,time,load\n";
    for (const auto& [name, load] : loads) {
        for (std::size_t t = first; t < std::min(end, load.size()); ++t)
            text += name + ',' + hourly().label(static_cast<lc::Slot>(t)) + ',' + lc::csv_cell(load[t]) + '\n';
    }
    return text;
}

/// One column of an output, for each series.
static Columns column_of(const std::string& output, std::size_t column) {
    Columns values;
    const Texts lines = lines_of(output);
    for (std::size_t row = 1; row < lines.size(); ++row) {
        std::istringstream line{lines[row]};
        Texts cells;
        for (std::string cell; std::getline(line, cell, ',');) cells.push_back(cell);
        values[cells.at(0)].push_back(cells.at(column).empty() ? gap : std::stod(cells[column]));
    }
    return values;
}

static Values plus(const Values& a, const Values& b, double factor = 1) {
    return generate(a.size(), [&](std::size_t t) { return a[t] + factor * b.at(t); });
}

static void check_adds_up(const Columns& values) {
    check_close(values.at("north"), plus(values.at("a"), values.at("b")), 1e-9);
    check_close(values.at("all"), plus(values.at("north"), values.at("c")), 1e-9);
}

TEST_CASE_METHOD(Program, "each method gives forecasts that add up, with intervals of their own width", "[cli]") {
    const std::string method = GENERATE("bottom-up", "top-down", "mint");
    CAPTURE(method);
    Columns loads = meters();
    write("tree.csv", tree);
    write("a.csv", file_of(loads));
    const std::string model = " --model ses --quantiles 0.9 --horizon 3";
    const std::string command = "forecast a.csv --hierarchy tree.csv --reconcile " + method + model;
    const auto [code, out, err] = run(command + " --report page.html");
    REQUIRE(code == 0);
    CHECK(run(command + " --threads 3").out == out);
    check_mentions(read("page.html"), {">north<", method});
    const Columns made = column_of(out, 2);
    check_adds_up(made);

    loads["north"] = plus(loads["a"], loads["b"]);
    loads["all"] = plus(loads["north"], loads["c"]);
    write("sums.csv", file_of(loads));
    const std::string apart = run("forecast sums.csv --point mean" + model).out;
    const Columns base = column_of(apart, 2);
    for (const auto& [name, upper] : column_of(apart, 3))
        check_close(plus(column_of(out, 3).at(name), made.at(name), -1), plus(upper, base.at(name), -1), 1e-6);
    if (method == "bottom-up") CHECK(made.at("b") == base.at("b"));
    if (method == "mint") CHECK(made.at("b") != base.at("b"));
    if (method == "top-down") {
        const double share = lc::detail::mean_of(loads["b"]) / lc::detail::mean_of(loads["all"]);
        check_close(made.at("b"), plus(Values(3), base.at("all"), share), 1e-6);
    }
}

TEST_CASE_METHOD(Program, "a reconciled backtest does not look ahead, and starts as the forecast would", "[cli]") {
    const std::string method = GENERATE("bottom-up", "top-down", "mint");
    CAPTURE(method);
    Columns loads = meters();
    write("tree.csv", tree);
    write("a.csv", file_of(loads));
    const std::string shared = " --hierarchy tree.csv --model ses --reconcile " + method;
    const std::string test = shared + " --from 2025-01-13 --to 2025-01-15 --refit 1d --forecasts out.csv";
    REQUIRE(run("backtest a.csv" + test).code == 0);
    const Columns honest = column_of(read("out.csv"), 5);
    check_adds_up(honest);
    check_adds_up(column_of(read("out.csv"), 4));
    const Columns live = column_of(run("forecast a.csv --origin 2025-01-13" + shared).out, 2);
    for (const auto& [name, values] : honest) check_close(std::span{values}.first(24), live.at(name), 1e-9);

    // The change starts at the second origin, so only the third forecast may see it.
    for (std::size_t t = 192; t < length; ++t) loads["a"][t] *= 3;
    write("b.csv", file_of(loads));
    REQUIRE(run("backtest b.csv" + test).code == 0);
    const Columns tempted = column_of(read("out.csv"), 5);
    for (const auto& [name, values] : tempted)
        check_close(std::span{values}.first(48), values_in(std::span{honest.at(name)}.first(48)), 0);
    CHECK((tempted.at("c").back() == honest.at("c").back()) == (method == "bottom-up"));
}

TEST_CASE_METHOD(Program, "a sum that lacks a part is an error, and the rest still adds up", "[cli]") {
    const std::string method = GENERATE("bottom-up", "top-down", "mint");
    const bool is_absent = GENERATE(true, false);
    CAPTURE(method, is_absent);
    Columns loads = meters();
    loads["other"] = loads["c"];
    loads["c"] = Values(is_absent ? 0 : length, gap);
    write("tree.csv", tree);
    write("a.csv", file_of(loads));
    const std::string options = " a.csv --hierarchy tree.csv --model ses --reconcile " + method;
    const auto [code, out, err] = run("forecast" + options);
    CHECK(code == 1);
    check_mentions(
        err, {"error: c: ", "error: all: ", "its part 'c'", "other: the --hierarchy file does not name", "2 of 6"});
    const Columns made = column_of(out, 2);
    CHECK(made.size() == 4);
    check_close(made.at("north"), plus(made.at("a"), made.at("b")), 1e-9);
    const auto tested = run("backtest" + options + " --from 2025-01-14 --to 2025-01-15");
    CHECK(tested.code == 1);
    check_mentions(tested.err, {"its part 'c'", "2 of 6"});
}

TEST_CASE_METHOD(Program, "a meter that ends early is forecast from the time of the others", "[cli]") {
    Columns loads = meters();
    loads["b"].resize(length - 50);
    write("tree.csv", tree);
    write("a.csv", file_of(loads));
    const auto [code, out, err] = run("forecast a.csv --hierarchy tree.csv --model naive --point median --horizon 1");
    CHECK(code == 0);
    check_mentions(out, {"b,2025-01-16T00:00:00," + lc::csv_cell(loads["b"].back())});
    check_mentions(err, {"warning: b: ", "no-recent-load"});
    check_adds_up(column_of(out, 2));
}

TEST_CASE_METHOD(Program, "a sum estimates a small part that is missing, and notes a parent's losses", "[cli]") {
    Columns loads{{"a", Values(length, 100)}, {"b", Values(length, 2)}, {"c", Values(length, 8)}};
    loads["b"][200] = gap;
    loads["a"][201] = gap;
    loads["all"] = Values(length, 125);
    write("tree.csv", tree);
    write("a.csv", file_of(loads));
    const auto [code, out, err] =
        run("backtest a.csv --hierarchy tree.csv --model naive --from 2025-01-14 --to 2025-01-14 --forecasts out.csv");
    CHECK(code == 0);
    check_close(std::span{column_of(read("out.csv"), 4).at("north")}.subspan(7, 3), {102, 102, gap});
    check_mentions(
        err, {"north, naive: in some intervals, up to 5 %", "all, naive: the sum of its children is 12.0 % below"});
}

TEST_CASE_METHOD(Program, "a sum gets the mean weather of its parts", "[cli]") {
    // Each load is twice its own temperature, so the sum of two is four times their mean.
    Columns loads = meters();
    loads.erase("c");
    std::string weather = "series,time,temperature\n";
    for (const auto& [name, load] : loads) {
        for (std::size_t t = 0; t <= length; ++t)
            weather += name + ',' + hourly().label(static_cast<lc::Slot>(t)) + ',' +
                       lc::csv_cell(t < length ? load[t] / 2 : 7) + '\n';
    }
    write("weather.csv", weather);
    write("tree.csv", "parent,child\nnorth,a\nnorth,b\n");
    write("a.csv", file_of(loads));
    const auto made =
        run("forecast a.csv --hierarchy tree.csv --reconcile top-down --weather weather.csv --model regression "
            "--horizon 1");
    INFO(made.err);
    check_close(column_of(made.out, 2).at("north"), {28}, 1e-6);
}

TEST_CASE_METHOD(Program, "a hierarchy resumes as if it had never stopped", "[cli]") {
    const std::string options = std::string{" --hierarchy tree.csv --reconcile "} + GENERATE("bottom-up", "top-down");
    write("tree.csv", tree);
    write("old.csv", file_of(meters(), 0, 216));
    write("new.csv", file_of(meters(), 216));
    write("all.csv", file_of(meters()));
    REQUIRE(run("forecast old.csv --model 'ma(30)' --save models/" + options).code == 0);
    REQUIRE(run("fit old.csv --model 'ma(30)' --save medians/").code == 0);
    check_mentions(run("forecast new.csv --resume medians" + options).err, {"a sum of medians"});
    const auto resumed = run("forecast new.csv --resume models" + options);
    CHECK(resumed.code == 0);
    // The mean depends on when the errors were learnt, so only the median can equal that of a new fit.
    REQUIRE(run("forecast old.csv --model 'ma(30)' --point median --save medians/" + options).code == 0);
    check_adds_up(column_of(resumed.out, 2));
    const Columns medians = column_of(run("forecast new.csv --resume medians --point median" + options).out, 2);
    for (const auto& [name, values] :
         column_of(run("forecast all.csv --model 'ma(30)' --point median" + options).out, 2))
        check_close(medians.at(name), values, 1e-9);
}

TEST_CASE_METHOD(Program, "a hierarchy that cannot work is refused", "[cli]") {
    write("a.csv", file_of(meters()));
    write("tree.csv", tree);
    write("circle.csv", "parent,child\na,b\nb,a\n");
    write("other.csv", "parent,child\nall,x\n");
    REQUIRE(run("fit a.csv --model naive --save models/").code == 0);
    const auto [options, code, message] = GENERATE(table<std::string, int, std::string>({
        {"--hierarchy none.csv", 1, "none.csv"},
        {"--hierarchy a.csv", 1, "no column is named 'parent'"},
        {"--hierarchy circle.csv", 1, "form a cycle"},
        {"--hierarchy other.csv", 1, "none of the leaves"},
        {"--reconcile mint", 2, "--hierarchy"},
        {"--hierarchy tree.csv --reconcile ols", 2, "'bottom-up'"},
        {"--hierarchy tree.csv --peaks", 2, "--peaks"},
        {"--hierarchy tree.csv --notes tree.csv", 2, "would overwrite"},
        {"--hierarchy tree.csv --reconcile mint --resume models", 2, "does not work with --resume"},
    }));
    const auto refused = run("forecast a.csv " + options);
    CHECK(refused.code == code);
    CHECK(refused.out.empty());
    check_mentions(refused.err, {message});
}

}  // namespace test::hierarchy
