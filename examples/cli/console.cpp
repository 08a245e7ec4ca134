#include <algorithm>
#include <iostream>
#include <utility>

#include <unistd.h>

#include "console.hpp"

namespace cli {
namespace {

void print(std::string_view kind, std::string_view subject, std::string_view message) {
    std::cerr << "loadcast: " << kind << ": " << subject << (subject.empty() ? "" : ": ") << message << '\n';
}

}  // namespace

void warn(std::string_view subject, std::string_view message) {
    print("note", subject, message);
}

void attempt(std::string_view subject, ExitCode& code, const std::function<void()>& work) {
    if (code == bad_usage) return;
    try {
        work();
    } catch (const lc::Error& error) {
        print("error", subject, error.what());
        const bool misused =
            error.code() == lc::ErrorCode::invalid_argument || error.code() == lc::ErrorCode::unsupported;
        code = misused ? bad_usage : bad_data;
    }
}

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)) {
    label_.resize(std::min<std::size_t>(label_.size(), 40));  // A line that wraps could not be drawn over.
}

ProgressBar::~ProgressBar() {
    if (percent_ >= 0) std::cerr << "\r\033[K" << std::flush;
}

loadcast::Execution ProgressBar::execution(std::size_t threads) {
    if (isatty(STDERR_FILENO) == 0) return {.threads = threads};
    return {threads, [this](double done) {
                draw(done);
                return true;
            }};
}

void ProgressBar::draw(double done) {
    constexpr int width = 30;
    const int percent = std::clamp(static_cast<int>(100 * done), 0, 100);
    if (std::exchange(percent_, percent) == percent) return;
    std::string bar(static_cast<std::size_t>(percent * width / 100), '#');
    bar.resize(width, '.');
    std::cerr << '\r' + label_ + " [" + bar + "] " + std::to_string(percent) + '%' << std::flush;
}

}  // namespace cli
