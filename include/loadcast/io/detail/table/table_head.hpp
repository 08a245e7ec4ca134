#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/csv_rows.hpp>
#include <loadcast/io/detail/table/number_cells.hpp>
#include <loadcast/io/detail/table/time_cells.hpp>
#include <loadcast/io/detail/table/title.hpp>

// The start of a file: its separator, its header below any title rows, and a sample of its data.
namespace loadcast::detail {

struct SampleRow {
    std::size_t line;
    std::vector<std::string> cells;

    [[nodiscard]] std::string_view operator[](std::size_t column) const noexcept {
        return column < cells.size() ? cells[column] : std::string_view{};
    }

    template <class Test>
    [[nodiscard]] std::size_t count(Test test) const {
        return to_size(std::ranges::count_if(cells, test));
    }
};

inline bool is_filled(std::string_view cell) {
    return !says_missing(cell);
}

inline bool is_dated(std::string_view cell) {
    const auto time = TimeScanner::parse(cell);
    return time && (time->date.as(DateOrder::day_first) || time->date.as(DateOrder::month_first) ||
                    time->date.as(DateOrder::year_first));
}

inline void take_sample(CsvRows& csv, std::size_t rows, std::vector<SampleRow>& sample) {
    std::size_t cells = 0;
    csv.look_ahead([&] {
        sample.push_back({csv.line(), {csv.cells().begin(), csv.cells().end()}});
        cells += csv.cells().size();
        return sample.size() < rows && cells < 50 * rows;
    });
}

/// The separator that cuts the most clean numbers and times out of the first rows.
inline char find_separator(CsvRows& csv) {
    std::pair<double, char> best{0, ','};
    for (const char separator : {'\t', ';', '|', ','}) {
        std::vector<SampleRow> sample;
        csv.set_separator(separator);
        try {
            take_sample(csv, 200, sample);
        } catch (const Error& error) {  // If this is the right separator, the fault will be met again.
            if (error.code() != ErrorCode::bad_data) throw;
        }
        double score = 0;
        for (const SampleRow& row : sample) {
            if (row.cells.size() < 2) continue;
            const std::size_t clean =
                row.count([](std::string_view cell) { return is_quantity(cell) || TimeScanner::parse(cell); });
            score += (0.01 + static_cast<double>(clean)) / static_cast<double>(sample.size());
        }
        if (score > best.first) best = {score, separator};
    }
    csv.set_separator(best.second);
    return best.second;
}

/// What a file's first rows show. Reading one leaves the rows at the last line above the data.
class TableHead {
public:
    explicit TableHead(CsvRows& csv) : separator_(find_separator(csv)) {
        take_sample(csv, 1000, sample_);
        if (sample_.empty()) fail(ErrorCode::bad_data, "the file is empty");
        if (std::ranges::all_of(sample_, [](const SampleRow& row) { return row.cells.size() < 2; })) {
            fail(ErrorCode::bad_data, "line ", sample_[0].line, ", ", in_quotes(sample_[0][0]),
                 ", has no comma, semicolon, tab or bar; a table needs a column of times and one of load");
        }
        const std::size_t first = first_data_row();
        const std::optional<std::size_t> header = header_above(first);
        std::size_t start = first;
        while (start > (header ? *header + 1 : 0) && !is_caption(sample_[start - 1])) --start;
        std::size_t width = sample_[header.value_or(first)].cells.size();
        if (header) {
            header_ = sample_[*header];
            // A data frame's row names have no header of their own.
            if (sample_[first].cells.size() == width + 1 && !sample_[first].cells.back().empty() &&
                !is_dated(sample_[first][0]) && sample_[first][0] == "1") {
                header_.cells.insert(header_.cells.begin(), "index");
                ++width;
            }
        }
        for (std::size_t i = 0; i < width; ++i)
            titles_.emplace_back(header_[i].empty() ? text("column ", i + 1) : header_[i]);
        for (std::size_t i = 0; i < header.value_or(start); ++i) preamble_ += join(sample_[i].cells, " ") + ' ';
        for (std::size_t i = 0; i < start; ++i) csv.next();
        sample_.erase(sample_.begin(), sample_.begin() + to_signed(start));
        std::erase_if(sample_, [&](const SampleRow& row) { return is_caption(row) || row.cells == header_.cells; });
    }

    [[nodiscard]] char separator() const noexcept { return separator_; }
    [[nodiscard]] const SampleRow& header() const noexcept { return header_; }
    [[nodiscard]] const std::string& preamble() const noexcept { return preamble_; }
    [[nodiscard]] std::size_t width() const noexcept { return titles_.size(); }
    [[nodiscard]] const Title& operator[](std::size_t column) const noexcept { return titles_[column]; }
    [[nodiscard]] const std::vector<SampleRow>& sample() const noexcept { return sample_; }

    /// Whether a column has values in the sample, and most of them pass a test.
    template <class Test>
    [[nodiscard]] bool mostly(std::size_t column, Test test) const {
        std::ptrdiff_t lead = 0;
        for (const SampleRow& row : sample_) lead += !is_filled(row[column]) ? 0 : test(row[column]) ? 2 : -1;
        return lead > 0;
    }

