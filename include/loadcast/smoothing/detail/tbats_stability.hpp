#pragma once

/// @file
/// Which parameters make a TBATS model stable, so that the effect of an old reading never grows.
///
/// The level, the trend and the seasons respond to the disturbance d with the transfer function
///
///     G(z) = α / (z − 1) + φ β z / ((z − 1) (z − φ)) + Σ (γ₁ (z − cos ω) + γ₂ sin ω) / (z² − 2 z cos ω + 1)
///
/// where the sum is over the harmonics. The model is stable if no root of 1 + G(z) lies outside the unit circle, and
/// its moving average is invertible. Together, these roots are the eigenvalues of the matrix D of De Livera, Hyndman
/// and Snyder (2011).

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <numbers>
#include <vector>

#include <loadcast/smoothing/detail/tbats_rule.hpp>

namespace loadcast::detail {

/// The numerator and the denominator of 1 + G(z).
template <class Real>
struct TbatsFraction {
    std::complex<Real> above;
    std::complex<Real> below;

    /// The value for the level and the trend alone.
    TbatsFraction(const TbatsRule& rule, std::complex<Real> z)
        : above((z - 1.0 + rule.alpha) * (z - rule.phi) + rule.phi * rule.beta * z),
          below((z - 1.0) * (z - rule.phi)) {}
};

/// The directions of the vector (γ₁, γ₂) in which small values are stable for all harmonics of one period.
///
/// At γ = 0, a harmonic has a root at p = exp(−iω), on the unit circle. To first order, that root moves inwards if the
/// argument of γ₁ + iγ₂ is within a right angle of that of p (1 + G(p)), with G taken without the seasons.
template <class Real>
class StableDirections {
public:
    /// Adds the condition of a harmonic. Call it in ascending order of the angles.
    void add(const TbatsRule& rule, Real angle) {
        const std::complex<Real> p{std::cos(angle), -std::sin(angle)};
        const TbatsFraction<Real> fraction{rule, p};
        const Real direction = std::arg(p * fraction.above * std::conj(fraction.below));
        last_ += std::remainder(direction - last_, 2 * std::numbers::pi);
        least_ = std::min(least_, last_);
        most_ = std::max(most_, last_);
    }

    /// γ₁ + iγ₂, from its distances along the two edges of the stable directions. Bounds of 0 on those distances then
    /// keep an optimiser among them. The result shrinks to 0 as the edges meet, since no direction is stable beyond.
    [[nodiscard]] std::complex<Real> gains(Real left, Real right) const {
        constexpr Real margin = 0.95;  // A judgement: on the very edge, the terms of second order would decide.
        const Real half = margin * (std::numbers::pi - (most_ - least_)) / 2;
        if (!(half > 0 && least_ <= most_)) return {};
        const Real middle = (least_ + most_) / 2;
        return std::polar(half * left, middle + half) + std::polar(half * right, middle - half);
    }

private:
    Real last_ = 0;
    Real least_ = HUGE_VAL;
    Real most_ = -HUGE_VAL;
};

/// Whether no root of 1 + G(z) lies outside the unit circle. The roots are found together by the iteration of
/// Weierstrass (Durand and Kerner). The polynomial is evaluated from its factors, because its coefficients would lose
/// the roots to rounding.
template <class Real>
LOADCAST_DETAIL_COLD bool is_stable(const TbatsRule& rule) {
    using Complex = std::complex<Real>;
    using enum TbatsRule::List;
    constexpr int max_iterations = 200;
    constexpr Real precision = 1e-9;  // A root this far outside doubles an error in 700 million steps.

    // The first guesses need only be distinct, and near the roots for small γ. A harmonic with γ = 0 is left out.
    std::vector<Complex> roots(2 + 2 * rule.harmonics());
    std::size_t count = 0;
    roots[count++] = {0.9, 0.1};
    roots[count++] = {0.3, -0.2};
    const auto learns = [&](std::size_t j) { return rule.list(gamma1)[j] != 0 || rule.list(gamma2)[j] != 0; };
    for (std::size_t j = 0; j < rule.harmonics(); ++j) {
        if (!learns(j)) continue;
        roots[count++] = std::polar(0.9999, rule.list(angle)[j]);
        roots[count++] = std::polar(0.9998, -rule.list(angle)[j]);
    }
    for (int iteration = 0; iteration < max_iterations; ++iteration) {
        bool settled = true;
        bool inside = true;
        for (std::size_t k = 0; k < count; ++k) {
            const Complex z = roots[k];
            TbatsFraction<Real> sum{rule, z};
            for (std::size_t j = 0; j < rule.harmonics(); ++j) {
                if (!learns(j)) continue;
                const Complex shifted = z - rule.list(cosine)[j];
                const Real s = rule.list(sine)[j];
                const Complex below = shifted * shifted + s * s;
                sum.above = sum.above * below + sum.below * (rule.list(gamma1)[j] * shifted + rule.list(gamma2)[j] * s);
                sum.below *= below;
            }
            Complex others = 1;
            for (std::size_t i = 0; i < count; ++i) others *= i == k ? 1 : z - roots[i];
            const Complex step = sum.above / others;
            roots[k] -= step;
            settled = settled && std::norm(step) < precision * precision;
            inside = inside && std::norm(roots[k]) <= 1 + 2 * precision;
        }
        if (settled) return inside;
    }
    return false;
}

}  // namespace loadcast::detail
