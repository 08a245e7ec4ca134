#pragma once

/// @file
/// `blend_temperatures`: gives a model one temperature, weighted from those of several weather stations.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/prepare/detail/temperature_blend.hpp>

namespace loadcast {
namespace detail {

/// A model that reads the blended temperature, and the stations from which that is made.
template <class T>
class BlendPredictor : public Wrapper<AnyModel<T>> {
public:
    BlendPredictor(AnyModel<T> model, TemperatureBlend blend)
        : Wrapper<AnyModel<T>>(std::move(model)), blend_(std::move(blend)), absent_(blend_.stations().size()) {
        allocate();
    }

    /// The needs of the wrapped model, with each station in the place of the blend.
    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> needs;
        for (Need need : this->model().needs()) {
            if (need.name != blended_temperature) merge_needs(needs, {&need, 1});
        }
        Need need = this->model().needs()[blend_need_];
        for (const auto& station : blend_.stations()) {
            need.name = station.name;
            merge_needs(needs, {&need, 1});
        }
        return needs;
    }

    /// `Fitted` has checked the covariates, so the wrapped model is asked only about the load.
    Status check(const Reading<T>& reading) const noexcept {
        return this->model().check({reading.value, names_->unknown});
    }

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        const std::size_t needs = this->model().needs().size();
        for (Covariate<T>& covariate : covariates_) covariate.value = value_of(reading.covariates, covariate.name);
        for (std::size_t i = 0; i < values_.size(); ++i)
            values_[i] = value_of(reading.covariates, blend_.stations()[i].name);
        const double observed = blend_.of(values_);
        covariates_[blend_need_].value = static_cast<T>(observed);
        absent_ = std::isnan(observed) ? values_.size() : blend_.heaviest_missing(values_);

        // What had been expected of a station takes the place of what was observed there.
        bool has_expected = false;
        for (std::size_t i = 0; i < values_.size(); ++i) {
            const T expected = value_of(reading.covariates, names_->expected[needs + i]);
            if (std::isnan(expected)) continue;
            values_[i] = expected;
            has_expected = true;
        }
        if (has_expected) covariates_[needs + blend_need_].value = static_cast<T>(blend_.of(values_));
        this->inner().observe({reading.value, covariates_});
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t levels) const noexcept {
        return Workspace::size_for<Column<T>>(this->model().needs().size()) +
               Workspace::size_for<Column<T>>(values_.size()) + Workspace::size_for<double>(values_.size()) +
               Workspace::size_for<T>(this->model().needs()[blend_need_].most_slots(axis, horizon)) +
               this->model().workspace_size(horizon, levels);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        const std::vector<Need>& needs = this->model().needs();
        const auto& stations = blend_.stations();
        const auto given = workspace.take<Column<T>>(stations.size());
        for (std::size_t i = 0; i < given.size(); ++i) given[i].values = values_of(request.future, stations[i].name);
        if (absent_ < stations.size()) {
            request.note({"this value was missing, so it was estimated from the other temperatures",
                          stations[absent_].name,
                          -1,
                          {},
                          NoteCode::missing_weather});
        }

        const auto values = workspace.take<double>(stations.size());
        const auto blended = workspace.take<T>(needs[blend_need_].slots(axis, request.horizon()));
        std::string_view lacking;  // The station for want of which the blend is first missing.
        bool has_noted = false;
        for (std::size_t slot = 0; slot < blended.size(); ++slot) {
            for (std::size_t i = 0; i < values.size(); ++i) values[i] = value_at(given[i].values, slot);
            blended[slot] = static_cast<T>(blend_.of(values));
            const std::size_t absent = blend_.heaviest_missing(values);
            if (absent == stations.size()) continue;
            if (std::isnan(blended[slot])) {
                if (lacking.empty()) lacking = stations[absent].name;
            } else if (!std::exchange(has_noted, true)) {
                request.note(
                    {"no future value was given under that name, so it was estimated from the other "
                     "temperatures; supply it for better accuracy",
                     stations[absent].name,
                     to_signed(slot),
                     {},
                     NoteCode::missing_weather});
            }
        }

        const auto future = workspace.take<Column<T>>(needs.size());
        for (std::size_t i = 0; i < needs.size(); ++i)
            future[i] = {needs[i].name, i == blend_need_ ? blended : values_of(request.future, needs[i].name)};
        Notes notes;
        Request<T> inner = request;
        inner.future = future;
        inner.notes = &notes;
        const Status status = this->model().try_predict(inner, workspace);
        // A note that asks for the blend must name something that the caller can supply.
        for (Note note : notes.all()) {
            if (note.subject == blended_temperature && !lacking.empty()) note.subject = lacking;
            request.note(note);
        }
        return status;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit BlendPredictor(Blank tag) : Wrapper<AnyModel<T>>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "blended temperatures";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), blend_, absent_);
        if (io.loading()) allocate();
        io.require(blend_need_ < this->model().needs().size());
    }

