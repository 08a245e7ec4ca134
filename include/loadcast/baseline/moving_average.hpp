#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/core/normal_quantiles.hpp>
#include <loadcast/numeric/moments.hpp>
#include <loadcast/numeric/ring.hpp>
#include <loadcast/time/season.hpp>

namespace loadcast {
namespace detail {

/// Keeps the last few readings of each phase of a season, and forecasts their mean.
template <class T>
class PhaseAverages {
public:
    using Scalar = T;

    PhaseAverages(Season season, std::size_t window) : season_(season), phases_(season.length(), Phase{Ring{window}}) {}

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        Phase& phase = phases_[season_.phase(axis, 0)];
        const Slot now = season_.elapsed(axis, 0);
        phase.recent.push(reading.value);
        if (!std::isnan(reading.value)) {
            const double error = reading.value - phase.mean;
            squared_errors_.add(error * error / growth(phase, now));
            phase.last_seen = now;
        }
        // Summed afresh, because a running sum would keep the rounding of values long gone.
        Moments window;
        for (std::size_t back = phase.recent.size(); back > 0; --back) window.add(phase.recent.ago(back));
        if (window.weight() > 0) phase.mean = window.mean();
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        if (!request.levels.empty() && squared_errors_.weight() == 0) {
            return {ErrorCode::short_history, {"quantiles need more than one period of readings"}};
        }
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const Slot slot = to_signed(lead);
            std::size_t index = season_.phase(axis, slot);
            while (std::isnan(phases_[index].mean)) {
                request.remark(
                    {"no reading was ever seen at this point of the period, so the one before stands in", {}, slot});
                index = (index == 0 ? phases_.size() : index) - 1;
            }
            const Phase& phase = phases_[index];
            write_normal(request, lead, phase.mean,
                         squared_errors_.mean() * growth(phase, season_.elapsed(axis, slot)));
        }
        return {};
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }

private:
    struct Phase {
        Ring recent;
        double mean = missing<>;
        Slot last_seen = 0;
    };

    /// The error variance at a time, over that of one period ahead. If each phase is a random walk with steps of
    /// variance s², the mean of n is off by (n + 1)(2n + 1) s² / 6n, and each further period adds s².
    [[nodiscard]] double growth(const Phase& phase, Slot time) const noexcept {
        const auto n = static_cast<double>(phase.recent.size());
        const Slot further = std::max<Slot>(0, (time - phase.last_seen) / to_signed(season_.length()) - 1);
        return 1 + static_cast<double>(further) * 6 * n / ((n + 1) * (2 * n + 1));
    }

    Season season_;
    std::vector<Phase> phases_;
    Moments squared_errors_;
};

}  // namespace detail

/// The mean of the last readings or, with a period, of the same slot in the last periods.
///
/// A gap keeps its place in the window and is left out of the mean; when the whole window is missing, the last mean
/// stands. Quantiles assume a random walk from period to period.
struct MovingAverage {
    std::size_t window = 3;
    Extent period = 1;

    template <class T>
    [[nodiscard]] Fitted<detail::PhaseAverages<T>> fit(const Series<T>& history) const {
        detail::require(window > 0, "a moving average needs a window of at least 1");
        const detail::Season season{history.axis(), period};
        const auto covered =
            std::max(history.size(), detail::to_size(season.elapsed(history.axis(), std::ssize(history))));
        if (covered / season.length() < window) {
            detail::fail(ErrorCode::short_history, "a window of ", window, " over a period of ", season.length(),
                         " needs at least ", window * season.length(), " slots, but got ", covered);
        }
        detail::require_readings(history, 1, "a forecast");
        detail::PhaseAverages<T> averages{season, window};
        observe_all(averages, history);
        return {history, std::move(averages)};
    }
};

}  // namespace loadcast
