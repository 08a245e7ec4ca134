// A forecaster of one's own that reads a covariate.

#include <cstddef>
#include <iostream>
#include <vector>

#include <loadcast/core/fitted.hpp>

namespace lc = loadcast;

// The load is a base load, plus a share for each degree below 15 °C.
struct HeatingCurve {
    double base = 400;
    double per_degree = 10;

    struct Predictor {
        using Scalar = double;
        double base;
        double per_degree;

        void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& /*reading*/) noexcept {}

        lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                            lc::Workspace /*workspace*/) const noexcept {
            const auto temperature = lc::values_of(request.future, "temperature");
            for (std::size_t lead = 0; lead < request.horizon(); ++lead)
                request.values[lead] = base + per_degree * (temperature[lead] < 15 ? 15 - temperature[lead] : 0);
            return {};
        }
    };

    [[nodiscard]] lc::Fitted<Predictor> fit(const lc::Series<double>& history) const {
        return {history, Predictor{base, per_degree}, {lc::Need{"temperature"}}};
    }
};

int main() {
    const auto model = HeatingCurve{}.fit(lc::Series{std::vector{410.0, 432.0}});
    const std::vector<double> expected{5, 20};
    const auto forecast = model.predict(2, {{"temperature", expected}});
    std::cout << forecast.values()[0] << " kW at 5 °C, and " << forecast.values()[1] << " kW at 20 °C\n";
}
