// Builds a series from vectors, keeps a model current by the clock, and saves it.

#include <chrono>
#include <cmath>
#include <filesystem>
#include <iostream>
#include <vector>

#include <loadcast/compose/conformal.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/presets/meter_load.hpp>
#include <loadcast/time/zone_names.hpp>

namespace lc = loadcast;
using namespace std::chrono_literals;

int main() {
    std::vector<double> load;
    std::vector<double> temperature;
    for (int hour = 0; hour < 56 * 24; ++hour) {
        temperature.push_back(5 + 4 * std::sin(hour / 3.82) + 3 * std::sin(hour / 40.0));
        load.push_back(500 - 12 * temperature.back() + hour * hour % 7);
    }
    const std::vector<double> expected(24, 6.0);
    const auto path = std::filesystem::temp_directory_path() / "own_data.model";

    const lc::Axis hours{2025y / 1 / 6, 1h, lc::zone_named("Europe/Berlin")};  // from local midnight
    const auto history = lc::Series{load, hours}.with("temperature", temperature);
    auto model = lc::conformal(lc::MeterLoad{}).fit(history);

    const std::chrono::sys_seconds start = std::chrono::sys_days{2025y / 3 / 2} + 23h;  // of the reading's hour
    model.update(start, 431.0, {{"temperature", 5.8}});
    const auto forecast = model.predict_quantiles(24h, {0.05, 0.95}, {{"temperature", expected}});
    std::cout << forecast.axis().label(0) << ": " << forecast.values()[0] << ", at most " << forecast.quantile(0.95)[0];
    lc::save_model(model, path);

    std::cout << '\n';
    std::filesystem::remove(path);
}
