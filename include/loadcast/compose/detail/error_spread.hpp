#pragma once

/// @file
/// Learns how far the load tends to fall below and above a forecast in each situation, for asymmetric intervals.
///
/// The spread below a forecast f is the mean of max(f - load, 0), and the spread above is that of max(load - f, 0).
/// Each is a linear regression with coefficients that are not negative, on these inputs:
///
///     1. a constant
///     2. the size of the forecast
///     3. the recent errors to that side at that time of day
///     4. how far the load of the last four weeks lay to that side of f, at that time of day
///     5. how much that load varied from day to day
///     6. how far the load of the last few days lay from f, to either side
///     7. the sun's radiation, if the model reads it
///
/// Inputs 4 to 6 weigh the days as `TypicalLoad` does, so they follow the kind of day. The method is our own. The
/// inputs and the constants were chosen by backtests on buildings, homes, solar sites and system loads.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/features/typical.hpp>
#include <loadcast/numeric/detail/positive_line.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The sizes to which the errors of one forecast value are relative, on each side of it.
struct Spread {
    double below = 1;
    double above = 1;

    [[nodiscard]] double on_side_of(double error) const noexcept { return error < 0 ? below : above; }
};

/// The two regressions, with the recent load and errors from which their inputs come.
class ErrorSpread {
public:
    /// A forecast, and what is known at its origin. `forecast`, `holiday` and `sun` have a value for each lead.
    struct Situation {
        Axis axis;                     ///< Slot 0 is the origin.
        std::size_t age = 0;           ///< The readings that have been observed since the origin.
        std::size_t offset = 0;        ///< The steps from the latest scored origin to this one.
        double trust = 0;              ///< The weight of the regressions, from 0 to 1. The usual spread has the rest.
        std::span<double> forecast{};  ///< The point forecasts.
        std::span<double> holiday{};   ///< The holiday flags.
        std::span<double> sun{};       ///< The covariate `sun_name()`, or missing values.
    };

    /// Scored origins lie `stage_length` steps apart, and are at most `max_age` readings old. `high_load` comes from
    /// `high_load_of`, and `sun_name` is the name of the radiation, or empty.
    ErrorSpread(const Axis& axis, std::size_t stage_length, std::size_t max_age, double high_load, std::string sun_name)
        : load_(past_steps(axis) + max_age),
          holiday_(load_),
          high_load_(high_load),
          sun_name_(std::move(sun_name)),
          errors_(stage_length) {}

    [[nodiscard]] const std::string& sun_name() const noexcept { return sun_name_; }

    /// Takes in the next reading.
    void observe(double load, double holiday) noexcept {
        load_.push(load);
        holiday_.push(holiday);
    }

    /// The bytes that `predict` and `learn` take for so many leads.
    [[nodiscard]] std::size_t workspace_size(std::size_t leads) const noexcept {
        return 2 * Workspace::size_for<double>(load_.size() + leads) + Workspace::size_for<Inputs>(leads);
    }

    /// Writes the spread at each lead, and how far from the forecast the mean can plausibly lie.
    void predict(const Situation& situation, std::span<Spread> spreads, std::span<Spread> mean_limits,
                 Workspace workspace) const noexcept {
        const auto inputs = inputs_of(situation, workspace);
        for (std::size_t lead = 0; lead < spreads.size(); ++lead) {
            spreads[lead] = spread_of(inputs[lead], situation.trust);
            mean_limits[lead] = {max_mean_factor * inputs[lead].below[to_side],
                                 max_mean_factor * inputs[lead].above[to_side]};
        }
    }

