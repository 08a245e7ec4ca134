#pragma once

#include <map>
#include <string>
#include <vector>

#include <loadcast/compose/fallback.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/features/events.hpp>
#include <loadcast/loadcast.hpp>

#include "common/samples.hpp"

namespace test {

template <class T>
struct Entry {
    std::string name;
    lc::AnyForecaster<T> forecaster;
};

/// Those that no preset uses on three weeks of data.
inline lc::Features every_feature() {
    const lc::Lags heat{"temperature", {0}};
    return {lc::Interactions{lc::Lags{}, lc::Freshness{}},
            lc::PerCategory{heat, lc::Category::month},
            lc::TimeOfYear{1},
            lc::YearEnd{},
            lc::Level{},
            lc::DayParts{.parts = 2},
            lc::Events{"outage", {{2025y / 3 / 10, 2025y / 3 / 11, 2}}}};
}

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
        {"special days", lc::with_special_days(lagged)},
        {"fallback", lc::fallback(std::vector{lagged, average})},
        {"every feature",
         lc::tabular(every_feature(), lc::BasicPerceptron<double>{.hidden = {2}, .trainer = lc::Momentum{.epochs = 20}},
                     {.horizon = 3})},
        {"conformal", lc::conformal(lagged, {.reach = 2})},
        {"corrected", lc::corrected(lagged)},
        {"learning ensemble",
         lc::ensemble(std::vector{average, lagged}, {.later = {{12h, {0, 1}}}, .half_life = days{7}})},
        {"adapting ridge", lc::tabular({lc::Lags{.back = {1, 24}}, lc::Daily{}}, lc::robust(lc::Ridge{}),
                                       {.horizon = 3}, lc::AdaptOptions{})},
        {"stacked", lc::tabular({lc::Lags{.back = {1, 24}}, lc::Ordinal{lc::CalendarField::hour}},
                                lc::stacked(lc::Ridge{}, lc::BoostedTrees{.trees = 5, .categories = {"hour"}}))},
        {"typical day",
         lc::tabular({lc::TypicalLoad{.levels = {0.5}}, lc::RecentEffect{}}, lc::Ridge{}, {.horizon = 3})},
        {"asymmetric mean",
         lc::with_zero_floor(
             lc::conformal(lagged, {.every = 6h, .reach = 4, .asymmetric = true, .point = lc::PointForecast::mean}))},
        {"solar tracking", lc::with_solar_tracking(lagged, "temperature")},
        {"screened", lc::screened(lagged)},
        {"hybrid", lc::hybrid(average, lagged)},
        {"rules",
         lc::with_rules(
             average,
             {{"frost",
               {.from = 2025y / 1 / 1, .months = {std::chrono::March}, .covariates = {{"temperature", -50, -40}}},
               {.scale = 2}}})},
    };
    const std::map<std::string, std::string> smaller{{"daily-mlp", "daily-mlp(2)"},
                                                     {"hourly-mlp", "hourly-mlp(3)"},
                                                     {"boosted", "boosted(20)"},
                                                     {"elman", "elman(3,10)"},
                                                     {"jordan", "jordan(3,10)"},
                                                     {"gru", "gru(3,10)"},
                                                     {"cnn", "cnn(3,10)"},
                                                     {"recursive-net", "recursive-net(3,10)"},
                                                     {"two-lag-mlp", "two-lag-mlp(1)"},
                                                     {"ranked-mlp", "ranked-mlp(2,3-4)"}};
    for (const std::string& form : lc::forecaster_names<T>()) {
        const std::string kind = form.substr(0, form.find_first_of("(["));
        all.push_back({kind, lc::forecaster_named<T>(smaller.contains(kind) ? smaller.at(kind) : kind)});
    }
    return all;
}

/// 26 days, of which the 24th loses an hour.
template <class T = double>
lc::Series<T> spring() {
    return altered(town<T>(26, {2025y / 3 / 7, 1h, berlin()}),
                   [](std::size_t t, double y) { return t % 97 == 50 ? gap : y; });
}

inline constexpr std::size_t three_weeks = 504;

template <class T>
struct FittedEntry {
    std::string name;
    lc::AnyModel<T> model;
};

/// Each of them fitted to the first three weeks, once for all the tests.
template <class T>
const std::vector<FittedEntry<T>>& every_model() {
    static const auto all = [] {
        std::vector<FittedEntry<T>> fitted;
        for (const auto& [name, forecaster] : every_forecaster<T>())
            fitted.push_back({name, forecaster.fit(spring<T>().first(three_weeks))});
        return fitted;
    }();
    return all;
}

}  // namespace test
