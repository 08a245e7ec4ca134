#pragma once

/// @file
/// The state of a `Live`, and the passing of time in it.
///
/// It is a predictor, so a `Live` is saved as an ordinary model, and whatever takes a model takes that of a `Live`.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/workspace_limit.hpp>
#include <loadcast/live/detail/from_now.hpp>
#include <loadcast/live/detail/timeline.hpp>

namespace loadcast::detail {

/// When the model was fitted, and when the next fit may be. All three count as the ledger's slots do.
struct RefitSchedule {
    Slot fitted_until = 0;
    Slot last_refit = 0;        ///< The now at which the present model took over.
    Slot not_before = 0;        ///< When to try again after a refit that has not taken over.
    Slot readings = max_slots;  ///< The number of readings of the first fit, or more than any if that is not known.

    void state(Archive& io) {
        io(fitted_until, last_refit, not_before, readings);
        io.require(std::ranges::all_of(std::array{fitted_until, last_refit, not_before, readings},
                                       [](Slot slot) { return std::abs(slot) <= Ledger::max_slot; }));
    }
};

template <class T>
struct LiveEngine {
    using Scalar = T;

    Ledger ledger;
    Timeline<T> timeline;
    Outlook outlook;
    RefitSchedule schedule;
    Instant now{};  ///< It lies in the slot `position()`.

    [[nodiscard]] Slot position() const noexcept { return timeline.current().judge.position; }
    [[nodiscard]] const AnyModel<T>& model() const noexcept { return timeline.current().model; }

    /// The model's needs. None of them has to be met by the caller of a forecast, since the ledger has the weather.
    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> all = model().needs();
        for (Need& need : all) need.has_stand_in = true;
        return all;
    }

    /// Whether the ledger keeps every covariate that a model reads.
    [[nodiscard]] bool can_serve(const AnyModel<T>& other) const noexcept {
        return std::ranges::all_of(other.needs(),
                                   [&](const Need& need) { return ledger.find(need.name) < ledger.inputs.size(); });
    }

    /// Works out everything else from the base of the timeline and the ledger, up to `now`.
    void restart() {
        const Slot slot = slot_containing(ledger.axis, now);
        // Values that wait for the next `catch_up` are taken in here, but their events still wait for it.
        timeline.restart(ledger);
        outlook = Outlook{ledger};
        run_to(slot);
    }

    /// Replays what has changed, and moves to a slot, without dating the events.
    void run_to(Slot slot) noexcept {
        timeline.run_to(ledger, slot);
        if (slot_containing(ledger.axis, now) != slot) now = ledger.axis.time(slot);
        outlook.refresh(ledger, timeline.current().judge, now);
    }

    /// Moves to a time, which must have passed `check_now`. `before` is the position of the last such call.
    void catch_up(Instant time, Slot before) noexcept {
        now = time;
        run_to(slot_containing(ledger.axis, time));
        ledger.date_events(before, position());
    }

    /// Refuses a now that suggests a wrong clock.
    Status check_now(Instant time) const noexcept {
        if (const Status status = check_real_time(time); !status.ok()) return status;
        const Slot slot = slot_containing(ledger.axis, time);
        if (slot < ledger.replayable_from) {
            return {ErrorCode::bad_time,
                    {"now cannot go back before this time, because the model has taken in the readings up to it for "
                     "good; check the clock, or fit a model on the earlier readings alone",
                     {},
                     ledger.replayable_from - position()}};
        }
        if (check_gap(ledger.axis.from(position()), slot - position()).ok() && slot < Ledger::max_slot) return {};
        return {ErrorCode::bad_time,
                {"now lies over 400 days after the last update; check the clock, or fit the model again on recent data",
                 {},
                 slot - position()}};
    }

    /// Makes records of the sizes that other options need, and keeps what fits.
    void set_options(const LiveOptions& options) {
        if (options.samples) require_valid(*options.samples);
        if (Archiver::write(options) == Archiver::write(ledger.options)) return;
        const LiveSpans spans{ledger.axis, options};
        LiveEngine next = *this;
        next.run_to(position());
        require(options.screen == ledger.options.screen || next.timeline.base().judge.scale == 1,
                "LiveOptions::screen cannot be changed after a level shift; fit a new model");
        next.ledger.spans.window = std::min(spans.window, ledger.spans.window);
        next.timeline.retire(next.ledger);
        next.ledger.lay_out(options, next.ledger.journal.first());
        next.restart();
        *this = std::move(next);
    }

    // These are the members of a `Predictor`.

    /// Without screening, a load that the model cannot take is an error, as it is for the bare model.
    Status check(const Reading<T>& reading) const noexcept {
        return ledger.options.screen ? Status{} : model().check(reading);
    }

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        const Slot slot = position();
        if (!std::isnan(reading.value)) ledger.put_load(slot, reading.value);
        for (std::size_t i = 0; i < ledger.inputs.size(); ++i) {
            const double observed = value_of(reading.covariates, ledger.inputs[i].name);
            const double expected = value_of(reading.covariates, ledger.inputs[i].expected);
            if (std::isfinite(observed)) ledger.put_observed(slot, i, observed);
            if (std::isfinite(expected)) ledger.put_day_ahead(slot, i, expected);
        }
        catch_up(ledger.axis.time(slot + 1), slot);
        ledger.taken_until = std::max(ledger.taken_until, slot + 1);
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return model().has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return model().has_scenarios(); }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return from_now().workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        return from_now().forecast(request, workspace);
    }

    static constexpr std::string_view saved_as = "live";
    static constexpr bool loads_parts_by_name = true;

    /// Only the base of the timeline is saved. Loading replays the journal from there.
    void state(Archive& io) {
        Slot slot = position();
        io(now, slot, schedule);
        ledger.state(io, slot);
        Follower<T>& base = timeline.base();
        io(base.model);
        base.judge.state(io, ledger);
        base.backlog.state(io, ledger);
        const auto stands_at = [&](const Axis& axis, Slot origin) {
            return axis.has_clock() && axis.step() == ledger.axis.step() && axis.time(0) == ledger.axis.time(origin);
        };
        // A `Live` within a `Live` is refused, since each level would hold four copies of the next.
        io.require(stands_at(base.model.axis(), base.origin()) && stands_at(io.origin(), slot) &&
                   can_serve(base.model) && base.model.predictor().template get_if<LiveEngine>() == nullptr &&
                   has_real_time({now, 0}));
        if (!io.loading()) return;
        if (slot_containing(ledger.axis, now) != slot) now = ledger.axis.time(slot);  // The zone's rules have changed.
        io.require(base.workspace_size(ledger) < max_own_workspace);
        restart();
    }

private:
    [[nodiscard]] FromNow<T> from_now() const noexcept { return {ledger, timeline.current(), outlook}; }
};

}  // namespace loadcast::detail
