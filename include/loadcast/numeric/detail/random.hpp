#pragma once

/// @file
/// The library's random numbers, from the generator SplitMix64 (Steele, Lea and Flood, 2014).
///
/// The distributions of `<random>` differ between standard libraries, so with them one seed would give different
/// results on different platforms.

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace loadcast::detail {

/// A SplitMix64 generator, with the few distributions that the library needs. It is not fit for cryptography.
class Random {
public:
    explicit Random(std::uint64_t seed) noexcept : state_(seed) {}

    /// Returns 64 random bits, by advancing a counter and scrambling it. The constants are those of the published
    /// algorithm.
    std::uint64_t next() noexcept {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// Draws uniformly from [low, high). It uses the top 53 bits, which is as many as a `double` holds.
    double uniform(double low = 0, double high = 1) noexcept {
        return low + (high - low) * static_cast<double>(next() >> 11U) * 0x1p-53;
    }

    /// Draws uniformly from the whole numbers below `count`, with a bias of at most count / 2^53.
    std::size_t below(std::size_t count) noexcept {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

    /// Puts the items in random order, by the Fisher-Yates shuffle.
    template <class T>
    void shuffle(std::span<T> items) noexcept {
        for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace loadcast::detail
