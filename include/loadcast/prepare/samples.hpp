#pragma once

/// @file
/// `from_samples`, which turns samples of power, of energy or of a meter's register, taken at any times, into a series
/// with a regular step.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast {

/// A measurement at any time, which need not be the start of an interval.
struct Sample {
    Instant time;  ///< When it was measured. For energy, this is the start of the period that it measures.
    double value;  ///< The measurement, or NaN to say that nothing is known from this time until the next sample.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(time, value); }
};

/// What samples measure, which decides how they become the load of an interval. The load keeps their unit.
enum class SampleKind {
    /// Power, such as kW. A sample holds until the next, and the load is the time-weighted mean.
    power,
    /// The energy used from a sample's time until the next sample, such as kWh. The load is the sum. A sample whose
    /// period lies in several intervals is shared among them in proportion to time.
    energy,
    /// A meter's cumulative register. The load is the difference between the register at the two ends of the interval,
    /// each interpolated linearly between the samples around it. An interval is a gap if the register falls in it, as
    /// at a reset or a roll-over, or makes a jump that the samples nearby contradict. A reading of exactly 0 counts as
    /// NaN, because many devices send 0 when they fail to read the meter.
    meter_register,
};

/// The settings of `from_samples`.
struct SampleOptions {
    /// What the samples measure.
    SampleKind kind = SampleKind::power;
    /// The longest time from one sample to the next that is bridged, from a second to 366 days. A longer silence is an
    /// outage, and gives gaps. The default is 3 hours; for energy and registers, it is 1.5 steps if that is longer.
    ///
    /// The last sample of power or energy, and the last before an outage, lasts as long as the one before it, but not
    /// beyond its own interval. A register needs no bridge between two samples that lie within one interval or at its
    /// ends.
    std::optional<std::chrono::seconds> max_hold{};
    /// The share of an interval, from 0 to 1, that samples of power or energy must cover. With less it is a gap. A sum
    /// of energy is scaled up to the whole interval, as in `resample`. A register must always cover all of it.
    double min_present = 0.9;
    /// Whether samples of energy come at a steady rate, which may change now and then. If so, a spacing of over 1.5
    /// times those before and after it means that samples were lost, and their time counts as not covered. Set it to
    /// false for a source that reports at irregular times; only `max_hold` can then reveal a loss.
    bool steady_rate = true;

    /// Saves or loads the members; see `Archive`.
    void state(auto& io);
};

namespace detail {

/// The limit on `max_hold`. It bounds the number of intervals that one sample can change.
inline constexpr std::chrono::days longest_hold{366};

inline bool is_valid(const SampleOptions& options) noexcept {
    const std::chrono::seconds hold = options.max_hold.value_or(longest_hold);
    return options.kind >= SampleKind::power && options.kind <= SampleKind::meter_register && hold.count() > 0 &&
           hold <= longest_hold && options.min_present >= 0 && options.min_present <= 1;
}

inline void require_valid(const SampleOptions& options) {
    require(
        is_valid(options),
        "samples need a known kind, a max_hold from 1 s to 366 days and a min_present from 0 to 1, but max_hold is ",
        options.max_hold ? text(options.max_hold->count(), " s") : "not set", " and min_present is ",
        options.min_present);
}

/// Whether a sample's time is near enough to the present to be real.
inline bool has_real_time(const Sample& sample) noexcept {
    return sample.time >= Instant{-max_time_from_1970} && sample.time <= Instant{max_time_from_1970};
}

/// The interval that contains a moment.
inline Slot slot_containing(const Axis& axis, Instant time) noexcept {
    return axis.first_slot(time + std::chrono::seconds{1}) - 1;
}

/// Computes the load of intervals from samples whose times rise strictly. It is a view, and owns nothing.
///
/// Outages divide the samples into runs, and no sample has any effect outside its run. Within a run, the stretch from
/// one sample to the next depends only on those two and on `context()` more on each side. So a new sample changes only
/// a few intervals, and old samples can be dropped.
class SampledLoad {
    using Seconds = std::chrono::seconds;

public:
    SampledLoad(std::span<const Sample> samples, const Axis& axis, const SampleOptions& options) noexcept
        : samples_(samples), axis_(&axis), options_(options) {
        const Seconds long_step = axis.step() * 3 / 2;  // It has room for a clock change, and for an unsteady clock.
        const bool is_power = options.kind == SampleKind::power;
        hold_ = options.max_hold.value_or(is_power ? default_hold : std::max(default_hold, long_step));
        reach_ = options.kind == SampleKind::meter_register ? std::max({hold_, long_step, default_hold}) : hold_;
    }

