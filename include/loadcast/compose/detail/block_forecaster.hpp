#pragma once

/// @file
/// The predictor behind `tabular`, without its regressor. It passes each reading and each forecast through four parts:
///
///     SignalMemory     keeps as much of the past load and covariates as the features read
///     BlockSchedule    says where blocks start, and when one has been observed in full
///     BlockLayout      builds the input rows of a block, and applies the regressor to them
///     BlockCorrector   learns from the errors of past blocks, and corrects later ones
///
/// A block is what the regressor predicts directly from one forecast origin. A longer forecast goes block by block, and
/// the forecasts of earlier blocks take the place of the load in the inputs of later ones.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/block_corrector.hpp>
#include <loadcast/compose/detail/block_layout.hpp>
#include <loadcast/compose/detail/block_schedule.hpp>
#include <loadcast/compose/detail/regressor_view.hpp>
#include <loadcast/compose/detail/workspace_limit.hpp>
#include <loadcast/features/detail/signal_memory.hpp>

namespace loadcast::detail {

/// All of a `tabular` model but its regressor, so that it is compiled once whatever the regressor's type. Every call
/// must be given the same regressor. `observe`, `workspace_size` and `forecast` are those of a `Predictor`.
template <class T>
class BlockForecaster {
public:
    /// Sets up the parts for a history, and returns the rows on which the regressor is to be trained.
    Table<double> prepare(const Series<T>& history, const Features& features, const TableOptions& options,
                          const std::optional<AdaptOptions>& adapt);

    /// Sets up the parts for a history, for a regressor that has been trained elsewhere. Such a model does not adapt.
    void prepare_trained(const Series<T>& history, const Features& features, const TableOptions& options);

    /// Observes the history that the parts were set up for, once the regressor has been trained.
    void catch_up(const RegressorView& regressor, const Series<T>& history);

    [[nodiscard]] const std::vector<std::string>& columns() const noexcept { return layout_.columns(); }
    [[nodiscard]] const std::vector<Need>& needs() const noexcept { return layout_.needs(); }
    [[nodiscard]] bool has_quantiles() const noexcept { return has_quantiles_; }

    void observe(const RegressorView& regressor, const Axis& axis, const Reading<T>& reading) noexcept;

    [[nodiscard]] std::size_t workspace_size(const RegressorView& regressor, const Axis& axis,
                                             std::size_t horizon) const noexcept;

    Status forecast(const RegressorView& regressor, const Axis& axis, const Request<T>& request,
                    Workspace workspace) const noexcept;

    /// Saves or loads the members, which precede the regressor in a model file. Returns how many outputs the regressor
    /// must have.
    std::size_t state_before_regressor(Archive& io);

    /// Finishes saving or loading with the steps that depend on the regressor.
    void state_after_regressor(const RegressorView& regressor, Archive& io);

private:
    using Block = BlockLayout::Block;

    void lay_out(const Series<T>& history, const Features& features, const TableOptions& options) {
        layout_ = {FeatureSet{features, history, options.relative_to, options.scaled_by}, options.horizon,
                   options.multi_output};
    }

    /// Sets up the parts that keep time and remember the past. It must follow `lay_out` and any adaptation.
    void start_memory(const Series<T>& history, Extent every) {
        const Axis& axis = history.axis();
        schedule_ = {axis, history.size(), every};
        if (const Slot spacing = axis.slots_in(schedule_.every()); spacing > 1)
            corrector_.enable_carry(to_size(spacing));
        derive_sizes(axis);
        signals_ = {axis, needs(), past_steps_};
        actual_ = Ring{schedule_.max_age()};
    }

    /// Works out the sizes that follow from the settings, and are not saved.
    void derive_sizes(const Axis& axis) {
        layout_.derive_sizes(axis);
        if (corrector_.learns()) schedule_.watch_blocks(axis, layout_);
        // The features look back from a block's origin, which may itself lie in the past.
        const std::size_t oldest_origin =
            std::max(schedule_.max_age(), to_size(max_steps_in(axis, schedule_.every(), "every")));
        past_steps_ = to_size(layout_.features().layout().lookback) + oldest_origin;
    }

    /// `observe` gets no workspace from its caller and must not allocate, so the model owns one.
    void allocate_workspace(const RegressorView& regressor, const Axis& axis) {
        if (corrector_.learns()) own_workspace_.resize(workspace_size(regressor, axis, 0));
    }

