#pragma once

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
    double base_share = 0.5;  ///< The share of the readings, the earliest, to which the base is fitted.
};

namespace detail {

template <Model Base, Model Corrector>
class HybridPredictor {
    using T = typename Base::Scalar;

public:
    using Scalar = T;

    HybridPredictor(OneStepErrors<Base> base, Corrector corrector)
        : base_(std::move(base)), corrector_(std::move(corrector)) {}

    [[nodiscard]] const Base& base() const& noexcept { return base_.model(); }
    [[nodiscard]] Base base() const&& { return base(); }
    [[nodiscard]] const Corrector& corrector() const& noexcept { return corrector_; }
    [[nodiscard]] Corrector corrector() const&& { return corrector(); }

    [[nodiscard]] bool has_quantiles() const noexcept { return base().has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return has_scenarios_of(base()); }

    Status check(const Reading<T>& reading) const noexcept {
        const Status status = base().check(reading);
        return status.ok() ? corrector_.check({missing<T>, reading.covariates}) : status;
    }

    /// An error that the corrector cannot take is a gap to it.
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

    explicit HybridPredictor(Blank /*tag*/) : base_(Blank{}), corrector_(blank<Corrector>()) {}
    static constexpr std::string_view saved_as = "hybrid";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) { io(base_, corrector_); }

private:
    OneStepErrors<Base> base_;
    Corrector corrector_;
};

template <class B, class C>
struct Hybrid {
    B base;
    C corrector;
    HybridOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        require(options.base_share > 0 && options.base_share < 1,
                "a hybrid's base_share must lie between 0 and 1, but is ", options.base_share);
        const std::size_t cut = base_slots(history.values());
        OneStepErrors follower{in_context(text("the base of the hybrid, on the first ", cut, " slots"), [&] {
            return loadcast::fit(base, history.first(cut), execution.stage(0, 0.4));
        })};

        const Series<T> rest = history.window(cut, history.size());
        std::vector<T> errors;
        for_each_reading(rest, [&](Slot slot, const Reading<T>& reading) {
            Status status = follower.model().check(reading);
            status.cause.slot = slot;
            expect(status, rest.axis());
            errors.push_back(follower.observe(reading));
            execution.report(0.4 + 0.2 * static_cast<double>(slot) / static_cast<double>(rest.size()));
        });
        auto second = in_context(text("the corrector of the hybrid, on the last ", rest.size(), " slots"), [&] {
            return loadcast::fit(corrector, rest.with_values(std::move(errors)), execution.stage(0.6, 1));
        });

        std::vector<Need> needs = follower.model().needs();
        merge_needs(needs, second.needs());
        const Summary& first = follower.model().summary();
        Summary summary{first.model + ", corrected by " + second.summary().model, first.notes, first.coefficients};
        for (const std::string& note : second.summary().notes) add_once(summary.notes, note);
        return Fitted{history, HybridPredictor{std::move(follower), std::move(second)}, std::move(needs),
                      std::move(summary)};
    }

private:
    /// The slots that hold the base's share of the readings.
    template <class T>
    [[nodiscard]] std::size_t base_slots(std::span<const T> values) const noexcept {
        auto wanted = static_cast<std::size_t>(options.base_share * static_cast<double>(count_present(values)));
        std::size_t slots = 0;
        while (wanted > 0) wanted -= std::isnan(values[slots++]) ? 0U : 1U;
        return slots;
    }
};

}  // namespace detail

/// Residual correction: the forecast of `base`, plus what `corrector` forecasts for its one-step errors, as in SARIMA
/// plus a network (Zhang, 2003).
///
/// The base is fitted to the first part of the history and updated through the rest, so the corrector learns from
/// errors made out of sample, by the very model that it will correct. It gets them as its load, with the covariates.
/// Quantiles are the base's, moved by the correction. The model's `predictor()` offers `base()` and `corrector()`.
template <class Base, class Corrector>
[[nodiscard]] auto hybrid(Base base, Corrector corrector, HybridOptions options = {}) {
    return detail::Hybrid<Base, Corrector>{std::move(base), std::move(corrector), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