    /// Writes the spreads as `predict` does, and then learns from `errors`, which cover the leads up to the
    /// next origin. Later leads would tell that origin its own load. Returns the `level` that the spreads had.
    Spread learn(const Situation& situation, std::span<const double> errors, std::span<Spread> spreads,
                 Workspace workspace) noexcept {
        // Without any real error to go by, a forecast is measured against its own errors.
        Moments sizes;
        for (const double error : errors) sizes.add(std::min(std::abs(error), high_load_));
        const bool is_first = !has_errors() || usual_spread_ < negligible * sizes.mean();
        if (is_first) {
            std::ranges::fill(errors_, ErrorSums{});
            usual_spread_ = 0;
            add_errors(errors, situation.sun);
        }
        const auto inputs = inputs_of(situation, workspace);
        for (std::size_t lead = 0; lead < spreads.size(); ++lead)
            spreads[lead] = spread_of(inputs[lead], situation.trust);
        const Spread level_before = level(situation.trust);
        if (is_first) return level_before;
        for (std::size_t lead = 0; lead < errors.size(); ++lead) {
            if (std::isnan(errors[lead])) continue;
            if (is_quiet(spreads[lead])) continue;
            // A row is measured by no less than its recent errors, or a spread that is too small would keep itself so.
            const auto teach = [&](PositiveLine& line, const Row& row, double error, double spread) {
                const double unit = std::max(spread, row[recent_errors]);
                line.add(row, std::clamp(error, 0.0, max_taught * unit), unit);
            };
            teach(below_, inputs[lead].below, -errors[lead], spreads[lead].below);
            teach(above_, inputs[lead].above, errors[lead], spreads[lead].above);
        }
        below_.solve(prior, prior_rows, regression_keep);
        above_.solve(prior, prior_rows, regression_keep);
        add_errors(errors, situation.sun);
        return level_before;
    }

    /// The spreads to expect on average, at this trust in the regressions.
    [[nodiscard]] Spread level(double trust) const noexcept {
        const ErrorSums all = errors_between(0, std::ssize(errors_));
        return {tempered(all.below / all.weight, trust), tempered(all.above / all.weight, trust)};
    }

    /// Whether hardly any error is expected, as at a charger's idle hours. Such leads are left out of the ranks, where
    /// their many zeros would hide the tails of the other leads.
    [[nodiscard]] bool is_quiet(const Spread& spread) const noexcept {
        constexpr double quiet_share = 0.1;  // A judgement. The nights of solar sites lie above it.
        return spread.below + spread.above < 2 * quiet_share * usual_spread_;
    }

    ErrorSpread() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(load_, holiday_, high_load_, sun_name_, usual_sun_, usual_spread_, errors_, below_, above_);
        io.require(holiday_.size() == load_.size() && !errors_.empty() && below_.width() == width &&
                   above_.width() == width);
    }

