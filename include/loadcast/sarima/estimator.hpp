#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/sarima/likelihood.hpp>
#include <loadcast/sarima/regression_data.hpp>

namespace loadcast::detail {

/// Maximises the exact likelihood of one shape.
///
/// A point of the search holds the partial autocorrelations of each factor, and then each regressor's distance from its
/// least-squares value, in a unit that makes all of them about equally steep.
template <class Real = double>
class SarimaEstimator {
public:
    /// This close to 1 the likelihood no longer changes, and the model is still strictly invertible.
    static constexpr double edge = 1 - 1e-6;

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
    [[nodiscard]] Minimum approximate(std::vector<double> start, double tolerance) const {
        return climb(filled_, std::move(start), tolerance);
    }

    /// The exact maximum near a start.
    [[nodiscard]] Minimum maximise(std::vector<double> start) const {
        if (data_.readings() < data_.y().size()) start = approximate(std::move(start), 1e-8).point;
        return climb(data_, std::move(start), 1e-12);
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
            return static_cast<double>(observations) / 2 * std::log(as_vector(scratch).squaredNorm());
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

        const Eigen::Index count = to_index(steps.size());
        Matrix<Real> hessian(count, count);
        for (Eigen::Index i = 0; i < count; ++i) {
            hessian(i, i) = bend(to_size(i), to_size(i));
            for (Eigen::Index j = 0; j < i; ++j)
                hessian(i, j) = hessian(j, i) = (bend(to_size(i), to_size(j)) - hessian(i, i) - hessian(j, j)) / 2;
        }
        std::vector<double> result(at.size(), missing<>);
        if (count == 0 || !hessian.allFinite()) return result;
        const Eigen::LDLT<Matrix<Real>> factors{hessian};
        for (Eigen::Index i = 0; i < count; ++i) {
            const Vector<Real> unit = Vector<Real>::Unit(count, i);
            const Vector<Real> column = factors.solve(unit);
            if (column[i] > 0) result[steps[to_size(i)].first] = steps[to_size(i)].second * std::sqrt(column[i]);
        }
        return result;
    }

private:
    bool residuals(const RegressionData& data, std::span<const double> values, std::vector<double>& errors,
                   std::span<double> out) const {
        if (data.width() > 0) data.errors(values.subspan(shape_.arma_count()), errors);
        const ArimaPass pass{shape_.expand(values), data.width() > 0 ? errors : data.y(), out, 0};
        as_array(out) *= pass.spread();
        return pass.valid();
    }

    [[nodiscard]] Minimum climb(const RegressionData& data, std::vector<double> start, double tolerance) const {
        std::vector<double> errors;
        SquaresProblem problem{[&](std::span<const double> point, std::span<double> out) {
                                   return residuals(data, coefficients(point), errors, out);
                               },
                               data.y().size()};
        problem.tolerance = tolerance;
        // Where the differences and the regression leave only rounding, there is nothing to estimate.
        const bool exact = start_.residual_squares <= rounding_squares(data.y());
        start.resize(free_count());
        for (std::size_t i = 0; i < start.size(); ++i) {
            const double bound = i < shape_.arma_count() ? edge : HUGE_VAL;
            problem.add(start[i], exact ? 0 : -bound, exact ? 0 : bound);
        }
        return minimise<Real>(problem);
    }

    SarimaShape shape_;
    RegressionData data_;
    RegressionData filled_;
    LeastSquaresSolution start_;
    std::vector<double> units_;
};

}  // namespace loadcast::detail
