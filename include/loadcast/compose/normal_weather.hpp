#pragma once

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

template <Model M>
class NormalWeatherPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    NormalWeatherPredictor(M model, const Series<T>& history)
        : Wrapper<M>(std::move(model)),
          keep_(std::exp2(-static_cast<double>(history.axis().step().count()) / half_life_seconds)) {
        for (std::size_t i = 0; i < this->model().needs().size(); ++i) {
            const std::string& name = this->model().needs()[i].name;
            if (!is_weather(name)) continue;
            require_clock(history.axis(), "normal weather");
            const auto values = history.covariate(name);
            Weather& weather = weather_.emplace_back(Weather{i, {history.axis(), values}});
            for (std::size_t slot = 0; slot < values.size(); ++slot)
                follow(weather, weather.anomaly, history.axis(), to_signed(slot), values[slot]);
        }
    }

    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> needs = this->model().needs();
        for (const Weather& weather : weather_) needs[weather.need].has_stand_in = true;
        return needs;
    }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        for (Weather& weather : weather_)
            follow(weather, weather.anomaly, axis, 0, value_of(reading.covariates, need_of(weather).name));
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
                values[slot] = follow(weather, anomaly, axis, to_signed(slot), given);
                if (std::isnan(given))
                    request.note(
                        {"no future value was given, so normal weather stands in", column.name, to_signed(slot)});
            }
            column.values = values;
        }
        request.future = future;
        return this->model().try_predict(request, workspace);
    }

    explicit NormalWeatherPredictor(Blank tag) : Wrapper<M>(tag) {}
    static constexpr std::string_view saved_as = "normal weather";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(this->inner(), keep_, weather_);
        for (const Weather& weather : weather_) io.require(weather.need < this->model().needs().size());
    }

private:
    static constexpr double half_life_seconds = 36 * 3600;

    struct Weather {
        std::size_t need;
        Climate climate;
        double anomaly = 0;  // The latest departure from normal.

        void state(auto& io) { io(need, climate, anomaly); }
    };

    [[nodiscard]] const Need& need_of(const Weather& weather) const noexcept {
        return this->model().needs()[weather.need];
    }

    /// Moves the anomaly on by one slot, and returns the value or its stand-in.
    T follow(const Weather& weather, double& anomaly, const Axis& axis, Slot slot, T value) const noexcept {
        const double normal = weather.climate.normal(axis, slot);
        anomaly = std::isnan(value) ? keep_ * anomaly : value - normal;
        return std::isnan(value) ? static_cast<T>(normal + anomaly) : value;
    }

    double keep_ = 0;
    std::vector<Weather> weather_;
};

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

/// Lets a forecaster go on where its future weather (see `is_weather`) is missing, and notes that in the forecast.
/// The stand-in is the history's normal for the date and hour, plus the last known departure from it, which halves
/// every 36 hours.
template <class F>
[[nodiscard]] auto with_normal_weather(F forecaster) {
    return detail::NormalWeather<F>{std::move(forecaster)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
