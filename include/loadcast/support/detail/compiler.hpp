#pragma once

/// @file
/// Macros for what differs between compilers, and between the header-only and the compiled library.

// The CMake target loadcast::compiled defines LOADCAST_COMPILED. A header then leaves out the definitions that are
// slowest to compile, and the files in loadcast/compiled/ hold them. LOADCAST_DETAIL_INLINE marks such a definition if
// it is not a template: it must be inline in a header, and must not be in the compiled library.
#ifdef LOADCAST_COMPILED
#define LOADCAST_DETAIL_INLINE
#else
#define LOADCAST_DETAIL_INLINE inline
#endif

// These control inlining. LOADCAST_DETAIL_COLD marks a function that runs only once in a fit, so that the compiler
// spends less time on optimising it and on inlining into it.
#ifdef __GNUC__
#define LOADCAST_DETAIL_ALWAYS_INLINE [[gnu::always_inline]]
#define LOADCAST_DETAIL_NOINLINE [[gnu::noinline]]
#define LOADCAST_DETAIL_COLD [[gnu::cold]]
#else
#define LOADCAST_DETAIL_ALWAYS_INLINE
#define LOADCAST_DETAIL_NOINLINE
#define LOADCAST_DETAIL_COLD
#endif

// This marks a function of which a program must have exactly one copy. Besides inlining, g++ would otherwise make
// specialised clones of it.
#if defined(__GNUC__) && !defined(__clang__)
#define LOADCAST_DETAIL_ONE_COPY [[gnu::noipa]]
#else
#define LOADCAST_DETAIL_ONE_COPY LOADCAST_DETAIL_NOINLINE
#endif

// This follows a member function that returns a view into its object, or a parameter of which a view is kept. clang
// then warns if the view outlives a temporary object.
#ifdef __clang__
#define LOADCAST_DETAIL_VIEW [[clang::lifetimebound]]
#else
#define LOADCAST_DETAIL_VIEW
#endif
