// Forecasts many series at once, pools them, and makes the forecasts of a hierarchy add up. docs/fleets.md explains it.
// Run it from the root of the project, where it finds the sample data.

#include <chrono>
#include <cmath>
#include <cstddef>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include <loadcast/fleet/each.hpp>
#include <loadcast/fleet/mint.hpp>
#include <loadcast/fleet/stream.hpp>
#include <loadcast/io/pool_file.hpp>
#include <loadcast/io/series_reader.hpp>
#include <loadcast/presets/meter_load.hpp>
#include <loadcast/presets/pool.hpp>

namespace lc = loadcast;

int main() {
    using std::chrono::days;

    // Work on each series of a file as it is read. This sample has only one.
    lc::SeriesReader reader{"examples/data/england_wales_2000.csv"};
    lc::stream_each(
        reader,
        [](const auto& named, const lc::Execution& execution) {  // The work on one series.
            return lc::MeterLoad{}.fit(named.series, execution).predict(days{1});
        },
        [](const auto& outcome) {  // Receives each result, in the order of the file.
            if (outcome.ok()) std::cout << outcome.name() << ' ' << outcome.value().values()[0] << '\n';
        },
        {.threads = 2});

    // Make up three feeders, each a share of the national load plus noise.
    const auto national = lc::SeriesReader{"examples/data/england_wales_2000.csv"}.next().value().value();
    std::vector<lc::NamedSeries<double>> feeders;
    for (const double size : {1.0, 2.0, 3.0}) {
        std::vector<double> load(national.size());
        for (std::size_t t = 0; t < load.size(); ++t)
            load[t] = size * national.values()[t] / 1e4 + std::sin(size * static_cast<double>(t * t)) / 5;
        feeders.push_back({"feeder " + std::to_string(feeders.size() + 1), national.with_values(load)});
    }

    lc::PoolSample<double> sample;
    for (const auto& named : feeders) sample.add(named);
    const lc::Pool pool = sample.train();

    // The pool has never seen this meter, which has three days of half hours.
    const auto new_meter = pool.fit(national.last(144));
    std::cout << "new meter, quantile 0.95: " << new_meter.predict_quantiles(days{1}, {0.95}).quantile(0.95)[0]
              << " MW\n";

    std::stringstream saved;  // A path works too.
    lc::save_pool(pool, saved);
    lc::save_model(new_meter, saved);
    const lc::Pool same_pool = lc::load_pool(saved);
    const auto resumed = lc::load_model(saved, lc::with_pool(same_pool));
    std::cout << resumed.summary().model << '\n';

    // Each link is a parent and a child.
    const lc::Hierarchy grid{
        {{"system", "north"}, {"north", "feeder 1"}, {"north", "feeder 2"}, {"system", "feeder 3"}}};
    const auto fleet = lc::with_sums(grid, feeders);
    const auto models = lc::fit_each(lc::MeterLoad{}, fleet, {.threads = 2});
    const auto forecasts = lc::predict_each(models, {.horizon = days{1}});

    // MinT needs past errors. The backtest starts after 56 days of 48 half hours.
    const auto past = lc::backtest_each(lc::MeterLoad{}, fleet, {.from = lc::Slot{56 * 48}}, {.threads = 2});
    for (const auto& node : lc::mint(grid, past).reconcile(forecasts))
        std::cout << node.name() << ": " << node.value().values()[0] << " MW\n";
}
