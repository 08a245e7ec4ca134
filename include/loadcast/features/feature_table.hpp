#pragma once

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

/// How a series becomes rows: one for each origin and each target within its horizon.
struct TableOptions {
    /// The targets of one origin. A forecaster predicts this far directly, and beyond it recursively.
    Extent horizon = 1;
    /// The time between origins, counted back from the end; at most the horizon. A day lets the learner specialise in
    /// forecasts made at one time of day. By default origins fall at all times, as densely as `max_rows` allows.
    std::optional<Extent> every{};
    /// Takes the mean load over this stretch before the origin off the load, in inputs and target,
    std::optional<Extent> relative_to{};
    /// and divides it by the mean of |load| over this one.
    std::optional<Extent> scaled_by{};
    /// The age at which a row's weight has halved.
    std::optional<Extent> half_life{};
    /// Rows beyond this are thinned out evenly, which bounds time and memory.
    std::size_t max_rows = 100'000;
    /// Whether inputs may come from filled gaps. If not, a row with a missing input is left out. Targets never do.
    bool fill_gaps = false;
    /// Gives each origin one row, with the inputs of its first target and an output for each step of the horizon. In a
    /// horizon of days, outputs follow the wall clock. The learner must take several targets, as a perceptron does.
    bool multi_output = false;
};

namespace detail {

/// The load, and then each covariate that is needed, in `double`.
template <class T>
std::vector<std::vector<double>> signals_of(const Series<T>& series, std::span<const Need> needs) {
    std::vector<std::vector<double>> signals;
    signals.emplace_back(series.values().begin(), series.values().end());
    for (const Need& need : needs) signals.push_back(covariate_values(series, need.name));
    return signals;
}

/// Which output of a multi-output row stands for a lead.
inline std::size_t output_of(const Axis& origin, Slot lead, Extent horizon) noexcept {
    const Slot place =
        horizon.unit() == Extent::Unit::days ? to_slot((origin.local(lead) - origin.local(0)) / origin.step()) : lead;
    return to_size(std::clamp<Slot>(place, 0, origin.slots_in(horizon) - 1));
}

/// Builds the training rows of a series.
class TableBuilder {
public:
    template <class T>
    TableBuilder(const FeatureSet& features, const Series<T>& series, const TableOptions& options)
        : features_(features),
          options_(options),
          axis_(series.axis()),
          size_(to_signed(series.size())),
          block_(checked_slots(axis_, options.horizon, "the horizon")),
          signals_(signals_of(series, features.layout().needs)),
          views_(signals_.begin(), signals_.end()),
          memory_(features.workspace_size()),
          usable_(series.size(), true),
          failures_(features.width()) {
        require(options.max_rows > 0, "max_rows must be at least 1");
        require(!options.every || axis_.slots_in(*options.every) <= block_,
                "origins must not be further apart than the horizon");
        if (options.half_life) half_life_ = checked_slots(axis_, *options.half_life, "the half-life");
        for (std::size_t slot = 0; slot < usable_.size(); ++slot) usable_[slot] = !std::isnan(signals_[0][slot]);
        if (options.fill_gaps) fill_gaps();
    }

    [[nodiscard]] Table<double> build() {
        Table<double> table = options_.multi_output ? row_per_origin() : row_per_target();
        if (table.rows() < 2) explain_shortage();
        return table;
    }

private:
    [[nodiscard]] Table<double> row_per_target() {
        const std::vector<Slot> all = origins();
        const std::size_t width = features_.width();
        const double candidates = std::max(1.0, count_candidates(all));
        const double share = std::min(1.0, static_cast<double>(options_.max_rows) / candidates);
        require_room(share * candidates, 1);
        Table<double> table{features_.layout().columns};
        table.reserve(static_cast<std::size_t>(share * candidates) + 1);

        Random random{1};
        double left = candidates;
        for (const Slot origin : all) {
            const Slot leads = leads_from(origin);
            const Reference reference = fill_rows(origin, leads);
            for (Slot lead = 0; lead < leads; ++lead) {
                const Slot slot = origin + lead;
                if (!usable_[to_size(slot)]) continue;
                // Selection sampling (Knuth's algorithm S): a stride would keep some times of day and lose others.
                if (random.uniform() * left-- >= static_cast<double>(options_.max_rows - chosen_)) continue;
                ++chosen_;
                const double target = target_at(slot, reference);
                const auto row = std::span{rows_}.subspan(to_size(lead) * width, width);
                if (complete(row) && !std::isnan(target)) table.add(row, target, weight_at(slot));
            }
        }
        return table;
    }

    /// An origin counts only if every target is there, and the clocks do not change among them.
    [[nodiscard]] Table<double> row_per_origin() {
        const std::vector<Slot> all = origins();
        require_room(static_cast<double>(std::min(all.size(), options_.max_rows)), to_size(block_));
        Table<double> table{features_.layout().columns, to_size(block_)};
        std::vector<double> targets(table.outputs());
        for (const Slot origin : std::span{all}.last(std::min(all.size(), options_.max_rows))) {
            if (axis_.shift(origin, options_.horizon) != origin + block_ || usable_from(origin) != block_) continue;
            const Reference reference = fill_rows(origin, 1);
            for (Slot lead = 0; lead < block_; ++lead) targets[to_size(lead)] = target_at(origin + lead, reference);
            if (complete(rows_) && !std::isnan(targets[0])) table.add(rows_, targets, weight_at(origin));
        }
        return table;
    }

