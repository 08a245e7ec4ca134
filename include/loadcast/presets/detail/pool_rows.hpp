#pragma once

/// @file
/// Draws the training rows of a pool from its series.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/presets/detail/pool_inputs.hpp>

namespace loadcast::detail {

/// Collects rows from forecast origins that are spread evenly over the days of each series. The rows of every fifth
/// day go to a table of their own, on which errors can be measured out of sample. Those days differ from one series to
/// the next, so that the errors cover all the weather that the fleet has seen.
class PoolRows {
public:
    /// The mean number of days that an origin's targets cover.
    static constexpr double days_per_origin = 1.33;

    /// The rows that are kept of a day of targets. Neighbours that are minutes apart would add little.
    [[nodiscard]] static double rows_per_day(const Axis& axis) noexcept {
        const auto steps = static_cast<double>(axis.slots_per_day());
        return std::max(std::min(steps, 24.0), steps / max_thinning);
    }

    /// The scale of a row of either table, which its weight records.
    [[nodiscard]] static double scale_of(const Table<float>& table, std::size_t row) noexcept {
        return std::pow(double{table.weights()[row]}, 2);
    }

    /// `covariates` must outlive this object. `rows` is about how many will be added.
    PoolRows(std::span<const PoolCovariate> covariates, std::size_t rows)
        : kept(PoolInputs::network_width(covariates.size())),
          held_out(kept.width()),
          covariates_(covariates),
          row_(kept.width()),
          narrow_row_(kept.width()) {
        kept.reserve(rows + rows / 8);  // The held-out rows join these later.
        held_out.reserve(rows / 4);
    }

    /// Adds the rows of so many origins of a series.
    template <class T>
    void add(const Series<T>& series, std::size_t origins) {
        const PoolInputs inputs{series, covariates_};
        const TableOptions table = PoolInputs::table();
        const FeatureSet features{inputs.features(covariates_, series.has(holiday_name)), series, table.relative_to,
                                  table.scaled_by};
        add_origins(series.axis(), inputs, features, signals_of(series, features.layout().needs), origins);
    }

    Table<float> kept;
    Table<float> held_out;

private:
    // Each kind of origin lets the networks serve one more case, and costs the usual case some accuracy. With only the
    // usual case, a day ahead from the time of day at which the history ends, backtests gave errors 0.3 % lower.

    static constexpr double other_time_share = 0.2;      ///< Origins at any time of day.
    static constexpr double two_day_share = 0.15;        ///< Origins with two days of targets.
    static constexpr double whole_horizon_share = 0.03;  ///< Origins with targets over the whole horizon.
    static constexpr double new_meter_share = 0.05;      ///< Origins that see only the last days, as a new meter does.
    static constexpr double new_meter_days = 14;         ///< The most days that they see.
    static constexpr double no_covariate_share = 0.03;   ///< Origins that see no covariate.

    static constexpr double max_thinning = 4;
    static constexpr Slot held_out_every = 5;
    /// A target is held within this many scales of its centre, so that a fault cannot upset the scaling of the rest.
    static constexpr double max_target = 20;
    static constexpr double max_square = 1e60;

