#pragma once

/// @file
/// `AdaptOptions`: how a model goes on learning from its errors between fits, with a Kalman filter.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/drifting_line.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/workspace.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// The settings of the Kalman filter (Kalman, 1960) with which `tabular` and `corrected` learn from their errors
/// between fits.
///
/// The filter regresses the forecast errors on an intercept and on some inputs, and the error that it expects is added
/// to each later forecast. Its coefficients start at 0 and drift:
///
///     error(t) = b(t) . x(t) + noise(t)
///     b(t)     = k * b(t - 1) + step(t)
///
/// Here t counts the forecasts that have been scored, `error` is the actual load less the uncorrected forecast, and x
/// holds the standardised inputs and a 1 for the intercept. The factor k halves a coefficient in each `half_life`. The
/// random `step` keeps the variance of the intercept at `drift` times that of the `noise`. All the other coefficients
/// together move the forecast with half as much variance.
///
/// There are two safeguards. The unexpected part of an error is clipped to three times its usual size, so that an
/// outlier has little effect. While the errors keep to one side, as after a level shift, the intercept moves faster
/// (after the tracking signal of Trigg and Leach, 1967).
///
/// The default `drift` and `half_life` are those of the day-ahead members of `AutoLoad`.
struct AdaptOptions {
    /// The variance of the drifting intercept, over that of the noise. It must be positive and finite. A larger value
    /// adapts faster, but also follows more of the noise.
    double drift = 0.08;
    /// The time in which a learnt correction halves unless new errors support it. Without a half-life, nothing is
    /// forgotten, as in recursive least squares. For `tabular` on a series without timestamps, give it in steps.
    std::optional<Extent> half_life = std::chrono::days{50};
    /// The names of the input columns on which the errors are regressed. By default these are all the columns. With an
    /// empty list, only the intercept adapts. A column that was constant in training is left out.
    std::optional<std::vector<std::string>> inputs{};
};

namespace detail {

/// The filter that `AdaptOptions` describes, with separate coefficients for each of several groups, such as the leads
/// of a forecast.
class Adaptation {
public:
    /// Each group gets a row every `spacing` steps. A row has the columns `names`, whose means and standard deviations
    /// in training were `scales`.
    Adaptation(const AdaptOptions& options, const Axis& axis, Slot spacing, std::size_t groups,
               const std::vector<std::string>& names, const ColumnScales& scales) {
        require(options.drift > 0 && std::isfinite(options.drift),
                "AdaptOptions::drift must be positive and finite, but is ", options.drift);
        for (const std::string& name : options.inputs.value_or(names)) {
            const std::size_t column = to_size(std::ranges::find(names, name) - names.begin());
            require(column < names.size(), "AdaptOptions::inputs names '", name,
                    "', which is not an input column of the model; choose from ", join(names));
            if (scales.deviation[column] > 0)
                inputs_.push_back({column, scales.mean[column], scales.deviation[column]});
        }
        for (Input& input : inputs_)
            input.unit *= std::sqrt(intercept_to_inputs_drift * static_cast<double>(inputs_.size()));
        const double keep =
            options.half_life ? share_kept(spacing, checked_slots(axis, *options.half_life, "AdaptOptions::half_life"))
                              : 1;
        regressions_.assign(groups, {std::vector<double>(width()), options.drift, keep});
        tracking_signals_.resize(groups);
        usual_error_ = FadingMean{share_kept(1, usual_error_half_life * to_signed(groups))};
    }

    [[nodiscard]] std::size_t workspace_size() const noexcept { return 2 * Workspace::size_for<double>(width()); }

    /// The error to expect of a forecast that was made from this row.
    [[nodiscard]] double expected_error(std::size_t group, std::span<const double> row,
                                        Workspace workspace) const noexcept {
        return regressions_[group].predict(standardised(row, workspace));
    }

    /// Learns from the error of a forecast that was made from this row. Returns the error that was expected beforehand.
    double learn(std::size_t group, std::span<const double> row, double error, Workspace workspace) noexcept {
        const auto inputs = standardised(row, workspace);
        const double expected = regressions_[group].predict(inputs);
        const double innovation = usual_error_.clip_and_add(error - expected);
        double& tracking_signal = tracking_signals_[group];
        if (usual_error_.mean() > 0)
            tracking_signal = std::lerp(tracking_signal, innovation / usual_error_.mean(), tracking_rate);
        if (const double excess = std::abs(tracking_signal) - 1; excess > 0)
            regressions_[group].add_variance(intercept(), tracking_variance * excess * excess);
        regressions_[group].learn(inputs, expected + innovation, workspace.take<double>(width()));
        return expected;
    }

    /// Lets the intercept of every group move fast for its next few rows.
    void expect_level_shift() noexcept {
        for (DriftingLine& regression : regressions_) regression.add_variance(intercept(), level_shift_variance);
    }

    /// Whether what a model file gave suits so many groups, and rows of so many columns.
    [[nodiscard]] bool fits(std::size_t groups, std::size_t columns) const noexcept {
        return regressions_.size() == groups && tracking_signals_.size() == groups &&
               std::ranges::all_of(inputs_, [&](const Input& input) { return input.column < columns; }) &&
               std::ranges::all_of(regressions_, [&](const DriftingLine& line) { return line.width() == width(); });
    }

    Adaptation() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(inputs_, regressions_, tracking_signals_, usual_error_); }

private:
    // These constants are judgements, and no comparison with other values is on record. Variances are relative to that
    // of the noise.

    /// The intercept drifts with so many times the variance of all the inputs together, however many there are.
    static constexpr double intercept_to_inputs_drift = 2;
    /// The half-life of the usual absolute error, in rows of each group: a month of daily forecasts.
    static constexpr Slot usual_error_half_life = 30;
    /// The weight of the latest innovation in the tracking signal. At this rate, one clipped outlier alone cannot take
    /// the signal from 0 to 1, but two in a row can.
    static constexpr double tracking_rate = 0.25;
    /// The variance that the intercept gains, for each squared unit by which the tracking signal's size exceeds 1.
    static constexpr double tracking_variance = 0.3;
    /// The variance that the intercept gains after a level shift. It then takes up about a third of the next error.
    static constexpr double level_shift_variance = 0.5;

    /// A column of the rows, which enters the regression as (value - centre) / unit.
    struct Input {
        std::size_t column = 0;
        double centre = 0;
        double unit = 1;

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(column, centre, unit); }
    };

    [[nodiscard]] std::size_t width() const noexcept { return inputs_.size() + 1; }

    /// The index of the intercept, which follows the inputs.
    [[nodiscard]] std::size_t intercept() const noexcept { return inputs_.size(); }

    std::span<const double> standardised(std::span<const double> row, Workspace& workspace) const noexcept {
        const auto values = workspace.take<double>(width());
        for (std::size_t i = 0; i < inputs_.size(); ++i)
            values[i] = (row[inputs_[i].column] - inputs_[i].centre) / inputs_[i].unit;
        values[intercept()] = 1;
        return values;
    }

    std::vector<Input> inputs_;
    std::vector<DriftingLine> regressions_;  // One for each group.
    std::vector<double> tracking_signals_;   // For each group, the recent mean innovation over the usual absolute one.
    FadingMean usual_error_;                 // The mean absolute innovation of all groups.
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
