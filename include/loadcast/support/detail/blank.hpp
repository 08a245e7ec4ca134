#pragma once

#include <type_traits>

namespace loadcast::detail {

/// Asks a type that has no empty state for one anyway, which a model file is about to fill.
struct Blank {
    explicit Blank() = default;
};

template <class T>
T blank() {
    if constexpr (std::is_constructible_v<T, Blank>) {
        return T(Blank{});
    } else {
        return T{};
    }
}

}  // namespace loadcast::detail
