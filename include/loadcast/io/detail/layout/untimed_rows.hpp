#pragma once

/// @file
/// Deals with the rows of a table that have no readable timestamp.

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/detail/layout/number_cells.hpp>
#include <loadcast/io/detail/layout/stacked_tables.hpp>
#include <loadcast/io/detail/layout/time_columns.hpp>

namespace loadcast::detail {

/// Whether a cell labels a total or a subtotal.
inline bool is_total(std::string_view cell) {
    return !cell.empty() && !is_digit(cell.front()) && has_word(cell, "total subtotal sum summe");
}

/// Judges the rows that have no readable timestamp.
///
/// Comments, totals and repeated headers are skipped. A row that is clearly data is an error at once. Any other row is
/// kept pending: it is an error if more data follows, and part of a footer if the file ends first.
class UntimedRows {
public:
    /// A row that is either an error or part of a footer.
    struct Pending {
        std::string place;   ///< Its line and its first text, for a note.
        std::string series;  ///< The series that fails if data follows. If it is empty, the whole file fails.
        Error error;
    };

    /// The columns, beside the timestamp, that tell a data row with a bad timestamp from other text.
    struct Columns {
        std::optional<std::size_t> load;
        std::optional<std::size_t> series;
    };

    UntimedRows(const TableHead& head, const TimeColumns& time, Columns columns, std::vector<std::string>& notes)
        : head_(head), time_(time), columns_(columns), notes_(notes) {}

    /// The rows that have been kept since the last row with a timestamp.
    [[nodiscard]] const std::vector<Pending>& pending() const noexcept { return pending_; }
    void clear() noexcept { pending_.clear(); }

    /// Judges one row, and throws if it is clearly data. `series` is the series that its error would fail, or is empty
    /// if the error would fail the whole file.
    void add(RowCells cells, std::size_t line, std::string series) {
        const std::string_view cell = cells[time_.stamp];
        const auto found = std::ranges::find_if(cells, [](std::string_view one) { return !one.empty(); });
        const std::string_view opening = found == cells.end() ? "" : *found;
        if (std::ranges::equal(cells, head_.header().cells, {}, folded, folded)) {
            if (!pending_.empty() && restarts_++ == 0)
                notes_.push_back("the header is repeated below " + pending_.front().place +
                                 "; the parts of the table were read as one");
            return clear();
        }
        if (opening.starts_with('#') || is_total(opening) || is_total(cell)) return;
        const std::string error =
            cell.empty()
                ? text(head_.places().line(line), ": ", head_.describe(time_.stamp),
                       " has no timestamp; fill in the cell, or remove the row")
                : text(head_.places().line(line), ": the timestamp ", time_.describe_stamp(head_, cells),
                       " cannot be read; write it in the same form as the other timestamps, or remove the row");
        if (holds_data(cells)) fail(ErrorCode::bad_data, error);
        if (!pending_.empty() && is_header(cells)) pending_.front().error = other_table_at(line);
        // Only the first error of a series is reported, and nothing matters after an error that fails the whole file.
        if (!pending_.empty() && (pending_.back().series.empty() || pending_.back().series == series)) return;
        pending_.push_back({text(head_.places().line(line), " (", in_quotes(opening), ")"), std::move(series),
                            is_header(cells) ? other_table_at(line) : Error{ErrorCode::bad_data, error}});
    }

private:
    [[nodiscard]] Error other_table_at(std::size_t line) const {
        return {ErrorCode::bad_data,
                text(head_.places().line(line),
                     ": a table with other columns starts here; name the load column "
                     "(--column) to read only the tables that have it, or save each table as a file of its own")};
    }

    /// Whether a row is clearly data. It is if its timestamp starts like a date, with two groups of digits; or if it
    /// has a load, and either names a series or has a whole number as its timestamp.
    [[nodiscard]] bool holds_data(RowCells cells) const {
        std::string_view rest = cells[time_.stamp];
        const bool is_named = columns_.series && !rest.empty() && !cells[*columns_.series].empty();
        const bool numbers_first = !take_while(rest, is_digit).empty();
        const bool has_load = columns_.load && is_number(cells[*columns_.load]);
        return (numbers_first && std::ranges::any_of(rest, is_digit)) ||
               (has_load && (is_named || (numbers_first && rest.empty())));
    }

    const TableHead& head_;
    const TimeColumns& time_;
    Columns columns_;
    std::vector<std::string>& notes_;
    std::vector<Pending> pending_;
    std::size_t restarts_ = 0;  ///< How often the header has been repeated after pending rows.
};

}  // namespace loadcast::detail
