#pragma once

/// @file
/// Examines the start of a file: it finds the separator and the header, which may lie below title rows, and keeps a
/// sample of the data rows. The other parts of the reader judge the columns by that sample.

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/layout/number_cells.hpp>
#include <loadcast/io/detail/layout/time_cells.hpp>
#include <loadcast/io/detail/layout/title.hpp>
#include <loadcast/io/detail/layout/units.hpp>
#include <loadcast/io/detail/source/csv_rows.hpp>

namespace loadcast::detail {

/// A copy of one of the first rows, with its line number.
struct SampleRow {
    std::size_t line;
    std::vector<std::string> cells;

    /// A cell, or an empty text if the row is too short to have that column.
    [[nodiscard]] std::string_view operator[](std::size_t column) const noexcept {
        return column < cells.size() ? cells[column] : std::string_view{};
    }

    /// The number of cells that pass a test.
    template <class Test>
    [[nodiscard]] std::size_t count(Test test) const {
        return to_size(std::ranges::count_if(cells, test));
    }
};

/// Whether a cell holds a value.
inline bool is_filled(std::string_view cell) {
    return !says_missing(cell);
}

/// Whether a cell holds a date that is valid in at least one order of day, month and year.
inline bool is_dated(std::string_view cell) {
    const auto time = TimeScanner::parse(cell);
    return time && (time->date.as(DateOrder::day_first) || time->date.as(DateOrder::month_first) ||
                    time->date.as(DateOrder::year_first));
}

/// Copies up to `rows` of the following rows without consuming them. If the look-ahead throws, `sample` keeps the rows
/// that came before the error.
inline void take_sample(RowCursor& source, std::size_t rows, std::vector<SampleRow>& sample) {
    // A very wide table gives fewer rows, so that the sample stays small. The number is a judgement.
    constexpr std::size_t cells_per_sample_row = 50;
    std::size_t cells = 0;
    source.look_ahead([&] {
        sample.push_back({source.line(), {source.cells().begin(), source.cells().end()}});
        cells += source.cells().size();
        return sample.size() < rows && cells < cells_per_sample_row * rows;
    });
}

/// Chooses the separator that cuts the first rows into the most cells that are numbers or times, and sets it in
/// `source`. In a tie the comma comes last, because it may be a decimal mark.
inline char find_separator(CsvRows& csv) {
    // Both are judgements. The sample must reach past any title rows. The small score for merely splitting a row
    // decides in a table of text alone, such as a hierarchy.
    constexpr std::size_t separator_sample_rows = 200;
    constexpr double score_for_splitting = 0.01;

    std::pair<double, char> best{0, ','};
    for (const char separator : {'\t', ';', '|', ','}) {
        std::vector<SampleRow> sample;
        csv.set_separator(separator);
        try {
            take_sample(csv, separator_sample_rows, sample);
        } catch (const Error& error) {  // If this is the right separator, the error will come again later.
            if (error.code() != ErrorCode::bad_data) throw;
        }
        double score = 0;
        for (const SampleRow& row : sample) {
            if (row.cells.size() < 2) continue;
            const std::size_t clean =
                row.count([](std::string_view cell) { return is_quantity(cell) || TimeScanner::parse(cell); });
            score += (score_for_splitting + static_cast<double>(clean)) / static_cast<double>(sample.size());
        }
        if (score > best.first) best = {score, separator};
    }
    csv.set_separator(best.second);
    return best.second;
}

/// The header of a table, and a sample of its data rows.
class TableHead {
public:
    /// Examines the first rows, and consumes those above the data, so that `source.next()` then gives the first data
    /// row.
    explicit TableHead(RowCursor& source) : places_(&source.places()), separator_(source.facts().separator) {
        take_sample(source, sample_rows, sample_);
        if (sample_.empty())
            fail(ErrorCode::bad_data, "the file is empty; it needs a column of timestamps and a column of load");
        if (std::ranges::all_of(sample_, [](const SampleRow& row) { return row.cells.size() < 2; })) {
            fail(ErrorCode::bad_data, places_->line(sample_[0].line), ": ", in_quotes(sample_[0][0]),
                 " has no comma, semicolon, tab or bar (|); the file needs a column of timestamps and a column of "
                 "load, with one of those separators between them");
        }
        const std::size_t first = first_data_row();
        const std::optional<std::size_t> header = header_above(first);
        // Rows just above `first` that have digits are probably malformed data. They are kept, to be reported.
        std::size_t start = first;
        while (start > (header ? *header + 1 : 0) && !is_caption(sample_[start - 1])) --start;
        std::size_t width = sample_[header.value_or(first)].cells.size();
        if (header) {
            header_ = sample_[*header];
            // R writes the row numbers of a data frame as a first column that has no header.
            const SampleRow& row = sample_[first];
            if (row.cells.size() == width + 1 && !row.cells.back().empty() && !is_dated(row[0]) && row[0] == "1") {
                header_.cells.insert(header_.cells.begin(), "index");
                ++width;
            }
        }
        for (std::size_t i = 0; i < width; ++i)
            titles_.emplace_back(header_[i].empty() ? text("column ", i + 1) : header_[i]);
        if (header && *header + 1 < start) units_ = sample_[*header + 1];
        for (std::size_t i = 0; i < header.value_or(start); ++i) preamble_ += join(sample_[i].cells, " ") + ' ';
        rows_above_data_ = start;
        for (std::size_t i = 0; i < start; ++i) source.next();
        sample_.erase(sample_.begin(), sample_.begin() + to_signed(start));
        std::erase_if(sample_, [&](const SampleRow& row) { return is_caption(row) || row.cells == header_.cells; });
    }

