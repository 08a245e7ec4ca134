#pragma once

/// @file
/// Judges each reading of a live feed by what is usual for its series. The method is our own.
///
/// A reading y is compared with the recent mean m at its time of day, through its departure
///
///     d = asinh(y / c) - asinh(m / c),     c = a twentieth of the usual size of the load
///
/// For a load well above zero this is ln(y / m), and it stays finite where the load touches or crosses zero. Weather
/// and holidays move d slowly, whereas a fault or a level shift moves it in one step. There are three tests:
///
/// - Dropout: the reading is exactly 0, and the load seldom comes near 0.
/// - Stuck meter: the readings have been flat for over twice as long as on any recent day. A site that often rests at
///   its base load may stay there for any time.
/// - Jump: d differs from both its last value and its recent mean by far more than it does on an ordinary day. That
///   opens an excursion, whose readings are set aside until the load comes back. After a day, the caller decides
///   whether the excursion is a level shift.
///
/// Every limit comes from the good readings of the last eight weeks, so what is normal for a series is no fault. A jump
/// or a dropout that recurs at the same time each day or week is real load. Zeros and a stuck meter never become the
/// new normal by merely lasting.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>

#include <loadcast/live/detail/journal.hpp>
#include <loadcast/live/detail/spans.hpp>
#include <loadcast/live/detail/usual.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/prepare/detail/fault_episodes.hpp>

namespace loadcast::detail {

/// Readings that have been set aside since the load jumped.
struct Excursion {
    Slot start = 0;
    Slot readings = 0;
    double departure = 0;  ///< Of the latest reading.
    double load = 0;       ///< The sum of the absolute readings.
    double usual = 0;      ///< The same sum, had the load kept to its level.

    /// The factor by which the load seems to have moved. It knows nothing of the weather.
    [[nodiscard]] double factor() const noexcept { return load / usual; }

    /// Whether it has gone on long enough, by `slot`, to be more than a fault: for a day, so that the night can be
    /// compared with the day, or for longer if half of its readings are missing.
    [[nodiscard]] bool has_lasted(const LiveSpans& spans, Slot slot) const noexcept {
        constexpr Slot min_readings = 3;
        const Slot needed = 2 * readings >= spans.day ? spans.day : spans.hindsight;
        return readings >= min_readings && slot + 1 - start >= needed;
    }

    void state(Archive& io) { io(start, readings, departure, load, usual); }
};

/// The state of those tests. All values are in the model's unit, so a level shift changes nothing here.
class LoadScreen {
public:
    /// What is known of a reading beforehand.
    enum class Hint {
        none,
        history,  ///< It is in the history, which shows what is normal: its jump goes on record even if it is set
                  ///< aside.
        real,
        stuck,
        shifted,  ///< A level shift has begun, whose factor is not yet known.
    };

    LoadScreen() = default;
    explicit LoadScreen(const LiveSpans& spans)
        : profile_(spans.day),
          change_(share_kept(1, 7 * spans.day)),
          level_(share_kept(1, spans.hours(level_half_life_hours))),
          episodes_(7 * spans.day, spans.day / recurrence_parts_of_day) {}

    /// Judges the reading of a slot, and learns from it if it is good. Slots must come in order.
    Verdict judge(const LiveSpans& spans, Slot slot, int minute, double value, Hint hint) noexcept {
        const double usual_change = change_.mean();
        // After a change to a larger unit, the readings and their changes are small alike.
        const double relative_size = std::fmin(1, std::abs(value) / size_);
        flat_.add(slot, value, usual_change > 0 ? relative_size * usual_change / flat_divisor : 0);
        const double departure = compressed(value) - compressed(profile_.at(minute));
        if (hint == Hint::stuck) flat_.stuck = true;
        if (hint != Hint::real) {
            if (value == 0 && flat_.length == 1 && zero_is_rare_ && episodes_.begin(Fault::dropout, slot) == 0)
                flat_.stuck = true;
            if (flat_.stuck) {
                excursion_.reset();
                return flat_.value == 0 ? Verdict::dropout : Verdict::stuck;
            }
            if (is_away(spans, slot, departure, hint)) {
                excursion_->departure = departure;
                excursion_->load += std::abs(value);
                excursion_->usual += std::abs(unit() * std::sinh(compressed(profile_.at(minute)) + level_.mean()));
                ++excursion_->readings;
                return Verdict::jump;
            }
        }
        accept(spans, slot, minute, value, departure);
        return Verdict::good;
    }