    /// The load of an interval, or NaN if too little of it is known.
    [[nodiscard]] double value(Slot slot) const noexcept {
        const Instant start = axis_->time(slot);
        const Instant end = axis_->time(slot + 1);
        const std::size_t later = count_before(start + Seconds{1});
        if (end <= start) return missing<>;  // The clocks skipped a whole day.
        const double load = options_.kind == SampleKind::meter_register
                                ? (later > 0 ? register_rise(later - 1, start, end) : missing<>)
                                : mean_or_sum(later > 0 ? later - 1 : 0, start, end);
        return std::isfinite(load) ? load : missing<>;
    }

    /// The number of samples before a moment.
    [[nodiscard]] std::size_t count_before(Instant time) const noexcept {
        return to_size(std::ranges::lower_bound(samples_, time, {}, &Sample::time) - samples_.begin());
    }

    /// How many samples before an interval's first stretch can affect its load.
    [[nodiscard]] std::size_t context() const noexcept { return options_.kind == SampleKind::power ? 1 : neighbours; }

    /// The first and the last interval that a new or corrected sample at this time can change.
    [[nodiscard]] std::pair<Slot, Slot> affected_by(Instant time) const noexcept {
        const std::size_t count = options_.kind == SampleKind::power ? 1 : neighbours + 1;
        Instant first = time;
        for (std::size_t i = count_before(time), n = 0; n < count && i > 0 && first - at(i - 1) <= reach_; ++n)
            first = at(--i);
        Instant last = time;
        for (std::size_t i = count_before(time + Seconds{1}), n = 0;
             n < count && i < samples_.size() && at(i) - last <= reach_; ++n)
            last = at(i++);
        return {slot_containing(*axis_, first), slot_containing(*axis_, last)};
    }

private:
    // These four are judgements, and were not measured.

    /// A source that reports only changes can be silent for an hour or two at night, but seldom for longer.
    static constexpr Seconds default_hold = std::chrono::hours{3};
    /// The stretches on each side with which a stretch is compared. More would see through a longer fault, but would
    /// make each new sample revise more intervals.
    static constexpr std::size_t neighbours = 3;
    /// One lost sample doubles a spacing, so this lies halfway between a sound spacing and a loss.
    static constexpr double max_spacing_ratio = 1.5;
    /// A register that more than doubles, and does so this many times faster than it rises nearby, has jumped.
    static constexpr double max_rate_ratio = 100;

    static double seconds_in(Seconds length) noexcept { return static_cast<double>(length.count()); }

    [[nodiscard]] Instant at(std::size_t i) const noexcept { return samples_[i].time; }
    [[nodiscard]] Seconds spacing(std::size_t i) const noexcept { return at(i + 1) - at(i); }

    /// Whether another sample follows sample `i` in its run.
    [[nodiscard]] bool continues(std::size_t i) const noexcept {
        return i + 1 < samples_.size() && spacing(i) <= reach_;
    }

    /// The first and the last of the samples with which the stretch after sample `i` is compared.
    [[nodiscard]] std::pair<std::size_t, std::size_t> around(std::size_t i) const noexcept {
        std::size_t first = i;
        while (first > 0 && i - first < context() && continues(first - 1)) --first;
        std::size_t last = i;
        while (last - i <= context() && continues(last)) ++last;
        return {first, last};
    }

