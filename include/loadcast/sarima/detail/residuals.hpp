#pragma once

/// @file
/// Residuals whose sum of squares is the S of detail/likelihood.hpp, for a series that may have missing values. There
/// are two exact ways to handle those values, and this file chooses the quicker.

#include <loadcast/numeric/detail/least_squares.hpp>
#include <loadcast/sarima/detail/likelihood.hpp>

namespace loadcast::detail {

/// Writes the residuals by treating each missing value as an additive outlier (Gómez, Maravall and Peña, 1997). `y` may
/// hold any finite values at the indices `gaps`. Returns false if the model is not stationary.
///
/// Each gap gets a regressor that is 1 there and 0 elsewhere. With the filtered regressors as the columns of X,
///
///     S = (det(XᵀX) Π F[t])^(1 / (n − k)) × the residual sum of squares of the filtered y on X
///
/// for n innovations of relative variance F[t], and X of rank k. Only the fast filter is needed, but it runs once more
/// for each gap.
inline bool residuals_by_regression(const Arima& model, std::span<const double> y, std::span<const std::size_t> gaps,
                                    std::span<double> out) {
    const ArimaPass pass{model, y, out, 0};
    if (!pass.valid()) return false;
    SmallMatrix effects{gaps.size(), y.size()};
    std::vector<double> pulse(y.size());
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        pulse[gaps[i]] = 1;
        if (!ArimaPass{model, pulse, effects[i], 0}.valid()) return false;
        pulse[gaps[i]] = 0;
    }
    LeastSquaresSolver solver{gaps.size()};
    for (std::size_t t = 0; t < y.size(); ++t) solver.add([&](std::size_t i) { return effects[i][t]; }, out[t]);
    const LeastSquaresSolution fit = solver.solve();
    for (const std::size_t i : fit.kept) add_scaled(out, -fit.coefficients[i], effects[i]);

    const std::size_t rank = fit.kept.size();
    double log_root = static_cast<double>(pass.observations()) * std::log(pass.spread());
    for (std::size_t i = 0; i < rank; ++i) log_root -= std::log(std::abs(fit.r_inverse[i * (rank + 1)]));
    scale(out, std::exp(log_root / static_cast<double>(pass.observations() - rank)));
    return true;
}

/// Writes the residuals of `y`, in which NaN marks a missing value. Returns false if the model is not stationary.
inline bool likelihood_residuals(const Arima& model, std::span<const double> y, std::span<double> out) {
    // Both constants are judgements. The first holds the regressors to 32 MB. The second is the fixed cost of a step of
    // the fast filter, counted in multiplications.
    constexpr std::size_t max_cells = 4'000'000;
    constexpr std::size_t step_overhead = 20;
    std::vector<std::size_t> gaps;
    for (std::size_t t = 0; t < y.size(); ++t) {
        if (std::isnan(y[t])) gaps.push_back(t);
    }
    const std::size_t cells = gaps.size() * y.size();
    const std::size_t state = model.state_size(true);
    if (cells > 0 && cells <= max_cells) {
        const std::size_t regression_cost = cells * (model.ma.size() + gaps.size() + step_overhead);
        const std::size_t general_filter_cost = (y.size() - gaps[0]) * state * state / 2;
        if (regression_cost < general_filter_cost)
            return residuals_by_regression(model, interpolated({y.begin(), y.end()}), gaps, out);
    }
    const ArimaPass pass{model, y, out, 0};
    scale(out, pass.spread());
    return pass.valid();
}

}  // namespace loadcast::detail
