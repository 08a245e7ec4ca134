#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("a request that would take all memory is refused at once, with its limit", "[presets]") {
    constexpr auto invalid = lc::ErrorCode::invalid_argument;
    const std::string_view limit = sizeof(std::size_t) < 8 ? "limit of 1000000 steps" : "limit of 20000000 steps";
    const auto series = town(100);
    const auto model = lc::Naive{}.fit(series);
    CHECK(model.predict(1'000'000).size() == 1'000'000);
    check_error(invalid, {"20000001", limit}, [&] { return model.predict(20'000'001); });
    check_error(invalid, {limit}, [&] { return model.predict(0x1'0000'0001); });  // It must not wrap to 1.
    check_error(invalid, {"1000000d", limit}, [&] { return model.predict(days{1'000'000}); });
    check_error(invalid, {"100000000 numbers"}, [&] { return model.predict_quantiles(100'000, Values(5000, 0.5)); });
    check_error(invalid, {"1000 AR and MA", "200"},
                [&] { return lc::forecaster_named("sarima(500,0,500)").fit(series); });
    // 256 × 2^24 = 2^32, which must not wrap to 0.
    check_error(invalid, {"4294967296 steps", "limit of 5000"},
                [&] { return lc::forecaster_named("sarima(0,0,0)(256,0,0)[16777216]").fit(series); });
    check_error(invalid, {"250000000"}, [] { return lc::Sarima{{100, 0, 100}}.fit(lc::Series{noise(1'300'000)}); });
    check_error(invalid, {"50000000 weights"}, [] { return lc::Network<float>{{5, {100'000, 100'000}, 1}}; });
    check_error(invalid, {"10000 members"},
                [&] { return lc::tabular({lc::Lags{}}, lc::Perceptron{.members = 1'000'000}).fit(series); });

    const lc::Series long_one{noise(100'000)};
    check_error(invalid, {"500000000 cells"},
                [&] { return lc::feature_table(long_one, lc::Features(6000, lc::Lags{})); });
    check_error(invalid, {"500000000"},
                [&] { return lc::backtest(lc::Naive{}, long_one, {.from = 10, .horizon = 90'000}); });
}

}  // namespace test
