#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/line.hpp>
#include <loadcast/prepare/detail/day_curves.hpp>
#include <loadcast/smoothing/detail/predictor.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {
namespace detail {

/// The indices and the two trends of `WeeklyDecomposition`, which no reading changes.
class WeeklyPattern {
public:
    /// `recent` are the days that give the indices, and `week` the seven that give the trends.
    WeeklyPattern(std::span<const DayCurve> recent, std::span<const DayCurve> week, const Weekend& weekend,
                  Seasonality kind)
        : kind_(kind), per_day_(week[0].load.size()), week_start_(week[0].date) {
        for (std::size_t day = 0; day < 7; ++day) {
            rests_[day] = weekend.contains(week[day].date);
            rank_[day] = days_in_part_[rests_[day]]++;
        }
        find_indices(recent);
        std::array<std::vector<double>, 2> levels;
        for (const DayCurve& curve : week) {
            const std::size_t day = day_of(curve.date);
            for (std::size_t slot = 0; slot < per_day_; ++slot) {
                levels[rests_[day]].push_back(
                    curve.holiday ? missing<>
                                  : without_season(curve.load[slot], indices_[day * per_day_ + slot], kind));
            }
        }
        for (std::size_t part = 0; part < 2; ++part) {
            // A slope through a few readings would be chance; the mean of the last weeks then stands.
            if (2 * count_present<double>(levels[part]) > levels[part].size())
                trends_[part] = Line::through(levels[part]);
        }
    }

    [[nodiscard]] const Line& trend(bool rests) const noexcept { return trends_[rests]; }

    /// A trend counts only the slots of its own part of the week. It is held once it has run on for `trend_weeks`.
    [[nodiscard]] double at(Date date, std::size_t slot) const noexcept {
        const std::size_t day = day_of(date);
        const std::size_t per_week = days_in_part_[rests_[day]] * per_day_;
        const std::size_t position =
            to_size(to_slot((date - week_start_).count()) / 7) * per_week + rank_[day] * per_day_ + slot;
        const double level =
            trend(rests_[day]).at(static_cast<double>(std::min(position, (1 + trend_weeks) * per_week)));
        return with_season(level, indices_[day * per_day_ + slot], kind_);
    }

    /// The next day that ends a weekend; the date itself if there is no weekend.
    [[nodiscard]] Date day_of_rest_near(Date date) const noexcept {
        for (int ahead = 0; ahead < 7; ++ahead) {
            const std::size_t day = day_of(date + std::chrono::days{ahead});
            if (rests_[day] && !rests_[(day + 1) % 7]) return date + std::chrono::days{ahead};
        }
        return date;
    }

    WeeklyPattern() = default;
    void state(auto& io) {
        io(kind_, per_day_, week_start_, rests_, rank_, days_in_part_, indices_, trends_);
        io.require(per_day_ > 0 && to_signed(per_day_) == io.origin().slots_per_day() &&
                   indices_.size() == 7 * per_day_);
    }

private:
    static constexpr std::size_t trend_weeks = 2;

    [[nodiscard]] std::size_t day_of(Date date) const noexcept {
        return to_size(modulo(to_slot((date - week_start_).count()), 7));
    }

    void find_indices(std::span<const DayCurve> recent) {
        std::vector<Moments> ordinary(7 * per_day_);
        std::vector<Moments> any(ordinary.size());
        for (const DayCurve& curve : recent) {
            for (std::size_t slot = 0; slot < per_day_; ++slot) {
                any[day_of(curve.date) * per_day_ + slot].add(curve.load[slot]);
                if (!curve.holiday) ordinary[day_of(curve.date) * per_day_ + slot].add(curve.load[slot]);
            }
        }
        for (std::size_t i = 0; i < any.size(); ++i)
            indices_.push_back((ordinary[i].weight() > 0 ? ordinary : any)[i].mean());
        indices_ = interpolated(indices_, per_day_);
        std::array<Moments, 2> means;
        for (std::size_t i = 0; i < indices_.size(); ++i) means[rests_[i / per_day_]].add(indices_[i]);
        for (std::size_t i = 0; i < indices_.size(); ++i)
            indices_[i] = without_season(indices_[i], means[rests_[i / per_day_]].mean(), kind_);
        trends_ = {Line{means[0].mean()}, Line{means[1].mean()}};
    }

    Seasonality kind_ = Seasonality::additive;
    std::size_t per_day_ = 0;
    Date week_start_;
    std::array<bool, 7> rests_{};
    std::array<std::size_t, 7> rank_{};
    std::array<std::size_t, 2> days_in_part_{};
    std::vector<double> indices_;
    std::array<Line, 2> trends_{};
};

template <class T>
struct WeeklyPredictor {
    using Scalar = T;

    WeeklyPattern pattern;
    std::vector<DayCurve> holidays;  ///< Of the last year, scaled for growth.
    PositiveOnly domain;

    void observe(const Axis& /*axis*/, const Reading<T>& /*reading*/) noexcept {}

