#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/features/feature_table.hpp>

namespace loadcast {
namespace detail {

/// Keeps as much of the past as the features read, and forecasts block by block.
template <class T, Regressor R>
class TabularPredictor {
public:
    using Scalar = T;

    TabularPredictor(const Axis& axis, FeatureSet features, R regressor, Extent block)
        : features_(std::move(features)), regressor_(std::move(regressor)), block_(block) {
        signals_.emplace_back(axis, "load", features_.layout().lookback);
        for (const Need& need : needs()) signals_.emplace_back(axis, need.name, features_.layout().lookback);
    }

    [[nodiscard]] const R& regressor() const noexcept { return regressor_; }
    [[nodiscard]] const std::vector<std::string>& columns() const noexcept { return features_.layout().columns; }
    [[nodiscard]] const std::vector<Need>& needs() const noexcept { return features_.layout().needs; }

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        ends_in_gap_ = std::isnan(reading.value);
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < needs().size(); ++i) signals_[i + 1].push(value_of(reading.covariates, needs()[i].name));
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t /*levels*/) const noexcept {
        const std::size_t rows = most_rows(axis, horizon);
        std::size_t bytes = Workspace::size_for<std::span<double>>(signals_.size()) + Workspace::size_for<double>(lookback() + horizon);
        for (const Need& need : needs()) bytes += Workspace::size_for<double>(lookback() + need.most_slots(axis, horizon));
        return bytes + Workspace::size_for<double>(rows * features_.width()) +
               std::max(features_.workspace_size(), regressor_.workspace_size(rows));
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        if (ends_in_gap_) request.remark({"the latest reading is missing, and was estimated from earlier ones", "load", -1});
        const auto signals = lay_out_signals(axis, request, workspace);
        const std::span<double> forecast = signals[0].subspan(lookback());
        const auto table = workspace.take<double>(most_rows(axis, request.horizon()) * features_.width());

        for (Slot origin = 0, leads = 0; origin < std::ssize(forecast); origin += leads) {
            leads = std::min(axis.shift(origin, block_), std::ssize(forecast)) - origin;
            leads = std::min(leads, to_signed(most_rows(axis, request.horizon())));
            const auto rows = table.first(to_size(leads) * features_.width());
            const Reference reference = features_.fill(axis.from(origin), signals, to_signed(lookback()) + origin, leads, rows, workspace);
            if (const auto absent = std::ranges::find_if(rows, [](double x) { return std::isnan(x); }); absent != rows.end()) {
                const std::size_t cell = to_size(absent - rows.begin());
                return {ErrorCode::bad_data, {"this input has no value", columns()[cell % features_.width()], origin + to_signed(cell / features_.width())}};
            }
            const auto block = forecast.subspan(to_size(origin), to_size(leads));
            regressor_.predict(rows, block, workspace);
            for (double& value : block) value = reference.level + reference.scale * value;
        }
        std::ranges::transform(forecast, request.values.begin(), [](double value) { return static_cast<T>(value); });
        return {};
    }

private:
    [[nodiscard]] std::size_t lookback() const noexcept { return to_size(features_.layout().lookback); }

    [[nodiscard]] std::size_t most_rows(const Axis& axis, std::size_t horizon) const noexcept {
        return std::min(horizon, to_size(axis.slots_in(block_) + clock_slack(axis, block_)));
    }

    /// Each signal's past, followed by room for the forecast (load) or by the future (covariates).
    std::span<std::span<double>> lay_out_signals(const Axis& axis, const Request<T>& request, Workspace& workspace) const noexcept {
        const auto signals = workspace.take<std::span<double>>(signals_.size());
        signals[0] = workspace.take<double>(lookback() + request.horizon());
        for (std::size_t i = 0; i < needs().size(); ++i) {
            const Need& need = needs()[i];
            const auto given = values_of(request.future, need.name);
            signals[i + 1] = workspace.take<double>(lookback() + need.slots(axis, request.horizon()));
            const auto future = signals[i + 1].subspan(lookback());
            for (std::size_t slot = 0; slot < future.size(); ++slot) {
                const T value = value_at(given, slot);
                future[slot] = std::isnan(value) ? 0 : value;  // Only a holiday flag can be missing here.
            }
        }
        for (std::size_t i = 0; i < signals.size(); ++i) signals_[i].past().copy_latest(lookback(), signals[i].data());
        return signals;
    }

    FeatureSet features_;
    R regressor_;
    Extent block_;
    std::vector<GapFiller> signals_;  // The load, then each need.
    bool ends_in_gap_ = false;
};

template <Learner L>
struct Tabular {
    Features features;
    L learner;
    TableOptions options;

    template <class T>
    [[nodiscard]] Fitted<TabularPredictor<T, RegressorOf<L>>> fit(const Series<T>& history, const Execution& execution = {}) const {
        FeatureSet set{features, history, options.relative_to};
        auto regressor = loadcast::fit(learner, TableBuilder{set, history, options}.build(), execution);
        std::vector<std::string> notes = notes_of(regressor);
        TabularPredictor<T, RegressorOf<L>> predictor{history.axis(), std::move(set), std::move(regressor), options.horizon};
        observe_all(predictor, history);
        std::vector<Need> needs = predictor.needs();
        return {history, std::move(predictor), std::move(needs), std::move(notes)};
    }
};

}  // namespace detail

/// The forecaster that joins features to a learner.
///
/// The learner predicts every lead within `options.horizon` directly. Further out, its forecasts stand in for the load,
/// so the default horizon of one step is the recursive strategy. When it forecasts, gaps in the past are filled from
/// earlier values. The model's `predictor()` offers the `regressor()` and its `columns()`.
template <Learner L>
[[nodiscard]] auto tabular(Features features, L learner, const TableOptions& options = {}) {
    return detail::Tabular<L>{std::move(features), std::move(learner), options};
}

}  // namespace loadcast
