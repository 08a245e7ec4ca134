#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/fallback.hpp>
#include <loadcast/compose/transform.hpp>

#include "common/echo.hpp"
#include "common/samples.hpp"

namespace test {

/// Load from 90 to 110, ending on 100.
static lc::Series<double> steady() {
    return lc::Series{Values{90, 110, 100}, hourly()}.with("temperature", Values(3));
}

TEST_CASE("the first member answers for as long as it can, and again as soon as it can", "[compose]") {
    auto model = lc::fallback(std::tuple{Echo{}, lc::MovingAverage{2}}).fit(steady());
    const auto forecast = [&](const Values& temperature) { return model.predict(2, {{"temperature", temperature}}); };
    check_close(forecast({1, 2}).values(), {101, 102});
    CHECK(forecast({1, 2}).notes().empty());

    const auto without_weather = forecast({1});
    check_close(without_weather.values(), {105, 105});
    check_mentions(lc::detail::join(without_weather.notes()),
                   {"member 1: this member of the fallback chain was skipped, because it gave no usable forecast, "
                    "temperature at 2025-01-06T04:00:00: the model needs",
                    "member 2 (moving average): this member of the fallback chain made the forecast"});
    model.update(104, {{"temperature", gap}});
    check_close(forecast({}).values(), {102, 102});
    check_close(forecast({1, 2}).values(), {105, 106});
    CHECK(!model.has_quantiles());  // The first has none.
}

TEST_CASE("an implausible forecast is skipped, and is the error if it is the last", "[compose]") {
    // The range of 20 counts as a quarter of 110, and half of that may be added: up to 123.75.
    const auto answer = [](double temperature, const lc::FallbackOptions& options = {}) {
        return lc::fallback(std::tuple{Echo{}, lc::Naive{}}, options)
            .fit(steady())
            .predict(1, {{"temperature", Values{temperature}}});
    };
    CHECK(answer(23).values()[0] == 123);
    CHECK(answer(24).values()[0] == 100);
    check_mentions(answer(-24).notes().at(1), {"2025-01-06T03:00:00", "value 76", "plausible"});
    CHECK(answer(500, {.at_most = 1000}).values()[0] == 600);
    check_error(lc::ErrorCode::out_of_domain, {"plausible"}, [&] { return answer(0, {.at_least = 101}); });
}

TEST_CASE("a member that cannot be fitted is left out, and one that refuses a reading gets a gap", "[compose]") {
    const auto logged = lc::transform(lc::Naive{}, {.lambda = 0});
    auto model = lc::fallback(std::tuple{lc::SeasonalNaive{}, logged}).fit(steady());
    check_mentions(model.notes().at(0), {"member 1 could not be fitted", "168"});
    model.update(0);
    check_close(model.predict(1).values(), {100});
    CHECK(model.predict(1).notes() ==
          Texts{"member 1: this member of the fallback chain could not be fitted; the model's notes say why",
                "member 2 (naive of the log): this member of the fallback chain made the forecast"});
    check_error(lc::ErrorCode::short_history, {"member 1", "member 2"}, [] {
        return lc::fallback(std::vector{lc::MovingAverage{5}, lc::MovingAverage{4}}).fit(steady());
    });
}

}  // namespace test
