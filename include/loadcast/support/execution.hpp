#pragma once

/// @file
/// `Execution`, which gives long work its threads and lets the caller follow its progress or cancel it.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <shared_mutex>
#include <thread>
#include <utility>
#include <vector>

#include <loadcast/support/error.hpp>

namespace loadcast {

/// Says how a long job, such as a fit or a backtest, is run: on how many threads, and who is told of its progress.
///
///     const auto model = loadcast::fit(forecaster, history, {.threads = 4});
///
/// By default the work runs on the calling thread alone. These settings never change a result: it is the same to the
/// last bit on any number of threads.
struct Execution {
    /// The largest number of threads to use, including the calling thread.
    std::size_t threads = 1;

    /// An optional callback that receives the share of the work that is done, from 0 to 1. It returns `true` to go on,
    /// or `false` to cancel; the work then throws `Error` with `ErrorCode::cancelled`. Calls never overlap, but they
    /// may come from any of the threads.
    std::function<bool(double)> progress{};

    /// An optional function that hands a job to your own thread pool. Without it, the library starts threads itself.
    ///
    /// The calling thread works too, and waits only for jobs that have begun. So the pool may run a job at once, late
    /// or never, or refuse it by throwing.
    std::function<void(std::function<void()>)> executor{};

    /// Passes the share of the work that is done, from 0 to 1, to `progress`. Call it from a long `fit` of your own.
    /// @throws Error with `ErrorCode::cancelled` if the callback returns `false`.
    void report(double done) const {
        if (progress && !progress(done)) detail::fail(ErrorCode::cancelled, "the progress callback cancelled the work");
    }

    /// Returns the execution for one stage of this work. As the stage reports progress from 0 to 1, the whole work goes
    /// from the share `from` to the share `to`. The result refers to this object and must not outlive it.
    [[nodiscard]] Execution stage(double from, double to) const {
        if (!progress) return *this;
        return {threads, [this, from, to](double done) { return progress(from + done * (to - from)); }, executor};
    }
};

namespace detail {

/// A list of threads that its destructor joins. It stands in for `std::jthread`, which libc++ lacks before version 18.
struct Threads : std::vector<std::thread> {
    ~Threads() {
        for (std::thread& thread : *this) thread.join();
    }
};

/// The execution for one of several workers: an equal share of the threads, and no progress callback.
inline Execution share_of(const Execution& execution, std::size_t workers) {
    return {.threads = std::max<std::size_t>(1, execution.threads / workers), .executor = execution.executor};
}

/// Runs `work` on up to `workers` threads at once, including the calling thread. `work` must not throw. It may be run
/// fewer times than asked, so each run must go on until nothing is left that another run has not begun.
inline void run_together(std::size_t workers, const Execution& execution, const std::function<void()>& work) {
    if (workers <= 1) return work();
    // A pool may start a job after this function has returned, when `work` no longer exists. So each job holds the
    // gate's lock while it works, and does nothing if the gate has been closed. Closing waits for the running jobs.
    struct Gate {
        std::shared_mutex inside;
        bool open = true;
    };
    const auto gate = std::make_shared<Gate>();
    const std::function<void()> job = [gate, &work] {
        const std::shared_lock lock{gate->inside};
        if (gate->open) work();
    };
    Threads threads;
    try {
        for (std::size_t helper = 1; helper < workers; ++helper)
            execution.executor ? execution.executor(job) : void(threads.emplace_back(job));
    } catch (...) {  // A thread could not be started. Fewer threads give the same result.
    }
    work();
    const std::scoped_lock lock{gate->inside};
    gate->open = false;
}

/// Runs `task(index, execution)` for each index below `count`, on up to `workers` threads, which share the threads that
/// `execution` allows. The progress reported is the mean of the tasks' progress. If tasks fail, the failure with the
/// lowest index is rethrown, so that the error does not depend on the number of threads.
inline void for_each_task(std::size_t count, std::size_t workers, const Execution& execution,
                          const std::function<void(std::size_t, const Execution&)>& task) {
    workers = std::max<std::size_t>(1, std::min({workers, count, execution.threads}));
    std::vector<std::exception_ptr> failures(count);
    std::vector<double> done(count);
    std::mutex reporting;
    double all_done = 0;
    bool keep_going = true;
    const auto report = [&](std::size_t index, double share) {
        const std::scoped_lock lock{reporting};
        // Multiples of 2⁻²⁰ add up without rounding errors, so the total ends at exactly 1.
        share = std::floor(share * 0x1p20) * 0x1p-20;
        all_done += share - std::exchange(done[index], share);
        keep_going = keep_going && execution.progress(all_done / static_cast<double>(count));
        return keep_going;
    };

    std::atomic<std::size_t> next{0};
    run_together(workers, execution, [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                Execution own = share_of(execution, workers);
                if (execution.progress) own.progress = [&report, index](double share) { return report(index, share); };
                task(index, own);
                own.report(1);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;  // No further task starts.
            }
        }
    });
    for (const auto& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

/// Runs tasks as `for_each_task` does, and returns their results in the order of their indices.
template <class Task>
auto map_tasks(std::size_t count, std::size_t workers, const Execution& execution, const Task& task) {
    using Result = decltype(task(count, execution));
    std::vector<std::optional<Result>> by_index(count);
    for_each_task(count, workers, execution,
                  [&](std::size_t index, const Execution& own) { by_index[index].emplace(task(index, own)); });
    std::vector<Result> results;
    results.reserve(count);
    for (auto& result : by_index) {
        if (result) results.push_back(std::move(*result));
    }
    return results;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
