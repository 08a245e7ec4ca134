#pragma once

#include <cstddef>
#include <utility>

#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// A predictor that leaves everything to one model. A combinator derives from it, and replaces what it changes.
template <Model M>
class Wrapper {
public:
    using Scalar = typename M::Scalar;

    explicit Wrapper(M model) : model_(std::move(model)) {}
    explicit Wrapper(Blank /*tag*/) : model_(blank<M>()) {}

    /// The model inside.
    [[nodiscard]] const M& model() const& noexcept { return model_; }
    [[nodiscard]] M model() const&& { return model(); }

    Status check(const Reading<Scalar>& reading) const noexcept { return model_.check(reading); }
    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept { model_.observe(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return model_.has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return has_scenarios_of(model_); }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return model_.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<Scalar>& request, Workspace workspace) const noexcept {
        return model_.try_predict(request, workspace);
    }

protected:
    [[nodiscard]] M& inner() noexcept { return model_; }

private:
    M model_;
};

}  // namespace loadcast::detail
