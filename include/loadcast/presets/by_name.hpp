#pragma once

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

template <class T>
NamedModels<T> named_models() {
    NamedModels<T> all;
    for (const auto& family : {named_presets<T>(), named_networks<T>(), named_smoothing<T>(), named_regressions<T>()}) {
        for (const NamedModel<T>& model : family) all.push_back(model);
    }
    return all;
}

}  // namespace detail

/// The names that `forecaster_named` knows, each with the settings that it takes. All settings have defaults.
template <std::floating_point T = double>
std::vector<std::string> forecaster_names() {
    std::vector<std::string> forms;
    for (const auto& model : detail::named_models<T>()) forms.emplace_back(model.form);
    return forms;
}

/// The forecaster that a name such as `auto`, `ma(3)` or `sarima(2,1,1)(0,1,1)[7]` stands for. The word
/// `conformal` among the settings, as in `meter(conformal)`, wraps any of them in that.
/// `inputs` are the regressors of `sarima` and `auto-sarima`, which by default have none.
template <std::floating_point T = double>
AnyForecaster<T> forecaster_named(std::string_view name, const std::vector<LaggedInput>& inputs = {}) {
    detail::ModelSettings parts{detail::ModelName{name}, inputs};
    const std::string kind = parts.kind() == "arima" ? "sarima" : parts.kind();
    for (const auto& [form, make] : detail::named_models<T>()) {
        if (form.substr(0, form.find_first_of("([")) != kind) continue;
        const bool with_quantiles = parts.accept("conformal");
        const AnyForecaster<T> forecaster = make(parts);
        parts.require_all_taken();
        return with_quantiles ? conformal(forecaster) : forecaster;
    }
    parts.reject("the models are ", detail::join(forecaster_names<T>()));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
