#pragma once

/// @file
/// A `Notice` as C sees it.

#include <loadcast/live/health.hpp>

#include "border.hpp"

namespace capi {

/// The result views the message of `notice`.
inline loadcast_notice view_of(const lc::Notice& notice) noexcept {
    return {.code = to_string(notice.code).data(),
            .severity = notice.severity == lc::Severity::warning ? LOADCAST_SEVERITY_WARNING : LOADCAST_SEVERITY_INFO,
            .time = notice.time ? seconds_of(*notice.time) : LOADCAST_NO_TIME,
            .message = notice.message.c_str()};
}

}  // namespace capi
