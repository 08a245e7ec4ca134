#pragma once

/// @file
/// `Position`, a point in a series that is given as an index, a date or a time.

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

/// A point in a series, such as the start or the end of a backtest.
///
/// A position converts implicitly from an index (`168`), a local date (`2025y / 3 / 1`), a `LocalTime` or an `Instant`.
/// A date stands for the whole local day, so a range that ends with a date includes all of that day.
class Position {
public:
    /// Makes the position of the interval with this index.
    template <std::integral Index>
    Position(Index slot) noexcept : where_(static_cast<Slot>(slot)) {}

    /// Makes the position of a whole local day.
    Position(Date date) noexcept : where_(date) {}

    /// Makes the position of a whole local day, such as `2025y / 3 / 1`.
    /// @throws Error with `ErrorCode::invalid_argument` if the date does not exist.
    Position(std::chrono::year_month_day date) : where_(Date{date}) {
        if (!date.ok()) {
            detail::fail(ErrorCode::invalid_argument, "the date ", detail::date_as_given(date),
                         " does not exist; write it as year / month / day");
        }
    }

    /// Makes the position of a local time, in the zone of the axis on which it is used.
    Position(LocalTime time) noexcept : where_(time) {}

    /// Makes the position of a moment in UTC.
    Position(Instant time) noexcept : where_(time) {}

    /// Is deleted, because a `sys_days` could mean a whole local day or midnight in UTC. Pass a `year_month_day` for
    /// the first meaning, or an `Instant` for the second.
    Position(std::chrono::sys_days) = delete;

    /// The first interval of `axis` that starts at or after this position. For a date, it is the day's first interval.
    /// @throws Error with `ErrorCode::invalid_argument` for a date or a time if the axis has no timestamps.
    [[nodiscard]] Slot first_slot(const Axis& axis) const { return slot_after(axis, 0); }

    /// The first interval of `axis` that starts after this position. For a date, it is the next day's first interval.
    /// @throws Error with `ErrorCode::invalid_argument` for a date or a time if the axis has no timestamps.
    [[nodiscard]] Slot end_slot(const Axis& axis) const { return slot_after(axis, 1); }

    /// Whether the position was given as an index, and not as a date or a time.
    [[nodiscard]] bool is_slot() const noexcept { return std::holds_alternative<Slot>(where_); }

    /// The moment in UTC at which this position starts on `axis`. For a date, it is local midnight.
    [[nodiscard]] Instant time(const Axis& axis) const noexcept {
        if (const auto* slot = std::get_if<Slot>(&where_)) return axis.time(*slot);
        if (const auto* date = std::get_if<Date>(&where_)) return axis.zone().to_instant(*date);
        if (const auto* local = std::get_if<LocalTime>(&where_)) return axis.zone().to_instant(*local);
        return *std::get_if<Instant>(&where_);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Position(detail::Blank /*tag*/) {}

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        std::size_t form = where_.index();
        io(form);
        io.require(form < 4);
        if (io.loading()) where_ = std::array<decltype(where_), 4>{Slot{}, Date{}, LocalTime{}, Instant{}}[form];
        std::visit([&](auto& where) { io(where); }, where_);
    }

private:
    /// The first interval that starts at least `units` after this position. A unit is a slot for an index, a day for a
    /// date, and a second for a time.
    [[nodiscard]] Slot slot_after(const Axis& axis, int units) const {
        return std::visit(
            [&]<class Where>(Where where) -> Slot {
                if constexpr (std::same_as<Where, Slot>) {
                    return where + units;
                } else {
                    detail::require_clock(axis, "a start or an end that is given as a date or a time");
                    return axis.first_slot(where + typename Where::duration{units});
                }
            },
            where_);
    }

    std::variant<Slot, Date, LocalTime, Instant> where_;
};

namespace detail {

/// Checks a period that a model keeps, such as that of an event or a rule. It must be given in dates or times, because
/// slots are counted from the model's origin, which moves with each update. `user` names its owner, for the message.
inline void require_span(const Axis& axis, const std::optional<Position>& from, const std::optional<Position>& until,
                         std::string_view user) {
    if (from || until) require_clock(axis, user);
    const bool has_slot = (from && from->is_slot()) || (until && until->is_slot());
    require(!has_slot, user,
            " needs dates or times for `from` and `until`, not slots; an index would move with each update");
    if (from && until && from->time(axis) >= until->time(axis)) {
        fail(ErrorCode::invalid_argument, user, " must start before it ends, but `from` is ",
             time_text(axis, from->time(axis)), " and `until` is ", time_text(axis, until->time(axis)),
             "; `until` is the first date or time after the period, so for one day give the next day");
    }
}

}  // namespace detail

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
