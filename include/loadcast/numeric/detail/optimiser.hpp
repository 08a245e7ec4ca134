#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// A sum of squares to minimise within a box. Every likelihood in the library is written as one.
struct SquaresProblem {
    /// Writes the residuals at a point, or returns false if the point is not admissible.
    std::function<bool(std::span<const double>, std::span<double>)> residuals;
    std::size_t count = 0;        ///< Of residuals.
    std::vector<double> start{};  ///< The parameters should be of order 1.
    std::vector<double> lower{};
    std::vector<double> upper{};
    double tolerance = 1e-12;  ///< It stops when a step promises to gain less than this share of the sum.
    double difference = 1e-7;  ///< The step of the numerical Jacobian: about the root of the residuals' rounding.
    std::size_t max_iterations = 200;
    /// A sum that a competing model has reached. It gives up once a step promises only a small part of the way there.
    double rival = std::numeric_limits<double>::infinity();

    void add(double value, double least = -std::numeric_limits<double>::infinity(),
             double most = std::numeric_limits<double>::infinity()) {
        start.push_back(std::clamp(value, least, most));
        lower.push_back(least);
        upper.push_back(most);
    }

    /// The sum at a point, or infinity: an invalid point scores worst.
    [[nodiscard]] double sum_at(std::span<const double> point, std::span<double> scratch) const {
        const double sum = residuals(point, scratch) ? dot(scratch, scratch) : std::nan("");
        return std::isnan(sum) ? std::numeric_limits<double>::infinity() : sum;
    }
};

struct Minimum {
    std::vector<double> point;
    double sum;  ///< Infinite if the start was not admissible.
    bool converged;
};

/// Levenberg-Marquardt on a numerical Jacobian, with an active set for the bounds.
///
/// The residuals of a time series do not vanish at the minimum, and there Gauss-Newton converges only linearly. So a
/// secant estimate of the missing curvature is added whenever it foretold the last step better (Dennis, Gay and Welsch,
/// 1981). It is a template so that it is compiled only where it is used.
template <class Real = double>
class SquaresMinimiser {
    using Vec = std::vector<Real>;

public:
    explicit SquaresMinimiser(const SquaresProblem& problem)
        : problem_(&problem),
          size_(problem.start.size()),
          x_(problem.start),
          residuals_(problem.count),
          trial_(problem.count),
          jacobian_(size_, problem.count),
          secant_(size_, size_),
          gauss_(size_, size_),
          sum_(problem.sum_at(x_, residuals_)) {}

    Minimum run() {
        bool converged = size_ == 0 || sum_ == 0;
        for (std::size_t iteration = 0; !converged && std::isfinite(sum_) && iteration < problem_->max_iterations;
             ++iteration) {
            linearise(iteration > 0);
            converged = (!descend() && !descend_afresh()) || sum_ == 0;
        }
        return {x_, sum_, converged && std::isfinite(sum_)};
    }

private:
    static constexpr double first_damping = 1e-3;

    void linearise(bool moved) {
        const Vec by_old_jacobian = jacobian_.times(residuals_);
        for (std::size_t j = 0; j < size_; ++j) differentiate(j);
        const Vec old_gradient = std::exchange(gradient_, jacobian_.times(residuals_));
        for (std::size_t i = 0; i < size_; ++i) {
            for (std::size_t j = 0; j <= i; ++j) gauss_[i][j] = gauss_[j][i] = dot(jacobian_[i], jacobian_[j]);
        }
        if (moved) update_secant(less(gradient_, old_gradient), less(gradient_, by_old_jacobian));
    }

    static Vec less(Vec from, const Vec& taken) {
        add_scaled(from, -1, taken);
        return from;
    }

    /// A forward difference, or a backward one at the edge of the admissible points.
    void differentiate(std::size_t j) {
        Vec point = x_;
        std::ranges::fill(jacobian_[j], 0);
        for (const double sign : {1.0, -1.0}) {
            point[j] = x_[j] + sign * problem_->difference * std::max(1.0, std::abs(x_[j]));
            if (point[j] < problem_->lower[j] || point[j] > problem_->upper[j] ||
                !std::isfinite(problem_->sum_at(point, trial_)))
                continue;
            add_scaled(trial_, -1, residuals_);
            add_scaled(jacobian_[j], 1 / (point[j] - x_[j]), trial_);
            return;
        }
    }

    void update_secant(Vec along, const Vec& wanted) {
        const double curvature = dot(along, step_);
        if (curvature <= 0) return;
        const double claimed = std::abs(dot(step_, secant_.times(step_)));
        if (claimed > 0) scale(secant_.all(), std::min(1.0, std::abs(dot(step_, wanted)) / claimed));
        scale(along, 1 / curvature);
        Vec miss = less(wanted, secant_.times(step_));
        add_scaled(miss, -dot(miss, step_) / 2, along);
        for (std::size_t i = 0; i < size_; ++i) {
            for (std::size_t j = 0; j < size_; ++j) secant_[i][j] += miss[i] * along[j] + along[i] * miss[j];
        }
    }