private:
    /// The names that the covariates of a reading view. Copies of the predictor share them, so the views stay valid.
    struct Names {
        std::vector<Need> needs;            ///< Those of the wrapped model.
        std::vector<std::string> expected;  ///< The `expected_name` of each need, and then of each station.
        std::vector<Covariate<T>> unknown;  ///< Each need, and then what was expected of each, all without a value.
    };

    /// Builds the members that are not saved.
    void allocate() {
        auto* const names = new Names{this->model().needs(), {}, {}};
        names_ = shared<Names>(names);
        for (const Need& need : names->needs) names->expected.push_back(expected_name(need.name));
        for (const auto& station : blend_.stations()) names->expected.push_back(expected_name(station.name));
        for (const Need& need : names->needs) names->unknown.push_back({need.name, missing<T>});
        for (std::size_t i = 0; i < names->needs.size(); ++i)
            names->unknown.push_back({names->expected[i], missing<T>});
        blend_need_ = to_size(std::ranges::find(names->needs, blended_temperature, &Need::name) - names->needs.begin());
        covariates_ = names->unknown;
        values_.resize(blend_.stations().size());
    }

    TemperatureBlend blend_;
    std::size_t absent_ = 0;      // The station that was estimated in the last reading, or the number of stations.
    std::size_t blend_need_ = 0;  // The index of the blend among the needs of the wrapped model.
    std::shared_ptr<const Names> names_;
    std::vector<Covariate<T>> covariates_;  // Room for the reading that the wrapped model gets.
    std::vector<double> values_;            // Room for a value of each station.
};

/// The names of the temperatures to blend, sorted. There are none if the history has a blend already, or only one
/// temperature. A column with fewer than half as many values as the fullest does not count.
template <class T>
std::vector<std::string> stations_of(const Series<T>& history) {
    const Series<T> observed = without_expected(history);
    std::vector<Column<T>> columns = inputs_by_name(observed);
    std::erase_if(columns, [](const Column<T>& column) { return !is_temperature(column.name); });
    if (columns.size() < 2 || history.has(blended_temperature)) return {};
    std::size_t most = 1;
    for (const Column<T>& column : columns) most = std::max(most, count_present(column.values));
    std::vector<std::string> names;
    for (const Column<T>& column : columns) {
        if (2 * count_present(column.values) >= most) names.emplace_back(column.name);
    }
    if (names.size() < 2) names.clear();
    return names;
}

