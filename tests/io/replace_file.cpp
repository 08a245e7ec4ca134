#include <csignal>
#include <thread>

#ifndef _WIN32
#include <sys/resource.h>
#include <sys/wait.h>
#endif

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/io/save_model.hpp>

#include "common/folder.hpp"
#include "common/samples.hpp"

namespace test {

/// Two threads replace one file, and whatever they read back is one of the texts, whole.
static void check_writers_take_turns(const std::filesystem::path& file, const std::array<std::string, 2>& texts) {
    std::atomic<int> faults = 0;
    const auto writer = [&](std::size_t which) {
        try {
            for (int i = 0; i < 30; ++i) {
                lc::detail::replace_file(file, texts[which]);
                std::ifstream in{file, std::ios::binary};
#ifdef _WIN32
                if (!in) continue;  // Windows may refuse to open a file at the moment when it is replaced.
#endif
                faults += std::ranges::count(texts, contents_of(in)) == 0 ? 1 : 0;
            }
        } catch (const lc::Error&) {
            ++faults;
        }
    };
    std::thread other{writer, 1U};
    writer(0);
    other.join();
    CHECK(faults == 0);
}

/// A model of 80 kB, and its file.
static auto sizeable_model(std::uint64_t seed) {
    const auto model = lc::MovingAverage{1, 1000}.fit(lc::Series{noise(1000, seed)});
    return std::pair{model, lc::detail::model_bytes(model)};
}

TEST_CASE_METHOD(Folder, "writers take turns, under a name that is not ASCII", "[io]") {
    const std::filesystem::path file = path("") / u8"Züge-Москва-東京.model";
    const std::array texts{std::string(90'000, 'a'), std::string(70'000, '\n')};
    check_writers_take_turns(file, texts);
    CHECK(std::ranges::count(texts, contents_of(file)) == 1);
    CHECK(std::distance(std::filesystem::directory_iterator{path("")}, {}) == 1);
    check_error(lc::ErrorCode::io, {"Москва"}, [&] { lc::detail::replace_file(file / "absent", ""); });
}

// tests/platforms/windows kills this again and again, and checks the file each time.
TEST_CASE("save until killed", "[.save_until_killed]") {
    const std::array versions{sizeable_model(1), sizeable_model(2)};
    for (std::size_t i = 0; i < 1'000'000; ++i) lc::save_model(versions[i % 2].first, "killed.model");
    FAIL("nothing killed it");
}

#ifndef _WIN32

/// Runs `work` in a process of its own, which `meanwhile` may kill, and returns how that ended.
template <class Work, class Meanwhile>
static int in_child(Work work, Meanwhile meanwhile) {
    const pid_t child = fork();
    if (child == 0) _exit(work());
    REQUIRE(child > 0);
    meanwhile(child);
    int status = 0;
    waitpid(child, &status, 0);
    return status;
}

TEST_CASE_METHOD(Folder, "a thousand kills during a save never lose the file", "[io][long]") {
    const std::array versions{sizeable_model(1), sizeable_model(2)};
    lc::save_model(versions[0].first, path("model"));
    const Values delays = noise(1000, 3, 1500);
    std::array<std::size_t, 2> found{};
    std::size_t drafts = 0;
    for (const double delay : delays) {
        const auto save_for_ever = [&]() -> int {
            for (std::size_t i = 1;; ++i) lc::save_model(versions[i % 2].first, path("model"));
        };
        if (delay > 0) std::filesystem::remove(path("model.part"));  // Or else the last draft is left to be reused.
        in_child(save_for_ever, [&](pid_t child) {
            // Each kill comes a little after there is a draft.
            for (int look = 0; look < 100'000 && !exists(path("model.part")); ++look) std::this_thread::yield();
            std::this_thread::sleep_for(std::chrono::microseconds{std::lround(std::abs(delay))});
            kill(child, SIGKILL);
        });
        drafts += exists(path("model.part")) ? 1U : 0U;
        const std::string bytes = read("model");
        for (std::size_t i = 0; i < 2; ++i) found[i] += bytes == versions[i].second ? 1U : 0U;
    }
    CHECK(found[0] + found[1] == 1000);
    CHECK(drafts > 0);
    lc::save_model(versions[0].first, path("model"));
    CHECK(std::distance(std::filesystem::directory_iterator{path("")}, {}) == 1);
}

TEST_CASE_METHOD(Folder, "a disk that fills up leaves the earlier file, and no draft", "[io]") {
    const auto [model, bytes] = sizeable_model(1);
    write("model", "earlier");
    const auto save_without_room = [&, &held = model] {
        std::signal(SIGXFSZ, SIG_IGN);
        const rlimit room{5000, 5000};
        setrlimit(RLIMIT_FSIZE, &room);
        try {
            lc::save_model(held, path("model"));
        } catch (const lc::Error& error) {
            return static_cast<int>(error.code());
        }
        return 0;
    };
    const int status = in_child(save_without_room, [](pid_t /*child*/) {});
    CHECK(WEXITSTATUS(status) == static_cast<int>(lc::ErrorCode::io));
    CHECK(read("model") == "earlier");
    CHECK(!exists(path("model.part")));
}

TEST_CASE_METHOD(Folder, "writers take turns through a link, which stays, as do the permissions", "[io]") {
    using std::filesystem::perms;
    create_symlink("model", path("link"));
    lc::detail::replace_file(path("link"), "earlier");
    permissions(path("model"), perms::owner_read | perms::owner_write);
    check_writers_take_turns(path("link"), {std::string(90'000, 'a'), std::string(70'000, 'b')});
    CHECK(is_symlink(path("link")));
    CHECK(status(path("model")).permissions() == (perms::owner_read | perms::owner_write));
    permissions(path("model"), perms::owner_read);
    lc::detail::replace_file(path("model"), "later");
    CHECK(status(path("model")).permissions() == perms::owner_read);
    check_error(lc::ErrorCode::io, {"absent/model"}, [&] { lc::detail::replace_file(path("absent/model"), ""); });
    check_error(lc::ErrorCode::io, {"ordinary file"}, [&] { lc::detail::replace_file(path(""), ""); });
}

TEST_CASE_METHOD(Folder, "a save keeps the file's owner and group", "[io]") {
    write("model", "earlier");
    if (chown(path("model").c_str(), 1234, 4321) != 0)
        WARN("only root can give a file away, so its owner is the usual one");
    const auto owners = [&] {
        struct stat file {};
        REQUIRE(stat(path("model").c_str(), &file) == 0);
        return std::pair{file.st_uid, file.st_gid};
    };
    const auto before = owners();
    lc::detail::replace_file(path("model"), "later");
    CHECK(owners() == before);
    CHECK(read("model") == "later");
}

#endif

#ifdef LOADCAST_WRAP_SYSTEM_CALLS

TEST_CASE_METHOD(Folder, "a save keeps the file's extended attributes", "[io]") {
    write("model", "earlier");
    const bool supported = setxattr(path("model").c_str(), "user.site", "north", 5, 0) == 0;
    if (!supported) WARN("this file system has no extended attributes");
    lc::detail::replace_file(path("model"), "later");
    CHECK(getxattr(path("model").c_str(), "user.site", nullptr, 0) == (supported ? 5 : -1));
}

TEST_CASE_METHOD(Folder, "without locks, each writer has a draft of its own", "[io]") {
    locks_fail = true;
    check_writers_take_turns(path("model"), {std::string(90'000, 'a'), std::string(70'000, 'b')});
    CHECK(std::distance(std::filesystem::directory_iterator{path("")}, {}) == 1);
    for (const char* draft : {"model.part", "model.1.part"}) write(draft, "another writer's");
    lc::detail::replace_file(path("model"), "mine");
    locks_fail = false;
    CHECK(read("model") == "mine");
    for (const char* draft : {"model.part", "model.1.part"}) CHECK(read(draft) == "another writer's");
}

#endif

}  // namespace test
