#pragma once

#include <cmath>
#include <cstddef>

#include <loadcast/core/concepts.hpp>

#include "common/samples.hpp"

namespace test {

/// A user's own forecaster, whose answers are easy to work out: the last reading plus the future temperature.
struct Echo {
    template <class T>
    struct Predictor {
        using Scalar = T;
        T last = 0;
        std::size_t gaps = 0;

        void observe(const lc::Axis& /*axis*/, const lc::Reading<T>& reading) noexcept {
            if (std::isnan(reading.value)) {
                ++gaps;
            } else {
                last = reading.value;
            }
        }

        lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<T>& request,
                            lc::Workspace /*workspace*/) const noexcept {
            const auto temperature = lc::values_of(request.future, "temperature");
            for (std::size_t lead = 0; lead < request.horizon(); ++lead)
                request.values[lead] = last + temperature[lead];
            return {};
        }
    };

    template <class T>
    [[nodiscard]] lc::Fitted<Predictor<T>> fit(const lc::Series<T>& history) const {
        Predictor<T> predictor;
        lc::observe_all(predictor, history);
        return {history, predictor, {{"temperature"}}};
    }
};

}  // namespace test
