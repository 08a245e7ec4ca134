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

void print_note(std::string_view subject, std::string_view message) {
    print("note", subject, message);
}

void print_note(std::string_view subject, std::string_view message, lc::NoteCode code) {
    if (severity_of(code) == lc::Severity::info) return print_note(subject, message);
    print("warning", subject, lc::detail::text(message, " [", to_string(code), "]"));
}

ExitCode print_error(std::string_view subject, const lc::Error& error) {
    print("error", subject, error.what());
    const bool is_usage_error =
        error.code() == lc::ErrorCode::invalid_argument || error.code() == lc::ErrorCode::unsupported;
    return is_usage_error ? bad_usage : bad_data;
}

void require_working_output() {
    if (!std::cout)
        throw lc::Error(lc::ErrorCode::io, "standard output cannot be written; check for a full disk or a closed pipe");
}

RepeatedNotes::~RepeatedNotes() {
    for (const auto& [note, count] : counts_) {
        if (count > max_shown) print_note(std::to_string(count - max_shown) + " more series", note.first, note.second);
    }
}

void RepeatedNotes::add(std::string_view subject, const lc::Notice& note) {
    // This bounds the memory if every series has a note of its own. Notes beyond it are printed without being counted.
    constexpr std::size_t max_distinct_notes = 2000;
    const std::pair key{note.message, note.code};
    const bool is_counted = counts_.size() < max_distinct_notes || counts_.contains(key);
    if (!is_counted || ++counts_[key] <= max_shown) print_note(subject, note.message, note.code);
}

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)) {
    constexpr std::size_t max_label = 40;  // The line must fit 80 columns, since a wrapped line cannot be redrawn.
    label_.resize(std::min(label_.size(), max_label));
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
