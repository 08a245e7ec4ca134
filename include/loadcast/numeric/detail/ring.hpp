#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <loadcast/support/range.hpp>

namespace loadcast::detail {

/// The latest `size()` values of a stream. Those from before its start are `missing`.
class Ring {
public:
    Ring() : Ring(1) {}
    explicit Ring(std::size_t size) : values_(std::max<std::size_t>(size, 1), missing<>) {}

    [[nodiscard]] std::size_t size() const noexcept { return values_.size(); }

    void push(double value) noexcept {
        values_[next_] = value;
        next_ = next_ + 1 == size() ? 0 : next_ + 1;
    }

    /// The value pushed `back` pushes ago, from 1 to `size()`.
    [[nodiscard]] double ago(std::size_t back) const noexcept {
        return values_[next_ >= back ? next_ - back : next_ + size() - back];
    }

    /// Adds to all values but the latest `spared`.
    void raise(std::size_t spared, double amount) noexcept {
        for (std::size_t i = 0; i + spared < size(); ++i) values_[(next_ + i) % size()] += amount;
    }

    /// Copies the latest `count` values, oldest first.
    void copy_latest(std::size_t count, double* out) const noexcept {
        const std::size_t unwrapped = std::min(count, next_);
        out = std::copy_n(values_.data() + size() - (count - unwrapped), count - unwrapped, out);
        std::copy_n(values_.data() + next_ - unwrapped, unwrapped, out);
    }

    void state(auto& io) {
        io(values_, next_);
        io.require(next_ < values_.size());
    }

private:
    std::vector<double> values_;
    std::size_t next_ = 0;
};

}  // namespace loadcast::detail
