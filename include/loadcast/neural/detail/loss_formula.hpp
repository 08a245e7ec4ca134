#pragma once

/// @file
/// The value and the derivative of a `Loss`, for every kind of network.

#include <loadcast/core/loss.hpp>
#include <loadcast/numeric/detail/packets.hpp>

namespace loadcast::detail {

/// Computes a loss, times the weight of the row, from errors that are single numbers or packets.
///
/// With c as the error e clipped to ±threshold, the derivative of the loss is c + asymmetry · |c|, and the loss is that
/// derivative times (e − c / 2). This form has no branches, so it works on whole packets.
template <class T>
struct LossFormula {
    T threshold;
    T asymmetry;  ///< 1 − 2 · level, which is 0 for a symmetric loss.

    explicit LossFormula(const Loss& loss) noexcept
        : threshold(static_cast<T>(loss.threshold)), asymmetry(static_cast<T>(1 - 2 * loss.level)) {}

    template <class V>
    [[nodiscard]] V slope(V error, V weight) const noexcept {
        return weight * (clipped(error) + asymmetry * magnitude(clipped(error)));
    }

    template <class V>
    [[nodiscard]] V cost(V error, V weight) const noexcept {
        return slope(error, weight) * (error - T(0.5) * clipped(error));
    }

private:
    template <class V>
    [[nodiscard]] V clipped(V error) const noexcept {
        const V bound = V{} + threshold;
        return greater_of(-bound, lesser_of(bound, error));
    }
};

}  // namespace loadcast::detail
