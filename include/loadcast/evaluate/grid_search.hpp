#pragma once

/// @file
/// Hyperparameter tuning: backtests every combination of some settings, and picks the best.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {

/// The settings of `grid_search`.
struct GridOptions {
    /// The backtest that scores each combination of settings.
    BacktestOptions backtest;
    /// The metric that decides, such as `&Scores::mape`. The least absolute value wins, except that the highest
    /// `willmott_index` wins, and the `coverage` nearest to that which the backtest's levels promise.
    double Scores::*score = &Scores::mae;
};

/// One combination of settings in a grid search, and its scores.
template <class... Setting>
struct GridPoint {
    std::tuple<Setting...> settings;  ///< One value from each list of the grid.
    Scores scores{};                  ///< The scores of its backtest. They are NaN if it failed.
    std::string failure{};            ///< The error message if its backtest failed, and otherwise empty.
};

/// The result of `grid_search`.
template <class F, class... Setting>
struct GridResult {
    /// The forecaster with the best settings, ready to be fitted to the whole series.
    F forecaster;
    /// All combinations, best first. Ties keep the order of the grid, in which the last setting varies fastest.
    std::vector<GridPoint<Setting...>> points;
};

namespace detail {

/// Lists every way to take one value from each list. This overload ends the recursion.
inline std::vector<std::tuple<>> combinations() {
    return {{}};
}

template <class First, class... Rest>
std::vector<std::tuple<First, Rest...>> combinations(const std::vector<First>& firsts,
                                                     const std::vector<Rest>&... rests) {
    require(!firsts.empty(), "a list of values in the grid is empty; give each setting at least one value");
    const auto tails = combinations(rests...);
    std::vector<std::tuple<First, Rest...>> all;
    for (const auto& first : firsts) {
        for (const auto& tail : tails) all.push_back(std::tuple_cat(std::tuple<First>{first}, tail));
    }
    return all;
}

/// Returns the key by which points are sorted, least first. Points without a score come last. A point that skipped
/// forecasts was scored on other targets, so it ranks behind those that skipped fewer.
inline std::tuple<bool, std::ptrdiff_t, double> grid_rank(const Scores& scores, const GridOptions& options) noexcept {
    const std::vector<double>& levels = options.backtest.levels;
    double value = scores.*options.score;
    if (options.score == &Scores::coverage && !levels.empty())
        value -= 100 * (std::ranges::max(levels) - std::ranges::min(levels));
    value = options.score == &Scores::willmott_index ? -value : std::abs(value);
    return {std::isnan(value), -to_signed(scores.points), std::isnan(value) ? 0 : value};
}

}  // namespace detail

/// Backtests a forecaster for every combination of the values in `grid`, and returns a `GridResult`.
///
/// `grid` has a list of values for each setting, and `make(settings...)` returns the forecaster for one value from
/// each. The cost is one `backtest` for each combination. If `execution` has threads, they run in parallel, and `make`
/// is called from several threads.
///
/// A combination that fails is listed with its error message. One that skipped forecasts ranks behind those that did
/// not. The winner was chosen on the days of this backtest, so its score there is optimistic; test it again on later
/// days.
///
/// @throws Error with the code of the first failure if every combination fails; with `ErrorCode::bad_data` if the
/// chosen score is undefined for all; and with `ErrorCode::invalid_argument` if a list is empty or `options.score` is
/// null.
template <class Make, class... Setting, class T>
[[nodiscard]] auto grid_search(const Make& make, const std::tuple<std::vector<Setting>...>& grid,
                               const Series<T>& series, const GridOptions& options, const Execution& execution = {}) {
    using Point = GridPoint<Setting...>;
    detail::require(options.score != nullptr,
                    "the score of a grid search is null; set it to a member of Scores, such as &Scores::mae");
    const auto all = std::apply([](const auto&... values) { return detail::combinations(values...); }, grid);
    std::vector<ErrorCode> codes(all.size());
    auto points = detail::map_tasks(all.size(), all.size(), execution, [&](std::size_t index, const Execution& own) {
        try {
            return Point{all[index], backtest(std::apply(make, all[index]), series, options.backtest, own).scores()};
        } catch (const Error& error) {
            if (error.code() == ErrorCode::cancelled) throw;
            codes[index] = error.code();
            return Point{all[index], {}, error.what()};
        }
    });
    if (std::ranges::count(codes, ErrorCode::none) == 0)
        detail::fail(codes[0], "every combination of settings in the grid failed, the first with this error: ",
                     points[0].failure);

    detail::sort_by(points, [&](const Point& point) { return detail::grid_rank(point.scores, options); });
    if (std::isnan(points[0].scores.*options.score))
        detail::fail(ErrorCode::bad_data,
                     "the score of the grid search is undefined on the test days for every combination of settings; "
                     "choose another, such as &Scores::mae");
    auto best = std::apply(make, points[0].settings);
    return GridResult<decltype(best), Setting...>{std::move(best), std::move(points)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
