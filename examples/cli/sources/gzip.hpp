#pragma once

/// @file
/// Unpacks gzip with zlib. libarchive could do that too, but does not check the checksum.

#include <memory>
#include <string>
#include <utility>

#include <zlib.h>

#include "bytes.hpp"

namespace cli {

/// Unpacks one gzip stream, or several that follow each other.
class Gzip {
public:
    Gzip(ReadBytes packed, std::shared_ptr<ExpansionLimit> limit)
        : packed_(std::move(packed)), limit_(std::move(limit)) {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc{};
    }
    Gzip(const Gzip&) = delete;
    Gzip& operator=(const Gzip&) = delete;
    ~Gzip() { inflateEnd(&stream_); }

    std::size_t read(char* buffer, std::size_t size) {
        stream_.next_out = reinterpret_cast<Bytef*>(buffer);
        stream_.avail_out = static_cast<uInt>(size);
        while (stream_.avail_out == size && (stream_.avail_in > 0 || refill())) {
            if (std::exchange(has_ended_, false)) inflateReset(&stream_);
            const int status = inflate(&stream_, Z_NO_FLUSH);
            has_ended_ = status == Z_STREAM_END;
            if (status != Z_OK && !has_ended_)
                refuse("the compressed data is damaged (", stream_.msg != nullptr ? stream_.msg : "no cause is known",
                       "); download the file again");
        }
        if (stream_.avail_out == size && !has_ended_)
            refuse("the compressed data is cut short; download the file again");
        limit_->add_expanded(size - stream_.avail_out);
        return size - stream_.avail_out;
    }

private:
    bool refill() {
        input_.clear();
        append_chunk(packed_, input_);
        limit_->add_packed(input_.size());
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(input_.size());
        return !input_.empty();
    }

    ReadBytes packed_;
    std::shared_ptr<ExpansionLimit> limit_;
    z_stream stream_{};
    std::string input_;
    bool has_ended_ = false;
};

}  // namespace cli
