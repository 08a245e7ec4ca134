#pragma once

#include <cmath>
#include <optional>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// z = (BoxCox(y) − centre) / spread, where BoxCox(y) is (y^λ − 1) / λ, log y for λ = 0, and y itself without a λ.
/// Both directions keep a missing value missing.
struct BoxCox {
    std::optional<double> lambda{};
    double centre = 0;
    double spread = 1;

    [[nodiscard]] bool accepts(double y) const noexcept {
        return !lambda || std::isnan(y) || (*lambda > 0 ? y >= 0 : y > 0);
    }

    [[nodiscard]] double forward(double y) const noexcept {
        if (lambda) y = *lambda == 0 ? std::log(y) : std::expm1(*lambda * std::log(y)) / *lambda;
        return (y - centre) / spread;
    }

    /// `missing` for a z that no y gives.
    [[nodiscard]] double inverse(double z) const noexcept {
        z = centre + spread * z;
        if (!lambda) return z;
        if (*lambda == 0) return std::exp(z);
        const double scaled = *lambda * z;
        return scaled > -1 || (scaled == -1 && *lambda > 0) ? std::exp(std::log1p(scaled) / *lambda) : missing<>;
    }

    void state(auto& io) { io(lambda, centre, spread); }
};

}  // namespace loadcast::detail
