#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/adaptation.hpp>
#include <loadcast/compose/detail/error_carry.hpp>
#include <loadcast/compose/detail/jump_watch.hpp>
#include <loadcast/compose/detail/regressor_view.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/features/detail/signal_memory.hpp>
#include <loadcast/features/feature_table.hpp>

namespace loadcast::detail {

/// All of a `tabular` model but its regressor, so that it is compiled once whatever the regressor's type. Every call
/// takes the same regressor.
///
/// It keeps as much of the past as the features read, and forecasts block by block from the origins that were trained
/// on. Once a block has been observed, it learns from that block's errors.
template <class T>
class BlockForecaster {
public:
    /// Settles the features for a history, and returns the rows that the regressor is to learn from.
    Table<double> prepare(const Series<T>& history, const Features& features, const TableOptions& options,
                          const std::optional<AdaptOptions>& adapt);

    /// Observes that history, once the regressor has learnt.
    void catch_up(const RegressorView& regressor, const Series<T>& history);

    [[nodiscard]] const std::vector<std::string>& columns() const noexcept { return features_.layout().columns; }
    [[nodiscard]] const std::vector<Need>& needs() const noexcept { return features_.layout().needs; }
    [[nodiscard]] bool has_quantiles() const noexcept { return has_quantiles_; }

    void observe(const RegressorView& regressor, const Axis& axis, const Reading<T>& reading) noexcept;

    [[nodiscard]] std::size_t workspace_size(const RegressorView& regressor, const Axis& axis,
                                             std::size_t horizon) const noexcept;

    Status forecast(const RegressorView& regressor, const Axis& axis, const Request<T>& request,
                    Workspace workspace) const noexcept;

    /// Writes or reads the fields that precede the regressor in a model file, and returns how many outputs that has.
    std::size_t state_before_regressor(Archive& io);
    void state_after_regressor(const RegressorView& regressor, Archive& io);

private:
    /// The leads from one origin. The values are relative to the reference.
    struct Block {
        Axis start;
        Reference reference;
        std::span<const double> rows;
        std::span<double> values;
    };

    void measure(const Axis& axis) {
        most_rows_ = to_size(reach(axis, block_, "the horizon"));
        // A block is learnt from once all that it reads has been observed. A holiday still to come counts as none.
        for (const Need& need : needs()) days_ahead_ = std::max(days_ahead_, need.name == holiday_name ? 0 : need.days);
        if (adaptation_ || carry_) most_wait_ = Need{{}, days_ahead_}.most_slots(axis, most_rows_);
        kept_ = to_size(features_.layout().lookback) +
                std::max(most_wait_, to_size(reach(axis, origins_.every(), "every")));
    }

    void make_room(const RegressorView& regressor, const Axis& axis) {
        if (most_wait_ > 0) memory_.resize(workspace_size(regressor, axis, 0));
    }

    /// Slot 0 of `start` lies at index `origin` of the signals.
    Block fill(Axis start, SignalMemory::Signals signals, Slot origin, Slot leads,
               Workspace& workspace) const noexcept {
        const Slot row_count = multi_output_ ? 1 : leads;
        const auto rows = workspace.take<double>(to_size(row_count) * features_.width());
        const auto values = workspace.take<double>(to_size(leads));
        const Reference reference = features_.fill(start, signals, origin, row_count, rows, workspace);
        return {std::move(start), reference, rows, values};
    }

    [[nodiscard]] std::span<const double> row_of(const Block& block, std::size_t lead) const noexcept {
        return block.rows.subspan(multi_output_ ? 0 : lead * features_.width(), features_.width());
    }

    [[nodiscard]] std::size_t output_for(const Block& block, std::size_t lead) const noexcept {
        return output_of(block.start, to_signed(lead), block_);
    }

    /// The regressor's values from lead `first` on.
    void predict(const RegressorView& regressor, const Block& block, std::size_t first,
                 Workspace workspace) const noexcept {
        if (!multi_output_)
            return regressor.predict(block.rows.subspan(first * features_.width()), block.values.subspan(first),
                                     workspace);
        const auto outputs = workspace.take<double>(to_size(block.start.slots_in(block_)));
        regressor.predict(block.rows, outputs, workspace);
        for (std::size_t lead = first; lead < block.values.size(); ++lead)
            block.values[lead] = outputs[output_for(block, lead)];
    }

    /// Of the leads that are `known` already, only those whose errors are carried forward have to be predicted.
    [[nodiscard]] std::size_t first_needed(std::size_t known) const noexcept {
        return carry_ ? known - std::min(known, carry_->memory()) : known;
    }

    /// Forecasts the load of a block after its first `known` slots, which the block's inputs could not see.
    void complete(const RegressorView& regressor, const Block& block, std::span<double> load, std::size_t known,
                  Workspace workspace) const noexcept {
        const std::size_t first = first_needed(known);
        predict(regressor, block, first, workspace);
        const auto errors = workspace.take<double>(load.size());
        std::ranges::fill(errors, 0);
        for (std::size_t lead = first; lead < load.size(); ++lead) {
            if (adaptation_)
                block.values[lead] += adaptation_->error(output_for(block, lead), row_of(block, lead), workspace);
            if (lead < known) errors[lead] = block.reference.relative(load[lead]) - block.values[lead];
        }
        if (carry_ && known > 0) carry_->carry(errors, known);
        for (std::size_t lead = known; lead < load.size(); ++lead)
            load[lead] = block.reference.absolute(block.values[lead] + errors[lead]);
    }

