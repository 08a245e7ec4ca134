// Repeats the experiment of Ramakrishna, Boiroju and Reddy (2011) on the last 30 days of daily load. It compares a
// SARIMA model, built by the Box-Jenkins method, with a network of two inputs, H hidden units and one output.
//
// docs/papers.md explains why the paper's own scores differ from those that its forecasts really have.

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/presets/paper_networks.hpp>
#include <loadcast/sarima/auto_sarima.hpp>
#include <loadcast/statistics/unit_root.hpp>

#include "paper.hpp"

namespace ramakrishna {

using namespace paper;

constexpr std::size_t test_days = 30;

/// Prints the autocorrelations (ACF) and partial autocorrelations (PACF) from which Box-Jenkins chooses the orders.
void identify(const Series& training) {
    std::vector<double> logs(training.values().begin(), training.values().end());
    for (double& value : logs) value = std::log(value);
    const std::vector<double> steady = lc::difference(lc::difference(logs, 1), 7);
    const std::vector<double> acf = lc::acf(steady, 25);
    const std::vector<double> pacf = lc::pacf(steady, 25);
    Table table{{"lag", "ACF", "PACF"}};
    for (std::size_t i = 0; i < acf.size(); ++i)
        table.push_back({std::to_string(i + 1), fixed(acf[i], 3), fixed(pacf[i], 3)});
    print("The log load, differenced at lags 1 and 7", table);
}

/// Prints a SARIMA model's coefficients, its BIC and the Ljung-Box test of its residuals.
void describe(const lc::Summary& summary) {
    Table table{{"coefficient", "estimate", "std. error", "t ratio", "p-value"}};
    for (const lc::Coefficient& c : summary.coefficients)
        table.push_back(
            {c.name, fixed(c.value, 3), fixed(c.standard_error, 3), fixed(c.t_ratio(), 2), fixed(c.p_value, 3)});
    print(summary.model + ": BIC " + fixed(summary.figure("bic"), 1) + ", Ljung-Box p " +
              fixed(summary.figure("ljung_box_p"), 3),
          table);
}

/// Scores the forecasts that the paper prints for its 30 test days. They cannot be made again, because the paper does
/// not print the series that it trained on.
void rescore_printed_forecasts() {
    const auto column = [](const std::string& name) {
        const Series series = shipped("andhra_2010_forecasts.csv", {.column = name});
        return std::vector(series.values().begin(), series.values().end());
    };
    const std::vector<double> actual = column("actual");
    const std::vector<double> network = column("neural_network");
    const std::vector<double> next_days(actual.begin() + 1, actual.end());
    print("The paper's own forecasts for Andhra Pradesh, March 2010: docs/papers.md",
          {score_titles,
           {"SARIMA, as the paper labels it", "6.13", "15.51", "15.93"},
           score_row("SARIMA, scored again", actual, column("sarima")),
           {"network, as the paper has it", "", "", "0.10"},
           score_row("network, scored again; it saw each day's load", actual, network),
           score_row("network, taken as the next day's forecast", next_days, {network.begin(), network.end() - 1}),
           score_row("persistence", next_days, {actual.begin(), actual.end() - 1})});
}

/// Runs the experiment. Like the paper, it trains on 1,796 days, if the series has that many.
void protocol(const Series& load, bool is_sample) {
    const Series daily = lc::daily_mean(load).observed().last(1796 + test_days);
    const lc::BacktestOptions at_once = one_origin(daily, test_days);
    const lc::BacktestOptions day_by_day = one_step(daily, test_days);
    const Series training = daily.first(daily.size() - test_days);
    const auto sarima = lc::transform(lc::Sarima{.order = {2, 1, 1}, .seasonal = {0, 1, 1}}, {.lambda = 0});
    const auto by_bic = lc::transform(lc::AutoSarima{.criterion = lc::Criterion::bic}, {.lambda = 0});
    const lc::Summary papers_model = sarima.fit(training).summary();
    identify(training);
    describe(papers_model);
    describe(by_bic.fit(training).summary());

    const lc::Summary network = lc::TwoLagPerceptron{}.fit(training).summary();
    Table sizes{{"size", "validation RMSE"}};
    for (const lc::Candidate& size : network.candidates) sizes.push_back({size.model, rounded(size.score, 2)});
    print("Forward selection over six splits chose " + network.model, sizes);

    print("The last 30 days",
          {score_titles, score_row("the paper's SARIMA, one origin", lc::backtest(sarima, daily, at_once)),
           score_row("SARIMA by BIC, one origin", lc::backtest(by_bic, daily, at_once)),
           score_row("network, one origin", lc::backtest(lc::TwoLagPerceptron{}, daily, at_once)),
           score_row("the paper's SARIMA, one step", lc::backtest(sarima, daily, day_by_day)),
           score_row("network, one step", lc::backtest(lc::TwoLagPerceptron{}, daily, day_by_day)),
           score_row("persistence, one step", lc::backtest(lc::Naive{}, daily, day_by_day))});
    if (is_sample) rescore_printed_forecasts();
}

}  // namespace ramakrishna

int main(int argc, char** argv) {
    return paper::run(argc, argv, "roorkee_2003.csv", ramakrishna::protocol);
}
