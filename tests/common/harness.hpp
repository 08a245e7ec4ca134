#pragma once

#include <atomic>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

namespace test {

/// The heap allocations that this thread has made.
std::size_t allocations_so_far() noexcept;

/// The heap allocations that `work` makes.
template <class Work>
std::size_t allocations_in(Work work) {
    const std::size_t before = allocations_so_far();
    work();
    return allocations_so_far() - before;
}

/// While this is set, `flock` fails as it does on some network file systems.
inline std::atomic<bool> locks_fail = false;

/// A file among the public load sets, which are not part of the project. If it is absent, the run counts as skipped.
std::optional<std::filesystem::path> shared_file(const std::string& name);

inline std::filesystem::path project_file(const std::string& name) {
    return std::filesystem::path{LOADCAST_SOURCE_DIR} / name;
}

}  // namespace test
