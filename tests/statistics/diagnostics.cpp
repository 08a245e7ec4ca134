#include <loadcast/statistics/diebold_mariano.hpp>
#include <loadcast/statistics/guerrero.hpp>
#include <loadcast/statistics/stl.hpp>
#include <loadcast/statistics/unit_root.hpp>

#include "common/reference.hpp"

namespace test {

static void check_test(const lc::TestResult& result, const Json& expected) {
    CHECK(result.lags == whole(expected.contains("lag") ? expected["lag"] : expected["lags"]));
    check_close(Values{result.statistic}, numbers(expected["statistic"]), 1e-9);
    if (expected.contains("p")) check_close(Values{result.p_value}, numbers(expected["p"]), 1e-9);
}

TEST_CASE("correlograms, tests and transforms match R", "[statistics]") {
    for_each_case("diagnostics", [](const std::string& /*name*/, const Json& c) {
        const Values y = numbers(c["y"]);
        const std::size_t period = whole(c["period"]);
        check_close(lc::acf(y, 25), numbers(c["acf"]), 1e-9);
        check_close(lc::pacf(y, 25), numbers(c["pacf"]), 1e-9);
        for (const Json& box : c["ljung_box"])
            check_test(lc::ljung_box_test(y, whole(box["lag"]), whole(box["fitdf"])), box);
        check_test(lc::kpss_test(y), c["kpss_level"]);
        check_test(lc::kpss_test(y, {.trend = true}), c["kpss_trend"]);
        check_test(lc::kpss_test(y, {.lags = whole(c["kpss_ndiffs"]["lags"])}), c["kpss_ndiffs"]);
        check_test(lc::adf_test(y, {.trend = true}), c["adf_trend"]);
        check_test(lc::adf_test(y, {.lags = 1}), c["adf_drift"]);
        CHECK(lc::differences_needed(y) == whole(c["ndiffs"]));
        if (period > 1) {
            CHECK(lc::seasonal_differences_needed(y, period) == whole(c["nsdiffs"]));
            check_close(Values{lc::seasonal_strength(y, period)}, numbers(c["seasonal_strength"]), 1e-9);
        }
        if (c["guerrero_lambda"].is_null()) {
            check_error(lc::ErrorCode::out_of_domain, {"positive"}, [&] { return lc::guerrero_lambda(y, period); });
        } else {
            check_close(Values{lc::guerrero_lambda(y, period)}, numbers(c["guerrero_lambda_tight"]), 1e-6);
        }
    });
}

TEST_CASE("differences shorten a series and keep its gaps", "[statistics]") {
    check_close(lc::difference(Values{1, 4, 9, 16, 25}, 1, 2), {2, 2, 2});
    check_close(lc::difference(Values{1, 4, gap, 16, 25}, 2), {gap, 12, gap});
    CHECK(lc::difference(Values{1, 4}, 3).empty());
}

TEST_CASE("the tests cope with gaps, constants and too few values", "[statistics]") {
    Values walk = noise(400);
    for (std::size_t t = 1; t < walk.size(); ++t) walk[t] += walk[t - 1];
    walk[100] = walk[250] = gap;
    CHECK(lc::differences_needed(walk) == 1);
    CHECK(lc::adf_test(walk).p_value > 0.05);
    CHECK(lc::adf_test(lc::difference(walk)).p_value == 0.01);
    const Values flat(48, 12.5);
    CHECK(lc::differences_needed(flat) == 0);
    CHECK(lc::seasonal_differences_needed(flat, 12) == 0);
    CHECK(std::isnan(lc::acf(flat, 1)[0]));
    CHECK(std::isnan(lc::adf_test(flat).statistic));
    check_error(lc::ErrorCode::short_history, {"at least 49", "got 48"}, [&] { return lc::pacf(flat, 48); });
    check_error(lc::ErrorCode::short_history, {"at least 50", "got 48"}, [&] { return lc::stl(flat, {25}); });
}

TEST_CASE("classical decomposition and STL match R", "[statistics]") {
    for_each_case("decomposition", [](const std::string& name, const Json& c) {
        const Values y = numbers(c["y"]);
        const std::size_t period = whole(c["period"]);
        const double size = lc::detail::moments_of(y).mean();
        for (const auto kind : {lc::Seasonality::additive, lc::Seasonality::multiplicative}) {
            const Json& expected = c[kind == lc::Seasonality::additive ? "additive" : "multiplicative"];
            const lc::Components parts = lc::decompose(y, period, kind);
            check_close(std::span{parts.seasons[0]}.first(period), numbers(expected["figure"]), 1e-9);
            check_close(parts.trend, numbers(expected["trend"]), 1e-9);
            check_close(parts.remainder, numbers(expected["remainder"]), 1e-9);
        }
        for (const auto& entry : c["stl"].items()) {
            INFO(entry.key());
            const Json& s = entry.value();
            const auto loess = [&](const char* part) {
                return lc::Loess{whole(s["window"][part]), whole(s["degree"][part]), whole(s["jump"][part])};
            };
            const lc::StlOptions stated{loess("s"), loess("t"), loess("l"), whole(s["inner"]), whole(s["outer"])};
            const lc::Components parts =
                lc::stl(y, {period}, entry.key() == "default_jumps" ? lc::StlOptions{} : stated);
            const double tolerance = size * (entry.key() == "robust" && name != "roorkee" ? 1e-3 : 1e-9);
            check_close(parts.seasons[0], numbers(s["seasonal"]), tolerance);
            check_close(parts.trend, numbers(s["trend"]), tolerance);
            check_close(parts.remainder, numbers(s["remainder"]), tolerance);
        }
    });
}

TEST_CASE("STL separates two seasons, across a gap", "[statistics]") {
    const auto wave = [](std::size_t t, double period) {
        return std::sin(2 * std::numbers::pi * static_cast<double>(t) / period);
    };
    Values y = generate(1008, [&](std::size_t t) { return 100 + 10 * wave(t, 24) + 4 * wave(t, 168); });
    y[500] = gap;
    const lc::Components parts = lc::stl(y, {24, 168});
    check_close(parts.seasons[0], generate(1008, [&](std::size_t t) { return 10 * wave(t, 24); }), 0.2);
    check_close(parts.seasons[1], generate(1008, [&](std::size_t t) { return 4 * wave(t, 168); }), 0.2);
    CHECK(std::isnan(parts.remainder[500]));
}

TEST_CASE("the Diebold-Mariano test matches R", "[statistics]") {
    // forecast 8.20: dm.test(a, b, h = lags + 1, power = 1, varestimator = "bartlett")
    const Values a{1.2, 0.4, 2.2, 1.9, 0.3, 0.8, 1.1, 2.5, 1.7, 0.9, 1.4, 0.6, gap};
    const Values b{1.0, 0.9, 1.1, 1.2, 0.5, 0.4, 0.7, 1.6, 1.5, 1.1, 0.8, 0.2, 9};
    const auto figures = [](const lc::TestResult& test) { return Values{test.statistic, test.p_value}; };
    check_close(figures(lc::diebold_mariano_test(a, b)), {2.458445859472, 0.031766234104}, 1e-9);
    check_close(figures(lc::diebold_mariano_test(b, a, 2)), {-3.347136014875, 0.006510533582}, 1e-9);
    check_close(figures(lc::diebold_mariano_test(a, a)), {gap, gap});
    check_close(figures(lc::diebold_mariano_test(a, b, 11)), {gap, gap});
}

}  // namespace test
