#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/time/zone.hpp>

namespace loadcast {

/// Which end of its interval a time in a file marks.
enum class Stamps { start, end };

/// The order of day, month and year within a date.
enum class DateOrder { day_first, month_first, year_first };

/// Keeps the rows whose cell in a column matches a pattern, in any case. `*` stands for any text and `?` for one
/// letter.
struct Where {
    std::string column;
    std::string pattern;
};

/// How to read a table. What is left unset is worked out from the file, which is refused if it is ambiguous.
///
/// A column is named by its header, whatever the case, accents and spacing, or by its number from 1.
struct ReadOptions {
    std::string column{};  ///< The load.
    std::string time{};    ///< One column, or a date and a time of day as "Date+Hour".
    /// Further covariates. Weather (see `is_weather`) and `holiday` are always read; no other column is, because a
    /// price or a published forecast would be look-ahead.
    std::vector<std::string> inputs{};
    std::vector<std::string> series{};   ///< The columns that tell several series apart.
    std::vector<Where> where{};          ///< A row must match one pattern for each column named.
    Zone zone{};                         ///< Of the series, and of any time that does not state its own offset.
    std::optional<Stamps> stamps{};      ///< By default, starts unless the file shows otherwise.
    std::optional<DateOrder> dates{};    ///< For dates that fit more than one order.
    std::optional<char> decimal{};       ///< '.' or ','. The other then groups thousands.
    std::vector<std::string> missing{};  ///< Further spellings of a missing value.
    /// Of text that is not Unicode: 1250 to 1254, or 1257. By default, bytes that are not UTF-8 are taken as 1252.
    std::optional<int> code_page{};
    /// For a file of weather: read no load, and leave it missing. Any column that these options name may be absent, so
    /// that those of the load file can serve.
    bool covariates_only = false;
    bool optional_inputs = false;  ///< A column named in `inputs` may be absent, because another file has it.
    std::optional<std::chrono::seconds> step{};  ///< If it is known, as for an update of a few rows with gaps between.
    std::optional<std::chrono::seconds> lone_step{};  ///< The step of a series that has one time only.
};

/// How a file was read, in words.
struct ReadSummary {
    std::string encoding;
    char separator = ',';
    char decimal = '.';
    std::size_t header_line = 0;  ///< 0 if there is none.
    std::size_t rows = 0;         ///< Those that were read, after `where`.
    std::string time;             ///< The columns, and their form.
    Stamps stamps = Stamps::start;
    std::string load;  ///< The title of its column.
    std::vector<std::string> series;
    std::vector<std::string> inputs;
    std::vector<std::string> ignored;  ///< The columns that were not read.
    std::vector<std::string> notes;    ///< Whatever was passed over or assumed, and deserves a look.
};

/// The name under which a column becomes a covariate: in lower case, without accents, and with single spaces.
inline std::string covariate_name(std::string_view column) {
    return detail::folded(column);
}

namespace detail {

inline constexpr std::size_t max_row_bytes = 1'000'000;
inline constexpr std::size_t max_columns = 20'000;

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
