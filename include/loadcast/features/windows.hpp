#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/running.hpp>
#include <loadcast/prepare/statistic.hpp>

// Summaries of a stretch of a signal. They take the values that are there, and are missing only if none is.
namespace loadcast {

namespace detail {

inline std::vector<std::string> statistic_names(const std::vector<Statistic>& statistics, std::string_view what) {
    require(!statistics.empty(), "name at least one statistic of ", what);
    std::vector<std::string> names;
    names.reserve(statistics.size());
    for (const Statistic statistic : statistics) names.push_back(text(to_string(statistic), "(", what, ")"));
    return names;
}

inline double statistic_of(const Signal& signal, Slot first, Slot end, Statistic statistic) noexcept {
    return statistic == Statistic::mean ? signal.mean(first, end) : summarise(signal, first, end, statistic);
}

}  // namespace detail

/// Statistics of the stretch that ends at the origin.
struct Window {
    std::string of = "load";
    Extent length = std::chrono::days{1};
    std::vector<Statistic> statistics{Statistic::mean};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        return {detail::statistic_names(statistics, of + " last " + to_string(length)),
                detail::reach(axis, length, "a window's length"), detail::needs_of({.name = of, .lag = 1})};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Slot first = frame.axis().shift(0, -length);
        for (std::size_t column = 0; column < statistics.size(); ++column) {
            cells.set_column(column, frame.leads(),
                             detail::statistic_of(frame.signal(of), first, 0, statistics[column]));
        }
    }

    static constexpr std::string_view saved_as = "window";
    void state(auto& io) { io(of, length, statistics); }
};

/// The level that `TableOptions::relative_to` takes off the load. With it, a learner can tell when load has strayed
/// from what the weather calls for.
struct Level {
    [[nodiscard]] static Layout layout(const Axis& /*axis*/) { return {{"level"}}; }

    static void fill(const Frame& frame, Cells cells) noexcept {
        cells.set_column(0, frame.leads(), frame.load().level());
    }

    static constexpr std::string_view saved_as = "level";
    static void state(auto& /*io*/) {}
};

/// The mean at the target's point of the period, over the last `count` periods. Load counts from the origin back.
struct SeasonalMean {
    std::string of = "load";
    Extent period = std::chrono::days{1};
    std::size_t count = 7;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = detail::periods_back(axis, of, period, count, 1);
        layout.columns = {detail::text("mean(", of, " ", count, " x ", to_string(period), ")")};
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const detail::PeriodsBack past{frame, of, period};
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double sum = 0;
            std::size_t present = 0;
            past.visit(lead, count, [&](std::size_t /*k*/, double value) {
                if (std::isnan(value)) return;
                sum += value;
                ++present;
            });
            cells(lead) = present > 0 ? sum / static_cast<double>(present) : missing<>;
        }
    }

    static constexpr std::string_view saved_as = "seasonal mean";
    void state(auto& io) { io(of, period, count); }
};

LOADCAST_DETAIL_FEATURE(Window);
LOADCAST_DETAIL_FEATURE(Level);
LOADCAST_DETAIL_FEATURE(SeasonalMean);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
