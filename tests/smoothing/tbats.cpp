// TBATS against R's forecast package, and on series whose truth is known.

#include <complex>
#include <numbers>

#include <loadcast/io/save_model.hpp>
#include <loadcast/smoothing/tbats.hpp>

#include "common/reference.hpp"

namespace test {

/// The rule that R estimated.
static lc::detail::TbatsRule tbats_rule_of(const Json& r) {
    const bool trend = !r["beta"].is_null();
    lc::detail::TbatsRule rule{number(r["alpha"]), trend ? number(r["beta"]) : 0, trend ? number(r["phi"]) : 0,
                               numbers(r["ar"]), numbers(r["ma"])};
    std::vector<lc::detail::TbatsRule::Harmonic> harmonics;
    for (std::size_t i = 0; i < r["harmonics"].size(); ++i) {
        for (std::size_t j = 1; j <= whole(r["harmonics"][i]); ++j) {
            harmonics.push_back({2 * std::numbers::pi * static_cast<double>(j) / number(r["periods"][i]),
                                 number(r["gamma1"][i]), number(r["gamma2"][i])});
        }
    }
    rule.set_harmonics(harmonics);
    return rule;
}

/// R's seed states in our order. R leaves out a trend that it does not have, and keeps s and s* of a period together.
static Values tbats_seeds_of(const Json& r, const lc::detail::TbatsRule& rule) {
    const Values seeds = numbers(r["seeds"]);
    Values x(rule.size());
    std::size_t next = 0;
    x[0] = seeds.at(next++);
    if (rule.phi > 0) x[1] = seeds.at(next++);
    std::size_t first = 2;
    for (const Json& count : r["harmonics"]) {
        for (const std::size_t offset : {std::size_t{0}, rule.harmonics()}) {
            for (std::size_t j = 0; j < whole(count); ++j) x[first + offset + j] = seeds.at(next++);
        }
        first += whole(count);
    }
    return x;
}

/// How much larger the errors after a single reading of 1 are at the end of a long run than at its start.
static double tbats_growth(const lc::detail::TbatsRule& rule) {
    Values x(rule.size());
    Values readings(200'000);
    readings[0] = 1;
    Values errors(readings.size());
    rule.filter(x.data(), readings, errors.data());
    double largest = 0;
    for (const double error : std::span{errors}.last(1000))
        largest = std::isfinite(error) ? std::max(largest, std::abs(error)) : HUGE_VAL;
    return largest;
}

TEST_CASE("TBATS gives R's forecasts and intervals from R's parameters", "[smoothing]") {
    for_each_case("tbats", [](const std::string& /*name*/, const Json& r) {
        const lc::Series series{numbers(r["y"])};
        const auto rule = tbats_rule_of(r);
        lc::detail::TbatsPredictor<double> predictor{rule, tbats_seeds_of(r, rule), number(r["sigma2"])};
        if (!r["lambda"].is_null()) predictor.transform.lambda = number(r["lambda"]);
        lc::observe_all(predictor, series);
        const lc::Fitted<lc::detail::TbatsPredictor<double>> model{series, predictor, {}, {}};
        const auto forecast = model.predict_quantiles(30, {0.025, 0.975});
        // R's λ for AirPassengers is 1.6e-8, at which its form of the transform keeps only eight digits.
        check_relative(forecast.values(), numbers(r["forecast"]), 1e-7);
        check_relative(forecast.quantile(0.025), numbers(r["lower95"]), 1e-7);
        check_relative(forecast.quantile(0.975), numbers(r["upper95"]), 1e-7);
    });
}

TEST_CASE("TBATS fits at least as well as R, by R's AIC", "[smoothing]") {
    for_each_case("tbats", [](const std::string& name, const Json& r) {
        const Values y = numbers(r["y"]);
        lc::Tbats settings;
        if (name == "damped") settings.trend = lc::Trend::damped;
        for (const Json& period : r["periods"]) settings.periods.emplace_back(whole(period));
        const auto model = settings.fit(lc::Series{y});

        // R's AIC is n log(SSE) − 2 (λ − 1) Σ log y + 2 k, without the constants and without the variance in k.
        const auto n = static_cast<double>(y.size());
        const double aic = model.summary().figure("aic") - n * (std::log(2 * std::numbers::pi / n) + 1) - 2;
        if (name == "USAccDeaths") {
            // R gains a trifle here with a model that we rule out: its matrix D has an eigenvalue of modulus 1.01. In
            // R, a regression for the seeds and optimize() for alpha give 1132.947 at gamma = 0, against its 1132.915.
            CHECK(tbats_growth(tbats_rule_of(r)) > 1e6);
            CHECK(aic == Approx(1132.947).margin(0.05));
        } else {
            CHECK(aic <= number(r["aic"]));
        }

        // The AIC that we report is that formula, on the model that we return.
        const auto& fitted = model.predictor();
        const double lambda = fitted.transform.lambda.value_or(1);
        double logs = 0;
        for (const double value : y) logs += std::log(value);
        const std::size_t seeds = fitted.rule.size() - (fitted.rule.phi > 0 ? 0 : 1);
        const double squares = n * fitted.variance * std::pow(fitted.unit, 2 * lambda);
        CHECK(aic == Approx(n * std::log(squares) - 2 * (lambda - 1) * logs +
                            2 * static_cast<double>(model.summary().coefficients.size() + seeds))
                         .epsilon(1e-9));
        CHECK(tbats_growth(fitted.rule) < 1);
    });
}

TEST_CASE("the test of stability agrees with a long run of the model", "[smoothing]") {
    const Values draws = noise(160, 5);
    std::size_t stable = 0;
    for (std::size_t i = 0; i < draws.size(); i += 4) {
        CAPTURE(i);
        lc::detail::TbatsRule rule{0.3 + 0.1 * draws[i], 0.02, i % 8 == 0 ? 0.9 : 1};
        const double gamma1 = 0.02 + 0.03 * draws[i + 1];
        const double gamma2 = 0.03 * draws[i + 2];
        const std::vector<lc::detail::TbatsRule::Harmonic> harmonics{{0.26, gamma1, gamma2},
                                                                     {0.52, gamma1, gamma2},
                                                                     {0.78, gamma1, gamma2},
                                                                     {0.04, 0.001 * draws[i + 3], 0.005}};
        rule.set_harmonics(harmonics);
        const bool verdict = lc::detail::is_stable<double>(rule);
        CHECK(verdict == (tbats_growth(rule) < 1e-3));
        stable += verdict ? 1 : 0;
    }
    CHECK(stable > 5);
    CHECK(stable < 35);
}

TEST_CASE("TBATS finds a period that is not a whole number of steps, through gaps and at any sign", "[smoothing]") {
    const double base = GENERATE(100.0, -3.0);
    const std::size_t gaps = GENERATE(0U, 4U);
    const auto truth = [&](std::size_t t) {
        const double turn = 2 * std::numbers::pi * static_cast<double>(t);
        return base + 10 * std::sin(turn / 7) + 4 * std::cos(turn / 30.5) + 2 * std::sin(2 * turn / 30.5);
    };
    const Values errors = noise(400, 1, 0.1);
    const lc::Series series{generate(400,
                                     [&](std::size_t t) {
                                         return t % 23 < gaps || (gaps > 0 && t / 40 == 5) ? gap : truth(t) + errors[t];
                                     }),
                            lc::Axis{2025y / 1 / 1, days{1}}};
    const auto model = lc::Tbats{.periods = {days{7}, 732h}}.fit(series);
    // The forecasts are nearer to the truth than the noise of one reading.
    check_close(model.predict(60).values(), generate(60, [&](std::size_t h) { return truth(400 + h); }), 0.1);
}

TEST_CASE("TBATS follows a season that changes, and its intervals cover what they claim", "[smoothing]") {
    // The series comes from the model's own equations, with one harmonic and γ₁ = 0.1.
    const Values errors = noise(3000, 7);
    const double angle = 2 * std::numbers::pi / 12;
    double level = 0;
    std::complex<double> season = 10;
    const lc::Series series{generate(errors.size(), [&](std::size_t t) {
        const double value = level + season.real() + errors[t];
        level += 0.1 * errors[t];
        season = season * std::polar(1.0, -angle) + 0.1 * errors[t];
        return value;
    })};
    auto model = lc::Tbats{{12}, {1}, false, lc::Trend::none, false}.fit(series.first(1500));
    CHECK(model.summary().model == "TBATS(ARMA(0,0), <12,1>)");
    CHECK(model.summary().coefficient("alpha") == Approx(0.1).margin(0.04));  // About three standard errors.
    CHECK(model.summary().coefficient("gamma1[12]") == Approx(0.1).margin(0.04));
    CHECK(model.summary().coefficient("gamma2[12]") == Approx(0).margin(0.04));
    double covered = 0;
    for (std::size_t t = 1500; t < 2900; ++t) {
        const auto forecast = model.predict_quantiles(24, {0.1, 0.9});
        const double actual = series.values()[t + 23];
        covered += forecast.quantile(0.1)[23] < actual && actual < forecast.quantile(0.9)[23] ? 1 : 0;
        model.update(series.values()[t]);
    }
    CHECK(covered / 1400 == Approx(0.8).margin(0.06));
}

TEST_CASE("TBATS moves on over missing readings, and takes load outside the domain of its transform", "[smoothing]") {
    auto model = lc::Tbats{.harmonics = {3, 4}, .box_cox = true}.fit(town(21));
    const auto before = model.predict_quantiles(30, {0.9});
    for (int i = 0; i < 10; ++i) model.update(gap);
    const auto after = model.predict_quantiles(20, {0.9});
    check_close(after.values(), values_in(before.values().last(20)), 1e-9);
    check_close(after.quantile(0.9), values_in(before.quantile(0.9).last(20)), 1e-9);
    model.update(-50.0);
    CHECK(model.predict_quantiles(20, {1e-6}).values()[0] < after.values()[1]);
}

TEST_CASE("TBATS refuses what it cannot fit", "[smoothing]") {
    using enum lc::ErrorCode;
    const auto refuses = [](lc::ErrorCode code, const char* words, const lc::Tbats& settings, const auto& series) {
        check_error(code, {words}, [&] { return settings.fit(series); });
    };
    const auto series = town(10);
    refuses(invalid_argument, "period 1;", {{1}}, series);
    refuses(invalid_argument, "period of TBATS", {{-4}}, series);
    refuses(invalid_argument, "ascending", {{48, 24}}, series);
    refuses(invalid_argument, "period 1d", {{24, days{1}}}, series);
    refuses(invalid_argument, "one number of harmonics", {{24}, {2, 2}}, series);
    refuses(invalid_argument, "from 1 to 12", {{24}, {13}}, series);
    refuses(invalid_argument, "0 harmonics", {{24}, {0}}, series);
    refuses(short_history, "336", {{24, 168}}, series);
    refuses(short_history, "10 readings", {}, lc::Series{counting(9)});
    refuses(out_of_domain, "holds -2", {.box_cox = true}, lc::Series{counting(20, -2)});
    check_error(cancelled, {}, [&] { return lc::Tbats{}.fit(series, {1, [](double done) { return done < 0.5; }}); });
}

TEST_CASE("a TBATS state of the wrong size fails the checks that saving and loading share", "[smoothing]") {
    const auto series = town(4);
    auto predictor = lc::Tbats{}.fit(series).predictor();
    (GENERATE(true, false) ? predictor.x : predictor.rule.table).push_back(0);
    const lc::Fitted<lc::detail::TbatsPredictor<double>> model{series, predictor, {}, {}};
    check_error(lc::ErrorCode::unsupported, {"out of the range"}, [&] { return lc::detail::model_bytes(model); });
}

}  // namespace test
