#include <chrono>
#include <cmath>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "weekly_profile.hpp"

using namespace std::chrono_literals;

void expect(bool holds, const std::string& claim) {
    if (!holds) throw std::runtime_error{claim};
    std::cout << "ok: " << claim << '\n';
}

int main() {
    try {
        // Two weeks of daily loads from a Monday. The second Tuesday has no reading.
        const std::vector<double> loads{100, 110, 120, 130, 140, 50, 40, 200, lc::missing<>, 120, 130, 140, 50, 40};
        const lc::Series<double> history{loads, lc::Axis{2025y / 1 / 6, std::chrono::days{1}}};
        const WeeklyProfile forecaster{.alpha = 0.25};
        const auto model = forecaster.fit(history);
        const auto week = model.predict(7);

        // By hand: 100 + 0.25 × (200 − 100) = 125.
        expect(week.values()[0] == 125, "the latest Monday has the weight alpha");
        expect(week.values()[1] == 110, "a missing reading changes nothing");

        auto updated = forecaster.fit(history.first(7));
        updated.update(history.last(7));
        expect(updated.predict(1).values()[0] == 125, "updates give the same forecast as a longer fit");

        std::stringstream file;
        lc::save_model(model, file);
        lc::LoadOptions options;
        options.types.add<WeeklyProfilePredictor>();
        expect(lc::load_model(file, options).predict(1).values()[0] == 125, "a saved model loads again");

        std::vector<double> values(7);
        const lc::Status status = forecaster.fit(history.first(3)).try_predict({.values = values});
        expect(status.code == lc::ErrorCode::short_history, "three days are too few to forecast a week");
    } catch (const std::exception& error) {
        std::cerr << "FAILED: " << error.what() << '\n';
        return 1;
    }
}
