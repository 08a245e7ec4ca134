#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include <loadcast/support/error.hpp>

namespace loadcast {

/// Something a model has to say, in a form that needs no allocation. It is valid while the model lives.
struct Note {
    std::string_view text{};               ///< It must outlive the note, as a literal does.
    std::string_view subject{};            ///< The covariate or member concerned, if any.
    std::optional<std::ptrdiff_t> slot{};  ///< When, counted from the model's origin.
    std::optional<double> value{};         ///< The reading or other number concerned, in its own unit, if any.
};

/// The outcome of a call that does not throw.
struct [[nodiscard]] Status {
    ErrorCode code = ErrorCode::none;
    Note cause{};  ///< What went wrong; `describe` makes a sentence of it.

    [[nodiscard]] bool ok() const noexcept { return code == ErrorCode::none; }
};

/// The notes on one forecast: the first of each kind and subject, up to a fixed number.
class Notes {
public:
    static constexpr std::size_t capacity = 16;

    /// Passes over a note that is there already, or for which there is no room.
    void add(const Note& note) noexcept {
        const auto same = [&](const Note& r) { return r.text == note.text && r.subject == note.subject; };
        if (count_ < notes_.size() && std::ranges::none_of(all(), same)) notes_[count_++] = note;
    }

    [[nodiscard]] std::span<const Note> all() const noexcept LOADCAST_DETAIL_VIEW { return {notes_.data(), count_}; }

private:
    std::array<Note, capacity> notes_{};
    std::size_t count_ = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
