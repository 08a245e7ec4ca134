#pragma once

/// @file
/// The seasonal indices, trends and holiday curves from which `WeeklyDecomposition` forecasts (Tiwari and Lahre, 2017).
/// The comment on that class gives the equations.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/prepare/detail/day_curves.hpp>
#include <loadcast/smoothing/detail/predictor.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast::detail {

/// The seasonal indices and the two trends of `WeeklyDecomposition`, which no reading changes. The week has two parts:
/// part 0 is the workdays and part 1 the weekend. Days are numbered from the first day of the week that gave the
/// trends.
class WeeklyPattern {
public:
    /// `recent` are the days that give the indices, and `week` the seven that give the trends.
    WeeklyPattern(std::span<const DayCurve> recent, std::span<const DayCurve> week, const Weekend& weekend,
                  Seasonality kind)
        : kind_(kind), per_day_(week[0].load.size()), week_start_(week[0].date) {
        for (std::size_t day = 0; day < 7; ++day) {
            is_weekend_[day] = weekend.contains(week[day].date);
            place_in_part_[day] = days_in_part_[is_weekend_[day]]++;
        }
        find_indices(recent);
        std::array<std::vector<double>, 2> levels;
        for (const DayCurve& curve : week) {
            const std::size_t day = day_of(curve.date);
            for (std::size_t slot = 0; slot < per_day_; ++slot) {
                levels[is_weekend_[day]].push_back(
                    curve.flag() != 0 ? missing<>
                                      : without_season(curve.load[slot], indices_[day * per_day_ + slot], kind));
            }
        }
        for (std::size_t part = 0; part < 2; ++part) {
            // A slope through a few readings would be chance. Unless over half are present, the flat trend from
            // find_indices stays.
            if (2 * count_present<double>(levels[part]) > levels[part].size())
                trends_[part] = Line::through(levels[part]);
        }
    }

    [[nodiscard]] const Line& trend(bool weekend) const noexcept { return trends_[weekend]; }

    /// Returns the forecast for `slot`, as if it lay on `date`. The pattern has the wall-clock times of the last day of
    /// the week that gave the trends.
    [[nodiscard]] double at(Date date, const Axis& axis, Slot slot) const noexcept {
        return between_slots([&](std::size_t index) { return on_grid(date, index); }, per_day_, slot_of_day(axis, slot),
                             steps_later_than(axis, slot, week_start_ + std::chrono::days{6}));
    }

    /// Returns the last day of the current or next weekend, or `date` itself if the week has no weekend.
    [[nodiscard]] Date next_end_of_weekend(Date date) const noexcept {
        for (int ahead = 0; ahead < 7; ++ahead) {
            const std::size_t day = day_of(date + std::chrono::days{ahead});
            if (is_weekend_[day] && !is_weekend_[(day + 1) % 7]) return date + std::chrono::days{ahead};
        }
        return date;
    }

    WeeklyPattern() = default;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(kind_, per_day_, week_start_, is_weekend_, place_in_part_, days_in_part_, indices_, trends_);
        io.require(per_day_ > 0 && to_signed(per_day_) == io.origin().slots_per_day() &&
                   indices_.size() == 7 * per_day_);
    }

