#pragma once

/// @file
/// Puts the rows of a file on another step, or takes the differences of a register. `SampledLoad` does the arithmetic,
/// as it does for the samples of `Live`. What is added here is what only a whole file can show: how it was recorded.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/prepare/samples.hpp>

namespace loadcast::detail {

/// The columns of one series on an axis: first the terms of the load, and then the covariates.
template <class T>
struct Grid {
    Axis axis;
    std::vector<std::vector<T>> columns;
};

/// The same columns at times that rise strictly.
struct SampleTable {
    std::vector<Instant> times;
    std::vector<std::vector<double>> columns;
    /// Set if the rows lie on a regular axis with this step. Each absent row is then among them, with missing values.
    std::optional<std::chrono::seconds> step{};
};

/// The value below which this share of some values lies, or 0 if there are none.
inline double share_point(std::vector<double> values, double share) {
    if (values.empty()) return 0;
    const auto rank = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), rank, values.end());
    return *rank;
}

/// Turns a `SampleTable` into a `Grid`.
class Resampler {
    using Seconds = std::chrono::seconds;

public:
    /// `marks_ends` says that each time of an irregular table is the end of the period of its energy or mean power.
    Resampler(const SampleTable& table, Axis axis, SampleKind kind, bool marks_ends)
        : table_(table), axis_(std::move(axis)), kind_(kind), marks_ends_(marks_ends) {
        std::vector<double> spacings;
        std::size_t steady = 0;
        for (std::size_t i = 1; i < table.times.size(); ++i) {
            spacings.push_back(static_cast<double>((table.times[i] - table.times[i - 1]).count()));
            steady += i > 1 && std::abs(spacings[i - 1] / spacings[i - 2] - 1) < max_jitter ? 1U : 0U;
        }
        is_steady_ = 2 * steady >= spacings.size();
        usual_spacing_ = Seconds{static_cast<Seconds::rep>(share_point(std::move(spacings), 0.5))};
    }

    /// The first `terms` columns are load. An interval at either end that is only partly covered is left out, unless
    /// weather goes on after the load. `holiday` is the index of the holiday flag, if there is one.
    [[nodiscard]] Grid<double> grid(std::size_t terms, std::size_t holiday) const {
        const bool starts_earlier = marks_ends_ && table_.times.size() > 1;
        const Slot first =
            slot_containing(axis_, table_.times[0] - (starts_earlier ? table_.times[1] - table_.times[0] : Seconds{0}));
        Slot end = slot_containing(axis_, table_.times.back()) + 1;
        Grid<double> grid{axis_, {}};
        bool is_first_whole = true;
        bool is_last_whole = true;
        for (std::size_t i = 0; i < table_.columns.size(); ++i) {
            const auto [samples, options] =
                i < terms ? load_samples(table_.columns[i]) : covariate_samples(table_.columns[i]);
            const SampledLoad load{samples, axis_, options};
            std::vector<double>& values = grid.columns.emplace_back();
            for (Slot slot = first; slot < end; ++slot)
                values.push_back(i == holiday ? std::round(load.value(slot)) : load.value(slot));
            if (i >= terms) continue;
            SampleOptions strict = options;
            strict.min_present = 1;
            is_first_whole = is_first_whole && !std::isnan(SampledLoad{samples, axis_, strict}.value(first));
            is_last_whole = is_last_whole && !std::isnan(SampledLoad{samples, axis_, strict}.value(end - 1));
        }
        const auto has_weather = [](const std::vector<double>& values) { return !std::isnan(values.back()); };
        // The last row of a regular table of power or energy only ends the interval before it.
        const std::size_t last_row = table_.times.size() - (table_.step && kind_ != SampleKind::meter_register ? 2 : 1);
        const bool is_future = std::isnan(table_.columns[0][last_row]) &&
                               std::any_of(grid.columns.begin() + to_signed(terms), grid.columns.end(), has_weather);
        const Slot skipped = is_first_whole || terms == 0 ? 0 : 1;
        end -= is_last_whole || is_future ? 0 : 1;
        if (end <= first + skipped)
            fail(ErrorCode::short_history, "the rows cover no whole interval of ", to_string(Extent{axis_.step()}),
                 "; add more rows, or choose a shorter --step");
        for (std::vector<double>& values : grid.columns)
            values = {values.begin() + skipped, values.begin() + (end - first)};
        grid.axis = axis_.from(first + skipped);
        return grid;
    }

private:
    struct Sampled {
        std::vector<Sample> samples;
        SampleOptions options;
    };

    // These are judgements.
    /// Two spacings are the same if they differ by less than this share.
    static constexpr double max_jitter = 0.1;
    /// A reading is a moment late within its spacing divided by this.
    static constexpr int spacing_per_delay = 50;
    /// A log of changes repeats a value in fewer rows than one in so many.
    static constexpr std::size_t rows_per_repeat = 50;
    /// A logger was off if it was silent for this long, and the register then rose by so many times its usual large
    /// rise.
    static constexpr std::chrono::hours min_outage{3};
    static constexpr double outage_rise = 10;

