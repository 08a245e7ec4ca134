#pragma once

/// @file
/// Estimates the missing values of an ARIMA process as additive outliers (Gómez, Maravall and Peña, 1997).
///
/// The gaps hold guesses, and each gets a regressor that is 1 there and 0 elsewhere. With X for the differenced
/// regressors and Σ for the covariance of the differences w, the exact likelihood needs the generalised least-squares
/// fit of w on X, and the determinant of Xᵀ Σ⁻¹ X.
///
/// A Kalman filter for each regressor would be slow. So the start of the process is made part of the regression. Write
/// w = ma(B) x, where x is the autoregression ar(B) x = e, and let x₀ be the r values of x before the first difference.
/// With polynomials that see only zeros before that time, the shocks are
///
///     e = (ar(B) (w − X b) + T x₀) / ma(B)
///
/// Here b holds the errors of the guesses, and T carries x₀ into the first r steps. The fit minimises
///
///     eᵀe + x₀ᵀ Γ⁻¹ x₀
///
/// over x₀ and b, where Γ is the covariance of x₀. Each unknown enters the numerator as a few pulses. Its row of the
/// normal equations therefore takes one division by ma(B) forwards in time and one backwards, and a seasonal polynomial
/// has few terms. What the elimination of x₀ leaves of those equations is Xᵀ Σ⁻¹ X.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/lanes.hpp>
#include <loadcast/sarima/detail/arma.hpp>

namespace loadcast::detail {

/// The regression that the top of this file describes. An object keeps its memory from one fit to the next.
class GapRegression {
public:
    /// What the likelihood needs from a fit, besides the corrected differences.
    struct Fit {
        double log_determinant = 0;  ///< Of Xᵀ Σ⁻¹ X, without the gaps that the readings do not determine.
        std::size_t rank = 0;        ///< The number of the other gaps.
    };

    /// Whether the regression is accurate on `length` steps. It is not if a root of `ma` lies so far inside the unit
    /// circle that the response to a pulse grows much in that time.
    static bool suits(Polynomial ma, std::size_t length) {
        constexpr double max_log_growth = 2;  // This is a judgement.
        for (std::size_t lag = 0; lag < ma.size(); ++lag)
            ma[lag] *= std::exp(-max_log_growth * static_cast<double>(lag) / static_cast<double>(length));
        return to_partials(ma).has_value();
    }

    /// Takes X b off the differences `w`. `gaps` are the ascending indices of the guesses in the undifferenced series.
    Fit correct(const Arima& model, std::span<const std::size_t> gaps, std::span<double> w) {
        const Recursion ar{model.ar};
        const Recursion ma{model.ma};
        const std::size_t starts = std::max(model.ar.size(), model.ma.size()) - 1;
        // The latest gap comes first. Each is then estimated from known values before it, which keeps its pivot large.
        std::vector<Pulses> regressors;
        for (std::size_t i = gaps.size(); i-- > 0;) regressors.push_back(gap_pulses(model, gaps[i], w.size()));
        unknowns_.clear();
        for (std::size_t back = 1; back <= starts; ++back)
            unknowns_.push_back(start_pulses(model, ar, ma, back, w.size()));
        for (const Pulses& regressor : regressors) unknowns_.push_back(times(ar, regressor, w.size()));

        normal_.assign(row_start(unknowns_.size()), 0);
        add_start_precision(model.ar, starts);
        for (std::size_t first = 0; first < starts; first += block_size)
            add_products(ma, first, std::min(first + block_size, starts), starts, w.size());
        for (std::size_t first = starts; first < unknowns_.size(); first += block_size)
            add_products(ma, first, std::min(first + block_size, unknowns_.size()), starts, w.size());
        const std::vector<double> inverse_pivots = factorise(starts);

        std::vector<double> solution = right_side(ar, ma, w);
        for (std::size_t i = 0; i < solution.size(); ++i)
            solution[i] = (solution[i] - dot(row(i), solution.data(), i)) * inverse_pivots[i];
        Fit fit;
        for (std::size_t i = solution.size(); i-- > starts;) {
            if (inverse_pivots[i] == 0) continue;
            const double error = solution[i] * inverse_pivots[i];
            add_scaled(solution.data(), -error, row(i), i);
            for (const auto& [time, size] : regressors[i - starts]) w[time] -= error * size;
            fit.log_determinant -= 2 * std::log(inverse_pivots[i]);
            ++fit.rank;
        }
        return fit;
    }

private:
    /// A series that is 0 nearly everywhere, as pairs of a time and a size. Pulses at the same time add up.
    using Pulses = std::vector<std::pair<std::size_t, double>>;

