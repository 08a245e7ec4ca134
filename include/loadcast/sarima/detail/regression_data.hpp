#pragma once

/// @file
/// The load and the lagged regressors of a SARIMA fit, as columns of equal length.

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

/// The load and the regressors of a SARIMA fit, from the first step that has them all. Where a regressor is missing,
/// the load counts as missing too.
class RegressionData {
public:
    template <class T>
    RegressionData(const Series<T>& history, const std::vector<LaggedInput>& inputs)
        : y_(history.values().begin(), history.values().end()) {
        for (const LaggedInput& input : inputs) {
            checked_slots(history.axis(), input.lag, "the lag of a regressor", 0);
            const std::vector<double> values = covariate_values(history, input.name);
            if (!y_.empty() && count_present<double>(values) == 0)
                fail(ErrorCode::missing_covariate, "the regressor ", in_quotes(input.name),
                     " has no value in the history; give its past values, or remove it from the inputs");
            std::vector<double>& column = columns_.emplace_back(y_.size());
            for (std::size_t t = 0; t < y_.size(); ++t) {
                const double value = t < input.lag ? missing<> : values[t - input.lag];
                if (std::isnan(value)) {
                    y_[t] = value;
                } else {
                    column[t] = value;
                }
            }
            names_.push_back(input.lag == 0 ? input.name : text(input.name, "[-", input.lag, "]"));
        }
        skipped_ = to_size(std::ranges::find_if(y_, [](double value) { return !std::isnan(value); }) - y_.begin());
        y_.erase(y_.begin(), y_.begin() + to_signed(skipped_));
        for (auto& column : columns_) column.erase(column.begin(), column.begin() + to_signed(skipped_));
    }

    [[nodiscard]] const std::vector<double>& y() const noexcept { return y_; }
    /// The number of steps at the start of the history that come before `y()`.
    [[nodiscard]] std::size_t skipped() const noexcept { return skipped_; }
    [[nodiscard]] std::size_t readings() const noexcept { return count_present<double>(y_); }
    [[nodiscard]] const std::vector<std::string>& names() const noexcept { return names_; }
    [[nodiscard]] const std::vector<std::vector<double>>& columns() const noexcept { return columns_; }
    /// The number of regressors.
    [[nodiscard]] std::size_t width() const noexcept { return columns_.size(); }

    /// Returns a copy with the shape's mean or drift, if it has one, as the first regressor. The regressor of a drift
    /// is the number of the step, counted from 1 at the start of the history.
    [[nodiscard]] RegressionData with_constant(const SarimaShape& shape) const {
        RegressionData data = *this;
        if (!shape.constant) return data;
        std::vector<double>& column = *data.columns_.emplace(data.columns_.begin(), y_.size(), 1.0);
        for (std::size_t t = 0; shape.differences() > 0 && t < column.size(); ++t)
            column[t] = static_cast<double>(skipped_ + t + 1);
        data.names_.emplace(data.names_.begin(), shape.differences() == 0 ? "intercept" : "drift");
        return data;
    }

    /// Returns a copy with the missing values interpolated. Its likelihood is a quick approximation of the exact one.
    [[nodiscard]] RegressionData filled(std::size_t period) const {
        RegressionData data = *this;
        data.y_ = interpolated(y_, period);
        for (auto& column : data.columns_) {
            for (std::size_t t = 0; t < y_.size(); ++t) column[t] = std::isnan(y_[t]) ? missing<> : column[t];
            column = interpolated(column, period);
        }
        return data;
    }

    /// Returns a copy with the load divided by `unit` and rounded to 30 binary places, or about nine digits. Rounding
    /// error can tip the comparisons of an order search, and this gives the search the same numbers for load in kW as
    /// in MW.
    [[nodiscard]] RegressionData in_units(double unit) const {
        RegressionData data = *this;
        for (double& value : data.y_) value = std::round(value / unit * 0x1p30) * 0x1p-30;
        return data;
    }

    /// The largest absolute load, or 1 if that is 0.
    [[nodiscard]] double largest_size() const noexcept {
        double largest = 0;
        for (const double value : y_) largest = std::fmax(largest, std::abs(value));
        return largest > 0 ? largest : 1;
    }

    /// Writes the regression errors, which the ARIMA model describes: the load minus the regression at `coefficients`.
    void errors(std::span<const double> coefficients, std::vector<double>& out) const {
        out = y_;
        for (std::size_t j = 0; j < columns_.size(); ++j) add_scaled(out, -coefficients[j], columns_[j]);
    }

    /// Fits the regression by least squares after the shape's differences. That also finds the constant and collinear
    /// regressors, which must be dropped. The data must have no missing values.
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
