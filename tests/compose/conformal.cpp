#include <numeric>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/evaluate/predict_peaks.hpp>

#include "common/echo.hpp"

namespace test {

/// Always 100, plus any future temperature, so that a series sets the errors.
struct Hundred {
    struct Predictor {
        using Scalar = double;

        static void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& /*reading*/) noexcept {}

        static lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                                   lc::Workspace /*workspace*/) noexcept {
            const auto temperature = lc::values_of(request.future, "temperature");
            for (std::size_t lead = 0; lead < request.horizon(); ++lead)
                request.values[lead] = 100 + (temperature.empty() ? 0 : temperature[lead]);
            return {};
        }
    };

    [[nodiscard]] static lc::Fitted<Predictor> fit(const lc::Series<double>& history) {
        return {history, {}, std::vector<lc::Need>(history.has("temperature") ? 1 : 0, {"temperature"})};
    }
};

/// Hours of 100 plus noise that is uniform within ±`size(t)`.
template <class Size>
static lc::Series<double> hundred_give_or_take(std::size_t length_in_days, Size size) {
    const Values chance = noise(24 * length_in_days, 4);
    return lc::Series{generate(chance.size(), [&](std::size_t t) { return 100 + size(t) * chance[t]; }), hourly()};
}

/// Of the 90 % interval at each lead.
template <class Model>
static Values half_widths(const Model& model, std::size_t horizon, const lc::Future<double>& future = {}) {
    const auto forecast = model.predict_quantiles(horizon, {0.95}, future);
    return generate(horizon, [&](std::size_t lead) { return forecast.quantile(0.95)[lead] - forecast.values()[lead]; });
}

TEST_CASE("the half-width is the conformal rank among the errors, and too few are refused", "[compose][field]") {
    const auto after_errors_up_to = [](std::size_t count) {
        Values load(3 * count, 100);
        for (std::size_t k = 1; k <= count; ++k)
            load.push_back(100 + (k % 2 == 0 ? 1.0 : -1.0) * static_cast<double>(k));
        return lc::conformal(Hundred{}, {.reach = 1, .half_life = {}, .relative = false}).fit(lc::Series{load});
    };
    const auto forecast = after_errors_up_to(19).predict_quantiles(2, {0.05, 0.5, 0.95});
    check_close(Values{forecast.quantile(0.05)[0], forecast.quantile(0.5)[0], forecast.quantile(0.95)[0]},
                {82, 100, 118});
    check_mentions(forecast.notes().at(0), {"slot 77", "no further"});
    check_error(lc::ErrorCode::short_history, {"too few"}, [&] {
        return after_errors_up_to(10).predict_quantiles(1, {0.025, 0.975});
    });
    check_error(lc::ErrorCode::invalid_argument, {"share"},
                [] { return lc::conformal(Hundred{}, {.share = 1}).fit(town(3)); });
}