    /// One number for each of the unknowns that are worked on together. Their sums do not wait for each other.
    struct Block {
        Quad part[4];

        double& operator[](std::size_t i) noexcept { return part[i / lane_count][i % lane_count]; }
    };
    static constexpr std::size_t block_size = sizeof(Block) / sizeof(double);

    /// A `Block` in registers.
    template <class V>
    struct Sums {
        V a, b, c, d;

        explicit Sums(double value) noexcept : a(value), b(value), c(value), d(value) {}
        explicit Sums(const Block& from) noexcept
            : a(from.part[0]), b(from.part[1]), c(from.part[2]), d(from.part[3]) {}
        void add(double factor, const Block& from) noexcept {
            const V f = factor;
            a += f * V{from.part[0]}, b += f * V{from.part[1]}, c += f * V{from.part[2]}, d += f * V{from.part[3]};
        }
        void store(Block& to) const noexcept {
            a.store(to.part[0]), b.store(to.part[1]), c.store(to.part[2]), d.store(to.part[3]);
        }
    };

    /// A pivot below this share of its diagonal entry is rounding error, and its unknown depends on the earlier ones.
    /// That happens if no reading ever tells a value that starts the differences. The value is a judgement.
    static constexpr double min_pivot_share = 1e-10;
    /// The same for x₀, whose unknowns are never quite dependent.
    static constexpr double min_start_pivot_share = 1e-14;
    /// The responses to pulses fade towards this in place of 0, because subnormal numbers are slow.
    static constexpr double floor = 1e-100;

    /// The differences of a series that is 1 at the index `gap`.
    static Pulses gap_pulses(const Arima& model, std::size_t gap, std::size_t length) {
        Pulses pulses;
        for (std::size_t lag = 0; lag <= model.lost(); ++lag) {
            if (model.differencing[lag] != 0 && gap + lag >= model.lost() && gap + lag - model.lost() < length)
                pulses.emplace_back(gap + lag - model.lost(), model.differencing[lag]);
        }
        return pulses;
    }

    /// Applies a polynomial to pulses.
    static Pulses times(const Recursion& polynomial, const Pulses& pulses, std::size_t length) {
        Pulses result = pulses;
        for (const auto& [time, size] : pulses) {
            for (const auto& [lag, weight] : polynomial.terms()) {
                if (time + lag < length) result.emplace_back(time + lag, -weight * size);
            }
        }
        return result;
    }

    /// The column of T for the value of x that lies `back` steps before the first difference. With ar₀ and ma₀ for the
    /// parts of the polynomials that reach from there into the series, it is ma(B) ar₀ − ar(B) ma₀.
    static Pulses start_pulses(const Arima& model, const Recursion& ar, const Recursion& ma, std::size_t back,
                               std::size_t length) {
        std::vector<double> column(std::min(length, std::max(model.ar.size(), model.ma.size())));
        const auto add = [&](const Recursion& whole, const Recursion& part, double sign) {
            Pulses reach;
            for (const auto& [lag, weight] : part.terms()) {
                if (lag >= back && lag - back < column.size()) reach.emplace_back(lag - back, -sign * weight);
            }
            for (const auto& [time, size] : times(whole, reach, column.size())) column[time] += size;
        };
        add(ma, ar, 1);
        add(ar, ma, -1);
        Pulses pulses;
        for (std::size_t time = 0; time < column.size(); ++time) {
            if (column[time] != 0) pulses.emplace_back(time, column[time]);
        }
        return pulses;
    }

    static std::size_t row_start(std::size_t i) noexcept { return i * (i + 1) / 2; }
    double* row(std::size_t i) noexcept { return normal_.data() + row_start(i); }

    /// Writes Γ⁻¹, which the formula of Gohberg and Semencul gives from the coefficients of `ar`:
    ///
    ///     Γ⁻¹[i][j] = Γ⁻¹[i − 1][j − 1] + ar[i] ar[j] − ar[r − i] ar[r − j]
    void add_start_precision(Polynomial ar, std::size_t r) {
        ar.resize(r + 1);
        for (std::size_t i = 0; i < r; ++i) {
            for (std::size_t j = 0; j <= i; ++j)
                row(i)[j] = (j > 0 ? row(i - 1)[j - 1] : 0) + ar[i] * ar[j] - ar[r - i] * ar[r - j];
        }
    }

