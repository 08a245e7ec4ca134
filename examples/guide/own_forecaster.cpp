// A forecaster of one's own, which then works in every combinator and in a backtest.

#include <algorithm>
#include <cmath>
#include <iostream>
#include <vector>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/evaluate/backtest.hpp>

namespace lc = loadcast;

// The settings. Fitting them gives a model.
struct FadingPeak {
    double fade = 0.99;

    // The state and the mathematics. Fitted adds the clock, the checks, update and predict.
    struct Predictor {
        using Scalar = double;
        double fade;
        double peak = 0;

        void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& reading) noexcept {
            peak = std::fmax(fade * peak, reading.value);  // fmax passes over a missing reading
        }

        lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                            lc::Workspace /*workspace*/) const noexcept {
            std::ranges::fill(request.values, peak);
            return {};
        }

        // Only if it is to be saved.
        static constexpr std::string_view saved_as = "fading peak";
        void state(auto& io) { io(fade, peak); }
    };

    [[nodiscard]] lc::Fitted<Predictor> fit(const lc::Series<double>& history) const {
        Predictor predictor{fade};
        lc::observe_all(predictor, history);
        return {history, predictor};
    }
};

static_assert(lc::Forecaster<FadingPeak>);

int main() {
    const lc::Series<double> series{std::vector{410.0, 432.0, 455.0, 441.0, 460.0}};
    const auto blend = lc::ensemble(std::tuple{FadingPeak{}, lc::MovingAverage{.window = 2}});
    std::cout << "MAE alone " << lc::backtest(FadingPeak{}, series, {.from = 2}).scores().mae << ", in an ensemble "
              << lc::backtest(blend, series, {.from = 2}).scores().mae << '\n';
}
