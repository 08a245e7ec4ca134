#pragma once

/// @file
/// Lets code call a regressor without knowing its type, so that such code is compiled only once.

#include <cstddef>
#include <span>

#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// The calls of a `Regressor`, as virtual functions.
class RegressorView {
public:
    virtual ~RegressorView() = default;
    [[nodiscard]] virtual std::size_t workspace_size(std::size_t rows) const noexcept = 0;
    virtual void predict(std::span<const double> inputs, std::span<double> outputs,
                         Workspace workspace) const noexcept = 0;
    /// Whether the regressor can predict a row in which this input is missing.
    [[nodiscard]] virtual bool takes_missing(std::size_t input) const noexcept = 0;
    /// Whether the regressor has a `predict_margin`, and so gives quantiles.
    [[nodiscard]] virtual bool has_margins() const noexcept = 0;
    /// Writes how far the quantile at `level` lies above each prediction, or missing values if `has_margins` is false.
    virtual void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                                Workspace workspace) const noexcept = 0;
};

// A fitted model and the same model loaded from a file reach their regressor through different views. Both call these
// two functions, so that they run the same instructions. Two copies could round differently, because the compiler fuses
// multiplications with additions at some levels of optimisation and not at others.

template <class R>
LOADCAST_DETAIL_ONE_COPY void predict_with(const R& regressor, std::span<const double> inputs,
                                           std::span<double> outputs, Workspace workspace) noexcept {
    regressor.predict(inputs, outputs, workspace);
}

template <class R>
LOADCAST_DETAIL_ONE_COPY void predict_margin_with(const R& regressor, std::span<const double> inputs, double level,
                                                  std::span<double> outputs, Workspace workspace) noexcept {
    regressor.predict_margin(inputs, level, outputs, workspace);
}

/// Passes the calls of `RegressorView` on to a regressor, which must outlive the view. `Base` is `RegressorView`, or a
/// class that extends it.
template <Regressor R, class Base = RegressorView>
class ViewOf : public Base {
public:
    explicit ViewOf(const R& regressor) noexcept : regressor_(&regressor) {}

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept override {
        return regressor_->workspace_size(rows);
    }
    void predict(std::span<const double> inputs, std::span<double> outputs,
                 Workspace workspace) const noexcept override {
        detail::predict_with(*regressor_, inputs, outputs, workspace);
    }
    [[nodiscard]] bool takes_missing([[maybe_unused]] std::size_t input) const noexcept override {
        if constexpr (requires { regressor_->takes_missing(input); }) return regressor_->takes_missing(input);
        return false;
    }
    [[nodiscard]] bool has_margins() const noexcept override { return HasMargins<R>; }
    void predict_margin([[maybe_unused]] std::span<const double> inputs, [[maybe_unused]] double level,
                        std::span<double> outputs, [[maybe_unused]] Workspace workspace) const noexcept override {
        if constexpr (HasMargins<R>) {
            detail::predict_margin_with(*regressor_, inputs, level, outputs, workspace);
        } else {
            for (double& margin : outputs) margin = missing<>;
        }
    }

private:
    const R* regressor_;
};

}  // namespace loadcast::detail
