#include <algorithm>
#include <iostream>

#include <loadcast/fleet/stream.hpp>

#include "console.hpp"
#include "each_series.hpp"

namespace cli {
namespace {

/// Prints what each series has to say, and keeps count for the exit code.
class Printer {
public:
    void take(const lc::Outcome<std::vector<Turn::Output>>& outcome) {
        ExitCode own = outcome.ok() ? success : print(Turn::Failure{outcome.name(), outcome.error()});
        if (outcome.ok()) {
            for (const Turn::Output& output : outcome.value()) own = std::max(own, print(output));
        }
        require_output();
        ++series_;
        failed_ += own != success ? 1 : 0;
        misused_ += own == bad_usage ? 1 : 0;
    }

    /// Options that suit some series are no misuse.
    [[nodiscard]] Tally finish() const {
        if (failed_ > 0 && series_ > 1)
            warn("", std::to_string(failed_) + " of " + std::to_string(series_) + " series failed");
        return {failed_ == 0 ? success : misused_ == series_ ? bad_usage : bad_data, series_, first_failures_};
    }

private:
    ExitCode print(const Turn::Output& output) {
        if (const auto* failure = std::get_if<Turn::Failure>(&output)) {
            if (first_failures_.size() < 20)
                first_failures_.push_back(failure->subject + " failed: " + failure->error.what());
            return complain(failure->subject, failure->error);
        }
        if (const auto* note = std::get_if<Turn::Note>(&output)) notes_.add(note->subject, note->message);
        if (const auto* action = std::get_if<std::function<void()>>(&output)) (*action)();
        return success;
    }

    CommonNotes notes_;
    std::vector<std::string> first_failures_;
    std::size_t series_ = 0;
    std::size_t failed_ = 0;
    std::size_t misused_ = 0;
};

}  // namespace

void Turn::attempt(const std::string& part, const std::function<void()>& work) {
    const std::string whole = std::exchange(subject_, subject_ + (subject_.empty() || part.empty() ? "" : ", ") + part);
    try {
        work();
    } catch (const lc::Error& error) {
        outputs_.emplace_back(Failure{subject_, error});
    }
    subject_ = whole;
}

Tally for_each_series(LoadFile& file, const Options& options, const std::string& activity,
                      const std::function<void(Turn&)>& work) {
    const auto work_on = [&](const Named& read, const lc::Execution& execution) {
        const Named named{read.name, file.completed(read)};
        Turn turn{named, execution};
        turn.attempt("", [&] { work(turn); });
        return std::move(turn).outputs();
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
