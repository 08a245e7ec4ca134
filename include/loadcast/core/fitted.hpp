#pragma once

/// @file
/// `Fitted`, the class of every fitted model. It has the calls that forecast, and the calls that take in new readings.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/detail/request_checks.hpp>
#include <loadcast/core/detail/update_checks.hpp>
#include <loadcast/core/forecast.hpp>
#include <loadcast/core/future.hpp>
#include <loadcast/core/predictor.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/core/summary.hpp>

namespace loadcast {
namespace detail {

/// The tag of the `Fitted` constructors that type erasure uses. They move a model where the public calls would copy it.
struct Erased {};

/// Lets `Live` move the origin of its model, which it changes by other means than `observe`.
struct OriginAccess;

/// The throwing form of `try_predict`. It allocates the buffers and the workspace, and turns the notes into messages.
/// Of `request`, only `notes`, `scenarios` and `members` are used.
template <class M, class T>
Forecast<T> predict_as(const M& model, Request<T> request, Extent horizon, std::vector<double> levels,
                       const Future<T>& future) {
    const Axis& axis = model.axis();
    std::vector<T> values(horizon_slots(axis, horizon, levels.size()));
    std::vector<T> quantiles(values.size() * levels.size());
    std::vector<std::byte> memory(model.workspace_size(values.size(), levels.size()));
    const std::vector<Column<T>> columns = model.needs().empty() ? std::vector<Column<T>>{} : future.from(axis);
    Notes own;
    Notes& collected = request.notes != nullptr ? *request.notes : own;
    request = {values, columns, levels, quantiles, &collected, request.scenarios, request.members};
    expect_forecast(model.try_predict(request, Workspace{memory}), axis, model.needs(), values.size());

    std::vector<std::string> notes;
    for (const Note& note : collected.all()) notes.push_back(describe(note, axis));
    return {axis, std::move(values), std::move(levels), std::move(quantiles), std::move(notes)};
}

}  // namespace detail

/// A fitted model, which forecasts and takes in new readings. The `fit` of every forecaster returns one.
///
///     auto model = MeterLoad{}.fit(history);
///     model.update(time, 431.0, {{"temperature", 5.8}});
///     const auto forecast = model.predict(24h, {{"temperature", expected}});
///
/// A model stands at its *forecast origin*: the first interval that it has not yet observed. `predict` forecasts from
/// the origin and changes nothing. `update` takes in a reading and moves the origin on, without fitting the model
/// again. A model keeps a state of bounded size and not the series, and a copy of it is an independent model.
///
/// There are two sets of calls. `update`, `predict` and `predict_quantiles` are the convenient ones, and throw `Error`.
/// `try_update` and `try_predict` are for real-time code: they neither allocate nor throw, and return a `Status`. In
/// both sets, a call that fails leaves the model as it was.
///
/// Any number of threads may forecast from one model at the same time, as long as none updates it.
///
/// `P` is the `Predictor`, which holds the state and the mathematics of one method. This class adds what all methods
/// share: the time axis, the checks of the arguments and the handling of gaps. To name the type of a model, write
/// `auto`, `ModelOf` or `AnyModel`.
template <Predictor P>
class Fitted {
public:
    /// The type of the readings and the forecasts: `float` or `double`.
    using Scalar = typename P::Scalar;

private:
    using T = Scalar;

public:
    /// Makes a model whose origin is the end of `history`. The `fit` of your own forecaster returns this.
    /// @param history The series that was fitted. Only its axis and its length are used.
    /// @param predictor The state and the mathematics. It must have observed all of `history`; see `observe_all`.
    /// @param needs The covariates that the predictor reads. The model checks them before it calls the predictor.
    /// @param summary What the fit found, for `summary()` and `notes()`.
    Fitted(const Series<T>& history, P predictor, std::vector<Need> needs = {}, Summary summary = {})
        : Fitted(history.axis().from(detail::to_signed(history.size())), std::move(predictor), std::move(needs),
                 std::move(summary)) {}

