#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/numeric/eigen.hpp>
#include <loadcast/support/text.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast {

/// An intercept plus a coefficient for each input.
class LinearRegressor {
public:
    LinearRegressor(double intercept, std::vector<double> coefficients, std::vector<std::string> dropped = {})
        : intercept_(intercept), coefficients_(std::move(coefficients)), dropped_(std::move(dropped)) {}

    [[nodiscard]] double intercept() const noexcept { return intercept_; }
    /// In the units and the order of the inputs; 0 for one that was dropped.
    [[nodiscard]] std::span<const double> coefficients() const noexcept { return coefficients_; }
    /// The inputs that were constant, or collinear with earlier ones.
    [[nodiscard]] const std::vector<std::string>& dropped() const noexcept { return dropped_; }

    [[nodiscard]] std::vector<std::string> notes() const {
        if (dropped_.empty()) return {};
        return {"constant or collinear inputs were dropped: " + detail::join(dropped_)};
    }

    [[nodiscard]] static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }

    void predict(std::span<const double> inputs, std::span<double> outputs,
                 Workspace /*workspace*/ = {}) const noexcept {
        const std::size_t width = coefficients_.size();
        for (std::size_t row = 0; row < outputs.size(); ++row) {
            outputs[row] = intercept_ +
                           detail::as_vector(inputs.data() + row * width, width).dot(detail::as_vector(coefficients_));
        }
    }

private:
    double intercept_;
    std::vector<double> coefficients_;
    std::vector<std::string> dropped_;
};

}  // namespace loadcast
