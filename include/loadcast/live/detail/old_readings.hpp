#pragma once

/// @file
/// What `Live` keeps of the intervals that have left its journal: checksums always, and the history if it refits.

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <loadcast/live/detail/packed_numbers.hpp>

namespace loadcast::detail {

/// A checksum of each day's readings. It tells a correction that comes too late from a file that merely repeats old
/// readings, at four bytes a day.
class DayChecksums {
public:
    /// The days that are kept: a judgement that covers a file of the last year.
    static constexpr Slot days = 400;

    /// The low half is a sum of hashes, and the high half counts the readings. The order of the readings does not
    /// matter.
    using Checksum = std::uint32_t;

    static Checksum with(Checksum sum, Slot slot, double load) noexcept {
        if (std::isnan(load)) return sum;
        constexpr std::uint64_t multiplier = 0x9E3779B97F4A7C15U;  // 2^64 over the golden ratio (Knuth, 1973).
        std::uint64_t bits = std::bit_cast<std::uint64_t>(load + 0.0) + static_cast<std::uint64_t>(slot) * multiplier;
        bits = (bits ^ bits >> 32U) * multiplier;
        bits = (bits ^ bits >> 32U) * multiplier;
        return ((sum >> 16U) + 1) << 16U | ((sum + static_cast<Checksum>(bits >> 48U)) & 0xFFFFU);
    }

    /// Adds a reading to the day with this number. Days must come in order, and each starts with `is_first`.
    void add(Slot day, bool is_first, Slot slot, double load) noexcept {
        Checksum& sum = sums_[to_size(modulo(day, days))];
        sum = with(is_first ? 0 : sum, slot, load);
    }

    /// Whether a day's readings differ from those on record, which they then replace. A day with fewer readings than
    /// before cannot be compared.
    bool replace(Slot day, Checksum given) noexcept {
        Checksum& sum = sums_[to_size(modulo(day, days))];
        return given >> 16U >= sum >> 16U && std::exchange(sum, given) != given;
    }

    void state(Archive& io) {
        std::string bytes;
        for (const Checksum sum : sums_) put_bytes(bytes, sum, 4);
        io(bytes);
        io.require(bytes.size() == 4 * sums_.size());
        for (std::size_t i = 0; i < sums_.size() && io.loading(); ++i)
            sums_[i] = static_cast<Checksum>(from_bytes(std::string_view{bytes}.substr(4 * i, 4)));
    }

private:
    std::vector<Checksum> sums_ = std::vector<Checksum>(days);
};

/// A ring of the intervals before the journal, for refits. Its columns are the load as it was given, the scale that
/// turns it into the model's unit (NaN if it was set aside), and the observation and the forecast of each covariate.
class RefitHistory {
public:
    static constexpr std::size_t load = 0;
    static constexpr std::size_t scale = 1;
    static constexpr std::size_t observed(std::size_t covariate) noexcept { return 2 + 2 * covariate; }
    static constexpr std::size_t expected(std::size_t covariate) noexcept { return 3 + 2 * covariate; }

    RefitHistory() = default;
    RefitHistory(Slot size, std::size_t covariates)
        : size_(size), columns_(observed(covariates)), values_(to_size(size) * columns_, missing<>) {}

    [[nodiscard]] Slot size() const noexcept { return size_; }

    // The caller knows which slots the ring holds: the `size()` that come before the journal.
    double& at(Slot slot, std::size_t column) noexcept { return values_[index(slot, column)]; }
    [[nodiscard]] double at(Slot slot, std::size_t column) const noexcept { return values_[index(slot, column)]; }

    /// Copies the slots before `end` that another history has in common with this one.
    void copy_from(const RefitHistory& other, Slot end) noexcept {
        for (Slot slot = end - std::min(size_, other.size_); slot < end; ++slot) {
            for (std::size_t column = 0; column < columns_; ++column) at(slot, column) = other.at(slot, column);
        }
    }

    /// Saves or loads the values of a history that has its shape already.
    void state(Archive& io) {
        for (std::size_t column = 0; column < columns_ && size_ > 0; ++column)
            packed_state(io, std::span{values_}.subspan(column * to_size(size_), to_size(size_)));
    }

private:
    [[nodiscard]] std::size_t index(Slot slot, std::size_t column) const noexcept {
        return column * to_size(size_) + to_size(modulo(slot, size_));
    }

    Slot size_ = 0;
    std::size_t columns_ = 0;
    std::vector<double> values_;
};

}  // namespace loadcast::detail
