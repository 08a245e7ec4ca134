#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <cstddef>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/archive.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/support/detail/boxed.hpp>

namespace loadcast {
namespace detail {

/// Any predictor. A model file shows only what it holds.
template <class T>
class AnyPredictor {
public:
    using Scalar = T;

    explicit AnyPredictor(Blank /*tag*/) : held_(nullptr) {}

    template <class P>
    AnyPredictor(std::in_place_t /*tag*/, P predictor) : held_(new Held<P>(std::move(predictor))) {}

    Status check(const Reading<T>& reading) const noexcept { return held_->check(reading); }
    void observe(const Axis& axis, const Reading<T>& reading) noexcept { held_->observe(axis, reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return held_->has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return held_->has_scenarios(); }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t levels) const noexcept {
        return held_->workspace_size(axis, horizon, levels);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        return held_->forecast(axis, request, workspace);
    }

    static constexpr bool holds_any_kind = true;
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = Archiver::read_any<AnyPredictor>(io);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual Interface* clone() const = 0;
        virtual Status check(const Reading<T>& reading) const noexcept = 0;
        virtual void observe(const Axis& axis, const Reading<T>& reading) noexcept = 0;
        [[nodiscard]] virtual bool has_quantiles() const noexcept = 0;
        [[nodiscard]] virtual bool has_scenarios() const noexcept = 0;
        [[nodiscard]] virtual std::size_t workspace_size(const Axis& axis, std::size_t horizon,
                                                         std::size_t levels) const noexcept = 0;
        virtual Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept = 0;
        virtual void save(Archive& io) const = 0;
    };

    template <class P>
    struct Held final : Interface {
        explicit Held(P&& held) : predictor(std::move(held)) {}
        [[nodiscard]] Interface* clone() const override { return new Held(*this); }
        Status check(const Reading<T>& reading) const noexcept override { return check_of(predictor, reading); }
        void observe(const Axis& axis, const Reading<T>& reading) noexcept override {
            predictor.observe(axis, reading);
        }
        [[nodiscard]] bool has_quantiles() const noexcept override { return has_quantiles_of(predictor); }
        [[nodiscard]] bool has_scenarios() const noexcept override { return has_scenarios_of(predictor); }
        [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon,
                                                 std::size_t levels) const noexcept override {
            return workspace_size_of(predictor, axis, horizon, levels);
        }
        Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept override {
            return predictor.forecast(axis, request, workspace);
        }
        void save(Archive& io) const override { Archiver::write_held(io, predictor); }
        P predictor;
    };

    Boxed<Interface> held_;
};

template <Model M>
AnyPredictor<typename M::Scalar> any_predictor(const M& model) {
    return {std::in_place, Wrapper<M>{model}};
}

template <class P>
AnyPredictor<typename P::Scalar> any_predictor(const Fitted<P>& model) {
    if constexpr (std::same_as<P, AnyPredictor<typename P::Scalar>>) {
        return model.predictor();
    } else {
        return {std::in_place, model.predictor()};
    }
}

}  // namespace detail

/// A model whose kind is chosen at run time.
template <std::floating_point T>
using AnyModel = Fitted<detail::AnyPredictor<T>>;

/// Hides a model's type, and gives it another summary.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(const M& model, Summary summary) {
    return {model.axis(), detail::any_predictor(model), model.needs(), std::move(summary)};
}

/// Hides a model's type.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(const M& model) {
    return any_model(model, model.summary());
}

namespace detail {

/// `any_model` for a model that is no longer needed, which spares a copy of it.
template <Model M>
AnyModel<typename M::Scalar> erased(const M& model) {
    return any_model(model);
}

template <class P>
AnyModel<typename P::Scalar> erased(Fitted<P>&& model) {
    if constexpr (std::same_as<P, AnyPredictor<typename P::Scalar>>) {
        return std::move(model);
    } else {
        return {Erased{}, std::move(model)};
    }
}

/// The same model with another summary.
template <class T>
AnyModel<T> with_summary(AnyModel<T>&& model, Summary summary) {
    return {Erased{}, std::move(model), std::move(summary)};
}

/// Fits a forecaster, and hides its model's type.
template <class F, class T>
AnyModel<T> fit_any(const F& forecaster, const Series<T>& history, const Execution& execution) {
    return detail::erased(loadcast::fit(forecaster, history, execution));
}

}  // namespace detail

/// A forecaster whose kind is chosen at run time. It holds any other.
template <std::floating_point T>
class AnyForecaster {
public:
    /// Anything with a `fit` converts, so that one which is no `Forecaster` is told why.
    template <class F>
        requires(!std::same_as<F, AnyForecaster> &&
                 requires(F& settings, const Series<T>& history) { settings.fit(history); })
    AnyForecaster(F forecaster) : held_(detail::shared<Interface>(new Held<F>(std::move(forecaster)))) {}

    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        return held_->fit(history, execution);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual AnyModel<T> fit(const Series<T>& history, const Execution& execution) const = 0;
    };

    template <class F>
    struct Held final : Interface {
        explicit Held(F&& held) : forecaster(std::move(held)) {}
        [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution) const override {
            return detail::fit_any(forecaster, history, execution);
        }
        F forecaster;
    };

    std::shared_ptr<const Interface> held_;
};

namespace detail {

// These say that the compiled library holds the fit of a combinator around an `AnyForecaster`, or that of a preset.
#ifdef LOADCAST_COMPILED
#define LOADCAST_DETAIL_COMBINATOR(Name)                                                                \
    extern template AnyModel<float> fit_any(const Name<AnyForecaster<float>>&, const Series<float>&,    \
                                            const Execution&);                                          \
    extern template AnyModel<double> fit_any(const Name<AnyForecaster<double>>&, const Series<double>&, \
                                             const Execution&)
#define LOADCAST_DETAIL_PRESET(Name)                                                         \
    extern template AnyModel<float> Name::fit(const Series<float>&, const Execution&) const; \
    extern template AnyModel<double> Name::fit(const Series<double>&, const Execution&) const
#else
#define LOADCAST_DETAIL_COMBINATOR(Name) static_assert(true)
#define LOADCAST_DETAIL_PRESET(Name) static_assert(true)
#endif

/// Forecasters as a list of one type.
template <class T, class F>
const std::vector<F>& as_list(const std::vector<F>& list) noexcept {
    return list;
}

template <class T, class... F>
std::vector<AnyForecaster<T>> as_list(const std::tuple<F...>& list) {
    if constexpr ((checked_forecaster<F, T>() && ...))
        return std::apply([](const F&... each) { return std::vector<AnyForecaster<T>>{each...}; }, list);
    return {};
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
