#pragma once

/// @file
/// Builds the input rows of one block of a `tabular` model, and applies the regressor to them.
///
/// A block is what the regressor predicts directly from one forecast origin: the leads within `TableOptions::horizon`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/regressor_view.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/features/detail/signal_memory.hpp>
#include <loadcast/features/feature_table.hpp>

namespace loadcast::detail {

/// The shape of every block: its features, its length, and which row and which output of the regressor serve each lead.
///
/// Usually each lead has a row of its own. With `TableOptions::multi_output`, a block has one row, and the regressor
/// has an output for each lead.
class BlockLayout {
public:
    /// The inputs and the predictions of one block. The spans point into a workspace.
    struct Block {
        Axis start;                    ///< Slot 0 is the block's origin.
        LoadReference reference;       ///< The level and the scale to which the load is relative at that origin.
        std::span<const double> rows;  ///< The inputs, row after row.
        std::span<double> values;      ///< One prediction for each lead, relative to `reference`.
    };

    BlockLayout() = default;
    BlockLayout(FeatureSet&& features, Extent horizon, bool multi_output)
        : features_(std::move(features)), horizon_(horizon), multi_output_(multi_output) {}

    /// Works out `max_leads`, which is not saved. It must follow construction and loading.
    void derive_sizes(const Axis& axis) { max_leads_ = to_size(max_steps_in(axis, horizon_, "the horizon")); }

    [[nodiscard]] const FeatureSet& features() const noexcept { return features_; }
    [[nodiscard]] const std::vector<std::string>& columns() const noexcept { return features_.layout().columns; }
    [[nodiscard]] const std::vector<Need>& needs() const noexcept { return features_.layout().needs; }
    [[nodiscard]] std::size_t width() const noexcept { return features_.width(); }
    [[nodiscard]] Extent horizon() const noexcept { return horizon_; }
    [[nodiscard]] bool multi_output() const noexcept { return multi_output_; }

    /// The most leads that a block can have, with room for a day that a clock change lengthens.
    [[nodiscard]] std::size_t max_leads() const noexcept { return max_leads_; }

    /// Computes the input rows of a block, in memory taken from the workspace. The block's origin is slot 0 of `start`,
    /// and lies at index `origin` of the signals.
    Block fill(Axis start, SignalMemory::Signals signals, Slot origin, Slot leads,
               Workspace& workspace) const noexcept {
        const Slot row_count = multi_output_ ? 1 : leads;
        const auto rows = workspace.take<double>(to_size(row_count) * width());
        const auto values = workspace.take<double>(to_size(leads));
        const LoadReference reference = features_.fill(start, signals, origin, row_count, rows, workspace);
        return {std::move(start), reference, rows, values};
    }

    /// The inputs from which a lead is predicted.
    [[nodiscard]] std::span<const double> row_of(const Block& block, std::size_t lead) const noexcept {
        return block.rows.subspan(multi_output_ ? 0 : lead * width(), width());
    }

    /// The position of a lead within a block of the usual length. In a horizon of days, it follows the wall clock.
    [[nodiscard]] std::size_t output_for(const Block& block, std::size_t lead) const noexcept {
        return output_of(block.start, to_signed(lead), horizon_);
    }

    /// Fails if an input that the regressor needs is missing for any lead from `first` on. `origin` is the block's
    /// origin, counted from the model's, and serves to say when.
    Status check_inputs(const RegressorView& regressor, const Block& block, std::size_t first,
                        Slot origin) const noexcept {
        if (multi_output_) first = 0;
        const auto rows = block.rows.subspan(first * width());
        if (!std::isnan(sum_of(rows))) return {};  // A sum is quicker than a search.
        std::size_t cell = 0;
        while (cell < rows.size() && (!std::isnan(rows[cell]) || regressor.takes_missing(cell % width()))) ++cell;
        if (cell == rows.size()) return {};  // Infinities of both signs also sum to NaN.
        return {ErrorCode::bad_data,
                {"this input of the model has no value; supply the readings or covariates from which it is computed",
                 columns()[cell % width()], origin + to_signed(first + cell / width())}};
    }

    /// Writes the regressor's predictions into `block.values`, from lead `first` on.
    void predict(const RegressorView& regressor, const Block& block, std::size_t first,
                 Workspace workspace) const noexcept {
        if (!multi_output_)
            return regressor.predict(block.rows.subspan(first * width()), block.values.subspan(first), workspace);
        const auto outputs = workspace.take<double>(to_size(block.start.slots_in(horizon_)));
        regressor.predict(block.rows, outputs, workspace);
        for (std::size_t lead = first; lead < block.values.size(); ++lead)
            block.values[lead] = outputs[output_for(block, lead)];
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(features_, horizon_, multi_output_); }

private:
    FeatureSet features_;
    Extent horizon_;
    bool multi_output_ = false;
    std::size_t max_leads_ = 0;
};

}  // namespace loadcast::detail
