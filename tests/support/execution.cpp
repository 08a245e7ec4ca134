#include <algorithm>
#include <latch>
#include <thread>

#include <loadcast/support/execution.hpp>

#include "common/checks.hpp"

namespace test {

TEST_CASE("tasks stay on the caller's thread unless more are asked for", "[support]") {
    const auto ids = lc::detail::map_tasks(3, 3, {}, [](auto, const auto&) { return std::this_thread::get_id(); });
    CHECK(std::ranges::count(ids, std::this_thread::get_id()) == 3);

    std::latch both_running{2};
    const auto two = lc::detail::map_tasks(2, 2, {.threads = 2}, [&](auto, const auto&) {
        both_running.arrive_and_wait();
        return std::this_thread::get_id();
    });
    CHECK(two[0] != two[1]);
}

TEST_CASE("the first failing task is the one reported, on any number of threads", "[support]") {
    const std::size_t threads = GENERATE(1U, 4U);
    check_error(lc::ErrorCode::bad_data, {"task 2"}, [&] {
        lc::detail::for_each_task(8, 8, {.threads = threads}, [](std::size_t index, const auto&) {
            if (index >= 2) lc::detail::fail(lc::ErrorCode::bad_data, "task ", index);
        });
    });
}

TEST_CASE("progress rises to 1, and can cancel", "[support]") {
    Values seen;
    const auto halves = [](std::size_t /*index*/, const lc::Execution& own) { own.stage(0, 0.5).report(1); };
    const auto record = [&](double done) { return seen.emplace_back(done) <= 1; };
    lc::detail::for_each_task(2, 2, {.progress = record}, halves);
    CHECK(seen == Values{0.25, 0.5, 0.75, 1});
    check_error(lc::ErrorCode::cancelled, {"cancelled"}, [&] {
        lc::detail::for_each_task(4, 4, {2, [](double done) { return done < 0.3; }}, halves);
    });
}

}  // namespace test
