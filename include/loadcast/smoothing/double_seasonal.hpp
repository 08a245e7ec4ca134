#pragma once

/// @file
/// `DoubleSeasonal`, Taylor's Holt-Winters method for load with both a daily and a weekly pattern.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/smoothing/detail/two_seasons.hpp>
#include <loadcast/smoothing/model.hpp>

namespace loadcast {

/// Double-seasonal Holt-Winters smoothing, for load with a daily and a weekly pattern (Taylor, 2003). With
/// multiplicative seasons, each reading updates the state as follows:
///
///     e[t]     = y[t] − (l[t − 1] + b[t − 1]) d[t − m] w[t − M]
///     l[t]     = α y[t] / (d[t − m] w[t − M]) + (1 − α) (l[t − 1] + b[t − 1])
///     b[t]     = β (l[t] − l[t − 1]) + (1 − β) b[t − 1]
///     d[t]     = γ y[t] / (l[t] w[t − M]) + (1 − γ) d[t − m]
///     w[t]     = ω y[t] / (l[t] d[t − m]) + (1 − ω) w[t − M]
///     ŷ[t + h] = (l[t] + h b[t]) d w + φ^h e[t]
///
/// Here y is the load, l the level, b the trend per step and e the one-step error. d is the index of the short season
/// of m steps, and w that of the long season of M steps. The forecast ŷ, h steps ahead, uses the latest d and w for its
/// position in each period. Its last term corrects for the autocorrelation of the errors. With additive seasons, l, d
/// and w are added and subtracted where these equations multiply and divide them.
///
/// α, β, γ and ω lie from 0 to 1. Parameters that you do not give are estimated together, by minimising the squared
/// errors of the corrected one-step forecasts. The starting indices come from a classical decomposition of the whole
/// history. The model has normal quantiles, and an update takes constant time.
///
/// If you asked for multiplicative seasons, the model refuses a reading or a forecast that is not positive, with
/// `ErrorCode::out_of_domain`. If it has them by default, it treats such a reading as missing.
struct DoubleSeasonal {
    /// The length of the short season, at least 2 steps. A period in days follows the wall clock across clock changes.
    Extent short_period = std::chrono::days{1};
    /// The length of the long season: two or more whole short periods.
    Extent long_period = std::chrono::days{7};
    /// Additive or multiplicative. By default the seasons are multiplicative if all load is positive.
    std::optional<Seasonality> season{};
    std::optional<double> alpha{};  ///< α, the smoothing parameter of the level.
    std::optional<double> beta{};   ///< β, the smoothing parameter of the trend.
    std::optional<double> gamma{};  ///< γ, the smoothing parameter of the short season.
    std::optional<double> omega{};  ///< ω, the smoothing parameter of the long season.
    /// φ, the autocorrelation of the errors at lag 1, above −1 and below 1. An estimate lies from 0 to 0.999.
    std::optional<double> phi{};

    /// Estimates the parameters that were not given, and returns the model at the end of `history`. The history may
    /// have missing values. The summary has the five parameters, the likelihood's figures, and the mean squared error
    /// `mse`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range; with `ErrorCode::short_history`
    /// if there are fewer readings than two long periods; with `ErrorCode::out_of_domain` if you asked for
    /// multiplicative seasons and a reading is not positive; and with `ErrorCode::diverged` if the fit does not stay in
    /// range.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Fitted<detail::TwoSeasonsPredictor<T>> fit(const Series<T>& history) const {
        using namespace detail;
        const Series<T> readings = from_first_reading(history);
        const std::vector<double> y = to_vector<double>(readings.values());
        const Season cycle{readings.axis(), long_period, "the long period"};
        const std::size_t short_length = Season{readings.axis(), short_period, "the short period"}.length();
        require(short_length > 1 && cycle.length() > short_length && cycle.length() % short_length == 0,
                "the long period (", cycle.length(), " steps) must be a larger multiple of the short period (",
                short_length,
                " steps), which must be at least 2 steps; give periods such as a day and a week, or use Holt-Winters "
                "for a single season");
        require(season != Seasonality::none,
                "double-seasonal smoothing needs a season, but season is Seasonality::none; choose additive or "
                "multiplicative, or leave it out");
        require_smoothing_parameter("alpha", alpha);
        require_smoothing_parameter("beta", beta);
        require_smoothing_parameter("gamma", gamma);
        require_smoothing_parameter("omega", omega);
        require(std::abs(phi.value_or(0)) < 1, "the error autocorrelation phi must lie above -1 and below 1, but is ",
                phi.value_or(0), "; give a value in that range, or leave it out to have it estimated");
        require_two_periods(y, cycle.length(), "double-seasonal smoothing");

        const std::vector<std::size_t> phases = cycle.phases(readings.axis(), y.size());
        TwoSeasons start = first_state(y, phases, short_length, cycle.length());
        const Minimum best = estimate<Deferred<T>>(start, y, phases);
        if (!std::isfinite(best.sum))
            fail(ErrorCode::diverged,
                 "double-seasonal smoothing could not be fitted, because its level falls to 0 or its errors overflow "
                 "on this history; choose an additive season");
        std::ranges::copy(best.point, start.parameters.begin());

