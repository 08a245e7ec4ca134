#pragma once

/// @file
/// Maximum-likelihood estimation of a SARIMA model of given orders, and the standard errors of its coefficients.
///
/// The likelihood is written as a sum of squares (see detail/likelihood.hpp), which `minimise` lowers over the ARMA and
/// the regression coefficients together. A rough search on interpolated data finds the highest peak, and an exact
/// search then refines it.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/numeric/detail/symmetric_eigen.hpp>
#include <loadcast/sarima/detail/regression_data.hpp>
#include <loadcast/sarima/detail/residuals.hpp>

namespace loadcast::detail {

/// Maximises the exact likelihood of one shape.
///
/// A point of the search first holds what `SarimaShape::coefficients` takes. Each regressor's distance from its
/// least-squares coefficient follows, in a unit that makes the likelihood about equally steep in all of them.
template <class Real = double>
class SarimaEstimator {
public:
    /// The bound on a partial autocorrelation. This close to 1 the likelihood no longer changes, and the model is still
    /// strictly stationary and invertible.
    static constexpr double max_partial = 1 - 1e-6;
    /// The bound on an AR partial autocorrelation in a rough search. Beyond it the factor acts like a difference, and
    /// the search makes slow progress.
    static constexpr double max_rough_ar_partial = 1 - 1e-4;

    SarimaEstimator(const SarimaShape& shape, const RegressionData& data)
        : shape_(shape),
          data_(data.with_constant(shape)),
          filled_(data_.filled(shape.period)),
          start_(filled_.differenced_fit(shape)) {
        for (std::size_t i = 0; i < start_.kept.size(); ++i)
            units_.push_back(std::sqrt(start_.residual_squares * start_.variance_factor(i)));
    }

    [[nodiscard]] const SarimaShape& shape() const noexcept { return shape_; }
    [[nodiscard]] const RegressionData& data() const noexcept { return data_; }
    /// The indices of the regressors that are neither constant nor collinear.
    [[nodiscard]] const std::vector<std::size_t>& kept_regressors() const noexcept { return start_.kept; }
    /// The number of coefficients that are estimated.
    [[nodiscard]] std::size_t free_count() const noexcept { return shape_.arma_count() + units_.size(); }

    /// Returns the ARMA coefficients at a point, followed by those of all regressors. A dropped regressor gets 0.
    [[nodiscard]] std::vector<double> coefficients(std::span<const double> point) const {
        std::vector<double> all = shape_.coefficients(point.first(shape_.arma_count()));
        all.insert(all.end(), start_.coefficients.begin(), start_.coefficients.end());
        for (std::size_t i = 0; i < units_.size(); ++i)
            all[shape_.arma_count() + start_.kept[i]] += units_[i] * point[shape_.arma_count() + i];
        return all;
    }

    /// Returns the maximum for the data with missing values interpolated, which needs only the fast filter.
    /// `SquaresProblem` explains `tolerance` and `sum_to_beat`.
    [[nodiscard]] Minimum approximate(std::vector<double> start, double tolerance,
                                      double sum_to_beat = HUGE_VAL) const {
        return search(filled_, std::move(start), max_rough_ar_partial, tolerance, sum_to_beat);
    }

    /// Searches again from near the unit roots of the first AR and MA terms, and returns the better of that result and
    /// `found`. Where those terms can nearly cancel, the likelihood has a second and often higher peak there.
    [[nodiscard]] Minimum try_second_peak(Minimum found, double tolerance, double sum_to_beat = HUGE_VAL) const {
        if (shape_.order.p == 0 || shape_.order.q == 0) return found;
        // These are judgements. The new peak must win by several tolerances, or it may be the same one found again.
        constexpr double ar_start = 0.8;
        constexpr double ma_start = 0.95;
        constexpr double min_gain_in_tolerances = 10;
        std::vector<double> start = found.point;
        std::fill_n(start.begin(), shape_.order.p + shape_.order.q, 0);
        start[0] = std::atanh(ar_start);
        start[shape_.order.p] = ma_start;
        Minimum other = approximate(std::move(start), tolerance, std::min(sum_to_beat, found.sum));
        return other.sum < (1 - min_gain_in_tolerances * tolerance) * found.sum ? other : found;
    }

    /// Returns the exact maximum near `start`. Without a start, rough searches first look for the highest peak.
    [[nodiscard]] Minimum maximise(std::optional<std::vector<double>> start) const {
        // A search stops when it can gain less than this share of the sum of squares. Both values are judgements.
        constexpr double rough_tolerance = 1e-7;
        constexpr double final_tolerance = 1e-11;
        if (!start) start = try_second_peak(approximate({}, rough_tolerance), rough_tolerance).point;
        return search(data_, std::move(*start), max_partial, final_tolerance, HUGE_VAL);
    }

