#pragma once

/// @file
/// The similar-day forecaster, which averages the load curves of the past days that most resemble the day to be
/// forecast.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <compare>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/prepare/detail/day_curves.hpp>
#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

namespace detail {

/// The predictor of `SimilarDay`. It holds the pool of past days, which updates do not change.
template <class T>
class SimilarDayPredictor {
public:
    using Scalar = T;

    SimilarDayPredictor(std::size_t count, Weekend weekend, const Series<T>& history) : weekend_(std::move(weekend)) {
        require_valid(weekend_);
        std::vector<DayCurve> curves = day_curves(history, "the similar-day forecaster");
        std::vector<std::vector<double>> means;
        for (const Column<T>& column : history.covariates()) {
            if (!is_weather(column.name)) continue;
            std::vector<double> by_day;
            for (const auto& curve : day_curves(history.with_values({column.values.begin(), column.values.end()}), ""))
                by_day.push_back(curve.mean());
            const double variance = moments_of(by_day).variance();
            if (!(variance > 0)) continue;
            const double importance = is_temperature(column.name) ? temperature_weight : 1;
            weather_.push_back({std::string{column.name}, importance / variance});
            means.push_back(std::move(by_day));
        }
        for (std::size_t day = 0; day < curves.size(); ++day) {
            if (!curves[day].nearly_whole()) continue;
            for (const auto& by_day : means) pool_weather_.push_back(by_day[day]);
            pool_.push_back(
                {curves[day].date, curves[day].holiday, interpolated(curves[day].load), curves[day].make_up});
        }
        if (pool_.empty()) {
            fail(ErrorCode::short_history,
                 "the similar-day forecaster needs at least 1 whole day, but no day in its window has 90 % of its "
                 "readings; give a longer history, or fill the gaps");
        }
        count_ = std::min(count, pool_.size());
        observe_all(*this, history.last(to_size(2 * history.axis().slots_per_day())));
    }

    [[nodiscard]] std::size_t pool_size() const noexcept { return pool_.size(); }

    /// The holiday flag, and each weather covariate up to the end of the last target's day.
    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> all{{std::string{holiday_name}}};
        for (const Weather& weather : weather_) all.push_back({.name = weather.name, .days = 1});
        return all;
    }

    /// Accumulates the weather of the current day, because a forecast made during the day needs the whole day's mean.
    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        for (Weather& weather : weather_) {
            weather.today.add(value_of(reading.covariates, weather.name));
            if (DayGrid::date(axis, 1) > DayGrid::date(axis, 0)) weather.today = {};
        }
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t /*horizon*/,
                                             std::size_t /*levels*/) const noexcept {
        return Workspace::size_for<Match>(pool_.size()) + Workspace::size_for<double>(weather_.size());
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        const auto matches = workspace.take<Match>(pool_.size());
        const auto means = workspace.take<double>(weather_.size());
        for (Slot first = 0, end = 0; first < std::ssize(request.values); first = end) {
            const Date date = DayGrid::date(axis, first);
            end = DayGrid::end_of_day(axis, first);
            for (std::size_t i = 0; i < weather_.size(); ++i) {
                Moments day = first == 0 ? weather_[i].today : Moments{};
                const auto future = values_of(request.future, weather_[i].name);
                for (Slot slot = first; slot < end; ++slot) day.add(value_at(future, to_size(slot)));
                means[i] = day.mean();
            }
            const double flag = flag_of_day(axis, values_of(request.future, holiday_name), first);
            const auto chosen = nearest(week_of(axis).unless_set(weekend_), date, flag, means, matches);
            if (chosen[0].other_type) {
                request.note(
                    {"the history has no day of this type (workday or rest day), "
                     "so the forecast uses days of the other type",
                     {},
                     first});
            }
            for (Slot slot = first; slot < std::min(end, std::ssize(request.values)); ++slot) {
                Moments load;
                const std::size_t index = slot_of_day(axis, slot);
                for (const Match& match : chosen) load.add(pool_[match.day].at(index, axis, slot));
                request.values[to_size(slot)] = static_cast<T>(load.mean());
            }
        }
        return {};
    }

    SimilarDayPredictor() = default;
    static constexpr std::string_view saved_as = "similar day";
    void state(auto& io) {
        io(count_, weekend_, weather_, pool_, pool_weather_);
        io.require(count_ > 0 && count_ <= pool_.size() && pool_weather_.size() == pool_.size() * weather_.size());
    }

