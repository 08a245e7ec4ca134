#pragma once

/// @file
/// Updates and forecasts of `ClassicalDecomposition` and `StlDecomposition`, whose comments give the equations, and the
/// selection of the readings that they decompose.

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/smoothing/detail/predictor.hpp>

namespace loadcast::detail {

/// A fixed seasonal pattern: an index for each phase (position in the period).
struct Profile {
    Season season;
    std::vector<double> indices;

    [[nodiscard]] double at(const Axis& axis, Slot slot) const noexcept { return indices[season.phase(axis, slot)]; }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(season, indices);
        io.require(indices.size() == season.length());
    }
};

/// The `Predictor` of a fitted `ClassicalDecomposition`: a straight line and a seasonal pattern, which no reading
/// changes.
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

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "classical decomposition";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(profile, line, kind, domain); }
};

/// The `Predictor` of a fitted `StlDecomposition`. It subtracts fixed seasonal patterns from each reading, passes the
/// rest to `model`, and adds the patterns to that model's forecast.
template <Model M>
struct AdjustedPredictor {
    using Scalar = typename M::Scalar;

    std::vector<Profile> profiles;
    M model;

    AdjustedPredictor(std::vector<Profile> seasons, M rest) : profiles(std::move(seasons)), model(std::move(rest)) {}

    [[nodiscard]] bool has_quantiles() const noexcept { return model.has_quantiles(); }

    /// The sum of the seasonal indices at a slot.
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

    /// Makes an empty object for `load_model` to fill.
    explicit AdjustedPredictor(Blank /*tag*/) : model(blank<M>()) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "seasonally adjusted";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(profiles, model); }
};

/// Returns the readings with one entry for each step as `season` counts them, so that every period has the same length.
/// If the season follows the wall clock, an hour that a clock change skips is missing, and of a repeated hour only the
/// first counts.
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

/// The default periods of a model with several seasons: `default_period`, and also a week if that period is a day and
/// the history holds two full weeks and a few readings more.
template <class T>
std::vector<Extent> default_periods(const Series<T>& history) {
    const Slot day = history.axis().slots_per_day();
    std::vector<Extent> periods{default_period(history.axis())};
    if (day > 1 && to_signed(count_present(history.values())) > 14 * day + 2)
        periods.emplace_back(std::chrono::days{7});
    return periods;
}

/// Returns the last `count` periods up to the last reading, with any missing values that follow that reading.
template <class T>
Series<T> last_periods(const Series<T>& history, Extent period, std::size_t count) {
    require(count >= 2, "the window of a decomposition is ", count, "; give a window of at least two periods");
    const std::size_t slots =
        to_size(checked_slots(history.axis(), period, "the period")) * std::min(count, history.size());
    return history.last(history.size() - history.observed().size() + slots);
}

}  // namespace loadcast::detail
