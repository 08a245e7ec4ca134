#include <sstream>

#include <Eigen/Cholesky>

#include <loadcast/numeric/detail/eigen.hpp>

#include "presets/catalogue.hpp"

namespace test {

using Forecasts = std::vector<lc::Outcome<lc::Forecast<double>>>;
using Parts = std::vector<lc::NamedSeries<double>>;

/// total = north + c, north = a + b.
static lc::Hierarchy small_grid() {
    return lc::Hierarchy{{{"north", "a"}, {"total", "north"}, {"north", "b"}, {"total", "c"}, {"north", "a"}}};
}

static lc::Outcome<lc::Forecast<double>> flat_forecast(const std::string& name, double value, lc::Slot start = 0) {
    return {name, {hourly().from(start), {value, 2 * value}}};
}

static Values first_values(const Forecasts& forecasts) {
    return generate(forecasts.size(), [&](std::size_t i) { return forecasts[i].value().values()[0]; });
}

/// The shrinkage of Schäfer and Strimmer (2005), pair by pair, for errors with a column for each node.
static double pairwise_shrinkage(const Eigen::MatrixXd& errors) {
    const auto n = static_cast<double>(errors.rows());
    const Eigen::MatrixXd unit = errors.colwise().normalized() * std::sqrt(n);
    double variances = 0;
    double squares = 0;
    for (Eigen::Index i = 0; i < unit.cols(); ++i) {
        for (Eigen::Index j = 0; j < i; ++j) {
            const Eigen::ArrayXd products = unit.col(i).cwiseProduct(unit.col(j));
            variances += (products - products.mean()).square().sum() / n / (n - 1);
            squares += products.mean() * products.mean();
        }
    }
    return std::min(1.0, variances / squares);
}

/// Checks MinT against S (Sᵀ W⁻¹ S)⁻¹ Sᵀ W⁻¹ ŷ, in dense matrices. Errors and forecasts are in the order of the nodes.
static void check_against_dense(const lc::Hierarchy& grid, const Parts& errors, const Forecasts& base,
                                std::optional<double> shrinkage, double tolerance) {
    const auto nodes = static_cast<Eigen::Index>(grid.size());
    const auto sums = static_cast<Eigen::Index>(grid.sums());
    Eigen::MatrixXd s = Eigen::MatrixXd::Zero(nodes, nodes - sums);
    Eigen::MatrixXd e(std::ssize(errors[0].series), nodes);
    for (std::size_t node = 0; node < grid.size(); ++node) {
        const auto column = static_cast<Eigen::Index>(node);
        std::ranges::copy(errors[node].series.values(), e.col(column).begin());
        for (auto above = std::optional{node}; above && column >= sums; above = grid.parent(*above))
            s(static_cast<Eigen::Index>(*above), column - sums) = 1;
    }
    const double lambda = shrinkage ? *shrinkage : pairwise_shrinkage(e);
    Eigen::MatrixXd w = e.transpose() * e;
    w = (1 - lambda) * w + lambda * Eigen::MatrixXd{w.diagonal().asDiagonal()};
    const Eigen::MatrixXd weighted = w.llt().solve(s).transpose();
    const Eigen::MatrixXd projection = s * Eigen::MatrixXd{weighted * s}.llt().solve(weighted);

    const auto reconciler = lc::mint(grid, errors, {shrinkage});
    CHECK(reconciler.summary().figure("shrinkage") == Approx(lambda).margin(1e-9).epsilon(1e-9));
    const Forecasts reconciled = reconciler.reconcile(base);
    for (std::size_t lead = 0; lead < base[0].value().size(); ++lead) {
        const auto at_lead = [&](const Forecasts& all) {
            return generate(all.size(), [&](std::size_t i) { return all[i].value().values()[lead]; });
        };
        const Values given = at_lead(base);
        const Eigen::VectorXd expected = projection * lc::detail::as_vector(given);
        check_close(at_lead(reconciled), values_in(expected), tolerance);
    }
}

TEST_CASE("a hierarchy lists sums before leaves, and refuses what is no tree", "[fleet]") {
    const lc::Hierarchy grid = small_grid();
    CHECK(grid.names() == Texts{"total", "north", "c", "a", "b"});
    CHECK(grid.sums() == 2);
    CHECK(grid.parent(4) == 1U);
    CHECK_FALSE(grid.parent(0));
    const auto refused = [](std::string_view why, const std::vector<lc::Link>& links) {
        check_error(lc::ErrorCode::invalid_argument, {why}, [&] { return lc::Hierarchy{links}; });
    };
    refused("at least one", {});
    refused("two names", {{"", "a"}});
    refused("'a' has two parents", {{"x", "a"}, {"y", "a"}});
    refused("cycle", {{"a", "a"}});
    refused("cycle", {{"top", "x"}, {"a", "b"}, {"b", "a"}, {"b", "c"}});
}

TEST_CASE("a parent-child list is read by its titles", "[fleet]") {
    const auto read = [](const std::string& text) { return lc::read_hierarchy(std::istringstream{text}.seekg(0)); };
    CHECK(read("\xEF\xBB\xBF"
               "Child;kV;Parent\r\nall;380;\r\n\"a;1\";10;all\r\nb;10;all\r\n")
              .names() == Texts{"all", "a;1", "b"});
    CHECK(read("parent,child\nx,a\ny,b\n").sums() == 2);
    check_error(lc::ErrorCode::bad_data, {"line 1", "parent"}, [&] { return read("x,a\n"); });
    check_error(lc::ErrorCode::bad_data, {"line 3", "no name"}, [&] { return read("parent,child\nx,a\nx\n"); });
    check_error(lc::ErrorCode::bad_data, {"line 2", "quotes"}, [&] { return read("parent,child\nx,a,b\n"); });
    check_error(lc::ErrorCode::bad_data, {"cycle"}, [&] { return read("parent,child\nx,x\n"); });
}

TEST_CASE("parents that were not measured are summed by time", "[fleet]") {
    const Parts given{{"a", lc::Series{Values{1, 2, 3}, hourly()}.with("temperature", Values{0, 10, gap})},
                      {"b", lc::Series{Values{20, 30, 40}, hourly().from(1)}.with("temperature", Values{20, 5, 6})},
                      {"c", lc::Series{Values{100, 200, 300}, hourly()}}};
    const Parts all = lc::with_sums(small_grid(), given);
    check_close(all[0].series.values(), {gap, 222, 333, gap});
    check_close(all[1].series.covariate("temperature"), {0, 15, 5, 6});

    Parts measured = given;
    measured.push_back({"north", lc::Series{Values{7}, hourly()}});
    check_close(lc::with_sums(small_grid(), measured)[0].series.values(), {107, gap, gap});
    check_error(lc::ErrorCode::bad_data, {"'c' has no readings"}, [&] {
        return lc::with_sums(small_grid(), Parts{given[0], given[1]});
    });
    measured[2].series = measured[2].series.on({2025y / 1 / 6, 30min});
    check_error(lc::ErrorCode::bad_time, {"'c'", "'north'", "step"},
                [&] { return lc::with_sums(small_grid(), measured); });
}

TEST_CASE("bottom-up adds the leaves, and top-down shares the top", "[fleet]") {
    Forecasts base{flat_forecast("a", 1),
                   flat_forecast("b", 2),
                   flat_forecast("c", 4),
                   flat_forecast("other", 9),
                   {"north", lc::Error{lc::ErrorCode::diverged, "lost"}},
                   {"total", {hourly(), {10, 20}, {0.9}, {13, 25}, {"a note"}}}};
    const Forecasts up = lc::bottom_up(small_grid()).reconcile(base);
    check_close(first_values(up), {7, 3, 4, 1, 2});
    check_close(up[0].value().quantile(0.9), {10, 19});
    CHECK(up[0].value().notes() == Texts{"a note"});

    const Parts past{{"a", lc::Series{Values{1, gap, 3}}}, {"b", lc::Series{Values{3}}}, {"c", lc::Series{Values{15}}}};
    const lc::Reconciler down = lc::top_down(small_grid(), past);
    check_close(first_values(down.reconcile(base)), {10, 2.5, 7.5, 1, 1.5});
    check_error(lc::ErrorCode::out_of_domain, {"'total' is 0"}, [&] {
        return lc::top_down(small_grid(), Parts{past[0], past[1], {"c", lc::Series{Values{-5}}}});
    });

    base[0] = flat_forecast("a", 1, -9);
    check_close(first_values(down.reconcile(base)), {10, 2.5, 7.5, 1, 1.5});
    base[0] = flat_forecast("a", 1);
    base.pop_back();
    check_error(lc::ErrorCode::bad_data, {"'total' has no forecast"}, [&] { return down.reconcile(base); });
    base[1] = flat_forecast("b", 2, 1);
    check_error(lc::ErrorCode::bad_time, {"'b' has 2 steps from 2025-01-06T01"},
                [&] { return lc::bottom_up(small_grid()).reconcile(base); });
    base[1] = {"b", lc::Error{lc::ErrorCode::short_history, "no readings"}};
    check_error(lc::ErrorCode::short_history, {"'b'", "no readings"},
                [&] { return lc::bottom_up(small_grid()).reconcile(base); });
}

TEST_CASE("MinT matches the dense closed form on random forests", "[fleet]") {
    const std::size_t times = GENERATE(8U, 200U);
    const std::uint64_t seed = GENERATE(1U, 2U, 3U);
    lc::detail::Random random{seed};
    std::vector<lc::Link> links{{"second top", "lone"}};
    for (int child = 1; child < 25; ++child)
        links.push_back({std::to_string(static_cast<int>(random.uniform() * child)), std::to_string(child)});
    const lc::Hierarchy grid{links};
    const Values common = noise(times, seed + 10);
    Parts errors;
    Forecasts base;
    for (const std::string& name : grid.names()) {
        const double size = random.uniform(0.2, 5);
        const Values own = generate(times, [&](std::size_t t) { return size * (common[t] + random.uniform(-1, 1)); });
        errors.push_back({name, lc::Series{own, hourly()}});
        base.push_back(flat_forecast(name, random.uniform(10, 20)));
    }
    for (const std::optional<double> shrinkage : {std::optional<double>{}, {0.3}, {1.0}})
        check_against_dense(grid, errors, base, shrinkage, 1e-9);
}

TEST_CASE("MinT copes with errors that are zero, add up, or have gaps", "[fleet]") {
    const lc::Hierarchy pair{{{"sum", "a"}, {"sum", "b"}}};
    const Forecasts base{flat_forecast("sum", 10), flat_forecast("a", 1), flat_forecast("b", 3)};
    const auto reconciled = [&](const Values& sum, const Values& a, const Values& b, std::optional<double> shrinkage) {
        const Parts errors{{"b", lc::Series{b}}, {"a", lc::Series{a}}, {"sum", lc::Series{sum}}};
        return first_values(lc::mint(pair, errors, {shrinkage}).reconcile(base));
    };
    // Without correlations, the misfit of 6 is shared in proportion to the mean squared errors.
    check_close(reconciled({1, -1, 1}, {1, gap, 1}, {2, 2}, 1), {9, 2, 7}, 1e-9);
    check_close(reconciled({1, -1}, {0, 0}, {1, 1}, {}), {7, 1, 6}, 1e-9);
    check_close(reconciled({0, 0}, {0, 0}, {0, 0}, {}), {4, 1, 3}, 1e-9);
    check_close(reconciled({2, 0}, {1, 1}, {1, -1}, 0), {7, 2.5, 4.5}, 1e-5);
    check_error(lc::ErrorCode::short_history, {"2 past errors of series 'a'"}, [&] {
        return reconciled({1, 2}, {1, gap}, {1, 2}, {});
    });
    check_error(lc::ErrorCode::invalid_argument, {"shrinkage"}, [&] {
        return reconciled({1, 2}, {1, 2}, {1, 2}, 1.5);
    });
}

TEST_CASE("MinT takes a backtest's latest error for each target", "[fleet]") {
    const lc::Series<double> ramp{counting(12), hourly()};
    const auto errors = [&](int horizon, int every) {
        return lc::backtest(lc::Naive{}, ramp, {.from = lc::Slot{6}, .horizon = horizon, .every = every}).errors();
    };
    check_close(errors(3, 2).values(), {-1, -2, -1, -2, -1, -2});
    check_close(errors(1, 2).values(), {-1, gap, -1, gap, -1});
    CHECK(errors(1, 2).axis().time(0) == hourly().time(6));
}

TEST_CASE("reconciled zones add up, and MinT matches the dense closed form", "[.real_data]") {
    const auto path = shared_file("data/gefcom2012_zones.csv");
    if (!path) return;
    Parts zones = lc::read_all_series(*path);
    std::vector<lc::Link> links;
    for (auto& [name, series] : zones) {
        series = series.first(24 * 120);
        links.push_back({"total", name});
    }
    const lc::Hierarchy grid{links};
    const Parts fleet = lc::with_sums(grid, zones);
    const auto past = lc::backtest_each(lc::forecaster_named("meter"), fleet, {.from = lc::Slot{24 * 60}});
    Parts errors;
    Forecasts base;
    for (const auto& node : past) {
        errors.push_back({node.name(), node.value().errors().first(24 * 59)});
        base.emplace_back(node.name(), node.value().trials.back().forecast);
    }
    check_against_dense(grid, errors, base, {}, 1e-3);  // The total is some 1,500,000.

    const auto misfit = [](const Values& all) { return std::abs(2 * all[0] - std::reduce(all.begin(), all.end())); };
    CHECK(misfit(first_values(base)) > 100);
    for (const lc::Reconciler& method : {lc::bottom_up(grid), lc::top_down(grid, zones), lc::mint(grid, past)})
        CHECK(misfit(first_values(method.reconcile(base))) < 1e-6);
}

}  // namespace test
