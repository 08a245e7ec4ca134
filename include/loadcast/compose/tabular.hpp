#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/features/feature_table.hpp>

namespace loadcast {
namespace detail {

/// Keeps as much of the past as the features read, and forecasts block by block from the origins that were trained on.
template <class T, Regressor R>
class TabularPredictor {
public:
    using Scalar = T;

    TabularPredictor(const Series<T>& history, FeatureSet features, R regressor, const TableOptions& options)
        : features_(std::move(features)),
          regressor_(std::move(regressor)),
          block_(options.horizon),
          multi_output_(options.multi_output),
          has_quantiles_(HasMargins<R> && !multi_output_),
          origins_(history.axis().from(to_signed(history.size())), options.every.value_or(1)),
          since_fit_(-to_signed(history.size())) {
        measure(history.axis());
        signals_.emplace_back(history.axis(), "load", kept_);
        for (const Need& need : needs()) signals_.emplace_back(history.axis(), need.name, kept_);
    }

    [[nodiscard]] const R& regressor() const noexcept { return regressor_; }
    [[nodiscard]] const std::vector<std::string>& columns() const noexcept { return features_.layout().columns; }
    [[nodiscard]] const std::vector<Need>& needs() const noexcept { return features_.layout().needs; }

    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        ++since_fit_;
        ends_in_gap_ = std::isnan(reading.value);
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < needs().size(); ++i)
            signals_[i + 1].push(value_of(reading.covariates, needs()[i].name));
    }

    [[nodiscard]] bool has_quantiles() const noexcept { return has_quantiles_; }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon,
                                             std::size_t /*levels*/) const noexcept {
        std::size_t bytes =
            Workspace::size_for<std::span<double>>(signals_.size()) + Workspace::size_for<double>(kept_ + horizon);
        for (const Need& need : needs()) bytes += Workspace::size_for<double>(kept_ + need.most_slots(axis, horizon));
        return bytes + Workspace::size_for<double>(most_rows_ * features_.width()) +
               2 * Workspace::size_for<double>(most_rows_) +
               std::max(features_.workspace_size(), regressor_.workspace_size(most_rows_));
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        if (ends_in_gap_)
            request.remark({"the latest reading is missing, and was estimated from earlier ones", "load", -1});
        const auto signals = lay_out_signals(axis, request, workspace);
        const auto rows = workspace.take<double>(most_rows_ * features_.width());
        const auto outputs = workspace.take<double>(most_rows_);
        double* const load = signals[0].data() + kept_;
        const Slot horizon = to_signed(request.horizon());

        for (Slot done = 0; done < horizon;) {
            // A clock change of more than two hours could put the origin further back than there is room for.
            const Slot origin = std::clamp(origins_.latest(since_fit_ + done) - since_fit_,
                                           std::max(done + 1 - to_signed(most_rows_), -to_signed(kept_)), done);
            const Slot end =
                std::min({std::max(done + 1, axis.shift(origin, block_)), origin + to_signed(most_rows_), horizon});
            const auto block = outputs.first(to_size(end - origin));
            const Axis start = axis.from(origin);
            const Slot leads = multi_output_ ? 1 : end - origin;
            const auto inputs = rows.first(to_size(leads) * features_.width());
            const Reference reference =
                features_.fill(start, signals, to_signed(kept_) + origin, leads, inputs, workspace);
            if (const Status status = check_inputs(inputs, origin); !status.ok()) return status;
            const std::size_t wanted = multi_output_ ? 0 : to_size(std::max<Slot>(0, done - 1 - origin));
            predict_block(start, inputs.subspan(wanted * features_.width()), block.subspan(wanted), workspace);
            for (double& value : block.subspan(wanted)) value = reference.level + reference.scale * value;

            // The block could not see the readings since its origin. Its miss on the latest one fades out instead.
            double miss = origin < done ? load[done - 1] - block[to_size(done - 1 - origin)] : 0;
            const double fade = std::exp2(-4 / static_cast<double>(spacing_));
            for (Slot slot = done; slot < end; ++slot) load[slot] = block[to_size(slot - origin)] + (miss *= fade);

            if constexpr (HasMargins<R>) {
                const auto fresh =
                    rows.subspan(to_size(done - origin) * features_.width(), to_size(end - done) * features_.width());
                write_quantiles(request, fresh, {load + done, load + end}, done, reference.scale, workspace);
            }
            done = end;
        }
        std::transform(load, load + horizon, request.values.begin(),
                       [](double value) { return static_cast<T>(value); });
        return {};
    }

    explicit TabularPredictor(Blank /*tag*/) : regressor_(blank<R>()) {}
    static constexpr std::string_view saved_as = "tabular";
    void state(auto& io) {
        const Axis axis = io.origin();
        io(features_, block_, multi_output_, has_quantiles_, origins_, since_fit_, signals_, ends_in_gap_);
        if (io.loading()) measure(axis);
        io.require(origins_.axis().step() == axis.step() && since_fit_ >= 0 &&
                   since_fit_ <= 2 * far_off / axis.step() && !(multi_output_ && has_quantiles_));
        io.require(signals_.size() == needs().size() + 1 && std::ranges::all_of(signals_, [&](const GapFiller& signal) {
                       return signal.past().size() >= kept_;
                   }));
        io.regressor(regressor_, features_.width(), multi_output_ ? to_size(axis.slots_in(block_)) : 1);
    }

