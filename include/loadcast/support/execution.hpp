#pragma once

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

/// How long work runs. It never changes a result.
struct Execution {
    /// The most threads to use, the caller's included.
    std::size_t threads = 1;
    /// Receives the share done, from 0 to 1, and returns `false` to cancel. Calls never overlap, but may come from
    /// any of the threads.
    std::function<bool(double)> progress{};
    /// Hands a job to a pool of your own, in place of starting a thread. The caller works too and waits only for jobs
    /// that have begun, so the pool may run one at once, late or never, or refuse it by throwing.
    std::function<void(std::function<void()>)> executor{};

    /// Reports the share done. Throws `ErrorCode::cancelled` if the callback says to stop.
    void report(double done) const {
        if (progress && !progress(done)) detail::fail(ErrorCode::cancelled, "the progress callback cancelled the work");
    }

    /// The execution of the stage that spans `from` to `to` of this work. It must not outlive `*this`.
    [[nodiscard]] Execution stage(double from, double to) const {
        if (!progress) return *this;
        return {threads, [this, from, to](double done) { return progress(from + done * (to - from)); }, executor};
    }
};

namespace detail {

/// Threads that are joined when the list goes. libc++ has no `std::jthread` before version 18.
struct Threads : std::vector<std::thread> {
    ~Threads() {
        for (std::thread& thread : *this) thread.join();
    }
};

/// The threads of each of several workers. It reports no progress.
inline Execution share_of(const Execution& execution, std::size_t workers) {
    return {.threads = std::max<std::size_t>(1, execution.threads / workers), .executor = execution.executor};
}

/// Runs `work` on up to `workers` threads, the caller's included. It must not throw, and any one run of it must
/// finish whatever the others have not begun.
inline void run_together(std::size_t workers, const Execution& execution, const std::function<void()>& work) {
    if (workers <= 1) return work();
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
    } catch (...) {  // Fewer threads give the same result.
    }
    work();
    const std::scoped_lock lock{gate->inside};
    gate->open = false;
}

/// Runs `task(index, execution)` for each index below `count` on up to `workers` threads, which share the budget of
/// `execution`. Rethrows the failure with the lowest index, so that errors do not depend on the thread count either.
inline void for_each_task(std::size_t count, std::size_t workers, const Execution& execution,
                          const std::function<void(std::size_t, const Execution&)>& task) {
    workers = std::max<std::size_t>(1, std::min({workers, count, execution.threads}));
    std::vector<std::exception_ptr> failures(count);
    std::vector<double> done(count);
    std::mutex reporting;
    double all_done = 0;
    bool wanted = true;
    const auto report = [&](std::size_t index, double share) {
        const std::scoped_lock lock{reporting};
        // Shares in units of 2⁻²⁰ add up without rounding.
        share = std::floor(share * 0x1p20) * 0x1p-20;
        all_done += share - std::exchange(done[index], share);
        wanted = wanted && execution.progress(all_done / static_cast<double>(count));
        return wanted;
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
                next = count;
            }
        }
    });
    for (const auto& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

/// The results of `task(index, execution)`, in the order of the indices.
template <class Task>
auto map_tasks(std::size_t count, std::size_t workers, const Execution& execution, const Task& task) {
    using Result = decltype(task(count, execution));
    std::vector<std::optional<Result>> slots(count);
    for_each_task(count, workers, execution,
                  [&](std::size_t index, const Execution& own) { slots[index].emplace(task(index, own)); });
    std::vector<Result> results;
    results.reserve(count);
    for (auto& slot : slots) {
        if (slot) results.push_back(std::move(*slot));
    }
    return results;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
