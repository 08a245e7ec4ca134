#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// Remembers names by their hashes, in 11 to 22 bytes each.
class NameSet {
public:
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    [[nodiscard]] bool contains(std::string_view name) const noexcept { return slots_[place_of(hash_of(name))] != 0; }

    /// Returns whether the name is new.
    bool insert(std::string_view name) {
        if (contains(name)) return false;
        if (4 * ++size_ > 3 * slots_.size()) {
            for (const std::uint64_t hash : std::exchange(slots_, std::vector<std::uint64_t>(2 * slots_.size()))) {
                if (hash != 0) slots_[place_of(hash)] = hash;
            }
        }
        slots_[place_of(hash_of(name))] = hash_of(name);
        return true;
    }

private:
    static std::uint64_t hash_of(std::string_view name) noexcept { return text_hash(name) | std::uint64_t{1} << 63U; }

    [[nodiscard]] std::size_t place_of(std::uint64_t hash) const noexcept {
        auto at = static_cast<std::size_t>(hash % slots_.size());
        while (slots_[at] != 0 && slots_[at] != hash) at = (at + 1) % slots_.size();
        return at;
    }

    std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(16);  // 0 is free.
    std::size_t size_ = 0;
};

}  // namespace loadcast::detail
