#pragma once

/// @file
/// Keeps the record of a live model's day-ahead errors, and tells when they are well above it.

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <loadcast/live/detail/journal.hpp>
#include <loadcast/live/detail/usual.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// Sums over the good readings of a period that have a forecast, in the model's unit.
struct ErrorSums {
    double count = 0;
    double load = 0;      ///< Of the absolute readings.
    double forecast = 0;  ///< Of the absolute forecasts.
    double absolute = 0;  ///< Of the absolute errors.
    double excess = 0;    ///< Of the forecast less the reading.
    double with_interval = 0;
    double covered = 0;
    double width = 0;  ///< Of the prediction intervals.

    ErrorSums(const Journal& journal, Slot from, Slot until) noexcept {
        for (Slot slot = std::max(from, journal.first()); slot < until; ++slot) {
            const JournalRow& row = journal.row(slot);
            if (row.verdict != Verdict::good || std::isnan(row.forecast)) continue;
            count += 1;
            load += std::abs(row.used);
            forecast += std::abs(row.forecast);
            absolute += std::abs(row.forecast - row.used);
            excess += row.forecast - row.used;
            if (std::isnan(row.low)) continue;
            with_interval += 1;
            covered += row.low <= row.used && row.used <= row.high ? 1 : 0;
            width += row.high - row.low;
        }
    }

    /// The size of the logarithm of the energy over its forecast. It is 0 where that has no meaning.
    [[nodiscard]] double level_error() const noexcept {
        return load > 0 && forecast > 0 ? std::abs(std::log(load / forecast)) : 0;
    }
};

/// The hours by which a day's load came later than its forecast, or 0 if no such delay explains the errors. A meter's
/// clock that has slipped shows in this way, also where the errors are no larger than those of a stormy day.
///
/// The forecast is moved around the day, and compared in shape alone, by the standard deviation of its errors.
inline double delay_in_hours(const Journal& journal, Slot from, Slot until, Slot day) noexcept {
    constexpr double max_error_left = 0.55;  // A judgement: the delay must explain 70 % of the variance.
    constexpr Slot hours_in_day = 24;
    const auto spread = [&](Slot delay) {
        Moments errors;
        for (Slot slot = from; slot < until; ++slot) {
            const JournalRow& row = journal.row(slot);
            const double forecast = journal.row(from + modulo(slot - from - delay, until - from)).forecast;
            if (row.verdict == Verdict::good) errors.add(row.used - forecast);
        }
        return 4 * errors.weight() > 3 * static_cast<double>(day) ? errors.variance() : missing<>;
    };
    if (day < hours_in_day || from < journal.first()) return 0;
    double least = max_error_left * max_error_left * spread(0);
    Slot best = 0;
    for (Slot hours = 1 - hours_in_day / 2; hours <= hours_in_day / 2; ++hours) {
        const double own = spread(hours * day / hours_in_day);
        if (!(own < least)) continue;
        least = own;
        best = hours;
    }
    return static_cast<double>(best);
}

/// The errors of the latest days, each as a share of the usual load.
class AccuracyRecord {
public:
    /// A bad day is worse than this share of the days.
    static constexpr double bad_share = 0.9;

    /// Sets what a bad day's error is taken to be while there is no record, for a model without prediction intervals.
    void expect(double error) noexcept { assumed_ = error; }

    /// Scores a day. `size` is the usual absolute load, and `day` the number of steps in a day.
    void add(const ErrorSums& sums, double size, Slot day) noexcept {
        const double previous = std::exchange(ratio_, 0);
        has_dropped_ = false;
        if (sums.count < min_share_of_day * static_cast<double>(day) || !(sums.load + size > 0)) return;
        const double unit = size > 0 ? size : sums.load / sums.count;
        // On a bad day, the mean error is about as large as half the width of the 90 % interval.
        if (sums.with_interval > 0) assumed_ = sums.width / sums.with_interval / 2 / unit;
        error_ = sums.absolute / sums.count / unit;
        const double bad = std::max(bad_day(errors_), min_error);
        ratio_ = std::isnan(bad) ? 0 : error_ / bad;
        has_dropped_ = ratio_ > one_day_limit || std::min(ratio_, previous) > two_day_limit;
        // The errors go on record clipped, so that they raise the limit only if they last.
        errors_.add(std::fmin(error_, one_day_limit * bad));
        level_errors_.add(sums.level_error());
        errors_.close_day();
        level_errors_.close_day();
    }

    /// Whether the last day's errors, or the last two days', were well above the record.
    [[nodiscard]] bool has_dropped() const noexcept { return has_dropped_; }
    /// Whether the last day's errors were at least near those of a bad day.
    [[nodiscard]] bool was_poor() const noexcept { return ratio_ > poor_day_limit; }
    /// The last day's mean absolute error.
    [[nodiscard]] double error() const noexcept { return error_; }
    /// The `ErrorSums::level_error` of a bad day, or NaN if nothing is known.
    [[nodiscard]] double bad_level_error() const noexcept { return bad_day(level_errors_); }

    void state(Archive& io) { io(errors_, level_errors_, assumed_, error_, ratio_, has_dropped_); }

private:
    // These constants are judgements, which benchmarks/drills and benchmarks/false_alarms check.

    /// Accuracy has dropped if one day's error is so many times that of a bad day, or two days' in a row are.
    static constexpr double one_day_limit = 2.5;
    static constexpr double two_day_limit = 1.6;
    static constexpr double poor_day_limit = 0.8;
    /// A bad day's error is at least this, so that a near-perfect model raises no alarm over nothing.
    static constexpr double min_error = 0.01;
    /// The days on record from which the record alone counts: each weekday twice.
    static constexpr std::size_t enough_days = 14;
    /// A day with fewer good readings than this share is not scored.
    static constexpr double min_share_of_day = 0.25;

    [[nodiscard]] double bad_day(const DailyRecord& record) const noexcept {
        return record.days() >= enough_days ? record.quantile(bad_share) : assumed_;
    }

    DailyRecord errors_;
    DailyRecord level_errors_;
    double assumed_ = missing<>;
    double error_ = 0;
    double ratio_ = 0;  // The last day's error over that of a bad day.
    bool has_dropped_ = false;
};

}  // namespace loadcast::detail
