#include <loadcast/sarima/auto_sarima.hpp>

#include "common/reference.hpp"

namespace test {

static lc::ArimaOrder order_of(const Json& json) {
    return {whole(json[0]), whole(json[1]), whole(json[2])};
}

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

TEST_CASE("SARIMA matches R at given coefficients", "[sarima]") {
    for_each_case("arima", [](const std::string& name, const Json& c) {
        ArimaCase arima{c};
        const Json& expected = c["fixed"];
        arima.settings.coefficients = numbers(expected["coef"]);
        const auto model = arima.settings.fit(arima.history);
        // With gaps and a difference, the exact value is the dense Gaussian density of the steps between readings, by
        // SciPy.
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
