#pragma once

/// @file
/// `AutoSarima`, which chooses the orders of a SARIMA model and fits it.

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

/// The information criterion by which `AutoSarima` compares models. A lower value is better.
///
///     AICc = −2 loglik + 2k + 2k (k + 1) / (n − k − 1)
///     BIC  = −2 loglik + k log n
///
/// Here n is the number of observations after differencing, and k the number of estimated coefficients plus one for the
/// variance.
enum class Criterion {
    aicc,  ///< The corrected Akaike information criterion (Hurvich and Tsai, 1989).
    bic,   ///< The Bayesian information criterion (Schwarz, 1978), which usually chooses fewer coefficients.
};

/// Chooses the orders of a SARIMA model automatically, and fits it. `Sarima` gives the model's equations and symbols.
/// The search follows Hyndman and Khandakar (2008), as R's `auto.arima` does:
///
/// - D is 1 if `seasonal_differences_needed` finds a strong season, and d then comes from `differences_needed`. With
///   regressors, both tests look at the residuals of a least-squares regression.
/// - The stepwise search fits a few starting models. It then moves to a neighbour of the best model for as long as one
///   has a lower `criterion`. A neighbour differs by 1 in one or two of p, q, P and Q, or in having a constant.
/// - A candidate is rejected if it has a root on the unit circle other than at 1. Unlike R, the search keeps a root
///   near 1, which is how a nearly fixed seasonal pattern shows.
///
/// Candidates are compared by their exact likelihood, with missing readings interpolated. The winner is then fitted to
/// the readings as they are. The model's `summary().candidates` lists all candidates, best first, with NaN for the
/// rejected ones. The stepwise search stops fitting a candidate once it clearly cannot win, so the scores further down
/// are a little too high.
struct AutoSarima {
    /// The length of the season. By default it is a day, or a week for daily data, if the history holds three such
    /// periods; otherwise the model has no season.
    std::optional<Extent> period{};
    /// What the search minimises.
    Criterion criterion = Criterion::aicc;
    /// Whether to fit every model of up to `max_terms` coefficients, in place of the quicker stepwise search.
    bool exhaustive = false;
    /// The limit on p + q + P + Q in an exhaustive search. The stepwise search ignores it.
    std::size_t max_terms = 5;
    /// The highest p, d and q to try. The defaults here and in `max_seasonal` and `max_terms` are those of R's
    /// `auto.arima`.
    ArimaOrder max_order{5, 2, 5};
    /// The highest P, D and Q to try. The search never takes more than one seasonal difference.
    ArimaOrder max_seasonal{2, 1, 2};
    /// The regressors, which every candidate gets; see `Sarima::inputs`.
    std::vector<LaggedInput> inputs{};

    /// Searches for the best orders, and returns that model fitted to `history`. The search runs on one thread, and
    /// uses `execution` only to report progress and to be cancelled.
    ///
    /// @throws Error with `ErrorCode::short_history` if there are fewer readings than two periods of any season, plus
    /// one for each regressor, plus 6; with `ErrorCode::cancelled` if the progress callback asks to stop; and otherwise
    /// in the same cases as `Sarima::fit`.
    template <class T>
    [[nodiscard]] SarimaModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

namespace detail {

/// The search of `AutoSarima`. It works on a copy of the data that is scaled to at most 1 and has no missing values.
template <class Real>
class OrderSearch {
public:
    /// Chooses the differences, which all candidates share so that their likelihoods can be compared.
    OrderSearch(const AutoSarima& settings, const RegressionData& data, std::size_t period, const Execution& execution)
        : settings_(&settings),
          unit_(data.largest_size()),
          data_(data.in_units(unit_).filled(period)),
          readings_(data.readings()),
          min_squares_(rounding_squares(data_.y())),
          execution_(&execution) {
        base_.period = period;
        std::vector<double> errors = data_.y();
        if (data_.width() > 0) {
            const SarimaShape mean{.constant = true};
            const RegressionData with_mean = data_.with_constant(mean);
            with_mean.errors(with_mean.differenced_fit(mean).coefficients, errors);
            if (dot(errors, errors) <= min_squares_) std::ranges::fill(errors, 0);
        }
        if (period > 1 && settings.max_seasonal.d > 0) base_.seasonal.d = seasonal_differences_needed(errors, period);
        base_.order.d = differences_needed(difference(errors, period, base_.seasonal.d), settings.max_order.d);
        base_.constant = base_.differences() <= 1;
    }