    /// Adds the products of the responses of the unknowns from `first` to `end` with those of the others. A block of
    /// gaps takes only the gaps up to itself, which are later in time, so it can skip all the steps before it.
    void add_products(const Recursion& ma, std::size_t first, std::size_t end, std::size_t starts, std::size_t length) {
        const std::size_t margin = ma.terms().empty() ? 0 : ma.terms().back().lag;
        responses_.resize(length + 2 * margin);
        Block* const series = responses_.data() + margin;
        std::size_t from = first < starts ? 0 : length;
        for (std::size_t i = first; i < end; ++i) {
            for (const auto& pulse : unknowns_[i]) from = std::min(from, pulse.first);
        }
        in_lanes([start = series + from - margin, last = series + length]<class V>() {
            for (Block* at = start; at != last; ++at) Sums<V>{floor}.store(*at);
        });
        std::fill_n(series + length, margin, Block{});
        for (std::size_t i = first; i < end; ++i) {
            for (const auto& [time, size] : unknowns_[i]) series[time][i - first] += size;
        }
        divide(ma, series + from, length - from, 1);
        divide(ma, series + length - 1, length - from, -1);

        const bool of_starts = first < starts;
        for (std::size_t other = of_starts ? first : starts; other < (of_starts ? unknowns_.size() : end); ++other) {
            Block products;
            in_lanes([&pulses = unknowns_[other], series, &products]<class V>() {
                Sums<V> sums{0.0};
                for (const auto& [time, size] : pulses) sums.add(size, series[time]);
                sums.store(products);
            });
            for (std::size_t i = first; i < end; ++i) {
                if (of_starts ? i <= other : other <= i)
                    row(std::max(i, other))[std::min(i, other)] += products[i - first];
            }
        }
    }

    /// Divides `count` steps by ma(B), from `first` on and in the direction `way`, which is 1 or −1.
    static void divide(const Recursion& ma, Block* first, std::size_t count, std::ptrdiff_t way) noexcept {
        in_lanes([terms = std::span{ma.terms()}, first, count, way]<class V>() {
            for (std::ptrdiff_t t = 0; t < to_signed(count); ++t) {
                Block* const at = first + t * way;
                Sums<V> sums{*at};
                // The shortest lag comes last, since its value is the last to be ready.
                for (std::size_t k = terms.size(); k-- > 0;)
                    sums.add(terms[k].weight, at[-way * to_signed(terms[k].lag)]);
                sums.store(*at);
            }
        });
    }

    /// Returns the product of each unknown's response with that of the data.
    [[nodiscard]] std::vector<double> right_side(const Recursion& ar, const Recursion& ma,
                                                 std::span<const double> w) const {
        std::vector<double> series(w.begin(), w.end());
        ar.multiply(series);
        for (int pass = 0; pass < 2; ++pass) {
            ma.divide(series);
            std::ranges::reverse(series);
        }
        std::vector<double> right(unknowns_.size());
        for (std::size_t i = 0; i < right.size(); ++i) {
            for (const auto& [time, size] : unknowns_[i]) right[i] += size * series[time];
        }
        return right;
    }

    /// Replaces the normal matrix by its Cholesky factor, a block of rows at a time. Returns the inverses of the
    /// factor's diagonal entries, with 0 for an unknown that depends on the earlier ones.
    std::vector<double> factorise(std::size_t starts) {
        const std::size_t size = unknowns_.size();
        std::vector<double> inverses(size);
        std::vector<Block> columns(size);
        for (std::size_t first = 0; first < size; first += block_size) {
            const std::size_t end = std::min(first + block_size, size);
            for (std::size_t j = 0; j < end; ++j) {
                Block& column = columns[j];
                column = {};
                for (std::size_t i = std::max(first, j); i < end; ++i) column[i - first] = -row(i)[j];
                in_lanes([earlier = columns.data(), factors = row(j), j, &column]<class V>() {
                    Sums<V> sums{column};
                    for (std::size_t k = 0; k < j; ++k) sums.add(factors[k], earlier[k]);
                    sums.store(column);
                });
                if (j >= first &&
                    -column[j - first] > (j < starts ? min_start_pivot_share : min_pivot_share) * row(j)[j])
                    inverses[j] = 1 / std::sqrt(-column[j - first]);
                for (std::size_t i = std::max(first, j); i < end; ++i) row(i)[j] = column[i - first] *= -inverses[j];
            }
        }
        return inverses;
    }

    std::vector<Pulses> unknowns_;  ///< How each unknown enters ma(B) e: first x₀, and then the gaps.
    std::vector<double> normal_;    ///< The lower triangle of the normal matrix, row by row.
    std::vector<Block> responses_;  ///< A series for each unknown of a block, with a margin at either end.
};

}  // namespace loadcast::detail
