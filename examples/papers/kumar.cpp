// Repeats the experiments of Kumar, Raju and Venkatesh, which compare neural networks with least-squares regression:
// first for the daily peak, valley and mean load, and then for the load of the next hour.
//
// The paper gives its results only as plots, so it has no figures to compare with these; see docs/papers.md.

#include <algorithm>
#include <chrono>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/presets/paper_networks.hpp>
#include <loadcast/regression/least_squares.hpp>

#include "paper.hpp"

namespace kumar {

using namespace paper;
using std::chrono::days;

/// The MAPE of a backtest, as text for a table.
std::string mape(const lc::AnyForecaster<double>& forecaster, const Series& series, const lc::BacktestOptions& plan) {
    return rounded(lc::backtest(forecaster, series, plan).scores().mape, 2);
}

/// Compares the methods for the daily peak, valley and mean. They train on up to a year, and are tested on 30 days.
void daily_values(const Series& load) {
    constexpr std::size_t month = 30;
    Table table{{"value", "persistence", "simple regression", "cubic regression", "network"}};
    for (const auto& [name, all] : {std::pair{"peak", lc::daily_peak(load)},
                                    {"valley", lc::daily_valley(load)},
                                    {"mean", lc::daily_mean(load)}}) {
        const Series values = all.observed().last(365 + month);
        const lc::BacktestOptions plan = one_step(values, month);
        table.push_back({name, mape(lc::Naive{}, values, plan),
                         mape(lc::tabular({lc::Lags{}}, lc::LeastSquares{}), values, plan),
                         mape(lc::tabular({lc::Powers{lc::Lags{}, 3}}, lc::LeastSquares{}), values, plan),
                         mape(lc::DailyPerceptron{}, values, plan)});
    }
    print("MAPE of the last 30 days, each from the previous day's value", table);
}

/// Compares the hourly methods on the last week, after one month and after two months of training. One more week comes
/// before the training period, because the longest lag needs it.
void hours(const Series& hourly) {
    constexpr std::size_t week = 168;
    const auto regression = lc::tabular(lc::HourlyPerceptron::features(), lc::LeastSquares{});
    Table next_hour{{"training", "persistence", "multiple regression", "network"}};
    Table next_day{{"training", "previous day", "hourly network", "whole-day network"}};
    for (const auto& [name, length] : {std::pair{"one month", 30U}, {"two months", 61U}}) {
        const Series series = hourly.last(week + std::size_t{24} * length + week);
        const lc::BacktestOptions by_hour = one_step(series, week);
        const lc::BacktestOptions by_day{.from = by_hour.from, .horizon = days{1}};
        next_hour.push_back({name, mape(lc::Naive{}, series, by_hour), mape(regression, series, by_hour),
                             mape(lc::HourlyPerceptron{}, series, by_hour)});
        next_day.push_back({name, mape(lc::SeasonalNaive{days{1}}, series, by_day),
                            mape(lc::HourlyPerceptron{}, series, by_day),
                            mape(lc::WholeDayPerceptron{}, series, by_day)});
    }
    print("MAPE of the last week, an hour ahead, on the 13 inputs", next_hour);
    print("MAPE of the same week, a day ahead", next_day);
}

/// Runs the daily experiment, and the hourly one too if the readings are frequent enough.
void protocol(const Series& load, bool /*is_sample*/) {
    daily_values(load);
    if (load.axis().step() <= std::chrono::hours{1}) return hours(lc::resample(load, std::chrono::hours{1}).observed());
    std::cout << "The hourly networks need readings at least every hour.\n";
}

}  // namespace kumar

int main(int argc, char** argv) {
    return paper::run(argc, argv, "england_wales_2000.csv", kumar::protocol);
}
