#pragma once

#include <chrono>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// One local day of a history.
struct DayCurve {
    Date date;
    bool holiday = false;
    std::vector<double> load;  ///< By `slot_of_day`: a skipped hour is a gap, and of a repeated one the last counts.

    [[nodiscard]] double mean() const noexcept { return moments_of(load).mean(); }

    /// Whether few enough readings are missing for it to stand for a day.
    [[nodiscard]] bool nearly_whole() const noexcept { return 10 * count_present<double>(load) >= 9 * load.size(); }

    void state(auto& io) {
        io(date, holiday, load);
        io.require(!load.empty() && std::ssize(load) == io.origin().slots_per_day());
    }
};

/// Every day that a history touches, in order.
template <class T>
std::vector<DayCurve> day_curves(const Series<T>& history, std::string_view user) {
    const Axis& axis = history.axis();
    require_day_grid(axis, user);
    const std::vector<double> holidays = covariate_values(history, holiday_name);
    std::vector<DayCurve> curves;
    for (std::size_t t = 0; t < history.size(); ++t) {
        const Date date = axis.date(to_signed(t));
        if (curves.empty() || date > curves.back().date)
            curves.push_back({date, false, std::vector<double>(to_size(axis.slots_per_day()), missing<>)});
        curves.back().holiday = curves.back().holiday || holidays[t] > 0;
        curves.back().load[slot_of_day(axis, to_signed(t))] = history.values()[t];
    }
    return curves;
}

}  // namespace loadcast::detail