    void require_room(double rows, std::size_t outputs) const {
        const std::size_t columns = features_.width() + outputs;
        require(
            rows * static_cast<double>(columns) <= 5e8, "a table of ", std::round(rows), " rows and ", columns,
            " columns is beyond the limit of 500000000 cells; use fewer features, a longer step or a lower max_rows");
    }

    Reference fill_rows(Slot origin, Slot leads) {
        rows_.resize(to_size(leads) * features_.width());
        return features_.fill(axis_.from(origin), views_, origin, leads, rows_, Workspace{memory_});
    }

    [[nodiscard]] double target_at(Slot slot, Reference reference) const noexcept {
        return reference.relative(signals_[0][to_size(slot)]);
    }

    /// Fills each signal. A slot whose own covariates were missing is no target, nor is a reading within a day of the
    /// end of a long gap: in both cases the inputs that matter most would be made up.
    void fill_gaps() {
        const Slot day = std::max<Slot>(axis_.slots_per_day(), 1);
        for (std::size_t i = 0; i < signals_.size(); ++i) {
            GapFiller filler{axis_, i == 0 ? "load" : std::string_view{features_.layout().needs[i - 1].name}, 0};
            Slot gap = 0;
            Slot shadow = 0;
            for (std::size_t slot = 0; slot < usable_.size(); ++slot) {
                gap = std::isnan(signals_[i][slot]) ? gap + 1 : 0;
                if (gap > 0 || shadow-- > 0) usable_[slot] = false;
                if (gap > day) shadow = day;
                signals_[i][slot] = filler.push(signals_[i][slot]);
            }
        }
    }

    [[nodiscard]] std::vector<Slot> origins() const {
        const Origins grid{axis_.from(size_), options_.every ? *options_.every : spacing()};
        std::vector<Slot> origins;
        for (Slot index = -1; size_ + grid[index] >= 0; --index) origins.push_back(size_ + grid[index]);
        std::ranges::reverse(origins);
        return origins;
    }

    /// As close as `max_rows` allows, never so wide as to skip a target, and prime to the week so that origins pass
    /// through all of its times.
    [[nodiscard]] Extent spacing() const noexcept {
        const double wanted =
            static_cast<double>(size_) * static_cast<double>(block_) / static_cast<double>(options_.max_rows);
        Slot slots = static_cast<Slot>(std::clamp(wanted, 1.0, static_cast<double>(block_)));
        while (std::gcd(slots, std::max<Slot>(1, 7 * axis_.slots_per_day())) > 1) --slots;
        return slots;
    }

    [[nodiscard]] Slot leads_from(Slot origin) const noexcept {
        return std::min(axis_.shift(origin, options_.horizon), size_) - origin;
    }

    [[nodiscard]] Slot usable_from(Slot origin) const noexcept {
        return std::count(usable_.begin() + origin, usable_.begin() + origin + leads_from(origin), true);
    }

    [[nodiscard]] double count_candidates(std::span<const Slot> origins) const {
        Slot count = 0;
        for (const Slot origin : origins) count += usable_from(origin);
        return static_cast<double>(count);
    }

    bool complete(std::span<const double> row) noexcept {
        const auto absent = std::ranges::find_if(row, [](double value) { return !std::isfinite(value); });
        if (absent != row.end()) ++failures_[to_size(absent - row.begin())];
        return absent == row.end();
    }

    [[nodiscard]] double weight_at(Slot slot) const noexcept {
        if (half_life_ == 0) return 1;
        return std::exp2(std::max(-60.0, static_cast<double>(slot + 1 - size_) / static_cast<double>(half_life_)));
    }

    [[noreturn]] void explain_shortage() const {
        const Slot needed = features_.layout().lookback + 2 * (options_.multi_output ? block_ : 1);
        if (size_ < needed)
            fail(ErrorCode::short_history, "these features need up to ", needed, " slots of history, but got ", size_);
        const auto worst = std::ranges::max_element(failures_);
        const std::string cause =
            *worst > 0 ? features_.layout().columns[to_size(worst - failures_.begin())] : "the load or a covariate";
        fail(ErrorCode::short_history, "fewer than 2 of ", size_, " slots give a complete row to learn from; ", cause,
             " is missing most often");
    }

    const FeatureSet& features_;
    const TableOptions& options_;
    Axis axis_;
    Slot size_;
    Slot block_;
    Slot half_life_ = 0;
    std::vector<std::vector<double>> signals_;
    std::vector<std::span<double>> views_;
    std::vector<std::byte> memory_;
    std::vector<double> rows_;
    std::vector<bool> usable_;           // Whether a slot can be a target.
    std::vector<std::size_t> failures_;  // For each column, the rows that were lost to it.
    std::size_t chosen_ = 0;
};

}  // namespace detail

/// The table that `tabular` would hand to its learner, oldest origin first.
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
