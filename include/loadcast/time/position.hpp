#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <chrono>
#include <concepts>
#include <optional>
#include <string_view>
#include <variant>

#include <loadcast/support/detail/blank.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// A place on an axis: a slot, a whole local day, a wall-clock time or a moment.
class Position {
public:
    template <std::integral Index>
    Position(Index slot) noexcept : where_(static_cast<Slot>(slot)) {}
    Position(Date date) noexcept : where_(date) {}
    Position(std::chrono::year_month_day date) : where_(Date{date}) {
        detail::require(date.ok(), "that date does not exist");
    }
    Position(LocalTime time) noexcept : where_(time) {}
    Position(Instant time) noexcept : where_(time) {}
    /// It could mean a whole local day or midnight in UTC; pass a `year_month_day` or an `Instant`.
    Position(std::chrono::sys_days) = delete;

    /// The first slot that starts at or after this.
    [[nodiscard]] Slot first_slot(const Axis& axis) const { return slot_after(axis, 0); }

    /// The first slot that starts after this.
    [[nodiscard]] Slot end_slot(const Axis& axis) const { return slot_after(axis, 1); }

    /// Whether it was given as a number, and not as a date or time.
    [[nodiscard]] bool is_slot() const noexcept { return std::holds_alternative<Slot>(where_); }

    /// The moment at which this starts.
    [[nodiscard]] Instant time(const Axis& axis) const noexcept {
        if (const auto* slot = std::get_if<Slot>(&where_)) return axis.time(*slot);
        if (const auto* date = std::get_if<Date>(&where_)) return axis.zone().to_instant(*date);
        if (const auto* local = std::get_if<LocalTime>(&where_)) return axis.zone().to_instant(*local);
        return *std::get_if<Instant>(&where_);
    }

    explicit Position(detail::Blank /*tag*/) {}
    void state(auto& io) {
        std::size_t form = where_.index();
        io(form);
        io.require(form < 4);
        if (io.loading()) where_ = std::array<decltype(where_), 4>{Slot{}, Date{}, LocalTime{}, Instant{}}[form];
        std::visit([&](auto& where) { io(where); }, where_);
    }

private:
    /// Counts `units` in this position's own resolution: slots, days or seconds.
    [[nodiscard]] Slot slot_after(const Axis& axis, int units) const {
        return std::visit(
            [&]<class Where>(Where where) -> Slot {
                if constexpr (std::same_as<Where, Slot>) {
                    return where + units;
                } else {
                    detail::require_clock(axis, "a position given as a date or time");
                    return axis.first_slot(where + typename Where::duration{units});
                }
            },
            where_);
    }

    std::variant<Slot, Date, LocalTime, Instant> where_;
};

namespace detail {

/// Checks a stretch of time that a model keeps. It cannot be in slots, because those move with the model's origin.
inline void require_span(const Axis& axis, const std::optional<Position>& from, const std::optional<Position>& until,
                         std::string_view user) {
    if (from || until) require_clock(axis, user);
    require(!(from && from->is_slot()) && !(until && until->is_slot()), user, " needs dates or times, not slots");
    require(!from || !until || from->time(axis) < until->time(axis), user,
            " must start before it ends; `until` is the first date or time after it");
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
