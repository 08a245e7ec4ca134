#pragma once

/// @file
/// A linear regression without negative coefficients, which goes on learning and forgets old rows.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>

namespace loadcast::detail {

/// Minimises the sum of ((y - b . x) / unit)^2 over the rows, plus a penalty on the distance of b from a prior, subject
/// to b >= 0. It keeps only the sums of products, and solves them by coordinate descent from the last solution.
class PositiveLine {
public:
    explicit PositiveLine(std::span<const double> start)
        : coefficients_(start.begin(), start.end()), products_(width() * width()), targets_(width()) {}

    [[nodiscard]] std::size_t width() const noexcept { return coefficients_.size(); }
    [[nodiscard]] double predict(std::span<const double> inputs) const noexcept { return dot(coefficients_, inputs); }

    /// Adds a row, whose error is measured in the positive `unit`.
    void add(std::span<const double> inputs, double target, double unit) noexcept {
        for (std::size_t i = 0; i < width(); ++i) {
            const double weighted = inputs[i] / unit / unit;
            add_scaled(row(i), weighted, inputs);
            targets_[i] += weighted * target;
        }
    }

    /// Updates the coefficients, with the positive `penalty` on their squared distance from `prior`. The rows so far
    /// then keep the share `keep` of their weight.
    void solve(std::span<const double> prior, double penalty, double keep) noexcept {
        constexpr int sweeps = 12;  // A judgement: each call starts near its solution, and the next one continues.
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            for (std::size_t i = 0; i < width(); ++i) {
                const double slope = targets_[i] - dot(row(i), coefficients_) + penalty * (prior[i] - coefficients_[i]);
                coefficients_[i] = std::max(0.0, coefficients_[i] + slope / (row(i)[i] + penalty));
            }
        }
        scale(products_, keep);
        scale(targets_, keep);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(coefficients_, products_, targets_);
        io.require(products_.size() == width() * width() && targets_.size() == width());
    }

private:
    std::span<double> row(std::size_t i) noexcept { return std::span{products_}.subspan(i * width(), width()); }

    std::vector<double> coefficients_;
    std::vector<double> products_;  // The sums of x xᵀ / unit², row after row.
    std::vector<double> targets_;   // The sums of x y / unit².
};

}  // namespace loadcast::detail
