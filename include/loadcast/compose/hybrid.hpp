#pragma once

/// @file
/// `hybrid`: adds a second model's forecast of the residuals to the forecast of a first model.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/members.hpp>
#include <loadcast/compose/detail/one_step_errors.hpp>
#include <loadcast/core/fitted.hpp>

namespace loadcast {

/// The settings of `hybrid`.
struct HybridOptions {
    /// The share of the readings, from the start of the history, to which the base is fitted. The corrector is fitted
    /// to the base's errors on the rest. It must lie strictly between 0 and 1.
    double base_share = 0.5;
};

namespace detail {

/// A base model, and a corrector that observes the base's one-step errors in place of the load.
template <Model Base, Model Corrector>
class HybridPredictor {
    using T = typename Base::Scalar;

public:
    using Scalar = T;

    HybridPredictor(OneStepErrors<Base> base, Corrector corrector)
        : base_(std::move(base)), corrector_(std::move(corrector)) {}

    /// The model of the load.
    [[nodiscard]] const Base& base() const& noexcept { return base_.model(); }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Base base() const&& { return base(); }
    /// The model of the base's one-step errors.
    [[nodiscard]] const Corrector& corrector() const& noexcept { return corrector_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Corrector corrector() const&& { return corrector(); }

    [[nodiscard]] bool has_quantiles() const noexcept { return base().has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return has_scenarios_of(base()); }

    Status check(const Reading<T>& reading) const noexcept {
        const Status status = base().check(reading);
        return status.ok() ? corrector_.check({missing<T>, reading.covariates}) : status;
    }

    /// An error that the corrector refuses, such as a negative one under a logarithm, is a missing value for it.
    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        Reading<T> error{base_.observe(reading), reading.covariates};
        if (!corrector_.check(error).ok()) error.value = missing<T>;
        corrector_.observe(error);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return std::max(base().workspace_size(horizon, levels),
                        Workspace::size_for<T>(horizon) + corrector_.workspace_size(horizon, 0));
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (const Status status = base().try_predict(request, workspace); !status.ok()) return status;
        const auto errors = workspace.take<T>(request.horizon());
        const Status status =
            corrector_.try_predict({.values = errors, .future = request.future, .notes = request.notes}, workspace);
        for (std::size_t lead = 0; status.ok() && lead < errors.size(); ++lead) shift_lead(request, lead, errors[lead]);
        return status;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit HybridPredictor(Blank /*tag*/) : base_(Blank{}), corrector_(blank<Corrector>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "hybrid";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(base_, corrector_); }

private:
    OneStepErrors<Base> base_;
    Corrector corrector_;
};

/// The forecaster that `hybrid` returns.
template <class B, class C>
struct Hybrid {
    B base;
    C corrector;
    HybridOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        require(options.base_share > 0 && options.base_share < 1,
                "HybridOptions::base_share must lie strictly between 0 and 1, but is ", options.base_share);
        const std::size_t cut = base_length(history.values());
        OneStepErrors base_model{
            in_context(text("the base of the hybrid, on the first ", cut, " steps of the history"),
                       [&] { return loadcast::fit(base, history.first(cut), execution.stage(0, 0.4)); })};

        const Series<T> rest = history.window(cut, history.size());
        std::vector<T> errors;
        for_each_reading(rest, [&](Slot slot, const Reading<T>& reading) {
            Status status = base_model.model().check(reading);
            status.cause.slot = slot;
            throw_if_failed(status, rest.axis());
            errors.push_back(base_model.observe(reading));
            execution.report(0.4 + 0.2 * static_cast<double>(slot) / static_cast<double>(rest.size()));
        });
        auto corrector_model = in_context(
            text("the corrector of the hybrid, on the last ", rest.size(), " steps of the history"),
            [&] { return loadcast::fit(corrector, rest.with_values(std::move(errors)), execution.stage(0.6, 1)); });

        std::vector<Need> needs = base_model.model().needs();
        merge_needs(needs, corrector_model.needs());
        const Summary& base_summary = base_model.model().summary();
        Summary summary{base_summary.model + ", corrected by " + corrector_model.summary().model, base_summary.notes,
                        base_summary.coefficients};
        for (const std::string& note : corrector_model.summary().notes) add_once(summary.notes, note);
        return Fitted{history, HybridPredictor{std::move(base_model), std::move(corrector_model)}, std::move(needs),
                      std::move(summary)};
    }

private:
    /// How many steps from the start hold the base's share of the readings. Missing values are not readings.
    template <class T>
    [[nodiscard]] std::size_t base_length(std::span<const T> values) const noexcept {
        auto wanted = static_cast<std::size_t>(options.base_share * static_cast<double>(count_present(values)));
        std::size_t slots = 0;
        while (wanted > 0) wanted -= std::isnan(values[slots++]) ? 0U : 1U;
        return slots;
    }
};

}  // namespace detail

/// Returns a forecaster that corrects one model by a second model of its residuals, as in the hybrid of ARIMA and a
/// neural network by Zhang (2003).
///
///     e(t)        = load(t) - (the base's forecast of load(t), made one step before)
///     forecast(h) = (the base's forecast of the load at lead h) + (the corrector's forecast of e at lead h)
///
/// The base is fitted to the first part of the history, and is then updated through the rest. So the corrector learns
/// from errors that were made out of sample, by the same model that it will correct. The corrector gets those errors as
/// its load, together with the covariates of the history.
///
/// The quantiles are those of the base, moved by the correction. The model's `predictor()` offers the two models as
/// `base()` and `corrector()`.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if `base_share` is out of range, or if the base reads a
/// covariate beyond the step that it forecasts, as `Daily` does. In that case, wrap the base in `with_normal_weather`.
/// An error from either fit is passed on, with the name of that part.
template <class Base, class Corrector>
[[nodiscard]] auto hybrid(Base base, Corrector corrector, HybridOptions options = {}) {
    return detail::Hybrid<Base, Corrector>{std::move(base), std::move(corrector), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