    /// The shortest spacing from sample `first` to sample `last`, or 0 if there is none.
    [[nodiscard]] Seconds shortest_spacing(std::size_t first, std::size_t last) const noexcept {
        Seconds shortest = first < last ? spacing(first) : Seconds{0};
        for (std::size_t i = first + 1; i < last; ++i) shortest = std::min(shortest, spacing(i));
        return shortest;
    }

    /// How long a sample of power or energy lasts.
    [[nodiscard]] Seconds period(std::size_t i) const noexcept {
        const bool is_steady = options_.kind == SampleKind::energy && options_.steady_rate;
        if (!is_steady) {
            if (continues(i)) return spacing(i);
            return i > 0 && continues(i - 1) ? spacing(i - 1) : Seconds{0};
        }
        const auto [first, last] = around(i);
        // Where the rate changes, a spacing agrees with those on one side only.
        const Seconds usual = std::max(shortest_spacing(first, i), shortest_spacing(i + 1, last));
        if (last == i) return usual;
        const bool has_loss = usual.count() > 0 && seconds_in(spacing(i)) > max_spacing_ratio * seconds_in(usual);
        return has_loss ? usual : spacing(i);
    }

    /// The mean power or the energy from `start` to `end`. Sample `i` is the first that may reach into that time.
    [[nodiscard]] double mean_or_sum(std::size_t i, Instant start, Instant end) const noexcept {
        const bool is_power = options_.kind == SampleKind::power;
        double sum = 0;
        double covered = 0;
        for (; i < samples_.size() && at(i) < end; ++i) {
            if (!std::isfinite(samples_[i].value) || (at(i) < start && !continues(i))) continue;
            Seconds lasts = period(i);
            // A last daily sample lasts for its own day, even if a clock change has altered that day or the one before.
            const bool fills_day = at(i) == start && !continues(i) && axis_->step() >= std::chrono::days{1};
            if (fills_day && abs(lasts - (end - start)) <= std::chrono::hours{2}) lasts = end - start;
            const double overlap = seconds_in(std::min(at(i) + lasts, end) - std::max(at(i), start));
            if (overlap <= 0) continue;
            sum += samples_[i].value * (is_power ? overlap : overlap / seconds_in(lasts));
            covered += overlap;
        }
        const double share = covered / seconds_in(end - start);
        if (covered == 0 || share < options_.min_present) return missing<>;
        return sum / (is_power ? covered : share);
    }

    /// The register at sample `i`, or NaN if that is no reading.
    [[nodiscard]] double reading(std::size_t i) const noexcept {
        const double value = samples_[i].value;
        return std::isfinite(value) && value != 0 ? value : missing<>;
    }

    [[nodiscard]] double rate(std::size_t i) const noexcept {
        return (reading(i + 1) - reading(i)) / seconds_in(spacing(i));
    }

    /// Whether the register's change from sample `i` to the next is consumption. It is not if it is a fall, if it makes
    /// up for an earlier fall, if a later fall takes it back, or if it is a jump.
    [[nodiscard]] bool is_consumption(std::size_t i) const noexcept {
        const double from = reading(i);
        const double to = reading(i + 1);
        if (std::isnan(from) || std::isnan(to) || to < from) return false;
        const auto [first, last] = around(i);
        double fastest = 0;
        for (std::size_t other = first; other < last; ++other) {
            if (other < i && from < reading(other) && reading(other) <= to) return false;
            if (other > i && from <= reading(other + 1) && reading(other + 1) < to) return false;
            if (other != i) fastest = std::fmax(fastest, rate(other));
        }
        return to - from <= std::abs(from) || rate(i) <= max_rate_ratio * fastest;
    }