    [[nodiscard]] bool is_empty(std::size_t column) const { return !mostly(column, is_filled); }

    /// The columns that pass a test.
    template <class Test>
    [[nodiscard]] std::vector<std::size_t> columns(Test test) const {
        std::vector<std::size_t> found;
        for (std::size_t column = 0; column < width(); ++column) {
            if (test(column)) found.push_back(column);
        }
        return found;
    }

    [[nodiscard]] std::vector<std::size_t> all() const {
        return columns([](std::size_t /*column*/) { return true; });
    }

    /// The column of a name or a number, if there is one.
    [[nodiscard]] std::optional<std::size_t> find(std::string_view wanted) const {
        const std::string name = covariate_name(wanted);
        auto found = columns([&](std::size_t column) { return titles_[column].name() == name; });
        if (found.size() > 1)
            reject("two columns are named ", in_quotes(wanted), "; give the number of one, ", found[0] + 1, " or ",
                   found[1] + 1);
        if (!found.empty()) return found[0];
        const auto number = parse_number<std::size_t>(wanted);
        return number && *number >= 1 && *number <= width() ? std::optional{*number - 1} : std::nullopt;
    }

    [[nodiscard]] std::size_t required(std::string_view wanted, std::string_view role) const {
        if (const auto column = find(wanted)) return *column;
        reject("no column is named ", in_quotes(wanted), "; choose the ", role, " from ", listed(all()));
    }

    /// The titles of some columns, for a message.
    [[nodiscard]] std::string listed(const std::vector<std::size_t>& some) const {
        constexpr std::size_t most = 40;
        std::vector<std::string> shown;
        for (std::size_t i = 0; i < std::min(most, some.size()); ++i)
            shown.push_back(in_quotes(titles_[some[i]].written()));
        return join(shown) + (some.size() > most ? text(" and ", some.size() - most, " more") : "");
    }

    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::bad_data, header_.line > 0 ? text("line ", header_.line, ": ") : "", cause...);
    }

private:
    /// A row of words, such as units, a comment or a total.
    static bool is_caption(const SampleRow& row) {
        const auto starts_with_digit = [](std::string_view cell) { return !cell.empty() && is_digit(cell.front()); };
        return row[0].starts_with('#') || (row.count(starts_with_digit) == 0 && row.count(is_dated) == 0);
    }

    static bool names_time(const SampleRow& row) {
        return row.count([](std::string_view cell) {
            return !cell.empty() && !is_digit(cell.back()) && Title{cell}.is_time();
        }) > 0;
    }

    /// The first row of the longest stretch that looks alike: with a date in the same column, or else with numbers.
    [[nodiscard]] std::size_t first_data_row() const {
        std::vector<std::size_t> kinds(sample_.size());  // 0 for no data.
        for (std::size_t i = 0; i < sample_.size(); ++i) {
            const SampleRow& row = sample_[i];
            const std::size_t dated = to_size(std::ranges::find_if(row.cells, is_dated) - row.cells.begin());
            if (row.cells.size() < 2 || row[0].starts_with('#')) continue;
            if (dated < row.cells.size()) {
                kinds[i] = dated + 2;
            } else if (row.count(is_number) >= 2 && !names_time(row)) {
                kinds[i] = 1;
            }
        }
        std::vector<std::size_t> counts(std::ranges::max(kinds) + 2);
        for (const std::size_t kind : kinds) counts[kind] += kind > 0 ? 1 : 0;
        const std::size_t usual =
            counts.size() - 1 - to_size(std::max_element(counts.rbegin(), counts.rend()) - counts.rbegin());
        if (counts[usual] == 0) {
            if (std::ranges::all_of(sample_, is_caption))
                fail(ErrorCode::bad_data, "the file has a header but no rows");
            const SampleRow& row = *std::ranges::find_if_not(sample_, is_caption);
            fail(ErrorCode::bad_data, "line ", row.line, ": no date can be read in ",
                 in_quotes(join(row.cells, {&separator_, 1})), "; write times as in 2025-03-30 14:00");
        }
        // A title may hold a date too, but then the header comes between it and the data.
        std::size_t first = to_size(std::ranges::find(kinds, usual) - kinds.begin());
        for (std::size_t i = first, seen = 0; i < sample_.size() && 2 * seen < counts[usual] && seen < 4; ++i) {
            seen += kinds[i] == usual ? 1U : 0U;
            const auto header =
                i > first && kinds[i] == 0 && names_time(sample_[i]) ? header_above(first) : std::optional{i};
            if (kinds[i] == 0 && names_time(sample_[i]) && !(header && sample_[*header].cells == sample_[i].cells))
                first = to_size(std::find(kinds.begin() + to_signed(i), kinds.end(), usual) - kinds.begin());
        }
        return first;
    }

    /// The fullest row above the data; of equals, one that names the time; and of those, the lowest.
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

    char separator_;
    std::vector<SampleRow> sample_;
    std::string preamble_;  // The rows above the header.
    SampleRow header_{};
    std::vector<Title> titles_;
};

}  // namespace loadcast::detail
