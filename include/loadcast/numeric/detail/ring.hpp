#pragma once

/// @file
/// A ring buffer, in which a model keeps its latest readings without allocating.

#include <algorithm>
#include <cstddef>
#include <vector>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The latest `size()` values of a stream. The size is fixed and at least 1, and a new ring is full of missing values.
class Ring {
public:
    Ring() : Ring(1) {}
    explicit Ring(std::size_t size) : values_(std::max<std::size_t>(size, 1), missing<>) {}

    [[nodiscard]] std::size_t size() const noexcept { return values_.size(); }

    /// Adds a value, which replaces the oldest one.
    void push(double value) noexcept {
        values_[next_] = value;
        next_ = next_ + 1 == size() ? 0 : next_ + 1;
    }

    /// The value at a lag of `back`, from 1 for the latest value to `size()` for the oldest.
    [[nodiscard]] double ago(std::size_t back) const noexcept { return values_[index_of(back)]; }
    [[nodiscard]] double& ago(std::size_t back) noexcept { return values_[index_of(back)]; }

    /// Adds `amount` to every value except the latest `unchanged` ones.
    void add_to_older(std::size_t unchanged, double amount) noexcept {
        for (std::size_t i = 0; i + unchanged < size(); ++i) values_[(next_ + i) % size()] += amount;
    }

    /// Copies the latest `count` values to `out`, oldest first. `count` must be at most `size()`.
    void copy_latest(std::size_t count, double* out) const noexcept {
        const std::size_t unwrapped = std::min(count, next_);
        out = std::copy_n(values_.data() + size() - (count - unwrapped), count - unwrapped, out);
        std::copy_n(values_.data() + next_ - unwrapped, unwrapped, out);
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(values_, next_);
        io.require(next_ < values_.size());
    }

private:
    [[nodiscard]] std::size_t index_of(std::size_t back) const noexcept {
        return next_ >= back ? next_ - back : next_ + size() - back;
    }

    std::vector<double> values_;
    std::size_t next_ = 0;  ///< The index of the oldest value, which the next `push` replaces.
};

}  // namespace loadcast::detail
