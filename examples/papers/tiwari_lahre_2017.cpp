// Repeats the experiment of Tiwari and Lahre (2017), which forecasts a week ahead. It compares moving averages over
// the same time of day and weekday in past weeks with a multiplicative decomposition.
//
// docs/papers.md explains why the paper's "97 % accuracy" does not hold.

#include <chrono>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/baseline/naive.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>

#include "paper.hpp"

namespace tiwari {

using namespace paper;

constexpr std::chrono::days week{7};

/// Scores the moving averages that the paper prints for its Sundays. Like the paper, it skips the two missing Sundays.
/// Each printed average includes the value in its own row, so the averages are also scored as true forecasts.
void rescore_printed_averages() {
    const Series file = shipped("pune_2008_sundays.csv", {.inputs = {"printed_average"}});
    std::vector<double> load;
    std::vector<double> printed;
    for (std::size_t i = 0; i < file.size(); ++i) {
        if (std::isnan(file.values()[i])) continue;
        load.push_back(file.values()[i]);
        printed.push_back(file.covariate("printed_average")[i]);
    }
    const Series sundays{load};
    const auto as_forecast = [&](const auto& forecaster) {
        return rounded(lc::backtest(forecaster, sundays, {.from = 3}).scores().mape, 2);
    };
    print("The first hour of the paper's Sundays in Pune: docs/papers.md",
          {{"method", "MAPE"},
           {"the paper's figure, a gap between column totals", "3.52"},
           {"its printed 3-point averages", rounded(lc::mape(load, printed), 2)},
           {"our 3-point averages, which also include their own row", rounded(lc::mape(load, lc::smooth(load, 3)), 2)},
           {"those as forecasts of the next row", as_forecast(lc::MovingAverage{3})},
           {"the previous Sunday", as_forecast(lc::Naive{})}});
}

/// Scores each kind of average, with windows of three to seven weeks, and then the paper's final methods. The last two
/// weeks are the test set.
void protocol(const Series& load, bool is_sample) {
    const auto two_weeks = static_cast<std::size_t>(2 * load.axis().slots_in(week));
    const lc::BacktestOptions plan{.from = test_start(load, two_weeks), .horizon = week, .every = week, .refit = week};

    Table windows{{"average", "3", "4", "5", "6", "7", "chosen on earlier weeks"}};
    for (const auto& [name, kind] : {std::pair{"simple", lc::Average::simple},
                                     {"weighted", lc::Average::weighted},
                                     {"exponential", lc::Average::exponential}}) {
        windows.push_back({name});
        for (const lc::MovingAverage average : {lc::MovingAverage{3, week, kind},
                                                {4, week, kind},
                                                {5, week, kind},
                                                {6, week, kind},
                                                {7, week, kind},
                                                {3, week, kind, 7}})
            windows.back().push_back(rounded(lc::backtest(average, load, plan).scores().mape, 2));
    }
    print("MAPE of the last two weeks, by the weeks in the window", windows);

    print("The final methods, on the same weeks",
          {score_titles,
           score_row("double moving average", lc::backtest(lc::MovingAverage{3, week, lc::Average::twice}, load, plan)),
           score_row("decomposition", lc::backtest(lc::WeeklyDecomposition{}, load, plan)),
           score_row("the previous week", lc::backtest(lc::SeasonalNaive{week}, load, plan))});
    if (is_sample) rescore_printed_averages();
}

}  // namespace tiwari

int main(int argc, char** argv) {
    return paper::run(argc, argv, "england_wales_2000.csv", tiwari::protocol);
}
