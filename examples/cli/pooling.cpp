#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "console.hpp"
#include "forecasters.hpp"
#include "model_paths.hpp"
#include "pooling.hpp"

namespace cli {
namespace {

/// Whether the model of that name is to learn from all series of the file. Throws if an option rules that out.
bool pools_the_file(const std::string& name, const LoadFile& file, const Options& options) {
    if (!is_pooled(name) || !file.has_series_names()) return false;
    if (options.log)
        throw lc::Error(lc::ErrorCode::invalid_argument,
                        "--log cannot be used with the model pooled, which scales each series itself; leave it out");
    return true;
}

/// The pool of a sample, or nothing if the sample is too small. Each series's model then has a note of its own.
std::optional<lc::Pool> trained(const lc::PoolSample<double>& sample, lc::PointForecast point,
                                const lc::Execution& execution) {
    try {
        return sample.train(point, execution);
    } catch (const lc::Error& error) {
        if (error.code() != lc::ErrorCode::short_history) throw;
        return std::nullopt;
    }
}

/// For each fit of a backtest, the earliest time at which any series has its first origin.
std::vector<lc::Instant> times_of_fits(LoadFile& file, const lc::BacktestOptions& plan) {
    std::vector<lc::Instant> times;
    file.preview([&](const NamedSeries& named) {
        const lc::Axis& axis = named.series.axis();
        if (!axis.has_clock()) return;
        const auto fits = lc::detail::plan_backtest(axis, std::ssize(named.series.observed()), plan);
        times.resize(std::max(times.size(), fits.size()), lc::Instant::max());
        for (std::size_t i = 0; i < fits.size(); ++i) times[i] = std::min(times[i], axis.time(fits[i].front().origin));
    });
    return times;
}

/// Fits each history with the latest pool that has seen nothing after its end.
struct PoolsInTime {
    /// The pools by the time from which they saw nothing. There is at least one.
    std::map<lc::Instant, Forecaster> pools;

    [[nodiscard]] Model fit(const lc::Series<double>& history, const lc::Execution& execution = {}) const {
        // `conformal` and `--live` also fit shorter histories. Even the first pool has seen no day that is scored.
        const auto later = pools.upper_bound(history.axis().time(std::ssize(history)));
        return (later == pools.begin() ? later : std::prev(later))->second.fit(history, execution);
    }
};

}  // namespace

std::optional<lc::Pool> train_pool(LoadFile& file, const Options& options, const PoolHistory& history_of) {
    const bool saves_one_file = !options.save_file.empty() && !is_folder(options.save_file);
    if (saves_one_file || !pools_the_file(options.models.front(), file, options)) return std::nullopt;
    lc::PoolSample<double> sample;
    file.preview([&](const NamedSeries& named) { sample.add({named.name, history_of(named)}); });
    ProgressBar bar{"training the pool"};
    return trained(sample, point_of(options.models.front(), options), bar.execution(options.threads));
}

std::optional<Forecaster> backtest_pools(const std::string& name, LoadFile& file, const Options& options,
                                         const lc::BacktestOptions& plan) {
    if (!pools_the_file(name, file, options)) return std::nullopt;
    const std::vector<lc::Instant> times = times_of_fits(file, plan);
    if (times.empty()) return std::nullopt;
    // The samples hold mostly the same series, and share their memory.
    std::vector<lc::PoolSample<double>> samples(times.size());
    file.preview([&](const NamedSeries& named) {
        for (std::size_t i = 0; i < times.size(); ++i) {
            const lc::Slot end = lc::detail::slot_containing(named.series.axis(), times[i]);
            if (end > 0) samples[i].add({named.name, named.series.first(static_cast<std::size_t>(end))});
        }
    });
    ProgressBar bar{"training the pool"};
    const lc::PointForecast point = point_of(name, options);
    const auto pools =
        lc::detail::map_tasks(samples.size(), samples.size(), bar.execution(options.threads),
                              [&](std::size_t i, const lc::Execution& own) { return trained(samples[i], point, own); });
    PoolsInTime forecaster;
    for (std::size_t i = 0; i < times.size(); ++i)
        forecaster.pools.emplace(times[i], pools[i] ? Forecaster{*pools[i]} : Forecaster{lc::detail::PoolOfOne{point}});
    return forecaster;
}

}  // namespace cli
