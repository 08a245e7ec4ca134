#pragma once

#include <loadcast/numeric/detail/least_squares.hpp>
#include <loadcast/sarima/detail/likelihood.hpp>

namespace loadcast::detail {

/// Writes residuals whose sum of squares carries the exact likelihood, with any values at all in the `gaps` of `y`.
///
/// Each gap gets a regressor that is 1 there and 0 elsewhere, and the determinant of those regressors joins that of the
/// filter (Gómez, Maravall and Peña, 1997). So only the fast filter is needed, but once more for each gap.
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
    for (std::size_t i = 0; i < rank; ++i) log_root -= std::log(std::abs(fit.root[i * (rank + 1)]));
    scale(out, std::exp(log_root / static_cast<double>(pass.observations() - rank)));
    return true;
}

/// The same for values with their gaps in them, by whichever way is quicker. False if the model is not stationary.
inline bool likelihood_residuals(const Arima& model, std::span<const double> y, std::span<double> out) {
    constexpr std::size_t most_cells = 4'000'000;
    std::vector<std::size_t> gaps;
    for (std::size_t t = 0; t < y.size(); ++t) {
        if (std::isnan(y[t])) gaps.push_back(t);
    }
    const std::size_t cells = gaps.size() * y.size();
    const std::size_t state = model.state_size(true);
    if (cells > 0 && cells <= most_cells &&
        cells * (model.ma.size() + gaps.size() + 20) < (y.size() - gaps[0]) * state * state / 2)
        return residuals_by_regression(model, interpolated({y.begin(), y.end()}), gaps, out);
    const ArimaPass pass{model, y, out, 0};
    scale(out, pass.spread());
    return pass.valid();
}

}  // namespace loadcast::detail
