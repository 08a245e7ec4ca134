// Readings that come late, out of order or corrected. The expected forecasts are those of the feed that came in order.

#include <functional>
#include <map>

#include "common/random_cases.hpp"
#include "live/feed.hpp"

namespace test {

/// A feed with up to two faults of the load and one of the weather, so that hindsight has something to revise.
static lc::Series<double> eventful(Choices& choose, std::size_t first, std::size_t end) {
    lc::Series<double> feed = sound();
    for (std::size_t fault = choose.between(0, 3); fault > 0; --fault) {
        const std::size_t from = choose.between(first, end);
        const std::size_t until = from + choose.one_of<std::size_t>({1, 5, 30, 1000});
        const double factor = choose.one_of({0.0, 0.001, 0.7, 10.0, gap, -1.0});  // The last stands for a stuck meter.
        const double held = feed.values()[from];
        feed = altered(feed, [&](std::size_t t, double load) {
            return t < from || t >= until ? load : factor < 0 ? held : factor * load;
        });
    }
    const std::size_t from = choose.between(first, end);
    const std::size_t until = from + choose.one_of<std::size_t>({0, 2, 40});
    const double wrong = choose.one_of({-127.0, 9.0, gap});
    return with_altered(feed, "temperature",
                        [&](std::size_t t, double value) { return from <= t && t < until ? wrong : value; });
}

TEST_CASE("any order of arrival, any corrections and any restarts give the forecast of the clean feed", "[live]") {
    const std::array starts{fitted_live(), lc::live_named("meter", sound().first(row_of(fitted_days))),
                            lc::live_named("auto", sound().first(row_of(fitted_days)))};
    const auto property = [&](Choices& choose) {
        const Live& start = starts[choose.one_of<std::size_t>({0, 0, 0, 1, 1, 1, 2})];
        const std::size_t first = row_of(fitted_days);
        const std::size_t end = first + choose.between(30, 400);
        const lc::Series<double> feed = eventful(choose, first, end);
        const auto time = [](std::size_t row) { return hourly().time(static_cast<lc::Slot>(row)); };

        // Each message has the row after which it arrives.
        Live clean = start;
        std::multimap<std::size_t, std::function<void(Live&)>> messages;
        const auto send = [&](std::size_t row, const std::function<void(Live&)>& message) {
            message(clean);
            const std::size_t arrival =
                std::min(row + choose.one_of<std::size_t>({0, 0, 0, 0, 1, 7, 60, 300}), end - 1);
            messages.emplace(arrival, message);
            if (choose.between(0, 20) == 0) messages.emplace(choose.between(arrival, end), message);
        };
        for (std::size_t row = first; row < end; ++row) {
            const double load = feed.values()[row];
            if (const double wrong = choose.one_of({0.0, 0.8, 50.0}) * load; choose.between(0, 10) == 0)
                messages.emplace(row, [=](Live& live) { live.set_load(time(row), wrong); });
            send(row, [=](Live& live) { live.set_load(time(row), load); });
            for (const char* name : {"temperature", "holiday"})
                send(row,
                     [=, value = feed.covariate(name)[row]](Live& live) { live.set_observed(name, time(row), value); });
            if (row % 12 == 0) {
                const auto issue =
                    with_altered(sound().window(row, row + 72), "temperature",
                                 [off = choose.number(-2, 2)](std::size_t, double t) { return t + off; });
                send(row, [=](Live& live) { live.set_expected("temperature", time(row), issue); });
            }
            clean.catch_up(time(row + 1));
        }

        Live live = start;
        for (std::size_t row = first; row < end; ++row) {
            for (auto [message, last] = messages.equal_range(row); message != last; ++message) message->second(live);
            if (choose.between(0, 150) == 0) live = restarted(live);
            if (row % 24 == 0 || choose.between(0, 12) == 0) live.catch_up(time(row + 1));
        }
        live.catch_up(time(end));
        CHECK(outlook(live) == outlook(clean));
        CHECK(outlook(restarted(live)) == outlook(clean));
        CHECK(live.health().level == clean.health().level);
    };
    for_random_cases(property, 40);
}

TEST_CASE("on a sound feed, Live forecasts what the bare model does, and has no warning", "[live]") {
    for (const char* name : {"ridge", "meter", "holt-winters"}) {
        INFO(name);
        auto bare = lc::forecaster_named(name).fit(sound().first(row_of(fitted_days)));
        Live live{bare};
        bare.update(sound().window(row_of(fitted_days), row_of(100)));
        live.update(sound().first(row_of(103)), at(100));
        check_close(live.forecast(24).forecast.values(), values_in(bare.predict(24, sound()).values()), 1e-9);
        CHECK(run_until(live, sound(), 150).empty());
    }
}

TEST_CASE("for the file of a bare model, Live screens the feed if that model screens it", "[live]") {
    const auto history = sound().first(row_of(40)).with("holiday", Values(row_of(40), 0));
    for (const char* name : {"auto", "meter", "meter(conformal)", "pooled", "ridge"}) {
        INFO(name);
        std::stringstream file;
        lc::save_model(lc::forecaster_named(name).fit(history), file);
        CHECK(lc::load_live(file).options().screen == (name != std::string_view{"ridge"}));
    }
}

TEST_CASE("a correction is reported for a day, and one that is too old is reported and not replayed", "[live]") {
    Live live = fitted_live({.revise_within = days{5}});
    run_until(live, sound(), 60);
    const Values before = outlook(live);

    live.update(sound().first(row_of(63)), at(60));
    CHECK(warnings_of(live).empty());  // A file that only repeats old readings is no correction.

    live.update(scaled(1.02, row_of(45), row_of(46)).first(row_of(63)), at(60));
    REQUIRE(warnings_of(live) == Codes{"load-revised"});
    check_mentions(live.health().warnings[0].message, {"too old"});
    CHECK(outlook(live) == before);
    CHECK(run_until(live, sound(), 61).empty());

    live.set_load(at(60, 20), 1.02 * sound().values()[row_of(60, 20)]);
    live.catch_up(at(61));
    REQUIRE(warnings_of(live) == Codes{"load-revised"});
    CHECK(live.health().warnings[0].time == at(60, 20));
    CHECK(run_until(live, sound(), 62).empty());
}

TEST_CASE("nothing after now touches a forecast", "[live]") {
    Live live = fitted_live();
    run_until(live, sound(), 50);
    const Values before = outlook(live);
    live.set_load(at(50, 0), 5000);
    live.set_observed("temperature", at(50, 3), 14);
    live.set_expected("temperature", at(50, 1),
                      with_altered(sound(), "temperature", [](std::size_t, double t) { return t + 2; }));
    live.catch_up(at(50) + 59min);
    CHECK(outlook(live) == before);
}

TEST_CASE("a refused value leaves a Live as it was", "[live]") {
    Live live = fitted_live();
    const std::string before = saved(live);
    using enum lc::ErrorCode;
    check_error(bad_time, {"00:07"}, [&] { live.set_load(at(42) + 7min, 1); });
    check_error(bad_time, {"ahead"}, [&] { live.set_load(at(70), 1); });
    check_error(bad_data, {"load"}, [&] { live.set_load(at(42), HUGE_VAL); });
    check_error(missing_covariate, {"wind"}, [&] { live.set_observed("wind", at(42), 1); });
    check_error(unsupported, {"LiveOptions::samples"}, [&] { live.set_sample(at(42), 1); });
    check_error(bad_time, {"400 days"}, [&] { live.catch_up(at(1000)); });
    check_error(bad_time, {"cannot go back"}, [&] { live.catch_up(at(10)); });
    check_error(invalid_argument, {"revise_within"}, [&] { live.set_options({.revise_within = -1}); });
    CHECK(saved(live) == before);
}

TEST_CASE("samples in any order give the forecast of their intervals", "[live]") {
    Live by_interval = fitted_live();
    Live by_register = fitted_live({.samples = lc::SampleOptions{.kind = lc::SampleKind::meter_register}});
    std::vector<lc::Sample> samples{{at(42), 50'000}};
    for (int hour = 0; hour < 30; ++hour) {
        const double energy = std::round(sound().values()[row_of(42, hour)]);
        by_interval.set_load(at(42, hour), energy);
        const double before = samples.back().value;
        samples.push_back({at(42, hour) + 17min, before + energy / 4});
        samples.push_back({at(42, hour + 1), before + energy});
    }
    lc::detail::Random random{5};
    for (std::size_t i = samples.size(); i > 1; --i)
        std::swap(samples[i - 1], samples[static_cast<std::size_t>(random.next() % i)]);
    for (const lc::Sample& sample : samples) by_register.set_sample(sample.time, sample.value);
    by_register = restarted(by_register);
    for (Live* live : {&by_interval, &by_register}) live->catch_up(at(42, 30));
    check_close(outlook(by_register), outlook(by_interval), 1e-9);
    CHECK(by_register.health().last_good == at(42, 30));
}

TEST_CASE("taking values, replaying and forecasting allocate nothing, whatever goes wrong", "[live]") {
    const lc::Series<double> feed = altered(scaled(10, row_of(50, 11)), [](std::size_t t, double load) {
        return t >= row_of(60) && t < row_of(70) ? 0 : t % 97 == 0 ? gap : load;
    });
    const auto temperature = feed.covariate("temperature");
    for (const char* name : {"meter", "auto"}) {
        Live live = lc::live_named(name, sound().first(row_of(fitted_days)), {.refit_every = days{30}});
        const Values levels = live.model().has_quantiles() ? Values{0.05, 0.95} : Values{};
        Values values(24);
        Values quantiles(24 * levels.size());
        std::vector<std::byte> memory(live.workspace_size(24, 2));
        bool all_ok = true;
        const auto expect = [&](const lc::Status& status) { all_ok = all_ok && status.ok(); };
        const auto run = [&] {
            for (std::size_t row = row_of(fitted_days); row < row_of(90); ++row) {
                const lc::Instant now = live.now();
                expect(live.try_set_load(now, feed.values()[row]));
                expect(live.try_set_observed("temperature", now, temperature[row]));
                expect(live.try_set_expected("temperature", now, now, temperature.subspan(row, 48)));
                if (row % 200 == 0) expect(live.try_set_load(now - days{5}, 1.01 * feed.values()[row - 120]));
                expect(live.try_catch_up(now + 1h));
                lc::Notes notes;
                const lc::Request<double> request{
                    .values = values, .levels = levels, .quantiles = quantiles, .notes = &notes};
                if (row % 7 == 0) expect(live.try_forecast(request, lc::Workspace{memory}));
            }
        };
        CHECK(allocations_in(run) == 0);
        CHECK(all_ok);
        CHECK(live.health().level == 10);
    }
}

}  // namespace test
