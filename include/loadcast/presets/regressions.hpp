#pragma once

/// @file
/// Ready-made least-squares regressions: a linear trend, a polynomial in the covariates, and Hong's vanilla benchmark.
///
/// These models read no past load, so updates between fits do not change their forecasts. All give quantiles, from the
/// prediction intervals of least squares.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <bitset>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/categories.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/regression/least_squares.hpp>

namespace loadcast {
namespace detail {

/// Fits ordinary least squares on some features. A history of more than `max_rows` rows is thinned evenly.
template <class T>
auto fit_regression(const Series<T>& history, Features features, std::size_t max_rows = to_size(max_slots)) {
    return tabular(std::move(features), LeastSquares{}, {.max_rows = max_rows}).fit(history);
}

}  // namespace detail

/// A straight line through the history, fitted by least squares.
///
///     y(t) = intercept + trend * t
///
/// Here y is the load and t counts the steps, with t = 1 at the first interval of the history. The model's summary has
/// the two coefficients under those names. Its name for `forecaster_named` is `trend`.
struct LinearTrend {
    /// Fits the line to `history`.
    /// @throws Error with `ErrorCode::short_history` if there are too few readings.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return detail::fit_regression(history, {Elapsed{history.axis().time(-1)}});
    }
};

/// Simple, multiple or polynomial regression of the load on covariates at the target time.
///
///     y(t) = intercept + sum over i and k of b(i,k) * x(i,t)^k
///
/// Here y is the load, x(i,t) is covariate i at time t, and k runs from 1 to `degree`. The model's summary has the
/// coefficients b with their standard errors. Its name for `forecaster_named` is `regression`.
struct Regression {
    /// The names of the covariates to use. If empty, all covariates of the history are used.
    std::vector<std::string> inputs{};
    /// The highest power of each covariate. The holiday flag only ever has its first power.
    std::size_t degree = 1;
    /// Whether to add a linear trend in time. A model without any covariate always has one.
    bool trend = false;

    /// Fits the regression to `history`, which must have every covariate in `inputs`.
    /// @throws Error with `ErrorCode::short_history` if there are too few readings.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        std::vector<std::string> names = inputs;
        if (inputs.empty()) {
            for (const Column<T>& column : history.covariates()) names.emplace_back(column.name);
        }
        Features features;
        for (const std::string& name : names)
            features.emplace_back(Powers{Lags{name, {0}}, name == holiday_name ? 1 : degree});
        if (trend || names.empty()) features.emplace_back(Elapsed{history.axis().time(-1)});
        return detail::fit_regression(history, std::move(features));
    }
};

/// The "vanilla" benchmark of Hong (2010), a regression on the calendar and the temperature.
///
///     y = intercept + trend * t + M + W×H + f(T) + f(T)×M + f(T)×H
///
/// Here y is the load and t counts the steps. M, W and H are indicator variables for the month, the weekday and the
/// time of day. T is the temperature, f(T) is a cubic polynomial, and × is an interaction, with coefficients for each
/// combination.
///
/// T is the first covariate for which `is_temperature` holds; without one, its terms are left out. The terms with M are
/// left out unless the history has readings in all twelve months. Its name for `forecaster_named` is `vanilla`.
struct Vanilla {
    /// Fits the regression to `history`, thinned evenly to at most 50,000 rows.
    /// @throws Error with `ErrorCode::short_history` if there are too few readings, and with
    /// `ErrorCode::invalid_argument` if the series has no timestamps.
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        const bool by_month = covers_every_month(history);
        Features features{Elapsed{history.axis().time(-1)}, Indicators{Category::time_of_week}};
        if (by_month) features.emplace_back(Indicators{Category::month});
        const std::vector<Column<T>> columns = history.covariates();
        if (const auto found = std::ranges::find_if(columns, is_temperature, &Column<T>::name);
            found != columns.end()) {
            const Powers cubic{Lags{std::string{found->name}, {0}}, 3};
            features.insert(features.end(), {cubic, PerCategory{cubic, Category::time_of_day}});
            if (by_month) features.emplace_back(PerCategory{cubic, Category::month});
        }
        return detail::fit_regression(history, std::move(features), max_rows);
    }

private:
    /// Bounds the time of a fit, which has hundreds of columns. Over five years of hours fit. The number is a
    /// judgement.
    static constexpr std::size_t max_rows = 50'000;

    template <class T>
    static bool covers_every_month(const Series<T>& history) {
        std::bitset<12> seen;
        for (Slot slot = 0; slot < std::ssize(history); ++slot) {
            if (!std::isnan(history.values()[detail::to_size(slot)]))
                seen.set(detail::class_of(history.axis(), slot, Category::month));
        }
        return seen.all();
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
