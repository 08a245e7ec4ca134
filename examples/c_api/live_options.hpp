#pragma once

/// @file
/// Converts between `loadcast_live_options` and `LiveOptions`.

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>

#include <loadcast/live/options.hpp>

#include "border.hpp"

namespace capi {

// The constants in loadcast.h are those of the enumerations plus 1, so that 0 can mean "not set".
static_assert(LOADCAST_STEPS == 1 + static_cast<int>(lc::Extent::Unit::steps) &&
              LOADCAST_SECONDS == 1 + static_cast<int>(lc::Extent::Unit::seconds) &&
              LOADCAST_DAYS == 1 + static_cast<int>(lc::Extent::Unit::days));
static_assert(LOADCAST_SAMPLES_POWER == 1 + static_cast<int>(lc::SampleKind::power) &&
              LOADCAST_SAMPLES_ENERGY == 1 + static_cast<int>(lc::SampleKind::energy) &&
              LOADCAST_SAMPLES_REGISTER == 1 + static_cast<int>(lc::SampleKind::meter_register));

/// Returns nothing for a length that is not set. `name` is the field's name in loadcast.h.
inline std::optional<lc::Extent> extent_of(loadcast_length length, const char* name) {
    if (length.count == 0 && length.unit == 0) return std::nullopt;
    require(length.unit >= LOADCAST_STEPS && length.unit <= LOADCAST_DAYS, "the unit of the option ", name, " is ",
            length.unit, "; give LOADCAST_STEPS, LOADCAST_SECONDS or LOADCAST_DAYS");
    require(length.count >= 0 && length.count <= std::int64_t{max_count}, "the count of the option ", name, " is ",
            length.count, "; give one from 0 to ", max_count);
    if (length.unit == LOADCAST_STEPS) return length.count;
    if (length.unit == LOADCAST_SECONDS) return std::chrono::seconds{length.count};
    return std::chrono::days{length.count};
}

inline loadcast_length length_of(std::optional<lc::Extent> extent) noexcept {
    return extent ? loadcast_length{extent->count(), 1 + static_cast<int>(extent->unit())} : loadcast_length{};
}

inline std::optional<lc::SampleOptions> sample_options_of(const loadcast_live_options& given) {
    if (given.samples == 0) return std::nullopt;
    require(given.samples >= LOADCAST_SAMPLES_POWER && given.samples <= LOADCAST_SAMPLES_REGISTER,
            "the option samples is ", given.samples,
            "; give LOADCAST_SAMPLES_POWER, LOADCAST_SAMPLES_ENERGY, LOADCAST_SAMPLES_REGISTER or 0");
    lc::SampleOptions samples{.kind = static_cast<lc::SampleKind>(given.samples - 1)};
    if (given.sample_max_hold != 0) samples.max_hold = std::chrono::seconds{given.sample_max_hold};
    if (given.sample_min_present != 0) samples.min_present = given.sample_min_present;
    samples.steady_rate = given.samples_irregular == 0;
    return samples;
}

/// Checks what C alone can get wrong. `Live` checks the ranges.
inline lc::LiveOptions options_of(const loadcast_live_options* pointer) {
    const loadcast_live_options given = checked_struct(pointer, "options");
    lc::LiveOptions options;
    options.revise_within = extent_of(given.revise_within, "revise_within").value_or(options.revise_within);
    options.refit_every = extent_of(given.refit_every, "refit_every");
    options.refit_history = extent_of(given.refit_history, "refit_history").value_or(options.refit_history);
    options.ahead = extent_of(given.ahead, "ahead").value_or(options.ahead);
    options.screen = given.no_screen == 0;
    options.samples = sample_options_of(given);
    if (given.samples_kept != 0) options.samples_kept = given.samples_kept;
    return options;
}

/// Fills the caller's structure. Fields of a newer header become zero.
inline void write_options(const lc::LiveOptions& options, loadcast_live_options* to) {
    const std::size_t size = checked_size(to, "options");
    std::memset(to, 0, size);
    to->struct_size = size;
    to->revise_within = length_of(options.revise_within);
    to->refit_every = length_of(options.refit_every);
    to->refit_history = length_of(options.refit_history);
    to->ahead = length_of(options.ahead);
    to->no_screen = options.screen ? 0 : 1;
    to->samples_kept = options.samples_kept;
    if (!options.samples) return;
    to->samples = 1 + static_cast<int>(options.samples->kind);
    to->sample_max_hold = options.samples->max_hold.value_or(std::chrono::seconds{0}).count();
    // A share of 0, which C++ can set, would come back as the default.
    to->sample_min_present = std::max(options.samples->min_present, std::numeric_limits<double>::min());
    to->samples_irregular = options.samples->steady_rate ? 0 : 1;
}

}  // namespace capi
