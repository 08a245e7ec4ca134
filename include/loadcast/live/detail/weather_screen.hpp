#pragma once

/// @file
/// Judges the observations and the forecasts of one covariate of a live feed. The method is our own.
///
/// - Limits: a value far beyond all that is known cannot be real, nor can a negative value of a quantity that has never
///   been negative, such as radiation.
/// - Jumps, for a temperature: a value that differs from the one before by far more than the usual step is bad, unless
///   the last observation or an earlier forecast leads one to expect it. The values that follow it smoothly are bad
///   too, which is how a forecast in °F is caught in winter, when each of its values could be a summer's day in °C.
/// - Unit, for anything else: a day that is many times smaller or larger than usual is in another unit.
/// - Stuck sensor: the observations have been equal for several times as long as is usual.
///
/// Where a value is needed and none is good, its estimate is
///
///     usual(time of day) + anomaly * 2^(-age / 36 hours)
///
/// where `usual` is the mean of the last two weeks, and `anomaly` is the last good value less its own `usual`.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include <loadcast/core/weather_names.hpp>
#include <loadcast/live/detail/spans.hpp>
#include <loadcast/live/detail/usual.hpp>
#include <loadcast/numeric/detail/fading_mean.hpp>

namespace loadcast::detail {

/// What a covariate is, as far as its screening goes.
enum class InputKind { holiday, temperature, weather, other };

inline InputKind kind_of_input(std::string_view name) {
    if (name == holiday_name) return InputKind::holiday;
    if (!is_weather(name)) return InputKind::other;
    const bool in_degrees = names_temperature(name) || has_word(name, "*wetbulb dew *dewpoint dewpnt");
    return in_degrees ? InputKind::temperature : InputKind::weather;
}

/// The least and the greatest of some values. Both are NaN before the first.
struct Extremes {
    double least = missing<>;
    double most = missing<>;

    void add(double value) noexcept {
        least = std::fmin(least, value);
        most = std::fmax(most, value);
    }

    [[nodiscard]] double span() const noexcept { return most - least; }

    /// How far a value lies outside. It is 0 if the value or the extremes are missing.
    [[nodiscard]] double excess(double value) const noexcept {
        return value > most ? value - most : value < least ? least - value : 0;
    }

    void state(Archive& io) { io(least, most); }
};

/// The state of those tests.
class WeatherScreen {
public:
    /// What the model should get for one interval. Either value is NaN if there is no good one.
    struct Judgement {
        double observed = missing<>;  ///< The observation or, in place of a bad or missing one, the forecast.
        double expected = missing<>;
        bool is_bad = false;  ///< Whether there was an observation, and it is bad.
    };

    WeatherScreen() = default;
    WeatherScreen(const LiveSpans& spans, InputKind kind)
        : kind_(kind),
          day_(spans.day),
          keep_(share_kept(1, spans.hours(anomaly_half_life_hours))),
          profile_(spans.day) {}

    /// Counts a value of the early history as known, unless it is far out. Give those values last, and latest first.
    void know(double value) noexcept {
        if (!(known_.excess(value) > std::max(reach_, known_.span()))) known_.add(value);
    }

    /// Judges an interval's observation and its earlier forecast, and learns from what is good. `ruled_bad` says that
    /// hindsight has condemned the observation.
    Judgement judge(Slot slot, int minute, double observed, double expected, bool ruled_bad) noexcept {
        const double usual = profile_.at(minute);
        const Context context{usual, anchor_, missing<>};
        const bool expected_passes = passes(expected, expected_trail_, context);
        bool good = false;
        if (!std::isnan(observed)) {
            const double step = std::abs(observed - observed_trail_.last);
            flat_.add(slot, observed, 0);
            flat_.stuck = flat_.stuck || ruled_bad;
            good = passes(observed, observed_trail_, context) ||
                   (expected_passes && std::abs(observed - expected) <= jump_limit_ / 2) ||
                   has_settled(observed, usual);
            observed_trail_.is_bad = !good;
            good = good && !flat_.stuck && !is_impossible(observed);
            today_.add(observed, usual);
            if (good) learn(minute, observed, step);
        }
        if (good && !std::isnan(expected) && kind_ == InputKind::temperature)
            expected_trail_.is_bad = std::abs(expected - observed) > jump_limit_;
        if (expected_trail_.is_bad) expected = missing<>;
        const Judgement judgement{good ? observed : expected, expected, !good && !std::isnan(observed)};
        anchor_.move_on(judgement.observed - usual, keep_);
        return judgement;
    }

