#pragma once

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

/// Gives series one at a time, as `SeriesReader` does: `next()` is empty at the end. If it has a `count()` that gives
/// their number once it is known, progress is reported against that; if not, as 0.
template <class S>
concept SeriesSource = std::floating_point<typename S::Scalar> && requires(S& source) {
    { source.next() } -> std::same_as<std::optional<Outcome<Series<typename S::Scalar>>>>;
};

namespace detail {

/// Every thread reads a series when its turn comes, works on it, and hands over whatever results are next in order.
template <SeriesSource Source, class Work, class Take>
class SeriesStream {
    using T = typename Source::Scalar;
    using Input = Outcome<Series<T>>;
    using Result = Outcome<std::invoke_result_t<const Work&, const NamedSeries<T>&, const Execution&>>;

public:
    SeriesStream(Source& source, const Work& work, Take& take, const Execution& execution)
        : source_(source), work_(work), take_(take), execution_(execution) {}

    void run() {
        // Fewer series than threads share the threads out.
        for (std::unique_lock lock{mutex_}; waiting_.size() < execution_.threads && !ended_;) read(lock);
        workers_ = std::max<std::size_t>(1, waiting_.size());
        run_together(workers_, execution_, [this] {
            try {
                while (do_one()) continue;
            } catch (...) {
                stop(std::current_exception());
            }
        });
        if (failure_ || source_failure_) std::rethrow_exception(failure_ ? failure_ : source_failure_);
    }

private:
    /// How far each thread may get ahead of a slow series.
    static constexpr std::size_t lead = 64;

    struct Job {
        Input input;
        std::size_t index;
        std::optional<std::size_t> count;

        [[nodiscard]] double share(std::size_t finished) const noexcept {
            return count ? static_cast<double>(finished) / static_cast<double>(std::max(*count, index + 1)) : 0;
        }
    };

    /// Adds a series to those that wait, with the lock released meanwhile. A failure of the source is kept until the
    /// series before it have been handed over.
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

    /// Keeps a series in hand for each thread, so that none has to wait while another reads.
    std::optional<Job> next_job() {
        std::unique_lock lock{mutex_};
        while (!failure_) {
            if (!reading_ && !ended_ && waiting_.size() < workers_ && read_ - taken_ < lead * workers_) {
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

    bool do_one() {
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
            while (!failure_ && finished_.contains(taken_)) {
                auto [outcome, share] = std::move(finished_.extract(taken_++).mapped());
                take_(std::move(outcome));
                execution_.report(share);
            }
        } catch (...) {
            failure_ = std::current_exception();  // At once, so that no other thread hands over more.
        }
        changed_.notify_all();
        return true;
    }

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

    std::exception_ptr source_failure_;

    std::mutex mutex_;  // Guards the rest.
    std::condition_variable changed_;
    bool reading_ = false;
    bool ended_ = false;
    std::deque<Job> waiting_;
    std::size_t read_ = 0;
    std::map<std::size_t, std::pair<Result, double>> finished_;
    std::size_t taken_ = 0;
    std::exception_ptr failure_;
};

}  // namespace detail

/// Runs `work(named_series, execution)` on each series of a source, and calls `take(outcome)` with what it returned or
/// why it failed. Only a few series and results for each thread are held at a time.
///
/// `work` runs on several threads at once. `take` gets the series in their order and one at a time, though from any of
/// the threads. An exception from `take` or from the source ends the work, and is passed on.
template <SeriesSource Source, class Work, class Take>
void stream_each(Source& source, const Work& work, Take take, const Execution& execution = {}) {
    detail::SeriesStream<Source, Work, Take>{source, work, take, execution}.run();
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
