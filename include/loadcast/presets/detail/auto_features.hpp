#pragma once

/// @file
/// The inputs of each member of `AutoLoad`.
///
/// The lists of lags are part of the configuration that auto_tuning.hpp describes: they were chosen with it, and no
/// measurement of a single lag is on record. The order of the inputs matters, since a network's initial weights go by
/// position, and a ridge regression drops the later of two collinear inputs.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/typical.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/presets/detail/auto_tuning.hpp>
#include <loadcast/presets/detail/past_holidays.hpp>

namespace loadcast::detail {

/// Chooses the inputs of `AutoLoad`'s members from the step, the length and the covariates of a history.
///
/// Only those of the typical day read load from more than about a week back. So a week after a lasting jump in load,
/// nearly all inputs show the new level.
class AutoFeatures {
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;
    using enum Statistic;

public:
    template <class T>
    explicit AutoFeatures(const Series<T>& history)
        : per_day_(history.axis().slots_per_day()), rest_days_{.holidays = history.has(holiday_name)} {
        require_day_grid(history.axis(), "this model");
        readings_ = count_present(history.values());
        // Backtested: on 26 first holidays, taking the holiday for a Sunday cut the MAPE from 5.4 to 4.3. It did not
        // help once the history had a holiday of its own.
        weekday_.holiday_as_sunday = lacks_holidays(history);
        for (const Column<T>& column : inputs_by_name(history)) {
            if (history.has(blended_temperature) ? column.name == blended_temperature
                                                 : !has_temperature() && is_temperature(column.name)) {
                temperature_ = with_knots(column, auto_tuning::temperature_knot_percentiles);
            } else {
                others_.push_back(with_knots(column, auto_tuning::covariate_knot_percentiles));
            }
        }
    }

    /// The number of readings that are present, and how many whole days they would fill.
    [[nodiscard]] std::size_t readings() const noexcept { return readings_; }
    [[nodiscard]] std::size_t days() const noexcept { return readings_ / to_size(per_day_); }

    /// Whether the history covers a season.
    [[nodiscard]] bool has_season() const noexcept { return days() >= auto_tuning::days_in_season; }

    /// The inputs of `AutoRidge`. A linear model needs hinges to follow heating and cooling, and products to let one
    /// input change the effect of another.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_day_ahead_ridge() const {
        Features features = calendar();
        add(features, load_summaries());
        add(features, {SlotOfDay{auto_tuning::ridge_day_part}});
        const Lags past{.back = past_days()};
        if (has_year()) {
            add(features, {Interactions{past, RestDay{0, rest_days_}},
                           Interactions{Lags{.back = {Days{1}}}, RestDay{-1, rest_days_}}});
        } else {
            add(features, {past, RestDay{0, rest_days_}});
        }
        if (per_day_ > 1) add(features, {SeasonalMean{}, Recent{}, earlier_readings()});
        if (per_day_ > 1 && has_season()) add(features, typical_day({}));
        if (per_day_ >= 24 && has_year()) add(features, refinements());
        for (const Input& other : others_) add(features, {Lags{other.name, {0, Days{1}}}});
        if (!has_temperature()) return features;
        add(features, with_temperature_hinges(temperature_history()));
        if (per_day_ == 1) return features;
        Smoothed last_hours{temperature(), auto_tuning::fast_smoothing, {0, Days{1}}};
        if (has_weekly_lags()) last_hours.back.emplace_back(Days{7});
        add(features, with_temperature_hinges({last_hours}));
        add(features, {Lags{temperature(), {Hours{1}, Hours{2}, Hours{3}, Days{1}}}});
        add(features, temperature_by_day_part());
        if (has_year()) add(features, {temperature_by_season(0), temperature_by_season(Days{1})});
        return features;
    }

