#pragma once

/// @file
/// The exact Kalman filter of a stationary ARMA(p, q) process without missing values, in O(q) for each value.
///
/// From the stationary start, the covariance of the state changes at each step by the rank-one matrix −L Lᵀ / F. The
/// filter therefore carries only vectors in place of that covariance (the Chandrasekhar recursions; Mélard, 1984):
///
///     v    = w − a[0]
///     a[i] ← a[i + 1] + K[i] v / F
///     K[i] ← K[i] − L[i + 1] L[0] / F
///     L[i] ← L[i + 1] − K[i] L[0] / F
///     F    ← F − L[0]² / F
///
/// Here w is the next value, a the state, v the innovation (the one-step error), F its variance relative to that of the
/// shocks, and K the gain before its division by F. The right-hand sides all use the old values.
///
/// The AR polynomial is applied to the values beforehand (Ansley, 1979), and a, K and L are held multiplied by it. The
/// AR terms then drop out of the loop, and after p values all but the first q entries are 0.
///
/// The filter runs several models of the same orders at once, one in each lane (see numeric/detail/lanes.hpp).

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/lanes.hpp>
#include <loadcast/numeric/detail/optimiser.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/detail/arma.hpp>
#include <loadcast/sarima/detail/autocovariances.hpp>

namespace loadcast::detail {

/// The filter that the top of this file describes. One object serves for one run.
class FastFilter {
public:
    /// `models` have the same orders, and there are from 1 to `lane_count` of them. The state has the size `size`,
    /// which is r.
    FastFilter(std::span<const Arima> models, std::size_t size)
        : first_ar_(models[0].ar),
          ar_(models, &Arima::ar),
          q_(models[0].ma.size() - 1),
          size_(size),
          entries_(size + 1) {
        // L starts as the autocovariances from lag 1 on, times the AR polynomial. In K that product includes lag 0.
        std::vector<Quad> covariances = autocovariances(ar_, {models, &Arima::ma}, size);
        variance_ = covariances[0];
        apply_ar(std::span{covariances}.subspan(1));
        for (std::size_t i = 0; i < size; ++i) entries_[i].change = entries_[i].gain = covariances[i + 1];
        for (const auto& [coefficient, lag] : ar_.terms) {
            for (std::size_t lane = 0; lane < lane_count; ++lane)
                entries_[lag - 1].gain[lane] += coefficient[lane] * variance_[lane];
        }
    }

    /// Replaces each value by its standardised innovation v / √F.
    void run(std::span<Quad> values) {
        last_.reserve(ar_.degree);
        for (const Quad& value : values.last(std::min(ar_.degree, values.size()))) last_.push_back(value[0]);
        apply_ar(values);
        const std::size_t start = std::min(ar_.degree + 1, values.size());
        step_through(values.first(start), size_);
        values = values.subspan(start);
        while (!values.empty() && !settled()) {
            const std::size_t count = std::min(steps_between_checks, values.size());
            step_through(values.first(count), q_);
            values = values.subspan(count);
        }
        step_settled(values);
    }

    /// False if a lane's model is not stationary, or if rounding error has made its result meaningless.
    [[nodiscard]] bool valid(std::size_t lane) const noexcept {
        return variance_[lane] > min_variance && !std::isnan(variances_[lane].mean());
    }

    /// The F of each value in a lane.
    [[nodiscard]] const LogMean& variances(std::size_t lane) const noexcept { return variances_[lane]; }

    /// Returns the first model's forecasts of the next r values, with the AR polynomial taken out again.
    [[nodiscard]] std::vector<double> state() const { return first_ar_.continuation(last_, first_lane(&Entry::state)); }

