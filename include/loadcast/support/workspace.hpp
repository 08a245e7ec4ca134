#pragma once

/// @file
/// `Workspace`, the scratch memory that lets a model forecast without allocating.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <exception>
#include <memory>
#include <span>
#include <type_traits>

namespace loadcast {

/// A view of scratch memory that the caller owns. It lets a forecast run without allocating.
///
/// Allocate the memory once, and pass it to every forecast:
///
///     std::vector<std::byte> memory(model.workspace_size(horizon));
///     const Status status = model.try_predict(request, Workspace{memory});
///
/// Threads that forecast at the same time each need memory of their own.
///
/// Inside a predictor, `take` hands out the memory from front to back. Pass a workspace by value: whatever a function
/// takes from its copy is free again when the function returns.
class Workspace {
public:
    /// Makes an empty workspace, which is enough for a model whose `workspace_size` is 0.
    Workspace() = default;

    /// Makes a workspace over `memory`, which must outlive it. The memory may have any alignment and any contents.
    Workspace(std::span<std::byte> memory) noexcept : free_(memory) {}

    /// The number of bytes that `take<T>(count)` may use, including padding. A predictor's `workspace_size` is the sum
    /// of this over everything that it takes.
    template <class T>
    [[nodiscard]] static constexpr std::size_t size_for(std::size_t count) noexcept {
        return count * sizeof(T) + alignment;
    }

    /// The number of bytes that have not been taken.
    [[nodiscard]] std::size_t size() const noexcept { return free_.size(); }

    /// Takes room for `count` objects, aligned to 64 bytes. Numbers are left uninitialised.
    ///
    /// If too little memory is left, the program ends with `std::terminate`. That can happen only through a bug in the
    /// code that takes it: its `workspace_size` did not count this call.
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
    static constexpr std::size_t alignment = 64;  // Bytes in a cache line of most processors.
    std::span<std::byte> free_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
