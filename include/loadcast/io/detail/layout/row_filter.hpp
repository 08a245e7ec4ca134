#pragma once

/// @file
/// Applies `ReadOptions::where`, which keeps only the rows whose cells match some patterns, and leaves out the rows of
/// gas and water.

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/csv.hpp>
#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/support/detail/glob.hpp>

namespace loadcast::detail {

/// Decides which rows `ReadOptions::where` keeps.
class RowFilter {
public:
    RowFilter(const TableHead& head, const ReadOptions& options) : head_(&head) {
        for (const Where& where : options.where) {
            if (!options.covariates_only || head.find(where.column))
                patterns_[head.required(where.column, "column to filter (--where)")].push_back(folded(where.pattern));
        }
        for (const std::size_t column : head.all()) {
            const bool is_free = !patterns_.contains(column) && !options.covariates_only;
            if (is_free &&
                head[column].is(
                    "type unit units uom commodity service servicetype utility eenheid einheit unite energie"))
                commodity_columns_.push_back(column);
        }
    }

    /// Whether a row matches at least one pattern in every column that has patterns.
    [[nodiscard]] bool keeps(RowCells cells) const {
        for (const std::size_t column : commodity_columns_) {
            auto known = is_other_commodity_.find(cells[column]);
            if (known == is_other_commodity_.end() && !cells[column].empty() && !is_digit(cells[column].front()))
                known = is_other_commodity_.emplace(cells[column], Title{cells[column]}.names_other_commodity()).first;
            if (known == is_other_commodity_.end() || !known->second) continue;
            if (!note_)
                note_ =
                    text("the rows with ", in_quotes(cells[column]), " in ", head_->describe(column),
                         " were left out, because they are not electricity; to read them, select them with --where");
            return false;
        }
        return std::ranges::all_of(patterns_, [&](const auto& entry) {
            const std::string cell = folded(unprotected(cells[entry.first]));
            return std::ranges::any_of(entry.second,
                                       [&](const std::string& pattern) { return matches_glob(cell, pattern); });
        });
    }

    /// Whether no row can be left out.
    [[nodiscard]] bool keeps_all() const noexcept { return patterns_.empty() && commodity_columns_.empty(); }

    /// A note, if rows of gas or water have been left out.
    [[nodiscard]] const std::optional<std::string>& note() const noexcept { return note_; }

    /// Like `RowCursor::look_ahead`, but calls `visit(cells)` only for the rows that are kept.
    template <class Visit>
    bool look_ahead(RowCursor& source, Visit visit) const {
        return source.look_ahead([&] {
            const RowCells cells = source.cells(head_->width());
            return !keeps(cells) || visit(cells);
        });
    }

    /// Throws the error for a file that gave no rows. It shows some values of each filtered column, so that the user
    /// can correct the pattern.
    [[noreturn]] void reject_no_rows() const {
        if (note_) fail(ErrorCode::bad_data, "no rows remain: ", *note_);
        if (patterns_.empty())
            fail(ErrorCode::bad_data, "the file has a header but no rows of data; check that the export is complete");
        constexpr std::size_t max_values_shown = 20;
        std::string found;
        for (const auto& entry : patterns_) {
            std::vector<std::string> values;
            for (const SampleRow& row : head_->sample()) {
                if (values.size() < max_values_shown) add_once(values, in_quotes(row[entry.first]));
            }
            found += text("; the first values in ", head_->describe(entry.first), " are ", join(values));
        }
        fail(ErrorCode::bad_data, "no row matches the filter (--where)", found,
             "; give a pattern that matches a whole cell, with * for any text");
    }

private:
    const TableHead* head_;
    std::map<std::size_t, std::vector<std::string>> patterns_;  ///< The patterns of each filtered column.
    std::vector<std::size_t> commodity_columns_;                ///< The columns that may say what a row measures.
    mutable std::map<std::string, bool, std::less<>> is_other_commodity_;  ///< For each text that they have had.
    mutable std::optional<std::string> note_;
};

}  // namespace loadcast::detail
