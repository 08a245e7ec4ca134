#pragma once

/// @file
/// Stops a build whose floating-point flags would make the results wrong. docs/platforms.md lists the flags that are
/// tested.

// NaN marks a missing reading. With finite-only arithmetic, the compiler would replace every test for NaN by `false`.
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "loadcast marks missing readings with NaN: compile this file without -ffast-math and -ffinite-math-only"
#elif defined(_M_FP_FAST)
#error "loadcast marks missing readings with NaN: compile this file without /fp:fast"
#endif

static_assert(sizeof(0.1) == sizeof(double),
              "loadcast computes in double: compile this file without -fsingle-precision-constant");

#if defined(__clang__) && defined(__has_attribute) && !(defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#if __has_attribute(error)
namespace loadcast::detail {

[[gnu::error(
    "loadcast marks missing readings with NaN: compile this file without -fno-honor-nans and "
    "-fno-honor-infinities")]] void
refuse_flags();

/// Detects clang's -fno-honor-nans and -fno-honor-infinities, which define no macro. Under either flag the optimiser
/// knows the result of one of these tests for any number. The call of `refuse_flags` then stays in the code, and its
/// attribute makes that a compile error.
[[gnu::used]] static void check_flags(double any) {
    const bool is_nan = __builtin_isnan(any) != 0;
    const bool is_infinite = __builtin_isinf(any) != 0;
    if (__builtin_constant_p(is_nan) || __builtin_constant_p(is_infinite)) refuse_flags();
}

}  // namespace loadcast::detail
#endif
#endif
