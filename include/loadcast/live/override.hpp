#pragma once

/// @file
/// `Override`, by which an operator overrules the judgement of `Live`, or tells it what is coming.

#include <loadcast/support/detail/hide_macros.hpp>

#include <optional>

#include <loadcast/time/position.hpp>

namespace loadcast {

/// What an `Override` says about its period.
enum class OverrideKind {
    /// The readings are kept from the model, whatever their values are now or become later.
    exclude,
    /// The readings are real, and reach the model even if they look like a fault.
    accept,
    /// The readings that have been given are wrong. A different reading for the same interval counts again.
    retract,
    /// The readings that have been given are estimates. The model follows them, but the screens, the record of errors
    /// and
    /// refits do not learn from them, and their correction brings no warning.
    estimated,
    /// The period is a holiday. This has an effect only if the model reads the holiday flag.
    holiday,
    /// The site is closed. The forecast is the share `value` of the usual load, by default 0, and the readings of the
    /// period are kept from the model, so that it is right again when the site reopens.
    shutdown,
    /// The load moves for good at `from`, by the factor `value`. Without a factor, it is measured on three hours of
    /// readings. A shift that `Live` has found within a day of `from` is taken to be the same one.
    confirm_shift,
    /// No level shift starts within a day of `from`. Readings that have jumped stay set aside.
    reject_shift,
    /// All earlier overrides that touch the period are withdrawn.
    cancel,
};

/// An operator's decision on a period, for `Live::apply`.
///
///     live.apply({OverrideKind::holiday, 2025y / 5 / 2});
///     live.apply({.kind = OverrideKind::shutdown, .from = 2025y / 8 / 4, .until = 2025y / 8 / 18, .value = 0.1});
struct Override {
    /// What is decided.
    OverrideKind kind;
    /// The start of the period: a date, a time, or a number of intervals from now.
    Position from;
    /// The first date or time after the period. By default the period is the day or the interval of `from`.
    std::optional<Position> until{};
    /// The share of a shutdown, which must not be negative, or the factor of a level shift, which must be positive.
    std::optional<double> value{};
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
