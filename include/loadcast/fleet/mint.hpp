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

#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/fleet/reconcile.hpp>
#include <loadcast/numeric/detail/cross_products.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>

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
/// W has a row and a column for each node, so it is never formed: products with it go through D and E. Products with C
/// are sums along the trees. The only dense system is C W Cᵀ, which has a row for each sum, however many leaves there
/// are. The constructor factorises it once.
class MinimumTrace {
public:
    /// `errors` is E, with a row for each node and a column for each time.
    MinimumTrace(const Hierarchy& hierarchy, SmallMatrix errors, std::optional<double> shrinkage)
        : errors_(std::move(errors)), diagonal_(hierarchy.size()) {
        for (std::size_t node = 0; node < diagonal_.size(); ++node) diagonal_[node] = dot(errors_[node], errors_[node]);
        // If the errors already add up, C E is only rounding noise, and a little of D must remain to decide. The floor
        // is a judgement: far above that noise, and far below any shrinkage that matters.
        constexpr double min_shrinkage = 1e-10;
        shrinkage_ = std::max(shrinkage ? *shrinkage : estimated_shrinkage(), min_shrinkage);
        scale(diagonal_, shrinkage_);

        // C W Cᵀ = C (λ D) Cᵀ + (1 - λ) (C E) (C E)ᵀ
        const std::size_t sums = hierarchy.sums();
        incoherence_ = SmallMatrix{sums, errors_[0].size()};
        for (std::size_t node = hierarchy.size(); node-- > 0;) {
            if (const auto parent = hierarchy.parent(node))
                add_scaled(incoherence_[*parent], node < sums ? 1 : -1, (node < sums ? incoherence_ : errors_)[node]);
        }
        for (std::size_t sum = 0; sum < sums; ++sum) add_scaled(incoherence_[sum], 1, errors_[sum]);
        factor_ = cross_products(incoherence_, /*of_rows=*/true);
        scale(factor_.all(), 1 - shrinkage_);
        std::vector<double> of_leaves = diagonal_;
        sum_up(hierarchy, of_leaves);
        for (std::size_t sum = 0; sum < sums; ++sum) {
            // Two sums share leaves only if one lies above the other, and then they share all those of the lower.
            for (std::optional above = sum; above; above = hierarchy.parent(*above))
                factor_[sum][*above] += of_leaves[sum];
            // Nodes whose errors are all 0 would make the system singular. So a diagonal element of 0 becomes 1, and
            // the others grow by a few hundred rounding errors.
            constexpr double jitter = 1e-13;
            const double pivot = factor_[sum][sum] + diagonal_[sum];
            factor_[sum][sum] = pivot == 0 ? 1 : pivot * (1 + jitter);
        }
        if (!factorise_cholesky(factor_, sums) || !std::isfinite(sum_of(diagonal_)))
            fail(ErrorCode::diverged,
                 "MinT cannot use the covariance of the past errors, which is nearly singular or not finite at a "
                 "shrinkage of ",
                 shrinkage_, "; set a higher shrinkage, or give errors from more days");
    }

    [[nodiscard]] double shrinkage() const noexcept { return shrinkage_; }

