// Faults that users of other libraries have met, in their smallest form and over every model. The tag [field] marks
// these and the like in other folders.

#include "presets/catalogue.hpp"

namespace test {

/// A few readings by the hour, with the covariates that some models read.
static lc::Series<double> readings_of(const Values& load) {
    return town(4).first(load.size()).with_values(load);
}

/// The work, unless the history is too short for it. The message must then give a length.
template <class Work>
static bool unless_too_short(Work work) {
    try {
        work();
        return true;
    } catch (const lc::Error& error) {
        INFO(error.what());
        CHECK(error.code() == lc::ErrorCode::short_history);
        CHECK(std::ranges::any_of(std::string_view{error.what()}, lc::detail::is_digit));
        return false;
    }
}

TEST_CASE("two or three days of a constant give that constant in every output", "[presets][field][many_fits]") {
    const Values load = GENERATE(Values(48, 12.5), Values(72, 0.0));
    std::size_t fitted = 0;
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        fitted += unless_too_short([&, &held = forecaster] {
            const auto model = held.fit(readings_of(load));
            const auto forecast = model.predict_quantiles(24, Values(model.has_quantiles() ? 1 : 0, 0.6), town(5));
            check_close(forecast.values(), Values(24, load[0]), 1e-9);
            if (model.has_quantiles()) check_close(forecast.quantile(0.6), Values(24, load[0]), 1e-9);
        });
    }
    CHECK(fitted > every_forecaster<double>().size() / 2);
}

TEST_CASE("1, 2, 3, 4 give the same forecast whether 5 or 5000 follows", "[presets][field]") {
    std::size_t fitted = 0;
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        fitted += unless_too_short([&held = forecaster] {
            const auto at_cut = [&](double next) {
                return lc::backtest(held, readings_of({1, 2, 3, 4, next}), {.from = 4, .horizon = 1}).forecast();
            };
            const auto usual = at_cut(5);
            CHECK(usual == at_cut(5000));
        });
    }
    CHECK(fitted >= 10);
}

TEST_CASE("load below zero is forecast below zero", "[presets][field][many_fits]") {
    const auto series = altered(spring(), [](std::size_t /*t*/, double y) { return y - 3000; });
    for (const auto& [name, forecaster] : every_forecaster<double>()) {
        INFO(name);
        check_close(forecaster.fit(series.first(three_weeks)).predict(6, series).values(), Values(6, -2000), 700);
    }
}

TEST_CASE("a fit that did not converge says so, and one that did does not", "[presets][field]") {
    // Which of these hopeless fits run out of steps depends on rounding; 6 to 30 of the 40 do.
    const auto complaints = [](const char* name, auto load_from_noise) {
        std::size_t count = 0;
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            const lc::Series series{noise(24, seed)};
            const auto notes = lc::forecaster_named(name).fit(altered(series, load_from_noise)).summary().notes;
            count += lc::detail::join(notes).find("did not converge") != std::string::npos;
        }
        return count;
    };
    const auto steps = [](std::size_t t, double e) { return static_cast<double>(t % 4) + e / 2000; };
    const auto wild = [](std::size_t /*t*/, double e) { return std::exp(10 * (e + 1)); };
    const auto calm = [](std::size_t /*t*/, double e) { return 100 + e; };
    CHECK(complaints("arima(4,0,4)", steps) > 0);
    CHECK(complaints("ets(M,A,M)[4]", wild) > 0);
    CHECK(complaints("arima(1,0,0)", calm) == 0);
    CHECK(complaints("ets(M,N,N)", calm) == 0);
}

TEST_CASE("a missing future temperature is named with its time, and never taken as zero", "[presets][field]") {
    Values future(72, 20);
    future[1] = gap;
    future[2] = 22;
    std::size_t refusals = 0;
    for (const auto& [name, model] : every_model<double>()) {
        INFO(name);
        const auto need = std::ranges::find(model.needs(), "temperature", &lc::Need::name);
        if (need == model.needs().end() || need->slots(model.axis(), 3) < 2) continue;
        const auto predict = [&, &held = model] { return held.predict(3, {{"temperature", future}}); };
        if (need->has_stand_in) {
            check_mentions(lc::detail::join(predict().notes()), {"temperature at 2025-03-28T01:00"});
        } else {
            check_error(lc::ErrorCode::missing_covariate, {"temperature at 2025-03-28T01:00"}, predict);
            ++refusals;
        }
    }
    CHECK(refusals >= 15);
}

TEST_CASE("a holiday flag that is all zero in one fold is dropped in that fold alone", "[presets][field]") {
    const auto series = town(60, {2025y / 1 / 6, days{1}}).without("temperature");  // Days 16 and 45 are holidays.
    const auto holidays = series.covariate("holiday");
    const auto exact = altered(series, [&](std::size_t t, double /*y*/) { return 500 - 150 * holidays[t]; });
    for (const char* name : {"regression", "sarimax(0,0,0)"}) {
        INFO(name);
        const auto result = lc::backtest(lc::forecaster_named(name), exact, {.from = 10, .horizon = 1, .refit = 25});
        REQUIRE(result.fits == 2);
        check_mentions(lc::detail::join(result.notes), {"dropped: holiday"});
        check_close(Values{result.forecast()[16 - 10], result.forecast()[45 - 10]}, {500, 350}, 1e-6);
    }
}

}  // namespace test
