#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/weather.hpp>

namespace loadcast::detail {

/// Chooses the inputs of `AutoLoad`'s members from the step, the length and the covariates of a history.
class AutoFeatures {
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;

public:
    template <class T>
    explicit AutoFeatures(const Series<T>& history) : per_day_(history.axis().slots_per_day()) {
        require_day_grid(history.axis(), "this model");
        readings_ = count_present(history.values());
        for (const Column<T>& column : history.covariates()) {
            if (column.name == holiday_name) {
                has_holidays_ = true;
            } else if (temperature_.empty() && is_temperature(column.name)) {
                temperature_ = column.name;
                find_knots({column.values.begin(), column.values.end()});
            } else {
                others_.emplace_back(column.name);
            }
        }
        std::ranges::sort(
            others_);  // A network's first weights go by position, and the order of a file's columns must not matter.
    }

    [[nodiscard]] std::size_t readings() const noexcept { return readings_; }
    [[nodiscard]] std::size_t days() const noexcept { return readings_ / to_size(per_day_); }

    /// Whether a season's worth of days has been seen. Before that, fits need a firmer hand.
    [[nodiscard]] bool settled() const noexcept { return days() >= 90; }

    /// Day-ahead rows from origins at the time of day at which the history ends. Load is relative to its last week, so
    /// that growth and units drop out.
    [[nodiscard]] static TableOptions table() {
        return {
            .horizon = Days{1}, .every = Days{1}, .relative_to = Days{7}, .half_life = Days{1095}, .fill_gaps = true};
    }

    /// For a linear model of each half hour, which needs hinges to follow heating and cooling.
    [[nodiscard]] Features for_lines() const {
        Features features = common(knots_);
        features.emplace_back(SlotOfDay{std::chrono::minutes{30}});
        return features;
    }

    [[nodiscard]] Features for_networks() const {
        Features features = common({});
        if (per_day_ > 1) features.emplace_back(TimeOfDay{4});
        return features;
    }

private:
    /// Knots lie at quantiles, so that they suit any climate and unit.
    void find_knots(std::vector<double> values) {
        std::erase_if(values, [](double value) { return std::isnan(value); });
        if (values.empty()) return;
        std::ranges::sort(values);
        for (const std::size_t percent : {12U, 30U, 48U, 66U, 84U})
            knots_.push_back(values[values.size() * percent / 100]);
    }

    /// The days whose load at the same time is an input. Each must leave enough days to learn from.
    [[nodiscard]] std::vector<Extent> past_days() const {
        std::vector<Extent> lags{Days{1}, Days{2}};
        if (days() >= 18) lags.insert(lags.end(), {Days{3}, Days{7}});
        if (days() >= 70) lags.emplace_back(Days{14});
        return lags;
    }

    [[nodiscard]] Features common(const std::vector<double>& knots) const {
        using enum Statistic;
        Features features{Lags{.back = past_days()}, Weekday{}};
        if (per_day_ > 1) {
            Recent latest{.back = {1, 2, Hours{3}, Hours{6}, per_day_ + 1}};
            if (days() >= 18) latest.back.emplace_back(7 * per_day_ + 1);
            features.insert(features.end(), {latest, SeasonalMean{}, Window{.statistics = {mean, max, min}}});
        }
        if (settled()) features.emplace_back(Window{.length = Days{28}});
        if (days() >= 365) features.insert(features.end(), {TimeOfYear{2}, YearEnd{{0, -1, -7}}});
        if (has_holidays_) features.emplace_back(Holidays{{1, 0, -1, -2, -7}});
        for (const std::string& name : others_) features.emplace_back(Lags{name, {0, Days{1}}});
        if (!temperature_.empty()) {
            for (const AnyFeature& heat : temperatures()) features.emplace_back(Hinges{heat, knots});
            if (per_day_ > 1) features.emplace_back(Lags{temperature_, {Hours{1}, Hours{2}, Hours{3}, Days{1}}});
        }
        return features;
    }

    /// The temperature around the target, and at the times of the past loads: it tells how much of those was weather.
    [[nodiscard]] Features temperatures() const {
        using enum Statistic;
        const std::string& name = temperature_;
        std::vector<Extent> times{0, Days{1}, Days{2}};
        if (days() >= 18) times.emplace_back(Days{7});
        const Smoothed slow{name, Hours{48}};
        const Window last_week{name, Days{7}};
        if (per_day_ == 1) return {Lags{name, times}, slow, last_week};
        return {Lags{name, {0}},
                Smoothed{name, Hours{3}, times},
                Smoothed{name, Hours{12}, {0, Days{1}}},
                slow,
                Daily{name, {mean, max, min}},
                Recent{name},
                Window{name, Hours{6}},
                Window{name, Days{1}},
                last_week};
    }

    Slot per_day_;
    std::size_t readings_ = 0;
    bool has_holidays_ = false;
    std::string temperature_;
    std::vector<double> knots_;
    std::vector<std::string> others_;
};

}  // namespace loadcast::detail
