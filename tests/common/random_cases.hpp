#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

#include <loadcast/numeric/detail/random.hpp>

#include "common/checks.hpp"

namespace test {

/// The choices of one case of a property test. They are the same on every platform.
class Choices {
public:
    explicit Choices(std::uint64_t seed) : random_(seed) {}

    /// From `first` up to, but not including, `end`.
    template <class Whole = std::size_t>
    Whole between(std::type_identity_t<Whole> first, std::type_identity_t<Whole> end) {
        return first + static_cast<Whole>(random_.next() % static_cast<std::uint64_t>(end - first));
    }

    template <class Item>
    Item one_of(std::initializer_list<Item> items) {
        return items.begin()[between(0, items.size())];
    }

    double number(double least, double most) { return random_.uniform(least, most); }

private:
    lc::detail::Random random_;
};

/// Checks a property on seeded cases. A failure names the seed.
template <class Property>
void for_random_cases(Property property, std::uint64_t count = 60) {
    for (std::uint64_t seed = 1; seed <= count; ++seed) {
        CAPTURE(seed);
        Choices choose{seed};
        property(choose);
    }
}

}  // namespace test