private:
    /// How many weeks a trend is extended. A slope from a single week is too uncertain to follow far; two is a
    /// judgement.
    static constexpr std::size_t trend_weeks = 2;

    [[nodiscard]] std::size_t day_of(Date date) const noexcept {
        return to_size(modulo(to_slot((date - week_start_).count()), 7));
    }

    /// Returns the forecast for an interval of a day. Time on a trend line counts only the intervals of that line's own
    /// part of the week. The line is held level from `trend_weeks` after the week that gave it.
    [[nodiscard]] double on_grid(Date date, std::size_t slot) const noexcept {
        const std::size_t day = day_of(date);
        const std::size_t per_week = days_in_part_[is_weekend_[day]] * per_day_;
        const std::size_t position =
            to_size(to_slot((date - week_start_).count()) / 7) * per_week + place_in_part_[day] * per_day_ + slot;
        const double level =
            trend(is_weekend_[day]).at(static_cast<double>(std::min(position, (1 + trend_weeks) * per_week)));
        return with_season(level, indices_[day * per_day_ + slot], kind_);
    }

    /// Sets the indices, and sets each trend to the flat mean of its part. Holidays count only for an interval of the
    /// week that has no reading on an ordinary day.
    void find_indices(std::span<const DayCurve> recent) {
        std::vector<Moments> ordinary(7 * per_day_);
        std::vector<Moments> any(ordinary.size());
        for (const DayCurve& curve : recent) {
            for (std::size_t slot = 0; slot < per_day_; ++slot) {
                any[day_of(curve.date) * per_day_ + slot].add(curve.load[slot]);
                if (curve.flag() == 0) ordinary[day_of(curve.date) * per_day_ + slot].add(curve.load[slot]);
            }
        }
        for (std::size_t i = 0; i < any.size(); ++i)
            indices_.push_back((ordinary[i].weight() > 0 ? ordinary : any)[i].mean());
        indices_ = interpolated(indices_, per_day_);
        std::array<Moments, 2> means;
        for (std::size_t i = 0; i < indices_.size(); ++i) means[is_weekend_[i / per_day_]].add(indices_[i]);
        for (std::size_t i = 0; i < indices_.size(); ++i)
            indices_[i] = without_season(indices_[i], means[is_weekend_[i / per_day_]].mean(), kind_);
        trends_ = {Line{means[0].mean()}, Line{means[1].mean()}};
    }

    Seasonality kind_ = Seasonality::additive;
    std::size_t per_day_ = 0;
    Date week_start_;
    std::array<bool, 7> is_weekend_{};
    std::array<std::size_t, 7> place_in_part_{};  ///< For each day, how many earlier days belong to its part.
    std::array<std::size_t, 2> days_in_part_{};
    std::vector<double> indices_;
    std::array<Line, 2> trends_{};
};

/// The `Predictor` of a fitted `WeeklyDecomposition`.
template <class T>
struct WeeklyPredictor {
    using Scalar = T;

    static constexpr int days_per_year = 365;
    /// How far a holiday may lie from its date of a year before. Easter moves by up to 35 days.
    static constexpr int max_holiday_shift = 35;

    WeeklyPattern pattern;
    std::vector<DayCurve> holidays;  ///< The load curves of the last year's holidays, scaled for growth.
    PositiveOnly domain;

    void observe(const Axis& /*axis*/, const Reading<T>& /*reading*/) noexcept {}

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        const auto flags = values_of(request.future, holiday_name);
        const WorkWeek week = week_of(axis);
        for (std::size_t h = 0; h < request.horizon(); ++h) {
            const Slot slot = to_signed(h);
            Date date = DayGrid::date(axis, slot);
            const double flag = flag_of_day(axis, flags, slot);
            const bool is_holiday = week.is_holiday(flag);
            const DayCurve* const curve = is_holiday ? last_years_curve(date) : nullptr;
            if (is_holiday && curve == nullptr) {
                request.note(
                    {"the fitted history has no load curve for this holiday a year before, so it is forecast as a "
                     "weekend day; fit on more than a year of load with its holidays marked",
                     {},
                     slot});
                date = week.is_usual() ? pattern.next_end_of_weekend(date)
                                       : date + (week.like_holiday() - std::chrono::weekday{date});
            }
            // A make-up workday takes the curve of the next day of the week that it counts as.
            date += week.weekday_of(date, flag) - std::chrono::weekday{date};
            request.values[h] = static_cast<T>(curve != nullptr ? curve->at(slot_of_day(axis, slot), axis, slot)
                                                                : pattern.at(date, axis, slot));
        }
        return domain.check_forecast(request);
    }

    /// Returns the stored holiday nearest to a year before `date`, or null if none is within `max_holiday_shift` days.
    [[nodiscard]] const DayCurve* last_years_curve(Date date) const noexcept {
        const auto distance = [&](const DayCurve& curve) {
            return std::abs((date - curve.date).count() - days_per_year);
        };
        const auto nearest = std::ranges::min_element(holidays, {}, distance);
        return nearest != holidays.end() && distance(*nearest) <= max_holiday_shift ? &*nearest : nullptr;
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "weekly decomposition";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(pattern, holidays, domain); }
};

}  // namespace loadcast::detail
