#pragma once

/// @file
/// The Windows part of `replace_file`: it takes a lock file, writes and flushes the draft, and moves the draft over the
/// target with `MoveFileExW`.

#ifdef _WIN32

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <string_view>
#include <system_error>
#include <thread>
#include <vector>

#include <fcntl.h>
#include <io.h>
#include <share.h>
#include <sys/stat.h>

#include <loadcast/support/error.hpp>

// These are declared as <windows.h> declares them. Including that header would bring its macros to every user.
extern "C" {
__declspec(dllimport) unsigned long __stdcall GetLastError();
__declspec(dllimport) int __stdcall MoveFileExW(const wchar_t*, const wchar_t*, unsigned long);
__declspec(dllimport) int __stdcall GetFileSecurityW(const wchar_t*, unsigned long, void*, unsigned long,
                                                     unsigned long*);
__declspec(dllimport) int __stdcall SetFileSecurityW(const wchar_t*, unsigned long, void*);
}
#ifdef _MSC_VER
#pragma comment(lib, "advapi32")
#endif

namespace loadcast::detail {

/// Repeats a call, which returns a Windows error code, for as long as another writer, a reader or a virus scanner has
/// the file open. Windows also denies access for a moment to a file that is being deleted or replaced, so that error is
/// retried too, but for a shorter time, because it is usually permanent.
template <class Call>
void when_file_is_free(Call call) {
    constexpr unsigned long access_denied = 5;
    constexpr unsigned long sharing_violation = 32;
    // These limits are judgements. They allow about 30 seconds for a file in use, and about 2 for denied access.
    constexpr std::chrono::milliseconds retry_pause{15};
    constexpr int max_sharing_attempts = 2000;
    constexpr int max_denied_attempts = 150;
    int refusals_left = max_denied_attempts;
    for (int waits_left = max_sharing_attempts;; std::this_thread::sleep_for(retry_pause)) {
        const unsigned long code = call();
        if (code == 0) return;
        const bool try_again =
            code == sharing_violation ? --waits_left > 0 : code == access_denied && --refusals_left > 0;
        if (!try_again) fail(ErrorCode::io, std::system_category().message(static_cast<int>(code)));
    }
}

/// A file that is open for writing, and that nobody else can open meanwhile.
class Descriptor {
public:
    Descriptor(const std::filesystem::path& path, int flags) {
        when_file_is_free([&]() -> unsigned long {
            constexpr unsigned long open_failed = 110;
            flags |= _O_WRONLY | _O_CREAT | _O_BINARY | _O_NOINHERIT;
            if (::_wsopen_s(&number_, path.c_str(), flags, _SH_DENYRW, _S_IREAD | _S_IWRITE) == 0) return 0;
            return _doserrno != 0 ? _doserrno : open_failed;
        });
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { ::_close(number_); }

    /// Writes the bytes, and returns once they are on the disk. `_write` takes a 32-bit count, so it gets 16 MB at a
    /// time.
    void write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const auto count = static_cast<unsigned>(std::min<std::size_t>(bytes.size(), 1U << 24U));
            bytes.remove_prefix(checked(::_write(number_, bytes.data(), count)));
        }
        checked(::_commit(number_));
    }

private:
    static std::size_t checked(int result) {
        if (result < 0) fail(ErrorCode::io, std::generic_category().message(errno));
        return static_cast<std::size_t>(result);
    }

    int number_ = -1;
};

/// Gives a draft the owner, the group and the access list of the file that it will replace, as far as that is allowed.
inline void copy_access(const std::filesystem::path& path, const std::filesystem::path& draft) {
    constexpr unsigned long owner_and_group = 3;
    constexpr unsigned long access_list = 4;
    unsigned long size = 0;
    ::GetFileSecurityW(path.c_str(), owner_and_group | access_list, nullptr, 0, &size);
    std::vector<char> rights(size);
    if (size == 0 || ::GetFileSecurityW(path.c_str(), owner_and_group | access_list, rights.data(), size, &size) == 0)
        return;
    if (::SetFileSecurityW(draft.c_str(), owner_and_group | access_list, rights.data()) == 0)
        ::SetFileSecurityW(draft.c_str(), access_list, rights.data());
}

/// Writes the bytes to a draft and moves it over `path`. Windows cannot rename an open file, so the draft cannot be the
/// lock. Writers take turns on a third file, `<path>.part.lock`, which Windows deletes when its holder closes it or
/// dies.
inline void write_and_rename(const std::filesystem::path& path, std::string_view bytes) {
    constexpr unsigned long replace_and_flush = 1 | 8;  // MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH
    const Descriptor lock{std::filesystem::path{path} += ".part.lock", _O_TEMPORARY};
    const std::filesystem::path draft = std::filesystem::path{path} += ".part";
    try {
        Descriptor{draft, _O_TRUNC}.write(bytes);
        copy_access(path, draft);
        when_file_is_free(
            [&] { return ::MoveFileExW(draft.c_str(), path.c_str(), replace_and_flush) != 0 ? 0 : ::GetLastError(); });
    } catch (const Error& error) {
        ::_wunlink(draft.c_str());
        fail(error.code(), error.what(), "; any earlier file is unchanged");
    }
}

}  // namespace loadcast::detail

#endif
