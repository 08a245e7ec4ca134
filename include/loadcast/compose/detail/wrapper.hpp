#pragma once

/// @file
/// The base class of the combinators that wrap a single model.

#include <cstddef>
#include <utility>

#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// A predictor that passes every call on to one model. A combinator derives from it, and hides the members that it
/// changes. No member is virtual, because `Fitted` knows the derived type.
template <Model M>
class Wrapper {
public:
    using Scalar = typename M::Scalar;

    explicit Wrapper(M model) : model_(std::move(model)) {}
    /// Makes an empty object for `load_model` to fill.
    explicit Wrapper(Blank /*tag*/) : model_(blank<M>()) {}

    /// The wrapped model.
    [[nodiscard]] const M& model() const& noexcept { return model_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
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
    /// The wrapped model, for updating and loading.
    [[nodiscard]] M& inner() noexcept { return model_; }

private:
    M model_;
};

}  // namespace loadcast::detail
