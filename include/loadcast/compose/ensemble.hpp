#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/members.hpp>

namespace loadcast {

struct EnsembleOptions {
    std::vector<double> weights{};  ///< One for each member, scaled to sum to 1. Equal by default.
    bool concurrent = true;  ///< Given threads, fit the members side by side. If not, each in turn has all the threads.
};

namespace detail {

template <Model M>
class EnsemblePredictor {
public:
    using Scalar = typename M::Scalar;

    EnsemblePredictor(Members<M> members, std::vector<double> weights)
        : members_(std::move(members)), weights_(std::move(weights)) {}

    [[nodiscard]] const std::vector<M>& members() const noexcept { return members_.models; }
    [[nodiscard]] std::span<const double> weights() const noexcept { return weights_; }

    Status check(const Reading<Scalar>& reading) const noexcept { return members_.check(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }

    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept {
        for (M& model : members_.models) model.observe(reading);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return members_.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<Scalar>& request, Workspace workspace) const noexcept {
        const Request<Scalar> own = scratch_request(request, request.horizon(), workspace);
        double total = 0;
        for (std::size_t i = 0; i < weights_.size(); ++i) {
            if (const Status status = members()[i].try_predict(i == 0 ? request : own, workspace); !status.ok())
                return status;
            total += weights_[i];
            if (i == 0 || total == 0) continue;
            blend(request.values, own.values, weights_[i] / total);
            blend(request.quantiles, own.quantiles, weights_[i] / total);
        }
        return {};
    }

    EnsemblePredictor() = default;
    static constexpr std::string_view saved_as = "ensemble";
    void state(auto& io) {
        io(members_, weights_);
        io.require(weights_.size() == members().size());
    }

private:
    /// A running mean, so that members who agree give exactly their value.
    static void blend(std::span<Scalar> mean, std::span<const Scalar> next, double share) noexcept {
        for (std::size_t i = 0; i < mean.size(); ++i) mean[i] = std::lerp(mean[i], next[i], static_cast<Scalar>(share));
    }

    Members<M> members_;
    std::vector<double> weights_;
};

inline std::vector<double> normalised_weights(std::vector<double> weights, std::size_t members) {
    require(members > 0, "an ensemble needs at least one member");
    if (weights.empty()) weights.assign(members, 1);
    require(weights.size() == members, "the ensemble has ", members, " members, but ", weights.size(), " weights");
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    require(std::isfinite(total) && total > 0 && std::ranges::min(weights) >= 0,
            "an ensemble's weights must be finite, not negative and not all 0");
    for (double& weight : weights) weight /= total;
    return weights;
}

template <class List>
struct Ensemble {
    List members;
    EnsembleOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const auto& list = as_list<T>(members);
        std::vector<double> weights = normalised_weights(options.weights, list.size());
        const auto fit_member = [&](std::size_t index, const Execution& own) {
            return loadcast::fit(list[index], history, own);
        };
        Members<decltype(fit_member(0, execution))> fitted{
            map_tasks(list.size(), options.concurrent ? list.size() : 1, execution, fit_member)};
        auto needs = fitted.needs();
        Summary summary = fitted.summary("ensemble");
        for (std::size_t i = 0; i < weights.size(); ++i) {
            const std::string& name = fitted.models[i].summary().model;
            summary.coefficients.push_back({"weight of " + (name.empty() ? text("member ", i + 1) : name), weights[i]});
        }
        return Fitted{history, EnsemblePredictor{std::move(fitted), std::move(weights)}, std::move(needs),
                      std::move(summary)};
    }
};

}  // namespace detail

/// The weighted mean of forecasters of any types: `ensemble(std::tuple{a, b}, {.weights = {1, 2}})`. Quantiles are
/// averaged level by level. The model's `predictor()` offers its `members()` and `weights()`.
template <class... F>
[[nodiscard]] auto ensemble(std::tuple<F...> members, EnsembleOptions options = {}) {
    return detail::Ensemble<std::tuple<F...>>{std::move(members), std::move(options)};
}

/// The same for a list made at run time.
template <class F>
[[nodiscard]] auto ensemble(std::vector<F> members, EnsembleOptions options = {}) {
    return detail::Ensemble<std::vector<F>>{std::move(members), std::move(options)};
}

}  // namespace loadcast
