// Day-ahead errors in 2007 on the zones of GEFCom2012 and on their total, before and after reconciling. The shares and
// the covariance come from the half year before. Usage: reconcile_zones FILE MODEL

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <string>
#include <thread>
#include <vector>

#include <loadcast/fleet/each.hpp>
#include <loadcast/fleet/mint.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/presets/by_name.hpp>

namespace zones {

namespace lc = loadcast;
using Backtests = std::vector<lc::Outcome<lc::BacktestResult<double>>>;

/// Node 0 is the total. Without a reconciler, it scores the forecasts as they are.
void print_row(const char* name, const Backtests& tests, const lc::Reconciler* reconciler) {
    std::vector<std::vector<double>> forecasts(tests.size());
    double misfit = 0;
    for (std::size_t day = 0; day < tests[0].value().trials.size(); ++day) {
        std::vector<lc::Outcome<lc::Forecast<double>>> all;
        for (const auto& node : tests) all.emplace_back(node.name(), node.value().trials.at(day).forecast);
        if (reconciler != nullptr) all = reconciler->reconcile(all);
        for (std::size_t lead = 0; lead < all[0].value().size(); ++lead) {
            double sum = 0;
            for (std::size_t node = 0; node < all.size(); ++node)
                sum += forecasts[node].emplace_back(all[node].value().values()[lead]);
            misfit = std::max(misfit, std::abs(sum / forecasts[0].back() - 2));
        }
    }
    double zone_error = 0;
    for (std::size_t node = 1; node < tests.size(); ++node)
        zone_error += lc::mae(tests[node].value().actual(), forecasts[node]) / static_cast<double>(tests.size() - 1);
    const std::vector<double> total = tests[0].value().actual();
    std::printf("| %s | %.3f | %.0f | %.0f | %.1g |\n", name, lc::mape(total, forecasts[0]),
                lc::mae(total, forecasts[0]), zone_error, misfit);
}

void compare(const std::string& file, const std::string& model) {
    using namespace std::chrono_literals;
    auto parts = lc::read_all_series(file);
    std::vector<lc::Link> links;
    links.reserve(parts.size());
    for (const auto& part : parts) links.push_back({"total", part.name});
    const lc::Hierarchy grid{links};
    const auto fleet = lc::with_sums(grid, parts);
    const auto run = [&](const lc::BacktestOptions& plan) {
        return lc::backtest_each(lc::forecaster_named(model), fleet, plan, {std::thread::hardware_concurrency()});
    };
    const Backtests past = run({.from = 2006y / 7 / 1, .to = 2006y / 12 / 31});
    const Backtests tests = run({.from = 2007y / 1 / 1, .to = 2007y / 12 / 31, .refit = std::chrono::days{183}});
    for (auto& [name, series] : parts) {
        const auto slot = [&axis = series.axis()](lc::Date date) {
            return static_cast<std::size_t>(axis.first_slot(date));
        };
        series = series.window(slot(lc::Date{2006y / 7 / 1}), slot(lc::Date{2007y / 1 / 1}));
    }

    std::printf("| %s | Total, MAPE | Total, MAE | Zones, mean MAE | Largest misfit |\n|---|---|---|---|---|\n",
                model.c_str());
    print_row("As forecast", tests, nullptr);
    for (const auto& method : {lc::bottom_up(grid), lc::top_down(grid, parts), lc::mint(grid, past)})
        print_row(method.summary().model.c_str(), tests, &method);
    std::printf("shrinkage %.4f\n\n", lc::mint(grid, past).summary().figure("shrinkage"));
}

}  // namespace zones

int main(int argc, char** argv) try {
    if (argc != 3) return 2;
    zones::compare(argv[1], argv[2]);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
