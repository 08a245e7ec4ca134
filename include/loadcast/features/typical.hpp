#pragma once

/// @file
/// Features that describe the typical day of the last four weeks. They suit noisy load, such as that of a building or
/// a home, where a single earlier day says little.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/day_types.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>

namespace loadcast {
namespace detail {

/// The days of the four weeks before a target's day, each with a weight for how recent and how similar it is.
class EarlierDays {
public:
    /// Four weeks give every weekday four days. Six weeks did no better in backtests on buildings and homes.
    static constexpr std::size_t count = 28;

    /// The lookback and the needs of a feature that reads these days. `feature` is its name, for messages.
    static Layout layout(const Axis& axis, const RestDays& rest, Extent half_life, std::string_view feature) {
        require_day_grid(axis, feature);
        checked_slots(axis, half_life, text(feature, "::half_life"));
        return rest_layout(rest, axis, -int{count} - 1, 0);
    }

    /// Calls `fill(lead, days)` for every lead of a frame, with the days that precede the day of that lead.
    template <class Fill>
    static void for_each_lead(const Frame& frame, const RestDays& rest, Extent half_life, Fill fill) noexcept {
        for (Slot lead = 0; lead < frame.leads();) {
            const Slot end = DayGrid::end_of_day(frame.axis(), lead);
            const EarlierDays days{frame, rest, half_life, lead, end};
            for (; lead < std::min(end, frame.leads()); ++lead) fill(lead, days);
        }
    }

    /// Calls `take(slot, weight)` for the slot at the same time on each of the days, unless it lies after the origin.
    template <class Take>
    void visit(Slot slot, Take take) const noexcept {
        for (std::size_t day = 0; day < size_; ++day) {
            if (slot < lags_[day]) take(slot - lags_[day], weights_[day]);
        }
    }

    /// The weighted mean of `value(slot)` over the slots that `visit` gives. It leaves out missing values.
    template <class Value>
    [[nodiscard]] double mean(Slot slot, Value value) const noexcept {
        double sum = 0;
        double weights = 0;
        visit(slot, [&](Slot earlier, double weight) {
            const double own = value(earlier);
            if (std::isnan(own)) return;
            sum += weight * own;
            weights += weight;
        });
        return weights > 0 ? sum / weights : missing<>;
    }

private:
    // Backtests on buildings and homes found both factors near their best, and the errors change little with them.
    static constexpr double same_weekday_factor = 2;
    static constexpr double other_type_factor = 0.1;

    /// `lead` is the first target of its day, and `end` is the first slot of the next day.
    EarlierDays(const Frame& frame, const RestDays& rest, Extent half_life, Slot lead, Slot end) noexcept {
        const auto is_rest_day = rest_test(rest, frame);
        const auto day_before = frame.shifter(std::chrono::days{1});
        const bool target_is_rest_day = is_rest_day(lead);
        const double keep = share_kept(frame.axis().slots_per_day(), frame.axis().slots_in(half_life));
        // Clocks change at night, so the lags at noon are right for all but the first hours of such a day.
        const Slot noon = end - (frame.axis().slots_per_day() + 1) / 2;
        Slot slot = noon;
        double recency = 1;
        for (std::size_t day = 0; day < count; ++day, recency *= keep) {
            slot = day_before(slot);
            const bool is_alike = is_rest_day(slot) == target_is_rest_day;
            if (!is_alike && day >= 7) continue;  // Such a day would weigh too little to be worth its time.
            const double factor_if_alike = day % 7 == 6 ? same_weekday_factor : 1;
            lags_[size_] = noon - slot;
            weights_[size_++] = recency * (is_alike ? factor_if_alike : other_type_factor);
        }
    }

    std::array<Slot, count> lags_{};
    std::array<double, count> weights_{};
    std::size_t size_ = 0;
};

/// Up to one weighted value for each of the `EarlierDays`, in rising order.
///
/// Noisy load would make the branches of a usual sort unpredictable, and they would take a third of the time of
/// `MeterLoad`. So it sorts integer keys with minima and maxima. A key's lowest bits hold the index of its day.
class SortedDays {
public:
    void add(double value, double weight) noexcept {
        const auto bits = std::bit_cast<std::int64_t>(value);
        // Negative numbers sort in reverse by their bits, so those are flipped.
        const std::int64_t ordered = bits < 0 ? bits ^ std::numeric_limits<std::int64_t>::max() : bits;
        const std::int64_t key = (ordered & ~index_mask) | static_cast<std::int64_t>(size_);
        std::int64_t lower = key;
        for (std::size_t place = size_; place > 0; --place) {
            const std::int64_t other = keys_[place - 1];
            keys_[place] = other > lower ? other : lower;
            lower = other < key ? other : key;
        }
        keys_[0] = lower;
        days_[size_++] = {value, weight};
        weight_ += weight;
    }

    /// The mean of the values whose share of the weight lies between two quantile levels.
    [[nodiscard]] double mean_between(double low_level, double high_level) const noexcept {
        const double low = std::max(0.0, low_level) * weight_;
        const double high = std::min(1.0, high_level) * weight_;
        double sum = 0;
        double below = 0;
        for (std::size_t i = 0; i < size_ && below < high; ++i) {
            const Day& day = days_[static_cast<std::size_t>(keys_[i] & index_mask)];
            const double above = below + day.weight;
            if (above > low) sum += day.value * (std::min(high, above) - std::max(low, below));
            below = above;
        }
        return high > low ? sum / (high - low) : missing<>;
    }

private:
    static constexpr std::int64_t index_mask = 31;
    static_assert(EarlierDays::count <= index_mask + 1);

    struct Day {
        double value;
        double weight;
    };

