#pragma once

/// @file
/// The notes of `Live` on its feed. They are read off the journal, so they vanish when a correction removes their
/// cause.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>

#include <loadcast/live/detail/judge.hpp>
#include <loadcast/live/detail/outlook.hpp>
#include <loadcast/support/status.hpp>

namespace loadcast::detail {

/// Adds notes to a list, without allocating. Their slots count from now.
class Warnings {
public:
    Warnings(const Ledger& ledger, const Judge& judge, Notes& notes) noexcept
        : ledger_(&ledger), judge_(&judge), notes_(&notes) {}

    /// Adds the notes on the last day, and on any earlier readings that have come since then.
    void on_the_past() const noexcept {
        const Slot now = judge_->position;
        const Slot news = ledger_->events[Event::news].slot.value_or(now);
        const Slot since = std::max(std::min(now - ledger_->spans.day, news), ledger_->replayable_from);
        if (ledger_->axis.time(now) - ledger_->axis.time(judge_->good_until) > std::chrono::days{1} &&
            now - judge_->good_until > ledger_->spans.day) {
            add(NoteCode::no_recent_load,
                "there has been no good reading since this time, so the forecast rests on older load; check the meter "
                "and its link, or announce a shutdown",
                "load", judge_->good_until);
        }
        on_level_shifts(since);
        on_events();
        for (Slot slot = since; slot < now; ++slot) on_interval(slot);
        on_what_is_lacking();
    }

    /// Adds the note on a weather forecast that was judged to be bad.
    void on_rejection(std::size_t input, const Outlook::Rejection& rejection, bool is_replaced) const noexcept {
        add(NoteCode::bad_weather,
            is_replaced
                ? "the forecast of this input is implausible, so an older forecast or an estimate takes its place; "
                  "check its source and its unit"
                : "the forecast of this input is implausible, but was used as it was given; check its source and its "
                  "unit",
            ledger_->inputs[input].name, judge_->position + rejection.lead, rejection.value);
    }

    /// Adds a note if a covariate's values from now on lie well outside the known weather.
    template <class T>
    void on_unseen(std::size_t input, std::span<const T> values) const noexcept {
        const auto unseen =
            std::ranges::find_if(values, [&](T value) { return judge_->weather[input].is_unseen(value); });
        if (unseen == values.end()) return;
        add(NoteCode::unseen_weather,
            "this weather lies well outside all that is known, so the forecast is less certain and its intervals are "
            "wider; check the weather forecast, and plan with a margin",
            ledger_->inputs[input].name, judge_->position + (unseen - values.begin()), *unseen);
    }

    /// Adds a note. A missing value is left out.
    void add(NoteCode code, std::string_view text, std::string_view subject, Slot slot,
             double value = missing<>) const noexcept {
        notes_->add(
            {text, subject, slot - judge_->position, std::isnan(value) ? std::nullopt : std::optional{value}, code});
    }

private:
    [[nodiscard]] bool screens() const noexcept { return ledger_->options.screen; }

    [[nodiscard]] std::string_view fault_text(Verdict verdict) const noexcept {
        if (verdict == Verdict::refused)
            return "ignored this reading, because the model cannot take such a value; check the meter";
        if (verdict == Verdict::jump) {
            return screens()
                       ? "ignored the readings from here on while the load stayed far from its usual course; check for "
                         "an outage or a meter fault, or confirm a level shift"
                       : "the load jumped far from its usual course, but was used because screening is off; check for "
                         "an outage or a meter fault";
        }
        if (verdict == Verdict::dropout) {
            return screens()
                       ? "ignored the zeros from here on, because the meter seems to have dropped out; check the "
                         "meter and the export, or announce a shutdown"
                       : "the meter seems to have dropped out, but its zeros were used because screening is off; check "
                         "the meter and the export";
        }
        return screens()
                   ? "ignored the readings from here on while they did not change; check whether the meter is stuck"
                   : "the meter seems to be stuck, but its readings were used because screening is off; check the "
                     "meter";
    }

