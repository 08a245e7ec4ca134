#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/support/boxed.hpp>

namespace loadcast {
namespace detail {

/// Any model, as a predictor.
template <class T>
class AnyPredictor {
public:
    using Scalar = T;

    template <class M>
    AnyPredictor(std::in_place_t /*tag*/, M model) : held_(std::make_unique<Held<M>>(std::move(model))) {}

    Status check(const Reading<T>& reading) const noexcept { return held_->check(reading); }
    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept { held_->observe(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return held_->has_quantiles(); }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return held_->workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        return held_->predict(request, workspace);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual std::unique_ptr<Interface> clone() const = 0;
        virtual Status check(const Reading<T>& reading) const noexcept = 0;
        virtual void observe(const Reading<T>& reading) noexcept = 0;
        [[nodiscard]] virtual bool has_quantiles() const noexcept = 0;
        [[nodiscard]] virtual std::size_t workspace_size(std::size_t horizon, std::size_t levels) const noexcept = 0;
        virtual Status predict(const Request<T>& request, Workspace workspace) const noexcept = 0;
    };

    template <class M>
    struct Held final : Interface {
        explicit Held(M held) : model(std::move(held)) {}
        [[nodiscard]] std::unique_ptr<Interface> clone() const override { return std::make_unique<Held>(model); }
        Status check(const Reading<T>& reading) const noexcept override { return model.check(reading); }
        void observe(const Reading<T>& reading) noexcept override { model.observe(reading); }
        [[nodiscard]] bool has_quantiles() const noexcept override { return model.has_quantiles(); }
        [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels) const noexcept override {
            return model.workspace_size(horizon, levels);
        }
        Status predict(const Request<T>& request, Workspace workspace) const noexcept override {
            return model.try_predict(request, workspace);
        }
        M model;
    };

    Boxed<Interface> held_;
};

}  // namespace detail

/// A model whose kind is chosen at run time.
template <std::floating_point T>
using AnyModel = Fitted<detail::AnyPredictor<T>>;

/// Hides a model's type, and gives it another summary.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(M model, Summary summary) {
    Axis origin = model.axis();
    std::vector<Need> needs = model.needs();
    return {std::move(origin), {std::in_place, std::move(model)}, std::move(needs), std::move(summary)};
}

/// Hides a model's type.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(M model) {
    if constexpr (std::same_as<M, AnyModel<typename M::Scalar>>) {
        return model;
    } else {
        Summary summary = model.summary();
        return any_model(std::move(model), std::move(summary));
    }
}

/// A forecaster whose kind is chosen at run time. It holds any other.
template <std::floating_point T>
class AnyForecaster {
public:
    template <class F>
        requires(!std::same_as<F, AnyForecaster> && Forecaster<F, T>)
    AnyForecaster(F forecaster)
        : fit_([held = std::move(forecaster)](const Series<T>& history, const Execution& execution) {
              return any_model(loadcast::fit(held, history, execution));
          }) {}

    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        return fit_(history, execution);
    }

private:
    std::function<AnyModel<T>(const Series<T>&, const Execution&)> fit_;
};

}  // namespace loadcast
