#pragma once

/// @file
/// Charts of a model's errors or residuals, for a `Report`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/report/report.hpp>
#include <loadcast/statistics/correlation.hpp>

namespace loadcast {

/// Draws forecast errors over time, and their autocorrelations (ACF) and partial autocorrelations (PACF).
///
/// `errors` holds the forecast minus the actual load, as `BacktestResult::errors` gives it. The ACF and PACF have a
/// band that holds 95 % of the values of white noise:
///
///     ±1.96 / sqrt(n)
///
/// where n is the number of errors that are not missing. Values well outside the band show a pattern that the model has
/// missed. The lags cover two days, but number at least 21 and at most 200, and never more than n / 4. The ACF and PACF
/// are left out if more than half of the errors are missing, if n is below 8, or if the errors are constant.
template <class T>
void add_errors(Report& report, const Series<T>& errors) {
    using namespace detail;
    const Axis& axis = errors.axis();
    Chart history = time_chart("Forecast minus actual load", title_with_unit(report, "Error"), axis,
                               {over_time("", axis, errors.values())});
    history.from_zero = true;
    draw(report, history);

    // These limits are judgements: daily data should show three weeks, and more stems could not be told apart.
    constexpr std::size_t min_lags = 21;
    constexpr std::size_t max_lags = 200;
    const std::size_t just_over_two_days = 2 * to_size(axis.slots_per_day()) + 2;
    const std::size_t count = count_present(errors.values());
    const std::size_t lags = std::min(count / 4, std::clamp(just_over_two_days, min_lags, max_lags));

    if (2 * count < errors.size())  // The ACF takes a gap as the mean, so many gaps would hide a correlation.
        return report.add_text(
            "More than half of the intervals have no forecast or no reading, so the autocorrelations are left out.");
    if (lags < 2 || !(moments_of(errors.values()).variance() > 0)) return;
    std::vector<double> steps(lags);
    std::iota(steps.begin(), steps.end(), 1.0);
    const double limit = 1.96 / std::sqrt(static_cast<double>(count));
    const Trace noise{
        "95 % band for white noise", {0, steps.back() + 1}, {-limit, -limit}, Trace::Kind::band, 0, {limit, limit}};
    const std::string x_title = text("Lag (steps", step_length(axis), ")");
    draw(report, {"Autocorrelation of the errors",
                  "ACF",
                  x_title,
                  Chart::XAxis::counts,
                  {noise, {"", steps, acf(errors.values(), lags), Trace::Kind::stems}}});
    draw(report, {"Partial autocorrelation",
                  "PACF",
                  x_title,
                  Chart::XAxis::counts,
                  {noise, {"", steps, pacf(errors.values(), lags), Trace::Kind::stems}}});
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