    /// The start of the latest observations, if they have just proved to come from a stuck sensor. Weather other than a
    /// temperature may stay at its limit for any time, as rain does at 0 and humidity at 100 %.
    [[nodiscard]] std::optional<Slot> newly_stuck_since() const noexcept {
        const bool can_stick = kind_ == InputKind::temperature ||
                               (kind_ == InputKind::weather && flat_.value > known_.least && flat_.value < known_.most);
        if (flat_.stuck || !can_stick || static_cast<double>(flat_.length) <= flat_limit_) return {};
        return flat_.start;
    }

    /// Whether the observations of the present day are in another unit.
    [[nodiscard]] bool day_has_other_unit() const noexcept { return has_other_unit(today_, earlier_[0]); }

    /// Screens one issue of a forecast, which starts just after the last slot that was judged. Each bad value becomes
    /// NaN. `earlier` holds the good values of earlier issues, and `minutes` the times of day.
    void screen_forecast(std::span<double> values, std::span<const double> earlier,
                         std::span<const int> minutes) const noexcept {
        bool other_unit = false;
        for (std::size_t first = 0; first < values.size() && is_steady_; first += to_size(day_)) {
            const auto day = values.subspan(first, std::min(to_size(day_), values.size() - first));
            DaySums sums;
            for (std::size_t i = 0; i < day.size(); ++i) sums.add(day[i], profile_.at(minutes[first + i]));
            if (tells_unit(sums)) other_unit = has_other_unit(sums, known_);  // Otherwise it is as the day before.
            if (other_unit) std::ranges::fill(day, missing<>);
        }
        Trail trail;
        Context context{0, anchor_, 0};
        for (std::size_t i = 0; i < values.size(); ++i) {
            context.usual = profile_.at(minutes[i]);
            context.earlier = earlier[i];
            if (!passes(values[i], trail, context)) values[i] = missing<>;
            context.anchor.move_on((std::isnan(values[i]) ? earlier[i] : values[i]) - context.usual, keep_);
        }
    }

    /// Puts an estimate in place of each missing value, for slots from 0 of `axis` on. Returns the first that it
    /// filled.
    template <class T>
    std::optional<std::size_t> fill(std::span<T> values, const Axis& axis) const noexcept {
        const auto first = to_size(std::ranges::find_if(values, [](T v) { return std::isnan(v); }) - values.begin());
        if (first == values.size()) return {};
        Anchor anchor = anchor_;
        for (std::size_t i = first > 0 ? first - 1 : 0; i < values.size(); ++i) {
            const double usual = profile_.at(minute_of_day(axis, to_signed(i)));
            anchor.move_on(values[i] - usual, keep_);
            if (std::isnan(values[i])) values[i] = static_cast<T>(usual + anchor.anomaly);
        }
        return first;
    }

    /// How far a value lies outside the weather that the model has had time to learn from, which is all but the last
    /// week's. The unit is the margin beyond which weather counts as unseen.
    [[nodiscard]] double novelty(double value) const noexcept {
        const double excess = earlier_.back().excess(value);
        return excess > 0 && unseen_margin_ > 0 && days_to_learn_ == 0 ? excess / unseen_margin_ : 0;
    }

    /// The largest `novelty` among the observations of today and yesterday. Buildings follow the weather with a delay.
    [[nodiscard]] double recent_novelty() const noexcept { return std::max(novelty_today_, novelty_yesterday_); }

    /// Whether a value lies outside all the known weather, and well outside that of a week ago. A heat wave that builds
    /// up day by day is thus unseen, although each day only just beats the record of the day before.
    [[nodiscard]] bool is_unseen(double value) const noexcept { return known_.excess(value) > 0 && novelty(value) > 1; }

    /// Puts a day on record, and sets the limits for the next.
    void close_day(const LiveSpans& spans) noexcept {
        if (today_.count > 0 && !day_has_other_unit()) sizes_.add(today_.given / today_.count);
        days_to_learn_ -= days_to_learn_ > 0 && today_.count > 0 ? 1 : 0;
        today_ = {};
        for (DailyRecord* record : {&steps_, &flat_runs_, &sizes_}) record->close_day();
        std::shift_right(earlier_.begin(), earlier_.end(), 1);
        earlier_[0] = known_;
        novelty_yesterday_ = std::exchange(novelty_today_, 0);
        set_limits(spans);
    }