    /// Predicts a past block again, and lets the corrector learn from the errors. Slot 0 of the axis has just been
    /// observed.
    void learn_from(const RegressorView& regressor, const Axis& axis, BlockSchedule::Due due) noexcept {
        const Axis start = axis.from(1 - to_signed(due.age));
        Workspace workspace{own_workspace_};
        const auto signals = signals_.lay_out(needs(), start, past_steps_, 0, Columns<T>{}, workspace);
        const Block block =
            layout_.fill(start, signals, to_signed(past_steps_ - due.age), to_signed(due.leads), workspace);
        if (!std::isfinite(sum_of(block.rows))) return;
        layout_.predict(regressor, block, 0, workspace);
        if (const auto shift = corrector_.learn(layout_, block, actual_, due.age, workspace)) {
            // The load from before a level shift would mislead for as long as the features read it, so it is moved to
            // the new level. The shift began in the block before this one.
            const std::size_t previous_age = due.age + to_size(start.slots_in(schedule_.every()));
            const std::size_t steps_since_shift = previous_age - std::min(shift->lead, previous_age);
            signals_.shift_load(steps_since_shift, shift->size);
        }
    }

    /// Writes the regressor's own quantiles for the leads from `first` on, whose input rows and point forecasts are
    /// given. `scale` is that of the block's reference.
    void write_quantiles(const RegressorView& regressor, const Request<T>& request, std::span<const double> rows,
                         std::span<const double> centres, Slot first, double scale,
                         Workspace workspace) const noexcept {
        if (first > 0 && layout_.features().layout().lookback > 0) {
            request.note(
                {"from this time on, the prediction intervals may be too narrow, because they leave out the "
                 "error of any earlier forecast that serves as an input; conformal intervals include it",
                 {},
                 first,
                 {},
                 NoteCode::narrow_intervals});
        }
        const auto margins = workspace.take<double>(centres.size());
        for (std::size_t i = 0; i < request.levels.size(); ++i) {
            regressor.predict_margin(rows, request.levels[i], margins, workspace);
            for (std::size_t k = 0; k < margins.size(); ++k)
                request.quantiles[i * request.horizon() + to_size(first) + k] =
                    static_cast<T>(centres[k] + scale * margins[k]);
        }
    }

    BlockLayout layout_;
    bool has_quantiles_ = false;
    BlockSchedule schedule_;
    SignalMemory signals_;
    bool latest_is_missing_ = false;
    Ring actual_;  // The load that errors are measured against: missing wherever it or a covariate was filled in.
    BlockCorrector corrector_;

