#include <loadcast/compose/transform.hpp>
#include <loadcast/presets/by_name.hpp>

#include "models.hpp"

namespace cli {

loadcast::AnyForecaster<double> make_forecaster(const std::string& name, bool log) {
    auto forecaster = loadcast::forecaster_named(name);
    if (!log) return forecaster;
    return loadcast::transform(std::move(forecaster), {.lambda = 0});
}

std::string model_names() {
    std::string names;
    for (const std::string& name : loadcast::forecaster_names()) names += (names.empty() ? "" : ", ") + name;
    return names;
}

}  // namespace cli
