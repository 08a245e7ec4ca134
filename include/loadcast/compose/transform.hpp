#pragma once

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
    std::optional<double> lambda{};  ///< Of the Box-Cox transform (y^λ − 1) / λ; 0 is the logarithm.
    bool standardise = false;        ///< Then scale to the mean 0 and variance 1 of the history.
    /// A positive load below which the transform goes on as a straight line. It then takes zero and negative load too.
    std::optional<double> linear_below{};
};

namespace detail {

inline constexpr std::string_view needs_positive_load =
    "a log or Box-Cox transform needs positive values; drop the transform, or mark the reading as missing";

template <Model M>
class TransformPredictor : public Wrapper<M> {
public:
    using Scalar = typename M::Scalar;

    TransformPredictor(BoxCox map, M model) : Wrapper<M>(std::move(model)), map_(map) {}

    Status check(const Reading<Scalar>& reading) const noexcept {
        if (!map_.accepts(reading.value)) return {ErrorCode::out_of_domain, {needs_positive_load, "load"}};
        return this->model().check(mapped(reading));
    }

    void observe(const Axis& /*axis*/, const Reading<Scalar>& reading) noexcept {
        this->inner().observe(mapped(reading));
    }

    Status forecast(const Axis& /*axis*/, const Request<Scalar>& request, Workspace workspace) const noexcept {
        if (const Status status = this->model().try_predict(request, workspace); !status.ok()) return status;
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            if (!restore(request.values[lead])) return no_inverse(lead);
        }
        for (std::size_t i = 0; i < request.quantiles.size(); ++i) {
            if (restore(request.quantiles[i])) continue;
            if (map_.lambda < 0) return no_inverse(i % request.horizon());
            request.quantiles[i] = 0;  // The tail lies below the least load that the transform allows.
        }
        return {};
    }

    explicit TransformPredictor(Blank tag) : Wrapper<M>(tag) {}
    static constexpr std::string_view saved_as = "transform";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) { io(map_, this->inner()); }

private:
    [[nodiscard]] Reading<Scalar> mapped(const Reading<Scalar>& reading) const noexcept {
        return {static_cast<Scalar>(map_.forward(reading.value)), reading.covariates};
    }

    bool restore(Scalar& value) const noexcept {
        value = static_cast<Scalar>(map_.inverse(value));
        return !std::isnan(value);
    }

    static Status no_inverse(std::size_t lead) noexcept {
        return {ErrorCode::out_of_domain,
                {"no load corresponds to the transformed forecast; choose a lambda nearer 0", {}, to_signed(lead)}};
    }

    BoxCox map_;
};

template <class F>
struct Transform {
    F forecaster;
    TransformOptions options;

    template <class T>
    [[nodiscard]] Fitted<TransformPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                const Execution& execution = {}) const {
        require(std::isfinite(options.lambda.value_or(0)), "the Box-Cox lambda must be a finite number");
        require(options.linear_below.value_or(1) > 0 && std::isfinite(options.linear_below.value_or(1)),
                "linear_below must be a positive number");
        BoxCox map{options.lambda, options.linear_below};
        Moments moments;
        for (std::size_t slot = 0; slot < history.size(); ++slot) {
            const T value = history.values()[slot];
            if (!map.accepts(value)) {
                fail(ErrorCode::out_of_domain, "load at ", history.axis().label(to_signed(slot)), " is ", value, ": ",
                     needs_positive_load);
            }
            moments.add(map.forward(value));
        }
        if (options.standardise && moments.weight() > 0) {
            map.centre = moments.mean();
            if (moments.variance() > 0) map.spread = std::sqrt(moments.variance());
        }

        std::vector<T> values(history.values().begin(), history.values().end());
        for (T& value : values) value = static_cast<T>(map.forward(value));
        auto model = loadcast::fit(forecaster, history.with_values(std::move(values)), execution);
        auto needs = model.needs();
        Summary summary = model.summary();
        if (options.lambda)
            summary.model +=
                *options.lambda == 0 ? " of the log" : text(" of the Box-Cox transform at ", *options.lambda);
        if (options.standardise) summary.model += ", standardised";
        return Fitted{history, TransformPredictor{map, std::move(model)}, std::move(needs), std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(Transform);

}  // namespace detail

/// Fits a forecaster to transformed load, and transforms its forecasts back: `transform(forecaster, {.lambda = 0})`.
/// A mean on the transformed scale comes back as a median, and the summary stays on that scale.
template <class F>
[[nodiscard]] auto transform(F forecaster, TransformOptions options) {
    return detail::Transform<F>{std::move(forecaster), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
