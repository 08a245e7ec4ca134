#pragma once

/// @file
/// `Extent`, the length of a horizon, a lag, a window or a period, and its form as text.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <concepts>
#include <cstdint>
#include <optional>
#include <ratio>
#include <string>
#include <string_view>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast {

/// A length of time, such as a horizon, a lag, a window or a period.
///
/// An extent converts implicitly from each of three forms, so you rarely write its name:
///
/// | You write | It means |
/// |---|---|
/// | `24` | 24 steps of the series, whatever their length |
/// | `24h`, `15min` | Exactly that duration, whatever the clocks do |
/// | `std::chrono::days{1}` | To the same local time on the next day: 23, 24 or 25 hours |
///
/// Load follows the local clock, so "the same hour yesterday" is `std::chrono::days{1}` and not `24h`. On a series
/// without timestamps, only steps can be used. `Axis::slots_in` and `Axis::shift` convert an extent to steps.
class Extent {
public:
    /// What the count of an extent counts.
    enum class Unit {
        steps,    ///< Intervals of the series, whatever their length.
        seconds,  ///< Elapsed time, whatever the clocks do.
        days,     ///< Local calendar days.
    };

    /// Makes an extent of 0 steps.
    constexpr Extent() = default;

    /// Makes an extent of a number of steps.
    template <std::integral Count>
    constexpr Extent(Count steps) noexcept : count_(static_cast<std::int64_t>(steps)) {}

    /// Makes an extent from a `std::chrono` duration, whose type decides the unit. `days` and `weeks` become local
    /// calendar days. `hours`, `minutes` and `seconds` become a fixed duration, even if they add up to whole days.
    template <std::integral Count, class Period>
        requires(Period::den == 1)
    constexpr Extent(std::chrono::duration<Count, Period> duration) noexcept
        : count_(std::chrono::seconds{duration}.count()), unit_(Unit::seconds) {
        if constexpr (Period::num % seconds_per_day == 0) {
            count_ /= seconds_per_day;
            unit_ = Unit::days;
        }
    }

    /// The length, in the unit that `unit()` gives.
    [[nodiscard]] constexpr std::int64_t count() const noexcept { return count_; }

    /// Whether the extent counts steps, seconds or local calendar days.
    [[nodiscard]] constexpr Unit unit() const noexcept { return unit_; }

    /// Multiplies the length and keeps the unit.
    [[nodiscard]] friend constexpr Extent operator*(std::int64_t times, Extent extent) noexcept {
        extent.count_ *= times;
        return extent;
    }

    /// The same length in the opposite direction, as for looking back with `Axis::shift`.
    [[nodiscard]] constexpr Extent operator-() const noexcept { return -1 * *this; }

    /// Whether both the count and the unit are equal. So `24h` is not equal to `std::chrono::days{1}`.
    friend constexpr bool operator==(Extent, Extent) = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(count_, unit_);
        io.require(unit_ <= Unit::days);
    }

private:
    static constexpr std::int64_t seconds_per_day = 86400;
    std::int64_t count_ = 0;
    Unit unit_ = Unit::steps;
};

/// Writes an extent as text, such as "24" (steps), "15min", "36h" or "7d". This is the form that `parse_extent` reads.
inline std::string to_string(Extent extent) {
    const std::int64_t count = extent.count();
    if (extent.unit() == Extent::Unit::steps) return detail::text(count);
    if (extent.unit() == Extent::Unit::days) return detail::text(count, "d");
    if (count % 3600 == 0) return detail::text(count / 3600, "h");
    return count % 60 == 0 ? detail::text(count / 60, "min") : detail::text(count, "s");
}

/// Reads an extent from text: "24" (steps), "30s", "15min" or "15m", "36h", "7d" or "2w". Days and weeks are local
/// calendar days. It returns nothing for any other text, which includes signs, fractions and spaces.
inline std::optional<Extent> parse_extent(std::string_view text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    const std::string_view unit = text.substr(digits.size());
    const auto count = detail::parse_number<std::int32_t>(digits);
    if (!count) return std::nullopt;
    if (unit.empty()) return *count;
    if (unit == "s") return std::chrono::seconds{*count};
    if (unit == "min" || unit == "m") return std::chrono::minutes{*count};
    if (unit == "h") return std::chrono::hours{*count};
    if (unit == "d") return std::chrono::days{*count};
    if (unit == "w") return std::chrono::weeks{*count};
    return std::nullopt;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
