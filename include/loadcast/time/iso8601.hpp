#pragma once

/// @file
/// Reads and writes dates and timestamps in the form of ISO 8601, such as "2025-03-30T03:00:00+02:00".

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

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
        const bool found = rest.starts_with(c);
        if (found) rest.remove_prefix(1);
        return found;
    }

    /// Skips a character that must come next.
    void expect(char c) noexcept { ok = accept(c) && ok; }

    /// Reads exactly `digits` digits, whose value must not exceed `most`.
    unsigned number(std::size_t digits, unsigned most) noexcept {
        unsigned value = 0;
        for (; digits > 0 && !rest.empty() && rest.front() >= '0' && rest.front() <= '9'; --digits) {
            value = 10 * value + static_cast<unsigned>(rest.front() - '0');
            rest.remove_prefix(1);
        }
        ok = ok && digits == 0 && value <= most;
        return value;
    }

    /// Reads `hh:mm[:ss[.000]]`. A fraction of a second must be zero.
    std::chrono::seconds time_of_day() noexcept {
        std::chrono::seconds time = std::chrono::hours{number(2, 23)};
        expect(':');
        time += std::chrono::minutes{number(2, 59)};
        if (!accept(':')) return time;
        time += std::chrono::seconds{number(2, 59)};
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
        std::chrono::seconds size = std::chrono::hours{number(2, 23)};
        if (accept(':') || !rest.empty()) size += std::chrono::minutes{number(2, 59)};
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
    const std::chrono::year year{static_cast<int>(scan.number(4, 9999))};
    scan.expect('-');
    const std::chrono::month month{scan.number(2, 12)};
    scan.expect('-');
    const std::chrono::year_month_day date{year, month, std::chrono::day{scan.number(2, 31)}};
    if (!scan.ok || !date.ok()) return std::nullopt;

    Timestamp stamp{Date{date}};
    if (scan.accept('T') || scan.accept(' ')) {
        stamp.local += scan.time_of_day();
        stamp.offset = scan.offset();
    }
    if (!scan.ok || !scan.rest.empty()) return std::nullopt;
    return stamp;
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
