// Adds error correction and prediction intervals to a simple forecaster, forecasts the daily peak, and explains a
// forecast. docs/in_operation.md describes each step. Run it from the project's root.

#include <chrono>
#include <iostream>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/corrected.hpp>
#include <loadcast/evaluate/explain.hpp>
#include <loadcast/evaluate/predict_peaks.hpp>
#include <loadcast/io/read_series.hpp>

namespace lc = loadcast;
using std::chrono::days;

int main() {
    const auto history = lc::read_series("examples/data/england_wales_2000.csv");

    // Last week's load, corrected by its recent errors, with a 90 % prediction interval.
    const auto model = lc::conformal(lc::corrected(lc::SeasonalNaive{})).fit(history);
    const auto forecast = model.predict_quantiles(days{1}, {0.05, 0.95});
    std::cout << forecast.quantile(0.05)[0] << " to " << forecast.quantile(0.95)[0] << " MW\n";

    // For each of the next two days: the likeliest time of the peak, its median, and its 95 % quantile.
    for (const auto& peak : lc::predict_peaks(model, days{2}, {0.95}))
        std::cout << model.axis().label(peak.lead) << ": " << peak.value << ", at most " << peak.quantiles[0] << '\n';

    // The data is half-hourly and ends at midnight, so step 24 of the forecast is noon.
    const lc::Explanation why = lc::explain(model, days{1}, history);
    std::cout << "at noon, the weekday adds " << why.calendar[24] << " MW to " << why.recent_load[24] << '\n';
}
