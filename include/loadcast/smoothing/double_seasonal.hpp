#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/smoothing/model.hpp>

namespace loadcast {
namespace detail {

/// The recursions of Taylor (2003), with their state.
struct TwoSeasons {
    Seasonality kind = Seasonality::additive;
    std::array<double, 5> parameters{};  ///< α, β, γ for the short season, ω for the long one, and φ.
    double level = 0;
    double slope = 0;
    double error = 0;  ///< The last one, before the correction.
    std::vector<double> short_season{};
    std::vector<double> long_season{};

    [[nodiscard]] double index(std::size_t phase) const noexcept {
        return with_season(short_season[phase % short_season.size()], long_season[phase], kind);
    }

    /// Takes a value, which may be missing, in a phase of the long season. Returns what was expected of it.
    double step(double value, std::size_t phase) noexcept {
        const auto [alpha, beta, gamma, omega, phi] = parameters;
        double& near = short_season[phase % short_season.size()];
        double& far = long_season[phase];
        level += slope;
        const double both = with_season(near, far, kind);
        const double plain = with_season(level, both, kind);
        const double expected = plain + (error *= phi);
        if (std::isnan(value)) return expected;
        error = value - plain;
        const double move = alpha * (without_season(value, both, kind) - level);
        level += move;
        slope += beta * move;
        if (kind == Seasonality::multiplicative && level <= 0) return expected;
        const double left = without_season(value, with_season(level, both, kind), kind) - neutral_index(kind);
        near += gamma * left * (kind == Seasonality::multiplicative ? near : 1);
        far += omega * left * (kind == Seasonality::multiplicative ? far : 1);
        return expected;
    }

    void state(auto& io) { io(kind, parameters, level, slope, error, short_season, long_season); }
};

template <class T>
class TwoSeasonsPredictor {
public:
    using Scalar = T;

    /// `variance` is that of the corrected errors, over the seasonal index if that multiplies.
    TwoSeasonsPredictor(TwoSeasons start, Season season, double variance, PositiveOnly domain)
        : state_(std::move(start)), season_(season), variance_(variance), domain_(domain) {}

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }
    Status check(const Reading<T>& reading) const noexcept { return domain_.check(reading.value); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const double value = domain_.admit(reading.value);
        state_.step(value, season_.phase(axis, 0));
        unseen_.observe(value);
    }

    /// The variances are those of the additive model, times the squared index if that multiplies.
    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        const auto [alpha, beta, gamma, omega, phi] = state_.parameters;
        double correction = state_.error;
        double response = 0;
        double spread = 0;
        for (std::size_t j = 0; j < unseen_.count() + request.horizon(); ++j) {
            const double seasonal =
                (j % state_.short_season.size() == 0 ? gamma : 0) + (j % state_.long_season.size() == 0 ? omega : 0);
            response =
                j == 0 ? 1 : phi * response + alpha * (1 + beta * static_cast<double>(j)) + (1 - alpha) * seasonal;
            spread += response * response;
            if (j < unseen_.count()) continue;
            const std::size_t h = j - unseen_.count();
            const double index = state_.index(season_.phase(axis, to_signed(h)));
            const double mean =
                with_season(state_.level + static_cast<double>(h + 1) * state_.slope, index, state_.kind) +
                (correction *= phi);
            write_normal(request, h, mean,
                         variance_ * spread * (state_.kind == Seasonality::multiplicative ? index * index : 1));
        }
        return domain_.check_forecast(request);
    }

    TwoSeasonsPredictor() = default;
    static constexpr std::string_view saved_as = "double seasonal";
    void state(auto& io) {
        io(state_, season_, variance_, domain_, unseen_);
        io.require(!state_.short_season.empty() && state_.long_season.size() == season_.length());
    }

private:
    TwoSeasons state_;
    Season season_;
    double variance_ = 0;
    PositiveOnly domain_;
    Unseen unseen_;
};

}  // namespace detail

/// Taylor's (2003) double-seasonal Holt-Winters, whose forecast h steps ahead is corrected by φʰ times the last error.
/// Parameters that are not given are fitted together by least squares. The starting indices come from a classical
/// decomposition of the history.
struct DoubleSeasonal {
    Extent short_period = std::chrono::days{1};
    Extent long_period = std::chrono::days{7};  ///< A multiple of the short one.
    std::optional<Seasonality> season{};        ///< By default multiplicative if all load is positive, else additive.
    std::optional<double> alpha{};              ///< Smooths the level.
    std::optional<double> beta{};               ///< Smooths the slope.
    std::optional<double> gamma{};              ///< Smooths the short season.
    std::optional<double> omega{};              ///< Smooths the long season.
    std::optional<double> phi{};                ///< The autocorrelation of the errors.

    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Fitted<detail::TwoSeasonsPredictor<T>> fit(const Series<T>& history) const {
        using namespace detail;
        const Series<T> readings = from_first_reading(history);
        const std::vector<double> y = to_vector<double>(readings.values());
        const Season cycle{readings.axis(), long_period, "the long period"};
        const std::size_t near = Season{readings.axis(), short_period, "the short period"}.length();
        require(near > 1 && cycle.length() > near && cycle.length() % near == 0, "the long period (", cycle.length(),
                " steps) must be a multiple of the short one (", near, "), and that at least 2");
        require(season != Seasonality::none, "double-seasonal smoothing is additive or multiplicative");
        GivenParameters{alpha, beta, gamma, omega}.check();
        require(std::abs(phi.value_or(0)) < 1, "phi must lie between -1 and 1");
        require_two_periods(y, cycle.length(), "double-seasonal smoothing");

        const std::vector<std::size_t> phases = cycle.phases(readings.axis(), y.size());
        TwoSeasons start = first_state(y, phases, near, cycle.length());
        const Minimum best = estimate<Deferred<T>>(start, y, phases);
        if (!std::isfinite(best.sum))
            fail(ErrorCode::diverged,
                 "double-seasonal smoothing does not stay in range on this history; choose an additive season");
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
    [[nodiscard]] detail::TwoSeasons first_state(std::span<const double> y, std::span<const std::size_t> phases,
                                                 std::size_t near, std::size_t far) const {
        using namespace detail;
        TwoSeasons state{seasonality_for(y, season)};
        state.long_season = seasonal_indices(y, far, state.kind, [&](std::size_t t) { return phases[t]; });
        state.level = without_season(y[0], state.long_season[0], state.kind);
        std::vector<Moments> means(near);
        for (std::size_t phase = 0; phase < far; ++phase) means[phase % near].add(state.long_season[phase]);
        for (const Moments& mean : means) state.short_season.push_back(mean.mean());
        for (std::size_t phase = 0; phase < far; ++phase)
            state.long_season[phase] =
                without_season(state.long_season[phase], state.short_season[phase % near], state.kind);
        return state;
    }

    /// The level or the correction can follow the errors, which gives two minima; each gets a start.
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
        const std::array given{alpha, beta, gamma, omega, phi};
        detail::Minimum best{{}, HUGE_VAL, false};
        for (const auto& guess : {std::array{0.02, 0.0, 0.1, 0.1, 0.9}, std::array{0.8, 0.0, 0.1, 0.1, 0.3}}) {
            detail::SquaresProblem problem{.residuals = errors_at, .count = y.size(), .tolerance = 1e-9};
            for (std::size_t i = 0; i < given.size(); ++i)
                problem.add(guess[i], given[i].value_or(0), given[i].value_or(i == 4 ? 0.999 : 1));
            if (auto found = detail::minimise<Real>(problem); found.sum < best.sum) best = std::move(found);
        }
        return best;
    }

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
