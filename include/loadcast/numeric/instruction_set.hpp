#pragma once

/// @file
/// The choice of vector (SIMD) instructions with which networks are trained and evaluated.

#include <loadcast/support/detail/hide_macros.hpp>

#include <string_view>

#if defined(__GNUC__) && defined(__has_builtin)
#if __has_builtin(__builtin_shufflevector)
#define LOADCAST_DETAIL_VECTOR_KERNELS
// MinGW's g++ does not align the stack for wide vectors, so its assembler must be told to use unaligned moves. The
// CMake targets pass -Wa,-muse-unaligned-vector-move, and say so with LOADCAST_UNALIGNED_VECTOR_MOVES. clang for MSVC
// does not link the runtime library that asks the processor for its features.
#if defined(__x86_64__) && !defined(_MSC_VER) && \
    (!(defined(_WIN32) || defined(__CYGWIN__)) || defined(__clang__) || defined(LOADCAST_UNALIGNED_VECTOR_MOVES))
#define LOADCAST_DETAIL_X86_KERNELS
#endif
#endif
#endif

namespace loadcast {

/// The vector (SIMD) instructions with which a network computes.
///
/// The library compiles its network code for each instruction set and chooses at run time, so you need no `-march`
/// flag. Results repeat bit for bit on one instruction set. Between instruction sets they differ by rounding, which
/// training can amplify.
enum class InstructionSet {
    best,      ///< The fastest that this processor can run, chosen at run time.
    avx512,    ///< AVX-512 (F and DQ) on x86-64: 512-bit vectors.
    avx2,      ///< AVX2 on x86-64: 256-bit vectors with fused multiply-add.
    baseline,  ///< 128-bit vectors, such as SSE2 or NEON. It needs a compiler with GCC's vector types.
    plain,     ///< Simple loops, which work with any compiler.
};

/// Whether both this build and this processor support an instruction set. `best` and `plain` are always available.
inline bool is_available(InstructionSet set) noexcept {
#ifdef LOADCAST_DETAIL_X86_KERNELS
    __builtin_cpu_init();
    if (set == InstructionSet::avx512) return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    if (set == InstructionSet::avx2) return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#endif
#ifdef LOADCAST_DETAIL_VECTOR_KERNELS
    if (set == InstructionSet::baseline) return true;
#endif
    return set == InstructionSet::best || set == InstructionSet::plain;
}

/// The instruction set that `InstructionSet::best` stands for: the widest one that is available.
inline InstructionSet best_instruction_set() noexcept {
    for (const auto set : {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::baseline}) {
        if (is_available(set)) return set;
    }
    return InstructionSet::plain;
}

/// The name of the enumerator, such as "avx2".
constexpr std::string_view to_string(InstructionSet set) noexcept {
    switch (set) {
        case InstructionSet::best:
            return "best";
        case InstructionSet::avx512:
            return "avx512";
        case InstructionSet::avx2:
            return "avx2";
        case InstructionSet::baseline:
            return "baseline";
        case InstructionSet::plain:
            break;
    }
    return "plain";
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
