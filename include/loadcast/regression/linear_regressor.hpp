#pragma once

/// @file
/// The fitted linear model that `Ridge` returns and `LeastSquares` builds on.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/support/detail/blank.hpp>
#include <loadcast/support/detail/owning_span.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast {

/// A fitted linear regression, which satisfies `Regressor`.
///
///     y = b0 + b1 x1 + ... + bp xp
///
/// Here x1 to xp are the inputs of a row, b0 is the intercept, and b1 to bp are the coefficients.
class LinearRegressor {
public:
    /// Makes a regressor from the coefficients of a summary. These must be the intercept, and then one for each input.
    explicit LinearRegressor(Summary summary) : summary_(std::move(summary)) {
        for (const Coefficient& c : std::span{summary_.coefficients}.subspan(1)) coefficients_.push_back(c.value);
    }

    /// The prediction when all inputs are 0, in the unit of the target.
    [[nodiscard]] double intercept() const noexcept { return summary_.coefficients[0].value; }
    /// The coefficient of each input in table order, in units of the target per unit of that input. It is 0 for an
    /// input that was dropped.
    [[nodiscard]] std::span<const double> coefficients() const& noexcept { return coefficients_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto coefficients() const&& {
        return detail::OwningSpan<double>{coefficients()};
    }
    /// The named coefficients, and the figures and notes of the fit.
    [[nodiscard]] const Summary& summary() const& noexcept { return summary_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Summary summary() const&& { return summary(); }

    /// The numbers of inputs and of targets in the table that was fitted.
    [[nodiscard]] std::pair<std::size_t, std::size_t> table_shape() const noexcept { return {coefficients_.size(), 1}; }

    /// The bytes of workspace that `predict` needs, which is none.
    [[nodiscard]] static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }

    /// Writes one prediction into `outputs` for each row of `inputs`. `inputs` must hold `outputs.size()` rows, one
    /// after another.
    void predict(std::span<const double> inputs, std::span<double> outputs,
                 Workspace /*workspace*/ = {}) const noexcept {
        const std::size_t width = coefficients_.size();
        for (std::size_t row = 0; row < outputs.size(); ++row) {
            outputs[row] = intercept() + detail::dot(inputs.subspan(row * width, width), coefficients_);
        }
    }

    /// Makes an empty object for `load_model` to fill.
    explicit LinearRegressor(detail::Blank /*tag*/) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "linear";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(summary_);
        io.require(summary_.coefficients.size() == io.inputs() + 1 && io.outputs() == 1);
        if (io.loading()) *this = LinearRegressor{summary_};
    }

private:
    Summary summary_;
    std::vector<double> coefficients_;
};

namespace detail {

/// Makes the summary of a regression that was fitted to centred columns, with a note on the inputs that are not in
/// `kept`.
///
///     intercept = target mean - sum of (coefficient * input mean)
inline Summary linear_summary(std::string model, const std::vector<std::string>& names,
                              const std::vector<double>& coefficients, const std::vector<std::size_t>& kept,
                              const std::vector<double>& input_means, double target_mean) {
    Summary summary{std::move(model), {}, {{"intercept", target_mean - dot(coefficients, input_means)}}};
    for (std::size_t j = 0; j < names.size(); ++j) summary.coefficients.push_back({names[j], coefficients[j]});
    note_dropped(summary, names, kept);
    return summary;
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
