#pragma once

/// @file
/// Decisions that overrule the screens of `Live` for some intervals: the operator's overrides, and what hindsight has
/// shown.
///
/// A ruling of hindsight remembers the slot at which it was found. It depends on nothing later, so it stands until a
/// value at or before that slot is corrected. That is why any order of arrival leads to the same rulings.

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/core/archive.hpp>

namespace loadcast::detail {

/// A slot that is later than any other.
inline constexpr Slot never = std::numeric_limits<Slot>::max();

/// One decision on the slots from `from` to before `until`.
struct Ruling {
    enum class Kind {
        exclude,        ///< The readings are kept from the model.
        accept,         ///< The readings are real.
        shutdown,       ///< The site is closed, and draws the share `value` of its usual load.
        holiday,        ///< The holiday flag is 1.
        shift,          ///< The load moves by the factor `value` at `from`.
        unknown_shift,  ///< The load moves at `from`, by a factor that the readings must show.
        no_shift,       ///< No level shift starts in the period.
        stuck,          ///< The meter was stuck.
        bad_weather,    ///< The observations of `covariate` are bad.
    };

    Kind kind = Kind::exclude;
    Slot from = 0;
    Slot until = 0;
    double value = 1;
    std::size_t covariate = 0;

    [[nodiscard]] bool covers(Slot slot) const noexcept { return from <= slot && slot < until; }

    /// The slot at which a ruling of hindsight was found.
    [[nodiscard]] Slot found_at() const noexcept { return until - 1; }

    void state(Archive& io) {
        io(kind, from, until, value, covariate);
        io.require(kind <= Kind::bad_weather && from < until && std::isfinite(value) &&
                   (value > 0 || (value == 0 && kind == Kind::shutdown)));
    }
};

/// All the rulings in force.
class Rulings {
    using Kind = Ruling::Kind;

public:
    /// The operator's, in the order in which they were given.
    [[nodiscard]] const std::vector<Ruling>& overrides() const noexcept { return overrides_; }
    /// Those of hindsight, in the order in which they were found.
    [[nodiscard]] std::span<const Ruling> found() const noexcept { return std::span{found_}.first(found_count_); }

    /// Makes room for so many rulings of hindsight, in a way that a copy keeps.
    void reserve(std::size_t count) { found_.resize(std::max(found_.size(), count)); }

    /// Adds an override, in place of any of its kind that starts at the same slot. Returns false if it was there
    /// already.
    bool add_override(const Ruling& ruling) {
        for (Ruling& old : overrides_) {
            if (old.kind != ruling.kind || old.from != ruling.from) continue;
            const bool differs = old.until != ruling.until || old.value != ruling.value;
            old = ruling;
            return differs;
        }
        overrides_.push_back(ruling);
        return true;
    }

    /// Removes the overrides that touch a period, or those of one kind. Returns the first slot that any of them
    /// covered.
    Slot cancel_overrides(Slot from, Slot until, std::optional<Kind> kind = {}) {
        Slot first = never;
        std::erase_if(overrides_, [&](const Ruling& ruling) {
            const bool touches =
                ruling.from < until && from < ruling.until && ruling.kind == kind.value_or(ruling.kind);
            if (touches) first = std::min(first, ruling.from);
            return touches;
        });
        return first;
    }

    /// Adds a ruling of hindsight. It allocates only if there are far more than a real feed gives.
    void add_found(const Ruling& ruling) {
        reserve(found_count_ + 1);
        found_[found_count_++] = ruling;
    }

    /// Drops what was found at or after a slot whose value has changed. Returns the first slot to replay.
    Slot forget_found_from(Slot slot) noexcept {
        Slot first = slot;
        for (; found_count_ > 0 && found_[found_count_ - 1].found_at() >= slot; --found_count_)
            first = std::min(first, found_[found_count_ - 1].from);
        return first;
    }

    /// Drops the rulings of hindsight that end by `found_until`, and the overrides that end by `overrides_until`.
    void drop_old(Slot found_until, Slot overrides_until) noexcept {
        const auto old = std::ranges::count_if(found(), [&](const Ruling& r) { return r.until <= found_until; });
        std::shift_left(found_.begin(), found_.begin() + to_signed(found_count_), old);
        found_count_ -= to_size(old);
        std::erase_if(overrides_, [&](const Ruling& ruling) { return ruling.until <= overrides_until; });
    }

    /// Whether hindsight has yet to look at a slot. A replay must not find again what it is applying.
    [[nodiscard]] bool is_unexamined(Slot slot) const noexcept {
        return found_count_ == 0 || slot > found_[found_count_ - 1].found_at();
    }

    /// The latest ruling of a kind that covers a slot, or null. An override comes before hindsight.
    [[nodiscard]] const Ruling* at(Slot slot, Kind kind, std::size_t covariate = 0) const noexcept {
        for (const std::span<const Ruling> list : {std::span{overrides_}, found()}) {
            for (std::size_t i = list.size(); i-- > 0;) {
                if (list[i].kind == kind && list[i].covers(slot) && list[i].covariate == covariate) return &list[i];
            }
        }
        return nullptr;
    }

    /// The factor of the level shift that starts at a slot, or 1.
    [[nodiscard]] double shift_at(Slot slot) const noexcept {
        double factor = 1;
        for (const std::span<const Ruling> list : {std::span{overrides_}, found()}) {
            for (const Ruling& ruling : list)
                factor *= ruling.kind == Kind::shift && ruling.from == slot ? ruling.value : 1;
        }
        return factor;
    }

    /// Whether the operator has confirmed a shift shortly before a slot, and its factor has yet to be found.
    [[nodiscard]] bool awaits_factor(Slot slot) const noexcept {
        const Ruling* const confirmed = at(slot, Kind::unknown_shift);
        return confirmed != nullptr && std::ranges::none_of(found(), [&](const Ruling& ruling) {
                   return (ruling.kind == Kind::shift || ruling.kind == Kind::accept) &&
                          ruling.until > confirmed->from && ruling.from < confirmed->until;
               });
    }

    void state(Archive& io) {
        std::vector<Ruling> in_use(found().begin(), found().end());
        io(overrides_, in_use);
        if (!io.loading()) return;
        found_count_ = in_use.size();
        found_ = std::move(in_use);
    }

private:
    std::vector<Ruling> overrides_;
    std::vector<Ruling> found_;
    std::size_t found_count_ = 0;
};

}  // namespace loadcast::detail