    /// The flat run that the latest reading belongs to, if it has just proved to be a stuck meter.
    [[nodiscard]] std::optional<Slot> newly_stuck_since() const noexcept {
        const bool rests = flat_.value == 0 ? rests_at_zero_ : std::abs(flat_.value) <= resting_load_;
        if (flat_.stuck || rests || static_cast<double>(flat_.length) <= flat_limit_) return {};
        return flat_.start;
    }

    [[nodiscard]] const std::optional<Excursion>& excursion() const noexcept { return excursion_; }

    /// Ends an excursion, because the readings that follow are in another unit.
    void end_excursion() noexcept { excursion_.reset(); }

    /// Counts the rest of the present flat run as a stuck meter.
    void mark_stuck() noexcept { flat_.stuck = true; }

    /// Adds a number to every slot that the screen remembers.
    void renumber(Slot by) noexcept {
        last_slot_ += by;
        flat_.start += by;
        if (excursion_) excursion_->start += by;
        episodes_.renumber(by);
    }

    /// Whether enough days are on record to judge by.
    [[nodiscard]] bool has_limits() const noexcept { return lows_.days() >= min_days; }

    /// The usual absolute load, or 0 before the first whole day.
    [[nodiscard]] double size() const noexcept { return size_; }

    /// Puts a day on record, and sets the limits for the next.
    void close_day(const LiveSpans& spans) noexcept {
        for (DailyRecord* record : {&steps_, &swings_, &flat_runs_, &lows_}) record->close_day();
        size_ = profile_.size();
        if (lows_.days() < min_days || size_ == 0) return;
        // The lowest absolute load of a day is on record with a minus sign, since a record keeps maxima.
        const auto lowest_on = [&](double share_of_days) { return -lows_.quantile(1 - share_of_days); };
        const bool often_flat = flat_runs_.quantile(1 - often) >= static_cast<double>(spans.hours(min_flat_hours, 2));
        zero_is_rare_ = lowest_on(seldom) > size_ / near_zero_divisor;
        rests_at_zero_ = often_flat && lowest_on(often) == 0;
        resting_load_ = often_flat ? resting_margin * lowest_on(1 - often) : -1;
        flat_limit_ = std::max(2 * flat_runs_.quantile(1), static_cast<double>(spans.hours(min_flat_hours, 3)));

        const double caution = 1 + caution_days / static_cast<double>(lows_.days());
        const bool mostly_off = rests_at_zero_ && flat_runs_.quantile(0.5) >= static_cast<double>(spans.day);
        step_limit_ =
            mostly_off ? switched_load_limit : std::fmax(min_jump, caution * jump_factor * steps_.quantile(high));
        swing_limit_ = std::fmax(step_limit_, caution * jump_factor * swings_.quantile(high));
    }

    void state(Archive& io) {
        io(profile_, change_, level_, episodes_, steps_, swings_, flat_runs_, lows_, flat_, excursion_, last_slot_,
           last_value_, last_departure_, size_, zero_is_rare_, rests_at_zero_, resting_load_, flat_limit_, step_limit_,
           swing_limit_);
    }

private:
    // These constants are judgements, which benchmarks/drills and benchmarks/false_alarms check.

    /// A jump is this many times the largest step of a `high` day, and at least `min_jump`, which is about 15 %.
    static constexpr double jump_factor = 2;
    static constexpr double high = 0.9;
    static constexpr double min_jump = 0.15;
    /// With n days on record, the limits are 1 + `caution_days` / n times as wide. There are none before `min_days`.
    static constexpr double caution_days = 4;
    static constexpr std::size_t min_days = 3;
    /// A load that is off on most days may jump from 0 to some 10,000 times its mean.
    static constexpr double switched_load_limit = 13;
    /// The limit for a step grows to that for a swing over a gap of this length.
    static constexpr Slot gap_hours = 6;
    /// The half-life of the recent mean of the departure. An outage of a few hours must not move it far.
    static constexpr Slot level_half_life_hours = 8;
    /// The constant c is the usual size divided by this.
    static constexpr double unit_divisor = 20;
    /// A run is flat while it stays within the usual change divided by this, which allows for noise in the last digit.
    static constexpr double flat_divisor = 200;
    static constexpr Slot min_flat_hours = 3;
    /// A reading is near zero below the usual size divided by this.
    static constexpr double near_zero_divisor = 10;
    /// Shares of the days: one day in eight weeks is seldom, and one day in each week is often.
    static constexpr double seldom = 0.025;
    static constexpr double often = 0.125;
    /// A site rests at up to this multiple of its usual daily minimum.
    static constexpr double resting_margin = 1.25;
    /// Events recur if they start within a day divided by this of the same time: half an hour.
    static constexpr Slot recurrence_parts_of_day = 48;

