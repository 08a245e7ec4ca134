#include <algorithm>
#include <iostream>

#include <loadcast/fleet/stream.hpp>

#include "calendars.hpp"
#include "console.hpp"
#include "each_series.hpp"

namespace cli {
namespace {

/// Prints the queued output of each series, and counts the failures for the exit code.
class Printer {
public:
    void take(const lc::Outcome<std::vector<SeriesTask::Output>>& outcome) {
        ExitCode code = outcome.ok() ? success : print(SeriesTask::Failure{outcome.name(), outcome.error()});
        if (outcome.ok()) {
            for (const SeriesTask::Output& output : outcome.value()) code = std::max(code, print(output));
        }
        require_working_output();
        ++series_;
        failed_ += code != success ? 1 : 0;
        usage_errors_ += code == bad_usage ? 1 : 0;
    }

    /// The exit code is `bad_usage` only if every series failed that way. If the options suit some series, the fault
    /// lies with the data of the others.
    [[nodiscard]] RunSummary finish() const {
        if (failed_ > 0 && series_ > 1)
            print_note("", std::to_string(failed_) + " of " + std::to_string(series_) +
                               " series failed; see the errors above");
        const ExitCode failure = usage_errors_ == series_ ? bad_usage : bad_data;
        return {failed_ == 0 ? success : failure, series_, first_failures_};
    }

private:
    static constexpr std::size_t max_failures_kept = 20;  ///< A judgement: about one screen of the report.

    ExitCode print(const SeriesTask::Output& output) {
        if (const auto* failure = std::get_if<SeriesTask::Failure>(&output)) {
            if (first_failures_.size() < max_failures_kept)
                first_failures_.push_back(failure->subject + " failed: " + failure->error.what());
            return print_error(failure->subject, failure->error);
        }
        if (const auto* note = std::get_if<SeriesTask::Note>(&output)) notes_.add(note->subject, note->notice);
        if (const auto* action = std::get_if<std::function<void()>>(&output)) (*action)();
        return success;
    }

    RepeatedNotes notes_;
    std::vector<std::string> first_failures_;
    std::size_t series_ = 0;
    std::size_t failed_ = 0;
    std::size_t usage_errors_ = 0;
};

}  // namespace

void SeriesTask::attempt(const std::string& part, const std::function<void()>& work) {
    const char* const separator = subject_.empty() || part.empty() ? "" : ", ";
    const std::string outer_subject = std::exchange(subject_, subject_ + separator + part);
    try {
        work();
    } catch (const lc::Error& error) {
        outputs_.emplace_back(Failure{subject_, error});
    }
    subject_ = outer_subject;
}

RunSummary for_each_series(LoadFile& file, const Options& options, const std::string& activity,
                           const std::function<void(SeriesTask&)>& work) {
    const auto work_on = [&](const NamedSeries& read, const lc::Execution& execution) {
        const NamedSeries named{read.name, file.with_covariates(read)};
        SeriesTask task{named, execution};
        note_on_calendars(named.series, options, task);
        task.attempt("", [&] { work(task); });
        if (!options.notes_file.empty())
            task.print([&file, lines = file.notes().lines_of(named, task.notes())] { file.notes().write(lines); });
        return std::move(task).outputs();
    };
    Printer printer;
    ProgressBar bar{activity};
    const auto take = [&](const auto& outcome) {
        bar.wipe();
        printer.take(outcome);
    };
    lc::stream_each(file, work_on, take, bar.execution(options.threads));
    bar.wipe();
    file.print_new_notes();
    return printer.finish();
}

}  // namespace cli
