// The operator's overrides. The expected forecasts are those of a feed that had no need of them.

#include "live/feed.hpp"

namespace test {

using enum lc::OverrideKind;

static Live after(const lc::Series<double>& feed, int day, std::initializer_list<lc::Override> decisions = {}) {
    Live live = fitted_live();
    run_until(live, feed, day);
    for (const lc::Override& decision : decisions) live.apply(decision);
    live.catch_up(live.now());
    return restarted(live);
}

TEST_CASE("excluded and retracted readings count as gaps, until the override is cancelled", "[live]") {
    const Values with_gap = outlook(after(scaled(gap, row_of(49, 6), row_of(49, 22)), 50));
    const Values whole = outlook(after(sound(), 50));
    REQUIRE(with_gap != whole);
    for (const lc::OverrideKind kind : {exclude, retract}) {
        CHECK(outlook(after(sound(), 50, {{kind, at(49, 6), at(49, 22)}})) == with_gap);
        CHECK(outlook(after(sound(), 50, {{kind, at(49, 6), at(49, 22)}, {cancel, at(49), at(50)}})) == whole);

        Live live = after(sound(), 50, {{kind, at(49, 6), at(49, 22)}});
        const auto corrected = scaled(1.01, row_of(49, 6), row_of(49, 22));
        live.update(corrected.first(row_of(50)));
        CHECK(outlook(live) == (kind == exclude ? with_gap : outlook(after(corrected, 50))));
    }
}

TEST_CASE("an accepted dip reaches the model", "[live]") {
    const auto feed = scaled(0.4, row_of(49, 22), row_of(50));
    CHECK(warnings_of(after(feed, 50)) == Codes{"bad-load"});
    const Live live = after(feed, 50, {{accept, at(49, 22), at(50)}});
    CHECK(!warnings_of(live).contains("bad-load"));
    CHECK(live.health().last_good == at(50));
}

TEST_CASE("the correction of an estimate brings no warning", "[live]") {
    Live live = after(scaled(1.02, row_of(48), row_of(49)), 50, {{estimated, at(48), at(49)}});
    CHECK(live.health().scored == 6 * 24);
    live.update(sound().first(row_of(50)));
    CHECK(warnings_of(live).empty());
    CHECK(outlook(live) == outlook(after(sound(), 50)));
}

TEST_CASE("an announced holiday is as good as its flag", "[live]") {
    const auto flagged =
        with_altered(sound(), "holiday", [](std::size_t t, double flag) { return t / 24 == 50 ? 1 : flag; });
    const Values announced = outlook(after(sound(), 50, {{holiday, hourly().date(24 * 50)}}));
    CHECK(announced == outlook(after(flagged, 50)));
    CHECK(announced != outlook(after(sound(), 50)));
}

TEST_CASE("a shutdown is forecast at its share, brings no warning, and leaves no trace", "[live]") {
    const auto feed = scaled(0.1, row_of(50), row_of(60));
    Live live = after(feed, 50, {{shutdown, at(50), at(60), 0.1}});
    CHECK(error_against(feed, live) < 0.04);
    CHECK(run_until(live, feed, 60).empty());
    CHECK(outlook(live) == outlook(after(scaled(gap, row_of(50), row_of(60)), 60)));
}

TEST_CASE("a level shift can be confirmed at once, or rejected", "[live]") {
    const auto feed = scaled(0.6, row_of(49, 18));
    CHECK(after(feed, 50).health().level == 1);
    CHECK(after(feed, 50, {{confirm_shift, at(49, 18), {}, 0.6}}).health().level == 0.6);
    const Live measured = after(feed, 50, {{confirm_shift, at(49, 18)}});
    CHECK(error_against(feed, measured) < 0.04);

    CHECK(after(feed, 53).health().level < 0.65);
    const Live rejected = after(feed, 53, {{reject_shift, at(49, 12)}});
    CHECK(error_against(sound(), rejected) < 0.04);
    CHECK(warnings_of(rejected) == Codes{"bad-load", "no-recent-load"});
}

TEST_CASE("an override that makes no sense is refused", "[live]") {
    Live live = fitted_live();
    const auto refused = [&](const lc::Override& decision, std::string_view part) {
        check_error(lc::ErrorCode::invalid_argument, {part}, [&] { live.apply(decision); });
    };
    refused({exclude, at(42), at(41)}, "start before it ends");
    refused({shutdown, at(42), at(43), -1}, "0 or more");
    refused({confirm_shift, at(42), {}, 0}, "positive");
    refused({holiday, at(42), {}, 1}, "have a value");
}

}  // namespace test