private:
    // The terms of the distance; `SimilarDay` gives the formula. All these values are judgements, with no measurement
    // on record. A term of 1 equals one standard deviation of a weather covariate other than temperature.

    /// Temperature drives load more than other weather does, so its squared difference counts this many times.
    static constexpr double temperature_weight = 4;
    /// A difference of this many days in the time of year adds 1.
    static constexpr double season_scale_days = 90;
    /// An age of this many days adds 1. A smaller value would follow load growth better, but match the weather worse.
    static constexpr double age_scale_days = 730;
    /// Another day of the week adds this, which decides only between days that are otherwise close.
    static constexpr double other_weekday_distance = 0.1;
    /// A covariate without a value adds this, so that such a day is seldom chosen.
    static constexpr double unknown_weather_distance = 8;

    /// A weather covariate that days are compared by.
    struct Weather {
        std::string name;
        double weight;    ///< The factor on the squared difference of two daily means.
        Moments today{};  ///< The values that have been observed since local midnight.

        void state(auto& io) { io(name, weight, today); }
    };

    /// How well a day of the pool matches the target's day. The order of the fields is the order of ranking.
    struct Match {
        bool other_type;  ///< Whether one is a workday and the other a rest day.
        double distance;
        std::size_t day;  ///< The index in the pool.

        friend auto operator<=>(const Match&, const Match&) = default;
    };

    /// The best matches for a day whose weather has the daily `means`. There are at most `count_`, and all are of one
    /// type. `matches` is scratch space for the whole pool.
    std::span<const Match> nearest(WorkWeek week, Date date, double flag, std::span<const double> means,
                                   std::span<Match> matches) const noexcept {
        const bool is_rest_day = week.is_rest_day(date, flag);
        for (std::size_t day = 0; day < pool_.size(); ++day) {
            const DayCurve& past = pool_[day];
            const auto age = (date - past.date).count();
            const double season = std::remainder(static_cast<double>(age), 365.25) / season_scale_days;
            const double weekday_term = age % 7 == 0 ? 0 : other_weekday_distance;
            double distance = season * season + std::pow(static_cast<double>(age) / age_scale_days, 2) + weekday_term;
            for (std::size_t i = 0; i < means.size(); ++i) {
                const double difference = means[i] - pool_weather_[day * means.size() + i];
                distance +=
                    std::isnan(difference) ? unknown_weather_distance : weather_[i].weight * difference * difference;
            }
            matches[day] = {is_rest_day != week.is_rest_day(past.date, past.flag()), distance, day};
        }
        std::size_t taken = count_;
        std::partial_sort(matches.begin(), matches.begin() + to_signed(taken), matches.end());
        while (matches[taken - 1].other_type != matches[0].other_type) --taken;
        return matches.first(taken);
    }

    std::size_t count_ = 0;
    Weekend weekend_;
    std::vector<Weather> weather_;
    std::vector<DayCurve> pool_;
    std::vector<double> pool_weather_;  ///< For each day of the pool, the mean of each weather covariate.
};

}  // namespace detail

/// A forecaster that averages the load curves of the past days that are most similar to the target's day.
///
/// Khan (2018) describes the similar-day method. The measure of similarity is our own. Days of the same type, workday
/// or rest day, always come first, and the two types are never mixed. Among them, the days with the smallest distance
/// are chosen:
///
///     distance = sum of c (dw / s)^2 + (dy / 90)^2 + (age / 730)^2 + e
///
/// The sum runs over the covariates that `is_weather` recognises. dw is the difference between the two days' means of a
/// covariate, and s is the standard deviation of its daily means. c is 4 for a temperature and 1 otherwise, and a term
/// whose weather is unknown counts as 8. dy is the distance in the time of year and age is the time between the two
/// days, both in days. e is 0 for the same weekday and 0.1 otherwise.
///
/// If daylight saving time has moved the intervals by a part of a step since a chosen day, that day's curve is
/// interpolated linearly to the target's time of day.
///
/// The pool holds the past days that have at least 90 % of their readings, with their gaps interpolated. Updates do not
/// add to it, so fit again from time to time. A forecast needs the weather up to the end of the last target's day. The
/// model has no quantiles of its own; `conformal` adds them.
struct SimilarDay {
    /// The number of days to average, at least 1. Fewer are used if the pool has fewer of the right type.
    std::size_t count = 5;
    /// How far back the pool of past days reaches. The default is three years.
    Extent window = std::chrono::days{1096};
    Weekend weekend{};  ///< The days of the week that are rest days, as holidays are.

    /// Fits a model to a history. The figure `days` of its summary is the size of the pool.
    /// @throws Error with `ErrorCode::short_history` if no day has 90 % of its readings; and with
    /// `ErrorCode::invalid_argument` if `count` or `window` is not positive, or if the series has no timestamps or a
    /// step that does not divide a day.
    template <class T>
    [[nodiscard]] Fitted<detail::SimilarDayPredictor<T>> fit(const Series<T>& history) const {
        detail::require(count > 0, "the number of similar days to average (count) must be at least 1, but is 0");
        const std::size_t slots =
            detail::to_size(detail::checked_slots(history.axis(), window, "the window of similar days"));
        // The window is counted back from the last load reading, however many intervals without load follow that.
        const std::size_t trailing_gap = history.size() - history.observed().size();
        detail::SimilarDayPredictor<T> predictor{count, weekend, history.last(slots + trailing_gap)};
        std::vector<Need> needs = predictor.needs();
        Summary summary{.model = "similar day", .figures = {{"days", static_cast<double>(predictor.pool_size())}}};
        return {history, std::move(predictor), std::move(needs), std::move(summary)};
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
