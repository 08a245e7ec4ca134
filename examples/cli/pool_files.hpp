#pragma once

/// @file
/// The pools in the folders of `--save` and `--resume`.
///
/// The pool that serves new series is `fleet.pool`. When another takes its place, it is kept as `ID.pool`, because the
/// model of any series that was not fitted again still needs it.

#include <map>
#include <mutex>
#include <optional>
#include <string>

#include <loadcast/io/pool_file.hpp>

#include "commands.hpp"

namespace cli {

/// Whether a path is a folder with a pool for new series.
bool has_pool(const std::string& folder);

class PoolFiles {
public:
    /// `trained` is the pool that this run has trained, if any. Otherwise that of `--resume` is loaded, if there is
    /// one. The pool is saved to the folder of `--save` at once, so that no model is ever saved without it.
    PoolFiles(std::optional<lc::Pool> trained, const Options& options);

    /// The pool that serves a series without a saved model.
    [[nodiscard]] const std::optional<lc::Pool>& pool() const noexcept { return pool_; }

    /// Whether a run with `--resume` has no saved model for a series, but a pool to make one from.
    [[nodiscard]] bool serves_as_new(const std::string& series) const;

    /// The options with which a series is fitted. Under `--resume`, they are those of the pool.
    [[nodiscard]] const Options& options_for_fits() const noexcept { return for_fits_; }

    /// The options that load any model of `--resume`. They must not outlive this object, and serve any thread.
    [[nodiscard]] lc::LoadOptions load_options();

private:
    /// Loads the pool of a saved model, and copies it to the folder of `--save`.
    lc::Pool find(const std::string& id);

    const Options* options_;
    Options for_fits_;
    std::optional<lc::Pool> pool_;
    std::mutex mutex_;
    std::map<std::string, lc::Pool> earlier_;  ///< The other pools that have been loaded, by their ids.
};

}  // namespace cli
