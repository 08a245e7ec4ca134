#pragma once

/// @file
/// Forecasters by name, for a choice that is made at run time or read from a configuration file.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/compose/conformal.hpp>
#include <loadcast/presets/detail/named_model.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/presets/detail/named_networks.hpp>
#include <loadcast/presets/detail/named_presets.hpp>
#include <loadcast/presets/detail/named_regressions.hpp>
#include <loadcast/presets/detail/named_smoothing.hpp>
#endif

namespace loadcast {
namespace detail {

/// The named models of all families.
template <class T>
NamedModels<T> named_models() {
    NamedModels<T> all;
    for (const auto& family : {named_presets<T>(), named_networks<T>(), named_smoothing<T>(), named_regressions<T>()}) {
        for (const NamedModel<T>& model : family) all.push_back(model);
    }
    return all;
}

}  // namespace detail

/// Lists the names that `forecaster_named` knows, each with its main settings, as in `ma(window)[period]`.
///
/// Every setting has a default, so the part before the first bracket is a valid name. The guide `docs/models.md`
/// describes each model.
template <std::floating_point T = double>
std::vector<std::string> forecaster_names() {
    std::vector<std::string> forms;
    for (const auto& model : detail::named_models<T>()) forms.emplace_back(model.form);
    return forms;
}

/// Returns the forecaster for a name such as `auto`, `ma(3)` or `sarima(2,1,1)(0,1,1)[7]`.
///
/// Settings stand in round brackets and periods in square brackets. Case and spaces do not matter, and `arima` is
/// another name for `sarima`. The setting `conformal`, as in `meter(conformal)`, gives any forecaster quantiles from
/// its past errors; see `conformal`. The setting `point=mean` does so too, and makes the point forecast the mean. `T`
/// is the type of the values in the series.
///
/// `inputs` are the regressors of `sarima` and `auto-sarima`, which have none by default. Other models ignore them.
///
/// @throws Error with `ErrorCode::invalid_argument` if the name is unknown or its settings cannot be read. For an
/// unknown name, the message lists the known ones. Whether a setting is in range is checked when the model is fitted.
template <std::floating_point T = double>
AnyForecaster<T> forecaster_named(std::string_view name, const std::vector<LaggedInput>& inputs = {}) {
    detail::ModelSettings settings{detail::ModelName{name}, inputs};
    const std::string kind = settings.kind() == "arima" ? "sarima" : settings.kind();
    for (const auto& [form, make] : detail::named_models<T>()) {
        if (form.substr(0, form.find_first_of("([")) != kind) continue;
        settings.set_form(form);
        settings.wants_quantiles = settings.accept("conformal");
        settings.wants_mean = settings.accept("point=mean");
        AnyForecaster<T> forecaster = make(settings);
        settings.require_all_taken();
        if (!settings.wants_quantiles && !settings.wants_mean) return forecaster;
        return conformal(forecaster, {.point = settings.take_point()});
    }
    settings.reject("there is no model of that name; the models are ", detail::join(forecaster_names<T>()));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
