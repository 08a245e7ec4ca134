#include <algorithm>
#include <cmath>
#include <numbers>

#include <loadcast/fleet/each.hpp>
#include <loadcast/io/pool_file.hpp>

#include "common/folder.hpp"
#include "common/samples.hpp"

namespace test {

/// What the load of a made-up home is before its noise. Each has its own size, its own peak hour and its own heating.
static double clean_load(std::size_t home, std::size_t hour, double temperature) {
    const auto number = static_cast<double>(home);
    const double shape = 1.5 + std::sin(2 * std::numbers::pi * static_cast<double>(hour) / 24 + number);
    return std::pow(10, home % 3) * (shape + 0.02 * static_cast<double>(home % 5) * (20 - temperature));
}

/// The noise multiplies the load by 0.7 + 0.3 E, where E is exponential. So the mean factor is 1, the median is
/// 0.7 + 0.3 ln 2 = 0.908, and the quantiles at 0.05 and 0.95 are 0.715 and 1.599. Each home has its own
/// weather, so that the test days of the fleet are like its training days, as the quantiles assume.
static lc::NamedSeries<double> skewed_home(std::size_t home, std::size_t length_in_days = 42) {
    const lc::Series<double> weather =
        town(length_in_days + home).last(24 * length_in_days).on(hourly()).without("holiday");
    const Values draws = noise(weather.size(), 100 + home, 0.5);
    return {"home " + std::to_string(home), altered(weather, [&](std::size_t t, double /*load*/) {
                return clean_load(home, t, weather.covariate("temperature")[t]) *
                       (0.7 - 0.3 * std::log(0.5 - draws[t]));
            })};
}

static constexpr std::size_t trained_hours = 28 * 24;

static lc::Pool pool_of_homes(std::size_t count, lc::PointForecast point = lc::PointForecast::median) {
    lc::PoolSample<double> sample;
    for (std::size_t home = 0; home < count; ++home)
        sample.add({skewed_home(home).name, skewed_home(home).series.first(trained_hours)});
    return sample.train(point);
}

static const lc::Pool& median_pool() {
    static const lc::Pool pool = pool_of_homes(60);
    return pool;
}

/// How the forecasts of homes that no pool has seen compare with their readings, over the last two weeks.
struct PoolScores {
    double error = 0;  ///< The mean absolute error, over that of the true median.
    double energy = 0;
    double below = 0;  ///< The share of readings below the quantile 0.05.
    double above = 0;  ///< The share of readings above the quantile 0.95.
    double skew = 0;   ///< The width of the interval above the median, over that below it.

