#pragma once

/// @file
/// What every function of loadcast.h does at the border to C: it checks its arguments, and turns any exception into an
/// error code.

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <new>
#include <span>
#include <string_view>

#include <loadcast/support/detail/paths.hpp>
#include <loadcast/time/zone_names.hpp>

#include "loadcast.h"

namespace lc = loadcast;

namespace capi {

static_assert(LOADCAST_INVALID_ARGUMENT == static_cast<int>(lc::ErrorCode::invalid_argument) &&
                  LOADCAST_IO == static_cast<int>(lc::ErrorCode::io),
              "the codes in loadcast.h must equal those of ErrorCode; add a new code only at the end of ErrorCode");

// These limits are far beyond any real use. They catch a negative count, or a time in the wrong unit.
inline constexpr std::size_t max_count = 1'000'000'000;
inline constexpr std::int64_t max_time_seconds = 250'000'000'000;  // About 8,000 years from 1970.
inline constexpr std::int64_t max_step_seconds = 1'000'000'000;    // About 32 years.
inline constexpr std::size_t max_levels = 1000;
inline constexpr std::size_t max_struct_size = 4096;

/// Copies as much of a text as fits, with a final zero byte. It never cuts a UTF-8 character in two.
inline void copy_text(std::string_view text, std::span<char> to) noexcept {
    std::size_t count = std::min(text.size(), to.size() - 1);
    while (count > 0 && count < text.size() && (text[count] & 0xC0) == 0x80) --count;
    *std::copy_n(text.begin(), count, to.begin()) = '\0';
}

/// Runs `work`, and turns whatever it throws into an error code and a message.
template <class Work>
int guarded(loadcast_error* error, Work work) noexcept {
    const auto report = [error](int code, std::string_view message) {
        if (error == nullptr) return code;
        copy_text(message, error->message);
        return error->code = code;
    };
    try {
        work();
        return report(LOADCAST_OK, "");
    } catch (const lc::Error& failure) {
        return report(static_cast<int>(failure.code()), failure.what());
    } catch (const std::bad_alloc&) {
        return report(LOADCAST_OUT_OF_MEMORY, "out of memory; use fewer threads, a shorter history or a smaller model");
    } catch (const std::exception& failure) {
        return report(LOADCAST_INTERNAL, failure.what());
    } catch (...) {
        return report(LOADCAST_INTERNAL, "an exception of an unknown type was thrown inside loadcast");
    }
}

// `require` builds its message only on failure, so these checks allocate nothing in the real-time calls.
using lc::detail::require;

/// Returns the pointer, or throws if it is NULL. `name` is the argument's name in loadcast.h.
template <class T>
T* non_null(T* pointer, const char* name) {
    require(pointer != nullptr, name, " must not be NULL");
    return pointer;
}

/// The caller's array as a span. It may be NULL only if it is empty.
template <class T>
std::span<T> checked_array(T* first, std::size_t count, const char* name) {
    require(count <= max_count, "the size given for ", name, " is ", count, ", but the limit is ", max_count,
            "; check for a negative or uninitialised count");
    return {count == 0 ? first : non_null(first, name), count};
}

/// Stores a new handle, made from the result of `make`, in `*handle`. After a failure `*handle` is unchanged. The
/// result may be of a type that is derived from the handle's, and must then be deleted as that type.
template <class Handle, class Make>
int create(Handle** handle, loadcast_error* error, Make make) noexcept {
    return guarded(error, [&] {
        non_null(handle, "the pointer that is to receive the new handle");
        *handle = new auto(make());
    });
}

inline std::filesystem::path path_of(const char* text) {
    return lc::detail::path_from_utf8(non_null(text, "path"));
}

inline lc::Zone zone_or_none(const char* name) {
    return name == nullptr ? lc::Zone{} : lc::zone_named(name);
}

inline lc::Instant instant_of(std::int64_t seconds) noexcept {
    return lc::Instant{std::chrono::seconds{seconds}};
}

inline std::int64_t seconds_of(lc::Instant time) noexcept {
    return time.time_since_epoch().count();
}

/// Returns a time, or throws if it cannot be one in seconds. `name` is the argument's name in loadcast.h.
inline lc::Instant checked_time(std::int64_t seconds, const char* name) {
    require(seconds > -max_time_seconds && seconds < max_time_seconds, name, " is ", seconds,
            ", which is thousands of years from 1970; give it in seconds, not in milliseconds");
    return instant_of(seconds);
}

/// The start of an interval, or 0 for an index that cannot be meant.
inline std::int64_t time_at(const lc::Axis& axis, std::size_t index) noexcept {
    return index > max_count ? 0 : seconds_of(axis.time(static_cast<lc::Slot>(index)));
}

/// The `struct_size` with which a structure of the caller's starts. It is larger than ours if the caller's header is
/// newer. A release that adds a field must also accept the sizes of the earlier releases here, and the new field must
/// lie beyond their padding.
template <class Struct>
std::size_t checked_size(const Struct* given, const char* name) {
    const std::size_t size = non_null(given, name)->struct_size;
    require(size >= sizeof(Struct) && size <= max_struct_size && size % alignof(Struct) == 0, "the struct_size of ",
            name, " is ", size, "; set it to the sizeof of the structure, which is ", sizeof(Struct),
            " in this release");
    return size;
}

/// Reads a structure that starts with `struct_size`. Fields of a newer header must be zero, since they would be
/// ignored.
template <class Struct>
Struct checked_struct(const Struct* given, const char* name) {
    const std::span bytes{reinterpret_cast<const unsigned char*>(given), checked_size(given, name)};
    if (!std::ranges::all_of(bytes.subspan(sizeof(Struct)), [](unsigned char byte) { return byte == 0; })) {
        lc::detail::fail(
            lc::ErrorCode::unsupported, "a field of ", name,
            " is set that this release of the library does not know; set it to zero, or use the library that "
            "goes with your loadcast.h");
    }
    return *given;
}

}  // namespace capi
