#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

namespace loadcast::detail {

/// Remembers names by their hashes, in 11 to 22 bytes each.
class NameSet {
public:
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// Returns whether the name is new.
    bool insert(std::string_view name) {
        if (4 * size_ >= 3 * slots_.size()) {
            for (const std::uint64_t hash : std::exchange(slots_, std::vector<std::uint64_t>(2 * slots_.size())))
                slot_for(hash) |= hash;
        }
        const std::uint64_t hash = std::hash<std::string_view>{}(name) | std::uint64_t{1} << 63U;
        const bool is_new = std::exchange(slot_for(hash), hash) == 0;
        size_ += is_new ? 1 : 0;
        return is_new;
    }

private:
    std::uint64_t& slot_for(std::uint64_t hash) noexcept {
        std::size_t at = hash % slots_.size();
        while (slots_[at] != 0 && slots_[at] != hash) at = (at + 1) % slots_.size();
        return slots_[at];
    }

    std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(16);  // 0 is free.
    std::size_t size_ = 0;
};

}  // namespace loadcast::detail
