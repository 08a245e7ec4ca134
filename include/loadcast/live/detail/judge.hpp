#pragma once

/// @file
/// Passes the journal of `Live` through the screens, slot by slot, and writes down what the model should get.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/live/detail/accuracy_record.hpp>
#include <loadcast/live/detail/ledger.hpp>
#include <loadcast/live/detail/load_screen.hpp>
#include <loadcast/live/detail/weather_screen.hpp>

namespace loadcast::detail {

/// All that has been learnt from the slots before `position`, apart from the model itself. It depends on the journal
/// and the rulings alone, so an old copy that is run forward arrives at the same state.
struct Judge {
    Slot position = 0;
    Slot day_start = 0;
    Slot day_end = 0;
    Slot good_until = 0;       ///< The end of the last good reading.
    double scale = 1;          ///< The product of the level shifts so far.
    double earlier_scale = 1;  ///< The same before the last of them.
    LoadScreen load;
    std::vector<WeatherScreen> weather;
    AccuracyRecord accuracy;

    Judge() = default;

    explicit Judge(const Ledger& ledger) : day_end(ledger.spans.day_end(ledger.axis, 0)), load(ledger.spans) {
        for (const LiveInput& input : ledger.inputs) weather.emplace_back(ledger.spans, input.kind);
    }

    /// The factor between the load and the model's unit.
    [[nodiscard]] double model_scale(const Ledger& ledger) const noexcept { return ledger.options.screen ? scale : 1; }

    /// Judges the slot at `position`, and moves on.
    void take(Ledger& ledger) noexcept {
        const Slot slot = position++;
        JournalRow& row = ledger.journal.row(slot);
        for (std::size_t i = 0; i < weather.size(); ++i) take_covariate(ledger, slot, i);
        if (const double factor = ledger.rulings.shift_at(slot); factor != 1 && std::isnormal(scale * factor)) {
            earlier_scale = std::exchange(scale, scale * factor);
            load.end_excursion();
        }
        row.verdict = verdict_on(ledger, slot);
        row.scale = model_scale(ledger);
        const bool is_good = row.verdict == Verdict::good || row.verdict == Verdict::estimated;
        row.used = is_good || (is_fault(row.verdict) && !ledger.options.screen) ? row.load / row.scale : missing<>;
        if (is_good || row.verdict == Verdict::shutdown) good_until = position;
    }

    /// Ends the day, once `position` has reached its end and its forecasts are in the journal.
    void close_day(Ledger& ledger) noexcept {
        accuracy.add({ledger.journal, day_start, position}, load.size() * scale / model_scale(ledger),
                     ledger.spans.day);
        if (accuracy.has_dropped()) ledger.journal.row(position - 1).alarming_error = accuracy.error();
        if (accuracy.was_poor())
            ledger.journal.row(position - 1).delay =
                delay_in_hours(ledger.journal, day_start, position, ledger.spans.day);
        load.close_day(ledger.spans);
        for (WeatherScreen& screen : weather) screen.close_day(ledger.spans);
        day_start = position;
        day_end = ledger.spans.day_end(ledger.axis, position);
    }

    /// Saves or loads a judge that stands at the start of a day, at `ledger.replayable_from`.
    void state(Archive& io, const Ledger& ledger) {
        io(good_until, scale, earlier_scale, load, weather, accuracy);
        io.require(std::isnormal(scale) && scale > 0 && weather.size() == ledger.inputs.size() &&
                   good_until <= ledger.replayable_from && good_until >= ledger.replayable_from - max_slots * 50);
        if (!io.loading()) return;
        position = day_start = ledger.replayable_from;
        day_end = ledger.spans.day_end(ledger.axis, position);
    }

private:
    Verdict verdict_on(const Ledger& ledger, Slot slot) noexcept {
        using Kind = Ruling::Kind;
        using Hint = LoadScreen::Hint;
        const JournalRow& row = ledger.journal.row(slot);
        const auto is_ruled = [&](Kind kind) { return ledger.rulings.at(slot, kind) != nullptr; };
        if (is_ruled(Kind::shutdown)) return Verdict::shutdown;
        if (std::isnan(row.load)) return Verdict::absent;
        if (row.mark == Mark::retracted || is_ruled(Kind::exclude)) return Verdict::excluded;
        if (row.mark == Mark::estimated) return Verdict::estimated;
        if (!std::isfinite(row.load / scale)) return Verdict::refused;
        Hint hint = ledger.rulings.awaits_factor(slot) ? Hint::shifted : Hint::none;
        if (is_ruled(Kind::stuck)) hint = Hint::stuck;
        if (is_ruled(Kind::accept)) hint = Hint::real;
        return load.judge(ledger.spans, slot, row.minute, row.load / scale, hint);
    }

    void take_covariate(Ledger& ledger, Slot slot, std::size_t input) noexcept {
        const JournalRow& row = ledger.journal.row(slot);
        JournalCell& cell = ledger.journal.cell(slot, input);
        if (ledger.inputs[input].kind == InputKind::holiday) {
            cell.used = ledger.holiday_at(slot, input);
            return;
        }
        const double expected = cell.day_ahead(row.date).value;
        const bool ruled_bad = ledger.rulings.at(slot, Ruling::Kind::bad_weather, input) != nullptr;
        const auto judged = weather[input].judge(slot, row.minute, cell.observed, expected, ruled_bad);
        cell.is_bad = judged.is_bad;
        cell.expected = ledger.options.screen ? judged.expected : expected;
        cell.used = ledger.options.screen ? judged.observed : std::isnan(cell.observed) ? expected : cell.observed;
    }
};

}  // namespace loadcast::detail