/// Returns `train(history)`, with the temperatures of the history blended if there are several.
template <class T>
AnyModel<T> fit_on_blend(const Series<T>& history, const std::function<AnyModel<T>(const Series<T>&)>& train) {
    const std::vector<std::string> names = stations_of(history);
    if (names.empty()) return train(history);
    std::vector<std::vector<double>> columns;
    columns.reserve(names.size());
    for (const std::string& name : names) columns.push_back(covariate_values(history, name));
    std::vector<bool> own_inputs;
    TemperatureBlend blend{names,
                           columns,
                           history.axis(),
                           to_vector<double>(history.values()),
                           covariate_values(history, holiday_name),
                           own_inputs};
    const auto blend_columns = [&] {
        std::vector<double> blended(history.size());
        std::vector<double> values(columns.size());
        for (std::size_t slot = 0; slot < blended.size(); ++slot) {
            for (std::size_t i = 0; i < values.size(); ++i) values[i] = columns[i][slot];
            blended[slot] = blend.of(values);
        }
        return blended;
    };

    Series<T> inner = history.with(blended_temperature, to_vector<T>(blend_columns()));
    bool has_expected = false;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string forecast_name = expected_name(names[i]);
        if (!own_inputs[i]) inner = inner.without(names[i]).without(forecast_name);
        if (!history.has(forecast_name)) continue;
        has_expected = true;
        const auto expected = history.covariate(forecast_name);
        for (std::size_t slot = 0; slot < expected.size(); ++slot) {
            if (!std::isnan(expected[slot])) columns[i][slot] = expected[slot];
        }
    }
    if (has_expected) inner = inner.with(expected_name(blended_temperature), to_vector<T>(blend_columns()));

    AnyModel<T> model = train(inner);
    if (std::ranges::count(model.needs(), blended_temperature, &Need::name) == 0) return model;
    Summary summary = model.summary();
    for (const auto& station : blend.stations())
        summary.coefficients.push_back({"weight of " + station.name, station.weight});
    BlendPredictor<T> predictor{std::move(model), std::move(blend)};
    std::vector<Need> needs = predictor.needs();
    return {history, AnyPredictor<T>{std::in_place, std::move(predictor)}, std::move(needs), std::move(summary)};
}

#ifdef LOADCAST_COMPILED
extern template AnyModel<float> fit_on_blend(const Series<float>&,
                                             const std::function<AnyModel<float>(const Series<float>&)>&);
extern template AnyModel<double> fit_on_blend(const Series<double>&,
                                              const std::function<AnyModel<double>(const Series<double>&)>&);
#endif

/// The forecaster that `blend_temperatures` returns.
template <class F>
struct BlendTemperatures {
    F forecaster;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        return fit_on_blend<T>(history, [&](const Series<T>& inner) { return fit_any(forecaster, inner, execution); });
    }
};

/// Whether a history has temperatures to blend. The history that `fit_blended` passes on has none, so a preset may call
/// it with itself.
template <class T>
bool has_stations(const Series<T>& history) {
    return !stations_of(history).empty();
}

/// Fits `blend_temperatures(forecaster)`, with one copy of the code for all forecasters.
template <class T>
AnyModel<T> fit_blended(const AnyForecaster<T>& forecaster, const Series<T>& history, const Execution& execution) {
    return BlendTemperatures<AnyForecaster<T>>{forecaster}.fit(history, execution);
}

}  // namespace detail

/// Returns a forecaster that weighs the temperatures of several weather stations from the data, and gives `forecaster`
/// their weighted mean as the covariate "blended temperature". `AutoLoad`, its members, `AutoTrees` and `MeterLoad` do
/// this themselves. With one temperature or none, the model is simply that of `forecaster`, as an `AnyModel`.
///
/// Every covariate whose name passes `is_temperature` takes part, unless it has fewer than half as many values as the
/// fullest. The weights are at least 0 and add up to 1. They are those with which a small regression explains the load
/// best, and the summary has each as the coefficient "weight of NAME".
///
/// Only temperatures of one kind are mixed, and the blend takes their place. The kind is that of the temperature which
/// matters most to the load. Another is of that kind if their correlation is at least 0.85, neither swings 2.5 times as
/// far as the other, and neither name marks an indoor, a daily extreme, an apparent temperature or the like. The rest
/// get the weight 0 and stay inputs of their own, except for a station that explains no more of the load than chance.
///
/// The model needs every station as `forecaster` needs the blend. A station that is missing (NaN) is estimated from the
/// best correlated one that is not, and the forecast has a note. Future values may be missing only if `forecaster` can
/// do without them, as under `with_normal_weather`.
template <class F>
[[nodiscard]] auto blend_temperatures(F forecaster) {
    return detail::BlendTemperatures<F>{std::move(forecaster)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
