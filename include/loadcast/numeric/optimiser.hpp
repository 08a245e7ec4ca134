#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Cholesky>

#include <loadcast/numeric/eigen.hpp>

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
        const double sum = residuals(point, scratch) ? as_vector(scratch).squaredNorm() : std::nan("");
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
/// 1981). It is a template so that Eigen's factorisation is compiled only where it is used.
template <class Real = double>
class SquaresMinimiser {
    using Mat = Matrix<Real>;
    using Vec = Vector<Real>;

public:
    explicit SquaresMinimiser(const SquaresProblem& problem)
        : problem_(&problem),
          x_(as_vector(problem.start)),
          residuals_(to_index(problem.count)),
          trial_(residuals_.size()),
          jacobian_(residuals_.size(), x_.size()),
          secant_(Mat::Zero(x_.size(), x_.size())),
          sum_(sum_at(x_, residuals_)) {}

    Minimum run() {
        bool converged = x_.size() == 0 || sum_ == 0;
        for (std::size_t iteration = 0; !converged && std::isfinite(sum_) && iteration < problem_->max_iterations;
             ++iteration) {
            linearise(iteration > 0);
            converged = (!descend() && !descend_afresh()) || sum_ == 0;
        }
        return {{x_.data(), x_.data() + x_.size()}, sum_, converged && std::isfinite(sum_)};
    }

private:
    static constexpr double first_damping = 1e-3;

    static std::span<double> span_of(Vec& v) noexcept { return {v.data(), static_cast<std::size_t>(v.size())}; }

    double sum_at(Vec& point, Vec& residuals) const { return problem_->sum_at(span_of(point), span_of(residuals)); }

    void linearise(bool moved) {
        const Vec by_old_jacobian = moved ? Vec{jacobian_.transpose() * residuals_} : Vec{};
        for (Eigen::Index j = 0; j < x_.size(); ++j) differentiate(j);
        const Vec old_gradient = std::exchange(gradient_, jacobian_.transpose() * residuals_);
        gauss_.setZero(x_.size(), x_.size());
        gauss_.template selfadjointView<Eigen::Lower>().rankUpdate(jacobian_.transpose());
        gauss_ = Mat{gauss_.template selfadjointView<Eigen::Lower>()};
        if (moved) update_secant(gradient_ - old_gradient, gradient_ - by_old_jacobian);
    }

    /// A forward difference, or a backward one at the edge of the admissible points.
    void differentiate(Eigen::Index j) {
        const auto at = static_cast<std::size_t>(j);
        Vec point = x_;
        jacobian_.col(j).setZero();
        for (const double sign : {1.0, -1.0}) {
            point[j] = x_[j] + sign * problem_->difference * std::max(1.0, std::abs(x_[j]));
            if (point[j] < problem_->lower[at] || point[j] > problem_->upper[at] ||
                !std::isfinite(sum_at(point, trial_)))
                continue;
            jacobian_.col(j) = (trial_ - residuals_) * (1 / (point[j] - x_[j]));
            return;
        }
    }

    void update_secant(const Vec& gradient_change, const Vec& wanted) {
        const double curvature = gradient_change.dot(step_);
        if (curvature <= 0) return;
        const double claimed = std::abs(step_.dot(secant_ * step_));
        if (claimed > 0) secant_ *= std::min(1.0, std::abs(step_.dot(wanted)) / claimed);
        const Vec along = gradient_change / curvature;
        Vec miss = wanted - secant_ * step_;
        miss -= miss.dot(step_) / 2 * along;
        secant_ += miss.lazyProduct(along.transpose()) + along.lazyProduct(miss.transpose());
    }

    /// Takes a step downhill. False if none is worth taking.
    bool descend() {
        const Mat curvature = use_secant_ ? Mat{gauss_ + secant_} : gauss_;
        const double negligible =
            std::max(problem_->tolerance * sum_, damping_ < 0.1 ? 0.03 * (sum_ - problem_->rival) : 0);
        for (double rise = 2; damping_ < 1e12; damping_ *= rise, rise *= 2) {
            if (!solve(curvature)) continue;
            Vec point = (x_ + step_).cwiseMax(as_vector(problem_->lower)).cwiseMin(as_vector(problem_->upper));
            const double promised = gain(curvature);
            if (promised <= negligible) return false;
            const double sum = sum_at(point, trial_);
            if (sum >= sum_) continue;

            const double gained = sum_ - sum;
            const double by_gauss = gain(gauss_);
            use_secant_ = std::abs(by_gauss - step_.dot(secant_ * step_) - gained) < std::abs(by_gauss - gained);
            damping_ = std::max(1e-12, damping_ * std::max(0.1, 1 - std::pow(2 * gained / promised - 1, 3)));
            x_ = point;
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
        secant_.setZero();
        return descend();
    }

    [[nodiscard]] double gain(const Mat& curvature) const {
        return -2 * gradient_.dot(step_) - step_.dot(curvature * step_);
    }

    /// The damped step. A parameter that would leave the box is pinned to its bound, and the rest are solved again.
    bool solve(const Mat& curvature) {
        const Vec least = as_vector(problem_->lower) - x_;
        const Vec most = as_vector(problem_->upper) - x_;
        Mat system = curvature;
        system.diagonal() += damping_ * gauss_.diagonal().cwiseMax(1e-9 * gauss_.diagonal().maxCoeff());
        Vec right = -gradient_;
        std::vector<bool> pinned(problem_->start.size());
        const auto pin = [&](Eigen::Index j, double step) {
            right -= step * system.col(j);
            system.row(j).setZero();
            system.col(j).setZero();
            system(j, j) = 1;
            right[j] = step;
            pinned[static_cast<std::size_t>(j)] = true;
        };
        for (Eigen::Index j = 0; j < x_.size(); ++j) {
            if ((least[j] >= 0 && gradient_[j] >= 0) || (most[j] <= 0 && gradient_[j] <= 0)) pin(j, 0);
        }
        for (bool again = true; again;) {
            const Eigen::LDLT<Mat> factors{system};
            if (!(factors.vectorD().minCoeff() > 0)) return false;
            step_ = factors.solve(right);
            again = false;
            for (Eigen::Index j = 0; j < x_.size(); ++j) {
                if (pinned[static_cast<std::size_t>(j)] || (step_[j] >= least[j] && step_[j] <= most[j])) continue;
                pin(j, std::clamp(step_[j], least[j], most[j]));
                again = true;
            }
        }
        return gain(curvature) >= 0;
    }

    const SquaresProblem* problem_;
    Vec x_;
    Vec residuals_;
    Vec trial_;
    Mat jacobian_;
    Mat secant_;
    double sum_;
    Mat gauss_;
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
