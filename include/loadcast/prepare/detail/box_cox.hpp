#pragma once

/// @file
/// The Box-Cox transform (Box and Cox, 1964) followed by a shift and a scaling, as `transform` applies it to the load.
///
///     z = (b(y) - centre) / spread
///
///     b(y) = (y^lambda - 1) / lambda     if lambda is not 0
///     b(y) = log(y)                      if lambda is 0
///     b(y) = y                           if there is no lambda
///
/// Here y is the load and z is the transformed load. The knee is our own addition: below it, b continues along its
/// tangent, so that zero and negative load have a transform too.
///
///     b(y) = b(knee) + (y - knee) * knee^(lambda - 1)     if y < knee

#include <cmath>
#include <optional>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The parameters of the transform. A missing value stays missing in both directions.
struct BoxCox {
    std::optional<double> lambda{};  ///< The power. Without one, the load is only shifted and scaled.
    std::optional<double> knee{};    ///< The load below which the transform is a straight line, if any.
    double centre = 0;
    double spread = 1;

    /// Whether the load y lies in the domain of the transform.
    [[nodiscard]] bool accepts(double y) const noexcept {
        return !lambda || knee || std::isnan(y) || (*lambda > 0 ? y >= 0 : y > 0);
    }

    /// Transforms a load that `accepts` has passed.
    [[nodiscard]] double forward(double y) const noexcept {
        if (lambda)
            y = knee && y < *knee ? curve(*knee, *lambda) + (y - *knee) * std::pow(*knee, *lambda - 1)
                                  : curve(y, *lambda);
        return (y - centre) / spread;
    }

    /// Returns the load whose transform is z, or `missing` if there is none.
    [[nodiscard]] double inverse(double z) const noexcept {
        z = centre + spread * z;
        if (!lambda) return z;
        const double scaled = *lambda * z;
        const bool exists = scaled > -1 || (scaled == -1 && *lambda > 0);
        const double y = *lambda == 0 ? std::exp(z) : exists ? std::exp(std::log1p(scaled) / *lambda) : missing<>;
        if (!knee || y >= *knee || z > curve(*knee, *lambda)) return y;
        return *knee + (z - curve(*knee, *lambda)) / std::pow(*knee, *lambda - 1);
    }

    /// The plain Box-Cox function. `expm1` keeps it accurate for a power near 0.
    static double curve(double y, double power) noexcept {
        return power == 0 ? std::log(y) : std::expm1(power * std::log(y)) / power;
    }

    void state(auto& io) { io(lambda, knee, centre, spread); }
};

}  // namespace loadcast::detail
