#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "commands.hpp"

// Everything that goes to standard error.
namespace cli {

/// Prints a warning, about a series or a model if `subject` is not empty.
void warn(std::string_view subject, std::string_view message);

/// Prints an error in the same way, and returns the exit code that it calls for.
ExitCode complain(std::string_view subject, const lc::Error& error);

/// Throws if standard output has failed.
void require_output();

/// Prints a note for the first few series that have it, and in the end how many more did.
class CommonNotes {
public:
    CommonNotes() = default;
    CommonNotes(const CommonNotes&) = delete;
    CommonNotes& operator=(const CommonNotes&) = delete;
    ~CommonNotes();

    void add(std::string_view subject, const std::string& message);

private:
    static constexpr std::size_t most_shown = 5;
    std::map<std::string, std::size_t> counts_;
};

/// A bar that shows while work runs, if standard error is a terminal.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { wipe(); }

    /// An execution that reports to this bar.
    [[nodiscard]] loadcast::Execution execution(std::size_t threads);

    /// Clears the line for other output. The next report draws the bar again.
    void wipe();

private:
    void draw(double done);

    std::string label_;
    int percent_ = -1;
};

}  // namespace cli
