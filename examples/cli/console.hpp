#pragma once

/// @file
/// Everything that goes to standard error: notes, errors and the progress bar.

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/live/health.hpp>

#include "commands.hpp"

namespace cli {

/// Prints "loadcast: note: SUBJECT: MESSAGE". The subject names a file, a series or a model, and may be empty.
void print_note(std::string_view subject, std::string_view message);

/// The same for a note with a code. A warning is printed as "loadcast: warning: SUBJECT: MESSAGE [CODE]".
void print_note(std::string_view subject, std::string_view message, lc::NoteCode code);

/// Prints "loadcast: error: SUBJECT: MESSAGE", and returns the exit code for that kind of error.
ExitCode print_error(std::string_view subject, const lc::Error& error);

/// Throws if a write to standard output has failed, as it does on a full disk.
void require_working_output();

/// Keeps a note that thousands of series share from flooding the terminal. The note is printed for the first few
/// series, and the destructor prints how many more had it.
class RepeatedNotes {
public:
    RepeatedNotes() = default;
    RepeatedNotes(const RepeatedNotes&) = delete;
    RepeatedNotes& operator=(const RepeatedNotes&) = delete;
    ~RepeatedNotes();

    /// Prints a note, unless the same message has been printed `max_shown` times.
    void add(std::string_view subject, const lc::Notice& note);

private:
    static constexpr std::size_t max_shown = 5;  ///< A judgement: enough examples to show a pattern.
    std::map<std::pair<std::string, lc::NoteCode>, std::size_t> counts_;
};

/// A bar that shows while work runs, if standard error is a terminal.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { wipe(); }

    /// An `Execution` that reports its progress to this bar.
    [[nodiscard]] loadcast::Execution execution(std::size_t threads);

    /// Clears the line for other output. The next report draws the bar again.
    void wipe();

private:
    void draw(double done);

    std::string label_;
    int percent_ = -1;  ///< The progress on display, or -1 if no bar is shown.
};

}  // namespace cli