    /// `signals` are as `signals_of` gives them.
    void add_origins(const Axis& axis, const PoolInputs& inputs, const FeatureSet& features,
                     std::vector<std::vector<double>> signals, std::size_t origins) {
        const std::vector<double> actual = signals[0];
        for (std::size_t i = 0; i < signals.size(); ++i) {
            GapFiller filler{axis, i == 0 ? "load" : std::string_view{features.layout().needs[i - 1].name}, 0};
            for (double& value : signals[i]) value = filler.push(value);
        }
        const std::vector<Slot> starts = day_starts(axis, actual);
        const Slot day = axis.slots_per_day();
        const double kept_share = rows_per_day(axis) / static_cast<double>(day);
        const std::size_t width = features.width();
        std::vector<std::byte> memory(features.workspace_size());
        std::vector<std::span<double>> views(signals.size());
        std::vector<double> block;
        ++series_;

        const double phase = random_.uniform();
        for (std::size_t index = 0; index < origins && !starts.empty(); ++index) {
            const double place = (static_cast<double>(index) + phase) / static_cast<double>(origins);
            Slot origin = starts[std::min(static_cast<std::size_t>(place * static_cast<double>(starts.size())),
                                          starts.size() - 1)];
            if (random_.uniform() < other_time_share) origin += to_signed(random_.below(to_size(day)));
            const Slot leads = std::min(draw_days() * day, std::ssize(actual) - origin);
            if (leads <= 0) continue;
            const Slot first = origin - std::min(origin, draw_visible_steps(day));
            for (std::size_t i = 0; i < views.size(); ++i) views[i] = std::span{signals[i]}.subspan(to_size(first));
            block.resize(to_size(leads) * width);
            const LoadReference reference =
                features.fill(axis.from(origin), views, origin - first, leads, block, Workspace{memory});
            const bool hides_covariates = random_.uniform() < no_covariate_share;
            for (Slot lead = 0; lead < leads; ++lead) {
                if (kept_share < 1 && random_.uniform() >= kept_share) continue;
                const auto row = std::span{block}.subspan(to_size(lead) * width, width);
                if (hides_covariates)
                    std::ranges::fill(row.subspan(PoolInputs::load_columns + PoolInputs::calendar_columns), missing<>);
                const Slot age_in_days = (std::ssize(actual) - 1 - origin - lead) / day;
                add_row(inputs, row, reference.relative(actual[to_size(origin + lead)]),
                        (age_in_days + series_) % held_out_every == 0 ? held_out : kept);
            }
        }
    }

    /// The slots that lie whole days before the end of a series, and have a reading both in the day before and in the
    /// day after.
    static std::vector<Slot> day_starts(const Axis& axis, std::span<const double> load) {
        const Slot size = std::ssize(load);
        const Slot day = axis.slots_per_day();
        const auto has_reading = [&](Slot first, Slot end) {
            return count_present(load.first(to_size(std::min(end, size))).subspan(to_size(std::max<Slot>(first, 0)))) >
                   0;
        };
        const Origins grid{axis.from(size), std::chrono::days{1}};
        std::vector<Slot> starts;
        for (Slot index = -1; size + grid[index] > 0; --index) {
            const Slot start = size + grid[index];
            if (has_reading(start - day, start) && has_reading(start, start + day)) starts.push_back(start);
        }
        return starts;
    }

    Slot draw_days() noexcept {
        const double draw = random_.uniform();
        if (draw < whole_horizon_share) return PoolInputs::horizon_days;
        return draw < whole_horizon_share + two_day_share ? 2 : 1;
    }

    /// How much of the past an origin sees. For a new meter, the square of the draw favours the first days.
    Slot draw_visible_steps(Slot day) noexcept {
        if (random_.uniform() >= new_meter_share) return max_slots;
        const double draw = random_.uniform();
        return 1 + static_cast<Slot>(draw * draw * new_meter_days * static_cast<double>(day));
    }

    /// A weight of the row's scale would minimise the absolute error of the load, and a weight of 1 would make all rows
    /// alike. The square root did better than either in backtests.
    void add_row(const PoolInputs& inputs, std::span<const double> features, double load, Table<float>& table) {
        const RowScale scale = inputs.convert(features, covariates_, row_);
        // The comparison also rules out a missing target, and any value that a float cannot hold.
        const double size = sum_elements(
            row_.size(), [](auto x) { return x * x; }, row_.data());
        if (!(size + load * load + scale.scale < max_square)) return;
        std::ranges::transform(row_, narrow_row_.begin(), [](double value) { return static_cast<float>(value); });
        const auto weight = static_cast<float>(std::sqrt(scale.scale));
        const double target = std::clamp((load - scale.centre) / scale.scale, -max_target, max_target);
        table.add(narrow_row_, static_cast<float>(target), weight);
    }

    std::span<const PoolCovariate> covariates_;
    Random random_{1};
    Slot series_ = 0;  ///< The number of series so far. It shifts the held-out days from one series to the next.
    std::vector<double> row_;
    std::vector<float> narrow_row_;
};

}  // namespace loadcast::detail
