#pragma once

/// @file
/// Cuts a history into daily load curves, for the models that work with whole days.

#include <chrono>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// The load curve of one local day.
struct DayCurve {
    Date date;
    bool holiday = false;  ///< Whether any interval of the day is flagged as a holiday.
    /// The load, indexed by `slot_of_day`. An hour that the clocks skip is a gap, and an hour that they repeat has its
    /// second reading.
    std::vector<double> load;

    /// The mean of the readings that are present.
    [[nodiscard]] double mean() const noexcept { return moments_of(load).mean(); }

    /// Whether at least 90 % of the readings are present, so that the curve can stand for a day. The share is a
    /// judgement: it lets through the hour that a clock change skips, but not a long outage.
    [[nodiscard]] bool nearly_whole() const noexcept { return 10 * count_present<double>(load) >= 9 * load.size(); }

    void state(auto& io) {
        io(date, holiday, load);
        io.require(!load.empty() && std::ssize(load) == io.origin().slots_per_day());
    }
};

/// Returns a curve for every day that the history touches, in order. It throws unless the step divides a day; `user`
/// names the model in that message.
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
