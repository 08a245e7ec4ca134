#pragma once

/// @file
/// Detects bad meter readings one at a time, as they arrive. `clean` and `screened` are built on it.
///
/// The method is our own. A reading is compared with the good readings of the last two weeks, so no test depends on the
/// unit, and a meter that is often zero, flat or jumpy is left alone. The tests use these quantities:
///
///     usual size      a running mean of |reading|, over about a week
///     usual change    a running mean of |reading - previous good reading|, over about a week
///     largest change  the largest change between two consecutive good readings in the last two weeks
///     jump            |reading - last good reading|
///
/// The tests are made in this order:
///
/// - Dropout: the reading is exactly 0, and under 2 % of the recent readings were near 0.
/// - Stuck meter: the readings have been flat for over three hours, and for more than twice as long as any recent run
///   of good readings. A meter that is stuck at 0 counts as a dropout.
/// - Doubled hour: the reading is about twice the last, on a night when the clocks may go back, and the jump exceeds
///   the largest change.
/// - Spike: the jump exceeds three times the largest change, and the reading lies well outside the recent range.
///
/// Three things overrule a test. A spike that lasts over three hours is a level shift. Any fault that lasts two weeks
/// is the new normal. A spike or a flat run that recurs each day or week is real load; see `FaultEpisodes`.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>

#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/prepare/detail/fault_episodes.hpp>
#include <loadcast/prepare/fault.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// Judges each reading by the good readings before it. `judge` neither allocates nor throws.
class FaultScreen {
public:
    /// The judgement on one reading, and what it reveals about earlier ones. Only `clean` can act on the latter.
    struct Verdict {
        std::optional<Fault> fault{};  ///< What is wrong with the reading. It is empty for a good reading.
        /// The number of slots just before this one that now get the same verdict: they were stuck too, or good after
        /// all.
        Slot revised = 0;
        /// If not 0, the apparent fault recurs with this period in steps. The episodes that began one and two periods
        /// earlier were then good too.
        Slot period = 0;
    };

    explicit FaultScreen(const Axis& axis)
        : week_(steps_in_week(axis)),
          max_spike_length_(std::max<Slot>(2, week_ / spike_lengths_per_week)),
          good_(to_size(2 * week_)),
          flat_runs_(good_.size()),
          episodes_(week_, max_spike_length_) {}

    /// The number of readings that are accepted untested at the start: those of two days, and at least `min_warm_up`.
    [[nodiscard]] Slot warm_up() const noexcept { return std::max<Slot>(min_warm_up, 2 * week_ / 7); }

    /// How many steps from its usual time a recurring episode may begin.
    [[nodiscard]] Slot recurrence_tolerance() const noexcept { return episodes_.tolerance(); }

    /// Judges and takes in the next reading, which belongs to slot 0 of `axis`. A missing value gets `Fault::gap`.
    Verdict judge(const Axis& axis, double value) noexcept {
        Verdict verdict{Fault::gap};
        if (!std::isnan(value)) {
            const bool has_moved = std::abs(value - flat_.value) > usual_change_ / flat_divisor;
            if (flat_.readings == 0 || has_moved) flat_ = {value, now_};
            ++flat_.readings;
            verdict = accepted_ < warm_up() ? Verdict{} : examine(axis, value);
            faults_in_a_row_ = verdict.fault ? faults_in_a_row_ + 1 : 0;
        }
        flat_runs_.push(verdict.fault ? 0 : static_cast<double>(flat_.readings));
        good_.push(verdict.fault ? missing<> : value);
        if (!verdict.fault) accept(value);
        ++now_;
        return verdict;
    }

    FaultScreen() = default;
    void state(auto& io) {
        io(week_, max_spike_length_, good_, flat_runs_, episodes_, now_, accepted_, faults_in_a_row_, last_good_,
           last_good_at_, usual_size_, usual_change_, flat_);
        io.require(week_ > 0 && accepted_ >= 0 && flat_.start <= now_ && flat_.fault <= Fault::doubled);
    }

private:
    // All these thresholds are judgements, with no measurement on record for the exact values. They lean towards
    // accepting a reading, because real load that is thrown away misleads a model too. tests/prepare/clean.cpp has
    // the faults that they must find and the ordinary meters that they must pass.

