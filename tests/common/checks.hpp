#pragma once

#include <chrono>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/error.hpp>
#include <loadcast/support/range.hpp>

#include "common/catch.hpp"
#include "common/harness.hpp"

namespace lc = loadcast;

namespace test {

using namespace std::chrono_literals;
using std::chrono::days;
using Values = std::vector<double>;
using Texts = std::vector<std::string>;

inline constexpr double gap = lc::missing<>;

template <class Range>
Values values_in(const Range& range) {
    return {range.begin(), range.end()};
}

/// Whether two runs agree to an absolute tolerance, with their gaps in the same places.
template <class Range>
void check_close(const Range& range, const Values& expected, double tolerance = 1e-12) {
    const Values got = values_in(range);
    REQUIRE(got.size() == expected.size());
    std::size_t first_off = 0;
    const auto agree = [&](double a, double b) {
        return std::abs(a - b) <= tolerance || (std::isnan(a) && std::isnan(b));
    };
    while (first_off < got.size() && agree(got[first_off], expected[first_off])) ++first_off;
    if (first_off < got.size()) UNSCOPED_INFO(lc::detail::text("got ", got[first_off], " for ", expected[first_off]));
    CHECK(first_off == got.size());
}

inline void check_mentions(const std::string& message, std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts) {
        INFO("'" << message << "' should mention '" << part << "'");
        CHECK(message.find(part) != std::string::npos);
    }
}

/// Whether `work` throws an `Error` with this code, whose message holds each of `parts`.
template <class Work>
void check_error(lc::ErrorCode code, std::initializer_list<std::string_view> parts, Work work) {
    try {
        work();
        FAIL_CHECK("nothing was thrown where the message should mention " << lc::detail::join(parts));
    } catch (const lc::Error& error) {
        INFO(error.what());
        CHECK(error.code() == code);
        check_mentions(error.what(), parts);
    }
}

/// A tolerance for each scalar type.
template <class T>
constexpr double within(double for_float, double for_double) {
    return sizeof(T) == sizeof(float) ? for_float : for_double;
}

}  // namespace test
