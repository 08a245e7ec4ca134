#pragma once

/// @file
/// The regression that gives the starting state of a TBATS model, its seed states.
///
/// The errors are linear in the starting state (De Livera, Hyndman and Snyder, 2011). If that state changes by δ, the
/// disturbance d[t] falls by r[t] δ, where
///
///     r[0] = w        r[t + 1] = r[t] F − (r[t] g) w
///
/// Here w maps a state to its forecast, F moves a state on, and g holds the smoothing parameters. The error ε[t] falls
/// by the same rows after the inverse of the ARMA filter. So the best δ is a regression of the errors on those rows.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/cross_products.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/smoothing/detail/tbats_rule.hpp>

namespace loadcast::detail {

/// The normal equations of that regression, for several series of errors at once. The rows are those of a history
/// without gaps, so with gaps the result is only a step towards the best state. It is a template only so that it is
/// compiled just where it is used.
template <class Real>
class SeedRegression {
public:
    /// Each row of `errors` is a series of errors.
    SeedRegression(const TbatsRule& rule, const SmallMatrix& errors)
        : size_(rule.components()), sums_(padded<Real>(size_ + errors.rows()), padded<Real>(size_ + errors.rows())) {
        const std::size_t width = sums_.rows();
        const std::size_t count = errors[0].size();
        // Both are rings, in which the rows before the first are zero.
        SmallMatrix raw{block, width};
        SmallMatrix filtered{block, width};
        raw[0][0] = 1;
        raw[0][1] = rule.phi;
        std::fill_n(raw[0].data() + 2, rule.harmonics(), 1.0);
        for (std::size_t t = 0; t < count; ++t) {
            const std::span<Real> row = filtered[t % block];
            std::ranges::copy(raw[t % block], row.begin());
            for (std::size_t i = 0; i < rule.ar.size(); ++i) add_scaled(row, -rule.ar[i], raw[(t - 1 - i) % block]);
            for (std::size_t i = 0; i < rule.ma.size(); ++i)
                add_scaled(row, -rule.ma[i], filtered[(t - 1 - i) % block]);
            drop_negligible(row.data());
            for (std::size_t i = 0; i < errors.rows(); ++i) row[size_ + i] = errors[i][t];
            next_row(rule, raw[t % block].data(), raw[(t + 1) % block].data());
            if ((t + 1) % block == 0 || t + 1 == count)
                add_cross_products({filtered[0].data(), width}, t % block + 1, width, {sums_[0].data(), width});
        }
    }

    /// The sum of the squared effects on the errors of a change by 1 in one seed state.
    [[nodiscard]] Real weight(std::size_t seed) const noexcept { return sums_[seed][seed]; }

    /// Adds the best change for one series of errors to `seeds`.
    void improve(std::size_t series, std::span<Real> seeds) const {
        // This share of the diagonal settles states that have no effect, or the same effect as others.
        constexpr Real ridge = 1e-11;
        SmallMatrix system = sums_;
        for (std::size_t i = 0; i < size_; ++i) system[i][i] += ridge * (system[i][i] + 1);
        std::vector<Real> change(sums_[size_ + series].begin(), sums_[size_ + series].begin() + std::ssize(seeds));
        if (solve_positive_definite(std::move(system), change)) add_scaled(seeds, 1, change);
    }

private:
    /// The number of rows that are summed together. It is a power of two, so that an index may wrap below 0.
    static constexpr std::size_t block = 32;

    /// The effects of the level and the trend soon die away, and arithmetic on subnormal numbers is very slow.
    static void drop_negligible(Real* row) noexcept {
        constexpr Real negligible = 1e-50;
        if (std::abs(row[0]) < negligible) row[0] = 0;
        if (std::abs(row[1]) < negligible) row[1] = 0;
    }

    /// Computes r[t + 1] from r[t].
    static void next_row(const TbatsRule& rule, const Real* row, Real* next) noexcept {
        using enum TbatsRule::List;
        const std::size_t n = rule.harmonics();
        const Real learnt = rule.alpha * row[0] + rule.beta * row[1] + dot(row + 2, rule.list(gamma1), n) +
                            dot(row + 2 + n, rule.list(gamma2), n);
        next[0] = row[0] - learnt;
        next[1] = rule.phi * (row[0] + row[1] - learnt);
        drop_negligible(next);
        const auto turn = [=](std::size_t j, auto own, auto other, auto c, auto s) {
            set_packet(next + 2 + j, own * c - other * s - learnt);
            set_packet(next + 2 + n + j, own * s + other * c);
        };
        for_each_packet(n, turn, row + 2, row + 2 + n, rule.list(cosine), rule.list(sine));
    }

    std::size_t size_;
    SmallMatrix sums_;  ///< The lower triangle of the cross products of the rows, with the errors as further columns.
};

}  // namespace loadcast::detail
