#pragma once

/// @file
/// Trains the networks of a pool. The settings were chosen by backtests on buildings, homes, homes with solar panels
/// and M4 Hourly, on days before those of the published scores.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/neural/perceptron.hpp>
#include <loadcast/prepare/clean.hpp>
#include <loadcast/presets/detail/pool_regressor.hpp>
#include <loadcast/presets/detail/pool_rows.hpp>
#include <loadcast/presets/detail/short_history.hpp>
#include <loadcast/support/detail/parse.hpp>

namespace loadcast::detail {
namespace pool_tuning {

/// The most training rows. They decide the memory of training, and a third of its time. Half as many again did not
/// lower the errors.
inline constexpr double max_rows = 300'000;
/// The most origins for one day of one series. They differ in their time of day and in what they see.
inline constexpr double max_origins_per_day = 4;
/// A series gets origins in proportion to its days up to this many, so that old meters do not crowd out the rest.
inline constexpr double full_share_days = 90;
/// The most covariates. Each adds eight inputs.
inline constexpr std::size_t max_covariates = 8;

/// From this many readings on, the networks train for `max_batches` with `least_decay`. With fewer they would learn the
/// noise, so the decay grows in inverse proportion, and the batches shrink with the square root.
inline constexpr double ample_readings = 200'000;
inline constexpr double max_batches = 4000;
inline constexpr double least_decay = 0.1;
inline constexpr double most_decay = 20;
/// The decay of the network for the errors, as a multiple of that, and its limit. With less, the network learns the
/// errors of single days, and too many readings fall below the intervals.
inline constexpr double error_decay_factor = 10;
inline constexpr double most_error_decay = 100;

/// The fewest rows, both to train on and to hold out.
inline constexpr std::size_t min_rows = 5;
/// The number of levels at which the quantiles of the errors are kept.
inline constexpr std::size_t error_levels = 501;
/// A side of an interval is at least this share of the mean absolute error, since a network may predict 0 or less.
inline constexpr double least_side_share = 0.1;

}  // namespace pool_tuning

/// The covariates that most of the series have, in the order of their names.
template <class T>
std::vector<PoolCovariate> pool_covariates(const std::vector<Series<T>>& fleet) {
    std::map<std::string, Moments> means;
    for (const Series<T>& series : fleet) {
        for (const Column<T>& column : inputs_by_name(series))
            means[std::string{column.name}].add(moments_of(column.values).mean());
    }
    while (means.size() > pool_tuning::max_covariates) {
        const auto fewer = [](const auto& a, const auto& b) { return a.second.weight() < b.second.weight(); };
        means.erase(std::min_element(means.rbegin(), means.rend(), fewer)->first);
    }
    std::vector<PoolCovariate> covariates;
    covariates.reserve(means.size());
    for (const auto& [name, moments] : means) covariates.push_back({name, moments.mean()});
    return covariates;
}

/// The predictions for all rows of a table.
inline std::vector<double> pool_predictions(const NetworkRegressor<float>& network, const Table<float>& table,
                                            std::size_t outputs) {
    constexpr std::size_t rows_at_once = 256;
    std::vector<double> all(table.rows() * outputs);
    std::vector<double> inputs;
    std::vector<std::byte> memory(network.workspace_size(rows_at_once));
    for (std::size_t first = 0; first < table.rows(); first += rows_at_once) {
        const std::size_t rows = std::min(rows_at_once, table.rows() - first);
        const auto given = table.inputs().subspan(first * table.width(), rows * table.width());
        inputs.assign(given.begin(), given.end());
        network.predict(inputs, std::span{all}.subspan(first * outputs, rows * outputs), Workspace{memory});
    }
    return all;
}

/// Learns the quantiles of the errors that `median` makes on rows that it was not trained on.
inline PoolErrors pool_errors(const NetworkRegressor<float>& median, const Table<float>& held_out, AdamW trainer,
                              const Execution& execution) {
    std::vector<double> errors = pool_predictions(median, held_out, 1);
    Table<float> parts{held_out.width(), 2};
    parts.reserve(held_out.rows());
    Moments sizes;
    for (std::size_t row = 0; row < errors.size(); ++row) {
        errors[row] = held_out.targets()[row] - errors[row];
        const auto error = static_cast<float>(errors[row]);
        parts.add(held_out.inputs(row), std::array{error, -error});
        sizes.add(std::abs(error));
    }
    // There is a fifth of the rows, and the sizes of errors are noisier than the load.
    trainer.batches /= 4;
    trainer.decay = std::min(pool_tuning::most_error_decay, pool_tuning::error_decay_factor * trainer.decay);
    const Perceptron learner{
        .hidden = {32, 16}, .activation = Activation::silu, .loss = Loss::pinball(0.95), .trainer = trainer};
    PoolErrors result{learner.fit(parts, execution), pool_tuning::least_side_share * sizes.mean()};

    const std::vector<double> sides = pool_predictions(result.sides, parts, 2);
    // The sums are in the unit of the load, so that the mean forecasts add up to the right energy.
    std::array<double, 2> error_sums{};
    std::array<double, 2> side_sums{};
    for (std::size_t row = 0; row < errors.size(); ++row) {
        const double scale = PoolRows::scale_of(held_out, row);
        side_sums[0] += scale * result.side(sides, row, 1);
        side_sums[1] += scale * result.side(sides, row, -1);
        if (errors[row] == 0) continue;
        error_sums[errors[row] > 0 ? 0 : 1] += scale * std::abs(errors[row]);
        errors[row] /= result.side(sides, row, errors[row]);
    }
    result.mean_up = side_sums[0] > 0 ? error_sums[0] / side_sums[0] : 0;
    result.mean_down = side_sums[1] > 0 ? error_sums[1] / side_sums[1] : 0;
    std::ranges::sort(errors);
    const auto at = [&](std::size_t level) {
        return errors[level * (errors.size() - 1) / (pool_tuning::error_levels - 1)];
    };
    for (std::size_t level = 0; level < pool_tuning::error_levels; ++level)
        result.ratios.push_back(at(level) - at(pool_tuning::error_levels / 2));
    return result;
}

/// Trains two networks for the median and one for the errors. The first sees no held-out row, so that its errors there
/// are out of sample. The second sees all rows. A third network, or wider ones, gained nothing.
inline void train_pool_networks(PoolNetworks& pool, PoolRows& rows, double readings, const Execution& execution) {
    namespace tuning = pool_tuning;
    if (std::min(rows.kept.rows(), rows.held_out.rows()) < tuning::min_rows) {
        fail(ErrorCode::short_history,
             "the series give too few rows to train a pool on; give series with readings on several days in a row");
    }
    const double plenty = std::min(1.0, readings / tuning::ample_readings);
    const AdamW trainer{.decay = std::min(tuning::most_decay, tuning::least_decay / plenty),
                        .batches = static_cast<std::size_t>(tuning::max_batches * std::sqrt(plenty))};
    Perceptron learner{
        .hidden = {64, 32}, .activation = Activation::silu, .loss = Loss::huber(0.02), .trainer = trainer};
    pool.medians.push_back(learner.fit(rows.kept, execution.stage(0, 0.45)));
    pool.errors = pool_errors(pool.medians.front(), rows.held_out, trainer, execution.stage(0.45, 0.55));

    for (std::size_t row = 0; row < rows.held_out.rows(); ++row)
        rows.kept.add(rows.held_out.inputs(row), rows.held_out.targets(row), rows.held_out.weights()[row]);
    rows.held_out = Table<float>{1};  // Frees the memory.
    ++learner.seed;
    pool.medians.push_back(learner.fit(rows.kept, execution.stage(0.55, 1)));
    pool.ranges = {rows.kept.inputs(), rows.kept.width()};
}

/// Trains a pool on series that have timestamps, a step that divides a day, and no sparse covariate.
template <class T>
PoolNetworks train_pool(const std::vector<Series<T>>& fleet, PointForecast point, const Execution& execution) {
    namespace tuning = pool_tuning;
    PoolNetworks pool{
        .point = point, .covariates = pool_covariates(fleet), .series = fleet.size(), .end = Instant::min()};
    const auto days_of = [](const Series<T>& series) {
        return static_cast<double>(count_present(series.values())) / static_cast<double>(series.axis().slots_per_day());
    };
    double days = 0;
    double readings = 0;       // Thinned as the rows are.
    double rows_per_unit = 0;  // The rows if each series got one origin for each day of its share.
    for (const Series<T>& series : fleet) {
        const double rows_per_day = PoolRows::rows_per_day(series.axis());
        days += days_of(series);
        readings += days_of(series) * std::min(24.0, rows_per_day);
        rows_per_unit += std::min(days_of(series), tuning::full_share_days) * rows_per_day * PoolRows::days_per_origin;
        pool.knows_holidays = pool.knows_holidays || series.has(holiday_name);
        pool.end = std::max(pool.end, series.axis().time(std::ssize(series)));
        if (std::ranges::count(pool.steps_per_day, series.axis().slots_per_day()) == 0)
            pool.steps_per_day.push_back(series.axis().slots_per_day());
    }
    if (days < static_cast<double>(min_days_to_train)) {
        fail(ErrorCode::short_history, "a pool needs ", min_days_to_train,
             " days of readings between its series, but got ", std::floor(days),
             "; give more series or longer ones, with timestamps and a step that divides a day");
    }

    const double unit = tuning::max_rows / rows_per_unit;
    const double most_rows = tuning::max_origins_per_day * PoolRows::days_per_origin * readings;
    PoolRows rows{pool.covariates, static_cast<std::size_t>(std::min(tuning::max_rows, most_rows))};
    constexpr double rows_share = 0.4;  // Of the time, for the progress.
    double owed = 0;                    // Fractions of an origin are passed on to the next series.
    for (std::size_t i = 0; i < fleet.size(); ++i) {
        const double own_days = days_of(fleet[i]);
        owed += std::min(unit * std::min(own_days, tuning::full_share_days), tuning::max_origins_per_day * own_days);
        if (owed >= 1) rows.add(clean(fleet[i], {.faults = {Fault::spike}}).series, static_cast<std::size_t>(owed));
        owed -= std::floor(owed);
        execution.report(rows_share * static_cast<double>(i + 1) / static_cast<double>(fleet.size()));
    }
    train_pool_networks(pool, rows, readings, execution.stage(rows_share, 1));
    pool.id = text(portable_hash(Archiver::write(pool)));
    return pool;
}

}  // namespace loadcast::detail
