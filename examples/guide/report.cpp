// Draws a forecast and the readings behind it on an HTML page, which it prints. docs/reports.md quotes this program.
// Run it from the project's root, and send its output to a file.

#include <chrono>
#include <iostream>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/report/forecast.hpp>
#include <loadcast/report/readings.hpp>

namespace lc = loadcast;

int main() {
    using std::chrono::days;
    const auto history = lc::read_series("examples/data/england_wales_2000.csv");
    const auto model = lc::SeasonalNaive{}.fit(history);

    lc::Report report{{.title = "England and Wales", .unit = "MW"}};
    lc::add_forecast(report, history, model.predict_quantiles(days{2}, {0.05, 0.95}));
    report.add_heading("The readings");
    lc::add_readings(report, history);
    std::cout << report.html();  // or report.save(path)
}
