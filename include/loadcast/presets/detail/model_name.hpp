#pragma once

/// @file
/// The parser of model names such as `sarima(2,1,1)(0,1,1)[7]`.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <loadcast/support/error.hpp>
#include <loadcast/time/extent.hpp>

namespace loadcast::detail {

/// Splits a name of the form `kind(argument,…)…[period,…]` into its kind, its arguments and its periods.
///
/// The function that makes a model takes the settings that it knows, one by one. Taking a setting removes it, so any
/// that is left at the end is an error.
class ModelName {
public:
    explicit ModelName(std::string_view name) : name_(name) {
        std::string rest = lower_case(name);
        std::erase(rest, ' ');
        kind_ = rest.substr(0, rest.find_first_of("(["));
        for (std::size_t open = kind_.size(); open < rest.size();) {
            const bool round = rest[open] == '(';
            const std::size_t close = rest.find(round ? ')' : ']', open);
            if (close == std::string::npos || (!round && rest[open] != '['))
                reject("its brackets do not match; put settings in ( ) and periods in [ ], as in ma(3)[7d]");
            for (std::size_t first = open + 1; first <= close;) {
                const std::size_t end = std::min(close, rest.find(',', first));
                (round ? arguments_ : periods_).push_back(rest.substr(first, end - first));
                first = end + 1;
            }
            open = close + 1;
        }
    }

    [[nodiscard]] std::size_t arguments_left() const noexcept { return arguments_.size(); }

    /// The part before the first bracket, in lower case.
    [[nodiscard]] const std::string& kind() const noexcept { return kind_; }

    /// Sets the form that error messages suggest, such as `ma(window)[period]`. It must outlive this object.
    void set_form(std::string_view form) noexcept { form_ = form; }

    /// Takes the next argument as a number, if one is left.
    template <class Number>
    std::optional<Number> number() {
        return take(arguments_, parse_number<Number>, std::is_integral_v<Number> ? "a whole number" : "a number");
    }

    /// Takes the next argument as a range such as `3-7`. A single number is both ends of the range.
    std::optional<std::pair<std::size_t, std::size_t>> range() {
        const auto parse = [](const std::string& text) {
            const std::size_t dash = text.find('-');
            const auto least = parse_number<std::size_t>(text.substr(0, dash));
            const auto most = parse_number<std::size_t>(text.substr(dash + 1));
            return least && most ? std::optional{std::pair{*least, *most}} : std::nullopt;
        };
        return take(arguments_, parse, "a whole number, or a range such as 3-7");
    }

    /// Takes a keyword from anywhere among the arguments, and returns whether it was there.
    bool accept(std::string_view keyword) { return std::erase(arguments_, keyword) > 0; }

    /// Takes the next period in square brackets.
    std::optional<Extent> bracketed_period() { return periods_.empty() ? std::nullopt : period(); }

    /// Takes the next argument as it is written.
    std::optional<std::string> word() {
        return take(
            arguments_, [](const std::string& text) { return std::optional{text}; }, "");
    }

    /// Takes the next period. If none is left in square brackets, it takes the next argument, so call this last.
    std::optional<Extent> period() {
        return take(periods_.empty() ? arguments_ : periods_, parse_extent, "a period such as 24, 12h or 7d");
    }

    /// Throws if a setting is left that the model did not take.
    void require_all_taken() const {
        if (arguments_.empty() && periods_.empty()) return;
        reject(in_quotes((arguments_.empty() ? periods_ : arguments_).front()),
               " is an unknown setting, or there are too many; the usual form is ", form_);
    }

    /// Throws an error that quotes the name and gives `cause`.
    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::invalid_argument, "cannot use the model ", in_quotes(name_), ": ", cause...);
    }

private:
    /// Removes and parses the first of `from`, if there is one. `expected` says in an error what it should have been.
    template <class Parse>
    auto take(std::vector<std::string>& from, Parse parse, std::string_view expected) -> decltype(parse("")) {
        if (from.empty()) return std::nullopt;
        auto value = parse(from.front());
        if (!value) reject(in_quotes(from.front()), " is not ", expected, "; the usual form is ", form_);
        from.erase(from.begin());
        return value;
    }

    std::string name_;
    std::string kind_;
    std::string_view form_;
    std::vector<std::string> arguments_;
    std::vector<std::string> periods_;
};

}  // namespace loadcast::detail
