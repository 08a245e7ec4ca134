#pragma once

/// @file
/// Keeps time for a `tabular` model: where its blocks start, and when a block has been observed in full.

#include <algorithm>
#include <cstddef>
#include <limits>

#include <loadcast/compose/detail/block_layout.hpp>
#include <loadcast/time/detail/origins.hpp>

namespace loadcast::detail {

/// The origins of a model's blocks, and the model's present position among them.
///
/// A block is due when its load and all the covariates that its features read have been observed, so that its errors
/// can be computed. That is at its last lead, or later if a feature reads to the end of the day. Several blocks can
/// therefore fall due with one reading.
class BlockSchedule {
public:
    /// A block that has just fallen due.
    struct Due {
        std::size_t leads = 0;  ///< Its length, or 0 if no block is due.
        std::size_t age = 0;    ///< The readings that have been observed since its origin.
    };

    BlockSchedule() = default;

    /// Starts at slot 0 of a history. The origins lie `every` apart, counted from the end of that history.
    BlockSchedule(const Axis& axis, std::size_t history_length, Extent every)
        : origins_(axis.from(to_signed(history_length)), every), now_(-to_signed(history_length)) {}

    /// Works out how long a block can take to fall due, which is not saved. Without this call, no block ever does.
    void watch_blocks(const Axis& axis, const BlockLayout& layout) {
        // No block waits for the holiday flags of later days: a flag that is still unknown counts as 0.
        for (const Need& need : layout.needs())
            days_ahead_ = std::max(days_ahead_, need.name == holiday_name ? 0 : need.days);
        max_age_ = Need{{}, days_ahead_}.most_slots(axis, layout.max_leads());
    }

    /// The time between origins.
    [[nodiscard]] Extent every() const noexcept { return origins_.every(); }

    /// The most steps from a block's origin until the block is due, or 0 if blocks are not watched.
    [[nodiscard]] std::size_t max_age() const noexcept { return max_age_; }

    /// The last origin at or before a slot. Both are counted from the first slot that has not been observed.
    [[nodiscard]] Slot latest_origin(Slot slot) const noexcept { return origins_.latest(now_ + slot) - now_; }

    /// Counts a reading, that of slot 0 of `axis`, and returns the latest block that falls due with it.
    Due advance(const Axis& axis, const BlockLayout& layout) noexcept {
        ++now_;
        if (max_age_ == 0 || now_ < next_search_) return {};
        // A block that has not started yet cannot be due before its own length has passed.
        next_search_ = now_ + std::max<Slot>(1, axis.slots_in(layout.horizon()) - clock_slack(axis, layout.horizon()));
        return next_due({}, axis, layout);
    }

    /// The next block that is due with the same reading, and older than `previous`. After `advance`, call this until
    /// no block is left, because it also finds out when the next search is needed.
    Due next_due(Due previous, const Axis& axis, const BlockLayout& layout) noexcept {
        for (Slot origin = origins_.latest(now_ - to_signed(previous.age) - 1); to_size(now_ - origin) <= max_age_;
             origin = origins_.latest(origin - 1)) {
            const Axis start = axis.from(origin + 1 - now_);
            const std::size_t leads =
                std::clamp<std::size_t>(to_size(start.shift(0, layout.horizon())), 1, layout.max_leads());
            const std::size_t age_when_due = Need{{}, days_ahead_}.slots(start, leads);
            const Slot due_at = origin + to_signed(age_when_due);
            if (due_at == now_) return {leads, age_when_due};
            if (due_at > now_) next_search_ = std::min(next_search_, due_at);
        }
        return {};
    }

    /// Whether what a model file gave suits the model's axis.
    [[nodiscard]] bool fits(const Axis& axis) const noexcept {
        return origins_.axis().step() == axis.step() && now_ >= 0 && now_ <= 2 * max_time_from_1970 / axis.step();
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(origins_, now_); }

private:
    // All slots here are counted from the end of the history that was fitted.
    Origins origins_;
    Slot now_ = 0;  // The first slot that has not been observed.

    int days_ahead_ = 0;  // The furthest that a covariate is read, as in `Need::days`.
    std::size_t max_age_ = 0;
    Slot next_search_ = std::numeric_limits<Slot>::min();  // No block is due before this, so no search is made.
};

}  // namespace loadcast::detail
