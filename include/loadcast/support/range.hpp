#pragma once

#include <concepts>
#include <cstddef>
#include <limits>
#include <ranges>
#include <span>
#include <type_traits>

namespace loadcast {

/// The value of a missing reading.
template <std::floating_point T = double>
inline constexpr T missing = std::numeric_limits<T>::quiet_NaN();

/// Numbers side by side in memory: a vector, an array, a span, or an Eigen vector.
template <class R>
concept Numbers = std::ranges::contiguous_range<const R> && std::ranges::sized_range<const R> && std::is_arithmetic_v<std::ranges::range_value_t<const R>>;

namespace detail {

constexpr std::size_t to_size(std::ptrdiff_t count) noexcept {
    return static_cast<std::size_t>(count);
}

constexpr std::ptrdiff_t to_signed(std::size_t count) noexcept {
    return static_cast<std::ptrdiff_t>(count);
}

/// The remainder that is never negative.
constexpr std::ptrdiff_t modulo(std::ptrdiff_t dividend, std::ptrdiff_t divisor) noexcept {
    const std::ptrdiff_t rest = dividend % divisor;
    return rest < 0 ? rest + divisor : rest;
}

}  // namespace detail
}  // namespace loadcast
