#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <chrono>
#include <cstddef>
#include <string>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

/// A way to deal the slots of a series into groups.
enum class By {
    slot,      ///< Each wall-clock time of day.
    weekday,   ///< Each day of the week.
    day_type,  ///< Workdays; and days of rest, which are weekends and holidays.
};

namespace detail {

/// Deals slots, in time order, to their places in the groups' own series.
///
/// Places follow the wall clock: a skipped hour leaves its places out, and a repeated hour gets the same ones twice.
/// A copy is cheap, and continues from where the original stands.
class Dealer {
public:
    struct Place {
        std::size_t group;
        Slot position;
    };

    Dealer(By by, const Weekend& weekend, const Axis& axis)
        : by_(by), per_day_(axis.slots_per_day()), first_day_(axis.date(0)), day_(first_day_ - std::chrono::days{1}) {
        require_day_grid(axis, "a split");
        require_valid(weekend);
        for (const std::chrono::weekday day : weekend.days) rests_.at(day.c_encoding()) = true;
    }

    [[nodiscard]] std::size_t groups() const noexcept {
        if (by_ == By::slot) return to_size(per_day_);
        return by_ == By::weekday ? 7 : 2;
    }

    [[nodiscard]] std::string name(std::size_t group) const {
        constexpr std::array weekdays{"Sundays",   "Mondays", "Tuesdays", "Wednesdays",
                                      "Thursdays", "Fridays", "Saturdays"};
        if (by_ == By::slot) return text("slot ", group, " of the day");
        if (by_ == By::weekday) return weekdays.at(group);
        return group == 0 ? "workdays" : "days of rest";
    }

    /// A day's type is settled by the first of its slots to be dealt.
    Place deal(const Axis& axis, Slot slot, bool holiday) noexcept {
        const Date date = axis.date(slot);
        const Slot of_day = to_signed(slot_of_day(axis, slot));
        if (by_ == By::slot) return {to_size(of_day), to_slot((date - first_day_).count())};
        if (date > day_) {
            const unsigned weekday = std::chrono::weekday{date}.c_encoding();
            day_ = date;
            group_ = by_ == By::weekday ? weekday : std::size_t{holiday || rests_[weekday]};
            ++days_dealt_[group_];
        }
        return {group_, (days_dealt_[group_] - 1) * per_day_ + of_day};
    }

    /// Whether a group's series can have this length at an origin.
    [[nodiscard]] bool could_have_dealt(std::size_t group, Slot length, const Axis& origin) const noexcept {
        const Slot days = by_ == By::slot ? to_slot((origin.date(0) - first_day_).count()) : days_dealt_[group];
        return std::abs(length - days * (by_ == By::slot ? 1 : per_day_)) <= (by_ == By::slot ? 3 : per_day_);
    }

    Dealer() = default;
    void state(auto& io) {
        io(by_, per_day_, first_day_, rests_, days_dealt_, day_, group_);
        io.require(by_ <= By::day_type && per_day_ > 0 && per_day_ == io.origin().slots_per_day() &&
                   group_ < groups() && day_ <= io.origin().date(0) + std::chrono::days{1});
    }

private:
    By by_ = By::slot;
    Slot per_day_ = 1;
    Date first_day_;
    std::array<bool, 7> rests_{};
    std::array<Slot, 7> days_dealt_{};
    Date day_;
    std::size_t group_ = 0;
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
