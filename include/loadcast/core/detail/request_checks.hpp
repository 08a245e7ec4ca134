#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/predictor.hpp>

// What every model checks on its way in and out.
namespace loadcast::detail {

template <class T>
Status check_reading(const Reading<T>& reading, std::span<const Need> needs) noexcept {
    constexpr std::string_view infinite = "the value is infinite; use NaN for a missing reading";
    if (std::isinf(reading.value)) return {ErrorCode::bad_data, {infinite, "load"}};
    for (const Need& need : needs) {
        const auto given = std::ranges::find(reading.covariates, need.name, &Covariate<T>::name);
        if (given != reading.covariates.end()) {
            if (std::isinf(given->value)) return {ErrorCode::bad_data, {infinite, need.name}};
        } else if (need.name != holiday_name) {
            return {ErrorCode::missing_covariate,
                    {"each update must name this, spelt just so; pass NaN if it is unknown", need.name}};
        }
    }
    return {};
}

template <class T>
Status check_future(const Need& need, std::span<const T> values, std::size_t slots) noexcept {
    const bool optional = need.has_stand_in || need.name == holiday_name;
    if (optional) slots = std::min(slots, values.size());
    for (std::size_t slot = 0; slot < slots; ++slot) {
        const T value = value_at(values, slot);
        if (std::isfinite(value)) continue;
        if (std::isinf(value))
            return {ErrorCode::bad_data, {"the future value is infinite", need.name, to_signed(slot)}};
        if (!optional) {
            return {
                ErrorCode::missing_covariate,
                {"the model needs this future value; supply it or shorten the horizon", need.name, to_signed(slot)}};
        }
    }
    return {};
}

template <class T>
Status check_request(const Request<T>& request, const Axis& axis, std::span<const Need> needs, bool has_quantiles,
                     bool has_scenarios) noexcept {
    const auto invalid = [](std::string_view why) { return Status{ErrorCode::invalid_argument, {why}}; };
    if (request.values.empty()) return invalid("the horizon must be at least one step");
    if (request.quantiles.size() != request.levels.size() * request.horizon()) {
        return invalid("the quantile buffer must hold one value for each level and step");
    }
    if (!std::ranges::all_of(request.levels, [](double level) { return level > 0 && level < 1; })) {
        return invalid("a quantile's level must lie between 0 and 1");
    }
    if (!request.levels.empty() && !has_quantiles)
        return {ErrorCode::unsupported, {"this model gives no quantiles; wrap its forecaster in conformal"}};
    if (request.scenarios && !has_scenarios)
        return {ErrorCode::unsupported, {"this model gives no scenarios; wrap its forecaster in conformal"}};
    if (std::ranges::any_of(request.members,
                            [&](const MemberWeights& member) { return member.weights.size() < request.horizon(); }))
        return invalid("each member must have room for a weight at each step");
    for (const Need& need : needs) {
        const Status status =
            check_future(need, values_of(request.future, need.name), need.slots(axis, request.horizon()));
        if (!status.ok()) return status;
    }
    return {};
}

template <class T>
Status check_result(const Request<T>& request) noexcept {
    for (const std::span<T> run : {request.values, request.quantiles}) {
        const auto bad = std::ranges::find_if(run, [](T value) { return !std::isfinite(value); });
        if (bad == run.end()) continue;
        return {ErrorCode::diverged,
                {"the forecast is not a finite number", {}, (bad - run.begin()) % to_signed(request.horizon())}};
    }
    return {};
}

}  // namespace loadcast::detail
