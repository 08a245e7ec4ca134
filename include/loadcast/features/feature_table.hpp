#pragma once

/// @file
/// Turns a series and a list of features into the training table of a learner.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/features/detail/feature_set.hpp>
#include <loadcast/numeric/detail/random.hpp>
#include <loadcast/prepare/detail/gap_filler.hpp>
#include <loadcast/time/detail/origins.hpp>

namespace loadcast {

/// Settings for turning a series into training rows, for `feature_table` and `tabular`.
///
/// Forecast origins are placed through the history. Each origin gives one row for each target within its horizon. The
/// inputs of that row are the features as seen from the origin, and its output is the load at the target.
struct TableOptions {
    /// How far ahead of each origin the targets reach. A `tabular` model forecasts this far directly. Beyond that it
    /// forecasts recursively, with its own forecasts in place of the load.
    Extent horizon = 1;
    /// The time between origins, counted back from the end of the series. It must not exceed `horizon`.
    ///
    /// One day lets the learner specialise in forecasts that are made at one time of day. If it is not set, origins
    /// fall at all times of day and week, as densely as `max_rows` allows.
    std::optional<Extent> every{};
    /// If set, the mean load over this period before the origin is subtracted from the load, in both inputs and
    /// targets. The learner then predicts the deviation from the recent level.
    std::optional<Extent> relative_to{};
    /// If set, the load in inputs and targets is divided by the mean absolute load over this period before the origin.
    /// This follows the subtraction of `relative_to`. The divisor is at least 5 % of the mean absolute load of the
    /// whole history.
    std::optional<Extent> scaled_by{};
    /// If set, the weight of a row halves each time its age grows by this much. Otherwise all rows count equally.
    std::optional<Extent> half_life{};
    /// The most rows in the table, which bounds the time and memory of training.
    ///
    /// If there are more, a uniform random sample is kept, which is the same in every run. With `multi_output`, the
    /// latest rows are kept instead.
    std::size_t max_rows = 100'000;
    /// Whether gaps in the load and the covariates are filled from earlier values before the features read them.
    ///
    /// If not, a row with a missing input is left out. A filled value is never used as a target. The setting affects
    /// only training, since a forecast always fills the gaps in its past.
    bool fill_gaps = false;
    /// Whether each origin gives a single row, with the inputs of its first target and one output for each step of the
    /// horizon.
    ///
    /// The learner must accept several outputs, as a perceptron does. If the horizon is in days, each output belongs to
    /// a wall-clock time. An origin is left out if a target is missing, or if a clock change alters the number of its
    /// targets.
    bool multi_output = false;
    /// Whether a row with a missing input stays in the table, for a learner that takes such rows, as `BoostedTrees`
    /// does.
    ///
    /// A forecast may then lack any input that some training row lacked. The setting cannot be combined with the
    /// `AdaptOptions` of `tabular`.
    bool keep_missing = false;
};

namespace detail {

/// Copies the load, and then each needed covariate, as `double`.
template <class T>
std::vector<std::vector<double>> signals_of(const Series<T>& series, std::span<const Need> needs) {
    std::vector<std::vector<double>> signals;
    signals.emplace_back(series.values().begin(), series.values().end());
    for (const Need& need : needs) signals.push_back(covariate_values(series, need.name));
    return signals;
}

/// The output of a multi-output row that forecasts `lead`. With a horizon in days, outputs follow the wall clock, so a
/// repeated hour uses its outputs twice.
inline std::size_t output_of(const Axis& origin, Slot lead, Extent horizon) noexcept {
    const Slot place = horizon.unit() == Extent::Unit::days
                           ? to_slot((DayGrid::local(origin, lead) - DayGrid::local(origin, 0)) / origin.step())
                           : lead;
    return to_size(std::clamp<Slot>(place, 0, origin.slots_in(horizon) - 1));
}

/// Builds the training table of a series. It keeps references to the features and the options, and is used once.
class TableBuilder {
public:
    template <class T>
    TableBuilder(const FeatureSet& features, const Series<T>& series, const TableOptions& options)
        : features_(features),
          options_(options),
          axis_(series.axis()),
          size_(to_signed(series.size())),
          horizon_(checked_slots(axis_, options.horizon, "the horizon")),
          signals_(signals_of(series, features.layout().needs)),
          views_(signals_.begin(), signals_.end()),
          memory_(features.workspace_size()),
          usable_(series.size(), true),
          rows_lost_(features.width()) {
        require(options.max_rows > 0, "TableOptions::max_rows must be at least 1, but is 0");
        if (options.every && axis_.slots_in(*options.every) > horizon_) {
            fail(ErrorCode::invalid_argument, "the time between forecast origins, TableOptions::every, is ",
                 to_string(*options.every), ", which is longer than the horizon of ", to_string(options.horizon),
                 "; shorten it, or lengthen TableOptions::horizon");
        }
        if (options.half_life) half_life_ = checked_slots(axis_, *options.half_life, "TableOptions::half_life");
        for (std::size_t slot = 0; slot < usable_.size(); ++slot) usable_[slot] = !std::isnan(signals_[0][slot]);
        if (options.fill_gaps) fill_gaps();
    }

