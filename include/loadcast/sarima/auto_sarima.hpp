#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/sarima/sarima.hpp>
#include <loadcast/statistics/stl.hpp>
#include <loadcast/statistics/unit_root.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {

/// What a search minimises: the corrected Akaike criterion, or the Bayesian one, which prefers fewer terms.
enum class Criterion { aicc, bic };

/// Chooses the differences by tests and then the orders by a criterion, after Hyndman and Khandakar (2008). Every
/// candidate gets the exact likelihood, with any gaps interpolated; the winner is then fitted to the readings as they
/// are. The model's `summary().candidates` lists them all, best first; the walk stops fitting one once it
/// clearly cannot win, so the scores further down are a little high.
struct AutoSarima {
    std::optional<Extent> period{};  ///< By default a day, or a week for daily data, if the history holds three.
    Criterion criterion = Criterion::aicc;
    /// Whether to try every model of up to `max_terms` terms, rather than walk to neighbours.
    bool exhaustive = false;
    std::size_t max_terms = 5;  ///< Of p + q + P + Q, in an exhaustive search.
    ArimaOrder max_order{5, 2, 5};
    ArimaOrder max_seasonal{2, 1, 2};
    std::vector<LaggedInput> inputs{};  ///< The regressors of every candidate.

    template <class T>
    [[nodiscard]] SarimaModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

namespace detail {

template <class Real>
class OrderSearch {
public:
    OrderSearch(const AutoSarima& settings, const RegressionData& data, std::size_t period, const Execution& execution)
        : settings_(&settings),
          unit_(data.largest_size()),
          data_(data.in_units(unit_).filled(period)),
          readings_(data.readings()),
          floor_(rounding_squares(data_.y())),
          execution_(&execution) {
        base_.period = period;
        std::vector<double> errors = data_.y();
        if (data_.width() > 0) {
            const SarimaShape mean{.constant = true};
            const RegressionData with_mean = data_.with_constant(mean);
            with_mean.errors(with_mean.differenced_fit(mean).coefficients, errors);
            if (dot(errors, errors) <= floor_) std::ranges::fill(errors, 0);
        }
        if (period > 1 && settings.max_seasonal.d > 0) base_.seasonal.d = seasonal_differences_needed(errors, period);
        base_.order.d = differences_needed(difference(errors, period, base_.seasonal.d), settings.max_order.d);
        base_.constant = base_.differences() <= 1;
    }

    struct Trial {
        SarimaShape shape;
        std::vector<double> point;
        double score;  ///< Infinite if rejected.
    };

    /// All that were tried, best first.
    std::vector<Trial> run() {
        SarimaShape bare = base_;
        bare.constant = base_.differences() == 0;
        trials_.push_back(fit(bare));
        if (settings_->exhaustive) {
            try_all();
        } else {
            walk();
        }
        sort_by(trials_, &Trial::score);
        for (Trial& trial : trials_)
            trial.score += 2 * static_cast<double>(data_.y().size() - base_.lost()) * std::log(unit_);
        return std::move(trials_);
    }

private:
    using Terms = std::array<int, 4>;  // p, q, P, Q

    static Terms terms_of(const SarimaShape& s) noexcept {
        return {static_cast<int>(s.order.p), static_cast<int>(s.order.q), static_cast<int>(s.seasonal.p),
                static_cast<int>(s.seasonal.q)};
    }

    [[nodiscard]] Terms most_terms() const noexcept {
        return terms_of({settings_->max_order, base_.period > 1 ? settings_->max_seasonal : ArimaOrder{}});
    }

    /// Tries the terms, held to their limits. True if that gave a new best.
    bool attempt(Terms terms, bool constant) {
        for (std::size_t i = 0; i < terms.size(); ++i) terms[i] = std::clamp(terms[i], 0, most_terms()[i]);
        const SarimaShape shape{{to_size(terms[0]), base_.order.d, to_size(terms[1])},
                                {to_size(terms[2]), base_.seasonal.d, to_size(terms[3])},
                                base_.period,
                                constant && base_.constant};
        if (std::ranges::count(trials_, shape, &Trial::shape) > 0 ||
            readings_ < least_readings(shape, data_.width()) + 2)
            return false;
        trials_.push_back(fit(shape));
        execution_->report(static_cast<double>(trials_.size()) / static_cast<double>(trials_.size() + 30));
        const bool better = trials_.back().score < trials_[best_].score - 1e-3;
        if (better) best_ = trials_.size() - 1;
        return better;
    }

    void walk() {
        for (const Terms& start :
             {Terms{0, 0, 0, 0}, Terms{1, 0, 1, 0}, Terms{0, 1, 0, 1}, Terms{1, 1, 1, 1}, Terms{2, 2, 1, 1}})
            attempt(start, true);
        constexpr std::array<Terms, 16> moves{{{0, 0, -1, 0},
                                               {0, 0, 0, -1},
                                               {0, 0, -1, -1},
                                               {-1, 0, 0, 0},
                                               {0, -1, 0, 0},
                                               {-1, -1, 0, 0},
                                               {0, 0, 1, 0},
                                               {0, 0, 0, 1},
                                               {1, 0, 0, 0},
                                               {0, 1, 0, 0},
                                               {0, 0, -1, 1},
                                               {0, 0, 1, -1},
                                               {-1, 1, 0, 0},
                                               {1, -1, 0, 0},
                                               {0, 0, 1, 1},
                                               {1, 1, 0, 0}}};
        for (bool moved = true; moved;) {
            const SarimaShape here = trials_[best_].shape;
            moved = attempt(terms_of(here), !here.constant) || std::ranges::any_of(moves, [&](Terms terms) {
                        for (std::size_t i = 0; i < terms.size(); ++i) terms[i] += terms_of(here)[i];
                        return attempt(terms, here.constant);
                    });
        }
    }

