#pragma once

/// @file
/// Turns the features of a model and its signals into the input rows of one forecast origin.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/features/feature.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The level and the scale of the load at one origin, from `TableOptions::relative_to` and `scaled_by`.
///
///     relative load = (load - level) / scale
struct LoadReference {
    double level = 0;
    double scale = 1;

    [[nodiscard]] double relative(double load) const noexcept { return (load - level) / scale; }
    [[nodiscard]] double absolute(double value) const noexcept { return level + scale * value; }
};

/// The features of a model, side by side, with their combined layout for one axis.
///
/// Training (`TableBuilder`) and forecasting both get their rows from `fill`, so they share the code and the limits of
/// the view. The view is the union of what the features declared, and all features see the same one. The data behind it
/// can differ: a forecast always reads gaps filled in and may read earlier forecasts as load, while training sees gaps
/// unless `TableOptions::fill_gaps` is set, and sees a view cut short at both ends of the history.
class FeatureSet {
public:
    template <class T>
    FeatureSet(Features features, const Series<T>& history, std::optional<Extent> relative_to,
               std::optional<Extent> scaled_by)
        : features_(std::move(features)) {
        if (relative_to) level_slots_ = checked_slots(history.axis(), *relative_to, "TableOptions::relative_to");
        if (scaled_by) scale_slots_ = checked_slots(history.axis(), *scaled_by, "TableOptions::scaled_by");
        lay_out(history.axis());
        if (scaled_by) {
            Moments magnitudes;
            for (const T value : history.values()) magnitudes.add(std::abs(value));
            min_scale_ = magnitudes.mean() > 0 ? magnitudes.mean() / min_scale_divisor : 1;
        }
    }

    [[nodiscard]] const Layout& layout() const noexcept { return layout_; }
    [[nodiscard]] std::size_t width() const noexcept { return layout_.columns.size(); }
    [[nodiscard]] std::size_t workspace_size() const noexcept {
        return Workspace::size_for<Signal>(layout_.needs.size());
    }

    /// Writes the rows of `leads` targets, and returns the level and scale that the load was taken relative to.
    ///
    /// `signals` holds the load and then one covariate for each of `layout().needs`. The origin is slot 0 of `axis`,
    /// and lies at index `origin` in every signal.
    LoadReference fill(const Axis& axis, std::span<const std::span<double>> signals, Slot origin, Slot leads,
                       std::span<double> rows, Workspace workspace) const noexcept {
        const Slot first = -std::min(origin, layout_.lookback);
        const auto covariates = workspace.take<Signal>(layout_.needs.size());
        for (std::size_t i = 0; i < covariates.size(); ++i) {
            const Slot declared = to_signed(layout_.needs[i].slots(axis, to_size(leads)));
            covariates[i] = {signals[i + 1].data() + origin, first,
                             std::min(declared, std::ssize(signals[i + 1]) - origin)};
        }
        const LoadReference reference = reference_of(signals[0].first(to_size(origin)));
        const Signal load{signals[0].data() + origin, first, 0, reference.level, reference.scale};
        const Frame frame{axis, leads, layout_.lookback, load, layout_.needs, covariates};

        const Cells cells{rows.data(), width()};
        for (std::size_t i = 0, column = 0; i < features_.size(); column += widths_[i++]) {
            features_[i].fill(frame, cells.part(column, widths_[i]));
        }
        return reference;
    }

    FeatureSet() = default;
    void state(auto& io) {
        io(features_, level_slots_, scale_slots_, min_scale_);
        io.require(level_slots_ >= 0 && scale_slots_ >= 0);
        if (io.loading()) lay_out(io.origin());
    }

private:
    /// The scale is at least the history's mean absolute load divided by this. The value is a judgement: a lower floor
    /// would blow up the rows after an outage, and a higher one would keep the scale from following a real fall.
    static constexpr double min_scale_divisor = 20;

    /// Asks each feature for its layout, and combines the answers.
    void lay_out(const Axis& axis) {
        layout_.lookback = std::max(level_slots_, scale_slots_);
        for (const AnyFeature& feature : features_) {
            const Layout own = feature.layout(axis);
            widths_.push_back(own.columns.size());
            layout_.append(own);
            require_columns(width());
        }
        require(width() > 0, "the features give no input column; add at least one feature that does, such as Lags");
    }

    /// The level is the mean of the recent load, and the scale is the mean of its absolute value. The absolute value
    /// keeps the scale positive for net load, and `min_scale_` does so after a run of zeros.
    [[nodiscard]] LoadReference reference_of(std::span<const double> past) const noexcept {
        const auto latest = [&](Slot slots) { return past.last(std::min(past.size(), to_size(slots))); };
        LoadReference reference;
        if (level_slots_ > 0) reference.level = mean_of(latest(level_slots_));
        if (scale_slots_ == 0) return reference;
        double sum = 0;
        double count = 0;
        for (const double value : latest(scale_slots_)) {
            sum += std::isnan(value) ? 0 : std::abs(value);
            count += std::isnan(value) ? 0 : 1;
        }
        reference.scale = count > 0 ? std::max(sum / count, min_scale_) : missing<>;
        return reference;
    }

    Features features_;
    std::vector<std::size_t> widths_;  ///< The number of columns of each feature.
    Layout layout_;
    Slot level_slots_ = 0;  ///< `relative_to` in steps, or 0 if it is not set.
    Slot scale_slots_ = 0;  ///< `scaled_by` in steps, or 0 if it is not set.
    double min_scale_ = 1;
};

}  // namespace loadcast::detail
