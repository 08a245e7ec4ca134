#pragma once

/// @file
/// Minimum trace (MinT) reconciliation, which adjusts the forecasts at all levels of a hierarchy so that they add up.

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
    /// How far the covariance of the errors is shrunk towards its diagonal. At 0 the correlations between the nodes'
    /// errors count in full, and at 1 they are ignored. By default it is estimated from the errors.
    std::optional<double> shrinkage{};
};

namespace detail {

/// The linear algebra of `mint`, whose comment defines the symbols.
///
///     reconciled = y - W Cᵀ (C W Cᵀ)⁻¹ C y
///     W          = λ D + (1 - λ) E Eᵀ
///
/// W has a row and a column for each node, so it is never formed: products with it go through D and E. The only dense
/// system is C W Cᵀ, which has a row for each sum, however many leaves there are. The constructor factorises it once.
template <class Real>
class MinimumTrace {
    using Sparse = Eigen::SparseMatrix<Real, Eigen::RowMajor, Eigen::Index>;

public:
    /// `errors` is E, one node's row after another.
    LOADCAST_DETAIL_NOINLINE MinimumTrace(const Hierarchy& hierarchy, std::vector<Real> errors,
                                          std::optional<double> shrinkage)
        : nodes_(hierarchy.size()),
          errors_(std::move(errors)),
          diagonal_(nodes_),
          factor_(hierarchy.sums() * hierarchy.sums()) {
        as_vector(diagonal_) = scaled_errors().rowwise().squaredNorm();
        // If the errors already add up, C E is only rounding noise, and a little of D must remain to decide. The floor
        // is a judgement: far above that noise, and far below any shrinkage that matters.
        constexpr double min_shrinkage = 1e-10;
        shrinkage_ = std::max(shrinkage ? *shrinkage : estimated_shrinkage(), min_shrinkage);
        as_vector(diagonal_) *= shrinkage_;

        // C W Cᵀ = C (λ D) Cᵀ + (1 - λ) (C E) (C E)ᵀ
        const Sparse c = constraints(hierarchy);
        const Matrix<Real> incoherence = c * scaled_errors();
        const Sparse weighted = c * as_vector(diagonal_).asDiagonal();
        Matrix<Real> system{Sparse{weighted * c.transpose()}};
        system.noalias() += (1 - shrinkage_) * incoherence * incoherence.transpose();
        // Nodes whose errors are all 0 would make the system singular. So a diagonal element of 0 becomes 1, and the
        // others grow by a few hundred rounding errors.
        constexpr double jitter = 1e-13;
        for (Real& pivot : system.diagonal()) pivot = pivot > 0 ? pivot * (1 + jitter) : 1;
        const Eigen::LLT<Eigen::Ref<Matrix<Real>>> cholesky{system};
        if (cholesky.info() != Eigen::Success || !system.allFinite())
            fail(ErrorCode::diverged,
                 "MinT cannot use the covariance of the past errors, which is nearly singular or not finite at a "
                 "shrinkage of ",
                 shrinkage_, "; set a higher shrinkage, or give errors from more days");
        as_vector(factor_) = system.reshaped();
    }

    [[nodiscard]] double shrinkage() const noexcept { return shrinkage_; }

    /// Reconciles `values` in place. They hold the forecasts of all nodes, one lead after another.
    LOADCAST_DETAIL_NOINLINE void adjust(const Hierarchy& hierarchy, std::span<Real> values) const {
        const Sparse c = constraints(hierarchy);
        Eigen::Map<Matrix<Real>> forecasts{values.data(), c.cols(), std::ssize(values) / c.cols()};
        const Eigen::Map<const Matrix<Real>> factor{factor_.data(), c.rows(), c.rows()};
        // The Lagrange multipliers are m = (C W Cᵀ)⁻¹ C y.
        Matrix<Real> multipliers = c * forecasts;
        factor.template triangularView<Eigen::Lower>().solveInPlace(multipliers);
        factor.transpose().template triangularView<Eigen::Upper>().solveInPlace(multipliers);
        // Subtract W Cᵀ m, as the two terms λ D Cᵀ m and E (1 - λ) Eᵀ Cᵀ m.
        const Matrix<Real> per_node = c.transpose() * multipliers;
        const Matrix<Real> per_time = (1 - shrinkage_) * scaled_errors().transpose() * per_node;
        forecasts -= as_vector(diagonal_).asDiagonal() * per_node;
        forecasts.noalias() -= scaled_errors() * per_time;
    }

private:
    /// E, with a row for each node and a column for each time.
    [[nodiscard]] auto scaled_errors() const noexcept {
        return as_rows(errors_.data(), nodes_, errors_.size() / nodes_, errors_.size() / nodes_);
    }

    /// C, with a row for each sum: 1 in the sum's own column, and -1 in the column of each leaf below it.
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