    [[nodiscard]] char separator() const noexcept { return separator_; }
    /// The header row. Its line is 0 if the table has no header.
    [[nodiscard]] const SampleRow& header() const noexcept { return header_; }
    /// The text of the rows above the header.
    [[nodiscard]] const std::string& preamble() const noexcept { return preamble_; }
    [[nodiscard]] std::size_t width() const noexcept { return titles_.size(); }
    /// The header of a column, or "column N" if the column has none.
    [[nodiscard]] const Title& operator[](std::size_t column) const noexcept { return titles_[column]; }
    [[nodiscard]] const Places& places() const noexcept { return *places_; }

    /// The unit that a column's header states, or a row of units below it, or its first cell. It is null if none does.
    [[nodiscard]] const Unit* unit(std::size_t column) const {
        if (const Unit* const own = NameAndUnit{header_[column]}.unit) return own;
        if (const Unit* const below = NameAndUnit{text(header_[column], " (", units_[column], ")")}.unit) return below;
        return sample_.empty() ? nullptr : unit_spelled(folded(unit_of(sample_[0][column])));
    }

    /// The first data rows, without comments, rows of units and repeated headers.
    [[nodiscard]] const std::vector<SampleRow>& sample() const noexcept { return sample_; }

    /// Whether more than a third of a column's values in the sample pass a test. Missing values do not count. The low
    /// share is a judgement: a column with many bad cells is still recognised, and those cells then get their own
    /// errors.
    template <class Test>
    [[nodiscard]] bool mostly(std::size_t column, Test test) const {
        std::ptrdiff_t balance = 0;
        for (const SampleRow& row : sample_) {
            if (is_filled(row[column])) balance += test(row[column]) ? 2 : -1;
        }
        return balance > 0;
    }

    /// Whether a row is a comment or has only words, as a title or a row of units does.
    static bool is_caption(const SampleRow& row) {
        const auto starts_with_digit = [](std::string_view cell) { return !cell.empty() && is_digit(cell.front()); };
        return row[0].starts_with('#') || (row.count(starts_with_digit) == 0 && row.count(is_dated) == 0);
    }

    /// The number of rows that the constructor has consumed.
    [[nodiscard]] std::size_t rows_above_data() const noexcept { return rows_above_data_; }

    /// Whether a column has no values in the sample.
    [[nodiscard]] bool is_empty(std::size_t column) const { return !mostly(column, is_filled); }

    /// The indices of the columns for which `test(index)` is true.
    template <class Test>
    [[nodiscard]] std::vector<std::size_t> columns(Test test) const {
        std::vector<std::size_t> found;
        for (std::size_t column = 0; column < width(); ++column) {
            if (test(column)) found.push_back(column);
        }
        return found;
    }

    /// The indices of all columns.
    [[nodiscard]] std::vector<std::size_t> all() const {
        return columns([](std::size_t /*column*/) { return true; });
    }

    /// The index of the column that has this header, or else this number counted from 1. Throws if two columns have the
    /// header.
    [[nodiscard]] std::optional<std::size_t> find(std::string_view wanted) const {
        const std::string name = covariate_name(wanted);
        auto found = columns([&](std::size_t column) { return titles_[column].name() == name; });
        if (found.size() > 1)
            reject("two columns are named ", in_quotes(wanted), "; rename one of them, or give its number, ",
                   found[0] + 1, " or ", found[1] + 1, ", in the option that chooses it (--column for the load)");
        if (!found.empty()) return found[0];
        const auto number = parse_number<std::size_t>(wanted);
        return number && *number >= 1 && *number <= width() ? std::optional{*number - 1} : std::nullopt;
    }

    /// Like `find`, but throws if there is no such column. `role` says what the column is for, and names its option.
    [[nodiscard]] std::size_t required(std::string_view wanted, std::string_view role) const {
        if (const auto column = find(wanted)) return *column;
        reject("no column is named ", in_quotes(wanted), "; choose the ", role, " from ", listed(all()));
    }

    /// One column as a message names it: `column 2 ('Demand')`, or `column 2` if it has no header.
    [[nodiscard]] std::string describe(std::size_t column) const {
        if (header_[column].empty()) return places_->column(column);
        return text(places_->column(column), " (", in_quotes(header_[column]), ")");
    }

    /// The headers of some columns as a list for a message, cut short after the first 40.
    [[nodiscard]] std::string listed(const std::vector<std::size_t>& some) const {
        constexpr std::size_t most = 40;
        std::vector<std::string> shown;
        for (std::size_t i = 0; i < std::min(most, some.size()); ++i)
            shown.push_back(in_quotes(titles_[some[i]].written()));
        return join(shown) + (some.size() > most ? text(" and ", some.size() - most, " more") : "");
    }

