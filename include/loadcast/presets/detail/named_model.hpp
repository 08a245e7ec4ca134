#pragma once

/// @file
/// An entry in the list of models that `forecaster_named` knows, and the declarations of each family's list.

#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/core/point_forecast.hpp>
#include <loadcast/presets/detail/model_name.hpp>
#include <loadcast/sarima/orders.hpp>

namespace loadcast::detail {

/// The settings in a model's name, and the regressors that were given beside it.
struct ModelSettings : ModelName {
    std::vector<LaggedInput> inputs{};
    /// What the settings `conformal` and `point=mean` ask for. A model that provides it by itself clears the flag.
    bool wants_quantiles = false;
    bool wants_mean = false;

    /// Takes the setting `conformal`.
    bool take_quantiles() noexcept { return std::exchange(wants_quantiles, false); }
    /// Takes the setting `point=mean`.
    PointForecast take_point() noexcept {
        return std::exchange(wants_mean, false) ? PointForecast::mean : PointForecast::median;
    }
};

/// A model that can be chosen by name.
template <class T>
struct NamedModel {
    std::string_view form;                     ///< The name with its main settings, such as `ma(window)[period]`.
    AnyForecaster<T> (*make)(ModelSettings&);  ///< Takes the settings and makes the forecaster.
};

template <class T>
using NamedModels = std::vector<NamedModel<T>>;

// Each function below is defined in the header of the same name, so that the compiled library can build the families
// in separate files.
template <class T>
NamedModels<T> named_presets();
template <class T>
NamedModels<T> named_networks();
template <class T>
NamedModels<T> named_smoothing();
template <class T>
NamedModels<T> named_regressions();

}  // namespace loadcast::detail
