#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/smoothing/holt_winters.hpp>
#include <loadcast/statistics/stl.hpp>

// Forecasters that take the seasons out, forecast what is left, and put them back. The seasons stay fixed between fits.
namespace loadcast {
namespace detail {

/// An index for each phase of a season.
struct Profile {
    Season season;
    std::vector<double> indices;

    [[nodiscard]] double at(const Axis& axis, Slot slot) const noexcept { return indices[season.phase(axis, slot)]; }

    void state(auto& io) {
        io(season, indices);
        io.require(indices.size() == season.length());
    }
};

/// A straight line and a profile, which no reading changes.
template <class T>
struct LinePredictor {
    using Scalar = T;

    Profile profile;
    Line line;
    Seasonality kind;
    PositiveOnly domain;

    void observe(const Axis& /*axis*/, const Reading<T>& /*reading*/) noexcept {}

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        for (Slot slot = 0; slot < std::ssize(request.values); ++slot) {
            const double level = line.at(static_cast<double>(profile.season.elapsed(axis, slot)));
            request.values[to_size(slot)] = static_cast<T>(with_season(level, profile.at(axis, slot), kind));
        }
        return domain.check_forecast(request);
    }

    static constexpr std::string_view saved_as = "classical decomposition";
    void state(auto& io) { io(profile, line, kind, domain); }
};

/// A model of the load less some profiles.
template <Model M>
struct AdjustedPredictor {
    using Scalar = typename M::Scalar;

    std::vector<Profile> profiles;
    M model;

    AdjustedPredictor(std::vector<Profile> seasons, M rest) : profiles(std::move(seasons)), model(std::move(rest)) {}

    [[nodiscard]] bool has_quantiles() const noexcept { return model.has_quantiles(); }

    [[nodiscard]] Scalar seasons_at(const Axis& axis, Slot slot) const noexcept {
        double sum = 0;
        for (const Profile& profile : profiles) sum += profile.at(axis, slot);
        return static_cast<Scalar>(sum);
    }

    void observe(const Axis& axis, const Reading<Scalar>& reading) noexcept {
        model.observe({reading.value - seasons_at(axis, 0)});
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return model.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& axis, const Request<Scalar>& request, Workspace workspace) const noexcept {
        if (const Status status = model.try_predict(request, workspace); !status.ok()) return status;
        for (std::size_t h = 0; h < request.horizon(); ++h) shift_lead(request, h, seasons_at(axis, to_signed(h)));
        return {};
    }

    explicit AdjustedPredictor(Blank /*tag*/) : model(blank<M>()) {}
    static constexpr std::string_view saved_as = "seasonally adjusted";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) { io(profiles, model); }
};

/// The readings by the season's own count of steps: if that follows the wall clock, a skipped hour is a gap and a
/// repeated one counts once.
template <class T>
std::vector<double> on_season_clock(const Series<T>& series, const Season& season) {
    std::vector<double> y;
    for (Slot slot = 0; slot < std::ssize(series); ++slot) {
        const Slot place = season.elapsed(series.axis(), slot);
        if (place < std::ssize(y)) continue;
        y.resize(to_size(place), missing<>);
        y.push_back(series.values()[to_size(slot)]);
    }
    return y;
}

/// The last `count` periods up to the last reading, and all that follows it.
template <class T>
Series<T> last_periods(const Series<T>& history, Extent period, std::size_t count) {
    require(count >= 2, "a decomposition needs a window of at least two periods");
    const std::size_t slots =
        to_size(checked_slots(history.axis(), period, "the period")) * std::min(count, history.size());
    return history.last(history.size() - history.observed().size() + slots);
}

}  // namespace detail

/// Classical decomposition of the last periods: fixed indices, and a straight trend through the rest.
struct ClassicalDecomposition {
    std::optional<Extent> period{};       ///< By default a day, or a week for daily data.
    std::optional<Seasonality> season{};  ///< By default multiplicative if all load is positive, else additive.
    std::size_t window = 28;              ///< The most periods to use.

