#pragma once

/// @file
/// Makes the empty objects that loading a model fills, even of types that have no public default constructor.

#include <type_traits>

namespace loadcast::detail {

/// The tag of a constructor that makes an empty object for `load_model` to fill. A type such as `Fitted` has this in
/// place of a default constructor, so that users cannot make an unfitted model by accident.
struct Blank {
    explicit Blank() = default;
};

/// Makes an empty `T`: with its `Blank` constructor if it has one, and otherwise with its default constructor.
template <class T>
T blank() {
    if constexpr (std::is_constructible_v<T, Blank>) {
        return T(Blank{});
    } else {
        return T{};
    }
}

}  // namespace loadcast::detail
