#pragma once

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

/// The level and the scale to which load is relative at one origin.
struct Reference {
    double level = 0;
    double scale = 1;

    [[nodiscard]] double relative(double load) const noexcept { return (load - level) / scale; }
    [[nodiscard]] double absolute(double value) const noexcept { return level + scale * value; }
};

/// Features laid side by side for one axis. Training and forecasting both get their rows from here, so the two see
/// exactly the same stretch of each signal.
class FeatureSet {
public:
    template <class T>
    FeatureSet(Features features, const Series<T>& history, std::optional<Extent> relative_to,
               std::optional<Extent> scaled_by)
        : features_(std::move(features)) {
        if (relative_to) level_slots_ = checked_slots(history.axis(), *relative_to, "relative_to");
        if (scaled_by) scale_slots_ = checked_slots(history.axis(), *scaled_by, "scaled_by");
        lay_out(history.axis());
        if (scaled_by) {
            Moments size;
            for (const T value : history.values()) size.add(std::abs(value));
            least_scale_ = size.mean() > 0 ? size.mean() / 20 : 1;
        }
    }

    [[nodiscard]] const Layout& layout() const noexcept { return layout_; }
    [[nodiscard]] std::size_t width() const noexcept { return layout_.columns.size(); }
    [[nodiscard]] std::size_t workspace_size() const noexcept {
        return Workspace::size_for<Signal>(layout_.needs.size());
    }

    /// Writes the rows for `leads` targets. `signals` are the load and then each need, with the origin, slot 0 of
    /// `axis`, at index `origin` in all of them.
    Reference fill(const Axis& axis, std::span<const std::span<double>> signals, Slot origin, Slot leads,
                   std::span<double> rows, Workspace workspace) const noexcept {
        const Slot first = -std::min(origin, layout_.lookback);
        const auto covariates = workspace.take<Signal>(layout_.needs.size());
        for (std::size_t i = 0; i < covariates.size(); ++i) {
            const Slot declared = to_signed(layout_.needs[i].slots(axis, to_size(leads)));
            covariates[i] = {signals[i + 1].data() + origin, first,
                             std::min(declared, std::ssize(signals[i + 1]) - origin)};
        }
        const Reference reference = reference_of(signals[0].first(to_size(origin)));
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
        io(features_, level_slots_, scale_slots_, least_scale_);
        io.require(level_slots_ >= 0 && scale_slots_ >= 0);
        if (io.loading()) lay_out(io.origin());
    }

private:
    void lay_out(const Axis& axis) {
        layout_.lookback = std::max(level_slots_, scale_slots_);
        for (const AnyFeature& feature : features_) {
            const Layout own = feature.layout(axis);
            widths_.push_back(own.columns.size());
            layout_.append(own);
            require_columns(width());
        }
        require(width() > 0, "a table needs at least one feature with a column");
    }

    /// The mean, and the mean size. That survives negative load, and its floor survives a spell of zeros.
    [[nodiscard]] Reference reference_of(std::span<const double> past) const noexcept {
        const auto latest = [&](Slot slots) { return past.last(std::min(past.size(), to_size(slots))); };
        Reference reference;
        if (level_slots_ > 0) reference.level = mean_of(latest(level_slots_));
        if (scale_slots_ == 0) return reference;
        double size = 0;
        double count = 0;
        for (const double value : latest(scale_slots_)) {
            size += std::isnan(value) ? 0 : std::abs(value);
            count += std::isnan(value) ? 0 : 1;
        }
        reference.scale = count > 0 ? std::max(size / count, least_scale_) : missing<>;
        return reference;
    }

    Features features_;
    std::vector<std::size_t> widths_;
    Layout layout_;
    Slot level_slots_ = 0;
    Slot scale_slots_ = 0;
    double least_scale_ = 1;
};

}  // namespace loadcast::detail
