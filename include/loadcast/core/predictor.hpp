#pragma once

/// @file
/// `Predictor`, the concept that a forecasting method implements, and `Request`, the buffers that a forecast is written
/// to.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/series.hpp>
#include <loadcast/support/detail/blank.hpp>
#include <loadcast/support/status.hpp>
#include <loadcast/support/workspace.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// Receives the name of one member of an ensemble, and its weight in a forecast. See `Request::members`.
struct MemberWeights {
    std::string_view name{};      ///< Receives the member's name. It stays empty if there is no such member.
    std::span<double> weights{};  ///< Receives its weight at each lead time. It must be as long as the horizon.
};

/// What to forecast, and the caller's buffers for the result. It is the argument of `Fitted::try_predict`, and of a
/// predictor's `forecast`.
///
///     std::array<double, 24> next_day;
///     const Status status = model.try_predict({.values = next_day}, Workspace{memory});
///
/// A request owns nothing. Only `values` is required.
template <class T>
struct Request {
    /// Receives the forecast, one value for each step from the origin. Its size is the horizon.
    std::span<T> values;

    /// The future values of the covariates. Each column starts at the origin.
    Columns<T> future{};

    /// The probabilities of the quantiles that are wanted, if any. Each must lie strictly between 0 and 1.
    std::span<const double> levels{};

    /// Receives the quantiles, level after level: `quantiles[i * horizon() + lead]` belongs to `levels[i]`. Its size
    /// must be exactly `levels.size() * horizon()`.
    std::span<T> quantiles{};

    /// Receives notes on anything unusual in this forecast. It may be null.
    Notes* notes = nullptr;

    /// Asks for scenarios in place of quantiles. For each level, `quantiles` then receives a whole curve that the load
    /// might follow, and the level only chooses which curve. The model must have `has_scenarios()`.
    bool scenarios = false;

    /// Receives the names and the weights of the members of the model's outermost ensemble, if it has one.
    std::span<MemberWeights> members{};

    /// The number of steps to forecast.
    [[nodiscard]] std::size_t horizon() const noexcept { return values.size(); }

    /// Adds a note to `notes`, if the caller asked for notes. A predictor calls this to report something unusual.
    void note(const Note& what) const noexcept {
        if (notes != nullptr) notes->add(what);
    }
};

/// Turns a note, or the `cause` of a failed `Status`, into a message. This allocates.
///
/// The form is "SUBJECT at TIME, value VALUE: TEXT", without the parts that the note lacks. A note counts its slot from
/// the model's origin, so pass the model's `axis()` as it was when the note was made, before any further update.
inline std::string describe(const Note& note, const Axis& axis) {
    std::string where{note.subject};
    if (note.slot) where += detail::text(where.empty() ? "" : " at ", axis.label(*note.slot));
    if (note.value) where += detail::text(where.empty() ? "value " : ", value ", *note.value);
    return detail::text(where, where.empty() ? "" : ": ", note.text);
}

namespace detail {

/// Throws an `Error` with the code and the described cause of a status, unless the status is a success.
inline void throw_if_failed(const Status& status, const Axis& axis) {
    if (!status.ok()) throw Error(status.code, describe(status.cause, axis));
}

}  // namespace detail

/// The state and the mathematics of a fitted model. To add a forecasting method, write a predictor and wrap it in
/// `Fitted`, which adds the time axis, the checks, `update` and `predict`.
///
/// A predictor is copyable and has these members, where `T` is `float` or `double`:
///
///     using Scalar = T;
///     void observe(const Axis& axis, const Reading<T>& reading) noexcept;
///     Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept;
///
/// In both calls, slot 0 of `axis` is the forecast origin, the arguments have been checked, and nothing may allocate or
/// throw.
///
/// - `observe` takes in the reading of slot 0. The load and any covariate may be missing (NaN). For a skipped interval
///   the reading has no covariates at all, so look them up with `value_of`.
/// - `forecast` fills `request.values` and returns `{}`, or else returns a failure. It finds the future covariates with
///   `values_of(request.future, name)`.
///
/// `Fitted` also uses the following members if they exist:
///
/// - `Status check(const Reading<T>&) const` refuses a reading that `observe` could not take. Its answer must not
///   depend on the state, because a series of readings is checked as a whole before the first is observed.
/// - `std::size_t workspace_size(const Axis&, std::size_t horizon, std::size_t levels) const` gives the bytes that
///   `forecast` takes from its `Workspace`. The number must be enough at any origin and for any shorter horizon.
/// - `bool has_quantiles() const` says whether `forecast` also fills `request.quantiles`.
/// - `bool has_scenarios() const` says whether `forecast` honours `request.scenarios`.
/// - `saved_as` and `void state(auto& io)` let the model be saved; see `Archive`.
template <class P>
concept Predictor = std::copyable<P> && std::floating_point<typename P::Scalar> &&
                    requires(P& state, const P& view, const Axis& axis, const Reading<typename P::Scalar>& reading,
                             const Request<typename P::Scalar>& request, Workspace workspace) {
                        state.observe(axis, reading);
                        { view.forecast(axis, request, workspace) } -> std::same_as<Status>;
                    };

namespace detail {

/// Adds an amount to the forecast at one lead time, and to its quantiles.
template <class T>
void shift_lead(const Request<T>& request, std::size_t lead, T amount) noexcept {
    request.values[lead] += amount;
    for (std::size_t i = lead; i < request.quantiles.size(); i += request.horizon()) request.quantiles[i] += amount;
}

// Each of the next four functions calls an optional member of a predictor, or gives the default if it has none.

template <class P>
Status check_of(const P& predictor, [[maybe_unused]] const Reading<typename P::Scalar>& reading) noexcept {
    if constexpr (requires { predictor.check(reading); }) return predictor.check(reading);
    return {};
}

template <class P>
std::size_t workspace_size_of(const P& predictor, [[maybe_unused]] const Axis& axis,
                              [[maybe_unused]] std::size_t horizon, [[maybe_unused]] std::size_t levels) noexcept {
    if constexpr (requires { predictor.workspace_size(axis, horizon, levels); })
        return predictor.workspace_size(axis, horizon, levels);
    return 0;
}

template <class P>
bool has_quantiles_of(const P& predictor) noexcept {
    if constexpr (requires { predictor.has_quantiles(); }) return predictor.has_quantiles();
    return false;
}

template <class P>
bool has_scenarios_of(const P& predictor) noexcept {
    if constexpr (requires { predictor.has_scenarios(); }) return predictor.has_scenarios();
    return false;
}

}  // namespace detail

/// Lets a predictor observe every reading of a series, in order. A forecaster's `fit` calls this to bring its predictor
/// to the end of the history. The readings are not passed through the predictor's `check`.
template <Predictor P>
void observe_all(P& predictor, const Series<typename P::Scalar>& history) {
    Axis axis = history.axis();
    detail::for_each_reading(history, [&](Slot /*slot*/, const auto& reading) {
        predictor.observe(axis, reading);
        axis.advance(1);
    });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
