// Our side of benchmarks/statistical.
//
//   time_fit ROW HOURS_CSV PEAKS_CSV   prints the CPU seconds of one fit, and its score
//   time_fit growth_MODEL CSV HOURS    prints the time of one likelihood pass, and the memory that a fit takes
//   time_fit gaps CSV HOURS            prints the time of a SARIMA fit without missing readings, and with them

#include <cstdio>
#include <ctime>
#include <exception>
#include <functional>
#include <limits>
#include <map>
#include <random>
#include <string>
#include <vector>

#include <malloc.h>

#include <loadcast/compose/transform.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/sarima/auto_sarima.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/ets.hpp>
#include <loadcast/smoothing/tbats.hpp>

namespace lc = loadcast;

namespace {

std::size_t heap_peak = 0;
bool watching_heap = false;

std::size_t heap_in_use() {
    const auto heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/// The mean over half a second of runs.
double cpu_seconds(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    double runs = 0;
    for (; std::clock() - start < CLOCKS_PER_SEC / 2; ++runs) work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / runs;
}

void time_row(const std::string& row, const lc::Series<double>& hours, const lc::Series<double>& peaks) {
    const auto loglik = [](const auto& model) { return model.summary().figure("loglik"); };
    const std::map<std::string, std::function<double()>> rows{
        {"sarima7",
         [&] {
             return loglik(lc::transform(lc::Sarima{{2, 1, 1}, {0, 1, 1}, 7}, {.lambda = 0}).fit(peaks));
         }},
        {"sarima24",
         [&] {
             return loglik(lc::Sarima{{2, 1, 1}, {1, 1, 1}, 24}.fit(hours));
         }},
        {"sarima168",
         [&] {
             return loglik(lc::Sarima{{1, 0, 1}, {0, 1, 1}, 168}.fit(hours));
         }},
        {"auto_sarima", [&] { return lc::AutoSarima{}.fit(peaks).summary().figure("aicc"); }},
        {"ets", [&] { return lc::Ets{}.fit(hours).summary().figure("aicc"); }},
        {"dshw", [&] { return lc::DoubleSeasonal{}.fit(hours).summary().figure("mse"); }},
        {"tbats",
         [&] {
             return lc::Tbats{.periods = {24, 168}}.fit(hours).summary().figure("aic");
         }},
    };
    double score = 0;
    const double seconds = cpu_seconds([&] { score = rows.at(row)(); });
    std::printf("%.9f %.9f\n", seconds, score);
}

/// A pass is a whole run at given parameters: for SARIMA the filter alone, and for ETS a fit with nothing to estimate.
void time_growth(const std::string& model, const lc::Series<double>& hours) {
    const lc::Sarima sarima =
        model == "sarima168" ? lc::Sarima{{1, 0, 1}, {0, 1, 1}, 168} : lc::Sarima{{1, 0, 0}, {0, 1, 1}, 336};
    const lc::Ets ets{lc::Noise::additive, lc::Trend::none, lc::Seasonality::additive};
    const std::size_t before = heap_in_use();
    watching_heap = true;
    const lc::Summary fitted = model == "ets" ? ets.fit(hours).summary() : sarima.fit(hours).summary();
    watching_heap = false;

    std::vector<double> values;
    values.reserve(fitted.coefficients.size());
    for (const lc::Coefficient& c : fitted.coefficients) values.push_back(c.value);
    std::vector<double> innovations(hours.size());
    const double seconds = cpu_seconds([&] {
        if (model == "ets") {
            lc::Ets given = ets;
            given.alpha = values[0];
            given.gamma = values[1];
            given.start = {values[2], 0, std::vector<double>(24)};
            innovations[0] = given.fit(hours).summary().figure("loglik");
        } else {
            const lc::detail::SarimaShape shape{sarima.order, sarima.seasonal, model == "sarima168" ? 168U : 336U};
            innovations[0] = lc::detail::ArimaPass{shape.expand(values), hours.values(), innovations, 0}.spread();
        }
    });
    std::printf("%-10s %6zu %12.0f %12zu\n", model.c_str(), hours.size(), 1e6 * seconds, (heap_peak - before) / 1000);
}

/// Each reading goes missing at random, with the chance that the row gives.
void time_gaps(const lc::Series<double>& hours) {
    double whole_seconds = 0;
    for (const unsigned percent : {0U, 2U, 5U}) {
        std::mt19937 random{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must have the same gaps.
        std::vector<double> values(hours.values().begin(), hours.values().end());
        for (double& value : values)
            value = random() % 100 < percent ? std::numeric_limits<double>::quiet_NaN() : value;
        const lc::Series<double> series{values, hours.axis()};
        double loglik = 0;
        const double seconds = cpu_seconds([&] {
            loglik = lc::Sarima{{1, 0, 1}, {0, 1, 1}, 168}.fit(series).summary().figure("loglik");
        });
        if (percent == 0) whole_seconds = seconds;
        std::printf("%-10s %6zu %8u %% %10.4f %8.1f  loglik %.3f\n", "sarima168", hours.size(), percent, seconds,
                    seconds / whole_seconds, loglik);
    }
}

}  // namespace

// The heap peaks just before something is freed. The linker sends every call of free here, those of the C++ library
// too. NOLINTBEGIN(readability-identifier-naming)
extern "C" void __real_free(void* memory);
extern "C" void __wrap_free(void* memory) {
    if (watching_heap) heap_peak = std::max(heap_peak, heap_in_use());
    __real_free(memory);
}
// NOLINTEND(readability-identifier-naming)

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const lc::Series<double> hours = lc::read_series(arguments.at(1));
    if (arguments[0].starts_with("growth_")) {
        time_growth(arguments[0].substr(7), hours.first(std::stoul(arguments.at(2))));
    } else if (arguments[0] == "gaps") {
        time_gaps(hours.first(std::stoul(arguments.at(2))));
    } else {
        time_row(arguments[0], hours, lc::read_series(arguments.at(2)));
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "time_fit: %s\n", error.what());
    return 1;
}
