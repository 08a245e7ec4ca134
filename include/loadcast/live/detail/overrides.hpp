#pragma once

/// @file
/// Turns the operator's overrides into rulings and marks in the ledger, and applies them to a history that is to be
/// fitted. An override that is given twice changes nothing the second time.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/live/detail/ledger.hpp>
#include <loadcast/live/override.hpp>

namespace loadcast::detail {

/// The slots of an override, from `from` to before `until`.
struct Period {
    Slot from;
    Slot until;
};

/// Checks an override, and returns its period on an axis whose slot `now` is now.
inline Period checked_period(const Override& order, const Axis& axis, Slot now) {
    const Axis from_now = axis.from(now);
    const auto require_near = [&](const Position& position) {
        const bool is_near = position.is_slot() ? std::abs(position.first_slot(from_now)) <= max_slots
                                                : has_real_time({position.time(from_now), 0});
        require(is_near && std::abs(position.first_slot(from_now)) <= max_slots, "an override must lie within ",
                max_slots, " intervals of now; check its dates, and give times in seconds");
    };
    require_near(order.from);
    if (order.until) require_near(*order.until);
    const Slot from = slot_containing(from_now, order.from.time(from_now));
    const Slot until =
        order.until ? order.until->first_slot(from_now) : std::max(from + 1, order.from.end_slot(from_now));
    if (until <= from) {
        fail(ErrorCode::invalid_argument, "an override must start before it ends, but it runs from ",
             from_now.label(from), " until ", from_now.label(until),
             "; the end is the first date or time after the period");
    }
    require(order.kind >= OverrideKind::exclude && order.kind <= OverrideKind::cancel,
            "an override has an unknown kind");
    if (order.value) {
        const double value = *order.value;
        const bool is_shutdown = order.kind == OverrideKind::shutdown;
        require(is_shutdown || order.kind == OverrideKind::confirm_shift,
                "only a shutdown and a confirmed level shift have a value, but another override has ", value);
        require(std::isfinite(value) && (value > 0 || (is_shutdown && value == 0)),
                is_shutdown ? "the share of the load in a shutdown must be 0 or more"
                            : "the factor of a level shift must be positive",
                ", but is ", value);
    }
    return {now + from, now + until};
}

/// Files overrides in a ledger.
class Overrides {
    using Kind = Ruling::Kind;

public:
    explicit Overrides(Ledger& ledger) noexcept : ledger_(&ledger) {}

    void file(const Override& order, Period period) const {
        switch (order.kind) {
            case OverrideKind::exclude:
                return replace(Kind::accept, {Kind::exclude, period.from, period.until});
            case OverrideKind::accept:
                return replace(Kind::exclude, {Kind::accept, period.from, period.until});
            case OverrideKind::retract:
                return mark(period, Mark::retracted);
            case OverrideKind::estimated:
                return mark(period, Mark::estimated);
            case OverrideKind::holiday:
                return add({Kind::holiday, period.from, period.until});
            case OverrideKind::shutdown:
                return add({Kind::shutdown, period.from, period.until, order.value.value_or(0)});
            case OverrideKind::confirm_shift:
                return confirm_shift(period.from, order.value);
            case OverrideKind::reject_shift:
                return reject_shift(period.from);
            case OverrideKind::cancel:
                break;
        }
        cancel(period);
        mark_rows(period, Mark::none);
    }

private:
    void add(const Ruling& ruling) const {
        if (!ledger_->rulings.add_override(ruling)) return;
        if (ruling.from < ledger_->replayable_from) ledger_->raise(Event::old_override, ruling.from);
        ledger_->note_change(ruling.from);
    }

    /// Adds a ruling, and withdraws its opposite from that period.
    void replace(Kind opposite, const Ruling& ruling) const {
        const std::vector<Ruling> earlier = ledger_->rulings.overrides();
        cancel({ruling.from, ruling.until}, opposite);
        for (const Ruling& old : earlier) {
            if (old.kind != opposite || old.until <= ruling.from || old.from >= ruling.until) continue;
            if (old.from < ruling.from) ledger_->rulings.add_override({opposite, old.from, ruling.from});
            if (old.until > ruling.until) ledger_->rulings.add_override({opposite, ruling.until, old.until});
        }
        add(ruling);
    }