    std::array<std::int64_t, EarlierDays::count> keys_{};
    std::array<Day, EarlierDays::count> days_{};
    std::size_t size_ = 0;
    double weight_ = 0;
};

}  // namespace detail

/// The typical load at the target's time of day: its weighted mean, and optionally quantiles, over the 28 days before
/// the target's day.
///
/// The weight of a day halves with each `half_life` of its age. It is doubled for the target's own weekday, and is a
/// tenth if one of the two days is a workday and the other a rest day; such a day counts only within the last week.
/// Missing values are left out, so a single earlier day is enough. Columns have names such as `typical(load 7d)` and
/// `typical(load 7d q0.5)`.
struct TypicalLoad {
    Extent half_life = std::chrono::days{7};  ///< The age at which the weight of a day has halved.
    /// The levels of the quantiles, from 0 to 1, with one more column for each. So few days give a noisy quantile, so
    /// each is the mean of the quantiles within 0.15 of its level.
    std::vector<double> levels{};
    RestDays rest{};  ///< Which days are rest days.

    /// Declares the column of the mean, and one for each level.
    /// @throws Error with `ErrorCode::invalid_argument` if `half_life` or a level is out of range, or unless the series
    /// has timestamps and a step that divides a day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::EarlierDays::layout(axis, rest, half_life, "TypicalLoad");
        layout.columns = {detail::text("typical(load ", to_string(half_life), ")")};
        for (const double level : levels) {
            detail::require(level >= 0 && level <= 1, "TypicalLoad::levels must lie from 0 to 1, but one is ", level);
            layout.columns.push_back(detail::text("typical(load ", to_string(half_life), " q", level, ")"));
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        constexpr double half_width = 0.15;
        const Signal load = frame.load();
        detail::EarlierDays::for_each_lead(frame, rest, half_life, [&](Slot lead, const detail::EarlierDays& days) {
            cells(lead) = days.mean(lead, [&](Slot slot) { return load[slot]; });
            if (levels.empty()) return;
            detail::SortedDays sorted;
            days.visit(lead, [&](Slot slot, double weight) {
                if (!std::isnan(load[slot])) sorted.add(load[slot], weight);
            });
            for (std::size_t i = 0; i < levels.size(); ++i)
                cells(lead, i + 1) = sorted.mean_between(levels[i] - half_width, levels[i] + half_width);
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "typical load";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(half_life, levels, rest); }
};

/// How far a covariate at the target departs from its typical value, and how much load such a departure has lately
/// meant at that time of day.
///
///     departure = x - typical x
///     effect    = departure * Sxy / (Sxx + departure^2)
///
/// The days and their weights are those of `TypicalLoad`. Sxy and Sxx are the weighted sums of products and of squares
/// around the typical values, at the target's time of day and an hour to each side. So the effect is that of a local
/// regression line, which is flattened where it would reach far beyond its data. It has the unit of the load, so it
/// lets one model serve sites that respond differently. The columns are named `departure(of)` and `effect(of)`.
struct RecentEffect {
    std::string of = "temperature";           ///< The name of the covariate. It cannot be the load.
    Extent half_life = std::chrono::days{7};  ///< The age at which the weight of a day has halved.
    RestDays rest{};                          ///< Which days are rest days.

    /// Declares the two columns.
    /// @throws Error with `ErrorCode::invalid_argument` if `of` is the load, if `half_life` is out of range, or unless
    /// the series has timestamps and a step that divides a day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(of != "load", "RecentEffect::of must name a covariate, not the load");
        Layout layout = detail::EarlierDays::layout(axis, rest, half_life, "RecentEffect");
        layout.append({{"departure(" + of + ")", "effect(" + of + ")"}, 0, {{of}}});
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal load = frame.load();
        const Signal covariate = frame.signal(of);
        const Slot hour = frame.axis().slots_per_day() / 24;  // At longer steps, the target's own time counts thrice.
        detail::EarlierDays::for_each_lead(frame, rest, half_life, [&](Slot lead, const detail::EarlierDays& days) {
            const auto sums_at = [&](Slot slot) { return sums_over(days, slot, load, covariate, covariate[lead]); };
            const Sums own = sums_at(lead);
            const Sums before = sums_at(lead - hour);
            const Sums after = sums_at(lead + hour);
            const double squares = before.squares + own.squares + after.squares + own.departure * own.departure;
            cells(lead, 0) = own.departure;
            cells(lead, 1) =
                own.departure * (squares > 0 ? (before.products + own.products + after.products) / squares : 0);
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "recent effect";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, half_life, rest); }

private:
    /// What the earlier days show at one time of day.
    struct Sums {
        double departure = missing<>;  ///< Of the target's value of the covariate from the typical one.
        double squares = 0;            ///< Sxx.
        double products = 0;           ///< Sxy.
    };

    /// The covariate is summed as its distance from `target`, so that a constant one gives exact zeros.
    static Sums sums_over(const detail::EarlierDays& days, Slot time, const Signal& load, const Signal& covariate,
                          double target) noexcept {
        double weights = 0;
        double sum_x = 0;
        double sum_y = 0;
        double sum_xx = 0;
        double sum_xy = 0;
        days.visit(time, [&](Slot slot, double weight) {
            const double x = covariate[slot] - target;
            const double y = load[slot];
            if (std::isnan(x + y)) return;
            weights += weight;
            sum_x += weight * x;
            sum_y += weight * y;
            sum_xx += weight * x * x;
            sum_xy += weight * x * y;
        });
        if (weights == 0) return {};
        return {-sum_x / weights, sum_xx - sum_x * sum_x / weights, sum_xy - sum_x * sum_y / weights};
    }
};

LOADCAST_DETAIL_FEATURE(TypicalLoad);
LOADCAST_DETAIL_FEATURE(RecentEffect);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
