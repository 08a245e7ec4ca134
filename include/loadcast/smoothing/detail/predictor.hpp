#pragma once

/// @file
/// Updates and forecasts of a fitted exponential smoothing model with one season. detail/rule.hpp has the recursion and
/// its symbols. The forecast variances are those of Hyndman et al. (2008), chapter 6.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <tuple>
#include <utility>

#include <loadcast/core/detail/normal_quantiles.hpp>
#include <loadcast/smoothing/detail/rule.hpp>
#include <loadcast/time/season.hpp>

namespace loadcast::detail {

/// What a multiplicative model does with a reading or a forecast that is not positive. If the user asked for such a
/// model, it refuses. If the library chose it, the model must not fail on load that the choice could not foresee, so it
/// treats the reading as missing, and only adds a note to the forecast.
struct PositiveOnly {
    bool applies = false;  ///< Whether the model needs positive load.
    bool refuses = false;  ///< Whether other load is an error.

    /// Refuses a reading, if it must be refused.
    [[nodiscard]] Status check(double value) const noexcept {
        if (applies && refuses && value <= 0)
            return {ErrorCode::out_of_domain, {multiplicative_domain, "load", {}, value}};
        return {};
    }

    /// Returns the reading as the model should take it in, which may be as a missing value.
    [[nodiscard]] double admit(double value) const noexcept { return applies && value <= 0 ? missing<> : value; }

    /// Notes the first forecast value that is not positive, and fails if that must be refused.
    template <class T>
    Status check_forecast(const Request<T>& request) const noexcept {
        const auto bad = std::ranges::find_if(request.values, [](T value) { return value <= 0; });
        if (!applies || bad == request.values.end()) return {};
        const Note note{
            "the trend takes the forecast of this multiplicative model to or below 0; shorten the horizon, or choose a "
            "damped trend or an additive model",
            {},
            bad - request.values.begin(),
            static_cast<double>(*bad)};
        request.note(note);
        return refuses ? Status{ErrorCode::out_of_domain, note} : Status{};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(applies, refuses); }
};

/// Counts the missing values since the last reading, which widen the prediction intervals.
class TrailingGap {
public:
    void observe(double value) noexcept { count_ = std::isnan(value) ? std::min(count_ + 1, max_count) : 0; }
    [[nodiscard]] std::size_t count() const noexcept { return count_; }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(count_);
        io.require(count_ <= max_count);
    }

private:
    /// The count stops here, because the cost of a forecast grows with it. The limit is a judgement: over a year of
    /// hours.
    static constexpr std::size_t max_count = 10'000;
    std::size_t count_ = 0;
};

/// The `Predictor` of `SmoothingModel`, for any `SmoothingRule`.
template <class T>
class SmoothingPredictor {
public:
    using Scalar = T;

    /// `variance` is that of the one-step errors, which are relative errors if the noise is multiplicative.
    SmoothingPredictor(const SmoothingRule& rule, Season season, SmoothingState start, double variance,
                       PositiveOnly domain)
        : rule_(rule), season_(season), state_(std::move(start)), variance_(variance), domain_(domain) {}

    /// The state at the forecast origin. Its seasonal indices are not rotated: they stay in the order of the starting
    /// state.
    [[nodiscard]] const SmoothingState& current() const noexcept { return state_; }
    [[nodiscard]] bool has_quantiles() const noexcept { return !std::isnan(variance_); }

    Status check(const Reading<T>& reading) const noexcept { return domain_.check(reading.value); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const double value = domain_.admit(reading.value);
        rule_.step(value, state_.level, state_.trend, state_.season[season_.phase(axis, 0)]);
        trailing_gap_.observe(value);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t /*levels*/) const noexcept {
        return 4 * Workspace::size_for<double>(horizon) + Workspace::size_for<std::size_t>(horizon);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        const std::size_t horizon = request.horizon();
        const Path path{workspace.take<double>(horizon), workspace.take<double>(horizon),
                        workspace.take<double>(horizon), workspace.take<std::size_t>(horizon)};
        double level = state_.level;
        double slope = state_.trend;
        for (std::size_t h = 0; h < horizon; ++h) {
            path.phases[h] = season_.phase(axis, to_signed(h));
            path.indices[h] = state_.season[path.phases[h]];
            path.means[h] = rule_.step(missing<>, level, slope, path.indices[h]);
            path.variances[h] = 0;
        }
        if (rule_.multiplies() && rule_.noise == Noise::multiplicative && has_quantiles()) {
            for (std::size_t phase = 0; phase < rule_.period; ++phase) exact_moments(path, phase);
        } else if (!request.levels.empty()) {
            summed_variances(path, workspace);
        }
        if (trailing_gap_.count() > 0 && !request.levels.empty()) widen_for_gap(path.variances, workspace);
        for (std::size_t h = 0; h < horizon; ++h) write_normal(request, h, path.means[h], path.variances[h]);
        return domain_.check_forecast(request);
    }

    SmoothingPredictor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "exponential smoothing";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(rule_, season_, state_, variance_, domain_, trailing_gap_);
        io.require(rule_.period == season_.length() && state_.season.size() == rule_.period);
    }

