#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <compare>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/prepare/detail/day_curves.hpp>
#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/time/weekend.hpp>

namespace loadcast {

namespace detail {

template <class T>
class SimilarDayPredictor {
public:
    using Scalar = T;

    SimilarDayPredictor(std::size_t count, Weekend weekend, const Series<T>& history) : weekend_(std::move(weekend)) {
        std::vector<DayCurve> curves = day_curves(history, "the similar-day forecaster");
        std::vector<std::vector<double>> means;
        for (const Column<T>& column : history.covariates()) {
            if (!is_weather(column.name)) continue;
            std::vector<double> by_day;
            for (const auto& curve : day_curves(history.with_values({column.values.begin(), column.values.end()}), ""))
                by_day.push_back(curve.mean());
            const double variance = moments_of(by_day).variance();
            if (!(variance > 0)) continue;
            weather_.push_back({std::string{column.name}, (is_temperature(column.name) ? 4 : 1) / variance});
            means.push_back(std::move(by_day));
        }
        for (std::size_t day = 0; day < curves.size(); ++day) {
            if (!curves[day].nearly_whole()) continue;
            for (const auto& by_day : means) pool_weather_.push_back(by_day[day]);
            pool_.push_back({curves[day].date, curves[day].holiday, interpolated(curves[day].load)});
        }
        if (pool_.empty())
            fail(ErrorCode::short_history, "the similar-day forecaster needs at least 1 whole day, but got 0");
        count_ = std::min(count, pool_.size());
        observe_all(*this, history.last(to_size(2 * history.axis().slots_per_day())));
    }

    [[nodiscard]] std::size_t pool_size() const noexcept { return pool_.size(); }

    [[nodiscard]] std::vector<Need> needs() const {
        std::vector<Need> all{{std::string{holiday_name}}};
        for (const Weather& weather : weather_) all.push_back({.name = weather.name, .days = 1});
        return all;
    }

    /// Keeps today's weather so far, which is part of its mean.
    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        for (Weather& weather : weather_) {
            weather.today.add(value_of(reading.covariates, weather.name));
            if (axis.date(1) > axis.date(0)) weather.today = {};
        }
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t /*horizon*/,
                                             std::size_t /*levels*/) const noexcept {
        return Workspace::size_for<Match>(pool_.size()) + Workspace::size_for<double>(weather_.size());
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        const auto matches = workspace.take<Match>(pool_.size());
        const auto means = workspace.take<double>(weather_.size());
        for (Slot first = 0, end = 0; first < std::ssize(request.values); first = end) {
            const Date date = axis.date(first);
            end = end_of_day(axis, first);
            for (std::size_t i = 0; i < weather_.size(); ++i) {
                Moments day = first == 0 ? weather_[i].today : Moments{};
                const auto future = values_of(request.future, weather_[i].name);
                for (Slot slot = first; slot < end; ++slot) day.add(value_at(future, to_size(slot)));
                means[i] = day.mean();
            }
            const bool holiday = value_at(values_of(request.future, holiday_name), to_size(first)) > 0;
            const auto chosen = nearest(date, holiday, means, matches);
            if (chosen[0].other_type) request.note({"the history has no day of this type", {}, first});
            for (Slot slot = first; slot < std::min(end, std::ssize(request.values)); ++slot) {
                Moments load;
                for (const Match& match : chosen) load.add(pool_[match.day].load[slot_of_day(axis, slot)]);
                request.values[to_size(slot)] = static_cast<T>(load.mean());
            }
        }
        return {};
    }

    SimilarDayPredictor() = default;
    static constexpr std::string_view saved_as = "similar day";
    void state(auto& io) {
        io(count_, weekend_, weather_, pool_, pool_weather_);
        io.require(count_ > 0 && count_ <= pool_.size() && pool_weather_.size() == pool_.size() * weather_.size());
    }

private:
    struct Weather {
        std::string name;
        double weight;
        Moments today{};

        void state(auto& io) { io(name, weight, today); }
    };

    struct Match {
        bool other_type;
        double distance;
        std::size_t day;

        friend auto operator<=>(const Match&, const Match&) = default;
    };

    /// The best matches, all of one type.
    std::span<const Match> nearest(Date date, bool holiday, std::span<const double> means,
                                   std::span<Match> matches) const noexcept {
        const bool rests = holiday || weekend_.contains(date);
        for (std::size_t day = 0; day < pool_.size(); ++day) {
            const DayCurve& past = pool_[day];
            const auto age = (date - past.date).count();
            const double season = std::remainder(static_cast<double>(age), 365.25) / 90;
            double distance = season * season + std::pow(static_cast<double>(age) / 730, 2) + (age % 7 == 0 ? 0 : 0.1);
            for (std::size_t i = 0; i < means.size(); ++i) {
                const double apart = means[i] - pool_weather_[day * means.size() + i];
                distance +=
                    std::isnan(apart) ? 8 : weather_[i].weight * apart * apart;  // Unknown weather counts as far off.
            }
            matches[day] = {rests != (past.holiday || weekend_.contains(past.date)), distance, day};
        }
        std::size_t taken = count_;
        std::partial_sort(matches.begin(), matches.begin() + to_signed(taken), matches.end());
        while (matches[taken - 1].other_type != matches[0].other_type) --taken;
        return matches.first(taken);
    }

    std::size_t count_ = 0;
    Weekend weekend_;
    std::vector<Weather> weather_;
    std::vector<DayCurve> pool_;
    std::vector<double> pool_weather_;  // For each day of the pool, the mean of each weather covariate.
};

}  // namespace detail

/// The mean curve of the past days most like the target's. The pool of days stays fixed between fits.
///
/// Days of the same type, workday or day of rest, always come first. Among them the squared distance adds up the
/// difference in the day's mean of each weather covariate, in standard deviations, with temperature counting four
/// times; that in the time of year, in units of 90 days; the age, in units of two years; and 0.1 for another weekday.
struct SimilarDay {
    std::size_t count = 5;                    ///< The days to average.
    Extent window = std::chrono::days{1096};  ///< How far back the pool reaches.
    Weekend weekend{};

    template <class T>
    [[nodiscard]] Fitted<detail::SimilarDayPredictor<T>> fit(const Series<T>& history) const {
        detail::require(count > 0, "the similar-day forecaster needs a count of at least 1");
        const std::size_t slots = detail::to_size(detail::checked_slots(history.axis(), window, "the window"));
        detail::SimilarDayPredictor<T> predictor{count, weekend,
                                                 history.last(slots + history.size() - history.observed().size())};
        std::vector<Need> needs = predictor.needs();
        Summary summary{.model = "similar day", .figures = {{"days", static_cast<double>(predictor.pool_size())}}};
        return {history, std::move(predictor), std::move(needs), std::move(summary)};
    }
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
