#pragma once

/// @file
/// Stores a column of numbers in a model file in few bytes, and without loss.
///
/// Readings usually have a few decimals, and many of them repeat or are missing. The first byte gives a number of
/// decimals d. Each token after it is an unsigned LEB128 number:
///
///     0, n     n missing values
///     1, n     n repeats of the value before
///     2        a float of 4 bytes follows
///     3        a double of 8 bytes follows
///     4 + z    the value is (k + c) / 10^d, where k is the whole number of the last such value (at first 0), and the
///              change c is z / 2 for an even z and -(z + 1) / 2 for an odd one

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/archive.hpp>

namespace loadcast::detail::packing {

enum Token : std::uint64_t { missing_run, repeat_run, single, full, first_change };

inline constexpr std::array<double, 7> powers_of_ten{1, 10, 100, 1e3, 1e4, 1e5, 1e6};
/// The whole numbers stay below this, so that they are exact in a `double` and their changes cannot overflow.
inline constexpr std::int64_t max_whole = std::int64_t{1} << 50U;

inline bool same_bits(double a, double b) noexcept {
    return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
}

/// The whole number k with k / `power` = `value` exactly, if there is one.
inline std::optional<std::int64_t> whole_of(double value, double power) noexcept {
    if (!(std::abs(value * power) < static_cast<double>(max_whole))) return {};
    const std::int64_t whole = std::llround(value * power);
    return same_bits(static_cast<double>(whole) / power, value) ? std::optional{whole} : std::nullopt;
}

inline void put_token(std::string& out, std::uint64_t token) {
    for (; token >= 128; token /= 128) out += static_cast<char>(token % 128 + 128);
    out += static_cast<char>(token);
}

/// The fewest decimals that suit every value which any number of decimals suits.
inline std::size_t decimals_for(std::span<const double> values) noexcept {
    std::size_t decimals = 0;
    for (const double value : values) {
        if (whole_of(value, powers_of_ten[decimals]) || !whole_of(value, powers_of_ten.back())) continue;
        while (!whole_of(value, powers_of_ten[decimals])) ++decimals;
    }
    return decimals;
}

inline std::string pack(std::span<const double> values) {
    const std::size_t decimals = decimals_for(values);
    std::string out(1, static_cast<char>(decimals));
    std::int64_t last_whole = 0;
    for (std::size_t i = 0; i < values.size();) {
        const double value = values[i];
        const bool is_missing = std::isnan(value);
        std::size_t end = i + 1;
        if (is_missing || (i > 0 && same_bits(value, values[i - 1]))) {
            while (end < values.size() && (is_missing ? std::isnan(values[end]) : same_bits(values[end], value))) ++end;
            put_token(out, is_missing ? missing_run : repeat_run);
            put_token(out, end - i);
        } else if (const auto whole = whole_of(value, powers_of_ten[decimals])) {
            const std::int64_t change = *whole - std::exchange(last_whole, *whole);
            put_token(out, first_change + static_cast<std::uint64_t>(change < 0 ? -2 * change - 1 : 2 * change));
        } else if (std::abs(value) < 1e38 && same_bits(static_cast<float>(value), value)) {
            put_token(out, single);
            put_bytes(out, std::bit_cast<std::uint32_t>(static_cast<float>(value)), 4);
        } else {
            put_token(out, full);
            put_bytes(out, std::bit_cast<std::uint64_t>(value), 8);
        }
        i = end;
    }
    return out;
}

/// Fills `values` from what `pack` wrote, and has `io` refuse anything else.
inline void unpack(const Archive& io, std::string_view bytes, std::span<double> values) {
    const auto take = [&](std::size_t count) {
        io.require(count <= bytes.size());
        return from_bytes(std::exchange(bytes, bytes.substr(count)).substr(0, count));
    };
    const auto take_token = [&] {
        std::uint64_t token = 0;
        for (unsigned shift = 0;; shift += 7) {
            io.require(shift < 56);
            const std::uint64_t byte = take(1);
            token |= byte % 128 << shift;
            if (byte < 128) return token;
        }
    };
    const auto decimals = static_cast<std::size_t>(take(1));
    io.require(decimals < powers_of_ten.size());
    std::int64_t whole = 0;
    double value = missing<>;
    while (!values.empty()) {
        const std::uint64_t token = take_token();
        const std::uint64_t count = token <= repeat_run ? take_token() : 1;
        if (token == missing_run) value = missing<>;
        if (token == single) value = std::bit_cast<float>(static_cast<std::uint32_t>(take(4)));
        if (token == full) value = std::bit_cast<double>(take(8));
        if (token >= first_change) {
            const auto code = static_cast<std::int64_t>(token - first_change);
            whole += code % 2 == 0 ? code / 2 : -(code + 1) / 2;
            value = static_cast<double>(whole) / powers_of_ten[decimals];
        }
        io.require(count <= values.size() && std::abs(whole) <= max_whole && !std::isinf(value));
        std::ranges::fill(values.first(static_cast<std::size_t>(count)), value);
        values = values.subspan(static_cast<std::size_t>(count));
    }
    io.require(bytes.empty());
}

}  // namespace loadcast::detail::packing

namespace loadcast::detail {

/// Saves or loads a column whose length is known on both sides.
inline void packed_state(Archive& io, std::span<double> values) {
    std::string bytes = io.loading() ? std::string{} : packing::pack(values);
    io(bytes);
    if (io.loading()) packing::unpack(io, bytes, values);
}

}  // namespace loadcast::detail
