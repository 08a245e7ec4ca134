#pragma once

/// @file
/// Options whose values need parsing or checking: choices, counts, lengths of time and dates.

#include <chrono>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"

namespace cli {

/// Adds an option that takes one of a few words, and stores the value that the word stands for.
template <class Value, class Target>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Target& target,
                        const std::map<std::string, Value>& choices, const std::string& help) {
    const auto check = [choices](const std::string& word) -> std::string {
        if (choices.contains(word)) return "";
        std::vector<std::string> words;
        words.reserve(choices.size());
        for (const auto& choice : choices) words.push_back(in_quotes(choice.first));
        return in_quotes(word) + " is not a valid choice; give one of " + text::joined(words);
    };
    const auto store = [&target, choices](const std::string& word) { target = choices.at(word); };
    return command.add_option_function<std::string>(name, store, help)->check(check);
}

/// Adds an option that takes a whole number from 1 to `max`. The present value of `count` is its default.
inline void add_count(CLI::App& command, const std::string& name, std::size_t& count, int max,
                      const std::string& help) {
    const auto check = [max](const std::string& given) -> std::string {
        if (CLI::Range(1, max)(given).empty()) return "";
        return in_quotes(given) + " is not a whole number from 1 to " + std::to_string(max);
    };
    command.add_option(name, count, help + " Default: " + std::to_string(count) + '.')->type_name("N")->check(check);
}

/// Adds an option that takes a length of time: a number of steps, a duration or calendar days.
inline CLI::Option* add_length(CLI::App& command, const std::string& name, std::optional<lc::Extent>& length,
                               const std::string& help, bool may_be_zero = false) {
    const auto store = [&length, name, may_be_zero](const std::string& given) {
        length = lc::parse_extent(given);
        if (!length)
            throw CLI::ValidationError(
                name,
                in_quotes(given) + " is not a length of time; give steps (24), a duration (15min, 36h) or days (7d)");
        if (length->count() == 0 && !may_be_zero)
            throw CLI::ValidationError(name, "the length must be more than 0, but is " + in_quotes(given));
    };
    return command.add_option_function<std::string>(name, store, help)->type_name("LENGTH");
}

/// Reads a date, which stands for that whole local day, or a timestamp. `option` is the flag, for the message.
inline lc::Position parse_date(const std::string& option, const std::string& given) {
    const auto stamp = lc::parse_timestamp(given);
    if (!stamp)
        throw CLI::ValidationError(
            option,
            in_quotes(given) + " is not a valid date; write it as 2025-03-30, or with a time as 2025-03-30T10:00");
    if (given.find(':') == std::string::npos) return std::chrono::floor<std::chrono::days>(stamp->local);
    return stamp->offset ? lc::Position{stamp->instant()} : lc::Position{stamp->local};
}

/// Adds an option that takes a date or a timestamp.
inline CLI::Option* add_date(CLI::App& command, const std::string& name, std::optional<lc::Position>& position,
                             const std::string& help) {
    const auto store = [&position, name](const std::string& given) { position = parse_date(name, given); };
    return command.add_option_function<std::string>(name, store, help)->type_name("DATE");
}

}  // namespace cli
