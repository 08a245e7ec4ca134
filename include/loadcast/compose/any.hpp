#pragma once

/// @file
/// `AnyForecaster` and `AnyModel`: type erasure, for a forecaster or a model that is chosen at run time.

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

/// Holds a predictor of any type behind virtual calls. A copy is deep.
template <class T>
class AnyPredictor {
public:
    using Scalar = T;

    /// Makes an empty object for `load_model` to fill.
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

    /// The predictor that is held, or null if it is not a `P`.
    template <class P>
    [[nodiscard]] const P* get_if() const noexcept {
        return static_cast<const P*>(held_->address_if(&type_key<P>));
    }

    /// Tells `Archive` that a file shows only the predictor that is held, under that predictor's own name.
    static constexpr bool holds_any_kind = true;
    /// Saves or loads the members; see `Archive`.
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = Archiver::read_any<AnyPredictor>(io);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual Interface* clone() const = 0;
        virtual bool assign(const Interface& other) = 0;
        /// The address of the predictor if `key` is the `type_key` of its type, and otherwise null.
        [[nodiscard]] virtual const void* address_if(const void* key) const noexcept = 0;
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
        bool assign(const Interface& other) override {
            const void* const like = other.address_if(&type_key<P>);
            if (like != nullptr) predictor = *static_cast<const P*>(like);
            return like != nullptr;
        }
        [[nodiscard]] const void* address_if(const void* key) const noexcept override {
            return key == &type_key<P> ? std::addressof(predictor) : nullptr;
        }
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

/// Erases a model that is not a `Fitted`, and so has no predictor to take out.
template <Model M>
AnyPredictor<typename M::Scalar> any_predictor(const M& model) {
    return {std::in_place, Wrapper<M>{model}};
}

/// Erases a copy of a model's predictor, unless that is erased already.
template <class P>
AnyPredictor<typename P::Scalar> any_predictor(const Fitted<P>& model) {
    if constexpr (std::same_as<P, AnyPredictor<typename P::Scalar>>) {
        return model.predictor();
    } else {
        return {std::in_place, model.predictor()};
    }
}

}  // namespace detail

/// A fitted model of any type, for a series of `T`. It has all the calls of `Fitted`, each at the cost of a few virtual
/// calls. A copy is independent of the original. `AnyForecaster::fit`, `any_model` and `load_model` return one.
template <std::floating_point T>
using AnyModel = Fitted<detail::AnyPredictor<T>>;

/// Returns a copy of a model as an `AnyModel`, with `summary` in place of the model's own.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(const M& model, Summary summary) {
    return {model.axis(), detail::any_predictor(model), model.needs(), std::move(summary)};
}

/// Returns a copy of a model as an `AnyModel`, so that models of different types can share a variable or a container.
template <Model M>
[[nodiscard]] AnyModel<typename M::Scalar> any_model(const M& model) {
    return any_model(model, model.summary());
}

namespace detail {

/// `any_model` for a model that is no longer needed. A model that is not a `Fitted` has to be copied all the same.
template <Model M>
AnyModel<typename M::Scalar> erased(const M& model) {
    return any_model(model);
}

/// `any_model` for a model that is no longer needed, which is moved and not copied.
template <class P>
AnyModel<typename P::Scalar> erased(Fitted<P>&& model) {
    if constexpr (std::same_as<P, AnyPredictor<typename P::Scalar>>) {
        return std::move(model);
    } else {
        return {Erased{}, std::move(model)};
    }
}

/// Moves a model into one that has another summary.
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

/// A forecaster of any type, for a series of `T`. Use it to choose a forecaster at run time, or to keep forecasters of
/// different types in one container.
///
/// A copy is cheap, because copies share the forecaster that they hold, which never changes.
template <std::floating_point T>
class AnyForecaster {
public:
    /// Takes over a forecaster. The conversion is implicit.
    ///
    /// Any type with a `fit` member is accepted here, so that a type which misses the `Forecaster` concept gets a
    /// compile error that says why.
    template <class F>
        requires(!std::same_as<F, AnyForecaster> &&
                 requires(F& settings, const Series<T>& history) { settings.fit(history); })
    AnyForecaster(F forecaster) : held_(detail::shared<Interface>(new Held<F>(std::move(forecaster)))) {}

    /// Fits the forecaster that is held, and returns its model as an `AnyModel`. It throws whatever that fit throws.
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const {
        return held_->fit(history, execution);
    }

private:
    /// What every forecaster offers, whatever its type.
    struct Interface {
        /// Destroys the forecaster that is held.
        virtual ~Interface() = default;
        /// Fits the forecaster, and erases the type of its model.
        [[nodiscard]] virtual AnyModel<T> fit(const Series<T>& history, const Execution& execution) const = 0;
    };

    /// The `Interface` of a forecaster of type `F`.
    template <class F>
    struct Held final : Interface {
        /// Takes over a forecaster.
        explicit Held(F&& held) : forecaster(std::move(held)) {}
        /// Fits the forecaster, and erases the type of its model.
        [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution) const override {
            return detail::fit_any(forecaster, history, execution);
        }
        F forecaster;  ///< The forecaster that is held.
    };

    std::shared_ptr<const Interface> held_;
};

namespace detail {

// These macros declare that the compiled library holds the fit of a combinator around an `AnyForecaster`, or the fit of
// a preset, so that a user's file does not compile it again. Without the compiled library, they do nothing.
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

/// Returns forecasters as a vector. A vector is one already.
template <class T, class F>
const std::vector<F>& as_list(const std::vector<F>& list) noexcept {
    return list;
}

/// Returns forecasters of different types as a vector of `AnyForecaster`.
template <class T, class... F>
std::vector<AnyForecaster<T>> as_list(const std::tuple<F...>& list) {
    if constexpr ((checked_forecaster<F, T>() && ...))
        return std::apply([](const F&... each) { return std::vector<AnyForecaster<T>>{each...}; }, list);
    return {};
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
