#pragma once

#include <cmath>
#include <optional>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// z = (BoxCox(y) − centre) / spread, where BoxCox(y) is (y^λ − 1) / λ, log y for λ = 0, and y itself without a λ.
/// Below the `knee`, if there is one, it follows its tangent there. Both directions keep a missing value missing.
struct BoxCox {
    std::optional<double> lambda{};
    std::optional<double> knee{};
    double centre = 0;
    double spread = 1;

    [[nodiscard]] bool accepts(double y) const noexcept {
        return !lambda || knee || std::isnan(y) || (*lambda > 0 ? y >= 0 : y > 0);
    }

    [[nodiscard]] double forward(double y) const noexcept {
        if (lambda)
            y = knee && y < *knee ? curve(*knee, *lambda) + (y - *knee) * std::pow(*knee, *lambda - 1)
                                  : curve(y, *lambda);
        return (y - centre) / spread;
    }

    /// `missing` for a z that no y gives.
    [[nodiscard]] double inverse(double z) const noexcept {
        z = centre + spread * z;
        if (!lambda) return z;
        const double scaled = *lambda * z;
        const bool exists = scaled > -1 || (scaled == -1 && *lambda > 0);
        const double y = *lambda == 0 ? std::exp(z) : exists ? std::exp(std::log1p(scaled) / *lambda) : missing<>;
        if (!knee || y >= *knee || z > curve(*knee, *lambda)) return y;
        return *knee + (z - curve(*knee, *lambda)) / std::pow(*knee, *lambda - 1);
    }

    static double curve(double y, double power) noexcept {
        return power == 0 ? std::log(y) : std::expm1(power * std::log(y)) / power;
    }

    void state(auto& io) { io(lambda, knee, centre, spread); }
};

}  // namespace loadcast::detail
