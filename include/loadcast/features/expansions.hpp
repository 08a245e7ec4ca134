#pragma once

/// @file
/// Features that are built from other features, so that a linear learner can fit curves and interactions.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/features/feature.hpp>

namespace loadcast {

/// A piecewise linear expansion of a feature, also known as a linear spline.
///
///     hinge = max(x - knot, 0)
///
/// Here x is a column of the inner feature. The inner columns come first, and then the hinges of the first column at
/// each knot, those of the second, and so on. With knots at 15 and 22 degrees, a regression can have separate slopes
/// for heating, mild weather and cooling. Hinges have names such as `temperature above 15`.
class Hinges {
public:
    /// Expands the feature `of`. The `knots` are in the unit of its columns.
    Hinges(AnyFeature of, std::vector<double> knots) : of_(std::move(of)), knots_(std::move(knots)) {}

    /// Declares the inner columns and their hinges.
    /// @throws Error with `ErrorCode::invalid_argument` if a knot is not finite or there would be too many columns, and
    /// whatever the inner feature throws.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * (knots_.size() + 1));
        for (const std::string& column : std::vector{layout.columns}) {
            for (const double knot : knots_) {
                detail::require(std::isfinite(knot), "each knot of Hinges must be a finite number, but one is ", knot);
                layout.columns.push_back(detail::text(column, " above ", knot));
            }
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::size_t width = cells.width() / (knots_.size() + 1);
        of_.fill(frame, cells.part(0, width));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            double* out = &cells(lead) + width;
            for (std::size_t column = 0; column < width; ++column) {
                const double value = cells(lead, column);
                for (const double knot : knots_) *out++ = std::max(value - knot, 0.0);
            }
        }
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Hinges(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "hinges";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of_, knots_); }

private:
    AnyFeature of_;
    std::vector<double> knots_;
};

/// A polynomial expansion of a feature: its columns, then their squares, and so on up to a degree.
///
/// There are no products of different columns. Powers have names such as `temperature^2`.
class Powers {
public:
    /// Expands the feature `of` up to the power `degree`, which must be from 1 to 10.
    Powers(AnyFeature of, std::size_t degree) : of_(std::move(of)), degree_(degree) {}

    /// Declares the inner columns once for each power.
    /// @throws Error with `ErrorCode::invalid_argument` if the degree is out of range or there would be too many
    /// columns, and whatever the inner feature throws.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(degree_ >= 1 && degree_ <= max_degree, "the degree of a polynomial must be from 1 to ",
                        max_degree, ", but is ", degree_);
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * degree_);
        const std::vector<std::string> own = layout.columns;
        for (std::size_t power = 2; power <= degree_; ++power) {
            for (const std::string& column : own) layout.columns.push_back(detail::text(column, "^", power));
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::size_t width = cells.width() / degree_;
        of_.fill(frame, cells.part(0, width));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            for (std::size_t column = width; column < cells.width(); ++column)
                cells(lead, column) = cells(lead, column - width) * cells(lead, column % width);
        }
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Powers(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "powers";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of_, degree_); }

private:
    /// The limit is a judgement: higher powers are nearly collinear, and swing wildly outside the training range.
    static constexpr std::size_t max_degree = 10;

    AnyFeature of_;
    std::size_t degree_ = 1;
};

namespace detail {

/// The implementation of `Interactions` (`Sign` is '*') and `Contrasts` (`Sign` is '-').
template <char Sign>
class Paired {
public:
    Paired(AnyFeature of, AnyFeature with) : of_(std::move(of)), with_(std::move(with)) {}

    [[nodiscard]] Layout layout(const Axis& axis) const {
        const Layout left = of_.layout(axis);
        const Layout right = with_.layout(axis);
        require(right.columns.size() == 1, "the second feature of ", Sign == '*' ? "Interactions" : "Contrasts",
                " must have exactly one column, but has ", right.columns.size());
        require_columns(2 * left.columns.size() + 1);
        Layout layout = left;
        layout.append(right);
        for (const std::string& column : left.columns)
            layout.columns.push_back(text(column, Sign == '*' ? " * " : " - ", right.columns[0]));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::size_t width = cells.width() / 2;
        of_.fill(frame, cells.part(0, width));
        with_.fill(frame, cells.part(width, 1));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const double other = cells(lead, width);
            for (std::size_t column = 0; column < width; ++column)
                cells(lead, width + 1 + column) =
                    Sign == '*' ? cells(lead, column) * other : cells(lead, column) - other;
        }
    }

    explicit Paired(Blank tag) : of_(tag), with_(tag) {}
    static constexpr std::string_view saved_as = Sign == '*' ? "interactions" : "contrasts";
    void state(auto& io) { io(of_, with_); }

private:
    AnyFeature of_;
    AnyFeature with_;
};

}  // namespace detail

/// The products of a feature with a second feature that has one column. Write it as `Interactions{of, with}`.
///
/// The columns are those of `of`, then that of `with`, and then the product of each column of `of` with that of `with`.
/// Products have names such as `load[-1] * freshness(3h)`. Fitting throws `Error` with `ErrorCode::invalid_argument`
/// unless `with` has exactly one column.
using Interactions = detail::Paired<'*'>;

/// The differences between a feature and a second feature that has one column. Write it as `Contrasts{of, with}`.
///
/// The columns are those of `of`, then that of `with`, and then each column of `of` minus that of `with`. This helps a
/// neural network, which is slow to learn a small difference between two inputs that move together. Fitting throws
/// `Error` with `ErrorCode::invalid_argument` unless `with` has exactly one column.
using Contrasts = detail::Paired<'-'>;

LOADCAST_DETAIL_FEATURE(Hinges);
LOADCAST_DETAIL_FEATURE(Powers);
LOADCAST_DETAIL_FEATURE(Interactions);
LOADCAST_DETAIL_FEATURE(Contrasts);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
