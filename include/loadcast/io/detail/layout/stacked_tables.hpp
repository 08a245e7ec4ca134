#pragma once

/// @file
/// Picks the wanted tables from a file that has several below each other, as the blocks of Green Button's CSV are.

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include <loadcast/io/detail/layout/row_filter.hpp>

namespace loadcast::detail {

/// Whether a row is a header: it has two or more cells of words and no values, and one of them names a time.
inline bool is_header(RowCells cells) {
    if (cells[0].starts_with('#')) return false;
    const auto starts_like_number = [](std::string_view cell) { return !cell.empty() && is_digit(cell.front()); };
    if (std::ranges::any_of(cells, starts_like_number) || std::ranges::any_of(cells, is_dated)) return false;
    const auto names_time = [](std::string_view cell) { return Title{cell}.is_time(); };
    return std::ssize(cells) - std::ranges::count_if(cells, &std::string_view::empty) >= 2 &&
           std::ranges::any_of(cells, names_time);
}

/// The note for a source that has skipped a table at this line.
inline std::string note_on_other_tables(const Places& places, std::size_t line) {
    return "the table at " + places.line(line) +
           " does not have the load column, and was skipped, as was any other such table";
}

/// Has a source skip the tables that lack the load column which the user has named. It does nothing unless a header
/// near the start has that column, which may also be one term of a sum.
inline RowCursor& with_tables_of(const ReadOptions& options, RowCursor& source) {
    if (options.column.empty() || options.covariates_only) return source;
    const RowCursor::TableTest test = [wanted = folded(options.column)](RowCells cells) -> std::optional<bool> {
        if (!is_header(cells)) return {};
        return std::ranges::any_of(cells, [&](std::string_view cell) {
            const std::string title = folded(cell);
            const bool is_first_term =
                !title.empty() && (wanted.starts_with(title + '+') || wanted.starts_with(title + '-'));
            return title == wanted || is_first_term || matches_glob(title, wanted);
        });
    };
    constexpr std::size_t max_rows_searched = 100'000;  // A judgement: a year of five-minute readings.
    std::size_t rows = 0;
    bool is_found = false;
    source.look_ahead([&] {
        is_found = test(source.cells()).value_or(false);
        return !is_found && ++rows < max_rows_searched;
    });
    if (is_found) source.keep_tables(test);
    return source;
}

}  // namespace loadcast::detail
