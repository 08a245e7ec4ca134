#pragma once

/// @file
/// The optimiser that estimates the parameters of the smoothing and SARIMA models: nonlinear least squares with bounds.
///
/// It minimises the sum of squares of the residuals r(x), subject to lower ≤ x ≤ upper. Each likelihood is written as
/// such a sum, so that one numerical Jacobian gives both the gradient and the curvature. The method is
/// Levenberg-Marquardt. Each iteration solves
///
///     (JᵀJ + S + λ D) s = −Jᵀr
///
/// for the step s, where J is the Jacobian of r by finite differences, λ is the damping and D is the diagonal of JᵀJ. A
/// parameter that would leave its bounds is fixed at the bound, and the others are solved for again.
///
/// S estimates the part of the curvature that JᵀJ leaves out. The residuals of a time series do not vanish at the
/// minimum, and without S the method would converge only linearly there. S is built by secant updates, and is used
/// whenever it would have predicted the last step's result better (Dennis, Gay and Welsch, 1981).
///
/// λ follows the rule of Nielsen (1999), except that it may fall faster. It is multiplied by 2, 4, 8 and so on while
/// steps fail. After a step that succeeds, with ρ as the actual fall in the sum divided by the predicted fall,
///
///     λ ← λ · max(0.1, 1 − (2ρ − 1)³)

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

/// A sum of squared residuals to minimise, with bounds on each parameter and the settings of the search.
struct SquaresProblem {
    /// Takes a point and writes its residuals. It returns false if the point is not admissible, as for an unstable
    /// model.
    std::function<bool(std::span<const double>, std::span<double>)> residuals;
    std::size_t count = 0;        ///< The number of residuals.
    std::vector<double> start{};  ///< The initial point. The parameters should be scaled to a size of about 1.
    std::vector<double> lower{};  ///< The lower bound of each parameter.
    std::vector<double> upper{};  ///< The upper bound of each parameter.
    /// The search has converged when a step is predicted to lower the sum by no more than this share of it.
    double tolerance = 1e-12;
    /// The step of the finite differences, relative to the parameter's size if that is above 1. It should be about the
    /// square root of the rounding error in the residuals.
    double difference_step = 1e-7;
    /// The search ends without convergence after this many Jacobians.
    std::size_t max_iterations = 200;
    /// The sum that a competing model or starting point has reached. To save time, the search stops once a step is
    /// predicted to close only a small part of the gap to that sum. Such a stop counts as convergence.
    double sum_to_beat = std::numeric_limits<double>::infinity();

    /// Adds a parameter with its initial value and its bounds.
    void add(double value, double at_least = -std::numeric_limits<double>::infinity(),
             double at_most = std::numeric_limits<double>::infinity()) {
        start.push_back(std::clamp(value, at_least, at_most));
        lower.push_back(at_least);
        upper.push_back(at_most);
    }

    /// The sum of squares at a point, whose residuals are left in `scratch`. It is infinite if the point is not
    /// admissible or a residual is NaN, so that such a point loses every comparison.
    [[nodiscard]] double sum_at(std::span<const double> point, std::span<double> scratch) const {
        const double sum = residuals(point, scratch) ? dot(scratch, scratch) : std::nan("");
        return std::isnan(sum) ? std::numeric_limits<double>::infinity() : sum;
    }
};

/// The result of `minimise`.
struct Minimum {
    std::vector<double> point;  ///< The best parameters that were found.
    double sum;                 ///< The sum of squares there. It is infinite if the initial point was not admissible.
    bool converged;             ///< False if the iterations ran out, or if the sum is infinite.
};

/// The state of one search; the top of this file describes the method. It is a template only so that it is compiled
/// just where it is used.
template <class Real = double>
class SquaresMinimiser {
    using Vec = std::vector<Real>;

public:
    explicit SquaresMinimiser(const SquaresProblem& problem)
        : problem_(&problem),
          size_(problem.start.size()),
          x_(problem.start),
          residuals_(problem.count),
          trial_residuals_(problem.count),
          jacobian_(size_, problem.count),
          secant_(size_, size_),
          gauss_newton_(size_, size_),
          sum_(problem.sum_at(x_, residuals_)) {}

    Minimum run() {
        bool converged = size_ == 0 || sum_ == 0;
        for (std::size_t iteration = 0; !converged && std::isfinite(sum_) && iteration < problem_->max_iterations;
             ++iteration) {
            linearise(iteration > 0);
            converged = (!descend() && !restart_and_descend()) || sum_ == 0;
        }
        return {x_, sum_, converged && std::isfinite(sum_)};
    }

private:
    // These constants are judgements. The damping is relative to the diagonal of JᵀJ, so it has no unit.

