#pragma once

/// @file
/// What `Live` tells about itself: `Notice`, a note with a code and a severity, and `Health`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/core/predictor.hpp>
#include <loadcast/support/note_code.hpp>

namespace loadcast {

/// A note that a program can act on. Unlike a `Note`, it owns its text, and its time does not depend on an origin.
struct Notice {
    NoteCode code = NoteCode::model;     ///< What the note is about.
    Severity severity = Severity::info;  ///< Whether a person should look. It is `severity_of(code)`.
    std::optional<Instant> time{};       ///< The start of the first interval concerned, if there is one.
    std::string message{};               ///< What happened, where, with which value, and what to do.
};

/// Turns a note into a `Notice`. `axis` is the axis of the model or the `Live` as it was when the note was made.
inline Notice notice_of(const Note& note, const Axis& axis) {
    const auto time = note.slot && axis.has_clock() ? std::optional{axis.time(*note.slot)} : std::nullopt;
    return {note.code, severity_of(note.code), time, describe(note, axis)};
}

/// The state of a `Live`, for a dashboard or a watchdog.
///
/// The errors are those of forecasts from each local midnight for that day, given the weather that was then observed.
/// They cover the last seven whole days, without the readings that were set aside, and are NaN if there are none. So
/// they measure the model, and leave out the errors of the weather forecast.
struct Health {
    /// The end of the interval of the last good reading.
    Instant last_good{};
    /// The time from then until now.
    std::chrono::seconds age{};
    /// The time up to which the model in use was fitted.
    Instant fitted_until{};
    /// The mean absolute error, as a share of the mean absolute load: 0.02 is 2 %.
    double error = missing<>;
    /// The mean of the forecast less the load, as the same share. It is positive if the forecasts were too high.
    double bias = missing<>;
    /// The share of the readings that lay within the 90 % prediction interval, or NaN if the model gives none.
    double coverage = missing<>;
    /// The number of readings behind those three figures.
    std::size_t scored = 0;
    /// The number of readings of the last seven days that were judged to be bad.
    std::size_t set_aside = 0;
    /// The factor by which level shifts have moved the load since the first fit, such as 0.001 after a change from W to
    /// kW.
    double level = 1;
    /// The warnings that are open now.
    std::vector<Notice> warnings{};
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
