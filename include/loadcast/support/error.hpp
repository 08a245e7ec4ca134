#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <stdexcept>
#include <string>
#include <string_view>

#include <loadcast/support/detail/floating_point.hpp>
#include <loadcast/support/detail/text.hpp>
#include <loadcast/support/version.hpp>

namespace loadcast {

/// The kind of a failure, for callers that react to it.
enum class ErrorCode {
    none,
    invalid_argument,   ///< A setting or an argument is out of range.
    bad_data,           ///< A reading or a row cannot be used as it stands.
    short_history,      ///< There are too few readings to fit.
    missing_covariate,  ///< A covariate that the model needs was not given.
    bad_time,           ///< A time is repeated, out of order or between two slots.
    out_of_domain,      ///< A value lies outside the domain of a transform or a model.
    unsupported,        ///< The model cannot do what was asked.
    diverged,           ///< A computation left the finite numbers.
    cancelled,          ///< The progress callback asked to stop.
    io,                 ///< A file could not be read or written.
    other,              ///< An exception of another type was thrown for one series among several.
};

/// The one exception type. Its message says what went wrong, where, and what to do.
class Error : public std::runtime_error {
public:
    Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

    [[nodiscard]] ErrorCode code() const noexcept { return code_; }

private:
    ErrorCode code_;
};

namespace detail {

[[noreturn]] LOADCAST_DETAIL_NOINLINE inline void raise(ErrorCode code, std::initializer_list<TextPart> parts) {
    throw Error(code, TextPart::joined(parts));
}

template <class... Parts>
[[noreturn]] void fail(ErrorCode code, const Parts&... parts) {
    detail::raise(code, {parts...});
}

/// Checks a setting or an argument.
template <class... Parts>
void require(bool holds, const Parts&... parts) {
    if (!holds) detail::raise(ErrorCode::invalid_argument, {parts...});
}

/// Runs `work`, and says in any `Error` from it where that happened.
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
