#pragma once

/// @file
/// `Error`, the exception that the library throws, and `ErrorCode`, which tells a program what kind of failure it is.

#include <loadcast/support/detail/hide_macros.hpp>

#include <stdexcept>
#include <string>
#include <string_view>

#include <loadcast/support/detail/floating_point.hpp>
#include <loadcast/support/detail/text.hpp>
#include <loadcast/support/version.hpp>

namespace loadcast {

/// The kind of a failure. A program that reacts to failures should test this code, because the wording of a message may
/// change in a later release and the code will not.
enum class ErrorCode {
    none,               ///< Nothing failed. This is the code of a successful `Status`.
    invalid_argument,   ///< A setting or an argument is out of range.
    bad_data,           ///< The data cannot be used: an infinite reading, an unreadable row or a damaged file.
    short_history,      ///< There are too few readings to fit the model.
    missing_covariate,  ///< A covariate that the model needs, such as the future temperature, was not given.
    bad_time,           ///< A timestamp is repeated, out of order, or not at the start of an interval.
    out_of_domain,      ///< A model or a transform cannot take a value, such as a load of 0 for a logarithm.
    unsupported,        ///< The model cannot do what was asked, such as giving quantiles or being saved.
    diverged,           ///< A computation produced an infinity or NaN.
    cancelled,          ///< The progress callback of an `Execution` asked to stop.
    io,                 ///< A file could not be read or written.
    other,              ///< The work on one series among several threw an exception that is not an `Error`.
};

/// The exception that the library throws.
///
/// `what()` is a message for a person: it says what is wrong, where, and what to do. `code()` is for a program. A call
/// that throws leaves its object as it was before the call.
class Error : public std::runtime_error {
public:
    /// Makes an error from its code and its message.
    Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

    /// The kind of the failure.
    [[nodiscard]] ErrorCode code() const noexcept { return code_; }

private:
    ErrorCode code_;
};

namespace detail {

/// Throws an `Error`. It is not inlined, so that the code which builds a message exists only once.
[[noreturn]] LOADCAST_DETAIL_NOINLINE inline void raise(ErrorCode code, std::initializer_list<TextPart> parts) {
    throw Error(code, TextPart::joined(parts));
}

/// Throws an `Error` whose message is the given strings and numbers, joined.
template <class... Parts>
[[noreturn]] void fail(ErrorCode code, const Parts&... parts) {
    detail::raise(code, {parts...});
}

/// Checks a setting or an argument, and throws `ErrorCode::invalid_argument` unless the condition holds. The parts of
/// the message are evaluated in either case, so a hot path with a costly message should use `if` and `fail` instead.
template <class... Parts>
void require(bool holds, const Parts&... parts) {
    if (!holds) detail::raise(ErrorCode::invalid_argument, {parts...});
}

/// Runs `work` and returns its result. If it throws an `Error`, `where` is put in front of the message.
template <class Work>
auto in_context(std::string_view where, Work work) {
    try {
        return work();
    } catch (const Error& error) {
        fail(error.code(), where, ": ", error.what());
    }
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
