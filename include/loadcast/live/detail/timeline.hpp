#pragma once

/// @file
/// Moves the model of `Live` through its journal, and back again when the past has changed or is seen in a new light.
///
/// There are four copies of the model:
///
///     base        lags so far behind that nothing it has seen can change; it alone is saved
///     yesterday   as at the last midnight but one
///     today       as at the last midnight
///     current     as now
///
/// A change is replayed from the latest copy before it. At each midnight, `today` forecasts the day that has just
/// ended, and that forecast is scored. After each slot, hindsight may find a ruling on the slots before it, which is a
/// change like any other.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/live/detail/follower.hpp>
#include <loadcast/live/detail/level_shift.hpp>

namespace loadcast::detail {

/// The copies. Every call must be given the same ledger. Only `restart` allocates.
template <class T>
class Timeline {
    using Kind = Ruling::Kind;

public:
    [[nodiscard]] Follower<T>& base() noexcept { return base_; }
    [[nodiscard]] const Follower<T>& current() const noexcept { return current_; }

    /// Puts every copy where the base is, after that has been made, loaded or given another model.
    void restart(Ledger& ledger) {
        for (LiveInput& input : ledger.inputs)
            input.is_used = std::ranges::count(base_.model.needs(), input.name, &Need::name) > 0;
        current_ = today_ = yesterday_ = base_;
        has_yesterday_ = false;
        workspace_.resize(base_.workspace_size(ledger));
        load_.resize(to_size(std::max(ledger.spans.hindsight, 2 * ledger.spans.longest_day())));
        forecast_.resize(load_.size());
    }

    /// Replays what has changed, and brings the current copy to `now`, which must not lie before the base.
    void run_to(Ledger& ledger, Slot now) noexcept {
        if (now < current_.judge.position) ledger.note_change(now);
        rewind(ledger.rulings.forget_found_from(std::exchange(ledger.changed_from, never)));
        while (current_.judge.position < now) step(ledger);
    }

    /// Moves the base on by whole days, as far as `limit` allows.
    void advance_base(Ledger& ledger, Slot limit) noexcept {
        while (base_.judge.day_end <= limit) {
            while (base_.judge.position < base_.judge.day_end) base_.take(ledger, Workspace{workspace_});
            base_.judge.close_day(ledger);
        }
        ledger.replayable_from = base_.judge.position;
    }

    /// Moves the base on, and the journal with it, as far as no correction can reach.
    void retire(Ledger& ledger) noexcept {
        const Slot settled = current_.judge.position - ledger.spans.lag();
        advance_base(ledger, settled);
        ledger.retire_until(std::min(settled, ledger.replayable_from));
    }

private:
    /// A shift without a jump must be this many times the error in the level of a bad day, and at least this large.
    /// Both are judgements, which benchmarks/false_alarms checks. Models follow a smaller shift by themselves.
    static constexpr double step_in_bad_days = 3;
    static constexpr double min_step = 0.06;
    /// A shift that the operator has confirmed, or a return to the level before, is taken up after so many hours. This
    /// is a judgement: an outage is seldom as long.
    static constexpr Slot hours_to_expected_shift = 3;

    /// Goes back to the latest copy that has not seen `slot`.
    void rewind(Slot slot) noexcept {
        if (slot >= current_.judge.position) return;
        if (slot < today_.judge.position) {
            today_ = has_yesterday_ && slot >= yesterday_.judge.position ? yesterday_ : base_;
            has_yesterday_ = false;
        }
        current_ = today_;
    }

    /// Takes the next slot, or goes back if hindsight has found something.
    void step(Ledger& ledger) noexcept {
        const Slot slot = current_.judge.position;
        JournalRow& row = ledger.journal.row(slot);
        row.forecast = row.low = row.high = row.alarming_error = missing<>;
        row.delay = 0;
        current_.take(ledger, Workspace{workspace_});
        if (!std::isnan(row.load)) ledger.taken_until = std::max(ledger.taken_until, slot + 1);

        const bool ends_day = slot + 1 == current_.judge.day_end;
        const bool looks_back = ledger.rulings.is_unexamined(slot);
        replay_from_ = never;
        if (looks_back) {
            examine_weather(ledger, ends_day);
            examine_load(ledger);
        }
        if (ends_day && replay_from_ == never) {
            forecast_day(ledger);
            if (looks_back) examine_level(ledger);
        }
        if (replay_from_ != never) return rewind(replay_from_);
        if (!ends_day) return;
        current_.judge.close_day(ledger);
        std::swap(today_, yesterday_);
        today_ = current_;
        has_yesterday_ = true;
        retire(ledger);
    }

    /// The first slot from `start` on that hindsight can still reach.
    [[nodiscard]] Slot within_reach(const Ledger& ledger, Slot start) const noexcept {
        const Slot now = current_.judge.position;
        return std::min(std::max({start, now - ledger.spans.hindsight, ledger.replayable_from}), now - 1);
    }

    /// Makes a ruling on the slots from `start` up to the present.
    void rule(Ledger& ledger, Kind kind, Slot start, double value = 1, std::size_t input = 0) noexcept {
        start = within_reach(ledger, start);
        ledger.rulings.add_found({kind, start, current_.judge.position, value, input});
        replay_from_ = std::min(replay_from_, start);
    }