    /// A candidate that has been fitted.
    struct Trial {
        SarimaShape shape;
        std::vector<double> point;  ///< Its estimates, as a point of `SarimaEstimator`.
        double score;               ///< Its criterion, or infinity if it was rejected.
    };

    /// Runs the search, and returns every candidate, best first. The scores are converted back to the unit of the load.
    std::vector<Trial> run() {
        SarimaShape bare = base_;
        bare.constant = base_.differences() == 0;
        trials_.push_back(fit(bare));
        if (settings_->exhaustive) {
            search_exhaustively();
        } else {
            search_stepwise();
        }
        sort_by(trials_, &Trial::score);
        for (Trial& trial : trials_)
            trial.score += 2 * static_cast<double>(data_.y().size() - base_.lost()) * std::log(unit_);
        return std::move(trials_);
    }

private:
    using Terms = std::array<int, 4>;  // p, q, P, Q

    // The constants of the search are judgements.

    /// A candidate must lower the score by this much to become the best, so that rounding does not decide a tie.
    static constexpr double min_score_gain = 1e-3;
    /// A candidate's fit stops when a step promises to lower its score by less than this.
    static constexpr double score_tolerance = 2e-3;
    /// The number of candidates is not known in advance, so progress is reported as if this many were still to come.
    static constexpr std::size_t assumed_trials_left = 30;
    /// A partial autocorrelation beyond this counts as a root on the unit circle.
    static constexpr double unit_root_partial = 0.9995;
    /// A warm start keeps away from the bounds, where the likelihood is flat. The limit for AR terms is an inverse
    /// tanh, and stands for 0.9999.
    static constexpr double max_ar_start = 5;
    static constexpr double max_ma_start = 0.995;

    static Terms terms_of(const SarimaShape& s) noexcept {
        return {static_cast<int>(s.order.p), static_cast<int>(s.order.q), static_cast<int>(s.seasonal.p),
                static_cast<int>(s.seasonal.q)};
    }

    [[nodiscard]] Terms most_terms() const noexcept {
        return terms_of({settings_->max_order, base_.period > 1 ? settings_->max_seasonal : ArimaOrder{}});
    }

    /// Fits the candidate with these terms, after clamping them to their limits, unless it has been fitted already or
    /// the history is too short for it. Returns whether it is the new best.
    bool attempt(Terms terms, bool constant) {
        for (std::size_t i = 0; i < terms.size(); ++i) terms[i] = std::clamp(terms[i], 0, most_terms()[i]);
        const SarimaShape shape{{to_size(terms[0]), base_.order.d, to_size(terms[1])},
                                {to_size(terms[2]), base_.seasonal.d, to_size(terms[3])},
                                base_.period,
                                constant && base_.constant};
        if (std::ranges::count(trials_, shape, &Trial::shape) > 0) return false;
        // The AICc needs two more observations than there are parameters.
        if (readings_ < least_readings(shape, data_.width()) + 2) return false;
        trials_.push_back(fit(shape));
        execution_->report(static_cast<double>(trials_.size()) /
                           static_cast<double>(trials_.size() + assumed_trials_left));
        const bool better = trials_.back().score < trials_[best_].score - min_score_gain;
        if (better) best_ = trials_.size() - 1;
        return better;
    }

    /// Fits the starting models, and then moves to the first better neighbour of the best model until there is none.
    void search_stepwise() {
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

    /// Fits every model within the limits, with and without a constant. The terms count up like the digits of a number.
    void search_exhaustively() {
        const Terms most = most_terms();
        for (Terms terms{}; terms.back() <= most.back();) {
            if (to_size(terms[0] + terms[1] + terms[2] + terms[3]) <= settings_->max_terms) {
                attempt(terms, false);
                attempt(terms, true);
            }
            for (std::size_t i = 0; ++terms[i] > most[i] && i + 1 < terms.size(); ++i) terms[i] = 0;
        }
    }

    /// Returns a start for `shape` from the estimates of the best candidate so far. An exhaustive search takes the best
    /// of the candidates that are special cases of `shape`.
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
            const double most = wanted[f].is_ar ? max_ar_start : max_ma_start;
            for (std::size_t i = 0; i < std::min(given[f].count, wanted[f].count); ++i)
                start[wanted[f].first + i] = std::clamp(from->point[given[f].first + i], -most, most);
        }
        return start;
    }

