#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

// Polynomials in the lag operator B.
namespace loadcast::detail {

/// The coefficients of B⁰, B¹ and so on. Those here start with 1.
using Polynomial = std::vector<double>;

template <class Real>
std::vector<Real> product(const std::vector<Real>& a, const std::vector<Real>& b) {
    std::vector<Real> result(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; a[i] != 0 && j < b.size(); ++j) result[i + j] += a[i] * b[j];
    }
    return result;
}

/// 1 + sign (c₁ B^period + c₂ B^(2 period) + …)
inline Polynomial lag_polynomial(std::span<const double> coefficients, double sign, std::size_t period = 1) {
    Polynomial result(coefficients.size() * period + 1);
    result[0] = 1;
    for (std::size_t k = 0; k < coefficients.size(); ++k) result[(k + 1) * period] = sign * coefficients[k];
    return result;
}

/// 1 − weight B^lag
inline Polynomial difference_polynomial(std::size_t lag, double weight = 1) {
    return lag_polynomial({&weight, 1}, -1, lag);
}

/// The recursion x[t] = Σ weight · x[t − lag] that sets a polynomial to zero. Seasonal ones have few terms.
class Recursion {
public:
    struct Term {
        std::size_t lag;
        double weight;

        void state(auto& io) { io(lag, weight); }
    };

    Recursion() = default;
    explicit Recursion(const Polynomial& polynomial) {
        for (std::size_t lag = 1; lag < polynomial.size(); ++lag) {
            if (polynomial[lag] != 0) terms_.push_back({lag, -polynomial[lag]});
        }
    }

    [[nodiscard]] const std::vector<Term>& terms() const noexcept { return terms_; }

    /// The sum over `value(lag)`, for the lags up to `available`.
    template <class Value>
    [[nodiscard]] double over(Value value, std::size_t available = -std::size_t{1}) const noexcept {
        double sum = 0;
        for (const auto& [lag, weight] : terms_) {
            if (lag <= available) sum += weight * value(lag);
        }
        return sum;
    }

    /// The value for `*at`, from the `available` values before it.
    [[nodiscard]] double next(const double* at, std::size_t available = -std::size_t{1}) const noexcept {
        return over([at](std::size_t lag) { return *(at - lag); }, available);
    }

    /// Multiplies a power series by the polynomial, in place.
    void multiply(std::span<double> series) const {
        const std::vector<double> given(series.begin(), series.end());
        for (const auto& [lag, weight] : terms_) {
            if (lag < series.size()) add_scaled(series.subspan(lag), -weight, given);
        }
    }

    /// The values that follow `past` if the polynomial is to turn them into `filtered`.
    [[nodiscard]] std::vector<double> continuation(std::span<const double> past,
                                                   std::span<const double> filtered) const {
        std::vector<double> x(past.begin(), past.end());
        x.insert(x.end(), filtered.begin(), filtered.end());
        for (std::size_t t = past.size(); t < x.size(); ++t) x[t] += next(&x[t], t);
        return {x.begin() + std::ssize(past), x.end()};
    }

    /// Divides a power series by the polynomial, in place.
    void divide(std::span<double> series) const noexcept {
        for (std::size_t t = 0; t < series.size(); ++t) series[t] += next(&series[t], t);
    }

    void state(auto& io) { io(terms_); }

private:
    std::vector<Term> terms_;
};

/// One step of Durbin and Levinson: extends autoregressive coefficients by a partial autocorrelation.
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

/// The autoregression with these partial autocorrelations. It is stationary just if each lies within ±1.
inline std::vector<double> from_partials(std::span<const double> partials) {
    std::vector<double> coefficients;
    for (const double partial : partials) extend_autoregression(coefficients, partial);
    return coefficients;
}

/// The inverse, for the polynomial 1 − φ₁B − …; nothing if it has a root on or inside the unit circle.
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
