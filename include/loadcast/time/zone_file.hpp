#pragma once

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
        if (count > rest_.size()) fail(ErrorCode::bad_data, "the zone file is cut short");
        const auto size = static_cast<std::size_t>(count);
        return std::exchange(rest_, rest_.substr(size)).substr(0, size);
    }

    /// A signed number of 4 or 8 bytes, or an unsigned one of 1.
    std::int64_t number(std::size_t bytes) {
        std::uint64_t bits = 0;
        for (const char byte : take(bytes)) bits = bits << 8U | static_cast<unsigned char>(byte);
        return bytes == 4 ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
    }

private:
    std::string_view rest_;
};

/// One header and its data. A file of version 2 or later has two, with times of 4 and of 8 bytes.
struct ZoneFileBlock {
    bool has_sequel;
    ZoneFileFields times{""};
    ZoneFileFields type_indices{""};
    std::string_view types;

    ZoneFileBlock(ZoneFileFields& file, std::size_t time_bytes) {
        if (file.take(4) != "TZif") fail(ErrorCode::bad_data, "this is not a zone file");
        has_sequel = file.take(16).front() != '\0';
        const auto count = [&] { return std::uint64_t{static_cast<std::uint32_t>(file.number(4))}; };
        std::uint64_t flags = count();
        flags += count();
        if (count() > 0) fail(ErrorCode::unsupported, "the zone counts leap seconds; use the one outside 'right/'");
        const std::uint64_t changes = count();
        const std::uint64_t type_count = count();
        const std::uint64_t letters = count();
        times = ZoneFileFields{file.take(changes * time_bytes)};
        type_indices = ZoneFileFields{file.take(changes)};
        types = file.take(type_count * 6);
        file.take(letters + flags);
    }

    [[nodiscard]] std::chrono::seconds offset_of(std::int64_t type) const {
        ZoneFileFields fields{types};
        fields.take(static_cast<std::uint64_t>(type) * 6);
        const std::chrono::seconds offset{fields.number(4)};
        if (abs(offset) >= std::chrono::days{1})
            fail(ErrorCode::bad_data, "the zone file has an offset of a day or more");
        return offset;
    }
};

}  // namespace detail

/// The zone in the bytes of a TZif file (RFC 8536), with the rule in its footer for all later years.
inline Zone parse_zone_file(std::string_view bytes, std::string name) {
    using namespace std::chrono;
    detail::ZoneFileFields file{bytes};
    detail::ZoneFileBlock block{file, 4};
    const bool modern = block.has_sequel;
    if (modern) block = {file, 8};

    seconds first = block.offset_of(0);
    std::vector<Zone::Change> changes;
    while (!block.type_indices.rest().empty()) {
        const Zone::Change change{Instant{seconds{block.times.number(modern ? 8 : 4)}},
                                  block.offset_of(block.type_indices.number(1))};
        if (change.at > Instant{sys_days{9999y / 1 / 1}} || (!changes.empty() && change.at <= changes.back().at))
            detail::fail(ErrorCode::bad_data, "the zone file's changes are out of order or out of range");
        if (change.at < Instant{sys_days{1y / 1 / 1}}) {
            first = change.offset;  // Some files start with a change at the big bang.
        } else {
            changes.push_back(change);
        }
    }

    std::string_view footer = file.rest();
    if (!modern || footer == "\n\n") return Zone{first, std::move(changes), std::move(name)};
    const bool framed = detail::take_prefix(footer, "\n") && footer.ends_with('\n');
    const auto rule = framed ? detail::PosixRule::parse(footer.substr(0, footer.size() - 1)) : std::nullopt;
    if (!rule) detail::fail(ErrorCode::bad_data, "the rule at the end of the zone file cannot be read");
    return rule->after(first, std::move(changes), std::move(name));
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
