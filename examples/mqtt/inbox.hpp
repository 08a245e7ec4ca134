#pragma once

/// @file
/// The inbox: a file of lines to which the service appends, and which survives a crash or a power cut.

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace service {

/// An append-only file that one process holds at a time. Its calls throw `std::system_error` if the disk fails.
class Inbox {
public:
    /// Opens the file, and creates it and its folder if need be.
    explicit Inbox(std::filesystem::path path) : path_(std::move(path)) {
        create_directories(path_.parent_path());
        file_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
        check(file_);
        if (::flock(file_, LOCK_EX | LOCK_NB) < 0 && errno == EWOULDBLOCK) {
            ::close(file_);
            throw std::runtime_error{"another service is using " + path_.string() + "; give each its own --state"};
        }
    }
    Inbox(const Inbox&) = delete;
    Inbox& operator=(const Inbox&) = delete;
    ~Inbox() { ::close(file_); }

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

    /// Reads the lines. A last line that a crash has cut short was never committed, and is removed.
    std::vector<std::string> recover() {
        std::ifstream in{path_, std::ios::binary};
        std::vector<std::string> lines;
        off_t whole = 0;
        for (std::string line; std::getline(in, line) && !in.eof();) {
            whole += static_cast<off_t>(line.size()) + 1;
            lines.push_back(line);
        }
        check(in.eof() ? 0 : -1);
        check(::ftruncate(file_, whole));
        return lines;
    }

    /// Adds a line, which is safe only after `commit`.
    void add(const std::string& line) { pending_ += line + '\n'; }

    /// Writes the lines that were added, and waits until they are on the disk.
    void commit() {
        if (pending_.empty()) return;
        for (std::string_view rest = pending_; !rest.empty();) {
            const ssize_t written = ::write(file_, rest.data(), rest.size());
            check(written);
            rest.remove_prefix(static_cast<std::size_t>(written));
        }
        check(::fsync(file_));
        pending_.clear();
    }

    /// Removes all lines.
    void clear() {
        pending_.clear();
        check(::ftruncate(file_, 0));
        check(::fsync(file_));
    }

private:
    void check(ssize_t result) const {
        if (result >= 0) return;
        const int cause = errno;
        throw std::system_error{cause, std::generic_category(), "cannot read or write " + path_.string()};
    }

    std::filesystem::path path_;
    std::string pending_;
    int file_ = -1;
};

}  // namespace service