    /// Slot 0 of the axis has just been observed.
    void learn_what_is_due(const RegressorView& regressor, const Axis& axis) noexcept {
        next_look_ = since_fit_ + std::max<Slot>(1, axis.slots_in(block_) - clock_slack(axis, block_));
        for (Slot origin = origins_.latest(since_fit_ - 1); to_size(since_fit_ - origin) <= most_wait_;
             origin = origins_.latest(origin - 1)) {
            const Axis start = axis.from(origin + 1 - since_fit_);
            const auto leads = std::clamp<std::size_t>(to_size(start.shift(0, block_)), 1, most_rows_);
            const std::size_t wait = Need{{}, days_ahead_}.slots(start, leads);
            const Slot due = origin + to_signed(wait);
            if (due == since_fit_) learn_block(regressor, start, leads, wait);
            if (due > since_fit_) next_look_ = std::min(next_look_, due);
        }
    }

    /// The block started `waited` slots ago.
    void learn_block(const RegressorView& regressor, const Axis& start, std::size_t leads,
                     std::size_t waited) noexcept {
        Workspace workspace{memory_};
        const auto signals = signals_.lay_out(needs(), start, kept_, 0, Columns<T>{}, workspace);
        const Block block = fill(start, signals, to_signed(kept_ - waited), to_signed(leads), workspace);
        if (!std::isfinite(sum_of(block.rows))) return;
        predict(regressor, block, 0, workspace);
        double rounding = 0;  // An exact fit has nothing to teach.
        for (const double value : block.values)
            rounding = std::max(rounding, 1e-12 * std::abs(block.reference.absolute(value)));
        for (std::size_t lead = 0; lead < leads; ++lead) {
            double& error = block.values[lead] =
                block.reference.relative(actual_.ago(waited - lead)) - block.values[lead];
            if (!std::isfinite(error)) error = missing<>;
            if (std::abs(error) * block.reference.scale < rounding) error = 0;
            if (adaptation_ && !std::isnan(error))
                error -= adaptation_->learn(output_for(block, lead), row_of(block, lead), error, workspace);
        }
        if (!carry_) return;
        carry_->learn(block.values);
        if (!adaptation_) return;
        // After a jump, older load would mislead for as long as the features read it. So it jumps too.
        scale(block.values, block.reference.scale);
        if (const auto jump = jumps_.judge(block.values)) {
            const std::size_t earlier_block = waited + to_size(start.slots_in(origins_.every()));
            signals_.raise_load(earlier_block - std::min(jump->lead, earlier_block), jump->size);
            adaptation_->unsettle();
        }
    }

    /// The quantiles of the leads from `first` on, whose rows and forecasts are given.
    void write_quantiles(const RegressorView& regressor, const Request<T>& request, std::span<const double> rows,
                         std::span<const double> centres, Slot first, double scale,
                         Workspace workspace) const noexcept {
        if (first > 0 && features_.layout().lookback > 0)
            request.note({"from here on, quantiles leave out the error of any forecast that is fed back", {}, first});
        const auto margins = workspace.take<double>(centres.size());
        for (std::size_t i = 0; i < request.levels.size(); ++i) {
            regressor.predict_margin(rows, request.levels[i], margins, workspace);
            for (std::size_t k = 0; k < margins.size(); ++k)
                request.quantiles[i * request.horizon() + to_size(first) + k] =
                    static_cast<T>(centres[k] + scale * margins[k]);
        }
    }

    Status check_inputs(const Block& block, std::size_t first, Slot origin) const noexcept {
        if (multi_output_) first = 0;
        const auto rows = block.rows.subspan(first * features_.width());
        if (!std::isnan(sum_of(rows))) return {};
        const std::size_t cell =
            to_size(std::ranges::find_if(rows, [](double x) { return std::isnan(x); }) - rows.begin());
        if (cell == rows.size()) return {};
        const std::size_t width = features_.width();
        return {ErrorCode::bad_data,
                {"this input has no value", columns()[cell % width], origin + to_signed(first + cell / width)}};
    }

    FeatureSet features_;
    Extent block_;
    bool multi_output_ = false;
    bool has_quantiles_ = false;
    Origins origins_;  // Counted from the end of the fit.
    Slot since_fit_ = 0;
    SignalMemory signals_;
    bool ends_in_gap_ = false;
    Ring actual_;  // The load, where neither it nor a covariate was filled in.
    std::optional<Adaptation> adaptation_;
    std::optional<ErrorCarry> carry_;
    JumpWatch jumps_;

