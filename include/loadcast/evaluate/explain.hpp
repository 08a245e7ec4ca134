#pragma once

/// @file
/// Splits any model's forecast into the parts due to recent load, the calendar, the weather and other inputs.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast {

/// The parts of a forecast, as `explain` finds them.
///
/// Each part has a value for each step of the horizon, in the unit of the load. At each step, the four parts add up to
/// the forecast.
struct Explanation {
    /// A member of an ensemble, and how much it contributed.
    struct Member {
        std::string name;             ///< The name of its model, as in `Summary::model`.
        std::vector<double> weights;  ///< Its weight at each step of the horizon, from 0 to 1.
    };

    /// The load that the model expects at that time of an average day, if the weather stays as in the last week.
    std::vector<double> recent_load;
    /// What the weekday and holidays add to `recent_load`.
    std::vector<double> calendar;
    /// What the weather adds by differing from the last week's. See `is_weather` for what counts as weather.
    std::vector<double> weather;
    /// What all other covariates add by differing from the last week's.
    std::vector<double> other_inputs;
    /// The members of the outermost ensemble, up to 32. It is empty if the model has no ensemble.
    std::vector<Member> members;
};

namespace detail {

/// The most members of an ensemble that an explanation lists. Their buffers are made before their number is known.
inline constexpr std::size_t max_explained_members = 32;

/// Returns `count` future values of a covariate, each of which is its mean at that time of day over the week before the
/// origin. A time of day without any value takes the mean of the whole week.
template <class T>
std::vector<T> as_last_week(const Series<T>& series, const std::string& name, Slot origin, std::size_t count) {
    const Axis& axis = series.axis();
    const auto values = series.covariate(name);
    std::vector<Moments> means(to_size(axis.slots_per_day()));
    Moments all;
    for (Slot slot = std::max<Slot>(0, origin - 7 * axis.slots_per_day()); slot < origin; ++slot) {
        means[slot_of_day(axis, slot)].add(value_at(values, to_size(slot)));
        all.add(value_at(values, to_size(slot)));
    }
    if (all.weight() == 0)
        fail(ErrorCode::missing_covariate, "an explanation needs values of ", in_quotes(name), " in the week before ",
             axis.label(origin), ", but there are none; give a series that covers that week");
    std::vector<T> steady(count);
    for (std::size_t lead = 0; lead < count; ++lead) {
        const Moments& own = means[slot_of_day(axis, origin + to_signed(lead))];
        steady[lead] = static_cast<T>(own.weight() > 0 ? own.mean() : all.mean());
    }
    return steady;
}

/// Whether a covariate is a temperature without any value in the week before the origin.
template <class T>
bool is_dead_station(const Series<T>& series, const std::string& name, Slot origin) {
    const Series<T> week =
        series.first(to_size(std::max<Slot>(0, origin))).last(to_size(7 * series.axis().slots_per_day()));
    return is_temperature(name) && !week.empty() && count_present(week.covariate(name)) == 0;
}

}  // namespace detail

/// Explains a forecast of any model, by asking the model what it would forecast with other covariates.
///
/// `series` must have the model's covariates for the week before the model's origin, and for the horizon. The method is
/// our own. It makes four forecasts, each of which puts in more of the real future:
///
///     A   each covariate at its mean of the last week for the time of day, and no holidays
///     B   as A, with the real holidays
///     C   as B, with the real values of all covariates that are not weather
///     F   the real forecast
///
///     weekday(t)   = A(t + 7 days) - mean of A(t + 4 days) ... A(t + 10 days)
///     recent_load  = A - weekday
///     calendar     = B - recent_load
///     other_inputs = C - B
///     weather      = F - C
///
/// The weekday's effect at time t is read a week later, when the effect of the latest readings has faded. So dates that
/// a model knows by itself, such as the turn of the year, count as recent load, and blur the weekday's effect in the
/// ten days before them. Forecast A is 11 days longer than the horizon, which is most of the cost.
///
/// @throws Error with `ErrorCode::invalid_argument` unless the model has timestamps and a step that divides a day, and
/// with `ErrorCode::missing_covariate` if a covariate has no value in the week before the origin, unless it is a
/// temperature that the model can do without. Errors of the forecast are passed on.
template <Model M>
Explanation explain(const M& model, Extent horizon, const Series<typename M::Scalar>& series) {
    using T = typename M::Scalar;
    using std::chrono::days;
    const Axis& axis = model.axis();
    detail::require_day_grid(axis, "an explanation");
    const std::size_t leads = detail::horizon_slots(axis, horizon);
    // The weekday's effect is read from these days after each target. One more day leaves room for a clock change.
    constexpr int first_day = 4;
    constexpr int last_day = 10;
    const std::size_t longer = leads + (last_day + 1) * detail::to_size(axis.slots_per_day());
    const Slot origin = -detail::start_on(axis, series.axis(), "the series");

    // Make the real forecast, which also reports the members' weights.
    Explanation result;
    result.members.assign(detail::max_explained_members, {"", std::vector<double>(leads)});
    std::vector<MemberWeights> views;
    views.reserve(result.members.size());
    for (Explanation::Member& member : result.members) views.push_back({{}, member.weights});
    const Future<T> given{series};
    const auto actual = detail::predict_as(model, Request<T>{.values = {}, .members = views}, leads, {}, given);
    for (std::size_t i = 0; i < views.size(); ++i) result.members[i].name = views[i].name;
    std::erase_if(result.members, [](const Explanation::Member& member) { return member.name.empty(); });

    // Start from the last week's covariates. An empty column means the model's own stand-in.
    std::vector<std::vector<T>> steady;
    std::vector<Column<T>> columns;
    for (const Need& need : model.needs()) {
        const bool absent =
            need.has_stand_in && (!series.has(need.name) || detail::is_dead_station(series, need.name, origin));
        const std::size_t count = need.most_slots(axis, longer);
        steady.push_back(need.name == holiday_name ? std::vector<T>(count, 0)
                         : absent                  ? std::vector<T>{}
                                                   : detail::as_last_week(series, need.name, origin, count));
        columns.push_back({need.name, steady.back()});
    }
    const auto forecast = [&](std::size_t count) {
        return detail::to_vector<double>(
            detail::predict_as(model, Request<T>{}, count, {}, Future<T>{Columns<T>{columns}}).values());
    };
    const std::vector<Column<T>> future = given.from(axis);
    // This gives the covariates with a `wanted` name their real future from now on, and forecasts again.
    const auto forecast_with_real = [&](auto wanted) {
        for (Column<T>& column : columns)
            column.values = wanted(column.name) ? values_of<T>(future, column.name) : column.values;
        return forecast(leads);
    };
    const std::vector<double> baseline = forecast(longer);
    const std::vector<double> with_holidays =
        forecast_with_real([](std::string_view name) { return name == holiday_name; });
    const std::vector<double> with_others = forecast_with_real([](std::string_view name) { return !is_weather(name); });

    for (std::size_t lead = 0; lead < leads; ++lead) {
        const auto after = [&](int count) {
            return baseline[detail::to_size(axis.shift(detail::to_signed(lead), days{count}))];
        };
        detail::Moments week;
        for (int day = first_day; day <= last_day; ++day) week.add(after(day));
        const double weekday = after(7) - week.mean();
        result.recent_load.push_back(baseline[lead] - weekday);
        result.calendar.push_back(with_holidays[lead] - result.recent_load.back());
        result.other_inputs.push_back(with_others[lead] - with_holidays[lead]);
        result.weather.push_back(actual.values()[lead] - with_others[lead]);
    }
    return result;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
