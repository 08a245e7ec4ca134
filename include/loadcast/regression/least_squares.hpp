#pragma once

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

/// A least-squares line with its uncertainty.
class LeastSquaresRegressor : public LinearRegressor {
public:
    /// `solution` is for the inputs less their `means`, under weights with a mean of 1.
    LeastSquaresRegressor(Summary summary, detail::LeastSquaresSolution solution, std::vector<double> means)
        : LinearRegressor(std::move(summary)),
          solution_(std::move(solution)),
          means_(std::move(means)),
          rows_(this->summary().figure("observations")),
          sigma_(this->summary().figure("sigma")),
          freedom_(this->summary().figure("residual_df")) {}

    /// The standard error of the line itself at a row of inputs.
    [[nodiscard]] double standard_error(std::span<const double> row) const {
        detail::require(row.size() == means_.size(), "the regression has ", means_.size(), " inputs, but got ",
                        row.size());
        std::vector<double> scratch(means_.size());
        return sigma_ * std::sqrt(leverage(row, scratch));
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t /*rows*/) const noexcept {
        return Workspace::size_for<double>(means_.size());
    }

    /// For each row, how far the `level` quantile of a new observation lies above the prediction.
    void predict_margin(std::span<const double> inputs, double level, std::span<double> margins,
                        Workspace workspace) const noexcept {
        const auto scratch = workspace.take<double>(means_.size());
        const double size = sigma_ * detail::student_quantile(level, freedom_);
        for (std::size_t row = 0; row < margins.size(); ++row) {
            margins[row] = size * std::sqrt(1 + leverage(inputs.subspan(row * means_.size()), scratch));
        }
    }

    explicit LeastSquaresRegressor(detail::Blank /*tag*/) : LinearRegressor(detail::Blank{}) {}
    static constexpr std::string_view saved_as = "least squares";
    void state(auto& io) {
        LinearRegressor::state(io);
        io(solution_, means_, rows_, sigma_, freedom_);
        io.require(means_.size() == io.inputs() && solution_.coefficients.size() == io.inputs() && !(freedom_ > 1e12));
    }

private:
    [[nodiscard]] double leverage(std::span<const double> row, std::span<double> scratch) const noexcept {
        return 1 / rows_ + solution_.leverage([&](std::size_t j) { return row[j] - means_[j]; }, scratch);
    }

    detail::LeastSquaresSolution solution_;
    std::vector<double> means_;
    double rows_ = 0;
    double sigma_ = 0;
    double freedom_ = 0;
};

/// Weighted least squares with an intercept, by a rank-revealing QR factorisation. An input that is constant, or a
/// combination of earlier ones, is dropped and named in the notes.
///
/// The summary has standard errors and p-values, and the figures sigma, residual_df, r_squared, adjusted_r_squared, f,
/// f_p, the sums of squares sse (error), ssr (regression) and sst (total), and the likelihood.
struct LeastSquares {
    template <class T>
    [[nodiscard]] LeastSquaresRegressor fit(const Table<T>& table) const {
        using namespace detail;
        require(table.outputs() == 1, "least squares fits one target, but the table has ", table.outputs());
        require_rows(table, 2, "least squares");
        const ColumnScales x{table.inputs(), table.weights()};
        const ColumnScales y{table.targets(), table.weights()};
        const double unit_weight = moments_of(table.weights()).mean();

        LeastSquaresSolver solver{table.width()};
        double log_weights = 0;
        for (std::size_t row = 0; row < table.rows(); ++row) {
            const auto inputs = table.inputs(row);
            const double weight = table.weights()[row] / unit_weight;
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
        summary.figures = Likelihood{solution.residual_squares * std::exp(-log_weights / rows), table.rows(),
                                     solution.kept.size() + 2}
                              .figures();
        add_inference(summary, solution, x.mean, rows, rows * y.deviation[0] * y.deviation[0]);
        return {std::move(summary), std::move(solution), x.mean};
    }

private:
    static void add_inference(Summary& summary, const detail::LeastSquaresSolution& solution,
                              const std::vector<double>& means, double rows, double sst) {
        const auto inputs = static_cast<double>(solution.kept.size());
        const double freedom = rows - inputs - 1;
        const double sse = solution.residual_squares;
        const double variance = sse / freedom;
        const auto infer = [&](Coefficient& c, double factor) {
            c.standard_error = std::sqrt(variance * factor);
            c.p_value = detail::student_p_value(c.t_ratio(), freedom);
        };
        std::vector<double> scratch(means.size());
        infer(summary.coefficients[0], 1 / rows + solution.leverage([&](std::size_t j) { return means[j]; }, scratch));
        for (std::size_t i = 0; i < solution.kept.size(); ++i)
            infer(summary.coefficients[solution.kept[i] + 1], solution.variance_factor(i));

        const double ssr = std::fmax(0, sst - sse);
        const double f = inputs > 0 ? ssr / inputs / variance : missing<>;
        summary.figures.insert(summary.figures.end(), {{"sigma", std::sqrt(variance)},
                                                       {"residual_df", freedom},
                                                       {"r_squared", ssr / sst},
                                                       {"adjusted_r_squared", 1 - variance * (rows - 1) / sst},
                                                       {"f", f},
                                                       {"f_p", detail::f_p_value(f, inputs, freedom)},
                                                       {"sse", sse},
                                                       {"ssr", ssr},
                                                       {"sst", sst}});
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
