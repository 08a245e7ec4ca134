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

#include <loadcast/numeric/detail/lanes.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// The points whose residuals are computed together, one to a lane. There are from 1 to `lane_count` of them.
using LanePoints = std::span<const std::vector<double>>;

/// A sum of squared residuals to minimise, with bounds on each parameter and the settings of the search.
struct SquaresProblem {
    /// Takes a point and writes its residuals. It returns false if the point is not admissible, as for an unstable
    /// model. It may be empty if there is `residuals_in_lanes`.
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
    /// The quicker alternative to `residuals`. It writes the residuals of each point to that point's lane, and returns
    /// a factor by which each lane is still to be multiplied. That is NaN if the point is not admissible. The lanes
    /// beyond the points may get any values.
    std::function<Quad(LanePoints, std::span<Quad>)> residuals_in_lanes{};

    /// Adds a parameter with its initial value and its bounds.
    void add(double value, double at_least = -std::numeric_limits<double>::infinity(),
             double at_most = std::numeric_limits<double>::infinity()) {
        start.push_back(std::clamp(value, at_least, at_most));
        lower.push_back(at_least);
        upper.push_back(at_most);
    }

    /// Does the job of `residuals_in_lanes` by whichever function the problem has. If that is `residuals`, the lanes
    /// before `first` are left as they are.
    [[nodiscard]] Quad evaluate(LanePoints points, std::span<Quad> out, std::size_t first = 0) const {
        if (residuals_in_lanes) return residuals_in_lanes(points, out);
        Quad factors{1, 1, 1, 1};
        std::vector<double> own(count);
        for (std::size_t lane = first; lane < points.size(); ++lane) {
            if (!residuals(points[lane], own)) factors[lane] = std::nan("");
            for (std::size_t t = 0; t < count; ++t) out[t][lane] = own[t];
        }
        return factors;
    }

    /// The sum of squares at each of any number of points. It is infinite if the point is not admissible or a residual
    /// is NaN, so that such a point loses every comparison.
    [[nodiscard]] std::vector<double> sums_at(std::span<const std::vector<double>> points) const {
        std::vector<Quad> scratch(count);
        std::vector<double> sums;
        while (sums.size() < points.size()) {
            const LanePoints some = points.subspan(sums.size(), std::min(lane_count, points.size() - sums.size()));
            const Quad squares = sums_of_squares(scratch, evaluate(some, scratch));
            sums.insert(sums.end(), squares.lane, squares.lane + some.size());
        }
        return sums;
    }

