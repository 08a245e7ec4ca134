#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <exception>
#include <memory>
#include <span>
#include <type_traits>

namespace loadcast {

/// Scratch memory that the caller owns, handed out front to back.
///
/// Pass it by value: what a function takes from its copy is free again when the function returns.
class Workspace {
public:
    Workspace() = default;
    Workspace(std::span<std::byte> memory) noexcept : free_(memory) {}

    /// The bytes that `take<T>(count)` may use, padding included.
    template <class T>
    [[nodiscard]] static constexpr std::size_t size_for(std::size_t count) noexcept {
        return count * sizeof(T) + alignment;
    }

    [[nodiscard]] std::size_t size() const noexcept { return free_.size(); }

    /// `count` objects on a cache-line boundary; numbers are left uninitialised.
    /// Taking more than was declared through `size_for` is a bug in the taker, and terminates.
    template <class T>
        requires std::is_trivially_destructible_v<T>
    [[nodiscard]] std::span<T> take(std::size_t count) noexcept {
        if (count == 0) return {};
        void* start = free_.data();
        std::size_t room = free_.size();
        if (std::align(alignment, count * sizeof(T), start, room) == nullptr) std::terminate();
        free_ = free_.last(room - count * sizeof(T));
        std::uninitialized_default_construct_n(static_cast<T*>(start), count);
        return {static_cast<T*>(start), count};
    }

private:
    static constexpr std::size_t alignment = 64;
    std::span<std::byte> free_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
