#pragma once

/// @file
/// Standardisation and min-max scaling of the columns of a table.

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

/// The kind of scaling that a `Scaler` applies. The default is `standard()`.
struct Scaling {
    /// The values that the minimum and the maximum of a column are mapped to. If it is empty, columns are standardised.
    std::optional<std::pair<double, double>> range{};

    /// Standardisation: each column gets a weighted mean of 0 and a weighted variance of 1.
    static constexpr Scaling standard() noexcept { return {}; }
    /// Min-max scaling: the minimum of each column becomes `low` and its maximum `high`, which must be greater.
    static constexpr Scaling between(double low, double high) noexcept { return {std::pair{low, high}}; }
};

/// Scales each column of a table's inputs or targets linearly, and scales it back.
///
///     scaled = middle + (x - centre) / unit
///
/// For standardisation, the centre is the column's mean, the unit is its standard deviation, and the middle is 0. For
/// min-max scaling, the centre lies halfway between the column's minimum and maximum, the unit is (maximum - minimum) /
/// (high - low), and the middle lies halfway between low and high.
///
/// Fit a scaler to the training rows alone, so that nothing leaks from the validation set. Other rows may then fall
/// outside the range. A column that was constant in training is always scaled to the middle, and is restored as that
/// constant.
class Scaler {
public:
    /// Fits a scaler to the inputs of a table.
    /// @throws Error with `ErrorCode::short_history` if the table has no rows, and with `ErrorCode::invalid_argument`
    /// if `scaling` has bounds that are not finite or not in rising order.
    template <class T>
    [[nodiscard]] static Scaler of_inputs(const Table<T>& training, Scaling scaling = {}) {
        detail::require_rows(training, 1, "a scaler");
        return {{training.inputs(), training.weights()}, training.inputs(), scaling};
    }

    /// Fits a scaler to the targets of a table. It throws as `of_inputs` does.
    template <class T>
    [[nodiscard]] static Scaler of_targets(const Table<T>& training, Scaling scaling = {}) {
        detail::require_rows(training, 1, "a scaler");
        return {{training.targets(), training.weights()}, training.targets(), scaling};
    }

    /// The number of columns.
    [[nodiscard]] std::size_t width() const noexcept { return centre_.size(); }

    /// Writes the scaled values of `rows` to `out`. Both must have the same size, and hold whole rows of `width()`
    /// values one after another.
    template <class From, class To>
    void scale(std::span<const From> rows, std::span<To> out) const noexcept {
        for (std::size_t first = 0; first < rows.size(); first += width()) {
            for (std::size_t j = 0; j < width(); ++j)
                out[first + j] = static_cast<To>(middle_ + (rows[first + j] - centre_[j]) * factor_[j]);
        }
    }

    /// Converts whole scaled rows back to their original units, in place.
    void restore(std::span<double> rows) const noexcept {
        for (std::size_t i = 0; i < rows.size(); ++i)
            rows[i] = centre_[i % width()] + unit_[i % width()] * (rows[i] - middle_);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit Scaler(detail::Blank /*tag*/) {}
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(centre_, unit_, middle_);
        io.require(unit_.size() == width());
        if (io.loading()) compute_factors();
    }

private:
    template <class T>
    Scaler(detail::ColumnScales moments, std::span<const T> rows, Scaling scaling)
        : centre_(std::move(moments.mean)), unit_(std::move(moments.deviation)) {
        if (scaling.range) fit_to_range(rows, scaling.range->first, scaling.range->second);
        compute_factors();
    }

    /// Computes `factor_` from `unit_`.
    void compute_factors() {
        for (const double unit : unit_) factor_.push_back(unit > 0 ? 1 / unit : 0);
    }

    /// Replaces the means and standard deviations with the centres and units of min-max scaling.
    template <class T>
    void fit_to_range(std::span<const T> rows, double low, double high) {
        detail::require(low < high && std::isfinite(high - low), "cannot scale to the range from ", low, " to ", high,
                        "; give Scaling::between two finite numbers, the lower one first");
        middle_ = (low + high) / 2;
        const detail::ColumnRanges ranges{rows, centre_.size()};
        for (std::size_t j = 0; j < centre_.size(); ++j) {
            centre_[j] = (ranges.least[j] + ranges.most[j]) / 2;
            if (unit_[j] > 0) unit_[j] = (ranges.most[j] - ranges.least[j]) / (high - low);
        }
    }

    std::vector<double> centre_;  ///< For each column, the value that is scaled to `middle_`.
    std::vector<double> unit_;    ///< For each column, the difference that is scaled to 1; 0 if it is constant.
    std::vector<double> factor_;  ///< For each column, the reciprocal of its unit; 0 if it is constant.
    double middle_ = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
