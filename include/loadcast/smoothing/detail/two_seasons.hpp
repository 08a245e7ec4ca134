#pragma once

/// @file
/// The recursions, updates and forecasts of double-seasonal Holt-Winters smoothing (Taylor, 2003). The comment on
/// `DoubleSeasonal` gives the equations and their symbols.

#include <array>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/smoothing/detail/predictor.hpp>

namespace loadcast::detail {

/// The parameters and the state of `DoubleSeasonal`, whose comment gives the equations.
struct TwoSeasons {
    Seasonality kind = Seasonality::additive;
    std::array<double, 5> parameters{};  ///< α, β, γ for the short season, ω for the long one, and φ.
    double level = 0;
    double slope = 0;
    double error = 0;  ///< The last one-step error, before the correction for autocorrelation.
    std::vector<double> short_season{};
    std::vector<double> long_season{};

    /// The two seasonal indices combined, at a phase (position) of the long season.
    [[nodiscard]] double index(std::size_t phase) const noexcept {
        return with_season(short_season[phase % short_season.size()], long_season[phase], kind);
    }

    /// Advances the state by one reading at a phase of the long season, and returns the one-step forecast of that
    /// reading. If the reading is missing, the state moves on as forecast.
    double step(double value, std::size_t phase) noexcept {
        const auto [alpha, beta, gamma, omega, phi] = parameters;
        double& short_index = short_season[phase % short_season.size()];
        double& long_index = long_season[phase];
        level += slope;
        const double combined_index = with_season(short_index, long_index, kind);
        const double uncorrected = with_season(level, combined_index, kind);
        const double expected = uncorrected + (error *= phi);  // Over missing readings, the last error fades.
        if (std::isnan(value)) return expected;
        error = value - uncorrected;
        const double level_change = alpha * (without_season(value, combined_index, kind) - level);
        level += level_change;
        slope += beta * level_change;
        if (kind == Seasonality::multiplicative && level <= 0) return expected;
        const double remainder =
            without_season(value, with_season(level, combined_index, kind), kind) - neutral_index(kind);
        short_index += gamma * remainder * (kind == Seasonality::multiplicative ? short_index : 1);
        long_index += omega * remainder * (kind == Seasonality::multiplicative ? long_index : 1);
        return expected;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(kind, parameters, level, slope, error, short_season, long_season); }
};

/// The `Predictor` of a fitted `DoubleSeasonal`.
template <class T>
class TwoSeasonsPredictor {
public:
    using Scalar = T;

    /// `variance` is that of the corrected one-step errors, each divided by its seasonal index if that is
    /// multiplicative.
    TwoSeasonsPredictor(TwoSeasons start, Season season, double variance, PositiveOnly domain)
        : state_(std::move(start)), season_(season), variance_(variance), domain_(domain) {}

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }
    Status check(const Reading<T>& reading) const noexcept { return domain_.check(reading.value); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const double value = domain_.admit(reading.value);
        state_.step(value, season_.phase(axis, 0));
        trailing_gap_.observe(value);
    }

    /// The forecast variance h steps after the last reading is σ² (c(0)² + … + c(h − 1)²), where σ² is `variance_` and
    /// c the impulse response of the additive model:
    ///
    ///     c(0) = 1
    ///     c(j) = φ c(j − 1) + α (1 + β j) + (1 − α) (γ if the short period divides j, plus ω if the long one does)
    ///
    /// With multiplicative seasons, the variance is approximated by multiplying that by the squared seasonal index.
    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        const auto [alpha, beta, gamma, omega, phi] = state_.parameters;
        double correction = state_.error;
        double response = 0;
        double squared_responses = 0;
        for (std::size_t j = 0; j < trailing_gap_.count() + request.horizon(); ++j) {
            const double seasonal =
                (j % state_.short_season.size() == 0 ? gamma : 0) + (j % state_.long_season.size() == 0 ? omega : 0);
            response =
                j == 0 ? 1 : phi * response + alpha * (1 + beta * static_cast<double>(j)) + (1 - alpha) * seasonal;
            squared_responses += response * response;
            if (j < trailing_gap_.count()) continue;
            const std::size_t h = j - trailing_gap_.count();
            const double index = state_.index(season_.phase(axis, to_signed(h)));
            const double mean =
                with_season(state_.level + static_cast<double>(h + 1) * state_.slope, index, state_.kind) +
                (correction *= phi);
            write_normal(
                request, h, mean,
                variance_ * squared_responses * (state_.kind == Seasonality::multiplicative ? index * index : 1));
        }
        return domain_.check_forecast(request);
    }

    TwoSeasonsPredictor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "double seasonal";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(state_, season_, variance_, domain_, trailing_gap_);
        io.require(!state_.short_season.empty() && state_.long_season.size() == season_.length());
    }

private:
    TwoSeasons state_;
    Season season_;
    double variance_ = 0;
    PositiveOnly domain_;
    TrailingGap trailing_gap_;
};

}  // namespace loadcast::detail