    void on_interval(Slot slot) const noexcept {
        const JournalRow& row = ledger_->journal.row(slot);
        if (is_fault(row.verdict)) add(NoteCode::bad_load, fault_text(row.verdict), "load", slot, row.load);
        if (row.delay != 0) {
            add(NoteCode::accuracy_drop,
                "on the day that ended here, the load came this many hours later than was forecast, or earlier if the "
                "number is negative; check the meter's clock and its time zone",
                "delay", slot + 1, row.delay);
        } else if (!std::isnan(row.alarming_error)) {
            add(NoteCode::accuracy_drop,
                "the day that ended here was forecast far worse than usual; check the meter's clock and the weather "
                "feed, "
                "look for a change at the site, and refit if it lasts",
                "mean absolute error in %", slot + 1, std::round(1000 * row.alarming_error) / 10);
        }
        for (std::size_t i = 0; i < ledger_->inputs.size(); ++i) {
            const JournalCell& cell = ledger_->journal.cell(slot, i);
            if (!cell.is_bad || !ledger_->inputs[i].is_used) continue;
            add(NoteCode::bad_weather,
                screens()
                    ? "the observation is implausible or has stopped changing, so its earlier forecast or an estimate "
                      "takes its place; check the sensor and its unit"
                    : "the observation is implausible or has stopped changing, but was used because screening is off; "
                      "check the sensor and its unit",
                ledger_->inputs[i].name, slot, cell.observed);
        }
    }

    void on_what_is_lacking() const noexcept {
        const Slot now = judge_->position;
        if (ledger_->changed_from != never)
            add(NoteCode::input, "values have been given since the last catch_up, and are not yet in use", {},
                ledger_->changed_from);
        if (!judge_->load.has_limits() && ledger_->known_from == 0) {
            add(NoteCode::input,
                "too few readings have been seen to tell bad ones from good ones; give the weeks before the model's "
                "origin with the first update",
                "load", now);
        }
        const Slot first = now - ledger_->spans.day;
        for (std::size_t i = 0; i < ledger_->inputs.size() && first >= ledger_->replayable_from; ++i) {
            const LiveInput& input = ledger_->inputs[i];
            if (!input.is_used || input.kind == InputKind::holiday) continue;
            Slot slot = now - 1;
            while (slot >= first && std::isnan(ledger_->journal.cell(slot, i).observed)) --slot;
            if (slot >= first) continue;
            add(NoteCode::missing_weather,
                "there has been no observation for a day, so its forecast or an estimate takes its place", input.name,
                first);
        }
    }

    void on_level_shifts(Slot since) const noexcept {
        const auto found = ledger_->rulings.found();
        for (std::size_t i = found.size(); i-- > 0 && found[i].found_at() >= since;) {
            if (found[i].kind != Ruling::Kind::shift) continue;
            add(NoteCode::level_shift,
                screens()
                    ? "the load has moved by this factor, and the forecast follows it; check for a switched feeder, a "
                      "closure or a new unit, and reject the shift if the readings are wrong"
                    : "the load has moved by this factor, which the model may be slow to follow because screening is "
                      "off; check for a switched feeder, a closure or a new unit, and fit the model again",
                "factor", found[i].from, found[i].value);
        }
    }

    void on_events() const noexcept {
        const auto report = [&](Event::Kind kind, NoteCode code, std::string_view subject, std::string_view text) {
            const Event& event = ledger_->events[kind];
            if (event.slot) add(code, text, subject, *event.slot, event.value);
        };
        report(Event::revised, NoteCode::load_revised, "load",
               "readings from here on were corrected or came late, and the forecast now uses them; earlier forecasts "
               "did not");
        report(
            Event::too_old, NoteCode::load_revised, "load",
            "readings from about here on were corrected or came late, but are too old to be replayed; they reach the "
            "model with its next fit");
        report(
            Event::old_override, NoteCode::load_revised, "override",
            "the time from here on is too long ago to be replayed, so the override does not change the present model "
            "there; fit the model again with it, or stop giving it");
        report(Event::old_shift, NoteCode::level_shift, "factor",
               screens()
                   ? "the history moves by this factor here, so the load before was converted for the fit; check for a "
                     "closure or a new unit"
                   : "the history moves by this factor here, and was fitted as it is because screening is off; convert "
                     "the earlier load, or leave it out");
        report(
            Event::zone_changed, NoteCode::zone_changed, "time zone",
            "from here on the system's rules differ from the saved ones, and the forecast follows the system's; check "
            "that the meter's timestamps do too");
        report(Event::refitted, NoteCode::refit, "ratio of errors",
               "a model that was fitted up to here has taken over, after its errors since then were compared with the "
               "old one's");
        report(
            Event::refit_rejected, NoteCode::refit, "ratio of errors",
            "a model that was fitted up to here did not pass its check on the days since then, so the old one stays");
        report(Event::refit_failed, NoteCode::refit_failed, "refit", ledger_->refit_failure);
    }

    const Ledger* ledger_;
    const Judge* judge_;
    Notes* notes_;
};

}  // namespace loadcast::detail
