#pragma once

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
    BacktestOptions backtest;
    /// What to minimise. For the bias it is the size; Willmott's index is maximised.
    double Scores::*score = &Scores::mae;
};

/// One combination of settings, and how it did.
template <class... Setting>
struct GridPoint {
    std::tuple<Setting...> settings;
    Scores scores{};
    std::string failure{};  ///< Why it could not be scored, if so.
};

/// What `grid_search` found.
template <class F, class... Setting>
struct GridResult {
    F forecaster;  ///< At the best point, ready to be fitted to the whole series.
    /// Best first; ties keep the order of the grid, in which the last setting varies fastest.
    std::vector<GridPoint<Setting...>> points;
};

namespace detail {

/// Every way to take one value from each list.
inline std::vector<std::tuple<>> combinations() {
    return {{}};
}

template <class First, class... Rest>
std::vector<std::tuple<First, Rest...>> combinations(const std::vector<First>& firsts,
                                                     const std::vector<Rest>&... rests) {
    require(!firsts.empty(), "each setting of a grid needs at least one value");
    const auto tails = combinations(rests...);
    std::vector<std::tuple<First, Rest...>> all;
    for (const auto& first : firsts) {
        for (const auto& tail : tails) all.push_back(std::tuple_cat(std::tuple<First>{first}, tail));
    }
    return all;
}

/// Less is better. A point that skipped forecasts was scored on other targets, so it ranks behind those that did not.
inline std::tuple<bool, std::ptrdiff_t, double> grid_rank(const Scores& scores, double Scores::*score) noexcept {
    const double value = score == &Scores::willmott_index ? -(scores.*score) : std::abs(scores.*score);
    return {std::isnan(value), -to_signed(scores.points), std::isnan(value) ? 0 : value};
}

}  // namespace detail

/// Backtests `make(settings...)` for every combination of the values in `grid`, side by side if given threads.
///
/// A point that fails is listed with its cause; if all do, the first cause is thrown. The winner has been chosen on the
/// days of this backtest, so an honest score for it needs later ones.
template <class Make, class... Setting, class T>
[[nodiscard]] auto grid_search(const Make& make, const std::tuple<std::vector<Setting>...>& grid,
                               const Series<T>& series, const GridOptions& options, const Execution& execution = {}) {
    using Point = GridPoint<Setting...>;
    detail::require(options.score != nullptr, "a grid search needs a score");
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
        detail::fail(codes[0], "every point of the grid failed; the first: ", points[0].failure);

    detail::sort_by(points, [&](const Point& point) { return detail::grid_rank(point.scores, options.score); });
    if (std::isnan(points[0].scores.*options.score))
        detail::fail(ErrorCode::bad_data, "the score is undefined on these days; choose another, such as the MAE");
    auto best = std::apply(make, points[0].settings);
    return GridResult<decltype(best), Setting...>{std::move(best), std::move(points)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
