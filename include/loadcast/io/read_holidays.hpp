#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <filesystem>
#include <istream>

#include <loadcast/io/detail/open_file.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/time/holidays.hpp>

#ifndef LOADCAST_COMPILED
#include <loadcast/io/detail/table/holiday_list.hpp>
#endif

namespace loadcast {

#ifdef LOADCAST_COMPILED
namespace detail {
HolidayCalendar read_holiday_list(std::istream& in, const ReadOptions& options);
}  // namespace detail
#endif

/// Reads a list of holidays. Each line has a date in any form that a load file may have, or a first and a last, with or
/// without a name; or a date and a yes or no. It may have a header, and comments after `#`. Of the options, `dates` and
/// `code_page` apply.
inline HolidayCalendar read_holidays(std::istream& in, const ReadOptions& options = {}) {
    return detail::read_holiday_list(in, options);
}

/// The same from a file.
inline HolidayCalendar read_holidays(const std::filesystem::path& path, const ReadOptions& options = {}) {
    return detail::with_file(path, [&](std::istream& in) { return read_holidays(in, options); });
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
