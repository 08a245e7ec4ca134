#pragma once

/// @file
/// Eigen views of plain memory, for the tests that compare with Eigen. A view copies nothing and owns nothing.
///
/// Eigen types stay out of public signatures and stored state, because their alignment depends on the compiler flags of
/// each translation unit.

#include <cstddef>
#include <iterator>
#include <type_traits>

#include <Eigen/Core>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

template <class T>
using Vector = Eigen::Matrix<T, Eigen::Dynamic, 1>;
template <class T>
using Matrix = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic>;
template <class T>
using RowMatrix = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// `Shape<T>`, made const if `T` is const, so that a view of const data is read-only.
template <template <class> class Shape, class T>
using ShapeOf = std::conditional_t<std::is_const_v<T>, const Shape<std::remove_const_t<T>>, Shape<T>>;

template <class T>
using Array = Eigen::Array<T, Eigen::Dynamic, 1>;

constexpr Eigen::Index to_index(std::size_t count) noexcept {
    return static_cast<Eigen::Index>(count);
}

/// Views numbers as a column vector, for linear algebra.
template <class T>
auto as_vector(T* data, std::size_t count) noexcept {
    return Eigen::Map<ShapeOf<Vector, T>>{data, to_index(count)};
}

/// Views numbers as an array, for arithmetic element by element.
template <class T>
auto as_array(T* data, std::size_t count) noexcept {
    return Eigen::Map<ShapeOf<Array, T>>{data, to_index(count)};
}

template <class Range>
auto as_vector(Range& range) noexcept {
    return as_vector(std::data(range), std::size(range));
}

template <class Range>
auto as_array(Range& range) noexcept {
    return as_array(std::data(range), std::size(range));
}

/// Views numbers as a row-major matrix whose rows start `stride` values apart.
template <class T>
auto as_rows(T* data, std::size_t rows, std::size_t columns, std::size_t stride) noexcept {
    using Stride = Eigen::OuterStride<>;
    return Eigen::Map<ShapeOf<RowMatrix, T>, 0, Stride>{data, to_index(rows), to_index(columns),
                                                        Stride{to_index(stride)}};
}

}  // namespace loadcast::detail
