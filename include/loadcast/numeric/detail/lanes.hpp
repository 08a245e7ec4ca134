#pragma once

/// @file
/// Four independent calculations side by side, one in each lane of the processor's vectors.
///
/// A recursion over time cannot be vectorised along time, but an optimiser runs the same recursion at many points. The
/// arithmetic is done with AVX2 where the processor has it, and otherwise with packets. Neither uses fused multiply-add
/// unless the whole build does, so both give the same bits.

#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstring>

#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/numeric/instruction_set.hpp>
#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

inline constexpr std::size_t lane_count = 4;

/// One number for each lane, in memory.
struct alignas(lane_count * sizeof(double)) Quad {
    double lane[lane_count];

    LOADCAST_DETAIL_ALWAYS_INLINE double& operator[](std::size_t i) noexcept { return lane[i]; }
    LOADCAST_DETAIL_ALWAYS_INLINE double operator[](std::size_t i) const noexcept { return lane[i]; }
};

/// Replaces each number of a packet by its square root.
template <class P>
inline void take_root(P& packet) noexcept {
    double values[sizeof(P) / sizeof(double)];
    std::memcpy(values, &packet, sizeof packet);
    for (double& value : values) value = std::sqrt(value);
    std::memcpy(&packet, values, sizeof packet);
}

#ifdef LOADCAST_DETAIL_X86_KERNELS
using WholeQuad [[gnu::vector_size(sizeof(Quad))]] = double;

[[gnu::target("avx2")]] inline void take_root(WholeQuad& packet) noexcept {
    packet = __builtin_ia32_sqrtpd256(packet);
}
#endif

/// A `Quad` in registers, as `Count` lanes that are held in packets of type `P`. A `double` converts to it by filling
/// every lane. It has two halves, unless one packet holds it all.
template <class P, std::size_t Count = lane_count, bool Whole = sizeof(P) == Count * sizeof(double)>
struct Lanes;

// NOLINTBEGIN(google-explicit-constructor): the conversions let one formula serve for numbers and for lanes.
template <class P, std::size_t Count>
struct Lanes<P, Count, true> {
    P all{};

    Lanes() = default;
    // NOLINTBEGIN(modernize-use-equals-default): g++ makes a default copy through the stack, in narrower pieces.
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes(const Lanes& other) noexcept : all(other.all) {}
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes& operator=(const Lanes& other) noexcept {
        all = other.all;
        return *this;
    }
    // NOLINTEND(modernize-use-equals-default)
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes(double value) noexcept : all(value - P{}) {}
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes(const Quad& from, std::size_t first = 0) noexcept {
        P packet;
        std::memcpy(&packet, from.lane + first, sizeof packet);
        all = packet;
    }
    LOADCAST_DETAIL_ALWAYS_INLINE void store(Quad& to, std::size_t first = 0) const noexcept {
        const P packet = all;
        std::memcpy(to.lane + first, &packet, sizeof packet);
    }

    LOADCAST_DETAIL_ALWAYS_INLINE void operator+=(const Lanes& other) noexcept { all += other.all; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator-=(const Lanes& other) noexcept { all -= other.all; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator*=(const Lanes& other) noexcept { all *= other.all; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator/=(const Lanes& other) noexcept { all /= other.all; }
    LOADCAST_DETAIL_ALWAYS_INLINE void to_root() noexcept { take_root(all); }
    /// Sets the lanes to 0 in which `test` is not positive.
    LOADCAST_DETAIL_ALWAYS_INLINE void keep_if_positive(const Lanes& test) noexcept { all = test.all > 0 ? all : P{}; }
};

template <class P, std::size_t Count>
struct Lanes<P, Count, false> {
    Lanes<P, Count / 2> low, high;

    Lanes() = default;
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes(double value) noexcept : low(value), high(value) {}
    LOADCAST_DETAIL_ALWAYS_INLINE Lanes(const Quad& from, std::size_t first = 0) noexcept
        : low(from, first), high(from, first + Count / 2) {}
    LOADCAST_DETAIL_ALWAYS_INLINE void store(Quad& to, std::size_t first = 0) const noexcept {
        low.store(to, first), high.store(to, first + Count / 2);
    }

    LOADCAST_DETAIL_ALWAYS_INLINE void operator+=(const Lanes& other) noexcept { low += other.low, high += other.high; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator-=(const Lanes& other) noexcept { low -= other.low, high -= other.high; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator*=(const Lanes& other) noexcept { low *= other.low, high *= other.high; }
    LOADCAST_DETAIL_ALWAYS_INLINE void operator/=(const Lanes& other) noexcept { low /= other.low, high /= other.high; }
    LOADCAST_DETAIL_ALWAYS_INLINE void to_root() noexcept { low.to_root(), high.to_root(); }
    LOADCAST_DETAIL_ALWAYS_INLINE void keep_if_positive(const Lanes& test) noexcept {
        low.keep_if_positive(test.low), high.keep_if_positive(test.high);
    }
};
// NOLINTEND(google-explicit-constructor)

template <class P>
LOADCAST_DETAIL_ALWAYS_INLINE inline Lanes<P> operator+(const Lanes<P>& a, const Lanes<P>& b) noexcept {
    Lanes<P> result = a;
    result += b;
    return result;
}

template <class P>
LOADCAST_DETAIL_ALWAYS_INLINE inline Lanes<P> operator-(const Lanes<P>& a, const Lanes<P>& b) noexcept {
    Lanes<P> result = a;
    result -= b;
    return result;
}

template <class P>
LOADCAST_DETAIL_ALWAYS_INLINE inline Lanes<P> operator*(const Lanes<P>& a, const Lanes<P>& b) noexcept {
    Lanes<P> result = a;
    result *= b;
    return result;
}

template <class P>
LOADCAST_DETAIL_ALWAYS_INLINE inline Lanes<P> operator/(const Lanes<P>& a, const Lanes<P>& b) noexcept {
    Lanes<P> result = a;
    result /= b;
    return result;
}

/// `value` in the lanes where `test` is positive, and 0 in the others.
template <class P>
LOADCAST_DETAIL_ALWAYS_INLINE inline Lanes<P> if_positive(const Lanes<P>& test, const Lanes<P>& value) noexcept {
    Lanes<P> result = value;
    result.keep_if_positive(test);
    return result;
}

/// The same for single numbers.
template <std::floating_point T>
constexpr T if_positive(T test, T value) noexcept {
    return test > 0 ? value : 0;
}

#ifdef LOADCAST_DETAIL_X86_KERNELS
template <class Work>
[[gnu::target("avx2"), gnu::flatten]] void in_lanes_of_avx2(const Work& work) noexcept {
    const Work own = work;  // No store can alias a local copy, so what it captures by value stays in registers.
    own.template operator()<Lanes<WholeQuad>>();
}
#endif

/// Calls `work`, a lambda with one template parameter, with the best `Lanes` for this processor. All that it calls is
/// compiled into it, so it should hold only the loop.
template <class Work>
inline void in_lanes(const Work& work) noexcept {
#ifdef LOADCAST_DETAIL_X86_KERNELS
    static const bool wide = is_available(InstructionSet::avx2);
    if (wide) return in_lanes_of_avx2(work);
#endif
    work.template operator()<Lanes<PacketOf<double>::Type>>();
}

}  // namespace loadcast::detail
