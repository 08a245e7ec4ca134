// Tests of exponential smoothing: SimpleSmoothing, Holt, HoltWinters, Ets and DoubleSeasonal.
//
// In the comments, y is a reading, e its one-step error, l the level, b the trend, s the seasonal index, m the period
// and h the lead time. A prime marks a value after the update. α, β and γ smooth l, b and s; φ damps the trend; and σ²
// is the variance of the errors. The values of R come from tests/data/reference/make_reference.R; tests/data/README.md
// gives the versions and explains the tolerances.

#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/ets.hpp>
#include <loadcast/smoothing/holt_winters.hpp>

#include "common/reference.hpp"

namespace test {

/// A parameter of R's model, or nothing if that model does not have it.
static std::optional<double> given(const Json& json, const char* key) {
    return json.contains(key) && !json[key].is_null() ? std::optional{number(json[key])} : std::nullopt;
}

/// The starting state of R's model.
static lc::SmoothingState start_of(const Json& m) {
    return {number(m["level0"]), given(m, "trend0").value_or(0),
            m["season0"].is_null() ? Values{} : numbers(m["season0"])};
}

/// The one-step forecasts of y[1], y[2] and so on, by a model that has already seen y[0].
static Values one_step_forecasts(lc::SmoothingModel<double> model, std::span<const double> y) {
    return generate(y.size() - 1, [&](std::size_t t) {
        const double forecast = model.predict(1).values()[0];
        model.update(y[t + 1]);
        return forecast;
    });
}

// The equations are those of Winters (1960); a multiplicative season has y / s and y / l' in place of the differences.
//
//     l' = α (y − s) + (1 − α) (l + b)
//     b' = β (l' − l) + (1 − β) b
//     s' = γ (y − l') + (1 − γ) s
//
// R's HoltWinters gives the fitted values, the forecasts and the sum of squared errors at α = 0.2, β = 0.05 and γ =
// 0.1. Estimating the parameters must lower that sum.
TEST_CASE("classical smoothing matches R's HoltWinters", "[smoothing]") {
    for_each_case("holt_winters", [](const std::string& /*name*/, const Json& c) {
        const lc::Series series{numbers(c["y"])};
        for (const auto& entry : c["models"].items()) {
            INFO(entry.key());
            const Json& m = entry.value();
            lc::HoltWinters settings{
                lc::Seasonality::none, entry.key() == "simple" ? lc::Trend::none : lc::Trend::additive,
                whole(c["period"]),    given(m, "alpha"),
                given(m, "beta"),      given(m, "gamma")};
            if (settings.gamma)
                settings.season =
                    entry.key() == "additive" ? lc::Seasonality::additive : lc::Seasonality::multiplicative;
            const auto model = settings.fit(series);
            check_relative(model.predict(14).values(), numbers(m["forecast"]), 1e-9);
            check_relative(Values{model.summary().figure("sse")}, numbers(m["sse"]), 1e-9);
            CHECK(lc::HoltWinters{settings.season, settings.trend, settings.period}.fit(series).summary().figure(
                      "sse") < number(m["sse"]));

            settings.start = start_of(m);
            const auto rest = series.last(m["fitted"].size());
            const Values fitted = numbers(m["fitted"]);
            check_relative(one_step_forecasts(settings.fit(rest.first(1)), rest.values()),
                           {fitted.begin() + 1, fitted.end()}, 1e-9);
        }
    });
}

/// The settings for one of the reference's four forms: ANN, AAdN, AAA or MAM.
static lc::Ets form_of(const std::string& code, std::size_t period) {
    using enum lc::Seasonality;
    if (code == "ANN" || code == "AAdN")
        return {lc::Noise::additive, code == "ANN" ? lc::Trend::none : lc::Trend::damped, none, period};
    return {code == "AAA" ? lc::Noise::additive : lc::Noise::multiplicative, lc::Trend::additive,
            code == "AAA" ? additive : multiplicative, period};
}

// The models are those of Hyndman et al. (2008). With additive errors and season, n readings and k parameters:
//
//     e = y − (l + φ b + s),   l' = l + φ b + α e,   b' = φ b + β e,   s' = s + γ e
//     loglik = −n / 2 (log(2π Σ e² / n) + 1),   AIC = 2k − 2 loglik
//
// At the parameters and the starting state of R's ets, the likelihood, fitted values, forecasts and 95 % prediction
// intervals must equal R's. R stops short of the maximum, so its likelihood is only a floor for our own fit. It also
// drops the constants of the likelihood, which loglik_gaussian puts back.
TEST_CASE("ETS replays R's fits, and finds a likelihood at least as high", "[smoothing]") {
    for_each_case("ets", [](const std::string& /*name*/, const Json& c) {
        const lc::Series series{numbers(c["y"])};
        const auto n = static_cast<double>(series.size());
        double best_aicc = HUGE_VAL;
        for (const auto& entry : c["models"].items()) {
            INFO(entry.key());
            const Json& m = entry.value();
            lc::Ets settings = form_of(entry.key(), whole(c["period"]));
            const lc::Summary own = settings.fit(series).summary();
            CHECK(own.figure("loglik") >= number(m["loglik_gaussian"]) - 1e-6);
            CHECK(own.figure("aic") == Approx(2 * number(m["npar"]) - 2 * own.figure("loglik")));
            best_aicc =
                std::min(best_aicc, number(m["aicc"]) + 2 * (number(m["loglik"]) - number(m["loglik_gaussian"])));

            settings = {settings.noise,           settings.trend,           settings.season,
                        settings.period,          given(m["par"], "alpha"), given(m["par"], "beta"),
                        given(m["par"], "gamma"), given(m["par"], "phi"),   start_of(m)};
            const auto model = settings.fit(series);
            check_close(Values{model.summary().figure("loglik")}, numbers(m["loglik_gaussian"]), 1e-9);
            const Values fitted = numbers(m["fitted"]);
            check_relative(one_step_forecasts(settings.fit(series.first(1)), series.values()),
                           {fitted.begin() + 1, fitted.end()}, 1e-9);

            // Nothing was estimated here, so the variance is R's without its loss of degrees of freedom.
            const double kept = (n - number(m["npar"]) + 1) / n;
            check_relative(Values{model.summary().figure("sigma2") / kept}, numbers(m["sigma2"]), 1e-9);
            const lc::detail::SmoothingRule rule{*settings.noise,
                                                 *settings.trend,
                                                 *settings.season,
                                                 model.predictor().current().season.size(),
                                                 false,
                                                 *settings.alpha,
                                                 settings.beta.value_or(0),
                                                 settings.gamma.value_or(0),
                                                 settings.phi.value_or(1)};
            const lc::Fitted as_in_r{lc::Axis{}, lc::detail::SmoothingPredictor<double>{
                                                     rule,
                                                     {series.axis().from(-std::ssize(series)), rule.period},
                                                     model.predictor().current(),
                                                     number(m["sigma2"]),
                                                     {}}};
            const auto forecast = as_in_r.predict_quantiles(14, {0.025, 0.975});
            check_relative(forecast.values(), numbers(m["forecast"]), 1e-9);
            check_relative(forecast.quantile(0.025), numbers(m["lower95"]), 1e-9);
            check_relative(forecast.quantile(0.975), numbers(m["upper95"]), 1e-9);
        }
        CHECK(lc::Ets{.period = whole(c["period"])}.fit(series).summary().figure("aicc") <= best_aicc + 1e-2);
    });
}

// The expected values are worked out from the recursions.
//
//     simple, l' = l + α e:      from 10, the readings 10, 20, 30 and 40 give 10, 15, 22.5 and 31.25
//     ETS(A,N,A), s' = s + γ e:  the errors are 0 and 8, so l = 104 and s = (−10, 12), which give 94 and 116
//     damped Holt:               the forecast is l + (φ + … + φ^h) b, which is 5 + 0.75 and 5 + 1.125
TEST_CASE("smoothing gives the values of its formulas", "[smoothing][field]") {
    auto simple = lc::SimpleSmoothing{.alpha = 0.5, .level = 10}.fit(lc::Series{Values{10, 20}});
    simple.update(lc::Series{Values{30, 40}});
    check_close(simple.predict(1).values(), {31.25});

    const lc::Ets seasonal{.noise = lc::Noise::additive,
                           .trend = lc::Trend::none,
                           .season = lc::Seasonality::additive,
                           .period = 2,
                           .alpha = 0.5,
                           .gamma = 0.25,
                           .start = lc::SmoothingState{100, 0, {-10, 10}}};
    check_close(seasonal.fit(lc::Series{Values{90, 118}}).predict(2).values(), {94, 116});
    // From the level 3 and the trend 2, the reading 6 is 2 above the 4 expected: level 5, trend 1.5.
    check_close(lc::Holt{.alpha = 0.5, .beta = 0.5, .phi = 0.5}.fit(lc::Series{Values{1, 3, 6}}).predict(2).values(),
                {5.75, 6.125});
}

// Missing readings bring no information. So after 3 of them, the quantile h steps ahead must equal the earlier one h +
// 3 steps ahead. Both have the variance σ² (1 + c(1)² + … + c(h + 2)²), where c(j) is the share of an error that
// reaches the forecast j steps later (Hyndman et al., 2008, chapter 6).
TEST_CASE("a gap moves the state on and widens the intervals as a further step would", "[smoothing]") {
    auto model = lc::HoltWinters{.alpha = 0.3, .beta = 0.1, .gamma = 0.2}.fit(town(5));
    const Values before = values_in(model.predict_quantiles(33, {0.9}).quantile(0.9));
    model.update(lc::Series{Values(3, gap)});
    check_close(model.predict_quantiles(30, {0.9}).quantile(0.9), {before.begin() + 3, before.end()}, 1e-9);
}

// In ETS(M,N,N), the reading two steps ahead is l (1 + α ε₁) (1 + ε₂), for independent relative errors ε. Its variance
// is therefore l² ((1 + σ²) (1 + α² σ²) − 1); see Hyndman et al. (2008), chapter 6. The quantile at 0.8413… lies one
// standard deviation above the mean.
TEST_CASE("relative noise on an additive season has the variance of its closed form", "[smoothing]") {
    const auto model = lc::Ets{lc::Noise::multiplicative, lc::Trend::none, lc::Seasonality::none, 1, 0.5}.fit(town(2));
    const double v = model.summary().figure("sigma2");
    const auto forecast = model.predict_quantiles(2, {0.8413447460685429});
    CHECK(forecast.quantile(0.8413447460685429)[1] / forecast.values()[1] - 1 ==
          Approx(std::sqrt((1 + v) * (1 + v / 4) - 1)).epsilon(1e-10));
}

// A multiplicative model forecasts (l + h b) s and divides by l and s, so it needs positive load. Each repeated pattern
// is its own expected forecast. The level of the falling series, in proportion to 50 − t, reaches 0 within the horizon.
TEST_CASE("multiplicative smoothing checks its domain, and the automatic choice avoids it", "[smoothing][field]") {
    using enum lc::ErrorCode;
    const lc::Series zeros{repeated({0, 0, 9, 4}, 40)};
    const auto chosen = lc::Ets{.period = 4}.fit(zeros);
    CHECK(chosen.summary().model == "ETS(A,N,A)[4]");
    check_close(chosen.predict(4).values(), {0, 0, 9, 4}, 1e-6);
    const lc::HoltWinters multiplying{.season = lc::Seasonality::multiplicative, .period = 4};
    check_error(out_of_domain, {"load of 0"}, [&] { return multiplying.fit(zeros); });
    check_error(out_of_domain, {"value 0", "positive"}, [&] {
        multiplying.fit(lc::Series{repeated({1, 2, 9, 4}, 40)}).update(0);
    });
    const lc::Series falling{
        generate(40, [](std::size_t t) { return (50 - static_cast<double>(t)) * (t % 2 == 0 ? 1 : 2); })};
    check_error(out_of_domain, {"below 0"}, [&] { return multiplying.fit(falling).predict(40); });

    const lc::Series steep{repeated({90, 70, 50, 30, 10, 1, 1, 1}, 64)};
    const auto bounded = lc::Ets{.season = lc::Seasonality::multiplicative, .period = 8}.fit(steep).predict(80);
    check_close(bounded.values(), repeated({90, 70, 50, 30, 10, 1, 1, 1}, 80), 1e-3);
}

// A season needs 2m readings: 48 for a day of hours, and 336 for a week. α must lie in [0, 1], the long period must be
// a multiple of the short one, and a starting state needs m seasonal indices.
TEST_CASE("smoothing states what it lacks", "[smoothing][field]") {
    using enum lc::ErrorCode;
    check_error(short_history, {"at least 48 readings", "got 24"}, [] { return lc::HoltWinters{}.fit(town(1)); });
    check_error(short_history, {"at least 336 readings", "got 240"}, [] { return lc::DoubleSeasonal{}.fit(town(10)); });
    check_error(invalid_argument, {"alpha", "[0, 1]", "1.5"}, [] { return lc::SimpleSmoothing{1.5}.fit(town(1)); });
    check_error(invalid_argument, {"omega", "[0, 1]"}, [] { return lc::DoubleSeasonal{.omega = 2}.fit(town(1)); });
    check_error(invalid_argument, {"multiple"}, [] { return lc::DoubleSeasonal{24, 100}.fit(town(10)); });
    check_error(invalid_argument, {"24 seasonal indices"},
                [] { return lc::HoltWinters{.start = lc::SmoothingState{}}.fit(town(3)); });
}

// The series y[t] = 100 + (t mod m) repeats exactly, so the forecast must continue it. The periods are a week of hours
// and a week of quarter hours.
TEST_CASE("ETS takes long seasons", "[smoothing][field]") {
    const std::size_t period = GENERATE(168U, 672U);
    const Values pattern = repeated(counting(period, 100), 4 * period + 5);
    const auto model = lc::Ets{.period = period}.fit(lc::Series{pattern}.first(3 * period + 5));
    check_close(model.predict(period).values(), values_in(std::span{pattern}.last(period)), 1e-6);
}

// The test writes out the equations of Taylor (2003), with the short seasonal index d and the long one w. Here α = 0.3,
// β = 0.1, γ = 0.2 and ω = 0.4, and φ = 0.5 is the autocorrelation of the errors.
//
//     e  = y − (l + b) d w
//     l' = α y / (d w) + (1 − α) (l + b)
//     b' = β (l' − l) + (1 − β) b
//     d' = γ y / (l' w) + (1 − γ) d
//     w' = ω y / (l' d) + (1 − ω) w
//     forecast = (l + h b) d w + φ^h e
TEST_CASE("double-seasonal smoothing follows Taylor's equations", "[smoothing]") {
    // The history is three exact cycles, so the fit ends with these indices, the level 100 and no trend.
    const Values daily{0.8, 1.2};
    const Values weekly{1.1, 1.1, 0.9, 0.9};
    auto model = lc::DoubleSeasonal{2, 4, lc::Seasonality::multiplicative, 0.3, 0.1, 0.2, 0.4, 0.5}.fit(
        lc::Series{generate(12, [&](std::size_t t) { return 100 * daily[t % 2] * weekly[t % 4]; })});
    Values d = daily;
    Values w = weekly;
    double level = 100;
    double trend = 0;
    double error = 0;
    std::size_t t = 12;
    for (const double y : {95.0, 120.0, 80.0, 111.0, 85.0}) {
        model.update(y);
        const double short_index = d[t % 2];
        const double long_index = w[t % 4];
        error = y - (level + trend) * short_index * long_index;
        const double previous = std::exchange(level, 0.3 * y / (short_index * long_index) + 0.7 * (level + trend));
        trend = 0.1 * (level - previous) + 0.9 * trend;
        d[t % 2] = 0.2 * y / (level * long_index) + 0.8 * short_index;
        w[t++ % 4] = 0.4 * y / (level * short_index) + 0.6 * long_index;
    }
    const auto expected = [&](std::size_t h) {
        return (level + static_cast<double>(h + 1) * trend) * d[(t + h) % 2] * w[(t + h) % 4] +
               std::pow(0.5, h + 1) * error;
    };
    check_close(model.predict(6).values(), generate(6, expected), 1e-9);
}

// With α = 1 each forecast is the reading before, so for relative errors e = y[t] / y[t − 1] − 1 (Hyndman et al.,
// 2008):
//
//     loglik = −n / 2 (log(2π Σ e² / n) + 1) − Σ log y[t − 1]
TEST_CASE("the likelihood of relative errors holds for load that spans many orders of size", "[smoothing]") {
    const Values y = generate(100, [](std::size_t t) { return std::pow(0.5, t); });
    const lc::Ets ets{.noise = lc::Noise::multiplicative,
                      .trend = lc::Trend::none,
                      .season = lc::Seasonality::none,
                      .alpha = 1,
                      .start = lc::SmoothingState{2}};
    const double log_forecasts = std::log(0.5) * (99 * 100 / 2.0 - 100);
    check_close(Values{ets.fit(lc::Series{y}).summary().figure("loglik")},
                {-50 * (std::log(2 * std::numbers::pi * 0.25) + 1) - log_forecasts}, 1e-9);
}

}  // namespace test