    /// A spike lasts at most 1/56 of a week, which is three hours. A longer limit would catch longer faults, but would
    /// delay the response to a real level shift.
    static constexpr Slot spike_lengths_per_week = 56;
    /// The fewest readings that are accepted untested. It matters at long steps, where two days hold too few.
    static constexpr Slot min_warm_up = 14;
    /// A run is flat while it stays within the usual change divided by this, which allows for noise in the last digit.
    static constexpr double flat_divisor = 200;
    /// A reading is near zero if its size is below the usual size divided by this.
    static constexpr double near_zero_divisor = 10;
    /// A zero is a dropout if fewer than one in this many recent readings were near zero.
    static constexpr double dropout_rarity = 50;
    /// A reading may be doubled if its ratio to the last good reading is within this of 2.
    static constexpr double doubled_tolerance = 0.3;
    /// A jump is small if it is at most this many usual changes, or the usual size divided by `small_jump_divisor`. A
    /// small jump is no spike, which spares most readings the pass over two weeks.
    static constexpr double small_jump_changes = 6;
    static constexpr double small_jump_divisor = 4;
    /// A spike jumps by more than this many times the largest recent change.
    static constexpr double spike_factor = 3;

    /// The steps that count as a week. The bounds leave enough readings to compare with at long steps, and limit the
    /// memory at very short ones. A series without timestamps is taken to be hourly.
    static Slot steps_in_week(const Axis& axis) noexcept {
        constexpr Slot fewest = 7;
        constexpr Slot most = 100'000;
        constexpr Slot hourly = 168;
        return std::max(fewest, axis.has_clock() ? std::min(axis.slots_in(std::chrono::days{7}), most) : hourly);
    }

    /// Consecutive readings that hardly differ from the first of them.
    struct FlatRun {
        double value = 0;  ///< The first reading.
        Slot start = 0;
        Slot readings = 0;
        bool judged = false;  ///< Whether `fault` has been decided. It then holds for the rest of the run.
        std::optional<Fault> fault{};

        void state(auto& io) { io(value, start, readings, judged, fault); }
    };

    /// Statistics of the good readings of the last two weeks.
    struct RecentLoad {
        double least;
        double most;
        double largest_change = 0;
        double readings = 0;
        double near_zero = 0;  ///< The readings that were near zero, or of the other sign than the last good one.
    };

    /// Computes those statistics, in one pass over the two weeks.
    [[nodiscard]] RecentLoad recent_load() const noexcept {
        RecentLoad recent{last_good_, last_good_};
        for (std::size_t back = 1; back < good_.size(); ++back) {
            const double value = good_.ago(back);
            if (std::isnan(value)) continue;
            recent.least = std::min(recent.least, value);
            recent.most = std::max(recent.most, value);
            // fmax passes over the change from a missing reading.
            recent.largest_change = std::fmax(recent.largest_change, std::abs(value - good_.ago(back + 1)));
            recent.readings += 1;
            const bool other_sign = value * last_good_ < 0;
            recent.near_zero += std::abs(value) < usual_size_ / near_zero_divisor || other_sign ? 1 : 0;
        }
        return recent;
    }

    /// Makes the tests on a reading that is present, once the warm-up is over.
    Verdict examine(const Axis& axis, double value) noexcept {
        if (faults_in_a_row_ >= 2 * week_) {  // A fault that has lasted two weeks is the new normal.
            flat_ = {value, now_, 1, true};
            accepted_ = 0;
            return {std::nullopt, now_ - 1 - last_good_at_};
        }
        if (flat_.judged) {
            episodes_.extend_to(now_);
            return {flat_.fault};
        }
        if (value == 0 && flat_.readings == 1 && usual_size_ > 0) {
            const RecentLoad recent = recent_load();
            if (recent.near_zero < recent.readings / dropout_rarity) return judge_flat_run(Fault::dropout);
        }
        if (flat_.readings > max_spike_length_ + 1 && is_stuck())
            return judge_flat_run(flat_.value == 0 ? Fault::dropout : Fault::stuck);
        return examine_jump(axis, value);
    }

    /// Gives the current flat run the verdict `fault`, unless such runs recur on a schedule.
    Verdict judge_flat_run(Fault fault) noexcept {
        const Slot period = episodes_.begin(fault, flat_.start);
        flat_.judged = true;
        if (period == 0) flat_.fault = fault;
        return {flat_.fault, now_ - flat_.start, period};
    }

