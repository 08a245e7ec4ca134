#pragma once

/// @file
/// A stable sort for short lists that is quick to compile. Each use of `std::stable_sort` would compile the whole
/// algorithm again, whereas all uses of `sort_by` share one copy.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// Returns the indices from 0 to `count - 1`, sorted by `less(context, i, j)`. Equal items keep their order. The
/// algorithm is a bottom-up merge sort: it merges neighbouring sorted runs, whose length doubles with each pass.
LOADCAST_DETAIL_NOINLINE inline std::vector<std::size_t> stable_order(std::size_t count, const void* context,
                                                                      bool (*less)(const void*, std::size_t,
                                                                                   std::size_t)) {
    std::vector<std::size_t> order(count);
    std::vector<std::size_t> merged(count);
    for (std::size_t i = 0; i < count; ++i) order[i] = i;
    for (std::size_t run = 1; run < count; run *= 2, order.swap(merged)) {
        for (std::size_t first = 0; first < count; first += 2 * run) {
            const std::size_t middle = std::min(count, first + run);
            const std::size_t end = std::min(count, middle + run);
            for (std::size_t out = first, left = first, right = middle; out < end; ++out) {
                const bool take_right = left == middle || (right < end && less(context, order[right], order[left]));
                merged[out] = order[take_right ? right++ : left++];
            }
        }
    }
    return order;
}

/// Sorts items in ascending order of `key`, which is a function or a pointer to a member. Items with equal keys keep
/// their order. Each comparison is an indirect call, so use this only where the time for sorting does not matter.
template <class Item, class Key>
void sort_by(std::vector<Item>& items, Key key) {
    const auto less = [&](std::size_t i, std::size_t j) {
        return std::invoke(key, items[i]) < std::invoke(key, items[j]);
    };
    const auto call = [](const void* context, std::size_t i, std::size_t j) {
        return (*static_cast<decltype(&less)>(context))(i, j);
    };
    std::vector<Item> sorted;
    for (const std::size_t index : stable_order(items.size(), &less, call)) sorted.push_back(std::move(items[index]));
    items.swap(sorted);
}

}  // namespace loadcast::detail
