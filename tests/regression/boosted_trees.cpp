#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/regression/boosted_trees.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/tables.hpp"

namespace test {

/// One tree on all rows and inputs, taken at its full size.
static lc::BoostedTrees one_tree(std::size_t depth = 1) {
    return {.trees = 1, .rate = 1, .depth = depth, .min_leaf_rows = 1, .row_share = 1, .input_share = 1};
}

/// A table with one input, which may be missing.
static lc::Table<double> pairs_table(const Values& x, const Values& y, const Values& weights = {}) {
    lc::Table<double> table{1};
    table.allow_missing();
    for (std::size_t i = 0; i < x.size(); ++i) table.add({&x[i], 1}, y[i], weights.empty() ? 1 : weights[i]);
    return table;
}

static double bumpy(std::span<const double> x) {
    return std::sin(3 * x[0]) + x[1] * x[2] + (x.back() > 0.3 ? 1 : 0);
}

/// The textbook regression tree (Breiman et al., 1984): it tries every value of every input, and sums the squared
/// errors anew each time. It adds `rate` times the mean residual of each leaf to `fitted`.
static void add_exhaustive_tree(const lc::Table<double>& table, const std::vector<std::size_t>& rows, std::size_t depth,
                                const lc::BoostedTrees& settings, Values& fitted) {
    const auto moments = [&](const std::vector<std::size_t>& part) {
        lc::detail::Moments sums;
        for (const std::size_t row : part) sums.add(table.targets()[row] - fitted[row], table.weights()[row]);
        return sums;
    };
    const double mean_weight = lc::detail::moments_of(table.weights()).mean();
    std::array<std::vector<std::size_t>, 2> best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t input = 0; depth > 0 && input < table.width(); ++input) {
        for (const std::size_t at : rows) {
            std::array<std::vector<std::size_t>, 2> sides;
            for (const std::size_t row : rows) sides[table.inputs(row)[input] > table.inputs(at)[input]].push_back(row);
            const auto left = moments(sides[0]);
            const auto right = moments(sides[1]);
            const double error = left.weight() * left.variance() + right.weight() * right.variance();
            const double lighter = std::min(left.weight(), right.weight()) / mean_weight;
            if (lighter >= static_cast<double>(settings.min_leaf_rows) && error < least) least = error, best = sides;
        }
    }
    if (best[0].empty()) {
        const double value = settings.rate * moments(rows).mean();
        for (const std::size_t row : rows) fitted[row] += value;
        return;
    }
    for (const auto& side : best) add_exhaustive_tree(table, side, depth - 1, settings, fitted);
}

TEST_CASE("boosted trees agree with an exhaustive search", "[regression]") {
    const bool weighted = GENERATE(false, true);
    const auto plain = table_of(120, 11, bumpy);  // Eleven inputs make one full group of histograms, and part of one.
    lc::Table<double> table{plain.width()};
    const Values weights = noise(plain.rows(), 5);
    for (std::size_t row = 0; row < plain.rows(); ++row)
        table.add(plain.inputs(row), plain.targets(row), weighted ? 1.2 + weights[row] : 1);

    const lc::BoostedTrees settings{
        .trees = 4, .rate = 0.5, .depth = 4, .min_leaf_rows = 5, .row_share = 1, .input_share = 1};
    std::vector<std::size_t> rows(table.rows());
    std::iota(rows.begin(), rows.end(), std::size_t{0});
    Values expected(table.rows());
    add_exhaustive_tree(table, rows, 0, {.rate = 1}, expected);
    for (std::size_t tree = 0; tree < settings.trees; ++tree)
        add_exhaustive_tree(table, rows, settings.depth, settings, expected);
    check_close(lc::predict_rows(settings.fit(table), table), expected);
}

TEST_CASE("each tree closes the share `rate` of what is left of a step", "[regression]") {
    auto settings = one_tree();
    settings.trees = 3, settings.rate = 0.25;
    const auto regressor = settings.fit(pairs_table({1, 2, 6, 7}, {-8, -8, 8, 8}));
    const double reached = 8 * (1 - std::pow(0.75, 3));
    check_close(outputs_of(regressor, Values{-50, 4, 4.01, 50}, 4), {-reached, -reached, reached, reached});
    CHECK(regressor.summary().model == "3 boosted trees");
    CHECK(regressor.summary().notes.empty());
}

