#include <algorithm>
#include <iostream>
#include <utility>

#include "console.hpp"
#include "platform.hpp"

namespace cli {
namespace {

void print(std::string_view kind, std::string_view subject, std::string_view message) {
    std::cerr << "loadcast: " << kind << ": " << subject << (subject.empty() ? "" : ": ") << message << '\n';
}

}  // namespace

void warn(std::string_view subject, std::string_view message) {
    print("note", subject, message);
}

ExitCode complain(std::string_view subject, const lc::Error& error) {
    print("error", subject, error.what());
    const bool misused = error.code() == lc::ErrorCode::invalid_argument || error.code() == lc::ErrorCode::unsupported;
    return misused ? bad_usage : bad_data;
}

void require_output() {
    if (!std::cout) throw lc::Error(lc::ErrorCode::io, "standard output cannot be written");
}

CommonNotes::~CommonNotes() {
    for (const auto& [message, count] : counts_) {
        if (count > most_shown) warn(std::to_string(count - most_shown) + " more series", message);
    }
}

void CommonNotes::add(std::string_view subject, const std::string& message) {
    constexpr std::size_t most_kinds = 2000;
    const bool is_counted = counts_.size() < most_kinds || counts_.contains(message);
    if (!is_counted || ++counts_[message] <= most_shown) warn(subject, message);
}

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)) {
    label_.resize(std::min<std::size_t>(label_.size(), 40));  // A line that wraps could not be drawn over.
}

void ProgressBar::wipe() {
    if (std::exchange(percent_, -1) >= 0) std::cerr << "\r\033[K" << std::flush;
}

loadcast::Execution ProgressBar::execution(std::size_t threads) {
    if (!errors_go_to_a_terminal()) return {.threads = threads};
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
