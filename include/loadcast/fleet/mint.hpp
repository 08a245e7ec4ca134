#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <Eigen/Cholesky>
#include <Eigen/SparseCore>

#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/fleet/reconcile.hpp>
#include <loadcast/numeric/detail/eigen.hpp>

namespace loadcast {

/// The settings of `mint`.
struct MintOptions {
    /// From 0, which trusts the errors' correlations, to 1, which ignores them. By default it is estimated.
    std::optional<double> shrinkage{};
};

namespace detail {

/// ỹ = ŷ − W Cᵀ (C W Cᵀ)⁻¹ C ŷ, where C = [I −A] and A is the part of the summing matrix that makes the sums.
///
/// W = λ D + (1 − λ) E Eᵀ is never formed: E holds each node's errors, scaled so that their squares add up to the
/// mean square in D. The one dense system has a row for each sum, however many leaves there are.
template <class Real>
class MinimumTrace {
    using Sparse = Eigen::SparseMatrix<Real, Eigen::RowMajor, Eigen::Index>;

public:
    /// `errors` is E, node after node.
    LOADCAST_DETAIL_NOINLINE MinimumTrace(const Hierarchy& hierarchy, std::vector<Real> errors,
                                          std::optional<double> shrinkage)
        : nodes_(hierarchy.size()),
          errors_(std::move(errors)),
          diagonal_(nodes_),
          factor_(hierarchy.sums() * hierarchy.sums()) {
        as_vector(diagonal_) = scaled_errors().rowwise().squaredNorm();
        // Errors that already add up leave C E at rounding noise, and then only D can decide.
        shrinkage_ = std::max(shrinkage ? *shrinkage : estimated_shrinkage(), 1e-10);
        as_vector(diagonal_) *= shrinkage_;

        const Sparse c = constraints(hierarchy);
        const Matrix<Real> misfits = c * scaled_errors();
        const Sparse weighted = c * as_vector(diagonal_).asDiagonal();
        Matrix<Real> system{Sparse{weighted * c.transpose()}};
        system.noalias() += (1 - shrinkage_) * misfits * misfits.transpose();
        // Forecasts that never erred would make it singular.
        for (Real& pivot : system.diagonal()) pivot = pivot > 0 ? pivot * (1 + 1e-13) : 1;
        const Eigen::LLT<Eigen::Ref<Matrix<Real>>> cholesky{system};
        if (cholesky.info() != Eigen::Success || !system.allFinite())
            fail(ErrorCode::diverged, "the errors' covariance is too near singular for MinT; raise the shrinkage");
        as_vector(factor_) = system.reshaped();
    }

    [[nodiscard]] double shrinkage() const noexcept { return shrinkage_; }

    LOADCAST_DETAIL_NOINLINE void adjust(const Hierarchy& hierarchy, std::span<Real> values) const {
        const Sparse c = constraints(hierarchy);
        Eigen::Map<Matrix<Real>> forecasts{values.data(), c.cols(), std::ssize(values) / c.cols()};
        const Eigen::Map<const Matrix<Real>> factor{factor_.data(), c.rows(), c.rows()};
        Matrix<Real> multipliers = c * forecasts;
        factor.template triangularView<Eigen::Lower>().solveInPlace(multipliers);
        factor.transpose().template triangularView<Eigen::Upper>().solveInPlace(multipliers);
        const Matrix<Real> pulls = c.transpose() * multipliers;
        const Matrix<Real> along = (1 - shrinkage_) * scaled_errors().transpose() * pulls;
        forecasts -= as_vector(diagonal_).asDiagonal() * pulls;
        forecasts.noalias() -= scaled_errors() * along;
    }

private:
    [[nodiscard]] auto scaled_errors() const noexcept {
        return as_rows(errors_.data(), nodes_, errors_.size() / nodes_, errors_.size() / nodes_);
    }

    static Sparse constraints(const Hierarchy& hierarchy) {
        std::vector<Eigen::Triplet<Real, Eigen::Index>> cells;
        for (std::size_t sum = 0; sum < hierarchy.sums(); ++sum) cells.emplace_back(to_index(sum), to_index(sum), 1);
        for (std::size_t leaf = hierarchy.sums(); leaf < hierarchy.size(); ++leaf) {
            for (auto sum = hierarchy.parent(leaf); sum; sum = hierarchy.parent(*sum))
                cells.emplace_back(to_index(*sum), to_index(leaf), -1);
        }
        Sparse matrix{to_index(hierarchy.sums()), to_index(hierarchy.size())};
        matrix.setFromTriplets(cells.begin(), cells.end());
        return matrix;
    }