    /// Returns the standard errors of the coefficients `at`, which are in the order of `coefficients`. They are the
    /// roots of the diagonal of the inverse Hessian of −loglik, and the Hessian comes from central differences. The
    /// result is NaN for a dropped regressor, and wherever the likelihood is not curved like a peak.
    [[nodiscard]] std::vector<double> standard_errors(const std::vector<double>& at, std::size_t observations) const {
        // The steps are judgements: smaller ones suffer from rounding, and larger ones from the change of curvature.
        constexpr double arma_step = 1e-4;
        constexpr double regressor_step = 1e-3;             // In the regressor's unit.
        std::vector<std::pair<std::size_t, double>> steps;  // The index of each free coefficient, and its step.
        for (std::size_t i = 0; i < shape_.arma_count(); ++i) steps.emplace_back(i, arma_step);
        for (std::size_t i = 0; i < units_.size(); ++i)
            steps.emplace_back(shape_.arma_count() + start_.kept[i], regressor_step * units_[i]);
        LikelihoodResiduals residuals{shape_, data_, filled_};
        // At the edge of invertibility a step leads beyond it, where the regression on the gaps may not be accurate.
        for (std::size_t side = 0; data_.readings() < data_.y().size() && side < 2 * shape_.arma_count(); ++side) {
            std::vector<double> point = at;
            point[side / 2] += side % 2 == 0 ? 2 * arma_step : -2 * arma_step;
            if (!GapRegression::suits(shape_.expand(point).ma, data_.y().size())) residuals.use_general_filter(true);
        }
        const SquaresProblem problem =
            residuals.problem([](std::span<const double> point) { return std::vector(point.begin(), point.end()); });
        const double centre = problem.sums_at({&at, 1})[0];

        const std::size_t count = steps.size();
        SmallMatrix hessian{count, count};
        for (std::size_t i = 0; i < count; ++i) {
            // For each j there is a point on either side: along step i or, if j differs, along the sum of steps i and
            // j.
            std::vector<std::vector<double>> points;
            for (std::size_t j = 0; j <= i; ++j) {
                for (const double sign : {1.0, -1.0}) {
                    std::vector<double>& point = points.emplace_back(at);
                    point[steps[i].first] += sign * steps[i].second;
                    if (j != i) point[steps[j].first] += sign * steps[j].second;
                }
            }
            const std::vector<double> sums = problem.sums_at(points);
            // Apart from a constant, −loglik is half the observations times the logarithm of the sum.
            const auto second_difference = [&](std::size_t j) {
                return static_cast<double>(observations) / 2 *
                       std::log(sums[2 * j] / centre * (sums[2 * j + 1] / centre));
            };
            hessian[i][i] = second_difference(i);
            for (std::size_t j = 0; j < i; ++j)
                hessian[i][j] = hessian[j][i] = (second_difference(j) - hessian[i][i] - hessian[j][j]) / 2;
        }
        std::vector<double> result(at.size(), missing<>);
        if (!std::isfinite(total(hessian.all().data(), count * count))) return result;
        const SymmetricEigen curvature{std::move(hessian)};
        for (std::size_t i = 0; i < count; ++i) {
            const double variance = curvature.inverse_diagonal(i);
            if (variance > 0) result[steps[i].first] = steps[i].second * std::sqrt(variance);
        }
        return result;
    }

private:
    /// Runs one local search on `data`. Entries that `start` lacks begin at 0.
    [[nodiscard]] Minimum search(const RegressionData& data, std::vector<double> start, double max_ar_partial,
                                 double tolerance, double sum_to_beat) const {
        LikelihoodResiduals residuals{shape_, data, filled_};
        SquaresProblem problem =
            residuals.problem([this](std::span<const double> point) { return coefficients(point); });
        problem.tolerance = tolerance;
        problem.sum_to_beat = sum_to_beat;
        // Near a unit root the likelihood has a rounding error of about 1e-10, and the best step is the root of that.
        constexpr double jacobian_step = 1e-5;
        problem.difference_step = jacobian_step;
        // If the differences and the regression leave only rounding error, every parameter is held at 0.
        const bool perfect_fit = start_.residual_squares <= rounding_squares(data.y());
        start.resize(free_count());
        std::vector<double> bounds;
        for (const auto& factor : shape_.factors())
            bounds.insert(bounds.end(), factor.count, factor.is_ar ? std::atanh(max_ar_partial) : max_partial);
        bounds.resize(start.size(), HUGE_VAL);
        for (std::size_t i = 0; i < start.size(); ++i)
            problem.add(start[i], perfect_fit ? 0 : -bounds[i], perfect_fit ? 0 : bounds[i]);
        return minimise<Real>(problem);
    }

    SarimaShape shape_;
    RegressionData data_;
    RegressionData filled_;       ///< The data with missing values interpolated.
    LeastSquaresSolution start_;  ///< The least-squares regression, from which the search starts.
    std::vector<double> units_;   ///< For each kept regressor, the change that would double the sum of squares.
};

}  // namespace loadcast::detail
