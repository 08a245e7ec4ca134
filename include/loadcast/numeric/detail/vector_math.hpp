#pragma once

#include <array>
#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numbers>
#include <type_traits>
#include <utility>

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/instruction_set.hpp>

#ifdef LOADCAST_DETAIL_VECTOR_KERNELS

namespace loadcast::detail {

/// Functions on vectors of `Bytes` bytes.
///
/// Everything is inlined into a caller that carries the target attribute, and takes its instruction set from there.
/// Vectors travel by reference, because passing one by value would depend on the instruction set's calling convention.
template <class T, std::size_t Bytes>
struct VectorMath {
    static constexpr std::size_t lanes = Bytes / sizeof(T);
    using Word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
    using V [[gnu::vector_size(Bytes)]] = T;
    using Bits [[gnu::vector_size(Bytes)]] = Word;

    [[gnu::always_inline]] static void load(V& v, const T* from) noexcept { __builtin_memcpy(&v, from, Bytes); }
    [[gnu::always_inline]] static void store(const V& v, T* to) noexcept { __builtin_memcpy(to, &v, Bytes); }

    /// Replaces `x` by its activation and sets `slope` to the derivative.
    template <Activation Kind>
    [[gnu::always_inline]] static void activate(V& x, V& slope) noexcept {
        if constexpr (Kind == Activation::identity) {
            slope = V{} + 1;
        } else if constexpr (Kind == Activation::relu) {
            slope = x > V{} ? V{} + 1 : V{};
            x *= slope;
        } else if constexpr (Kind == Activation::tanh) {
            V above, below;
            exponential<2>(x, above, below);
            x = (above - below) / (above + below);
            slope = 1 - x * x;
        } else {
            constexpr T least = -limit * std::numbers::ln2_v<T>;
            x = x < V{} + least ? V{} + least
                                : x;  // Or SiLU would grow again where the logistic function has saturated.
            V above, below;
            exponential<1>(x, above, below);
            const V logistic = above / (above + below);
            x = Kind == Activation::silu ? x * logistic : logistic;
            slope = Kind == Activation::silu ? logistic + x * (1 - logistic) : x * (1 - x);
        }
    }

    /// The square root of a positive normal number, by Newton's method on its reciprocal from a guess in the exponent.
    [[gnu::always_inline]] static void square_root(V& x) noexcept {
        constexpr auto guess = static_cast<Word>(sizeof(T) == 4 ? 0x5f375a86U : 0x5fe6eb50c7b537a9U);
        V inverse = reinterpret_cast<V>(guess - (reinterpret_cast<Bits>(x) >> 1U));
        const V half = T(0.5) * x;
#pragma GCC unroll 4
        for (int pass = 0; pass < (sizeof(T) == 4 ? 3 : 4); ++pass) inverse *= T(1.5) - half * inverse * inverse;
        x *= inverse;
    }

    /// Transposes a square of vectors, by exchanging ever smaller blocks across its diagonal.
    template <std::size_t Block = lanes / 2>
    [[gnu::always_inline]] static void transpose(V (&square)[lanes]) noexcept {
#pragma GCC unroll 16
        for (std::size_t i = 0; i < lanes; ++i) {
            if ((i & Block) == 0) exchange<Block>(square[i], square[i + Block], std::make_index_sequence<lanes>{});
        }
        if constexpr (Block > 1) transpose<Block / 2>(square);
    }

    /// Leaves in lane i of `square[0]` the sum of the lanes of `square[i]`.
    template <std::size_t Block = lanes / 2>
    [[gnu::always_inline]] static void sum_lanes(V (&square)[lanes]) noexcept {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Block; ++i) {
            exchange<Block>(square[i], square[i + Block], std::make_index_sequence<lanes>{});
            square[i] += square[i + Block];
        }
        if constexpr (Block > 1) sum_lanes<Block / 2>(square);
    }

private:
    /// Swaps the odd blocks of lanes in `a` with the even ones in `b`.
    template <std::size_t Block, std::size_t... Lane>
    [[gnu::always_inline]] static void exchange(V& a, V& b, std::index_sequence<Lane...> /*lanes*/) noexcept {
        const V even = __builtin_shufflevector(a, b, ((Lane & Block) == 0 ? Lane : lanes + Lane - Block)...);
        b = __builtin_shufflevector(a, b, ((Lane & Block) == 0 ? Lane + Block : lanes + Lane)...);
        a = even;
    }

    static constexpr unsigned mantissa = std::numeric_limits<T>::digits - 1;
    static constexpr T limit = mantissa + 8;  // The exponential saturates at this power of two.
    static constexpr std::size_t order = sizeof(T) == 4 ? 3 : 7;

    /// The numerator P of the Padé approximant 2^r ≈ P(r) / P(-r), exact to rounding for |r| ≤ 1/2.
    static constexpr std::array<T, order + 1> pade = [] {
        std::array<T, order + 1> terms{};
        double term = 1;
        for (std::size_t k = 0; k <= order; ++k) {
            terms[k] = static_cast<T>(term);
            term *= std::numbers::ln2 * static_cast<double>(order - k) / static_cast<double>((2 * order - k) * (k + 1));
        }
        return terms;
    }();

    /// Makes the compiler round a value to T here, and forget how it came about. Without that, x87 would keep more
    /// digits, and -fassociative-math would cancel a constant that is added and taken off again.
    [[gnu::always_inline]] static void settle([[maybe_unused]] V& value) noexcept {
#if defined(__ASSOCIATIVE_MATH__) || FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
        __asm__("" : "+m"(value));
#endif
    }

    /// e^(Factor x) as the fraction above / below, so that tanh and the logistic function each cost one division.
    /// It saturates far enough out to be exact for both, and near enough in that their products stay normal numbers.
    /// For a factor of 1, the caller bounds x from below.
    template <int Factor>
    [[gnu::always_inline]] static void exponential(const V& x, V& above, V& below) noexcept {
#ifdef __clang__  // It has no macro that tells of -fassociative-math.
#pragma clang fp reassociate(off)
#endif
        // Adding this rounds to a whole number n, and leaves the exponent field of 2^n in the lowest bits.
        constexpr T rounder = T(Word{3} << (mantissa - 1)) + (std::numeric_limits<T>::max_exponent - 1);

        V power = x * T(Factor * std::numbers::log2e);
        power = power > V{} + limit ? V{} + limit : power;
        if constexpr (Factor > 1) power = power < V{} - limit ? V{} - limit : power;
        V rounded = power + rounder;
        settle(rounded);
        V whole = rounded - rounder;
        settle(whole);
        const V r = power - whole;
        const V r2 = r * r;
        V even = r2 * pade[order - 1] + pade[order - 3];
        V odd = r2 * pade[order] + pade[order - 2];
#pragma GCC unroll 2
        for (std::size_t k = order - 3; k > 0; k -= 2) {
            even = even * r2 + pade[k - 2];
            odd = odd * r2 + pade[k - 1];
        }
        above = (even + odd * r) * reinterpret_cast<V>(reinterpret_cast<Bits>(rounded) << mantissa);
        below = even - odd * r;
    }
};

}  // namespace loadcast::detail

#endif
