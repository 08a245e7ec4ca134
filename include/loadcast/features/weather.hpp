#pragma once

/// @file
/// Features for weather covariates: exponential smoothing, and statistics over the target's day or parts of that day.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/features/windows.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>

namespace loadcast {

/// A covariate smoothed exponentially up to the target, or up to some lag before it.
///
/// Smoothed temperature stands for the heat that buildings store, which makes the load respond to the weather with a
/// delay.
///
///     s(t) = sum of w^k x(t - k) / sum of w^k,    k = 0, 1, 2 ...
///     w    = 2^(-1 / h)
///
/// Here x is the covariate, t is the target less the lag, and h is the half-life in steps. Missing values are left out
/// of both sums. The sums reach back to six half-lives before the t of the first target. Columns have names such as
/// `smooth(temperature 12h)`.
struct Smoothed {
    std::string of = "temperature";             ///< The name of the covariate. It cannot be the load.
    Extent half_life = std::chrono::hours{12};  ///< The age at which the weight of a value has halved.
    std::vector<Extent> back{0};  ///< The lags before the target, with one column for each. 0 is the target itself.

    /// Declares one column for each lag.
    /// @throws Error with `ErrorCode::invalid_argument` if `of` is the load, if `back` is empty or has a negative lag,
    /// if `half_life` is not positive, or if a setting is a duration and the series has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(of != "load", "Smoothed::of must name a covariate, not the load; for the load, use Window");
        detail::require(!back.empty(), "Smoothed::back is empty; give at least one lag, such as 0 for the target");
        const Slot run_in = run_in_half_lives * detail::checked_slots(axis, half_life, "Smoothed::half_life");
        Layout layout{.needs = {{of}}};
        for (const Extent lag : back) {
            const std::string shift = lag.count() == 0 ? "" : "[-" + to_string(lag) + "]";
            layout.append(
                {{detail::text("smooth(", of, " ", to_string(half_life), ")", shift)},
                 run_in + detail::max_steps_in(axis, lag, detail::text("a lag of ", of, " in Smoothed::back"), 0)});
        }
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        const Slot slots = frame.axis().slots_in(half_life);
        const double decay = detail::share_kept(1, slots);
        const double decay_of_four = decay * decay * decay * decay;
        const double weight_of_four = ((decay + 1) * decay + 1) * decay + 1;
        for (std::size_t column = 0; column < back.size(); ++column) {
            const auto earlier = frame.shifter(back[column]);
            double sum = 0;
            double weight = 0;
            Slot next = earlier(0) - run_in_half_lives * slots;
            // For speed, the run-in takes four values at a time, if all of it is visible and until one is missing. The
            // loop over the leads takes the rest one by one.
            auto run_in = signal.stored(next, earlier(0) + 1);
            if (std::ssize(run_in) <= run_in_half_lives * slots) run_in = {};
            for (; run_in.size() >= 4; run_in = run_in.subspan(4), next += 4) {
                const double sum_of_four = ((run_in[0] * decay + run_in[1]) * decay + run_in[2]) * decay + run_in[3];
                if (std::isnan(sum_of_four)) break;
                sum = decay_of_four * sum + sum_of_four;
                weight = decay_of_four * weight + weight_of_four;
            }
            for (Slot lead = 0; lead < frame.leads(); ++lead) {
                for (const Slot last = earlier(lead); next <= last; ++next) {
                    const double value = signal[next];
                    sum = decay * sum + (std::isnan(value) ? 0 : value);
                    weight = decay * weight + (std::isnan(value) ? 0 : 1);
                }
                cells(lead, column) = weight > 0 ? sum / weight : missing<>;
            }
        }
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "smoothed";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, half_life, back); }

private:
    /// The smoothing starts this many half-lives before the first value that is wanted, which bounds the history that a
    /// model keeps. Older values would have 1/64 of the weight; that this is little enough is a judgement.
    static constexpr Slot run_in_half_lives = 6;
};

/// Statistics of a covariate over the whole local day of the target, such as the day's highest temperature.
///
/// A forecast needs the future values of the covariate up to the end of the last target's day. Missing values are left
/// out. Columns have names such as `mean(temperature of the day)`.
struct Daily {
    std::string of = "temperature";                      ///< The name of the covariate. It cannot be the load.
    std::vector<Statistic> statistics{Statistic::mean};  ///< The statistics to compute, with one column for each.

    /// Declares one column for each statistic.
    /// @throws Error with `ErrorCode::invalid_argument` if `of` is the load, if `statistics` is empty, or if the series
    /// has no timestamps.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(of != "load",
                        "Daily and DayParts cannot read the load, since the load of the target's day is not known yet; "
                        "set `of` to a covariate, or use Window");
        return {detail::statistic_names(statistics, of + " of the day"),
                detail::max_steps_in(axis, std::chrono::days{1}, "the day that Daily or DayParts reads"),
                {{.name = of, .days = 1}}};
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        detail::fill_by_day(frame, cells, [&](Slot first, Slot end, std::size_t column) {
            return detail::statistic_of(frame.signal(of), first, end, statistics[column]);
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "daily";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, statistics); }
};

/// The means of a covariate over equal parts of the target's local day, which show when the heat or the sunshine comes.
///
/// A forecast needs the future values of the covariate up to the end of the last target's day. Missing values are left
/// out. Columns have names such as `mean(temperature of part 1/6)`.
struct DayParts {
    std::string of = "temperature";  ///< The name of the covariate. It cannot be the load.
    std::size_t parts = 6;           ///< The number of parts, from 1 to the number of steps in a day.

    /// Declares one column for each part.
    /// @throws Error with `ErrorCode::invalid_argument` if `of` is the load, if `parts` is out of range, or if the
    /// series has no timestamps or a step that does not divide a day.
    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(parts > 0 && parts <= detail::to_size(axis.slots_per_day()), "DayParts::parts is ", parts,
                        ", but must be from 1 to the number of steps in a day, which is ", axis.slots_per_day(),
                        axis.slots_per_day() > 0 ? "" : "; give the series timestamps and a step that divides a day");
        Layout layout = Daily{of}.layout(axis);
        layout.columns.clear();
        for (std::size_t part = 1; part <= parts; ++part)
            layout.columns.push_back(detail::text("mean(", of, " of part ", part, "/", parts, ")"));
        return layout;
    }

    /// Writes the value of each column for every lead; see `Feature`.
    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        detail::fill_by_day(frame, cells, [&](Slot first, Slot end, std::size_t part) {
            const auto edge = [&](std::size_t k) {
                return first + (end - first) * detail::to_signed(k) / detail::to_signed(parts);
            };
            // A part keeps at least one value, even on a day that a clock change has shortened.
            return signal.mean(edge(part), std::max(edge(part) + 1, edge(part + 1)));
        });
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "day parts";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(of, parts); }
};

LOADCAST_DETAIL_FEATURE(Smoothed);
LOADCAST_DETAIL_FEATURE(Daily);
LOADCAST_DETAIL_FEATURE(DayParts);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
