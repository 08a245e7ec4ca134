#pragma once

/// @file
/// Loads a `Live` that `save_model` wrote, or makes one from any other model file. The guide is docs/running_live.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <concepts>
#include <filesystem>
#include <istream>
#include <optional>
#include <string>
#include <utility>

#include <loadcast/io/load_model.hpp>
#include <loadcast/live/by_name.hpp>
#include <loadcast/time/zone_names.hpp>

namespace loadcast {
namespace detail {

/// The system's present rules for a zone that has a name. A zone that the system does not know stays as it is.
inline Zone present_rules(const Zone& saved) {
    if (saved.name().empty()) return saved;
    try {
        return zone_named(saved.name());
    } catch (const Error&) {
        return saved;
    }
}

/// The start of the next period in which two zones differ, to a quarter of an hour, or else of one in the past. It
/// looks five years ahead, since a law is seldom passed earlier, and a year back, which is the history that matters
/// most.
inline std::optional<Instant> first_difference(const Zone& a, const Zone& b, Instant now) noexcept {
    using std::chrono::days;
    constexpr int days_ahead = 5 * 365;
    constexpr int days_back = 365;
    constexpr std::chrono::minutes quarter{15};
    if (a == b) return {};
    const Instant today = std::chrono::floor<days>(now);
    for (int i = 0; i <= days_ahead + days_back; ++i) {
        Instant time = today + days{i <= days_ahead ? i : days_ahead - i};
        if (a.offset(time) == b.offset(time)) continue;
        while (time > today - days{days_back} && a.offset(time - quarter) != b.offset(time - quarter)) time -= quarter;
        return time;
    }
    return {};
}

/// Reads a `Live` without its forecaster.
template <class T>
Live<T> read_live(std::istream& in, const LoadOptions& options) {
    std::optional<Instant> change;
    AnyModel<T> model = read_model<T>(in, options.types, [&](const Axis& saved) {
        if (saved.zone().name().empty()) return extended_zone(saved, options);
        const bool is_at_hand = options.clock && options.clock->zone().name() == saved.zone().name();
        Zone zone = is_at_hand ? options.clock->zone() : present_rules(saved.zone());
        change = first_difference(saved.zone(), zone, saved.time(0));
        return zone;
    });
    return {Loaded{}, std::move(model), change};
}

}  // namespace detail

/// Reads a `Live` from a stream, with all that it had been given. It replays its latest weeks, which costs as much as a
/// correction that far back. If it was made by `live_named`, it has its forecaster again.
///
/// A time zone with a name follows the system's present rules, and the warning `zone-changed` says if those differ from
/// the saved ones.
///
/// The file of a bare model, as release 1.0 wrote them all, gives a `Live` around that model. `LiveOptions::screen` is
/// then on only if the model screens its readings itself, as `AutoLoad` and `MeterLoad` do.
/// @throws Error as `load_model` does, and with `ErrorCode::invalid_argument` if the model has no timestamps.
template <std::floating_point T = double>
[[nodiscard]] Live<T> load_live(std::istream& in, const LoadOptions& options = {}) {
    Live<T> live = detail::read_live<T>(in, options);
    if (std::string name = live.model().summary().label(detail::forecaster_label); !name.empty())
        live.set_forecaster(detail::LabelledForecaster<T>{std::move(name)});
    return live;
}

/// Reads a `Live` from a file, which must hold one model and nothing else. The rules are those for a stream.
template <std::floating_point T = double>
[[nodiscard]] Live<T> load_live(const std::filesystem::path& path, const LoadOptions& options = {}) {
    return detail::read_only_model(path, [&](std::istream& in) { return load_live<T>(in, options); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