    /// Makes a model whose origin is slot 0 of `origin`, which must be the first interval that `predictor` has not
    /// observed. The other arguments are as for the constructor from a series.
    Fitted(Axis origin, P predictor, std::vector<Need> needs = {}, Summary summary = {})
        : axis_(std::move(origin)),
          predictor_(std::move(predictor)),
          needs_(std::move(needs)),
          summary_(std::make_shared<const Summary>(std::move(summary))) {}

    /// The time axis, on which slot 0 is the forecast origin. So `axis().time(0)` is the timestamp of the next reading
    /// that the model expects. Every update moves this axis on.
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Axis axis() const&& { return axis(); }

    /// The covariates that the model reads. Every update must name them, and every forecast needs their future values
    /// as far ahead as each `Need` says. The holiday flag is the exception: where it is not given, it is 0.
    [[nodiscard]] const std::vector<Need>& needs() const& noexcept { return needs_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<Need> needs() const&& { return needs_; }

    /// Messages about anything unusual in the fit, such as inputs that were dropped. They are the `notes` of
    /// `summary()`.
    [[nodiscard]] const std::vector<std::string>& notes() const& noexcept { return summary_->notes; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<std::string> notes() const&& { return summary_->notes; }

    /// What the fit found: the estimated coefficients, and figures such as the AIC. Updates do not change it.
    [[nodiscard]] const Summary& summary() const& noexcept { return *summary_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Summary summary() const&& { return *summary_; }

    /// The predictor, which holds the fitted parameters and the current state. Its members depend on the method.
    [[nodiscard]] const P& predictor() const& noexcept { return predictor_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] P predictor() const&& { return predictor(); }

    /// Whether the model can give quantiles, and so prediction intervals. `conformal` adds them to any forecaster.
    [[nodiscard]] bool has_quantiles() const noexcept { return detail::has_quantiles_of(predictor_); }

    /// Whether the model can give scenarios: whole load curves with realistic errors. See `Request::scenarios`.
    [[nodiscard]] bool has_scenarios() const noexcept { return detail::has_scenarios_of(predictor_); }

    /// The number of bytes of `Workspace` that `try_predict` needs for `horizon` steps and `levels` quantiles. The size
    /// is also enough for any shorter horizon and after any update, so the memory can be allocated once.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels = 0) const noexcept {
        return detail::workspace_size_of(predictor_, axis_, horizon, levels);
    }

    /// Tells whether the model would accept the values of a reading, without taking it in.
    ///
    /// The code is `ErrorCode::bad_data` if the load or a needed covariate is infinite, and
    /// `ErrorCode::missing_covariate` if a needed covariate is not named. Some models refuse more; one that takes
    /// logarithms refuses a load of 0 with `ErrorCode::out_of_domain`.
    Status check(const Reading<T>& reading) const noexcept {
        const Status status = detail::check_reading(reading, needs_);
        return status.ok() ? detail::check_of(predictor_, reading) : status;
    }

    /// Takes in the reading of the interval at the origin, without allocating or throwing. It fails as `check` does.
    Status try_update(const Reading<T>& reading) noexcept { return try_update_slot(0, reading); }

    /// Takes in the reading of the interval that starts at `time`, without allocating or throwing.
    ///
    /// Intervals between the origin and `time` are taken in as missing values, and each of them costs as much as an
    /// update. The call fails as `check` does, or with `ErrorCode::bad_time` in these cases:
    ///
    /// - The model was fitted to a series without timestamps.
    /// - `time` is not the start of an interval.
    /// - The interval has been observed already.
    /// - The gap would be longer than both 400 days and 100 steps, which suggests a wrong clock.
    Status try_update(Instant time, const Reading<T>& reading) noexcept {
        if (!axis_.has_clock()) {
            return {ErrorCode::bad_time,
                    {"the model was fitted to a series without timestamps, so an update cannot have one; leave the "
                     "time out"}};
        }
        if (const Status status = detail::check_timestamp(axis_, time); !status.ok()) return status;
        return try_update_slot(axis_.first_slot(time), reading);
    }

    /// Forecasts from the origin into the caller's buffers, without allocating or throwing.
    ///
    /// `workspace` must have at least `workspace_size(request.horizon(), request.levels.size())` bytes. The call fails
    /// with `ErrorCode::invalid_argument` if it has fewer or if a buffer has the wrong size, and otherwise as
    /// `predict_quantiles` does. After a failure, the contents of the buffers are unspecified.
    Status try_predict(const Request<T>& request, Workspace workspace = {}) const noexcept {
        if (const Status status = detail::check_request(request, axis_, needs_, has_quantiles(), has_scenarios());
            !status.ok())
            return status;
        if (workspace.size() < workspace_size(request.horizon(), request.levels.size())) {
            return detail::invalid_request(
                "the workspace has too few bytes; make it as large as workspace_size says for this horizon and this "
                "number of levels",
                static_cast<double>(workspace.size()));
        }
        if (const Status status = predictor_.forecast(axis_, request, workspace); !status.ok()) return status;
        return detail::check_result(request);
    }

    /// Takes in the reading of the interval at the origin, without checking it. The reading must have passed `check`,
    /// or be the empty `Reading{}` of a gap.
    ///
    /// This is for models that are composed of other models. They first `check` a reading with every member and only
    /// then let every member `observe` it, so that one member's refusal cannot leave the others a step ahead.
    void observe(const Reading<T>& reading) noexcept {
        predictor_.observe(axis_, reading);
        axis_.advance(1);
    }

    /// Takes in the load of the interval at the origin, and moves the origin on by one step.
    ///
    ///     model.update(460.0, {{"temperature", 21.5}});
    ///
    /// Pass NaN for a missing load. Name every covariate in `needs()`, with NaN if its value is unknown; this way a
    /// misspelt name cannot pass for a missing value. Other covariates are ignored.
    /// @throws Error in the cases in which `check` fails.
    void update(T value, std::initializer_list<Covariate<T>> covariates = {}) {
        expect_update(try_update({value, covariates}), covariates);
    }

    /// Takes in the load of the interval that starts at `time`. Intervals that were skipped become missing values.
    ///
    /// This is the safer form for a live feed, because a lost or repeated reading cannot shift the model in time. The
    /// load and the covariates are as for the form without a time.
    /// @throws Error in the cases in which `try_update` fails: above all `ErrorCode::bad_time`, if `time` is not the
    /// start of an interval or has been observed already.
    void update(Instant time, T value, std::initializer_list<Covariate<T>> covariates = {}) {
        expect_update(try_update(time, {value, covariates}), covariates, time);
    }

    /// Takes in a series of new readings, with their covariates: either all of them, or none if one is refused.
    ///
    /// A series with timestamps may start at the origin or later, and the intervals in between become missing values. A
    /// series without timestamps is taken to start at the origin. An empty series changes nothing.
    /// @throws Error with `ErrorCode::bad_time` if the series is on another grid than the model, starts before the
    /// origin, or leaves a gap that `try_update` would refuse; or in the cases in which `check` fails.
    void update(const Series<T>& readings) {
        if (readings.empty()) return;
        const Slot start = readings.axis().has_clock()
                               ? detail::start_on(axis_, readings.axis(), "the series of new readings", "the model")
                               : 0;
        // Every reading is checked before the first is taken in, so that a failure changes nothing.
        detail::for_each_reading(readings, [&](Slot slot, const Reading<T>& reading) {
            expect_update(check_slot(start + slot, reading), reading.covariates);
        });
        expect_update(detail::check_gap(axis_, start), {});
        skip(start);
        detail::for_each_reading(readings, [&](Slot /*slot*/, const Reading<T>& reading) { observe(reading); });
    }

    /// Forecasts the load from the origin on.
    ///
    ///     model.predict(24);                                       // 24 steps
    ///     model.predict(36h, weather);                             // 36 hours; weather is a Series
    ///     model.predict(days{1}, {{"temperature", temperatures}}); // to the same local time tomorrow
    ///
    /// `future` holds the future values of the covariates in `needs()`; see `Future`.
    /// @throws Error with one of these codes:
    /// - `ErrorCode::invalid_argument` if the horizon is less than one step or more than 20,000,000 (1,000,000 on a
    ///   32-bit processor), or if it is not in steps and the model has no timestamps;
    /// - `ErrorCode::missing_covariate` if a future value that the model needs is missing;
    /// - `ErrorCode::bad_data` if such a value is infinite;
    /// - `ErrorCode::bad_time` if `future` is a series on another grid than the model;
    /// - `ErrorCode::diverged` if the forecast is not finite.
    [[nodiscard]] Forecast<T> predict(Extent horizon, const Future<T>& future = {}) const {
        return predict_quantiles(horizon, {}, future);
    }

    /// Forecasts the load as `predict` does, and also its quantiles, from which prediction intervals follow.
    ///
    ///     const auto forecast = model.predict_quantiles(24h, {0.05, 0.95});  // a 90 % prediction interval
    ///     const auto upper = forecast.quantile(0.95);
    ///
    /// `levels` holds the probabilities of the quantiles.
    /// @throws Error as `predict` does; with `ErrorCode::unsupported` if there are levels and `has_quantiles()` is
    /// false; or with `ErrorCode::invalid_argument` if a level is not strictly between 0 and 1, or the result would
    /// have more than 100,000,000 numbers.
    [[nodiscard]] Forecast<T> predict_quantiles(Extent horizon, std::vector<double> levels,
                                                const Future<T>& future = {}) const {
        return detail::predict_as(*this, {}, horizon, std::move(levels), future);
    }

    /// For the library's own use: takes over a model whose predictor a `P` can hold, as `any_model` does.
    template <class Other>
    Fitted(detail::Erased /*tag*/, Fitted<Other>&& model)
        : axis_(std::move(model.axis_)),
          predictor_(std::in_place, std::move(model.predictor_)),
          needs_(std::move(model.needs_)),
          summary_(std::move(model.summary_)) {}

    /// For the library's own use: takes over a model of this type, and gives it another summary.
    Fitted(detail::Erased /*tag*/, Fitted&& model, Summary&& summary) : Fitted(std::move(model)) {
        summary_ = std::make_shared<const Summary>(std::move(summary));
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Fitted(detail::Blank /*tag*/) : Fitted(Axis{}, detail::blank<P>()) {}

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        Summary summary = *summary_;
        io(axis_, needs_, summary);
        if (io.loading()) summary_ = std::make_shared<const Summary>(std::move(summary));
        io.predictor(predictor_, axis_);
    }

private:
    template <Predictor>
    friend class Fitted;
    friend struct detail::OriginAccess;

    /// Checks a reading for the interval `slot`, and notes that interval in the result.
    Status check_slot(Slot slot, const Reading<T>& reading) const noexcept {
        Status status = slot < 0 ? Status{ErrorCode::bad_time, {detail::refusals::already_observed}} : check(reading);
        status.cause.slot = slot;
        return status;
    }

    Status try_update_slot(Slot slot, const Reading<T>& reading) noexcept {
        Status status = check_slot(slot, reading);
        if (status.ok()) status = detail::check_gap(axis_, slot);
        if (status.ok()) {
            skip(slot);
            observe(reading);
        }
        return status;
    }

    /// Takes in a number of missing readings.
    void skip(Slot slots) noexcept {
        for (; slots > 0; --slots) observe({});
    }

    /// Throws if an update was refused. The update's covariates and timestamp go into the message.
    void expect_update(const Status& status, Covariates<T> covariates, std::optional<Instant> time = {}) const {
        if (status.ok()) return;
        std::string names;
        for (const Covariate<T>& covariate : covariates) detail::append_quoted(names, covariate.name);
        detail::fail_update(status, axis_, time, names);
    }

    Axis axis_;
    P predictor_;
    std::vector<Need> needs_;
    std::shared_ptr<const Summary> summary_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
