// The Theta method against R's thetaf.

#include <loadcast/smoothing/theta.hpp>

#include "common/reference.hpp"

namespace test {

TEST_CASE("Theta gives R's forecasts and intervals from R's parameters", "[smoothing]") {
    for_each_case("theta", [](const std::string& /*name*/, const Json& r) {
        const lc::Series series{numbers(r["y"])};
        const Values indices = numbers(r["indices"]);
        auto predictor = lc::Theta{.period = whole(r["period"]), .alpha = number(r["alpha"])}.fit(series).predictor();
        // The test for a season, the indices and the drift need no optimiser, so ours must be R's.
        check_close(predictor.profile.indices, indices.empty() ? Values{0} : indices, 1e-12);
        CHECK(predictor.drift == Approx(number(r["drift"])).epsilon(1e-10));
        predictor.next = number(r["level0"]);
        predictor.variance = number(r["sigma2"]);
        lc::observe_all(predictor, series);
        const lc::Fitted<lc::detail::ThetaPredictor<double>> model{series, predictor, {}, {}};
        const auto forecast = model.predict_quantiles(30, {0.025, 0.975});
        const Values expected = numbers(r["forecast"]);
        check_relative(forecast.values(), expected, 1e-10);

        // R leaves the width of an interval on the seasonally adjusted scale, and we multiply it by the index.
        for (const auto& [level, name] : {std::pair{0.025, "lower95"}, std::pair{0.975, "upper95"}}) {
            Values bound = numbers(r[name]);
            for (std::size_t h = 0; h < bound.size() && !indices.empty(); ++h)
                bound[h] = expected[h] + (bound[h] - expected[h]) * indices[(series.size() + h) % indices.size()];
            check_relative(forecast.quantile(level), bound, 1e-10);
        }
    });
}

TEST_CASE("Theta fits at least as well as R, and forecasts nearly the same", "[smoothing]") {
    for_each_case("theta", [](const std::string& /*name*/, const Json& r) {
        const auto model = lc::Theta{.period = whole(r["period"])}.fit(lc::Series{numbers(r["y"])});
        CHECK(model.summary().figure("sse") <= number(r["sse"]));
        // R's optimiser stops a little short of the minimum.
        CHECK(model.summary().figure("sigma2") == Approx(number(r["sigma2"])).epsilon(1e-3));
        check_relative(model.predict(30).values(), numbers(r["forecast"]), 1e-3);
    });
}

TEST_CASE("Theta continues a line at half its slope, also over missing readings", "[smoothing]") {
    // With α = 1 the level is the last reading, 19 − 30. The slope is 1.
    auto model = lc::Theta{.alpha = 1}.fit(
        lc::Series{generate(20, [](std::size_t t) { return t == 0 || t == 7 ? gap : static_cast<double>(t) - 30; })});
    const auto before = model.predict_quantiles(3, {0.9});
    check_close(before.values(), {-10.5, -10, -9.5}, 1e-9);
    model.update(gap);
    check_close(model.predict_quantiles(2, {0.9}).quantile(0.9), values_in(before.quantile(0.9).last(2)), 1e-9);
}

TEST_CASE("Theta says what it cannot do", "[smoothing]") {
    using enum lc::ErrorCode;
    const auto series = town(3);
    check_error(invalid_argument, {"alpha"}, [&] { return lc::Theta{.alpha = 1.5}.fit(series); });
    check_error(invalid_argument, {"period"}, [&] { return lc::Theta{1, lc::Seasonality::additive}.fit(series); });
    check_error(short_history, {"336"}, [&] { return lc::Theta{168}.fit(series); });
    check_error(short_history, {"4 readings"}, [&] { return lc::Theta{}.fit(series.first(3)); });
    check_error(out_of_domain, {"-2"}, [&] {
        return lc::Theta{4, lc::Seasonality::multiplicative}.fit(lc::Series{counting(20, -2)});
    });
    CHECK(lc::Theta{}.fit(series.first(40)).notes().at(0).starts_with("the model has no season"));
    CHECK(lc::Theta{5}.fit(lc::Series{noise(200)}).notes().at(0).find("the test found none") != std::string::npos);
}

}  // namespace test
