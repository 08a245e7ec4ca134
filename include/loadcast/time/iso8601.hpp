#pragma once

/// @file
/// Reads and writes dates and timestamps in the form of ISO 8601, such as "2025-03-30T03:00:00+02:00".

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/support/detail/compiler.hpp>
#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// A timestamp as a file writes it: a local date and time, with or without a UTC offset.
struct Timestamp {
    LocalTime local;                               ///< The date and the time of day as written.
    std::optional<std::chrono::seconds> offset{};  ///< Local time minus UTC, if the timestamp states it.

    /// The moment in UTC that the timestamp means. Without an offset, the time as written is taken to be UTC.
    [[nodiscard]] Instant instant() const noexcept {
        return Instant{local.time_since_epoch() - offset.value_or(std::chrono::seconds{0})};
    }
};

namespace detail {

/// Writes a number with leading zeros, so that it has at least `width` characters.
inline std::string padded_number(std::int64_t number, std::size_t width = 2) {
    const std::string digits = text(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

/// A date as year-month-day, even if it does not exist, as 2025-02-30 does not.
inline std::string date_as_given(std::chrono::year_month_day date) {
    return padded_number(int{date.year()}, 4) + '-' + padded_number(unsigned{date.month()}) + '-' +
           padded_number(unsigned{date.day()});
}

/// Reads the parts of a timestamp from left to right. After the first mismatch `ok` stays false, so the caller needs to
/// test it only at the end.
struct TimestampScanner {
    std::string_view rest;
    bool ok = true;

    /// Skips a character if it comes next, and returns whether it did.
    bool accept(char c) noexcept {
        const bool found = !rest.empty() && rest[0] == c;
        if (found) rest.remove_prefix(1);
        return found;
    }

    /// Skips a character that must come next.
    void expect(char c) noexcept { ok = accept(c) && ok; }

    /// Reads exactly two digits, whose value must not exceed `most`.
    LOADCAST_DETAIL_ALWAYS_INLINE unsigned pair(unsigned most) noexcept {
        const bool found = rest.size() >= 2 && is_digit(rest[0]) && is_digit(rest[1]);
        const unsigned value = found ? static_cast<unsigned>(10 * (rest[0] - '0') + rest[1] - '0') : 0;
        if (found) rest.remove_prefix(2);
        ok = ok && found && value <= most;
        return value;
    }

    /// Reads `yyyy-mm-dd`, which must be a date that exists.
    Date date() noexcept {
        const unsigned century = pair(99);
        const std::chrono::year year{static_cast<int>(100 * century + pair(99))};
        expect('-');
        const std::chrono::month month{pair(12)};
        expect('-');
        const std::chrono::year_month_day written{year, month, std::chrono::day{pair(31)}};
        ok = ok && written.ok();
        return ok ? Date{written} : Date{};
    }

    /// Reads all that follows the date of a timestamp, which may be nothing.
    LOADCAST_DETAIL_ALWAYS_INLINE Timestamp after(Date day) noexcept {
        Timestamp stamp{day};
        if (accept('T') || accept(' ')) {
            stamp.local += time_of_day();
            if (!rest.empty()) stamp.offset = offset();
        }
        ok = ok && rest.empty();
        return stamp;
    }

    /// Reads `hh:mm[:ss[.000]]`. A fraction of a second must be zero.
    std::chrono::seconds time_of_day() noexcept {
        std::chrono::seconds time = std::chrono::hours{pair(23)};
        expect(':');
        time += std::chrono::minutes{pair(59)};
        if (!accept(':')) return time;
        time += std::chrono::seconds{pair(59)};
        if (accept('.')) {
            expect('0');
            while (accept('0')) continue;
        }
        return time;
    }

    /// Reads `Z`, `±hh`, `±hhmm` or `±hh:mm`, if one comes next.
    std::optional<std::chrono::seconds> offset() noexcept {
        if (accept('Z')) return std::chrono::seconds{0};
        const bool west = accept('-');
        if (!west && !accept('+')) return std::nullopt;
        std::chrono::seconds size = std::chrono::hours{pair(23)};
        if (accept(':') || !rest.empty()) size += std::chrono::minutes{pair(59)};
        return west ? -size : size;
    }
};

}  // namespace detail

/// Reads an ISO 8601 date or timestamp, such as "2025-03-30", "2025-03-30 14:00" or "2025-03-30T14:00:00+02:00".
///
/// The date may be followed by `T` or a space and then `hh:mm` or `hh:mm:ss`. Seconds may have a fraction only if it is
/// zero. The time may be followed by `Z` or by an offset: `±hh`, `±hhmm` or `±hh:mm`. The function returns nothing for
/// any other text, or for a date that does not exist. `read_series` understands many more forms.
inline std::optional<Timestamp> parse_timestamp(std::string_view text) noexcept {
    detail::TimestampScanner scan{text};
    const Timestamp stamp = scan.after(scan.date());
    return scan.ok ? std::optional{stamp} : std::nullopt;
}

/// Writes a date in ISO 8601, such as "2025-03-30".
inline std::string to_string(Date date) {
    return detail::date_as_given(std::chrono::year_month_day{date});
}

/// Writes a timestamp in ISO 8601, such as "2025-03-30T03:00:00+02:00". The offset is left out if there is none.
inline std::string to_string(const Timestamp& stamp) {
    const auto hours_and_minutes = [](std::chrono::seconds time) {
        return detail::padded_number(time.count() / 3600) + ':' + detail::padded_number(time.count() / 60 % 60);
    };
    const Date date = std::chrono::floor<std::chrono::days>(stamp.local);
    const std::chrono::seconds time = stamp.local - date;
    std::string out = to_string(date) + 'T' + hours_and_minutes(time) + ':' + detail::padded_number(time.count() % 60);
    if (stamp.offset) out += (stamp.offset->count() < 0 ? '-' : '+') + hours_and_minutes(abs(*stamp.offset));
    return out;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