    [[nodiscard]] double unit() const noexcept { return size_ / unit_divisor; }

    [[nodiscard]] double compressed(double value) const noexcept {
        return size_ > 0 ? std::asinh(value / unit()) : missing<>;
    }

    /// How far a departure lies beyond both the last good one and their recent mean. It is 0 between the two.
    [[nodiscard]] double distance(double departure) const noexcept {
        const double level = level_.mean();
        const double above = departure - std::fmax(last_departure_, level);
        const double below = std::fmin(last_departure_, level) - departure;
        return std::fmax(0, std::fmax(above, below));
    }

    /// Whether a reading belongs to an excursion. It opens one if the reading starts it.
    bool is_away(const LiveSpans& spans, Slot slot, double departure, Hint hint) noexcept {
        const double away = distance(departure);
        if (excursion_) {
            if (hint == Hint::shifted) return true;
            const double step = std::abs(departure - excursion_->departure);
            const bool jumps_back = step > step_limit_ / 2 && away < distance(excursion_->departure) / 2;
            if (away < step_limit_ / 2 || (jumps_back && away < swing_limit_)) return false;
            if (!(step > swing_limit_)) return true;  // Otherwise the load has jumped to yet another level.
        } else if (hint != Hint::shifted) {
            const double gap = static_cast<double>(slot - last_slot_ - 1) / static_cast<double>(spans.hours(gap_hours));
            if (!(away > step_limit_ + std::min(gap, 1.0) * (swing_limit_ - step_limit_))) return false;
            if (episodes_.begin(Fault::spike, slot) != 0) return false;
            if (hint == Hint::history && gap == 0) steps_.add(away);
        }
        excursion_ = {.start = slot};
        return true;
    }

    void accept(const LiveSpans& spans, Slot slot, int minute, double value, double departure) noexcept {
        if (slot == last_slot_ + 1) {
            steps_.add(std::abs(departure - last_departure_));
            change_.add(std::abs(value - last_value_));
        }
        swings_.add(std::abs(departure - level_.mean()));
        // A long run is on record as at most a week, so that a stuck meter is still found within the next fortnight.
        flat_runs_.add(static_cast<double>(std::min(flat_.length, 7 * spans.day)));
        lows_.add(value * last_value_ < 0 ? 0 : -std::abs(value));
        level_.add(departure);
        profile_.add(minute, value);
        excursion_.reset();
        flat_.stuck = false;
        last_slot_ = slot;
        last_value_ = value;
        last_departure_ = departure;
    }

    DailyProfile profile_;
    FadingMean change_;  // Of the absolute change from one reading to the next.
    FadingMean level_;   // Of the departure.
    FaultEpisodes episodes_;
    DailyRecord steps_;      // The change of the departure from one reading to the next.
    DailyRecord swings_;     // The distance of the departure from its recent mean.
    DailyRecord flat_runs_;  // In readings.
    DailyRecord lows_;
    FlatValues flat_;
    std::optional<Excursion> excursion_;
    Slot last_slot_ = 0;  // The last good reading.
    double last_value_ = missing<>;
    double last_departure_ = missing<>;

    // The limits for the present day. No comparison with a missing limit holds.
    double size_ = 0;
    bool zero_is_rare_ = false;
    bool rests_at_zero_ = false;
    double resting_load_ = -1;
    double flat_limit_ = HUGE_VAL;
    double step_limit_ = missing<>;
    double swing_limit_ = missing<>;
};

}  // namespace loadcast::detail
