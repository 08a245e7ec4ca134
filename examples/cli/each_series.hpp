#pragma once

/// @file
/// Runs a command's work on every series of a file. The series are worked on in parallel, but their output appears in
/// the order of the file, so it is the same for any number of threads.

#include <functional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <loadcast/live/live.hpp>

#include "files.hpp"

namespace cli {

using Forecaster = lc::AnyForecaster<double>;
using Model = lc::AnyModel<double>;
using Live = lc::Live<double>;

/// One series, and the output of the work on it. Several tasks run at once, so a task never prints directly. It queues
/// its notes, errors and printing here, and `for_each_series` emits them once the earlier series are done.
class SeriesTask {
public:
    struct Note {
        std::string subject;
        lc::Notice notice;
    };
    struct Failure {
        std::string subject;
        lc::Error error;
    };
    using Output = std::variant<Note, Failure, std::function<void()>>;

    SeriesTask(const NamedSeries& named, const lc::Execution& execution)
        : named_(&named), execution_(&execution), subject_(named.name) {}

    /// The series, with its weather and holidays.
    [[nodiscard]] const NamedSeries& named() const noexcept { return *named_; }
    /// This task's share of the threads and of the progress bar.
    [[nodiscard]] const lc::Execution& execution() const noexcept { return *execution_; }

    /// Queues a note for standard error and `--notes`.
    void note(lc::Notice notice) { outputs_.emplace_back(Note{subject_, std::move(notice)}); }
    /// The same for a note that has no time.
    void note(std::string message, lc::NoteCode code = lc::NoteCode::input) {
        note({code, severity_of(code), {}, std::move(message)});
    }

    /// Queues a function that writes results. The function runs after the task has ended, so it must own copies of the
    /// data of this series. No two such functions run at once. If one throws, the command ends.
    void print(std::function<void()> print) { outputs_.emplace_back(std::move(print)); }

    /// Runs `work`, and queues any `lc::Error` that it throws, so that the rest of the task goes on. The notes and the
    /// error are labelled with `part`, such as the name of a model.
    void attempt(const std::string& part, const std::function<void()>& work);

    /// The notes so far.
    [[nodiscard]] std::vector<lc::Notice> notes() const {
        std::vector<lc::Notice> all;
        for (const Output& output : outputs_) {
            if (const auto* note = std::get_if<Note>(&output)) all.push_back(note->notice);
        }
        return all;
    }

    /// Hands over everything that was queued, in order.
    [[nodiscard]] std::vector<Output> outputs() && { return std::move(outputs_); }

private:
    const NamedSeries* named_;
    const lc::Execution* execution_;
    std::string subject_;
    std::vector<Output> outputs_;
};

/// The outcome of a command over all the series of a file.
struct RunSummary {
    ExitCode code = success;
    std::size_t series = 0;                     ///< The number of series, including those that failed.
    std::vector<std::string> first_failures{};  ///< The first few errors, for the report.
};

/// Runs `work` on each series of the file, on up to `--threads` threads. `activity` labels the progress bar. A series
/// that fails is reported, and the others go on.
RunSummary for_each_series(LoadFile& file, const Options& options, const std::string& activity,
                           const std::function<void(SeriesTask&)>& work);

}  // namespace cli
