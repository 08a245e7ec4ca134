#pragma once

/// @file
/// The byte order and the checksum of model files. Both are the same on every processor.

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace loadcast::detail {

/// Appends the lowest `count` bytes of a number, the least significant first.
inline void put_bytes(std::string& out, std::uint64_t bits, std::size_t count) {
    std::array<char, 8> bytes{};
    for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = static_cast<char>(bits >> 8 * i);
    out.append(bytes.data(), count);
}

/// Reads a number from up to eight bytes, the least significant first.
constexpr std::uint64_t from_bytes(std::string_view bytes) noexcept {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) bits |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << 8 * i;
    return bits;
}

/// The CRC-32 checksum, as zlib and PNG compute it.
inline std::uint32_t crc32(std::string_view bytes) noexcept {
    // The table holds the remainder of each byte on division by the CRC's polynomial, whose bits are reversed here.
    static constexpr auto table = [] {
        constexpr std::uint32_t polynomial = 0xEDB88320U;
        std::array<std::uint32_t, 256> remainders{};
        for (std::uint32_t byte = 0; byte < remainders.size(); ++byte) {
            std::uint32_t& rest = remainders[byte] = byte;
            for (int bit = 0; bit < 8; ++bit) rest = (rest >> 1U) ^ (rest % 2 == 1 ? polynomial : 0);
        }
        return remainders;
    }();
    std::uint32_t rest = 0xFFFFFFFFU;
    for (const char byte : bytes) rest = table[(rest ^ static_cast<unsigned char>(byte)) & 0xFFU] ^ (rest >> 8U);
    return ~rest;
}

}  // namespace loadcast::detail