    Status forecast(const Axis& axis, const Request<T>& request, Workspace /*workspace*/) const noexcept {
        const auto flags = values_of(request.future, holiday_name);
        for (std::size_t h = 0; h < request.horizon(); ++h) {
            Date date = axis.date(to_signed(h));
            const std::size_t slot = slot_of_day(axis, to_signed(h));
            const DayCurve* const curve = value_at(flags, h) > 0 ? last_years(date) : nullptr;
            if (value_at(flags, h) > 0 && curve == nullptr) {
                request.note(
                    {"last year's curve of this holiday is unknown, so the weekend's stands in", {}, to_signed(h)});
                date = pattern.day_of_rest_near(date);
            }
            request.values[h] = static_cast<T>(curve != nullptr ? curve->load[slot] : pattern.at(date, slot));
        }
        return domain.check_forecast(request);
    }

    /// The holiday nearest to a year before, within the 35 days by which Easter moves.
    [[nodiscard]] const DayCurve* last_years(Date date) const noexcept {
        const auto distance = [&](const DayCurve& curve) { return std::abs((date - curve.date).count() - 365); };
        const auto nearest = std::ranges::min_element(holidays, {}, distance);
        return nearest != holidays.end() && distance(*nearest) <= 35 ? &*nearest : nullptr;
    }

    static constexpr std::string_view saved_as = "weekly decomposition";
    void state(auto& io) { io(pattern, holidays, domain); }
};

}  // namespace detail

/// The decomposition of Tiwari and Lahre (2017), for workdays and weekends apart.
///
/// The index of each slot of the week is its mean over the last weeks against that of its part of the week. The latest
/// week without a holiday, with the indices taken out, gives each part a straight trend, which is followed for two
/// weeks and then held. A holiday takes last year's curve, scaled by the growth of the last weeks over the same ones
/// then.
struct WeeklyDecomposition {
    std::size_t window = 4;               ///< The most weeks to use.
    std::optional<Seasonality> season{};  ///< By default multiplicative if all load is positive, else additive.
    Weekend weekend{};

    template <class T>
    [[nodiscard]] Fitted<detail::WeeklyPredictor<T>> fit(const Series<T>& history) const {
        using namespace detail;
        require(window > 0 && window <= 52 && season != Seasonality::none,
                "a weekly decomposition needs a window of 1 to 52 weeks, and a season");
        std::vector<DayCurve> curves = day_curves(history.observed(), "a weekly decomposition");
        if (!curves.empty() && std::isnan(curves.back().load.back())) curves.pop_back();
        const std::span recent = std::span{curves}.last(std::min(curves.size(), 7 * window));
        std::vector<double> loads;
        for (const DayCurve& curve : recent) loads.insert(loads.end(), curve.load.begin(), curve.load.end());
        if (recent.size() < 7 || count_present<double>(loads) == 0)
            fail(ErrorCode::short_history, "a weekly decomposition needs at least 7 days, but got ", recent.size());

        const Seasonality kind = seasonality_for(loads, season);
        WeeklyPredictor<T> predictor{{recent, trend_week(recent), weekend, kind},
                                     last_years_holidays(curves, recent.size(), kind),
                                     {kind == Seasonality::multiplicative, season.has_value()}};
        Summary summary{"weekly decomposition",
                        {},
                        {{"workday slope", predictor.pattern.trend(false).slope},
                         {"weekend slope", predictor.pattern.trend(true).slope}},
                        {{"holiday_curves", static_cast<double>(predictor.holidays.size())}}};
        return {history, std::move(predictor), {{std::string{holiday_name}}}, std::move(summary)};
    }

private:
    /// The latest seven days in a row without a holiday or an outage; failing that, the latest seven.
    static std::span<const detail::DayCurve> trend_week(std::span<const detail::DayCurve> recent) {
        for (auto days = recent; days.size() >= 7; days = days.first(days.size() - 1)) {
            if (std::ranges::all_of(days.last(7), [](const auto& day) { return !day.holiday && day.nearly_whole(); }))
                return days.last(7);
        }
        return recent.last(7);
    }

    static std::vector<detail::DayCurve> last_years_holidays(std::span<const detail::DayCurve> curves,
                                                             std::size_t recent, Seasonality kind) {
        constexpr std::size_t year = 364;
        detail::Moments now;
        detail::Moments then;
        for (std::size_t back = 1; back <= recent && back + year <= curves.size(); ++back) {
            const double late = curves[curves.size() - back].mean();
            const double early = curves[curves.size() - back - year].mean();
            if (std::isnan(late + early)) continue;
            now.add(late);
            then.add(early);
        }
        const bool known = now.weight() > 0 && (kind == Seasonality::additive || then.mean() > 0);
        const double growth =
            known ? detail::without_season(now.mean(), then.mean(), kind) : detail::neutral_index(kind);

        std::vector<detail::DayCurve> holidays;
        for (const detail::DayCurve& curve : curves.last(std::min(curves.size(), year + 36))) {
            if (!curve.holiday || !curve.nearly_whole()) continue;
            holidays.push_back({curve.date, true, detail::interpolated(curve.load)});
            for (double& load : holidays.back().load) load = detail::with_season(load, growth, kind);
        }
        return holidays;
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