    std::size_t past_steps_ = 0;  // How much of each signal is kept.
    std::vector<std::byte> own_workspace_;
};

template <class T>
Table<double> BlockForecaster<T>::prepare(const Series<T>& history, const Features& features,
                                          const TableOptions& options, const std::optional<AdaptOptions>& adapt) {
    require(!(adapt && options.keep_missing),
            "a tabular model that adapts needs complete rows; turn off TableOptions::keep_missing, or leave out the "
            "AdaptOptions");
    const Axis& axis = history.axis();
    const Extent every = options.every.value_or(1);
    lay_out(history, features, options);
    Table<double> table = TableBuilder{layout_.features(), history, options}.build();
    if (adapt) {
        const std::size_t leads = to_size(axis.slots_in(options.horizon));
        corrector_.enable_adaptation(Adaptation{*adapt, axis, axis.slots_in(every), leads, table.names(),
                                                ColumnScales{table.inputs(), table.weights()}});
    }
    start_memory(history, every);
    return table;
}

template <class T>
void BlockForecaster<T>::prepare_trained(const Series<T>& history, const Features& features,
                                         const TableOptions& options) {
    lay_out(history, features, options);
    start_memory(history, options.every.value_or(1));
}

template <class T>
void BlockForecaster<T>::catch_up(const RegressorView& regressor, const Series<T>& history) {
    has_quantiles_ = regressor.has_margins() && !layout_.multi_output();
    Axis axis = history.axis();
    allocate_workspace(regressor, axis);
    // `observe_all` takes a whole `Predictor`. Given the `TabularPredictor`, it would be compiled again for each type
    // of regressor, and outside the compiled library.
    for_each_reading(history, [&](Slot /*slot*/, const Reading<T>& reading) {
        observe(regressor, axis, reading);
        axis.advance(1);
    });
}

template <class T>
void BlockForecaster<T>::observe(const RegressorView& regressor, const Axis& axis, const Reading<T>& reading) noexcept {
    latest_is_missing_ = std::isnan(reading.value);
    const bool nothing_filled = signals_.push(needs(), reading);
    actual_.push(nothing_filled ? reading.value : missing<>);
    for (auto due = schedule_.advance(axis, layout_); due.leads > 0; due = schedule_.next_due(due, axis, layout_))
        learn_from(regressor, axis, due);
}

template <class T>
std::size_t BlockForecaster<T>::workspace_size(const RegressorView& regressor, const Axis& axis,
                                               std::size_t horizon) const noexcept {
    const std::size_t leads = layout_.max_leads();
    const std::size_t signals = SignalMemory::workspace_size(needs(), axis, past_steps_, horizon);
    const std::size_t rows = Workspace::size_for<double>(leads * layout_.width());
    // One run holds a block's predictions, and another its outputs, errors or margins in turn.
    const std::size_t runs = 2 * Workspace::size_for<double>(leads);
    const std::size_t largest_call =
        std::max({layout_.features().workspace_size(), regressor.workspace_size(leads), corrector_.workspace_size()});
    return signals + rows + runs + largest_call;
}

template <class T>
Status BlockForecaster<T>::forecast(const RegressorView& regressor, const Axis& axis, const Request<T>& request,
                                    Workspace workspace) const noexcept {
    if (latest_is_missing_)
        request.note({"the latest reading is missing, so the model estimated it from earlier readings",
                      "load",
                      -1,
                      {},
                      NoteCode::missing_load});
    const auto signals = signals_.lay_out(needs(), axis, past_steps_, request.horizon(), request.future, workspace);
    // The past load lies at negative indexes, and each block writes its forecasts where the next block will read them.
    double* const load = signals[0].data() + past_steps_;
    const Slot horizon = to_signed(request.horizon());
    const Slot max_leads = to_signed(layout_.max_leads());

    for (Slot done = 0; done < horizon;) {
        // A clock change of more than two hours could put the origin further back than there is room for.
        const Slot earliest = std::max(done + 1 - max_leads, -to_signed(past_steps_));
        const Slot origin = std::clamp(schedule_.latest_origin(done), earliest, done);
        const Slot block_end = std::max(done + 1, axis.shift(origin, layout_.horizon()));
        const Slot end = std::min({block_end, origin + max_leads, horizon});

        Workspace scratch = workspace;
        const Block block =
            layout_.fill(axis.from(origin), signals, to_signed(past_steps_) + origin, end - origin, scratch);
        const std::size_t observed = to_size(done - origin);
        const std::size_t first = corrector_.first_needed(observed);
        if (const Status status = layout_.check_inputs(regressor, block, first, origin); !status.ok()) return status;
        layout_.predict(regressor, block, first, scratch);
        corrector_.complete(layout_, block, {load + origin, load + end}, observed, scratch);
        if (!request.levels.empty()) {
            write_quantiles(regressor, request, block.rows.subspan(observed * layout_.width()),
                            {load + done, load + end}, done, block.reference.scale, scratch);
        }
        done = end;
    }
    std::transform(load, load + horizon, request.values.begin(), [](double value) { return static_cast<T>(value); });
    return {};
}

template <class T>
std::size_t BlockForecaster<T>::state_before_regressor(Archive& io) {
    const Axis axis = io.origin();
    layout_.state(io);
    io(has_quantiles_);
    schedule_.state(io);
    io(signals_, latest_is_missing_, actual_);
    corrector_.state(io);
    if (io.loading()) derive_sizes(axis);
    io.require(schedule_.fits(axis) && !(layout_.multi_output() && has_quantiles_));
    const std::size_t leads = to_size(axis.slots_in(layout_.horizon()));
    io.require(signals_.holds(needs(), past_steps_) && actual_.size() >= schedule_.max_age() &&
               corrector_.fits(leads, layout_.width()));
    return layout_.multi_output() ? leads : 1;
}

template <class T>
void BlockForecaster<T>::state_after_regressor(const RegressorView& regressor, Archive& io) {
    io.require(!corrector_.learns() || workspace_size(regressor, io.origin(), 0) < max_own_workspace);
    if (io.loading()) allocate_workspace(regressor, io.origin());
}

#ifdef LOADCAST_COMPILED
extern template class BlockForecaster<float>;
extern template class BlockForecaster<double>;
#endif

}  // namespace loadcast::detail
