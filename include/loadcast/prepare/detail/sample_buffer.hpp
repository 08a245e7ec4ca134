#pragma once

/// @file
/// Keeps the latest samples of a live feed, and turns them into intervals as `from_samples` does, without allocating.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/prepare/samples.hpp>

namespace loadcast::detail {

/// The latest samples, in order of time.
///
/// An interval can be computed for as long as the buffer holds all its samples and a few on each side. So the capacity
/// should be the number of samples in one interval and in the longest delay, plus `margin`.
class SampleBuffer {
public:
    /// The samples outside an interval that must be at hand when a sample in it or next to it arrives.
    static constexpr std::size_t margin = 10;
    /// The largest capacity. It is 46 days of a sample every second, and stops a damaged file from taking all memory.
    static constexpr std::size_t max_capacity = 4'000'000;

    /// The slots from `first` up to, but not including, `end`.
    struct Range {
        Slot first;
        Slot end;
    };

    SampleBuffer() = default;

    /// Allocates all the memory that the buffer will need.
    /// @throws Error with `ErrorCode::invalid_argument` if an option or the capacity is out of range.
    SampleBuffer(SampleOptions options, std::size_t capacity) : options_(options), capacity_(capacity) {
        require_valid(options);
        require(capacity <= max_capacity, "at most ", max_capacity, " samples can be kept, but ", capacity,
                " were asked for; keep fewer");
        storage_.resize(storage_size());
    }

    /// Takes a sample, in any order. One with the time of an earlier sample replaces it, and an infinite value counts
    /// as NaN. If the buffer is full, the oldest sample is dropped.
    ///
    /// It returns the slots whose value may have changed, all of which can still be computed. It returns nothing if one
    /// of them cannot, because the sample is too old or the capacity too small, or if the time is not a real one.
    std::optional<Range> add(const Axis& axis, Sample sample) noexcept {
        if (!has_real_time(sample)) return std::nullopt;
        const SampledLoad load{samples(), axis, options_};
        const auto [first, last] = load.affected_by(sample.time);
        const std::size_t index = load.count_before(sample.time);
        const bool is_correction = index < size_ && samples()[index].time == sample.time;
        const bool drops = !is_correction && size_ == capacity_;

        bool is_computable = true;
        if (has_dropped_ || drops) {
            const std::size_t oldest_usable = load.context() + (drops ? 1 : 0);
            if (oldest_usable >= size_ || sample.time < samples()[oldest_usable].time) return std::nullopt;
            is_computable = axis.time(first) >= samples()[oldest_usable].time;
        }
        // The sample is kept even if its own interval is lost, or else one crowded interval would block all later ones.
        if (is_correction) {
            storage_[first_ + index] = sample;
        } else {
            insert(index, sample);
        }
        return is_computable ? std::optional{Range{first, last + 1}} : std::nullopt;
    }

    /// The load of an interval. It is NaN if too little is known, or if samples that it needs have been dropped.
    [[nodiscard]] double value(const Axis& axis, Slot slot) const noexcept {
        const SampledLoad load{samples(), axis, options_};
        if (has_dropped_ && (load.context() >= size_ || axis.time(slot) < samples()[load.context()].time))
            return missing<>;
        return load.value(slot);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        std::vector<Sample> used(samples().begin(), samples().end());
        io(options_, capacity_, has_dropped_, used);
        io.require(capacity_ <= max_capacity && used.size() <= capacity_);
        for (std::size_t i = 0; i < used.size(); ++i)
            io.require(has_real_time(used[i]) && (i == 0 || used[i - 1].time < used[i].time));
        if (!io.loading()) return;
        first_ = 0;
        size_ = used.size();
        storage_.assign(storage_size(), Sample{});
        std::ranges::copy(used, storage_.begin());
    }

private:
    /// The samples slide through the storage, and are moved back when they reach its end. With a quarter to spare, that
    /// costs four copies for each sample.
    [[nodiscard]] std::size_t storage_size() const noexcept {
        return capacity_ == 0 ? 0 : capacity_ + capacity_ / 4 + 1;
    }

    [[nodiscard]] std::span<const Sample> samples() const noexcept { return {storage_.data() + first_, size_}; }

    /// Inserts a sample before the one at `index`, and drops the oldest if there are then too many.
    void insert(std::size_t index, Sample sample) noexcept {
        if (first_ + size_ == storage_.size()) {
            std::ranges::copy(samples(), storage_.begin());
            first_ = 0;
        }
        Sample* const all = storage_.data() + first_;
        std::copy_backward(all + index, all + size_, all + size_ + 1);
        all[index] = sample;
        if (size_ < capacity_) {
            ++size_;
        } else {
            ++first_;
            has_dropped_ = true;
        }
    }

    SampleOptions options_;
    std::size_t capacity_ = 0;
    std::vector<Sample> storage_;  // It always has its full size, so that a copy has the same room.
    std::size_t first_ = 0;        // The index of the oldest sample in `storage_`.
    std::size_t size_ = 0;
    bool has_dropped_ = false;
};

}  // namespace loadcast::detail
