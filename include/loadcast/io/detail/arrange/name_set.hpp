#pragma once

/// @file
/// A compact set of series names, for files with millions of series.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/text.hpp>

namespace loadcast::detail {

/// Remembers which names have been seen, in 11 to 22 bytes each. It is a hash table with linear probing that stores
/// only a 63-bit hash of each name, so it takes two names with the same hash for one.
class NameSet {
public:
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    [[nodiscard]] bool contains(std::string_view name) const noexcept { return buckets_[place_of(hash_of(name))] != 0; }

    /// Adds a name, and returns whether the name is new. The table doubles when it is more than three quarters full.
    bool insert(std::string_view name) {
        if (contains(name)) return false;
        if (4 * ++size_ > 3 * buckets_.size()) {
            for (const std::uint64_t hash : std::exchange(buckets_, std::vector<std::uint64_t>(2 * buckets_.size()))) {
                if (hash != 0) buckets_[place_of(hash)] = hash;
            }
        }
        buckets_[place_of(hash_of(name))] = hash_of(name);
        return true;
    }

private:
    /// The top bit is set, so that no hash is 0.
    static std::uint64_t hash_of(std::string_view name) noexcept { return text_hash(name) | std::uint64_t{1} << 63U; }

    /// The index of the bucket that holds this hash, or of the free bucket where the hash belongs.
    [[nodiscard]] std::size_t place_of(std::uint64_t hash) const noexcept {
        auto at = static_cast<std::size_t>(hash % buckets_.size());
        while (buckets_[at] != 0 && buckets_[at] != hash) at = (at + 1) % buckets_.size();
        return at;
    }

    std::vector<std::uint64_t> buckets_ = std::vector<std::uint64_t>(16);  ///< A free bucket holds 0.
    std::size_t size_ = 0;
};

}  // namespace loadcast::detail
