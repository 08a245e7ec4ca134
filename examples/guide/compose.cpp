// Builds a forecaster from features, a learner and combinators, and compares its MAPE with that of a baseline.
// docs/composing.md explains it. Run it from the project's root.

#include <chrono>
#include <iostream>

#include <loadcast/loadcast.hpp>

namespace lc = loadcast;
using namespace std::chrono_literals;
using std::chrono::days;

int main() {
    const auto series = lc::read_series("examples/data/england_wales_2000.csv");

    // A feature of our own: the load 20 hours before the forecast origin, which is 04:00 for an origin at midnight.
    const auto night_low = lc::feature(
        "last 04:00", [](const lc::Frame& frame, lc::Slot) { return frame.load()[frame.axis().shift(0, -20h)]; },
        {.lookback = 20h});

    // The inputs: the load a day and a week before, the last reading, the calendar, and a feature of our own.
    const lc::Features features{lc::Lags{.back = {days{1}, days{7}}}, lc::Recent{}, lc::Weekday{}, lc::SlotOfDay{},
                                night_low};
    // One ridge regression for each time of day, trained to forecast a day ahead from one origin a day.
    const auto regression =
        lc::tabular(features, lc::split(lc::Ridge{}, "slot"), {.horizon = days{1}, .every = days{1}});

    // Three parts of that regression, on the logarithm of the load, and one part of last week's load.
    const auto blend =
        lc::ensemble(std::tuple{lc::transform(regression, {.lambda = 0}), lc::SeasonalNaive{}}, {.weights = {3, 1}});

    // Forecast each day of August, and fit again once a week.
    const lc::BacktestOptions august{.from = 2000y / 8 / 1, .refit = days{7}};
    std::cout << "blend     " << lc::backtest(blend, series, august).scores().mape << " %\n";
    std::cout << "last week " << lc::backtest(lc::SeasonalNaive{}, series, august).scores().mape << " %\n";
}
