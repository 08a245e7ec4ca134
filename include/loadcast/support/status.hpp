#pragma once

/// @file
/// `Status`, `Note` and `Notes`: how the real-time calls report failures and remarks without allocating or throwing.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include <loadcast/support/error.hpp>
#include <loadcast/support/note_code.hpp>

namespace loadcast {

/// A remark from a model, or the cause of a failure, in a form that needs no allocation.
///
/// `describe` turns a note into a message such as "load at 2025-01-06T14:00:00, value 0: ...". A note only views its
/// strings, and they may belong to the model, so do not use a note after its model has been destroyed.
struct Note {
    std::string_view text{};               ///< What happened. It must outlive the note, as a string literal does.
    std::string_view subject{};            ///< The name of the covariate or the member concerned, if any.
    std::optional<std::ptrdiff_t> slot{};  ///< The interval concerned, if any, in steps from the model's origin.
    std::optional<double> value{};         ///< The reading or other number concerned, in its own unit, if any.
    NoteCode code = NoteCode::model;       ///< What the note is about. A failure has its code in `Status::code`.
};

/// The result of a call that does not throw, such as `Fitted::try_update`. A default `Status{}` means success.
///
///     if (const Status status = model.try_update(time, reading); !status.ok())
///         log(describe(status.cause, model.axis()));
struct [[nodiscard]] Status {
    ErrorCode code = ErrorCode::none;  ///< The kind of the failure, or `ErrorCode::none` after a success.
    Note cause{};                      ///< What went wrong. `describe` turns it into a message.

    /// Whether the call succeeded.
    [[nodiscard]] bool ok() const noexcept { return code == ErrorCode::none; }
};

/// Collects the notes on one forecast without allocating. Pass it to `Fitted::try_predict` as `Request::notes`.
///
/// Of several notes with the same text and subject, only the first is kept. A forecast does not clear the list, so use
/// a new one for each forecast.
class Notes {
public:
    /// The largest number of notes that are kept.
    static constexpr std::size_t capacity = 16;

    /// Adds a note. It does nothing if a note with the same text and subject is there already, or if the list is full.
    void add(const Note& note) noexcept {
        const auto same = [&](const Note& kept) { return kept.text == note.text && kept.subject == note.subject; };
        if (count_ < notes_.size() && std::ranges::none_of(all(), same)) notes_[count_++] = note;
    }

    /// The notes, in the order in which they were added. The view is valid while this object lives.
    [[nodiscard]] std::span<const Note> all() const noexcept LOADCAST_DETAIL_VIEW { return {notes_.data(), count_}; }

private:
    std::array<Note, capacity> notes_{};
    std::size_t count_ = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