    /// Returns the covariance of `state()`, row by row with `stride` entries to a row. It is rebuilt along its
    /// diagonals from the first row. `response` is the impulse response of the process.
    [[nodiscard]] std::vector<double> covariance(std::span<const double> response, std::size_t stride) const {
        std::vector<double> first_row = first_lane(&Entry::gain);
        first_row.insert(first_row.begin(), variance_[0]);
        first_ar_.divide(first_row);
        std::vector<double> change = first_lane(&Entry::change);
        first_ar_.divide(change);

        std::vector<double> p(stride * stride);
        for (std::size_t j = 0; j < size_; ++j) p[j] = p[j * stride] = first_row[j];
        for (std::size_t i = 1; i < size_; ++i) {
            for (std::size_t j = 1; j < size_; ++j) {
                const double step = (first_row[i] * first_row[j] - change[i - 1] * change[j - 1]) / variance_[0];
                p[i * stride + j] = p[(i - 1) * stride + j - 1] + step - response[i - 1] * response[j - 1];
            }
        }
        return p;
    }

private:
    /// Once L · L falls below this, further changes to F and K are lost in the rounding of a `double`.
    static constexpr double settled_change = 1e-18;
    /// How many values pass between tests of that. The number is a judgement.
    static constexpr std::size_t steps_between_checks = 64;
    /// This many F are multiplied together before `LogMean` takes them. Rounding error ends the filter long before they
    /// could overflow.
    static constexpr std::size_t steps_per_product = 8;
    /// F cannot fall below 1, since no forecast can foresee the shock. A value under this limit shows a breakdown.
    static constexpr double min_variance = 0.999;

    /// One entry of each of a, K and L.
    struct Entry {
        Quad state, gain, change;
    };

    [[nodiscard]] std::vector<double> first_lane(Quad Entry::*vector) const {
        std::vector<double> values(size_);
        for (std::size_t i = 0; i < size_; ++i) values[i] = (entries_[i].*vector)[0];
        return values;
    }

    /// Multiplies the values by the AR polynomial. It works from the end, and on four steps at a time where all the
    /// terms reach.
    void apply_ar(std::span<Quad> values) const noexcept {
        if (ar_.terms.empty()) return;
        in_lanes([values, terms = std::span{ar_.terms}, p = ar_.degree]<class V>() {
            std::size_t end = values.size();
            for (; end >= p + 4; end -= 4) {
                Quad* const at = &values[end - 4];
                V sum0 = at[0], sum1 = at[1], sum2 = at[2], sum3 = at[3];
                for (const auto& term : terms) {
                    const V c = term.coefficient;
                    const Quad* const from = at - term.lag;
                    sum0 += c * V{from[0]}, sum1 += c * V{from[1]}, sum2 += c * V{from[2]}, sum3 += c * V{from[3]};
                }
                sum0.store(at[0]), sum1.store(at[1]), sum2.store(at[2]), sum3.store(at[3]);
            }
            while (end-- > 0) {
                V sum = values[end];
                for (const auto& term : terms) {
                    if (term.lag <= end) sum += V{term.coefficient} * V{values[end - term.lag]};
                }
                sum.store(values[end]);
            }
        });
    }

    /// Whether L is negligible in every lane.
    [[nodiscard]] bool settled() const noexcept {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            double squares = 0;
            for (std::size_t i = 0; i < q_; ++i) {
                squares += entries_[i].change[lane] * entries_[i].change[lane];
                if (squares > settled_change) return false;
            }
        }
        return true;
    }

    /// An `Entry` in registers.
    template <class V>
    struct Held {
        V state, gain, change;

        void store(Entry& to) const noexcept { state.store(to.state), gain.store(to.gain), change.store(to.change); }
    };

    /// One step of the recursions.
    template <class V>
    class Step {
    public:
        /// Turns `value` into its standardised innovation and moves F on, given the first entries of a and L.
        Step(Quad& value, const V& state, const V& change, V& variance) noexcept {
            V inverse = V{1} / variance;
            const V innovation = V{value} - state;
            weighted_innovation_ = innovation * inverse;
            weighted_change_ = change * inverse;
            variance -= change * change * inverse;
            inverse.to_root();
            (innovation * inverse).store(value);
        }