    [[nodiscard]] Sampled as_given(const std::vector<double>& values, SampleKind kind) const {
        Sampled all{{}, {.kind = kind, .steady_rate = is_steady_ && !table_.step}};
        for (std::size_t i = 0; i < values.size(); ++i) all.samples.push_back({table_.times[i], values[i]});
        // On a regular axis nothing is bridged, since each absent row is known. A local day may last 25 hours.
        const Seconds spacing = table_.step ? *table_.step + *table_.step / 12 : usual_spacing_ * 3 / 2;
        if (table_.step || spacing > std::max<Seconds>(min_outage, axis_.step()))
            all.options.max_hold = std::min<Seconds>(spacing, longest_hold);
        return all;
    }

    [[nodiscard]] Sampled covariate_samples(const std::vector<double>& values) const {
        Sampled all = as_given(values, SampleKind::power);
        if (!table_.step) std::erase_if(all.samples, [](const Sample& sample) { return std::isnan(sample.value); });
        all.options.min_present = 0;
        return all;
    }

    [[nodiscard]] Sampled load_samples(const std::vector<double>& values) const {
        Sampled all = as_given(values, kind_);
        if (kind_ != SampleKind::meter_register) {
            if (marks_ends_) {
                move_to_starts(all.samples);
                all.options.steady_rate = false;  // Each loss is marked now.
            }
            return all;
        }
        // `SampledLoad` takes 0 for a failed reading. Before the first rise it is real, as in a register of export.
        for (std::size_t i = 0; i < values.size() && !(values[i] > 0); ++i) {
            if (values[i] == 0) all.samples[i].value = std::numeric_limits<double>::min();
        }
        if (table_.step) {
            // Only the two ends of an interval count, so an absent reading within it does no harm.
            std::erase_if(all.samples, [](const Sample& sample) { return std::isnan(sample.value); });
        } else if (is_log_of_changes(values)) {
            all.samples = read_off(all.samples);
        }
        return all;
    }

    /// Moves each sample to the start of its period, which is the sample before unless some were lost between the two.
    void move_to_starts(std::vector<Sample>& samples) const {
        const std::vector<Instant>& ends = table_.times;
        const auto spacing = [&](std::size_t i) {
            return i > 0 && i < ends.size() ? ends[i] - ends[i - 1] : Seconds{0};
        };
        std::vector<Sample> moved;
        for (std::size_t i = 0; i < ends.size(); ++i) {
            const Seconds nearby = std::max(i > 0 ? spacing(i - 1) : Seconds{0}, spacing(i + 1));
            const bool follows_loss =
                i == 0 || (is_steady_ ? 2 * spacing(i) > 3 * nearby && nearby > Seconds{0} : spacing(i) > min_outage);
            const Seconds period = !follows_loss ? spacing(i)
                                   : i == 0      ? nearby
                                                 : std::min(nearby, spacing(i) - Seconds{1});
            if (follows_loss && i > 0) moved.push_back({ends[i - 1], missing<>});
            moved.push_back({ends[i] - period, samples[i].value});
        }
        if (moved.back().time < ends.back()) moved.push_back({ends.back(), missing<>});
        samples = std::move(moved);
    }

    /// Whether a register was written only when it changed, and more often than the step.
    [[nodiscard]] bool is_log_of_changes(const std::vector<double>& values) const {
        std::size_t repeats = 0;
        for (std::size_t i = 1; i < values.size(); ++i) repeats += values[i] == values[i - 1] ? 1U : 0U;
        return rows_per_repeat * repeats < values.size() && usual_spacing_ <= axis_.step();
    }

    /// Adds to a log of changes the state at each boundary between intervals. A state holds until the next, so a silent
    /// register has stood still. A reading that a timer has made a moment late counts for its boundary.
    [[nodiscard]] std::vector<Sample> read_off(const std::vector<Sample>& log) const {
        std::vector<double> rises;
        for (std::size_t i = 1; i < log.size(); ++i) {
            if (log[i].value > log[i - 1].value) rises.push_back(log[i].value - log[i - 1].value);
        }
        const double most_rise = outage_rise * share_point(std::move(rises), 0.9);
        std::vector<Sample> all;
        Slot slot = axis_.first_slot(log.front().time);
        for (std::size_t i = 0; i < log.size(); ++i) {
            const bool is_boundary = axis_.time(slot) == log[i].time;
            if (is_boundary || !std::isnan(log[i].value)) all.push_back(log[i]);
            slot += is_boundary ? 1 : 0;
            if (i + 1 == log.size()) break;
            const Seconds silence = log[i + 1].time - log[i].time;
            const bool was_off = silence > min_outage && log[i + 1].value - log[i].value > most_rise;
            for (; axis_.time(slot) < log[i + 1].time; ++slot) {
                const bool is_late = is_steady_ && spacing_per_delay * (log[i + 1].time - axis_.time(slot)) <
                                                       std::min(silence, usual_spacing_);
                all.push_back({axis_.time(slot), was_off ? missing<> : log[is_late ? i + 1 : i].value});
            }
        }
        return all;
    }

    const SampleTable& table_;
    Axis axis_;
    SampleKind kind_;
    bool marks_ends_;
    bool is_steady_ = true;  ///< Whether most spacings are like the one before.
    Seconds usual_spacing_{};
};

}  // namespace loadcast::detail
