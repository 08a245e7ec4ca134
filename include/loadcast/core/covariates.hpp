#pragma once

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

/// The covariate that marks holidays with 1. Where it is not given, it is 0.
inline constexpr std::string_view holiday_name = "holiday";

/// The name under which a reading may also bring what had been forecast for a covariate: "expected temperature".
/// Models that learn from their own errors then judge themselves on that, as their forecasts were made.
inline std::string expected_name(std::string_view covariate) {
    return std::string{"expected "}.append(covariate);
}

/// A covariate's value in one slot.
template <class T>
struct Covariate {
    std::string_view name;
    T value;
};

/// A covariate's values in consecutive slots.
template <class T>
struct Column {
    std::string_view name;
    std::span<const T> values;
};

/// The covariates of one slot, in any order.
template <class T>
using Covariates = std::span<const Covariate<T>>;

/// The covariates of a run of slots, in any order.
template <class T>
using Columns = std::span<const Column<T>>;

/// What was observed in one slot. By default, a gap.
template <class T>
struct Reading {
    T value = missing<T>;
    Covariates<T> covariates{};
};

/// The value given under a name, or `missing`.
template <class T>
T value_of(Covariates<T> covariates, std::string_view name) noexcept {
    const auto found = std::ranges::find(covariates, name, &Covariate<T>::name);
    return found == covariates.end() ? missing<T> : found->value;
}

/// The values given under a name, or none.
template <class T>
std::span<const T> values_of(Columns<T> columns, std::string_view name) noexcept {
    const auto found = std::ranges::find(columns, name, &Column<T>::name);
    return found == columns.end() ? std::span<const T>{} : found->values;
}

/// A covariate that a model reads, and how far ahead.
struct Need {
    std::string name;
    int days = 0;  ///< 0: up to the last target. 1: to the end of that local day. 2: to the end of the next, and so on.
    Slot lag = 0;  ///< If `days` is 0: so many slots short of the last target.
    bool has_stand_in = false;  ///< The model can do without its future values.

    /// How many slots from the origin, slot 0 of `axis`, a forecast over `horizon` reads.
    [[nodiscard]] std::size_t slots(const Axis& axis, std::size_t horizon) const noexcept {
        const Slot end = detail::to_signed(horizon);
        if (days == 0) return detail::to_size(std::max<Slot>(0, end - lag));
        const Slot day_end = axis.first_slot(axis.date(end - 1) + std::chrono::days{days});
        return std::min(detail::to_size(std::max(end, day_end)), most_slots(axis, horizon));
    }

    /// The same, for a program that includes Qt, which defines `slots` as a macro.
    [[nodiscard]] std::size_t slots_read(const Axis& axis, std::size_t horizon) const noexcept {
        return slots(axis, horizon);
    }

    /// The most that `slots` gives from any origin.
    [[nodiscard]] std::size_t most_slots(const Axis& axis, std::size_t horizon) const noexcept {
        return horizon + (days == 0 ? 0 : detail::to_size(axis.slots_in(std::chrono::days{days + 1})));
    }

    void state(auto& io) {
        io(name, days, lag, has_stand_in);
        io.require(days >= 0 && days <= detail::max_slots && lag >= 0);
    }
};

namespace detail {

/// Adds needs to a list, so that one entry serves every reader of a covariate.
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

/// A covariate's value, with an unknown holiday flag taken as 0.
inline double or_no_holiday(std::string_view name, double value) noexcept {
    return std::isnan(value) && name == holiday_name ? 0 : value;
}

/// The value in a slot, or `missing` beyond the end.
template <class T>
T value_at(std::span<const T> values, std::size_t slot) noexcept {
    return slot < values.size() ? values[slot] : missing<T>;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
