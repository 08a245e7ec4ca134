#pragma once

/// @file
/// Reads the members of a ZIP or tar archive with libarchive. Nothing is written to the disk.

#include <clocale>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <archive.h>
#include <archive_entry.h>

#include <loadcast/support/detail/parse.hpp>

#include "bytes.hpp"

namespace cli {

/// An archive that is being read, one member after another.
class Archive {
public:
    /// A stream that can seek must stand at its start. `is_packed` says that it is the file itself, and not unpacked
    /// from one.
    Archive(std::shared_ptr<std::istream> in, std::shared_ptr<ExpansionLimit> limit, bool is_packed)
        : in_(std::move(in)), read_(bytes_of(in_)), limit_(std::move(limit)), is_packed_(is_packed) {
        // libarchive gives names in the encoding of the locale. This part of the locale has no effect on numbers.
        // NOLINTNEXTLINE(concurrency-mt-unsafe): archives are read before any thread starts.
        std::setlocale(LC_CTYPE, "C.UTF-8");
        if (!handle_) throw std::bad_alloc{};
        archive_read_support_format_zip(handle_.get());
        archive_read_support_format_tar(handle_.get());
        archive_read_set_callback_data(handle_.get(), this);
        archive_read_set_read_callback(handle_.get(), on_read);
        if (in_->tellg() == 0) archive_read_set_seek_callback(handle_.get(), on_seek);
        if (archive_read_open1(handle_.get()) != ARCHIVE_OK) fail();
    }
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;
    ~Archive() = default;

    /// Moves to the next regular file, and returns its name.
    std::optional<std::string> next() {
        for (archive_entry* entry = nullptr;;) {
            const int status = archive_read_next_header(handle_.get(), &entry);
            if (status == ARCHIVE_EOF) return {};
            if (status < ARCHIVE_WARN) fail();
            if (++members_ > max_members)
                refuse("the archive has more than ", max_members,
                       " members, which is the limit; unpack it, and give the folder");
            if (archive_entry_filetype(entry) != AE_IFREG) continue;
            const char* const name = archive_entry_pathname(entry);
            is_encrypted_ = archive_entry_is_encrypted(entry) != 0;
            return name != nullptr ? name : lc::detail::text("member ", members_);
        }
    }

    /// Reads from the present member.
    std::size_t read(char* buffer, std::size_t size) {
        if (is_encrypted_) refuse("it is encrypted; unpack it with its password, and give the file that is inside");
        // The other methods let a file ask for gigabytes of memory before any of it has been unpacked.
        const std::string_view format = archive_format_name(handle_.get());
        if (format.starts_with("ZIP") && !format.ends_with("(deflation)") && !format.ends_with("(uncompressed)"))
            refuse("it is packed as ", format,
                   ", but only the usual method, Deflate, is supported; unpack it, and give the file that is inside");
        const la_ssize_t count = archive_read_data(handle_.get(), buffer, size);
        if (count < 0) fail();
        limit_->add_expanded(static_cast<std::size_t>(count));
        return static_cast<std::size_t>(count);
    }

private:
    static constexpr std::size_t max_members = 100'000;  // A judgement: a file for each hour of ten years.

    [[noreturn]] void fail() const {
        if (failure_) std::rethrow_exception(failure_);
        const char* const cause = archive_error_string(handle_.get());
        refuse("the archive is damaged (", lc::detail::trim(cause != nullptr ? cause : "no cause is known"),
               "); download it again");
    }

    // An exception must not pass through libarchive, so it is kept for `fail`.
    static la_ssize_t on_read(archive* /*handle*/, void* self, const void** buffer) noexcept {
        Archive& own = *static_cast<Archive*>(self);
        try {
            own.chunk_.clear();
            append_chunk(own.read_, own.chunk_);
            if (own.is_packed_) own.limit_->add_packed(own.chunk_.size());
            *buffer = own.chunk_.data();
            return std::ssize(own.chunk_);
        } catch (...) {
            own.failure_ = std::current_exception();
            return ARCHIVE_FATAL;
        }
    }

    static la_int64_t on_seek(archive* /*handle*/, void* self, la_int64_t offset, int whence) noexcept {
        const auto from = whence == SEEK_SET ? std::ios::beg : whence == SEEK_CUR ? std::ios::cur : std::ios::end;
        std::istream& in = *static_cast<Archive*>(self)->in_;
        in.clear();
        const std::streamoff place = in.rdbuf()->pubseekoff(offset, from, std::ios::in);
        return place < 0 ? ARCHIVE_FATAL : place;
    }

    std::shared_ptr<std::istream> in_;
    ReadBytes read_;
    std::shared_ptr<ExpansionLimit> limit_;
    bool is_packed_;
    std::string chunk_;
    std::exception_ptr failure_;
    std::size_t members_ = 0;
    bool is_encrypted_ = false;
    std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
};

/// The bytes of the member at which an archive stands. They keep the archive open.
inline ReadBytes member_bytes(std::shared_ptr<Archive> archive) {
    return [archive = std::move(archive)](char* buffer, std::size_t size) { return archive->read(buffer, size); };
}

}  // namespace cli
