#pragma once

/// @file
/// Formats numbers and aligned tables as text, for the command line and the papers' programs.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iomanip>
#include <ostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace text {

/// A number with a fixed count of decimals, or a dash for NaN.
inline std::string fixed(double number, int decimals) {
    if (std::isnan(number)) return "-";
    return (std::ostringstream{} << std::fixed << std::setprecision(decimals) << number).str();
}

/// Like `fixed`, except that a number smaller than 0.1 keeps `decimals` significant digits.
inline std::string rounded(double number, int decimals = 3) {
    if (!(std::abs(number) < 0.1) || number == 0) return fixed(number, decimals);
    return (std::ostringstream{} << std::setprecision(decimals) << number).str();
}

/// A count with its noun, such as "1 run" or "3 runs".
inline std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

/// The parts with a separator between them.
inline std::string joined(const std::vector<std::string>& parts, const char* separator = ", ") {
    std::string all;
    for (const std::string& part : parts) all.append(&part == parts.data() ? "" : separator).append(part);
    return all;
}

using Row = std::vector<std::string>;

/// Prints rows in aligned columns. The first `labels` columns are aligned to the left, and the others to the right.
inline void print_table(std::ostream& out, const std::vector<Row>& rows, std::size_t labels) {
    std::vector<std::size_t> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
    }
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (i + 1 == row.size() && i < labels) widths[i] = 0;  // No spaces at the end of a line.
            out << (i == 0 ? "" : "  ") << (i < labels ? std::left : std::right)
                << std::setw(static_cast<int>(widths[i])) << row[i];
        }
        out << '\n';
    }
}

/// Prints a table of any length in bounded memory. Rows are aligned and printed in batches, and the destructor prints
/// the last batch.
class LongTable {
public:
    LongTable(std::ostream& out, std::size_t labels) : out_(&out), labels_(labels) {}
    LongTable(const LongTable&) = delete;
    LongTable& operator=(const LongTable&) = delete;
    ~LongTable() { print_table(*out_, rows_, labels_); }

    /// Adds a row. Only the `titles` that come with the first row are printed.
    void add(const Row& titles, Row cells) {
        if (rows_.empty()) rows_.push_back(titles);
        if (rows_.size() == batch_rows) print_table(*out_, std::exchange(rows_, {}), labels_);
        rows_.push_back(std::move(cells));
    }

private:
    static constexpr std::size_t batch_rows = 5000;  ///< A judgement: most tables fit one batch, and align throughout.

    std::ostream* out_;
    std::size_t labels_;
    std::vector<Row> rows_;
};

}  // namespace text