    template <class T>
    [[nodiscard]] Fitted<detail::LinePredictor<T>> fit(const Series<T>& history) const {
        const Extent length = period.value_or(default_period(history.axis()));
        const Series<T> recent = detail::last_periods(history, length, window);
        const detail::Season cycle{recent.axis(), length};
        std::vector<double> y = detail::on_season_clock(recent, cycle);
        const Seasonality kind = detail::seasonality_for(y, season);
        std::vector<double> indices = detail::in_context(detail::text("in the last ", window, " periods"),
                                                         [&] { return decompose(y, cycle.length(), kind).seasons[0]; });
        for (std::size_t t = 0; t < y.size(); ++t) y[t] = detail::without_season(y[t], indices[t], kind);
        indices.resize(cycle.length());

        const detail::Line line = detail::Line::through(y);
        const bool multiplies = kind == Seasonality::multiplicative;
        Summary summary{
            detail::text(multiplies ? "multiplicative" : "additive", " decomposition[", cycle.length(), "]"),
            {},
            {{"level", line.at(static_cast<double>(y.size() - 1))}, {"slope", line.slope}}};
        return {history,
                {{cycle, std::move(indices)}, line, kind, {multiplies, season.has_value()}},
                {},
                std::move(summary)};
    }
};

/// STL of the last periods. Each season repeats its last cycle, and simple smoothing follows what is left, also through
/// updates. Quantiles leave out the error of the seasons.
struct StlDecomposition {
    /// Ascending. By default the day, and the week if the history holds two.
    std::vector<Extent> periods{};
    StlOptions options{};
    std::size_t window = 26;  ///< The most cycles of the longest period to use.

    template <class T>
    [[nodiscard]] Fitted<detail::AdjustedPredictor<SmoothingModel<T>>> fit(const Series<T>& history) const {
        const Axis& axis = history.axis();
        std::vector<Extent> cycles = periods.empty() ? std::vector{default_period(axis)} : periods;
        const bool has_weeks =
            detail::to_signed(detail::count_present(history.values())) > 14 * axis.slots_per_day() + 2;
        if (periods.empty() && axis.slots_per_day() > 1 && has_weeks) cycles.emplace_back(std::chrono::days{7});

        const Series<T> recent = detail::last_periods(history, cycles.back(), window);
        const detail::Season clock{recent.axis(), cycles.back()};
        std::vector<std::size_t> lengths;
        for (const Extent cycle : cycles) {
            lengths.push_back(detail::Season{axis, cycle}.length());
            detail::require(cycle.unit() == cycles.back().unit() || axis.zone().steady(axis.time(0), Instant::max()),
                            "where the clocks change, give all periods in days or none");
        }
        const std::vector<double> y = detail::on_season_clock(recent.observed(), clock);
        const Components parts = detail::in_context(detail::text("in the last ", window, " periods"),
                                                    [&] { return stl(y, lengths, options); });

        std::vector<T> adjusted(recent.values().begin(), recent.values().end());
        std::vector<detail::Profile> profiles;
        for (std::size_t i = 0; i < cycles.size(); ++i) {
            detail::Profile& profile =
                profiles.emplace_back(detail::Profile{{recent.axis(), cycles[i]}, std::vector<double>(lengths[i])});
            for (std::size_t t = 0; t < y.size(); ++t) profile.indices[t % lengths[i]] = parts.seasons[i][t];
            for (Slot slot = 0; slot < std::ssize(adjusted); ++slot) {
                adjusted[detail::to_size(slot)] -= static_cast<T>(
                    detail::value_at<double>(parts.seasons[i], detail::to_size(clock.elapsed(recent.axis(), slot))));
            }
        }
        auto model = SimpleSmoothing{}.fit(recent.with_values(std::move(adjusted)));
        Summary summary{detail::text("STL[", detail::join(lengths, ","), "] with simple exponential smoothing"),
                        model.notes(),
                        model.summary().coefficients,
                        {{"sigma2", model.summary().figure("sigma2")}}};
        return {history, {std::move(profiles), std::move(model)}, {}, std::move(summary)};
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
