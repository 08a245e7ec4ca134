#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <span>
#include <utility>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// A span that keeps its elements alive. A temporary hands out these, since it dies before a loop over them begins.
///
/// A plain `std::span` that is made from one cannot keep them. Copied elements are therefore freed in plain sight of
/// the optimiser, so that g++ can find such a span and warn of it (-Wuse-after-free, which -Wall turns on).
template <class T, std::size_t Count = std::dynamic_extent, bool IsPart = false>
class OwningSpan : public std::span<const T, Count> {
    using View = std::span<const T, Count>;

public:
    /// Shares the elements.
    OwningSpan(std::shared_ptr<const T> first, std::size_t count) noexcept
        : View(first.get(), count), shared_(std::move(first)) {}

    /// Copies them.
    LOADCAST_DETAIL_ALWAYS_INLINE explicit OwningSpan(View elements) : OwningSpan(elements, nullptr) {}

    /// Shares them with `owner`, or copies them if there is none.
    LOADCAST_DETAIL_ALWAYS_INLINE OwningSpan(View elements, const std::shared_ptr<const T>& owner)
        : View(elements), shared_(owner) {
        if (owner) return;
        copy_ = new T[elements.size()];
        for (std::size_t i = 0; i < elements.size(); ++i) copy_[i] = elements[i];
        View::operator=(View{copy_, elements.size()});
    }

    /// Copies share their elements.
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

    /// Shows other elements, as a plain span would. Its own stay alive, since the new ones may be among them.
    OwningSpan& operator=(View elements) noexcept {
        View::operator=(elements);
        return *this;
    }

    // A part of a named one is a plain span. A part of a temporary one keeps its elements alive in turn.
    [[nodiscard]] auto first(std::size_t count) const& { return View::first(count); }
    [[nodiscard]] auto last(std::size_t count) const& { return View::last(count); }
    [[nodiscard]] auto subspan(std::size_t offset, std::size_t count = std::dynamic_extent) const& {
        return View::subspan(offset, count);
    }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto first(std::size_t count) const&& { return kept(first(count)); }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto last(std::size_t count) const&& { return kept(last(count)); }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto subspan(std::size_t offset,
                                                             std::size_t count = std::dynamic_extent) const&& {
        return kept(subspan(offset, count));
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
        return kept(first<Size>());
    }
    template <std::size_t Size>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto last() const&& {
        return kept(last<Size>());
    }
    template <std::size_t Offset, std::size_t Size = std::dynamic_extent>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto subspan() const&& {
        return kept(subspan<Offset, Size>());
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

    /// Puts the elements under shared ownership, if they are not yet. Several threads may be copying this at once.
    [[nodiscard]] std::shared_ptr<const T> shared() const {
        const std::scoped_lock lock{sharing_};
        if (copy_ != nullptr) {
            const auto owner = std::make_shared<std::unique_ptr<T[]>>(copy_);
            shared_ = {owner, std::exchange(copy_, nullptr)};
        }
        return shared_;
    }

    template <std::size_t Size>
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE OwningSpan<T, Size, true> kept(std::span<const T, Size> part) const {
        return {part, shared_};
    }

    mutable std::shared_ptr<const T> shared_;
    mutable T* copy_ = nullptr;  // Owned alone, until this span is first copied.
    mutable std::mutex sharing_;
};

}  // namespace loadcast::detail

/// Algorithms return iterators into a part, as they do for a plain span: `*max_element(f().values().first(2))`.
template <class T, std::size_t Count>
inline constexpr bool std::ranges::enable_borrowed_range<loadcast::detail::OwningSpan<T, Count, true>> = true;