TEST_CASE("intervals widen with the lead as the errors do", "[compose]") {
    // A sum of k steps within ±1 is near normal with variance k / 3. For k = 1, nine in ten lie within 0.9.
    Values walk = noise(48'000);
    std::partial_sum(walk.begin(), walk.end(), walk.begin());
    const auto model =
        lc::conformal(lc::Naive{}, {.reach = 9, .origins = 12'000, .half_life = {}}).fit(lc::Series{walk});
    const Values widths = half_widths(model, 9);
    check_close(Values{widths[0], widths[3] / 2, widths[8] / 3}, {0.9, 1.645 / std::sqrt(3), 1.645 / std::sqrt(3)},
                0.05);
}

TEST_CASE("intervals follow the time of day, from any origin", "[compose]") {
    const auto size = [](std::size_t t) { return t % 24 < 12 ? 2.0 : 10.0; };
    const auto series = hundred_give_or_take(801, size);
    auto model = lc::conformal(Hundred{}).fit(series.first(800 * 24));
    const std::size_t hour = GENERATE(0U, 7U);
    model.update(series.window(800 * 24, 800 * 24 + hour));
    const Values widths = half_widths(model, 48);
    check_close(generate(48, [&](std::size_t lead) { return widths[lead] / size(hour + lead); }), Values(48, 0.9), 0.2);
}

TEST_CASE("coverage returns after errors have tripled", "[compose]") {
    const auto series = hundred_give_or_take(360, [](std::size_t t) { return t < 200 * 24 ? 2 : 6; });
    const auto coverage = [&](std::optional<std::size_t> half_life, std::size_t from_day) {
        auto result = lc::backtest(lc::conformal(Hundred{}, {.half_life = half_life}),
                                   series.first(24 * (from_day + 30)), {.from = 200 * 24, .levels = {0.05, 0.95}});
        result.trials.erase(result.trials.begin(), result.trials.end() - 30);
        return result.scores().coverage;
    };
    CHECK(coverage(14, 260) > 88);
    CHECK(coverage(14, 210) > coverage({}, 210));
}

TEST_CASE("neither one wild reading nor an idle start distorts the intervals", "[compose]") {
    const auto series = hundred_give_or_take(480, [](std::size_t /*t*/) { return 2; });
    const auto spiked = altered(series, [](std::size_t t, double y) { return t == 365 * 24 + 5 ? 1e5 : y; });
    check_close(half_widths(lc::conformal(Hundred{}).fit(spiked), 24), Values(24, 1.8), 0.35);

    const auto waking = hundred_give_or_take(300, [](std::size_t t) { return t < 120 * 24 ? 0.02 : 2; });
    auto model = lc::conformal(Hundred{}).fit(waking.first(120 * 24));
    model.update(waking.window(120 * 24, waking.size()));
    CHECK(lc::detail::moments_of(half_widths(model, 24)).mean() < 3 * 1.8);
}

TEST_CASE("intervals allow for weather that was forecast, or that is not given at all", "[compose]") {
    // The load is 100 plus the temperature, which is noise within ±10. Its forecasts were off by up to 3.
    const Values temperature = noise(24 * 401, 5, 10);
    const Values miss = noise(temperature.size(), 6, 3);
    const auto series =
        altered(hundred_give_or_take(401, [](std::size_t /*t*/) { return 0.1; }), [&](std::size_t t, double y) {
            return y + temperature[t];
        }).with("temperature", temperature);
    const auto forecaster = lc::conformal(lc::with_normal_weather(Hundred{}), {.relative = false});
    const auto mean_width = [&](const lc::Series<double>& history, const lc::Future<double>& future) {
        return lc::detail::moments_of(half_widths(forecaster.fit(history.first(24 * 400)), 24, future)).mean();
    };
    CHECK(mean_width(series, series) == Approx(0.09).margin(0.01));
    const Values expected = generate(miss.size(), [&](std::size_t t) { return temperature[t] + miss[t]; });
    CHECK(mean_width(series.with(lc::expected_name("temperature"), expected), series) == Approx(2.7).margin(0.2));
    CHECK(mean_width(series, {}) == Approx(12).margin(4));
    Values late(48, gap);
    late.back() = 0;
    CHECK(mean_width(series, {{"temperature", late}}) == mean_width(series, {}));
}

TEST_CASE("a short history gets its quantiles from updates, and a model may keep its own", "[compose]") {
    const auto series = hundred_give_or_take(12, [](std::size_t /*t*/) { return 1; });
    auto model = lc::conformal(Hundred{}, {.reach = 1}).fit(series.first(48));
    check_mentions(model.notes().at(0), {"too short"});
    check_error(lc::ErrorCode::short_history, {"too few"}, [&] { return half_widths(model, 1); });
    model.update(series.window(48, series.size()));
    check_close(half_widths(model, 24), Values(24, 0.9), 0.35);
    CHECK(half_widths(lc::conformal(lc::Naive{}, {.keep_own = true}).fit(series), 9) ==
          half_widths(lc::Naive{}.fit(series), 9));
}

TEST_CASE("the daily peak lies above the top of the curve, by what the errors add", "[compose]") {
    const auto series = hundred_give_or_take(1460, [](std::size_t /*t*/) { return 10; });
    const auto peaks = lc::predict_peaks(lc::conformal(Hundred{}, {.half_life = {}}).fit(series), 30, {0.1, 0.9});
    REQUIRE(peaks.size() == 2);
    // The forecast has always been 100, so the scenarios are the last 365 days as they were.
    Values tops = generate(
        365, [&](std::size_t day) { return std::ranges::max(series.last(365 * 24).values().subspan(24 * day, 24)); });
    std::ranges::sort(tops);
    check_close(Values{peaks[0].quantiles[0], peaks[0].value, peaks[0].quantiles[1]}, {tops[36], tops[182], tops[328]},
                1e-5);
    CHECK(peaks[0].value > 109);
    CHECK(peaks[0].chance < 0.1);
    CHECK((peaks[0].whole_day && !peaks[1].whole_day && peaks[1].date == peaks[0].date + days{1}));

    const auto at_six = altered(series.first(2400), [](std::size_t t, double y) { return t % 24 == 18 ? y + 30 : y; });
    const auto certain = lc::predict_peaks(lc::conformal(Hundred{}).fit(at_six), days{1}).at(0);
    CHECK(certain.lead == 18);
    CHECK(certain.chance == 1);
    check_error(lc::ErrorCode::unsupported, {"conformal"},
                [&] { return lc::predict_peaks(lc::Naive{}.fit(series), 24); });
}

}  // namespace test
