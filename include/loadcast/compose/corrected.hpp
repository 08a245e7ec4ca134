#pragma once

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

template <Model M>
class CorrectedPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    CorrectedPredictor(const M& model, Adaptation adaptation)
        : Wrapper<M>(model),
          hindcast_(model, groups(model.axis()), daily_or_each_step(model.axis())),
          adaptation_(std::move(adaptation)) {}

    static std::size_t groups(const Axis& axis) noexcept { return to_size(std::max<Slot>(1, axis.slots_per_day())); }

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
            const auto error = static_cast<T>(adaptation_.error(group_of(axis, lead), {&value, 1}, Workspace{memory}));
            shift_lead(request, lead, error);
        }
        return {};
    }

    explicit CorrectedPredictor(Blank tag) : Wrapper<M>(tag), hindcast_(tag) {}
    static constexpr std::string_view saved_as = "corrected";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(this->inner(), hindcast_, adaptation_);
        io.require(hindcast_.axis().step() == io.origin().step() && groups(hindcast_.axis()) == groups(io.origin()) &&
                   adaptation_.fits(groups(io.origin()), 1) && adaptation_.workspace_size() <= sizeof(Scratch));
    }

private:
    using Scratch = std::array<std::byte, 2 * Workspace::size_for<double>(2)>;

    static std::size_t group_of(const Axis& axis, std::size_t lead) noexcept {
        return axis.slots_per_day() > 1 ? slot_of_day(axis, to_signed(lead)) : 0;
    }

    Hindcast<M> hindcast_;
    Adaptation adaptation_;
};

template <class F>
struct Corrected {
    F forecaster;
    AdaptOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        require_readings(history, 1, "a corrected model");
        const auto model = loadcast::fit(forecaster, history, execution);
        using Predictor = CorrectedPredictor<std::remove_const_t<decltype(model)>>;
        const std::vector<double> load = present_values(history.values());
        const std::vector<double> weights(load.size(), 1);
        const std::size_t groups = Predictor::groups(history.axis());
        AdaptOptions own = options;
        if (!history.axis().has_clock() && own.half_life == AdaptOptions{}.half_life) own.half_life = 50;
        Adaptation adaptation{own,    history.axis(), to_signed(groups),
                              groups, {"forecast"},   {std::span{load}, std::span{weights}}};
        Summary summary = model.summary();
        summary.model += ", corrected by its recent errors";
        return Fitted{history, Predictor{model, std::move(adaptation)}, model.needs(), std::move(summary)};
    }
};

}  // namespace detail

/// Lets any forecaster learn from its recent errors between fits. For each time of day, a Kalman filter regresses the
/// errors of its day-ahead forecasts on an intercept and on the one input "forecast", and later forecasts move by that.
/// On steps of a day or more, or without a clock, the errors are those one step ahead. It starts from no correction.
template <class F>
[[nodiscard]] auto corrected(F forecaster, AdaptOptions options = {}) {
    return detail::Corrected<F>{std::move(forecaster), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
