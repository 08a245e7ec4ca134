#include <loadcast/baseline/similar_day.hpp>

#include "common/samples.hpp"

namespace test {

TEST_CASE("similar days are of the same type first, and then nearest in weather", "[baseline]") {
    // Each day's load is its number. Day 0 is a Monday, and day 9 a holiday.
    const Values temperature{0, 10, 20, 30, 0, 19, 0, 0, 21, 20, 0, 0, 0, 0};
    const auto history = lc::Series{counting(14), {2025y / 1 / 6, days{1}}}
                             .with("temperature", temperature)
                             .with("holiday", generate(14, [](std::size_t t) { return t == 9; }));
    const auto model = lc::SimilarDay{.count = 2}.fit(history);
    const Values twenty{20, 20};
    const Values tuesday{0, 1};
    check_close(model.predict(2, {{"temperature", twenty}, {"holiday", tuesday}}).values(),
                {(2 + 8) / 2.0, (5 + 9) / 2.0});
}

TEST_CASE("without weather, similar days come from the same time of year", "[baseline]") {
    const lc::Series history{generate(364, [](std::size_t day) { return day < 182 ? 1 : 2; }),
                             {2024y / 1 / 1, days{1}}};
    auto model = lc::SimilarDay{}.fit(history);
    model.update(lc::Series{Values(90, 7.0)});
    check_close(model.predict(1).values(), {1});
}

TEST_CASE("a similar day is chosen by the whole day's weather, seen or still to come", "[baseline]") {
    const auto series = town(30);
    auto model = lc::SimilarDay{}.fit(series.first(696));
    const Values from_midnight = values_in(model.predict(24, series).values());
    model.update(series.window(696, 710));
    check_close(model.predict(10, series).values(), {from_midnight.begin() + 14, from_midnight.end()});
    check_error(lc::ErrorCode::missing_covariate, {"temperature at 2025-02-04T23:00:00"},
                [&] { return model.predict(1, series.first(719)); });
}

}  // namespace test
