#pragma once

/// @file
/// Splits delimited text into rows of cells, with quoting as in RFC 4180.

#include <algorithm>
#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/source/row_cursor.hpp>
#include <loadcast/io/detail/source/text_source.hpp>
#include <loadcast/io/read_options.hpp>
#include <loadcast/support/detail/parse.hpp>

namespace loadcast::detail {

/// The rows of delimited text. Lines may end with LF, CRLF or CR.
class CsvRows final : public RowCursor {
public:
    /// The stream must outlive this object.
    CsvRows(std::istream& in, std::optional<int> code_page)
        : RowCursor(std::make_shared<SourceFacts>()), source_(in, code_page) {}

    void set_separator(char separator) noexcept { separator_ = facts().separator = separator; }

    /// Skips the following rows that start with this text, much faster than `next` would. It stops early at the end of
    /// the buffer, and at a row with a quote or a bare CR, which needs proper splitting.
    void skip_rows_starting(std::string_view start) noexcept {
        for (std::string_view rest = std::string_view{text_}.substr(at_); rest.starts_with(start); ++next_line_) {
            const std::size_t end = rest.find('\n');
            const std::string_view row = rest.substr(0, end);
            if (end == std::string_view::npos || (has_quotes_ && row.find('"') != std::string_view::npos) ||
                (has_returns_ && row.find('\r') < end - 1))
                return;
            rest.remove_prefix(end + 1);
            at_ += end + 1;
        }
    }

private:
    // These limits bound the memory that a malformed file can take. They are judgements, and docs/input_files.md lists
    // them.
    static constexpr std::size_t max_row_bytes = 1'000'000;
    static constexpr std::size_t max_row_cells = 20'000;

    bool advance() override {
        while (at_ < text_.size() || refill()) {
            while (!split()) {
                if (text_.size() - at_ > max_row_bytes)
                    reject("the row is longer than ", max_row_bytes,
                           " bytes, which is the limit; check whether a double quote in this row is never closed");
                refill();
            }
            if (std::ranges::any_of(cells_, [](std::string_view cell) { return !cell.empty(); })) return true;
        }
        return false;
    }

    void mark() override {
        marked_at_ = at_;
        marked_line_ = next_line_;
        looking_ahead_ = true;
    }

    void go_back() noexcept override {
        at_ = marked_at_;
        next_line_ = marked_line_;
        looking_ahead_ = false;
    }

    [[nodiscard]] std::size_t bytes_ahead() const noexcept override { return at_ - marked_at_; }

    /// Adds more text to the buffer, and drops the rows that are done with. Returns false if there is no more text.
    bool refill() {
        if (!looking_ahead_) text_.erase(0, std::exchange(at_, 0));
        const std::size_t before = text_.size();
        while (text_.size() == before && !ended_) ended_ = !source_.append_to(text_);
        facts().encoding = source_.encoding();
        has_quotes_ = has_quotes_ || text_.find('"', before) != std::string::npos;
        has_returns_ = has_returns_ || text_.find('\r', before) != std::string::npos;
        return text_.size() > before;
    }

    /// Splits the row at `at_` into `cells_`. Returns false if the row may continue beyond the text in the buffer. The
    /// buffer ends in a NUL and contains no other, so the loops need no separate test for its end.
    bool split() {
        cells_.clear();
        if (!unescaped_.empty()) unescaped_.clear();
        line_ = next_line_;
        std::size_t lines = 1;
        const char* at = text_.c_str() + at_;
        for (;; ++at) {
            const char* const start = at;
            while (*at == ' ') ++at;
            if (*at == '=' && at[1] == '"') ++at;  // ="007" tells a spreadsheet to keep leading zeros.
            if (*at != '"' || !take_quoted(at, lines)) {
                at = end_of_cell(at);
                cells_.push_back(trim({start, at}));
            }
            if (cells_.size() > max_row_cells)
                reject("the row has more than ", max_row_cells,
                       " cells, which is the limit; export only the columns that you need");
            if (*at != separator_) break;
        }
        if (!ended_ && (*at == '\0' || at[1] == '\0')) return false;
        if (*at == '\r' && at[1] == '\n') ++at;
        at_ = std::min(text_.size(), static_cast<std::size_t>(at - text_.c_str()) + 1);
        next_line_ += lines;
        return true;
    }

    [[nodiscard]] bool ends_cell(char c) const noexcept {
        return c == separator_ || c == '\n' || c == '\r' || c == '\0';
    }

    /// The end of a cell that has no quotes. Nearly all characters are passed over with two comparisons.
    [[nodiscard]] const char* end_of_cell(const char* at) const noexcept {
        for (const char separator = separator_;; ++at) {
            while (*at != separator && static_cast<unsigned char>(*at) > '\r') ++at;
            if (ends_cell(*at)) return at;
        }
    }

    /// Moves `at` past quoted text, and counts the line breaks in that text. If the cell ends there, it adds the cell
    /// and returns true. In a cell such as `"Net" load`, the quotes are ordinary text, and the result is false.
    bool take_quoted(const char*& at, std::size_t& lines) {
        const char* const first = ++at;
        bool escapes = false;
        for (; *at != '\0' && (*at != '"' || at[1] == '"'); ++at) {
            if (*at == '\n') ++lines;
            if (*at != '"') continue;
            escapes = true;
            ++at;
        }
        if (*at == '\0') {
            if (ended_)
                reject("column ", cells_.size() + 1,
                       " starts with a double quote that is never closed; add the closing quote, or remove the opening "
                       "one");
            return false;
        }
        std::string_view cell{first, at};
        for (++at; *at == ' ';) ++at;
        if (!ends_cell(*at)) return false;
        if (escapes) {
            std::string& plain = unescaped_.emplace_back();
            for (std::size_t i = 0; i < cell.size(); i += cell[i] == '"' ? 2U : 1U) plain += cell[i];
            cell = plain;
        }
        cells_.push_back(trim(cell));
        return true;
    }

    TextSource source_;
    char separator_ = ',';
    std::string text_;            ///< The buffer.
    std::size_t at_ = 0;          ///< Where in the buffer the next row starts.
    bool ended_ = false;          ///< Whether the source has no more text.
    bool looking_ahead_ = false;  ///< Whether `look_ahead` is running, so that the buffer must keep earlier rows.
    bool has_quotes_ = false;     ///< Whether the text so far has a double quote.
    bool has_returns_ = false;    ///< Whether the text so far has a CR.
    std::deque<std::string> unescaped_;  ///< The cells of this row that had doubled quotes, without the doubling.
    std::size_t marked_at_ = 0;
    std::size_t marked_line_ = 0;
    std::size_t next_line_ = 1;
};

}  // namespace loadcast::detail
