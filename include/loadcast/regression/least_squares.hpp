#pragma once

/// @file
/// Multiple linear regression by weighted least squares, with standard errors, p-values and prediction intervals.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/numeric/detail/least_squares.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/regression/linear_regressor.hpp>

namespace loadcast {

/// A linear regression fitted by `LeastSquares`, which can also give standard errors and prediction intervals.
///
///     h(x)           = 1 / n + (x - m)' inverse(X'WX) (x - m)
///     standard error = s * sqrt(h(x))
///     margin         = t(level, df) * s * sqrt(1 + h(x))
///
/// Here x is a row of inputs and h(x) is its leverage. X holds the n training rows less their means m, and W holds
/// their weights, scaled to a mean of 1. s is the residual standard error, and t is the quantile of Student's
/// distribution with the residual degrees of freedom df.
///
/// These formulas assume independent normal errors of constant variance. The errors of load forecasts are usually
/// correlated in time, so check the coverage in a backtest, or use `conformal`.
class LeastSquaresRegressor : public LinearRegressor {
public:
    /// Used by `LeastSquares::fit`. `solution` is for the inputs less their `means`, with weights whose mean is 1.
    LeastSquaresRegressor(Summary summary, detail::LeastSquaresSolution solution, std::vector<double> means)
        : LinearRegressor(std::move(summary)),
          solution_(std::move(solution)),
          means_(std::move(means)),
          rows_(this->summary().figure("observations")),
          sigma_(this->summary().figure("sigma")),
          residual_df_(this->summary().figure("residual_df")) {}

    /// The standard error of the fitted mean at one row of inputs, in the unit of the target. It leaves out the scatter
    /// of a new observation around that mean.
    /// @throws Error with `ErrorCode::invalid_argument` unless `row` has one value for each input.
    [[nodiscard]] double standard_error(std::span<const double> row) const {
        detail::require(row.size() == means_.size(), "the regression has ", means_.size(), " inputs, but got ",
                        row.size(), "; give standard_error one value for each column of the training table");
        std::vector<double> scratch(means_.size());
        return sigma_ * std::sqrt(leverage(row, scratch));
    }

    /// The bytes of workspace that `predict_margin` needs, for any number of rows.
    [[nodiscard]] std::size_t workspace_size(std::size_t /*rows*/) const noexcept {
        return Workspace::size_for<double>(means_.size());
    }

    /// For each row of `inputs`, writes how far the quantile of a new observation lies above the prediction.
    ///
    /// `level` is the probability of the quantile, between 0 and 1, and the margin is negative below 0.5. The levels
    /// 0.025 and 0.975 give a 95 % prediction interval. `inputs` must hold `margins.size()` rows, one after another.
    void predict_margin(std::span<const double> inputs, double level, std::span<double> margins,
                        Workspace workspace) const noexcept {
        const auto scratch = workspace.take<double>(means_.size());
        const double size = sigma_ * detail::student_quantile(level, residual_df_);
        for (std::size_t row = 0; row < margins.size(); ++row) {
            margins[row] = size * std::sqrt(1 + leverage(inputs.subspan(row * means_.size()), scratch));
        }
    }

    /// Makes an empty object for `load_model` to fill.
    explicit LeastSquaresRegressor(detail::Blank /*tag*/) : LinearRegressor(detail::Blank{}) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "least squares";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        LinearRegressor::state(io);
        io(solution_, means_, rows_, sigma_, residual_df_);
        io.require(means_.size() == io.inputs() && solution_.coefficients.size() == io.inputs() &&
                   !(residual_df_ > max_residual_df));
    }

private:
    /// No table has this many rows, so a model file with more degrees of freedom is damaged.
    static constexpr double max_residual_df = 1e12;

    /// The leverage h(x) of a row. `scratch` has room for one row.
    [[nodiscard]] double leverage(std::span<const double> row, std::span<double> scratch) const noexcept {
        return 1 / rows_ + solution_.leverage([&](std::size_t j) { return row[j] - means_[j]; }, scratch);
    }

    detail::LeastSquaresSolution solution_;
    std::vector<double> means_;
    double rows_ = 0;         ///< The number of training rows.
    double sigma_ = 0;        ///< The residual standard error.
    double residual_df_ = 0;  ///< The residual degrees of freedom.
};

