#pragma once

/// @file
/// The histograms of a node of a tree, and the search for its best split.
///
/// A split divides rows with the total gradient G and weight W into a left part (Gₗ, Wₗ) and a right part. Its gain,
/// the fall in the weighted squared error of the gradients, is
///
///     W (Gₗ − Wₗ G / W)² / (Wₗ (W − Wₗ))
///
/// The factor W is the same for all splits of a node, and is left out.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include <loadcast/regression/detail/binned_input.hpp>

namespace loadcast::detail {

/// The weighted gradient of some rows in the high 32 bits, and their weight in the low 32 bits. Both are in fixed
/// point, so one addition sums both, and no sum has a rounding error that could depend on the order of the rows.
using Tally = std::uint64_t;

inline Tally make_tally(std::int32_t gradient, std::int32_t weight) noexcept {
    return (static_cast<Tally>(gradient) << 32U) + static_cast<Tally>(weight);
}
inline std::int32_t gradient_in(Tally tally) noexcept {
    return static_cast<std::int32_t>(tally >> 32U);
}
inline std::int32_t weight_in(Tally tally) noexcept {
    return static_cast<std::int32_t>(tally);
}

/// A way to split a node.
struct TreeSplit {
    float gain = 0;  ///< It is 0 if no split was found.
    const BinnedInput* input = nullptr;
    std::size_t last_left_bin = 0;  ///< For an input that is not a category.
    bool missing_goes_right = false;
};

/// The sides of a split: 1 for each bin that goes right, and 0 for each that goes left.
using BinSides = std::array<std::uint8_t, BinnedInput::max_bins + 1>;

/// Rates the splits of one node.
struct SplitScore {
    Tally total;
    std::int32_t min_weight;  ///< The least weight of either side.
    float mean = static_cast<float>(gradient_in(total)) / static_cast<float>(std::max(1, weight_in(total)));

    /// The bits of the gain as a `float`, which are in the same order as the gains, or 0 if a side is too light. There
    /// is no jump, so a loop over it can use vector instructions.
    [[nodiscard]] std::int32_t gain_bits(Tally left) const noexcept {
        const std::int32_t left_weight = weight_in(left);
        const std::int32_t right_weight = weight_in(total) - left_weight;
        const float excess = static_cast<float>(gradient_in(left)) - mean * static_cast<float>(left_weight);
        const float gain = excess * excess / (static_cast<float>(left_weight) * static_cast<float>(right_weight) + 1);
        return std::bit_cast<std::int32_t>(gain) &
               -(std::int32_t{left_weight >= min_weight} & std::int32_t{right_weight >= min_weight});
    }
};

/// Up to eight inputs whose histograms are filled and searched together.
struct InputGroup {
    static constexpr std::size_t lanes = 8;

    /// The inputs. Lanes beyond `size` repeat the first.
    std::array<const BinnedInput*, lanes> inputs{};
    std::size_t size = 0;
    std::size_t bins = 0;  ///< The most bins that an input has, with that of the missing values.
};

/// The histograms of a group of inputs over the rows of one node. They take 16 kB, and so fit into the fastest cache.
class Histograms {
    static constexpr std::size_t lanes = InputGroup::lanes;

public:
    /// Sums the tallies of the listed rows by bin. `tallies` has an entry for every row of the table.
    LOADCAST_DETAIL_NOINLINE void fill(const InputGroup& group, std::span<const std::uint32_t> rows,
                                       const Tally* tallies) noexcept {
        std::fill_n(cells_.data(), group.bins * lanes, Tally{0});
        const auto bins = [&](std::size_t lane) { return group.inputs[lane]->bins.data(); };
        const std::uint8_t *a = bins(0), *b = bins(1), *c = bins(2), *d = bins(3);
        const std::uint8_t *e = bins(4), *f = bins(5), *g = bins(6), *h = bins(7);
        for (const std::size_t row : rows) {
            const Tally tally = tallies[row];
            at(a[row], 0) += tally, at(b[row], 1) += tally, at(c[row], 2) += tally, at(d[row], 3) += tally;
            at(e[row], 4) += tally, at(f[row], 5) += tally, at(g[row], 6) += tally, at(h[row], 7) += tally;
        }
    }

    /// Takes away the histograms of some of the rows. This turns those of a parent into those of its other child.
    LOADCAST_DETAIL_NOINLINE void subtract(const InputGroup& group, const Histograms& part) noexcept {
        for (std::size_t bin = 0, bins = group.bins; bin < bins; ++bin) {
            Tally rest[lanes];
            for (std::size_t lane = 0; lane < lanes; ++lane) rest[lane] = at(bin, lane) - part.at(bin, lane);
            for (std::size_t lane = 0; lane < lanes; ++lane) at(bin, lane) = rest[lane];
        }
    }

