// Several temperatures. The loads are made from known weights, which are the expected values.

#include <sstream>

#include <loadcast/compose/blend_temperatures.hpp>
#include <loadcast/evaluate/explain.hpp>
#include <loadcast/io/load_model.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/live/live.hpp>
#include <loadcast/loadcast.hpp>

#include "common/harness.hpp"
#include "common/samples.hpp"

namespace test::stations {

constexpr std::size_t length = std::size_t{70} * 24;
constexpr std::size_t fitted = std::size_t{56} * 24;

/// Fronts that pass in a day and a half, within ±`size` degrees.
static Values fronts(std::uint64_t seed, double size) {
    const Values at = noise(length, seed, size);
    return generate(
        length, [&](std::size_t t) { return std::lerp(at[t / 36], at[t / 36 + 1], static_cast<double>(t % 36) / 36); });
}

/// The weather of the region, plus the station's own.
static Values station(std::uint64_t seed, double offset = 0) {
    const Values region = fronts(1, 12);
    const Values own = fronts(seed, 3);
    return generate(length, [&](std::size_t t) { return 10 + offset + region[t] + own[t]; });
}

/// The load of buildings that are heated below 15 degrees, and follow `temperature` with a half-life of two hours.
static lc::Series<double> heated_by(Values temperature) {
    for (std::size_t t = 1; t < length; ++t)
        temperature[t] = std::lerp(temperature[t], temperature[t - 1], std::sqrt(0.5));
    const Values errors = noise(length, 9, 8);
    const auto load = [&](std::size_t t) {
        return 900 + (t % 24 > 6 ? 150 : 0) + 20 * std::max(0.0, 15 - temperature[t]) + errors[t];
    };
    return lc::Series{generate(length, load), hourly()};
}

static Values mixed(const Values& a, double weight, const Values& b) {
    return generate(length, [&](std::size_t t) { return weight * a[t] + (1 - weight) * b[t]; });
}

/// Three stations, of which the load follows 0.7 of the first and 0.3 of the last.
static lc::Series<double> region() {
    return heated_by(mixed(station(2), 0.7, station(4, -5)))
        .with("temp_a", station(2))
        .with("temp_b", station(3, 3))
        .with("temp_c", station(4, -5));
}

static lc::Series<double> with_gap(const lc::Series<double>& series, const std::string& name, std::size_t first) {
    Values values = values_in(series.covariate(name));
    std::fill(values.begin() + static_cast<lc::Slot>(first), values.end(), gap);
    return series.with(name, values);
}

static double mae_of(const std::string& model, const lc::Series<double>& series) {
    return lc::backtest(lc::forecaster_named(model), series, {.from = lc::Slot{fitted}}).scores().mae;
}

static auto on_blend() {
    return lc::tabular({lc::Lags{"blended temperature", {0}}, lc::Lags{.back = {24}}}, lc::Ridge{});
}

TEST_CASE("several stations are all used, whatever their names", "[presets][field]") {
    const std::string model = GENERATE("auto(point)", "meter", "ridge", "boosted(100)");
    const Values good = station(2);
    const Values other = GENERATE(station(3), fronts(5, 12));
    CAPTURE(model, other[0]);
    const auto load = heated_by(good);
    const double alone = mae_of(model, load.with("temperature", good));
    const double first = mae_of(model, load.with("temperature_1", good).with("temperature_2", other));
    const double second = mae_of(model, load.with("temperature_1", other).with("temperature_2", good));
    CHECK(first == Approx(second).epsilon(0.05));
    CHECK(std::max(first, second) < 1.1 * alone);
}

TEST_CASE("the summary has the weights that made the load, and one temperature is not blended", "[presets]") {
    const lc::Summary summary = lc::MeterLoad{}.fit(region()).summary();
    CHECK(summary.coefficient("weight of temp_a") == Approx(0.7).margin(0.03));
    CHECK(summary.coefficient("weight of temp_b") == Approx(0).margin(0.03));
    CHECK(summary.coefficient("weight of temp_c") == Approx(0.3).margin(0.03));

    const auto one = town(20);
    const auto plain = lc::tabular({lc::Lags{"temperature", {0}}}, lc::Ridge{});
    std::ostringstream with;
    std::ostringstream without;
    lc::save_model(lc::blend_temperatures(plain).fit(one), with);
    lc::save_model(plain.fit(one), without);
    CHECK(with.str() == without.str());
}

TEST_CASE("stations weigh the same where the history says nothing about them", "[presets]") {
    const auto forecaster = lc::blend_temperatures(lc::tabular({lc::Lags{"blended temperature", {0}}}, lc::Ridge{}));
    for (const auto& series : {region().first(30), region().with_values(Values(length, 5))})
        CHECK(forecaster.fit(series).summary().coefficient("weight of temp_b") == Approx(1.0 / 3));
}

TEST_CASE("a temperature of another kind keeps its own effect", "[presets]") {
    const std::string name = GENERATE("indoor_temperature", "a_temperature");
    const Values room = fronts(6, 3);
    const auto load = altered(heated_by(station(2)), [&](std::size_t t, double y) { return y + 25 * room[t]; });
    const auto series = load.with("temperature", station(2));
    // Under a name that is no temperature, the room is a plain input.
    CHECK(mae_of("meter", series.with(name, room)) < 1.05 * mae_of("meter", series.with("room", room)));
}

TEST_CASE("a missing station is estimated from the others, with a note", "[presets]") {
    const auto whole = region();
    const auto broken = with_gap(whole, "temp_c", fitted + 20);
    auto model = lc::MeterLoad{}.fit(whole.first(fitted));
    auto intact = model;
    model.update(broken.window(fitted, fitted + 24));
    intact.update(whole.window(fitted, fitted + 24));
    const auto forecast = model.predict(24, broken);
    // The stations differ by at most 6 degrees besides their offset, and this one gives 0.3 * 20 for each degree.
    check_close(forecast.values(), values_in(intact.predict(24, whole).values()), 6 * 0.3 * 20);
    REQUIRE(forecast.notes().size() == 2);
    check_mentions(forecast.notes()[0], {"temp_c at 2025-03-03T23:00", "was missing", "other temperatures"});
    check_mentions(forecast.notes()[1], {"temp_c at 2025-03-04T00:00", "no future value"});

    const auto blind = intact.predict(24).notes();
    REQUIRE(blind.size() == 1);
    check_mentions(blind[0], {"temp_a at", "normal weather"});
    check_error(lc::ErrorCode::missing_covariate, {"temp_c"},
                [&] { static_cast<void>(lc::AutoRidge{}.fit(whole.first(fitted)).predict(24, broken)); });

    model.update(broken.window(fitted + 24, fitted + 240));
    const lc::Explanation why = lc::explain(model, 24, broken);
    check_close(generate(24, [&](std::size_t t) { return why.recent_load[t] + why.calendar[t] + why.weather[t]; }),
                values_in(model.predict(24, broken).values()), 1e-9);

    lc::Live live{lc::MeterLoad{}, whole.first(fitted)};
    live.update(broken.window(fitted, fitted + 48), whole.axis().time(fitted + 24));
    const auto made = live.forecast(24);
    check_close(made.forecast.values(), values_in(intact.predict(24, whole).values()), 6 * 0.3 * 20);
    CHECK(std::ranges::count(made.notes, lc::NoteCode::missing_weather, &lc::Notice::code) > 0);
}

TEST_CASE("the forecasts of the stations are blended like their observations", "[presets]") {
    const auto two = region().without("temp_b");
    const auto forecaster = lc::conformal(on_blend());
    auto model = lc::blend_temperatures(forecaster).fit(two.first(fitted));
    const double weight = model.summary().coefficient("weight of temp_a");
    const auto by_hand = two.with("blended temperature", mixed(station(2), weight, station(4, -5)));
    auto expected = forecaster.fit(by_hand.first(fitted));
    const std::size_t end = length - 24;
    model.update(two.with(lc::expected_name("temp_a"), fronts(7, 30)).window(fitted, end));
    expected.update(by_hand.with(lc::expected_name("blended temperature"), mixed(fronts(7, 30), weight, station(4, -5)))
                        .window(fitted, end));
    check_close(model.predict_quantiles(24, {0.9}, two).quantile(0.9),
                values_in(expected.predict_quantiles(24, {0.9}, by_hand).quantile(0.9)), 1e-6);
}

TEMPLATE_TEST_CASE("a blend allocates nothing, and continues after a save", "[presets]", float, double) {
    using T = TestType;
    const auto broken = with_gap(region(), "temp_c", fitted + 10);
    lc::Series<T> series{broken.values(), hourly()};
    for (const auto& [name, values] : broken.covariates()) series = series.with(name, values);
    auto model = lc::MeterLoad{}.fit(series.first(fitted));
    std::vector<std::byte> memory(model.workspace_size(30));
    std::vector<T> values(30);
    const auto future = series.window(fitted + 20, length);
    const auto columns = future.covariates();
    bool ok = true;
    std::size_t allocations = 0;
    lc::detail::for_each_reading(series.window(fitted, fitted + 20), [&](lc::Slot, const lc::Reading<T>& reading) {
        allocations += allocations_in([&] { ok = model.try_update(reading).ok() && ok; });
    });
    allocations += allocations_in([&] { ok = model.try_predict({values, columns}, lc::Workspace{memory}).ok() && ok; });
    CHECK(ok);
    CHECK(allocations == 0);

    std::stringstream file;
    lc::save_model(model, file);
    auto loaded = lc::load_model<T>(file);
    CHECK(loaded.predict(30, series).notes() == model.predict(30, series).notes());
    loaded.update(future.first(5));
    model.update(future.first(5));
    CHECK(values_in(loaded.predict(30, series).values()) == values_in(model.predict(30, series).values()));
}

}  // namespace test::stations
