#pragma once

#include <functional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <loadcast/compose/any.hpp>

#include "files.hpp"

namespace cli {

using Forecaster = lc::AnyForecaster<double>;
using Model = lc::AnyModel<double>;

/// The work on one series. It runs beside others, so what it has to say waits here for its place in the file's order.
class Turn {
public:
    struct Note {
        std::string subject;
        std::string message;
    };
    struct Failure {
        std::string subject;
        lc::Error error;
    };
    using Output = std::variant<Note, Failure, std::function<void()>>;

    Turn(const Named& named, const lc::Execution& execution)
        : named_(&named), execution_(&execution), subject_(named.name) {}

    [[nodiscard]] const Named& named() const noexcept { return *named_; }
    [[nodiscard]] const lc::Execution& execution() const noexcept { return *execution_; }

    void note(std::string message) { outputs_.emplace_back(Note{subject_, std::move(message)}); }

    /// `print` runs later and alone, so it must own what it uses of this series. If it throws, the command ends.
    void print(std::function<void()> print) { outputs_.emplace_back(std::move(print)); }

    /// Runs work whose failure stops nothing else. Its notes and its error name the `part`, such as a model.
    void attempt(const std::string& part, const std::function<void()>& work);

    /// The messages of the notes so far.
    [[nodiscard]] std::vector<std::string> notes() const {
        std::vector<std::string> all;
        for (const Output& output : outputs_) {
            if (const auto* note = std::get_if<Note>(&output)) all.push_back(note->message);
        }
        return all;
    }

    [[nodiscard]] std::vector<Output> outputs() && { return std::move(outputs_); }

private:
    const Named* named_;
    const lc::Execution* execution_;
    std::string subject_;
    std::vector<Output> outputs_;
};

/// How the series of a file fared.
struct Tally {
    ExitCode code = success;
    std::size_t series = 0;
    std::vector<std::string> first_failures{};
};

/// Does the work on each series of the file, on the threads that the options allow and behind a progress bar.
Tally for_each_series(LoadFile& file, const Options& options, const std::string& activity,
                      const std::function<void(Turn&)>& work);

}  // namespace cli
