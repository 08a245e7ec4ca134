#pragma once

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

/// An intercept plus a coefficient for each input.
class LinearRegressor {
public:
    /// The summary's coefficients are the intercept, and then one for each input.
    explicit LinearRegressor(Summary summary) : summary_(std::move(summary)) {
        for (const Coefficient& c : std::span{summary_.coefficients}.subspan(1)) coefficients_.push_back(c.value);
    }

    [[nodiscard]] double intercept() const noexcept { return summary_.coefficients[0].value; }
    /// In the units and the order of the inputs; 0 for one that was dropped.
    [[nodiscard]] std::span<const double> coefficients() const& noexcept { return coefficients_; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto coefficients() const&& {
        return detail::OwningSpan<double>{coefficients()};
    }
    [[nodiscard]] const Summary& summary() const& noexcept { return summary_; }
    [[nodiscard]] Summary summary() const&& { return summary(); }

    [[nodiscard]] static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }

    void predict(std::span<const double> inputs, std::span<double> outputs,
                 Workspace /*workspace*/ = {}) const noexcept {
        const std::size_t width = coefficients_.size();
        for (std::size_t row = 0; row < outputs.size(); ++row) {
            outputs[row] = intercept() + detail::dot(inputs.subspan(row * width, width), coefficients_);
        }
    }

    explicit LinearRegressor(detail::Blank /*tag*/) {}
    static constexpr std::string_view saved_as = "linear";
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

/// The summary of a fit to centred columns, with the intercept that undoes the centring.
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
