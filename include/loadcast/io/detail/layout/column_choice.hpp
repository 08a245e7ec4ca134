#pragma once

/// @file
/// Interprets `ReadOptions::column`: one column, a sum or a difference of columns, or a pattern for several series.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/layout/row_filter.hpp>

namespace loadcast::detail {

/// A column that is added to the load, or subtracted from it.
struct Term {
    std::size_t column;
    bool is_subtracted = false;
};

/// The columns that make the load of one series.
using Terms = std::vector<Term>;

/// Finds the loads that a text names among the columns of a table.
class ColumnChoice {
public:
    /// `candidates` are the columns that a pattern may match.
    ColumnChoice(const TableHead& head, std::vector<std::size_t> candidates)
        : head_(head), candidates_(std::move(candidates)) {}

    /// The loads: one, or one for each column that a pattern matches. A column that really has such a name wins.
    [[nodiscard]] std::vector<Terms> loads(std::string_view wanted) const {
        if (const auto exact = head_.find(wanted)) return {{{*exact}}};
        std::vector<Terms> each;
        for (const std::size_t column : matching(wanted)) each.push_back({{column}});
        if (each.empty()) each = {sum(wanted)};
        return each;
    }

private:
    [[nodiscard]] std::vector<std::size_t> matching(std::string_view wanted) const {
        if (const auto exact = head_.find(trim(wanted))) return {*exact};
        std::vector<std::size_t> found = candidates_;
        std::erase_if(found,
                      [&, pattern = folded(wanted)](std::size_t c) { return !matches_glob(head_[c].name(), pattern); });
        return found;
    }

    /// Splits a text at + and -. Headers may contain those signs too, so each term is the longest that names a column.
    [[nodiscard]] Terms sum(std::string_view wanted) const {
        Terms terms;
        for (std::size_t start = 0; start <= wanted.size();) {
            std::size_t end = wanted.size();
            while (end != std::string_view::npos && end > start && matching(wanted.substr(start, end - start)).empty())
                end = wanted.find_last_of("+-", end - 1);
            if (end == std::string_view::npos || end <= start) {
                head_.reject("no column is named ", in_quotes(wanted.substr(start)),
                             "; choose the load column (--column) from ", head_.listed(head_.all()));
            }
            for (const std::size_t column : matching(wanted.substr(start, end - start)))
                terms.push_back({column, start > 0 && wanted[start - 1] == '-'});
            start = end + 1;
        }
        return terms;
    }

    const TableHead& head_;
    std::vector<std::size_t> candidates_;
};

}  // namespace loadcast::detail
