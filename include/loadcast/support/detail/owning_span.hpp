#pragma once

/// @file
/// The span that accessors return when they are called on a temporary object.
///
/// In `for (double value : model.predict(24).values())`, C++20 destroys the forecast before the loop begins. A plain
/// `std::span` would then point to freed memory.

#include <cstddef>
#include <memory>
#include <mutex>
#include <span>
#include <utility>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// A span that keeps its elements alive, either by sharing them with their owner or by holding a copy. `IsPart` marks
/// the result of `first`, `last` or `subspan`.
///
/// A plain `std::span` that is made from this one cannot keep the elements alive. To help the compiler find that
/// mistake, copied elements are held by a raw pointer and freed by an inlined `delete[]`. g++ then sees the use after
/// the free and warns of it (-Wuse-after-free, which -Wall turns on).
template <class T, std::size_t Count = std::dynamic_extent, bool IsPart = false>
class OwningSpan : public std::span<const T, Count> {
    using View = std::span<const T, Count>;

public:
    /// Shares ownership of `count` elements that start at `first`.
    OwningSpan(std::shared_ptr<const T> first, std::size_t count) noexcept
        : View(first.get(), count), shared_(std::move(first)) {}

    /// Copies the elements.
    LOADCAST_DETAIL_ALWAYS_INLINE explicit OwningSpan(View elements) : OwningSpan(elements, nullptr) {}

    /// Shares the elements with `owner`, or copies them if `owner` is empty.
    LOADCAST_DETAIL_ALWAYS_INLINE OwningSpan(View elements, const std::shared_ptr<const T>& owner)
        : View(elements), shared_(owner) {
        if (owner) return;
        copy_ = new T[elements.size()];
        for (std::size_t i = 0; i < elements.size(); ++i) copy_[i] = elements[i];
        View::operator=(View{copy_, elements.size()});
    }

    /// A copy of a span shares the elements of the original.
    OwningSpan(const OwningSpan& other) : View(other), shared_(other.shared()) {}
    OwningSpan(OwningSpan&& other) noexcept
        : View(other), shared_(std::move(other.shared_)), copy_(std::exchange(other.copy_, nullptr)) {}
    LOADCAST_DETAIL_ALWAYS_INLINE ~OwningSpan() { delete[] copy_; }

    OwningSpan& operator=(OwningSpan other) noexcept {
        take_over(other);
        return *this;
    }

    template <std::size_t OtherCount, bool OtherIsPart>
    OwningSpan& operator=(OwningSpan<T, OtherCount, OtherIsPart> other) noexcept {
        take_over(other);
        return *this;
    }

    /// Views other elements, as a plain span would. The elements that this span owns stay alive, because the new ones
    /// may be among them, as in `rest = rest.subspan(1)`.
    OwningSpan& operator=(View elements) noexcept {
        View::operator=(elements);
        return *this;
    }

    // A part of a span that is held in a variable is a plain span. A part of a temporary span owns its elements too.
    [[nodiscard]] auto first(std::size_t count) const& { return View::first(count); }
    [[nodiscard]] auto last(std::size_t count) const& { return View::last(count); }
    [[nodiscard]] auto subspan(std::size_t offset, std::size_t count = std::dynamic_extent) const& {
        return View::subspan(offset, count);
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto first(std::size_t count) const&& {
        return owning_part(first(count));
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto last(std::size_t count) const&& {
        return owning_part(last(count));
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto subspan(std::size_t offset,
                                                             std::size_t count = std::dynamic_extent) const&& {
        return owning_part(subspan(offset, count));
    }

    template <std::size_t Size>
    [[nodiscard]] auto first() const& {
        return View::template first<Size>();
    }
    template <std::size_t Size>
    [[nodiscard]] auto last() const& {
        return View::template last<Size>();
    }
    template <std::size_t Offset, std::size_t Size = std::dynamic_extent>
    [[nodiscard]] auto subspan() const& {
        return View::template subspan<Offset, Size>();
    }
    template <std::size_t Size>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto first() const&& {
        return owning_part(first<Size>());
    }
    template <std::size_t Size>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto last() const&& {
        return owning_part(last<Size>());
    }
    template <std::size_t Offset, std::size_t Size = std::dynamic_extent>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto subspan() const&& {
        return owning_part(subspan<Offset, Size>());
    }

private:
    template <class, std::size_t, bool>
    friend class OwningSpan;

    template <class Other>
    void take_over(Other& other) noexcept {
        View::operator=(View{other.data(), other.size()});
        shared_.swap(other.shared_);
        std::swap(copy_, other.copy_);
    }

    /// Puts the elements under shared ownership if they are not yet, and returns the owner. It takes a lock, because
    /// several threads may be copying one constant span at the same time.
    [[nodiscard]] std::shared_ptr<const T> shared() const {
        const std::scoped_lock lock{sharing_};
        if (copy_ != nullptr) {
            const auto owner = std::make_shared<std::unique_ptr<T[]>>(copy_);
            shared_ = {owner, std::exchange(copy_, nullptr)};
        }
        return shared_;
    }

    template <std::size_t Size>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE OwningSpan<T, Size, true> owning_part(
        std::span<const T, Size> part) const {
        return {part, shared_};
    }

    mutable std::shared_ptr<const T> shared_;
    mutable T* copy_ = nullptr;   // Elements that this span owns alone. They move to `shared_` when it is first copied.
    mutable std::mutex sharing_;  // Guards that move.
};

}  // namespace loadcast::detail

/// Lets range algorithms return iterators into a temporary part, as they do for a plain span. This keeps expressions
/// such as `*max_element(f().values().first(2))` valid.
template <class T, std::size_t Count>
inline constexpr bool std::ranges::enable_borrowed_range<loadcast::detail::OwningSpan<T, Count, true>> = true;
