#pragma once

/// @file
/// Forecasts by simple, weighted, exponential and double moving averages, with or without a seasonal period.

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

/// The predictor of `MovingAverage`. It keeps one moving average for each phase, which is a position within the period.
template <class T>
class PhaseAverages {
public:
    using Scalar = T;

    PhaseAverages(Season season, const RunningAverage& average)
        : season_(season), phases_(season.length(), Phase{average}), walk_variance_(average.walk_variance()) {}

    /// The current average of the phase of a slot, which is the forecast for that slot.
    [[nodiscard]] double expected(const Axis& axis, Slot slot) const noexcept {
        return phases_[season_.phase(axis, slot)].average.value();
    }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        Phase& phase = phases_[season_.phase(axis, 0)];
        const Slot now = season_.elapsed(axis, 0);
        if (!std::isnan(reading.value)) {
            const double error = reading.value - phase.average.value();
            squared_errors_.add(error * error / variance_ratio(phase, now));
            phase.last_seen = now;
        }
        phase.average.push(reading.value);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        if (!request.levels.empty() && squared_errors_.weight() == 0) {
            return {ErrorCode::short_history,
                    {"prediction intervals need past forecast errors, and this model has none yet; "
                     "give it more than one period of readings"}};
        }
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const Slot slot = to_signed(lead);
            std::size_t index = season_.phase(axis, slot);
            for (std::size_t tried = 1; tried < phases_.size() && std::isnan(phases_[index].average.value()); ++tried) {
                request.note(
                    {"no reading was ever seen at this point of the seasonal period, "
                     "so the forecast uses the nearest earlier point that has one",
                     {},
                     slot});
                index = (index == 0 ? phases_.size() : index) - 1;
            }
            const Phase& phase = phases_[index];
            write_normal(request, lead, phase.average.value(),
                         squared_errors_.mean() * variance_ratio(phase, season_.elapsed(axis, slot)));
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
        Slot last_seen = 0;  ///< When the phase last had a reading, in steps from the start of the history.

        void state(auto& io) { io(average, last_seen); }
    };

    /// The error variance of a forecast for `time`, divided by that of a forecast one period ahead. If the phase is a
    /// random walk, each extra period since its last reading adds the variance of one step of that walk.
    [[nodiscard]] double variance_ratio(const Phase& phase, Slot time) const noexcept {
        const Slot extra_periods = std::max<Slot>(0, (time - phase.last_seen) / to_signed(season_.length()) - 1);
        return 1 + static_cast<double>(extra_periods) / walk_variance_;
    }

    Season season_;
    std::vector<Phase> phases_;
    double walk_variance_ = 1;  ///< The error variance one period ahead, for a random walk with steps of variance 1.
    Moments squared_errors_;    ///< The squared errors so far, each converted to one period ahead.
};

}  // namespace detail

/// A forecaster that averages the latest readings or, with a period, the readings at the same point of the latest
/// periods.
///
///     forecast = (w1 y1 + w2 y2 + ...) / (w1 + w2 + ...)
///
/// Here y1 is the latest reading at the target's point of the period, y2 is the reading one period before that, and so
/// on. `Average` gives the weights w of each kind. Santoso (2004) averages the last three days. Tiwari and Lahre (2017)
/// apply all four kinds to the same hour of past weeks.
///
/// A missing reading keeps its place in the window and is left out of the average. If the whole window is missing, the
/// previous average is kept. If a point of the period has never had a reading, the forecast uses the nearest earlier
/// point, and has a note.
///
/// Prediction intervals are normal, and assume that the load follows a random walk from period to period:
///
///     variance k periods ahead = s^2 (1 + (k - 1) / v)
///
/// Here s^2 is the mean squared error one period ahead, over the history and all updates. v is the variance that this
/// error would have on a random walk with steps of variance 1, so it is 1 for a window of 1.
struct MovingAverage {
    std::size_t window = 3;          ///< The number of readings to average, from 1 to 10,000,000.
    Extent period = 1;               ///< The time between those readings. A period in days follows the wall clock.
    Average kind = Average::simple;  ///< How the readings are weighted.
    /// If set, the window is chosen from the range `window` to `max_window`.
    ///
    /// The window with the lowest mean absolute error (MAE) one period ahead wins, measured over the part of the
    /// history that all windows can forecast. The summary lists the candidates, and gives the choice as the figure
    /// `window`.
    std::optional<std::size_t> max_window{};

    /// Fits a model to a history.
    ///
    /// The history must cover `window` periods, or `2 * window - 1` for a double moving average. To choose among
    /// several windows, it must cover the longest and one more period.
    ///
    /// @throws Error with `ErrorCode::short_history` if the history is too short or has no reading; and with
    /// `ErrorCode::invalid_argument` if a window is out of range, if `period` is not a positive whole number of steps,
    /// or if `period` is a duration and the series has no timestamps.
    template <class T>
    [[nodiscard]] LOADCAST_DETAIL_NOINLINE Fitted<detail::PhaseAverages<T>> fit(const Series<T>& history) const {
        const detail::Season season{history.axis(), period};
        detail::require_readings(history, 1, "a forecast");
        const std::size_t longest_window = max_window.value_or(window);
        detail::require(longest_window >= window, "the longest window to try (max_window) is ", longest_window,
                        ", but must be at least the shortest (window), which is ", window);
        const std::size_t run_in = detail::RunningAverage::span(kind, longest_window) * season.length();
        const std::size_t least = run_in + (longest_window > window ? season.length() : 0);
        const auto covered =
            std::max(history.size(), detail::to_size(season.elapsed(history.axis(), std::ssize(history))));
        if (covered < least) {
            detail::fail(ErrorCode::short_history, "the model needs at least ", least, " steps of history, but got ",
                         covered, "; give a longer history, or shorten its period (", season.length(),
                         season.length() == 1 ? " step" : " steps", ") or its window (", longest_window, ")");
        }

        Summary summary{name(longest_window, season.length())};
        std::size_t best = window;
        for (std::size_t size = window; longest_window > window && size <= longest_window; ++size) {
            summary.candidates.push_back(
                {detail::text("window ", size), mean_absolute_error<T>({season, {kind, size}}, history, run_in)});
            if (summary.candidates.back().score < (1 - min_improvement) * summary.candidates[best - window].score)
                best = size;
        }
        summary.figures = {{"window", static_cast<double>(best)}};
        detail::PhaseAverages<T> averages{season, {kind, best}};
        observe_all(averages, history);
        return {history, std::move(averages), {}, std::move(summary)};
    }

private:
    /// A longer window must lower the MAE by this share, so that rounding errors do not decide a tie.
    static constexpr double min_improvement = 1e-9;

    /// The name of the model in its summary, such as "seasonal naive[168]".
    [[nodiscard]] std::string name(std::size_t longest_window, std::size_t length) const {
        constexpr std::array kinds{"", "weighted ", "exponential ", "double "};
        const std::string method =
            longest_window == 1 ? "naive" : detail::text(kinds.at(static_cast<std::size_t>(kind)), "moving average");
        return length == 1 ? method : detail::text("seasonal ", method, "[", length, "]");
    }

    /// The MAE of forecasts one period ahead, over the history after its first `run_in` steps.
    template <class T>
    static double mean_absolute_error(detail::PhaseAverages<T> averages, const Series<T>& history, std::size_t run_in) {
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
