// Results that unusual floating-point flags could spoil; float_flags builds it with each. It prints what is wrong.

#include <cmath>
#include <cstdio>
#include <exception>
#include <limits>
#include <vector>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/regression/ridge.hpp>

namespace flags {

namespace lc = loadcast;

bool is_near(const char* what, double got, double expected, double tolerance) {
    const bool holds = std::abs(got - expected) <= tolerance;
    if (!holds) std::printf("%s: %.17g is not %.17g\n", what, got, expected);
    return holds;
}

/// Against the standard library, in double.
template <class T>
bool activations_hold(lc::InstructionSet set) {
    for (const auto kind : {lc::Activation::tanh, lc::Activation::logistic, lc::Activation::silu}) {
        const auto point = [](std::size_t i) { return (static_cast<double>(i) - 256) / 16; };
        std::vector<T> values(512);
        std::vector<T> slopes(512);
        for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<T>(point(i));
        lc::detail::kernels<T>(set).activate(kind, 1, {values.data(), 64}, slopes.data(), 8, 64);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double x = point(i);
            const double expected = kind == lc::Activation::tanh
                                        ? std::tanh(x)
                                        : (kind == lc::Activation::silu ? x : 1) / (1 + std::exp(-x));
            const double tolerance = 8 * std::numeric_limits<T>::epsilon() * std::fmax(1, std::abs(expected));
            if (!is_near(to_string(set).data(), values[i], expected, tolerance)) return false;
        }
    }
    return true;
}

/// The mean of 2, 4 and 9 passes over the gap, and an infinite input is refused.
bool gaps_hold() {
    const lc::Series load{std::vector{2.0, 4.0, lc::missing<>, 9.0}};
    lc::Table<double> table{1};
    try {
        table.add(std::vector{HUGE_VAL}, 1);
    } catch (const lc::Error&) {
    }
    return is_near("a gap", lc::detail::moments_of(load.values()).mean(), 5, 1e-14) &&
           is_near("an average", lc::MovingAverage{1}.fit(load.first(3)).predict(1).values()[0], 4, 0) &&
           is_near("infinite rows", static_cast<double>(table.rows()), 0, 0);
}

/// y = 7 + 3 x exactly, where x has a large offset and the other input is constant.
bool regression_holds() {
    lc::Table<double> table{2};
    for (int i = 0; i < 100; ++i) table.add(std::vector{1e9 + i, 0.1}, 7 + 3 * (1e9 + i));
    const auto line = lc::Ridge{.penalty = 0}.fit(table);
    return is_near("a slope", line.coefficients()[0], 3, 1e-7) &&
           is_near("a constant's slope", line.coefficients()[1], 0, 0);
}

}  // namespace flags

int main() try {
    using enum loadcast::InstructionSet;
    bool right = flags::gaps_hold() && flags::regression_holds();
    for (const auto set : {avx512, avx2, baseline, plain}) {
        if (is_available(set))
            right = right && flags::activations_hold<float>(set) && flags::activations_hold<double>(set);
    }
    return right ? 0 : 1;
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
