#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/support/detail/text.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// A time as a file writes it.
struct Timestamp {
    LocalTime local;
    std::optional<std::chrono::seconds> offset{};  ///< Local time minus UTC, where it is stated.

    /// The moment meant. Without an offset, the time as written.
    [[nodiscard]] Instant instant() const noexcept {
        return Instant{local.time_since_epoch() - offset.value_or(std::chrono::seconds{0})};
    }
};

namespace detail {

inline std::string padded_number(std::int64_t number, std::size_t width = 2) {
    const std::string digits = text(number);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

/// Consumes a stamp from the left. After the first mismatch `ok` stays false.
struct StampScanner {
    std::string_view rest;
    bool ok = true;

    bool accept(char c) noexcept {
        const bool found = rest.starts_with(c);
        if (found) rest.remove_prefix(1);
        return found;
    }

    void expect(char c) noexcept { ok = accept(c) && ok; }

    unsigned number(std::size_t digits, unsigned most) noexcept {
        unsigned value = 0;
        for (; digits > 0 && !rest.empty() && rest.front() >= '0' && rest.front() <= '9'; --digits) {
            value = 10 * value + static_cast<unsigned>(rest.front() - '0');
            rest.remove_prefix(1);
        }
        ok = ok && digits == 0 && value <= most;
        return value;
    }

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

/// Reads `2025-03-30`, or that followed by `T` or a space, `hh:mm[:ss[.000]]` and optionally `Z` or `±hh[:mm]`.
inline std::optional<Timestamp> parse_timestamp(std::string_view text) noexcept {
    detail::StampScanner scan{text};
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

/// `2025-03-30`.
inline std::string to_string(Date date) {
    using detail::padded_number;
    const std::chrono::year_month_day parts{date};
    return padded_number(int{parts.year()}, 4) + '-' + padded_number(unsigned{parts.month()}) + '-' +
           padded_number(unsigned{parts.day()});
}

/// `2025-03-30T03:00:00`, followed by `+02:00` if the offset is known.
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
