#pragma once

/// @file
/// Scans a long file in advance, to learn whether the rows of each series stand together. If they do, the reader can
/// return each series as soon as the next one starts.

#include <algorithm>
#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/arrange/name_set.hpp>
#include <loadcast/io/detail/layout/series_columns.hpp>

namespace loadcast::detail {

/// A quick extra pass over a seekable stream, which looks only at the names of the series.
class SeriesPrescan {
public:
    /// Makes a scan that is not possible.
    SeriesPrescan() = default;
    /// Remembers the current position of the stream as the start of the table.
    explicit SeriesPrescan(std::istream& in) : in_(&in), start_(place_in(in)) {}

    /// Whether the stream can go back to the start of the table. A pipe cannot.
    [[nodiscard]] bool possible() const noexcept { return start_ != std::streampos{-1}; }

    /// The number of series, if the rows of each stand together. The result is empty if they do not, if the text is
    /// malformed, or if the stream has been read to its end already. The stream is put back where it was.
    [[nodiscard]] std::optional<std::size_t> count_if_grouped(const TableHead& head, const RowFilter& filter,
                                                              std::size_t stamp,
                                                              const std::vector<std::size_t>& columns,
                                                              std::optional<int> code_page) const {
        if (in_->eof()) return {};  // The rest is in memory already.
        const std::streampos place = in_->tellg();
        seek(start_);
        CsvRows csv{*in_, code_page};
        csv.set_separator(head.separator());

        std::optional<std::size_t> count;
        try {
            count = count_groups(csv, head, filter, stamp, columns);
        } catch (const Error& error) {  // The main pass will stop at the same error, and report it.
            if (error.code() != ErrorCode::bad_data) throw;
        }
        in_->clear();
        seek(place);
        return count;
    }

private:
    void seek(std::streampos place) const {
        if (!in_->seekg(place))
            fail(ErrorCode::io,
                 "the file cannot be read a second time, which is needed to check the order of its series; copy it to "
                 "a local disk, or give it through a pipe");
    }
    /// The current position, or -1 if the stream cannot seek to it. Some streams, such as those that decompress, throw
    /// when asked.
    static std::streampos place_in(std::istream& in) noexcept {
        try {
            const std::streampos place =
                in ? in.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in) : std::streampos{-1};
            return place == std::streampos{-1} ? place : in.rdbuf()->pubseekpos(place, std::ios::in);
        } catch (...) {
            return -1;
        }
    }

    /// Counts the series, and gives up at the first whose rows start again. A row with no digit in its timestamp does
    /// not start a series. If it names an earlier series, that still counts as starting again, because its error would
    /// come after that series had been returned.
    static std::optional<std::size_t> count_groups(CsvRows& csv, const TableHead& head, const RowFilter& filter,
                                                   std::size_t stamp, const std::vector<std::size_t>& columns) {
        const std::vector<std::size_t> first_column{0};
        NameSet names;
        std::string name;
        std::string last;
        while (csv.next()) {
            const RowCells cells = csv.cells(head.width());
            name_series(cells, columns, name);
            // If the name is the first cell, the further rows of this series can be skipped without being split.
            if (name == last && columns == first_column) csv.skip_rows_starting(last + head.separator());
            if (name == last || name.empty() || csv.line() <= head.header().line || !filter.keeps(cells)) continue;
            if (names.contains(name)) return {};
            if (std::ranges::any_of(cells[stamp], is_digit)) names.insert(last = name);
        }
        return names.size();
    }

    std::istream* in_ = nullptr;
    std::streampos start_ = -1;
};

}  // namespace loadcast::detail
