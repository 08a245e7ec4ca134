#pragma once

#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/loadcast.hpp>

namespace lc = loadcast;

/// The state of a fitted `WeeklyProfile`, and its mathematics.
struct WeeklyProfilePredictor {
    using Scalar = double;

    double alpha = 0;
    std::vector<double> profile;  ///< A load for each interval of the week; NaN until that interval has had a reading.

    /// The place of an interval in the week, by the local clock. A slot counts intervals from the forecast origin.
    static std::size_t place(const lc::Axis& axis, lc::Slot slot) noexcept {
        const lc::Slot day = std::chrono::weekday{axis.date(slot)}.c_encoding();
        return static_cast<std::size_t>(day * axis.slots_per_day() + axis.time_of_day(slot) / axis.step());
    }

    /// Takes in the reading of slot 0.
    void observe(const lc::Axis& axis, const lc::Reading<double>& reading) noexcept {
        if (std::isnan(reading.value)) return;  // The reading is missing.
        double& usual = profile[place(axis, 0)];
        usual = std::isnan(usual) ? reading.value : usual + alpha * (reading.value - usual);
    }

    /// Writes the forecast of slots 0, 1, 2 and so on.
    lc::Status forecast(const lc::Axis& axis, const lc::Request<double>& request,
                        lc::Workspace /*workspace*/) const noexcept {
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const auto slot = static_cast<lc::Slot>(lead);
            request.values[lead] = profile[place(axis, slot)];
            if (std::isnan(request.values[lead])) {
                return {lc::ErrorCode::short_history,
                        {.text = "this time of the week has had no reading; give a longer history", .slot = slot}};
            }
        }
        return {};
    }

    /// These two members let the model be saved.
    static constexpr std::string_view saved_as = "weekly profile";
    void state(auto& io) {
        io(alpha, profile);
        io.require(!profile.empty() && std::ssize(profile) == 7 * io.origin().slots_per_day());
    }
};

/// Forecasts each interval by an exponentially weighted mean of the same interval in past weeks.
struct WeeklyProfile {
    double alpha = 0.5;  ///< The weight of the latest week: above 0, and at most 1.

    [[nodiscard]] lc::Fitted<WeeklyProfilePredictor> fit(const lc::Series<double>& history) const {
        if (!(alpha > 0 && alpha <= 1)) {
            throw lc::Error{lc::ErrorCode::invalid_argument,
                            "alpha must be above 0 and at most 1, but is " + std::to_string(alpha)};
        }
        const auto per_day = static_cast<std::size_t>(history.axis().slots_per_day());
        if (per_day == 0) {
            throw lc::Error{lc::ErrorCode::invalid_argument,
                            "WeeklyProfile needs a series with timestamps, at a step that divides a day"};
        }
        WeeklyProfilePredictor predictor{alpha, std::vector<double>(7 * per_day, lc::missing<>)};
        lc::observe_all(predictor, history);
        return {history, predictor};
    }
};

static_assert(lc::Forecaster<WeeklyProfile>);
