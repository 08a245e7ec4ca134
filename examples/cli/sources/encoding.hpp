#pragma once

/// @file
/// Converts text to UTF-8 with iconv, for `--encoding`.

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include <iconv.h>

#include <loadcast/support/detail/parse.hpp>

#include "bytes.hpp"

namespace cli {

/// Converts one stream.
class Decoder {
public:
    Decoder(ReadBytes read, const std::string& encoding)
        : read_(std::move(read)), encoding_(encoding), handle_(iconv_open("UTF-8", widest_form(encoding).c_str())) {}
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() {
        if (is_open()) iconv_close(handle_);
    }

    [[nodiscard]] bool is_open() const noexcept { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    /// The buffer must have room for at least one character.
    std::size_t read(char* buffer, std::size_t size) {
        char* out = buffer;
        for (int cause = 0; out == buffer;) {
            if ((input_.empty() || cause == EINVAL) && !append_chunk(read_, input_)) {
                if (input_.empty()) break;
                cause = EILSEQ;
            }
            if (cause == EILSEQ)
                refuse("line ", line_, ": the text is not valid in the encoding ", encoding_, "; check --encoding");
            char* in = input_.data();
            std::size_t left = input_.size();
            cause = iconv(handle_, &in, &left, &out, &size) == static_cast<std::size_t>(-1) ? errno : 0;
            input_.erase(0, input_.size() - left);
        }
        line_ += std::count(buffer, out, '\n');
        return static_cast<std::size_t>(out - buffer);
    }

private:
    /// Files that are said to be in these encodings come from Windows, and have the characters that it adds.
    static std::string widest_form(const std::string& encoding) {
        std::string bare = lc::detail::lower_case(encoding);
        std::erase_if(bare, [](char c) { return c == '-' || c == '_'; });
        if (bare == "shiftjis" || bare == "sjis") return "CP932";
        if (bare == "gb2312") return "GBK";
        return bare == "euckr" ? "CP949" : encoding;
    }

    ReadBytes read_;
    std::string encoding_;
    iconv_t handle_;
    std::string input_;  ///< What has been read, but not converted.
    std::ptrdiff_t line_ = 1;
};

/// Whether the start of a file shows that it is Unicode: by a byte-order mark, or by letters beyond ASCII that are all
/// valid UTF-8. One `--encoding` serves all the files of a command, so it must leave those alone.
inline bool is_unicode(std::string_view start) {
    if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return true;
    std::size_t long_characters = 0;
    int expected = 0;  // The bytes that the present character still needs.
    for (const char c : start) {
        const auto byte = static_cast<unsigned char>(c);
        if ((expected > 0) != (byte >> 6U == 2)) return false;
        expected = expected > 0 ? expected - 1 : byte >= 0xF0 ? 3 : byte >= 0xE0 ? 2 : byte >= 0xC0 ? 1 : 0;
        // A few Chinese characters in GBK may pass for two-byte UTF-8, but hardly for a longer sequence or for
        // Latin-1's signs and letters.
        long_characters += byte >= 0xE0 || byte == 0xC2 || byte == 0xC3 ? 1 : 0;
    }
    return long_characters > 0;
}

}  // namespace cli
