// Builds a forecaster from parts, and scores it beside a baseline.

#include <chrono>
#include <iostream>

#include <loadcast/loadcast.hpp>

namespace lc = loadcast;
using namespace std::chrono_literals;
using std::chrono::days;

int main() {
    const auto series = lc::read_series("examples/data/england_wales_2000.csv");

    const auto night_low = lc::feature(
        "last 04:00", [](const lc::Frame& frame, lc::Slot) { return frame.load()[frame.axis().shift(0, -20h)]; },
        {.lookback = 20h});
    const lc::Features features{lc::Lags{.back = {days{1}, days{7}}}, lc::Recent{}, lc::Weekday{}, lc::SlotOfDay{},
                                night_low};
    const auto regression =
        lc::tabular(features, lc::split(lc::Ridge{}, "slot"), {.horizon = days{1}, .every = days{1}});
    const auto blend =
        lc::ensemble(std::tuple{lc::transform(regression, {.lambda = 0}), lc::SeasonalNaive{}}, {.weights = {3, 1}});

    const lc::BacktestOptions august{.from = 2000y / 8 / 1, .refit = days{7}};
    std::cout << "blend     " << lc::backtest(blend, series, august).scores().mape << " %\n";
    std::cout << "last week " << lc::backtest(lc::SeasonalNaive{}, series, august).scores().mape << " %\n";
}
