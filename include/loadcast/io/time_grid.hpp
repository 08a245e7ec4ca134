#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <map>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

// Finds the regular axis behind the stamps of a file.
namespace loadcast::detail {

struct StampedRow {
    Stamp stamp;
    std::size_t line;
    std::size_t row;  ///< Its place among the rows of its series, in file order.
};

inline std::string describe_row(const StampedRow& row) {
    return text(to_string(row.stamp), " (line ", row.line, ")");
}

/// The zone that the rows' offsets imply. In daily data a change is put half a day early, so that the first stamp with
/// the new offset has one meaning.
inline Zone implied_zone(std::span<const StampedRow> rows, bool daily) {
    const auto first = rows.front().stamp.offset;
    if (!first) return {};
    std::vector<Zone::Change> changes;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Stamp& stamp = rows[i].stamp;
        if (stamp.offset == rows[i - 1].stamp.offset || stamp.instant() == rows[i - 1].stamp.instant()) continue;
        if (std::chrono::abs(stamp.offset.value_or(*first) - rows[i - 1].stamp.offset.value_or(*first)) >
            std::chrono::hours{2}) {
            fail(ErrorCode::bad_time, "the offset jumps from ", describe_row(rows[i - 1]), " to ",
                 describe_row(rows[i]), ", which is no clock change; write all times in one zone");
        }
        changes.push_back({stamp.instant() - std::chrono::hours{daily ? 12 : 0}, stamp.offset.value_or(*first)});
    }
    return Zone{*first, std::move(changes)};
}

/// The commonest distance between neighbours, and the shorter of two that tie.
inline std::chrono::seconds usual_step(std::span<const std::chrono::seconds> distances) {
    std::map<std::chrono::seconds, std::size_t> counts;
    for (const auto distance : distances) {
        if (distance.count() > 0) ++counts[distance];
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

/// Refuses rows whose step changes. A stretch at a longer step passes for gaps while it is short: under 48 rows, and
/// under a third of the file.
inline void require_one_step(std::span<const StampedRow> rows, std::span<const std::chrono::seconds> distances,
                             std::chrono::seconds step) {
    const std::size_t longest_run = std::clamp<std::size_t>(distances.size() / 3, 2, 48);
    const auto name = [](std::chrono::seconds time) { return to_string(Extent{time}); };
    for (std::size_t i = 0, run = 0; i < distances.size(); i += run) {
        const std::chrono::seconds distance = distances[i];
        for (run = 1; i + run < distances.size() && distances[i + run] == distance;) ++run;
        const bool off_grid = (distance % step).count() != 0;
        if (!off_grid && (distance <= step || run < longest_run)) continue;
        if (run == 1) {
            fail(ErrorCode::bad_time, describe_row(rows[i + 1]), " comes ", name(distance), " after ",
                 describe_row(rows[i]), ", which is off the file's step of ", name(step));
        }
        fail(ErrorCode::bad_time, "the step changes from ", name(i == 0 ? distance : step), " to ",
             name(i == 0 ? step : distance), " at ", describe_row(rows[i == 0 ? run : i]),
             "; resample the file to one step");
    }
}

/// Sorts the rows by time, and returns the axis that starts at the first of them and holds them all. A single time
/// cannot show its step, so it takes `lone_step`.
inline Axis find_axis(std::span<StampedRow> rows, std::optional<std::chrono::seconds> lone_step) {
    std::ranges::stable_sort(rows, {}, [](const StampedRow& row) { return row.stamp.instant(); });
    const Stamp& start = rows.front().stamp;
    if (start.instant() == rows.back().stamp.instant()) {
        if (lone_step) return {start.instant(), *lone_step, implied_zone(rows, false)};
        fail(ErrorCode::short_history, "it takes two different times to tell the step, but there is only ",
             describe_row(rows.front()));
    }

    const bool daily =
        std::ranges::all_of(rows,
                            [&](const StampedRow& row) {
                                return ((row.stamp.local - start.local) % std::chrono::days{1}).count() == 0;
                            }) &&
        rows.back().stamp.local > start.local;
    std::vector<std::chrono::seconds> distances(rows.size() - 1);
    for (std::size_t i = 0; i < distances.size(); ++i) {
        const Stamp& next = rows[i + 1].stamp;
        distances[i] = daily ? next.local - rows[i].stamp.local : next.instant() - rows[i].stamp.instant();
    }
    const std::chrono::seconds step = usual_step(distances);
    require_one_step(rows, distances, step);

    if ((rows.back().stamp.instant() - start.instant()) / step >= max_slots) {
        const std::size_t jump = to_size(std::ranges::max_element(distances) - distances.begin());
        fail(ErrorCode::bad_time, "the times span more than ", max_slots, " steps; check the jump from ",
             describe_row(rows[jump]), " to ", describe_row(rows[jump + 1]));
    }
    return {start.instant(), step, implied_zone(rows, daily)};
}

}  // namespace loadcast::detail
