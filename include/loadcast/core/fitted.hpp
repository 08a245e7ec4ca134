#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/detail/request_checks.hpp>
#include <loadcast/core/forecast.hpp>
#include <loadcast/core/future.hpp>
#include <loadcast/core/predictor.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/core/summary.hpp>

namespace loadcast {
namespace detail {

/// Marks the constructors of `Fitted` that move a model where the public calls would copy it.
struct Erased {};

/// How large a forecast may be. With 32 bits, the size of a longer one's workspace could overflow.
struct ForecastLimits {
    Slot steps = sizeof(std::size_t) < 8 ? 1'000'000 : max_slots;
    std::size_t numbers = 100'000'000;  ///< The values, and the quantiles or scenarios.
};

/// The steps of a horizon. Refuses a forecast that is too large to hold, before any memory is taken for it.
inline std::size_t horizon_slots(const Axis& axis, Extent horizon, std::size_t levels = 0, ForecastLimits most = {}) {
    if (horizon.unit() != Extent::Unit::steps && horizon.count() != 0) require_clock(axis, "the horizon as a time");
    require(axis.slots_in(horizon) <= most.steps, "a horizon of ", to_string(horizon), " is beyond the limit of ",
            most.steps, " steps; shorten it");
    checked_slots(axis, horizon, "the horizon");
    const std::size_t steps = to_size(axis.shift(0, horizon));
    require(steps == 0 || levels < most.numbers / steps, "a forecast of ", steps, " steps with ", levels,
            " quantiles or scenarios is beyond the limit of ", most.numbers,
            " numbers; shorten the horizon, or ask for fewer quantiles");
    return steps;
}

/// Gives a request its buffers, and returns the forecast or throws.
template <class M, class T>
Forecast<T> predict_as(const M& model, Request<T> request, Extent horizon, std::vector<double> levels,
                       const Future<T>& future) {
    const Axis& axis = model.axis();
    std::vector<T> values(horizon_slots(axis, horizon, levels.size()));
    std::vector<T> quantiles(values.size() * levels.size());
    std::vector<std::byte> memory(model.workspace_size(values.size(), levels.size()));
    const std::vector<Column<T>> columns = model.needs().empty() ? std::vector<Column<T>>{} : future.from(axis);
    Notes said;
    request = {values, columns, levels, quantiles, &said, request.scenarios, request.members};
    expect(model.try_predict(request, Workspace{memory}), axis);

    std::vector<std::string> notes;
    for (const Note& note : said.all()) notes.push_back(describe(note, axis));
    return {axis, std::move(values), std::move(levels), std::move(quantiles), std::move(notes)};
}

}  // namespace detail

/// A fitted model: a `Predictor` with the clock, the checks and the convenient calls that every model shares.
///
/// The `try_` calls neither allocate nor throw, and report a `Status`; the others throw `Error`. A call that fails
/// changes nothing. Any number of threads may predict at once while none updates.
template <Predictor P>
class Fitted {
public:
    using Scalar = typename P::Scalar;

private:
    using T = Scalar;

public:
    /// `predictor` has seen all of `history`, of which only the axis is kept.
    Fitted(const Series<T>& history, P predictor, std::vector<Need> needs = {}, Summary summary = {})
        : Fitted(history.axis().from(detail::to_signed(history.size())), std::move(predictor), std::move(needs),
                 std::move(summary)) {}

    /// Slot 0 of `origin` is the first that `predictor` has not seen.
    Fitted(Axis origin, P predictor, std::vector<Need> needs = {}, Summary summary = {})
        : axis_(std::move(origin)),
          predictor_(std::move(predictor)),
          needs_(std::move(needs)),
          summary_(std::make_shared<const Summary>(std::move(summary))) {}

    /// Slot 0 is the origin: the first slot not yet observed.
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }
    [[nodiscard]] Axis axis() const&& { return axis(); }
    /// The covariates that updates and forecasts must bring.
    [[nodiscard]] const std::vector<Need>& needs() const& noexcept { return needs_; }
    /// Anything unusual about the fit.
    [[nodiscard]] const std::vector<std::string>& notes() const& noexcept { return summary_->notes; }
    /// The estimates and the figures of the fit. Updates do not change it.
    [[nodiscard]] const Summary& summary() const& noexcept { return *summary_; }
    /// The fitted parameters and the state.
    [[nodiscard]] const P& predictor() const& noexcept { return predictor_; }
    [[nodiscard]] P predictor() const&& { return predictor(); }

    /// Those of a temporary are copies, so a loop over `forecaster.fit(history).notes()` is safe.
    [[nodiscard]] std::vector<Need> needs() const&& { return needs_; }
    [[nodiscard]] std::vector<std::string> notes() const&& { return summary_->notes; }
    [[nodiscard]] Summary summary() const&& { return *summary_; }

    /// Whether `predict_quantiles` can answer. `conformal` adds that to any forecaster.
    [[nodiscard]] bool has_quantiles() const noexcept { return detail::has_quantiles_of(predictor_); }
    /// Whether it can give whole curves with realistic errors; see `Request::scenarios`.
    [[nodiscard]] bool has_scenarios() const noexcept { return detail::has_scenarios_of(predictor_); }

