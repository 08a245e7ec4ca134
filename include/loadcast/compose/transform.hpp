#pragma once

/// @file
/// `transform`: fits a forecaster to the logarithm, a Box-Cox transform or the standardised values of the load.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/prepare/detail/box_cox.hpp>

namespace loadcast {

/// The settings of `transform`.
struct TransformOptions {
    /// The power λ of the Box-Cox transform, where 0 gives the logarithm. Without it, no such transform is applied.
    std::optional<double> lambda{};
    /// Whether the values are then scaled to a mean of 0 and a variance of 1 over the history.
    bool standardise = false;
    /// A positive load below which the Box-Cox transform continues as a straight line, along its tangent. The transform
    /// then accepts zero and negative load too.
    std::optional<double> linear_below{};
};

namespace detail {

inline constexpr std::string_view needs_positive_load =
    "a log or Box-Cox transform needs positive values; drop the transform, mark the reading as missing, or set "
    "TransformOptions::linear_below";

/// A model that works on transformed load.
template <Model M>
class TransformPredictor : public Wrapper<M> {
public:
    using Scalar = typename M::Scalar;

    TransformPredictor(BoxCox box_cox, M model) : Wrapper<M>(std::move(model)), transform_(box_cox) {}

    Status check(const Reading<Scalar>& reading) const noexcept {
        if (!transform_.accepts(reading.value))
            return {ErrorCode::out_of_domain, {needs_positive_load, "load", {}, double{reading.value}}};
        return this->model().check(transformed(reading));
    }

    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept {
        this->inner().observe(transformed(reading));
    }

    Status forecast(const Axis& /*axis*/, const Request<Scalar>& request, Workspace workspace) const noexcept {
        if (const Status status = this->model().try_predict(request, workspace); !status.ok()) return status;
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            if (!transform_back(request.values[lead])) return no_inverse(lead);
        }
        for (std::size_t i = 0; i < request.quantiles.size(); ++i) {
            if (transform_back(request.quantiles[i])) continue;
            if (transform_.lambda < 0) return no_inverse(i % request.horizon());
            // With a positive lambda, this quantile lies below the transform of 0, the lowest load that is allowed.
            request.quantiles[i] = 0;
        }
        return {};
    }

    /// Makes an empty object for `load_model` to fill.
    explicit TransformPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "transform";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(transform_, this->inner()); }

private:
    [[nodiscard]] Reading<Scalar> transformed(const Reading<Scalar>& reading) const noexcept {
        return {static_cast<Scalar>(transform_.forward(reading.value)), reading.covariates};
    }

    /// Turns a transformed value back into a load, in place. Returns false if no load has that transform.
    bool transform_back(Scalar& value) const noexcept {
        value = static_cast<Scalar>(transform_.inverse(value));
        return !std::isnan(value);
    }

    static Status no_inverse(std::size_t lead) noexcept {
        return {ErrorCode::out_of_domain,
                {"the forecast cannot be transformed back, because no load has that Box-Cox transform; choose a lambda "
                 "nearer 0",
                 {},
                 to_signed(lead)}};
    }

    BoxCox transform_;
};

/// The forecaster that `transform` returns.
template <class F>
struct Transform {
    F forecaster;
    TransformOptions options;

    template <class T>
    [[nodiscard]] Fitted<TransformPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                const Execution& execution = {}) const {
        require(std::isfinite(options.lambda.value_or(0)), "TransformOptions::lambda must be a finite number, but is ",
                options.lambda.value_or(0));
        const double linear_below = options.linear_below.value_or(1);
        require(linear_below > 0 && std::isfinite(linear_below),
                "TransformOptions::linear_below must be a positive and finite load, but is ", linear_below);
        BoxCox box_cox{options.lambda, options.linear_below};
        Moments moments;
        for (std::size_t slot = 0; slot < history.size(); ++slot) {
            const T value = history.values()[slot];
            if (!box_cox.accepts(value)) {
                fail(ErrorCode::out_of_domain, "load at ", history.axis().label(to_signed(slot)), " is ", value, ": ",
                     needs_positive_load);
            }
            moments.add(box_cox.forward(value));
        }
        if (options.standardise && moments.weight() > 0) {
            box_cox.centre = moments.mean();
            if (moments.variance() > 0) box_cox.spread = std::sqrt(moments.variance());
        }

        std::vector<T> values(history.values().begin(), history.values().end());
        for (T& value : values) value = static_cast<T>(box_cox.forward(value));
        auto model = loadcast::fit(forecaster, history.with_values(std::move(values)), execution);
        auto needs = model.needs();
        Summary summary = model.summary();
        if (options.lambda)
            summary.model +=
                *options.lambda == 0 ? " of the log" : text(" of the Box-Cox transform at ", *options.lambda);
        if (options.standardise) summary.model += ", standardised";
        return Fitted{history, TransformPredictor{box_cox, std::move(model)}, std::move(needs), std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(Transform);

}  // namespace detail

/// Returns a forecaster that fits another one to transformed load, and transforms its forecasts and quantiles back:
/// `transform(forecaster, {.lambda = 0})` models the logarithm. This suits load whose swings grow with its level.
///
/// The transform of a load y is that of Box and Cox (1964):
///
///     z = (y^λ - 1) / λ,   or z = log(y) if λ is 0
///
/// There is no bias adjustment, so a mean on the transformed scale comes back as a median. The estimates and the
/// figures in the model's summary stay on the transformed scale.
///
/// Unless `TransformOptions::linear_below` is given, the load must be positive, or at least 0 if λ is positive. A fit
/// or an update with any other load fails with `ErrorCode::out_of_domain`. So does a forecast that no load corresponds
/// to, though with a positive λ such a quantile becomes 0. Fitting throws `Error` with `ErrorCode::invalid_argument` if
/// an option is out of range.
template <class F>
[[nodiscard]] auto transform(F forecaster, TransformOptions options) {
    return detail::Transform<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