    /// Takes a step downhill. False if none is worth taking.
    bool descend() {
        SmallMatrix curvature = gauss_;
        if (use_secant_) add_scaled(curvature.all(), 1, secant_.all());
        const double negligible =
            std::max(problem_->tolerance * sum_, damping_ < 0.1 ? 0.03 * (sum_ - problem_->rival) : 0);
        for (double rise = 2; damping_ < 1e12; damping_ *= rise, rise *= 2) {
            if (!solve(curvature)) continue;
            Vec point = x_;
            for (std::size_t j = 0; j < size_; ++j)
                point[j] = std::clamp(x_[j] + step_[j], problem_->lower[j], problem_->upper[j]);
            const double promised = gain(curvature);
            if (promised <= negligible) return false;
            const double sum = problem_->sum_at(point, trial_);
            if (sum >= sum_) continue;

            const double gained = sum_ - sum;
            const double by_gauss = gain(gauss_);
            use_secant_ = std::abs(by_gauss - dot(step_, secant_.times(step_)) - gained) < std::abs(by_gauss - gained);
            damping_ = std::max(1e-12, damping_ * std::max(0.1, 1 - std::pow(2 * gained / promised - 1, 3)));
            x_.swap(point);
            sum_ = sum;
            residuals_.swap(trial_);
            return true;
        }
        return false;
    }

    /// A poor secant estimate can drive the damping up until no step seems worth taking, far from the minimum.
    bool descend_afresh() {
        if (damping_ <= 1) return false;
        damping_ = first_damping;
        use_secant_ = false;
        std::ranges::fill(secant_.all(), 0);
        return descend();
    }

    [[nodiscard]] double gain(const SmallMatrix& curvature) const {
        return -2 * dot(gradient_, step_) - dot(step_, curvature.times(step_));
    }

    /// The damped step. A parameter that would leave the box is pinned to its bound, and the rest are solved again.
    bool solve(const SmallMatrix& curvature) {
        const auto least = [&](std::size_t j) { return problem_->lower[j] - x_[j]; };
        const auto most = [&](std::size_t j) { return problem_->upper[j] - x_[j]; };
        double largest = 0;
        for (std::size_t j = 0; j < size_; ++j) largest = std::max(largest, gauss_[j][j]);
        SmallMatrix system = curvature;
        for (std::size_t j = 0; j < size_; ++j) system[j][j] += damping_ * std::max(gauss_[j][j], 1e-9 * largest);
        Vec right = less(Vec(size_), gradient_);
        Vec pinned(size_);
        const auto pin = [&](std::size_t j, double step) {
            add_scaled(right, -step, system[j]);
            for (std::size_t i = 0; i < size_; ++i) system[i][j] = system[j][i] = 0;
            system[j][j] = pinned[j] = 1;
            right[j] = step;
        };
        for (std::size_t j = 0; j < size_; ++j) {
            if ((least(j) >= 0 && gradient_[j] >= 0) || (most(j) <= 0 && gradient_[j] <= 0)) pin(j, 0);
        }
        for (bool again = true; again;) {
            step_ = right;
            if (!solve_positive_definite(system, step_)) return false;
            again = false;
            for (std::size_t j = 0; j < size_; ++j) {
                if (pinned[j] > 0 || (step_[j] >= least(j) && step_[j] <= most(j))) continue;
                pin(j, std::clamp(step_[j], least(j), most(j)));
                again = true;
            }
        }
        return gain(curvature) >= 0;
    }

    const SquaresProblem* problem_;
    std::size_t size_;
    Vec x_;
    Vec residuals_;
    Vec trial_;
    SmallMatrix jacobian_;  // A row for each parameter.
    SmallMatrix secant_;
    SmallMatrix gauss_;
    double sum_;
    Vec gradient_;
    Vec step_;
    double damping_ = first_damping;
    bool use_secant_ = false;
};

template <class Real = double>
Minimum minimise(const SquaresProblem& problem) {
    return SquaresMinimiser<Real>{problem}.run();
}

/// The mean logarithm of many positive numbers, for the price of few logarithms.
class LogMean {
public:
    void add(double value) noexcept {
        product_ *= value;
        ++count_;
        if (product_ > 1e100 || product_ < 1e-100) sum_ += std::log(std::exchange(product_, 1));
    }

    void add(double value, std::size_t times) noexcept {
        sum_ += static_cast<double>(times) * std::log(value);
        count_ += times;
    }

    [[nodiscard]] std::size_t count() const noexcept { return count_; }
    [[nodiscard]] double mean() const noexcept {
        return count_ == 0 ? 0 : (sum_ + std::log(product_)) / static_cast<double>(count_);
    }

private:
    double product_ = 1;
    double sum_ = 0;
    std::size_t count_ = 0;
};

}  // namespace loadcast::detail
