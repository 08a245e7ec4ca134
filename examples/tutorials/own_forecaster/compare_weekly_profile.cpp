#include <chrono>
#include <iomanip>
#include <iostream>
#include <string>

#include "weekly_profile.hpp"

using namespace std::chrono_literals;

int main() {
    try {
        const auto series = lc::read_series("loadcast/examples/data/england_wales_2000.csv");
        const auto score = [&](const std::string& name, const auto& forecaster) {
            const lc::Scores scores = lc::backtest(forecaster, series, {.from = 2000y / 8 / 1}).scores();
            std::cout << std::fixed << std::setprecision(2) << "MAPE " << scores.mape << " %  " << name << '\n';
        };
        score("last week", lc::SeasonalNaive{});
        score("weekly profile", WeeklyProfile{});
        score("weekly profile, corrected", lc::corrected(WeeklyProfile{}));

        const auto model = lc::conformal(lc::corrected(WeeklyProfile{})).fit(series);
        lc::Report report{{.title = "The weekly profile", .unit = "MW"}};
        lc::add_forecast(report, series, model.predict_quantiles(48h, {0.05, 0.95}));
        report.save("profile.html");
    } catch (const std::exception& error) {
        std::cerr << "Error: " << error.what() << '\n';
        return 1;
    }
}