private:
    void measure(const Axis& axis) {
        most_rows_ = to_size(reach(axis, block_, "the horizon"));
        spacing_ = axis.slots_in(origins_.every());
        kept_ = to_size(features_.layout().lookback + reach(axis, origins_.every(), "every"));
    }

    /// Predicts the block that starts at slot 0 of `origin`.
    void predict_block(const Axis& origin, std::span<const double> inputs, std::span<double> block,
                       Workspace workspace) const noexcept {
        if (!multi_output_) return regressor_.predict(inputs, block, workspace);
        const auto outputs = workspace.take<double>(to_size(origin.slots_in(block_)));
        regressor_.predict(inputs, outputs, workspace);
        for (Slot lead = 0; lead < std::ssize(block); ++lead)
            block[to_size(lead)] = outputs[output_of(origin, lead, block_)];
    }

    /// The quantiles of the leads from `first` on, whose rows and forecasts are given.
    void write_quantiles(const Request<T>& request, std::span<const double> rows, std::span<const double> centres,
                         Slot first, double scale, Workspace workspace) const noexcept {
        if (request.levels.empty()) return;
        if (first > 0 && features_.layout().lookback > 0)
            request.remark({"from here on, quantiles leave out the error of any forecast that is fed back", {}, first});
        const auto margins = workspace.take<double>(centres.size());
        for (std::size_t i = 0; i < request.levels.size(); ++i) {
            regressor_.predict_margin(rows, request.levels[i], margins, workspace);
            for (std::size_t k = 0; k < margins.size(); ++k)
                request.quantiles[i * request.horizon() + to_size(first) + k] =
                    static_cast<T>(centres[k] + scale * margins[k]);
        }
    }

    /// Each signal's past, followed by room for the forecast (load) or by the future (covariates).
    std::span<std::span<double>> lay_out_signals(const Axis& axis, const Request<T>& request,
                                                 Workspace& workspace) const noexcept {
        const auto signals = workspace.take<std::span<double>>(signals_.size());
        signals[0] = workspace.take<double>(kept_ + request.horizon());
        for (std::size_t i = 0; i < needs().size(); ++i) {
            const Need& need = needs()[i];
            const auto given = values_of(request.future, need.name);
            signals[i + 1] = workspace.take<double>(kept_ + need.slots(axis, request.horizon()));
            const auto future = signals[i + 1].subspan(kept_);
            for (std::size_t slot = 0; slot < future.size(); ++slot)
                future[slot] = or_no_holiday(need.name, value_at(given, slot));
        }
        for (std::size_t i = 0; i < signals.size(); ++i) signals_[i].past().copy_latest(kept_, signals[i].data());
        return signals;
    }

    Status check_inputs(std::span<const double> rows, Slot origin) const noexcept {
        const std::size_t cell =
            to_size(std::ranges::find_if(rows, [](double x) { return std::isnan(x); }) - rows.begin());
        if (cell == rows.size()) return {};
        const std::size_t width = features_.width();
        return {ErrorCode::bad_data,
                {"this input has no value", columns()[cell % width], origin + to_signed(cell / width)}};
    }

    FeatureSet features_;
    R regressor_;
    Extent block_;
    bool multi_output_ = false;
    bool has_quantiles_ = false;
    Origins origins_;  // Counted from the end of the fit.
    Slot since_fit_ = 0;
    std::size_t most_rows_ = 0;
    Slot spacing_ = 0;
    std::size_t kept_ = 0;
    std::vector<GapFiller> signals_;  // The load, then each need.
    bool ends_in_gap_ = false;
};

template <Learner L>
struct Tabular {
    Features features;
    L learner;
    TableOptions options;

    template <class T>
    [[nodiscard]] Fitted<TabularPredictor<T, RegressorOf<L>>> fit(const Series<T>& history,
                                                                  const Execution& execution = {}) const {
        FeatureSet set{features, history, options.relative_to};
        auto regressor = loadcast::fit(learner, TableBuilder{set, history, options}.build(), execution);
        Summary summary = summary_of(regressor);
        TabularPredictor<T, RegressorOf<L>> predictor{history, std::move(set), std::move(regressor), options};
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
/// With `options.every`, a forecast made between two origins starts from the earlier one, and its error on the latest
/// reading is carried forward with a half-life of a quarter of `every`. The model's `predictor()` offers the
/// `regressor()` and its `columns()`.
template <Learner L>
[[nodiscard]] auto tabular(Features features, L learner, const TableOptions& options = {}) {
    return detail::Tabular<L>{std::move(features), std::move(learner), options};
}

}  // namespace loadcast
