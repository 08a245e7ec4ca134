#pragma once

/// @file
/// `with_special_days`: gives any forecaster the effects of holidays, make-up workdays and other special days.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/day_effects.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/concepts.hpp>

namespace loadcast {

/// The settings of `with_special_days`.
struct SpecialDayOptions {
    /// Whether public holidays are among the special days. If not, they are left to the forecaster, which does better
    /// if it has features for them and years of short holidays to learn from.
    bool holidays = true;
};

namespace detail {

/// A model that works on load from which the effects of special days have been removed.
template <Model M>
class SpecialDaysPredictor : public Wrapper<M> {
public:
    using Scalar = typename M::Scalar;

    SpecialDaysPredictor(DayEffects effects, M model) : Wrapper<M>(std::move(model)), effects_(std::move(effects)) {}

    void observe(const Axis& axis, const Reading<Scalar>& reading) noexcept {
        const SpecialKind* const kind =
            effects_.kind_of([&](std::string_view name) { return value_of(reading.covariates, name); });
        const Reading<Scalar> ordinary{static_cast<Scalar>(effects_.removed(kind, axis, 0, reading.value)),
                                       reading.covariates};
        // Only the reading itself has been checked, and the model may not take the corrected load.
        this->inner().observe(kind == nullptr || this->model().check(ordinary).ok() ? ordinary : reading);
    }

    Status forecast(const Axis& axis, const Request<Scalar>& request, Workspace workspace) const noexcept {
        if (const Status status = this->model().try_predict(request, workspace); !status.ok()) return status;
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const SpecialKind* const kind = effects_.kind_of(
                [&](std::string_view name) { return value_at(values_of(request.future, name), lead); });
            if (kind == nullptr) continue;
            const auto apply = [&](Scalar& value) {
                value = static_cast<Scalar>(effects_.applied(*kind, axis, to_signed(lead), value));
            };
            apply(request.values[lead]);
            for (std::size_t i = lead; i < request.quantiles.size(); i += request.horizon())
                apply(request.quantiles[i]);
        }
        return {};
    }

    /// Makes an empty object for `load_model` to fill.
    explicit SpecialDaysPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "special days";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(effects_, this->inner()); }

private:
    DayEffects effects_;
};

/// The forecaster that `with_special_days` returns.
template <class F>
struct SpecialDays {
    F forecaster;
    SpecialDayOptions options;

    template <class T>
    [[nodiscard]] Fitted<SpecialDaysPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                  const Execution& execution = {}) const {
        const Axis& axis = history.axis();
        require_day_grid(axis, "with_special_days");
        DayEffects effects{history, options.holidays};
        std::vector<T> ordinary(history.size());
        for_each_reading(history, [&](Slot slot, const Reading<T>& reading) {
            const SpecialKind* const kind =
                effects.kind_of([&](std::string_view name) { return value_of(reading.covariates, name); });
            ordinary[to_size(slot)] = static_cast<T>(effects.removed(kind, axis, slot, reading.value));
        });
        const Axis plain = with_week(axis, week_of(axis).without_special_days(options.holidays));
        auto model = loadcast::fit(forecaster, history.with_values(std::move(ordinary)).on(plain), execution);
        std::vector<Need> needs = model.needs();
        for (const SpecialKind& kind : effects.kinds()) merge_needs(needs, std::vector<Need>{{kind.name}});
        Summary summary = model.summary();
        return Fitted{history, SpecialDaysPredictor{std::move(effects), std::move(model)}, std::move(needs),
                      std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(SpecialDays);

}  // namespace detail

/// Returns a forecaster that removes the effects of special days from the load, fits another one to the rest, and puts
/// the effects back into its forecasts and quantiles. So a holiday is forecast as one from its first hour, and it does
/// not pull down the forecasts of the days after it.
///
/// The kinds of special day are holidays and make-up workdays, which `holiday_name` flags, and one for each other
/// covariate that marks whole days with 1 and most days with 0, such as school holidays. On a day of several kinds, the
/// rarest counts. The forecaster still gets the covariates, but its rest days are only those of the weekend.
///
/// The method is our own. An effect is a factor, or an amount if the history has negative load. There is one for each
/// time of day, on workdays and on each day of the weekend. It starts from a guess: a holiday is like a Sunday, or like
/// a Friday if the weekend has that day and no Sunday; a make-up workday is like a workday; other kinds have no effect.
/// It then moves towards the mean of the history's own such days, compared with the four weeks on either side, as far
/// as noise does not explain the difference (James and Stein, 1961). Updates do not change the effects.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a
/// day.
template <class F>
[[nodiscard]] auto with_special_days(F forecaster, SpecialDayOptions options = {}) {
    return detail::SpecialDays<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
