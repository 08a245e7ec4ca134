#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/typical.hpp>

#include "common/samples.hpp"

namespace test {

/// A feature's row for the last slot of a series.
static Values row_at_end(const lc::Series<double>& series, const lc::AnyFeature& feature) {
    const auto table = lc::feature_table(series, {feature}, {.horizon = days{1}, .every = days{1}});
    return values_in(table.inputs(table.rows() - 1));
}

// The expected values are worked out by hand from the formulas in typical.hpp.

TEST_CASE("the typical load weighs earlier days by their age and their type", "[features]") {
    const lc::TypicalLoad typical{.half_life = days{1}, .levels = {0, 0.5, 1}, .rest = {.holidays = false}};
    const lc::Axis from_sunday{2025y / 3 / 2, days{1}};
    // For Wednesday, Tuesday has the weight 1, Monday 1/2, and Sunday a tenth of 1/4.
    const double weights = 1.525;
    const Values row = row_at_end(lc::Series{Values{80, 20, 10, 0}, from_sunday}, typical);
    check_close(Values{row[0], row[1], row[2]}, {(10 + 10 + 2) / weights, 10, 10});
    check_close(Values{row[3]}, {20 + 60 * 0.025 / (0.15 * weights)});
    check_close(row_at_end(lc::Series{Values{80, 20, gap, 0}, from_sunday}, lc::TypicalLoad{days{1}, {}, typical.rest}),
                {(10 + 2) / 0.525});

    // The same weekday counts twice.
    const Values two_days{8, 2, gap, gap, gap, gap, gap, 0};
    check_close(
        row_at_end(lc::Series{two_days, lc::Axis{2025y / 3 / 3, days{1}}}, lc::TypicalLoad{days{1}, {}, typical.rest}),
        {5});
}

TEST_CASE("the typical load follows the wall clock across a clock change", "[features]") {
    const lc::Axis axis{2025y / 3 / 20, 1h, berlin()};
    const Values hour = generate(14 * 24 - 1, [&](std::size_t slot) {
        return static_cast<double>(axis.time_of_day(static_cast<lc::Slot>(slot)) / 1h);
    });
    check_close(row_at_end(lc::Series{hour, axis}, lc::TypicalLoad{.rest = {.holidays = false}}), {23});
}

TEST_CASE("the recent effect of a covariate is that of a local line", "[features]") {
    // Monday and Tuesday have the weights 1/2 and 1, so the typical covariate is 2 and Sxx is three times 3.
    const lc::Series series{Values{10, 25, 0}, lc::Axis{2025y / 3 / 3, days{1}}};
    const lc::RecentEffect effect{.of = "sun", .half_life = days{1}, .rest = {.holidays = false}};
    check_close(row_at_end(series.with("sun", Values{0, 3, 3}), effect), {1, 5 * 9 / (9 + 1.0)});
    CHECK(row_at_end(series.with("sun", Values{0.1, 0.1, 0.1}), effect) == Values{0, 0});
}

TEST_CASE("features of the typical day refuse settings that make no sense", "[features]") {
    using enum lc::ErrorCode;
    check_error(invalid_argument, {"levels"}, [] { return lc::TypicalLoad{.levels = {50}}.layout(hourly()); });
    check_error(invalid_argument, {"half_life"}, [] { return lc::TypicalLoad{.half_life = 0}.layout(hourly()); });
    check_error(invalid_argument, {"timestamps"}, [] { return lc::TypicalLoad{}.layout({}); });
    check_error(invalid_argument, {"covariate"}, [] { return lc::RecentEffect{"load"}.layout(hourly()); });
}

}  // namespace test