    /// Whether the current run has been flat for more than twice as long as any recent run of good readings. Load that
    /// never changes cannot be stuck, nor can a run that has already been accepted for a week.
    [[nodiscard]] bool is_stuck() const noexcept {
        if (usual_change_ == 0 || now_ - flat_.start >= week_) return false;
        for (std::size_t back = to_size(now_ - flat_.start) + 1; back <= flat_runs_.size(); ++back) {
            if (2 * flat_runs_.ago(back) >= static_cast<double>(flat_.readings)) return false;
        }
        return true;
    }

    /// Tests for a doubled hour and for a spike.
    Verdict examine_jump(const Axis& axis, double value) noexcept {
        const double jump = std::abs(value - last_good_);
        const bool about_twice = last_good_ > 0 && std::abs(value / last_good_ - 2) < doubled_tolerance;
        const bool may_be_doubled =
            about_twice && now_ - last_good_at_ <= max_spike_length_ && clocks_may_go_back(axis);
        const double small_jump = std::max(small_jump_changes * usual_change_, usual_size_ / small_jump_divisor);
        if (!may_be_doubled && jump <= small_jump) return {};

        const RecentLoad recent = recent_load();
        if (may_be_doubled && jump > recent.largest_change) return {Fault::doubled};

        // A spike lies outside the recent range by half of its width. Downwards, half of the lowest reading is enough,
        // or no dip could count in load whose range is wide.
        const double margin = (recent.most - recent.least) / 2;
        const bool outside =
            value > recent.most + margin || value < recent.least - std::min(margin, std::abs(recent.least) / 2);
        const bool too_few_readings = recent.readings < static_cast<double>(warm_up()) / 2;
        if (!outside || jump <= spike_factor * recent.largest_change || too_few_readings) return {};

        // A spike that has lasted this long is a level shift, so its earlier readings were good after all.
        if (faults_in_a_row_ >= max_spike_length_) return {std::nullopt, max_spike_length_};
        const Slot period = faults_in_a_row_ == 0 ? episodes_.begin(Fault::spike, now_) : 0;
        return period == 0 ? Verdict{Fault::spike} : Verdict{.period = period};
    }

    /// Whether slot 0 lies before 04:00 on a Sunday in an autumn month of either hemisphere. The time zone cannot be
    /// asked, because a file that adds the two repeated hours into one names no zone.
    static bool clocks_may_go_back(const Axis& axis) noexcept {
        using namespace std::chrono;
        const month in = year_month_day{axis.date(0)}.month();
        return axis.has_clock() && axis.step() <= hours{1} && axis.time_of_day(0) < hours{4} &&
               weekday{axis.date(0)} == Sunday && (in == March || in == April || in == October || in == November);
    }

    /// Updates the running means with a good reading. They are plain means for the first week, and exponential ones
    /// after it.
    void accept(double value) noexcept {
        const double share = 1 / static_cast<double>(std::min(++accepted_, week_));
        usual_size_ += share * (std::abs(value) - usual_size_);
        usual_change_ += share * ((accepted_ > 1 ? std::abs(value - last_good_) : 0) - usual_change_);
        last_good_ = value;
        last_good_at_ = now_;
    }

    Slot week_ = 0;              ///< The steps in a week.
    Slot max_spike_length_ = 0;  ///< The steps in three hours, and at least 2.
    Ring good_;                  ///< The last two weeks of readings, with the bad ones missing.
    Ring flat_runs_;             ///< For each good reading, the length of its flat run up to then; otherwise 0.
    FaultEpisodes episodes_;
    Slot now_ = 0;              ///< The slots seen so far, which is the index of the reading being judged.
    Slot accepted_ = 0;         ///< The good readings since the start, or since a new normal began.
    Slot faults_in_a_row_ = 0;  ///< The bad readings since the last good one. Gaps do not count.
    double last_good_ = 0;      ///< The last good reading.
    Slot last_good_at_ = 0;     ///< The index of that reading.
    double usual_size_ = 0;
    double usual_change_ = 0;
    FlatRun flat_;
};

}  // namespace loadcast::detail
