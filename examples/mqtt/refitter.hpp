#pragma once

/// @file
/// Runs a refit on a worker thread, while messages go on arriving.

#include <atomic>
#include <chrono>
#include <future>

#include "log.hpp"
#include "state.hpp"

namespace service {

/// The worker. Its destructor cancels a fit that is still running.
class Refitter {
public:
    ~Refitter() { goes_on_ = false; }

    /// Starts a refit if one is wanted, or finishes the one that is ready. Returns whether it has finished one.
    bool tend(State& state) {
        if (!job_.valid()) {
            if (state.wants_refit()) start(state.start_refit());
            return false;
        }
        if (job_.wait_for(std::chrono::seconds{0}) != std::future_status::ready) return false;
        log(state.finish_refit(job_.get()) ? "the refitted model has taken over"
                                           : "the old model stays in use; the notes of the forecast say why");
        return true;
    }

private:
    void start(lc::Refit<> job) {
        log("a refit has started");
        job_ = std::async(std::launch::async, [this, refit = std::move(job)]() mutable {
            refit.run({.progress = [this](double /*done*/) { return goes_on_.load(); }});
            return std::move(refit);
        });
    }

    std::atomic<bool> goes_on_ = true;
    std::future<lc::Refit<>> job_;
};

}  // namespace service
