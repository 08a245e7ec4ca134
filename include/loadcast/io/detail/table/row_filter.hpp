#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/table_head.hpp>

namespace loadcast::detail {

/// `*` stands for any text and `?` for one character.
constexpr bool matches_glob(std::string_view text, std::string_view pattern) noexcept {
    std::size_t at = 0;
    std::size_t next = 0;
    std::size_t after_star = 0;  // Where to try again, with the last `*` taking one more byte.
    std::size_t star_end = 0;
    while (at < text.size()) {
        if (next < pattern.size() && pattern[next] == '*') {
            after_star = ++next;
            star_end = at;
        } else if (next < pattern.size() && (pattern[next] == '?' || pattern[next] == text[at])) {
            for (++at; pattern[next] == '?' && at < text.size() && (text[at] & 0xC0) == 0x80;) ++at;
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

/// The rows that `ReadOptions::where` keeps.
class RowFilter {
public:
    RowFilter(const TableHead& head, const ReadOptions& options) : head_(&head) {
        for (const Where& where : options.where) {
            if (!options.covariates_only || head.find(where.column))
                patterns_[head.required(where.column, "column to filter (--where)")].push_back(folded(where.pattern));
        }
    }

    [[nodiscard]] bool keeps(RowCells cells) const {
        return std::ranges::all_of(patterns_, [&](const auto& entry) {
            const std::string cell = folded(cells[entry.first]);
            return std::ranges::any_of(entry.second,
                                       [&](const std::string& pattern) { return matches_glob(cell, pattern); });
        });
    }

    /// Calls `visit(cells)` for each further row that is kept, for as long as it returns true, and then comes back.
    template <class Visit>
    bool look_ahead(CsvRows& csv, Visit visit) const {
        return csv.look_ahead([&] {
            const RowCells cells = csv.cells(head_->width());
            return !keeps(cells) || visit(cells);
        });
    }

    [[noreturn]] void explain_no_rows() const {
        std::string found;
        for (const auto& entry : patterns_) {
            std::vector<std::string> values;
            for (const SampleRow& row : head_->sample()) {
                if (values.size() < 20) add_once(values, in_quotes(row[entry.first]));
            }
            found += text("; ", head_->listed({entry.first}), " starts with the values ", join(values));
        }
        fail(ErrorCode::bad_data,
             patterns_.empty() ? "the file has a header but no rows" : "no row matches the filter (--where)", found);
    }

private:
    const TableHead* head_;
    std::map<std::size_t, std::vector<std::string>> patterns_;
};

}  // namespace loadcast::detail
