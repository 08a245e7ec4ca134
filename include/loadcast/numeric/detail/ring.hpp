#pragma once

/// @file
/// A ring buffer, in which a model keeps its latest readings without allocating.

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The latest `size()` values of a stream. The size is fixed and at least 1, and a new ring is full of missing values.
class Ring {
public:
    Ring() : Ring(1) {}
    explicit Ring(std::size_t size)
        : size_(std::max<std::size_t>(size, 1)), many_(size > max_few ? size : 0, missing<>) {
        few_.fill(missing<>);
    }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    /// Adds a value, which replaces the oldest one.
    void push(double value) noexcept {
        data()[next_] = value;
        next_ = next_ + 1 == size() ? 0 : next_ + 1;
    }

    /// The value at a lag of `back`, from 1 for the latest value to `size()` for the oldest.
    [[nodiscard]] double ago(std::size_t back) const noexcept { return data()[index_of(back)]; }
    [[nodiscard]] double& ago(std::size_t back) noexcept { return data()[index_of(back)]; }

    /// Adds `amount` to every value except the latest `unchanged` ones.
    void add_to_older(std::size_t unchanged, double amount) noexcept {
        for (std::size_t i = 0; i + unchanged < size(); ++i) data()[(next_ + i) % size()] += amount;
    }

    /// Copies the latest `count` values to `out`, oldest first. `count` must be at most `size()`.
    void copy_latest(std::size_t count, double* out) const noexcept {
        const std::size_t unwrapped = std::min(count, next_);
        out = std::copy_n(data() + size() - (count - unwrapped), count - unwrapped, out);
        std::copy_n(data() + next_ - unwrapped, unwrapped, out);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        std::vector<double> values(data(), data() + size_);
        std::size_t next = next_;
        io(values, next);
        io.require(next < values.size());
        if (!io.loading()) return;
        *this = Ring{values.size()};
        std::ranges::copy(values, data());
        next_ = next;
    }

private:
    [[nodiscard]] std::size_t index_of(std::size_t back) const noexcept {
        return next_ >= back ? next_ - back : next_ + size() - back;
    }

    /// So few values are kept in the object itself. A seasonal average has such a ring for each step of its period, and
    /// their allocations would be half of all that a meter's fit and forecast make.
    static constexpr std::size_t max_few = 4;

    [[nodiscard]] const double* data() const noexcept { return size_ > max_few ? many_.data() : few_.data(); }
    [[nodiscard]] double* data() noexcept { return size_ > max_few ? many_.data() : few_.data(); }

    std::size_t size_;
    std::array<double, max_few> few_{};
    std::vector<double> many_;
    std::size_t next_ = 0;  ///< The index of the oldest value, which the next `push` replaces.
};

}  // namespace loadcast::detail