    /// The inputs of `AutoTypicalDay`. They are few, and most are averages, so that there is little noise to learn.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_typical_day_networks() const {
        Features features = typical_day({0.15, 0.5, 0.85});
        add(features, {TimeOfDay{std::min(time_of_day().harmonics, auto_tuning::typical_day_harmonics)}, weekday_,
                       RestDay{0, rest_days_}, RestDay{-1, rest_days_}, Lags{.back = past_days()}, SeasonalMean{},
                       Recent{}, Window{.statistics = {mean, max, min}}, Window{.length = Days{7}}});
        if (has_weekly_lags()) add(features, {LikeDay{.rest = rest_days_}});
        if (per_day_ >= 24) {
            add(features, {Lags{.back = {per_day_ - 1, per_day_ + 1}}, Window{.length = Hours{4}}, Freshness{Hours{2}},
                           Interactions{Contrasts{Recent{.back = {per_day_ + 1}}, Recent{}}, Freshness{Hours{3}}}});
        }
        if (rest_days_.holidays) add(features, {Holidays{{0}}});
        for (const std::string& name : covariates()) add(features, {Lags{name, {0, Days{1}}}, Window{name}});
        for (const std::string& name : covariates()) {
            if (is_weather(name)) add(features, {Daily{name}});
        }
        return features;
    }

    /// The inputs of `AutoPerceptron`. Many come as `Contrasts`, because a network is slow to find a small difference
    /// between two inputs that move together.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_day_ahead_networks() const {
        Features features = calendar();
        add(features, load_summaries());
        add(features, {RestDay{0, rest_days_}});
        const Lags past{.back = past_days()};
        add(features, per_day_ > 1 ? Features{time_of_day(), Contrasts{past, SeasonalMean{}},
                                              Contrasts{earlier_readings(), Recent{}}}
                                   : Features{past});
        // A covariate's values at the times of the lagged loads show how much of those loads it caused.
        for (const Input& other : others_)
            add(features,
                {Lags{other.name, {0, Days{1}}}, Recent{other.name}, Window{other.name}, SeasonalMean{other.name}});
        if (!has_temperature()) return features;
        add(features, temperature_history());
        if (per_day_ == 1) return features;
        add(features, temperature_by_day_part());
        add(features, {Contrasts{Smoothed{temperature(), auto_tuning::fast_smoothing, past_days()},
                                 Smoothed{temperature(), auto_tuning::fast_smoothing}},
                       changes(temperature(), {Hours{1}, Hours{3}, Days{1}}), Daily{temperature(), {max, min}},
                       SeasonalMean{temperature()}});
        if (has_weekly_lags()) add(features, {Recent{temperature(), {per_day_ + 1, 7 * per_day_ + 1}}});
        return features;
    }

    /// The inputs of `AutoNextHour`, whose load is relative to the last reading. For `Recent`, 1 is the last reading,
    /// so `back + 1` is the reading `back` steps before it.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_next_hour_networks() const {
        const Slot hour = std::max<Slot>(1, per_day_ / 24);  // In steps.
        Features features{time_of_day(),
                          weekday_,
                          RestDay{0, rest_days_},
                          Recent{.back = {2, hour + 2, 2 * hour + 2, 3 * hour + 2}},
                          Window{},
                          Contrasts{SeasonalMean{}, Recent{.back = {per_day_ + 1}}}};
        if (hour > 1) add(features, {Freshness{Hours{1}}, Window{.length = Hours{1}}});
        // These show how the load moved on from this time of day one, two and seven days before.
        for (const Slot back : {per_day_, 2 * per_day_, 7 * per_day_}) {
            if (back < 7 * per_day_ || has_weekly_lags())
                add(features,
                    {Contrasts{Lags{.back = {back, std::max<Slot>(1, back - hour)}}, Recent{.back = {back + 1}}}});
        }
        // These are the hourly changes of the last three hours, today and on the same hours a day and a week before.
        // Today's latest change is left out, since the inputs above nearly give it.
        for (const Slot back : {Slot{0}, per_day_, 7 * per_day_}) {
            if (back > per_day_ && !has_weekly_lags()) continue;
            for (Slot hours_ago = back == 0 ? 1 : 0; hours_ago < 3; ++hours_ago) {
                const Slot later = back + hours_ago * hour + 1;
                add(features, {Contrasts{Recent{.back = {later + hour}}, Recent{.back = {later}}}});
            }
        }
        add(features, {RestDay{-1, rest_days_}});
        if (has_year()) add(features, {TimeOfYear{auto_tuning::yearly_harmonics}, Level{}});
        const std::vector<Extent> earlier{Hours{1}, Hours{2}, Hours{4}, Days{1}};
        for (const Input& other : others_) add(features, {changes(other.name, earlier)});
        if (!has_temperature()) return features;
        add(features, {changes(temperature(), earlier), Smoothed{temperature(), auto_tuning::medium_smoothing},
                       Daily{temperature()}});
        for (const Slot back : {hour, per_day_})
            add(features, {Contrasts{Lags{temperature(), {back + hour}}, Lags{temperature(), {back}}}});
        return features;
    }

    /// The inputs of the ridge regressions in `AutoFarAhead`, which read no load.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_far_ahead_ridge() const {
        Features features = calendar();
        add(features, {SlotOfDay{auto_tuning::ridge_day_part}, RestDay{0, rest_days_}});
        for (const Input& other : others_) add(features, {Hinges{Lags{other.name, {0}}, other.knots}});
        if (!has_temperature()) return features;
        add(features,
            with_temperature_hinges({Lags{temperature(), {0}}, Smoothed{temperature(), auto_tuning::slow_smoothing}}));
        if (per_day_ == 1) return features;
        add(features,
            with_temperature_hinges({Smoothed{temperature(), auto_tuning::fast_smoothing},
                                     Smoothed{temperature(), auto_tuning::medium_smoothing}, Daily{temperature()}}));
        add(features, temperature_by_day_part());
        if (has_year()) add(features, {Lags{temperature(), {Hours{1}, Hours{2}}}, temperature_by_season(0)});
        return features;
    }

    /// The inputs of the network in `AutoFarAhead`, which reads no load.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_far_ahead_network() const {
        Features features = calendar();
        add(features, {time_of_day(), RestDay{0, rest_days_}});
        for (const Input& other : others_) add(features, {Lags{other.name, {0}}});
        if (!has_temperature()) return features;
        for (const Hours half_life :
             {auto_tuning::fast_smoothing, auto_tuning::medium_smoothing, auto_tuning::slow_smoothing})
            add(features, {Smoothed{temperature(), half_life}});
        add(features, {changes(temperature(), {Hours{1}, Hours{3}}), Daily{temperature()}, Window{temperature()},
                       Window{temperature(), Days{7}}});
        add(features, temperature_by_day_part());
        return features;
    }

