#include <atomic>
#include <latch>
#include <stdexcept>

#include "presets/catalogue.hpp"

namespace test {

using Fleet = std::vector<lc::NamedSeries<double>>;

/// Towns of 20 days and growing size, of which the third has no reading.
static Fleet towns(std::size_t count) {
    Fleet fleet;
    for (std::size_t i = 0; i < count; ++i) {
        const auto sized = [&](std::size_t /*t*/, double y) { return i == 2 ? gap : y * static_cast<double>(i + 1); };
        fleet.push_back({"town " + std::to_string(i), altered(town(20), sized)});
    }
    return fleet;
}

static Fleet windows_of(Fleet fleet, std::size_t first, std::size_t end) {
    for (auto& [name, series] : fleet) series = series.window(first, end);
    return fleet;
}

/// Gives `count` series named by their number, and then ends or fails.
struct Numbered {
    using Scalar = double;
    std::size_t total;
    bool fails = false;
    std::atomic<std::size_t> given{0};

    std::optional<lc::Outcome<lc::Series<double>>> next() {
        if (given == total && fails) throw lc::Error(lc::ErrorCode::io, "the disk is gone");
        if (given == total) return {};
        const std::size_t number = given++;
        if (number == 5) return {{"5", lc::Error{lc::ErrorCode::bad_data, "unreadable"}}};
        return {{std::to_string(number), lc::Series{Values{static_cast<double>(number)}}}};
    }
    [[nodiscard]] std::size_t count() const { return total; }
};

TEST_CASE("a fleet gives what each series gives alone, on any threads", "[fleet][threads]") {
    const lc::Execution execution{.threads = GENERATE(1U, 3U)};
    const auto meter = lc::forecaster_named("meter");
    const Fleet fleet = towns(5);
    auto models = lc::fit_each(meter, windows_of(fleet, 0, 432), execution);
    const auto taken = lc::update_each(models, windows_of(fleet, 432, 456), execution);
    const Fleet weather{{"", town(20)}, {"town 1", town(20).with("temperature", Values(480, 0.0))}};
    const auto forecasts = lc::predict_each(models, {.futures = weather}, execution);
    const lc::BacktestOptions plan{.from = lc::Slot{432}};
    const auto tested = lc::backtest_each(meter, fleet, plan, execution);

    for (const std::size_t i : {0U, 1U, 3U, 4U}) {
        auto alone = meter.fit(fleet[i].series.first(432));
        alone.update(fleet[i].series.window(432, 456));
        CHECK(taken[i].value() == 24);
        CHECK(forecasts[i].name() == fleet[i].name);
        check_close(forecasts[i].value().values(),
                    values_in(alone.predict(24, weather[i == 1 ? 1 : 0].series).values()), 0);
        check_close(tested[i].value().forecast(), lc::backtest(meter, fleet[i].series, plan).forecast(), 0);
    }
    CHECK(taken[2].error().code() == lc::ErrorCode::short_history);
    CHECK_FALSE(tested[2].ok());
    check_error(lc::ErrorCode::short_history, {"series 'town 2'", "at least 1 reading"},
                [&] { return forecasts[2].value(); });
    check_error(lc::ErrorCode::invalid_argument, {"has not failed"}, [&] { return forecasts[0].error(); });
}

TEST_CASE("an update that is refused leaves its model, and the others are made", "[fleet]") {
    const Fleet fleet = towns(2);
    auto models = lc::fit_each(lc::Naive{}, windows_of(fleet, 0, 10));
    const auto taken = lc::update_each(models, Fleet{{"town 1", fleet[1].series.window(10, 12)},
                                                     {"town 0", fleet[0].series.window(9, 12)},
                                                     {"town 9", fleet[0].series}});
    CHECK(models[1].value().axis().time(0) == hourly().time(12));
    CHECK(models[0].value().axis().time(0) == hourly().time(10));
    CHECK(taken[1].error().code() == lc::ErrorCode::bad_time);
    check_mentions(taken[2].error().what(), {"'town 9' has no model"});
    check_error(lc::ErrorCode::invalid_argument, {"'town 0' comes twice"}, [&] {
        return lc::update_each(models, Fleet{fleet[0], fleet[0]});
    });
}

TEST_CASE("any exception fails its own series, and a cancellation all", "[fleet]") {
    struct Picky {
        static auto fit(const lc::Series<double>& history) {
            if (history.values()[0] > 1500) throw std::runtime_error("too large");
            return lc::Naive{}.fit(history);
        }
    };
    const auto models = lc::fit_each(Picky{}, towns(2));
    CHECK(models[0].ok());
    CHECK(models[1].error().code() == lc::ErrorCode::other);
    check_error(lc::ErrorCode::cancelled, {"cancelled"}, [] {
        return lc::fit_each(lc::forecaster_named("meter"), towns(2),
                            {.progress = [](double done) { return done < 0.1; }});
    });
}

TEST_CASE("a stream hands over in order, and reads only so far past a slow series", "[fleet][threads]") {
    Numbered source{1000};
    std::size_t read_meanwhile = 0;
    std::latch others{100};
    std::atomic<int> counted{0};
    const auto work = [&](const lc::NamedSeries<double>& named, const lc::Execution& /*own*/) {
        if (named.name == "0") {
            others.wait();
            std::this_thread::sleep_for(20ms);
            read_meanwhile = source.given;
        } else if (counted++ < 100) {
            others.count_down();
        }
        return named.series.values()[0];
    };
    Values seen;
    Values progress;
    lc::stream_each(source, work,
                    [&](const lc::Outcome<double>& outcome) { seen.push_back(outcome.ok() ? outcome.value() : gap); },
                    {2, [&](double done) { return progress.emplace_back(done) <= 1; }});
    check_close(seen, generate(1000, [](std::size_t i) { return i == 5 ? gap : static_cast<double>(i); }), 0);
    CHECK(read_meanwhile <= 128);
    CHECK(std::ranges::is_sorted(progress));
    CHECK(progress.back() == 1);
}

TEST_CASE("a stream ends with a failure of its source or its taker, on any threads", "[fleet][threads]") {
    const lc::Execution execution{.threads = GENERATE(1U, 4U)};
    const std::size_t total = GENERATE(0U, 2U, 300U);
    const auto work = [](const auto& named, const lc::Execution& own) { return named.series.size() * own.threads; };
    std::size_t taken = 0;
    Numbered failing{total, true};
    check_error(lc::ErrorCode::io, {"disk"}, [&] {
        lc::stream_each(
            failing, work, [&](const auto&) { ++taken; }, execution);
    });
    CHECK(taken == total);

    Numbered sound{300};
    const auto take_seven = [&](const auto& /*outcome*/) {
        if (++taken == total + 7) throw lc::Error(lc::ErrorCode::io, "full");
    };
    check_error(lc::ErrorCode::io, {"full"}, [&] { lc::stream_each(sound, work, take_seven, execution); });
    CHECK(taken == total + 7);

    Numbered lone{1};
    lc::stream_each(
        lone, work, [&](const auto& outcome) { CHECK(outcome.value() == execution.threads); }, execution);
}

TEST_CASE("an executor may run its jobs on its own threads, at once, too late or never", "[fleet][threads]") {
    using Job = std::function<void()>;
    std::vector<Job> late;
    lc::detail::Threads pool;
    std::size_t submitted = 0;
    const std::vector<std::function<void(Job)>> executors{
        [&](Job job) { pool.emplace_back(std::move(job)); }, [](const Job& job) { job(); },
        [&](Job job) { late.push_back(std::move(job)); }, [](const Job& /*job*/) { throw std::runtime_error("full"); }};
    for (const auto& executor : executors) {
        const lc::Execution execution{.threads = 3, .executor = [&](Job job) {
                                          ++submitted;
                                          executor(std::move(job));
                                      }};
        const auto forecasts = lc::predict_each(lc::fit_each(lc::Naive{}, towns(4), execution), {.horizon = 1});
        CHECK(forecasts[3].value().values()[0] == 4 * town(20).values().back());
        Numbered source{200};
        std::size_t taken = 0;
        lc::stream_each(
            source, [](const auto&, const auto&) { return 0; }, [&](const auto&) { ++taken; }, execution);
        CHECK(taken == 200);
    }
    CHECK(submitted == 14);  // Two for each call, but one where the first is refused.
    for (const Job& job : late) job();
}

}  // namespace test