    std::size_t most_rows_ = 0;
    int days_ahead_ = 0;
    std::size_t most_wait_ = 0;  // From a block's origin until it is learnt from; 0 if none ever is.
    Slot next_look_ = std::numeric_limits<Slot>::min();  // No block is due before this.
    std::size_t kept_ = 0;
    std::vector<std::byte> memory_;
};

template <class T>
Table<double> BlockForecaster<T>::prepare(const Series<T>& history, const Features& features,
                                          const TableOptions& options, const std::optional<AdaptOptions>& adapt) {
    const Axis& axis = history.axis();
    const Extent every = options.every.value_or(1);
    features_ = {features, history, options.relative_to, options.scaled_by};
    Table<double> table = TableBuilder{features_, history, options}.build();
    if (adapt) {
        adaptation_.emplace(*adapt, axis, axis.slots_in(every), to_size(axis.slots_in(options.horizon)), table.names(),
                            ColumnScales{table.inputs(), table.weights()});
    }
    block_ = options.horizon;
    multi_output_ = options.multi_output;
    origins_ = {axis.from(to_signed(history.size())), every};
    since_fit_ = -to_signed(history.size());
    if (const Slot spacing = axis.slots_in(origins_.every()); spacing > 1) carry_.emplace(to_size(spacing));
    measure(axis);
    signals_ = {axis, needs(), kept_};
    actual_ = Ring{most_wait_};
    return table;
}

template <class T>
void BlockForecaster<T>::catch_up(const RegressorView& regressor, const Series<T>& history) {
    has_quantiles_ = regressor.has_margins() && !multi_output_;
    Axis axis = history.axis();
    make_room(regressor, axis);
    for_each_reading(history, [&](Slot /*slot*/, const Reading<T>& reading) {
        observe(regressor, axis, reading);
        axis.advance(1);
    });
}

template <class T>
void BlockForecaster<T>::observe(const RegressorView& regressor, const Axis& axis, const Reading<T>& reading) noexcept {
    ++since_fit_;
    ends_in_gap_ = std::isnan(reading.value);
    actual_.push(signals_.push(needs(), reading) ? reading.value : missing<>);
    if (most_wait_ > 0 && since_fit_ >= next_look_) learn_what_is_due(regressor, axis);
}

template <class T>
std::size_t BlockForecaster<T>::workspace_size(const RegressorView& regressor, const Axis& axis,
                                               std::size_t horizon) const noexcept {
    return SignalMemory::workspace_size(needs(), axis, kept_, horizon) +
           Workspace::size_for<double>(most_rows_ * features_.width()) + 2 * Workspace::size_for<double>(most_rows_) +
           std::max({features_.workspace_size(), regressor.workspace_size(most_rows_),
                     adaptation_ ? adaptation_->workspace_size() : 0});
}

template <class T>
Status BlockForecaster<T>::forecast(const RegressorView& regressor, const Axis& axis, const Request<T>& request,
                                    Workspace workspace) const noexcept {
    if (ends_in_gap_) request.note({"the latest reading is missing, and was estimated from earlier ones", "load", -1});
    const auto signals = signals_.lay_out(needs(), axis, kept_, request.horizon(), request.future, workspace);
    double* const load = signals[0].data() + kept_;
    const Slot horizon = to_signed(request.horizon());

    for (Slot done = 0; done < horizon;) {
        // A clock change of more than two hours could put the origin further back than there is room for.
        const Slot origin = std::clamp(origins_.latest(since_fit_ + done) - since_fit_,
                                       std::max(done + 1 - to_signed(most_rows_), -to_signed(kept_)), done);
        const Slot end =
            std::min({std::max(done + 1, axis.shift(origin, block_)), origin + to_signed(most_rows_), horizon});
        Workspace scratch = workspace;
        const Block block = fill(axis.from(origin), signals, to_signed(kept_) + origin, end - origin, scratch);
        const std::size_t known = to_size(done - origin);
        if (const Status status = check_inputs(block, first_needed(known), origin); !status.ok()) return status;
        complete(regressor, block, {load + origin, load + end}, known, scratch);
        if (!request.levels.empty()) {
            write_quantiles(regressor, request, block.rows.subspan(known * features_.width()),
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
    io(features_, block_, multi_output_, has_quantiles_, origins_, since_fit_, signals_, ends_in_gap_, actual_,
       adaptation_, carry_, jumps_);
    if (io.loading()) measure(axis);
    io.require(origins_.axis().step() == axis.step() && since_fit_ >= 0 && since_fit_ <= 2 * far_off / axis.step() &&
               !(multi_output_ && has_quantiles_));
    const std::size_t leads = to_size(axis.slots_in(block_));
    io.require(signals_.holds(needs(), kept_) && actual_.size() >= most_wait_ &&
               (!adaptation_ || adaptation_->fits(leads, features_.width())));
    return multi_output_ ? leads : 1;
}

template <class T>
void BlockForecaster<T>::state_after_regressor(const RegressorView& regressor, Archive& io) {
    io.require(most_wait_ == 0 || workspace_size(regressor, io.origin(), 0) < std::size_t{1} << 30U);
    if (io.loading()) make_room(regressor, io.origin());
}

#ifdef LOADCAST_COMPILED
extern template class BlockForecaster<float>;
extern template class BlockForecaster<double>;
#endif

}  // namespace loadcast::detail
