#pragma once

/// @file
/// Measures a model's one-step forecast errors as its readings arrive, for `hybrid`.

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/workspace_limit.hpp>
#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// A model that forecasts each reading just before taking it in. The reading's own covariates serve as the future, so a
/// model that must read further ahead is refused.
template <Model M>
class OneStepErrors {
    using T = typename M::Scalar;

public:
    explicit OneStepErrors(M model)
        : model_(std::move(model)),
          workspace_(Workspace::size_for<Column<T>>(model_.needs().size()) + model_.workspace_size(1, 0)) {
        for (const Need& need : model_.needs()) {
            require(need.days == 0 || need.has_stand_in || need.name == holiday_name, "the base of a hybrid reads '",
                    need.name,
                    "' beyond the step that it forecasts, and an update does not bring those later values; wrap the "
                    "base in with_normal_weather");
        }
    }

    [[nodiscard]] const M& model() const noexcept { return model_; }

    /// Takes in a reading, and returns it less its forecast. The result is `missing` if the reading is, or if the
    /// forecast fails.
    T observe(const Reading<T>& reading) noexcept {
        Workspace workspace{workspace_};
        const auto future = workspace.take<Column<T>>(model_.needs().size());
        for (std::size_t i = 0; i < future.size(); ++i) {
            const auto given = std::ranges::find(reading.covariates, model_.needs()[i].name, &Covariate<T>::name);
            if (given != reading.covariates.end()) future[i] = {given->name, {&given->value, 1}};
        }
        T forecast = 0;
        const bool known = !std::isnan(reading.value) && model_.try_predict({{&forecast, 1}, future}, workspace).ok();
        model_.observe(reading);
        return known ? reading.value - forecast : missing<T>;
    }

    /// Makes an empty object for `load_model` to fill.
    explicit OneStepErrors(Blank /*tag*/) : model_(blank<M>()) {}
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(model_);
        io.require(model_.workspace_size(1, 0) < max_own_workspace);
        if (io.loading()) *this = OneStepErrors{std::move(model_)};
    }

private:
    M model_;
    std::vector<std::byte> workspace_;
};

}  // namespace loadcast::detail
