#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/features/feature.hpp>

// Features made of other features, which let a linear learner bend.
namespace loadcast {

/// The columns x of a feature, and then max(x − knot, 0) for each of them and each knot: a broken line.
class Hinges {
public:
    Hinges(AnyFeature of, std::vector<double> knots) : of_(std::move(of)), knots_(std::move(knots)) {}

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * (knots_.size() + 1));
        for (const std::string& column : std::vector{layout.columns}) {
            for (const double knot : knots_) {
                detail::require(std::isfinite(knot), "a hinge's knot must be a finite number");
                layout.columns.push_back(detail::text(column, " above ", knot));
            }
        }
        return layout;
    }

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

    explicit Hinges(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    static constexpr std::string_view saved_as = "hinges";
    void state(auto& io) { io(of_, knots_); }

private:
    AnyFeature of_;
    std::vector<double> knots_;
};

/// The columns of a feature, then their squares, and so on up to a degree.
class Powers {
public:
    Powers(AnyFeature of, std::size_t degree) : of_(std::move(of)), degree_(degree) {}

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(degree_ >= 1 && degree_ <= 10, "a polynomial's degree must be from 1 to 10, not ", degree_);
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * degree_);
        const std::vector<std::string> own = layout.columns;
        for (std::size_t power = 2; power <= degree_; ++power) {
            for (const std::string& column : own) layout.columns.push_back(detail::text(column, "^", power));
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const std::size_t width = cells.width() / degree_;
        of_.fill(frame, cells.part(0, width));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            for (std::size_t column = width; column < cells.width(); ++column)
                cells(lead, column) = cells(lead, column - width) * cells(lead, column % width);
        }
    }

    explicit Powers(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    static constexpr std::string_view saved_as = "powers";
    void state(auto& io) { io(of_, degree_); }

private:
    AnyFeature of_;
    std::size_t degree_ = 1;
};

namespace detail {

/// The columns of a feature, then that of a one-column feature, then the product or the difference of each with it.
template <char Sign>
class Paired {
public:
    Paired(AnyFeature of, AnyFeature with) : of_(std::move(of)), with_(std::move(with)) {}

    [[nodiscard]] Layout layout(const Axis& axis) const {
        const Layout left = of_.layout(axis);
        const Layout right = with_.layout(axis);
        require(right.columns.size() == 1, "the second feature of ", saved_as, " must have one column");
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

/// `Interactions{of, with}`: the columns of a feature, then that of a one-column feature, then the product of each with
/// it.
using Interactions = detail::Paired<'*'>;

/// `Contrasts{of, with}`: the same with each column less that one. A network is slow to find a small difference between
/// two inputs that move together.
using Contrasts = detail::Paired<'-'>;

LOADCAST_DETAIL_FEATURE(Hinges);
LOADCAST_DETAIL_FEATURE(Powers);
LOADCAST_DETAIL_FEATURE(Interactions);
LOADCAST_DETAIL_FEATURE(Contrasts);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
