// Tests of Sarima and AutoSarima against brute force, and on series whose answer is known by construction.
//
// In the comments, y is the series, t the step, B the lag operator, m the period, e independent noise, and x a
// covariate. The comment on Sarima gives the model's equations; reference.cpp compares it with R.

#include <Eigen/Cholesky>

#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/sarima/auto_sarima.hpp>

#include "common/random_cases.hpp"
#include "common/reference.hpp"

namespace test {

/// Returns the log-likelihood by brute force, as the restricted likelihood of Harville (1974):
///
///     loglik = −n / 2 (log(2π S / n) + 1) − (log det V + log det(Xᵀ V⁻¹ X)) / 2
///
/// y is written as a linear map of the values that start the differences, with the columns X, and of the shocks from
/// 600 steps before the series on. V is the covariance of y under that map, S the generalised least-squares residual
/// sum of squares of y on X, and n the number of readings minus the starting values. If starting values are missing,
/// the result holds only up to a constant.
static double dense_loglik(const lc::detail::Arima& model, const Values& y) {
    const auto n = static_cast<Eigen::Index>(y.size());
    const auto lost = static_cast<Eigen::Index>(model.lost());
    const Values response = lc::detail::impulse_response(model.ma, lc::detail::Recursion{model.ar}, 600 + y.size());
    Eigen::MatrixXd map = Eigen::MatrixXd::Zero(n, lost + 600 + n);
    for (Eigen::Index t = 0; t < n; ++t) {
        if (t < lost) map(t, t) = 1;
        for (Eigen::Index k = 0; t >= lost && k < 600 + t; ++k)
            map(t, lost + 600 + t - k) = response[static_cast<std::size_t>(k)];
        for (Eigen::Index k = 1; t >= lost && k <= lost; ++k)
            map.row(t) -= model.differencing[static_cast<std::size_t>(k)] * map.row(t - k);
    }
    for (Eigen::Index t = 0; t < n; ++t) {
        if (std::isnan(y[static_cast<std::size_t>(t)])) map.row(t).setZero();
    }
    // Any proper prior on the starting values gives the same restricted likelihood. A gap gets a unit variance of its
    // own.
    const Eigen::ArrayXd absent = lc::detail::as_array(y).isNaN().cast<double>();
    const Eigen::VectorXd seen = (absent > 0).select(0, lc::detail::as_array(y));
    Eigen::MatrixXd covariance = map.lazyProduct(map.transpose());
    covariance.diagonal() += absent.matrix();
    const Eigen::LDLT<Eigen::MatrixXd> factors{covariance};
    const auto solved = [&](const Eigen::VectorXd& x) -> Eigen::VectorXd { return factors.solve(x); };
    double squares = seen.dot(solved(seen));
    double log_determinant = factors.vectorD().array().log().sum();
    if (lost > 0) {
        Eigen::MatrixXd information(lost, lost);
        for (Eigen::Index j = 0; j < lost; ++j)
            information.col(j) = map.leftCols(lost).transpose().lazyProduct(solved(map.col(j)));
        const Eigen::LDLT<Eigen::MatrixXd> starts{information};
        const Eigen::VectorXd along = map.leftCols(lost).transpose().lazyProduct(solved(seen));
        squares -= along.dot(Eigen::VectorXd{starts.solve(along)});
        log_determinant += starts.vectorD().array().log().sum();
    }
    const double count = static_cast<double>(n - lost) - absent.sum();
    return -count / 2 * (std::log(2 * std::numbers::pi * squares / count) + 1) - log_determinant / 2;
}

/// The shape of these settings with a period of 4.
static lc::detail::SarimaShape shape_of(const lc::Sarima& settings) {
    return {settings.order, settings.seasonal, 4};
}

// For random orders, coefficients and gaps, the Kalman filters must give the likelihood of `dense_loglik`.
TEST_CASE("the likelihood equals the dense Gaussian density, with gaps anywhere", "[sarima]") {
    for_random_cases([](Choices& choose) {
        const auto below = [&](std::size_t end) { return choose.between(0, end); };
        lc::Sarima settings{{below(3), below(2), 1 + below(2)}, {below(2), below(2), below(2)}, 4, false};
        const auto shape = shape_of(settings);
        settings.coefficients = shape.coefficients(noise(shape.arma_count(), below(1000), 0.7));
        Values y = noise(40, below(1000), 10);
        for (std::size_t gaps = below(4); gaps > 0; --gaps) y[1 + below(39)] = gap;
        // A missing starting value gets a prior variance of 1e8 in place of infinity, which costs some accuracy.
        const bool start_is_missing = std::isnan(lc::detail::as_array(y.data(), shape.lost()).sum());
        check_close(Values{settings.fit(lc::Series{y}).summary().figure("loglik")},
                    {dense_loglik(shape.expand(settings.coefficients), y)}, start_is_missing ? 1e-4 : 1e-8);
    });
}

// The series is y[t] = 100 + 10 (t mod 4) + (t² mod 7), with a regressor that has no effect.
TEST_CASE("a series without noise, whose best model lies at the edge of stationarity, is continued", "[sarima]") {
    // The search's orders cannot hold the cycle of seven steps exactly. But the fit must succeed, and must beat the
    // best forecast that ignores that cycle, whose errors on the next four values are 2, 1, 2 and 0.
    const Values all = generate(228, [](std::size_t t) { return 100 + 10 * (t % 4) + t * t % 7; });
    const Values heat = generate(228, [](std::size_t t) { return t * t % 11; });
    const auto series = lc::Series{all, {2025y / 1 / 6, 6h}}.with("temperature", heat);
    const auto model = lc::AutoSarima{.inputs = {{"temperature"}}}.fit(series.first(224));
    const auto forecast = model.predict(4, series);
    double squares = 0;
    for (std::size_t lead = 0; lead < 4; ++lead) squares += std::pow(forecast.values()[lead] - all[224 + lead], 2);
    CHECK(squares < 4 + 1 + 4);
}

/// Returns the log-likelihood of `y` as the search computes it, with its gaps handled in the given way.
static double search_loglik(const lc::detail::SarimaShape& shape, const Values& coefficients, const Values& y,
                            std::size_t observations, bool by_general_filter) {
    const lc::detail::RegressionData data{lc::Series{y}, {}};
    lc::detail::LikelihoodResiduals residuals{shape, data, data.filled(1)};
    residuals.use_general_filter(by_general_filter);
    const auto problem = residuals.problem([](std::span<const double> point) { return values_in(point); });
    return lc::detail::Likelihood{problem.sums_at({&coefficients, 1})[0], observations, 0}.loglik();
}

// A missing value can be replaced by any number, with a regressor that is 1 at that step and 0 elsewhere (Gómez,
// Maravall and Peña, 1997). With the determinant of those regressors, the likelihood must equal `dense_loglik`.
TEST_CASE("a regressor for each gap gives the likelihood that is found by brute force", "[sarima]") {
    for_random_cases([](Choices& choose) {
        const auto below = [&](std::size_t end) { return choose.between(0, end); };
        const lc::detail::SarimaShape shape{{below(3), below(2), below(3)}, {below(2), below(2), below(2)}, 4};
        const Values coefficients = shape.coefficients(noise(shape.arma_count(), below(1000), 0.7));
        Values y = noise(40, below(1000), 10);
        for (std::size_t gaps = 1 + below(24); gaps > 0; --gaps) y[1 + below(39)] = gap;
        const std::size_t observations = lc::detail::count_present<double>(y) - shape.lost();
        check_close(Values{search_loglik(shape, coefficients, y, observations, false)},
                    {dense_loglik(shape.expand(coefficients), y)}, 1e-8);
    });
}

// The general filter is checked against brute force above, and can take a series that is too long for that.
TEST_CASE("regressors for the gaps agree with the general filter on a long series, up to the edges", "[sarima]") {
    const lc::detail::SarimaShape shape{{1, GENERATE(0U, 1U), 1}, {1, 1, 1}, 24};
    constexpr double edge = 1 - 1e-6;
    const Values coefficients = GENERATE(Values{0.9, 0.2, 0.3, -0.8}, Values{0, 0, 0, 0},
                                         Values{0.5, -edge, 0.1, -edge}, Values{0.9999, -0.99, 0.999, -0.99});
    // Besides scattered gaps there is one of six days, and one at the end.
    Values y = values_in(town(100).values());
    for (std::size_t t = 30; t < y.size(); ++t) {
        if (t * t % 47 == 1 || (t >= 1000 && t < 1144) || t + 3 >= y.size()) y[t] = gap;
    }
    const std::size_t observations = lc::detail::count_present<double>(y) - shape.lost();
    CAPTURE(shape.order.d, coefficients);
    check_close(Values{search_loglik(shape, coefficients, y, observations, false)},
                {search_loglik(shape, coefficients, y, observations, true)}, 1e-6);
}

// If one hour of the day is always missing, no reading tells its starting value, and that costs no observation. The
// general filter gives such a value a prior variance of 1e8 in place of infinity, which costs some accuracy.
TEST_CASE("regressors for the gaps leave out a starting value that no reading tells", "[sarima]") {
    const lc::detail::SarimaShape shape{{1, 0, 1}, {0, 1, 1}, 24};
    const Values coefficients{0.8, 0.2, GENERATE(-0.6, -0.999999)};
    Values y = noise(960, 1, 10);
    for (std::size_t t = 5; t < y.size(); t += 24) y[t] = gap;
    const std::size_t observations = lc::detail::count_present<double>(y) - (shape.lost() - 1);
    check_close(Values{search_loglik(shape, coefficients, y, observations, false)},
                {search_loglik(shape, coefficients, y, observations, true)}, 1e-4);
}

// The response of 1 / (1 + θB) to a pulse is (−θ)^t. For θ = −1.0001 it grows 1.1 times in 1,000 steps, and 22,000
// times in 100,000.
TEST_CASE("regressors for the gaps are not trusted far beyond invertibility", "[sarima]") {
    CHECK(lc::detail::GapRegression::suits({1, -1.0001}, 1000));
    CHECK_FALSE(lc::detail::GapRegression::suits({1, -1.0001}, 100'000));
}

// The search computes four likelihoods at once. Each must equal `dense_loglik`, even beside a model that is not
// stationary.
TEST_CASE("the likelihoods of points that are filtered together do not affect each other", "[sarima]") {
    const lc::detail::SarimaShape shape{{1, 1, 1}, {1, 0, 1}, 4};
    const Values y = noise(201, 3, 10);
    const std::vector<Values> points{
        {0.5, -0.3, 0.2, -0.9}, {1.5, 0, 0, 0}, {0, 0, 0, 0}, {-0.7, 0.1, 0, 0.2}, {0.1, 0.6, -0.5, 0}};
    const lc::detail::RegressionData data{lc::Series{y}, {}};
    lc::detail::LikelihoodResiduals residuals{shape, data, data};
    const Values sums = residuals.problem([](std::span<const double> at) { return values_in(at); }).sums_at(points);
    CHECK(std::isinf(sums[1]));
    for (const std::size_t i : {0U, 2U, 3U, 4U})
        check_close(Values{lc::detail::Likelihood{sums[i], 200, 0}.loglik()},
                    {dense_loglik(shape.expand(points[i]), y)}, 1e-8);
}

// For (1 − φB) y = (1 + θB) e, Box and Jenkins (1970) give, with s = φ + θ:
//
//     c(0) = 1 + s² / (1 − φ²),   c(1) = s + s² φ / (1 − φ²),   c(2) = φ c(1)
TEST_CASE("autocovariances keep their digits where the MA part nearly cancels a unit root", "[sarima]") {
    const double phi = 1 - 0x1p-20;
    const double theta = -1 + 0x1p-10;
    const lc::detail::Arima model{{1, -phi}, {1, theta}};
    const std::span<const lc::detail::Arima> models{&model, 1};
    const auto c = lc::detail::autocovariances({models, &lc::detail::Arima::ar}, {models, &lc::detail::Arima::ma}, 2);
    const double s = phi + theta;
    const double tail = s * s / ((1 - phi) * (1 + phi));
    check_close(Values{c[0][0], c[1][0], c[2][0]}, {1 + tail, s + tail * phi, phi * (s + tail * phi)}, 1e-9);
}

// The model is (1 − φB) (1 − B^72) y = (1 + Θ B^72) e. The search handles the gaps by regressors, and a fit at given
// coefficients by the general Kalman filter. If the two agree, a small change to φ or Θ must lower the likelihood.
TEST_CASE("SARIMA with a long season and a few gaps ends at a maximum of the general filter", "[sarima]") {
    const auto series = altered(town(28), [](std::size_t t, double y) { return t % 200 == 90 ? gap : y; });
    lc::Sarima settings{{1, 0, 0}, {0, 1, 1}, 72};
    const lc::Summary best = settings.fit(series).summary();
    for (const Values& step : {Values{1e-3, 0}, Values{-1e-3, 0}, Values{0, 1e-2}}) {
        settings.coefficients = {best.coefficient("ar1") + step[0], best.coefficient("sma1") + step[1]};
        CHECK(settings.fit(series).summary().figure("loglik") < best.figure("loglik"));
    }
}

// The Kalman filter is recursive. At fixed coefficients, a fit to 200 readings and 40 updates must therefore give the
// forecast of a fit to all 240.
TEST_CASE("SARIMA's updates equal one pass, with gaps and lagged inputs", "[sarima]") {
    const auto series = altered(town(12), [](std::size_t t, double y) { return t == 230 ? gap : y; });
    const lc::Sarima settings{.order = {1, 0, 1},
                              .seasonal = {1, 1, 1},
                              .constant = true,
                              .inputs = {{"temperature"}, {"temperature", 3}},
                              .coefficients = {0.8, -0.2, 0.1, -0.7, 0.05, -10, -4}};
    auto updated = settings.fit(series.first(200));
    updated.update(series.window(200, 240));
    check_close(updated.predict(48, series).values(),
                values_in(settings.fit(series.first(240)).predict(48, series).values()), 1e-7);
}

// Each series is built from its expected answer:
//
//     transfer function  y[t] = 50 + 3 x[t] − 2 x[t − 2] + e[t]
//     level shift        y[t] = 100 + 60 x[t], where x steps from 0 to 1
//     drift              the mean change of 1, 4, 5, 7 is 2, so a random walk with drift goes on to 9 and 11
TEST_CASE("regressors give a transfer function, a level shift and a drift", "[sarima][field]") {
    const Values x = noise(203, 1, 10);
    const Values errors = noise(203, 2, 0.1);
    const auto series =
        lc::Series{
            generate(203,
                     [&](std::size_t t) { return 50 + 3 * x[t] - 2 * x[std::max<std::size_t>(t, 2) - 2] + errors[t]; }),
            hourly()}
            .with("x", x);
    const auto transfer = lc::Sarima{.order = {1, 0, 0}, .inputs = {{"x"}, {"x", 2}}}.fit(series.first(200));
    check_close(Values{transfer.summary().coefficient("x"), transfer.summary().coefficient("x[-2]")}, {3, -2}, 0.005);
    check_close(transfer.predict(3, series).values(), values_in(series.last(3).values()), 0.15);

    const Values step = generate(30, [](std::size_t t) { return t >= 20; });
    const Values ones{1, 1};
    const auto shifted = lc::Series{generate(30, [&](std::size_t t) { return 100 + 60 * step[t]; })}.with("step", step);
    check_close(lc::Sarima{.order = {1, 0, 1}, .inputs = {{"step"}}}.fit(shifted).predict(2, {{"step", ones}}).values(),
                {160, 160}, 1e-9);
    check_close(
        lc::Sarima{.order = {0, 1, 0}, .constant = true}.fit(lc::Series{Values{gap, 1, 4, 5, 7}}).predict(2).values(),
        {9, 11}, 1e-9);
}

// The load is y = 50 + 3 × celsius, which is 110 at 20 degrees. Fahrenheit is 32 + 1.8 × celsius, so it adds nothing,
// and the holiday flag is always 0.
TEST_CASE("SARIMA drops constant and collinear regressors, and needs them no more", "[sarima]") {
    const Values celsius = noise(60, 1, 15);
    const auto series = lc::Series{generate(60, [&](std::size_t t) { return 50 + 3 * celsius[t]; })}
                            .with("celsius", celsius)
                            .with("fahrenheit", generate(60, [&](std::size_t t) { return 32 + 1.8 * celsius[t]; }));
    const auto model = lc::Sarima{.order = {1, 0, 0}, .inputs = {{"holiday"}, {"celsius"}, {"fahrenheit"}}}.fit(series);
    check_mentions(model.notes().at(0), {"dropped: holiday, fahrenheit"});
    const Values twenty{20};
    check_close(model.predict(1, {{"celsius", twenty}}).values(), {110}, 1e-9);
}

// The difference of white noise is (1 − B) e, an MA process with θ = −1, which is not invertible. The estimate must
// come close to that from the inside, and the forecast must stay near the mean of 0.
TEST_CASE("a difference too many ends at the edge of invertibility, inside it", "[sarima][field]") {
    const auto model = lc::Sarima{{0, 1, 1}}.fit(lc::Series{noise(300)});
    CHECK(model.summary().coefficient("ma1") > -1);
    CHECK(model.summary().coefficient("ma1") < -0.97);
    CHECK(std::abs(model.predict(50).values()[49]) < 0.15);
}

// The series is y[t] = 100 + (t mod m) + e[t] with little noise, so the forecast must continue the pattern. The periods
// are a week of hours, of half hours and of quarter hours.
TEST_CASE("long seasons are ordinary for SARIMA", "[sarima][field]") {
    const std::size_t period = GENERATE(168U, 336U, 672U);
    const Values pattern = repeated(counting(period, 100), 5 * period + 7);
    const Values errors = noise(pattern.size(), 1, 0.01);
    const lc::Series series{generate(4 * period, [&](std::size_t t) { return pattern[t] + errors[t]; })};
    check_close(lc::Sarima{{1, 0, 0}, {0, 1, 1}, period}.fit(series).predict(period + 7).values(),
                values_in(std::span{pattern}.last(period + 7)), 0.015);
}

// The first model needs 51 readings: 24 for the seasonal difference, 24 for the seasonal MA lag, and one each for two
// coefficients and the variance. An AR(1) model with a mean has 2 coefficients, and is stationary only for |φ| < 1.
TEST_CASE("SARIMA refuses what it cannot fit", "[sarima]") {
    using enum lc::ErrorCode;
    const auto fit = [](const lc::Sarima& settings) { return [=] { return settings.fit(lc::Series{noise(24)}); }; };
    check_error(short_history, {"at least 51 readings", "got 24"}, fit({{0, 0, 1}, {0, 1, 1}, 24}));
    check_error(invalid_argument, {"period"}, fit({.seasonal = {0, 1, 1}}));
    check_error(invalid_argument, {"curved trend"}, fit({.order = {0, 2, 1}, .constant = true}));
    check_error(invalid_argument, {"takes 2 coefficients"}, fit({.order = {1, 0, 0}, .coefficients = {0.5}}));
    check_error(invalid_argument, {"stationary"}, fit({.order = {1, 0, 0}, .coefficients = {1.5, 0}}));
    check_error(invalid_argument, {"limit of 5000"}, fit({{}, {0, 1, 1}, 8760}));
    check_error(missing_covariate, {"'wind'"}, fit({.inputs = {{"wind"}}}));
}

// The series is the AR(2) process y[t] = 0.5 y[t − 1] − 0.4 y[t − 2] + e[t]. For k parameters and n observations, BIC =
// k log n − 2 loglik (Schwarz, 1978), which finds the true order of a long series with high probability.
TEST_CASE("BIC finds the order of a simulated autoregression", "[sarima]") {
    Values y = noise(3000);
    for (std::size_t t = 2; t < y.size(); ++t) y[t] += 0.5 * y[t - 1] - 0.4 * y[t - 2];
    y[77] = gap;
    const lc::Summary summary = lc::AutoSarima{.criterion = lc::Criterion::bic}.fit(lc::Series{y}).summary();

    CHECK(summary.model == "ARIMA(2,0,0)");
}

}  // namespace test