    /// The search starts close to a Gauss-Newton step.
    static constexpr double initial_damping = 1e-3;
    /// The damping never reaches zero, from where no multiplication could raise it.
    static constexpr double min_damping = 1e-12;
    /// At this damping the steps are too short to matter, and the search for one ends.
    static constexpr double max_damping = 1e12;
    /// One good step lowers the damping by this factor at most. A smaller factor speeds up an easy search, at the risk
    /// of more failed steps.
    static constexpr double min_damping_factor = 0.1;
    /// If no step is found and the damping is above this, it outweighs the curvature and the search is restarted.
    static constexpr double restart_damping = 1;
    /// A parameter's damping is scaled by at least this share of the largest diagonal entry, so that the equations
    /// can be solved even if that parameter has no effect on the residuals.
    static constexpr double min_diagonal_share = 1e-9;
    /// The search gives up if a step is predicted to close no more than this share of the gap to the competing sum. A
    /// larger share saves more time, and abandons more searches that would have won.
    static constexpr double give_up_share = 0.03;
    /// It gives up only at a damping below this. At a higher one, a small predicted fall may be due to the damping.
    static constexpr double give_up_damping = 0.1;

    /// Computes J, Jᵀr and JᵀJ at the current point, and updates S if a step has led there.
    void linearise(bool moved) {
        const Vec gradient_by_old_jacobian = jacobian_.times(residuals_);
        for (std::size_t j = 0; j < size_; ++j) differentiate(j);
        const Vec old_gradient = std::exchange(gradient_, jacobian_.times(residuals_));
        for (std::size_t i = 0; i < size_; ++i) {
            for (std::size_t j = 0; j <= i; ++j)
                gauss_newton_[i][j] = gauss_newton_[j][i] = dot(jacobian_[i], jacobian_[j]);
        }
        if (moved) update_secant(minus(gradient_, old_gradient), minus(gradient_, gradient_by_old_jacobian));
    }

    /// The difference of two vectors.
    static Vec minus(Vec from, const Vec& taken) {
        add_scaled(from, -1, taken);
        return from;
    }

    /// Computes the derivatives with respect to parameter `j` by a forward difference. If that would leave the bounds
    /// or the admissible points, it uses a backward difference, and if that fails too, the derivatives are 0.
    void differentiate(std::size_t j) {
        Vec point = x_;
        std::ranges::fill(jacobian_[j], 0);
        for (const double sign : {1.0, -1.0}) {
            point[j] = x_[j] + sign * problem_->difference_step * std::max(1.0, std::abs(x_[j]));
            if (point[j] < problem_->lower[j] || point[j] > problem_->upper[j] ||
                !std::isfinite(problem_->sum_at(point, trial_residuals_)))
                continue;
            add_scaled(trial_residuals_, -1, residuals_);
            add_scaled(jacobian_[j], 1 / (point[j] - x_[j]), trial_residuals_);
            return;
        }
    }

    /// Updates S after the step s, so that S s equals `target`, which is (new J − old J)ᵀ r. `y` is the change in Jᵀr.
    /// S is first shrunk if it overstates the curvature along s:
    ///
    ///     S ← S · min(1, |sᵀ target| / |sᵀ S s|)
    ///     S ← S + z vᵀ + v zᵀ − (zᵀs) v vᵀ,    where z = target − S s and v = y / (yᵀs)
    void update_secant(Vec y, const Vec& target) {
        const double curvature = dot(y, step_);
        if (curvature <= 0) return;
        const double estimated = std::abs(dot(step_, secant_.times(step_)));
        if (estimated > 0) scale(secant_.all(), std::min(1.0, std::abs(dot(step_, target)) / estimated));
        scale(y, 1 / curvature);  // From here on, y holds v.
        Vec z = minus(target, secant_.times(step_));
        add_scaled(z, -dot(z, step_) / 2, y);  // This folds the last term of the update into the other two.
        for (std::size_t i = 0; i < size_; ++i) {
            for (std::size_t j = 0; j < size_; ++j) secant_[i][j] += z[i] * y[j] + y[i] * z[j];
        }
    }

    /// Raises the damping until a step lowers the sum, and takes that step. Returns false if the predicted fall becomes
    /// negligible first, or the damping reaches its limit.
    bool descend() {
        SmallMatrix curvature = gauss_newton_;
        if (use_secant_) add_scaled(curvature.all(), 1, secant_.all());
        const double hopeless_fall = damping_ < give_up_damping ? give_up_share * (sum_ - problem_->sum_to_beat) : 0;
        const double negligible_fall = std::max(problem_->tolerance * sum_, hopeless_fall);
        for (double growth = 2; damping_ < max_damping; damping_ *= growth, growth *= 2) {
            if (!solve(curvature)) continue;
            Vec point = x_;
            for (std::size_t j = 0; j < size_; ++j)
                point[j] = std::clamp(x_[j] + step_[j], problem_->lower[j], problem_->upper[j]);
            const double predicted = predicted_fall(curvature);
            if (predicted <= negligible_fall) return false;
            const double sum = problem_->sum_at(point, trial_residuals_);
            if (sum >= sum_) continue;

            const double actual_fall = sum_ - sum;
            const double gauss_newton_fall = predicted_fall(gauss_newton_);
            const double secant_fall = gauss_newton_fall - dot(step_, secant_.times(step_));
            use_secant_ = std::abs(secant_fall - actual_fall) < std::abs(gauss_newton_fall - actual_fall);
            const double factor = std::max(min_damping_factor, 1 - std::pow(2 * actual_fall / predicted - 1, 3));
            damping_ = std::max(min_damping, damping_ * factor);
            x_.swap(point);
            sum_ = sum;
            residuals_.swap(trial_residuals_);
            return true;
        }
        return false;
    }