TEST_CASE("a leaf has the value with the least loss", "[regression]") {
    const auto leaves = [](lc::Loss loss, const Values& weights = {}) {
        auto settings = one_tree();
        settings.loss = loss;
        const auto table = pairs_table({0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, {1, 2, 3, 4, 40, 51, 52, 53, 54, 90}, weights);
        return outputs_of(settings.fit(table), Values{0, 1}, 2);
    };
    check_close(leaves(lc::Loss::squared()), {10, 60});
    check_close(leaves(lc::Loss::pinball(0.5, 1e-9)), {3, 53}, 1e-6);
    check_close(leaves(lc::Loss::pinball(0.7, 1e-9)), {4, 54}, 1e-6);
    check_close(leaves(lc::Loss::pinball(0.5, 1e-9), {9, 1, 1, 1, 1, 1, 1, 1, 9, 1}), {1, 54}, 1e-6);
    // The quartiles are 3 and 53. With a threshold of 6, the outlier pulls with that force: 4 v - 10 = 6.
    check_close(leaves(lc::Loss::huber(6 / (50 / 1.349))), {4, 54}, 1e-8);
    // Without a threshold it is the expectile: 0.2 (4 v - 10) = 0.8 (40 - v).
    check_close(leaves({.level = 0.8}), {21.25, 71.25}, 1e-7);
}

TEST_CASE("the pinball loss finds a quantile whose distance varies, despite a wild target", "[regression]") {
    const Values x = noise(6000, 1);
    Values y = noise(6000, 2);
    for (std::size_t i = 0; i < y.size(); ++i) y[i] *= x[i] > 0 ? 3 : 1;
    y[17] = 1e12;
    const lc::BoostedTrees settings{.trees = 60, .rate = 0.1, .depth = 1, .loss = lc::Loss::pinball(0.9)};
    // Noise that is uniform in ±a has its 0.9 quantile at 0.8 a.
    check_close(outputs_of(settings.fit(pairs_table(x, y)), Values{-0.5, 0.5}, 2), {0.8, 2.4}, 0.1);
}

TEST_CASE("a split learns where missing values go", "[regression]") {
    const Values x{1, 2, 3, 4, gap, gap};
    for (const Values& y : {Values{0, 0, 5, 5, 0, 0}, Values{0, 0, 5, 5, 5, 5}, Values{0, 0, 0, 0, 5, 5}})
        check_close(outputs_of(one_tree().fit(pairs_table(x, y)), x, 6), y);
    check_close(outputs_of(one_tree().fit(pairs_table({7, gap}, {1, 2})), Values{1e300, gap}, 2), {1, 2});
    check_close(outputs_of(one_tree().fit(pairs_table({1, 2}, {1, 2})), Values{2, gap}, 2), {2, gap});

    const auto table = pairs_table(x, counting(6));
    check_error(lc::ErrorCode::bad_data, {"ridge", "missing inputs"}, [&] { return lc::Ridge{}.fit(table); });
    CHECK(table.select_inputs(std::array<std::size_t, 1>{0}).has_missing());
    CHECK(table.select_rows(std::array<std::size_t, 2>{0, 4}).has_missing());
    CHECK(!table.select_rows(std::array<std::size_t, 2>{0, 1}).has_missing());
    check_error(lc::ErrorCode::bad_data, {"x1", "inf"},
                [] { return pairs_table({std::numeric_limits<double>::infinity()}, {1}); });
    check_error(lc::ErrorCode::bad_data, {"target"}, [] { return pairs_table({gap}, {gap}); });
}

TEST_CASE("a split on a category is the best of all subsets", "[regression]") {
    const Values kinds{-3, 0.5, 1, 2, 10, 11, gap};
    const Values effects = noise(kinds.size(), GENERATE(1U, 2U, 3U));
    const Values jitter = noise(45, 9);
    Values x;
    Values y;
    for (std::size_t i = 0; i < jitter.size(); ++i) x.push_back(kinds[i % 7]), y.push_back(effects[i % 7] + jitter[i]);

    Values expected;
    double least = std::numeric_limits<double>::infinity();
    for (unsigned subset = 1; subset < 127; ++subset) {
        std::array<lc::detail::Moments, 2> sides;
        for (std::size_t i = 0; i < y.size(); ++i) sides[subset >> (i % 7) & 1U].add(y[i]);
        const double error = sides[0].weight() * sides[0].variance() + sides[1].weight() * sides[1].variance();
        if (error >= least) continue;
        least = error;
        expected = generate(7, [&](std::size_t kind) { return sides[subset >> kind & 1U].mean(); });
        expected.push_back(sides[sides[1].weight() > sides[0].weight()].mean());  // For a new category.
    }
    auto settings = one_tree();
    settings.categories = {"x1"};
    Values asked = kinds;
    asked.push_back(1.5);
    check_close(outputs_of(settings.fit(pairs_table(x, y)), asked, 8), expected);
}

TEST_CASE("bins hold equally many rows, and a frequent value gets one to itself", "[regression]") {
    auto settings = one_tree(4);
    settings.bins = 4;
    const Values steps = generate(8, [](std::size_t i) { return i * i; });
    check_close(outputs_of(settings.fit(pairs_table(steps, steps)), steps, 8),
                {0.5, 0.5, 6.5, 6.5, 20.5, 20.5, 42.5, 42.5});
    const Values peaked{1, 2, 2, 2, 2, 2, 2, 2, 3, 4, 5, 6};
    check_close(outputs_of(settings.fit(pairs_table(peaked, peaked)), Values{1, 2, 3, 6}, 4), {1, 2, 3.5, 5.5});
}

TEST_CASE("early stopping keeps the trees up to the lowest validation loss", "[regression]") {
    const Values jitter = noise(200, 4);
    const auto table = table_of(200, 3, [&, row = 0U](auto x) mutable { return bumpy(x) + jitter[row++]; });
    std::vector<std::size_t> rows(200);
    std::iota(rows.begin(), rows.end(), std::size_t{0});
    const auto training = table.select_rows(std::span{rows}.first(150));
    const auto latest = table.select_rows(std::span{rows}.last(50));

    lc::BoostedTrees settings{.rate = 0.3, .min_leaf_rows = 3, .patience = 6};
    std::size_t best = 0;
    double least = std::numeric_limits<double>::infinity();
    for (settings.trees = 1; settings.trees <= best + settings.patience; ++settings.trees) {
        const double loss = std::pow(lc::detail::rmse_on(settings.fit(training), latest), 2) / 2;
        if (loss < least) least = loss, best = settings.trees;
    }
    settings.trees = best;
    const Values expected = lc::predict_rows(settings.fit(training), table);

    settings.trees = 1000, settings.validation = 0.25;
    std::size_t reports = 0;
    const auto stopped = settings.fit(table, {.progress = [&](double /*done*/) { return ++reports > 0; }});
    CHECK(reports == best + settings.patience + 1);
    CHECK(stopped.summary().figure("trees") == static_cast<double>(best));
    check_close(Values{stopped.summary().figure("validation_loss")}, {least});
    check_close(lc::predict_rows(stopped, table), expected, 0);
}

TEST_CASE("boosted trees depend on the seed, and not on the threads", "[regression][threads]") {
    const auto table = table_of(25'000, 30, bumpy);  // Large enough for the histograms to be shared among threads.
    const auto fitted = [&](std::size_t threads, std::uint64_t seed) {
        return lc::predict_rows(lc::BoostedTrees{.trees = 4, .seed = seed}.fit(table, {threads}), table);
    };
    const Values alone = fitted(1, 1);
    check_close(fitted(2, 1), alone, 0);
    check_close(fitted(5, 1), alone, 0);
    CHECK((fitted(1, 2) != alone));
}

TEST_CASE("boosted trees say so if they ignore their inputs", "[regression]") {
    const auto regressor = lc::BoostedTrees{.row_share = 1}.fit(pairs_table({1, 2, 3}, {1, 2, 6}));
    check_close(outputs_of(regressor, Values{1, 3}, 2), {3, 3});
    check_mentions(regressor.summary().notes.at(0), {"no split"});
    check_close(outputs_of(lc::BoostedTrees{.row_share = 1e-9}.fit(pairs_table({1, 2}, {1, 2})), Values{1}, 1), {1.5});
    check_close(outputs_of(one_tree().fit(pairs_table({gap, gap}, {1, 2})), Values{1, gap}, 2), {1.5, 1.5});
}

TEST_CASE("boosted trees refuse what they cannot fit", "[regression]") {
    using enum lc::ErrorCode;
    const auto table = table_of(300, 3, bumpy);
    const auto refused = [&](std::string_view cause, const lc::BoostedTrees& settings) {
        check_error(invalid_argument, {cause}, [&] { return settings.fit(table); });
    };
    refused("trees must be from 1 to 100000, but is 0", {.trees = 0});
    refused("rate", {.rate = gap});
    refused("depth", {.depth = 11});
    refused("min_leaf_rows", {.min_leaf_rows = 0});
    refused("row_share", {.row_share = 0});
    refused("input_share", {.input_share = 1.5});
    refused("bins", {.bins = 256});
    refused("quantile level", {.loss = lc::Loss::pinball(90)});
    refused("threshold", {.loss = lc::Loss::huber(0)});
    refused("x1, x2, x3", {.categories = {"weekday"}});
    refused("300 distinct values", {.categories = {"x2"}});
    refused("validation", {.validation = 1});
    refused("patience", {.patience = 0});
    check_error(invalid_argument, {"one target"}, [] { return lc::BoostedTrees{}.fit(lc::Table<double>{1, 2}); });
    check_error(short_history, {"2 rows"}, [] { return lc::BoostedTrees{}.fit(pairs_table({1}, {1})); });
    check_error(short_history, {"rows"}, [&] { return lc::BoostedTrees{.validation = 0.999}.fit(table); });
    check_error(diverged, {"overflows"}, [] { return one_tree().fit(pairs_table({1, 2}, {-1.7e308, 1.7e308})); });
    check_error(cancelled, {}, [&] { return one_tree().fit(table, {.progress = [](double) { return false; }}); });
}

}  // namespace test
