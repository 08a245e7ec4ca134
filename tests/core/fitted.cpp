#include <loadcast/core/concepts.hpp>

#include "common/echo.hpp"

namespace test {

static_assert(lc::Forecaster<Echo, float> && lc::Model<lc::ModelOf<Echo>>);
static_assert(!lc::Forecaster<int> && !lc::Model<Echo> && !lc::Learner<Echo>);

/// Has seen 00:00 and 01:00, the last of them with a load of 200.
static auto two_hour_model() {
    return Echo{}.fit(lc::Series{Values{100, 200}, hourly()});
}

static lc::Series<double> warm(const Values& load, lc::Slot first) {
    return lc::Series{load, hourly().from(first)}.with("temperature", counting(load.size(), 20));
}

TEST_CASE("future covariates come as columns from the origin, or as a series matched by time", "[core]") {
    const auto model = two_hour_model();
    const Values temperature{1, 2, 3};
    check_close(model.predict(2, {{"temperature", temperature}}).values(), {201, 202});
    const auto forecast = model.predict(2h, warm({0, 0, 0, 0}, 0));
    check_close(forecast.values(), {222, 223});
    CHECK(forecast.time(1) == hourly().time(3));
}

TEST_CASE("a missing future value is an error that names its column and time", "[core][field]") {
    using enum lc::ErrorCode;
    const auto model = two_hour_model();
    const Values holed{20, gap, 22};
    check_error(missing_covariate,
                {"temperature at 2025-01-06T03:00:00", "from 2025-01-06T02:00:00 to 2025-01-06T04:00:00"}, [&] {
                    return model.predict(3, {{"temperature", holed}});
                });
    check_error(missing_covariate, {"temperature at 2025-01-06T02:00:00"}, [&] { return model.predict(1); });
    check_error(missing_covariate, {"start at 2025-01-06T03:00:00"}, [&] { return model.predict(1, warm({0}, 3)); });
    const auto halves = lc::Series{Values{0, 0}, {2025y / 1 / 6, 30min}}.with("temperature", Values{1, 2});
    check_error(bad_time, {"30min", "1h"}, [&] { return model.predict(1, halves); });
}

TEST_CASE("a request that makes no sense is refused", "[core]") {
    using enum lc::ErrorCode;
    const auto model = two_hour_model();
    check_error(invalid_argument, {"horizon"}, [&] { return model.predict(0); });
    check_error(invalid_argument, {"horizon"}, [&] { return model.predict(-1); });
    check_error(invalid_argument, {"value 95", "between 0 and 1"}, [&] { return model.predict_quantiles(1, {95}); });
    check_error(unsupported, {"no quantiles"}, [&] { return model.predict_quantiles(1, {0.95}); });
    check_error(invalid_argument, {"the horizon is 1d", "timestamps"},
                [&] { return Echo{}.fit(lc::Series{Values{1}}).predict(days{1}); });
}

TEST_CASE("skipped slots become gaps", "[core]") {
    auto model = two_hour_model();
    model.update(hourly().time(4), 300, {{"temperature", gap}});
    model.update(warm({400, 500}, 8));
    CHECK(model.predictor().gaps == 5);
    CHECK(model.predictor().last == 500);
    CHECK(model.axis().time(0) == hourly().time(10));
}

TEST_CASE("a refused update changes nothing", "[core]") {
    using enum lc::ErrorCode;
    auto model = two_hour_model();
    check_error(bad_time, {"01:00:00", "already"}, [&] { model.update(hourly().time(1), 1, {{"temperature", 1}}); });
    check_error(bad_time, {"not on the 1-hour grid"}, [&] {
        model.update(hourly().time(2) + 1min, 1, {{"temperature", 1}});
    });
    check_error(bad_time, {"already"}, [&] { model.update(warm({1, 2, 3}, 1)); });
    check_error(missing_covariate, {"temperature at", "has 'temprature'"}, [&] {
        model.update(hourly().time(5), 1, {{"temprature", 1}});
    });
    check_error(bad_data, {"infinite"}, [&] { model.update(HUGE_VAL, {{"temperature", 1}}); });
    CHECK(model.axis().time(0) == hourly().time(2));
    CHECK(model.predictor().last == 200);
    CHECK(model.predictor().gaps == 0);
}

TEST_CASE("a refused timestamp is named, with the one that the model expects", "[core]") {
    using enum lc::ErrorCode;
    const lc::Axis quarters{lc::Date{2025y / 1 / 6} + 9h + 30min, 15min, lc::Zone{1h}};
    auto model = Echo{}.fit(lc::Series{Values{100, 200}, quarters});
    const lc::Instant ten = quarters.time(2);
    const auto update_at = [&](lc::Instant time) {
        return [&model, time] { model.update(time, 1, {{"temperature", 1}}); };
    };
    check_error(
        bad_time,
        {"timestamp 2025-01-06T10:07:00+01:00 is not on the 15-minute grid; "
         "give the start of the reading's interval, such as 2025-01-06T10:00:00+01:00 or 2025-01-06T10:15:00+01:00"},
        update_at(ten + 7min));
    check_error(bad_time, {"09:45:00+01:00 has been observed already", "for 2025-01-06T10:00:00+01:00 or later"},
                update_at(ten - 15min));
    check_error(bad_time, {"at 2026-02-11T10:00:00+01:00", "the last one, at 2025-01-06T09:45:00+01:00"},
                update_at(ten + days{401}));
    check_error(bad_time, {"value 1736154000000", "in seconds"}, update_at(lc::Instant{1'736'154'000'000s}));

    // The call that does not throw can name only the next interval.
    const lc::Status status = model.try_update(ten + 7min, {});
    CHECK(status.code == bad_time);
    check_mentions(lc::describe(status.cause, model.axis()), {"2025-01-06T10:15:00+01:00: ", "not at the start"});
}

TEST_CASE("describe prints a note's subject, time and value, if it has them", "[core]") {
    const auto described = [](const lc::Note& note) { return lc::describe(note, hourly()); };
    CHECK(described({"too low", "load", 14, -2.5}) == "load at 2025-01-06T14:00:00, value -2.5: too low");
    CHECK(described({.text = "too low", .subject = "load", .value = 0.0}) == "load, value 0: too low");
    CHECK(described({.text = "too low", .slot = 14, .value = 431.0}) == "2025-01-06T14:00:00, value 431: too low");
    CHECK(described({.text = "too low", .value = 431.0}) == "value 431: too low");
    CHECK(described({"too low", "load", 14}) == "load at 2025-01-06T14:00:00: too low");
    CHECK(described({"too low"}) == "too low");
}

TEST_CASE("a reading from a clock that is years off is refused, and changes nothing", "[core]") {
    auto model = Echo{}.fit(town(1));
    const lc::Instant origin = model.axis().time(0);
    check_error(lc::ErrorCode::bad_time, {"400 days"}, [&] {
        model.update(origin + days{401}, 1, {{"temperature", 0}});
    });
    check_error(lc::ErrorCode::bad_time, {"400 days"}, [&] { model.update(town(1, {2052y / 1 / 6, 1h})); });
    CHECK(model.axis().time(0) == origin);
    model.update(origin + days{400}, 1, {{"temperature", 0}});
    CHECK(model.predictor().gaps == 400 * 24);
}

}  // namespace test
