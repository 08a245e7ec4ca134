#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iomanip>
#include <ostream>
#include <sstream>
#include <string>
#include <vector>

namespace cli {

/// A number for a person to read: `decimals` places, more if it is small, and a dash if it is undefined.
inline std::string rounded(double number, int decimals = 3) {
    if (std::isnan(number)) return "-";
    std::ostringstream out;
    if (number == 0 || std::abs(number) >= 0.1) out << std::fixed;
    out << std::setprecision(decimals) << number;
    return out.str();
}

/// Prints rows in aligned columns: the first `labels` of them to the left, the rest to the right.
inline void print_table(std::ostream& out, const std::vector<std::vector<std::string>>& rows, std::size_t labels) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            out << (i == 0 ? "" : "  ") << (i < labels ? std::left : std::right)
                << std::setw(static_cast<int>(widths[i])) << row[i];
        }
        out << '\n';
    }
}

}  // namespace cli
