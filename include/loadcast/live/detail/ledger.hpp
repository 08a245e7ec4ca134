#pragma once

/// @file
/// Everything that `Live` has been told: readings, samples, weather and overrides. It files each value, and remembers
/// the earliest slot that has changed, from which the model must be replayed.
///
/// Slots count from the origin of the first fit.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/live/detail/journal.hpp>
#include <loadcast/live/detail/old_readings.hpp>
#include <loadcast/live/detail/rulings.hpp>
#include <loadcast/live/detail/spans.hpp>
#include <loadcast/live/detail/weather_screen.hpp>
#include <loadcast/prepare/detail/sample_buffer.hpp>

namespace loadcast::detail {

/// A covariate that `Live` keeps.
struct LiveInput {
    std::string name;
    std::string expected;  ///< Its `expected_name`.
    InputKind kind = InputKind::other;
    bool is_used = false;  ///< Whether the present model reads it. A refit may take up the others.
};

/// Something that has happened, and is reported for a day.
struct Event {
    enum Kind : std::size_t {
        arrived,  ///< The earliest reading since the last `catch_up`. It is not reported, but becomes `news`.
        news,     ///< The start of what has been taken in within the last day, on which warnings are due.
        revised,
        too_old,
        old_override,
        old_shift,
        zone_changed,
        refitted,
        refit_rejected,
        refit_failed,
        kinds
    };

    std::optional<Slot> slot{};  ///< The first interval concerned. It is empty if there is nothing to report.
    double value = 0;
    std::optional<Slot> raised{};  ///< The now of the first `catch_up` after it.

    void state(Archive& io) { io(slot, value, raised); }
};

/// The records, and the calls that file values in them. Those calls neither allocate nor throw.
struct Ledger {
    /// The largest slot, so that sums of slots fit in 32 bits. It is 30 years of seconds.
    static constexpr Slot max_slot = 1'000'000'000;

    Axis axis;
    LiveOptions options;
    LiveSpans spans;
    std::vector<LiveInput> inputs;
    Journal journal;
    Rulings rulings;
    DayChecksums checksums;
    RefitHistory history;
    SampleBuffer samples;
    std::array<Event, Event::kinds> events{};
    std::string refit_failure;

    Slot known_from = 0;       ///< What the model was fitted to before this slot is not known.
    Slot replayable_from = 0;  ///< The oldest copy of the model stands here.
    Slot taken_until = 0;      ///< The end of the last reading that has been taken in.
    Slot expected_until = 0;   ///< The end of the last value of any weather forecast.
    Slot changed_from = never;
    Instant latest_sample{};

    Ledger() = default;

    Ledger(Axis origin, const LiveOptions& settings, const std::vector<std::string>& names) : axis(std::move(origin)) {
        name_inputs(names);
        lay_out(settings, -LiveSpans{axis, settings}.lag());
    }

    /// Makes records of the sizes that these options need, with the journal starting at `first`, and keeps what fits.
    void lay_out(const LiveOptions& settings, Slot first) {
        const LiveSpans sizes{axis, settings};
        constexpr std::size_t max_cells = 20'000'000;  // A judgement: some gigabytes, which only a mistake asks for.
        require(to_size(sizes.journal() + sizes.history) <= max_cells / (1 + inputs.size()), "Live would keep ",
                sizes.journal() + sizes.history, " intervals of ", inputs.size(),
                " covariates, which is beyond its limit; shorten the periods in LiveOptions");
        const bool keeps_samples = settings.samples && options.samples &&
                                   settings.samples_kept == options.samples_kept &&
                                   Archiver::write(*settings.samples) == Archiver::write(*options.samples);
        if (!keeps_samples)
            samples = settings.samples ? SampleBuffer{*settings.samples, settings.samples_kept} : SampleBuffer{};
        Journal rows{axis, first, sizes.journal(), inputs.size()};
        rows.copy_from(journal);
        RefitHistory past{sizes.history, inputs.size()};
        past.copy_from(history, first);
        journal = std::move(rows);
        history = std::move(past);
        options = settings;
        spans = sizes;
        constexpr Slot rulings_per_day = 4;  // A judgement, for each signal. A real feed gives a few in a year.
        rulings.reserve(to_size(rulings_per_day * (spans.lag() / spans.day + 1)) * (1 + inputs.size()));
    }

    /// The index of the covariate of this name, or `inputs.size()`.
    [[nodiscard]] std::size_t find(std::string_view name) const noexcept {
        return to_size(std::ranges::find(inputs, name, &LiveInput::name) - inputs.begin());
    }

    void note_change(Slot slot) noexcept { changed_from = std::min(changed_from, std::max(slot, replayable_from)); }