        Moments squares;
        TwoSeasons state = start;
        for (std::size_t t = 0; t < y.size(); ++t) {
            const double size = start.kind == Seasonality::multiplicative ? state.index(phases[t]) : 1;
            squares.add(std::pow((y[t] - state.step(y[t], phases[t])) / size, 2));
        }
        TwoSeasonsPredictor<T> predictor{
            start, cycle, squares.mean(), {start.kind == Seasonality::multiplicative, season.has_value()}};
        observe_all(predictor, readings);
        return {readings, std::move(predictor), {}, summarise(start, best, squares.weight())};
    }

private:
    /// Returns the starting state. A classical decomposition gives indices over the long period. Their means by
    /// position in the short period are the short season, and what those leave is the long season.
    [[nodiscard]] detail::TwoSeasons first_state(std::span<const double> y, std::span<const std::size_t> phases,
                                                 std::size_t short_length, std::size_t long_length) const {
        using namespace detail;
        TwoSeasons state{seasonality_for(y, season)};
        state.long_season = seasonal_indices(y, long_length, state.kind, [&](std::size_t t) { return phases[t]; });
        state.level = without_season(y[0], state.long_season[0], state.kind);
        std::vector<Moments> means(short_length);
        for (std::size_t phase = 0; phase < long_length; ++phase)
            means[phase % short_length].add(state.long_season[phase]);
        for (const Moments& mean : means) state.short_season.push_back(mean.mean());
        for (std::size_t phase = 0; phase < long_length; ++phase)
            state.long_season[phase] =
                without_season(state.long_season[phase], state.short_season[phase % short_length], state.kind);
        return state;
    }

    /// Minimises the squared one-step errors. Either the level or the correction by φ can follow a run of errors, which
    /// gives two minima, so the search starts once near each.
    template <class Real>
    [[nodiscard]] detail::Minimum estimate(const detail::TwoSeasons& start, std::span<const double> y,
                                           std::span<const std::size_t> phases) const {
        detail::TwoSeasons state = start;
        const auto errors_at = [&](std::span<const double> point, std::span<double> errors) {
            state = start;
            std::ranges::copy(point, state.parameters.begin());
            for (std::size_t t = 0; t < y.size(); ++t) {
                const double expected = state.step(y[t], phases[t]);
                errors[t] = std::isnan(y[t]) ? 0 : y[t] - expected;
            }
            return state.kind != Seasonality::multiplicative || state.level > 0;
        };
        // These constants are judgements. The starts hold α, β, γ, ω and φ.
        constexpr std::array slow_level_start{0.02, 0.0, 0.1, 0.1, 0.9};
        constexpr std::array fast_level_start{0.8, 0.0, 0.1, 0.1, 0.3};
        constexpr std::array upper_bounds{1.0, 1.0, 1.0, 1.0, 0.999};  // φ stays below 1, so that the correction fades.
        constexpr double tolerance = 1e-9;  // The search stops when it can gain less than this share of the sum.

        const std::array given{alpha, beta, gamma, omega, phi};
        detail::Minimum best{{}, HUGE_VAL, false};
        for (const auto& guess : {slow_level_start, fast_level_start}) {
            detail::SquaresProblem problem{.residuals = errors_at, .count = y.size(), .tolerance = tolerance};
            for (std::size_t i = 0; i < given.size(); ++i)
                problem.add(guess[i], given[i].value_or(0), given[i].value_or(upper_bounds[i]));
            if (auto found = detail::minimise<Real>(problem); found.sum < best.sum) best = std::move(found);
        }
        return best;
    }

    /// Builds the summary. The information criteria count the starting state, one value for each step of the long
    /// period, and the variance as parameters.
    [[nodiscard]] Summary summarise(const detail::TwoSeasons& start, const detail::Minimum& best,
                                    double readings) const {
        Summary summary{detail::text(start.kind == Seasonality::multiplicative ? "multiplicative" : "additive",
                                     " double-seasonal Holt-Winters[", start.short_season.size(), ",",
                                     start.long_season.size(), "]")};
        for (const char* name : {"alpha", "beta", "gamma", "omega", "phi"})
            summary.coefficients.push_back({name, best.point[summary.coefficients.size()]});
        const std::size_t estimated =
            detail::to_size(std::ranges::count(std::array{alpha, beta, gamma, omega, phi}, false,
                                               [](const std::optional<double>& given) { return given.has_value(); }));
        summary.figures =
            detail::Likelihood{best.sum, static_cast<std::size_t>(readings), estimated + start.long_season.size() + 1}
                .figures();
        summary.figures.push_back({"mse", best.sum / readings});
        if (!best.converged) summary.notes.emplace_back(detail::not_converged);
        return summary;
    }
};

#ifdef LOADCAST_COMPILED
extern template Fitted<detail::TwoSeasonsPredictor<float>> DoubleSeasonal::fit(const Series<float>&) const;
extern template Fitted<detail::TwoSeasonsPredictor<double>> DoubleSeasonal::fit(const Series<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
