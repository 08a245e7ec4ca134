#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/any.hpp>
#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/model_name.hpp>

namespace loadcast {
namespace detail {

template <class T>
struct NamedModel {
    std::string_view form;  ///< Its kind, followed by the settings that it takes.
    AnyForecaster<T> (*make)(ModelName&);
};

template <class T>
std::vector<NamedModel<T>> named_models() {
    using Any = AnyForecaster<T>;
    return {
        {"auto", [](ModelName&) -> Any { return AutoLoad{}; }},
        {"naive", [](ModelName&) -> Any { return Naive{}; }},
        {"seasonal-naive[period]",
         [](ModelName& name) -> Any { return SeasonalNaive{name.period().value_or(SeasonalNaive{}.period)}; }},
        {"ma(window)[period]",
         [](ModelName& name) -> Any {
             return MovingAverage{name.number<std::size_t>().value_or(3), name.period().value_or(1)};
         }},
        {"ridge", [](ModelName&) -> Any { return AutoRidge{}; }},
        {"mlp", [](ModelName&) -> Any { return AutoPerceptron{}; }},
    };
}

}  // namespace detail

/// The names that `forecaster_named` knows, each with the settings that it takes. All settings have defaults.
template <std::floating_point T = double>
std::vector<std::string> forecaster_names() {
    std::vector<std::string> forms;
    for (const auto& model : detail::named_models<T>()) forms.emplace_back(model.form);
    return forms;
}

/// The forecaster that a name such as `auto`, `ma(3)` or `seasonal-naive[1d]` stands for.
template <std::floating_point T = double>
AnyForecaster<T> forecaster_named(std::string_view name) {
    detail::ModelName parts{name};
    for (const auto& model : detail::named_models<T>()) {
        if (model.form.substr(0, model.form.find_first_of("([")) != parts.kind()) continue;
        AnyForecaster<T> forecaster = model.make(parts);
        parts.require_all_taken();
        return forecaster;
    }
    parts.reject("the models are ", detail::join(forecaster_names<T>()));
}

}  // namespace loadcast
