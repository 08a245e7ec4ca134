#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/screened.hpp>

#include "common/samples.hpp"

template <>
struct Catch::StringMaker<lc::FaultRun> {
    static std::string convert(const lc::FaultRun& run) {
        return lc::detail::text(to_string(run.fault), " ", run.first, " x", run.count);
    }
};

namespace test {

using Faults = std::vector<lc::FaultRun>;

/// 100 + 20 sin(2πt/24), changed by `change(t, load)`.
template <class Change>
static lc::Series<double> wave(std::size_t length_in_days, Change change, const lc::Axis& axis = hourly()) {
    const auto load = [&](std::size_t t) {
        return change(t, 100 + 20 * std::sin(2 * std::numbers::pi * static_cast<double>(t) / 24));
    };
    return lc::Series{generate(24 * length_in_days, load), axis};
}

TEST_CASE("a stuck day is flagged whole, at any level and in any units", "[prepare][field]") {
    const double level = GENERATE(0.0, 100.0, 93.0);
    const double unit = GENERATE(1e-6, 1.0, 1e9);
    const auto series =
        wave(15, [&](std::size_t t, double y) { return unit * (t < 336 ? y : level + (t % 2 == 0 ? 0.003 : -0.003)); });
    CHECK(lc::clean(series).faults == Faults{{lc::Fault::stuck, 336, 24}});
}

TEST_CASE("spikes, dropouts and gaps are found, from the first day on, and repaired as asked", "[prepare]") {
    using enum lc::Fault;
    const auto series = wave(20, [](std::size_t t, double y) {
        if (t == 5 || t == 250 || t == 251) return 5 * y;
        if (t >= 100 && t < 140) return 0.0;
        return t == 300 ? y / 10 : t == 400 ? test::gap : y;
    });
    const auto cleaned = lc::clean(series, {.fill = 2h});
    CHECK(cleaned.faults ==
          Faults{{spike, 5, 1}, {dropout, 100, 40}, {spike, 250, 2}, {spike, 300, 1}, {lc::Fault::gap, 400, 1}});
    CHECK(cleaned.count(spike) == 4);
    CHECK(cleaned.filled == 5);
    const auto expected = wave(20, [](std::size_t t, double y) { return t >= 100 && t < 140 ? test::gap : y; });
    check_close(cleaned.series.window(90, 240).values(), values_in(expected.window(90, 240).values()));
    check_close(cleaned.series.last(240).values(), values_in(expected.last(240).values()), 1e-9);
    CHECK(lc::clean(series, {{dropout}}).series.values()[250] == series.values()[250]);
}

TEST_CASE("two hours added into one are halved", "[prepare]") {
    constexpr std::size_t sunday_night = 13 * 24 + 1;
    const auto series =
        wave(15, [](std::size_t t, double y) { return t == sunday_night ? 2 * y : y; }, {2025y / 10 / 20, 1h});
    const auto cleaned = lc::clean(series);
    CHECK(cleaned.faults == Faults{{lc::Fault::doubled, sunday_night, 1}});
    CHECK(cleaned.series.values()[sunday_night] == series.values()[sunday_night] / 2);
}

TEST_CASE("what is ordinary for a meter is no fault", "[prepare]") {
    const Values draws = noise(840);
    const std::vector<std::pair<const char*, std::function<double(std::size_t, double)>>> meters{
        {"constant", [](auto /*t*/, auto /*y*/) { return 12.5; }},
        {"street lights", [](auto t, auto /*y*/) { return t % 24 < 7 || t % 24 > 17 ? 40.0 : 0.0; }},
        {"net load", [](auto /*t*/, auto y) { return std::round(y - 100); }},
        {"shut at weekends", [](auto t, auto y) { return t % 168 >= 120 ? 0 : y; }},
        {"a pump on workdays", [](auto t, auto y) { return t % 24 == 6 && t % 168 >= 48 ? 9 * y : y; }},
        {"household", [&](auto t, auto /*y*/) { return 0.2 + (draws[t] > 0.7 ? 2 * draws[t] : draws[t] / 20); }},
        {"a lasting rise", [](auto t, auto y) { return t < 400 ? y : 3 * y; }},
        {"closed for good", [](auto t, auto y) { return t < 400 ? y : 0; }}};
    for (const auto& [name, meter] : meters) {
        INFO(name);
        CHECK(lc::clean(wave(35, meter)).faults == Faults{});
    }
}

TEST_CASE("a screened model judges each update by the past alone", "[prepare]") {
    auto model = lc::screened(lc::Naive{}).fit(wave(14, [](std::size_t /*t*/, double y) { return y; }));
    const auto after = [&](double reading) {
        model.update(reading);
        return model.predict(1).values()[0];
    };
    CHECK(after(101) == 101);
    CHECK(after(0) == 101);
    CHECK(after(105) == 105);
    for (const double spike : {500, 510, 505}) CHECK(after(spike) == 105);
    CHECK(after(515) == 515);  // It has lasted three hours.
    CHECK(model.predictor().faults() == 4);
}

}  // namespace test