    /// The sum of the squares in each lane after it is multiplied by its factor, with infinity in place of NaN.
    static Quad sums_of_squares(std::span<const Quad> values, const Quad& factors) noexcept {
        Quad sums{};
        in_lanes([values, &factors, &sums]<class V>() {
            const V factor = factors;
            V sum;
            for (const Quad& value : values) sum += (V{value} * factor) * (V{value} * factor);
            sum.store(sums);
        });
        for (double& sum : sums.lane) sum = std::isnan(sum) ? std::numeric_limits<double>::infinity() : sum;
        return sums;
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
          trial_(problem.count),
          panels_(size_ / lane_count + 1, trial_),
          secant_(size_, size_),
          gauss_newton_(size_, size_),
          sum_(try_point(x_)),
          gradient_(size_) {}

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
    /// A step is not tried if it differs by less than this share from one that failed badly.
    static constexpr double near_share = 0.2;

    /// Returns `point` with parameter `j` moved by the step of a finite difference. The step is forwards if the bounds
    /// allow that and `forwards` is set, and otherwise backwards. If that leaves the bounds too, there is no step.
    [[nodiscard]] Vec nudged(Vec point, std::size_t j, bool forwards = true) const {
        const double step = problem_->difference_step * std::max(1.0, std::abs(point[j]));
        if (forwards && point[j] + step <= problem_->upper[j]) {
            point[j] += step;
        } else if (point[j] - step >= problem_->lower[j]) {
            point[j] -= step;
        }
        return point;
    }

    /// The points whose residuals make up a panel, if the search stands at `point`.
    [[nodiscard]] std::vector<Vec> points_of(std::size_t panel, const Vec& point) const {
        std::vector<Vec> points;
        points.reserve(lane_count);
        for (std::size_t column = panel * lane_count; column <= size_ && points.size() < lane_count; ++column)
            points.push_back(column == 0 ? point : nudged(point, column - 1));
        return points;
    }

    /// Returns the sum of squares at a point, and leaves its residuals in the first lane of `trial_`. Most trials
    /// succeed, so if the other lanes come for free, they already start on the Jacobian there.
    double try_point(const Vec& point) {
        const std::vector<Vec> points = points_of(0, point);
        const std::size_t wanted = problem_->residuals_in_lanes ? points.size() : 1;
        trial_factors_ = problem_->evaluate(LanePoints{points}.first(wanted), trial_);
        return SquaresProblem::sums_of_squares(trial_, trial_factors_)[0];
    }

    /// Computes J, Jᵀr and JᵀJ at the current point, which was the last to be tried. Updates S if a step has led there.
    void linearise(bool moved) {
        for (std::size_t t = 0; t < trial_.size(); ++t) residuals_[t] = trial_[t][0] * trial_factors_[0];
        Vec gradient_by_old_jacobian(size_);
        const Vec old_gradient = gradient_;
        for (std::size_t panel = 0; panel < panels_.size(); ++panel) differentiate(panel, gradient_by_old_jacobian);
        for (std::size_t panel = 0; panel < panels_.size(); ++panel) {
            for (std::size_t other = 0; other <= panel; other += 2) multiply_panels(panel, other);
        }
        if (moved) update_secant(minus(gradient_, old_gradient), minus(gradient_, gradient_by_old_jacobian));
    }

    /// Fills the entries of JᵀJ in the rows of one panel, and in the columns of the panel `other` and the next. It
    /// stops at the diagonal.
    void multiply_panels(std::size_t panel, std::size_t other) noexcept {
        Quad products[2][lane_count]{};
        // With a pointer for each column, the compiler spreads a number over the lanes as it loads it, which is free.
        const Quad* const a = panels_[panel].data();
        const Quad* const next = other < panel ? panels_[other + 1].data() : nullptr;
        in_lanes([a0 = a, a1 = a, a2 = a, a3 = a, b = std::span{panels_[other]}, next, &products]<class V>() {
            V left0, left1, left2, left3, right0, right1, right2, right3;
            for (std::size_t t = 0; t < b.size(); ++t) {
                const V x0 = a0[t][0], x1 = a1[t][1], x2 = a2[t][2], x3 = a3[t][3], left = b[t];
                left0 += x0 * left, left1 += x1 * left, left2 += x2 * left, left3 += x3 * left;
                if (next == nullptr) continue;
                const V right = next[t];
                right0 += x0 * right, right1 += x1 * right, right2 += x2 * right, right3 += x3 * right;
            }
            left0.store(products[0][0]), left1.store(products[0][1]);
            left2.store(products[0][2]), left3.store(products[0][3]);
            right0.store(products[1][0]), right1.store(products[1][1]);
            right2.store(products[1][2]), right3.store(products[1][3]);
        });
        for (std::size_t i = panel * lane_count; i < (panel + 1) * lane_count && i <= size_; ++i) {
            for (std::size_t j = std::max<std::size_t>(1, other * lane_count); j < (other + 2) * lane_count && j <= i;
                 ++j)
                gauss_newton_[i - 1][j - 1] = gauss_newton_[j - 1][i - 1] =
                    products[j / lane_count - other][i % lane_count][j % lane_count];
        }
    }

    /// The difference of two vectors.
    static Vec minus(Vec from, const Vec& taken) {
        add_scaled(from, -1, taken);
        return from;
    }

    /// Replaces one panel of J by forward differences, and writes its entries of Jᵀr for the new J and for the old.
    /// Where a forward step leaves the admissible points, it takes a backward one, and if that fails too, the
    /// derivatives are 0.
    void differentiate(std::size_t panel, Vec& gradient_by_old_jacobian) {
        std::vector<Vec> points = points_of(panel, x_);
        const std::size_t first = panel == 0 ? 1 : 0;
        const auto parameter = [&](std::size_t lane) { return panel * lane_count + lane - 1; };
        constexpr int most_attempts = 3;
        for (int attempt = 0, failures = 1; attempt < most_attempts && failures > 0; ++attempt) {
            if (attempt > 0 || panel > 0 || !problem_->residuals_in_lanes)
                trial_factors_ = problem_->evaluate(points, trial_, first);
            Quad inverse_steps{}, by_old{}, by_new{};
            for (std::size_t lane = first; lane < points.size(); ++lane) {
                const double step = points[lane][parameter(lane)] - x_[parameter(lane)];
                inverse_steps[lane] = step != 0 ? 1 / step : 0;
            }
            in_lanes([&, columns = std::span{panels_[panel]}, moved = trial_.data(), r = residuals_.data()]<class V>() {
                const V factor = trial_factors_, inverse_step = inverse_steps;
                V old_sum, new_sum;
                for (std::size_t t = 0; t < columns.size(); ++t) {
                    const V residual = r[t];
                    const V slope = (V{moved[t]} * factor - residual) * inverse_step;
                    old_sum += V{columns[t]} * residual;
                    new_sum += slope * residual;
                    slope.store(columns[t]);
                }
                old_sum.store(by_old), new_sum.store(by_new);
            });
            failures = 0;
            for (std::size_t lane = first; lane < points.size(); ++lane) {
                const std::size_t j = parameter(lane);
                if (attempt == 0) gradient_by_old_jacobian[j] = by_old[lane];
                gradient_[j] = by_new[lane];
                if (std::isfinite(by_new[lane])) continue;
                points[lane] = attempt == 0 ? nudged(x_, j, false) : x_;
                ++failures;
            }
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
        Vec overshoot;  // The last step that raised the sum by more than it was to lower it.
        for (double growth = 2; damping_ < max_damping; damping_ *= growth, growth *= 2) {
            if (!solve(curvature)) continue;
            Vec point = x_;
            for (std::size_t j = 0; j < size_; ++j)
                point[j] = std::clamp(x_[j] + step_[j], problem_->lower[j], problem_->upper[j]);
            const double predicted = predicted_fall(curvature);
            if (predicted <= negligible_fall) return false;
            if (!overshoot.empty() && is_near(overshoot)) continue;
            const double sum = try_point(point);
            if (sum > sum_ + predicted && std::isfinite(sum)) overshoot = step_;
            if (sum >= sum_) continue;

            const double actual_fall = sum_ - sum;
            const double gauss_newton_fall = predicted_fall(gauss_newton_);
            const double secant_fall = gauss_newton_fall - dot(step_, secant_.times(step_));
            use_secant_ = std::abs(secant_fall - actual_fall) < std::abs(gauss_newton_fall - actual_fall);
            const double factor = std::max(min_damping_factor, 1 - std::pow(2 * actual_fall / predicted - 1, 3));
            damping_ = std::max(min_damping, damping_ * factor);
            x_.swap(point);
            sum_ = sum;
            return true;
        }
        return false;
    }

    /// Whether the step is so like `other` that it would fare no better. A little more damping often changes nothing.
    [[nodiscard]] bool is_near(const Vec& other) const {
        const Vec change = minus(step_, other);
        double change_squares = 0, squares = 0;
        for (std::size_t j = 0; j < size_; ++j) {
            change_squares += gauss_newton_[j][j] * change[j] * change[j];
            squares += gauss_newton_[j][j] * other[j] * other[j];
        }
        return change_squares < near_share * near_share * squares;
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

    Quad trial_factors_{};  ///< The factors that belong to `trial_`.
    const SquaresProblem* problem_;
    std::size_t size_;         ///< The number of parameters.
    Vec x_;                    ///< The current point.
    Vec residuals_;            ///< r at the current point.
    std::vector<Quad> trial_;  ///< The residuals that were computed last.
    /// J, with a lane for each column. The first lane of the first panel is taken by the point itself, so parameter j
    /// has the column j + 1.
    std::vector<std::vector<Quad>> panels_;
    SmallMatrix secant_;        ///< S
    SmallMatrix gauss_newton_;  ///< JᵀJ
    double sum_;
    Vec gradient_;  ///< Jᵀr, which is half the gradient of the sum.
    Vec step_;
    double damping_ = initial_damping;
    bool use_secant_ = false;
};

/// Finds a local minimum of the problem. Each iteration evaluates the residuals at one point for each parameter, and at
/// one for each step that it tries.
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

    /// Adds `count` values by their product. The mean becomes NaN unless that lies between 1e-200 and 1e200.
    void add_product(double product, std::size_t count) noexcept {
        add(product > min_product * min_product && product < max_product * max_product ? product : std::nan(""));
        count_ = count_ - 1 + count;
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
