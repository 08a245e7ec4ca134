// What release 1.1 adds for buildings, homes and solar sites.

#include <algorithm>
#include <cmath>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/solar.hpp>
#include <loadcast/compose/zero_floor.hpp>
#include <loadcast/core/point_forecast.hpp>
#include <loadcast/features/typical.hpp>
#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/presets/meter_load.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

lc::Series<double> steady_home() {
    const lc::Series series{std::vector<double>(500, 3), lc::Axis{lc::Instant{}, std::chrono::hours{1}}};
    return series.with("radiation", std::vector<double>(500, 1));
}

void features_describe_the_typical_day() {
    const lc::RestDays rest{.holidays = false};
    const lc::TypicalLoad typical{.half_life = std::chrono::days{3}, .levels = {0.1, 0.9}, .rest = rest};
    const lc::RecentEffect effect{.of = "radiation", .half_life = std::chrono::days{3}, .rest = rest};
    expect(lc::feature_table(steady_home(), {typical, effect}).width() == 5);
}

void models_suit_skewed_load() {
    const auto gives_3 = [](const auto& forecaster) {
        const auto forecast = forecaster.fit(steady_home().first(400)).predict(1, steady_home());
        return std::abs(forecast.values()[0] - 3) < 1e-6;
    };
    expect(gives_3(lc::AutoTypicalDay{.seed = 2, .instruction_set = lc::InstructionSet::best}));
    expect(gives_3(lc::AutoLoad{.point = lc::PointForecast::mean}));
    expect(gives_3(lc::MeterLoad{.quantiles = true, .point = lc::PointForecast::median}));
    expect(gives_3(lc::forecaster_named("naive(point=mean)")));
    expect(gives_3(lc::conformal(lc::Naive{}, {.asymmetric = true, .point = lc::PointForecast::mean})));
    expect(gives_3(lc::with_zero_floor(lc::with_solar_tracking(lc::Naive{}, "radiation"))));
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::features_describe_the_typical_day, frozen::models_suit_skewed_load);
}
