#pragma once

/// @file
/// Loops over arrays that use the processor's vector (SIMD) instructions at every level of optimisation.
///
/// A packet is as many numbers as one instruction works on. A formula is written once, as a lambda with `auto`
/// parameters, and is called with packets for most of an array and with single numbers for the rest. The width of a
/// packet is fixed by the compiler's flags; the network kernels, in contrast, choose theirs at run time.
///
/// Eigen's array expressions do the same job, but each one instantiates dozens of templates, and together they took
/// half the time of compiling a model.

#include <cstddef>
#include <cstring>

namespace loadcast::detail {

/// `Type` is the packet of `T`. Without GCC's vector types, or on other processors, a packet is a single number.
template <class T>
struct PacketOf {
    using Type = T;
};

#if defined(__GNUC__) && (defined(__SSE2__) || defined(__aarch64__))
#if defined(__AVX__) && !defined(_WIN32)  // MinGW does not align the stack for wider vectors.
inline constexpr std::size_t packet_bytes = 32;
#else
inline constexpr std::size_t packet_bytes = 16;
#endif

template <>
struct PacketOf<float> {
    using Type [[gnu::vector_size(packet_bytes)]] = float;
};

template <>
struct PacketOf<double> {
    using Type [[gnu::vector_size(packet_bytes)]] = double;
};
#endif

/// The number of values in a packet.
template <class T>
inline constexpr std::size_t packet_size = sizeof(typename PacketOf<T>::Type) / sizeof(T);

/// Loads the packet that starts at `first`, which need not be aligned.
template <class T>
inline typename PacketOf<T>::Type packet_at(const T* first) noexcept {
    typename PacketOf<T>::Type packet;
    std::memcpy(&packet, first, sizeof packet);
    return packet;
}

/// Stores a packet or a single number at `first`, which need not be aligned.
template <class T, class V>
inline void set_packet(T* first, V packet) noexcept {
    std::memcpy(first, &packet, sizeof packet);
}

/// Calls `step(i, in[i], more[i]...)` for the indices below `count`, in ascending order: with packets while they fit,
/// and then with single numbers. So the parameters of `step` must be `auto`, and it stores results with `set_packet`.
template <class Step, class T, class... More>
inline void for_each_packet(std::size_t count, Step step, const T* in, const More*... more) noexcept {
    const std::size_t whole = count - count % packet_size<T>;
    for (std::size_t i = 0; i < whole; i += packet_size<T>) step(i, packet_at(in + i), packet_at(more + i)...);
    // The elements that remain are fewer than a packet.
    for (std::size_t k = 0; k + 1 < packet_size<T> && whole + k < count; ++k)
        step(whole + k, in[whole + k], more[whole + k]...);
}

/// Sets `out[i] = formula(in[i]...)` for each i below `count`. The formula is called with packets and with single
/// numbers, so its parameters are `auto`. An input may overlap `out` if it starts no earlier.
template <class T, class Formula, class... In>
inline void map_elements(std::size_t count, T* out, Formula formula, const In*... in) noexcept {
    for_each_packet(
        count, [=](std::size_t i, auto... values) { set_packet(out + i, formula(values...)); }, in...);
}

/// The sum of `formula(first[i], more[i]...)` over each i below `count`. Two partial sums let the processor overlap the
/// additions. The order of the additions, and so the last bit of the result, depends on the width of a packet.
template <class T, class Formula, class... In>
inline T sum_elements(std::size_t count, Formula formula, const T* first, const In*... more) noexcept {
    constexpr std::size_t size = packet_size<T>;
    const std::size_t whole = count - count % (2 * size);
    typename PacketOf<T>::Type even{}, odd{};
    for (std::size_t i = 0; i < whole; i += 2 * size) {
        even += formula(packet_at(first + i), packet_at(more + i)...);
        odd += formula(packet_at(first + i + size), packet_at(more + i + size)...);
    }
    T evens[size];
    T odds[size];
    set_packet(evens, even);
    set_packet(odds, odd);
    for (std::size_t k = 0; k + 1 < 2 * size && whole + k < count; ++k)
        evens[0] += formula(first[whole + k], more[whole + k]...);
    T sum = 0;
    for (std::size_t lane = 0; lane < size; ++lane) sum += evens[lane] + odds[lane];
    return sum;
}

/// The greater of two numbers, or of two packets element by element. If either is NaN, it gives `b`.
template <class V>
inline V greater_of(V a, V b) noexcept {
    return a > b ? a : b;
}

/// The lesser of two numbers, or of two packets element by element. If either is NaN, it gives `b`.
template <class V>
inline V lesser_of(V a, V b) noexcept {
    return a < b ? a : b;
}

/// The absolute value of a number, or of each element of a packet.
template <class V>
inline V magnitude(V x) noexcept {
    return greater_of(x, -x);
}

/// The sum of `count` values.
template <class T>
inline T total(const T* values, std::size_t count) noexcept {
    return sum_elements(
        count, [](auto x) { return x; }, values);
}

/// The dot product of two arrays of `count` values.
template <class T>
inline T dot(const T* a, const T* b, std::size_t count) noexcept {
    return sum_elements(
        count, [](auto x, auto y) { return x * y; }, a, b);
}

/// Adds a multiple of one array to another: to[i] += factor · from[i].
template <class T>
inline void add_scaled(T* to, T factor, const T* from, std::size_t count) noexcept {
    map_elements(
        count, to, [factor](auto sum, auto x) { return sum + factor * x; }, to, from);
}

/// Sets one array to a multiple of another, which may be the same array: to[i] = factor · from[i].
template <class T>
inline void set_scaled(T* to, T factor, const T* from, std::size_t count) noexcept {
    map_elements(
        count, to, [factor](auto x) { return factor * x; }, from);
}

/// Applies a Givens rotation: each pair (a, b) of elements becomes (cosine · a + sine · b, cosine · b − sine · a).
template <class T>
inline void rotate(T* a, T* b, T cosine, T sine, std::size_t count) noexcept {
    const auto turn = [=](std::size_t i, auto x, auto y) {
        set_packet(a + i, cosine * x + sine * y);
        set_packet(b + i, cosine * y - sine * x);
    };
    for_each_packet(count, turn, a, b);
}

}  // namespace loadcast::detail
