#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace loadcast::detail {

/// SplitMix64 (Steele, Lea and Flood, 2014). The distributions of `<random>` differ between standard libraries, so
/// seeded results cannot rest on them.
class Random {
public:
    explicit Random(std::uint64_t seed) noexcept : state_(seed) {}

    std::uint64_t next() noexcept {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// Uniform on [low, high).
    double uniform(double low = 0, double high = 1) noexcept {
        return low + (high - low) * static_cast<double>(next() >> 11U) * 0x1p-53;
    }

    /// Uniform on the whole numbers below `count`, with a bias of at most count / 2^53.
    std::size_t below(std::size_t count) noexcept {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

    template <class T>
    void shuffle(std::span<T> items) noexcept {
        for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace loadcast::detail