    /// Ends the history. The model has been fitted to all of it, so none of its weather is new. If it is only the end
    /// of what the model was fitted to, no weather counts as unseen until a year is known.
    void close_history(const LiveSpans& spans, bool is_whole, Slot days) noexcept {
        days_to_learn_ = is_whole ? 0 : std::max<Slot>(0, days_in_year - days);
        earlier_.fill(known_);
        novelty_today_ = novelty_yesterday_ = 0;
        set_limits(spans);
    }

    void state(Archive& io) {
        io(kind_, day_, keep_, profile_, anchor_.anomaly, anchor_.age, known_, earlier_, novelty_today_,
           novelty_yesterday_, steps_, flat_runs_, sizes_, flat_, observed_trail_, expected_trail_, settled_, today_,
           size_, is_steady_, jump_limit_, flat_limit_, reach_, unseen_margin_, days_to_learn_);
        io.require(kind_ <= InputKind::other && day_ > 0 && day_ <= LiveSpans::max_day);
    }

private:
    // These constants are judgements. Those in degrees suit °C, and are on the strict side for °F.

    /// As for normal weather: a warm or a cold spell lasts for days, but says little about the week after.
    static constexpr Slot anomaly_half_life_hours = 36;
    /// The days on record before the limits follow the series.
    static constexpr std::size_t min_days = 3;
    /// A jump is this many times the largest step of a `high` day. The floor is above what a weather forecast usually
    /// errs by, and below the difference between °C and °F down to -25 °C.
    static constexpr double jump_factor = 2.5;
    static constexpr double high = 0.9;
    static constexpr double min_jump_degrees = 11;
    static constexpr double first_jump_degrees = 18;
    /// After a day without a good value, an estimate may be wrong by this many times the limit of a jump.
    static constexpr double max_limit_growth = 1.75;
    /// A sensor is stuck after this many times the longest flat run of a `high` day.
    static constexpr double flat_factor = 3;
    static constexpr Slot min_flat_hours = 12;
    /// A value is impossible if it lies outside the known range by the width of that range, and by so many degrees.
    static constexpr double min_reach_degrees = 40;
    /// For rain, a price and the like, whose records are broken by far, it is so many widths.
    static constexpr double irregular_reach = 100;
    /// A quantity is steady if nearly every day's mean is above the usual mean divided by this. Rain is not.
    static constexpr double steady_divisor = 20;
    /// A day of a steady quantity is in another unit below the usual mean divided by this, which catches a fraction in
    /// place of a percentage. It also is above `large_unit_factor` times the usual mean, if it sets a record as well;
    /// km/h are 3.6 times m/s.
    static constexpr double small_unit_divisor = 50;
    static constexpr double large_unit_factor = 3;
    /// A temperature is unseen beyond the known range divided by this, and beyond so many degrees.
    static constexpr double unseen_parts_of_span = 20;
    static constexpr double min_unseen_degrees = 3;

    static constexpr Slot days_in_year = 365;

    /// What remains of the last good value's departure from the usual.
    struct Anchor {
        double anomaly = 0;
        Slot age = 0;  ///< The steps since that value.

        void move_on(double departure, double keep) noexcept {
            *this = std::isnan(departure) ? Anchor{keep * anomaly, age + 1} : Anchor{departure, 0};
        }
    };

    /// The last value of one source, and the verdict on it.
    struct Trail {
        double last = missing<>;
        bool is_bad = false;

        void state(Archive& io) { io(last, is_bad); }
    };

    /// What there is to compare a value with.
    struct Context {
        double usual;
        Anchor anchor;
        double earlier;  ///< An earlier forecast for the same interval.
    };

    /// Sums of absolute values over the intervals of a day that have one.
    struct DaySums {
        double given = 0;
        double usual = 0;
        double count = 0;
        double most = missing<>;

        void add(double value, double usual_value) noexcept {
            if (std::isnan(value)) return;
            given += std::abs(value);
            usual += std::isnan(usual_value) ? std::abs(value) : std::abs(usual_value);
            count += 1;
            most = std::fmax(most, value);
        }

        void state(Archive& io) { io(given, usual, count, most); }
    };

    [[nodiscard]] bool is_impossible(double value) const noexcept {
        const bool is_never_negative = kind_ == InputKind::weather && known_.least >= 0 && !std::isnan(reach_);
        return known_.excess(value) > reach_ || (is_never_negative && value < -known_.span() / steady_divisor);
    }

