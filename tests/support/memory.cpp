#include <cstdint>
#include <memory>

#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/support/workspace.hpp>

#include "common/checks.hpp"

namespace test {

TEST_CASE("a workspace hands out aligned, separate memory within its declared size", "[support]") {
    const std::size_t size = lc::Workspace::size_for<float>(3) + lc::Workspace::size_for<double>(5);
    std::vector<std::byte> memory(size + 64);
    const std::size_t shift = GENERATE(0U, 1U, 17U, 63U);
    lc::Workspace workspace{std::span{memory}.subspan(shift, size)};
    const auto first = std::as_bytes(workspace.take<float>(3));
    const auto second = std::as_bytes(workspace.take<double>(5));
    CHECK(reinterpret_cast<std::uintptr_t>(second.data()) % 64 == 0);
    CHECK(second.data() - first.data() >= 12);
    CHECK(second.data() + 40 - memory.data() <= static_cast<std::ptrdiff_t>(shift + size));
}

TEST_CASE("the allocation counter sees the standard library and Eigen", "[support]") {
    static Values kept;
    CHECK(allocations_in([] { kept = Values(100); }) > 0);
#ifdef LOADCAST_WRAP_SYSTEM_CALLS
    static lc::detail::Vector<double> vector;
    CHECK(allocations_in([] { vector.resize(vector.size() + 100); }) > 0);
#endif
}

}  // namespace test
