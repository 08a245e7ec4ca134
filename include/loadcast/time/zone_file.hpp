#pragma once

/// @file
/// Reads a time zone from the bytes of a TZif file, the binary format of the IANA time zone database (RFC 8536).

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/time/detail/posix_rule.hpp>

namespace loadcast {

namespace detail {

/// Reads the big-endian fields of a zone file, and never past its end.
class ZoneFileFields {
public:
    explicit ZoneFileFields(std::string_view bytes) noexcept : rest_(bytes) {}

    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }

    std::string_view take(std::uint64_t count) {
        if (count > rest_.size())
            fail(ErrorCode::bad_data, "the zone file is cut short; reinstall the time zone data (tzdata)");
        const auto size = static_cast<std::size_t>(count);
        return std::exchange(rest_, rest_.substr(size)).substr(0, size);
    }

    /// Reads a signed number of 4 or 8 bytes, or an unsigned number of 1 byte.
    std::int64_t number(std::size_t bytes) {
        std::uint64_t bits = 0;
        for (const char byte : take(bytes)) bits = bits << 8U | static_cast<unsigned char>(byte);
        return bytes == 4 ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
    }

private:
    std::string_view rest_;
};

/// One header of a zone file and the data after it. A file of version 1 has one block, with times of 4 bytes. A later
/// version adds a second block with times of 8 bytes, and a footer.
struct ZoneFileBlock {
    static constexpr std::uint64_t type_bytes = 6;  // A type is an offset of 4 bytes and two fields of 1 byte.

    bool has_second_block;            ///< Whether a second block follows.
    ZoneFileFields times{""};         ///< The moment of each change.
    ZoneFileFields type_indices{""};  ///< The local time type that each change leads to.
    std::string_view types;           ///< The table of the local time types.

    ZoneFileBlock(ZoneFileFields& file, std::size_t time_bytes) {
        if (file.take(4) != "TZif")
            fail(ErrorCode::bad_data,
                 "this is not a zone file, since it does not start with 'TZif'; use a file from a zoneinfo folder");
        has_second_block =
            file.take(16).front() != '\0';  // The version, which is 0 for version 1, and 15 unused bytes.
        // Six counts follow: two kinds of flags, leap seconds, changes, local time types and letters of abbreviations.
        const auto count = [&] { return std::uint64_t{static_cast<std::uint32_t>(file.number(4))}; };
        std::uint64_t flags = count();
        flags += count();
        if (count() > 0)
            fail(ErrorCode::unsupported,
                 "the zone file counts leap seconds, which is not supported; use the zone's name without 'right/'");
        const std::uint64_t changes = count();
        const std::uint64_t type_count = count();
        const std::uint64_t letters = count();
        times = ZoneFileFields{file.take(changes * time_bytes)};
        type_indices = ZoneFileFields{file.take(changes)};
        types = file.take(type_count * type_bytes);
        file.take(letters + flags);
    }

    /// The UTC offset of the local time type with this index.
    [[nodiscard]] std::chrono::seconds offset_of(std::int64_t type) const {
        ZoneFileFields fields{types};
        fields.take(static_cast<std::uint64_t>(type) * type_bytes);
        const std::chrono::seconds offset{fields.number(4)};
        if (abs(offset) >= std::chrono::days{1})
            fail(ErrorCode::bad_data, "the zone file is damaged: it has a UTC offset of ", offset.count(),
                 " s, which is a day or more; reinstall the time zone data (tzdata)");
        return offset;
    }
};

}  // namespace detail

/// Makes a time zone from the bytes of a TZif file (RFC 8536), such as `/usr/share/zoneinfo/Europe/Berlin`.
///
/// Use it where the file is built into your program or comes from somewhere other than a folder; otherwise `zone_named`
/// is simpler. The daylight saving rule at the end of the file applies to all years after the last listed change.
/// `name` becomes the name of the zone.
/// @throws Error with `ErrorCode::bad_data` if the bytes are not a valid zone file, or with `ErrorCode::unsupported` if
/// the file counts leap seconds.
inline Zone parse_zone_file(std::string_view bytes, std::string name) {
    using namespace std::chrono;
    detail::ZoneFileFields file{bytes};
    detail::ZoneFileBlock block{file, 4};
    const bool has_footer = block.has_second_block;
    if (block.has_second_block) block = {file, 8};
    const std::size_t time_bytes = has_footer ? 8 : 4;

    seconds first = block.offset_of(0);
    std::vector<Zone::Change> changes;
    while (!block.type_indices.rest().empty()) {
        const Zone::Change change{Instant{seconds{block.times.number(time_bytes)}},
                                  block.offset_of(block.type_indices.number(1))};
        const bool is_out_of_order = !changes.empty() && change.at <= changes.back().at;
        if (is_out_of_order || change.at > Instant{sys_days{9999y / 1 / 1}}) {
            detail::fail(ErrorCode::bad_data,
                         "the zone file is damaged: a clock change is out of order or too far in the future; reinstall "
                         "the time zone data (tzdata)");
        }
        if (change.at < Instant{sys_days{1y / 1 / 1}}) {
            first = change.offset;  // Some files start with a dummy change billions of years ago.
        } else {
            changes.push_back(change);
        }
    }

    // The footer is a POSIX rule between two line breaks, for the years after the last change. It may be empty.
    std::string_view footer = file.rest();
    if (!has_footer || footer == "\n\n") return Zone{first, std::move(changes), std::move(name)};
    const bool framed = detail::take_prefix(footer, "\n") && footer.ends_with('\n');
    const auto rule = framed ? detail::PosixRule::parse(footer.substr(0, footer.size() - 1)) : std::nullopt;
    if (!rule)
        detail::fail(ErrorCode::bad_data,
                     "the daylight saving rule at the end of the zone file cannot be read; reinstall the time zone "
                     "data (tzdata)");
    return rule->after(first, std::move(changes), std::move(name));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