    /// Returns the table, or throws `ErrorCode::short_history` if it would have fewer than two rows.
    [[nodiscard]] Table<double> build() {
        Table<double> table = options_.multi_output ? row_per_origin() : row_per_target();
        if (table.rows() < 2) fail_with_too_few_rows();
        return table;
    }

private:
    /// The most cells in a table: 4 GB of `double`.
    static constexpr std::size_t max_cells = 500'000'000;
    /// A row's weight stops falling after this many half-lives, because a `Table` refuses a weight that has underflowed
    /// to 0. Any large number would do.
    static constexpr double max_half_lives = 60;

    /// Builds the usual table. Rows are sampled before they are checked, so incomplete ones can leave it below
    /// `max_rows`.
    [[nodiscard]] Table<double> row_per_target() {
        const std::vector<Slot> all = origins();
        const std::size_t width = features_.width();
        const double candidates = std::max(1.0, count_candidates(all));
        const double share = std::min(1.0, static_cast<double>(options_.max_rows) / candidates);
        require_room(share * candidates, 1);
        Table<double> table{features_.layout().columns};
        if (options_.keep_missing) table.allow_missing();
        table.reserve(static_cast<std::size_t>(share * candidates) + 1);

        Random random{1};
        double candidates_left = candidates;
        for (const Slot origin : all) {
            const Slot leads = leads_from(origin);
            const LoadReference reference = fill_rows(origin, leads);
            for (Slot lead = 0; lead < leads; ++lead) {
                const Slot slot = origin + lead;
                if (!usable_[to_size(slot)]) continue;
                // Selection sampling (Knuth's Algorithm S) takes a row with the probability rows wanted / candidates
                // left. Taking every nth row instead would keep some times of day and lose others.
                const auto rows_wanted = static_cast<double>(options_.max_rows - chosen_);
                if (random.uniform() * candidates_left-- >= rows_wanted) continue;
                ++chosen_;
                const double target = target_at(slot, reference);
                const auto row = std::span{rows_}.subspan(to_size(lead) * width, width);
                if (check_complete(row) && !std::isnan(target)) table.add(row, target, weight_at(slot));
            }
        }
        return table;
    }

