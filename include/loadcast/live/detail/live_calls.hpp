#pragma once

/// @file
/// The members of `Live`. They check their arguments, and hand the work to the engine.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/live/detail/refitting.hpp>
#include <loadcast/live/live.hpp>
#include <loadcast/prepare/join.hpp>

namespace loadcast {
namespace detail {

struct OriginAccess {
    template <class P>
    static Axis& axis_of(Fitted<P>& model) noexcept {
        return model.axis_;
    }
};

/// Wraps an engine as a model, with the summary of its own model and the given labels.
template <class T>
AnyModel<T> live_model(LiveEngine<T>&& engine, const std::vector<Label>& labels = {}) {
    Summary summary = engine.model().summary();
    for (const Label& label : labels) {
        if (label.name != forecaster_label && engine.model().summary().label(label.name).empty())
            summary.labels.push_back(label);
    }
    const Axis axis = engine.ledger.axis.from(engine.position());
    std::vector<Need> needs = engine.needs();
    return {axis, AnyPredictor<T>{std::in_place, std::move(engine)}, std::move(needs), std::move(summary)};
}

/// Wraps a bare model in an engine. The model of a `Live` is returned as it is.
template <class T>
AnyModel<T> as_live_model(AnyModel<T> model, bool screen) {
    if (model.predictor().template get_if<LiveEngine<T>>() != nullptr) return model;
    return live_model(engine_around(std::move(model), {.screen = screen}));
}

/// Refuses a value that is infinite or too far ahead. `slot` counts from now.
inline Status check_filed(const Ledger& ledger, std::string_view name, Slot slot, double value) noexcept {
    if (std::isinf(value)) return {ErrorCode::bad_data, {refusals::infinite, name, slot, value}};
    if (slot < ledger.spans.ahead) return {};
    return {ErrorCode::bad_time,
            {"this time lies further after now than LiveOptions::ahead; check the timestamp, or call catch_up first",
             name, slot}};
}

inline Status check_input(const Ledger& ledger, std::string_view name) noexcept {
    if (ledger.find(name) < ledger.inputs.size()) return {};
    return {ErrorCode::missing_covariate,
            {"the history had no covariate of this name; check its spelling, or fit a new model that has it", name}};
}

/// Returns a covariate that is given as a series of any step, on the intervals that the journal has room for.
template <class T>
Series<T> on_grid(const Ledger& ledger, std::string_view name, const Series<T>& series) {
    require_joinable(ledger.axis, series.axis(), name);
    const Slot first = std::max(slot_containing(ledger.axis, series.axis().time(0)), ledger.journal.first());
    const Slot end = std::min(ledger.axis.first_slot(series.axis().time(std::ssize(series))), ledger.journal.end());
    const Column<T> column{name, series.has(name) ? series.covariate(name) : series.values()};
    const Axis axis = ledger.axis.from(first);
    return Series<T>{on_axis(column, series.axis(), axis, to_size(std::max<Slot>(0, end - first))), axis};
}

inline std::vector<Notice> notices_of(const Notes& notes, const Axis& axis) {
    std::vector<Notice> all;
    for (const Note& note : notes.all()) all.push_back(notice_of(note, axis));
    return all;
}

}  // namespace detail

template <std::floating_point T>
Live<T>::Live(std::type_identity_t<AnyForecaster<T>> forecaster, const Series<T>& history, const LiveOptions& options,
              std::span<const Override> overrides, const Execution& execution)
    : model_(detail::live_model(detail::fitted_engine(forecaster, history.observed(), options, overrides, execution))),
      forecaster_(std::move(forecaster)) {
    update(history.window(detail::to_size(history.axis().first_slot(now())), history.size()));
    // Readings that the fit has left out can be marked only now.
    for (const Override& decision : overrides) apply(decision);
    catch_up(now());
}

template <std::floating_point T>
Live<T>::Live(AnyModel<T> model) : model_(detail::as_live_model(std::move(model), /*screen=*/true)) {}

template <std::floating_point T>
Live<T>::Live(detail::Loaded /*tag*/, AnyModel<T> model, std::optional<Instant> zone_change)
    : model_(std::move(model)) {
    const bool screen = detail::screens_itself(model_);
    model_ = detail::as_live_model(std::move(model_), screen);
    detail::Ledger& ledger = engine().ledger;
    if (zone_change) ledger.raise(detail::Event::zone_changed, detail::slot_containing(ledger.axis, *zone_change));
}

template <std::floating_point T>
const detail::LiveEngine<T>& Live<T>::engine() const noexcept {
    return *model_.predictor().template get_if<Engine>();
}

template <std::floating_point T>
detail::LiveEngine<T>& Live<T>::engine() noexcept {
    return const_cast<Engine&>(std::as_const(*this).engine());
}

template <std::floating_point T>
void Live<T>::move_origin() noexcept {
    detail::OriginAccess::axis_of(model_) = engine().ledger.axis.from(engine().position());
}

template <std::floating_point T>
Status Live<T>::try_set_load(Instant time, T load) noexcept {
    Engine& live = engine();
    if (const Status status = detail::check_timestamp(model_.axis(), time); !status.ok()) return status;
    const Slot slot = model_.axis().first_slot(time);
    const Status status = detail::check_filed(live.ledger, "load", slot, load);
    if (status.ok() && !std::isnan(load)) live.ledger.put_load(live.position() + slot, load);
    return status;
}

template <std::floating_point T>
void Live<T>::set_load(Instant time, T load) {
    if (const Status status = try_set_load(time, load); !status.ok())
        detail::fail_update(status, model_.axis(), time, {});
}

template <std::floating_point T>
Status Live<T>::try_set_sample(Instant time, double value) noexcept {
    detail::Ledger& ledger = engine().ledger;
    if (!ledger.options.samples) {
        return {ErrorCode::unsupported,
                {"it is not known whether samples measure power, energy or a register; set LiveOptions::samples"}};
    }
    if (const Status status = detail::check_real_time(time); !status.ok()) return status;
    const Status status = detail::check_filed(ledger, "sample", detail::slot_containing(model_.axis(), time), value);
    if (status.ok()) ledger.put_sample({time, value});
    return status;
}

template <std::floating_point T>
void Live<T>::set_sample(Instant time, double value) {
    detail::throw_if_failed(try_set_sample(time, value), model_.axis());
}

template <std::floating_point T>
Status Live<T>::try_set_observed(std::string_view name, Instant time, T value) noexcept {
    Engine& live = engine();
    if (const Status status = detail::check_input(live.ledger, name); !status.ok()) return status;
    if (const Status status = detail::check_real_time(time); !status.ok()) return status;
    const Slot slot = detail::slot_containing(model_.axis(), time);
    const Status status = detail::check_filed(live.ledger, name, slot, value);
    if (status.ok()) live.ledger.put_observed(live.position() + slot, live.ledger.find(name), value);
    return status;
}

template <std::floating_point T>
void Live<T>::set_observed(std::string_view name, Instant time, T value) {
    detail::throw_if_failed(try_set_observed(name, time, value), model_.axis());
}

template <std::floating_point T>
void Live<T>::set_observed(std::string_view name, const Series<T>& series) {
    detail::Ledger& ledger = engine().ledger;
    detail::throw_if_failed(detail::check_input(ledger, name), model_.axis());
    const Series<T> values = detail::on_grid(ledger, name, series);
    const Slot last = detail::slot_containing(model_.axis(), series.axis().time(std::ssize(series) - 1));
    detail::throw_if_failed(detail::check_filed(ledger, name, last, 0), model_.axis());
    Slot slot = ledger.axis.first_slot(values.axis().time(0));
    for (const T value : values.values()) ledger.put_observed(slot++, ledger.find(name), value);
}

template <std::floating_point T>
Status Live<T>::try_set_expected(std::string_view name, Instant issued, Instant first,
                                 std::span<const T> values) noexcept {
    detail::Ledger& ledger = engine().ledger;
    for (const Status& status : {detail::check_input(ledger, name), detail::check_real_time(issued),
                                 detail::check_timestamp(model_.axis(), first)}) {
        if (!status.ok()) return status;
    }
    const auto infinite = std::ranges::find_if(values, [](T value) { return std::isinf(value); });
    if (infinite != values.end())
        return detail::check_filed(ledger, name, model_.axis().first_slot(first) + (infinite - values.begin()),
                                   *infinite);
    detail::file_issue(ledger, ledger.find(name), issued, ledger.axis.first_slot(first), values);
    return {};
}

template <std::floating_point T>
void Live<T>::set_expected(std::string_view name, Instant issued, const Series<T>& series) {
    const Series<T> values = detail::on_grid(engine().ledger, name, series);
    detail::throw_if_failed(try_set_expected(name, issued, values.axis().time(0), values.values()), model_.axis());
}

template <std::floating_point T>
void Live<T>::update(const Series<T>& series, std::optional<Instant> now) {
    detail::file_export(engine(), series, now);
    move_origin();
}

template <std::floating_point T>
void Live<T>::apply(const Override& decision) {
    Engine& live = engine();
    detail::Overrides{live.ledger}.file(decision, detail::checked_period(decision, live.ledger.axis, live.position()));
}

template <std::floating_point T>
Status Live<T>::try_catch_up(Instant now) noexcept {
    Engine& live = engine();
    if (const Status status = live.check_now(now); !status.ok()) return status;
    live.catch_up(now, live.position());
    move_origin();
    return {};
}

template <std::floating_point T>
void Live<T>::catch_up(Instant now) {
    detail::throw_if_failed(try_catch_up(now), model_.axis());
}

template <std::floating_point T>
LiveForecast<T> Live<T>::forecast(Extent horizon, std::vector<double> levels) const {
    Notes notes;
    auto made = detail::predict_as(model_, Request<T>{.values = {}, .notes = &notes}, horizon, std::move(levels), {});
    return {std::move(made), detail::notices_of(notes, model_.axis())};
}

template <std::floating_point T>
Health Live<T>::health() const {
    const Engine& live = engine();
    const detail::Ledger& ledger = live.ledger;
    const detail::Judge& judge = live.timeline.current().judge;
    const Slot week = 7 * ledger.spans.day;
    const detail::ErrorSums errors{ledger.journal, std::max(judge.day_start - week, ledger.replayable_from),
                                   judge.day_start};
    Health health;
    health.last_good = ledger.axis.time(judge.good_until);
    health.age = live.now - health.last_good;
    health.fitted_until = ledger.axis.time(live.schedule.fitted_until);
    if (errors.load > 0) {
        health.error = errors.absolute / errors.load;
        health.bias = errors.excess / errors.load;
    }
    if (errors.with_interval > 0) health.coverage = errors.covered / errors.with_interval;
    health.scored = static_cast<std::size_t>(errors.count);
    for (Slot slot = std::max(judge.position - week, ledger.replayable_from); slot < judge.position; ++slot)
        health.set_aside += is_fault(ledger.journal.row(slot).verdict) ? 1U : 0U;
    health.level = judge.scale;

    // The warnings on the weather come with a forecast. They are there even if it fails.
    Notes notes;
    std::vector<T> values(detail::to_size(ledger.spans.day));
    std::vector<std::byte> memory(workspace_size(values.size()));
    static_cast<void>(try_forecast({.values = values, .notes = &notes}, Workspace{memory}));
    health.warnings = detail::notices_of(notes, model_.axis());
    std::erase_if(health.warnings, [](const Notice& notice) { return notice.severity != Severity::warning; });
    return health;
}

template <std::floating_point T>
Instant Live<T>::now() const noexcept {
    return engine().now;
}

template <std::floating_point T>
Series<T> Live<T>::recent() const {
    return detail::recent_series(engine());
}

template <std::floating_point T>
LiveOptions Live<T>::options() const {
    return engine().ledger.options;
}

template <std::floating_point T>
void Live<T>::set_options(const LiveOptions& options) {
    engine().set_options(options);
}

template <std::floating_point T>
bool Live<T>::refit_due() const noexcept {
    const Engine& live = engine();
    const std::optional<Extent>& every = live.ledger.options.refit_every;
    const detail::RefitSchedule& schedule = live.schedule;
    return every &&
           live.position() >= std::max(live.ledger.axis.shift(schedule.last_refit, *every), schedule.not_before) &&
           detail::refit_end(live) > schedule.fitted_until;
}

template <std::floating_point T>
Refit<T> Live<T>::start_refit() {
    Engine& live = engine();
    detail::require(live.ledger.options.refit_every.has_value(),
                    "no history is kept for a refit; set LiveOptions::refit_every");
    live.run_to(live.position());
    Refit<T> job;
    job.history_ = detail::refit_history(live, detail::refit_end(live));
    if (!forecaster_) {
        job.failure_ = "the forecaster is not known; give it again with set_forecaster after loading";
    } else if (std::string shortfall = detail::shortfall_of(job.history_, live); !shortfall.empty()) {
        job.failure_ = std::move(shortfall);
    } else {
        job.forecaster_ = forecaster_;
    }
    live.schedule.not_before = live.position() + live.ledger.spans.day;
    return job;
}

template <std::floating_point T>
bool Live<T>::finish_refit(const Refit<T>& job) {
    if (!job.model_) detail::fail_refit(engine(), job.failure_);
    if (!job.model_ || !detail::try_refitted(engine(), *job.model_)) return false;
    model_ = detail::live_model(std::move(engine()), model_.summary().labels);
    return true;
}

template <std::floating_point T>
bool Live<T>::refit(const Execution& execution) {
    Refit<T> job = start_refit();
    job.run(execution);
    return finish_refit(job);
}

template <std::floating_point T>
void Live<T>::set_forecaster(std::type_identity_t<AnyForecaster<T>> forecaster) {
    forecaster_ = std::move(forecaster);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
