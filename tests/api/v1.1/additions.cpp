// The names that release 1.1 adds.

#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/core/covariates.hpp>
#include <loadcast/core/predictor.hpp>
#include <loadcast/prepare/samples.hpp>
#include <loadcast/presets/regressions.hpp>
#include <loadcast/smoothing/tbats.hpp>
#include <loadcast/smoothing/theta.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void needs_under_qt() {
    expect(lc::Need{.name = "temperature", .lag = 2}.slots_read(lc::Axis{}, 24) == 22);
}

void notes_carry_a_value() {
    const lc::Note note{.text = "it is negative", .subject = "load", .value = -3};
    expect(lc::describe(note, lc::Axis{}).find("-3") != std::string::npos);
}

void samples_become_intervals() {
    using std::chrono::hours;
    const lc::Axis axis{lc::Instant{}, hours{1}};
    const std::vector<lc::Sample> samples{{.time = axis.time(0), .value = 10}, {.time = axis.time(1), .value = 14}};
    expect(lc::from_samples(samples, axis).values()[1] == 14);
    lc::SampleOptions options{
        .kind = lc::SampleKind::power, .max_hold = hours{2}, .min_present = 1, .steady_rate = true};
    options.kind = lc::SampleKind::energy;
    expect(lc::from_samples<float>(samples, axis, options).values()[0] == 10);
    options.kind = lc::SampleKind::meter_register;
    expect(lc::from_samples(samples, axis, options).values()[0] == 4);
}

void tbats_and_theta() {
    std::vector<double> load;
    load.reserve(70);
    for (int day = 0; day < 70; ++day) load.push_back(day % 7 == 0 ? 80 : 100);
    const lc::Series series{load};
    const lc::Tbats tbats{.periods = {7}, .harmonics = {3}, .box_cox = false, .trend = lc::Trend::none, .arma = false};
    expect(std::abs(tbats.fit(series, lc::Execution{}).predict(1).values()[0] - 80) < 1e-3);
    const lc::Theta theta{.period = 7, .season = lc::Seasonality::additive, .alpha = 0.5};
    expect(std::abs(theta.fit(series).predict(1).values()[0] - 80) < 1e-3);
}

void temperatures_are_blended() {
    const lc::Series series = lc::Series{std::vector<double>{3, 5, 7, 9, 11}}
                                  .with("temperature 1", std::vector<double>{0, 1, 2, 3, 4})
                                  .with("temperature 2", std::vector<double>{2, 3, 4, 5, 6});
    const lc::AnyModel<double> model =
        lc::blend_temperatures(lc::Regression{.inputs = {"blended temperature"}}).fit(series);
    expect(model.summary().coefficient("weight of temperature 1") == 0.5);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::needs_under_qt, frozen::notes_carry_a_value, frozen::samples_become_intervals,
                       frozen::tbats_and_theta, frozen::temperatures_are_blended);
}
