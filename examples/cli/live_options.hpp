#pragma once

/// @file
/// The options for a model that is resumed day after day: the origin, refits and the operator's overrides.

#include <chrono>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "commands.hpp"
#include "option_types.hpp"

namespace cli {

/// Reads `FIRST[..LAST][=NUMBER]`. The last day or time is included, as in the `--to` of a backtest.
inline lc::Override parse_override(const std::string& option, lc::OverrideKind kind, std::string given) {
    std::optional<double> value;
    if (const std::size_t sign = given.find('='); sign != std::string::npos) {
        const std::string number = given.substr(sign + 1);
        if (number.empty() || !CLI::detail::lexical_cast(number, value.emplace()))
            throw CLI::ValidationError(option, in_quotes(number) + " is not a number; write it as in 2025-03-30=0.7");
        given.resize(sign);
    }
    const std::size_t dots = given.find("..");
    lc::Override decision{kind, parse_date(option, given.substr(0, dots)), {}, value};
    if (dots == std::string::npos) return decision;
    const std::string last = given.substr(dots + 2);
    parse_date(option, last);  // This reports a text that is no date.
    lc::Timestamp end = lc::parse_timestamp(last).value_or(lc::Timestamp{});
    end.local += last.find(':') == std::string::npos ? std::chrono::days{1} : std::chrono::seconds{1};
    decision.until = end.offset ? lc::Position{end.instant()} : lc::Position{end.local};
    return decision;
}

/// Adds `--origin`.
inline void add_origin_option(CLI::App& command, Options& options) {
    const auto store = [&options](const std::string& given) {
        options.origin_is_clock = given == "now";
        const lc::Instant clock = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
        options.origin = options.origin_is_clock ? lc::Position{clock} : parse_date("--origin", given);
    };
    command
        .add_option_function<std::string>(
            "--origin", store,
            "Forecast from this time, such as 2025-03-30T06:00 or the word now, however old the last reading is. Later "
            "readings are ignored. Default: the end of each series's last reading.")
        ->type_name("TIME");
}

/// Adds `--refit`, `--revise-within` and the overrides.
inline void add_live_options(CLI::App& command, Options& options) {
    add_length(
        command, "--refit", options.refit,
        "Keep up to three years of history in the saved model, and have 'forecast --resume' fit it again at this "
        "interval, such as 30d. The saved model remembers this; 0 ends it. Default: no refits.",
        /*may_be_zero=*/true);
    add_length(command, "--revise-within", options.revise_within,
               "How far back a saved model takes late and corrected readings. Default: 35d.", /*may_be_zero=*/true);

    const auto add = [&](const std::string& name, lc::OverrideKind kind, const char* type, const char* help) {
        const auto store = [&options, name, kind](const std::vector<std::string>& all) {
            for (const std::string& given : all) options.overrides.push_back(parse_override(name, kind, given));
        };
        command.add_option_function<std::vector<std::string>>(name, store, help)
            ->type_name(type)
            ->allow_extra_args(false)
            ->group("Overrides (a PERIOD is a date or a time, or FIRST..LAST with both included)");
    };
    using Kind = lc::OverrideKind;
    add("--cancel", Kind::cancel, "PERIOD", "Withdraw all earlier overrides that touch this period.");
    add("--exclude", Kind::exclude, "PERIOD", "Keep the readings of this period from the model.");
    add("--accept", Kind::accept, "PERIOD", "Use the readings of this period, even if they look like a fault.");
    add("--retract", Kind::retract, "PERIOD", "Set these readings aside until they are corrected.");
    add("--estimated", Kind::estimated, "PERIOD",
        "Mark these readings as estimates: the model follows them, but no refit learns from them.");
    add("--extra-holiday", Kind::holiday, "PERIOD", "Treat this period as a holiday.");
    add("--shutdown", Kind::shutdown, "PERIOD[=SHARE]",
        "The site is closed, and draws this share of its usual load. Default share: 0.");
    add("--confirm-shift", Kind::confirm_shift, "TIME[=FACTOR]",
        "The load moves for good at this time. Default factor: as the readings show it.");
    add("--reject-shift", Kind::reject_shift, "TIME", "No level shift starts within a day of this time.");
}

}  // namespace cli
