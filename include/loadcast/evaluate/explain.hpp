#pragma once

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

/// Where a forecast comes from. At each lead, the four parts add up to it.
struct Explanation {
    struct Member {
        std::string name;
        std::vector<double> weights;  ///< At each lead.
    };

    /// What the model expects at that time of an average day, if the weather stays as it was over the last week.
    std::vector<double> recent_load;
    std::vector<double> calendar;      ///< What the weekday and holidays add to that.
    std::vector<double> weather;       ///< What the weather adds by differing from last week's.
    std::vector<double> other_inputs;  ///< The same for all other covariates.
    std::vector<Member> members;       ///< Those of the outermost ensemble, if there is one; up to 32.
};

namespace detail {

/// `count` slots from the origin of a covariate that keeps its mean of the last week at each time of day.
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
        fail(ErrorCode::missing_covariate, "an explanation needs ", name, " in the week before ", axis.label(origin));
    std::vector<T> steady(count);
    for (std::size_t lead = 0; lead < count; ++lead) {
        const Moments& own = means[slot_of_day(axis, origin + to_signed(lead))];
        steady[lead] = static_cast<T>(own.weight() > 0 ? own.mean() : all.mean());
    }
    return steady;
}

}  // namespace detail

/// Explains any model's forecast by asking it what it would say otherwise. `series` has the covariates of the week
/// before the origin, and their future.
///
/// The first forecast has last week's covariates and no holidays. Then the holidays, the other inputs and the weather
/// are put in, in that order, and each gets the change that it brings. A weekday's effect is read off the first
/// forecast a week later, when the latest readings have faded: it is that day less the mean of the seven around it. So
/// a model's own dates, such as the turn of the year, count as recent load, and blur the weekdays in the ten days
/// before them.
template <Model M>
Explanation explain(const M& model, Extent horizon, const Series<typename M::Scalar>& series) {
    using T = typename M::Scalar;
    using std::chrono::days;
    const Axis& axis = model.axis();
    detail::require_day_grid(axis, "an explanation");
    const std::size_t leads = detail::horizon_slots(axis, horizon);
    const std::size_t longer = leads + 11 * detail::to_size(axis.slots_per_day());
    const Slot origin = -detail::start_on(axis, series.axis(), "the series");

    Explanation result;
    result.members.assign(32, {"", std::vector<double>(leads)});
    std::vector<MemberWeights> views;
    views.reserve(result.members.size());
    for (Explanation::Member& member : result.members) views.push_back({{}, member.weights});
    const Future<T> given{series};
    const auto actual = detail::predict_as(model, Request<T>{.values = {}, .members = views}, leads, {}, given);
    for (std::size_t i = 0; i < views.size(); ++i) result.members[i].name = views[i].name;
    std::erase_if(result.members, [](const Explanation::Member& member) { return member.name.empty(); });

    std::vector<std::vector<T>> steady;
    std::vector<Column<T>> columns;
    for (const Need& need : model.needs()) {
        const bool absent = need.name == holiday_name || (need.has_stand_in && !series.has(need.name));
        steady.push_back(absent ? std::vector<T>{}
                                : detail::as_last_week(series, need.name, origin, need.most_slots(axis, longer)));
        columns.push_back({need.name, steady.back()});
    }
    const auto forecast = [&](std::size_t count) {
        return detail::to_vector<double>(
            detail::predict_as(model, Request<T>{}, count, {}, Future<T>{Columns<T>{columns}}).values());
    };
    const std::vector<Column<T>> future = given.from(axis);
    const auto put_in = [&](auto wanted) {
        for (Column<T>& column : columns)
            column.values = wanted(column.name) ? values_of<T>(future, column.name) : column.values;
        return forecast(leads);
    };
    const std::vector<double> plain = forecast(longer);
    const std::vector<double> with_holidays = put_in([](std::string_view name) { return name == holiday_name; });
    const std::vector<double> with_others = put_in([](std::string_view name) { return !is_weather(name); });

    for (std::size_t lead = 0; lead < leads; ++lead) {
        const auto after = [&](int count) {
            return plain[detail::to_size(axis.shift(detail::to_signed(lead), days{count}))];
        };
        detail::Moments week;
        for (int day = 4; day <= 10; ++day) week.add(after(day));
        result.recent_load.push_back(plain[lead] - (after(7) - week.mean()));
        result.calendar.push_back(with_holidays[lead] - result.recent_load.back());
        result.other_inputs.push_back(with_others[lead] - with_holidays[lead]);
        result.weather.push_back(actual.values()[lead] - with_others[lead]);
    }
    return result;
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
