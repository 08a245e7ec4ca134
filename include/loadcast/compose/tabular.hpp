#pragma once

#include <optional>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/tabular_predictor.hpp>

namespace loadcast {
namespace detail {

template <Learner L>
struct Tabular {
    Features features;
    L learner;
    TableOptions options;
    std::optional<AdaptOptions> adapt;

    template <class T>
    [[nodiscard]] Fitted<TabularPredictor<T, RegressorOf<L>>> fit(const Series<T>& history,
                                                                  const Execution& execution = {}) const {
        const Axis& axis = history.axis();
        FeatureSet set{features, history, options.relative_to, options.scaled_by};
        const Table<double> table = TableBuilder{set, history, options}.build();
        std::optional<Adaptation> adaptation;
        if (adapt) {
            adaptation.emplace(*adapt, axis, axis.slots_in(options.every.value_or(1)),
                               to_size(axis.slots_in(options.horizon)), table.names(),
                               ColumnScales{table.inputs(), table.weights()});
        }
        auto regressor = loadcast::fit(learner, table, execution);
        Summary summary = summary_of(regressor);
        TabularPredictor<T, RegressorOf<L>> predictor{history, std::move(set), std::move(regressor), options,
                                                      std::move(adaptation)};
        observe_all(predictor, history);
        std::vector<Need> needs = predictor.needs();
        return {history, std::move(predictor), std::move(needs), std::move(summary)};
    }
};

}  // namespace detail

/// The forecaster that joins features to a learner.
///
/// The learner predicts every lead within `options.horizon` directly. Further out, its forecasts stand in for the load,
/// so the default horizon of one step is the recursive strategy. When it forecasts, gaps in the past are filled from
/// earlier values.
///
/// With `options.every`, a forecast made between two origins starts from the earlier one. Its errors on the readings
/// since then are carried forward, as far as such errors have lasted before.
///
/// With `adapt`, each lead goes on learning from its errors as updates come. On a linear learner and all inputs, that
/// is a Kalman filter on its coefficients. With `every` as well, a jump in load that lasts for two blocks is added to
/// the earlier load that the features read. The model's `predictor()` offers the `regressor()` and its `columns()`.
template <Learner L>
[[nodiscard]] auto tabular(Features features, L learner, const TableOptions& options = {},
                           std::optional<AdaptOptions> adapt = {}) {
    return detail::Tabular<L>{std::move(features), std::move(learner), options, std::move(adapt)};
}

}  // namespace loadcast