    /// Reconciles the leaves in `values`, which holds the forecasts of all nodes, one lead after another.
    void adjust(const Hierarchy& hierarchy, std::span<double> values) const {
        const std::size_t nodes = hierarchy.size();
        const std::size_t sums = hierarchy.sums();
        const std::size_t leads = values.size() / nodes;
        SmallMatrix above{leads, sums};                  // The total of m over each sum and the sums above it.
        SmallMatrix per_time{leads, errors_[0].size()};  // (1 - λ) Eᵀ Cᵀ m
        for (std::size_t lead = 0; lead < leads; ++lead) {
            // The Lagrange multipliers are m = (C W Cᵀ)⁻¹ C y.
            const std::span<const double> forecasts = values.subspan(lead * nodes, nodes);
            std::vector<double> added(forecasts.begin(), forecasts.end());
            sum_up(hierarchy, added);
            const std::span<double> multipliers = above[lead];
            for (std::size_t sum = 0; sum < sums; ++sum) multipliers[sum] = forecasts[sum] - added[sum];
            solve_cholesky(factor_, multipliers);
            for (std::size_t sum = 0; sum < sums; ++sum) {
                add_scaled(per_time[lead], (1 - shrinkage_) * multipliers[sum], incoherence_[sum]);
                if (const auto parent = hierarchy.parent(sum)) multipliers[sum] += multipliers[*parent];
            }
        }
        // Subtract W Cᵀ m, as the two terms λ D Cᵀ m and E (1 - λ) Eᵀ Cᵀ m.
        for (std::size_t leaf = sums; leaf < nodes; ++leaf) {
            const std::size_t parent = hierarchy.parent(leaf).value_or(0);
            for (std::size_t lead = 0; lead < leads; ++lead)
                values[lead * nodes + leaf] +=
                    diagonal_[leaf] * above[lead][parent] - dot(errors_[leaf], per_time[lead]);
        }
    }

private:
    /// The lower triangle of X Xᵀ if `of_rows` is set, and otherwise that of Xᵀ X, in a padded matrix.
    static SmallMatrix cross_products(const SmallMatrix& x, bool of_rows) {
        constexpr std::size_t block_rows = 64;  // A judgement: a block this short stays in the cache.
        const std::size_t width = of_rows ? x.rows() : x[0].size();
        const std::size_t length = of_rows ? x[0].size() : x.rows();
        const std::size_t stride = padded<double>(width);
        SmallMatrix products{stride, stride};
        SmallMatrix block{block_rows, stride};
        for (std::size_t first = 0; first < length; first += block_rows) {
            const std::size_t count = std::min(block_rows, length - first);
            for (std::size_t row = 0; row < count; ++row) {
                for (std::size_t i = 0; i < width; ++i) block[row][i] = of_rows ? x[i][first + row] : x[first + row][i];
            }
            add_cross_products({block.all().data(), stride}, count, width, {products.all().data(), stride});
        }
        return products;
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
        SmallMatrix z = errors_;
        std::vector<double> by_time(z[0].size());
        double diagonal_squares = 0;
        double products = 0;
        for (std::size_t node = 0; node < z.rows(); ++node) {
            if (diagonal_[node] == 0) continue;
            const std::span<double> row = z[node];
            scale(row, 1 / std::sqrt(diagonal_[node]));
            ++diagonal_squares;
            for (std::size_t time = 0; time < row.size(); ++time) {
                const double square = row[time] * row[time];
                products += 2 * square * by_time[time];
                by_time[time] += square;
            }
        }
        const SmallMatrix gram = cross_products(z, /*of_rows=*/z.rows() <= by_time.size());
        double squares = -diagonal_squares;
        for (std::size_t i = 0; i < std::min(z.rows(), by_time.size()); ++i)
            squares += 2 * dot(gram[i].first(i), gram[i]) + gram[i][i] * gram[i][i];
        // Below this share of the diagonal, the correlations are only the rounding noise of the subtraction above.
        constexpr double negligible_share = 1e-12;
        const bool correlated = squares > negligible_share * diagonal_squares;
        const auto times = static_cast<double>(by_time.size());
        return correlated ? std::clamp((times * products - squares) / (times - 1) / squares, 0.0, 1.0) : 1;
    }

    SmallMatrix errors_;             ///< E.
    std::vector<double> diagonal_;   ///< The diagonal of λ D.
    SmallMatrix incoherence_{0, 0};  ///< C E.
    SmallMatrix factor_{0, 0};       ///< The Cholesky factor of C W Cᵀ, in the lower triangle.
    double shrinkage_ = 1;           ///< λ.
};

/// Builds the E of `mint`, with a column for each time at which any node has an error. A missing error becomes 0, so
/// that it adds nothing to a covariance.
template <class T>
SmallMatrix scaled_errors(const std::vector<NamedSeries<T>>& errors) {
    const CommonGrid grid{errors};
    std::vector<std::size_t> times;
    for (std::size_t slot = 0; slot < grid.size; ++slot) {
        std::size_t node = 0;
        while (node < errors.size() && std::isnan(grid.at(node, errors[node].series.values(), slot))) ++node;
        if (node < errors.size()) times.push_back(slot);
    }
    SmallMatrix all{errors.size(), times.size()};
    for (std::size_t node = 0; node < errors.size(); ++node) {
        const auto own = errors[node].series.values();
        const std::size_t count = count_present(own);
        if (count < 2)
            fail(ErrorCode::short_history, "MinT needs at least 2 past errors of series ", in_quotes(errors[node].name),
                 ", but got ", count, "; backtest it over a longer period");
        for (std::size_t time = 0; time < times.size(); ++time) {
            const double error = grid.at(node, own, times[time]);
            all[node][time] = std::isnan(error) ? 0 : error / std::sqrt(static_cast<double>(count));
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

    const auto method =
        std::make_shared<const detail::MinimumTrace>(hierarchy, detail::scaled_errors(in_order), options.shrinkage);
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
