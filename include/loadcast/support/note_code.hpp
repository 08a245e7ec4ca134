#pragma once

/// @file
/// `NoteCode` and `Severity`, which let a program act on a note without reading its text.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// What a note is about. The codes and their names never change, although the wording of a note may. A later release
/// may add codes. The guide `docs/running_live.md` says what to do about each warning.
enum class NoteCode {
    model,             ///< A remark of the model on its fit or on this forecast.
    input,             ///< A remark on how the input was read or used.
    missing_load,      ///< The latest readings are missing.
    missing_weather,   ///< Weather was not given, and something else took its place.
    narrow_intervals,  ///< The prediction intervals may be too narrow.
    operator_action,   ///< An operator's override shapes this forecast.
    refit,             ///< A refitted model took over, or did not pass its check.
    bad_load,          ///< Warning: recent readings were set aside, for a spike, a dip, zeros or a stuck meter.
    no_recent_load,    ///< Warning: the last good reading is over a day old.
    load_revised,      ///< Warning: readings that had been taken in were corrected or filled, or were too old for that.
    level_shift,       ///< Warning: the load has moved for good, or has changed its unit.
    bad_weather,       ///< Warning: an observation or a forecast of a covariate was set aside.
    unseen_weather,    ///< Warning: the weather lies well outside all that is known, and the intervals are wider.
    accuracy_drop,     ///< Warning: recent errors are well above the model's own record.
    zone_changed,      ///< Warning: the rules of the time zone differ from those that were saved.
    refit_failed,      ///< Warning: a refit was due, but gave no model.
};

/// How much attention a note needs.
enum class Severity {
    info,     ///< The note explains the forecast. Nobody has to act.
    warning,  ///< A person should look.
};

/// The severity of the notes that have this code.
constexpr Severity severity_of(NoteCode code) noexcept {
    return code >= NoteCode::bad_load && code <= NoteCode::refit_failed ? Severity::warning : Severity::info;
}

/// The stable name of a code, such as "bad-load". The view is of a literal, so it ends with a null character.
constexpr std::string_view to_string(NoteCode code) noexcept {
    constexpr std::array names{
        "model",          "input",         "missing-load",   "missing-weather", "narrow-intervals", "operator-action",
        "refit",          "bad-load",      "no-recent-load", "load-revised",    "level-shift",      "bad-weather",
        "unseen-weather", "accuracy-drop", "zone-changed",   "refit-failed"};
    return names[static_cast<std::size_t>(code)];
}

/// The stable name of a severity: "info" or "warning".
constexpr std::string_view to_string(Severity severity) noexcept {
    return severity == Severity::warning ? "warning" : "info";
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
