// Forecasts a substation's daily peak load by the method of Box and Jenkins (1970): identify an ARIMA model, estimate
// it, check its residuals, and forecast. Run it from the project's root. docs/statistical_models.md explains the steps.
//
// The model is ARIMA(1,d,1) of the logarithm of the load y:
//
//     (1 − φB) (1 − B)^d log y[t] = (1 + θB) e[t]
//
// Here B is the lag operator, d the number of differences, φ the coefficient ar1, θ the coefficient ma1, and e noise.

#include <iostream>

#include <loadcast/compose/transform.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/sarima/sarima.hpp>
#include <loadcast/statistics/unit_root.hpp>

namespace lc = loadcast;

int main() {
    const auto peaks = lc::read_series("examples/data/roorkee_2003.csv");

    // Identify: find how many differences make the series stationary, and look at the autocorrelation that remains.
    const std::size_t d = lc::differences_needed(peaks.values());
    std::cout << "first autocorrelation " << lc::acf(lc::difference(peaks.values(), 1, d), 1)[0] << '\n';

    // Estimate: fit ARIMA(1,d,1) to the logarithm of the load, which is the Box-Cox transform with lambda = 0.
    const auto model = lc::transform(lc::Sarima{.order = {1, d, 1}}, {.lambda = 0}).fit(peaks);
    for (const lc::Coefficient& c : model.summary().coefficients) {
        std::cout << c.name << ' ' << c.value << ", p = " << c.p_value << '\n';
    }

    // Check: a p-value under 0.05 would mean that the residuals still hold a pattern.
    std::cout << "Ljung-Box p = " << model.summary().figure("ljung_box_p") << '\n';

    // Forecast: tomorrow's peak stays below the 0.95 quantile with a probability of 95 %.
    std::cout << "tomorrow below " << model.predict_quantiles(1, {0.95}).quantile(0.95)[0] << " kW\n";
}