private:
    static constexpr std::size_t width = 7;
    using Row = std::array<double, width>;

    /// The coefficients before any error is known, and the number of rows that they count as.
    static constexpr Row prior{0.3, 0.3, 0.4, 0, 0, 0, 0};
    static constexpr double prior_rows = 120;
    /// The weight that older rows keep with each origin, for the regressions and for the errors by time of day. The
    /// half-lives are 60 and 30 origins.
    static constexpr double regression_keep = 0.9885;
    static constexpr double error_keep = 0.977;
    /// A time of day's own errors are averaged with so many errors of the usual size.
    static constexpr double usual_errors_counted = 3;
    /// The age at which an earlier day has lost half its weight.
    static constexpr std::chrono::days half_life{7};
    /// Limits that keep a faulty reading from widening the intervals. The first is in multiples of a lead's own spread,
    /// and the second in multiples of the usual one.
    static constexpr double max_taught = 8;
    static constexpr double max_distance = 40;
    /// The least spread, as a share of the usual one, and the least usual spread, as a share of the high load.
    static constexpr double min_share = 0.03;
    static constexpr double rounding = 1e-9;
    /// Earlier errors of less than this share of the present ones are those of a site that stood idle.
    static constexpr double negligible = 1e-3;
    /// The mean lies from the forecast by at most this many times input 4, which by itself estimates an upper bound.
    /// This keeps the bias of an earlier model from being added to a later one.
    static constexpr double max_mean_factor = 2;

    /// The places of inputs 3 to 6 in a row.
    static constexpr std::size_t recent_errors = 2;
    static constexpr std::size_t to_side = 3;
    static constexpr std::size_t variation = 4;
    static constexpr std::size_t lately = 5;

    struct Inputs {
        Row below;
        Row above;
        /// At a site that is mostly off, a few quiet days say little about the next, so the spread above is at least
        /// the recent errors. Otherwise this is 0.
        double least_above = 0;
    };

    /// The fading sums of the errors to each side at one time of day, and of their weights.
    struct ErrorSums {
        double below = 0;
        double above = 0;
        double weight = 0;

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(below, above, weight); }
    };

    /// Inputs 4 to 6, of which the first has two sides.
    struct Distances {
        Spread from_forecast{0, 0};
        double variation = 0;
        double lately = 0;
    };

    static std::size_t past_steps(const Axis& axis) noexcept {
        return (EarlierDays::count + 2) * to_size(axis.slots_per_day());
    }

    [[nodiscard]] bool has_errors() const noexcept { return usual_spread_ > rounding * high_load_; }

    [[nodiscard]] double usual_spread() const noexcept { return std::max(usual_spread_, rounding * high_load_); }

    /// Blends a spread with the usual one. The result is above 0, also for a missing spread.
    [[nodiscard]] double tempered(double spread, double trust) const noexcept {
        return std::max(min_share * usual_spread(), std::lerp(usual_spread(), spread, trust));
    }

    [[nodiscard]] Spread spread_of(const Inputs& inputs, double trust) const noexcept {
        const double least = min_share * usual_spread();
        // The load has stood at this forecast for four weeks, as at a charger's idle hours.
        const bool is_idle = inputs.below[to_side] + inputs.above[to_side] < least &&
                             inputs.below[recent_errors] + inputs.above[recent_errors] < 2 * usual_spread();
        if (is_idle) return {least, least};
        return {tempered(below_.predict(inputs.below), trust),
                std::max(inputs.least_above, tempered(above_.predict(inputs.above), trust))};
    }

    void add_errors(std::span<const double> errors, std::span<const double> sun) noexcept {
        // After a spell without errors, a limit that followed them alone would hold the next ones down.
        const double limit = has_errors() ? std::max(max_distance * usual_spread_, high_load_) : HUGE_VAL;
        for (ErrorSums& sums : errors_)
            sums = {error_keep * sums.below, error_keep * sums.above, error_keep * sums.weight};
        for (std::size_t lead = 0; lead < errors.size(); ++lead) {
            usual_sun_.add(std::abs(sun[lead]));
            if (!std::isfinite(errors[lead])) continue;
            ErrorSums& sums = errors_[lead % errors_.size()];
            (errors[lead] < 0 ? sums.below : sums.above) += std::min(std::abs(errors[lead]), limit);
            sums.weight += 1;
        }
        const ErrorSums all = errors_between(0, std::ssize(errors_));
        if (all.weight > 0) usual_spread_ = (all.below + all.above) / (2 * all.weight);
    }

    /// The sums over some times of day, which wrap around.
    [[nodiscard]] ErrorSums errors_between(Slot first, Slot end) const noexcept {
        ErrorSums all;
        for (Slot place = first; place < end; ++place) {
            const ErrorSums& sums = errors_[to_size(place + std::ssize(errors_)) % errors_.size()];
            all = {all.below + sums.below, all.above + sums.above, all.weight + sums.weight};
        }
        return all;
    }

    /// Whether over half of the kept readings before an origin of this age are exactly 0.
    [[nodiscard]] bool is_mostly_off(std::size_t age) const noexcept {
        std::size_t zeros = 0;
        for (std::size_t back = age + 1; back <= load_.size(); ++back) zeros += load_.ago(back) == 0 ? 1U : 0U;
        return zeros > 0 && 2 * zeros + age > load_.size();
    }

    /// Computes the inputs of every lead, in memory from the workspace.
    std::span<Inputs> inputs_of(const Situation& situation, Workspace& workspace) const noexcept {
        const auto inputs = workspace.take<Inputs>(situation.forecast.size());
        const double usual = usual_spread();
        const bool mostly_off = is_mostly_off(situation.age);
        const Slot hour = std::min(situation.axis.slots_per_day(), std::ssize(errors_)) / 24;
        for (std::size_t lead = 0; lead < inputs.size(); ++lead) {
            const Slot place = to_signed(lead + situation.offset);
            const ErrorSums sums = errors_between(place - hour, place + hour + 1);
            const double size = usual * std::abs(situation.forecast[lead]) / high_load_;
            const double sun = usual * std::abs(situation.sun[lead]) / usual_sun_.mean();
            // The errors stand in for each input that is not known.
            const auto row = [&](double sum) {
                const double own = (sum + usual_errors_counted * usual) / (sums.weight + usual_errors_counted);
                return Row{usual, size, own, own, own, own, std::isfinite(sun) ? sun : own};
            };
            inputs[lead] = {row(sums.below), row(sums.above)};
            if (mostly_off) inputs[lead].least_above = inputs[lead].above[recent_errors];
        }
        if (situation.axis.slots_per_day() > 0) add_distances(situation, inputs, workspace);
        return inputs;
    }

    /// Fills in inputs 4 to 6. Beyond two weeks, too few of the earlier days are known, and the week before is
    /// repeated.
    void add_distances(const Situation& situation, std::span<Inputs> inputs, Workspace workspace) const noexcept {
        const std::size_t week = 7 * to_size(situation.axis.slots_per_day());
        const std::size_t kept = load_.size();
        const std::size_t origin = kept - std::min(kept, situation.age);
        const auto load = workspace.take<double>(kept);
        const auto holiday = workspace.take<double>(kept + inputs.size());
        load_.copy_latest(kept, load.data());
        holiday_.copy_latest(kept, holiday.data());
        std::ranges::copy(situation.holiday, holiday.data() + origin);

        const Slot past = to_signed(origin);
        const Slot leads = to_signed(std::min(inputs.size(), 2 * week));
        const std::array needs{Need{std::string{holiday_name}}};  // So short a name is not allocated.
        const std::array flags{Signal{holiday.data() + origin, -past, leads}};
        const Frame frame{situation.axis, leads, past, {load.data() + origin, -past, 0}, needs, flags};
        EarlierDays::for_each_lead(frame, rest_days_, half_life, [&](Slot lead, const EarlierDays& days) {
            const Distances found = distances(frame, days, lead, situation.forecast[to_size(lead)]);
            if (std::isnan(found.variation)) return;
            Inputs& own = inputs[to_size(lead)];
            own.below[to_side] = found.from_forecast.below;
            own.above[to_side] = found.from_forecast.above;
            own.below[variation] = own.above[variation] = found.variation;
            own.below[lately] = own.above[lately] = found.lately;
        });
        for (std::size_t lead = 2 * week; lead < inputs.size(); ++lead) inputs[lead] = inputs[lead - week];
    }

    /// The distances at a lead. To have more days' worth of them, the hour before and the hour after count too, each
    /// moved by the difference of its typical load. They are missing if no earlier day has a reading.
    [[nodiscard]] Distances distances(const Frame& frame, const EarlierDays& days, Slot lead,
                                      double forecast) const noexcept {
        constexpr double lately_keep = 0.7;  // A further half-life of two days.
        const Signal load = frame.load();
        const double limit = max_distance * usual_spread();
        const Slot hour = frame.axis().slots_per_day() / 24;
        Distances sums;
        double weights = 0;
        double late_weights = 0;
        double own_mean = missing<>;
        for (const Slot time : {lead, lead - hour, lead + hour}) {
            const auto distance_at = [&](Slot slot) { return std::clamp(load[slot] - forecast, -limit, limit); };
            const double mean = days.mean(time, distance_at);
            if (time == lead) own_mean = mean;
            double late = 1;
            days.visit(time, [&](Slot slot, double weight) {
                const double deviation = distance_at(slot) - mean;
                const double distance = own_mean + deviation;
                late *= lately_keep;
                if (std::isnan(distance)) return;
                sums.from_forecast.below += weight * std::max(-distance, 0.0);
                sums.from_forecast.above += weight * std::max(distance, 0.0);
                sums.variation += weight * std::abs(deviation);
                sums.lately += late * weight * std::abs(distance);
                weights += weight;
                late_weights += late * weight;
            });
        }
        if (weights == 0) return {.variation = missing<>};
        return {{sums.from_forecast.below / weights, sums.from_forecast.above / weights},
                sums.variation / weights,
                sums.lately / late_weights};
    }

    RestDays rest_days_;
    Ring load_;
    Ring holiday_;
    double high_load_ = 1;
    std::string sun_name_;
    FadingMean usual_sun_;
    double usual_spread_ = 0;        // Half the recent mean absolute error.
    std::vector<ErrorSums> errors_;  // One for each step from one scored origin to the next.
    PositiveLine below_{prior};
    PositiveLine above_{prior};
};

/// The 90th percentile of the sizes of the readings that are not 0, or 1 if there are none. It is the size of a real
/// peak even at a site that is mostly idle, and a faulty reading does not move it.
template <class T>
double high_load_of(std::span<const T> load) {
    std::vector<double> sizes;
    for (const T value : load) {
        if (std::abs(value) > 0) sizes.push_back(std::abs(value));
    }
    if (sizes.empty()) return 1;
    const auto high = sizes.begin() + std::ssize(sizes) * 9 / 10;
    std::ranges::nth_element(sizes, high);
    return *high;
}

}  // namespace loadcast::detail
