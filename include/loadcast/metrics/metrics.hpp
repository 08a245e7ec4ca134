#pragma once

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

// Accuracy of a forecast f against the actual values y, always in the order (actual, forecast).
//
// A term that is undefined, because a value is missing or a denominator is zero, is left out; `left_out`, if given,
// receives how many were. A metric that is undefined as a whole is NaN. Sums are taken in `double`.
namespace loadcast {
namespace detail {

/// Calls `visit(index, y, f)` for each pair without a missing value.
template <class A, class F, class Visit>
void for_each_pair(const A& actual, const F& forecast, Visit visit) {
    require(std::ssize(actual) == std::ssize(forecast), "a metric needs a forecast for each actual value, but got ",
            std::size(forecast), " for ", std::size(actual));
    for (std::size_t i = 0; i < to_size(std::ssize(actual)); ++i) {
        const auto y = static_cast<double>(actual[static_cast<decltype(std::size(actual))>(i)]);
        const auto f = static_cast<double>(forecast[static_cast<decltype(std::size(forecast))>(i)]);
        if (!std::isnan(y) && !std::isnan(f)) visit(i, y, f);
    }
}

/// The mean of `term(y, f)` where it is not NaN.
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

inline double ratio(double above, double below) noexcept {
    return below != 0 ? above / below : missing<>;
}

template <class A, class F>
Moments paired_actuals(const A& actual, const F& forecast) {
    Moments moments;
    for_each_pair(actual, forecast, [&](std::size_t /*index*/, double y, double /*f*/) { moments.add(y); });
    return moments;
}

}  // namespace detail

/// Mean absolute error, also called the mean absolute deviation (MAD).
double mae(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return std::abs(f - y); });
}

/// Mean squared error.
double mse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return (f - y) * (f - y); });
}

/// Root mean squared error.
double rmse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return std::sqrt(mse(actual, forecast, left_out));
}

/// RMSE in percent of the mean of |y|, a scale that negative load does not cancel.
double nrmse(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    const double scale =
        detail::mean_term(actual, forecast, nullptr, [](double y, double /*f*/) { return std::abs(y); });
    return 100 * detail::ratio(rmse(actual, forecast, left_out), scale);
}

/// Mean of |f − y| / |y|, in percent.
double mape(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return 100 * detail::mean_term(actual, forecast, left_out,
                                   [](double y, double f) { return std::abs(detail::ratio(f - y, y)); });
}

/// Mean of 2 |f − y| / (|y| + |f|), in percent: from 0 to 200.
double smape(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return 200 * detail::mean_term(actual, forecast, left_out, [](double y, double f) {
               return detail::ratio(std::abs(f - y), std::abs(y) + std::abs(f));
           });
}

/// MAE over that of the seasonal naive forecast within `history` (Hyndman and Koehler, 2006).
double mase(const Numbers auto& actual, const Numbers auto& forecast, const Numbers auto& history,
            std::size_t period = 1, std::size_t* left_out = nullptr) {
    const std::vector<double> copy = detail::to_vector<double>(history);
    const std::span past{copy};
    detail::require(period > 0, "MASE needs a period of at least 1");
    if (past.size() <= period) {
        detail::fail(ErrorCode::short_history, "MASE needs at least ", period + 1, " past values, but got ",
                     past.size());
    }
    return detail::ratio(mae(actual, forecast, left_out), mae(past.subspan(period), past.first(past.size() - period)));
}

/// Mean of f − y: positive when the forecast is too high.
double bias(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return detail::mean_term(actual, forecast, left_out, [](double y, double f) { return f - y; });
}

/// 1 − Σ(y − f)² / Σ(y − ȳ)².
double r_squared(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    return 1 - detail::ratio(mse(actual, forecast, left_out), detail::paired_actuals(actual, forecast).variance());
}

/// The largest |f − y|.
double max_error(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    double largest = missing<>;
    detail::mean_term(actual, forecast, left_out,
                      [&](double y, double f) { return largest = std::fmax(largest, std::abs(f - y)); });
    return largest;
}

/// Willmott's (1981) index of agreement, 1 − Σ(y − f)² / Σ(|f − ȳ| + |y − ȳ|)²: from 0 to 1 for a perfect forecast.
double willmott_index(const Numbers auto& actual, const Numbers auto& forecast, std::size_t* left_out = nullptr) {
    const double mean = detail::paired_actuals(actual, forecast).mean();
    const double potential = detail::mean_term(actual, forecast, nullptr, [mean](double y, double f) {
        const double reach = std::abs(f - mean) + std::abs(y - mean);
        return reach * reach;
    });
    const double error = mse(actual, forecast, left_out);
    return error == 0 ? 1 : 1 - error / potential;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
