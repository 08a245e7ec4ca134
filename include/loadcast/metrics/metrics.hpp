#pragma once

/// @file
/// The accuracy metrics of a point forecast: MAE, MSE, RMSE, NRMSE, MAPE, sMAPE, MASE, bias, R squared, the maximum
/// error and Willmott's index of agreement.
///
///     const double percent = loadcast::mape(actual, forecast.values());
///
/// All of these functions follow the same rules:
///
/// - The actual values come first and the forecast second. Each may be any `Numbers`, such as a vector or a span. If
///   their sizes differ, the function throws `Error` with `ErrorCode::invalid_argument`.
/// - A pair is left out if either value is missing (NaN), or if its term would divide by zero. If the pointer
///   `left_out` is given, it receives the number of pairs that were left out.
/// - A metric that is undefined as a whole, for example because no pair is left, is NaN.
/// - Sums are taken in `double`, whatever the type of the values.
///
/// In the formulas, y is an actual value, f is its forecast, and a mean runs over the pairs that are not left out.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/error.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast {
namespace detail {

/// Calls `visit(index, y, f)` for each actual value y and its forecast f, unless one of the two is missing.
template <class A, class F, class Visit>
void for_each_pair(const A& actual, const F& forecast, Visit visit) {
    require(std::ssize(actual) == std::ssize(forecast),
            "a metric needs one forecast value for each actual value, but got ", std::size(forecast), " for ",
            std::size(actual), "; cut both to the same intervals");
    for (std::size_t i = 0; i < to_size(std::ssize(actual)); ++i) {
        const auto y = static_cast<double>(actual[static_cast<decltype(std::size(actual))>(i)]);
        const auto f = static_cast<double>(forecast[static_cast<decltype(std::size(forecast))>(i)]);
        if (!std::isnan(y) && !std::isnan(f)) visit(i, y, f);
    }
}

/// The mean of `term(y, f)` over the pairs. A term that is NaN is left out and counted, as a missing pair is.
template <class A, class F, class Term>
double mean_term(const A& actual, const F& forecast, std::size_t* left_out, Term term) {
    double sum = 0;
    std::size_t count = 0;
    for_each_pair(actual, forecast, [&](std::size_t /*index*/, double y, double f) {
        const double value = term(y, f);
        if (std::isnan(value)) return;
        sum += value;
        ++count;
    });
    if (left_out != nullptr) *left_out = to_size(std::ssize(actual)) - count;
    return count > 0 ? sum / static_cast<double>(count) : missing<>;
}

/// A quotient, or NaN if the denominator is 0.
inline double ratio(double numerator, double denominator) noexcept {
    return denominator != 0 ? numerator / denominator : missing<>;
}

/// The mean and the variance of those actual values that have a forecast.
template <class A, class F>
Moments paired_actuals(const A& actual, const F& forecast) {
    Moments moments;
    for_each_pair(actual, forecast, [&](std::size_t /*index*/, double y, double /*f*/) { moments.add(y); });
    return moments;
}

}  // namespace detail

/// The mean absolute error (MAE), also called the mean absolute deviation (MAD).
///
///     MAE = mean of |f − y|
///
/// Here y is an actual value and f its forecast. The result is in the unit of the load, and 0 is perfect. See
/// metrics.hpp for missing values, `left_out` and errors.
double mae(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return std::abs(f - y); });
}

/// The mean squared error (MSE).
///
///     MSE = mean of (f − y)²
///
/// Here y is an actual value and f its forecast. The result is in the square of the load's unit, and 0 is perfect. See
/// metrics.hpp for missing values, `left_out` and errors.
double mse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return (f - y) * (f - y); });
}

/// The root mean squared error (RMSE), which weighs large errors more than the MAE does.
///
///     RMSE = √(mean of (f − y)²)
///
/// Here y is an actual value and f its forecast. The result is in the unit of the load, and 0 is perfect. See
/// metrics.hpp for missing values, `left_out` and errors.
double rmse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return std::sqrt(mse(actual, forecast, left_out));
}

/// The normalised root mean squared error (NRMSE), in percent.
///
///     NRMSE = 100 × RMSE / (mean of |y|)
///
/// Here y is an actual value. The scale is the mean of the absolute values, so that negative net load does not cancel
/// positive load. The result is NaN if all actual values are 0. See metrics.hpp for missing values, `left_out` and
/// errors.
double nrmse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    const double scale =
        detail::mean_term(actual, forecast, nullptr, [](double y, double /*f*/) { return std::abs(y); });
    return 100 * detail::ratio(rmse(actual, forecast, left_out), scale);
}

