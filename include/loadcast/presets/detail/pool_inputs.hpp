#pragma once

/// @file
/// The inputs of a pool's networks: the features of one series, and how their rows are made alike for all series.
///
/// The features are relative to the mean load of the last day, and divided by that of two weeks. Each row is then
/// centred and scaled once more:
///
///     centre = the typical median load at the target's time of day
///     spread = the mean distance from the centre of the row's inputs of load
///
/// So the networks see a steady base load and an erratic home on one scale. In backtests on buildings, homes and M4
/// Hourly, this second step lowered the errors by 0.8 %.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/typical.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/features/windows.hpp>

namespace loadcast::detail {

/// A covariate that a pool has learnt from.
struct PoolCovariate {
    std::string name;
    double mean = 0;  ///< Its mean in training, which stands in for it in a series that has none.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, mean); }
};

/// The centre and the scale of one row.
struct RowScale {
    double centre = 0;
    double scale = 1;
    bool is_flat = false;  ///< Whether all inputs of load are equal. The forecast is then that value.
};

/// Turns the rows of features of one series into rows for the networks. A saved pool depends on every detail of this
/// class, so a change needs a new `PoolNetworks::design`.
class PoolInputs {
    using Days = std::chrono::days;
    using Hours = std::chrono::hours;

public:
    /// The days that the networks forecast directly. Further ahead they read their own forecasts.
    static constexpr int horizon_days = 7;
    /// The columns of the features: first those of load, then those of the calendar, then those of each covariate.
    static constexpr std::size_t load_columns = 26;
    static constexpr std::size_t calendar_columns = 16;
    static constexpr std::size_t columns_per_covariate = 7;

    /// The settings with which `features` are computed.
    [[nodiscard]] static TableOptions table() {
        return {.horizon = Days{horizon_days}, .relative_to = Days{1}, .scaled_by = Days{14}};
    }

    /// The width of a row for networks that know so many covariates.
    [[nodiscard]] static constexpr std::size_t network_width(std::size_t covariates) noexcept {
        return load_columns + calendar_columns + summary_columns + covariates * (columns_per_covariate + 1);
    }

    PoolInputs() = default;

    /// The inputs of a series, which may lack any of the pool's covariates.
    template <class T>
    PoolInputs(const Series<T>& series, std::span<const PoolCovariate> covariates)
        : per_day_(series.axis().slots_per_day()) {
        for (std::size_t i = 0; i < covariates.size(); ++i) {
            if (series.has(covariates[i].name)) present_.push_back(i);
        }
    }

    /// The number of columns of `features`.
    [[nodiscard]] std::size_t feature_width() const noexcept {
        return load_columns + calendar_columns + present_.size() * columns_per_covariate;
    }

    /// Whether what a model file gave suits a pool of so many covariates.
    [[nodiscard]] bool fits(std::size_t covariates) const noexcept {
        return per_day_ > 0 && std::ranges::all_of(present_, [&](std::size_t index) { return index < covariates; });
    }

    /// The features of the series. They are in days and hours, so their columns mean the same at any step.
    [[nodiscard]] LOADCAST_DETAIL_COLD Features features(std::span<const PoolCovariate> covariates,
                                                         bool has_holidays) const {
        using enum Statistic;
        const RestDays rest{.holidays = has_holidays};
        const Slot day = per_day_;
        const Slot week = 7 * day;
        const Slot hour = day / 24;
        Features all{
            TypicalLoad{Days{7}, {0.5, 0.15, 0.85}, rest},
            TypicalLoad{Days{2}, {}, rest},
            SeasonalMean{},
            SeasonalMean{.period = Days{7}, .count = 4},
            LikeDay{.rest = rest},
            Lags{.back = {Days{1}, Days{2}, Days{7}, Days{14}, day - hour, day + hour, week - hour, week + hour}},
            Recent{.back = {1, day + 1, week + 1}},
            Window{.length = Hours{4}},
            Window{.statistics = {mean, min, max}},
            Window{.length = Days{7}},
            Window{.length = Days{28}, .statistics = {mean, min}},
            RestDay{-1, rest},
            RestDay{0, rest},
            RestDay{1, rest},
            Freshness{Hours{2}},
            Freshness{Hours{24}},
            TimeOfDay{2},
            Weekday{}};
        for (const std::size_t index : present_) {
            const std::string& name = covariates[index].name;
            all.insert(all.end(), {RecentEffect{name, Days{7}, rest}, Lags{name, {0, Days{1}}}, Window{name},
                                   Smoothed{name, Hours{3}}});
            // Only weather is sure to be known to the end of the target's day.
            all.push_back(is_weather(name) ? AnyFeature{Daily{name}} : AnyFeature{SeasonalMean{name}});
        }
        return all;
    }

    /// Writes the networks' row for a row of features. Any feature may be missing.
    RowScale convert(std::span<const double> features, std::span<const PoolCovariate> covariates,
                     std::span<double> row) const noexcept {
        const auto or_else = [](double value, double stand_in) { return std::isnan(value) ? stand_in : value; };
        const double centre = or_else(features[median_column], 0);
        double distance = 0;
        double count = 0;
        for (const double load : features.first(load_columns)) {
            distance += or_else(std::abs(load - centre), 0);
            count += std::isnan(load) ? 0 : 1;
        }
        const double spread = distance / std::max(count, 1.0);
        const double missing_share = 1 - count / load_columns;
        const double scale = spread + least_scale + scale_if_all_missing * missing_share * missing_share;
        const double factor = 1 / scale;

        auto out = row.begin();
        for (const double load : features.first(load_columns)) *out++ = or_else((load - centre) * factor, 0);
        for (const double value : features.subspan(load_columns, calendar_columns)) *out++ = value;
        // The summary columns. For positive load, 1 + centre is about its size beside the mean of two weeks.
        const double size = (1 + centre) * factor;
        for (const double value : {squashed(centre), squashed(size / 4), std::log(scale), missing_share,
                                   std::sqrt(static_cast<double>(per_day_))})
            *out++ = value;

        for (std::size_t i = 0; i < covariates.size(); ++i) {
            const auto place = std::ranges::find(present_, i);
            const std::size_t first =
                load_columns + calendar_columns + to_size(place - present_.begin()) * columns_per_covariate;
            const auto column = [&](std::size_t k) {
                return place == present_.end() ? missing<> : features[first + k];
            };
            *out++ = std::isnan(column(2)) ? 0 : 1;
            *out++ = or_else(column(0), 0);
            *out++ = squashed(or_else(column(1) * factor, 0));
            for (std::size_t k = 2; k < columns_per_covariate; ++k) *out++ = or_else(column(k), covariates[i].mean);
        }
        return {centre, scale, spread < flat_spread};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(per_day_, present_); }

private:
    static constexpr std::size_t median_column = 1;
    static constexpr std::size_t summary_columns = 5;
    /// These keep the scale from vanishing for a very steady load, and for a history too short to show its spread. The
    /// first was backtested, and five times as much did as well. The second is a judgement.
    static constexpr double least_scale = 0.002;
    static constexpr double scale_if_all_missing = 0.2;
    /// A spread below this is only rounding.
    static constexpr double flat_spread = 1e-12;

    /// Leaves small values as they are, and grows as a square root for large ones, so that those do not dominate.
    static double squashed(double value) noexcept { return value / std::sqrt(1 + std::abs(value) / 2); }

    Slot per_day_ = 0;
    std::vector<std::size_t> present_;  ///< The index in the pool of each covariate that the series has.
};

}  // namespace loadcast::detail
