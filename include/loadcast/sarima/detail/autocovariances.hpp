#pragma once

/// @file
/// The autocovariances c of stationary ARMA processes, one process to a lane. They solve
///
///     Σ ar[j] c(|k − j|) = Σ ma[k + j] ψ[j]      for each k from 0, with the sums over j
///
/// where ψ is the impulse response. The first p + 1 equations are a linear system, and each later one gives the next
/// c. Take κ = ar[p] times equation p − k from equation k, and divide by 1 − κ². That leaves a system of the same form
/// for the autoregression of order p − 1 that the Durbin-Levinson recursion gives, so all is solved in O(p²).
///
/// Near a unit root that recursion loses digits, and the filter is very sensitive to how well the equations hold. The
/// solution is therefore refined until they hold to the last digits; otherwise rounding error would steer the
/// optimiser.
/// If the process varies far more than its shocks, that is not enough, and its lane is solved again in `long double`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <type_traits>
#include <vector>

#include <loadcast/numeric/detail/lanes.hpp>
#include <loadcast/numeric/detail/polynomial.hpp>

namespace loadcast::detail {

/// A polynomial for each lane, all of the same degree and with 1 as their first coefficient.
struct LanePolynomials {
    /// A term from lag 1 on that is not 0 in every lane.
    struct Term {
        Quad coefficient;
        std::size_t lag;
    };

    /// Takes the member `side` of each model. The lanes beyond the models get the polynomial 1.
    template <class Model>
    LanePolynomials(std::span<const Model> models, Polynomial Model::*side) : degree((models[0].*side).size() - 1) {
        terms.reserve(degree);
        for (std::size_t lag = 1; lag <= degree; ++lag) {
            Quad coefficient{};
            for (std::size_t lane = 0; lane < models.size(); ++lane) coefficient[lane] = (models[lane].*side)[lag];
            if (std::ranges::any_of(coefficient.lane, [](double c) { return c != 0; }))
                terms.push_back({coefficient, lag});
        }
    }

    std::size_t degree;
    std::vector<Term> terms;
};

/// The system that the top of this file describes. `Cell` is `Quad` for all lanes at once, or `long double` for one.
template <class Cell>
class CovarianceSystem {
public:
    /// `lane` is the one that a `long double` stands for.
    CovarianceSystem(const LanePolynomials& ar, const LanePolynomials& ma, std::size_t last, std::size_t lane = 0)
        : ar_(&ar), ma_(&ma), count_(last + 1), lane_(lane), cells_(5 * count_) {}

    /// Finds c, with arithmetic in `V`.
    template <class V>
    void solve() noexcept {
        // Both are judgements. The first is the error that rounding must be expected to leave; see `holds_within`.
        constexpr double wanted_error = 2 * static_cast<double>(std::numeric_limits<Number>::epsilon());
        // Where `long double` is needed, the errors of the equations are mostly rounding, and refining would add noise.
        constexpr int max_solutions = all_lanes ? 5 : 1;
        const std::size_t p = ar_->degree;
        Cell* const c = cells_.data();
        Cell* const right = c + count_;
        Cell* const partials = right + count_;
        Cell* const step = partials + count_;
        Cell* const lower = step + count_;
        write_right_sides<V>(right, step);

        // Each lowering leaves its κ in the last place, so the polynomial turns into the list of them.
        for (const Term& term : ar_->terms) put(coefficient<V>(term), partials[term.lag]);
        V inside = 1;
        for (std::size_t order = p; order > 0; --order) {
            const V partial = partials[order];
            inside = if_positive(V{1} - partial * partial, inside);
            lower_order(partials, order, partial);
        }
        put(inside, stationary_);

        for (int solutions = 0;; ++solutions) {
            write_errors<V>(c, right, step);
            if (solutions == max_solutions || all_hold_within(wanted_error)) break;
            for (std::size_t order = p; order > 0; --order) lower_order(step, order, V{partials[order]});
            for (std::size_t order = 1; order <= p; ++order) {
                const V partial = partials[order];
                for (std::size_t i = 1, j = order - 1; i <= j; ++i, --j) {
                    const V front = lower[i], back = lower[j];
                    put(front + partial * back, lower[i]);
                    put(back + partial * front, lower[j]);
                }
                put(partial, lower[order]);
                V sum = step[order];
                for (std::size_t j = order; j > 0; --j) sum -= V{lower[j]} * V{step[order - j]};
                put(sum, step[order]);
            }
            for (std::size_t k = 0; k <= p; ++k) put(V{c[k]} + V{step[k]}, c[k]);
        }
        for (std::size_t k = p + 1; k < count_; ++k) {
            V sum = right[k];
            for (const Term& term : ar_->terms) sum -= coefficient<V>(term) * V{c[k - term.lag]};
            put(sum, c[k]);
        }
    }

    [[nodiscard]] std::span<const Cell> covariances() const noexcept { return {cells_.data(), count_}; }

