#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/error.hpp>

namespace loadcast {
namespace detail {

/// Splits a stream into rows of comma-separated cells, and skips rows with nothing in them.
class CsvRows {
public:
    explicit CsvRows(std::istream& in) : in_(&in) {}

    /// Moves to the next row. The cells of the last one are then no longer valid.
    bool next() {
        while (std::getline(*in_, text_)) {
            if (++line_ == 1) read_mark();
            split();
            for (const std::string_view cell : cells_) {
                if (!cell.empty()) return true;
            }
        }
        if (in_->bad()) fail(ErrorCode::io, "reading failed after line ", line_);
        return false;
    }

    [[nodiscard]] const std::vector<std::string_view>& cells() const noexcept { return cells_; }
    [[nodiscard]] std::size_t line() const noexcept { return line_; }

    template <class... Parts>
    [[noreturn]] void reject(const Parts&... cause) const {
        fail(ErrorCode::bad_data, "line ", line_, ": ", cause...);
    }

private:
    void read_mark() {
        if (text_.starts_with("\xEF\xBB\xBF")) text_.erase(0, 3);
        if (text_.find('\0') != std::string::npos) reject("this is not UTF-8 text; save the file as UTF-8 CSV");
        if (trim(text_).find('\r') != std::string::npos)
            reject("lines end in a bare carriage return; save the file with ordinary line ends");
    }

    /// Drops the quotes in place, so that each cell is a view of the line.
    void split() {
        cells_.clear();
        std::size_t start = 0;
        std::size_t end = 0;
        bool quoted = false;
        const auto close_cell = [&] {
            cells_.push_back(trim(std::string_view{text_}.substr(start, end - start)));
            start = end;
        };
        for (std::size_t at = 0; at < text_.size(); ++at) {
            const char c = text_[at];
            if (c == '"' && quoted && text_[at + 1] == '"') {
                text_[end++] = text_[++at];
            } else if (c == '"' && (quoted || trim(std::string_view{text_}.substr(start, end - start)).empty())) {
                quoted = !quoted;
            } else if (c == ',' && !quoted) {
                close_cell();
            } else {
                text_[end++] = c;
            }
        }
        if (quoted) reject("a quote is not closed");
        close_cell();
    }

    std::istream* in_;
    std::string text_;
    std::vector<std::string_view> cells_;
    std::size_t line_ = 0;
};

/// A cell as a message shows it: quoted, short, and without control characters.
inline std::string quoted(std::string_view cell) {
    constexpr std::size_t most = 60;
    std::string shown{cell.substr(0, most)};
    for (char& c : shown) c = static_cast<unsigned char>(c) < ' ' ? '?' : c;
    return text("'", shown, cell.size() > most ? "...'" : "'");
}

}  // namespace detail

/// Text as one CSV cell: quoted where it has to be, and kept from being run as a formula by a spreadsheet.
inline std::string csv_cell(std::string_view text) {
    std::string cell =
        !text.empty() && std::string_view{"=+-@\t\r"}.find(text.front()) != std::string_view::npos ? "'" : "";
    for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
    return cell.find_first_of(",\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

/// A number in the fewest digits that read back exactly, in any locale. A missing one is an empty cell.
template <std::floating_point T>
std::string csv_cell(T number) {
    return std::isnan(number) ? "" : detail::text(number);
}

}  // namespace loadcast
