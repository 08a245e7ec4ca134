#pragma once

/// @file
/// Carries the errors that a block of forecasts has made so far into the rest of that block.
///
/// A model that was trained on one origin a day makes a forecast at 10:00 from the block that started at midnight. The
/// errors since midnight are known by then, and errors are autocorrelated. So the later ones are predicted, one lead
/// after another, by an autoregression of our own design:
///
///     e(h) = b1 * e(h - 1) + b2 * (mean of the last S / 12 errors) + b3 * (mean of the last S / 4 errors)
///
/// where e(h) is the error at lead h, and S is the number of steps between origins. The means cover at least 2 and 3
/// errors. Each part of the block has its own coefficients b, which a Kalman filter (`DriftingLine`) goes on learning.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/drifting_line.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>

namespace loadcast::detail {

/// The autoregression of the errors within a block.
class ErrorCarry {
public:
    /// `spacing` is the number of steps between the origins of the blocks.
    explicit ErrorCarry(std::size_t spacing)
        : spacing_(spacing),
          regressions_(
              std::min(spacing, max_parts),
              {{share_kept(initial_halvings, to_signed(spacing)), 0, 0}, coefficient_variance, coefficient_keep}),
          usual_magnitude_(share_kept(1, magnitude_half_life * to_signed(spacing))) {}

    /// How many errors before a lead the regression reads.
    [[nodiscard]] std::size_t lookback() const noexcept {
        return std::max<std::size_t>(3, spacing_ / long_mean_divisor);
    }

    /// Predicts the errors from lead `observed` on, from the errors before it.
    void carry(std::span<double> errors, std::size_t observed) const noexcept {
        double limit = 0;
        for (const double error : latest(errors.first(observed), lookback()))
            limit = std::max(limit, max_growth * std::abs(error));
        for (std::size_t lead = observed; lead < errors.size(); ++lead) {
            const double predicted = regressions_[part_of(lead)].predict(inputs_after(errors.first(lead)));
            errors[lead] = std::clamp(predicted, -limit, limit);
        }
    }

    /// Learns from the errors of a whole block, of which some may be missing.
    void learn(std::span<const double> errors) noexcept {
        for (std::size_t lead = 1; lead < errors.size(); ++lead) {
            Inputs inputs = inputs_after(errors.first(lead));
            const double magnitude = std::abs(errors[lead]) + std::abs(inputs[0]) + std::abs(inputs[2]);
            if (!(magnitude > 0)) continue;  // An error is missing, or all are 0.
            // Each row is divided by the mean of those three terms, or by the usual mean if that is larger. A row of
            // large errors then counts no more than an ordinary row.
            const double clipped = usual_magnitude_.clip_and_add(magnitude);
            const double usual = clipped > 0 ? usual_magnitude_.mean() : 0;
            const double unit = std::max(magnitude, usual) / 3;
            scale(inputs, 1 / unit);
            Inputs scratch;
            regressions_[part_of(lead)].learn(inputs, errors[lead] / unit, scratch);
        }
    }

    ErrorCarry() = default;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(spacing_, regressions_, usual_magnitude_);
        io.require(!regressions_.empty() && spacing_ >= regressions_.size() &&
                   std::ranges::all_of(regressions_, [](const DriftingLine& line) { return line.width() == 3; }));
    }

private:
    /// The last error, the short mean and the long mean.
    using Inputs = std::array<double, 3>;

    // These constants are judgements, and no comparison with other values is on record. The times in their comments
    // are those for one origin a day.

    /// The parts of a block that have their own coefficients: one an hour. More parts would each learn from less data.
    static constexpr std::size_t max_parts = 24;
    /// The two means cover the spacing divided by these: two hours and six hours.
    static constexpr std::size_t short_mean_divisor = 12;
    static constexpr std::size_t long_mean_divisor = 4;
    /// Until anything has been learnt, a carried error halves so many times between two origins: every six hours.
    static constexpr std::ptrdiff_t initial_halvings = 4;
    /// How far the coefficients may stray from their start, as a variance over that of the noise; see `DriftingLine`.
    static constexpr double coefficient_variance = 0.3;
    /// The share of what was learnt that outlasts each row: a half-life of about 1,400 rows.
    static constexpr double coefficient_keep = 0.9995;
    /// The half-life of the usual magnitude of a row, in blocks: a month.
    static constexpr std::ptrdiff_t magnitude_half_life = 30;
    /// A carried error is at most so many times the largest error that was read, even if the recursion is unstable.
    static constexpr double max_growth = 1.5;

    static std::span<const double> latest(std::span<const double> errors, std::size_t count) noexcept {
        return errors.last(std::min(count, errors.size()));
    }

    [[nodiscard]] std::size_t part_of(std::size_t lead) const noexcept {
        return std::min(lead * regressions_.size() / spacing_, regressions_.size() - 1);
    }

    /// The inputs for the lead that follows `errors`. Errors before the block's origin count as 0, because the block's
    /// features have seen those readings.
    [[nodiscard]] Inputs inputs_after(std::span<const double> errors) const noexcept {
        const auto mean = [&](std::size_t count) {
            const auto stretch = latest(errors, count);
            return std::accumulate(stretch.begin(), stretch.end(), 0.0) / static_cast<double>(count);
        };
        return {errors.back(), mean(std::max<std::size_t>(2, spacing_ / short_mean_divisor)), mean(lookback())};
    }

    std::size_t spacing_ = 0;
    std::vector<DriftingLine> regressions_;  // One for each part of the block.
    FadingMean usual_magnitude_;
};

}  // namespace loadcast::detail