    /// Fits and scores one candidate.
    [[nodiscard]] Trial fit(const SarimaShape& shape) const {
        const SarimaEstimator<Real> estimator{shape, data_};
        const std::size_t observations = data_.y().size() - shape.lost();
        const auto score_of = [&](double squares) {
            const Likelihood likelihood =
                Likelihood{squares, observations, estimator.free_count() + 1}.floored(min_squares_);
            return settings_->criterion == Criterion::aicc ? likelihood.aicc() : likelihood.bic();
        };
        const auto n = static_cast<double>(observations);
        // This is the sum of squares at which the candidate would tie with the best so far.
        const double sum_to_beat = trials_.empty() || settings_->exhaustive
                                       ? HUGE_VAL
                                       : min_squares_ * std::exp((trials_[best_].score - score_of(min_squares_)) / n);
        const double tolerance = score_tolerance / n;  // The score is n log(sum of squares), plus a constant.
        Minimum best = estimator.approximate(warm_start(shape), tolerance, sum_to_beat);
        // If the best model so far has both AR and MA terms, the warm start is taken to lie near the right peak.
        const ArimaOrder& leader = trials_.empty() ? shape.order : trials_[best_].shape.order;
        if (settings_->exhaustive || leader.p == 0 || leader.q == 0)
            best = estimator.try_second_peak(std::move(best), tolerance, sum_to_beat);
        const double score = score_of(best.sum);
        const bool rejected = std::isnan(score) || has_cyclic_unit_root(shape, best.point);
        return {shape, std::move(best.point), rejected ? HUGE_VAL : score};
    }

    /// Whether a factor has a root on the unit circle other than at 1. Such a fit follows cycles that are there by
    /// chance. A first partial autocorrelation near +1 is allowed, since it means only one difference too few or too
    /// many.
    static bool has_cyclic_unit_root(const SarimaShape& shape, const std::vector<double>& point) {
        return std::ranges::any_of(shape.factors(), [&](const SarimaShape::Factor& f) {
            const std::vector<double> partials = f.partials(point);
            const auto at_edge = [](double partial) { return std::abs(partial) > unit_root_partial; };
            return f.count > 0 &&
                   (partials[0] < -unit_root_partial || std::any_of(partials.begin() + 1, partials.end(), at_edge));
        });
    }

    const AutoSarima* settings_;
    double unit_;  ///< The load that counts as 1 in `data_`.
    RegressionData data_;
    std::size_t readings_;  ///< The readings that were present before interpolation.
    double min_squares_;    ///< A sum of squares below this is rounding error, and scores as this.
    const Execution* execution_;
    SarimaShape base_;  ///< The period, the differences, and whether a constant is allowed.
    std::vector<Trial> trials_;
    std::size_t best_ = 0;
};

}  // namespace detail

template <class T>
SarimaModel<T> AutoSarima::fit(const Series<T>& history, const Execution& execution) const {
    using Real = detail::Deferred<T>;
    // Both are judgements. The spare readings leave the smallest candidates something to be scored on.
    constexpr std::size_t periods_for_default_season = 3;
    constexpr std::size_t spare_readings = 6;
    const detail::RegressionData data{history, inputs};
    std::size_t length = detail::Season{history.axis(), period.value_or(default_period(history.axis()))}.length();
    if (!period && data.readings() < periods_for_default_season * length) length = 1;
    const std::size_t least = (length > 1 ? 2 * length : 0) + data.width() + spare_readings;
    if (data.readings() < least)
        detail::fail(ErrorCode::short_history, "a search for SARIMA orders needs at least ", least,
                     " readings, but got ", data.readings(),
                     length > 1 ? "; give a longer history, or a shorter period" : "; give a longer history");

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
