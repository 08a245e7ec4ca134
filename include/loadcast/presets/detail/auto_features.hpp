#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>

namespace loadcast::detail {

/// Whether a history has a holiday flag, but no holiday on a workday after the week that its first inputs take up.
template <class T>
bool lacks_holidays(const Series<T>& history) {
    if (!history.has(holiday_name)) return false;
    const auto flags = history.covariate(holiday_name);
    const Weekend weekend;
    for (std::size_t slot = 7 * to_size(history.axis().slots_per_day()); slot < history.size(); ++slot) {
        if (flags[slot] > 0 && !std::isnan(history.values()[slot]) &&
            !weekend.contains(history.axis().date(to_signed(slot))))
            return false;
    }
    return true;
}

/// Chooses the inputs of `AutoLoad`'s members from the step, the length and the covariates of a history.
///
/// No input reaches back more than a week for load, so a week after a lasting jump all are current again.
class AutoFeatures {
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;
    using enum Statistic;

public:
    template <class T>
    explicit AutoFeatures(const Series<T>& history)
        : per_day_(history.axis().slots_per_day()), rest_{.holidays = history.has(holiday_name)} {
        require_day_grid(history.axis(), "this model");
        readings_ = count_present(history.values());
        // Once a history has a holiday of its own, that is as good a guide, and several are a better one.
        weekday_.holiday_as_sunday = lacks_holidays(history);
        for (const Column<T>& column : inputs_by_name(history)) {
            if (heat().empty() && is_temperature(column.name)) {
                temperature_ = with_knots(column, {12, 30, 48, 66, 84});
            } else {
                others_.push_back(with_knots(column, {30, 66}));
            }
        }
    }

    [[nodiscard]] std::size_t readings() const noexcept { return readings_; }
    [[nodiscard]] std::size_t days() const noexcept { return readings_ / to_size(per_day_); }

    /// Whether a season's worth of days has been seen.
    [[nodiscard]] bool settled() const noexcept { return days() >= 90; }

    /// For a linear model of each half hour, which needs hinges to follow heating and cooling.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_lines() const {
        Features features = calendar();
        add(features, load_summaries());
        add(features, {SlotOfDay{std::chrono::minutes{30}}});
        const Lags past{.back = past_days()};
        if (yearly()) {
            add(features,
                {Interactions{past, RestDay{0, rest_}}, Interactions{Lags{.back = {Days{1}}}, RestDay{-1, rest_}}});
        } else {
            add(features, {past, RestDay{0, rest_}});
        }
        if (per_day_ > 1) add(features, {SeasonalMean{}, Recent{}, before_last()});
        for (const Input& other : others_) add(features, {Lags{other.name, {0, Days{1}}}});
        if (heat().empty()) return features;
        add(features, bent(temperatures()));
        if (per_day_ == 1) return features;
        Smoothed lately{heat(), Hours{3}, {0, Days{1}}};
        if (has_weeks()) lately.back.emplace_back(Days{7});
        add(features, bent({lately}));
        add(features, {Lags{heat(), {Hours{1}, Hours{2}, Hours{3}, Days{1}}}});
        add(features, day_parts());
        if (yearly()) add(features, {by_season(0), by_season(Days{1})});
        return features;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_networks() const {
        Features features = calendar();
        add(features, load_summaries());
        add(features, {RestDay{0, rest_}});
        const Lags past{.back = past_days()};
        add(features, per_day_ > 1
                          ? Features{time_of_day(), Contrasts{past, SeasonalMean{}}, Contrasts{before_last(), Recent{}}}
                          : Features{past});
        // A covariate at the times of the past loads tells how much of those was its doing.
        for (const Input& other : others_)
            add(features,
                {Lags{other.name, {0, Days{1}}}, Recent{other.name}, Window{other.name}, SeasonalMean{other.name}});
        if (heat().empty()) return features;
        add(features, temperatures());
        if (per_day_ == 1) return features;
        add(features, day_parts());
        add(features,
            {Contrasts{Smoothed{heat(), Hours{3}, past_days()}, Smoothed{heat(), Hours{3}}},
             changes(heat(), {Hours{1}, Hours{3}, Days{1}}), Daily{heat(), {max, min}}, SeasonalMean{heat()}});
        if (has_weeks()) add(features, {Recent{heat(), {per_day_ + 1, 7 * per_day_ + 1}}});
        return features;
    }

