#pragma once

/// @file
/// Chooses the sheets of a workbook that are read.

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include <loadcast/support/detail/glob.hpp>

#include "containers.hpp"
#include "workbook.hpp"

namespace cli {

/// Whether several of the first rows have two cells that start with a digit, as a time and a value do.
inline bool holds_readings(SheetRows rows) {
    constexpr std::size_t rows_searched = 200;  // Both are judgements.
    constexpr std::size_t min_rows = 2;
    const auto is_value = [](std::string_view cell) {
        return cell.find_first_of("0123456789") <= 1 ||
               (cell.size() < 30 && std::ranges::count_if(cell, lc::detail::is_digit) >= 6);
    };
    std::size_t found = 0;
    for (std::size_t i = 0; i < rows_searched && found < min_rows; ++i) {
        const auto row = rows.next();
        if (!row) break;
        found += std::ranges::count_if(row->cells, is_value) >= 2 ? 1U : 0U;
    }
    return found >= min_rows;
}

/// The sheet that `--sheet` names, or all that it matches as a pattern. Without it, the only one that holds readings.
inline std::vector<Workbook::Sheet> chosen_sheets(const std::shared_ptr<const Workbook>& book,
                                                  const ContainerOptions& options) {
    using Sheets = std::vector<Workbook::Sheet>;
    const auto those = [](Sheets some, const auto& test) {
        std::erase_if(some, [&](const Workbook::Sheet& sheet) { return !test(sheet); });
        return some;
    };
    const auto listed = [](const Sheets& some) {
        std::string names;
        for (const Workbook::Sheet& sheet : some) lc::detail::append_quoted(names, sheet.name);
        return names;
    };
    const auto with_readings = [&](const Sheets& some) {
        return those(some, [&](const Workbook::Sheet& sheet) {
            return !sheet.is_hidden && lc::detail::in_context("sheet " + lc::detail::in_quotes(sheet.name), [&] {
                return holds_readings({book, sheet.member});
            });
        });
    };
    const Sheets& all = book->sheets();
    if (all.empty()) refuse("the workbook has no sheet of cells; check that the export is complete");
    if (!options.sheet.empty()) {
        const std::string wanted = lc::detail::folded(options.sheet);
        Sheets named =
            those(all, [&](const Workbook::Sheet& sheet) { return lc::detail::folded(sheet.name) == wanted; });
        if (named.empty())
            named = with_readings(those(all, [&](const Workbook::Sheet& sheet) {
                return lc::detail::matches_glob(lc::detail::folded(sheet.name), wanted);
            }));
        if (!named.empty()) return named;
        if (!options.is_second_file)
            refuse("no sheet is named ", lc::detail::in_quotes(options.sheet), "; choose one (--sheet) from ",
                   listed(all));
    }
    if (all.size() == 1) return all;
    Sheets found = with_readings(all);
    if (found.size() != 1)
        refuse(found.empty() ? "no sheet seems to hold readings" : "several sheets hold readings",
               "; choose one (--sheet) from ", listed(found.empty() ? all : found),
               ", or join several in time with a pattern, as in --sheet '*'");
    return found;
}

}  // namespace cli
