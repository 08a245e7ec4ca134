#pragma once

/// @file
/// Residuals whose sum of squares is the S of detail/likelihood.hpp, for a series that may have missing values. There
/// are two exact ways to handle those values, and this file chooses the quicker.
///
/// One is the general filter. The other takes the estimates of detail/gap_regression.hpp for the missing values, and
/// runs the fast filter. For n innovations v of relative variance F, and regressors X of rank k, it gives
///
///     S = (det(Xᵀ Σ⁻¹ X) Π F[t])^(1 / (n − k)) Σ v[t]² / F[t]

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/sarima/detail/gap_regression.hpp>
#include <loadcast/sarima/detail/likelihood.hpp>
#include <loadcast/sarima/detail/regression_data.hpp>

namespace loadcast::detail {

/// The residuals of one shape on one set of data, at any coefficients.
class LikelihoodResiduals {
public:
    /// `filled` is `data` with guesses for its missing values. `data` must outlive this object.
    LikelihoodResiduals(const SarimaShape& shape, const RegressionData& data, const RegressionData& filled)
        : shape_(shape), data_(&data) {
        for (std::size_t t = 0; t < data.y().size(); ++t) {
            if (std::isnan(data.y()[t])) gaps_.push_back(t);
        }
        const Polynomial differencing = shape.differencing();
        differences_ = differenced(differencing, filled.y());
        for (const auto& column : filled.columns()) columns_.push_back(differenced(differencing, column));
        by_general_filter_ = !gaps_.empty() && general_filter_is_quicker();
    }

    /// Overrides the choice of how the gaps are handled. The two ways agree, except that their log-likelihoods can
    /// differ by a constant if a value that starts the differences is missing.
    void use_general_filter(bool use) noexcept { by_general_filter_ = use; }

    /// Returns the problem of minimising S over points that `coefficients` turns into the ARMA coefficients, followed
    /// by one for each regressor. It has no parameters yet, and it refers to this object.
    template <class Coefficients>
    [[nodiscard]] SquaresProblem problem(Coefficients coefficients) {
        SquaresProblem result{.residuals = {}, .count = differences_.size()};
        if (gaps_.empty()) {
            result.residuals_in_lanes = [this, coefficients](LanePoints points, std::span<Quad> out) {
                std::vector<std::vector<double>> all(points.size());
                std::ranges::transform(points, all.begin(), coefficients);
                return without_gaps(all, out);
            };
        } else {
            result.residuals = [this, coefficients](std::span<const double> point, std::span<double> out) {
                return by_general_filter_ ? by_filter(coefficients(point), out)
                                          : by_regression(coefficients(point), out);
            };
        }
        return result;
    }

private:
    [[nodiscard]] bool general_filter_is_quicker() const noexcept {
        // The costs are in updates of one entry of the general filter's covariance, and were measured.
        constexpr double division_cost = 1;       // For each term of the MA polynomial, unknown and step.
        constexpr double cholesky_cost = 0.05;    // For the cube of the number of unknowns.
        constexpr double general_step_cost = 30;  // For each step, and each entry of the state.
        // The regression keeps its matrix of gaps below 100 MB.
        constexpr std::size_t max_gaps = 5000;
        const ArimaOrder& plain = shape_.order;
        const ArimaOrder& seasonal = shape_.seasonal;
        const std::size_t p = plain.p + seasonal.p * shape_.period;
        const std::size_t q = plain.q + seasonal.q * shape_.period;
        const auto starts = static_cast<double>(std::max(p, q));
        const auto state = static_cast<double>(std::max(p + shape_.lost(), q + 1));
        const auto gaps = static_cast<double>(gaps_.size());
        const auto terms = static_cast<double>((plain.q + 1) * (seasonal.q + 1));
        const auto steps = static_cast<double>(data_->y().size());
        const double regression =
            division_cost * steps * terms * (starts + gaps / 2) + cholesky_cost * std::pow(starts + gaps, 3);
        const double general = (steps - static_cast<double>(gaps_[0])) * state * (state / 2 + general_step_cost);
        return gaps_.size() > max_gaps || general < regression;
    }

    [[nodiscard]] Quad without_gaps(std::span<const std::vector<double>> coefficients, std::span<Quad> out) const {
        std::vector<Arima> models;
        models.reserve(coefficients.size());
        for (const std::vector<double>& own : coefficients) models.push_back(shape_.expand(own));
        // The first round also brings in the load, even if there is no regressor.
        for (std::size_t j = 0; j == 0 || j < columns_.size(); ++j) {
            Quad slopes{};
            for (std::size_t lane = 0; j < columns_.size() && lane < models.size(); ++lane)
                slopes[lane] = coefficients[lane][shape_.arma_count() + j];
            const double* const w = differences_.data();
            in_lanes([out, j, w, x = columns_.empty() ? w : columns_[j].data(), &slopes]<class V>() {
                const V slope = slopes;
                for (std::size_t t = 0; t < out.size(); ++t)
                    ((j == 0 ? V{w[t]} : V{out[t]}) - slope * V{x[t]}).store(out[t]);
            });
        }
        FastFilter filter{models, models[0].state_size(false)};
        filter.run(out);
        Quad spreads{};
        for (std::size_t lane = 0; lane < models.size(); ++lane)
            spreads[lane] = filter.valid(lane) ? std::exp(filter.variances(lane).mean() / 2) : missing<>;
        return spreads;
    }

    bool by_regression(std::span<const double> coefficients, std::span<double> out) {
        const Arima model = shape_.expand(coefficients);
        std::vector<double> w = differences_;
        for (std::size_t j = 0; j < columns_.size(); ++j)
            add_scaled(w, -coefficients[shape_.arma_count() + j], columns_[j]);
        const GapRegression::Fit fit = regression_.correct(model, gaps_, w);
        const ArimaPass pass{{model.ar, model.ma}, w, out, 0};
        const auto n = static_cast<double>(w.size());
        const double log_root = n * std::log(pass.spread()) + fit.log_determinant / 2;
        scale(out, std::exp(log_root / (n - static_cast<double>(fit.rank))));
        return pass.valid();
    }

    bool by_filter(std::span<const double> coefficients, std::span<double> out) const {
        std::vector<double> errors;
        data_->errors(coefficients.subspan(shape_.arma_count()), errors);
        std::vector<double> innovations(errors.size());
        const ArimaPass pass{shape_.expand(coefficients), errors, innovations, 0};
        set_scaled(out.data(), pass.spread(), innovations.data() + shape_.lost(), out.size());
        return pass.valid();
    }

    SarimaShape shape_;
    const RegressionData* data_;
    std::vector<std::size_t> gaps_;
    std::vector<double> differences_;           ///< The differences of the filled load.
    std::vector<std::vector<double>> columns_;  ///< The differences of the filled regressors.
    GapRegression regression_;
    bool by_general_filter_ = false;
};

}  // namespace loadcast::detail
