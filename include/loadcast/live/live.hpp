#pragma once

/// @file
/// `Live`, which stands between a forecaster and a feed that can go wrong. The guide is docs/running_live.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/live/health.hpp>
#include <loadcast/live/options.hpp>
#include <loadcast/live/override.hpp>
#include <loadcast/live/refit.hpp>

namespace loadcast {
namespace detail {

template <class T>
struct LiveEngine;

/// The tag of the constructor that `load_live` uses.
struct Loaded {};

/// The label in which a model's summary keeps the name of its forecaster; see `live_named`.
inline constexpr std::string_view forecaster_label = "forecaster";

}  // namespace detail

/// The result of `Live::forecast`.
template <std::floating_point T = double>
struct LiveForecast {
    Forecast<T> forecast;       ///< The values and the quantiles, from the interval that holds now.
    std::vector<Notice> notes;  ///< The open warnings, and remarks on this forecast.
};

/// Runs any forecaster unattended: it takes readings and weather in any order, keeps faults from the model, and says
/// when a person should look.
///
///     Live live{AutoLoad{}, history, {.refit_every = days{30}}};
///
///     live.set_load(time, 431.0);                        // a time that is given again is a correction
///     live.set_observed("temperature", time, 5.8);
///     live.set_expected("temperature", issued, series);  // a weather forecast; the latest issue wins
///
///     live.catch_up(now);
///     const auto result = live.forecast(36h, {0.05, 0.95});
///
/// The `set_` calls only file their values. `catch_up` moves the clock, and replays what has changed from a copy of the
/// model that has not seen it. So the forecast is that of a feed which never went wrong, for the same fit. The library
/// never reads a clock itself.
///
/// The calls that begin with `try_` neither allocate nor throw. The others throw `Error` where those return a failed
/// `Status`. A call that fails leaves the object as it was. Any number of threads may use the `const` members while
/// none uses the others. A copy is independent.
///
/// The memory is that of four models, and about 80 bytes for each interval of `LiveOptions::revise_within` and
/// `LiveOptions::ahead`, with 130 more for each covariate. `T` is `float` or `double`.
template <std::floating_point T = double>
class Live {
public:
    /// The type of the readings and the forecasts.
    using Scalar = T;

    /// Fits a forecaster, and stands at the end of the last reading of `history`. Weather in later rows is taken as a
    /// forecast that is issued then.
    ///
    /// If the history ends in a fault, or has had a lasting jump in its last two weeks, the fit stops before that, and
    /// the rest is taken in as live readings. Load from before a change of unit is converted. `overrides` are applied
    /// before the fit.
    /// @throws Error with `ErrorCode::invalid_argument` if the history has no timestamps or an option is out of range.
    /// Errors of the fit are passed on.
    Live(std::type_identity_t<AnyForecaster<T>> forecaster, const Series<T>& history, const LiveOptions& options = {},
         std::span<const Override> overrides = {}, const Execution& execution = {});

    /// Continues from a model, with the default options. If it is the `model()` of a `Live`, that goes on as it was.
    ///
    /// Any other model brings no history, so the screens must first learn what is usual. They do so at once if the
    /// first `update` includes some weeks before the model's origin.
    /// @throws Error with `ErrorCode::invalid_argument` if the model has no timestamps.
    explicit Live(AnyModel<T> model);

    /// For the library's own use: continues from a model file, whose time zone has new rules from `zone_change` on.
    Live(detail::Loaded /*tag*/, AnyModel<T> model, std::optional<Instant> zone_change);

    /// @name Taking in values
    /// A missing value (NaN) never erases what is known; `OverrideKind::retract` does that. An infinite value gives
    /// `ErrorCode::bad_data`. A time more than `LiveOptions::ahead` after now gives `ErrorCode::bad_time`, so after a
    /// long stop, use `update`, or call `catch_up` as you go. A reading that is too old to be replayed brings a
    /// warning.
    /// @{

    /// Files the load of the interval that starts at `time`. Any other time gives `ErrorCode::bad_time`.
    void set_load(Instant time, T load);
    /// The same without allocating or throwing.
    Status try_set_load(Instant time, T load) noexcept;

    /// Files a sample of any time, which `LiveOptions::samples` turns into the load of intervals. Without that option,
    /// it fails with `ErrorCode::unsupported`. Here NaN says that nothing is known until the next sample.
    void set_sample(Instant time, double value);
    /// The same without allocating or throwing.
    Status try_set_sample(Instant time, double value) noexcept;

    /// Files the observation of a covariate for the interval that holds `time`. A name that the history did not have
    /// gives `ErrorCode::missing_covariate`, apart from `holiday_name`.
    void set_observed(std::string_view name, Instant time, T value);
    /// The same without allocating or throwing.
    Status try_set_observed(std::string_view name, Instant time, T value) noexcept;
    /// Files observations at any step: the covariate `name` of `series` or, if it has none, its values. Those at a
    /// shorter step are averaged, and one at a longer step is held.
    void set_observed(std::string_view name, const Series<T>& series);

    /// Files a forecast of a covariate, which `series` holds as for `set_observed`. Coming holidays are given in this
    /// way too. Values beyond `LiveOptions::ahead` are ignored.
    ///
    /// For each interval, the forecast uses the latest issue up to now that is plausible. Once the interval is past,
    /// the issue from the day before teaches the prediction intervals the errors of the weather forecast.
    void set_expected(std::string_view name, Instant issued, const Series<T>& series);
    /// The same without allocating or throwing, for `values` of consecutive intervals from the one that starts at
    /// `first`.
    Status try_set_expected(std::string_view name, Instant issued, Instant first, std::span<const T> values) noexcept;

