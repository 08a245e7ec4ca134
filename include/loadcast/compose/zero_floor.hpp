#pragma once

/// @file
/// `with_zero_floor`: keeps forecasts from going below zero for a site that has never exported power.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <string_view>
#include <utility>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/wrapper.hpp>

namespace loadcast {
namespace detail {

/// A model, and whether its load has ever been negative.
template <Model M>
class ZeroFloorPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    ZeroFloorPredictor(M model, bool has_exported) : Wrapper<M>(std::move(model)), has_exported_(has_exported) {}

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        has_exported_ = has_exported_ || reading.value < 0;
        this->inner().observe(reading);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        const Status status = this->model().try_predict(request, workspace);
        if (!status.ok() || has_exported_) return status;
        for (T& value : request.values) value = std::max(T{0}, value);
        for (T& value : request.quantiles) value = std::max(T{0}, value);
        return status;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit ZeroFloorPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "zero floor";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(this->inner(), has_exported_); }

private:
    bool has_exported_ = false;
};

/// The forecaster that `with_zero_floor` returns.
template <class F>
struct ZeroFloor {
    F forecaster;

    template <class T>
    [[nodiscard]] Fitted<ZeroFloorPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                                const Execution& execution = {}) const {
        auto model = loadcast::fit(forecaster, history, execution);
        auto needs = model.needs();
        Summary summary = model.summary();
        const bool has_exported = std::ranges::any_of(history.values(), [](T value) { return value < 0; });
        return Fitted{history, ZeroFloorPredictor{std::move(model), has_exported}, std::move(needs),
                      std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(ZeroFloor);

}  // namespace detail

/// Returns a forecaster that raises another one's negative forecasts, quantiles and scenarios to zero, as long as no
/// reading has been negative. After the first negative reading, in the history or in an update, it changes nothing.
///
/// Put it around `conformal`, not inside it, so that it applies to the quantiles too.
template <class F>
[[nodiscard]] auto with_zero_floor(F forecaster) {
    return detail::ZeroFloor<F>{std::move(forecaster)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
