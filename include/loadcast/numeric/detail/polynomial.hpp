#pragma once

/// @file
/// Polynomials in the lag (backshift) operator B, the algebra of ARIMA models (Box and Jenkins, 1970).
///
/// B shifts a series back by one step, so that B x[t] = x[t − 1]. Applying a polynomial to a series gives
///
///     (1 + c₁ B + … + cₚ Bᵖ) x[t] = x[t] + c₁ x[t − 1] + … + cₚ x[t − p]
///
/// where c₁ … cₚ are its coefficients. Differencing, autoregression and moving averages are all such polynomials.

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// The coefficients of B⁰, B¹, B² and so on. In this library the first is always 1.
using Polynomial = std::vector<double>;

/// The product of two polynomials, neither of which may be empty.
template <class Real>
std::vector<Real> product(const std::vector<Real>& a, const std::vector<Real>& b) {
    std::vector<Real> result(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; a[i] != 0 && j < b.size(); ++j) result[i + j] += a[i] * b[j];
    }
    return result;
}

/// The polynomial 1 + sign · (c₁ B^period + c₂ B^(2 period) + …) for the coefficients c. `sign` is −1 for an
/// autoregression and 1 for a moving average.
inline Polynomial lag_polynomial(std::span<const double> coefficients, double sign, std::size_t period = 1) {
    Polynomial result(coefficients.size() * period + 1);
    result[0] = 1;
    for (std::size_t k = 0; k < coefficients.size(); ++k) result[(k + 1) * period] = sign * coefficients[k];
    return result;
}

/// The polynomial 1 − weight · B^lag, which with a weight of 1 takes differences at that lag.
inline Polynomial difference_polynomial(std::size_t lag, double weight = 1) {
    return lag_polynomial({&weight, 1}, -1, lag);
}

/// A polynomial stored as the recursion x[t] = Σ weight · x[t − lag], whose solutions the polynomial turns into zero.
/// Only the terms that are not zero are stored, since a seasonal polynomial is long but has few of them.
class Recursion {
public:
    /// One term of the recursion. Its weight is the negative of the polynomial's coefficient at that lag.
    struct Term {
        std::size_t lag;
        double weight;

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(lag, weight); }
    };

    Recursion() = default;
    explicit Recursion(const Polynomial& polynomial) {
        for (std::size_t lag = 1; lag < polynomial.size(); ++lag) {
            if (polynomial[lag] != 0) terms_.push_back({lag, -polynomial[lag]});
        }
    }

    [[nodiscard]] const std::vector<Term>& terms() const noexcept { return terms_; }

    /// The sum of weight · `value(lag)` over the terms whose lag is at most `available`. By default that is all terms.
    template <class Value>
    [[nodiscard]] double over(Value value, std::size_t available = -std::size_t{1}) const noexcept {
        double sum = 0;
        for (const auto& [lag, weight] : terms_) {
            if (lag <= available) sum += weight * value(lag);
        }
        return sum;
    }

    /// The value that the recursion gives for `*at`, from the `available` values that precede it in memory.
    [[nodiscard]] double next(const double* at, std::size_t available = -std::size_t{1}) const noexcept {
        return over([at](std::size_t lag) { return *(at - lag); }, available);
    }

    /// Multiplies a power series by the polynomial, in place. That applies the polynomial to a series with zeros before
    /// it.
    void multiply(std::span<double> series) const {
        const std::vector<double> given(series.begin(), series.end());
        for (const auto& [lag, weight] : terms_) {
            if (lag < series.size()) add_scaled(series.subspan(lag), -weight, given);
        }
    }

    /// Undoes the polynomial: returns the values after `past` that the polynomial would turn into `filtered`. For a
    /// differencing polynomial, this turns differences back into levels.
    [[nodiscard]] std::vector<double> continuation(std::span<const double> past,
                                                   std::span<const double> filtered) const {
        std::vector<double> x(past.begin(), past.end());
        x.insert(x.end(), filtered.begin(), filtered.end());
        for (std::size_t t = past.size(); t < x.size(); ++t) x[t] += next(&x[t], t);
        return {x.begin() + std::ssize(past), x.end()};
    }

    /// Divides a power series by the polynomial, in place, which undoes `multiply`.
    void divide(std::span<double> series) const noexcept {
        for (std::size_t t = 0; t < series.size(); ++t) series[t] += next(&series[t], t);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(terms_); }

private:
    std::vector<Term> terms_;
};

/// Raises the order of an autoregression from p to p + 1, by one step of the Durbin-Levinson recursion:
///
///     φ[i] ← φ[i] − a · φ[p + 1 − i]    for i from 1 to p
///     φ[p + 1] = a
///
/// Here φ holds the coefficients, and a is the partial autocorrelation at lag p + 1.
template <class Real>
void extend_autoregression(std::vector<Real>& coefficients, Real partial) {
    for (std::size_t i = 0, end = coefficients.size(); partial != 0 && i < end; ++i) {
        const Real front = coefficients[i];
        const Real back = coefficients[--end];
        coefficients[i] = front - partial * back;
        coefficients[end] = back - partial * front;
    }
    coefficients.push_back(partial);
}

/// The coefficients of the autoregression that has these partial autocorrelations. It is stationary if and only if each
/// of them lies strictly between −1 and 1, so an optimiser can ensure stationarity with simple bounds.
inline std::vector<double> from_partials(std::span<const double> partials) {
    std::vector<double> coefficients;
    for (const double partial : partials) extend_autoregression(coefficients, partial);
    return coefficients;
}

/// The partial autocorrelations of the autoregression 1 − φ₁ B − … − φₚ Bᵖ, by the Durbin-Levinson recursion run
/// backwards. Returns nothing if the polynomial has a root on or inside the unit circle, and so is not stationary.
template <class Real = double>
std::optional<std::vector<Real>> to_partials(const Polynomial& polynomial) {
    std::vector<Real> c(polynomial.size() - 1);
    for (std::size_t i = 0; i < c.size(); ++i) c[i] = -polynomial[i + 1];
    for (std::size_t order = c.size(); order-- > 0;) {
        const Real partial = c[order];
        if (!(std::abs(partial) < 1)) return std::nullopt;
        const Real scale = 1 / (1 - partial * partial);
        for (std::size_t i = 0, end = order; partial != 0 && i < end; ++i) {
            const Real front = c[i];
            const Real back = c[--end];
            c[i] = (front + partial * back) * scale;
            c[end] = (back + partial * front) * scale;
        }
    }
    return c;
}

}  // namespace loadcast::detail
