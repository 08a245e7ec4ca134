#pragma once

/// @file
/// Applies `ReadOptions::where`, which keeps only the rows whose cells match some patterns.

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/table_head.hpp>

namespace loadcast::detail {

/// Whether the whole of a UTF-8 text matches a pattern, in which `*` stands for any text and `?` for one character.
/// After a mismatch, the latest `*` takes one more byte and the match starts again from there.
constexpr bool matches_glob(std::string_view text, std::string_view pattern) noexcept {
    std::size_t at = 0;          // The position in the text.
    std::size_t next = 0;        // The position in the pattern.
    std::size_t after_star = 0;  // The position in the pattern after the latest `*`, or 0 if there has been none.
    std::size_t star_end = 0;    // The position in the text up to which that `*` has matched.
    while (at < text.size()) {
        if (next < pattern.size() && pattern[next] == '*') {
            after_star = ++next;
            star_end = at;
        } else if (next < pattern.size() && (pattern[next] == '?' || pattern[next] == text[at])) {
            ++at;
            // A `?` takes the continuation bytes of its character too.
            while (pattern[next] == '?' && at < text.size() && (text[at] & 0xC0) == 0x80) ++at;
            ++next;
        } else if (after_star > 0) {
            next = after_star;
            at = ++star_end;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

/// Decides which rows `ReadOptions::where` keeps.
class RowFilter {
public:
    RowFilter(const TableHead& head, const ReadOptions& options) : head_(&head) {
        for (const Where& where : options.where) {
            if (!options.covariates_only || head.find(where.column))
                patterns_[head.required(where.column, "column to filter (--where)")].push_back(folded(where.pattern));
        }
    }

    /// Whether a row matches at least one pattern in every column that has patterns.
    [[nodiscard]] bool keeps(RowCells cells) const {
        return std::ranges::all_of(patterns_, [&](const auto& entry) {
            const std::string cell = folded(cells[entry.first]);
            return std::ranges::any_of(entry.second,
                                       [&](const std::string& pattern) { return matches_glob(cell, pattern); });
        });
    }

    /// Like `CsvRows::look_ahead`, but calls `visit(cells)` only for the rows that are kept.
    template <class Visit>
    bool look_ahead(CsvRows& csv, Visit visit) const {
        return csv.look_ahead([&] {
            const RowCells cells = csv.cells(head_->width());
            return !keeps(cells) || visit(cells);
        });
    }

    /// Throws the error for a file that gave no rows. It shows some values of each filtered column, so that the user
    /// can correct the pattern.
    [[noreturn]] void reject_no_rows() const {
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
};

}  // namespace loadcast::detail
