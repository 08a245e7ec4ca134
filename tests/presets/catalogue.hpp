#pragma once

#include <string>
#include <vector>

#include <loadcast/loadcast.hpp>

#include "common/samples.hpp"

namespace test {

template <class T>
struct Entry {
    std::string name;
    lc::AnyForecaster<T> forecaster;
};

/// Every model that has a name, at its defaults, and every combinator. A new model joins the contract tests by getting
/// a name, or a line here.
template <class T>
std::vector<Entry<T>> every_forecaster() {
    using Any = lc::AnyForecaster<T>;
    const Any average = lc::MovingAverage{2};
    const Any lagged = lc::tabular({lc::Lags{.back = {1, 24}}, lc::Lags{"temperature", {0}}}, lc::Ridge{});
    std::vector<Entry<T>> all{
        {"recursive ridge", lagged},
        {"transform", lc::transform(lagged, {.standardise = true})},
        {"split by slot", lc::split(average, {.by = lc::By::slot})},
        {"split by day type", lc::split(lagged, {.by = lc::By::day_type})},
        {"ensemble", lc::ensemble(std::vector{average, lagged})},
        {"normal weather", lc::with_normal_weather(lagged)},
    };
    for (const std::string& form : lc::forecaster_names<T>()) {
        const std::string kind = form.substr(0, form.find_first_of("(["));
        all.push_back({kind, lc::forecaster_named<T>(kind)});
    }
    return all;
}

}  // namespace test
