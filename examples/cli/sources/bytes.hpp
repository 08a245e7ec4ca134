#pragma once

/// @file
/// Bytes that are unpacked or converted as they are read, and the limit on how far a file may expand.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <istream>
#include <memory>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>

#include <loadcast/support/error.hpp>

namespace cli {

namespace lc = loadcast;

/// Fills a buffer with the next bytes, and returns how many there were. It returns 0 only at the end.
using ReadBytes = std::function<std::size_t(char* buffer, std::size_t size)>;

inline constexpr std::size_t chunk_bytes = std::size_t{1} << 16U;

/// Throws `bad_data`.
template <class... Parts>
[[noreturn]] void refuse(const Parts&... cause) {
    lc::detail::fail(lc::ErrorCode::bad_data, cause...);
}

/// Appends up to one chunk to a text, and returns false at the end.
inline bool append_chunk(const ReadBytes& read, std::string& text) {
    const std::size_t kept = text.size();
    text.resize(kept + chunk_bytes);
    text.resize(kept + read(text.data() + kept, chunk_bytes));
    return text.size() > kept;
}

/// Reads to the end. `what` names the content in the error for more than `megabytes`.
inline std::string all_of(const ReadBytes& read, std::size_t megabytes, std::string_view what) {
    std::string text;
    while (append_chunk(read, text)) {
        if (text.size() > 1'000'000 * megabytes)
            refuse(what, " is larger than ", megabytes, " MB, which is the limit; export a shorter period at a time");
    }
    return text;
}

inline ReadBytes bytes_of(std::shared_ptr<std::istream> in) {
    return [in = std::move(in)](char* buffer, std::size_t size) {
        const auto count = static_cast<std::size_t>(in->read(buffer, static_cast<std::streamsize>(size)).gcount());
        if (in->bad())
            lc::detail::fail(lc::ErrorCode::io,
                             "the system reported an error while the file was read; check the disk or network");
        return count;
    };
}

/// A stream of such bytes. An error in reading them reaches the caller as it was thrown.
class ByteStream final : private std::streambuf, public std::istream {
public:
    explicit ByteStream(ReadBytes read) : std::istream(this), read_(std::move(read)) {
        exceptions(badbit);
        while (chunk_.size() < chunk_bytes && append_chunk(read_, chunk_)) continue;
        setg(chunk_.data(), chunk_.data(), chunk_.data() + chunk_.size());
    }

    /// The first bytes, which show the kind of file. Ask before anything is read.
    [[nodiscard]] std::string_view start() const noexcept { return chunk_; }

private:
    std::streambuf::int_type underflow() override {
        chunk_.clear();
        setg(nullptr, nullptr, nullptr);
        if (!append_chunk(read_, chunk_)) return std::char_traits<char>::eof();
        setg(chunk_.data(), chunk_.data(), chunk_.data() + chunk_.size());
        return std::char_traits<char>::to_int_type(chunk_.front());
    }

    ReadBytes read_;
    std::string chunk_;
};

/// Stops a file that expands much further than real data does, as soon as that shows.
class ExpansionLimit {
public:
    explicit ExpansionLimit(std::uintmax_t file_size) noexcept : file_size_(file_size) {}

    /// Counts bytes that were read from the file itself. Reading a part again gives no more room than the file's size.
    void add_packed(std::uintmax_t bytes) noexcept { packed_ = std::min(packed_ + bytes, file_size_); }

    void add_expanded(std::uintmax_t bytes) {
        expanded_ += bytes;
        if (expanded_ > 1'000'000 * free_megabytes + max_ratio * packed_)
            refuse("the file expands to more than ", max_ratio, " times its size plus ", free_megabytes,
                   " MB, which is the limit; if you trust it, unpack it or save it as CSV");
    }

private:
    // Both are judgements. Tables of readings expand 5 to 30 times, and files that are made to fill the memory 1,000
    // times.
    static constexpr std::uintmax_t max_ratio = 100;
    static constexpr std::uintmax_t free_megabytes = 32;

    std::uintmax_t file_size_;
    std::uintmax_t packed_ = 0;
    std::uintmax_t expanded_ = 0;
};

}  // namespace cli
