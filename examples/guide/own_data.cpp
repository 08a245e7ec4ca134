// Builds a series from vectors, fits a model, updates it with a new reading, forecasts, and saves the model.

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
    // Eight weeks of made-up hourly data, in which the load rises as the temperature falls.
    std::vector<double> load;
    std::vector<double> temperature;
    for (int hour = 0; hour < 56 * 24; ++hour) {
        const double daily_cycle = 4 * std::sin(hour / 3.82);  // 24 hours are 2π × 3.82.
        const double weather_fronts = 3 * std::sin(hour / 40.0);
        const int noise = hour * hour % 7;
        temperature.push_back(5 + daily_cycle + weather_fronts);
        load.push_back(500 - 12 * temperature.back() + noise);
    }
    const std::vector<double> expected(24, 6.0);  // The temperature forecast for the next 24 hours.
    const auto path = std::filesystem::temp_directory_path() / "own_data.model";

    // Hourly readings that start at midnight in Berlin on 6 January 2025.
    const lc::Axis hours{2025y / 1 / 6, 1h, lc::zone_named("Europe/Berlin")};
    const auto history = lc::Series{load, hours}.with("temperature", temperature);

    // MeterLoad is the forecasting method, and conformal adds prediction intervals to it.
    auto model = lc::conformal(lc::MeterLoad{}).fit(history);

    // A new reading arrives. Its timestamp is the start of its hour, in UTC.
    const std::chrono::sys_seconds start = std::chrono::sys_days{2025y / 3 / 2} + 23h;
    model.update(start, 431.0, {{"temperature", 5.8}});

    // Forecast the next 24 hours with a 90 % prediction interval, and print the first hour.
    const auto forecast = model.predict_quantiles(24h, {0.05, 0.95}, {{"temperature", expected}});
    std::cout << forecast.axis().label(0) << ": " << forecast.values()[0] << ", probably between "
              << forecast.quantile(0.05)[0] << " and " << forecast.quantile(0.95)[0] << '\n';
    lc::save_model(model, path);

    // This reading is refused, because its timestamp is not the start of an hour. The model stays as it was.
    try {
        model.update(start + 67min, 428.0, {{"temperature", 5.6}});
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::bad_time) throw;
        std::cout << error.what() << '\n';
    }

    std::filesystem::remove(path);
}
