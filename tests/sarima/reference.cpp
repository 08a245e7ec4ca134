// Compares Sarima and AutoSarima with R's arima and auto.arima. The model is that of Box and Jenkins (1970):
//
//     φ(B) Φ(B^m) (1 − B)^d (1 − B^m)^D (y − regression) = θ(B) Θ(B^m) e
//
// Here y is the series, B the lag operator, m the period, d and D the differences, φ and Φ the AR polynomials, θ and Θ
// the MA polynomials, and e the shocks, of variance σ². The values of R come from
// tests/data/reference/make_reference.R; tests/data/README.md gives the versions and explains the tolerances.

#include <loadcast/sarima/auto_sarima.hpp>

#include "common/reference.hpp"

namespace test {

static lc::ArimaOrder order_of(const Json& json) {
    return {whole(json[0]), whole(json[1]), whole(json[2])};
}

/// The settings, the history and the future regressors of one case in arima.json.
struct ArimaCase {
    lc::Sarima settings;
    lc::Series<double> history;
    lc::Series<double> future{Values(14)};

    explicit ArimaCase(const Json& c)
        : settings{order_of(c["order"]), order_of(c["seasonal"]), whole(c["period"])}, history(numbers(c["y"])) {
        for (const std::string name : c["names"]) {
            if (!c["xreg"].contains(name)) continue;
            settings.inputs.push_back({name});
            history = history.with(name, numbers(c["xreg"][name]));
            future = future.with(name, numbers(c["newxreg"][name]));
        }
    }

    /// Compares 14 forecasts and their standard errors with R's. A standard error is the distance from the forecast to
    /// the quantile one standard deviation up, multiplied by `rescale`.
    void check_forecast(const lc::SarimaModel<double>& model, const Json& expected, double tolerance,
                        double rescale = 1) const {
        constexpr double one_deviation = 0.8413447460685429;
        const auto forecast = model.predict_quantiles(14, {one_deviation}, future);
        check_relative(forecast.values(), numbers(expected["forecast"]), tolerance);
        check_relative(generate(14,
                                [&](std::size_t h) {
                                    return rescale * (forecast.quantile(one_deviation)[h] - forecast.values()[h]);
                                }),
                       numbers(expected["forecast_se"]), tolerance);
    }
};

// At fixed coefficients there is no optimiser, so the results must agree closely. For n one-step errors v with
// variances σ² F:
//
//     residual = v / √F,   σ² = Σ v² / F / n,   loglik = −n / 2 (log(2π σ²) + 1) − Σ log F / 2
//
// R starts a differenced model from a large prior variance, so its loglik is approximate. loglik_differenced is R's
// exact value for the series differenced beforehand.
TEST_CASE("SARIMA matches R at given coefficients", "[sarima]") {
    for_each_case("arima", [](const std::string& name, const Json& c) {
        ArimaCase arima{c};
        const Json& expected = c["fixed"];
        arima.settings.coefficients = numbers(expected["coef"]);
        const auto model = arima.settings.fit(arima.history);
        // With both gaps and a difference, R has no exact value. This one is SciPy's multivariate normal density of the
        // changes between successive readings.
        const double exact = name == "roorkee_011_missing"
                                 ? -1886.9382702931919
                                 : number(expected.value("loglik_differenced", expected["loglik"]));
        check_close(Values{model.summary().figure("loglik")}, {exact}, 1e-8);
        check_close(Values{model.summary().figure("loglik")}, numbers(expected["loglik"]), 1e-2);
        CHECK(model.summary().figure("observations") == number(c["nobs"]));
        // R's standard errors rest on its approximate variance, so they are compared at that variance.
        const double variance = model.summary().figure("sigma2");
        if (name != "roorkee_011_missing")
            check_relative(Values{variance}, numbers(expected.value("sigma2_differenced", expected["sigma2"])), 1e-9);
        arima.check_forecast(model, expected, arima.settings.seasonal.d > 0 ? 1e-5 : 1e-9,
                             std::sqrt(number(expected["sigma2"]) / variance));

        const std::size_t lost = arima.settings.order.d + arima.settings.seasonal.d * whole(c["period"]);
        Values residuals = numbers(expected["residuals"]);
        std::fill_n(residuals.begin(), lost, gap);
        check_close(arima.settings.residuals(arima.history), residuals,
                    std::sqrt(number(expected["sigma2"])) * (lost > 0 ? 1e-3 : 1e-9));
    });
}

// R's arima with method = "ML" gives the estimates b, their standard errors s and the criteria. With k parameters, σ²
// among them, and n observations:
//
//     p-value = erfc(|b| / s / √2)
//     AIC = 2k − 2 loglik,   AICc = AIC + 2k (k + 1) / (n − k − 1),   BIC = k log n − 2 loglik
TEST_CASE("SARIMA's estimates match R's", "[sarima]") {
    for_each_case("arima", [](const std::string& /*name*/, const Json& c) {
        const ArimaCase arima{c};
        const Json& expected = c["fit"];
        const auto model = arima.settings.fit(arima.history);
        const lc::Summary& summary = model.summary();
        const lc::ArimaOrder& plain = arima.settings.order;
        const std::size_t arma = plain.p + plain.q + arima.settings.seasonal.p + arima.settings.seasonal.q;
        REQUIRE(summary.coefficients.size() == c["names"].size());
        for (std::size_t i = 0; i < summary.coefficients.size(); ++i) {
            const lc::Coefficient& got = summary.coefficients[i];
            const double error = number(expected["se"][i]);
            CHECK(got.name == c["names"][i].get<std::string>());
            check_close(Values{got.value}, numbers(expected["coef"][i]), i < arma ? 5e-4 : 0.01 * error);
            check_relative(Values{got.standard_error}, {error}, 1e-2);
            check_close(Values{got.p_value},
                        {std::erfc(std::abs(number(expected["coef"][i])) / error / std::sqrt(2.0))}, 5e-3);
        }
        check_relative(Values{summary.figure("sigma2")}, numbers(expected["sigma2"]), 5e-4);
        check_close(Values{summary.figure("loglik")}, numbers(expected["loglik"]), 1e-2);
        for (const char* criterion : {"aic", "aicc", "bic"})
            check_close(Values{summary.figure(criterion)}, numbers(expected[criterion]), 2e-2);
        arima.check_forecast(model, expected, 5e-4);
        CHECK(summary.notes.empty());
    });
}

// The orders that a search finds depend on its path (Hyndman and Khandakar, 2008), so they are not compared. The
// differences must equal those of R's auto.arima, which shows in the observations: the length of y minus d + D m.
TEST_CASE("the order search differences as R does, and finds an AICc no worse", "[sarima]") {
    for_each_case("auto_arima", [](const std::string& /*name*/, const Json& c) {
        for (const bool exhaustive : {false, true}) {
            const Json& expected = c[exhaustive ? "exhaustive" : "stepwise"];
            const auto summary = lc::AutoSarima{.period = whole(c["period"]), .exhaustive = exhaustive}
                                     .fit(lc::Series{numbers(c["y"])})
                                     .summary();
            CAPTURE(exhaustive, summary.model);
            const std::size_t lost = whole(expected["order"][1]) + whole(expected["seasonal"][1]) * whole(c["period"]);
            CHECK(summary.figure("observations") == static_cast<double>(c["y"].size() - lost));
            CHECK(summary.figure("aicc") <= std::min(number(expected["aicc"]), number(c["default"]["aicc"])) + 2e-2);
            CHECK(summary.candidates.at(0).model == summary.model);
            CHECK(summary.candidates[0].score <= summary.candidates.at(1).score);
        }
    });
}

}  // namespace test
