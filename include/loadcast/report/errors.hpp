#pragma once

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

/// Draws errors over time, with their autocorrelations and partial autocorrelations beside those that chance would
/// give.
template <class T>
void add_errors(Report& report, const Series<T>& errors) {
    using namespace detail;
    const Axis& axis = errors.axis();
    Chart course =
        time_chart("Forecast minus reading", in_unit(report, "Error"), axis, {over_time("", axis, errors.values())});
    course.from_zero = true;
    draw(report, course);

    const std::size_t count = count_present(errors.values());
    const std::size_t lags =
        std::min(count / 4, std::clamp<std::size_t>(2 * to_size(axis.slots_per_day()) + 2, 21, 200));

    if (2 * count < errors.size())  // Gaps count as the mean, so they would pass for a lack of correlation.
        return report.add_text("Most times have no error, so the autocorrelations are left out.");
    if (lags < 2 || !(moments_of(errors.values()).variance() > 0)) return;
    std::vector<double> steps(lags);
    std::iota(steps.begin(), steps.end(), 1.0);
    const double chance = 1.96 / std::sqrt(static_cast<double>(count));
    const Trace noise{"95 % of white noise", {0, steps.back() + 1}, {-chance, -chance}, Trace::Kind::band, 0,
                      {chance, chance}};
    const std::string across = text("Lag (steps", step_length(axis), ")");
    draw(report, {"Autocorrelation of the errors",
                  "ACF",
                  across,
                  Chart::Across::counts,
                  {noise, {"", steps, acf(errors.values(), lags), Trace::Kind::stems}}});
    draw(report, {"Partial autocorrelation",
                  "PACF",
                  across,
                  Chart::Across::counts,
                  {noise, {"", steps, pacf(errors.values(), lags), Trace::Kind::stems}}});
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
