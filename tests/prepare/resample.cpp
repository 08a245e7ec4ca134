#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/prepare/resample.hpp>

#include "common/samples.hpp"

namespace test {

TEMPLATE_TEST_CASE("daily figures go by local days", "[prepare]", float, double) {
    // The 25 hours of the first day are 0 to 24, and the 24 of the second are 25 to 48. The third has only begun.
    const lc::Series<TestType> hours{counting(50), {2025y / 10 / 26, 1h, berlin()}};
    check_close(lc::daily_peak(hours).values(), {24, 48, gap});
    check_close(lc::daily_valley(hours, 0).values(), {0, 25, 49});
    check_close(lc::daily_mean(hours).values(), {12, 36.5, gap});
    check_close(lc::daily_energy(hours).values(), {300, 876, gap});
    CHECK(lc::daily_mean(hours).axis().label(1) == "2025-10-27");
}

TEST_CASE("longer intervals start on the clock, and need their share of readings", "[prepare]") {
    const auto quarters = lc::Series{Values{1, 2, 3, 4, 5, 6, 7, gap, 9, 11}, lc::Axis{2025y / 1 / 6, 15min}.from(6)}
                              .with("temperature", counting(10))
                              .with("holiday", Values{0, 0, 0, 0, 0, 0, 0, 1, 0, 0});
    const auto hours = lc::resample(quarters, 1h);
    CHECK(hours.axis().label(0) == "2025-01-06T01:00:00");
    check_close(hours.values(), {gap, 4.5, gap});
    check_close(hours.covariate("temperature"), {0.5, 3.5, 7.5});
    check_close(hours.covariate("holiday"), {0, 0, 1});
    check_close(lc::resample(quarters, 1h, {lc::Statistic::sum, 0.75}).values(), {gap, 18, 36});
    check_error(lc::ErrorCode::invalid_argument, {"15min to 20min"}, [&] { return lc::resample(quarters, 20min); });
}

TEST_CASE("shorter intervals repeat a mean and share out a sum", "[prepare]") {
    check_close(lc::resample(lc::Series{Values{4, gap}, hourly()}, 30min).values(), {4, 4, gap, gap});
    check_close(
        lc::resample(lc::Series{Values{46}, {2025y / 3 / 30, days{1}, berlin()}}, 1h, {lc::Statistic::sum}).values(),
        Values(23, 2.0));
}

TEST_CASE("interpolation follows lines and seasons", "[prepare]") {
    check_close(lc::detail::interpolated({gap, 1, gap, gap, 4, gap}), {1, 1, 2, 3, 4, 4});
    check_close(lc::detail::interpolated({1, 9, gap, gap, 1, 9}, 2), {1, 9, 1, 9, 1, 9});
}

}  // namespace test
