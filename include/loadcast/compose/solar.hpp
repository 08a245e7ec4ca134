#pragma once

/// @file
/// `with_solar_tracking`: lets a model of net load follow a change in the installed solar power without a refit.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/solar_tracker.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/weather_names.hpp>

namespace loadcast {
namespace detail {

/// A model that sees the load as it would be with the panels that the site had at first.
template <Model M>
class SolarPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    SolarPredictor(M model, std::string radiation, SolarTracker tracker)
        : Wrapper<M>(std::move(model)), radiation_(std::move(radiation)), tracker_(std::move(tracker)) {}

    void observe(const Axis& axis, Reading<T> reading) noexcept {
        reading.value = static_cast<T>(tracker_.observe(axis, reading.value, value_of(reading.covariates, radiation_),
                                                        value_of(reading.covariates, holiday_name)));
        if (!this->model().check(reading).ok()) reading.value = missing<T>;
        this->inner().observe(reading);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        const Status status = this->model().try_predict(request, workspace);
        if (!status.ok() || tracker_.change() == 0) return status;
        const auto radiation = values_of(request.future, radiation_);
        for (std::size_t lead = 0; lead < request.horizon(); ++lead)
            shift_lead(request, lead, static_cast<T>(tracker_.change() * value_at(radiation, lead)));
        if (tracker_.has_just_changed()) {
            request.note(
                {"the load's response to this covariate has lately changed by this much for each unit, as if solar "
                 "panels had been added or had failed; the forecast follows the new response",
                 radiation_,
                 {},
                 tracker_.latest_change()});
        }
        return status;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit SolarPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "solar tracking";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(this->inner(), radiation_, tracker_); }

private:
    std::string radiation_;
    SolarTracker tracker_;
};

/// The forecaster that `with_solar_tracking` returns.
template <class F>
struct SolarTracking {
    F forecaster;
    std::string radiation;

    template <class T>
    [[nodiscard]] Fitted<SolarPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                            const Execution& execution = {}) const {
        require_day_grid(history.axis(), "with_solar_tracking");
        require(history.axis().slots_per_day() >= SolarTracker::min_steps_per_day,
                "with_solar_tracking needs a step of at most three hours, but the step is ", step_text(history.axis()));
        const auto sun = history.covariate(radiation);
        SolarTracker tracker{history.axis()};
        std::vector<T> load(history.size());
        Axis axis = history.axis();
        for_each_reading(history, [&](Slot slot, const Reading<T>& reading) {
            const std::size_t now = to_size(slot);
            const double before = tracker.change();
            load[now] = static_cast<T>(
                tracker.observe(axis, reading.value, sun[now], value_of(reading.covariates, holiday_name)));
            axis.advance(1);
            // Unlike an update, the fit can also adjust the days on which a change was found.
            const double found = tracker.change() - before;
            for (std::size_t back = 0; found != 0 && back < std::min(tracker.steps_adjusted(), now + 1); ++back)
                load[now - back] -= std::isnan(sun[now - back]) ? 0 : static_cast<T>(found * sun[now - back]);
        });

        auto model = loadcast::fit(forecaster, history.with_values(std::move(load)), execution);
        std::vector<Need> needs = model.needs();
        merge_needs(needs, std::vector{Need{radiation}});
        Summary summary = model.summary();
        if (tracker.change() != 0) {
            summary.notes.push_back(text("within the history, the load's response to ", in_quotes(radiation),
                                         " changed by ", tracker.change(),
                                         " for each unit, as if solar panels had been added or had failed; forecasts "
                                         "follow the present response"));
        }
        return Fitted{history, SolarPredictor{std::move(model), radiation, std::move(tracker)}, std::move(needs),
                      std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(SolarTracking);

}  // namespace detail

/// Returns a forecaster that lets another one follow a sudden change in the installed solar power behind a meter.
///
/// At the end of each day, the load is compared with that of a week before. If the difference is far larger than usual,
/// and has the shape of the day's `radiation`, on two days in a row, the response to radiation has changed. From then
/// on, the effect of the change is taken out of the readings before the model sees them, and is added to its forecasts.
/// The size of the change is refined for five more days, during which forecasts have a note. A change within the
/// history is treated likewise.
///
/// A change that is small beside the noise of the load is not detected, and is left to the model. Without a change,
/// the forecasts are exactly those of the model. To go on without future radiation, put `with_normal_weather` around
/// the result.
///
/// Fitting throws `Error` with `ErrorCode::missing_covariate` if the history lacks `radiation`, and with
/// `ErrorCode::invalid_argument` unless it has timestamps and a step of at most three hours that divides a day.
template <class F>
[[nodiscard]] auto with_solar_tracking(F forecaster, std::string radiation = "radiation") {
    return detail::SolarTracking<F>{std::move(forecaster), std::move(radiation)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
