#pragma once

#include <algorithm>
#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/table/name_set.hpp>
#include <loadcast/io/detail/table/series_columns.hpp>

namespace loadcast::detail {

/// A second look at a stream that can rewind, to learn whether its rows are grouped by series.
class Skim {
public:
    /// The table starts where the stream stands now.
    explicit Skim(std::istream& in) : in_(&in), start_(place_in(in)) {}

    [[nodiscard]] bool possible() const noexcept { return start_ != std::streampos{-1}; }

    /// The number of series, if each has its rows in one stretch. The stream is left as it was.
    [[nodiscard]] std::optional<std::size_t> count_stretches(const TableHead& head, const RowFilter& filter,
                                                             std::size_t stamp, const std::vector<std::size_t>& columns,
                                                             std::optional<int> code_page) const {
        if (in_->eof()) return {};  // The rest is in memory already.
        const std::streampos place = in_->tellg();
        if (!in_->seekg(start_)) fail(ErrorCode::io, "the file cannot be read a second time");
        TextSource source{*in_, code_page};
        CsvRows csv{source};
        csv.set_separator(head.separator());

        std::optional<std::size_t> count;
        try {
            count = stretches_in(csv, head, filter, stamp, columns);
        } catch (const Error& error) {  // The reader proper will stop at the same fault, and say what it is.
            if (error.code() != ErrorCode::bad_data) throw;
        }
        in_->clear();
        if (!in_->seekg(place)) fail(ErrorCode::io, "the file cannot be read a second time");
        return count;
    }

private:
    /// -1 if the stream cannot go back there. Some, such as those that decompress, say so by throwing.
    static std::streampos place_in(std::istream& in) noexcept {
        try {
            const std::streampos place =
                in ? in.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in) : std::streampos{-1};
            return place == std::streampos{-1} ? place : in.rdbuf()->pubseekpos(place, std::ios::in);
        } catch (...) {
            return -1;
        }
    }

    /// A row with no digit in its time starts no series, but its fault would come too late for an earlier one.
    static std::optional<std::size_t> stretches_in(CsvRows& csv, const TableHead& head, const RowFilter& filter,
                                                   std::size_t stamp, const std::vector<std::size_t>& columns) {
        const std::vector<std::size_t> first_column{0};
        NameSet names;
        std::string name;
        std::string last;
        while (csv.next()) {
            const RowCells cells = csv.cells(head.width());
            name_series(cells, columns, name);
            if (name == last && columns == first_column) csv.skip_rows_starting(last + head.separator());
            if (name == last || name.empty() || csv.line() <= head.header().line || !filter.keeps(cells)) continue;
            if (names.contains(name)) return {};
            if (std::ranges::any_of(cells[stamp], is_digit)) names.insert(last = name);
        }
        return names.size();
    }

    std::istream* in_;
    std::streampos start_;
};

}  // namespace loadcast::detail
