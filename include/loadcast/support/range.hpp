#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>
#include <limits>
#include <type_traits>
#include <vector>

namespace loadcast {

/// The value of a missing reading.
template <std::floating_point T = double>
inline constexpr T missing = std::numeric_limits<T>::quiet_NaN();

/// A sequence of numbers with a size and an index: a vector, an array, a span or an Eigen vector.
template <class R>
concept Numbers = requires(const R& range) {
    std::size(range);
    requires std::is_arithmetic_v<std::remove_cvref_t<decltype(range[std::size(range)])>>;
};

namespace detail {

/// `Type`, but only once `T` is known, so that code which uses it is not compiled by every file that includes it.
template <class T, class Type = double>
using Deferred = std::conditional_t<std::is_void_v<T>, T, Type>;

template <class T, Numbers R>
std::vector<T> to_vector(const R& numbers) {
    std::vector<T> copy;
    copy.reserve(static_cast<std::size_t>(std::size(numbers)));
    for (decltype(std::size(numbers)) i = 0; i < std::size(numbers); ++i) copy.push_back(static_cast<T>(numbers[i]));
    return copy;
}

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

#include <loadcast/support/detail/restore_macros.hpp>
