// Tests of the autocorrelations, statistical tests and decompositions in include/loadcast/statistics/.
//
// In the comments, y is the series, n its length, m its period and r(k) its autocorrelation at lag k. The values of R
// come from tests/data/reference/make_reference.R; tests/data/README.md gives the versions and explains the tolerances.

#include <loadcast/statistics/diebold_mariano.hpp>
#include <loadcast/statistics/guerrero.hpp>
#include <loadcast/statistics/stl.hpp>
#include <loadcast/statistics/unit_root.hpp>

#include "common/reference.hpp"

namespace test {

/// Compares the lags, the statistic and, where R gives one, the p-value of a test.
static void check_test(const lc::TestResult& result, const Json& expected) {
    CHECK(result.lags == whole(expected.contains("lag") ? expected["lag"] : expected["lags"]));
    check_close(Values{result.statistic}, numbers(expected["statistic"]), 1e-9);
    if (expected.contains("p")) check_close(Values{result.p_value}, numbers(expected["p"]), 1e-9);
}

// Each quantity is compared with the R function on its right. S is the season and R the remainder of an STL.
//
//     ACF        r(k) = Σ (y[t] − mean) (y[t + k] − mean) / Σ (y[t] − mean)²          acf
//     PACF       the last coefficient of the autoregression of order k               pacf
//     Ljung-Box  n (n + 2) Σ r(k)² / (n − k)                                         Box.test
//     KPSS       Σ (partial sum of the residuals)² / (n² × long-run variance)        kpss.test, ur.kpss, ndiffs
//     ADF        the t ratio of y[t − 1] in the regression of y[t] − y[t − 1]        adf.test, ur.df
//     strength   1 − var(R) / var(R + S)                                             seas.heuristic, nsdiffs
//     Guerrero   the λ for which deviation / mean^(1 − λ) varies least by period     guer.cv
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

// The expected values follow from the definition d[t] = y[t] − y[t − lag]. The second difference of t² is 2.
TEST_CASE("differences shorten a series and keep its gaps", "[statistics]") {
    check_close(lc::difference(Values{1, 4, 9, 16, 25}, 1, 2), {2, 2, 2});
    check_close(lc::difference(Values{1, 4, gap, 16, 25}, 2), {gap, 12, gap});
    CHECK(lc::difference(Values{1, 4}, 3).empty());
}

// The random walk y[t] = y[t − 1] + e[t], with independent noise e, has one unit root by construction. Its difference
// is e, for which the ADF p-value stops at 0.01, the end of the table of Fuller (1976). A constant series has no
// variance, so r(k) = 0 / 0. The PACF to lag k needs k + 1 values, and STL needs 2m.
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

// Both methods split y into a trend T, a season S and a remainder R: y = T + S + R, or y = T × S × R. The expected
// parts are from R's decompose and stl (Cleveland et al., 1990). R's robustness weights depart from the published ones
// on series of even length, so robust STL is checked tightly only on Roorkee, which has 365 values.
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

// The series is y[t] = 100 + 10 sin(2πt / 24) + 4 sin(2πt / 168), so MSTL (Bandara, Hyndman and Bergmeir, 2021) should
// find the two sines as its seasons.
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

// The statistic of Diebold and Mariano (1995), with the correction of Harvey, Leybourne and Newbold (1997), is
//
//     mean(d) / √V × √((n + 1 − 2h + h (h − 1) / n) / n)
//
// for the loss differences d = a − b, the estimated variance V of their mean, and h = lags + 1. It is undefined where d
// never varies, and where there are fewer than lags + 2 pairs.
TEST_CASE("the Diebold-Mariano test matches R", "[statistics]") {
    // The expected values are from R's forecast 8.20:
    // dm.test(a, b, h = lags + 1, power = 1, varestimator = "bartlett")
    const Values a{1.2, 0.4, 2.2, 1.9, 0.3, 0.8, 1.1, 2.5, 1.7, 0.9, 1.4, 0.6, gap};
    const Values b{1.0, 0.9, 1.1, 1.2, 0.5, 0.4, 0.7, 1.6, 1.5, 1.1, 0.8, 0.2, 9};
    const auto figures = [](const lc::TestResult& test) { return Values{test.statistic, test.p_value}; };
    check_close(figures(lc::diebold_mariano_test(a, b)), {2.458445859472, 0.031766234104}, 1e-9);
    check_close(figures(lc::diebold_mariano_test(b, a, 2)), {-3.347136014875, 0.006510533582}, 1e-9);
    check_close(figures(lc::diebold_mariano_test(a, a)), {gap, gap});
    check_close(figures(lc::diebold_mariano_test(a, b, 11)), {gap, gap});
}

}  // namespace test
