#pragma once

/// @file
/// `--model pooled`: trains a pool on the series of the load file, before the command works on each of them.

#include <functional>
#include <optional>
#include <string>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/presets/pool.hpp>

#include "each_series.hpp"

namespace cli {

/// Returns the part of a series that a pool may learn from. It may throw `lc::Error`, which leaves the series out.
using PoolHistory = std::function<lc::Series<double>(const NamedSeries&)>;

/// Trains the pool of `forecast` or `fit`, if `--model` asks for one.
///
/// There is no pool for a file of one series without a name, for `--save` to a single file, or for too few readings.
/// The model `pooled` then stands alone for each series, with everything in its own file.
std::optional<lc::Pool> train_pool(LoadFile& file, const Options& options, const PoolHistory& history_of);

/// Trains a pool for each fit of a backtest, if the name asks for that, and returns the forecaster that uses them. A
/// pool sees nothing of any series from the earliest origin of its fit on.
std::optional<Forecaster> backtest_pools(const std::string& name, LoadFile& file, const Options& options,
                                         const lc::BacktestOptions& plan);

}  // namespace cli
