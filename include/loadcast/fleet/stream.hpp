#pragma once

/// @file
/// Works through a file of many series in parallel, without holding them all in memory.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <concepts>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <type_traits>
#include <utility>

#include <loadcast/core/named.hpp>
#include <loadcast/support/execution.hpp>

namespace loadcast {

/// A source that gives series one at a time, as `SeriesReader` does.
///
/// `next()` returns the next series or the error in reading it, and an empty optional at the end. `Scalar` is the type
/// of the values. A source may also have `count()`, which returns the number of series once that is known. Progress is
/// reported as a share of that number, and as 0 without it.
template <class S>
concept SeriesSource = std::floating_point<typename S::Scalar> && requires(S& source) {
    { source.next() } -> std::same_as<std::optional<Outcome<Series<typename S::Scalar>>>>;
};

namespace detail {

/// The shared state of one `stream_each`.
///
/// No thread has a special role. Each reads a series when no other is reading, works on one, and delivers whichever
/// results are next in order. So any one thread can finish all the work, as `run_together` demands.
template <SeriesSource Source, class Work, class Take>
class SeriesStream {
    using T = typename Source::Scalar;
    using Input = Outcome<Series<T>>;
    using Result = Outcome<std::invoke_result_t<const Work&, const NamedSeries<T>&, const Execution&>>;

public:
    SeriesStream(Source& source, const Work& work, Take& take, const Execution& execution)
        : source_(source), work_(work), take_(take), execution_(execution) {}

    void run() {
        // Read a series for each thread first. If there are fewer, each worker gets several threads for its series.
        for (std::unique_lock lock{mutex_}; waiting_.size() < execution_.threads && !ended_;) read(lock);
        workers_ = std::max<std::size_t>(1, waiting_.size());
        run_together(workers_, execution_, [this] {
            try {
                while (process_one()) continue;
            } catch (...) {
                stop(std::current_exception());
            }
        });
        if (failure_ || source_failure_) std::rethrow_exception(failure_ ? failure_ : source_failure_);
    }

private:
    /// The most series, for each worker, that may be read but not yet delivered. Results wait for a slow series before
    /// them, so a higher limit keeps the other threads busy for longer and takes more memory. The number is a
    /// judgement.
    static constexpr std::size_t max_pending_per_worker = 64;

    /// A series that has been read.
    struct Job {
        Input input;
        std::size_t index;                 ///< Its position in the source.
        std::optional<std::size_t> count;  ///< The number of series in the source, if that was known by then.

        /// The progress, from 0 to 1, once so many series are finished.
        [[nodiscard]] double share(std::size_t finished) const noexcept {
            return count ? static_cast<double>(finished) / static_cast<double>(std::max(*count, index + 1)) : 0;
        }
    };

    /// Reads one series into the queue, and releases the lock while it reads. An exception from the source is kept
    /// until the series before it have been delivered.
    void read(std::unique_lock<std::mutex>& lock) {
        reading_ = true;
        lock.unlock();
        std::optional<Input> input;
        std::optional<std::size_t> count;
        try {
            input = source_.next();
            if constexpr (requires { source_.count(); }) count = source_.count();
        } catch (...) {
            source_failure_ = std::current_exception();
        }
        lock.lock();
        reading_ = false;
        ended_ = !input;
        if (input) waiting_.push_back({std::move(*input), read_++, count});
        changed_.notify_all();
    }

    /// Takes the next series from the queue, or returns nothing when the work is over. It first tops the queue up to
    /// one series for each worker, so that none has to wait while another reads.
    std::optional<Job> next_job() {
        std::unique_lock lock{mutex_};
        while (!failure_) {
            const bool has_room = waiting_.size() < workers_ && read_ - delivered_ < max_pending_per_worker * workers_;
            if (!reading_ && !ended_ && has_room) {
                read(lock);
            } else if (!waiting_.empty()) {
                Job job = std::move(waiting_.front());
                waiting_.pop_front();
                return job;
            } else if (ended_) {
                break;
            } else {
                changed_.wait(lock);
            }
        }
        return {};
    }

    /// Works on one series, and delivers the results that are next in order. Returns false if no series was left.
    bool process_one() {
        const std::optional<Job> job = next_job();
        if (!job) return false;
        const Execution own = workers_ == 1 ? execution_.stage(job->share(job->index), job->share(job->index + 1))
                                            : share_of(execution_, workers_);
        Result result = outcome_after(job->input, [&](const Series<T>& series) {
            return work_(NamedSeries<T>{job->input.name(), series}, own);
        });

        const std::scoped_lock lock{mutex_};
        finished_.emplace(job->index, std::pair{std::move(result), job->share(job->index + 1)});
        try {
            while (!failure_ && finished_.contains(delivered_)) {
                auto [outcome, share] = std::move(finished_.extract(delivered_++).mapped());
                take_(std::move(outcome));
                execution_.report(share);
            }
        } catch (...) {
            failure_ = std::current_exception();  // Set under this lock, so that no other thread delivers more.
        }
        changed_.notify_all();
        return true;
    }

    /// Makes all workers stop. The first cause is the one that `run` throws.
    void stop(const std::exception_ptr& cause) {
        const std::scoped_lock lock{mutex_};
        if (!failure_) failure_ = cause;
        changed_.notify_all();
    }

    Source& source_;
    const Work& work_;
    Take& take_;
    const Execution& execution_;
    std::size_t workers_ = 1;

    std::exception_ptr source_failure_;  ///< Only the one thread that is reading writes this.

    std::mutex mutex_;  ///< Guards all members below.
    std::condition_variable changed_;
    bool reading_ = false;     ///< Whether a thread is reading from the source.
    bool ended_ = false;       ///< Whether the source has ended or failed.
    std::deque<Job> waiting_;  ///< The series that have been read, and that no worker has begun.
    std::size_t read_ = 0;     ///< How many series have been read.
    std::map<std::size_t, std::pair<Result, double>> finished_;  ///< Undelivered results and progress, by index.
    std::size_t delivered_ = 0;                                  ///< How many results have been delivered.
    std::exception_ptr failure_;                                 ///< The exception that stopped the work, if any.
};

}  // namespace detail

/// Runs some work on each series of a source as it is read, and passes the results on in order.
///
/// `work(named_series, execution)` gets a `NamedSeries` and its share of the threads, and returns any value. It runs on
/// several threads at once. `take(outcome)` gets an `Outcome` with that value, or with the error if reading the series
/// or working on it failed. `take` is called in the order of the source and never twice at once, but from any of the
/// threads.
///
/// At most 64 series or results for each thread are held at a time. An exception from `take` or from the source ends
/// the work and is passed on, and so is a cancellation.
template <SeriesSource Source, class Work, class Take>
void stream_each(Source& source, const Work& work, Take take, const Execution& execution = {}) {
    detail::SeriesStream<Source, Work, Take>{source, work, take, execution}.run();
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
