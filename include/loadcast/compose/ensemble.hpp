#pragma once

/// @file
/// `ensemble`: the weighted mean of several forecasters, with weights that can depend on the lead time or be learnt.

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

/// The weights of an ensemble's members at one lead time after the first; see `EnsembleOptions::later`.
struct LaterWeights {
    /// The lead time at which these weights hold, counted from the first step of the forecast. It is at least one step.
    Extent lead;
    /// One weight for each member, under the same rules as `EnsembleOptions::weights`.
    std::vector<double> weights;
};

/// The settings of `ensemble`.
struct EnsembleOptions {
    /// The weights at the first step, one for each member. They must be finite, not negative and not all 0, and are
    /// scaled to sum to 1. By default all members have the same weight.
    std::vector<double> weights{};
    /// The weights at later lead times, in rising order of lead. Weights are interpolated linearly from one lead to the
    /// next, and stay constant after the last. A member forecasts only as far ahead as it has weight.
    std::vector<LaterWeights> later{};
    /// If given, the weights are learnt from the updates, and past errors lose half their weight in this time. Each
    /// member is then held twice, and each update is made twice.
    std::optional<Extent> half_life{};
    /// Whether the members are fitted side by side when the `Execution` has several threads. If not, each member in
    /// turn gets all the threads.
    bool concurrent = true;
};

namespace detail {

/// The members of an ensemble, their weights and, if the weights are learnt, their recent errors.
template <Model M>
class EnsemblePredictor {
public:
    using Scalar = typename M::Scalar;

    EnsemblePredictor(Members<M> members, LeadWeights weights, std::optional<Extent> half_life)
        : members_(std::move(members)), weights_(std::move(weights)) {
        if (!half_life) return;
        const Axis& axis = this->members().front().axis();
        const Extent every = daily_or_each_step(axis);
        const FadingMean no_errors_yet{share_kept(1, checked_slots(axis, *half_life, "EnsembleOptions::half_life"))};
        for (const M& model : this->members())
            records_.push_back({{model, to_size(axis.slots_in(every)), every}, no_errors_yet});
    }

    /// The members' models, in the order in which they were given.
    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    /// The members' present weights at a lead, including what has been learnt. They sum to 1.
    [[nodiscard]] std::vector<double> weights(std::size_t lead = 0) const {
        std::vector<double> all;
        all.reserve(members().size());
        for (std::size_t i = 0; i < members().size(); ++i) all.push_back(accuracy_factor(i) * weights_.at(i, lead));
        return normalised_weights(std::move(all), members().size());
    }

    Status check(const Reading<Scalar>& reading) const noexcept { return members_.check(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return members_.has_scenarios(); }

    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept {
        for (M& model : members_.models) model.observe(reading);
        for (TrackRecord& record : records_) record.observe(reading);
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
            const double factor = accuracy_factor(i);
            for (std::size_t lead = 0; lead < leads; ++lead) {
                const double weight = factor * weights_.at(i, lead);
                if (weight > 0) {
                    totals[lead] += weight;
                    blend(request, own, lead, weight / totals[lead]);
                }
            }
        }
        for (std::size_t i = 0; i < std::min(members().size(), request.members.size()); ++i) {
            const std::string& name = members()[i].summary().model;
            request.members[i].name = name.empty() ? std::string_view{"member"} : name;
            for (std::size_t lead = 0; lead < totals.size(); ++lead)
                request.members[i].weights[lead] = accuracy_factor(i) * weights_.at(i, lead) / totals[lead];
        }
        return {};
    }

    EnsemblePredictor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "ensemble";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(members_, weights_, records_);
        io.require(weights_.members() == members().size() && (records_.empty() || records_.size() == members().size()));
    }

private:
    /// The least that `accuracy_factor` gives. It is above 0, so that the weights at a lead never sum to 0.
    static constexpr double min_accuracy_factor = 1e-9;

    /// A copy of a member that scores its day-ahead forecasts, and their recent mean squared error.
    struct TrackRecord {
        Hindcast<M> hindcast = blank<Hindcast<M>>();
        FadingMean squared_error{};

        void observe(const Reading<Scalar>& reading) noexcept {
            hindcast.observe(reading, [this] {
                const auto forecast = hindcast.forecast();
                for (std::size_t lead = 0; lead < forecast.size(); ++lead)
                    squared_error.add(std::pow(double{hindcast.actual(lead)} - forecast[lead], 2));
            });
        }

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(hindcast, squared_error); }
    };

    /// The learnt factor of a member's weight: the smallest mean squared error of any member, over this member's. It is
    /// 1 until every member has an error on record.
    [[nodiscard]] double accuracy_factor(std::size_t member) const noexcept {
        if (records_.empty()) return 1;
        const double own = records_[member].squared_error.mean();
        double least = own;
        for (const TrackRecord& record : records_) {
            if (std::isnan(record.squared_error.mean())) return 1;
            least = std::min(least, record.squared_error.mean());
        }
        return own > least ? std::max(least / own, min_accuracy_factor) : 1;
    }

    /// Moves the values and the quantiles of `mean` at one lead by the share `share` towards those of `next`. With a
    /// running mean like this, members that agree give exactly their common value.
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
    std::vector<TrackRecord> records_;  // One for each member, or none if the weights are fixed.
};

/// The forecaster that `ensemble` returns for members of one type.
template <class F>
struct Ensemble {
    std::vector<F> list;
    EnsembleOptions options;

    template <class T>
    [[nodiscard]] Fitted<EnsemblePredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                               const Execution& execution = {}) const {
        LeadWeights weights{options.weights, list.size()};
        for (const LaterWeights& later : options.later)
            weights.add(checked_slots(history.axis(), later.lead, "a lead in EnsembleOptions::later"), later.weights);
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

/// The forecaster that `ensemble` returns for members of different types. It erases their types when it is fitted,
/// since only then is the `T` of the series known.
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

/// Returns a forecaster whose forecast is the weighted mean of those of several others, which may be of different
/// types: `ensemble(std::tuple{a, b}, {.weights = {1, 2}})`.
///
///     forecast(h) = sum of w(i, h) * f(i, h), divided by the sum of w(i, h)
///
/// Here f(i, h) is the forecast of member i at lead h, and w(i, h) is its weight from `options`. With
/// `EnsembleOptions::half_life`, each weight is also divided by the member's recent mean squared error (Bates and
/// Granger, 1969). That error is measured over the day ahead, or one step ahead if the steps are a day or more or have
/// no timestamps.
///
/// The ensemble has quantiles if every member has, and averages them level by level. It refuses a reading that any
/// member refuses, and a forecast fails if that of a member with weight does. The model's `predictor()` offers the
/// `members()`, and their present `weights(lead)`.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if there are no members or an option is out of range, and
/// passes on any error from a member's fit.
template <class... F>
[[nodiscard]] auto ensemble(std::tuple<F...> members, EnsembleOptions options = {}) {
    return detail::MixedEnsemble<F...>{std::move(members), std::move(options)};
}

/// Returns the weighted mean of a list of forecasters that is made at run time. It works like the overload for a tuple.
/// For members of different types, use a vector of `AnyForecaster`.
template <class F>
[[nodiscard]] auto ensemble(std::vector<F> members, EnsembleOptions options = {}) {
    return detail::Ensemble<F>{std::move(members), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
