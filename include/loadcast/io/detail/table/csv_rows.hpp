#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/table/text_source.hpp>
#include <loadcast/io/read_options.hpp>

namespace loadcast::detail {

using RowCells = std::span<const std::string_view>;

/// Splits text into rows of trimmed cells, whatever its line ends. It passes over rows with nothing in them.
class CsvRows {
public:
    explicit CsvRows(TextSource& source) : source_(&source) {}

    void set_separator(char separator) noexcept { separator_ = separator; }

    /// Moves to the next row. The cells of the last one are then no longer valid.
    bool next() {
        while (at_ < text_.size() || refill()) {
            while (!split()) {
                if (text_.size() - at_ > max_row_bytes)
                    reject("the row is longer than ", max_row_bytes, " bytes; is a quote not closed?");
                refill();
            }
            if (std::ranges::any_of(cells_, [](std::string_view cell) { return !cell.empty(); })) return true;
        }
        return false;
    }

    /// Calls `visit()` at each further row for as long as it returns true, and then comes back. The text in between is
    /// held in memory, since a stream cannot rewind. So it gives up after 128 MB, and then returns false.
    template <class Visit>
    bool look_ahead(Visit visit) {
        const std::size_t limit = at_ + (std::size_t{1} << 27U);
        const auto come_back = [this, at = at_, line = next_line_] {
            at_ = at;
            next_line_ = line;
            holding_ = false;
        };
        holding_ = true;
        try {
            while (at_ < limit && next() && visit()) continue;
        } catch (...) {
            come_back();
            throw;
        }
        const bool finished = at_ < limit;
        come_back();
        return finished;
    }

    /// Passes over some of the next rows that start with this text, far faster than `next` would.
    void skip_rows_starting(std::string_view start) noexcept {
        for (std::string_view rest = std::string_view{text_}.substr(at_); rest.starts_with(start); ++next_line_) {
            const std::size_t end = rest.find('\n');
            const std::string_view row = rest.substr(0, end);
            if (end == std::string_view::npos || row.find('"') != std::string_view::npos || row.find('\r') < end - 1)
                return;
            rest.remove_prefix(end + 1);
            at_ += end + 1;
        }
    }

    [[nodiscard]] RowCells cells() const noexcept { return cells_; }

    /// The cells, with empty ones added or the last dropped to make `count`.
    RowCells cells(std::size_t count) {
        cells_.resize(count);
        return cells_;
    }

    [[nodiscard]] std::size_t line() const noexcept { return line_; }

    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::bad_data, "line ", line_, ": ", cause...);
    }

private:
    bool refill() {
        if (!holding_) text_.erase(0, std::exchange(at_, 0));
        const std::size_t before = text_.size();
        while (text_.size() == before && !ended_) ended_ = !source_->append_to(text_);
        return text_.size() > before;
    }

    /// Returns false if the row may go on beyond the text at hand. That text ends in a NUL, and holds no other.
    bool split() {
        cells_.clear();
        unescaped_.clear();
        line_ = next_line_;
        std::size_t lines = 1;
        const char* at = text_.c_str() + at_;
        for (;; ++at) {
            const char* const start = at;
            while (*at == ' ') ++at;
            if (*at == '=' && at[1] == '"') ++at;  // How a spreadsheet is told to keep leading zeros.
            if (*at != '"' || !take_quoted(at, lines)) {
                while (!ends_cell(*at)) ++at;
                cells_.push_back(trim({start, at}));
            }
            if (cells_.size() > max_columns) reject("the row has more than ", max_columns, " cells");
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

    /// Moves past the quoted text. It is a cell only if nothing follows it, unlike in `"Net" load`.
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
            if (ended_) reject("a quote is not closed");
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

    TextSource* source_;
    char separator_ = ',';
    std::string text_;
    std::size_t at_ = 0;  // Where the next row starts.
    bool ended_ = false;
    bool holding_ = false;
    std::vector<std::string_view> cells_;
    std::deque<std::string> unescaped_;
    std::size_t line_ = 0;
    std::size_t next_line_ = 1;
};

}  // namespace loadcast::detail
