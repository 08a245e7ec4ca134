#pragma once

/// @file
/// Reads a list of holidays from a text file. For the built-in calendars of some countries, see `calendar_named`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <filesystem>
#include <istream>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/time/holidays.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/holiday_list.hpp>
#endif

namespace loadcast {

#ifdef LOADCAST_COMPILED
namespace detail {
HolidayCalendar read_holiday_list(std::istream& in, const ReadOptions& options);
}  // namespace detail
#endif

/// Reads a list of holidays, and returns a calendar that has them in `HolidayCalendar::added`.
///
/// Each line holds one of these, with dates in any form that a load file may have:
///
/// - a date, with or without a name: `2025-12-25,Christmas`;
/// - the first and the last date of a period, at most 100 days apart: `2025-12-24,2025-12-26`;
/// - a date and a yes or a no, where a no leaves the date out: `2025-12-27,0`;
/// - a date or a period and -1, for make-up workdays, which go into `HolidayCalendar::workdays`: `2025-01-26,-1`.
///
/// The list may have a header, and comments that start with `#`. Of the options, only `ReadOptions::dates` and
/// `ReadOptions::code_page` apply.
///
/// @throws Error with `ErrorCode::bad_data` if the list is empty, if a line has no valid date, or if the order of day
/// and month is ambiguous; with `ErrorCode::invalid_argument` if the code page is not supported; or with
/// `ErrorCode::io` if the stream fails.
inline HolidayCalendar read_holidays(std::istream& in, const ReadOptions& options = {}) {
    return detail::read_holiday_list(in, options);
}

/// Reads a list of holidays from a file, in the form that the overload for a stream describes.
///
/// @throws Error as that overload does, with the path at the start of the message. A file that cannot be opened gives
/// `ErrorCode::io`.
inline HolidayCalendar read_holidays(const std::filesystem::path& path, const ReadOptions& options = {}) {
    return detail::with_file(path, [&](std::istream& in) { return read_holidays(in, options); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
