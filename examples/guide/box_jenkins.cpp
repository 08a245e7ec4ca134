// Identifies, fits and checks a SARIMA model of daily peaks.

#include <iostream>

#include <loadcast/compose/transform.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/sarima/sarima.hpp>
#include <loadcast/statistics/unit_root.hpp>

namespace lc = loadcast;

int main() {
    const auto peaks = lc::read_series("examples/data/roorkee_2003.csv");

    const std::size_t d = lc::differences_needed(peaks.values());
    std::cout << "first autocorrelation " << lc::acf(lc::difference(peaks.values(), 1, d), 1)[0] << '\n';

    const auto model = lc::transform(lc::Sarima{.order = {1, d, 1}}, {.lambda = 0}).fit(peaks);
    for (const lc::Coefficient& c : model.summary().coefficients) {
        std::cout << c.name << ' ' << c.value << ", p = " << c.p_value << '\n';
    }
    std::cout << "Ljung-Box p = " << model.summary().figure("ljung_box_p") << '\n';
    std::cout << "tomorrow below " << model.predict_quantiles(1, {0.95}).quantile(0.95)[0] << " kW\n";
}
