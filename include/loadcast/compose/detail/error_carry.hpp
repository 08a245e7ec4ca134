#pragma once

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

/// Carries the errors that a block of forecasts has made so far into the rest of that block.
///
/// Each error is regressed on the one before it and on the means of two stretches before it, of a twelfth and a quarter
/// of the spacing of the blocks. Each of up to 24 parts of the block has its own coefficients, which go on learning.
class ErrorCarry {
public:
    explicit ErrorCarry(std::size_t spacing)
        : spacing_(spacing),
          lines_(std::min<std::size_t>(spacing, 24), {{share_kept(4, to_signed(spacing)), 0, 0}, 0.3, 0.9995}),
          size_(share_kept(1, 30 * to_signed(spacing))) {}

    /// How many errors back it reads.
    [[nodiscard]] std::size_t memory() const noexcept { return std::max<std::size_t>(3, spacing_ / 4); }

    /// Writes the errors from `known` on. They stay within one and a half times the largest that it read.
    void carry(std::span<double> errors, std::size_t known) const noexcept {
        double limit = 0;
        for (const double error : latest(errors.first(known), memory())) limit = std::max(limit, 1.5 * std::abs(error));
        for (std::size_t lead = known; lead < errors.size(); ++lead)
            errors[lead] = std::clamp(lines_[part_of(lead)].predict(inputs_after(errors.first(lead))), -limit, limit);
    }

    /// Takes the errors of a whole block, of which some may be missing.
    void learn(std::span<const double> errors) noexcept {
        for (std::size_t lead = 1; lead < errors.size(); ++lead) {
            Inputs inputs = inputs_after(errors.first(lead));
            const double size = std::abs(errors[lead]) + std::abs(inputs[0]) + std::abs(inputs[2]);
            if (!(size > 0)) continue;
            // A row of large errors counts no more than an ordinary one.
            const double unit = std::max(size, size_.limited(size) > 0 ? size_.mean() : 0) / 3;
            scale(inputs, 1 / unit);
            Inputs scratch;
            lines_[part_of(lead)].learn(inputs, errors[lead] / unit, scratch);
        }
    }

    ErrorCarry() = default;
    void state(auto& io) {
        io(spacing_, lines_, size_);
        io.require(!lines_.empty() && spacing_ >= lines_.size() &&
                   std::ranges::all_of(lines_, [](const DriftingLine& line) { return line.width() == 3; }));
    }

private:
    using Inputs = std::array<double, 3>;

    static std::span<const double> latest(std::span<const double> errors, std::size_t count) noexcept {
        return errors.last(std::min(count, errors.size()));
    }

    [[nodiscard]] std::size_t part_of(std::size_t lead) const noexcept {
        return std::min(lead * lines_.size() / spacing_, lines_.size() - 1);
    }

    /// Errors before the block are 0, since it saw those readings.
    [[nodiscard]] Inputs inputs_after(std::span<const double> errors) const noexcept {
        const auto mean = [&](std::size_t count) {
            const auto stretch = latest(errors, count);
            return std::accumulate(stretch.begin(), stretch.end(), 0.0) / static_cast<double>(count);
        };
        return {errors.back(), mean(std::max<std::size_t>(2, spacing_ / 12)), mean(memory())};
    }

    std::size_t spacing_ = 0;
    std::vector<DriftingLine> lines_;
    FadingMean size_;
};

}  // namespace loadcast::detail
