// Repeats the experiment of Santoso (2004), which compares five methods for forecasting the daily peak load. In each
// month, the methods are fitted on the earlier days and scored on the last seven.
//
// docs/papers.md explains why some scores differ from those that the thesis prints.

#include <array>
#include <chrono>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/presets/paper_networks.hpp>
#include <loadcast/presets/regressions.hpp>
#include <loadcast/sarima/sarima.hpp>
#include <loadcast/smoothing/holt_winters.hpp>

#include "paper.hpp"

namespace santoso {

using namespace paper;

constexpr std::size_t test_days = 7;
using MonthScores = std::array<lc::Scores, 5>;

/// The calendar months that the series covers in full, and in which fewer than seven days are missing.
std::vector<Series> months_of(const Series& peaks) {
    std::vector<Series> months;
    for (std::size_t first = 0; first < peaks.size(); ++first) {
        const std::chrono::year_month_day date{peaks.axis().date(static_cast<lc::Slot>(first))};
        const std::size_t end = first + unsigned{(date.year() / date.month() / std::chrono::last).day()};
        if (date.day() != std::chrono::day{1} || end > peaks.size()) continue;
        const Series month = peaks.window(first, end);
        if (std::ranges::count_if(month.values(), [](double y) { return std::isnan(y); }) < 7) months.push_back(month);
    }
    if (months.empty()) throw lc::Error(lc::ErrorCode::short_history, "the protocol needs a whole calendar month");
    return months;
}

/// Scores the five methods on one month: moving average, exponential smoothing, ARIMA, linear trend and network.
MonthScores score_month(const Series& month) {
    // The thesis starts its exponential smoothing from the last training load, so that method sees no earlier days.
    const Series tail = month.window(month.first(month.size() - test_days).observed().size() - 1, month.size());
    return {lc::backtest(lc::MovingAverage{.window = 3}, month, one_step(month, test_days)).scores(),
            lc::backtest(lc::SimpleSmoothing{.alpha = 0.2}, tail, one_step(tail, test_days)).scores(),
            lc::backtest(lc::Sarima{.order = {0, 1, 1}}, month, one_step(month, test_days)).scores(),
            lc::backtest(lc::LinearTrend{}, month, one_origin(month, test_days)).scores(),
            lc::backtest(lc::WeatherPerceptron{}, month, one_step(month, test_days)).scores()};
}

/// The mean scores that the thesis prints in its Table 5.9. They apply only to the shipped sample, which is its data.
std::vector<std::string> printed_row(double lc::Scores::*score) {
    if (score == &lc::Scores::mae) return {"printed", "30.67", "44.29", "39.96", "45.55", "24.25"};
    return {"printed", "7.01", "10.00", "9.15", "10.26", "5.73"};
}

/// Prints each month's linear trend, and then each method's MAD (the thesis's name for MAE) and MAPE by month.
void protocol(const Series& load, bool is_sample) {
    const std::vector<Series> months = months_of(lc::daily_peak(load));
    std::vector<MonthScores> scores;
    Table trends{{"month", "intercept", "slope", "SSE", "SSR", "SST", "std. error"}};
    for (const Series& month : months) {
        scores.push_back(score_month(month));
        const lc::Summary line = lc::LinearTrend{}.fit(month.first(month.size() - test_days)).summary();
        trends.push_back({month.axis().label(0).substr(0, 7), rounded(line.coefficient("intercept"), 2),
                          rounded(line.coefficient("trend"), 2)});
        for (const char* name : {"sse", "ssr", "sst", "sigma"}) trends.back().push_back(rounded(line.figure(name), 1));
    }
    print("The linear trend of each month's training days", trends);

    for (const auto& [title, score] : {std::pair{"MAD", &lc::Scores::mae}, {"MAPE in percent", &lc::Scores::mape}}) {
        Table table{{"month", "moving average", "smoothing", "ARIMA(0,1,1)", "trend", "network"}};
        std::array<double, 5> means{};
        for (std::size_t i = 0; i < months.size(); ++i) {
            table.push_back({trends[i + 1][0]});
            for (std::size_t method = 0; method < means.size(); ++method) {
                table.back().push_back(rounded(scores[i][method].*score, 2));
                means[method] += scores[i][method].*score / static_cast<double>(months.size());
            }
        }
        table.push_back({"mean"});
        for (const double mean : means) table.back().push_back(rounded(mean, 2));
        if (is_sample) table.push_back(printed_row(score));
        print(title, table);
    }
    if (is_sample)
        std::cout << "The printed moving average and network saw the day that they forecast: docs/papers.md\n";
}

}  // namespace santoso

int main(int argc, char** argv) {
    return paper::run(argc, argv, "roorkee_2003.csv", santoso::protocol);
}
