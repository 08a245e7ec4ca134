#pragma once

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

// Least squares on inputs that are known in advance, so readings change nothing between fits. All give quantiles.
namespace loadcast {
namespace detail {

template <class T>
auto fit_regression(const Series<T>& history, Features features, std::size_t max_rows = to_size(max_slots)) {
    return tabular(std::move(features), LeastSquares{}, {.max_rows = max_rows}).fit(history);
}

}  // namespace detail

/// A straight line on the number of the slot, counted from 1.
struct LinearTrend {
    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        return detail::fit_regression(history, {Elapsed{history.axis().time(-1)}});
    }
};

/// Simple, multiple or polynomial regression on covariates at the target time.
struct Regression {
    std::vector<std::string> inputs{};  ///< By default, all covariates.
    std::size_t degree = 1;             ///< The highest power of each. The holiday flag has only its first.
    bool trend = false;                 ///< Whether to add a linear trend. Without any input there always is one.

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history) const {
        std::vector<std::string> names = inputs;
        for (const Column<T>& column : inputs.empty() ? history.covariates() : std::vector<Column<T>>{})
            names.emplace_back(column.name);
        Features features;
        for (const std::string& name : names)
            features.emplace_back(Powers{Lags{name, {0}}, name == holiday_name ? 1 : degree});
        if (trend || names.empty()) features.emplace_back(Elapsed{history.axis().time(-1)});
        return detail::fit_regression(history, std::move(features));
    }
};

/// Hong's (2010) vanilla benchmark: a trend, the month, the weekday by time of day, and a cubic in temperature by month
/// and by time of day. The terms by month need readings in every month, and those in temperature need one; otherwise
/// they are left out. It thins the history to 50,000 rows.
struct Vanilla {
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
        return detail::fit_regression(history, std::move(features), 50'000);
    }

private:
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
