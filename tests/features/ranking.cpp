#include <fstream>

#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/ranking.hpp>
#include <loadcast/features/running.hpp>
#include <loadcast/io/read_series.hpp>

#include "common/reference.hpp"
#include "common/tables.hpp"

namespace test {

/// The table that pandas made of the Roorkee sample.
static lc::Table<double> roorkee_features(const Texts& names) {
    std::ifstream in{project_file("tests/data/reference/roorkee_features.csv")};
    std::string line;
    std::getline(in, line);
    lc::Table<double> table{names};
    for (Values row(names.size() + 1); std::getline(in, line);) {
        std::ranges::replace(line, ',', ' ');
        std::istringstream cells{line};
        for (double& cell : row) cells >> cell;
        table.add(std::span{row}.first(names.size()), row.back());
    }
    return table;
}

static Values scores_by_column(const std::vector<lc::RankedInput>& ranked) {
    Values scores(ranked.size());
    for (const lc::RankedInput& input : ranked) scores.at(input.column) = input.score;
    return scores;
}

TEST_CASE("Pearson matches pandas, RReliefF matches Weka, and the features match pandas", "[features]") {
    const Json expected = Json::parse(std::ifstream{project_file("tests/data/reference/features.json")});
    const auto table = roorkee_features(expected["names"].get<Texts>());
    REQUIRE(table.rows() == 358);
    check_close(scores_by_column(lc::rank_inputs(table)), numbers(expected["pearson"]), 1e-10);
    check_close(scores_by_column(lc::rank_inputs(table, {lc::Ranking::relieff, 10})), numbers(expected["relieff_k10"]),
                1e-10);
    check_close(scores_by_column(lc::rank_inputs(table, {lc::Ranking::relieff, 30})), numbers(expected["relieff_k30"]),
                1e-10);
    CHECK(lc::rank_inputs(table).front().name == "load_mean5");

    const auto ours =
        lc::feature_table(lc::read_series(project_file("examples/data/roorkee_2003.csv")),
                          {lc::Lags{.back = {1, 2, 3, 4, 5, 7}}, lc::RunningMeans{}, lc::Differences{.count = 4}});
    const auto theirs = table.select_inputs(lc::detail::to_vector<std::size_t>(counting(13)));
    check_close(ours.inputs(), values_in(theirs.inputs()), 1e-7);  // The file has ten digits.
}

TEST_CASE("Pearson ranks by size, and only RReliefF sees an interaction", "[features]") {
    const auto order = [](const lc::Table<double>& table, const lc::RankOptions& options) {
        Texts names;
        for (const lc::RankedInput& input : lc::rank_inputs(table, options)) names.push_back(input.name);
        return names;
    };
    CHECK(order(table_of(500, 3, [](auto x) { return x[0] - 3 * x[2]; }), {}) == Texts{"x3", "x1", "x2"});
    const auto product = table_of(500, 3, [](auto x) { return x[0] / 10 + x[1] * x[2]; });
    CHECK(order(product, {}).front() == "x1");
    CHECK(order(product, {lc::Ranking::relieff}).back() == "x1");
    CHECK(order(product, {.method = lc::Ranking::relieff, .max_probes = 200}).back() == "x1");
}

TEST_CASE("a constant input ranks last, and a constant target gives no scores", "[features]") {
    const auto method = GENERATE(lc::Ranking::pearson, lc::Ranking::relieff);
    lc::Table<double> table{2};
    for (const double x : noise(5)) table.add(Values{7, x}, 3);
    const auto ranked = lc::rank_inputs(table, {method});
    CHECK(ranked.back().name == "x1");
    CHECK(scores_by_column(ranked) == Values{0, 0});
    check_error(lc::ErrorCode::short_history, {"3 rows"},
                [&] { return lc::rank_inputs(table.select_rows({}), {method}); });
}

}  // namespace test
