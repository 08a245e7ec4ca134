#pragma once

/// @file
/// The types that carry covariates to a model, and `Need`, which says what covariates a model reads.
///
/// A covariate is a named input besides the load itself, such as the temperature or a holiday flag. `Covariate`,
/// `Column` and `Reading` are views: they own neither their names nor their sequences of values.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// The name of the covariate that is 1 on a holiday, -1 on a make-up workday, which is a day of the weekend on which
/// people work, and 0 on other days. It is the one covariate that may be left out of an update or a forecast, and then
/// counts as 0.
inline constexpr std::string_view holiday_name = "holiday";

/// The name under which a reading can also bring the earlier forecast of a covariate, such as "expected temperature".
///
/// Some models learn from their own past errors, for example to size their prediction intervals. If the readings bring
/// the weather that had been forecast, such a model measures its errors with that weather and not with the observed
/// one. The errors then include those of the weather forecast, as they do in operation.
inline std::string expected_name(std::string_view covariate) {
    return std::string{"expected "}.append(covariate);
}

/// The value of one covariate in one interval, such as `{"temperature", 21.5}`.
template <class T>
struct Covariate {
    std::string_view name;  ///< The name of the covariate.
    T value;                ///< The value, or NaN if it is unknown.
};

/// The values of one covariate in consecutive intervals, such as `{"temperature", vector}`.
template <class T>
struct Column {
    std::string_view name;      ///< The name of the covariate.
    std::span<const T> values;  ///< One value for each interval, or NaN where it is unknown.
};

/// The covariates of one interval, in any order.
template <class T>
using Covariates = std::span<const Covariate<T>>;

/// The covariates of consecutive intervals: one column for each covariate, in any order.
template <class T>
using Columns = std::span<const Column<T>>;

/// What was observed in one interval: the load and the covariates. An empty `Reading{}` stands for a gap.
template <class T>
struct Reading {
    T value = missing<T>;        ///< The load, or NaN if it is missing.
    Covariates<T> covariates{};  ///< The covariates that were observed in the same interval.
};

/// Finds the value of a covariate by its name. It returns NaN if there is no covariate of that name.
template <class T>
T value_of(Covariates<T> covariates, std::string_view name) noexcept {
    const auto found = std::ranges::find(covariates, name, &Covariate<T>::name);
    return found == covariates.end() ? missing<T> : found->value;
}

/// Finds the values of a covariate by its name. It returns an empty span if there is no column of that name.
template <class T>
std::span<const T> values_of(Columns<T> columns, std::string_view name) noexcept {
    const auto found = std::ranges::find(columns, name, &Column<T>::name);
    return found == columns.end() ? std::span<const T>{} : found->values;
}

/// A covariate that a model reads, and how far ahead a forecast needs its values. `Fitted::needs` lists them.
///
/// `Need{"temperature"}` asks for the temperature in every interval of the horizon.
struct Need {
    /// The name of the covariate.
    std::string name;

    /// How many local days the values must cover. With 0, they are needed up to the last interval of the horizon. With
    /// 1, they are needed to the end of that interval's day, as for a daily maximum; with 2, to the end of the next
    /// day; and so on.
    int days = 0;

    /// The number of steps at the end of the horizon for which no value is needed, because the model reads the
    /// covariate with this lag. It applies only if `days` is 0.
    Slot lag = 0;

    /// Whether the model can forecast without the future values, because it has a substitute such as normal weather.
    bool has_stand_in = false;

    /// The number of future values that a forecast of `horizon` steps reads, counted from the origin, which is slot 0
    /// of `axis`.
    [[nodiscard]] std::size_t slots(const Axis& axis, std::size_t horizon) const noexcept {
        const Slot end = detail::to_signed(horizon);
        if (days == 0) return detail::to_size(std::max<Slot>(0, end - lag));
        const Slot day_end =
            detail::DayGrid::first_slot(axis, detail::DayGrid::date(axis, end - 1) + std::chrono::days{days});
        return std::min(detail::to_size(std::max(end, day_end)), most_slots(axis, horizon));
    }

    /// The same as `slots`, for a program that includes Qt, which defines `slots` as a macro.
    [[nodiscard]] std::size_t slots_read(const Axis& axis, std::size_t horizon) const noexcept {
        return slots(axis, horizon);
    }

    /// An upper bound on `slots` at any origin. Use it to size a buffer once.
    [[nodiscard]] std::size_t most_slots(const Axis& axis, std::size_t horizon) const noexcept {
        return horizon + (days == 0 ? 0 : detail::to_size(axis.slots_in(std::chrono::days{days + 1})));
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(name, days, lag, has_stand_in);
        io.require(days >= 0 && days <= detail::max_slots && lag >= 0);
    }
};

namespace detail {

/// Adds needs to a list that has one entry for each covariate. Where two needs have the same name, the entry becomes
/// demanding enough for both.
inline void merge_needs(std::vector<Need>& all, std::span<const Need> more) {
    for (const Need& need : more) {
        const auto known = std::ranges::find(all, need.name, &Need::name);
        if (known == all.end()) {
            all.push_back(need);
            continue;
        }
        known->days = std::max(known->days, need.days);
        known->lag = std::min(known->lag, need.lag);
        known->has_stand_in = known->has_stand_in && need.has_stand_in;
    }
}

/// Returns a covariate's value unchanged, except that a missing holiday flag becomes 0.
inline double or_no_holiday(std::string_view name, double value) noexcept {
    return std::isnan(value) && name == holiday_name ? 0 : value;
}

/// The value at an index, or NaN if the index is beyond the end.
template <class T>
T value_at(std::span<const T> values, std::size_t slot) noexcept {
    return slot < values.size() ? values[slot] : missing<T>;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
