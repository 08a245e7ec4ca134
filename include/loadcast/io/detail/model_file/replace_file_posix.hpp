#pragma once

/// @file
/// The POSIX part of `replace_file`: it locks and writes the draft, flushes it with `fsync`, renames it over the
/// target, and flushes the folder so that the rename survives a power cut too.

#if __has_include(<unistd.h>) && __has_include(<sys/file.h>) && !defined(_WIN32)
#define LOADCAST_DETAIL_POSIX_FILES

#include <cerrno>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <loadcast/support/error.hpp>

namespace loadcast::detail {

/// Owns a file descriptor. Calls that a signal interrupts are repeated.
class Descriptor {
public:
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    /// Opens a file, after closing any earlier one. If the result is false, `errno` says why.
    bool open(const std::filesystem::path& path, int flags) noexcept {
        close();
        while ((number_ = ::open(path.c_str(), flags | O_CLOEXEC, 0666)) < 0 && errno == EINTR) continue;
        return number_ >= 0;
    }

    [[nodiscard]] int number() const noexcept { return number_; }

    /// Checks the result of a system call, and throws if the call failed. Returns false if a signal interrupted the
    /// call, which should then be repeated.
    static bool check(std::ptrdiff_t result) {
        if (result < 0 && errno != EINTR) fail(ErrorCode::io, std::generic_category().message(errno));
        return result >= 0;
    }

    /// Takes an exclusive lock, after waiting for any other writer. Returns false on a file system that has no locks,
    /// such as some network file systems.
    [[nodiscard]] bool lock() const noexcept {
        while (::flock(number_, LOCK_EX) < 0) {
            if (errno != EINTR) return false;
        }
        return true;
    }

    /// Whether `path` still names this open file. Another writer may have renamed or removed the file in the meantime.
    [[nodiscard]] bool is_at(const std::filesystem::path& path) const noexcept {
        struct stat own {};
        struct stat named {};
        return ::fstat(number_, &own) == 0 && ::lstat(path.c_str(), &named) == 0 && own.st_ino == named.st_ino;
    }

    /// Empties the file, which may be a draft that a crash left, and writes the bytes.
    void write(std::string_view bytes) const {
        while (!check(::ftruncate(number_, 0))) continue;
        while (!bytes.empty()) {
            const auto written = ::write(number_, bytes.data(), bytes.size());
            if (check(written)) bytes.remove_prefix(static_cast<std::size_t>(written));
        }
    }

    /// Waits until the file is on the disk. Some file systems cannot flush a folder and report EINVAL, which is
    /// ignored.
    void flush() const {
        while (::fsync(number_) < 0 && errno != EINVAL && !check(-1)) continue;
    }

private:
    void close() noexcept {
        if (number_ >= 0) ::close(number_);
        number_ = -1;
    }

    int number_ = -1;
};

/// Opens a draft that no other writer is using, and returns its path.
///
/// Where locks work, all writers share the draft `<path>.part`, so a draft that a crash left is reused. Otherwise the
/// draft is the first `<path>.<number>.part` that does not exist yet.
inline std::filesystem::path open_draft(Descriptor& file, const std::filesystem::path& path) {
    const auto with_suffix = [&](const std::string& suffix) { return std::filesystem::path{path} += suffix; };
    std::filesystem::path draft = with_suffix(".part");
    // The attempts are limited, because some file systems cannot say whether a path still leads to an open file. The
    // number is a judgement: a writer needs one more attempt for each other writer that finishes while it waits.
    constexpr int max_draft_attempts = 1000;
    for (int attempt = 0; attempt < max_draft_attempts; ++attempt) {
        const bool is_new = file.open(draft, O_WRONLY | O_CREAT | O_EXCL);
        if (!is_new && errno != EEXIST) Descriptor::check(-1);
        if (!is_new && !file.open(draft, O_WRONLY | O_NOFOLLOW | O_NONBLOCK)) {
            if (errno == ENOENT) continue;  // Another writer has just renamed it.
            break;                          // The draft belongs to another user, or is not an ordinary file.
        }
        if (!file.lock()) {
            if (is_new) ::unlink(draft.c_str());
            break;
        }
        if (file.is_at(draft)) return draft;
    }
    for (std::size_t number = 1;; ++number) {
        draft = with_suffix(text(".", number, ".part"));
        if (file.open(draft, O_WRONLY | O_CREAT | O_EXCL)) return draft;
        if (errno != EEXIST) Descriptor::check(-1);
    }
}

/// Gives a draft the owner, the group, the permissions and, on Linux, the access list and other attributes of the file
/// that it will replace, as far as the process is allowed to. Only root can give a file to another user.
inline void copy_access(const std::filesystem::path& path, const struct stat& old, const Descriptor& draft) {
    if (::fchown(draft.number(), old.st_uid, old.st_gid) < 0) {
        [[maybe_unused]] const int ignored = ::fchown(draft.number(), static_cast<uid_t>(-1), old.st_gid);
    }
#ifdef __linux__
    if (::listxattr(path.c_str(), nullptr, 0) > 0) {
        constexpr std::size_t most_bytes = 65'536;  // The kernel's limit, for all names and for one value.
        std::string names(most_bytes, '\0');
        std::string value(most_bytes, '\0');
        ::listxattr(path.c_str(), names.data(), most_bytes - 2);
        for (std::size_t at = 0; names[at] != '\0'; at = names.find('\0', at) + 1) {
            const auto size = ::getxattr(path.c_str(), &names[at], value.data(), most_bytes);
            if (size >= 0) ::fsetxattr(draft.number(), &names[at], value.data(), static_cast<std::size_t>(size), 0);
        }
    }
#else
    static_cast<void>(path);
#endif
    ::fchmod(draft.number(), static_cast<mode_t>((old.st_mode & 0777U) | S_IWUSR));  // A draft must stay reusable.
}

/// Writes the bytes to a draft and renames it over `path`. If that fails, it removes the draft and throws.
inline void write_and_rename(const std::filesystem::path& path, std::string_view bytes) {
    Descriptor file;
    for (bool done = false; !done;) {
        const std::filesystem::path draft = open_draft(file, path);
        try {
            struct stat old {};
            const bool replaces = ::stat(path.c_str(), &old) == 0;
            if (replaces) copy_access(path, old, file);
            file.write(bytes);
            file.flush();
            // A writer that could not lock the shared draft may have removed it. The loop then starts again.
            const bool is_shared = draft.stem() == path.filename();
            done = (!is_shared || file.is_at(draft)) && Descriptor::check(::rename(draft.c_str(), path.c_str()));
            if (replaces && done) ::fchmod(file.number(), static_cast<mode_t>(old.st_mode & 0777U));
        } catch (const Error& error) {
            ::unlink(draft.c_str());
            fail(error.code(), error.what(), "; any earlier file is unchanged");
        }
    }
    // The rename is a change to the folder, so it is safe from a power cut only once the folder has been flushed.
    if (!file.open(path.parent_path(), O_RDONLY)) Descriptor::check(-1);
    file.flush();
}

}  // namespace loadcast::detail

#endif