    /// Builds the multi-output table. An origin is used only if all its targets are usable, and no clock change alters
    /// their number.
    [[nodiscard]] Table<double> row_per_origin() {
        const std::vector<Slot> all = origins();
        require_room(static_cast<double>(std::min(all.size(), options_.max_rows)), to_size(horizon_));
        Table<double> table{features_.layout().columns, to_size(horizon_)};
        if (options_.keep_missing) table.allow_missing();
        std::vector<double> targets(table.outputs());
        for (const Slot origin : std::span{all}.last(std::min(all.size(), options_.max_rows))) {
            if (axis_.shift(origin, options_.horizon) != origin + horizon_ || usable_from(origin) != horizon_) continue;
            const LoadReference reference = fill_rows(origin, 1);
            for (Slot lead = 0; lead < horizon_; ++lead) targets[to_size(lead)] = target_at(origin + lead, reference);
            if (check_complete(rows_) && !std::isnan(targets[0])) table.add(rows_, targets, weight_at(origin));
        }
        return table;
    }

    /// Refuses a table that is too large, before any memory is taken for it.
    void require_room(double rows, std::size_t outputs) const {
        const std::size_t columns = features_.width() + outputs;
        require(rows * static_cast<double>(columns) <= static_cast<double>(max_cells), "a training table of ",
                std::round(rows), " rows and ", columns, " columns is beyond the limit of ", max_cells,
                " cells; use fewer features, a longer step or a lower TableOptions::max_rows");
    }

    /// Computes the inputs of one origin into `rows_`.
    LoadReference fill_rows(Slot origin, Slot leads) {
        rows_.resize(to_size(leads) * features_.width());
        return features_.fill(axis_.from(origin), views_, origin, leads, rows_, Workspace{memory_});
    }

    [[nodiscard]] double target_at(Slot slot, LoadReference reference) const noexcept {
        return reference.relative(signals_[0][to_size(slot)]);
    }

    /// Fills the gaps of each signal, and rules out the targets whose most important inputs would be made up. Those are
    /// the slots in which a signal was missing, and the slots of the first day after a gap of more than a day.
    void fill_gaps() {
        const Slot day = std::max<Slot>(axis_.slots_per_day(), 1);
        for (std::size_t i = 0; i < signals_.size(); ++i) {
            GapFiller filler{axis_, i == 0 ? "load" : std::string_view{features_.layout().needs[i - 1].name}, 0};
            Slot gap = 0;
            Slot excluded_after_gap = 0;
            for (std::size_t slot = 0; slot < usable_.size(); ++slot) {
                gap = std::isnan(signals_[i][slot]) ? gap + 1 : 0;
                if (gap > 0 || excluded_after_gap-- > 0) usable_[slot] = false;
                if (gap > day) excluded_after_gap = day;
                signals_[i][slot] = filler.push(signals_[i][slot]);
            }
        }
    }

    /// The forecast origins as slots of the series, oldest first.
    [[nodiscard]] std::vector<Slot> origins() const {
        const Origins grid{axis_.from(size_), options_.every ? *options_.every : spacing()};
        std::vector<Slot> origins;
        for (Slot index = -1; size_ + grid[index] >= 0; --index) origins.push_back(size_ + grid[index]);
        std::ranges::reverse(origins);
        return origins;
    }

    /// The steps between origins when `every` is not set.
    ///
    /// Origins are as close as `max_rows` allows, and never further apart than the horizon, so that no target is
    /// skipped. The spacing shares no factor with the steps of a week, so that the origins pass through all times of
    /// the week.
    [[nodiscard]] Extent spacing() const noexcept {
        const double wanted =
            static_cast<double>(size_) * static_cast<double>(horizon_) / static_cast<double>(options_.max_rows);
        Slot slots = static_cast<Slot>(std::clamp(wanted, 1.0, static_cast<double>(horizon_)));
        while (std::gcd(slots, std::max<Slot>(1, 7 * axis_.slots_per_day())) > 1) --slots;
        return slots;
    }

    /// The number of targets of an origin that lie within the series.
    [[nodiscard]] Slot leads_from(Slot origin) const noexcept {
        return std::min(axis_.shift(origin, options_.horizon), size_) - origin;
    }

    /// The number of targets of an origin that can be trained on.
    [[nodiscard]] Slot usable_from(Slot origin) const noexcept {
        return std::count(usable_.begin() + origin, usable_.begin() + origin + leads_from(origin), true);
    }