    /// The bytes of workspace that `try_predict` needs for this horizon or a shorter one, now and after any update.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels = 0) const noexcept {
        return detail::workspace_size_of(predictor_, axis_, horizon, levels);
    }

    /// Whether the model would take this reading.
    Status check(const Reading<T>& reading) const noexcept {
        const Status status = detail::check_reading(reading, needs_);
        return status.ok() ? detail::check_of(predictor_, reading) : status;
    }

    /// Takes in the reading of the next slot.
    Status try_update(const Reading<T>& reading) noexcept { return try_update_slot(0, reading); }

    /// Takes in the reading of the slot that starts at `time`. Skipped slots become gaps, up to 400 days of them.
    Status try_update(Instant time, const Reading<T>& reading) noexcept {
        if (!axis_.has_clock()) return {ErrorCode::bad_time, {"a model fitted without a clock takes no times"}};
        if (time < Instant{-detail::far_off} || time > Instant{detail::far_off})
            return {ErrorCode::bad_time, {"the time is thousands of years off; is it in seconds?"}};
        const Slot slot = axis_.first_slot(time);
        if (axis_.time(slot) != time)
            return {ErrorCode::bad_time, {"the time given starts no slot, and this is the next that does", {}, slot}};
        return try_update_slot(slot, reading);
    }

    /// Forecasts into the caller's buffers, whose contents are unspecified after a failure.
    Status try_predict(const Request<T>& request, Workspace workspace = {}) const noexcept {
        if (const Status status = detail::check_request(request, axis_, needs_, has_quantiles(), has_scenarios());
            !status.ok())
            return status;
        if (workspace.size() < workspace_size(request.horizon(), request.levels.size())) {
            return {ErrorCode::invalid_argument, {"the workspace is smaller than workspace_size asks for"}};
        }
        if (const Status status = predictor_.forecast(axis_, request, workspace); !status.ok()) return status;
        return detail::check_result(request);
    }

    /// Takes in a reading that `check` has passed, or a gap. Compositions call this on their members.
    void observe(const Reading<T>& reading) noexcept {
        predictor_.observe(axis_, reading);
        axis_.advance(1);
    }

    /// `update(460.0, {{"temperature", 21.5}})`. Give each covariate that the model needs, as NaN if it is unknown.
    void update(T value, std::initializer_list<Covariate<T>> covariates = {}) {
        expect(try_update({value, covariates}));
    }

    /// The same for the slot that starts at `time`. Skipped slots become gaps.
    void update(Instant time, T value, std::initializer_list<Covariate<T>> covariates = {}) {
        expect(try_update(time, {value, covariates}));
    }

    /// Takes in a series that starts at the origin or, if it has a clock, later.
    void update(const Series<T>& readings) {
        if (readings.empty()) return;
        const Slot start = readings.axis().has_clock() ? detail::start_on(axis_, readings.axis(), "the update") : 0;
        detail::for_each_reading(
            readings, [&](Slot slot, const Reading<T>& reading) { expect(check_slot(start + slot, reading)); });
        expect(check_gap(start));
        skip(start);
        detail::for_each_reading(readings, [&](Slot /*slot*/, const Reading<T>& reading) { observe(reading); });
    }

    /// Forecasts a number of steps (`24`), a duration (`36h`) or local days (`std::chrono::days{1}`).
    [[nodiscard]] Forecast<T> predict(Extent horizon, const Future<T>& future = {}) const {
        return predict_quantiles(horizon, {}, future);
    }

    /// Forecasts with the quantiles at the probabilities `levels`.
    [[nodiscard]] Forecast<T> predict_quantiles(Extent horizon, std::vector<double> levels,
                                                const Future<T>& future = {}) const {
        return detail::predict_as(*this, {}, horizon, std::move(levels), future);
    }

    /// Takes over a model whose predictor a `P` can hold, as type erasure does.
    template <class Other>
    Fitted(detail::Erased /*tag*/, Fitted<Other>&& model)
        : axis_(std::move(model.axis_)),
          predictor_(std::in_place, std::move(model.predictor_)),
          needs_(std::move(model.needs_)),
          summary_(std::move(model.summary_)) {}

    /// Takes over a model of this type, and gives it another summary.
    Fitted(detail::Erased /*tag*/, Fitted&& model, Summary&& summary) : Fitted(std::move(model)) {
        summary_ = std::make_shared<const Summary>(std::move(summary));
    }

    explicit Fitted(detail::Blank /*tag*/) : Fitted(Axis{}, detail::blank<P>()) {}
    void state(auto& io) {
        Summary summary = *summary_;
        io(axis_, needs_, summary);
        if (io.loading()) summary_ = std::make_shared<const Summary>(std::move(summary));
        io.predictor(predictor_, axis_);
    }

private:
    template <Predictor>
    friend class Fitted;

    /// A clock that is years off would cost a long wait, and no true reading could follow it.
    Status check_gap(Slot slots) const noexcept {
        if (slots <= 100 || axis_.time(slots) - axis_.time(0) <= std::chrono::days{400}) return {};
        return {ErrorCode::bad_time,
                {"the reading comes over 400 days after the last; check the clock, or fit anew", {}, slots}};
    }

    Status check_slot(Slot slot, const Reading<T>& reading) const noexcept {
        Status status =
            slot < 0 ? Status{ErrorCode::bad_time, {"this slot has been observed already"}} : check(reading);
        status.cause.slot = slot;
        return status;
    }

    Status try_update_slot(Slot slot, const Reading<T>& reading) noexcept {
        Status status = check_slot(slot, reading);
        if (status.ok()) status = check_gap(slot);
        if (status.ok()) {
            skip(slot);
            observe(reading);
        }
        return status;
    }

    void skip(Slot slots) noexcept {
        for (; slots > 0; --slots) observe({});
    }

    void expect(const Status& status) const { detail::expect(status, axis_); }

    Axis axis_;
    P predictor_;
    std::vector<Need> needs_;
    std::shared_ptr<const Summary> summary_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
