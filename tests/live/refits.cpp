#include <future>

#include <loadcast/baseline/naive.hpp>

#include "live/feed.hpp"

namespace test {

TEST_CASE("a refit is due on schedule, learns from the good readings alone, and takes over", "[live]") {
    // The heating doubles, and an outage follows.
    const auto feed = altered(sound(), [](std::size_t t, double load) {
        if (t >= row_of(60) && t < row_of(63)) return 0.0;
        return t < row_of(42) ? load : load + 15 * std::max(0.0, 15 - sound().covariate("temperature")[t]);
    });
    Live live = lc::live_named("auto", sound().first(row_of(fitted_days)),
                               {.refit_every = days{60}, .refit_history = days{50}});
    run_until(live, feed, 101);
    CHECK(!live.refit_due());
    run_until(live, feed, 102);
    live = restarted(live);
    REQUIRE(live.refit_due());
    const double old_error = live.health().error;

    lc::Refit<double> job = live.start_refit();
    CHECK(!live.refit_due());
    const auto expected = altered(feed, [](std::size_t, double load) { return load == 0 ? gap : load; });
    CHECK(job.history().axis().time(0) == at(45));
    check_close(job.history().values(), values_in(expected.window(row_of(45), row_of(95)).values()), 0);

    job.run();
    run_until(live, feed, 103);
    CHECK(live.finish_refit(job));
    CHECK(live.health().fitted_until == at(95));
    CHECK(live.health().error < old_error);
    CHECK(std::ranges::count(live.forecast(24).notes, lc::NoteCode::refit, &lc::Notice::code) == 1);
    CHECK(outlook(restarted(live)) == outlook(live));
    run_until(live, feed, 110);
    CHECK(restarted(live).refit());  // The new model has the forecaster's name too.
}

TEST_CASE("a refit that is worse, or fails, leaves the old model in use", "[live]") {
    Live live = lc::live_named("seasonal-naive", sound().first(row_of(fitted_days)), {.refit_every = days{10}});
    run_until(live, sound(), 60);
    const Values before = outlook(live);

    live.set_forecaster(lc::Naive{});
    CHECK(!live.refit());
    CHECK(warnings_of(live).empty());
    CHECK(outlook(live) == before);

    live.set_forecaster(lc::SeasonalNaive{days{365}});
    CHECK(!live.refit());
    CHECK(warnings_of(live) == Codes{"refit-failed"});
    CHECK(outlook(live) == before);
    run_until(live, sound(), 61);
    CHECK(live.refit_due());
}

TEST_CASE("a refit says what it lacks", "[live]") {
    check_error(lc::ErrorCode::invalid_argument, {"refit_every"}, [] { return fitted_live().start_refit(); });
    Live live = restarted(Live{lc::Naive{}, sound().first(row_of(fitted_days)), {.refit_every = days{10}}});
    run_until(live, sound(), 60);
    CHECK(!live.refit());
    check_mentions(live.health().warnings.at(0).message, {"set_forecaster"});
}

TEST_CASE("a refit runs on another thread while readings arrive, and several threads forecast", "[live][threads]") {
    Live live = fitted_live({.refit_every = days{10}});
    run_until(live, sound(), 70);
    Live alone = live;
    auto job = std::async(std::launch::async, [refit = live.start_refit()]() mutable {
        refit.run();
        return refit;
    });
    lc::Refit<double> own = alone.start_refit();
    own.run();
    for (Live* each : {&live, &alone}) run_until(*each, sound(), 71);
    CHECK(live.finish_refit(job.get()) == alone.finish_refit(own));
    auto other = std::async(std::launch::async, [&] { return outlook(live); });
    CHECK(outlook(live) == outlook(alone));
    CHECK(other.get() == outlook(alone));
}

}  // namespace test
