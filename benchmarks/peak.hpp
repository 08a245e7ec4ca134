#pragma once

// The most multiply-adds that this core does in a second, on each instruction set.

#include <cstddef>
#include <ctime>

#include <benchmark/benchmark.h>

#include <loadcast/numeric/detail/kernels.hpp>

namespace peak {

inline constexpr std::size_t chains = 12;  // Enough to hide the latency, and few enough for 16 registers.
inline constexpr std::size_t rounds = 500'000;

/// Independent chains of multiply-adds that never touch memory.
template <std::size_t Bytes>
[[gnu::always_inline]] inline void spin(float* seed) noexcept {
    using V = typename loadcast::detail::VectorMath<float, Bytes>::V;
    const V factor = V{} + *seed;
    V sums[chains];
    for (std::size_t i = 0; i < chains; ++i) sums[i] = factor + static_cast<float>(i);
    for (std::size_t round = 0; round < rounds; ++round) {
#pragma GCC unroll 12
        for (V& sum : sums) sum = sum * factor + factor;
    }
    V total{};
    for (const V& sum : sums) total += sum;
    __builtin_memcpy(seed, &total, Bytes);
}

/// In CPU time, so that other programs on the core do not count.
template <class Work>
double seconds_for(Work work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

template <class Target>
double rate_of() {
    float lanes[Target::bytes / sizeof(float)]{0.5};
    const double seconds = seconds_for([&] {
        benchmark::DoNotOptimize(lanes);
        Target::template run<&spin<Target::bytes>>(+lanes);
        benchmark::DoNotOptimize(lanes);
    });
    return static_cast<double>(rounds * chains * std::size(lanes)) / seconds;
}

/// In `float`. The plain path is held against the baseline's vectors.
inline double multiply_adds_a_second([[maybe_unused]] loadcast::InstructionSet set) {
#ifdef LOADCAST_DETAIL_X86_KERNELS
    if (set == loadcast::InstructionSet::avx512) return rate_of<loadcast::detail::Avx512Target>();
    if (set == loadcast::InstructionSet::avx2) return rate_of<loadcast::detail::Avx2Target>();
#endif
    return rate_of<loadcast::detail::BaselineTarget>();
}

}  // namespace peak
