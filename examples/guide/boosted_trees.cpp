// Forecasts with boosted trees, alone and on the residuals of a regression, and compares their MAPE.
// docs/boosted_trees.md explains it. Run it from the project's root.

#include <chrono>
#include <iomanip>
#include <iostream>

#include <loadcast/loadcast.hpp>

namespace lc = loadcast;
using namespace std::chrono_literals;
using std::chrono::days;

int main() {
    const auto series = lc::read_series("examples/data/england_wales_2000.csv");

    const lc::Features features{lc::Lags{.back = {days{1}, days{7}}}, lc::Recent{}, lc::Weekday{}, lc::SlotOfDay{},
                                lc::Ordinal{lc::CalendarField::weekday}};
    const lc::TableOptions day_ahead{.horizon = days{1}, .every = days{1}, .relative_to = days{1}};
    const lc::BoostedTrees trees{.trees = 200, .depth = 4, .loss = lc::Loss::huber(0.5), .categories = {"weekday"}};

    const auto alone = lc::tabular(features, trees, day_ahead);
    const auto second_stage = lc::tabular(features, lc::stacked(lc::split(lc::Ridge{}, "slot"), trees), day_ahead);

    const lc::BacktestOptions august{.from = 2000y / 8 / 1, .refit = days{7}};
    const auto mape = [&](const auto& forecaster) { return lc::backtest(forecaster, series, august).scores().mape; };
    std::cout << std::fixed << std::setprecision(1);
    std::cout << "trees            " << mape(alone) << " %\n";
    std::cout << "ridge and trees  " << mape(second_stage) << " %\n";
}