/// A learner for multiple linear regression with an intercept, by weighted least squares.
///
///     minimise  sum of w (y - b0 - b1 x1 - ... - bp xp)^2
///
/// Here the sum runs over the rows, y is a row's target, x1 to xp are its inputs, and w is its weight, with the weights
/// scaled to a mean of 1. The solution comes from a QR factorisation. An input that is constant, or a linear
/// combination of earlier inputs, is dropped and named in the notes.
///
/// The summary gives each coefficient with its standard error and p-value, and these figures:
///
/// - `sigma` and `residual_df`: the residual standard error and its degrees of freedom.
/// - `r_squared` and `adjusted_r_squared`: the share of the variance that is explained.
/// - `f` and `f_p`: the F statistic of the whole regression, and its p-value.
/// - `sse`, `ssr` and `sst`: the error, regression and total sums of squares.
/// - `observations`, `loglik`, `aic`, `aicc` and `bic`: the number of rows, the log-likelihood and the information
///   criteria.
struct LeastSquares {
    /// Fits the regression to a table. The time grows with the rows times the square of the inputs.
    /// @throws Error with `ErrorCode::invalid_argument` if the table has several outputs, and with
    /// `ErrorCode::short_history` unless it has at least two more rows than the inputs that are kept.
    template <class T>
    [[nodiscard]] LeastSquaresRegressor fit(const Table<T>& table) const {
        using namespace detail;
        require(table.outputs() == 1, "least squares needs a table with one output, but this one has ", table.outputs(),
                "; turn off multi_output, or use a Perceptron");
        require_rows(table, 2, "least squares");
        const ColumnScales x{table.inputs(), table.weights()};
        const ColumnScales y{table.targets(), table.weights()};
        const double mean_weight = moments_of(table.weights()).mean();

        LeastSquaresSolver solver{table.width()};
        double log_weights = 0;
        for (std::size_t row = 0; row < table.rows(); ++row) {
            const auto inputs = table.inputs(row);
            const double weight = table.weights()[row] / mean_weight;
            solver.add([&](std::size_t j) { return x.deviation[j] > 0 ? inputs[j] - x.mean[j] : 0; },
                       table.targets()[row] - y.mean[0], weight);
            log_weights += std::log(weight);
        }
        LeastSquaresSolution solution = solver.solve();
        if (table.rows() < solution.kept.size() + 2)
            require_rows(table, table.width() + 2, "least squares on these inputs");

        const auto rows = static_cast<double>(table.rows());
        Summary summary =
            linear_summary("least squares", table.names(), solution.coefficients, solution.kept, x.mean, y.mean[0]);
        // The variance of a row's error is taken as inversely proportional to its weight.
        const double squares = solution.residual_squares * std::exp(-log_weights / rows);
        const std::size_t parameters = solution.kept.size() + 2;  // The intercept and the variance count too.
        summary.figures = Likelihood{squares, table.rows(), parameters}.figures();
        add_inference(summary, solution, x.mean, rows, rows * y.deviation[0] * y.deviation[0]);
        return {std::move(summary), std::move(solution), x.mean};
    }

private:
    /// Adds the standard errors, the p-values and the analysis of variance to a summary. `sst` is the weighted sum of
    /// squares of the target about its mean.
    static void add_inference(Summary& summary, const detail::LeastSquaresSolution& solution,
                              const std::vector<double>& means, double rows, double sst) {
        const auto inputs = static_cast<double>(solution.kept.size());
        const double residual_df = rows - inputs - 1;
        const double sse = solution.residual_squares;
        const double variance = sse / residual_df;
        const auto infer = [&](Coefficient& c, double factor) {
            c.standard_error = std::sqrt(variance * factor);
            c.p_value = detail::student_p_value(c.t_ratio(), residual_df);
        };
        std::vector<double> scratch(means.size());
        infer(summary.coefficients[0], 1 / rows + solution.leverage([&](std::size_t j) { return means[j]; }, scratch));
        for (std::size_t i = 0; i < solution.kept.size(); ++i)
            infer(summary.coefficients[solution.kept[i] + 1], solution.variance_factor(i));

        const double ssr = std::fmax(0, sst - sse);
        const double f = inputs > 0 ? ssr / inputs / variance : missing<>;
        summary.figures.insert(summary.figures.end(), {{"sigma", std::sqrt(variance)},
                                                       {"residual_df", residual_df},
                                                       {"r_squared", ssr / sst},
                                                       {"adjusted_r_squared", 1 - variance * (rows - 1) / sst},
                                                       {"f", f},
                                                       {"f_p", detail::f_p_value(f, inputs, residual_df)},
                                                       {"sse", sse},
                                                       {"ssr", ssr},
                                                       {"sst", sst}});
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
