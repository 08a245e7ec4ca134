#pragma once

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <string_view>
#include <system_error>

#include <loadcast/support/error.hpp>

#if __has_include(<unistd.h>) && __has_include(<sys/file.h>)
#define LOADCAST_POSIX_FILES
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace loadcast::detail {

#ifdef LOADCAST_POSIX_FILES

/// An open file, whose failures are errors.
class Descriptor {
public:
    Descriptor(const std::filesystem::path& path, int flags) : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {
        check(number_);
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { ::close(number_); }

    [[nodiscard]] int number() const noexcept { return number_; }

    /// Of a system call. Returns false if it was interrupted, and should be made again.
    static bool check(std::ptrdiff_t result) {
        if (result < 0 && errno != EINTR) fail(ErrorCode::io, std::generic_category().message(errno));
        return result >= 0;
    }

    /// Waits for any other writer, and says whether the path still leads to this file.
    [[nodiscard]] bool lock_as(const std::filesystem::path& path) const {
        while (::flock(number_, LOCK_EX) < 0 && errno == EINTR) continue;  // Some network file systems have no locks.
        struct stat own {};
        struct stat named {};
        return ::fstat(number_, &own) == 0 && ::lstat(path.c_str(), &named) == 0 && own.st_ino == named.st_ino;
    }

    void write(std::string_view bytes) const {
        while (!check(::ftruncate(number_, 0))) continue;
        while (!bytes.empty()) {
            const auto written = ::write(number_, bytes.data(), bytes.size());
            if (check(written)) bytes.remove_prefix(static_cast<std::size_t>(written));
        }
    }

    /// Some file systems cannot flush a folder, and say so with EINVAL.
    void flush() const {
        while (::fsync(number_) < 0 && errno != EINVAL && !check(-1)) continue;
    }

private:
    int number_;
};

inline void write_and_rename(const std::filesystem::path& draft, const std::filesystem::path& path,
                             std::string_view bytes) {
    for (bool done = false; !done;) {
        const Descriptor file{draft, O_WRONLY | O_CREAT | O_NOFOLLOW};
        if (!file.lock_as(draft)) continue;  // Another writer has just renamed it.
        try {
            struct stat old {};
            const bool replaces = ::stat(path.c_str(), &old) == 0;
            if (replaces) ::fchmod(file.number(), (old.st_mode & 0777U) | S_IWUSR);  // A draft must stay reusable.
            file.write(bytes);
            file.flush();
            done = Descriptor::check(::rename(draft.c_str(), path.c_str()));
            if (replaces && done) ::fchmod(file.number(), old.st_mode & 0777U);
        } catch (const Error& error) {
            ::unlink(draft.c_str());
            fail(error.code(), error.what(), "; any earlier file is unchanged");
        }
    }
    Descriptor{path.parent_path(), O_RDONLY}.flush();
}

#else

/// The standard library cannot flush to the disk, so here a power cut may undo a save.
inline void write_and_rename(const std::filesystem::path& draft, const std::filesystem::path& path,
                             std::string_view bytes) {
    std::ofstream out{draft, std::ios::binary};
    out << bytes;
    out.close();
    std::error_code error;
    if (out) std::filesystem::rename(draft, path, error);
    if (!out || error) fail(ErrorCode::io, "the file cannot be written; any earlier one is unchanged");
}

#endif

/// Gives a file new contents, so that whatever happens it has either those or the old ones, whole. They go to
/// `<path>.part` and on to the disk, and that is then renamed. What a crash leaves there is reused the next time.
inline void replace_file(const std::filesystem::path& given, std::string_view bytes) {
    in_context("cannot write " + given.string(), [&] {
        std::error_code error;
        std::filesystem::path path = absolute(given, error);
        for (int links = 0; links < 40 && is_symlink(path, error); ++links)
            path = path.parent_path() / read_symlink(path, error);
        path = weakly_canonical(path, error);
        if (error || given.empty()) fail(ErrorCode::io, given.empty() ? "the name is empty" : error.message());
        if (exists(path, error) && !is_regular_file(path, error)) fail(ErrorCode::io, "it is not an ordinary file");
        write_and_rename(std::filesystem::path{path} += ".part", path, bytes);
    });
}

}  // namespace loadcast::detail
