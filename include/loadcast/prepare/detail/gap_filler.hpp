#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string_view>

#include <loadcast/core/covariates.hpp>
#include <loadcast/numeric/detail/ring.hpp>

namespace loadcast::detail {

/// Keeps the recent past of one signal, and fills each gap as it arrives, from earlier values alone.
///
/// A gap takes the value of a week before (for load) or a day before, moved by the difference that the previous slot
/// had from its own counterpart. That difference halves every six hours. Failing both it repeats the previous value,
/// and a missing holiday flag is 0.
class GapFiller {
public:
    GapFiller(const Axis& axis, std::string_view name, std::size_t kept)
        : day_(to_size(axis.slots_per_day())),
          week_(name == "load" ? 7 * day_ : 0),
          is_flag_(name == holiday_name),
          keep_(std::exp2(-static_cast<double>(axis.step().count()) / (6 * 3600))),
          past_(std::max(kept, std::max(day_, week_) + 1)) {}

    /// Takes the next value, and returns it or its stand-in.
    double push(double value) noexcept {
        if (std::isnan(value)) value = stand_in();
        past_.push(value);
        return value;
    }

    [[nodiscard]] const Ring& past() const noexcept { return past_; }
    [[nodiscard]] Ring& past() noexcept { return past_; }

    GapFiller() = default;
    void state(auto& io) {
        io(day_, week_, is_flag_, keep_, past_);
        io.require(past_.size() > std::max(day_, week_));
    }

private:
    [[nodiscard]] double stand_in() const noexcept {
        if (is_flag_) return 0;
        for (const std::size_t period : {week_, day_}) {
            if (period <= 1) continue;
            const double value = past_.ago(period) + keep_ * (past_.ago(1) - past_.ago(period + 1));
            if (!std::isnan(value)) return value;
        }
        return past_.ago(1);
    }

    std::size_t day_ = 0;
    std::size_t week_ = 0;
    bool is_flag_ = false;
    double keep_ = 0;
    Ring past_;
};

}  // namespace loadcast::detail
