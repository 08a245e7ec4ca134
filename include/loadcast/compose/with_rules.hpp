#pragma once

/// @file
/// `with_rules`: adjusts a model's forecasts by an operator's IF-THEN rules. `rules_fired` reports where they apply.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/members.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/compose/rule.hpp>
#include <loadcast/core/fitted.hpp>
#include <loadcast/support/detail/owning_span.hpp>

namespace loadcast {

/// A rule that applies to a forecast, and where it does; see `rules_fired`.
struct Firing {
    std::string rule;                ///< The name of the rule.
    std::vector<std::size_t> leads;  ///< The steps of the forecast at which its condition holds, from 0 and in order.
};

namespace detail {

/// Checks the rules, and returns the covariates that they read.
inline std::vector<Need> checked_needs(std::span<const Rule> rules, const Axis& axis) {
    std::vector<Need> needs;
    for (const Rule& rule : rules) {
        require(!rule.name.empty() && std::ranges::count(rules, rule.name, &Rule::name) == 1,
                "each rule needs a name of its own, but the name '", rule.name,
                rule.name.empty() ? "' is empty" : "' is used more than once");
        in_context("rule '" + rule.name + "'", [&] {
            require_valid(rule.when, axis);
            require_valid(rule.then);
        });
        for (const Threshold& range : rule.when.covariates) merge_needs(needs, std::vector<Need>{{range.of}});
    }
    return needs;
}

/// A model whose forecasts are adjusted by rules.
template <Model M>
class RulesPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    RulesPredictor(M model, std::vector<Rule> rules) : Wrapper<M>(std::move(model)), rules_(std::move(rules)) {}

    /// The rules, in the order in which they are applied.
    [[nodiscard]] std::span<const Rule> rules() const& noexcept { return rules_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto rules() const&& { return detail::OwningSpan<Rule>{rules()}; }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        if (const Status status = this->model().try_predict(request, workspace); !status.ok()) return status;
        for (const Rule& rule : rules_) {
            for_each_output(request, [&](std::size_t lead, T& value) {
                if (!holds(rule.when, axis, to_signed(lead), request.future)) return;
                value = static_cast<T>(adjusted(value, rule.then));
                request.note({"this rule fired, first at this time, and gave this forecast", rule.name, to_signed(lead),
                              double{value}, NoteCode::operator_action});
            });
        }
        return {};
    }

    /// Makes an empty object for `load_model` to fill.
    explicit RulesPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "rules";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), rules_);
        if (io.loading()) checked_needs(rules_, io.origin());
    }

private:
    std::vector<Rule> rules_;
};

/// The forecaster that `with_rules` returns.
template <class F>
struct WithRules {
    F forecaster;
    std::vector<Rule> rules;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        std::vector<Need> needs = checked_needs(rules, history.axis());
        auto model = loadcast::fit(forecaster, history, execution);
        merge_needs(needs, model.needs());
        Summary summary = model.summary();
        summary.model += text(", with ", rules.size(), rules.size() == 1 ? " rule" : " rules");
        return Fitted{history, RulesPredictor{std::move(model), rules}, std::move(needs), std::move(summary)};
    }
};

}  // namespace detail

/// Returns a forecaster that adjusts another one's forecasts and quantiles by IF-THEN rules.
///
/// The rules are applied in the order given, each to the result of those before it. The model itself learns nothing
/// from them. Updates and forecasts must bring the covariates that the rules' thresholds name.
///
/// A forecast's notes name the rules that fired, each with the first time at which it did and the result there, up to
/// `Notes::capacity` notes in all. `rules_fired` gives the full list.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if a rule is not valid; the message names the rule.
template <class F>
[[nodiscard]] auto with_rules(F forecaster, std::vector<Rule> rules) {
    return detail::WithRules<F>{std::move(forecaster), std::move(rules)};
}

/// Lists each rule that applies to a forecast, with every lead at which it does. Rules that never apply are left out.
///
/// Only the times of `forecast` are read. `future` must hold the covariates that the rules' thresholds name, as it did
/// for the forecast.
///
/// @throws Error with `ErrorCode::invalid_argument` if a rule is not valid, with `ErrorCode::missing_covariate` if
/// `future` lacks a value that a threshold needs, and with `ErrorCode::bad_data` if such a value is infinite.
template <class T>
[[nodiscard]] std::vector<Firing> rules_fired(std::span<const Rule> rules, const Forecast<T>& forecast,
                                              const std::type_identity_t<Future<T>>& future = {}) {
    const std::vector<Column<T>> columns = future.from(forecast.axis());
    for (const Need& need : detail::checked_needs(rules, forecast.axis())) {
        const Status status = detail::check_future(need, values_of<T>(columns, need.name), forecast.size());
        detail::throw_if_failed(status, forecast.axis());
    }
    std::vector<Firing> fired;
    for (const Rule& rule : rules) {
        Firing firing{rule.name, {}};
        for (std::size_t lead = 0; lead < forecast.size(); ++lead) {
            if (detail::holds<T>(rule.when, forecast.axis(), detail::to_signed(lead), columns))
                firing.leads.push_back(lead);
        }
        if (!firing.leads.empty()) fired.push_back(std::move(firing));
    }
    return fired;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
