#pragma once

/// @file
/// Detects a sudden change in the response of net load to radiation, for `with_solar_tracking`.
///
/// With y as the load, r as the radiation and ' marking the value of a week before, the tracker watches the residual
///
///     e = (y - y') - c (r - r')
///
/// where c is the usual response, from a fading regression of the one difference on the other. If the response changes
/// by d, the residual becomes d r plus noise. So each day's residuals are regressed on its radiation. The method is our
/// own, and its constants are judgements that were checked on sites with and without a change.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The last week's load and radiation, and the change of the response so far.
class SolarTracker {
public:
    /// With fewer steps, the shape of a day cannot tell the sun from other causes.
    static constexpr Slot min_steps_per_day = 8;

    explicit SolarTracker(const Axis& axis) : load_(7 * to_size(axis.slots_per_day())), sun_(load_) {}

    /// How much the response has changed since the start, in load for each unit of radiation.
    [[nodiscard]] double change() const noexcept { return change_; }
    /// Whether the size of a change is still being refined, and that size.
    [[nodiscard]] bool has_just_changed() const noexcept { return days_to_settle_ > 0; }
    [[nodiscard]] double latest_change() const noexcept { return latest_change_; }

    /// How many of the latest readings the last move of `change()` applies to in hindsight.
    [[nodiscard]] std::size_t steps_adjusted() const noexcept { return steps_adjusted_; }

    /// Takes in the reading of slot 0, and returns its load without the effect of `change()`.
    double observe(const Axis& axis, double load, double sun, double holiday) noexcept {
        // A missing radiation must not cost the model its reading, so that of the day before stands in for it.
        const double known_sun = std::isnan(sun) ? sun_.ago(sun_.size() / 7) : sun;
        const double adjusted = change_ == 0 ? load : load - change_ * known_sun;
        // A holiday lowers the load by day, much as the sun does, so it is no evidence.
        const double evidence = holiday > 0 || std::isnan(sun) ? missing<> : adjusted;
        const double sun_change = sun - sun_.ago(sun_.size());
        const double load_change = evidence - load_.ago(load_.size());
        load_.push(evidence);
        sun_.push(known_sun);
        ++today_.steps;
        if (std::isfinite(load_change + sun_change)) today_.add(load_change, sun_change, sun, response());
        if (axis.date(1) != axis.date(0)) close_day(axis.slots_per_day());
        return adjusted;
    }

    SolarTracker() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(load_, sun_, today_, products_, squares_, usual_along_, usual_across_, days_, days_to_settle_, suspected_,
           evidence_, change_, latest_change_);
        io.require(sun_.size() == load_.size());
    }

private:
    /// The weight that earlier days keep with each day, which is a half-life of two weeks.
    static constexpr double keep = 0.95;
    /// The days that must have been compared before their errors count as usual.
    static constexpr std::size_t min_days = 7;
    /// A change is found if the residual along the radiation exceeds its usual size by the first factor, the rest
    /// exceeds its own by less than the second, and the first part is larger than the rest by the third.
    static constexpr double min_surprise = 5;
    static constexpr double max_misfit = 2;
    static constexpr double min_fit = 2;
    /// Snow or a faulty sensor can make one day look like a change. So the next day must show one too, of a size that
    /// differs by no more than this share.
    static constexpr double max_disagreement = 0.3;
    /// The days after those two on which the week before is still free of the change.
    static constexpr std::size_t settling_days = 5;

    /// The sums over the readings of one day that could be compared.
    struct Day {
        std::size_t steps = 0;  ///< All readings, compared or not.
        std::size_t compared = 0;
        double products = 0;   ///< (y - y') (r - r')
        double squares = 0;    ///< (r - r')^2
        double sun = 0;        ///< r^2
        double along_sun = 0;  ///< e r
        double residuals = 0;  ///< e^2

        void add(double load_change, double sun_change, double radiation, double response) noexcept {
            const double residual = load_change - response * sun_change;
            ++compared;
            products += load_change * sun_change;
            squares += sun_change * sun_change;
            sun += radiation * radiation;
            along_sun += residual * radiation;
            residuals += residual * residual;
        }

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(steps, compared, products, squares, sun, along_sun, residuals); }
    };

    [[nodiscard]] double response() const noexcept { return squares_ > 0 ? products_ / squares_ : 0; }

    void close_day(Slot per_day) noexcept {
        const Day day = std::exchange(today_, {});
        const double suspected = std::exchange(suspected_, 0);
        const bool was_settling = has_just_changed();
        if (was_settling) --days_to_settle_;
        if (2 * day.compared < to_size(per_day) || day.sun <= 0) return;
        // The residuals split into a part along the radiation and a part across it.
        const double along = std::abs(day.along_sun) / std::sqrt(day.sun);
        const double across = std::sqrt(std::max(0.0, day.residuals - along * along));
        const bool is_unusual = days_ >= min_days && along > min_surprise * usual_along_.mean();
        const double estimate = day.along_sun / day.sun;
        if (is_unusual && across <= max_misfit * usual_across_.mean() && along > min_fit * across) {
            suspected_ = estimate;
            if (std::abs(estimate - suspected) > max_disagreement * std::abs(estimate)) return;
            suspected_ = latest_change_ = 0;
            days_to_settle_ = settling_days;
            evidence_ = day.sun;
            adjust(estimate, day.steps + to_size(per_day));
        } else if (was_settling) {
            if (is_unusual) return;
            evidence_ += day.sun;
            adjust(day.along_sun / evidence_, day.steps);
        } else {
            ++days_;
            usual_along_.clip_and_add(along);
            usual_across_.clip_and_add(across);
            if (is_unusual) return;
            products_ = keep * products_ + day.products;
            squares_ = keep * squares_ + day.squares;
        }
    }

    /// Adds to the change, and takes its effect out of the latest readings, with which next week's will be compared.
    void adjust(double amount, std::size_t steps) noexcept {
        change_ += amount;
        latest_change_ += amount;
        steps_adjusted_ = std::min(steps, load_.size());
        for (std::size_t back = 1; back <= steps_adjusted_; ++back) load_.ago(back) -= amount * sun_.ago(back);
    }

    Ring load_;  // As it would be with the response at the start.
    Ring sun_;
    Day today_;
    double products_ = 0;  // The fading sums of the regression that gives the usual response.
    double squares_ = 0;
    FadingMean usual_along_{keep};
    FadingMean usual_across_{keep};
    std::size_t days_ = 0;
    std::size_t days_to_settle_ = 0;
    double suspected_ = 0;  // The change that yesterday alone showed, or 0.
    double evidence_ = 0;   // The sum of r^2 over the days since the change.
    double change_ = 0;
    double latest_change_ = 0;
    std::size_t steps_adjusted_ = 0;  // Only the fit reads it, so it is not saved.
};

}  // namespace loadcast::detail
