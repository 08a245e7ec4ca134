#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace loadcast::detail {

/// A span that keeps its elements alive. A temporary hands out these, since it dies before a loop over them begins.
template <class T>
class OwningSpan : public std::span<const T> {
public:
    /// Shares the elements.
    OwningSpan(std::shared_ptr<const T> first, std::size_t count) noexcept
        : std::span<const T>(first.get(), count), owner_(std::move(first)) {}

    /// Copies them.
    explicit OwningSpan(std::span<const T> elements)
        : OwningSpan(std::make_shared<const std::vector<T>>(elements.begin(), elements.end())) {}

private:
    explicit OwningSpan(const std::shared_ptr<const std::vector<T>>& all) noexcept
        : OwningSpan({all, all->data()}, all->size()) {}

    std::shared_ptr<const T> owner_;
};

}  // namespace loadcast::detail
