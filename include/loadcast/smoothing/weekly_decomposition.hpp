#pragma once

/// @file
/// `WeeklyDecomposition`, which forecasts from a weekly pattern with separate trends for workdays and weekends, and
/// from last year's holidays.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/prepare/detail/day_curves.hpp>
#include <loadcast/smoothing/detail/weekly_pattern.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// Forecasts from a weekly pattern, with separate trends for workdays and weekends (Tiwari and Lahre, 2017). With a
/// multiplicative season:
///
///     S[i] = mean load of interval i over the last weeks / mean of those means in its part of the week
///     ŷ    = (a + b k) × S[i]
///
/// Here i is an interval of the week, such as Monday 08:00, S its seasonal index, and ŷ its forecast. The two parts of
/// the week are the workdays and the weekend. Each has its own line a + b k, where k counts only the intervals of that
/// part. The line is fitted by least squares to load / S over the latest seven days in a row without a holiday or an
/// outage, or else over the last seven. An additive season subtracts and adds where this divides and multiplies. Unlike
/// the paper, the model follows a line for only two weeks beyond those days, and then holds it level.
///
/// The covariate `holiday` marks holidays. A holiday is forecast with the load curve of the holiday nearest to a year
/// before, within 35 days. That curve is scaled by the growth of the last weeks over the same weeks a year before. If
/// there is no such curve, the holiday is forecast as the last day of the weekend, and the forecast gets a note.
///
/// If daylight saving time moves the intervals by a part of a step, the curves are interpolated linearly to the
/// target's time of day.
///
/// Updates move the forecast origin but change nothing else, so refit the model regularly. It has no quantiles of its
/// own. If you asked for a multiplicative season, a forecast that is not positive fails with
/// `ErrorCode::out_of_domain`; if the model has one by default, such a forecast gets a note.
struct WeeklyDecomposition {
    /// How many of the latest weeks give the seasonal indices, from 1 to 52. The paper uses 4.
    std::size_t window = 4;
    /// Additive or multiplicative. By default the season is multiplicative if all load in the window is positive.
    std::optional<Seasonality> season{};
    /// The days that form the weekend. By default, those of the series.
    Weekend weekend{};

    /// Finds the indices, the trends and last year's holiday curves in `history`, and returns the model. The history
    /// needs timestamps and a step that divides a day, and may have missing values. A last day whose final reading is
    /// missing is left out. The summary gives the `workday slope` and the `weekend slope` per step, and counts the
    /// `holiday_curves`.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if a setting or the step is out of range; with
    /// `ErrorCode::short_history` if the history has fewer than 7 days; and with `ErrorCode::out_of_domain` if you
    /// asked for a multiplicative season and a reading in the window is not positive.
    template <class T>
    [[nodiscard]] Fitted<detail::WeeklyPredictor<T>> fit(const Series<T>& history) const {
        using namespace detail;
        constexpr std::size_t max_window = 52;
        require(window > 0 && window <= max_window, "the window of a weekly decomposition is ", window,
                "; give a window of 1 to ", max_window, " weeks");
        require(season != Seasonality::none,
                "a weekly decomposition needs a season, but season is Seasonality::none; choose additive or "
                "multiplicative, or leave it out");
        require_valid(weekend);
        std::vector<DayCurve> curves = day_curves(history.observed(), "a weekly decomposition");
        if (!curves.empty() && std::isnan(curves.back().load.back())) curves.pop_back();
        const std::span recent = std::span{curves}.last(std::min(curves.size(), 7 * window));
        std::vector<double> loads;
        for (const DayCurve& curve : recent) loads.insert(loads.end(), curve.load.begin(), curve.load.end());
        if (recent.size() < 7 || count_present<double>(loads) == 0)
            fail(ErrorCode::short_history, "a weekly decomposition needs at least 7 days of load, but got ",
                 recent.size(), " days with ", count_present<double>(loads),
                 " readings; give a history that ends in a full week of readings");

        const Seasonality kind = seasonality_for(loads, season);
        const std::vector<DayCurve> aligned = at_times_of(trend_week(recent).back().date, recent, history.axis());
        WeeklyPredictor<T> predictor{
            {aligned, trend_week(aligned), week_of(history.axis()).unless_set(weekend).weekend(), kind},
            last_years_holidays(curves, recent.size(), kind),
            {kind == Seasonality::multiplicative, season.has_value()}};
        Summary summary{"weekly decomposition",
                        {},
                        {{"workday slope", predictor.pattern.trend(false).slope},
                         {"weekend slope", predictor.pattern.trend(true).slope}},
                        {{"holiday_curves", static_cast<double>(predictor.holidays.size())}}};
        return {history, std::move(predictor), {{std::string{holiday_name}}}, std::move(summary)};
    }

private:
    /// Returns the latest seven days in a row without a holiday or an outage or, if there are none, the last seven
    /// days.
    static std::span<const detail::DayCurve> trend_week(std::span<const detail::DayCurve> recent) {
        for (auto days = recent; days.size() >= 7; days = days.first(days.size() - 1)) {
            if (std::ranges::all_of(days.last(7),
                                    [](const auto& day) { return day.flag() == 0 && day.nearly_whole(); }))
                return days.last(7);
        }
        return recent.last(7);
    }

    /// Returns the curves as they are at the wall-clock times that the intervals have on `date`.
    static std::vector<detail::DayCurve> at_times_of(Date date, std::span<const detail::DayCurve> curves,
                                                     const Axis& axis) {
        const Slot at_noon = axis.first_slot(date + std::chrono::hours{12});
        std::vector<detail::DayCurve> aligned(curves.begin(), curves.end());
        for (std::size_t day = 0; day < curves.size(); ++day) {
            for (std::size_t index = 0; index < curves[day].load.size(); ++index)
                aligned[day].load[index] = curves[day].at(index, axis, at_noon);
        }
        return aligned;
    }

    /// Returns the curves of the holidays that a forecast may need, with their gaps interpolated. They are scaled by
    /// the growth of the last `recent` days over the same days a year before, if that is known.
    static std::vector<detail::DayCurve> last_years_holidays(std::span<const detail::DayCurve> curves,
                                                             std::size_t recent, Seasonality kind) {
        constexpr std::size_t year = 364;       // With 52 whole weeks, each day is compared with the same weekday.
        constexpr std::size_t days_kept = 400;  // A holiday may take a curve from up to 365 + 35 days before.
        detail::Moments now;
        detail::Moments then;
        for (std::size_t back = 1; back <= recent && back + year <= curves.size(); ++back) {
            const double late = curves[curves.size() - back].mean();
            const double early = curves[curves.size() - back - year].mean();
            if (std::isnan(late + early)) continue;
            now.add(late);
            then.add(early);
        }
        const bool known = now.weight() > 0 && (kind == Seasonality::additive || then.mean() > 0);
        const double growth =
            known ? detail::without_season(now.mean(), then.mean(), kind) : detail::neutral_index(kind);

        std::vector<detail::DayCurve> holidays;
        for (const detail::DayCurve& curve : curves.last(std::min(curves.size(), days_kept))) {
            if (!curve.holiday || !curve.nearly_whole()) continue;
            holidays.push_back({curve.date, true, detail::interpolated(curve.load)});
            for (double& load : holidays.back().load) load = detail::with_season(load, growth, kind);
        }
        return holidays;
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