    /// The split with the highest gain. Of equal ones, it is that of the earlier input.
    [[nodiscard]] TreeSplit best_split(const InputGroup& group, const SplitScore& score) const noexcept {
        const Keys missing_right = best_thresholds(group.bins, score, false);
        bool any_missing = false;
        for (std::size_t lane = 0; lane < lanes; ++lane) any_missing = any_missing || at(0, lane) != 0;
        const Keys missing_left = any_missing ? best_thresholds(group.bins, score, true) : Keys{};
        TreeSplit best;
        for (std::size_t lane = 0; lane < group.size; ++lane) {
            std::int32_t key = std::max(missing_right[lane], missing_left[lane]);
            if (group.inputs[lane]->is_category) key = best_categories(*group.inputs[lane], lane, score);
            const auto gain = std::bit_cast<float>(key & ~bin_mask);
            if (gain > best.gain)
                best = {gain, group.inputs[lane], static_cast<std::size_t>(~key & bin_mask),
                        key == missing_right[lane]};
        }
        return best;
    }

    /// Completes a split that `best_split` found: says where each bin goes, and returns the tally of the left side.
    /// Missing values and categories that the node has not seen go to the heavier side, and a threshold moves to the
    /// middle of the empty bins that follow it.
    Tally assign_sides(const InputGroup& group, const SplitScore& score, TreeSplit& split,
                       BinSides& sides) const noexcept {
        std::size_t lane = 0;
        while (group.inputs[lane] != split.input) ++lane;
        const std::size_t bins = split.input->tops.size() + 1;
        sides.fill(1);
        if (split.input->is_category) {
            BinSides order;
            order_categories(*split.input, lane, order);
            for (std::size_t i = 0; i <= split.last_left_bin; ++i) sides[order[i]] = 0;
        } else {
            std::size_t next = split.last_left_bin + 1;
            while (next < bins && at(next, lane) == 0) ++next;
            split.last_left_bin = next == bins ? bins - 1 : (split.last_left_bin + next - 1) / 2;
            std::fill_n(sides.data(), split.last_left_bin + 1, std::uint8_t{0});
            sides[0] = split.missing_goes_right ? 1 : 0;
        }
        Tally left = 0;
        for (std::size_t bin = 0; bin < bins; ++bin) left += sides[bin] == 0 ? at(bin, lane) : 0;
        const std::uint8_t heavier = weight_in(left) < weight_in(score.total - left) ? 1 : 0;
        for (std::size_t bin = 0; bin < (split.input->is_category ? bins : 1); ++bin) {
            if (at(bin, lane) == 0) sides[bin] = heavier;
        }
        split.missing_goes_right = sides[0] == 1;
        return left;
    }

private:
    /// A key is the bits of a gain, of which the lowest eight give way to the complement of the last bin on the left.
    /// So the greatest key tells both the best gain, to 1 part in 30,000, and the first bin that reaches it.
    using Keys = std::array<std::int32_t, lanes>;
    static constexpr std::int32_t bin_mask = 0xFF;

    static std::int32_t key_of(std::int32_t gain_bits, std::size_t bin) noexcept {
        return (gain_bits | bin_mask) ^ static_cast<std::int32_t>(bin);
    }

    Tally& at(std::size_t bin, std::size_t lane) noexcept { return cells_[bin * lanes + lane]; }
    [[nodiscard]] Tally at(std::size_t bin, std::size_t lane) const noexcept { return cells_[bin * lanes + lane]; }

    /// The greatest key of each lane over all thresholds.
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Keys best_thresholds(std::size_t bins, SplitScore score,
                                                                bool missing_goes_left) const noexcept {
        Keys best{};
        Tally left[lanes];
        for (std::size_t lane = 0; lane < lanes; ++lane) left[lane] = missing_goes_left ? at(0, lane) : 0;
        for (std::size_t bin = 1; bin < bins; ++bin) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                left[lane] += at(bin, lane);
                const std::int32_t key = key_of(score.gain_bits(left[lane]), bin);
                best[lane] = key > best[lane] ? key : best[lane];
            }
        }
        return best;
    }

    /// Lists the bins that hold rows in the order of their mean gradient, and returns their number. The best of all
    /// subsets is among the first so many of this list (Fisher, 1958).
    std::size_t order_categories(const BinnedInput& input, std::size_t lane, BinSides& order) const noexcept {
        const auto is_lower = [](Tally a, Tally b) {
            return std::int64_t{gradient_in(a)} * weight_in(b) < std::int64_t{gradient_in(b)} * weight_in(a);
        };
        std::size_t count = 0;
        for (std::size_t bin = 0; bin <= input.tops.size(); ++bin) {
            if (at(bin, lane) == 0) continue;
            std::size_t place = count++;
            for (; place > 0 && is_lower(at(bin, lane), at(order[place - 1], lane)); --place)
                order[place] = order[place - 1];
            order[place] = static_cast<std::uint8_t>(bin);
        }
        return count;
    }

    /// The greatest key over the subsets of a category. Its bin is a place in the list of `order_categories`.
    [[nodiscard]] std::int32_t best_categories(const BinnedInput& input, std::size_t lane,
                                               const SplitScore& score) const noexcept {
        BinSides order;
        std::int32_t best = 0;
        Tally left = 0;
        for (std::size_t i = 0, count = order_categories(input, lane, order); i < count; ++i)
            best = std::max(best, key_of(score.gain_bits(left += at(order[i], lane)), i));
        return best;
    }

    std::array<Tally, (BinnedInput::max_bins + 1) * lanes> cells_;
};

}  // namespace loadcast::detail
