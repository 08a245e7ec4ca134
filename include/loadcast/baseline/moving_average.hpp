#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/core/detail/normal_quantiles.hpp>
#include <loadcast/smoothing/averages.hpp>
#include <loadcast/time/season.hpp>

namespace loadcast {
namespace detail {

/// Keeps a moving average for each phase of a season.
template <class T>
class PhaseAverages {
public:
    using Scalar = T;

    PhaseAverages(Season season, const RunningAverage& average)
        : season_(season), phases_(season.length(), Phase{average}), walk_variance_(average.walk_variance()) {}

    /// What it expects one period on from the last reading in this slot's phase.
    [[nodiscard]] double expected(const Axis& axis, Slot slot) const noexcept {
        return phases_[season_.phase(axis, slot)].average.value();
    }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        Phase& phase = phases_[season_.phase(axis, 0)];
        const Slot now = season_.elapsed(axis, 0);
        if (!std::isnan(reading.value)) {
            const double error = reading.value - phase.average.value();
            squared_errors_.add(error * error / growth(phase, now));
            phase.last_seen = now;
        }
        phase.average.push(reading.value);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        if (!request.levels.empty() && squared_errors_.weight() == 0) {
            return {ErrorCode::short_history, {"quantiles need more than one period of readings"}};
        }
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const Slot slot = to_signed(lead);
            std::size_t index = season_.phase(axis, slot);
            for (std::size_t tried = 1; tried < phases_.size() && std::isnan(phases_[index].average.value()); ++tried) {
                request.note(
                    {"no reading was ever seen at this point of the period, so the one before stands in", {}, slot});
                index = (index == 0 ? phases_.size() : index) - 1;
            }
            const Phase& phase = phases_[index];
            write_normal(request, lead, phase.average.value(),
                         squared_errors_.mean() * growth(phase, season_.elapsed(axis, slot)));
        }
        return {};
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }

    PhaseAverages() = default;
    static constexpr std::string_view saved_as = "moving averages";
    void state(auto& io) {
        io(season_, phases_, walk_variance_, squared_errors_);
        io.require(phases_.size() == season_.length());
    }

private:
    struct Phase {
        RunningAverage average;
        Slot last_seen = 0;

        void state(auto& io) { io(average, last_seen); }
    };

    /// The error variance at a time over that of one period ahead, if each phase is a random walk.
    [[nodiscard]] double growth(const Phase& phase, Slot time) const noexcept {
        const Slot further = std::max<Slot>(0, (time - phase.last_seen) / to_signed(season_.length()) - 1);
        return 1 + static_cast<double>(further) / walk_variance_;
    }

    Season season_;
    std::vector<Phase> phases_;
    double walk_variance_ = 1;
    Moments squared_errors_;
};

}  // namespace detail

/// An average of the last readings or, with a period, of the same slot in the last periods.
///
/// A gap keeps its place in the window and is left out of the mean; when the whole window is missing, the last mean
/// stands. Quantiles assume a random walk from period to period.
struct MovingAverage {
    std::size_t window = 3;  ///< The readings, or the periods, to average.
    Extent period = 1;       ///< The time from each of them to the next.
    Average kind = Average::simple;
    /// If given, the window is the one from `window` to this with the least MAE a period ahead, over the part of the
    /// history that all of them can forecast.
    std::optional<std::size_t> max_window{};

    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Fitted<detail::PhaseAverages<T>> fit(const Series<T>& history) const {
        const detail::Season season{history.axis(), period};
        detail::require_readings(history, 1, "a forecast");
        const std::size_t widest = max_window.value_or(window);
        detail::require(widest >= window, "max_window must be at least the window");
        const std::size_t run_in = detail::RunningAverage::span(kind, widest) * season.length();
        const std::size_t least = run_in + (widest > window ? season.length() : 0);
        const auto covered =
            std::max(history.size(), detail::to_size(season.elapsed(history.axis(), std::ssize(history))));
        if (covered < least) {
            detail::fail(ErrorCode::short_history, "a window of ", widest, " over a period of ", season.length(),
                         " needs at least ", least, " slots, but got ", covered);
        }

        Summary summary{name(widest, season.length())};
        std::size_t best = window;
        for (std::size_t size = window; widest > window && size <= widest; ++size) {
            summary.candidates.push_back(
                {detail::text("window ", size), error_of<T>({season, {kind, size}}, history, run_in)});
            if (summary.candidates.back().score < (1 - 1e-9) * summary.candidates[best - window].score) best = size;
        }
        summary.figures = {{"window", static_cast<double>(best)}};
        detail::PhaseAverages<T> averages{season, {kind, best}};
        observe_all(averages, history);
        return {history, std::move(averages), {}, std::move(summary)};
    }

private:
    [[nodiscard]] std::string name(std::size_t widest, std::size_t length) const {
        constexpr std::array kinds{"", "weighted ", "exponential ", "double "};
        const std::string method =
            widest == 1 ? "naive" : detail::text(kinds.at(static_cast<std::size_t>(kind)), "moving average");
        return length == 1 ? method : detail::text("seasonal ", method, "[", length, "]");
    }

    template <class T>
    static double error_of(detail::PhaseAverages<T> averages, const Series<T>& history, std::size_t run_in) {
        detail::Moments errors;
        Axis axis = history.axis();
        for (std::size_t t = 0; t < history.size(); ++t, axis.advance(1)) {
            if (t >= run_in) errors.add(std::abs(history.values()[t] - averages.expected(axis, 0)));
            averages.observe(axis, {history.values()[t]});
        }
        return errors.mean();
    }
};

#ifdef LOADCAST_COMPILED
extern template Fitted<detail::PhaseAverages<float>> MovingAverage::fit(const Series<float>&) const;
extern template Fitted<detail::PhaseAverages<double>> MovingAverage::fit(const Series<double>&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