    /// For a network that goes on from the last reading, to which its load is relative.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_next_hour() const {
        const Slot hour = std::max<Slot>(1, per_day_ / 24);
        Features features{time_of_day(),     weekday_,
                          RestDay{0, rest_}, Recent{.back = {2, hour + 2, 2 * hour + 2, 3 * hour + 2}},
                          Window{},          Contrasts{SeasonalMean{}, Recent{.back = {per_day_ + 1}}}};
        if (hour > 1) add(features, {Freshness{Hours{1}}, Window{.length = Hours{1}}});
        for (const Slot back : {per_day_, 2 * per_day_, 7 * per_day_}) {
            if (back < 7 * per_day_ || has_weeks())
                add(features,
                    {Contrasts{Lags{.back = {back, std::max<Slot>(1, back - hour)}}, Recent{.back = {back + 1}}}});
        }
        // The course of the last hours, beside that of the same hours a day and a week before.
        for (const Slot back : {Slot{0}, per_day_, 7 * per_day_}) {
            for (Slot k = back == 0 ? 1 : 0; k < 3 && (back <= per_day_ || has_weeks()); ++k) {
                const Slot later = back + k * hour + 1;
                add(features, {Contrasts{Recent{.back = {later + hour}}, Recent{.back = {later}}}});
            }
        }
        add(features, {RestDay{-1, rest_}});
        if (yearly()) add(features, {TimeOfYear{2}, Level{}});
        const std::vector<Extent> earlier{Hours{1}, Hours{2}, Hours{4}, Days{1}};
        for (const Input& other : others_) add(features, {changes(other.name, earlier)});
        if (heat().empty()) return features;
        add(features, {changes(heat(), earlier), Smoothed{heat(), Hours{12}}, Daily{heat()}});
        for (const Slot back : {hour, per_day_})
            add(features, {Contrasts{Lags{heat(), {back + hour}}, Lags{heat(), {back}}}});
        return features;
    }

    /// For a linear model of each half hour that reads no load.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_far_lines() const {
        Features features = calendar();
        add(features, {SlotOfDay{std::chrono::minutes{30}}, RestDay{0, rest_}});
        for (const Input& other : others_) add(features, {Hinges{Lags{other.name, {0}}, other.knots}});
        if (heat().empty()) return features;
        add(features, bent({Lags{heat(), {0}}, Smoothed{heat(), Hours{48}}}));
        if (per_day_ == 1) return features;
        add(features, bent({Smoothed{heat(), Hours{3}}, Smoothed{heat(), Hours{12}}, Daily{heat()}}));
        add(features, day_parts());
        if (yearly()) add(features, {Lags{heat(), {Hours{1}, Hours{2}}}, by_season(0)});
        return features;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features for_far_network() const {
        Features features = calendar();
        add(features, {time_of_day(), RestDay{0, rest_}});
        for (const Input& other : others_) add(features, {Lags{other.name, {0}}});
        if (heat().empty()) return features;
        for (const int hours : {3, 12, 48}) add(features, {Smoothed{heat(), Hours{hours}}});
        add(features, {changes(heat(), {Hours{1}, Hours{3}}), Daily{heat()}, Window{heat()}, Window{heat(), Days{7}}});
        add(features, day_parts());
        return features;
    }

private:
    struct Input {
        std::string name{};
        std::vector<double> knots{};
    };

