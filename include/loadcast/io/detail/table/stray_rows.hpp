#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/detail/table/number_cells.hpp>
#include <loadcast/io/detail/table/table_head.hpp>

namespace loadcast::detail {

inline bool is_total(std::string_view cell) {
    return !cell.empty() && !is_digit(cell.front()) && has_word(cell, "total subtotal sum summe");
}

/// The rows without a time. Each is a comment, a total, a header that comes again, or part of the footer; unless more
/// data follow it, which makes it a fault.
class StrayRows {
public:
    struct Stray {
        std::string place;
        std::string series;
        Error error;
    };

    /// The columns that tell a row of data with a bad time from a row of something else.
    struct Columns {
        std::size_t stamp;
        std::optional<std::size_t> load;
        std::optional<std::size_t> series;
    };

    StrayRows(const TableHead& head, Columns columns, std::vector<std::string>& notes)
        : head_(head), columns_(columns), notes_(notes) {}

    /// Those since the last row with a time.
    [[nodiscard]] const std::vector<Stray>& pending() const noexcept { return pending_; }
    void clear() noexcept { pending_.clear(); }

    /// Throws if the row is plainly one of data. `series` is the one that would take the blame, if any.
    void add(RowCells cells, std::size_t line, std::string series) {
        const std::string_view cell = cells[columns_.stamp];
        const auto found = std::ranges::find_if(cells, [](std::string_view one) { return !one.empty(); });
        const std::string_view opening = found == cells.end() ? "" : *found;
        if (std::ranges::equal(cells, head_.header().cells)) {
            if (!pending_.empty() && restarts_++ == 0)
                notes_.push_back("the table starts again below " + pending_.front().place +
                                 ", and its parts were taken as one");
            return clear();
        }
        if (opening.starts_with('#') || is_total(opening) || is_total(cell)) return;
        const std::string error =
            text("line ", line, ": the time ", in_quotes(cell), " cannot be read; write it like the others");
        if (holds_data(cells)) fail(ErrorCode::bad_data, error);
        // A stray that no series can take fails the file, so no later one matters.
        if (!pending_.empty() && (pending_.back().series.empty() || pending_.back().series == series)) return;
        pending_.push_back(
            {text("line ", line, ", ", in_quotes(opening)), std::move(series), {ErrorCode::bad_data, error}});
    }

private:
    [[nodiscard]] bool holds_data(RowCells cells) const {
        std::string_view rest = cells[columns_.stamp];
        const bool is_named = columns_.series && !rest.empty() && !cells[*columns_.series].empty();
        const bool numbers_first = !take_while(rest, is_digit).empty();
        const bool has_load = columns_.load && is_number(cells[*columns_.load]);
        return (numbers_first && std::ranges::any_of(rest, is_digit)) ||
               (has_load && (is_named || (numbers_first && rest.empty())));
    }

    const TableHead& head_;
    Columns columns_;
    std::vector<std::string>& notes_;
    std::vector<Stray> pending_;
    std::size_t restarts_ = 0;
};

}  // namespace loadcast::detail
