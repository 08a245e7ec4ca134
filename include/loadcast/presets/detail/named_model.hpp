#pragma once

#include <string_view>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/presets/detail/model_name.hpp>
#include <loadcast/sarima/orders.hpp>

namespace loadcast::detail {

/// What is left of a model's name, and the regressors that were given with it.
struct ModelSettings : ModelName {
    std::vector<LaggedInput> inputs{};
};

/// A name with the settings that it takes, and how to make its forecaster.
template <class T>
struct NamedModel {
    std::string_view form;
    AnyForecaster<T> (*make)(ModelSettings&);
};

template <class T>
using NamedModels = std::vector<NamedModel<T>>;

// Each family lists its models in the header of the same name, so that the compiled library can give it a file.
template <class T>
NamedModels<T> named_presets();
template <class T>
NamedModels<T> named_networks();
template <class T>
NamedModels<T> named_smoothing();
template <class T>
NamedModels<T> named_regressions();

}  // namespace loadcast::detail