/// The mean absolute percentage error (MAPE), in percent: a result of 2.5 means 2.5 %.
///
///     MAPE = 100 × mean of |f − y| / |y|
///
/// Here y is an actual value and f its forecast. A pair whose actual value is 0 is left out. Actual values near 0 make
/// the MAPE very large, so judge such load by `mae` or `nrmse`. See metrics.hpp for missing values, `left_out` and
/// errors.
double mape(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return 100 * detail::mean_term(actual, forecast, left_out,
                                   [](double y, double f) { return std::abs(detail::ratio(f - y, y)); });
}

/// The symmetric mean absolute percentage error (sMAPE), in percent, from 0 to 200.
///
///     sMAPE = 100 × mean of 2 |f − y| / (|y| + |f|)
///
/// Here y is an actual value and f its forecast. A pair in which both are 0 is left out. See metrics.hpp for missing
/// values, `left_out` and errors.
double smape(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return 200 * detail::mean_term(actual, forecast, left_out, [](double y, double f) {
               return detail::ratio(std::abs(f - y), std::abs(y) + std::abs(f));
           });
}

/// The mean absolute scaled error (MASE) of Hyndman and Koehler (2006).
///
///     MASE = (mean of |f − y|) / (mean of |h[t] − h[t − m]|)
///
/// Here y is an actual value, f its forecast, h the `history` that the model was trained on, and m the seasonal
/// `period` in steps, such as 168 for a week of hourly data. The denominator is the MAE that the seasonal naive
/// forecast has within the history.
///
/// The result has no unit. Below 1, the forecast's errors are smaller than those of the seasonal naive forecast. It is
/// NaN if the history repeats exactly. `left_out` does not count the missing values of the history; see metrics.hpp for
/// the other rules.
/// @throws Error with `ErrorCode::invalid_argument` if `period` is 0, or with `ErrorCode::short_history` unless the
/// history is longer than one period.
double mase(const Numbers auto& actual, const Numbers auto& forecast, const Numbers auto& history,
            std::size_t period = 1, std::size_t* left_out = nullptr) {
    const std::vector<double> copy = detail::to_vector<double>(history);
    const std::span past{copy};
    detail::require(period > 0, "MASE needs a period of at least 1 step, but got 0; use 1 for data without a season");
    if (past.size() <= period) {
        detail::fail(ErrorCode::short_history, "MASE needs at least ", period + 1, " values of history, but got ",
                     past.size(), "; give a longer history or a shorter period");
    }
    const double naive_error = mae(past.subspan(period), past.first(past.size() - period));
    return detail::ratio(mae(actual, forecast, left_out), naive_error);
}

/// The bias, or mean error. It is positive if the forecast is too high on average.
///
///     bias = mean of (f − y)
///
/// Here y is an actual value and f its forecast. The result is in the unit of the load. See metrics.hpp for missing
/// values, `left_out` and errors.
double bias(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return f - y; });
}

/// The coefficient of determination, R squared: the share of the load's variance that the forecast explains.
///
///     R² = 1 − Σ(y − f)² / Σ(y − ȳ)²
///
/// Here y is an actual value, f its forecast, and ȳ the mean of the actual values. The result has no unit. It is 1 for
/// a perfect forecast, negative for one that is worse than the constant ȳ, and NaN if the actual values are all equal.
/// See metrics.hpp for missing values, `left_out` and errors.
double r_squared(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    const double variance = detail::paired_actuals(actual, forecast).variance();
    return 1 - detail::ratio(mse(actual, forecast, left_out), variance);
}

/// The largest absolute error.
///
///     maximum error = largest |f − y|
///
/// Here y is an actual value and f its forecast. The result is in the unit of the load. See metrics.hpp for missing
/// values, `left_out` and errors.
double max_error(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    double largest = missing<>;
    detail::mean_term(actual, forecast, left_out,
                      [&](double y, double f) { return largest = std::fmax(largest, std::abs(f - y)); });
    return largest;
}

/// The index of agreement of Willmott (1981).
///
///     d = 1 − Σ(y − f)² / Σ(|f − ȳ| + |y − ȳ|)²
///
/// Here y is an actual value, f its forecast, and ȳ the mean of the actual values. The result has no unit, and runs
/// from 0 for no agreement to 1 for a perfect forecast. See metrics.hpp for missing values, `left_out` and errors.
double willmott_index(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    const double mean = detail::paired_actuals(actual, forecast).mean();
    const double potential_error = detail::mean_term(actual, forecast, nullptr, [mean](double y, double f) {
        const double distance = std::abs(f - mean) + std::abs(y - mean);
        return distance * distance;
    });
    const double error = mse(actual, forecast, left_out);
    return error == 0 ? 1 : 1 - error / potential_error;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
