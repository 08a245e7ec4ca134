#pragma once

/// @file
/// Learns from the errors of a `tabular` model's past blocks, and corrects its later blocks.
///
/// The forecast at lead h of a block is
///
///     load(h) = level + scale * (p(h) + a(h) + c(h))
///
/// where `level` and `scale` are the block's `LoadReference`, p is the regressor's prediction, a is the error that
/// `Adaptation` expects, and c is the error that `ErrorCarry` expects from the leads that have been observed already.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include <loadcast/compose/adaptation.hpp>
#include <loadcast/compose/detail/block_layout.hpp>
#include <loadcast/compose/detail/error_carry.hpp>
#include <loadcast/compose/detail/level_shift_detector.hpp>
#include <loadcast/numeric/detail/ring.hpp>

namespace loadcast::detail {

/// All that a `tabular` model learns between fits. The adaptation exists if the user asked for it, and the carry if the
/// origins lie more than a step apart. Level shifts are looked for only if both exist.
class BlockCorrector {
    using Block = BlockLayout::Block;

public:
    /// Adds a Kalman filter on the errors of each lead.
    void enable_adaptation(Adaptation&& adaptation) { adaptation_ = std::move(adaptation); }

    /// Carries errors forward within blocks whose origins lie `spacing` steps apart.
    void enable_carry(std::size_t spacing) { carry_ = ErrorCarry{spacing}; }

    /// Whether `learn` has anything to do.
    [[nodiscard]] bool learns() const noexcept { return adaptation_ || carry_; }

    /// The bytes that `learn` takes, and that `complete` takes beyond one `double` for each lead.
    [[nodiscard]] std::size_t workspace_size() const noexcept {
        return adaptation_ ? adaptation_->workspace_size() : 0;
    }

    /// The first lead whose prediction `complete` reads, in a block whose first `observed` leads lie in the past. Of
    /// those, only the leads whose errors are carried forward have to be predicted.
    [[nodiscard]] std::size_t first_needed(std::size_t observed) const noexcept {
        return carry_ ? observed - std::min(observed, carry_->lookback()) : observed;
    }

    /// Turns the regressor's predictions in `block.values` into corrected forecasts of the load. `load` has a place for
    /// each lead: the first `observed` hold readings, which the block's inputs could not see, and the rest are written.
    void complete(const BlockLayout& layout, const Block& block, std::span<double> load, std::size_t observed,
                  Workspace workspace) const noexcept {
        const auto errors = workspace.take<double>(load.size());
        std::ranges::fill(errors, 0);
        for (std::size_t lead = first_needed(observed); lead < load.size(); ++lead) {
            if (adaptation_) {
                block.values[lead] +=
                    adaptation_->expected_error(layout.output_for(block, lead), layout.row_of(block, lead), workspace);
            }
            if (lead < observed) errors[lead] = block.reference.relative(load[lead]) - block.values[lead];
        }
        if (carry_ && observed > 0) carry_->carry(errors, observed);
        for (std::size_t lead = observed; lead < load.size(); ++lead)
            load[lead] = block.reference.absolute(block.values[lead] + errors[lead]);
    }

    /// Learns from a block that started `age` readings ago, and returns any level shift that this block confirms.
    /// `block.values` holds the regressor's predictions, and is overwritten. `actual` holds the latest readings.
    std::optional<LevelShiftDetector::Shift> learn(const BlockLayout& layout, const Block& block, const Ring& actual,
                                                   std::size_t age, Workspace workspace) noexcept {
        const std::span<double> errors = replace_by_errors(block, actual, age);
        if (adaptation_) {
            // The later stages learn from the part of each error that the adaptation did not expect.
            for (std::size_t lead = 0; lead < errors.size(); ++lead) {
                if (std::isnan(errors[lead])) continue;
                errors[lead] -= adaptation_->learn(layout.output_for(block, lead), layout.row_of(block, lead),
                                                   errors[lead], workspace);
            }
        }
        if (!carry_) return {};
        carry_->learn(errors);
        if (!adaptation_) return {};
        scale(errors, block.reference.scale);  // A shift is measured in the unit of the load.
        const auto shift = level_shifts_.detect(errors);
        if (shift) adaptation_->expect_level_shift();
        return shift;
    }

    /// Whether what a model file gave suits blocks of so many leads and input columns.
    [[nodiscard]] bool fits(std::size_t leads, std::size_t columns) const noexcept {
        return !adaptation_ || adaptation_->fits(leads, columns);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(adaptation_, carry_, level_shifts_); }

private:
    /// An error below this share of the block's largest forecast counts as 0, so that nothing is learnt from the
    /// rounding errors of an exact fit. It is a few thousand times the precision of a `double`.
    static constexpr double rounding_share = 1e-12;

    /// Replaces each prediction by its error, actual less predicted, relative to the block's reference.
    static std::span<double> replace_by_errors(const Block& block, const Ring& actual, std::size_t age) noexcept {
        double rounding = 0;
        for (const double value : block.values)
            rounding = std::max(rounding, rounding_share * std::abs(block.reference.absolute(value)));
        for (std::size_t lead = 0; lead < block.values.size(); ++lead) {
            double error = block.reference.relative(actual.ago(age - lead)) - block.values[lead];
            if (!std::isfinite(error)) error = missing<>;
            if (std::abs(error) * block.reference.scale < rounding) error = 0;
            block.values[lead] = error;
        }
        return block.values;
    }

    std::optional<Adaptation> adaptation_;
    std::optional<ErrorCarry> carry_;
    LevelShiftDetector level_shifts_;
};

}  // namespace loadcast::detail
