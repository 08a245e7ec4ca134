#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/detail/blank.hpp>

namespace loadcast {

/// What a `Scaler` makes of each column of the rows that it is fitted to.
struct Scaling {
    std::optional<std::pair<double, double>> range{};

    /// A weighted mean of 0 and variance of 1.
    static constexpr Scaling standard() noexcept { return {}; }
    /// The least value becomes `low` and the greatest `high`, as in [−1, 1] or [0, 1].
    static constexpr Scaling between(double low, double high) noexcept { return {std::pair{low, high}}; }
};

/// A straight-line map for each column of a table's inputs or targets. Fit it to the training rows alone; other rows
/// may then fall outside its range. A column that was constant goes to the middle, and comes back as that constant.
class Scaler {
public:
    /// Fits a scaler to the inputs of a table; and the next, to its targets.
    template <class T>
    [[nodiscard]] static Scaler of_inputs(const Table<T>& training, Scaling scaling = {}) {
        detail::require_rows(training, 1, "a scaler");
        return {{training.inputs(), training.weights()}, training.inputs(), scaling};
    }

    template <class T>
    [[nodiscard]] static Scaler of_targets(const Table<T>& training, Scaling scaling = {}) {
        detail::require_rows(training, 1, "a scaler");
        return {{training.targets(), training.weights()}, training.targets(), scaling};
    }

    [[nodiscard]] std::size_t width() const noexcept { return centre_.size(); }

    /// Writes whole rows, scaled, to `out`, which has the same size.
    template <class From, class To>
    void scale(std::span<const From> rows, std::span<To> out) const noexcept {
        for (std::size_t first = 0; first < rows.size(); first += width()) {
            for (std::size_t j = 0; j < width(); ++j)
                out[first + j] = static_cast<To>(middle_ + (rows[first + j] - centre_[j]) * factor_[j]);
        }
    }

    /// Takes scaled rows back to their units.
    void restore(std::span<double> rows) const noexcept {
        for (std::size_t i = 0; i < rows.size(); ++i)
            rows[i] = centre_[i % width()] + unit_[i % width()] * (rows[i] - middle_);
    }

    explicit Scaler(detail::Blank /*tag*/) {}
    void state(auto& io) {
        io(centre_, unit_, middle_);
        io.require(unit_.size() == width());
        if (io.loading()) invert();
    }

private:
    template <class T>
    Scaler(detail::ColumnScales moments, std::span<const T> rows, Scaling scaling)
        : centre_(std::move(moments.mean)), unit_(std::move(moments.deviation)) {
        if (scaling.range) stretch(rows, scaling.range->first, scaling.range->second);
        invert();
    }

    void invert() {
        for (const double unit : unit_) factor_.push_back(unit > 0 ? 1 / unit : 0);
    }

    template <class T>
    void stretch(std::span<const T> rows, double low, double high) {
        detail::require(low < high && std::isfinite(high - low), "cannot scale to the range from ", low, " to ", high);
        middle_ = (low + high) / 2;
        const detail::ColumnRanges ranges{rows, centre_.size()};
        for (std::size_t j = 0; j < centre_.size(); ++j) {
            centre_[j] = (ranges.least[j] + ranges.most[j]) / 2;
            if (unit_[j] > 0) unit_[j] = (ranges.most[j] - ranges.least[j]) / (high - low);
        }
    }

    std::vector<double> centre_;  // What goes to `middle_`.
    std::vector<double> unit_;    // What goes to a distance of 1; 0 for a constant.
    std::vector<double> factor_;
    double middle_ = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
