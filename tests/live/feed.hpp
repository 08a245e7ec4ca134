#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <sstream>
#include <string>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/save_model.hpp>

#include "common/samples.hpp"

namespace test {

using Live = lc::Live<double>;
using Codes = std::set<std::string>;

/// The start of an hour of a day, both counted from the start of `hourly()`.
inline lc::Instant at(int day, int hour = 0) {
    return hourly().time(24 * day + hour);
}

inline std::size_t row_of(int day, int hour = 0) {
    return 24 * static_cast<std::size_t>(day) + static_cast<std::size_t>(hour);
}

/// The days that the tests fit on.
inline constexpr int fitted_days = 42;

/// A sound feed.
inline const lc::Series<double>& sound() {
    static const lc::Series<double> series = town(160);
    return series;
}

/// A model with weather, holidays and prediction intervals, at the end of the fitted days of `sound()`.
inline Live fitted_live(const lc::LiveOptions& options = {}) {
    return {lc::conformal(lc::forecaster_named("ridge")), sound().first(row_of(fitted_days)), options};
}

/// The load of the sound feed times `factor`, in the rows from `first` to before `end`.
inline lc::Series<double> scaled(double factor, std::size_t first, std::size_t end = 1'000'000) {
    return altered(sound(), [&](std::size_t t, double load) { return first <= t && t < end ? factor * load : load; });
}

/// A series whose covariate is `change(t, old value)`.
template <class Change>
lc::Series<double> with_altered(const lc::Series<double>& series, const std::string& name, Change change) {
    return series.with(name,
                       generate(series.size(), [&](std::size_t t) { return change(t, series.covariate(name)[t]); }));
}

inline Codes warnings_of(const Live& live) {
    Codes codes;
    for (const lc::Notice& warning : live.health().warnings) codes.emplace(to_string(warning.code));
    return codes;
}

/// Gives each day's readings at the midnight after it, with the weather of the next three days, until the start of
/// `day`. Returns the warnings of all those midnights.
inline Codes run_until(Live& live, const lc::Series<double>& feed, int day) {
    Codes codes;
    for (auto today = static_cast<int>(hourly().first_slot(live.now()) / 24) + 1; today <= day; ++today) {
        live.update(feed.window(row_of(today - 1), row_of(today + 3)), at(today));
        codes.merge(warnings_of(live));
    }
    return codes;
}

/// The forecast for a day, and then its two quantiles if the model has any.
inline Values outlook(const Live& live) {
    const auto forecast = live.forecast(24, live.model().has_quantiles() ? Values{0.05, 0.95} : Values{}).forecast;
    Values all = values_in(forecast.values());
    for (const double level : forecast.levels()) std::ranges::copy(forecast.quantile(level), std::back_inserter(all));
    return all;
}

/// The mean absolute error of the forecast for the next day, as a share of the load.
inline double error_against(const lc::Series<double>& truth, const Live& live) {
    const auto first = static_cast<std::size_t>(hourly().first_slot(live.axis().time(0)));
    const auto forecast = live.forecast(24).forecast;
    double error = 0;
    double load = 0;
    for (std::size_t lead = 0; lead < 24; ++lead) {
        error += std::abs(forecast.values()[lead] - truth.values()[first + lead]);
        load += std::abs(truth.values()[first + lead]);
    }
    return error / load;
}

inline std::string saved(const Live& live) {
    std::ostringstream out;
    lc::save_model(live, out);
    return out.str();
}

inline Live restarted(const Live& live) {
    std::istringstream in{saved(live)};
    return lc::load_live(in);
}

}  // namespace test
