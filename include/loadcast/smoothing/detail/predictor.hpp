#pragma once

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

/// What a model that multiplies does with a reading that is not positive. One that the user chose refuses it. One that
/// was chosen for the user must not fail on what it could not foresee, so it takes a gap.
struct PositiveOnly {
    bool applies = false;
    bool refuses = false;

    [[nodiscard]] Status check(double value) const noexcept {
        if (applies && refuses && value <= 0) return {ErrorCode::out_of_domain, {multiplicative_domain, "load"}};
        return {};
    }

    [[nodiscard]] double admit(double value) const noexcept { return applies && value <= 0 ? missing<> : value; }

    template <class T>
    Status check_forecast(const Request<T>& request) const noexcept {
        const auto bad = std::ranges::find_if(request.values, [](T value) { return value <= 0; });
        if (!applies || bad == request.values.end()) return {};
        const Note note{"the trend takes this multiplicative model below 0; shorten the horizon or damp it",
                        {},
                        bad - request.values.begin()};
        request.note(note);
        return refuses ? Status{ErrorCode::out_of_domain, note} : Status{};
    }

    void state(auto& io) { io(applies, refuses); }
};

/// The gaps since the last reading, which widen the quantiles. The count stops at 10,000, and so does its cost.
class Unseen {
public:
    void observe(double value) noexcept { count_ = std::isnan(value) ? std::min(count_ + 1, most) : 0; }
    [[nodiscard]] std::size_t count() const noexcept { return count_; }

    void state(auto& io) {
        io(count_);
        io.require(count_ <= most);
    }

private:
    static constexpr std::size_t most = 10'000;
    std::size_t count_ = 0;
};

/// Exponential smoothing under any rule, with the forecast variances of Hyndman et al. (2008), chapter 6.
template <class T>
class SmoothingPredictor {
public:
    using Scalar = T;

    /// `variance` is that of the errors, relative ones if the noise multiplies.
    SmoothingPredictor(const SmoothingRule& rule, Season season, SmoothingState start, double variance,
                       PositiveOnly domain)
        : rule_(rule), season_(season), state_(std::move(start)), variance_(variance), domain_(domain) {}

    /// Its season starts with the phase of the first reading of the history.
    [[nodiscard]] const SmoothingState& current() const noexcept { return state_; }
    [[nodiscard]] bool has_quantiles() const noexcept { return !std::isnan(variance_); }

    Status check(const Reading<T>& reading) const noexcept { return domain_.check(reading.value); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const double value = domain_.admit(reading.value);
        rule_.step(value, state_.level, state_.trend, state_.season[season_.phase(axis, 0)]);
        unseen_.observe(value);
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
        if (unseen_.count() > 0 && !request.levels.empty()) widen_for_gap(path.variances, workspace);
        for (std::size_t h = 0; h < horizon; ++h) write_normal(request, h, path.means[h], path.variances[h]);
        return domain_.check_forecast(request);
    }

    SmoothingPredictor() = default;
    static constexpr std::string_view saved_as = "exponential smoothing";
    void state(auto& io) {
        io(rule_, season_, state_, variance_, domain_, unseen_);
        io.require(rule_.period == season_.length() && state_.season.size() == rule_.period);
    }

private:
    struct Path {
        std::span<double> means;
        std::span<double> variances;
        std::span<double> indices;
        std::span<std::size_t> phases;
    };

    /// Each earlier error adds its response squared. That is exact unless the season multiplies, where it is the
    /// first-order approximation.
    void summed_variances(const Path& path, Workspace workspace) const noexcept {
        const auto sizes = workspace.take<double>(path.means.size());  // The variance of each step's own error.
        const bool alike = !rule_.multiplies() && rule_.noise == Noise::additive;
        if (alike) {
            path.variances[0] = variance_;
            rule_.for_each_response(sizes.size() - 1, [&](std::size_t j, double c) {
                path.variances[j] = path.variances[j - 1] + variance_ * c * c;
            });
            return;
        }
        for (std::size_t h = 0; h < sizes.size(); ++h) {
            double carried = 0;
            rule_.for_each_response(h, [&](std::size_t j, double c) {
                const double share = rule_.multiplies() ? c * path.indices[h] / path.indices[h - j] : c;
                carried += share * share * sizes[h - j];
            });
            sizes[h] = variance_ * (rule_.noise == Noise::additive ? 1 : path.means[h] * path.means[h] + carried);
            path.variances[h] = carried + sizes[h];
        }
    }

    /// With relative errors ε, each step takes the base b = level + φ slope to the level b (1 + αε) and the slope
    /// φ slope + β b ε, and multiplies the index in use by 1 + γε. So the first two moments of (level, slope) times the
    /// index of one phase follow an exact recursion.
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
            const double m0 = 1 + gamma * gamma * v, m1 = 2 * gamma * v,
                         m2 = v + 3 * gamma * gamma * v * v;  // E (1 + γε)² εᵏ
            l = b * (1 + alpha * gamma * v);
            s = phi * s + beta * gamma * v * b;
            ll = bb * (m0 + 2 * alpha * m1 + alpha * alpha * m2);
            ls = bs * (m0 + alpha * m1) + beta * bb * (m1 + alpha * m2);
            ss = phi * phi * ss * m0 + 2 * beta * bs * m1 + beta * beta * bb * m2;
        }
    }

    /// After a gap the forecast starts from further back. Variances grow as those of the additive model would.
    void widen_for_gap(std::span<double> variances, Workspace workspace) const noexcept {
        const auto from_origin = workspace.take<double>(variances.size());
        double sum = from_origin[0] = 1;
        rule_.for_each_response(unseen_.count() + variances.size() - 1, [&](std::size_t j, double c) {
            sum += c * c;
            if (j < variances.size()) from_origin[j] = sum;
            if (j >= unseen_.count()) variances[j - unseen_.count()] *= sum / from_origin[j - unseen_.count()];
        });
    }

    SmoothingRule rule_;
    Season season_;
    SmoothingState state_;
    double variance_ = 0;
    PositiveOnly domain_;
    Unseen unseen_;
};

}  // namespace loadcast::detail