private:
    /// The workspace of one forecast, with an entry for each lead time.
    struct Path {
        std::span<double> means;
        std::span<double> variances;
        std::span<double> indices;
        std::span<std::size_t> phases;
    };

    /// Writes the forecast variances as the sum of what each future error contributes:
    ///
    ///     variance(h) = v(h) + Σ c(j)² v(h − j)      the sum is over j = 1 to h
    ///
    /// Here h counts from 0, c is the rule's impulse response, and v(h) is the variance of the new error at step h.
    /// With a multiplicative season, c(j) is scaled by the ratio of the two steps' indices, and the result is a
    /// first-order approximation. Otherwise it is exact. The cost is linear in the horizon for a purely additive model,
    /// and quadratic for the others.
    void summed_variances(const Path& path, Workspace workspace) const noexcept {
        const auto own_variances = workspace.take<double>(path.means.size());  // v(h)
        const bool purely_additive = !rule_.multiplies() && rule_.noise == Noise::additive;
        if (purely_additive) {
            path.variances[0] = variance_;
            rule_.for_each_response(own_variances.size() - 1, [&](std::size_t j, double c) {
                path.variances[j] = path.variances[j - 1] + variance_ * c * c;
            });
            return;
        }
        for (std::size_t h = 0; h < own_variances.size(); ++h) {
            double carried = 0;
            rule_.for_each_response(h, [&](std::size_t j, double c) {
                const double share = rule_.multiplies() ? c * path.indices[h] / path.indices[h - j] : c;
                carried += share * share * own_variances[h - j];
            });
            own_variances[h] =
                variance_ * (rule_.noise == Noise::additive ? 1 : path.means[h] * path.means[h] + carried);
            path.variances[h] = carried + own_variances[h];
        }
    }

    /// Writes the exact means and variances at the lead times of one phase, for multiplicative errors and season.
    ///
    /// With a relative error ε of variance v, one step does this, the last line only in the phase concerned:
    ///
    ///     b     = level + φ slope
    ///     level ← b (1 + αε)
    ///     slope ← φ slope + β b ε
    ///     index ← index (1 + γε)
    ///
    /// Let g be the factor by which the index has changed since the origin. The code carries the expectations l = E[g
    /// level] and s = E[g slope], and the second moments ll, ls and ss of the same two products. b, bb and bs are the
    /// corresponding moments of the base, and bs is with the damped slope.
    void exact_moments(const Path& path, std::size_t phase) const noexcept {
        const double v = variance_;
        const auto [alpha, beta, phi] = std::tuple{rule_.alpha, rule_.beta, rule_.phi};
        double l = state_.level, s = state_.trend, ll = l * l, ls = l * s, ss = s * s;
        const std::size_t end =
            to_size(path.phases.rend() - std::find(path.phases.rbegin(), path.phases.rend(), phase));
        for (std::size_t h = 0; h < end; ++h) {
            const double b = l + phi * s;
            const double bb = ll + 2 * phi * ls + phi * phi * ss;
            const double bs = phi * (ls + phi * ss);
            const double gamma = path.phases[h] == phase ? rule_.gamma : 0;
            if (path.phases[h] == phase) {
                path.means[h] = b * path.indices[h];
                path.variances[h] = std::max(0.0, (1 + v) * bb - b * b) * path.indices[h] * path.indices[h];
            }
            // These are E[(1 + γε)² ε^k] for k = 0, 1 and 2, with a normal ε.
            const double m0 = 1 + gamma * gamma * v;
            const double m1 = 2 * gamma * v;
            const double m2 = v + 3 * gamma * gamma * v * v;
            l = b * (1 + alpha * gamma * v);
            s = phi * s + beta * gamma * v * b;
            ll = bb * (m0 + 2 * alpha * m1 + alpha * alpha * m2);
            ls = bs * (m0 + alpha * m1) + beta * bb * (m1 + alpha * m2);
            ss = phi * phi * ss * m0 + 2 * beta * bs * m1 + beta * beta * bb * m2;
        }
    }

    /// Widens the variances after missing readings. After k of them, lead time h is really k + h steps from the last
    /// reading. Its variance is multiplied by V(k + h) / V(h), where V is the variance of the additive model.
    void widen_for_gap(std::span<double> variances, Workspace workspace) const noexcept {
        const auto from_origin = workspace.take<double>(variances.size());
        double sum = from_origin[0] = 1;
        rule_.for_each_response(trailing_gap_.count() + variances.size() - 1, [&](std::size_t j, double c) {
            sum += c * c;
            if (j < variances.size()) from_origin[j] = sum;
            if (j >= trailing_gap_.count())
                variances[j - trailing_gap_.count()] *= sum / from_origin[j - trailing_gap_.count()];
        });
    }

    SmoothingRule rule_;
    Season season_;
    SmoothingState state_;
    double variance_ = 0;
    PositiveOnly domain_;
    TrailingGap trailing_gap_;
};

}  // namespace loadcast::detail
