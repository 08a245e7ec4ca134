#pragma once

/// @file
/// `missing`, which marks a missing value, and `Numbers`, the containers of numbers that the library accepts.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <limits>
#include <type_traits>
#include <vector>

namespace loadcast {

/// The missing value, which is NaN. Write `missing<>` for `double` and `missing<float>` for `float`. Test for it with
/// `std::isnan`, because NaN is not equal even to itself.
template <std::floating_point T = double>
inline constexpr T missing = std::numeric_limits<T>::quiet_NaN();

/// Any sequence of numbers that has a size and can be indexed, such as a `std::vector`, an array, a `std::span` or an
/// Eigen vector. The numbers may be of any arithmetic type.
template <class R>
concept Numbers = requires(const R& range) {
    std::size(range);
    requires std::is_arithmetic_v<std::remove_cvref_t<decltype(range[std::size(range)])>>;
};

namespace detail {

/// Is `Type`, but formally depends on the template parameter `T`. Code that uses it is therefore compiled only where
/// its template is instantiated, and not in every file that includes it.
template <class T, class Type = double>
using Deferred = std::conditional_t<std::is_void_v<T>, T, Type>;

/// Copies numbers into a vector, converting each to `T`.
template <class T, Numbers R>
std::vector<T> to_vector(const R& numbers) {
    std::vector<T> copy;
    copy.reserve(static_cast<std::size_t>(std::size(numbers)));
    for (decltype(std::size(numbers)) i = 0; i < std::size(numbers); ++i) copy.push_back(static_cast<T>(numbers[i]));
    return copy;
}

/// Converts a count that is not negative to the unsigned type of sizes.
constexpr std::size_t to_size(std::ptrdiff_t count) noexcept {
    return static_cast<std::size_t>(count);
}

/// Converts a size to the signed type of slots.
constexpr std::ptrdiff_t to_signed(std::size_t count) noexcept {
    return static_cast<std::ptrdiff_t>(count);
}

/// The remainder of a division by a positive divisor. Unlike the result of `%`, it is never negative.
constexpr std::ptrdiff_t modulo(std::ptrdiff_t dividend, std::ptrdiff_t divisor) noexcept {
    const std::ptrdiff_t rest = dividend % divisor;
    return rest < 0 ? rest + divisor : rest;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