    /// Throws `bad_data` with the line number of the header, if there is one, in front of the message.
    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::bad_data, header_.line > 0 ? places_->line(header_.line) + ": " : "", cause...);
    }

private:
    /// The most rows in the sample. It is a judgement: this is about ten days of 15-minute readings.
    static constexpr std::size_t sample_rows = 1000;

    /// A header is still looked for until this many rows have looked like data. It is a judgement.
    static constexpr std::size_t data_rows_that_rule_out_header = 4;

    // The kinds of row that `row_kind` tells apart. A row whose first date is in column c has the kind dated_row + c.
    static constexpr std::size_t not_data = 0;
    static constexpr std::size_t numeric_row = 1;
    static constexpr std::size_t dated_row = 2;

    /// Whether a row has a cell such as "Date" or "Hour", and so may be the header.
    static bool names_time(const SampleRow& row) {
        return row.count([](std::string_view cell) {
            return !cell.empty() && !is_digit(cell.back()) && Title{cell}.is_time();
        }) > 0;
    }

    static std::size_t row_kind(const SampleRow& row) {
        if (row.cells.size() < 2 || row[0].starts_with('#')) return not_data;
        const std::size_t date_column = to_size(std::ranges::find_if(row.cells, is_dated) - row.cells.begin());
        if (date_column < row.cells.size()) return dated_row + date_column;
        return row.count(is_number) >= 2 && !names_time(row) ? numeric_row : not_data;
    }

    /// The index in the sample of the first data row. Data rows are those of the most common kind.
    [[nodiscard]] std::size_t first_data_row() const {
        std::vector<std::size_t> kinds(sample_.size());
        for (std::size_t i = 0; i < sample_.size(); ++i) kinds[i] = row_kind(sample_[i]);
        std::vector<std::size_t> counts(std::ranges::max(kinds) + 2);
        for (const std::size_t kind : kinds) counts[kind] += kind != not_data ? 1 : 0;
        // The search runs backwards, so that dated rows win a tie with numeric ones.
        const std::size_t usual =
            counts.size() - 1 - to_size(std::max_element(counts.rbegin(), counts.rend()) - counts.rbegin());
        if (counts[usual] == 0) {
            if (std::ranges::all_of(sample_, is_caption))
                fail(ErrorCode::bad_data,
                     "the file has a header but no rows of data; check that the export is complete");
            const SampleRow& row = *std::ranges::find_if_not(sample_, is_caption);
            fail(ErrorCode::bad_data, places_->line(row.line), ": no date can be read in ",
                 in_quotes(join(row.cells, {&separator_, 1})),
                 "; write the timestamps in a form such as 2025-03-30 14:00");
        }

        // A title row may hold a date too, and so look like data. A header then comes between it and the real data.
        const auto next_usual_row = [&](std::size_t from) {
            return to_size(std::find(kinds.begin() + to_signed(from), kinds.end(), usual) - kinds.begin());
        };
        std::size_t first = next_usual_row(0);
        std::size_t seen = 0;
        for (std::size_t i = first; i < sample_.size(); ++i) {
            if (2 * seen >= counts[usual] || seen >= data_rows_that_rule_out_header) break;
            seen += kinds[i] == usual ? 1U : 0U;
            if (i <= first || kinds[i] != not_data || !names_time(sample_[i])) continue;
            const std::optional<std::size_t> header = header_above(first);
            const bool repeats_header = header && sample_[*header].cells == sample_[i].cells;
            if (!repeats_header) first = next_usual_row(i);
        }
        return first;
    }

    /// The index in the sample of the header above the data row `first`, if there is one. It is the row of words with
    /// the most filled cells. In a tie, a row that names the time wins, and then the lowest row.
    [[nodiscard]] std::optional<std::size_t> header_above(std::size_t first) const {
        const auto has_text = [](std::string_view cell) { return !cell.empty(); };
        const std::size_t filled = sample_[first].count(has_text);
        std::optional<std::size_t> best;
        std::pair<std::size_t, bool> most{};
        for (std::size_t i = 0; i < first; ++i) {
            const SampleRow& row = sample_[i];
            const bool wordy =
                names_time(row) || (row.count(is_dated) == 0 && !is_digit(row[0].empty() ? ' ' : row[0].front()));
            const std::size_t titles = row.count(has_text) + (row[0].empty() ? 1 : 0);
            const std::pair rank{std::min(titles, sample_[first].cells.size()), names_time(row)};
            if (!wordy || titles < 2 || 2 * titles < filled || rank < most) continue;
            best = i;
            most = rank;
        }
        return best;
    }

    const Places* places_;
    char separator_;
    SampleRow units_{};  ///< The row below the header, if that is no data.
    std::vector<SampleRow> sample_;
    std::string preamble_;  ///< The text of the rows above the header.
    std::size_t rows_above_data_ = 0;
    SampleRow header_{};
    std::vector<Title> titles_;
};

}  // namespace loadcast::detail
