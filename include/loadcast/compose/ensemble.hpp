#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/hindcast.hpp>
#include <loadcast/compose/detail/lead_weights.hpp>
#include <loadcast/compose/detail/members.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>

namespace loadcast {

/// The weights of an ensemble's members at a later lead.
struct LaterWeights {
    Extent lead;  ///< From the first step.
    std::vector<double> weights;
};

/// The settings of `ensemble`.
struct EnsembleOptions {
    std::vector<double> weights{};  ///< One for each member, scaled to sum to 1. Equal by default.
    /// In the order of their leads. Weights move in a straight line from one to the next, and then stay. A member
    /// forecasts only as far as it has weight.
    std::vector<LaterWeights> later{};
    /// If given, weights are learnt as updates come: each is divided by its member's mean squared error over the day
    /// ahead (Bates and Granger, 1969), in which errors fade with this half-life.
    std::optional<Extent> half_life{};
    bool concurrent = true;  ///< Given threads, fit the members side by side. If not, each in turn has all the threads.
};

namespace detail {

template <Model M>
class EnsemblePredictor {
public:
    using Scalar = typename M::Scalar;

    EnsemblePredictor(Members<M> members, LeadWeights weights, std::optional<Extent> half_life)
        : members_(std::move(members)), weights_(std::move(weights)) {
        if (!half_life) return;
        const Axis& axis = this->members().front().axis();
        const Extent every = daily_or_each_step(axis);
        const FadingMean fresh{share_kept(1, checked_slots(axis, *half_life, "the half-life"))};
        for (const M& model : this->members())
            records_.push_back({{model, to_size(axis.slots_in(every)), every}, fresh});
    }

    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    /// As they stand now, at a lead.
    [[nodiscard]] std::vector<double> weights(std::size_t lead = 0) const {
        std::vector<double> all;
        all.reserve(members().size());
        for (std::size_t i = 0; i < members().size(); ++i) all.push_back(trust(i) * weights_.at(i, lead));
        return normalised_weights(std::move(all), members().size());
    }

    Status check(const Reading<Scalar>& reading) const noexcept { return members_.check(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return members_.has_scenarios(); }

    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept {
        for (M& model : members_.models) model.observe(reading);
        for (Record& record : records_) record.observe(reading);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return Workspace::size_for<double>(horizon) + members_.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<Scalar>& request, Workspace workspace) const noexcept {
        const auto totals = workspace.take<double>(request.horizon());
        std::ranges::fill(totals, 0);
        for (std::size_t i = 0; i < members().size(); ++i) {
            const std::size_t leads = weights_.reach(i, request.horizon());
            if (leads == 0) continue;
            Workspace rest = workspace;
            const Request<Scalar> own = scratch_request(request, leads, rest);
            if (const Status status = members()[i].try_predict(own, rest); !status.ok()) return status;
            const double factor = trust(i);
            for (std::size_t lead = 0; lead < leads; ++lead) {
                const double weight = factor * weights_.at(i, lead);
                if (weight > 0) blend(request, own, lead, weight / (totals[lead] += weight));
            }
        }
        for (std::size_t i = 0; i < std::min(members().size(), request.members.size()); ++i) {
            const std::string& name = members()[i].summary().model;
            request.members[i].name = name.empty() ? std::string_view{"member"} : name;
            for (std::size_t lead = 0; lead < totals.size(); ++lead)
                request.members[i].weights[lead] = trust(i) * weights_.at(i, lead) / totals[lead];
        }
        return {};
    }

    EnsemblePredictor() = default;
    static constexpr std::string_view saved_as = "ensemble";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(members_, weights_, records_);
        io.require(weights_.members() == members().size() && (records_.empty() || records_.size() == members().size()));
    }

private:
    /// How a member has done.
    struct Record {
        Hindcast<M> hindcast = blank<Hindcast<M>>();
        FadingMean squared_error{};

        void observe(const Reading<Scalar>& reading) noexcept {
            hindcast.observe(reading, [this] {
                const auto forecast = hindcast.forecast();
                for (std::size_t lead = 0; lead < forecast.size(); ++lead)
                    squared_error.add(std::pow(double{hindcast.actual(lead)} - forecast[lead], 2));
            });
        }

        void state(auto& io) { io(hindcast, squared_error); }
    };

    /// The least squared error of any member over this one's, and 1 until all have one. It never reaches 0.
    [[nodiscard]] double trust(std::size_t member) const noexcept {
        if (records_.empty()) return 1;
        const double own = records_[member].squared_error.mean();
        double least = own;
        for (const Record& record : records_) {
            if (std::isnan(record.squared_error.mean())) return 1;
            least = std::min(least, record.squared_error.mean());
        }
        return own > least ? std::max(least / own, 1e-9) : 1;
    }

    /// A running mean, so that members who agree give exactly their value.
    static void blend(const Request<Scalar>& mean, const Request<Scalar>& next, std::size_t lead,
                      double share) noexcept {
        const auto move = [&](Scalar& value, Scalar towards) {
            value = share == 1 ? towards : std::lerp(value, towards, static_cast<Scalar>(share));
        };
        move(mean.values[lead], next.values[lead]);
        for (std::size_t k = 0; k < mean.levels.size(); ++k)
            move(mean.quantiles[k * mean.horizon() + lead], next.quantiles[k * next.horizon() + lead]);
    }

    Members<M> members_;
    LeadWeights weights_;
    std::vector<Record> records_;  // None if the weights are fixed.
};

/// Of forecasters of one type.
template <class F>
struct Ensemble {
    std::vector<F> list;
    EnsembleOptions options;

    template <class T>
    [[nodiscard]] Fitted<EnsemblePredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                               const Execution& execution = {}) const {
        LeadWeights weights{options.weights, list.size()};
        for (const LaterWeights& later : options.later)
            weights.add(checked_slots(history.axis(), later.lead, "the lead of later weights"), later.weights);
        const auto fit_member = [&](std::size_t index, const Execution& own) {
            return loadcast::fit(list[index], history, own);
        };
        Members<ModelOf<F, T>> fitted{
            map_tasks(list.size(), options.concurrent ? list.size() : 1, execution, fit_member)};
        auto needs = fitted.needs();
        Summary summary = fitted.summary("ensemble");
        for (std::size_t i = 0; i < list.size(); ++i) {
            const std::string& name = fitted.models[i].summary().model;
            summary.coefficients.push_back(
                {"weight of " + (name.empty() ? text("member ", i + 1) : name), weights.at(i, 0)});
        }
        return Fitted{history, EnsemblePredictor{std::move(fitted), std::move(weights), options.half_life},
                      std::move(needs), std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(Ensemble);

template <class... F>
struct MixedEnsemble {
    std::tuple<F...> members;
    EnsembleOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        return Ensemble<AnyForecaster<T>>{as_list<T>(members), options}.fit(history, execution);
    }
};

}  // namespace detail

/// The weighted mean of forecasters of any types: `ensemble(std::tuple{a, b}, {.weights = {1, 2}})`. Quantiles are
/// averaged level by level. The model's `predictor()` offers its `members()` and `weights(lead)`.
template <class... F>
[[nodiscard]] auto ensemble(std::tuple<F...> members, EnsembleOptions options = {}) {
    return detail::MixedEnsemble<F...>{std::move(members), std::move(options)};
}

/// The same for a list made at run time.
template <class F>
[[nodiscard]] auto ensemble(std::vector<F> members, EnsembleOptions options = {}) {
    return detail::Ensemble<F>{std::move(members), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
