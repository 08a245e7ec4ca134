#pragma once

/// @file
/// What `--holidays`, `--weekend` and `--special` do to a series.

#include <loadcast/core/series.hpp>

#include "commands.hpp"

namespace cli {

class SeriesTask;

/// Looks up the codes and reads the files of `--holidays` and `--special`, into `calendar` and `special`.
void read_calendars(Options& options);

/// Gives a calendar another weekend, which decides its bridge days. Its observed days stay where they are.
void set_weekend(lc::HolidayCalendar& calendar, const lc::Weekend& weekend);

/// Returns the series with its weekend, and with the flags of its holidays and special days.
lc::Series<double> with_calendars(lc::Series<double> series, const Options& options);

/// Notes where the calendars fall short for a series that has been through `with_calendars`. No note is given twice.
void note_on_calendars(const lc::Series<double>& series, const Options& options, SeriesTask& task);

}  // namespace cli
