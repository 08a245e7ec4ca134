#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/features/feature.hpp>

namespace loadcast {

/// A way to class the target's local time. A time of day is a step, or a half hour if steps are shorter.
enum class Category { month, time_of_day, time_of_week };

namespace detail {

inline std::chrono::seconds class_length(const Axis& axis) noexcept {
    return std::max<std::chrono::seconds>(axis.step(), std::chrono::minutes{30});
}

inline std::size_t class_count(const Axis& axis, Category category) noexcept {
    const std::size_t per_day = static_cast<std::size_t>(divide_up(86400, class_length(axis).count()));
    if (category == Category::month) return 12;
    return category == Category::time_of_day ? per_day : 7 * per_day;
}

inline std::size_t class_of(const Axis& axis, Slot slot, Category category) noexcept {
    const Date date = axis.date(slot);
    if (category == Category::month) return unsigned{std::chrono::year_month_day{date}.month()} - 1;
    const std::size_t day = category == Category::time_of_week ? std::chrono::weekday{date}.iso_encoding() - 1 : 0;
    return day * class_count(axis, Category::time_of_day) +
           static_cast<std::size_t>(axis.time_of_day(slot) / class_length(axis));
}

inline std::string class_name(Category category, std::size_t index) {
    if (category == Category::month) return text("month ", index + 1);
    return text(category == Category::time_of_day ? "day slot " : "week slot ", index);
}

}  // namespace detail

/// A flag for each class but the first, which the intercept stands for. Weeks start on Monday.
struct Indicators {
    Category category = Category::month;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require_clock(axis, "a calendar category");
        Layout layout;
        for (std::size_t i = 1; i < detail::class_count(axis, category); ++i)
            layout.columns.push_back(detail::class_name(category, i));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const std::size_t own = detail::class_of(frame.axis(), lead, category);
            for (std::size_t column = 0; column < cells.width(); ++column)
                cells(lead, column) = column + 1 == own ? 1 : 0;
        }
    }

    static constexpr std::string_view saved_as = "indicators";
    void state(auto& io) { io(category); }
};

/// For each class but the first, the columns of a feature within that class and 0 outside it: how a slope differs
/// there.
class PerCategory {
public:
    PerCategory(AnyFeature of, Category category) : of_(std::move(of)), category_(category) {}

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout = of_.layout(axis);
        detail::require_columns(layout.columns.size() * detail::class_count(axis, category_));
        const auto own = std::exchange(layout.columns, {});
        for (const std::string& flag : Indicators{category_}.layout(axis).columns) {
            for (const std::string& column : own) layout.columns.push_back(detail::text(column, " in ", flag));
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        if (cells.width() == 0) return;
        const std::size_t width = cells.width() / (detail::class_count(frame.axis(), category_) - 1);
        of_.fill(frame, cells.part(0, width));
        for (Slot lead = 0; lead < frame.leads(); ++lead) {
            const std::size_t own = detail::class_of(frame.axis(), lead, category_);
            for (std::size_t column = cells.width(); column-- > 0;)
                cells(lead, column) = (column / width + 1 == own ? 1 : 0) * cells(lead, column % width);
        }
    }

    explicit PerCategory(detail::Blank /*tag*/) : of_(detail::Blank{}) {}
    static constexpr std::string_view saved_as = "per category";
    void state(auto& io) { io(of_, category_); }

private:
    AnyFeature of_;
    Category category_ = Category::month;
};

LOADCAST_DETAIL_FEATURE(Indicators);
LOADCAST_DETAIL_FEATURE(PerCategory);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