    /// Makes the tests of limits and jumps on the next value of a source. A missing value does not pass.
    bool passes(double value, Trail& trail, const Context& context) const noexcept {
        if (std::isnan(value)) return false;
        const Trail before = trail;
        trail = {value, is_impossible(value)};
        if (trail.is_bad || kind_ != InputKind::temperature) return !trail.is_bad;
        if (std::abs(value - before.last) <= jump_limit_) {
            trail.is_bad = before.is_bad;
            return !trail.is_bad;
        }
        const double growth =
            std::min(1 + static_cast<double>(context.anchor.age) / static_cast<double>(day_), max_limit_growth);
        const bool is_surprising = std::abs(value - context.usual - context.anchor.anomaly) > growth * jump_limit_;
        // A cold front ends a hot afternoon within minutes, and brings the temperature nearer to the usual.
        const bool is_front = !before.is_bad && std::abs(value - context.usual) < std::abs(before.last - context.usual);
        trail.is_bad = is_surprising && !is_front && !(std::abs(value - context.earlier) <= jump_limit_ / 2);
        return !trail.is_bad;
    }

    /// Whether observations that were taken for bad have looked ordinary for half a day, so that their jump was real.
    bool has_settled(double observed, double usual) noexcept {
        settled_ = std::abs(observed - usual) <= jump_limit_ ? settled_ + 1 : 0;
        return kind_ == InputKind::temperature && 2 * settled_ > day_;
    }

    /// Whether the intervals cover enough of a day to compare with. The night says nothing about radiation.
    [[nodiscard]] bool tells_unit(const DaySums& sums) const noexcept {
        return is_steady_ && sums.given > 0 && 4 * sums.usual >= size_ * static_cast<double>(day_);
    }

    [[nodiscard]] bool has_other_unit(const DaySums& sums, const Extremes& known) const noexcept {
        const bool is_large =
            kind_ == InputKind::weather && sums.given > large_unit_factor * sums.usual && sums.most > known.most;
        return tells_unit(sums) && (is_large || sums.given < sums.usual / small_unit_divisor);
    }

    void set_limits(const LiveSpans& spans) noexcept {
        if (sizes_.days() < min_days) return;
        size_ = profile_.size();
        is_steady_ = kind_ != InputKind::temperature && sizes_.quantile(1 - high) > size_ / steady_divisor;
        jump_limit_ = std::fmax(min_jump_degrees, jump_factor * steps_.quantile(high));
        flat_limit_ =
            std::fmax(flat_factor * flat_runs_.quantile(high), static_cast<double>(spans.hours(min_flat_hours, 4)));
        if (kind_ == InputKind::temperature) {
            reach_ = std::max(known_.span(), min_reach_degrees);
            unseen_margin_ = std::max(known_.span() / unseen_parts_of_span, min_unseen_degrees);
        } else if (known_.span() > 0) {
            reach_ = known_.span() * (is_steady_ && kind_ == InputKind::weather ? 1 : irregular_reach);
            unseen_margin_ = kind_ == InputKind::weather ? known_.span() / 2 : 0;
        }
    }

    void learn(int minute, double observed, double step) noexcept {
        if (anchor_.age == 0) steps_.add(step);
        flat_runs_.add(static_cast<double>(flat_.length));
        novelty_today_ = std::max(novelty_today_, novelty(observed));
        known_.add(observed);
        profile_.add(minute, observed);
        settled_ = 0;
    }

    InputKind kind_ = InputKind::other;
    Slot day_ = 1;
    double keep_ = 0;  // The share of an anomaly that outlasts a step.
    DailyProfile profile_;
    Anchor anchor_;
    Extremes known_;
    std::array<Extremes, 7> earlier_{};  // `known_` as it was at each of the last midnights, the latest first.
    Slot days_to_learn_ = days_in_year;
    double novelty_today_ = 0;
    double novelty_yesterday_ = 0;
    DailyRecord steps_;
    DailyRecord flat_runs_;
    DailyRecord sizes_;  // The mean absolute value.
    FlatValues flat_;
    Trail observed_trail_;
    Trail expected_trail_;
    Slot settled_ = 0;
    DaySums today_;

    // The limits for the present day. No comparison with a missing limit holds.
    double size_ = 0;
    bool is_steady_ = false;
    double jump_limit_ = first_jump_degrees;
    double flat_limit_ = HUGE_VAL;
    double reach_ = missing<>;
    double unseen_margin_ = 0;
};

}  // namespace loadcast::detail
