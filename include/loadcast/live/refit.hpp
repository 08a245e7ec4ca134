#pragma once

/// @file
/// `Refit`, a fit that `Live` asks for and that the caller runs where it likes.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/compose/any.hpp>

namespace loadcast {

template <std::floating_point T>
class Live;

/// A job that fits a new model for a `Live`. It shares nothing with the `Live`, so it can run on another thread while
/// readings go on arriving.
///
///     auto job = std::async([refit = live.start_refit()]() mutable { refit.run(); return refit; });
///     // ... and later, on the thread that changes `live`:
///     live.finish_refit(job.get());
template <std::floating_point T = double>
class Refit {
public:
    /// The history that is fitted. It lacks the readings that were set aside, and is in the unit of the first fit.
    [[nodiscard]] Series<T> history() const { return history_; }

    /// Fits the model, which takes as long as the first fit did. If the fit throws an `Error`, the job keeps its
    /// message, and `Live::finish_refit` reports that as a warning.
    void run(const Execution& execution = {}) {
        if (!forecaster_) return;
        try {
            model_ = forecaster_->fit(history_, execution);
        } catch (const Error& error) {
            failure_ = error.what();
        }
    }

private:
    template <std::floating_point>
    friend class Live;

    Refit() = default;

    std::optional<AnyForecaster<T>> forecaster_;  // It is empty if the job has failed from the start.
    Series<T> history_;
    std::optional<AnyModel<T>> model_;
    std::string failure_ = "the job was not run; call Refit::run before finish_refit";
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
