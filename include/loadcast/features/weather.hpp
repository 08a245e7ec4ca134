#pragma once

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

/// A covariate smoothed exponentially up to the target, or to some time before it: the heat that buildings hold.
struct Smoothed {
    std::string of = "temperature";
    Extent half_life = std::chrono::hours{12};
    std::vector<Extent> back{0};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(of != "load" && !back.empty(), "Smoothed needs a covariate and at least one lag");
        const Slot run_in = half_lives * detail::checked_slots(axis, half_life, "a half-life");
        Layout layout{.needs = {{of}}};
        for (const Extent lag : back) {
            const std::string shift = lag.count() == 0 ? "" : "[-" + to_string(lag) + "]";
            layout.append({{detail::text("smooth(", of, " ", to_string(half_life), ")", shift)},
                           run_in + detail::reach(axis, lag, "a lag of " + of, 0)});
        }
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        const Slot slots = frame.axis().slots_in(half_life);
        const double keep = detail::share_kept(1, slots);
        const double keep_four = keep * keep * keep * keep;
        const double weight_of_four = ((keep + 1) * keep + 1) * keep + 1;
        for (std::size_t column = 0; column < back.size(); ++column) {
            const auto earlier = frame.shifter(back[column]);
            double sum = 0;
            double weight = 0;
            Slot next = earlier(0) - half_lives * slots;
            // The run-in takes four values at a time, as long as none is missing.
            auto run_in = signal.stored(next, earlier(0) + 1);
            if (std::ssize(run_in) <= half_lives * slots) run_in = {};
            for (; run_in.size() >= 4; run_in = run_in.subspan(4), next += 4) {
                const double four = ((run_in[0] * keep + run_in[1]) * keep + run_in[2]) * keep + run_in[3];
                if (std::isnan(four)) break;
                sum = keep_four * sum + four;
                weight = keep_four * weight + weight_of_four;
            }
            for (Slot lead = 0; lead < frame.leads(); ++lead) {
                for (const Slot last = earlier(lead); next <= last; ++next) {
                    const double value = signal[next];
                    sum = keep * sum + (std::isnan(value) ? 0 : value);
                    weight = keep * weight + (std::isnan(value) ? 0 : 1);
                }
                cells(lead, column) = weight > 0 ? sum / weight : missing<>;
            }
        }
    }

    static constexpr std::string_view saved_as = "smoothed";
    void state(auto& io) { io(of, half_life, back); }

private:
    /// The smoothing starts this many half-lives before the origin, which keeps a model's memory bounded.
    static constexpr Slot half_lives = 6;
};

/// Statistics of a covariate over the target's whole local day. The future must reach to the end of that day.
struct Daily {
    std::string of = "temperature";
    std::vector<Statistic> statistics{Statistic::mean};

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(of != "load", "Daily needs a covariate: the load of the target's day is not known yet");
        return {detail::statistic_names(statistics, of + " of the day"),
                detail::reach(axis, std::chrono::days{1}, "a daily statistic"),
                {{.name = of, .days = 1}}};
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        detail::fill_by_day(frame, cells, [&](Slot first, Slot end, std::size_t column) {
            return detail::statistic_of(frame.signal(of), first, end, statistics[column]);
        });
    }

    static constexpr std::string_view saved_as = "daily";
    void state(auto& io) { io(of, statistics); }
};

/// The means of a covariate over equal parts of the target's local day, which tell when the heat or the sun comes. The
/// future must reach to the end of that day.
struct DayParts {
    std::string of = "temperature";
    std::size_t parts = 6;

    [[nodiscard]] Layout layout(const Axis& axis) const {
        detail::require(parts > 0 && parts <= detail::to_size(axis.slots_per_day()), "a day of ", axis.slots_per_day(),
                        " steps cannot have ", parts, " parts");
        Layout layout = Daily{of}.layout(axis);
        layout.columns.clear();
        for (std::size_t part = 1; part <= parts; ++part)
            layout.columns.push_back(detail::text("mean(", of, " of part ", part, "/", parts, ")"));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        const Signal signal = frame.signal(of);
        detail::fill_by_day(frame, cells, [&](Slot first, Slot end, std::size_t part) {
            const auto edge = [&](std::size_t k) {
                return first + (end - first) * detail::to_signed(k) / detail::to_signed(parts);
            };
            return signal.mean(edge(part), std::max(edge(part) + 1, edge(part + 1)));
        });
    }

    static constexpr std::string_view saved_as = "day parts";
    void state(auto& io) { io(of, parts); }
};

LOADCAST_DETAIL_FEATURE(Smoothed);
LOADCAST_DETAIL_FEATURE(Daily);
LOADCAST_DETAIL_FEATURE(DayParts);

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