    void try_all() {
        const Terms most = most_terms();
        for (Terms terms{}; terms.back() <= most.back();) {
            if (to_size(terms[0] + terms[1] + terms[2] + terms[3]) <= settings_->max_terms) {
                attempt(terms, false);
                attempt(terms, true);
            }
            for (std::size_t i = 0; ++terms[i] > most[i] && i + 1 < terms.size(); ++i) terms[i] = 0;
        }
    }

    /// The partial autocorrelations of the best model so far that the shape contains, or else of the best of all.
    [[nodiscard]] std::vector<double> warm_start(const SarimaShape& shape) const {
        std::vector<double> start(shape.arma_count());
        if (trials_.empty()) return start;
        const auto contained = [&](const Trial& t) {
            return std::ranges::equal(terms_of(t.shape), terms_of(shape), std::less_equal{});
        };
        const Trial* from = &trials_[best_];
        if (settings_->exhaustive)
            from = &*std::ranges::min_element(trials_, {},
                                              [&](const Trial& t) { return contained(t) ? t.score : HUGE_VAL; });
        const auto given = from->shape.factors();
        const auto wanted = shape.factors();
        for (std::size_t f = 0; f < wanted.size(); ++f) {
            const double most = wanted[f].is_ar ? 5 : 0.995;
            for (std::size_t i = 0; i < std::min(given[f].count, wanted[f].count); ++i)
                start[wanted[f].first + i] = std::clamp(from->point[given[f].first + i], -most, most);
        }
        return start;
    }

    [[nodiscard]] Trial fit(const SarimaShape& shape) const {
        const SarimaEstimator<Real> estimator{shape, data_};
        const std::size_t observations = data_.y().size() - shape.lost();
        const auto score_of = [&](double squares) {
            const Likelihood likelihood = Likelihood{squares, observations, estimator.free_count() + 1}.floored(floor_);
            return settings_->criterion == Criterion::aicc ? likelihood.aicc() : likelihood.bic();
        };
        const auto n = static_cast<double>(observations);
        const double rival = trials_.empty() || settings_->exhaustive
                                 ? HUGE_VAL
                                 : floor_ * std::exp((trials_[best_].score - score_of(floor_)) / n);
        Minimum best = estimator.approximate(warm_start(shape), 2e-3 / n, rival);
        const ArimaOrder& leader = trials_.empty() ? shape.order : trials_[best_].shape.order;
        if (settings_->exhaustive || leader.p == 0 || leader.q == 0)
            best = estimator.try_second_peak(std::move(best), 2e-3 / n, rival);
        const double score = score_of(best.sum);
        const bool rejected = std::isnan(score) || has_unit_root(shape, best.point);
        return {shape, std::move(best.point), rejected ? HUGE_VAL : score};
    }

    /// Such a fit traces chance cycles. A first term at the edge is only a difference too few or too many, and stays.
    static bool has_unit_root(const SarimaShape& shape, const std::vector<double>& point) {
        return std::ranges::any_of(shape.factors(), [&](const SarimaShape::Factor& f) {
            const std::vector<double> partials = f.partials(point);
            const auto at_edge = [](double partial) { return std::abs(partial) > 0.9995; };
            return f.count > 0 && (partials[0] < -0.9995 || std::any_of(partials.begin() + 1, partials.end(), at_edge));
        });
    }

    const AutoSarima* settings_;
    double unit_;
    RegressionData data_;
    std::size_t readings_;
    double floor_;
    const Execution* execution_;
    SarimaShape base_;
    std::vector<Trial> trials_;
    std::size_t best_ = 0;
};

}  // namespace detail

template <class T>
SarimaModel<T> AutoSarima::fit(const Series<T>& history, const Execution& execution) const {
    using Real = detail::Deferred<T>;
    const detail::RegressionData data{history, inputs};
    std::size_t length = detail::Season{history.axis(), period.value_or(default_period(history.axis()))}.length();
    if (!period && data.readings() < 3 * length) length = 1;
    const std::size_t least = (length > 1 ? 2 * length : 0) + data.width() + 6;
    if (data.readings() < least)
        detail::fail(ErrorCode::short_history, "a search for SARIMA orders needs at least ", least,
                     " readings, but got ", data.readings());

    const auto trials = detail::OrderSearch<Real>{*this, data, length, execution}.run();
    std::vector<Candidate> candidates;
    candidates.reserve(trials.size());
    for (const auto& trial : trials)
        candidates.push_back({trial.shape.name(), std::isinf(trial.score) ? missing<> : trial.score});
    detail::require_fit_for(trials[0].shape, data);
    return detail::estimate_sarima(history, detail::SarimaEstimator<Real>{trials[0].shape, data}, inputs,
                                   trials[0].point, std::move(candidates));
}

#ifdef LOADCAST_COMPILED
extern template SarimaModel<float> AutoSarima::fit(const Series<float>&, const Execution&) const;
extern template SarimaModel<double> AutoSarima::fit(const Series<double>&, const Execution&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