    LOADCAST_DETAIL_NOINLINE static void add(Features& features, const Features& more) {
        features.insert(features.end(), more.begin(), more.end());
    }

    /// Knots lie at quantiles, so that they suit any climate and unit.
    template <class T>
    static Input with_knots(const Column<T>& column, std::initializer_list<std::size_t> percents) {
        std::vector<double> values = present_values(column.values);
        std::ranges::sort(values);
        Input input{std::string{column.name}};
        for (const std::size_t percent : percents) {
            if (!values.empty()) input.knots.push_back(values[values.size() * percent / 100]);
        }
        return input;
    }

    /// A covariate now, earlier, and the changes between.
    LOADCAST_DETAIL_COLD static AnyFeature changes(const std::string& name, std::vector<Extent> back) {
        return Contrasts{Lags{name, std::move(back)}, Lags{name, {0}}};
    }

    /// The name of the temperature; empty if there is none.
    [[nodiscard]] const std::string& heat() const noexcept { return temperature_.name; }

    /// Whether looking back a week leaves enough days to learn from.
    [[nodiscard]] bool has_weeks() const noexcept { return days() >= 18; }
    [[nodiscard]] bool yearly() const noexcept { return days() >= 365; }

    [[nodiscard]] TimeOfDay time_of_day() const { return {std::clamp<std::size_t>(to_size(per_day_) / 2, 1, 8)}; }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features calendar() const {
        Features features{weekday_};
        if (rest_.holidays) add(features, {Holidays{{1, 0, -1, -2, -7}}, BridgeDay{rest_}});
        if (yearly()) add(features, {TimeOfYear{2}, YearEnd{{0, -1, -7}}});
        return features;
    }

    /// The days whose load at the same time is an input.
    [[nodiscard]] LOADCAST_DETAIL_COLD std::vector<Extent> past_days() const {
        std::vector<Extent> lags{Days{1}, Days{2}};
        if (has_weeks()) lags.insert(lags.end(), {Days{3}, Days{7}});
        return lags;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Recent before_last() const {
        Recent recent{.back = {2, Hours{3}, Hours{6}, per_day_ + 1}};
        if (has_weeks()) recent.back.emplace_back(7 * per_day_ + 1);
        return recent;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features load_summaries() const {
        Features features{Window{.length = Days{7}}};
        if (per_day_ > 1) add(features, {Window{.statistics = {max, min}}});
        if (has_weeks()) add(features, {LikeDay{.rest = rest_}});
        if (yearly()) add(features, {Level{}});
        return features;
    }

    /// The temperature around the target, and at the times of the past loads: it tells how much of those was weather.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features temperatures() const {
        Features features{Lags{heat(), {0}}, Smoothed{heat(), Hours{48}}, Window{heat(), Days{7}}};
        if (per_day_ == 1) {
            add(features, {Lags{heat(), past_days()}});
            return features;
        }
        add(features, {Smoothed{heat(), Hours{12}, {0, Days{1}}}, Daily{heat()}, Recent{heat()},
                       Window{heat(), Hours{6}}, Window{heat()}});
        if (has_weeks()) add(features, {LikeDay{heat(), rest_}});
        return features;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features bent(Features features) const {
        for (AnyFeature& feature : features) feature = Hinges{feature, temperature_.knots};
        return features;
    }

    [[nodiscard]] LOADCAST_DETAIL_COLD Features day_parts() const {
        return settled() && per_day_ >= 6 ? Features{DayParts{heat()}} : Features{};
    }

    /// The same temperature means more load in one season than in another.
    [[nodiscard]] LOADCAST_DETAIL_COLD AnyFeature by_season(Extent back) const {
        return Interactions{TimeOfYear{1}, Smoothed{heat(), Hours{3}, {back}}};
    }

    Slot per_day_;
    RestDays rest_;
    Weekday weekday_;
    std::size_t readings_ = 0;
    Input temperature_;
    std::vector<Input> others_;
};

}  // namespace loadcast::detail
