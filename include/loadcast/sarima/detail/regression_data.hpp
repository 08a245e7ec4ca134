#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/numeric/detail/least_squares.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/sarima/orders.hpp>
#include <loadcast/statistics/correlation.hpp>

namespace loadcast::detail {

/// The load and the regressors of a SARIMA fit, from the first slot that has them all. Where a regressor is missing, so
/// is the load.
class RegressionData {
public:
    template <class T>
    RegressionData(const Series<T>& history, const std::vector<LaggedInput>& inputs)
        : y_(history.values().begin(), history.values().end()) {
        for (const LaggedInput& input : inputs) {
            checked_slots(history.axis(), input.lag, "a regressor's lag", 0);
            const std::vector<double> values = covariate_values(history, input.name);
            if (!y_.empty() && count_present<double>(values) == 0)
                fail(ErrorCode::missing_covariate, "the regressor ", input.name, " has no value in the history");
            std::vector<double>& column = columns_.emplace_back(y_.size());
            for (std::size_t t = 0; t < y_.size(); ++t) {
                const double value = t < input.lag ? missing<> : values[t - input.lag];
                (std::isnan(value) ? y_[t] : column[t]) = value;
            }
            names_.push_back(input.lag == 0 ? input.name : text(input.name, "[-", input.lag, "]"));
        }
        skipped_ = to_size(std::ranges::find_if(y_, [](double value) { return !std::isnan(value); }) - y_.begin());
        y_.erase(y_.begin(), y_.begin() + to_signed(skipped_));
        for (auto& column : columns_) column.erase(column.begin(), column.begin() + to_signed(skipped_));
    }

    [[nodiscard]] const std::vector<double>& y() const noexcept { return y_; }
    [[nodiscard]] std::size_t skipped() const noexcept { return skipped_; }
    [[nodiscard]] std::size_t readings() const noexcept { return count_present<double>(y_); }
    [[nodiscard]] const std::vector<std::string>& names() const noexcept { return names_; }
    [[nodiscard]] std::size_t width() const noexcept { return columns_.size(); }

    /// With the shape's mean or drift, if it has one, as the first regressor.
    [[nodiscard]] RegressionData with_constant(const SarimaShape& shape) const {
        RegressionData data = *this;
        if (!shape.constant) return data;
        std::vector<double>& column = *data.columns_.emplace(data.columns_.begin(), y_.size(), 1.0);
        for (std::size_t t = 0; shape.differences() > 0 && t < column.size(); ++t)
            column[t] = static_cast<double>(skipped_ + t + 1);
        data.names_.emplace(data.names_.begin(), shape.differences() == 0 ? "intercept" : "drift");
        return data;
    }

    /// With the gaps interpolated, as a quick stand-in for the exact likelihood.
    [[nodiscard]] RegressionData filled(std::size_t period) const {
        RegressionData data = *this;
        data.y_ = interpolated(y_, period);
        for (auto& column : data.columns_) {
            for (std::size_t t = 0; t < y_.size(); ++t) column[t] = std::isnan(y_[t]) ? missing<> : column[t];
            column = interpolated(column, period);
        }
        return data;
    }

    /// With the load in `unit`s, rounded to nine digits. A search turns on comparisons that rounding can tip, and this
    /// gives it the same numbers whatever the load was measured in.
    [[nodiscard]] RegressionData in_units(double unit) const {
        RegressionData data = *this;
        for (double& value : data.y_) value = std::round(value / unit * 0x1p30) * 0x1p-30;
        return data;
    }

    [[nodiscard]] double largest_size() const noexcept {
        double largest = 0;
        for (const double value : y_) largest = std::fmax(largest, std::abs(value));
        return largest > 0 ? largest : 1;
    }

    /// The load less the regression.
    void errors(std::span<const double> coefficients, std::vector<double>& out) const {
        out = y_;
        for (std::size_t j = 0; j < columns_.size(); ++j) add_scaled(out, -coefficients[j], columns_[j]);
    }

    /// Least squares after the shape's differences, on data without gaps. It also finds the regressors to drop.
    [[nodiscard]] LeastSquaresSolution differenced_fit(const SarimaShape& shape) const {
        const auto differenced = [&](const std::vector<double>& x) {
            return difference(difference(x, 1, shape.order.d), shape.period, shape.seasonal.d);
        };
        const std::vector<double> target = differenced(y_);
        std::vector<std::vector<double>> x(columns_.size());
        std::ranges::transform(columns_, x.begin(), differenced);
        LeastSquaresSolver solver{x.size()};
        for (std::size_t t = 0; t < target.size(); ++t) solver.add([&](std::size_t j) { return x[j][t]; }, target[t]);
        return solver.solve();
    }

private:
    std::vector<double> y_;
    std::vector<std::vector<double>> columns_;
    std::vector<std::string> names_;
    std::size_t skipped_ = 0;
};

}  // namespace loadcast::detail
