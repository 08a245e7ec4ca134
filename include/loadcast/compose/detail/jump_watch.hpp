#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// Finds a lasting jump in the load from the errors of consecutive blocks of forecasts, as when a feeder is switched.
///
/// A jump is a stretch at the end of one block whose errors are five times the usual size on one side, and a next block
/// that still errs that way although it has seen the new level.
class JumpWatch {
public:
    struct Jump {
        std::size_t lead = 0;  ///< Its first slot, within the earlier block.
        double size = 0;

        void state(auto& io) { io(lead, size); }
    };

    /// Takes the errors of the next block, of which some may be missing.
    std::optional<Jump> judge(std::span<const double> errors) noexcept {
        const double usual = size_.mean();
        const Jump earlier = std::exchange(suspect_, {});
        const double lasting = earlier.size == 0 ? 0 : mean_of(errors.last((errors.size() + 1) / 2)) / earlier.size;
        if (lasting > 0.2 && lasting < 1.5) return earlier;

        // The stretch that a step fits best. It is at least an eighth of the block.
        Moments tail;
        Moments sizes;
        double best = 0;
        for (std::size_t lead = errors.size(); lead-- > 0;) {
            tail.add(errors[lead]);
            sizes.add(std::abs(errors[lead]));
            const double fit = tail.mean() * tail.mean() * tail.weight();
            if (8 * tail.weight() < static_cast<double>(errors.size()) || !(fit > best)) continue;
            best = fit;
            suspect_ = {lead, usual > 0 && std::abs(tail.mean()) > 5 * usual ? tail.mean() : 0};
        }
        size_.limited(sizes.mean());
        return {};
    }

    void state(auto& io) { io(size_, suspect_); }

private:
    FadingMean size_{share_kept(1, 30)};
    Jump suspect_;
};

}  // namespace loadcast::detail
