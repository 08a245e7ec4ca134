#pragma once

/// @file
/// `corrected`: lets any forecaster learn from its recent errors between fits.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/adaptation.hpp>
#include <loadcast/compose/detail/hindcast.hpp>
#include <loadcast/compose/detail/members.hpp>
#include <loadcast/compose/detail/wrapper.hpp>

namespace loadcast {
namespace detail {

/// A model, a copy of it that scores its day-ahead forecasts, and the filter that learns from those errors.
template <Model M>
class CorrectedPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    CorrectedPredictor(const M& model, Adaptation adaptation)
        : Wrapper<M>(model),
          hindcast_(model, group_count(model.axis()), daily_or_each_step(model.axis())),
          adaptation_(std::move(adaptation)) {}

    /// The filter has a group for each time of day, or one group if the steps do not divide a day into several.
    static std::size_t group_count(const Axis& axis) noexcept {
        return to_size(std::max<Slot>(1, axis.slots_per_day()));
    }

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        this->inner().observe(reading);
        hindcast_.observe(reading, [this] {
            const auto forecast = hindcast_.forecast();
            Scratch memory;
            for (std::size_t lead = 0; lead < forecast.size(); ++lead) {
                const double value = forecast[lead];
                if (const double error = hindcast_.actual(lead) - value; std::isfinite(error))
                    adaptation_.learn(group_of(hindcast_.axis(), lead), {&value, 1}, error, Workspace{memory});
            }
        });
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        if (const Status status = this->model().try_predict(request, workspace); !status.ok()) return status;
        Scratch memory;
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const double value = request.values[lead];
            const auto error =
                static_cast<T>(adaptation_.expected_error(group_of(axis, lead), {&value, 1}, Workspace{memory}));
            shift_lead(request, lead, error);
        }
        return {};
    }

    /// Makes an empty object for `load_model` to fill.
    explicit CorrectedPredictor(Blank tag) : Wrapper<M>(tag), hindcast_(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "corrected";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), hindcast_, adaptation_);
        io.require(hindcast_.axis().step() == io.origin().step() &&
                   group_count(hindcast_.axis()) == group_count(io.origin()) &&
                   adaptation_.fits(group_count(io.origin()), 1) && adaptation_.workspace_size() <= sizeof(Scratch));
    }

private:
    /// The filter's workspace, which fits on the stack because the filter has only two coefficients.
    using Scratch = std::array<std::byte, 2 * Workspace::size_for<double>(2)>;

    static std::size_t group_of(const Axis& axis, std::size_t lead) noexcept {
        return axis.slots_per_day() > 1 ? slot_of_day(axis, to_signed(lead)) : 0;
    }

    Hindcast<M> hindcast_;
    Adaptation adaptation_;
};

/// The forecaster that `corrected` returns.
template <class F>
struct Corrected {
    F forecaster;
    AdaptOptions options;

    /// In steps. A series without timestamps has no days, so each step counts as one day of the default half-life.
    static constexpr int half_life_without_timestamps = 50;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        require_readings(history, 1, "a corrected model");
        const auto model = loadcast::fit(forecaster, history, execution);
        using Predictor = CorrectedPredictor<std::remove_const_t<decltype(model)>>;
        // The filter's one input is the forecast, which is standardised like the load.
        const std::vector<double> load = present_values(history.values());
        const std::vector<double> weights(load.size(), 1);
        const ColumnScales scales{std::span{load}, std::span{weights}};
        const std::size_t groups = Predictor::group_count(history.axis());
        AdaptOptions own = options;
        if (!history.axis().has_clock() && own.half_life == AdaptOptions{}.half_life)
            own.half_life = half_life_without_timestamps;
        Adaptation adaptation{own, history.axis(), to_signed(groups), groups, {"forecast"}, scales};
        Summary summary = model.summary();
        summary.model += ", corrected by its recent errors";
        return Fitted{history, Predictor{model, std::move(adaptation)}, model.needs(), std::move(summary)};
    }
};

}  // namespace detail

/// Returns a forecaster that corrects another one's forecasts by what its recent errors show, such as a bias at some
/// time of day.
///
/// For each time of day, a Kalman filter (see `AdaptOptions`) regresses the errors of the day-ahead forecasts on an
/// intercept and on the forecast itself:
///
///     corrected forecast = f + a + b * z
///
/// where f is the original forecast, z is f standardised by the mean and the standard deviation of the history, and a
/// and b are the filter's coefficients for the target's time of day. Quantiles move by the same amount. The
/// coefficients are 0 after the fit, and are learnt from the updates alone.
///
/// In `AdaptOptions::inputs`, the one input has the name `"forecast"`. On steps of a day or more, and on a series
/// without timestamps, the errors are those one step ahead. Without timestamps, the default half-life is 50 steps.
///
/// The model holds a second copy of the original model to score its forecasts, so each update is made twice.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if an option is out of range, and with
/// `ErrorCode::short_history` if the history has no reading.
template <class F>
[[nodiscard]] auto corrected(F forecaster, AdaptOptions options = {}) {
    return detail::Corrected<F>{std::move(forecaster), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
