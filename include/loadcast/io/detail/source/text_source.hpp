#pragma once

/// @file
/// Turns the bytes of a stream into UTF-8 text, and refuses files that are not
/// text.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/io/detail/source/code_pages.hpp>
#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/error.hpp>

namespace loadcast::detail {

/// Recognises common formats that are not text tables by their first bytes, and throws an error that says how to
/// convert the file.
inline void require_text(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr std::string_view workbook =
        "a workbook, not a text table; the command line reads an .xlsx file that is given by its path, and any other "
        "workbook must be saved as .xlsx or CSV";
    constexpr std::string_view archive =
        "an archive or a compressed file, not a text table; the command line reads a .zip, .gz or .tar file that is "
        "given by its path, and any other must be unpacked";
    const auto holds = [&](std::string_view part) { return start.find(part) != std::string_view::npos; };
    // A modern workbook is a ZIP archive too. The names of its first members tell the two apart.
    const bool is_workbook = holds("[Content_Types].xml") || holds("xl/") || holds("opendocument");
    const auto kinds = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"PK\3\4", is_workbook ? workbook : archive},
         {"PK\5\6", archive},
         {"\xD0\xCF\x11\xE0", workbook},
         {"\x1F\x8B", archive},
         {"BZh91AY", archive},
         {"\xFD\x37zXZ", archive},
         {"7z\xBC\xAF", archive},
         {"\x28\xB5\x2F\xFD", archive},
         {"Rar!\x1A", archive},
         {"PAR1\x15", "a Parquet file, not a text table; export it as CSV"},
         {"SQLite format 3", "an SQLite database, not a text table; export the table as CSV"},
         {"%PDF-", "a PDF document, not a text table; ask its publisher for the data as CSV"},
         {"\xFF\xFE\0\0"sv, "UTF-32 text, which is not supported; save the file as UTF-8"}});
    for (const auto& [mark, what] : kinds) {
        if (start.starts_with(mark)) fail(ErrorCode::bad_data, "this is ", what);
    }
    const bool is_tar = start.size() > 262 && start.substr(257, 5) == "ustar";
    if (is_tar) fail(ErrorCode::bad_data, "this is ", archive);

    take_prefix(start, "\xEF\xBB\xBF");
    take_while(start, [](char c) { return c == ' ' || c == '\r' || c == '\n'; });
    const std::string opening = lower_case(start.substr(0, 6));
    if (opening.starts_with("<?xml") || opening == "<!doct" || opening.starts_with("<html") || opening == "<table")
        fail(
            ErrorCode::bad_data,
            "this is a web page or XML, not a text table; the command line reads Green Button XML that is given by its "
            "path; open a workbook in a spreadsheet program and save it as CSV, and download other data as CSV");
    if (opening.starts_with('{') || opening.starts_with("[{") || opening.starts_with("[\n") ||
        opening.starts_with("[["))
        fail(ErrorCode::bad_data, "this is JSON, not a text table; export the data as CSV");
}

/// Converts a stream of UTF-8, UTF-16 or a Windows code page to UTF-8, one chunk at a time. It drops byte-order marks,
/// and turns no-break and thin spaces into ordinary ones. The text that it gives never contains a NUL.
class TextSource {
public:
    /// Reads the first chunk and detects the encoding. A byte-order mark overrules `code_page`.
    TextSource(std::istream& in, std::optional<int> code_page) : in_(&in), page_given_(code_page.has_value()) {
        // NOLINTNEXTLINE(readability-qualified-auto): with MSVC, an array's iterator is not a pointer.
        const auto page = std::ranges::find(code_pages, code_page.value_or(1252), &CodePage::number);
        require(
            page != code_pages.end(), "code page ", code_page.value_or(1252),
            " is not supported; use --code-page 1250, 1251, 1252, 1253, 1254 or 1257, or convert the file to UTF-8");
        page_ = *page;
        fetch();
        require_text(raw_);
        // UTF-16 without a byte-order mark shows itself by its digits and Latin letters, whose high byte is zero. The
        // size of the sample is a judgement: it covers a few rows.
        constexpr std::size_t utf16_sample_bytes = 400;
        std::array<std::size_t, 2> zeros{};  // At even and at odd positions.
        const std::size_t sampled = std::min(raw_.size(), utf16_sample_bytes);
        for (std::size_t i = 0; i < sampled; ++i) zeros[i % 2] += raw_[i] == '\0' ? 1U : 0U;
        if (raw_.starts_with("\xFF\xFE") || (zeros[1] > sampled / 4 && zeros[0] == 0)) high_byte_ = 1;
        if (raw_.starts_with("\xFE\xFF") || (zeros[0] > sampled / 4 && zeros[1] == 0)) high_byte_ = 0;
        if (raw_.starts_with("\xEF\xBB\xBF")) page_given_ = false;
    }

