#pragma once

/// @file
/// `Theta`, the Theta method: simple exponential smoothing with a drift, on seasonally adjusted load.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/autocorrelations.hpp>
#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/smoothing/detail/decomposition_predictors.hpp>
#include <loadcast/smoothing/ets.hpp>

namespace loadcast {

namespace detail {

/// The `Predictor` of a fitted `Theta`, whose comment gives the equations.
template <class T>
struct ThetaPredictor {
    using Scalar = T;

    Profile profile;
    Seasonality kind = Seasonality::none;
    double alpha = 0;
    double drift = 0;
    double next = 0;      ///< f, the forecast of the next adjusted reading.
    double variance = 0;  ///< That of the one-step errors of the adjusted load.
    TrailingGap trailing_gap{};

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const double adjusted = without_season(reading.value, profile.at(axis, 0), kind);
        next += drift + (std::isnan(adjusted) ? 0 : alpha * (adjusted - next));
        trailing_gap.observe(adjusted);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        const bool multiplies = kind == Seasonality::multiplicative;
        for (std::size_t h = 0; h < request.horizon(); ++h) {
            const double index = profile.at(axis, to_signed(h));
            const double growth = 1 + alpha * alpha * static_cast<double>(trailing_gap.count() + h);
            write_normal(request, h, with_season(next + drift * static_cast<double>(h), index, kind),
                         variance * growth * (multiplies ? index * index : 1));
        }
        return PositiveOnly{.applies = multiplies}.check_forecast(request);
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "theta";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(profile, kind, alpha, drift, next, variance, trailing_gap);
        io.require(kind <= Seasonality::multiplicative && alpha >= 0 && alpha <= 1 && variance >= 0);
    }
};

}  // namespace detail

/// The Theta method (Assimakopoulos and Nikolopoulos, 2000), a robust choice for short series of daily or weekly
/// values. Hyndman and Billah (2003) showed that it is simple exponential smoothing with a drift:
///
///     x[t]     = y[t] / S[t]
///     f[t + 1] = f[t] + α (x[t] − f[t]) + b
///     ŷ[t + h] = (f[t + 1] + (h − 1) b) S[t + h]
///
/// Here y is the load, S the seasonal index from a classical decomposition, x the adjusted load, f its one-step
/// forecast, and ŷ the forecast h steps ahead. An additive index is subtracted and added instead. The drift b is half
/// the slope of the least-squares line through x. α and the first f are those of simple exponential smoothing of x
/// without a drift, by maximum likelihood.
///
/// The quantiles are normal. Their variance is σ² (1 + (h − 1) α²), times S² if the season multiplies, where σ² is the
/// variance of that smoothing's errors. Updates change f; the indices and the drift stay fixed until the next fit. A
/// forecast that is not positive gets a note if the season multiplies.
struct Theta {
    /// The length of the season. By default it is a day, or a week for daily data; a series without timestamps then has
    /// no season. A period in days follows the wall clock across clock changes.
    std::optional<Extent> period{};
    /// The kind of season. By default there is one if the history holds two periods, and its autocorrelation at one
    /// period is significant at the 10 % level. It is then multiplicative if all load is positive.
    std::optional<Seasonality> season{};
    /// α, the weight of the latest reading, from 0 to 1. By default it is estimated.
    std::optional<double> alpha{};

    /// Fits the model to `history`, which may have missing values, and returns it at the end of that history. The
    /// summary's coefficients are `alpha`, the first forecast `level0`, and `drift`. Its figures are the sum of squared
    /// errors `sse` of the smoothing without the drift, and their variance `sigma2`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting is out of range; with `ErrorCode::short_history`
    /// if there are fewer than 4 readings, or fewer than two periods for a season or a period that you asked for; and
    /// with `ErrorCode::out_of_domain` if you asked for a multiplicative season and a reading is not positive.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE LOADCAST_DETAIL_COLD Fitted<detail::ThetaPredictor<T>> fit(
        const Series<T>& history) const {
        using namespace detail;
        require_readings(history, min_readings, "the Theta method");
        const Series<T> readings = from_first_reading(history);
        std::vector<double> y = to_vector<double>(readings.values());
        Profile profile{{readings.axis(), period.value_or(default_period(history.axis()))}, {}};
        const std::size_t length = profile.season.length();
        if (season ? season != Seasonality::none : period && length > 1)
            require_two_periods(y, length, "the Theta method");
        const bool two_periods = count_present(readings.values()) >= 2 * length;
        const bool seasonal = season ? season != Seasonality::none : length > 1 && two_periods && has_season(y, length);
        const Seasonality kind = seasonal ? seasonality_for(y, season) : Seasonality::none;
        if (seasonal) {
            const auto phase = [&](std::size_t t) { return profile.season.phase(readings.axis(), to_signed(t)); };
            profile.indices = seasonal_indices(y, length, kind, phase);
            for (std::size_t t = 0; t < y.size(); ++t) y[t] = without_season(y[t], profile.indices[phase(t)], kind);
        } else {
            profile = {{readings.axis(), 1}, {0}};
        }

        const auto smoothing =
            Ets{Noise::additive, Trend::none, Seasonality::none, 1, alpha}.fit(readings.with_values(to_vector<T>(y)));
        const Summary& smoothed = smoothing.summary();
        ThetaPredictor<T> predictor{std::move(profile),
                                    kind,
                                    smoothed.coefficient("alpha"),
                                    Line::through(y).slope / 2,
                                    smoothed.coefficient("level0"),
                                    smoothed.figure("sigma2")};
        Summary summary{"Theta", smoothed.notes, smoothed.coefficients};
        if (seasonal)
            summary.model += text(" with ", kind == Seasonality::additive ? "an additive" : "a multiplicative",
                                  " season[", length, "]");
        if (!season && !seasonal && length > 1 && (period || !two_periods))
            summary.notes.push_back(text("the model has no season of ", length, " steps, because ",
                                         two_periods ? "the test found none; ask for an additive or a multiplicative "
                                                       "season to have one anyway"
                                                     : "that needs two periods of readings; give a longer history"));
        summary.coefficients.push_back({"drift", predictor.drift});
        for (const char* name : {"sse", "sigma2"}) summary.figures.push_back({name, smoothed.figure(name)});
        observe_all(predictor, readings);
        return {readings, std::move(predictor), {}, std::move(summary)};
    }

private:
    /// The smoothing has two parameters, and its variance needs readings beyond those.
    static constexpr std::size_t min_readings = 4;

    /// Whether the autocorrelation r at lag m is significant, with Bartlett's standard error for n readings:
    ///
    ///     |r(m)| > z(0.95) √((1 + 2 (r(1)² + … + r(m − 1)²)) / n)
    static bool has_season(const std::vector<double>& y, std::size_t length) {
        const std::vector<double> r = detail::autocorrelations(y, length);
        const double variance = (1 + 2 * detail::dot(r.data(), r.data(), length - 1)) / detail::moments_of(y).weight();
        return std::abs(r.back()) > detail::normal_quantile(0.95) * std::sqrt(variance);
    }
};

#ifdef LOADCAST_COMPILED
extern template Fitted<detail::ThetaPredictor<float>> Theta::fit(const Series<float>&) const;
extern template Fitted<detail::ThetaPredictor<double>> Theta::fit(const Series<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