    /// Reports an event, unless one of its kind with an earlier slot is waiting for the next `catch_up`.
    void raise(Event::Kind kind, Slot slot, double value = missing<>) noexcept {
        Event& event = events[kind];
        if (!event.slot || event.raised || slot < *event.slot) event = {slot, value};
    }

    /// Dates the new events, and drops those that have been reported for a day. Now has moved from `before` to `now`.
    void date_events(Slot before, Slot now) noexcept {
        const Slot fresh = std::min(before, std::exchange(events[Event::arrived], {}).slot.value_or(before));
        for (Event& event : events) {
            if (event.raised && std::abs(now - *event.raised) >= spans.day) event = {};
            if (event.slot && !event.raised) event.raised = now;
        }
        if (fresh < std::min(now - spans.day, events[Event::news].slot.value_or(never)))
            events[Event::news] = {fresh, 0, now};
    }

    /// Files a reading, which may be NaN to erase one. The slot must lie before the journal's end. A change to what has
    /// been taken in is reported, unless it `is_routine`.
    void put_load(Slot slot, double load, bool is_routine = false) noexcept {
        if (slot < journal.first()) {
            if (!put_in_history(slot, load) && slot >= known_from && !is_routine) raise(Event::too_old, slot, load);
            return;
        }
        JournalRow& row = journal.row(slot);
        if (row.load == load || (std::isnan(row.load) && std::isnan(load))) return;
        const bool was_estimated = std::exchange(row.mark, Mark::none) == Mark::estimated;
        row.load = load;
        if (slot < replayable_from) {
            row.used = load / row.scale;
            if (slot >= known_from && !is_routine) raise(Event::too_old, slot, load);
            return;
        }
        if (slot < taken_until && !is_routine && !was_estimated) raise(Event::revised, slot, load);
        note_change(slot);
        raise(Event::arrived, slot);
    }

    /// Files the readings of a series that lie before the journal, and reports the first day on which they have
    /// changed. `load[0]` belongs to the slot `first`.
    template <class T>
    void put_old_loads(Slot first, std::span<const T> load) noexcept {
        const Slot end = std::min(first + std::ssize(load), journal.first());
        const Slot checked_from = std::max(known_from, journal.first() - (DayChecksums::days - 2) * spans.day);
        DayChecksums::Checksum sum = 0;
        for (Slot slot = std::max(first, std::min(checked_from, journal.first() - history.size())); slot < end;
             ++slot) {
            const double value = load[to_size(slot - first)];
            if (!std::isnan(value)) put_in_history(slot, value);
            if (slot >= checked_from) sum = DayChecksums::with(sum, slot, value);
            const Slot into_day = modulo(slot, spans.day);
            if (into_day + 1 < spans.day && slot + 1 < end) continue;
            if (sum != 0 && checksums.replace((slot - into_day) / spans.day, std::exchange(sum, 0)))
                raise(Event::too_old, std::max(first, slot - into_day));
        }
    }

    /// Files a sample, and the readings that follow from it.
    void put_sample(Sample sample) noexcept {
        const bool is_newest = sample.time > latest_sample;
        latest_sample = std::max(latest_sample, sample.time);
        const auto range = samples.add(axis, sample);
        if (!range) return raise(Event::too_old, slot_containing(axis, sample.time), sample.value);
        for (Slot slot = std::max(range->first, journal.first()); slot < std::min(range->end, journal.end()); ++slot) {
            // A sample in its turn only adds to what is known, so it does not erase a reading that came by another way.
            const double load = samples.value(axis, slot);
            if (!is_newest || !std::isnan(load)) put_load(slot, load, is_newest);
        }
    }

    /// Files an observation, or a holiday flag of any time. The slot must lie before the journal's end.
    void put_observed(Slot slot, std::size_t input, double value) noexcept {
        if (std::isnan(value)) return;
        if (slot < journal.first()) {
            // The history holds screened weather, which the same raw value must not replace.
            if (!is_in_history(slot)) return;
            double& kept = history.at(slot, RefitHistory::observed(input));
            if (std::isnan(kept)) kept = value;
            return;
        }
        JournalCell& cell = journal.cell(slot, input);
        if (std::exchange(cell.observed, value) == value) return;
        if (slot < replayable_from) {
            cell.used = value;
        } else {
            note_change(slot);
        }
    }

    /// Files a value of a weather forecast. One that was issued after its interval is no forecast.
    void put_expected(Slot slot, std::size_t input, const Issue& issue) noexcept {
        if (slot >= journal.end() || !issue.present()) return;
        if (inputs[input].kind == InputKind::holiday) return put_observed(slot, input, issue.value);
        if (slot < journal.first() || issue.issued >= axis.time(slot + 1) || !journal.cell(slot, input).add(issue))
            return;
        expected_until = std::max(expected_until, slot + 1);
        if (slot >= replayable_from) note_change(slot);
    }

