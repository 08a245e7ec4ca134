#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/regression/least_squares.hpp>

#include "common/reference.hpp"
#include "common/tables.hpp"

namespace test {

/// Named columns as rows, in the order of the case's coefficients.
static Values rows_of(const Json& columns, const Texts& names) {
    Values cells;
    for (std::size_t row = 0; row < columns[names[0]].size(); ++row) {
        for (const std::string& name : names) cells.push_back(number(columns[name][row]));
    }
    return cells;
}

TEST_CASE("least squares matches R's lm", "[regression]") {
    for_each_case("regression", [](const std::string& name, const Json& c) {
        const double tolerance = name == "longley" ? 1e-6 : 1e-8;
        const Texts names(c["names"].begin() + 1, c["names"].end());
        const Values cells = rows_of(c["x"], names);
        lc::Table<double> table{names};
        for (const double y : numbers(c["y"]))
            table.add(std::span{cells}.subspan(table.rows() * names.size(), names.size()), y);
        const auto line = lc::LeastSquares{}.fit(table);
        const lc::Summary& summary = line.summary();

        check_relative(each(summary), numbers(c["coef"]), tolerance);
        check_relative(each(summary, &lc::Coefficient::standard_error), numbers(c["se"]), tolerance);
        check_relative(each(summary, &lc::Coefficient::p_value), numbers(c["p"]), tolerance);
        check_relative(Values{summary.coefficients[1].t_ratio()}, numbers(c["t"][1]), tolerance);
        for (const auto& [ours, theirs] : {std::pair{"r_squared", "r2"},
                                           {"adjusted_r_squared", "adjusted_r2"},
                                           {"sigma", "sigma"},
                                           {"residual_df", "df"},
                                           {"f", "f"},
                                           {"loglik", "loglik"},
                                           {"aic", "aic"},
                                           {"bic", "bic"}}) {
            check_relative(Values{summary.figure(ours)}, numbers(c[theirs]), tolerance);
        }

        const Json& p = c["predict"];
        const Values fresh = rows_of(p["x"], names);
        const std::size_t count = p["mean"].size();
        const Values means = outputs_of(line, fresh, count);
        check_relative(means, numbers(p["mean"]), tolerance);
        check_relative(
            generate(count,
                     [&](std::size_t i) {
                         return line.standard_error(std::span{fresh}.subspan(i * names.size(), names.size()));
                     }),
            numbers(p["se_mean"]), tolerance);
        std::vector<std::byte> memory(line.workspace_size(count));
        for (const auto& [level, key] : {std::pair{0.025, "lower95"}, {0.975, "upper95"}}) {
            Values bounds(count);
            line.predict_margin(fresh, level, bounds, lc::Workspace{memory});
            lc::detail::as_array(bounds) += lc::detail::as_array(means);
            check_relative(bounds, numbers(p[key]), tolerance);
        }
    });
}

TEST_CASE("least squares drops the later of collinear inputs, and names it", "[regression]") {
    lc::Table<double> table{{"holiday", "celsius", "fahrenheit", "wind"}};
    const Values wind = noise(300, 2);
    for (const double celsius : noise(300, 1, 15))
        table.add(Values{0, celsius, 32 + 1.8 * celsius, wind[table.rows()]}, 50 + 3 * celsius - wind[table.rows()]);
    const auto line = lc::LeastSquares{}.fit(table);
    check_mentions(line.summary().notes.at(0), {"dropped: holiday, fahrenheit"});
    check_close(each(line.summary()), {50, 0, 3, 0, -1});
    CHECK(line.summary().figure("residual_df") == 297);
}

TEST_CASE("a weight counts as so many copies of its row", "[regression]") {
    lc::Table<double> weighted{1};
    lc::Table<double> copied{1};
    for (const double x : counting(6, 1)) {
        weighted.add(Values{x}, x * x, x);
        for (int copy = 0; copy < x; ++copy) copied.add(Values{x}, x * x);
    }
    check_close(each(lc::LeastSquares{}.fit(weighted).summary()), each(lc::LeastSquares{}.fit(copied).summary()));
    check_error(lc::ErrorCode::short_history, {"at least 4 rows", "got 3"},
                [] { return lc::LeastSquares{}.fit(table_of(3, 2, [](auto x) { return x[0]; })); });
}

}  // namespace test