    /// Σ var(r) / Σ r² over the correlations r of all pairs (Schäfer and Strimmer, 2005). Both sums come from the
    /// rows of unit length Z without listing the pairs, since Z Zᵀ and Zᵀ Z have the same norm.
    [[nodiscard]] double estimated_shrinkage() const {
        const Vector<Real> inverse = (as_array(diagonal_) > 0).select(as_array(diagonal_).rsqrt(), 0);
        Matrix<Real> z = inverse.asDiagonal() * scaled_errors();
        const auto times = static_cast<double>(z.cols());
        const double own = z.rowwise().squaredNorm().squaredNorm();
        const double products = z.colwise().squaredNorm().squaredNorm() - z.array().square().square().sum();
        if (z.rows() > z.cols()) z.transposeInPlace();
        const double squares = Matrix<Real>{z * z.transpose()}.squaredNorm() - own;
        return squares > 1e-12 * own ? std::clamp((times * products - squares) / (times - 1) / squares, 0.0, 1.0) : 1;
    }

    std::size_t nodes_;
    std::vector<Real> errors_;
    std::vector<Real> diagonal_;  // λ D
    std::vector<Real> factor_;    // Cholesky's, of C W Cᵀ.
    double shrinkage_ = 1;
};

#ifdef LOADCAST_DETAIL_COMPILED_WHOLE
extern template class MinimumTrace<double>;
#endif

/// The E of `MinimumTrace`, over the times at which any node has an error. A missing one adds nothing to a covariance.
template <class T>
std::vector<double> scaled_errors(const std::vector<NamedSeries<T>>& errors) {
    const CommonGrid grid{errors};
    std::vector<std::size_t> times;
    for (std::size_t slot = 0; slot < grid.size; ++slot) {
        std::size_t node = 0;
        while (node < errors.size() && std::isnan(grid.at(node, errors[node].series.values(), slot))) ++node;
        if (node < errors.size()) times.push_back(slot);
    }
    std::vector<double> all;
    all.reserve(errors.size() * times.size());
    for (std::size_t node = 0; node < errors.size(); ++node) {
        const auto own = errors[node].series.values();
        const std::size_t count = count_present(own);
        if (count < 2)
            fail(ErrorCode::short_history, "MinT needs at least 2 errors of '", errors[node].name, "', but got ",
                 count);
        for (const std::size_t slot : times) {
            const double error = grid.at(node, own, slot);
            all.push_back(std::isnan(error) ? 0 : error / std::sqrt(static_cast<double>(count)));
        }
    }
    return all;
}

}  // namespace detail

/// Moves every forecast, so that they add up with the least total error variance (Wickramasuriya, Athanasopoulos and
/// Hyndman, 2019). `errors` are each node's past forecast errors, which are matched by time and may have gaps. Their
/// covariance is shrunk towards its diagonal.
///
/// It keeps the errors, and a square matrix over the sums. So the leaves may be very many, and the sums some thousands.
template <class T>
[[nodiscard]] Reconciler mint(Hierarchy hierarchy, const std::vector<NamedSeries<T>>& errors,
                              const MintOptions& options = {}) {
    const double given = options.shrinkage.value_or(1);
    detail::require(given >= 0 && given <= 1, "the shrinkage must lie from 0 to 1, but is ", given);
    const detail::NameIndex index{errors, "errors"};
    std::vector<NamedSeries<T>> in_order;
    in_order.reserve(hierarchy.size());
    for (const std::string& name : hierarchy.names()) in_order.push_back(errors[index.at(name, "errors")]);

    const auto method = std::make_shared<const detail::MinimumTrace<detail::Deferred<T>>>(
        hierarchy, detail::scaled_errors(in_order), options.shrinkage);
    return {std::move(hierarchy),
            {{.model = "MinT", .figures = {{"shrinkage", method->shrinkage()}}},
             [](const Hierarchy& /*nodes*/, std::size_t /*node*/) { return true; },
             [method](const Hierarchy& nodes, std::span<double> values) { method->adjust(nodes, values); }}};
}

/// The same from the errors of `backtest_each`, which should end before the forecasts that are to be reconciled.
template <class T>
[[nodiscard]] Reconciler mint(Hierarchy hierarchy, const std::vector<Outcome<BacktestResult<T>>>& backtests,
                              const MintOptions& options = {}) {
    const detail::NameIndex index{backtests, "backtests"};
    std::vector<NamedSeries<T>> errors;
    errors.reserve(hierarchy.size());
    for (const std::string& name : hierarchy.names())
        errors.push_back({name, backtests[index.at(name, "backtest")].value().errors()});
    return mint(std::move(hierarchy), errors, options);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
