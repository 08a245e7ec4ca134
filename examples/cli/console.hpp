#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include <loadcast/support/execution.hpp>

#include "commands.hpp"

// Everything that goes to standard error.
namespace cli {

/// Prints a warning, about a series or a model if `subject` is not empty.
void warn(std::string_view subject, std::string_view message);

/// Runs one piece of work. If it fails, prints the error and raises `code`, so that other pieces can go on; after bad
/// usage, which would fail them all, it does nothing.
void attempt(std::string_view subject, ExitCode& code, const std::function<void()>& work);

/// A bar that shows while work runs, if standard error is a terminal, and is wiped afterwards.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// An execution that reports to this bar.
    [[nodiscard]] loadcast::Execution execution(std::size_t threads);

private:
    void draw(double done);

    std::string label_;
    int percent_ = -1;
};

}  // namespace cli
