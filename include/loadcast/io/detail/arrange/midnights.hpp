#pragma once

/// @file
/// Finds out from the way a file writes midnight whether its timestamps mark the starts or the ends of intervals.

#include <chrono>
#include <cstddef>
#include <optional>

#include <loadcast/io/detail/arrange/row_time.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

/// Counts the ways in which one series writes midnight. Its timestamps mark the ends of intervals if its days close
/// with 24:00, with 23:59, or with a 00:00 that still has the date of the day that is ending.
class Midnights {
public:
    /// Adds the time of the next row. `earlier` holds the rows before that one.
    void add(const RowTime& time, const RowTimes& earlier) noexcept {
        using std::chrono::days;
        const std::chrono::seconds clock = time.local.time_since_epoch() % days{1};
        has_times_ = has_times_ || time.marks.past_midnight || clock.count() != 0;
        // 23:59 stands for midnight only if it comes sooner than the step implies, which it does not in 1-minute data.
        constexpr std::chrono::minutes last_minute_of_day{23 * 60 + 59};
        if (time.marks.past_midnight || (clock >= last_minute_of_day && earlier.expected() > time.local)) {
            ++day_ends_;
        } else if (clock.count() == 0) {
            ++zeros_;
            if (earlier.expected() == time.local + days{1} && earlier.time_step() < days{1}) ++closing_zeros_;
        }
    }

    /// Whether the series has times of day, and not only dates.
    [[nodiscard]] bool timed() const noexcept { return has_times_; }
    /// Whether 00:00 mostly stands for 24:00, the end of the date that it is written with.
    [[nodiscard]] bool zero_closes_day() const noexcept { return 2 * closing_zeros_ > zeros_; }

    /// Which end of their intervals the timestamps mark, or nothing if the midnights do not show it.
    [[nodiscard]] std::optional<Stamps> stamps() const noexcept {
        if (!has_times_ || day_ends_ + zeros_ == 0) return {};
        return zero_closes_day() || zeros_ == 0 ? Stamps::end : Stamps::start;
    }

private:
    bool has_times_ = false;
    std::size_t zeros_ = 0;          ///< The rows at 00:00.
    std::size_t closing_zeros_ = 0;  ///< The rows at 00:00 that follow the last rows of the same date.
    std::size_t day_ends_ = 0;       ///< The rows at 24:00 or later, or at a 23:59 that stands for midnight.
};

}  // namespace loadcast::detail
