#pragma once

/// @file
/// The checks that every model makes before it takes in a reading, and the messages for an update that is refused.
///
/// The checks neither allocate nor throw, so the text of their `Status` is a literal. The throwing calls know more,
/// such as the timestamp that was given, and `fail_update` puts that into their message.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <loadcast/core/predictor.hpp>

namespace loadcast::detail {

/// The longest gap before a reading. Each skipped interval costs an update, so a timestamp that is years off would
/// block the caller, and no correct reading could follow it. The value is a judgement: it allows an outage of a year.
inline constexpr std::chrono::days max_gap{400};

/// A gap of this many steps is allowed however long it lasts, since it costs little. This matters only for a step of
/// more than four days. The value is a judgement.
inline constexpr Slot always_allowed_gap = 100;

/// The texts of the refusals. `fail_update` recognises those to which it can add something.
namespace refusals {
inline constexpr std::string_view infinite = "the value is infinite; use NaN for a missing value";

inline constexpr std::string_view off_grid =
    "the timestamp given is not at the start of an interval, and this is the next time that is; "
    "give the start of the reading's interval";
inline constexpr std::string_view already_observed =
    "this interval has been observed already; give each reading once, and in time order";
inline constexpr std::string_view long_gap =
    "the reading comes over 400 days after the last one; check its timestamp, or fit the model again on recent data";
inline constexpr std::string_view unnamed_covariate =
    "the model needs this covariate in every update; check its spelling, and pass NaN if its value is unknown";

}  // namespace refusals

/// Refuses a time that is thousands of years away.
inline Status check_real_time(Instant time) noexcept {
    if (time >= Instant{-max_time_from_1970} && time <= Instant{max_time_from_1970}) return {};
    return {ErrorCode::bad_time,
            {"the timestamp is thousands of years away; give it in seconds since 1970, not in milliseconds",
             {},
             {},
             static_cast<double>(time.time_since_epoch().count())}};
}

/// Refuses a time that is not the start of an interval.
inline Status check_timestamp(const Axis& axis, Instant time) noexcept {
    if (const Status status = check_real_time(time); !status.ok()) return status;
    const Slot slot = axis.first_slot(time);
    return axis.time(slot) == time ? Status{} : Status{ErrorCode::bad_time, {refusals::off_grid, {}, slot}};
}

/// Refuses an infinite value, and a reading that does not name a covariate which the model needs.
template <class T>
Status check_reading(const Reading<T>& reading, std::span<const Need> needs) noexcept {
    using refusals::infinite;
    if (std::isinf(reading.value))
        return {ErrorCode::bad_data, {infinite, "load", {}, static_cast<double>(reading.value)}};
    for (const Need& need : needs) {
        const auto given = std::ranges::find(reading.covariates, need.name, &Covariate<T>::name);
        if (given != reading.covariates.end()) {
            if (std::isinf(given->value))
                return {ErrorCode::bad_data, {infinite, need.name, {}, static_cast<double>(given->value)}};
        } else if (need.name != holiday_name) {
            return {ErrorCode::missing_covariate, {refusals::unnamed_covariate, need.name}};
        }
    }
    return {};
}

/// Refuses a reading that comes too long after the origin. `skipped` is the number of intervals in between.
inline Status check_gap(const Axis& axis, Slot skipped) noexcept {
    if (skipped <= always_allowed_gap || axis.time(skipped) - axis.time(0) <= max_gap) return {};
    return {ErrorCode::bad_time, {refusals::long_gap, {}, skipped}};
}

/// Throws the `Error` for a refused update. `axis` is the model's, `time` is the timestamp if the update had one, and
/// `given_names` lists the covariates that the update named.
[[noreturn]] inline void fail_update(const Status& status, const Axis& axis, std::optional<Instant> time,
                                     std::string_view given_names) {
    const Note& cause = status.cause;
    const Slot slot = cause.slot.value_or(0);
    if (cause.text == refusals::off_grid && time) {
        fail(status.code, "timestamp ", time_text(axis, *time), " is not on the ", grid_text(axis),
             "; give the start of the reading's interval, such as ", time_text(axis, axis.time(slot - 1)), " or ",
             time_text(axis, axis.time(slot)));
    }
    if (cause.text == refusals::already_observed) {
        fail(status.code, "the interval at ", axis.label(slot),
             " has been observed already; the next reading must be for ", axis.label(0), " or later");
    }
    if (cause.text == refusals::long_gap) {
        fail(status.code, "the reading at ", axis.label(slot), " comes over ", max_gap.count(),
             " days after the last one, at ", axis.label(-1),
             "; check its timestamp, or fit the model again on recent data");
    }
    if (cause.text == refusals::unnamed_covariate) {
        fail(status.code, describe(cause, axis), " (this update has ",
             given_names.empty() ? "no covariates" : given_names, ")");
    }
    fail(status.code, describe(cause, axis));
}

}  // namespace loadcast::detail