    /// The number of rows before sampling and before their inputs are checked.
    [[nodiscard]] double count_candidates(std::span<const Slot> origins) const {
        Slot count = 0;
        for (const Slot origin : origins) count += usable_from(origin);
        return static_cast<double>(count);
    }

    /// Whether the table takes all inputs of a row. If not, the first bad column is counted for the error message.
    bool check_complete(std::span<const double> row) noexcept {
        const auto absent = std::ranges::find_if(
            row, [this](double value) { return options_.keep_missing ? std::isinf(value) : !std::isfinite(value); });
        if (absent != row.end()) ++rows_lost_[to_size(absent - row.begin())];
        return absent == row.end();
    }

    /// The weight of a target: 2^(-age / half-life), where the last slot of the series has age 0.
    [[nodiscard]] double weight_at(Slot slot) const noexcept {
        if (half_life_ == 0) return 1;
        const double exponent = static_cast<double>(slot + 1 - size_) / static_cast<double>(half_life_);
        return std::exp2(std::max(-max_half_lives, exponent));
    }

    /// Throws the error for a table with too few rows, with the likeliest cause.
    [[noreturn]] void fail_with_too_few_rows() const {
        const Slot needed = features_.layout().lookback + 2 * (options_.multi_output ? horizon_ : 1);
        if (size_ < needed) {
            fail(ErrorCode::short_history, "the model's features need up to ", needed, " steps of history, but got ",
                 size_, "; give a longer history, or use a model with shorter lags");
        }
        const auto worst = std::ranges::max_element(rows_lost_);
        const std::string cause =
            *worst > 0 ? features_.layout().columns[to_size(worst - rows_lost_.begin())] : "the load or a covariate";
        fail(ErrorCode::short_history, "the ", size_,
             " steps of history give fewer than 2 complete training rows, and ", cause,
             " is missing most often; fill the gaps in the data, or give a longer history");
    }

    const FeatureSet& features_;
    const TableOptions& options_;
    Axis axis_;
    Slot size_;           ///< The length of the series.
    Slot horizon_;        ///< The horizon in steps, on a day without a clock change.
    Slot half_life_ = 0;  ///< In steps, or 0 if all rows count equally.
    std::vector<std::vector<double>> signals_;
    std::vector<std::span<double>> views_;
    std::vector<std::byte> memory_;       ///< The workspace of `FeatureSet::fill`.
    std::vector<double> rows_;            ///< The inputs of the current origin.
    std::vector<bool> usable_;            ///< For each slot, whether it can be a target.
    std::vector<std::size_t> rows_lost_;  ///< For each column, the rows that were left out because it was missing.
    std::size_t chosen_ = 0;              ///< The rows that sampling has chosen so far.
};

}  // namespace detail

/// Builds the training table that `tabular` would give to its learner, with the oldest origin first.
///
/// Use it to inspect features, to rank them with `rank_inputs`, or to train a learner yourself. Rows with a missing
/// target are left out, and so are those with a missing input unless `options.keep_missing` is set.
///
/// @throws Error with `ErrorCode::invalid_argument` if a feature or an option does not suit the series, or if the table
/// would exceed 20,000 columns or 500,000,000 cells; with `ErrorCode::missing_covariate` if a feature reads a covariate
/// that the series lacks; and with `ErrorCode::short_history` if fewer than two rows are complete.
template <class T>
Table<double> feature_table(const Series<T>& series, Features features, const TableOptions& options = {}) {
    const detail::FeatureSet set{std::move(features), series, options.relative_to, options.scaled_by};
    return detail::TableBuilder{set, series, options}.build();
}

#ifdef LOADCAST_COMPILED
extern template Table<double> feature_table(const Series<float>&, Features, const TableOptions&);
extern template Table<double> feature_table(const Series<double>&, Features, const TableOptions&);
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
