#pragma once

/// @file
/// The month, the time of day or the time of week as categories: dummy variables, and slopes that differ by category.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/features/feature.hpp>

namespace loadcast {

/// A way to divide the local time of the targets into classes.
enum class Category {
    month,         ///< Twelve classes, from January.
    time_of_day,   ///< One class for each step of the day, or for each half hour if the step is shorter.
    time_of_week,  ///< The classes of `time_of_day` for each day of the week, from Monday.
};

namespace detail {

/// The duration of one class of the time of day. It is at least half an hour, so that a week has at most 336 classes
/// however short the step is.
inline std::chrono::seconds class_length(const Axis& axis) noexcept {
    return std::max<std::chrono::seconds>(axis.step(), std::chrono::minutes{30});
}

inline std::size_t class_count(const Axis& axis, Category category) noexcept {
    const std::size_t per_day = static_cast<std::size_t>(divide_up(86400, class_length(axis).count()));
    if (category == Category::month) return 12;
    return category == Category::time_of_day ? per_day : 7 * per_day;
}

/// The class of a slot, from 0.
inline std::size_t class_of(const Axis& axis, Slot slot, Category category) noexcept {
    const Date date = DayGrid::date(axis, slot);
    if (category == Category::month) return unsigned{std::chrono::year_month_day{date}.month()} - 1;
    const std::size_t day = category == Category::time_of_week ? std::chrono::weekday{date}.iso_encoding() - 1 : 0;
    return day * class_count(axis, Category::time_of_day) +
           static_cast<std::size_t>(DayGrid::time_of_day(axis, slot) / class_length(axis));
}

inline std::string class_name(Category category, std::size_t index) {
    if (category == Category::month) return text("month ", index + 1);
    return text(category == Category::time_of_day ? "day slot " : "week slot ", index);
}

}  // namespace detail

/// Dummy variables for a calendar category: a column for each class, which is 1 within that class and 0 outside it.
///
/// The first class has no column, because the intercept of a regression stands for it. Columns have names such as
/// `month 2`, `day slot 1` or `week slot 1`.
struct Indicators {
    Category category = Category::month;  ///< How the time is divided into classes.

    /// Declares one column for each class but the first.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "a calendar category (Indicators or PerCategory)");
        Layout layout;
        for (std::size_t i = 1; i < detail::class_count(axis, category); ++i)
            layout.columns.push_back(detail::class_name(category, i));
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const std::size_t own = detail::class_of(frame.axis(), lead, category);
            for (std::size_t column = 0; column < cells.width(); ++column)
                cells(lead, column) = column + 1 == own ? 1 : 0;
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "indicators";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(category); }
};

/// The interaction of a feature with a calendar category, which lets a linear model have another slope in each class.
///
/// For each class but the first, it has the columns of the feature within that class, and 0 outside it. Their
/// coefficients are differences from the slope in the first class, so list the plain feature too. Columns have names
/// such as `temperature in month 2`.
class PerCategory {
public:
    /// Makes the interaction of the feature `of` with `category`.
    PerCategory(AnyFeature of, Category category) : of_(std::move(of)), category_(category) {}

    /// Declares the columns of the inner feature once for each class but the first.
    /// @throws Error with `ErrorCode::invalid_argument` if the series has no timestamps or there would be too many
    /// columns, and whatever the inner feature throws.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * detail::class_count(axis, category_));
        const auto own = std::exchange(layout.columns, {});
        for (const std::string& flag : Indicators{category_}.layout(axis).columns) {
            for (const std::string& column : own) layout.columns.push_back(detail::text(column, " in ", flag));
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        if (cells.width() == 0) return;
        const std::size_t width = cells.width() / (detail::class_count(frame.axis(), category_) - 1);
        // The inner feature writes into the first class's columns. Each row is then filled from its end, so that those
        // values are overwritten last.
        of_.fill(frame, cells.part(0, width));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const std::size_t own = detail::class_of(frame.axis(), lead, category_);
            for (std::size_t column = cells.width(); column-- > 0;)
                cells(lead, column) = (column / width + 1 == own ? 1 : 0) * cells(lead, column % width);
        }
    }

    /// Makes an empty object for `load_model` to fill.
    explicit PerCategory(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "per category";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of_, category_); }

private:
    AnyFeature of_;
    Category category_ = Category::month;
};

LOADCAST_DETAIL_FEATURE(Indicators);
LOADCAST_DETAIL_FEATURE(PerCategory);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