    /// Appends the next piece of text to `out`. Returns false if the stream has ended.
    bool append_to(std::string& out) {
        if (failure_) std::rethrow_exception(failure_);
        if (raw_.size() < longest_sequence) fetch();
        if (raw_.empty()) return false;
        if (!high_byte_ && raw_.find('\0') != std::string::npos)
            fail(ErrorCode::bad_data,
                 "the file contains binary data (a zero byte), so it is damaged or is not a text table; export the "
                 "data again as CSV");
        std::string_view rest = raw_;
        const std::size_t held_back = ended_ ? 0 : longest_sequence - 1;  // A sequence may go on in the next chunk.
        if (!high_byte_ && is_ascii(rest)) out += std::exchange(rest, {});
        while (rest.size() > held_back) append(out, high_byte_ ? take_utf16(rest, *high_byte_) : take_bytes(rest));
        raw_.erase(0, raw_.size() - rest.size());
        return true;
    }

    /// The name of the encoding, judged by the text that has been read so far.
    [[nodiscard]] std::string encoding() const {
        if (high_byte_) return "UTF-16";
        return page_used_ ? text("Windows-", page_.number) : "UTF-8";
    }

private:
    static constexpr std::size_t longest_sequence = 4;  ///< The most bytes that one character takes.
    static constexpr char32_t unknown = 0xFFFD;         ///< Unicode's replacement character.

    /// Adds the next 64 KiB of the stream to `raw_`.
    void fetch() {
        constexpr std::size_t chunk = 1U << 16U;
        if (ended_) return;
        const std::size_t kept = raw_.size();
        raw_.resize(kept + chunk);
        try {
            raw_.resize(kept + static_cast<std::size_t>(in_->read(raw_.data() + kept, chunk).gcount()));
        } catch (...) {  // A stream that unpacks may throw. The reader may be looking ahead, and then asks again.
            failure_ = std::current_exception();
            throw;
        }
        if (in_->bad())
            fail(ErrorCode::io, "the system reported an error while the file was read; check the disk or network");
        ended_ = raw_.size() < kept + chunk;
    }

    /// Whether no byte has its high bit set. It tests eight bytes at a time, because most files are pure ASCII.
    static bool is_ascii(std::string_view bytes) noexcept {
        std::uint64_t any = 0;
        for (std::uint64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
            std::memcpy(&word, bytes.data(), sizeof word);
            any |= word;
        }
        for (const char byte : bytes) any |= static_cast<unsigned char>(byte);
        return (any & 0x8080'8080'8080'8080U) == 0;
    }

    /// Takes one character: a valid UTF-8 sequence if there is one and no code page was given, and otherwise one byte
    /// of the code page.
    char32_t take_bytes(std::string_view& rest) noexcept {
        const char32_t lead = static_cast<unsigned char>(rest.front());
        rest.remove_prefix(1);
        if (lead < 0x80) return lead;
        const std::size_t more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        char32_t code = lead & (0x3FU >> more);
        bool valid = !page_given_ && lead >= 0xC2 && lead < 0xF5 && rest.size() >= more;
        for (std::size_t i = 0; valid && i < more; ++i) {
            valid = (rest[i] & 0xC0) == 0x80;
            code = code << 6U | (static_cast<unsigned char>(rest[i]) & 0x3FU);
        }
        // A sequence that is longer than its character needs is not valid UTF-8.
        constexpr std::array<char32_t, 3> least_code{0x80, 0x800, 0x10000};
        if (valid && code >= least_code[more - 1]) {
            rest.remove_prefix(more);
            return code;
        }
        page_used_ = true;
        return page_.upper_half[lead - 0x80];
    }

    /// Takes one character of UTF-16, which is one 16-bit unit or a surrogate pair.
    static char32_t take_utf16(std::string_view& rest, std::size_t high_byte) noexcept {
        const auto unit = [&]() -> char32_t {
            if (rest.size() < 2) return unknown;
            return char32_t{static_cast<unsigned char>(rest[high_byte])} << 8U |
                   static_cast<unsigned char>(rest[1 - high_byte]);
        };
        const char32_t first = unit();
        rest.remove_prefix(std::min<std::size_t>(2, rest.size()));
        const char32_t second = unit();
        const bool is_pair = first >> 10U == 0x36 && second >> 10U == 0x37;  // D800 to DBFF, then DC00 to DFFF.
        if (!is_pair) return first;
        rest.remove_prefix(2);
        return 0x10000 + ((first & 0x3FFU) << 10U | (second & 0x3FFU));
    }

    /// Appends one character as UTF-8.
    static void append(std::string& out, char32_t code) {
        if (code == 0xFEFF) return;                                        // A byte-order mark.
        if (code == 0xA0 || code == 0x2009 || code == 0x202F) code = ' ';  // These spaces often group thousands.
        const bool is_surrogate = code >> 11U == 0x1B;
        if (code == 0 || code > 0x10FFFF || is_surrogate) code = unknown;
        const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        out += static_cast<char>(more == 0 ? code : 0xFF80U >> more | code >> 6 * more);
        for (unsigned i = more; i-- > 0;) out += static_cast<char>(0x80U | (code >> 6 * i & 0x3FU));
    }

    std::istream* in_;
    std::string raw_;  ///< The bytes that have been read but not yet converted.
    bool ended_ = false;
    std::exception_ptr failure_;
    std::optional<std::size_t> high_byte_;  ///< For UTF-16, which byte of each pair is the high one; otherwise empty.
    CodePage page_{};
    bool page_given_;         ///< Whether the user named the code page, so that UTF-8 is not tried.
    bool page_used_ = false;  ///< Whether any byte has been decoded by the code page.
};

}  // namespace loadcast::detail