    void cancel(Period period, std::optional<Kind> kind = {}) const {
        const Slot first = ledger_->rulings.cancel_overrides(period.from, period.until, kind);
        if (first != never) ledger_->note_change(first);
    }

    /// A reading that the model has taken in for good can only be kept from the next fit.
    void mark(Period period, Mark mark) const {
        if (period.from < ledger_->replayable_from)
            add({Kind::exclude, period.from, std::min(period.until, ledger_->replayable_from)});
        mark_rows(period, mark);
    }

    void mark_rows(Period period, Mark mark) const noexcept {
        const Slot end = std::min(period.until, ledger_->journal.end());
        for (Slot slot = std::max(period.from, ledger_->replayable_from); slot < end; ++slot) {
            JournalRow& row = ledger_->journal.row(slot);
            if (!std::isnan(row.load) && std::exchange(row.mark, mark) != mark) ledger_->note_change(slot);
        }
    }

    /// The slots within a day of a level shift. Neither the operator nor hindsight knows its start exactly.
    [[nodiscard]] Period around(Slot slot) const noexcept {
        return {slot - ledger_->spans.day, slot + ledger_->spans.day + 1};
    }

    [[nodiscard]] std::optional<Ruling> starting_near(std::span<const Ruling> rulings, Kind kind,
                                                      Slot slot) const noexcept {
        const Period period = around(slot);
        for (const Ruling& ruling : rulings) {
            if (ruling.kind == kind && period.from <= ruling.from && ruling.from < period.until) return ruling;
        }
        return {};
    }

    /// Withdraws all that has been said on a shift near a slot, and has hindsight look at that time again.
    void reopen(Slot slot) const {
        cancel(around(slot), Kind::shift);
        cancel(around(slot), Kind::unknown_shift);
        cancel({slot, slot + 1}, Kind::no_shift);
        ledger_->note_change(around(slot).from);
    }

    void confirm_shift(Slot slot, std::optional<double> factor) const {
        const Rulings& rulings = ledger_->rulings;
        const auto given = starting_near(rulings.overrides(), Kind::shift, slot);
        if (given && (!factor || (given->from == slot && given->value == *factor))) return;
        if (!factor && starting_near(rulings.overrides(), Kind::unknown_shift, slot)) return;
        if (const auto found = starting_near(rulings.found(), Kind::shift, slot); found && !factor) {
            slot = found->from;
            factor = found->value;
        }
        if (slot < ledger_->replayable_from) return ledger_->raise(Event::old_override, slot);
        reopen(slot);
        add(factor ? Ruling{Kind::shift, slot, slot + 1, *factor}
                   : Ruling{Kind::unknown_shift, slot, slot + ledger_->spans.hindsight});
    }

    void reject_shift(Slot slot) const {
        const Period period = around(slot);
        const Ruling* const given = ledger_->rulings.at(slot, Kind::no_shift);
        if (given != nullptr && given->from == period.from) return;
        const auto found = starting_near(ledger_->rulings.found(), Kind::shift, slot);
        if ((found ? found->from : slot) < ledger_->replayable_from) return ledger_->raise(Event::old_override, slot);
        reopen(slot);
        ledger_->rulings.add_override({Kind::no_shift, period.from, period.until});
    }

    Ledger* ledger_;
};

/// A history that ends at slot `end` of the ledger, without the readings that are excluded and with the announced
/// holidays.
template <class T>
Series<T> with_overrides(Series<T> history, Slot end, const Rulings& rulings) {
    const Slot first = end - std::ssize(history);
    for (const Ruling& ruling : rulings.overrides()) {
        const Slot from = std::max(ruling.from, first) - first;
        const Slot until = std::min(ruling.until, end) - first;
        if (until <= from) continue;
        if (ruling.kind == Ruling::Kind::holiday) {
            std::vector<T> flags = to_vector<T>(covariate_values(history, holiday_name));
            std::fill(flags.begin() + from, flags.begin() + until, T{1});
            history = history.with(holiday_name, std::move(flags));
        } else if (ruling.kind == Ruling::Kind::exclude || ruling.kind == Ruling::Kind::shutdown) {
            std::vector<T> load = to_vector<T>(history.values());
            std::fill(load.begin() + from, load.begin() + until, missing<T>);
            history = history.with_values(std::move(load));
        }
    }
    return history;
}

}  // namespace loadcast::detail
