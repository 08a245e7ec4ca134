#pragma once

/// @file
/// Finds a lasting level shift in the load, as when a feeder is switched, from the errors of consecutive blocks of
/// forecasts. The method is our own.
///
/// In each block, a step function is fitted to the errors by least squares. The step starts at the lead s that
/// maximises
///
///     n(s) * m(s)^2
///
/// where n(s) is the number of errors from s to the end of the block, and m(s) is their mean. If |m(s)| is far above
/// the usual absolute error, the step is a candidate. The next block confirms the candidate if its forecasts still err
/// in the same direction, although their inputs have seen the new level. A single unusual day fails that test.

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// Remembers the usual absolute error, and the latest block's candidate for a level shift.
class LevelShiftDetector {
public:
    /// A step in the load.
    struct Shift {
        std::size_t lead = 0;  ///< Where it starts, within the block before the one that confirms it.
        double size = 0;       ///< In the unit of the errors, and positive for a rise. 0 means that there is no shift.

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(lead, size); }
    };

    /// Takes the errors of the next block, of which some may be missing, and returns any shift that they confirm.
    std::optional<Shift> detect(std::span<const double> errors) noexcept {
        const double usual = usual_error_.mean();
        const Shift previous = std::exchange(candidate_, {});
        const auto second_half = errors.last((errors.size() + 1) / 2);
        const double persistence = previous.size == 0 ? 0 : mean_of(second_half) / previous.size;
        if (persistence > min_persistence && persistence < max_persistence) return previous;

        Moments tail;  // The errors from `lead` to the end of the block.
        Moments absolute_errors;
        double best_fit = 0;
        for (std::size_t lead = errors.size(); lead-- > 0;) {
            tail.add(errors[lead]);
            absolute_errors.add(std::abs(errors[lead]));
            const double fit = tail.mean() * tail.mean() * tail.weight();
            const bool too_short = tail.weight() < min_share_of_block * static_cast<double>(errors.size());
            if (too_short || !(fit > best_fit)) continue;
            best_fit = fit;
            const bool is_large = usual > 0 && std::abs(tail.mean()) > min_size_in_usual_errors * usual;
            candidate_ = {lead, is_large ? tail.mean() : 0};
        }
        usual_error_.clip_and_add(absolute_errors.mean());
        return {};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(usual_error_, candidate_); }

private:
    // These constants are judgements, and no comparison with other values is on record. docs/accuracy.md shows how fast
    // a model recovers with them.

    /// A candidate is so many times the usual absolute error. A lower value finds smaller shifts, and more false ones.
    static constexpr double min_size_in_usual_errors = 5;
    /// A candidate covers this share of its block, three hours of a day, so that a short spike is not taken for one.
    static constexpr double min_share_of_block = 1.0 / 8;
    /// The range in which the mean error of the next block's second half must lie, as a share of the candidate's size.
    /// It reaches well below 1, because lags of the load have passed a part of the shift on to that forecast already.
    static constexpr double min_persistence = 0.2;
    static constexpr double max_persistence = 1.5;
    /// The half-life of the usual absolute error, in blocks: a month of daily blocks.
    static constexpr std::ptrdiff_t usual_error_half_life = 30;

    FadingMean usual_error_{share_kept(1, usual_error_half_life)};
    Shift candidate_;
};

}  // namespace loadcast::detail
