#pragma once

/// @file
/// Updates and forecasts of a fitted SARIMA model.
///
///     y[t] = level + drift × t + Σ β[j] x[j][t − lag[j]] + u[t]
///
/// Here y is the load, t counts the steps since the end of the fitted history, x[j] is a covariate and β[j] its
/// coefficient. The Kalman filter follows the ARIMA errors u, and gives their forecasts and forecast variances.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/detail/normal_quantiles.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/sarima/detail/general_filter.hpp>
#include <loadcast/sarima/orders.hpp>

namespace loadcast::detail {

/// The `Predictor` of `SarimaModel`.
template <class T>
class SarimaPredictor {
public:
    using Scalar = T;

    /// `filter` has seen the errors of the whole history, and `variance` is that of the shocks. Apart from the
    /// regressors, the mean is `level` at the forecast origin and rises by `drift` with each step.
    SarimaPredictor(GeneralFilter filter, double variance, double level, double drift)
        : filter_(std::move(filter)), variance_(variance), level_(level), drift_(drift) {}

    /// Adds a regressor. `history` holds the covariate up to the forecast origin; the last `input.lag` values are kept.
    void add_input(const LaggedInput& input, double coefficient, std::span<const double> history) {
        Input& added = inputs_.emplace_back(Input{input, coefficient, Ring{input.lag + 1}});
        for (const double value : history.last(std::min(history.size(), input.lag))) added.past.push(value);
    }

    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> all;
        for (const Input& input : inputs_)
            merge_needs(all, std::vector<Need>{{.name = input.name, .lag = to_signed(input.lag)}});
        return all;
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return true; }

    /// Takes in one reading. If a regressor is missing, the reading counts as missing too.
    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        double mean = level_ + drift_ * static_cast<double>(steps_++);
        for (Input& input : inputs_) {
            input.past.push(or_no_holiday(input.name, value_of(reading.covariates, input.name)));
            mean += input.coefficient * input.past.ago(input.lag + 1);
        }
        filter_.step(reading.value - mean);
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t /*levels*/) const noexcept {
        return 2 * Workspace::size_for<double>(horizon) + filter_.workspace_size(horizon);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        const auto means = workspace.take<double>(request.horizon());
        const auto variances = workspace.take<double>(request.horizon());
        filter_.forecast(means);
        std::ranges::fill(variances, 0);
        if (!request.levels.empty()) filter_.forecast_variances(variances, workspace);
        for (const Input& input : inputs_) {
            const auto future = values_of(request.future, input.name);
            for (std::size_t h = 0; h < means.size(); ++h) {
                const double value = h < input.lag ? input.past.ago(input.lag - h)
                                                   : or_no_holiday(input.name, value_at(future, h - input.lag));
                if (std::isnan(value))
                    return {ErrorCode::missing_covariate,
                            {"this value of a lagged regressor is missing, and the forecast needs it; give the "
                             "covariate with every reading, or fit without this regressor",
                             input.name, to_signed(h) - to_signed(input.lag)}};
                means[h] += input.coefficient * value;
            }
        }
        for (std::size_t h = 0; h < means.size(); ++h) {
            write_normal(request, h, means[h] + level_ + drift_ * static_cast<double>(steps_ + h),
                         variance_ * variances[h]);
        }
        return {};
    }

    SarimaPredictor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "sarima";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(filter_, variance_, level_, drift_, steps_, inputs_); }

private:
    /// A regressor, with its coefficient and the latest values of its covariate.
    struct Input : LaggedInput {
        double coefficient;
        Ring past;

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) {
            io(name, lag, coefficient, past);
            io.require(past.size() == lag + 1);
        }
    };

    GeneralFilter filter_;
    double variance_ = 0;
    double level_ = 0;
    double drift_ = 0;
    std::size_t steps_ = 0;  ///< The steps observed since the fit.
    std::vector<Input> inputs_;
};

}  // namespace loadcast::detail
