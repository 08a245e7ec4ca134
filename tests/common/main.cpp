#define CATCH_CONFIG_RUNNER

#include <cerrno>
#include <cstdlib>
#include <iostream>
#include <new>

#include "common/catch.hpp"
#include "common/harness.hpp"

namespace {

thread_local std::size_t allocations = 0;
bool lacked_data = false;

}  // namespace

std::size_t test::allocations_so_far() noexcept {
    return allocations;
}

std::optional<std::filesystem::path> test::shared_file(const std::string& name) {
    const auto path = std::filesystem::path{LOADCAST_SHARED_DIR} / name;
    if (exists(path)) return path;
    std::cout << "SKIPPED: " << path << " is absent\n";
    lacked_data = true;
    return std::nullopt;
}

// NOLINTBEGIN(readability-identifier-naming): the linker fixes these names.
#ifdef LOADCAST_WRAP_SYSTEM_CALLS
extern "C" void* __real_malloc(std::size_t size);
extern "C" void* __wrap_malloc(std::size_t size) {
    ++allocations;
    return __real_malloc(size);
}

extern "C" int __real_flock(int file, int operation);
extern "C" int __wrap_flock(int file, int operation) {
    if (!test::locks_fail) return __real_flock(file, operation);
    errno = ENOLCK;
    return -1;
}
#endif
// NOLINTEND(readability-identifier-naming)

[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    ++allocations;
    return std::malloc(size == 0 ? 1 : size);
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    if (void* memory = operator new(size, std::nothrow)) return memory;
    throw std::bad_alloc{};
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

int main(int argc, char** argv) {
    constexpr int skipped = 77;
    const int failures = Catch::Session{}.run(argc, argv);
    if (failures != 0) return 1;
    return lacked_data ? skipped : 0;
}
