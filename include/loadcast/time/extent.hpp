#pragma once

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

/// A stretch of time: a number of steps (`24`), a duration (`36h`) or local calendar days (`std::chrono::days{7}`).
///
/// Calendar days follow the wall clock, so one of them can hold 23 or 25 hours; `24h` is always 24 hours.
class Extent {
public:
    enum class Unit { steps, seconds, days };

    constexpr Extent() = default;

    template <std::integral Count>
    constexpr Extent(Count steps) noexcept : count_(static_cast<std::int64_t>(steps)) {}

    template <std::integral Count, class Period>
        requires(Period::den == 1)
    constexpr Extent(std::chrono::duration<Count, Period> duration) noexcept
        : count_(std::chrono::seconds{duration}.count()), unit_(Unit::seconds) {
        if constexpr (Period::num % seconds_per_day == 0) {
            count_ /= seconds_per_day;
            unit_ = Unit::days;
        }
    }

    [[nodiscard]] constexpr std::int64_t count() const noexcept { return count_; }
    [[nodiscard]] constexpr Unit unit() const noexcept { return unit_; }

    [[nodiscard]] friend constexpr Extent operator*(std::int64_t times, Extent extent) noexcept {
        extent.count_ *= times;
        return extent;
    }
    [[nodiscard]] constexpr Extent operator-() const noexcept { return -1 * *this; }
    friend constexpr bool operator==(Extent, Extent) = default;

    void state(auto& io) {
        io(count_, unit_);
        io.require(unit_ <= Unit::days);
    }

private:
    static constexpr std::int64_t seconds_per_day = 86400;
    std::int64_t count_ = 0;
    Unit unit_ = Unit::steps;
};

/// The form that `parse_extent` reads.
inline std::string to_string(Extent extent) {
    const std::int64_t count = extent.count();
    if (extent.unit() == Extent::Unit::steps) return detail::text(count);
    if (extent.unit() == Extent::Unit::days) return detail::text(count, "d");
    if (count % 3600 == 0) return detail::text(count / 3600, "h");
    return count % 60 == 0 ? detail::text(count / 60, "min") : detail::text(count, "s");
}

/// Reads `24` (steps), `30s`, `15min` or `15m`, `36h`, `7d` or `2w`.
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