private:
    /// A covariate, and the values at which a linear model's response to it may bend.
    struct Input {
        std::string name{};
        std::vector<double> knots{};
    };

    LOADCAST_DETAIL_NOINLINE static void add(Features& features, const Features& more) {
        features.insert(features.end(), more.begin(), more.end());
    }

    /// Puts the knots at percentiles of the covariate, so that they suit any climate and unit.
    template <class T>
    static Input with_knots(const Column<T>& column, std::span<const std::size_t> percentiles) {
        std::vector<double> values = present_values(column.values);
        std::ranges::sort(values);
        Input input{std::string{column.name}};
        for (const std::size_t percentile : percentiles) {
            if (!values.empty()) input.knots.push_back(values[values.size() * percentile / 100]);
        }
        return input;
    }

    /// A covariate at the lags `back` and at the target time, and the differences between them.
    LOADCAST_DETAIL_COLD static AnyFeature changes(const std::string& name, std::vector<Extent> back) {
        return Contrasts{Lags{name, std::move(back)}, Lags{name, {0}}};
    }

    /// The name of the temperature. Of several, this is their blend, and the rest count as other covariates.
    [[nodiscard]] const std::string& temperature() const noexcept { return temperature_.name; }
    [[nodiscard]] bool has_temperature() const noexcept { return !temperature_.name.empty(); }

    /// Whether looking back a week leaves enough days to learn from.
    [[nodiscard]] bool has_weekly_lags() const noexcept { return days() >= auto_tuning::min_days_for_weekly_lags; }
    [[nodiscard]] bool has_year() const noexcept { return days() >= auto_tuning::days_in_year; }

    /// The harmonics of the time of day. A day of n steps can show at most n / 2.
    [[nodiscard]] TimeOfDay time_of_day() const {
        return {std::clamp<std::size_t>(to_size(per_day_) / 2, 1, auto_tuning::max_daily_harmonics)};
    }

    /// The weekday, holidays and season. Holidays are flagged on the next day, the target's own day, and the days 1, 2
    /// and 7 before it, since a holiday there lowers the lagged load.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features calendar() const {
        Features features{weekday_};
        if (rest_days_.holidays) add(features, {Holidays{{1, 0, -1, -2, -7}}, BridgeDay{rest_days_}});
        if (has_year()) add(features, {TimeOfYear{auto_tuning::yearly_harmonics}, YearEnd{{0, -1, -7}}});
        return features;
    }

    /// The lags at which the load at the target's time of day is an input.
    [[nodiscard]] LOADCAST_DETAIL_COLD std::vector<Extent> past_days() const {
        std::vector<Extent> lags{Days{1}, Days{2}};
        if (has_weekly_lags()) lags.insert(lags.end(), {Days{3}, Days{7}});
        return lags;
    }

    /// The readings with which the last one is compared: the one before it, those of some hours ago, and those a day
    /// and a week before it.
    [[nodiscard]] LOADCAST_DETAIL_COLD Recent earlier_readings() const {
        Recent recent{.back = {2, Hours{3}, Hours{6}, per_day_ + 1}};
        if (has_weekly_lags()) recent.back.emplace_back(7 * per_day_ + 1);
        return recent;
    }

    /// The last week's mean load, the last day's peak and valley, the last day of the same type, and the level itself.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features load_summaries() const {
        Features features{Window{.length = Days{7}}};
        if (per_day_ > 1) add(features, {Window{.statistics = {max, min}}});
        if (has_weekly_lags()) add(features, {LikeDay{.rest = rest_days_}});
        if (has_year()) add(features, {Level{}});
        return features;
    }

    /// The names of all covariates but the holiday flag.
    [[nodiscard]] LOADCAST_DETAIL_COLD std::vector<std::string> covariates() const {
        std::vector<std::string> names;
        if (has_temperature()) names.push_back(temperature());
        for (const Input& other : others_) names.push_back(other.name);
        return names;
    }

    /// The typical load of the last weeks with its quantiles at `levels`, that of the last few days, and the recent
    /// effect of each covariate.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features typical_day(std::vector<double> levels) const {
        Features features{TypicalLoad{.levels = std::move(levels), .rest = rest_days_},
                          TypicalLoad{.half_life = Days{2}, .rest = rest_days_}};
        for (const std::string& name : covariates()) add(features, {RecentEffect{.of = name, .rest = rest_days_}});
        return features;
    }

    /// Inputs that a ridge regression can afford once it has a year of hours. Backtested: with those of the typical
    /// day, they cut its MAPE on five system loads by 4 %. The hinges of the day's temperatures did the most.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features refinements() const {
        Features features{Recent{.back = {Hours{2}, Hours{12}, per_day_ + 2, 2 * per_day_ + 1}},
                          Lags{.back = {per_day_ - 1, per_day_ + 1, 7 * per_day_ - 1, 7 * per_day_ + 1}}};
        for (const int day : {0, -1}) add(features, {Interactions{TimeOfYear{1}, RestDay{day, rest_days_}}});
        if (!has_temperature() || temperature_.knots.empty()) return features;
        const std::vector<double>& knots = temperature_.knots;
        for (const int day : {0, -1}) {
            const Smoothed last_hours{temperature(), auto_tuning::fast_smoothing, {Days{-day}}};
            add(features, {Interactions{Hinges{last_hours, {knots[2]}}, RestDay{day, rest_days_}}});
        }
        add(features, {Interactions{TimeOfYear{auto_tuning::yearly_harmonics}, Lags{temperature(), {0}}},
                       Hinges{DayParts{temperature(), 8}, {knots[1], knots[3]}},
                       Hinges{Daily{temperature(), {max, min}}, {knots[1], knots[3]}}});
        return features;
    }

    /// The temperature around the target time, and at the times of the lagged loads. The latter shows how much of those
    /// loads was due to the weather.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features temperature_history() const {
        Features features{Lags{temperature(), {0}}, Smoothed{temperature(), auto_tuning::slow_smoothing},
                          Window{temperature(), Days{7}}};
        if (per_day_ == 1) {
            add(features, {Lags{temperature(), past_days()}});
            return features;
        }
        add(features, {Smoothed{temperature(), auto_tuning::medium_smoothing, {0, Days{1}}}, Daily{temperature()},
                       Recent{temperature()}, Window{temperature(), Hours{6}}, Window{temperature()}});
        if (has_weekly_lags()) add(features, {LikeDay{temperature(), rest_days_}});
        return features;
    }

    /// Makes the response to each of some temperature inputs piecewise linear.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features with_temperature_hinges(Features features) const {
        for (AnyFeature& feature : features) feature = Hinges{feature, temperature_.knots};
        return features;
    }

    /// The mean temperature in each of the six parts of the target's day, if each part has a reading.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features temperature_by_day_part() const {
        return has_season() && per_day_ >= 6 ? Features{DayParts{temperature()}} : Features{};
    }

    /// The temperature times the time of year, since one temperature means more load in one season than in another.
    [[nodiscard]] LOADCAST_DETAIL_COLD AnyFeature temperature_by_season(Extent back) const {
        return Interactions{TimeOfYear{1}, Smoothed{temperature(), auto_tuning::fast_smoothing, {back}}};
    }

    Slot per_day_;  ///< The steps in a day.
    RestDays rest_days_;
    Weekday weekday_;
    std::size_t readings_ = 0;
    Input temperature_;
    std::vector<Input> others_;  ///< All covariates but the temperature and the holiday flag.
};

}  // namespace loadcast::detail
