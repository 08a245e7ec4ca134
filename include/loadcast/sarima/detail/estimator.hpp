#pragma once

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
/// A point of the search holds what `SarimaShape::coefficients` takes, and then each regressor's distance from its
/// least-squares value, in a unit that makes all of them about equally steep.
template <class Real = double>
class SarimaEstimator {
public:
    /// This close to 1 the likelihood no longer changes, and the model is still strictly stationary and invertible.
    static constexpr double edge = 1 - 1e-6;
    /// Beyond this an AR factor is a difference in all but name, and progress is slow; approximations stop here.
    static constexpr double near_edge = 1 - 1e-4;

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
    [[nodiscard]] const std::vector<std::size_t>& kept_regressors() const noexcept { return start_.kept; }
    [[nodiscard]] std::size_t free_count() const noexcept { return shape_.arma_count() + units_.size(); }

    /// The ARMA coefficients at a point, and then those of all regressors.
    [[nodiscard]] std::vector<double> coefficients(std::span<const double> point) const {
        std::vector<double> all = shape_.coefficients(point.first(shape_.arma_count()));
        all.insert(all.end(), start_.coefficients.begin(), start_.coefficients.end());
        for (std::size_t i = 0; i < units_.size(); ++i)
            all[shape_.arma_count() + start_.kept[i]] += units_[i] * point[shape_.arma_count() + i];
        return all;
    }

    /// The maximum with the gaps interpolated, which takes only the fast filter.
    [[nodiscard]] Minimum approximate(std::vector<double> start, double tolerance, double rival = HUGE_VAL) const {
        return climb(filled_, std::move(start), near_edge, tolerance, rival);
    }

    /// Where AR and MA terms can nearly cancel, a second and often higher peak lies near their unit roots. Returns the
    /// better of `found` and the maximum from a start there.
    [[nodiscard]] Minimum try_second_peak(Minimum found, double tolerance, double rival = HUGE_VAL) const {
        if (shape_.order.p == 0 || shape_.order.q == 0) return found;
        std::vector<double> start = found.point;
        std::fill_n(start.begin(), shape_.order.p + shape_.order.q, 0);
        start[0] = std::atanh(0.8);
        start[shape_.order.p] = 0.95;
        Minimum other = approximate(std::move(start), tolerance, std::min(rival, found.sum));
        return other.sum < (1 - 10 * tolerance) * found.sum ? other : found;
    }

    /// The exact maximum near a start or, without one, the highest that is found.
    [[nodiscard]] Minimum maximise(std::optional<std::vector<double>> start) const {
        constexpr double rough = 1e-7;
        return climb(data_, start ? *start : try_second_peak(approximate({}, rough), rough).point, edge, 1e-11,
                     HUGE_VAL);
    }

    /// From the curvature of the likelihood, for the same entries as `coefficients`. NaN where it is not curved.
    [[nodiscard]] std::vector<double> standard_errors(const std::vector<double>& at, std::size_t observations) const {
        std::vector<std::pair<std::size_t, double>> steps;
        for (std::size_t i = 0; i < shape_.arma_count(); ++i) steps.emplace_back(i, 1e-4);
        for (std::size_t i = 0; i < units_.size(); ++i)
            steps.emplace_back(shape_.arma_count() + start_.kept[i], 1e-3 * units_[i]);
        std::vector<double> scratch(data_.y().size());
        std::vector<double> errors;
        // The second difference of minus the log-likelihood, along one step or the sum of two.
        const auto cost = [&](const std::vector<double>& point) {
            if (!residuals(data_, point, errors, scratch)) return missing<>;
            return static_cast<double>(observations) / 2 * std::log(dot(scratch, scratch));
        };
        const double centre = cost(at);
        const auto bend = [&](std::size_t i, std::size_t j) {
            double sum = -2 * centre;
            for (const double sign : {1.0, -1.0}) {
                std::vector<double> point = at;
                point[steps[i].first] += sign * steps[i].second;
                if (j != i) point[steps[j].first] += sign * steps[j].second;
                sum += cost(point);
            }
            return sum;
        };

        const std::size_t count = steps.size();
        SmallMatrix hessian{count, count};
        for (std::size_t i = 0; i < count; ++i) {
            hessian[i][i] = bend(i, i);
            for (std::size_t j = 0; j < i; ++j)
                hessian[i][j] = hessian[j][i] = (bend(i, j) - hessian[i][i] - hessian[j][j]) / 2;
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
    bool residuals(const RegressionData& data, std::span<const double> values, std::vector<double>& errors,
                   std::span<double> out) const {
        if (data.width() > 0) data.errors(values.subspan(shape_.arma_count()), errors);
        return likelihood_residuals(shape_.expand(values), data.width() > 0 ? errors : data.y(), out);
    }

    [[nodiscard]] Minimum climb(const RegressionData& data, std::vector<double> start, double ar_edge, double tolerance,
                                double rival) const {
        std::vector<double> errors;
        SquaresProblem problem{[&](std::span<const double> point, std::span<double> out) {
                                   return residuals(data, coefficients(point), errors, out);
                               },
                               data.y().size()};
        problem.tolerance = tolerance;
        problem.rival = rival;
        problem.difference = 1e-5;  // Near a unit root, the likelihood carries rounding of about 1e-10.
        // Where the differences and the regression leave only rounding, there is nothing to estimate.
        const bool exact = start_.residual_squares <= rounding_squares(data.y());
        start.resize(free_count());
        std::vector<double> bounds;
        for (const auto& factor : shape_.factors())
            bounds.insert(bounds.end(), factor.count, factor.is_ar ? std::atanh(ar_edge) : edge);
        bounds.resize(start.size(), HUGE_VAL);
        for (std::size_t i = 0; i < start.size(); ++i)
            problem.add(start[i], exact ? 0 : -bounds[i], exact ? 0 : bounds[i]);
        return minimise<Real>(problem);
    }

    SarimaShape shape_;
    RegressionData data_;
    RegressionData filled_;
    LeastSquaresSolution start_;
    std::vector<double> units_;
};

}  // namespace loadcast::detail
