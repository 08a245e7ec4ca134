#pragma once

/// @file
/// `with_normal_weather`: lets a model forecast beyond the end of the weather forecast, from the climate of its
/// history.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/prepare/detail/climate.hpp>

namespace loadcast {
namespace detail {

/// A model, and the climate of each weather covariate that it reads.
template <Model M>
class NormalWeatherPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    NormalWeatherPredictor(M model, const Series<T>& history)
        : Wrapper<M>(std::move(model)),
          anomaly_keep_(std::exp2(-static_cast<double>(history.axis().step().count()) / anomaly_half_life_seconds)) {
        for (std::size_t i = 0; i < this->model().needs().size(); ++i) {
            const std::string& name = this->model().needs()[i].name;
            if (!is_weather(name)) continue;
            require_clock(history.axis(), "normal weather");
            const auto values = history.covariate(name);
            Weather& weather = weather_.emplace_back(Weather{i, {history.axis(), values}});
            // The anomaly depends on nothing before the last known value.
            std::size_t last_known = values.empty() ? 0 : values.size() - 1;
            while (last_known > 0 && std::isnan(values[last_known])) --last_known;
            for (std::size_t slot = last_known; slot < values.size(); ++slot)
                value_or_stand_in(weather, weather.anomaly, history.axis(), to_signed(slot), values[slot]);
        }
    }

    /// The needs of the wrapped model, with the future weather marked as optional.
    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> needs = this->model().needs();
        for (const Weather& weather : weather_) needs[weather.need].has_stand_in = true;
        return needs;
    }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        for (Weather& weather : weather_)
            value_or_stand_in(weather, weather.anomaly, axis, 0, value_of(reading.covariates, need_of(weather).name));
        this->inner().observe(reading);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t levels) const noexcept {
        std::size_t bytes = Workspace::size_for<Column<T>>(this->model().needs().size()) +
                            this->model().workspace_size(horizon, levels);
        for (const Weather& weather : weather_)
            bytes += Workspace::size_for<T>(need_of(weather).most_slots(axis, horizon));
        return bytes;
    }

    Status forecast(const Axis& axis, Request<T> request, Workspace workspace) const noexcept {
        const auto future = workspace.take<Column<T>>(this->model().needs().size());
        for (std::size_t i = 0; i < future.size(); ++i)
            future[i] = {this->model().needs()[i].name, values_of(request.future, this->model().needs()[i].name)};
        for (const Weather& weather : weather_) {
            Column<T>& column = future[weather.need];
            const auto values = workspace.take<T>(need_of(weather).slots(axis, request.horizon()));
            double anomaly = weather.anomaly;
            for (std::size_t slot = 0; slot < values.size(); ++slot) {
                const T given = value_at(column.values, slot);
                values[slot] = given;
                // Only a missing value and the one before it need their normal.
                if (!std::isnan(given) && !std::isnan(value_at(column.values, slot + 1))) continue;
                values[slot] = value_or_stand_in(weather, anomaly, axis, to_signed(slot), given);
                if (std::isnan(given)) {
                    request.note(
                        {"this value is normal weather, because no future value was given under that name; supply a "
                         "weather forecast for better accuracy",
                         column.name, to_signed(slot), double{values[slot]}, NoteCode::missing_weather});
                }
            }
            column.values = values;
        }
        request.future = future;
        return this->model().try_predict(request, workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit NormalWeatherPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "normal weather";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), anomaly_keep_, weather_);
        for (const Weather& weather : weather_) io.require(weather.need < this->model().needs().size());
    }

private:
    /// The time in which a departure from normal weather is taken to halve. The value is a judgement: a warm or a cold
    /// spell lasts for days, but says little about the week after.
    static constexpr double anomaly_half_life_seconds = 36 * 3600;

    /// One weather covariate.
    struct Weather {
        std::size_t need;  // Its index among the needs of the model.
        Climate climate;
        double anomaly = 0;  // The latest departure from normal.

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(need, climate, anomaly); }
    };

    [[nodiscard]] const Need& need_of(const Weather& weather) const noexcept {
        return this->model().needs()[weather.need];
    }

    /// Returns a slot's value or, if that is missing, its stand-in. It also moves `anomaly` on to that slot.
    T value_or_stand_in(const Weather& weather, double& anomaly, const Axis& axis, Slot slot, T value) const noexcept {
        const double normal = weather.climate.normal(axis, slot);
        anomaly = std::isnan(value) ? anomaly_keep_ * anomaly : value - normal;
        return std::isnan(value) ? static_cast<T>(normal + anomaly) : value;
    }

    double anomaly_keep_ = 0;  // The share of an anomaly that outlasts one step.
    std::vector<Weather> weather_;
};

/// The forecaster that `with_normal_weather` returns.
template <class F>
struct NormalWeather {
    F forecaster;

    template <class T>
    [[nodiscard]] Fitted<NormalWeatherPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                    const Execution& execution = {}) const {
        NormalWeatherPredictor predictor{loadcast::fit(forecaster, history, execution), history};
        auto needs = predictor.needs();
        Summary summary = predictor.model().summary();
        return Fitted{history, std::move(predictor), std::move(needs), std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(NormalWeather);

}  // namespace detail

/// Returns a forecaster that goes on where future weather is missing, by using normal weather in its place. The
/// forecast then has a note that names the covariate, the first such time and the value that was used there.
///
/// The stand-in for a missing value is
///
///     normal(date, hour) + anomaly * 2^(-age / 36 hours)
///
/// where `normal` is the history's mean for that hour of the day around that date of the year, `anomaly` is the last
/// known value less its own normal, and `age` is the time since that value. A season that the history does not cover
/// takes the normal of the nearest one that it does.
///
/// Only covariates whose names pass `is_weather` get a stand-in. If the model reads any, fitting needs a series with
/// timestamps, and otherwise throws `Error` with `ErrorCode::invalid_argument`.
template <class F>
[[nodiscard]] auto with_normal_weather(F forecaster) {
    return detail::NormalWeather<F>{std::move(forecaster)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
