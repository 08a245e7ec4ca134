#pragma once

/// @file
/// Activation functions, square roots and transposes on vector (SIMD) registers, for `vector_kernels.hpp`.
///
/// The standard library has no vector form of exp or tanh, so the exponential is computed here, as a fraction:
///
///     e^x = 2^n · 2^r ≈ 2^n P(r) / P(−r)
///
/// Here n is x log₂e rounded to a whole number, r is the remainder in [−1/2, 1/2], and P is the numerator of the Padé
/// approximant of 2^r. If e^x = a / b, then logistic(x) = a / (a + b), and if e^(2x) = a / b, then tanh(x) = (a − b) /
/// (a + b). So each activation costs only one division.
///
/// The warning in `vector_kernels.hpp` about fused multiply-add applies here too.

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
/// Every function is inlined into a caller that carries the `target` attribute, and takes its instruction set from
/// there. Vectors are passed by reference, because passing one by value depends on the instruction set's calling
/// convention.
template <class T, std::size_t Bytes>
struct VectorMath {
    static constexpr std::size_t lanes = Bytes / sizeof(T);
    using Word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
    using V [[gnu::vector_size(Bytes)]] = T;
    using Bits [[gnu::vector_size(Bytes)]] = Word;

    [[gnu::always_inline]] static void load(V& v, const T* from) noexcept { __builtin_memcpy(&v, from, Bytes); }
    [[gnu::always_inline]] static void store(const V& v, T* to) noexcept { __builtin_memcpy(to, &v, Bytes); }

    /// Replaces each `x` by its activation and sets its `slope` to the derivative.
    ///
    /// Each vector needs a long chain of dependent operations. Taking several through each stage together lets the
    /// processor overlap their chains.
    template <Activation Kind, std::size_t Count>
    [[gnu::always_inline]] static void activate(V (&xs)[Count], V (&slopes)[Count]) noexcept {
        [[maybe_unused]] V numerators[Count], denominators[Count];
        if constexpr (Kind == Activation::tanh) {
            exponential<2>(xs, numerators, denominators);
        } else if constexpr (Kind == Activation::logistic || Kind == Activation::silu) {
            constexpr T min_x = -max_power * std::numbers::ln2_v<T>;
            // The logistic function stops falling at this bound, so without it SiLU would grow again for lower x.
#pragma GCC unroll 8
            for (V& x : xs) x = x < V{} + min_x ? V{} + min_x : x;
            exponential<1>(xs, numerators, denominators);
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            V& x = xs[i];
            V& slope = slopes[i];
            if constexpr (Kind == Activation::identity) {
                slope = V{} + 1;
            } else if constexpr (Kind == Activation::relu) {
                slope = x > V{} ? V{} + 1 : V{};
                x *= slope;
            } else if constexpr (Kind == Activation::tanh) {
                x = (numerators[i] - denominators[i]) / (numerators[i] + denominators[i]);
                slope = 1 - x * x;
            } else {
                const V logistic = numerators[i] / (numerators[i] + denominators[i]);
                x = Kind == Activation::silu ? x * logistic : logistic;
                slope = Kind == Activation::silu ? logistic + x * (1 - logistic) : x * (1 - x);
            }
        }
    }

    /// Replaces `x`, which must be a positive normal number, by its square root.
    ///
    /// This is the "fast inverse square root". An integer subtraction on the bits of x guesses y = 1 / √x to within 4
    /// %. Each of Newton's steps y ← y (1.5 − x y² / 2) then about doubles the correct digits, and finally √x = x y.
    [[gnu::always_inline]] static void square_root(V& x) noexcept {
        constexpr auto guess = static_cast<Word>(sizeof(T) == 4 ? 0x5f375a86U : 0x5fe6eb50c7b537a9U);
        V inverse = reinterpret_cast<V>(guess - (reinterpret_cast<Bits>(x) >> 1U));
        const V half = T(0.5) * x;
#pragma GCC unroll 4
        for (int pass = 0; pass < (sizeof(T) == 4 ? 3 : 4); ++pass) inverse *= T(1.5) - half * inverse * inverse;
        x *= inverse;
    }

