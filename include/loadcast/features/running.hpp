#pragma once

// Features of the values 1, 2, 3 and more periods before the target. Where the first of those lie beyond the origin,
// the load is counted from the latest period that is known.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <string>
#include <string_view>

#include <loadcast/features/feature.hpp>

namespace loadcast {

namespace detail {

/// The reading of `count` periods of a signal, without any column.
inline Layout periods_back(const Axis& axis, const std::string& of, Extent period, std::size_t count, Slot least = 2) {
    checked_slots(axis, count, "the count of periods", least);
    require_columns(count);
    const Slot slots = checked_slots(axis, period, "the period");
    const Slot slack = clock_slack(axis, period);
    return {{},
            reach(axis, slots * to_signed(count), "so many periods") + slack,
            needs_of({.name = of, .lag = std::max<Slot>(0, slots - slack)})};
}

inline std::string lag_name(Extent period, std::size_t times) {
    return text("-", to_string(to_signed(times) * period));
}

}  // namespace detail

/// The means of the last 2, 3 and so on up to `count` periods.
struct RunningMeans {
    std::string of = "load";
    Extent period = 1;
    std::size_t count = 5;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_back(axis, of, period, count);
        for (std::size_t k = 2; k <= count; ++k) {
            layout.columns.push_back(
                detail::text("mean(", of, "[", detail::lag_name(period, k), "..", detail::lag_name(period, 1), "])"));
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double sum = 0;
            past.visit(lead, count, [&](std::size_t k, double value) {
                sum += value;
                if (k > 0) cells(lead, k - 1) = sum / static_cast<double>(k + 1);
            });
        }
    }

    static constexpr std::string_view saved_as = "running means";
    void state(auto& io) { io(of, period, count); }
};

/// The changes among the last `count` periods: each of them but the oldest, less the one before it.
struct Differences {
    std::string of = "load";
    Extent period = 1;
    std::size_t count = 5;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_back(axis, of, period, count);
        for (std::size_t k = 1; k < count; ++k)
            layout.columns.push_back(detail::text("change(", of, "[", detail::lag_name(period, k), "])"));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double later = 0;
            past.visit(lead, count, [&](std::size_t k, double value) {
                if (k > 0) cells(lead, k - 1) = later - value;
                later = value;
            });
        }
    }

    static constexpr std::string_view saved_as = "differences";
    void state(auto& io) { io(of, period, count); }
};

LOADCAST_DETAIL_FEATURE(RunningMeans);
LOADCAST_DETAIL_FEATURE(Differences);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