    /// Files a whole export, and catches up to `now`. By default, that is the end of the last load that is known.
    ///
    /// Covariates are observations up to `now`, or by default up to the end of the series's own last load. After that
    /// they are a forecast that is issued then, and the load is ignored. The series may overlap all that has been given
    /// before, and covariates that the history did not have are ignored.
    /// @throws Error with `ErrorCode::bad_time` if the series is on another grid, or as `catch_up` does.
    void update(const Series<T>& series, std::optional<Instant> now = {});

    /// Applies an operator's decision, at the next `catch_up`. Giving the same one again changes nothing.
    /// @throws Error with `ErrorCode::invalid_argument` if its period is empty or its value is out of range.
    void apply(const Override& decision);

    /// @}

    /// Moves to the time `now`, and takes in all that has been filed for the intervals that have ended by then.
    ///
    /// It costs two updates of the model for each new interval, and a forecast and two copies of the model for each new
    /// day. A correction costs an update for each interval since the midnight before it if it is for today or
    /// yesterday, and otherwise for each interval of `LiveOptions::revise_within`.
    /// @throws Error with `ErrorCode::bad_time` if `now` is over 400 days after the last now, or further back than a
    /// correction can reach.
    void catch_up(Instant now);
    /// The same without allocating or throwing.
    Status try_catch_up(Instant now) noexcept;

    /// Forecasts from the interval that holds now, however old the last reading is. `levels` are the probabilities of
    /// the quantiles.
    /// @throws Error as `Fitted::predict_quantiles` does.
    [[nodiscard]] LiveForecast<T> forecast(Extent horizon, std::vector<double> levels = {}) const;

    /// The same without allocating or throwing, as `Fitted::try_predict`. `notice_of` turns its notes into notices.
    Status try_forecast(const Request<T>& request, Workspace workspace) const noexcept {
        return model_.try_predict(request, workspace);
    }

    /// The bytes of `Workspace` that `try_forecast` needs. Ask again after a refit or `set_options`.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels = 0) const noexcept {
        return model_.workspace_size(horizon, levels);
    }

    /// The age of the last good reading, the recent errors and the open warnings. It costs a forecast of one day.
    [[nodiscard]] Health health() const;

    /// The time axis, on which slot 0 is the interval that holds now.
    [[nodiscard]] Axis axis() const noexcept { return model_.axis(); }

    /// The time of the last `catch_up`.
    [[nodiscard]] Instant now() const noexcept;

    /// This object as an ordinary model, for its summary and for whatever takes a model:
    ///
    ///     predict_peaks(live.model(), days{2}, {0.95});
    ///     explain(live.model(), days{1}, live.recent());
    ///
    /// It needs no future covariates. Any that it is given take the place of the filed ones, for a what-if question.
    [[nodiscard]] const AnyModel<T>& model() const& noexcept { return model_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] AnyModel<T> model() const&& { return model_; }

    /// The latest weeks as the model got them, and then the weather forecast that is in use. The load is in the unit of
    /// its time, and is missing where it was set aside.
    [[nodiscard]] Series<T> recent() const;

    /// The settings.
    [[nodiscard]] LiveOptions options() const;

    /// Changes the settings. A period that is made longer fills up from now on.
    /// @throws Error with `ErrorCode::invalid_argument` if an option is out of range, or if `screen` is changed after a
    /// level shift.
    void set_options(const LiveOptions& options);

    /// @name Refits
    /// A refit fits the history up to a week ago, and the new model takes over only if it forecasts that week about as
    /// well as the old one did, or better. Corrections from before that week then reach only the next refit.
    /// @{

    /// Whether `LiveOptions::refit_every` has passed since the last refit, and none has been started in the last day.
    [[nodiscard]] bool refit_due() const noexcept;

    /// Makes the job for a refit, which should be finished within two days. It need not be due.
    /// @throws Error with `ErrorCode::invalid_argument` if `LiveOptions::refit_every` is not set, so that no history is
    /// kept.
    [[nodiscard]] Refit<T> start_refit();

    /// Checks the new model, and returns whether it has taken over. Either way, the next forecasts have a note. After a
    /// job that failed, a refit is due again in a day, and after a model that did not pass, in a week at most.
    /// @throws Error with `ErrorCode::bad_time` if the job comes from a `Live` on another grid.
    bool finish_refit(const Refit<T>& job);

    /// Starts a refit, runs it and finishes it.
    bool refit(const Execution& execution = {});

    /// Sets the forecaster for the refits. A model file keeps only that of `live_named`.
    void set_forecaster(std::type_identity_t<AnyForecaster<T>> forecaster);

    /// @}

private:
    using Engine = detail::LiveEngine<T>;

    /// The predictor of `model_`.
    [[nodiscard]] const Engine& engine() const noexcept;
    /// The same, for a change. If that moves now, `move_origin` must follow.
    [[nodiscard]] Engine& engine() noexcept;
    /// Puts the origin of `model_` at the engine's now.
    void move_origin() noexcept;

    AnyModel<T> model_;
    std::optional<AnyForecaster<T>> forecaster_;
};

/// Deduces the type of the values from the history.
template <class F, class T>
Live(F, Series<T>, LiveOptions = {}, std::span<const Override> = {}, Execution = {}) -> Live<T>;

}  // namespace loadcast

#ifndef LOADCAST_COMPILED
#include <loadcast/live/detail/live_calls.hpp>
#endif

#include <loadcast/support/detail/restore_macros.hpp>
