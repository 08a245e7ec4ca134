#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

#include <loadcast/io/detail/table/row_time.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

/// How a series writes the turn of its days, which tells whether its times mark ends: they do if days close with 24:00
/// or 23:59, or with a 00:00 of the same date.
class Midnights {
public:
    /// `earlier` are the times before this one.
    void add(const RowTime& time, const RowTimes& earlier) noexcept {
        using std::chrono::days;
        const std::chrono::seconds clock = time.local.time_since_epoch() % days{1};
        timed_ = timed_ || time.marks.past_midnight || clock.count() != 0;
        if (time.marks.past_midnight || (clock >= std::chrono::minutes{1439} && earlier.expected() > time.local)) {
            ++ends_;
        } else if (clock.count() == 0) {
            ++zeros_;
            if (earlier.expected() == time.local + days{1} && earlier.time_step() < days{1}) ++late_;
        }
    }

    /// Whether there is more to its times than dates.
    [[nodiscard]] bool timed() const noexcept { return timed_; }
    /// Whether 00:00 stands for the 24:00 of its date.
    [[nodiscard]] bool late() const noexcept { return 2 * late_ > zeros_; }

    /// Empty if they show neither.
    [[nodiscard]] std::optional<Stamps> stamps() const noexcept {
        if (!timed_ || ends_ + zeros_ == 0) return {};
        return late() || zeros_ == 0 ? Stamps::end : Stamps::start;
    }

private:
    bool timed_ = false;
    std::size_t zeros_ = 0;
    std::size_t late_ = 0;
    std::size_t ends_ = 0;
};

}  // namespace loadcast::detail
