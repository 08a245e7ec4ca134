#pragma once

/// @file
/// Fills gaps in a stream of readings from earlier values alone, so that it can run live and never looks ahead.
///
/// The method is our own. A missing value is estimated as
///
///     x(t) = x(t - P) + w * (x(t - 1) - x(t - 1 - P)),    w = 2^(-step / 6 hours)
///
/// Here x is the signal, with earlier gaps already filled, and P is a period. The second term carries on the latest
/// deviation from the period before, and lets it fade through a long gap. For the load, P is a week, or a day if the
/// week gives no value. For a covariate, P is a day. If no period gives a value, the previous value is repeated. A
/// missing holiday flag is 0.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string_view>

#include <loadcast/core/covariates.hpp>
#include <loadcast/numeric/detail/ring.hpp>

namespace loadcast::detail {

/// Keeps the recent past of one signal, and fills each gap as it arrives.
class GapFiller {
public:
    /// `name` is "load" or the name of a covariate. At least `kept` values stay available through `past()`.
    GapFiller(const Axis& axis, std::string_view name, std::size_t kept)
        : day_(to_size(axis.slots_per_day())),
          week_(name == "load" ? 7 * day_ : 0),
          is_holiday_flag_(name == holiday_name),
          decay_(std::exp2(-static_cast<double>(axis.step().count()) / half_life_seconds)),
          past_(std::max(kept, std::max(day_, week_) + 1)) {}

    /// Takes in the next value. Returns that value or, if it is missing, its estimate, which is missing too if no
    /// reading came before.
    double push(double value) noexcept {
        if (std::isnan(value)) value = estimate();
        past_.push(value);
        return value;
    }

    /// The latest values, with their gaps filled.
    [[nodiscard]] const Ring& past() const noexcept { return past_; }
    [[nodiscard]] Ring& past() noexcept { return past_; }

    GapFiller() = default;
    void state(auto& io) {
        io(day_, week_, is_holiday_flag_, decay_, past_);
        io.require(past_.size() > std::max(day_, week_));
    }

private:
    /// The half-life of the deviation. Six hours is a judgement: a short gap joins the readings before it smoothly,
    /// while a gap of a day or more returns to the usual curve.
    static constexpr double half_life_seconds = 6 * 3600;

    [[nodiscard]] double estimate() const noexcept {
        if (is_holiday_flag_) return 0;
        for (const std::size_t period : {week_, day_}) {
            if (period <= 1) continue;
            const double value = past_.ago(period) + decay_ * (past_.ago(1) - past_.ago(period + 1));
            if (!std::isnan(value)) return value;
        }
        return past_.ago(1);
    }

    std::size_t day_ = 0;   ///< The steps in a day, or 0 if the axis has no whole days.
    std::size_t week_ = 0;  ///< The steps in a week for the load, and 0 for a covariate.
    bool is_holiday_flag_ = false;
    double decay_ = 0;  ///< The factor w by which the deviation fades in one step.
    Ring past_;
};

}  // namespace loadcast::detail