    /// Whether a lane's process is stationary, and its equations hold to within a share of the size of their terms.
    [[nodiscard]] bool holds_within(double share, std::size_t lane) const noexcept {
        return at(stationary_, lane) > 0 && at(error_squares_, lane) <= share * share * at(size_squares_, lane);
    }

private:
    using Term = LanePolynomials::Term;
    static constexpr bool all_lanes = std::is_same_v<Cell, Quad>;
    using Number = std::conditional_t<all_lanes, double, Cell>;

    static Number at(const Cell& cell, [[maybe_unused]] std::size_t lane) noexcept {
        if constexpr (all_lanes) {
            return cell[lane];
        } else {
            return cell;
        }
    }

    template <class V>
    static void put(const V& value, Cell& cell) noexcept {
        if constexpr (all_lanes) {
            value.store(cell);
        } else {
            cell = value;
        }
    }

    template <class V>
    [[nodiscard]] V coefficient(const Term& term) const noexcept {
        if constexpr (all_lanes) {
            return term.coefficient;
        } else {
            return term.coefficient[lane_];
        }
    }

    [[nodiscard]] bool all_hold_within(double share) const noexcept {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            if (!holds_within(share, lane)) return false;
        }
        return true;
    }

    /// Writes the right sides, with `response` as scratch space for ψ. Both hold zeros beforehand.
    template <class V>
    void write_right_sides(Cell* right, Cell* response) const noexcept {
        put(V{1}, response[0]);
        for (const Term& term : ma_->terms) put(coefficient<V>(term), response[term.lag]);
        for (std::size_t k = 0; k <= ma_->degree; ++k) {
            V sum = response[k];
            for (const Term& term : ar_->terms) {
                if (term.lag <= k) sum -= coefficient<V>(term) * V{response[k - term.lag]};
            }
            put(sum, response[k]);
        }
        put(V{1}, right[0]);
        for (const Term& term : ma_->terms) {
            for (std::size_t k = 0; k <= term.lag; ++k)
                put(V{right[k]} + coefficient<V>(term) * V{response[term.lag - k]}, right[k]);
        }
    }

    /// Writes what each of the first p + 1 equations lacks, and notes the size of that.
    template <class V>
    void write_errors(const Cell* c, const Cell* right, Cell* errors) noexcept {
        V error_squares = 0, size_squares = 0;
        for (std::size_t k = 0; k <= ar_->degree; ++k) {
            V error = V{right[k]} - V{c[k]};
            V size = V{right[k]} * V{right[k]} + V{c[k]} * V{c[k]};
            for (const Term& term : ar_->terms) {
                const V part = coefficient<V>(term) * V{c[k > term.lag ? k - term.lag : term.lag - k]};
                error -= part;
                size += part * part;
            }
            put(error, errors[k]);
            error_squares += error * error;
            size_squares += size;
        }
        put(error_squares, error_squares_);
        put(size_squares, size_squares_);
    }

    /// Lowers the order of the system from `order` by one, in its right sides or in its AR polynomial.
    template <class V>
    static void lower_order(Cell* values, std::size_t order, const V& partial) noexcept {
        const V scale = V{1} / ((V{1} - partial) * (V{1} + partial));
        put((V{values[0]} - partial * V{values[order]}) * scale, values[0]);
        for (std::size_t i = 1, j = order - 1; i <= j; ++i, --j) {
            const V front = values[i], back = values[j];
            put((front - partial * back) * scale, values[i]);
            put((back - partial * front) * scale, values[j]);
        }
    }

    Cell stationary_{};  ///< 1 or 0.
    Cell error_squares_{};
    Cell size_squares_{};
    const LanePolynomials* ar_;
    const LanePolynomials* ma_;
    std::size_t count_;
    std::size_t lane_;
    std::vector<Cell> cells_;  ///< c, and then scratch space.
};

/// Returns c at the lags 0 to `last`, which is at least the degree of either polynomial. A lane is NaN if its process
/// is not stationary, or so nearly so that its equations cannot be solved.
inline std::vector<Quad> autocovariances(const LanePolynomials& ar, const LanePolynomials& ma, std::size_t last) {
    // These are judgements. The first two say when `double` is enough.
    constexpr double max_plain_variance = 1e4;
    constexpr double max_plain_error = 1e-14;
    constexpr double max_error = 1e-10;
    CovarianceSystem<Quad> system{ar, ma, last};
    in_lanes([&]<class V>() { system.solve<V>(); });
    std::vector<Quad> result(system.covariances().begin(), system.covariances().end());
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
        if (system.holds_within(max_plain_error, lane) && std::abs(result[0][lane]) <= max_plain_variance) continue;
        CovarianceSystem<long double> wide{ar, ma, last, lane};
        wide.solve<long double>();
        const bool valid = wide.holds_within(max_error, lane);
        for (std::size_t k = 0; k <= last; ++k)
            result[k][lane] =
                valid ? static_cast<double>(wide.covariances()[k]) : std::numeric_limits<double>::quiet_NaN();
    }
    return result;
}

}  // namespace loadcast::detail