        /// The new entry i, from a[i + 1], K[i] and L[i + 1].
        Held<V> operator()(const V& state, const V& gain, const V& change) const noexcept {
            return {state + gain * weighted_innovation_, gain - change * weighted_change_,
                    change - gain * weighted_change_};
        }
        Held<V> operator()(const Entry* at) const noexcept { return (*this)(at[1].state, at->gain, at[1].change); }

    private:
        V weighted_innovation_, weighted_change_;
    };

    /// Runs the recursions over `values`, on the first `width` entries of each vector.
    ///
    /// One sweep over the entries takes two steps, which halves the loads and stores. The next two steps need only the
    /// first two entries to begin, so their slow divisions are started while the sweep goes on.
    void step_through(std::span<Quad> values, std::size_t width) noexcept {
        in_lanes([this, values, first = entries_.data(), last = entries_.data() + width]<class V>() {
            V variance = variance_;
            V product = 1;
            std::size_t t = 0;
            const auto begin_step = [&](const V& state, const V& change) {
                product *= variance;
                Step<V> step{values[t++], state, change, variance};
                if (t % steps_per_product == 0 || t == values.size()) {
                    Quad products;
                    std::exchange(product, V{1}).store(products);
                    for (std::size_t lane = 0; lane < lane_count; ++lane)
                        variances_[lane].add_product(products[lane], (t - 1) % steps_per_product + 1);
                }
                return step;
            };
            const auto begin_pair = [&] {
                const Step<V> one = begin_step(first->state, first->change);
                const Held<V> head = one(first);
                return std::pair{one, begin_step(head.state, head.change)};
            };
            const auto sweep = [&](const std::pair<Step<V>, Step<V>>& pair, Entry* from, Entry* to) {
                const auto& [one, two] = pair;
                V gain = one(from).gain;
                for (; from != to; ++from) {
                    const Held<V> next = one(from + 1);
                    two(next.state, gain, next.change).store(*from);
                    gain = next.gain;
                }
                return gain;
            };
            if (last - first > 2 && values.size() > 1) {
                for (auto pair = begin_pair();;) {
                    sweep(pair, first, first + 2);
                    const bool more = t + 2 <= values.size();
                    const auto next = more ? begin_pair() : pair;
                    const V gain = sweep(pair, first + 2, last - 1);
                    pair.second(last->state, gain, last->change).store(last[-1]);
                    if (!more) break;
                    pair = next;
                }
            }
            while (t < values.size()) {
                const Step<V> step = begin_step(first->state, first->change);
                for (Entry* at = first; at != last; ++at) step(at).store(*at);
            }
            variance.store(variance_);
        });
    }

    /// Runs the recursion of the state alone, once F and K have stopped changing.
    void step_settled(std::span<Quad> values) noexcept {
        if (values.empty()) return;
        in_lanes([this, values, first = entries_.data(), last = entries_.data() + q_]<class V>() {
            const V inverse = V{1} / V{variance_};
            V scale = inverse;
            scale.to_root();
            for (Quad& value : values) {
                const V innovation = V{value} - V{first->state};
                const V weighted_innovation = innovation * inverse;
                (innovation * scale).store(value);
                for (Entry* entry = first; entry != last; ++entry)
                    (V{entry[1].state} + V{entry->gain} * weighted_innovation).store(entry->state);
            }
        });
        for (std::size_t lane = 0; lane < lane_count; ++lane) variances_[lane].add(variance_[lane], values.size());
    }

    Quad variance_{};     ///< F.
    Recursion first_ar_;  ///< The AR polynomial of the first model.
    LanePolynomials ar_;
    std::size_t q_;
    std::size_t size_;
    std::vector<Entry> entries_;  ///< The r entries, followed by one of zeros.
    std::vector<double> last_;    ///< The last p values of the first lane, as they were given.
    LogMean variances_[lane_count];
};

}  // namespace loadcast::detail
