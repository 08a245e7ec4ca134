#pragma once

/// @file
/// Updates and forecasts of a fitted `Tbats`, whose comment gives the equations.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/prepare/detail/box_cox.hpp>
#include <loadcast/smoothing/detail/predictor.hpp>
#include <loadcast/smoothing/detail/tbats_rule.hpp>

namespace loadcast::detail {

/// The `Predictor` of a fitted `Tbats`.
template <class T>
struct TbatsPredictor {
    using Scalar = T;

    TbatsRule rule;
    std::vector<double> x;  ///< The state, on the transformed scale.
    double variance = 0;    ///< That of the one-step errors, on the transformed scale.
    double unit = 1;        ///< The load is divided by this before the transform.
    BoxCox transform{};
    Season clock{};  ///< Counts the steps by which the seasons move.
    TrailingGap trailing_gap{};

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        step(x, transform.forward(reading.value / unit), axis, 0);
        trailing_gap.observe(reading.value);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t /*horizon*/,
                                             std::size_t /*levels*/) const noexcept {
        return 2 * Workspace::size_for<double>(x.size());
    }

    /// On the transformed scale, the forecast h steps after the last reading is normal, with the variance
    /// σ² (c(0)² + … + c(h − 1)²). Here c(j) is the effect of an error of 1 on the value j steps later.
    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        const auto path = workspace.take<double>(x.size());
        const auto response = workspace.take<double>(x.size());
        std::ranges::copy(x, path.begin());
        std::ranges::fill(response, 0.0);
        double squared_responses = 0;
        const auto add_response = [&] {
            const double c = squared_responses == 0 ? 1 : rule.expected(response.data());
            take_in(response, squared_responses == 0 ? 1 : missing<>);
            squared_responses += c * c;
        };
        for (std::size_t j = 0; !request.levels.empty() && j < trailing_gap.count(); ++j) add_response();

        const auto load = [&](double z) { return static_cast<T>(unit * transform.inverse(z)); };
        for (std::size_t h = 0; h < request.horizon(); ++h) {
            const double mean = rule.expected(path.data());
            step(path, missing<>, axis, to_signed(h));
            request.values[h] = load(mean);
            if (!request.levels.empty()) add_response();
            for (std::size_t i = 0; i < request.levels.size(); ++i) {
                request.quantiles[i * request.horizon() + h] =
                    load(mean + normal_quantile(request.levels[i]) * std::sqrt(variance * squared_responses));
            }
        }
        return {};
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "tbats";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(rule, x, variance, unit, transform, clock, trailing_gap);
        io.require(x.size() == rule.size() && variance >= 0 && unit > 0);
    }

private:
    void take_in(std::span<double> of, double value) const noexcept {
        double error = 0;
        rule.filter(of.data(), {&value, 1}, &error);
    }

    /// Takes in the value of a slot. If the clocks change after that slot, the seasons jump with them.
    void step(std::span<double> of, double value, const Axis& axis, Slot slot) const noexcept {
        take_in(of, value);
        const auto elapsed = [&](Slot at) { return static_cast<double>(clock.elapsed(axis, at)); };
        rule.shift_seasons(of.data(), elapsed(slot + 1) - elapsed(slot) - 1);
    }
};

}  // namespace loadcast::detail
