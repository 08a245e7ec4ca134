#pragma once

/// @file
/// Compiles the vector kernels once for each instruction set, and chooses among them at run time.
///
/// Each `…Target` type has a vector width and a function `run` that carries the compiler's `target` attribute. The
/// kernel is inlined into `run`, and so is compiled for that instruction set whatever flags the user builds with.

#include <loadcast/numeric/detail/kernel_table.hpp>
#include <loadcast/numeric/detail/plain_kernels.hpp>
#include <loadcast/numeric/detail/vector_kernels.hpp>
#include <loadcast/numeric/instruction_set.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast::detail {

#ifdef LOADCAST_DETAIL_VECTOR_KERNELS
/// 16-byte vectors, with the instructions that the user's own flags allow.
struct BaselineTarget {
    static constexpr std::size_t bytes = 16;
    template <auto Kernel, class... Arguments>
    static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};

/// The table of the vector kernels, compiled for one target.
template <class T, class Target>
constexpr KernelTable<T> vector_kernel_table() noexcept {
    using K = VectorKernels<T, Target::bytes>;
    return {Target::template run<&K::multiply>, Target::template run<&K::add_dots>, Target::template run<&K::transpose>,
            Target::template run<&K::activate>, Target::template run<&K::drain>,    Target::template run<&K::adam>};
}
#endif

#ifdef LOADCAST_DETAIL_X86_KERNELS
struct Avx2Target {
    static constexpr std::size_t bytes = 32;
    template <auto Kernel, class... Arguments>
    [[gnu::target("avx2,fma")]] static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};

struct Avx512Target {
    static constexpr std::size_t bytes = 64;
    template <auto Kernel, class... Arguments>
    [[gnu::target("avx512f,avx512dq,fma")]] static void run(Arguments... arguments) {
        Kernel(arguments...);
    }
};
#endif

/// Throws `Error` with `ErrorCode::unsupported` unless this build and this processor support the instruction set.
inline void require_available(InstructionSet set) {
    if (is_available(set)) return;
    fail(ErrorCode::unsupported, "the instruction set ", to_string(set),
         " is not available on this processor or with this compiler; use InstructionSet::best");
}

/// The kernels of an instruction set, which must be available.
template <class T>
KernelTable<T> kernels(InstructionSet set) noexcept {
    if (set == InstructionSet::best) set = best_instruction_set();
#ifdef LOADCAST_DETAIL_X86_KERNELS
    if (set == InstructionSet::avx512) return vector_kernel_table<T, Avx512Target>();
    if (set == InstructionSet::avx2) return vector_kernel_table<T, Avx2Target>();
#endif
#ifdef LOADCAST_DETAIL_VECTOR_KERNELS
    if (set == InstructionSet::baseline) return vector_kernel_table<T, BaselineTarget>();
#endif
    using K = PlainKernels<T>;
    return {K::multiply, K::add_dots, K::transpose, K::activate, K::drain, K::adam};
}

#ifdef LOADCAST_COMPILED
extern template KernelTable<float> kernels(InstructionSet) noexcept;
extern template KernelTable<double> kernels(InstructionSet) noexcept;
#endif

}  // namespace loadcast::detail
