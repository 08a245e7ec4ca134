#pragma once

/// @file
/// The options for reading a load file, and the summary of how one was read. The guide is docs/input_files.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/prepare/samples.hpp>
#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/zone.hpp>

namespace loadcast {

/// Whether the timestamps of a file mark the start or the end of their intervals. A `Series` always uses the start.
enum class Stamps {
    start,  ///< In hourly data, 14:00 labels the hour from 14:00 to 15:00.
    end,    ///< In hourly data, 14:00 labels the hour from 13:00 to 14:00 ("hour ending").
};

/// The order of day, month and year within a date.
enum class DateOrder {
    day_first,    ///< `01/02/03` is 1 February 2003.
    month_first,  ///< `01/02/03` is 2 January 2003.
    year_first,   ///< `01/02/03` is 3 February 2001.
};

/// A filter that keeps the rows whose cell in one column matches a pattern; see `ReadOptions::where`.
struct Where {
    std::string column;  ///< The header of the column, or its number counted from 1.
    /// The text that the whole cell must match, ignoring case and accents. `*` stands for any text and `?` for any one
    /// character.
    std::string pattern;
};

/// Says how to read a load file, where the file itself does not make that clear.
///
/// Most files need no options. The reader works out whatever is left unset, and if the file is ambiguous, it throws an
/// error that names the option to set. Messages name each option by its flag on the command line, which is given with
/// each field below.
///
/// Name a column by its header or by its number counted from 1. Capitals, accents and extra spaces do not matter.
struct ReadOptions {
    /// The column that holds the load (`--column`). In a file with a row for each day and several sets of hourly
    /// columns, give the text that the headers of one set share: `Actual` for `Actual1` to `Actual24`.
    ///
    /// Unless a column has that very name, `A+B` is a sum, `A-B` a difference, and a pattern such as `Zone*` makes a
    /// series of each column that it matches.
    std::string column{};
    /// The column that holds the timestamp, or a date column and a time column as `Date+Hour` (`--time`).
    std::string time{};
    /// Further columns to read as covariates (`--input`). Weather (see `is_weather`) and holiday columns are always
    /// read. No other column is read unless it is named here, because a price or a published forecast could give the
    /// model information that it would not have when forecasting.
    std::vector<std::string> inputs{};
    /// The columns that tell several series apart (`--series`). If there is more than one, the name of a series is
    /// their cells joined by ` / `.
    std::vector<std::string> series{};
    /// The filters that choose rows (`--where`). A row is kept if, in every column that is named here, it matches at
    /// least one of that column's patterns.
    std::vector<Where> where{};
    /// The time zone of the series, and of any timestamp that has no UTC offset (`--zone`); see `zone_named`. By
    /// default the file's own offsets make the zone, and without those, timestamps are taken as written.
    Zone zone{};
    /// Whether timestamps mark the starts or the ends of intervals (`--stamps`). By default they mark starts, unless
    /// the file shows otherwise.
    std::optional<Stamps> stamps{};
    /// The order of day, month and year, for dates that are valid in more than one order (`--dates`).
    std::optional<DateOrder> dates{};
    /// The decimal mark, `'.'` or `','` (`--decimal`). The other of the two is then a thousands separator.
    std::optional<char> decimal{};
    /// Further cells that mean a missing value, beside `NA`, `null` and the like (`--missing`). They must match
    /// exactly.
    std::vector<std::string> missing{};
    /// The Windows code page of a file that is not Unicode: 1250 to 1254, or 1257 (`--code-page`). By default, bytes
    /// that are not valid UTF-8 are read as Windows-1252.
    std::optional<int> code_page{};
    /// Whether the file has only covariates, as a weather file does. The load is then missing throughout, and weather
    /// forecast columns are read too. Any column that these options name may be absent, so that the options of the load
    /// file can be used again.
    bool covariates_only = false;
    /// Whether a column named in `inputs` may be absent, because a second file supplies it.
    bool optional_inputs = false;
    /// The time step, if you know it; it must be positive. Set it for an update of a few rows, whose gaps could
    /// otherwise be mistaken for a longer step. By default it is the most common distance between timestamps.
    std::optional<std::chrono::seconds> step{};
    /// The time step to assume for a series that has only one timestamp. Unlike `step`, it has no effect on longer
    /// series.
    std::optional<std::chrono::seconds> lone_step{};
    /// The step to put the load on (`--step`), if its times are irregular, or have another step or several. It must be
    /// positive. Intervals start at local midnight, and `values` says how each is worked out.
    std::optional<std::chrono::seconds> resample_to{};
    /// What the values of the load are (`--values`). By default the unit in the header says whether they are power or
    /// energy, and values that look like a cumulative register are refused.
    std::optional<SampleKind> values{};
};

/// How a file was read, so that a person can check what the reader worked out. `loadcast inspect` prints this.
struct ReadSummary {
    std::string encoding;              ///< `UTF-8`, `UTF-16`, or a code page such as `Windows-1252`.
    char separator = ',';              ///< The character between cells: a comma, a semicolon, a tab or a bar.
    char decimal = '.';                ///< The decimal mark.
    std::size_t header_line = 0;       ///< The line number of the header, counted from 1, or 0 if there is no header.
    std::size_t rows = 0;              ///< The number of data rows that were read and that `ReadOptions::where` kept.
    std::string time;                  ///< The columns that gave the timestamps, and their form, in words.
    Stamps stamps = Stamps::start;     ///< Whether the file's timestamps marked the starts or the ends of intervals.
    std::string load;                  ///< The header of the load column, or `first..last` if each row holds a day.
    std::vector<std::string> series;   ///< The headers of the columns that tell series apart.
    std::vector<std::string> inputs;   ///< The names of the covariates; see `covariate_name`.
    std::vector<std::string> ignored;  ///< The headers of the columns that were not read.
    std::vector<std::string> notes;    ///< What the reader skipped or assumed, and a person should check.
    std::string format{};  ///< The name of a format that has a layout of its own, such as `NEM12`. It is empty for a
                           ///< general table.
    std::string
        load_unit{};  ///< The unit that the file states for the load, such as `kWh`. It is empty if that is unknown.
    std::vector<std::string> input_units{};  ///< The same for each of `inputs`.
    bool has_offsets =
        false;  ///< Whether the timestamps of every series that has been returned gave their UTC offsets.
};

/// The name that a column gets as a covariate: its header in lower case, without accents and with single spaces. So
/// `Wind Speed` becomes `wind speed`. The exception is a holiday column, which the reader always names `holiday`.
inline std::string covariate_name(std::string_view column) {
    return detail::folded(column);
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
