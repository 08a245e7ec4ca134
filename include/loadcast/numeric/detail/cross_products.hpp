#pragma once

/// @file
/// The matrix of cross products XᵀX, in which ridge regression spends most of its time.
///
///     sums[i][j] += Σᵣ x[r][i] · x[r][j]
///
/// Here r runs over the rows of X, and i and j over its columns. The network kernels could do this too, but they use
/// fused multiply-add where the processor has it, and a regression's bits should not depend on the processor.

#include <cstddef>
#include <cstring>

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/numeric/instruction_set.hpp>

namespace loadcast::detail {

/// Does the work of `add_cross_products` on vectors of type `V`. It fills `sums` in blocks of four rows by two vectors,
/// whose eight partial sums stay in registers.
template <class V>
LOADCAST_DETAIL_ALWAYS_INLINE inline void add_cross_products_as(Rows<const double> x, std::size_t rows,
                                                                std::size_t width, Rows<double> sums) noexcept {
    constexpr std::size_t lanes = sizeof(V) / sizeof(double);
    const auto add_to = [](double* place, const V& amount) {
        V old;
        std::memcpy(&old, place, sizeof old);
        old += amount;
        std::memcpy(place, &old, sizeof old);
    };
    for (std::size_t i = 0; i < width; i += 4) {
        for (std::size_t j = 0; j < i + 4; j += 2 * lanes) {
            V left0{}, left1{}, left2{}, left3{}, right0{}, right1{}, right2{}, right3{};
            for (std::size_t row = 0; row < rows; ++row) {
                const double* const values = x[row];
                V left, right;
                std::memcpy(&left, values + j, sizeof left);
                std::memcpy(&right, values + j + lanes, sizeof right);
                left0 += values[i] * left, right0 += values[i] * right;
                left1 += values[i + 1] * left, right1 += values[i + 1] * right;
                left2 += values[i + 2] * left, right2 += values[i + 2] * right;
                left3 += values[i + 3] * left, right3 += values[i + 3] * right;
            }
            add_to(sums[i] + j, left0), add_to(sums[i] + j + lanes, right0);
            add_to(sums[i + 1] + j, left1), add_to(sums[i + 1] + j + lanes, right1);
            add_to(sums[i + 2] + j, left2), add_to(sums[i + 2] + j + lanes, right2);
            add_to(sums[i + 3] + j, left3), add_to(sums[i + 3] + j + lanes, right3);
        }
    }
}

#ifdef LOADCAST_DETAIL_X86_KERNELS
using FourDoubles [[gnu::vector_size(32)]] = double;

/// The same loop compiled for AVX. That target has no fused multiply-add, so each sum is rounded exactly as it is on
/// narrower vectors.
[[gnu::target("avx")]] inline void add_cross_products_on_avx(Rows<const double> x, std::size_t rows, std::size_t width,
                                                             Rows<double> sums) noexcept {
    add_cross_products_as<FourDoubles>(x, rows, width, sums);
}
#endif

/// Adds XᵀX to the lower triangle of `sums`, and leaves unspecified values above the diagonal. `x` has `rows` rows of
/// `width` values. The row length of both matrices, and the number of rows of `sums`, must be `padded`. One build gives
/// the same bits on every processor.
inline void add_cross_products(Rows<const double> x, std::size_t rows, std::size_t width, Rows<double> sums) noexcept {
#ifdef LOADCAST_DETAIL_X86_KERNELS
    if (is_available(InstructionSet::avx2)) return add_cross_products_on_avx(x, rows, width, sums);
#endif
    add_cross_products_as<PacketOf<double>::Type>(x, rows, width, sums);
}

}  // namespace loadcast::detail
