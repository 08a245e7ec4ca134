#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// A model that forecasts each reading just before it takes it in.
template <Model M>
class OneStepErrors {
    using T = typename M::Scalar;

public:
    explicit OneStepErrors(M model)
        : model_(std::move(model)),
          memory_(Workspace::size_for<Column<T>>(model_.needs().size()) + model_.workspace_size(1, 0)) {
        for (const Need& need : model_.needs()) {
            require(need.days == 0 || need.has_stand_in || need.name == holiday_name, "the model reads ", need.name,
                    " beyond its target, which an update does not bring; wrap it in with_normal_weather");
        }
    }

    [[nodiscard]] const M& model() const noexcept { return model_; }

    /// Returns the reading less its forecast, or `missing` if either is.
    T observe(const Reading<T>& reading) noexcept {
        Workspace workspace{memory_};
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

    explicit OneStepErrors(Blank /*tag*/) : model_(blank<M>()) {}
    void state(auto& io) {
        io(model_);
        io.require(model_.workspace_size(1, 0) < std::size_t{1} << 30U);
        if (io.loading()) *this = OneStepErrors{std::move(model_)};
    }

private:
    M model_;
    std::vector<std::byte> memory_;
};

}  // namespace loadcast::detail
