#pragma once

/// @file
/// The checks that every model makes of a request before it forecasts, and of the result afterwards.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/predictor.hpp>

namespace loadcast::detail {

/// How large a forecast may be. The limits turn a mistyped horizon into an error, where it would otherwise take
/// gigabytes of memory. Their exact values are a judgement.
struct ForecastLimits {
    /// The longest horizon. It is lower on 32-bit processors, where the size of the workspace could overflow.
    Slot steps = sizeof(std::size_t) < 8 ? 1'000'000 : max_slots;

    /// The values together with the quantiles or scenarios. In `double`, the default is 800 MB.
    std::size_t numbers = 100'000'000;
};

/// The number of steps in a horizon that starts at slot 0. It refuses a forecast that is too large, before any memory
/// has been taken for it. `levels` is the number of quantiles or scenarios.
inline std::size_t horizon_slots(const Axis& axis, Extent horizon, std::size_t levels = 0, ForecastLimits most = {}) {
    require_measurable(axis, horizon, "the horizon");
    if (axis.slots_in(horizon) > most.steps) {
        fail(ErrorCode::invalid_argument, "a horizon of ", extent_text(horizon), " is beyond the limit of ", most.steps,
             " steps; shorten the horizon");
    }
    checked_slots(axis, horizon, "the horizon");
    const std::size_t steps = to_size(axis.shift(0, horizon));
    require(steps == 0 || levels < most.numbers / steps, "a forecast of ", steps, " steps with ", levels,
            " quantiles or scenarios is beyond the limit of ", most.numbers,
            " numbers; shorten the horizon, or ask for fewer quantiles");
    return steps;
}

/// The text of the failure that `expect_forecast` adds to.
inline constexpr std::string_view missing_future_value =
    "the model needs this future value, but it is missing; supply it, or shorten the horizon";

/// Checks the first `slots` future values of one covariate. They may be missing only if the model can do without them.
template <class T>
Status check_future(const Need& need, std::span<const T> values, std::size_t slots) noexcept {
    const bool optional = need.has_stand_in || need.name == holiday_name;
    if (optional) slots = std::min(slots, values.size());
    for (std::size_t slot = 0; slot < slots; ++slot) {
        const T value = value_at(values, slot);
        if (std::isfinite(value)) continue;
        if (std::isinf(value)) {
            return {ErrorCode::bad_data,
                    {"the future value is infinite; give a finite number", need.name, to_signed(slot),
                     static_cast<double>(value)}};
        }
        if (!optional) return {ErrorCode::missing_covariate, {missing_future_value, need.name, to_signed(slot)}};
    }
    return {};
}

/// The failure of a request in which `value`, a size or a level, is wrong.
inline Status invalid_request(std::string_view why, double value) noexcept {
    return {ErrorCode::invalid_argument, {why, {}, {}, value}};
}

/// Checks a request's buffers, levels and future covariates against what the model can do and what it needs.
template <class T>
Status check_request(const Request<T>& request, const Axis& axis, std::span<const Need> needs, bool has_quantiles,
                     bool has_scenarios) noexcept {
    if (request.values.empty()) {
        return {ErrorCode::invalid_argument,
                {"the buffer for the forecast is empty; its size is the horizon, which must be at least one step"}};
    }
    if (request.quantiles.size() != request.levels.size() * request.horizon()) {
        return invalid_request(
            "the buffer for the quantiles has the wrong size; it must hold one number for each level and step",
            static_cast<double>(request.quantiles.size()));
    }
    for (const double level : request.levels) {
        const bool is_probability = level > 0 && level < 1;  // NaN fails too.
        if (!is_probability)
            return invalid_request(
                "a quantile's level must lie between 0 and 1; write 0.05 and 0.95 for a 90 % interval", level);
    }
    if (!request.levels.empty() && !has_quantiles) {
        return {ErrorCode::unsupported,
                {"this model gives no quantiles or prediction intervals; wrap its forecaster in conformal and fit it "
                 "again"}};
    }
    if (request.scenarios && !has_scenarios) {
        return {ErrorCode::unsupported,
                {"this model gives no scenarios (possible load curves); wrap its forecaster in conformal and fit it "
                 "again"}};
    }
    for (const MemberWeights& member : request.members) {
        if (member.weights.size() >= request.horizon()) continue;
        return invalid_request("the buffer for a member's weights is too small; it must hold one number for each step",
                               static_cast<double>(member.weights.size()));
    }
    for (const Need& need : needs) {
        const Status status =
            check_future(need, values_of(request.future, need.name), need.slots(axis, request.horizon()));
        if (!status.ok()) return status;
    }
    return {};
}

/// Refuses a forecast that has an infinity or NaN among its values or its quantiles.
template <class T>
Status check_result(const Request<T>& request) noexcept {
    for (const std::span<T> run : {request.values, request.quantiles}) {
        const auto bad = std::ranges::find_if(run, [](T value) { return !std::isfinite(value); });
        if (bad == run.end()) continue;
        const Slot lead = (bad - run.begin()) % to_signed(request.horizon());
        return {ErrorCode::diverged,
                {"the forecast is not a finite number; look for extreme values in the recent readings and the "
                 "covariates, or fit the model again",
                 {},
                 lead,
                 static_cast<double>(*bad)}};
    }
    return {};
}

/// Throws if a forecast has failed. If a future value was missing, the message also says which values the forecast
/// needs, so that the user can supply them all at once.
inline void expect_forecast(const Status& status, const Axis& axis, std::span<const Need> needs, std::size_t horizon) {
    if (status.cause.text == missing_future_value) {
        for (const Need& need : needs) {
            const Slot count = to_signed(need.slots(axis, horizon));
            if (need.name != status.cause.subject || count <= 1) continue;
            fail(status.code, describe(status.cause, axis), " (this forecast needs the values from ", axis.label(0),
                 " to ", axis.label(count - 1), ")");
        }
    }
    throw_if_failed(status, axis);
}

}  // namespace loadcast::detail