    /// The register at a moment from sample `i` to the next.
    [[nodiscard]] double register_at(std::size_t i, Instant time) const noexcept {
        if (time != at(i) && time != at(i + 1) && spacing(i) > hold_) return missing<>;
        return std::lerp(reading(i), reading(i + 1), seconds_in(time - at(i)) / seconds_in(spacing(i)));
    }

    /// The rise of the register from `start` to `end`. Sample `first` is the last one at or before `start`.
    [[nodiscard]] double register_rise(std::size_t first, Instant start, Instant end) const noexcept {
        for (std::size_t i = first; continues(i) && is_consumption(i); ++i) {
            if (at(i + 1) >= end) return register_at(i, end) - register_at(first, start);
        }
        return missing<>;
    }

    std::span<const Sample> samples_;
    const Axis* axis_;
    SampleOptions options_;
    Seconds hold_{};   // The `max_hold` that applies.
    Seconds reach_{};  // The longest spacing within a run.
};

/// Sorts samples by time, and keeps the last that was given for each time.
inline void put_in_order(std::vector<Sample>& samples) {
    if (!std::ranges::is_sorted(samples, {}, &Sample::time)) sort_by(samples, &Sample::time);
    std::size_t kept = 0;
    for (const Sample& sample : samples) {
        if (kept == 0 || samples[kept - 1].time != sample.time) ++kept;
        samples[kept - 1] = sample;
    }
    samples.resize(kept);
}

}  // namespace detail

void SampleOptions::state(auto& io) {
    io(kind, max_hold, min_present, steady_rate);
    io.require(detail::is_valid(*this));
}

/// Turns samples into a series on the grid and in the time zone of `axis`, whose own start does not matter.
///
///     const auto load = from_samples(samples, Axis{2025y / 1 / 6, 15min}, {.kind = SampleKind::meter_register});
///
/// The samples may be in any order. If several have the same time, the last one counts. The series runs from the
/// interval of the earliest sample to that of the latest, but either of those two is left out if it has no value. Any
/// other interval of which too little is known is a gap. `SampleKind` and `SampleOptions` give the rules.
///
/// @throws Error with `ErrorCode::invalid_argument` if the axis has no timestamps or an option is out of range, with
/// `ErrorCode::bad_data` if a value is infinite, or with `ErrorCode::bad_time` if a time is thousands of years away or
/// the samples span more than 20,000,000 intervals.
template <class T = double>
[[nodiscard]] Series<T> from_samples(std::vector<Sample> samples, const Axis& axis, const SampleOptions& options = {}) {
    using namespace detail;
    require(axis.has_clock(), "samples need an axis with timestamps; give an Axis with a start and a step");
    require_valid(options);
    for (const Sample& sample : samples) {
        if (!has_real_time(sample)) {
            fail(ErrorCode::bad_time, "a sample's time is ", sample.time.time_since_epoch().count(),
                 " s from 1970, which is thousands of years away; give times in seconds, not in milliseconds");
        }
        if (std::isinf(sample.value)) {
            fail(ErrorCode::bad_data, "the sample at ", time_text(axis, sample.time),
                 " is infinite; give NaN for a value that is not known");
        }
    }
    if (samples.empty()) return Series<T>{std::vector<T>{}, axis};
    put_in_order(samples);

    Slot first = slot_containing(axis, samples.front().time);
    Slot end = slot_containing(axis, samples.back().time) + 1;
    if (end - first > max_slots) {
        fail(ErrorCode::bad_time, "the samples run from ", time_text(axis, samples.front().time), " to ",
             time_text(axis, samples.back().time), ", which is more than ", max_slots,
             " intervals; correct a wrong timestamp, or choose a longer step");
    }
    const SampledLoad load{samples, axis, options};
    if (std::isnan(load.value(first))) ++first;
    if (first < end && std::isnan(load.value(end - 1))) --end;
    std::vector<T> values(to_size(end - first));
    for (Slot slot = first; slot < end; ++slot) values[to_size(slot - first)] = static_cast<T>(load.value(slot));
    return Series<T>{std::move(values), axis.from(first)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
