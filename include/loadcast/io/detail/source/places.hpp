#pragma once

/// @file
/// Names rows and columns in messages. When tables are joined, their lines are numbered on from one to the next, and
/// this turns such a number back into a line of a file.

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// A column as a spreadsheet names it: A for index 0, and AA for 26.
inline std::string column_letters(std::size_t index) {
    const auto last = static_cast<char>('A' + index % 26);
    return index < 26 ? std::string{last} : column_letters(index / 26 - 1) + last;
}

/// The tables that have been read. Without any, lines are named by their numbers alone.
class Places {
public:
    /// Adds a table whose line 1 has the number `lines_before + 1`.
    void add_table(std::size_t lines_before, std::string file, std::string sheet) {
        tables_.push_back({lines_before, std::move(file), std::move(sheet)});
    }

    [[nodiscard]] bool has_tables() const noexcept { return !tables_.empty(); }

    /// A table as a message names it: `'a.csv'`, or `sheet 'Log' of 'a.xlsx'`.
    [[nodiscard]] static std::string table(const std::string& file, const std::string& sheet) {
        return text(sheet.empty() ? "" : "sheet " + in_quotes(sheet) + " of ", "'", file, "'");
    }

    /// `line 12`, `line 12 of 'a.csv'` or `row 12 of sheet 'Log' of 'a.xlsx'`.
    [[nodiscard]] std::string line(std::size_t number) const {
        if (tables_.empty()) return text("line ", number);
        const Table& own =
            *std::prev(std::ranges::lower_bound(tables_.begin() + 1, tables_.end(), number, {}, &Table::lines_before));
        return text(own.sheet.empty() ? "line " : "row ", number - own.lines_before, " of ",
                    table(own.file, own.sheet));
    }

    [[nodiscard]] std::string lines(std::size_t one, std::size_t other) const {
        return tables_.empty() ? text("lines ", one, " and ", other) : line(one) + " and " + line(other);
    }

    /// `column 2`, or `column B` in a sheet.
    [[nodiscard]] std::string column(std::size_t index) const {
        return "column " + (tables_.empty() || tables_[0].sheet.empty() ? text(index + 1) : column_letters(index));
    }

private:
    struct Table {
        std::size_t lines_before;
        std::string file;
        std::string sheet;
    };

    std::vector<Table> tables_;
};

}  // namespace loadcast::detail