    /// Transposes a square matrix whose rows are vectors, by exchanging ever smaller blocks across its diagonal.
    template <std::size_t Block = lanes / 2>
    [[gnu::always_inline]] static void transpose(V (&square)[lanes]) noexcept {
#pragma GCC unroll 16
        for (std::size_t i = 0; i < lanes; ++i) {
            if ((i & Block) == 0) exchange<Block>(square[i], square[i + Block], std::make_index_sequence<lanes>{});
        }
        if constexpr (Block > 1) transpose<Block / 2>(square);
    }

    /// Sets lane i of `square[0]` to the sum of the lanes of `square[i]`, for every i. The other vectors are spoilt.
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

    /// The number of bits in the fraction of a `T`.
    static constexpr unsigned fraction_bits = std::numeric_limits<T>::digits - 1;
    /// The exponential saturates at 2 to the power of plus or minus this. That is 8 bits beyond the precision of `T`,
    /// so tanh and the logistic function have reached their limits, while products of the results stay normal numbers.
    static constexpr T max_power = fraction_bits + 8;
    /// The degree of the Padé approximant: the lowest odd one whose error is below the rounding of `T`.
    static constexpr std::size_t order = sizeof(T) == 4 ? 3 : 7;

    /// The coefficients of P in the Padé approximant 2^r ≈ P(r) / P(−r), which is exact to rounding for |r| ≤ 1/2.
    static constexpr std::array<T, order + 1> pade = [] {
        std::array<T, order + 1> terms{};
        double term = 1;
        for (std::size_t k = 0; k <= order; ++k) {
            terms[k] = static_cast<T>(term);
            term *= std::numbers::ln2 * static_cast<double>(order - k) / static_cast<double>((2 * order - k) * (k + 1));
        }
        return terms;
    }();

    /// Makes the compiler round a value to `T` here, and forget how it was computed. Without that, x87 would keep more
    /// digits, and -fassociative-math would cancel a constant that is added and then subtracted again.
    [[gnu::always_inline]] static void force_rounding([[maybe_unused]] V& value) noexcept {
#if defined(__ASSOCIATIVE_MATH__) || FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 1 || FLT_EVAL_METHOD == 2
        __asm__("" : "+m"(value));
#endif
    }

    /// Computes e^(Factor · x) as the fraction numerator / denominator, which saturates as `max_power` describes. For a
    /// factor of 1, the caller must bound x from below.
    template <int Factor, std::size_t Count>
    [[gnu::always_inline]] static void exponential(const V (&x)[Count], V (&numerator)[Count],
                                                   V (&denominator)[Count]) noexcept {
#ifdef __clang__  // clang has no macro that reveals -fassociative-math, so reassociation is always switched off.
#pragma clang fp reassociate(off)
#endif
        // Adding this constant rounds a number to a whole number n, and leaves the exponent field of 2^n in the lowest
        // bits of the sum. Shifting those bits into place later gives 2^n itself.
        constexpr T rounder = T(Word{3} << (fraction_bits - 1)) + (std::numeric_limits<T>::max_exponent - 1);

        V power[Count], rounded[Count], r[Count];
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            power[i] = x[i] * T(Factor * std::numbers::log2e);
            power[i] = power[i] > V{} + max_power ? V{} + max_power : power[i];
            if constexpr (Factor > 1) power[i] = power[i] < V{} - max_power ? V{} - max_power : power[i];
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            rounded[i] = power[i] + rounder;
            force_rounding(rounded[i]);
            V whole = rounded[i] - rounder;
            force_rounding(whole);
            r[i] = power[i] - whole;
        }
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Count; ++i) {
            const V r2 = r[i] * r[i];
            // P(r) = even + odd · r and P(−r) = even − odd · r, where both parts are polynomials in r².
            V even = r2 * pade[order - 1] + pade[order - 3];
            V odd = r2 * pade[order] + pade[order - 2];
#pragma GCC unroll 2
            for (std::size_t k = order - 3; k > 0; k -= 2) {
                even = even * r2 + pade[k - 2];
                odd = odd * r2 + pade[k - 1];
            }
            numerator[i] =
                (even + odd * r[i]) * reinterpret_cast<V>(reinterpret_cast<Bits>(rounded[i]) << fraction_bits);
            denominator[i] = even - odd * r[i];
        }
    }
};

}  // namespace loadcast::detail

#endif
