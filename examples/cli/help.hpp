#pragma once

/// @file
/// The layout of `--help`, and the wording of the errors that CLI11 finds in a command line. The manual page is made
/// from the help by cmake/manual_page.cmake, which relies on this layout.

#include <algorithm>
#include <cstddef>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include <CLI/CLI.hpp>

#include "../common/text_table.hpp"

namespace cli {

/// A use of the program, for the end of its help.
struct Example {
    std::string_view purpose;
    std::string_view arguments;  ///< What follows "loadcast" in the shell.
};

/// The section of the help that shows the examples.
inline std::string examples_text(const std::vector<Example>& examples) {
    std::string section = "Examples:";
    for (const Example& example : examples) {
        if (&example != examples.data()) section += '\n';
        section.append("\n  # ").append(example.purpose).append("\n  loadcast ").append(example.arguments);
    }
    return section;
}

/// Shows each option as its name and a placeholder, beside a description in wrapped sentences.
class HelpFormatter : public CLI::Formatter {
public:
    HelpFormatter() {
        label("SUBCOMMAND", "COMMAND");
        label("Positionals", "Arguments");
    }

    /// The placeholder for the option's value. CLI11 would add types and rules here, in a notation of its own.
    std::string make_option_opts(const CLI::Option* option) const override {
        const std::string placeholder = option->get_type_name();
        return placeholder.empty() ? "" : ' ' + placeholder;
    }

    /// The description, with a sentence for each rule that ties the option to others.
    std::string make_option_desc(const CLI::Option* option) const override {
        std::string description = option->get_description();
        if (option->get_required() && option->nonpositional()) description += " Required.";
        if (!option->get_needs().empty()) description += " Needs " + names_of(option->get_needs()) + '.';
        if (!option->get_excludes().empty())
            description += " Cannot be used with " + names_of(option->get_excludes()) + '.';
        return wrapped(description, line_width - get_column_width());
    }

private:
    static constexpr std::size_t line_width = 100;  ///< A judgement: 80 would leave a description only 50 columns.

    /// The names of one or more options, as in "--clean, --log or --model".
    static std::string names_of(const std::set<CLI::Option*>& options) {
        std::vector<std::string> names;
        names.reserve(options.size());
        for (const CLI::Option* option : options) names.push_back(option->get_name());
        std::ranges::sort(names);  // The set is ordered by address.
        const std::string last = names.back();
        names.pop_back();
        return text::joined(names) + (names.empty() ? "" : " or ") + last;
    }

    /// Breaks a text between words, into lines of at most `width` characters.
    static std::string wrapped(const std::string& sentences, std::size_t width) {
        std::istringstream words{sentences};
        std::vector<std::string> lines;
        for (std::string word; words >> word;) {
            if (lines.empty() || lines.back().size() + 1 + word.size() > width) {
                lines.push_back(word);
            } else {
                lines.back() += ' ' + word;
            }
        }
        return text::joined(lines, "\n");
    }
};

/// Guesses which option the user meant by `extra`, the first argument that the command could not place. The result is
/// empty if there is no good guess.
inline std::string advice_on_extra(const CLI::App& command, const std::string& extra) {
    if (extra.starts_with("--")) {
        std::vector<std::string> names;
        for (const CLI::Option* option : command.get_options()) {
            if (option->get_name().starts_with(extra.substr(0, extra.find('=')))) names.push_back(option->get_name());
        }
        return names.empty() ? "" : "; did you mean " + text::joined(names, " or ") + '?';
    }
    return "";
}

/// The error for arguments that the command could not place. CLI11's own message has them in reverse order.
inline std::string unexpected_arguments(const CLI::App& app) {
    std::vector<std::string> extras = app.remaining(/*recurse=*/true);
    std::erase(extras, "--");
    const std::string advice = extras.empty() ? "" : advice_on_extra(*app.get_subcommands().front(), extras.front());
    return (extras.size() == 1 ? "unexpected argument: " : "unexpected arguments: ") + text::joined(extras, " ") +
           advice;
}

/// Rewords the most cryptic of CLI11's messages. The others keep their words, and start in lower case as ours do.
inline std::string reworded(std::string message) {
    const std::string option = message.substr(0, message.find_first_of(": "));
    const auto continues_with = [&](const std::string& words) { return message.starts_with(option + words); };
    if (continues_with(": 1 required ")) return option + " needs a value";
    if (continues_with(": At Most 1 required ")) return option + " was given more than once; give it only once";
    if (continues_with(" excludes "))
        return option + " cannot be used with" + message.substr(message.rfind(' ')) + "; leave out one of them";
    if (message == "FILE is required") return message + "; give the path of the load file right after the command";
    if (message.starts_with("The ")) message.front() = 't';
    if (message.starts_with("Could not convert: "))
        return "this value is not valid" + message.substr(message.find(':'));
    return message;
}

}  // namespace cli
