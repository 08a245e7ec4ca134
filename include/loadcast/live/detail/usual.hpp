#pragma once

/// @file
/// The two ways in which the screens of `Live` remember what is usual for a series: by time of day, and day by day.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/core/archive.hpp>

namespace loadcast::detail {

/// The recent mean of a signal at each time of day.
class DailyProfile {
public:
    DailyProfile() = default;

    /// `day` is the number of steps in a day.
    explicit DailyProfile(Slot day)
        : means_(to_size(std::min(day, max_bins)), missing<>),
          counts_(means_.size()),
          memory_(memory_in_days * static_cast<double>(day) / static_cast<double>(means_.size())) {}

    /// The mean at a minute of the day, or NaN if no value has fallen there.
    [[nodiscard]] double at(int minute) const noexcept { return means_[bin(minute)]; }

    /// The mean is a plain one at first, and an exponential one once it has enough values.
    void add(int minute, double value) noexcept {
        const std::size_t i = bin(minute);
        counts_[i] = std::min(counts_[i] + 1, memory_);
        means_[i] = std::isnan(means_[i]) ? value : means_[i] + (value - means_[i]) / counts_[i];
    }

    /// The mean absolute value over the times of day that have one, or 0.
    [[nodiscard]] double size() const noexcept {
        double sum = 0;
        double count = 0;
        for (const double mean : means_) {
            sum += std::isnan(mean) ? 0 : std::abs(mean);
            count += std::isnan(mean) ? 0 : 1;
        }
        return count > 0 ? sum / count : 0;
    }

    void state(Archive& io) {
        io(means_, counts_, memory_);
        io.require(!means_.empty() && counts_.size() == means_.size());
    }

private:
    /// Half hours are a judgement: they follow the morning ramp, and keep the saved file small.
    static constexpr Slot max_bins = 48;
    /// Two weeks are a judgement: each weekday counts about equally, and the seasons are still followed.
    static constexpr double memory_in_days = 14;

    [[nodiscard]] std::size_t bin(int minute) const noexcept { return to_size(minute) * means_.size() / 1440; }

    std::vector<double> means_;
    std::vector<double> counts_;
    double memory_ = 1;  // In values of one bin.
};

/// The largest value of some statistic on each of the latest days that had one.
class DailyRecord {
public:
    /// Eight weeks are a judgement: they reach back over a school's summer holidays, and stay within a season.
    static constexpr std::size_t capacity = 56;

    /// Takes a value of the present day. A missing one is skipped.
    void add(double value) noexcept { today_ = std::fmax(today_, value); }

    /// Puts the present day on record, if it had a value.
    void close_day() noexcept {
        if (std::isnan(today_)) return;
        constexpr double largest = 1e30;  // It keeps the value within the range of a float.
        std::shift_right(days_.begin(), days_.end(), 1);
        days_[0] = static_cast<float>(std::clamp(today_, -largest, largest));
        count_ = std::min(count_ + 1, capacity);
        today_ = missing<>;
    }

    /// The number of days on record.
    [[nodiscard]] std::size_t days() const noexcept { return count_; }

    /// The value that this share of the days stays at or below, or NaN if there are no days.
    [[nodiscard]] double quantile(double share) const noexcept {
        if (count_ == 0) return missing<>;
        std::array<float, capacity> order = days_;
        const auto rank = std::min(static_cast<std::size_t>(share * static_cast<double>(count_)), count_ - 1);
        std::nth_element(order.begin(), order.begin() + to_signed(rank), order.begin() + to_signed(count_));
        return order[rank];
    }

    void state(Archive& io) {
        io(days_, count_, today_);
        io.require(count_ <= capacity && std::ranges::none_of(days_, [](float day) { return std::isnan(day); }));
    }

private:
    std::array<float, capacity> days_{};  // The latest day comes first.
    std::size_t count_ = 0;
    double today_ = missing<>;
};

/// Consecutive values that hardly differ from the first of them.
struct FlatValues {
    double value = missing<>;  ///< The first value.
    Slot start = 0;
    Slot length = 0;     ///< The number of values. Gaps do not count.
    bool stuck = false;  ///< Whether the run has been judged to be a fault.

    /// Extends the run, or starts a new one.
    void add(Slot slot, double next, double tolerance) noexcept {
        if (!(std::abs(next - value) <= tolerance)) *this = {next, slot};
        ++length;
    }

    void state(Archive& io) { io(value, start, length, stuck); }
};

}  // namespace loadcast::detail