    /// Each forecast comes from a new model, with `known_days` of history, and covers the day `day_ahead`.
    PoolScores(const lc::Pool& pool, std::size_t known_days, std::size_t day_ahead = 1) {
        double count = 0;
        double least_error = 0;
        double width_below = 0;
        for (std::size_t home = 100; home < 120; ++home) {
            const lc::Series<double> series = skewed_home(home).series;
            for (std::size_t origin = trained_hours; origin + 24 * day_ahead <= series.size(); origin += 24) {
                const auto future = series.window(origin, series.size());
                const auto forecast = pool.fit(series.first(origin).last(24 * known_days))
                                          .predict_quantiles(24 * day_ahead, {0.05, 0.5, 0.95}, future);
                for (std::size_t lead = 24 * (day_ahead - 1); lead < 24 * day_ahead; ++lead, ++count) {
                    const double mean = clean_load(home, origin + lead, future.covariate("temperature")[lead]);
                    const double actual = future.values()[lead];
                    error += std::abs(forecast.values()[lead] - actual) / mean;
                    least_error += std::abs(0.908 - actual / mean);
                    energy += forecast.values()[lead] / mean;
                    below += actual < forecast.quantile(0.05)[lead] ? 1 : 0;
                    above += actual > forecast.quantile(0.95)[lead] ? 1 : 0;
                    skew += (forecast.quantile(0.95)[lead] - forecast.quantile(0.5)[lead]) / mean;
                    width_below += (forecast.quantile(0.5)[lead] - forecast.quantile(0.05)[lead]) / mean;
                }
            }
        }
        error /= least_error;
        energy /= count;
        below /= count;
        above /= count;
        skew /= width_below;
    }
};

TEST_CASE("a pool forecasts series that it has never seen, with skewed intervals that cover", "[fleet]") {
    const std::size_t day_ahead = GENERATE(1U, 5U);
    CAPTURE(day_ahead);
    const PoolScores scores{median_pool(), 28, day_ahead};
    CHECK(scores.error < 1.1);
    CHECK(scores.energy == Approx(0.908).margin(0.03));
    CHECK(scores.below == Approx(0.05).margin(0.025));
    CHECK(scores.above == Approx(0.05).margin(0.025));
    CHECK(scores.skew > 2);  // The noise alone gives 3.6, and the errors of the median lessen that.
}

TEST_CASE("a pool serves a new meter from three days of readings", "[fleet]") {
    const PoolScores scores{median_pool(), 3};
    // Yesterday's reading errs by 1 / ln 2 = 1.44 times the least error, even without weather.
    CHECK(scores.error < 1.25);
    CHECK(scores.below + scores.above == Approx(0.1).margin(0.05));
    CHECK(median_pool().fit(skewed_home(1).series.first(trained_hours).last(72)).notes().empty());
}

TEST_CASE("a pool for the mean adds up to the energy, and has the same quantiles", "[fleet]") {
    const PoolScores mean{pool_of_homes(60, lc::PointForecast::mean), 28};
    CHECK(mean.energy == Approx(1).margin(0.03));
    CHECK(mean.skew == Approx(PoolScores{median_pool(), 28}.skew).epsilon(1e-9));
}

TEST_CASE("a model that began with one reading becomes the model of the whole history", "[fleet]") {
    const lc::Series<double> series = skewed_home(7).series;
    auto model = median_pool().fit(series.first(1));
    check_mentions(lc::detail::join(model.notes()), {"less than 3 days"});
    check_close(model.predict(2, series.window(1, 48)).values(), {series.values()[0], series.values()[0]});
    model.update(series.window(1, 900));
    const auto future = series.window(900, series.size());
    CHECK(values_in(model.predict(24, future).values()) ==
          values_in(median_pool().fit(series.first(900)).predict(24, future).values()));
}

TEST_CASE("a pool says how a series differs from those that it has learnt from", "[fleet]") {
    const auto notes = [](const lc::Series<double>& series) {
        const auto model = median_pool().fit(series);
        CHECK(std::isfinite(model.predict_quantiles(2, {}).values()[1]));
        return lc::detail::join(model.notes());
    };
    const lc::Series<double> series = skewed_home(1).series;
    check_mentions(notes(series.without("temperature")), {"fitted without it", "'temperature'"});
    check_mentions(notes(series.with("price", noise(series.size()))), {"not learnt from 'price'"});
    check_mentions(notes(town(30, {2025y / 1 / 6, 15min})), {"96 readings a day"});
    check_mentions(notes(town(40, {2025y / 1 / 6, 24h})), {"1 readings a day"});
    check_mentions(notes(series.first(240)), {"later than the end of this history"});
    check_mentions(notes(lc::Series{counting(50)}), {"no timestamps"});
    check_error(lc::ErrorCode::short_history, {"1 reading"}, [&] { return median_pool().fit(series.first(0)); });
}

TEST_CASE("a sample is bounded, and does not depend on the order of the fleet", "[fleet]") {
    const lc::Series<double> daily{noise(4), {2025y / 1 / 6, 24h}};
    std::vector<lc::NamedSeries<double>> fleet;
    for (std::size_t i = 0; i < 1500; ++i) fleet.push_back({std::to_string(i), daily.with_values(noise(4, i + 1))});
    const auto id_of = [&](const lc::Execution& execution) {
        lc::PoolSample<double> sample;
        for (const auto& named : fleet) sample.add(named);
        CHECK(sample.size() == lc::PoolSample<double>::max_series);
        return sample.train(lc::PointForecast::median, execution).id();
    };
    const std::string forwards = id_of({});
    std::ranges::reverse(fleet);
    CHECK(id_of({.threads = 3}) == forwards);

    // Of two years of minutes, 12 million values hold 11 series. In the order of their CRC-32, the rest are refused.
    const lc::Series<double> minutes{Values(800 * 1440, 1), {2025y / 1 / 6, 1min}};
    std::ranges::sort(fleet, {}, [](const auto& named) { return lc::detail::crc32(named.name); });
    lc::PoolSample<double> sample;
    for (std::size_t i = 0; i < 20; ++i) CHECK(sample.add({fleet[i].name, minutes}) == (i < 11));
    CHECK_FALSE(sample.add(fleet[20]));
    CHECK(sample.size() == 11);
}

TEST_CASE("training needs twelve days between the series, and can be cancelled", "[fleet]") {
    lc::PoolSample<double> sample;
    sample.add({"no clock", lc::Series{counting(1000)}});
    check_error(lc::ErrorCode::short_history, {"12 days", "got 0"}, [&] { return sample.train(); });
    for (std::size_t home = 0; home < 20; ++home) sample.add(skewed_home(home, 1));
    check_error(lc::ErrorCode::short_history, {"several days in a row"}, [&] { return sample.train(); });
    sample.add(skewed_home(20));
    const lc::Execution cancel{.progress = [](double /*done*/) { return false; }};
    check_error(lc::ErrorCode::cancelled, {}, [&] { return sample.train(lc::PointForecast::median, cancel); });
}

TEST_CASE_METHOD(Folder, "a pool is saved once, and each model loads only with its own pool", "[fleet]") {
    const lc::Series<double> series = skewed_home(70).series;
    const auto model = median_pool().fit(series.first(800));
    lc::save_pool(median_pool(), path("pool"));
    lc::save_model(model, path("model"));
    check_mentions(read("pool"), {"networks in float"});
    CHECK(read("model").find("networks in float") == std::string::npos);

    const lc::Pool loaded = lc::load_pool(path("pool"));
    CHECK(loaded.id() == median_pool().id());
    const auto continued = [&](lc::AnyModel<double> own) {
        own.update(series.window(800, 850));
        return values_in(own.predict_quantiles(48, {0.9}, series.window(850, 1000)).quantile(0.9));
    };
    CHECK(continued(lc::load_model(path("model"), lc::with_pool(loaded))) == continued(model));
    CHECK(continued(loaded.fit(series.first(800))) == continued(model));

    using enum lc::ErrorCode;
    check_error(unsupported, {loaded.id(), "with_pool"}, [&] { return lc::load_model(path("model")); });
    check_error(unsupported, {loaded.id(), "not to the one that was given"},
                [&] { return lc::load_model(path("model"), lc::with_pool(pool_of_homes(1))); });
    check_error(bad_data, {"load_pool"}, [&] { return lc::load_model(path("pool")); });
    check_error(bad_data, {"not a pool"}, [&] { return lc::load_pool(path("model")); });
    write("short", lc::detail::framed(read("pool").substr(24, 5000), 0));
    check_error(bad_data, {"no valid model"}, [&] { return lc::load_pool(path("short")); });
}

TEST_CASE("one pool serves series of float and of double, on any threads", "[fleet]") {
    const lc::Series<double> series = skewed_home(3).series.without("temperature");
    const std::vector<lc::NamedSeries<float>> fleet(4, {"", lc::Series<float>{series.values(), series.axis()}});
    for (const auto& forecast : lc::predict_each(lc::fit_each(median_pool(), fleet, {.threads = 3})))
        check_close(forecast.value().values(), values_in(median_pool().fit(series).predict(24).values()), 1e-4);
}

}  // namespace test