    /// Resets S and the damping, and tries again. A poor S can drive the damping up until no step seems worth taking,
    /// although the minimum is still far away.
    bool restart_and_descend() {
        if (damping_ <= restart_damping) return false;
        damping_ = initial_damping;
        use_secant_ = false;
        std::ranges::fill(secant_.all(), 0);
        return descend();
    }

    /// The fall in the sum that the quadratic model with the curvature H predicts for the step s: −2 (Jᵀr)ᵀs − sᵀHs.
    [[nodiscard]] double predicted_fall(const SmallMatrix& curvature) const {
        return -2 * dot(gradient_, step_) - dot(step_, curvature.times(step_));
    }

    /// Solves the damped equations for the step, within the bounds. Returns false if the matrix is not positive
    /// definite or the step is predicted to raise the sum; more damping cures both.
    bool solve(const SmallMatrix& curvature) {
        const auto min_step = [&](std::size_t j) { return problem_->lower[j] - x_[j]; };
        const auto max_step = [&](std::size_t j) { return problem_->upper[j] - x_[j]; };
        double largest = 0;
        for (std::size_t j = 0; j < size_; ++j) largest = std::max(largest, gauss_newton_[j][j]);
        SmallMatrix system = curvature;
        for (std::size_t j = 0; j < size_; ++j)
            system[j][j] += damping_ * std::max(gauss_newton_[j][j], min_diagonal_share * largest);
        Vec right = minus(Vec(size_), gradient_);
        Vec pinned(size_);
        // Fixes the step of parameter j, by moving its terms to the right side and replacing its equation.
        const auto pin = [&](std::size_t j, double step) {
            add_scaled(right, -step, system[j]);
            for (std::size_t i = 0; i < size_; ++i) system[i][j] = system[j][i] = 0;
            system[j][j] = pinned[j] = 1;
            right[j] = step;
        };
        // A parameter stays where it is if it lies on a bound and the way downhill leads outside.
        for (std::size_t j = 0; j < size_; ++j) {
            if ((min_step(j) >= 0 && gradient_[j] >= 0) || (max_step(j) <= 0 && gradient_[j] <= 0)) pin(j, 0);
        }
        // A parameter whose step would cross a bound is pinned to that bound, and the others are solved for again.
        for (bool again = true; again;) {
            step_ = right;
            if (!solve_positive_definite(system, step_)) return false;
            again = false;
            for (std::size_t j = 0; j < size_; ++j) {
                if (pinned[j] > 0 || (step_[j] >= min_step(j) && step_[j] <= max_step(j))) continue;
                pin(j, std::clamp(step_[j], min_step(j), max_step(j)));
                again = true;
            }
        }
        return predicted_fall(curvature) >= 0;
    }

    const SquaresProblem* problem_;
    std::size_t size_;          ///< The number of parameters.
    Vec x_;                     ///< The current point.
    Vec residuals_;             ///< r at the current point.
    Vec trial_residuals_;       ///< r at the point that is being tried.
    SmallMatrix jacobian_;      ///< Jᵀ, with a row for each parameter.
    SmallMatrix secant_;        ///< S
    SmallMatrix gauss_newton_;  ///< JᵀJ
    double sum_;
    Vec gradient_;  ///< Jᵀr, which is half the gradient of the sum.
    Vec step_;
    double damping_ = initial_damping;
    bool use_secant_ = false;
};

/// Finds a local minimum of the problem. Each iteration evaluates the residuals once for each parameter, and once for
/// each step that it tries.
template <class Real = double>
Minimum minimise(const SquaresProblem& problem) {
    return SquaresMinimiser<Real>{problem}.run();
}

/// The mean of the logarithms of many positive numbers, which a likelihood needs for its variances. Logarithms are
/// slow, so it multiplies the numbers, and takes a logarithm only when the product nears the limits of `double`.
class LogMean {
public:
    void add(double value) noexcept {
        product_ *= value;
        ++count_;
        if (product_ > max_product || product_ < min_product) sum_ += std::log(std::exchange(product_, 1));
    }

    /// Adds the same value several times.
    void add(double value, std::size_t times) noexcept {
        sum_ += static_cast<double>(times) * std::log(value);
        count_ += times;
    }

    [[nodiscard]] std::size_t count() const noexcept { return count_; }

    /// The mean logarithm, or 0 if there are no values.
    [[nodiscard]] double mean() const noexcept {
        return count_ == 0 ? 0 : (sum_ + std::log(product_)) / static_cast<double>(count_);
    }

private:
    // These bounds leave room for one more factor between 1e-200 and 1e200 without overflow or underflow.
    static constexpr double max_product = 1e100;
    static constexpr double min_product = 1e-100;

    double product_ = 1;  ///< The product of the values that are not yet in `sum_`.
    double sum_ = 0;      ///< The sum of the logarithms of the other values.
    std::size_t count_ = 0;
};

}  // namespace loadcast::detail
