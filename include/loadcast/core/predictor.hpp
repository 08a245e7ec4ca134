#pragma once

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

/// A member's part in the forecast of an ensemble.
struct MemberWeights {
    std::string_view name{};      ///< Stays empty if there is no such member.
    std::span<double> weights{};  ///< Receives its weight at each lead.
};

/// A forecast to be made into the caller's buffers.
template <class T>
struct Request {
    std::span<T> values;               ///< Receives the forecast. Its size is the horizon.
    Columns<T> future{};               ///< The covariates from the origin on.
    std::span<const double> levels{};  ///< The probabilities of the quantiles wanted, if any.
    std::span<T> quantiles{};          ///< Receives a run of `horizon()` values for each level.
    Notes* notes = nullptr;            ///< Receives anything unusual, if given.
    /// Makes each run a whole curve that the load might take, in place of a quantile. The level chooses which.
    bool scenarios = false;
    std::span<MemberWeights> members{};  ///< Receives those of the outermost ensemble, if there is one.

    [[nodiscard]] std::size_t horizon() const noexcept { return values.size(); }

    void note(const Note& what) const noexcept {
        if (notes != nullptr) notes->add(what);
    }
};

/// A note as a sentence, with its slot as a time on the axis of the model that made it.
inline std::string describe(const Note& note, const Axis& axis) {
    std::string where{note.subject};
    if (note.slot) where += detail::text(where.empty() ? "" : " at ", axis.label(*note.slot));
    if (note.value) where += detail::text(where.empty() ? "value " : ", value ", *note.value);
    return detail::text(where, where.empty() ? "" : ": ", note.text);
}

namespace detail {

/// Turns a failure into an `Error`.
inline void expect(const Status& status, const Axis& axis) {
    if (!status.ok()) throw Error(status.code, describe(status.cause, axis));
}

}  // namespace detail

/// The mathematics of a fitted model, which `Fitted` turns into a `Model`. In both calls slot 0 of the axis is the
/// first slot not yet observed, the arguments have been checked, and nothing may allocate or throw.
///
/// - `observe(axis, reading)` takes in slot 0. The value may be missing.
/// - `forecast(axis, request, workspace)` fills the request.
///
/// More members are used if they exist:
///
/// - `Status check(reading) const` refuses a reading that `observe` could not take. It must not depend on the state.
/// - `std::size_t workspace_size(axis, horizon, levels) const` gives the bytes that `forecast` takes, at any origin.
/// - `bool has_quantiles() const` says that `forecast` fills quantiles too, and `has_scenarios` the same of scenarios.
/// - `saved_as` and `void state(auto& io)` let it be saved; see `Archive`.
template <class P>
concept Predictor = std::copyable<P> && std::floating_point<typename P::Scalar> &&
                    requires(P& state, const P& view, const Axis& axis, const Reading<typename P::Scalar>& reading,
                             const Request<typename P::Scalar>& request, Workspace workspace) {
                        state.observe(axis, reading);
                        { view.forecast(axis, request, workspace) } -> std::same_as<Status>;
                    };

namespace detail {

/// Moves the forecast at one lead, and its quantiles with it.
template <class T>
void shift_lead(const Request<T>& request, std::size_t lead, T amount) noexcept {
    request.values[lead] += amount;
    for (std::size_t i = lead; i < request.quantiles.size(); i += request.horizon()) request.quantiles[i] += amount;
}

// The optional members of a predictor, or what their absence means.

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

/// Lets a predictor observe a whole series, as a `fit` does to bring it to the origin.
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
