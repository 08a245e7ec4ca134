#pragma once

/// @file
/// `Loss`, the loss function of networks and boosted trees.

#include <loadcast/support/detail/hide_macros.hpp>

#include <limits>

#include <loadcast/support/error.hpp>

namespace loadcast {

/// The loss function that training minimises: squared error, Huber loss or pinball (quantile) loss.
///
/// All three are cases of one formula. For an error e = output − target, with δ as the `threshold`, the loss is
///
///     a · e² / 2              if |e| ≤ δ
///     a · δ (|e| − δ / 2)     otherwise
///
/// The factor a is 2 · `level` if the output is too low, and 2 · (1 − `level`) if it is too high.
struct Loss {
    /// The size of error beyond which the loss rises in a straight line. It must be positive.
    double threshold = std::numeric_limits<double>::infinity();
    /// The quantile level, strictly between 0 and 1. At 0.5, errors of both signs cost the same.
    double level = 0.5;

    /// Half the squared error, which is the default. A model learns the mean of the target.
    static constexpr Loss squared() noexcept { return {}; }

    /// The loss of Huber (1964), which is squared up to `threshold` and linear beyond, so that outliers count less.
    static constexpr Loss huber(double threshold = 1) noexcept { return {threshold}; }

    /// A multiple of the pinball loss, with which a model learns the quantile of the target at `level`.
    ///
    /// The corner at zero is rounded off for errors smaller than `rounding`, so that the gradient is continuous.
    static constexpr Loss pinball(double level, double rounding = 0.01) noexcept { return {rounding, level}; }
};

namespace detail {

/// Throws `ErrorCode::invalid_argument` if a setting of the loss is out of range.
inline void check_loss(const Loss& loss) {
    require(loss.threshold > 0,
            "the threshold of a Huber loss, or the rounding of a pinball loss, must be positive, but is ",
            loss.threshold);
    require(loss.level > 0 && loss.level < 1, "the quantile level of a loss must be above 0 and below 1, but is ",
            loss.level, "; write 0.9 for the 90 % quantile");
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