    /// Estimates λ as Σ var(r) / Σ r², over the correlations r of all pairs of nodes (Schäfer and Strimmer, 2005).
    ///
    /// Let Z be E with its rows scaled to length 1, so that Z Zᵀ holds the correlations, and let n be its columns. Then
    ///
    ///     Σ r²     = ‖Z Zᵀ‖² less the squares of its diagonal
    ///     Σ var(r) = (n Σ z(i,t)² z(j,t)² - Σ r²) / (n - 1), summed over the times t and the pairs i ≠ j
    ///
    /// Neither needs a list of the pairs. Z Zᵀ and Zᵀ Z have the same Frobenius norm, so the smaller is formed.
    [[nodiscard]] double estimated_shrinkage() const {
        const Vector<Real> inverse = (as_array(diagonal_) > 0).select(as_array(diagonal_).rsqrt(), 0);
        Matrix<Real> z = inverse.asDiagonal() * scaled_errors();
        const auto times = static_cast<double>(z.cols());
        const double diagonal_squares = z.rowwise().squaredNorm().squaredNorm();
        const double products = z.colwise().squaredNorm().squaredNorm() - z.array().square().square().sum();
        if (z.rows() > z.cols()) z.transposeInPlace();
        const double squares = Matrix<Real>{z * z.transpose()}.squaredNorm() - diagonal_squares;
        // Below this share of the diagonal, the correlations are only the rounding noise of the subtraction above.
        constexpr double negligible_share = 1e-12;
        const bool correlated = squares > negligible_share * diagonal_squares;
        return correlated ? std::clamp((times * products - squares) / (times - 1) / squares, 0.0, 1.0) : 1;
    }

    std::size_t nodes_;
    std::vector<Real> errors_;    ///< E.
    std::vector<Real> diagonal_;  ///< The diagonal of λ D.
    std::vector<Real> factor_;    ///< The Cholesky factor of C W Cᵀ, in the lower triangle.
    double shrinkage_ = 1;        ///< λ.
};

#ifdef LOADCAST_DETAIL_COMPILED_WHOLE
extern template class MinimumTrace<double>;
#endif

/// Builds the E of `mint`, with a column for each time at which any node has an error. A missing error becomes 0, so
/// that it adds nothing to a covariance.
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
            fail(ErrorCode::short_history, "MinT needs at least 2 past errors of series ", in_quotes(errors[node].name),
                 ", but got ", count, "; backtest it over a longer period");
        for (const std::size_t slot : times) {
            const double error = grid.at(node, own, slot);
            all.push_back(std::isnan(error) ? 0 : error / std::sqrt(static_cast<double>(count)));
        }
    }
    return all;
}

}  // namespace detail

/// Returns a reconciler that adjusts the forecasts of all nodes, so that they add up with the least total error
/// variance.
///
/// This is MinT (Wickramasuriya, Athanasopoulos and Hyndman, 2019). Nodes whose past errors were large are adjusted
/// most. At each step of the horizon,
///
///     reconciled = y - W Cᵀ (C W Cᵀ)⁻¹ C y
///     W          = λ D + (1 - λ) E Eᵀ
///
///     y   the forecasts of all nodes
///     C   a row for each sum, such that C y is the sum's forecast less the forecasts of its leaves
///     E   a row for each node: its past errors, divided by the square root of their number
///     D   the diagonal of E Eᵀ, which holds each node's mean squared error
///     λ   the shrinkage, by default estimated as by Schäfer and Strimmer (2005)
///
/// `errors` has the past forecast errors of every node, matched by name. They are aligned by time, and may have missing
/// values. The reconciler keeps them, and a square matrix with a row for each sum. So there may be very many leaves,
/// and some thousands of sums.
///
/// @throws Error with `ErrorCode::bad_data` if a node is not in `errors`; with `ErrorCode::short_history` if it has
/// fewer than 2 errors; with `ErrorCode::bad_time` if the series have different steps; with `ErrorCode::diverged` if
/// the covariance is nearly singular; and with `ErrorCode::invalid_argument` if the shrinkage is outside 0 to 1, or a
/// name comes twice.
template <class T>
[[nodiscard]] Reconciler mint(Hierarchy hierarchy, const std::vector<NamedSeries<T>>& errors,
                              const MintOptions& options = {}) {
    const double given = options.shrinkage.value_or(1);
    detail::require(given >= 0 && given <= 1, "the shrinkage of MinT must be from 0 to 1, but is ", given,
                    "; leave it unset to have it estimated");
    const detail::NameIndex index{errors, "errors"};
    std::vector<NamedSeries<T>> in_order;
    in_order.reserve(hierarchy.size());
    for (const std::string& name : hierarchy.names())
        in_order.push_back(errors[index.at(name, "past errors", "MinT needs them for every node of the hierarchy")]);

    const auto method = std::make_shared<const detail::MinimumTrace<detail::Deferred<T>>>(
        hierarchy, detail::scaled_errors(in_order), options.shrinkage);
    return {std::move(hierarchy),
            {{.model = "MinT", .figures = {{"shrinkage", method->shrinkage()}}},
             [](const Hierarchy& /*nodes*/, std::size_t /*node*/) { return true; },
             [method](const Hierarchy& nodes, std::span<double> values) { method->adjust(nodes, values); }}};
}

/// Returns a MinT reconciler whose past errors come from the results of `backtest_each`.
///
/// The backtests should end before the forecasts that are to be reconciled begin.
///
/// @throws Error as the other overload does, and with a backtest's own code if that of a node failed.
template <class T>
[[nodiscard]] Reconciler mint(Hierarchy hierarchy, const std::vector<Outcome<BacktestResult<T>>>& backtests,
                              const MintOptions& options = {}) {
    const detail::NameIndex index{backtests, "backtests"};
    std::vector<NamedSeries<T>> errors;
    errors.reserve(hierarchy.size());
    for (const std::string& name : hierarchy.names()) {
        const std::size_t position = index.at(name, "backtest", "MinT needs one for every node of the hierarchy");
        errors.push_back({name, backtests[position].value().errors()});
    }
    return mint(std::move(hierarchy), errors, options);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
