#pragma once

// What differs between compilers, and between the header-only and the compiled library.

// LOADCAST_COMPILED is defined by the CMake target loadcast::compiled. A header then leaves out its slowest
// definitions, and the files in loadcast/compiled/ hold them. This marks those that are no templates.
#ifdef LOADCAST_COMPILED
#define LOADCAST_DETAIL_INLINE
#else
#define LOADCAST_DETAIL_INLINE inline
#endif

// A cold function runs once in a fit, so the compiler spends less on it and on inlining into it.
#ifdef __GNUC__
#define LOADCAST_DETAIL_ALWAYS_INLINE [[gnu::always_inline]]
#define LOADCAST_DETAIL_NOINLINE [[gnu::noinline]]
#define LOADCAST_DETAIL_COLD [[gnu::cold]]
#else
#define LOADCAST_DETAIL_ALWAYS_INLINE
#define LOADCAST_DETAIL_NOINLINE
#define LOADCAST_DETAIL_COLD
#endif

// After a member function that returns a view into its object, or a parameter that is viewed. clang then warns of a
// view that outlives a temporary.
#ifdef __clang__
#define LOADCAST_DETAIL_VIEW [[clang::lifetimebound]]
#else
#define LOADCAST_DETAIL_VIEW
#endif