    void examine_weather(Ledger& ledger, bool ends_day) noexcept {
        const Judge& judge = current_.judge;
        for (std::size_t i = 0; i < judge.weather.size(); ++i) {
            if (const auto start = judge.weather[i].newly_stuck_since()) {
                rule(ledger, Kind::bad_weather, *start, 1, i);
            } else if (ends_day && judge.weather[i].day_has_other_unit()) {
                rule(ledger, Kind::bad_weather, judge.day_start, 1, i);
            }
        }
    }

    /// Looks for a stuck meter, and decides an excursion that has lasted.
    void examine_load(Ledger& ledger) noexcept {
        const Judge& judge = current_.judge;
        const Slot slot = judge.position - 1;
        const Verdict verdict = ledger.journal.row(slot).verdict;
        if (verdict != Verdict::good && verdict != Verdict::jump) return;
        if (ledger.rulings.at(slot, Kind::accept) != nullptr) return;
        if (const auto start = judge.load.newly_stuck_since()) return rule(ledger, Kind::stuck, *start);
        const auto& excursion = judge.load.excursion();
        if (!excursion || ledger.rulings.at(excursion->start, Kind::no_shift) != nullptr) return;

        const bool is_under_way = excursion->readings >= ledger.spans.hours(hours_to_expected_shift, 2);
        const bool is_confirmed = is_under_way && ledger.rulings.awaits_factor(slot);
        const double back = judge.earlier_scale / judge.scale;
        if (is_under_way && !is_confirmed && is_return(excursion->factor(), back))
            return rule(ledger, Kind::shift, excursion->start, back);
        if (!is_confirmed && !excursion->has_lasted(ledger.spans, slot)) return;

        // If the model has waited since before the jump, its forecast allows for the weather and the kind of day.
        const Slot start = within_reach(ledger, excursion->start);
        const bool has_forecast = current_.origin() <= start && compare(ledger, current_, start, Verdict::jump);
        const auto load = std::span{load_}.first(to_size(slot + 1 - start));
        const double factor = has_forecast ? level_factor(load, forecast_) : excursion->factor();
        const bool is_shift =
            std::isnormal(factor) &&
            (is_confirmed || (has_forecast ? is_proportional(load, forecast_, factor) : is_large(factor)));
        rule(ledger, is_shift ? Kind::shift : Kind::accept, start, is_shift ? rounded_factor(factor) : 1);
    }

    /// Looks for a level shift that began yesterday without a jump, and has held through today.
    void examine_level(Ledger& ledger) noexcept {
        const Judge& judge = current_.judge;
        const double least = std::max(step_in_bad_days * judge.accuracy.bad_level_error(), min_step);
        const auto level_error = [&](Slot from, Slot until) {
            return ErrorSums{ledger.journal, from, until}.level_error();
        };
        // A shift leaves a trace in at least one of the two days' own forecasts, which are at hand.
        const Slot day_before = std::max(judge.day_start - ledger.spans.day, ledger.replayable_from);
        const double trace =
            std::max(level_error(day_before, judge.day_start), level_error(judge.day_start, judge.position));
        if (!ledger.options.screen || !(3 * trace > least) || judge.day_start == ledger.replayable_from) return;
        if (!has_yesterday_) {
            replay_from_ = ledger.replayable_from;  // That brings the copy back.
            return;
        }
        const Slot first = yesterday_.judge.position;
        if (!compare(ledger, yesterday_, first, Verdict::good)) return;
        const auto step = find_step(std::span{load_}.first(to_size(judge.position - first)), forecast_,
                                    to_size(judge.day_start - first), least);
        if (step && ledger.rulings.at(first + to_signed(step->start), Kind::no_shift) == nullptr)
            rule(ledger, Kind::shift, first + to_signed(step->start), step->factor);
    }

    /// Puts the readings that have a verdict, from `first` up to the present, beside a copy's forecast of them. Returns
    /// false if there is no forecast.
    bool compare(const Ledger& ledger, const Follower<T>& copy, Slot first, Verdict verdict) noexcept {
        const Slot now = current_.judge.position;
        const auto values = copy.recall(ledger, now, /*with_interval=*/false, Workspace{workspace_}).values;
        for (Slot slot = first; slot < now && !values.empty(); ++slot) {
            const JournalRow& row = ledger.journal.row(slot);
            load_[to_size(slot - first)] = row.verdict == verdict ? row.load / row.scale : missing<>;
            forecast_[to_size(slot - first)] = values[to_size(slot - copy.origin())];
        }
        return !values.empty();
    }

    /// Writes the forecast of the day that has just ended into the journal, if the day has a good reading.
    void forecast_day(Ledger& ledger) noexcept {
        const Judge& judge = current_.judge;
        if (judge.good_until <= judge.day_start) return;
        const Request<T> made = today_.recall(ledger, judge.position, /*with_interval=*/true, Workspace{workspace_});
        for (Slot slot = judge.day_start; slot < judge.position && !made.values.empty(); ++slot) {
            const std::size_t lead = to_size(slot - today_.origin());
            JournalRow& row = ledger.journal.row(slot);
            row.forecast = made.values[lead];
            if (made.quantiles.empty()) continue;
            row.low = made.quantiles[lead];
            row.high = made.quantiles[made.horizon() + lead];
        }
    }

    Follower<T> base_;
    Follower<T> yesterday_;
    Follower<T> today_;
    Follower<T> current_;
    bool has_yesterday_ = false;

    // These hold nothing from one step to the next.
    Slot replay_from_ = never;
    std::vector<std::byte> workspace_;
    std::vector<double> load_;
    std::vector<double> forecast_;
};

}  // namespace loadcast::detail
