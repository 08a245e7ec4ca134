#pragma once

/// @file
/// The history for a refit of a `Live`, and the check that the new model must pass.
///
/// The fit ends at a midnight a week ago. A copy of the engine then replays that week with the new model, as if it had
/// been in use, and the day-ahead errors of the two are compared.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>

#include <loadcast/live/detail/exports.hpp>

namespace loadcast::detail {

/// The slot at which a refit that starts now would end. It is `replayable_from` if no later one leaves a week to check.
template <class T>
Slot refit_end(const LiveEngine<T>& engine) noexcept {
    const Ledger& ledger = engine.ledger;
    const Slot latest = engine.position() - ledger.spans.refit_check();
    Slot end = ledger.replayable_from;
    for (Slot next = ledger.spans.day_end(ledger.axis, end); next <= latest;
         next = ledger.spans.day_end(ledger.axis, end))
        end = next;
    return end;
}

/// The good readings before slot `end`, in the model's unit, with their weather.
template <class T>
Series<T> refit_history(const LiveEngine<T>& engine, Slot end) {
    const Ledger& ledger = engine.ledger;
    const Journal& journal = ledger.journal;
    const auto load_at = [&](Slot slot) {
        if (slot < journal.first())
            return ledger.history.at(slot, RefitHistory::load) / ledger.history.at(slot, RefitHistory::scale);
        return Ledger::is_trusted(journal.row(slot)) ? journal.row(slot).used : missing<>;
    };
    Slot first = std::max(end, journal.first()) - ledger.history.size();
    while (first < end && std::isnan(load_at(first))) ++first;
    Series<T> history = series_of<T>(ledger, first, end, load_at);
    for (std::size_t i = 0; i < ledger.inputs.size(); ++i) {
        add_column(history, ledger, first, ledger.inputs[i].name, [&](Slot slot) {
            return slot < journal.first() ? ledger.history.at(slot, RefitHistory::observed(i))
                                          : journal.cell(slot, i).used;
        });
        // Only a model that learns its intervals from past errors has a use for the earlier weather forecasts.
        if (!engine.has_scenarios() || !history.has(ledger.inputs[i].name)) continue;
        add_column(history, ledger, first, ledger.inputs[i].expected, [&](Slot slot) {
            return slot < journal.first() ? ledger.history.at(slot, RefitHistory::expected(i))
                                          : journal.cell(slot, i).expected;
        });
    }
    return with_overrides(std::move(history), end, ledger.rulings);
}

/// Why a history is too short for a refit, or nothing if it is long enough. One week could not reveal that the new
/// model knows only one season, so the history must have half as many readings as that of the first fit, or half a
/// year's.
template <class T>
std::string shortfall_of(const Series<T>& history, const LiveEngine<T>& engine) {
    const LiveSpans& spans = engine.ledger.spans;
    const Slot needed = std::min({engine.schedule.readings, spans.history, 365 * spans.day}) / 2;
    const Slot present = to_signed(count_present(history.values()));
    if (present >= needed) return {};
    return text("the history that is kept has ", present, " readings, but a refit needs ", needed,
                "; give the earlier readings once more, or wait for new ones");
}

/// Reports that a refit gave no model, and has it tried again in a day.
template <class T>
void fail_refit(LiveEngine<T>& engine, const std::string& cause) {
    engine.ledger.refit_failure = "the old model stays in use, because " + cause;
    engine.ledger.events[Event::refit_failed] = {engine.position(), missing<>};
    engine.schedule.not_before = engine.position() + engine.ledger.spans.day;
}

/// Checks a refitted model, and puts it in place of the engine's if it passes. Returns whether it did.
template <class T>
bool try_refitted(LiveEngine<T>& engine, const AnyModel<T>& model) {
    // A week's errors vary by more than a tenth by chance, and a newer fit is better on average. This is a judgement.
    constexpr double max_error_ratio = 1.1;
    const Slot end = start_on(engine.ledger.axis, model.axis(), "the refitted model", "the live model");
    const Slot now = engine.position();
    const auto failed = [&](const char* cause) {
        fail_refit(engine, cause);
        return false;
    };
    if (end < engine.ledger.replayable_from || end > now)
        return failed("the job was finished too late to be checked; finish it within two days");
    if (!engine.can_serve(model)) return failed("the new model reads a covariate that the history did not have");
    if ((engine.has_quantiles() && !model.has_quantiles()) || (engine.has_scenarios() && !model.has_scenarios()))
        return failed(
            "the new model gives no prediction intervals from past errors, as the old one does; wrap its forecaster in "
            "conformal");

    engine.run_to(now);
    LiveEngine<T> trial = engine;
    trial.timeline.advance_base(trial.ledger, end);
    if (trial.ledger.replayable_from != end)
        return failed("the job does not end at a midnight of this series; start it anew");
    trial.timeline.base().model = model;
    trial.timeline.base().backlog = Backlog{trial.ledger};
    trial.restart();

    const ErrorSums old_errors{engine.ledger.journal, end, now};
    const ErrorSums new_errors{trial.ledger.journal, end, now};
    if (old_errors.count == 0 && new_errors.count == 0)
        return failed("there is no whole day of good readings since the end of the new fit, on which to check it");
    const double ratio = (new_errors.absolute / new_errors.count) / (old_errors.absolute / old_errors.count);
    const bool passes = new_errors.count > 0 && 2 * new_errors.count >= old_errors.count && !(ratio > max_error_ratio);
    if (passes) {
        engine = std::move(trial);
        engine.schedule = {end, now, now, engine.schedule.readings};
    } else {
        const Slot every = engine.ledger.axis.slots_in(engine.ledger.options.refit_every.value_or(1));
        engine.schedule.not_before = now + std::min(every, engine.ledger.spans.refit_check());
    }
    for (const Event::Kind kind : {Event::refitted, Event::refit_rejected, Event::refit_failed})
        engine.ledger.events[kind] = {};
    engine.ledger.raise(passes ? Event::refitted : Event::refit_rejected, end,
                        std::isfinite(ratio) ? std::round(100 * ratio) / 100 : missing<>);
    return passes;
}

}  // namespace loadcast::detail
