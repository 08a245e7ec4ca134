#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/moments.hpp>

#include "common/instruction_sets.hpp"

namespace test {

TEMPLATE_TEST_CASE("activations and their slopes match the standard library on every instruction set", "[numeric]",
                   float, double) {
    using T = TestType;
    using enum lc::Activation;
    Values points = generate(1018, [](std::size_t i) { return (static_cast<double>(i) - 509) / 12; });
    points.insert(points.end(), {-1e30, -800, -1e-9, 1e-9, 800, 1e30});
    const auto sigmoid = [](double x) { return 1 / (1 + std::exp(-x)); };
    const auto check = [&](lc::Activation kind, lc::InstructionSet set, auto value, auto slope) {
        std::vector<T> values(points.begin(), points.end());
        std::vector<T> slopes(values.size());
        lc::detail::kernels<T>(set).activate(kind, 1, {values.data(), 64}, slopes.data(), 16, 64);
        const auto off = [&](double got, double expected) {
            return std::abs(got - expected) / std::max(1.0, std::abs(expected));
        };
        const double rounding = std::numeric_limits<T>::epsilon();
        for (std::size_t i = 0; i < points.size(); ++i) {
            const auto x = double{static_cast<T>(points[i])};
            CAPTURE(to_string(set), kind, x);
            REQUIRE(off(values[i], value(x)) <= 4 * rounding);
            REQUIRE(off(slopes[i], slope(x)) <= 4 * rounding * std::clamp(x, 2.0, 40.0));  // 1 - sigmoid cancels.
        }
    };
    for (const auto set : instruction_sets()) {
        check(
            identity, set, [](double x) { return x; }, [](double) { return 1.0; });
        check(
            relu, set, [](double x) { return std::max(x, 0.0); }, [](double x) { return x > 0 ? 1.0 : 0.0; });
        check(
            tanh, set, [](double x) { return std::tanh(x); }, [](double x) { return std::pow(std::cosh(x), -2); });
        check(logistic, set, sigmoid, [&](double x) { return sigmoid(x) * sigmoid(-x); });
        check(
            silu, set, [&](double x) { return x * sigmoid(x); },
            [&](double x) { return sigmoid(x) * (1 + x * sigmoid(-x)); });
    }
}

TEST_CASE("random numbers follow SplitMix64", "[numeric]") {
    // The first outputs of the published algorithm from the seed 0, computed with Python's integers.
    lc::detail::Random random{0};
    CHECK(random.next() == 0xe220a8397b1dcdafU);
    CHECK(random.next() == 0x6e789e6aa1b965f4U);
}

TEST_CASE("moments lose nothing to a large offset", "[numeric][field]") {
    const Values values{1e9 + 1, 1e9 + 2, gap, 1e9 + 3};
    CHECK(lc::detail::moments_of(values).variance() * 3 / 2 == 1);  // With n − 1 as the divisor.
}

}  // namespace test
