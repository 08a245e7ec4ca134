#pragma once

/// @file
/// `LiveOptions`, the settings of `Live`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <chrono>
#include <cstddef>
#include <optional>

#include <loadcast/prepare/samples.hpp>
#include <loadcast/time/extent.hpp>

namespace loadcast {

/// The settings of `Live`. They bound its memory and its costs. At steps of less than a minute, a day in these settings
/// counts as 1,440 steps.
struct LiveOptions {
    /// How far back a reading can still be corrected or filled in, with the result of a feed that never went wrong.
    /// The cost of a correction and of loading, and the size of the saved file, grow with it.
    Extent revise_within = std::chrono::days{35};

    /// The time between refits; see `Live::refit_due`. Without it there are none, and no history is kept for them.
    std::optional<Extent> refit_every{};

    /// How much history is kept for refits.
    Extent refit_history = std::chrono::days{3 * 365};

    /// How far beyond now the weather forecast and the holiday flags are kept. Later values are ignored.
    Extent ahead = std::chrono::days{16};

    /// Whether bad readings and bad weather are kept from the model, level shifts are taken up, and missing future
    /// weather is estimated. If not, the model gets the values as they were given. The warnings come either way.
    bool screen = true;

    /// What the values given to `Live::set_sample` are. Without this, samples are refused.
    std::optional<SampleOptions> samples{};

    /// How many of the latest samples are kept, so that a late one can still be put among them. It must be well above
    /// the number of samples in an interval.
    std::size_t samples_kept = 4096;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(revise_within, refit_every, refit_history, ahead, screen, samples, samples_kept); }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
