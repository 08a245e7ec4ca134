#pragma once

#include <map>
#include <string>
#include <vector>

#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/rules.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/loadcast.hpp>

#include "common/samples.hpp"

namespace test {

template <class T>
struct Entry {
    std::string name;
    lc::AnyForecaster<T> forecaster;
};

/// Every model that has a name, at its defaults unless those are slow, and every combinator. A new model joins the
/// contract tests by getting a name, or a line here.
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
        {"screened", lc::screened(lagged)},
        {"hybrid", lc::hybrid(average, lagged)},
        {"rules", lc::with_rules(average, {{"frost", {.covariates = {{"temperature", -50, -40}}}, {.scale = 2}}})},
    };
    const std::map<std::string, std::string> smaller{{"daily-mlp", "daily-mlp(2)"},
                                                     {"hourly-mlp", "hourly-mlp(3)"},
                                                     {"two-lag-mlp", "two-lag-mlp(1)"},
                                                     {"ranked-mlp", "ranked-mlp(2,3-4)"}};
    for (const std::string& form : lc::forecaster_names<T>()) {
        const std::string kind = form.substr(0, form.find_first_of("(["));
        all.push_back({kind, lc::forecaster_named<T>(smaller.contains(kind) ? smaller.at(kind) : kind)});
    }
    return all;
}

}  // namespace test