    /// Files what had been forecast for a slot, without a time of issue. It counts as known when the day began.
    void put_day_ahead(Slot slot, std::size_t input, double value) noexcept {
        if (!std::isnan(value))
            put_expected(slot, input, {value, axis.zone().to_instant(axis.date(slot)), axis.zone()});
    }

    /// The holiday flag of a slot at or after the journal's first, or NaN if it is not known.
    [[nodiscard]] double holiday_at(Slot slot, std::size_t input) const noexcept {
        if (rulings.at(slot, Ruling::Kind::holiday) != nullptr) return 1;
        return slot < journal.end() ? journal.cell(slot, input).observed : missing<>;
    }

    /// Keeps the load of a slot that lies before the journal, or is leaving it. Slots must come in order.
    void keep_old_load(Slot slot, double load, double scale) noexcept {
        const Slot into_day = modulo(slot, spans.day);
        checksums.add((slot - into_day) / spans.day, into_day == 0, slot, slot < known_from ? missing<> : load);
        if (history.size() == 0) return;
        history.at(slot, RefitHistory::load) = load;
        history.at(slot, RefitHistory::scale) = scale;
    }

    /// Moves the intervals before `slot` out of the journal.
    void retire_until(Slot slot) noexcept {
        for (Slot old = journal.first(); old < slot; ++old, journal.drop_first()) {
            const JournalRow& row = journal.row(old);
            keep_old_load(old, row.load, std::isnan(row.load) || is_trusted(row) ? row.scale : missing<>);
            for (std::size_t i = 0; i < inputs.size() && history.size() > 0; ++i) {
                history.at(old, RefitHistory::observed(i)) = journal.cell(old, i).used;
                history.at(old, RefitHistory::expected(i)) = journal.cell(old, i).expected;
            }
        }
        const Slot forgotten = journal.first() - spans.hindsight;
        rulings.drop_old(forgotten, forgotten - history.size());
    }

    /// Whether a refit may learn from a row.
    static bool is_trusted(const JournalRow& row) noexcept { return !std::isnan(row.used) && row.mark == Mark::none; }

    [[nodiscard]] bool is_in_history(Slot slot) const noexcept {
        return slot < journal.first() && slot >= journal.first() - history.size();
    }

    /// Saves or loads the records. `now` must have been saved before.
    void state(Archive& io, Slot now) {
        std::vector<std::string> names;
        names.reserve(inputs.size());
        for (const LiveInput& input : inputs) names.push_back(input.name);
        LiveOptions settings = options;
        Slot first = journal.first();
        io(axis, settings, names, first, rulings, checksums, events, refit_failure, known_from, replayable_from,
           taken_until, expected_until, latest_sample);
        std::optional<Slot> changed = changed_from == never ? std::nullopt : std::optional{changed_from};
        io(changed);
        const auto is_near = [&](Slot slot) {
            return std::abs(slot) <= std::min<std::int64_t>(max_slot, 2 * max_time_from_1970 / axis.step());
        };
        io.require(is_near(first) && is_near(taken_until) && is_near(expected_until) && is_near(known_from) &&
                   first <= replayable_from && replayable_from <= now && is_near(now) &&
                   std::ranges::all_of(events, [&](const Event& event) {
                       return is_near(event.slot.value_or(0)) && is_near(event.raised.value_or(0));
                   }));
        if (io.loading()) {
            name_inputs(names);
            lay_out(settings, first);
            changed_from = std::max(changed.value_or(never), replayable_from);
        }
        io.require(now - first <= spans.journal() - spans.ahead);
        io(samples);
        journal.state(io, now, replayable_from);
        history.state(io);
    }

private:
    void name_inputs(const std::vector<std::string>& names) {
        for (const std::string& name : names) inputs.push_back({name, expected_name(name), kind_of_input(name)});
    }

    /// Puts a reading into the history, if that reaches back far enough. Returns whether it was there already.
    bool put_in_history(Slot slot, double load) noexcept {
        if (!is_in_history(slot)) return false;
        if (std::exchange(history.at(slot, RefitHistory::load), load) == load) return true;
        // A corrected reading is trusted again. It takes the scale of the next reading that has one.
        double scale = missing<>;
        for (Slot later = slot; later < journal.first() && later < slot + spans.day && std::isnan(scale); ++later)
            scale = history.at(later, RefitHistory::scale);
        history.at(slot, RefitHistory::scale) = std::isnan(scale) ? journal.row(journal.first()).scale : scale;
        return false;
    }
};

}  // namespace loadcast::detail
