#pragma once

/// @file
/// Writes and checks the frame around a model's state. The frame is the same in every format version, and its numbers
/// are little-endian:
///
///     offset   bytes   content
///     0        8       the text LOADCAST
///     8        4       the format version
///     12       4       the size of one reading: 4 for float, 8 for double, 0 in the file of a pool
///     16       8       n, the length of the state
///     24       n       the state, as `Archive` writes it
///     24 + n   4       the CRC-32 of all the bytes before it
///
/// docs/maintainers/model_file_format.md describes the state.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <string_view>

#include <loadcast/core/archive.hpp>

namespace loadcast::detail {

/// The first bytes of every model file.
inline constexpr std::string_view model_file_mark = "LOADCAST";

/// What the file of a pool has as the size of one reading. A pool serves series of either type.
inline constexpr std::size_t pool_file_scalar_bytes = 0;

/// Puts the frame around a state, and so returns the whole contents of a model file.
inline std::string framed(std::string_view state, std::size_t scalar_bytes,
                          std::uint32_t version = model_format_version) {
    std::string bytes{model_file_mark};
    put_bytes(bytes, version, 4);
    put_bytes(bytes, scalar_bytes, 4);
    put_bytes(bytes, state.size(), 8);
    bytes += state;
    put_bytes(bytes, crc32(bytes), 4);
    return bytes;
}

/// The contents of a model file whose frame has been checked.
struct ModelFile {
    std::uint32_t version;     ///< The format version.
    std::size_t scalar_bytes;  ///< The size of one reading.
    std::string bytes;         ///< The state.
};

/// Reads `count` bytes, or fewer if the stream ends first. It reads in chunks, so that a damaged length cannot make it
/// allocate much more memory than the file has bytes.
inline std::string read_bytes(std::istream& in, std::uint64_t count) {
    constexpr std::uint64_t chunk_bytes = 1U << 16U;
    std::string bytes;
    while (bytes.size() < count && in) {
        const std::size_t had = bytes.size();
        const auto wanted = static_cast<std::size_t>(std::min<std::uint64_t>(count - had, chunk_bytes));
        bytes.resize(had + wanted);
        in.read(&bytes[had], to_signed(wanted));
        bytes.resize(had + static_cast<std::size_t>(in.gcount()));
    }
    if (in.bad())
        fail(ErrorCode::io, "the system reported an error while the model was read; check the disk or network");
    return bytes;
}

/// Reads one frame, and leaves the stream just after it. The checksum is checked before the version, so that a damaged
/// file is not mistaken for one of a newer release.
inline ModelFile read_model_file(std::istream& in) {
    constexpr std::size_t header_bytes = 24;
    constexpr std::size_t checksum_bytes = 4;
    constexpr std::string_view remedy = "; restore a backup, or fit the model again";

    std::string bytes = read_bytes(in, header_bytes);
    if (bytes.empty()) fail(ErrorCode::bad_data, "the model file is empty", remedy);
    if (!model_file_mark.starts_with(bytes.substr(0, model_file_mark.size())))
        fail(ErrorCode::bad_data, "this is not a loadcast model file; give a file that --save or save_model wrote");
    if (bytes.size() < header_bytes)
        fail(ErrorCode::bad_data, "the model file is cut short: it ends after ", bytes.size(), " of the ", header_bytes,
             " bytes of its header", remedy);

    const auto number = [&](std::size_t at, std::size_t count) {
        return from_bytes(std::string_view{bytes}.substr(at, count));
    };
    const auto version = static_cast<std::uint32_t>(number(8, 4));
    const auto scalar_bytes = static_cast<std::size_t>(number(12, 4));
    const std::uint64_t length = number(16, 8);

    bytes += read_bytes(in, length);
    const std::string checksum = read_bytes(in, checksum_bytes);
    if (checksum.size() < checksum_bytes)
        fail(ErrorCode::bad_data, "the model file is cut short or has been altered: its header announces ", length,
             " bytes and a checksum, but only ", bytes.size() - header_bytes + checksum.size(), " bytes follow",
             remedy);
    if (from_bytes(checksum) != crc32(bytes))
        fail(ErrorCode::bad_data, "the model file is damaged or has been altered: its checksum is wrong", remedy);
    if (version == 0 || version > model_format_version) {
        fail(ErrorCode::unsupported, "the model file has format version ", version,
             ", but this release of loadcast reads only versions up to ", model_format_version,
             "; use a newer release, or fit the model again with this one");
    }
    return {version, scalar_bytes, bytes.substr(header_bytes)};
}

}  // namespace loadcast::detail
