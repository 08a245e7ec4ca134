#pragma once

/// @file
/// `run_live`, which puts a forecaster behind a `Live` for a backtest.

#include <loadcast/support/detail/hide_macros.hpp>

#include <utility>

#include <loadcast/live/live.hpp>

namespace loadcast {
namespace detail {

/// The forecaster that `run_live` returns.
template <class F>
struct RunLive {
    F forecaster;
    LiveOptions options;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        // A model stands at the end of its history, and not at the end of the last reading.
        const Series<T> readings = history.observed();
        Live<T> live{forecaster, readings, options, {}, execution};
        live.update(history.window(readings.size(), history.size()), history.axis().time(std::ssize(history)));
        return live.model();
    }
};

}  // namespace detail

/// Returns a forecaster whose models take their readings through a `Live`, so that a backtest tests what will run.
///
/// Its models screen the load and the observed weather, take up level shifts and give the warnings as notes. They never
/// refit by themselves; a backtest has its own option for that.
template <class F>
[[nodiscard]] auto run_live(F forecaster, const LiveOptions& options = {}) {
    return detail::RunLive<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
