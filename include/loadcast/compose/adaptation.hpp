#pragma once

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

/// How a model goes on learning between fits: a Kalman filter regresses its errors on an intercept and some inputs,
/// and the fitted error is added to its forecasts. Errors count up to three times their usual size.
/// While they lean far to one side, as after a jump in load, the level moves faster (after Trigg and Leach, 1967).
struct AdaptOptions {
    /// The variance of the drift, over that of the errors. More adapts faster, and follows more noise.
    double drift = 0.08;
    /// The time in which a drift is expected to halve. Without one it never does, as in recursive least squares.
    std::optional<Extent> half_life = std::chrono::days{50};
    /// The columns whose coefficients drift. By default all; with none, only the level does.
    std::optional<std::vector<std::string>> inputs{};
};

namespace detail {

/// A `DriftingLine` on standardised inputs for each of several groups, such as the leads of a forecast.
class Adaptation {
public:
    /// Each group gets a row every `spacing` slots. The inputs are among `names`, and have those `scales`.
    Adaptation(const AdaptOptions& options, const Axis& axis, Slot spacing, std::size_t groups,
               const std::vector<std::string>& names, const ColumnScales& scales) {
        require(options.drift > 0 && std::isfinite(options.drift), "the drift must be positive, but is ",
                options.drift);
        for (const std::string& name : options.inputs.value_or(names)) {
            const std::size_t column = to_size(std::ranges::find(names, name) - names.begin());
            require(column < names.size(), "cannot adapt on '", name, "'; the columns are ", join(names));
            if (scales.deviation[column] > 0)
                inputs_.push_back({column, scales.mean[column], scales.deviation[column]});
        }
        // Together the inputs drift half as much as the level.
        for (Input& input : inputs_) input.unit *= std::sqrt(2 * static_cast<double>(inputs_.size()));
        const double keep =
            options.half_life ? share_kept(spacing, checked_slots(axis, *options.half_life, "the half-life")) : 1;
        lines_.assign(groups, {std::vector<double>(width()), options.drift, keep});
        leanings_.resize(groups);
        size_ = FadingMean{share_kept(1, 30 * to_signed(groups))};
    }

    [[nodiscard]] std::size_t workspace_size() const noexcept { return 2 * Workspace::size_for<double>(width()); }

    /// The error to expect on a row.
    [[nodiscard]] double error(std::size_t group, std::span<const double> row, Workspace workspace) const noexcept {
        return lines_[group].predict(scaled(row, workspace));
    }

    /// Returns the error that it had expected.
    double learn(std::size_t group, std::span<const double> row, double error, Workspace workspace) noexcept {
        const auto inputs = scaled(row, workspace);
        const double expected = lines_[group].predict(inputs);
        const double surprise = size_.limited(error - expected);
        double& leaning = leanings_[group];
        if (size_.mean() > 0) leaning = std::lerp(leaning, surprise / size_.mean(), 0.25);
        if (const double excess = std::abs(leaning) - 1; excess > 0)
            lines_[group].unsettle(width() - 1, 0.3 * excess * excess);
        lines_[group].learn(inputs, expected + surprise, workspace.take<double>(width()));
        return expected;
    }

    /// Lets the level of every group move fast for its next few rows.
    void unsettle() noexcept {
        for (DriftingLine& line : lines_) line.unsettle(width() - 1, 0.5);
    }

    /// Whether it serves so many groups, and rows of so many columns.
    [[nodiscard]] bool fits(std::size_t groups, std::size_t columns) const noexcept {
        return lines_.size() == groups && leanings_.size() == groups &&
               std::ranges::all_of(inputs_, [&](const Input& input) { return input.column < columns; }) &&
               std::ranges::all_of(lines_, [&](const DriftingLine& line) { return line.width() == width(); });
    }

    Adaptation() = default;
    void state(auto& io) { io(inputs_, lines_, leanings_, size_); }

private:
    struct Input {
        std::size_t column = 0;
        double centre = 0;
        double unit = 1;

        void state(auto& io) { io(column, centre, unit); }
    };

    [[nodiscard]] std::size_t width() const noexcept { return inputs_.size() + 1; }

    std::span<const double> scaled(std::span<const double> row, Workspace& workspace) const noexcept {
        const auto values = workspace.take<double>(width());
        for (std::size_t i = 0; i < inputs_.size(); ++i)
            values[i] = (row[inputs_[i].column] - inputs_[i].centre) / inputs_[i].unit;
        values.back() = 1;
        return values;
    }

    std::vector<Input> inputs_;
    std::vector<DriftingLine> lines_;
    std::vector<double> leanings_;  // For each group, the recent mean error over its usual size.
    FadingMean size_;
};

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
