// Keeps a model up to date from hour to hour, and across restarts: embedded_model DAYS

#include <chrono>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include <loadcast/loadcast.hpp>

#include "site.hpp"

namespace lc = loadcast;
using namespace std::chrono_literals;

// The public holidays of the site.
const lc::HolidayCalendar& holidays() {
    static const lc::HolidayCalendar calendar = lc::calendar_named("DE");
    return calendar;
}

// The hourly load, temperature and holiday flag from `start` until `end`, on the clock of the site.
lc::Series<double> read_history(lc::Instant start, lc::Instant end) {
    std::vector<double> load;
    std::vector<double> temperature;
    for (lc::Instant time = start; time < end; time += 1h) {
        load.push_back(site::load(time));
        temperature.push_back(site::temperature(time));
    }
    const lc::Axis axis{start, 1h, lc::zone_named("Europe/Berlin")};
    return lc::with_holidays(lc::Series{load, axis}.with("temperature", temperature), holidays());
}

// Loads the saved model if there is one, and otherwise fits a model to the last twelve weeks.
lc::AnyModel<double> load_or_fit(const std::filesystem::path& path, lc::Instant now) {
    if (std::filesystem::exists(path)) {
        std::cout << "Loading " << path.string() << '\n';
        return lc::load_model(path);
    }
    std::cout << "Fitting a new model\n";
    return lc::AutoLoad{}.fit(read_history(now - std::chrono::weeks{12}, now));
}

// Gives the model each hour that has ended and that it has not seen yet.
void take_readings(lc::AnyModel<double>& model, lc::Instant now) {
    int count = 0;
    for (lc::Instant time = model.axis().time(0); time + 1h <= now; time += 1h) {
        const double holiday = lc::holiday_flags(holidays(), model.axis(), 1)[0];
        model.update(time, site::load(time), {{"temperature", site::temperature(time)}, {"holiday", holiday}});
        ++count;
    }
    std::cout << "Took in " << count << " new readings\n";
}

// Forecasts the next 24 hours with a 90 % prediction interval.
lc::Forecast<double> forecast_day(const lc::AnyModel<double>& model) {
    std::vector<double> temperature;
    for (lc::Slot hour = 0; hour < 72; ++hour) temperature.push_back(site::temperature(model.axis().time(hour)));
    const std::vector<double> flags = lc::holiday_flags(holidays(), model.axis(), temperature.size());
    return model.predict_quantiles(24h, {0.05, 0.95}, {{"temperature", temperature}, {"holiday", flags}});
}

// Prints every sixth hour, and whatever the model has to say.
void print(const lc::Forecast<double>& forecast) {
    std::cout << std::fixed << std::setprecision(0);
    for (std::size_t hour = 0; hour < forecast.size(); hour += 6) {
        std::cout << forecast.axis().label(static_cast<lc::Slot>(hour)) << "  " << forecast.values()[hour]
                  << " kW, from " << forecast.quantile(0.05)[hour] << " to " << forecast.quantile(0.95)[hour] << '\n';
    }
    for (const std::string& note : forecast.notes()) std::cout << "Note: " << note << '\n';
}

int main(int argc, char** argv) {
    try {
        // A real program reads the clock: std::chrono::floor<std::chrono::hours>(std::chrono::system_clock::now()).
        const std::chrono::days elapsed{argc > 1 ? std::stoi(argv[1]) : 0};
        const lc::Instant now = std::chrono::sys_days{2025y / 3 / 2} + 23h + elapsed;

        auto model = load_or_fit("site.model", now);
        take_readings(model, now);
        lc::save_model(model, "site.model");

        const auto forecast = forecast_day(model);
        print(forecast);

        lc::Report report{{.title = "The factory", .unit = "kW"}};
        lc::add_forecast(report, read_history(now - std::chrono::weeks{1}, now), forecast);
        report.save("site.html");
    } catch (const std::exception& error) {
        std::cerr << "Error: " << error.what() << '\n';
        return 1;
    }
}
