#pragma once

/// @file
/// `Pool`, one model for a whole fleet of meters, and `PoolSample`, which trains it. The guide is docs/fleets.md.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/any_regressor.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/named.hpp>
#include <loadcast/presets/detail/load_wrappers.hpp>
#include <loadcast/presets/detail/pool_training.hpp>

namespace loadcast {
namespace detail {

/// The forecaster that joins a series to the trained networks of a pool.
struct PoolMember {
    std::shared_ptr<const PoolNetworks> networks;
    bool saves_networks = false;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& /*execution*/ = {}) const {
        const PoolInputs inputs{history, networks->covariates};
        AnyRegressor regressor{std::in_place, PoolRegressor{networks, inputs, saves_networks}};
        BlockForecaster<T> blocks;
        blocks.prepare_trained(history, inputs.features(networks->covariates, history.has(holiday_name)),
                               PoolInputs::table());
        blocks.catch_up(ViewOf{regressor}, history);
        std::vector<Need> needs = blocks.needs();
        return erased(Fitted{history, TabularPredictor<T, AnyRegressor>{std::move(blocks), std::move(regressor)},
                             std::move(needs)});
    }
};

/// The notes on the ways in which a series differs from those that a pool has learnt from.
template <class T>
void note_differences(const PoolNetworks& pool, const Series<T>& history, std::vector<std::string>& notes) {
    constexpr std::size_t min_days = 3;
    const Slot per_day = history.axis().slots_per_day();
    if (count_present(history.values()) < min_days * to_size(per_day)) {
        notes.push_back(text("there are less than ", min_days,
                             " days of readings, so the first forecasts are rough; they improve with each update"));
    }
    if (std::ranges::count(pool.steps_per_day, per_day) == 0) {
        notes.push_back(text("the pool has not learnt from any series with ", per_day,
                             " readings a day, so the forecasts and their intervals may be poor; train a pool that has "
                             "such series"));
    }
    const auto note_if_absent = [&](std::string_view name) {
        if (history.has(name)) return;
        notes.push_back(text("the pool can use ", in_quotes(name),
                             ", but this series is fitted without it; give that input for better accuracy"));
    };
    for (const PoolCovariate& covariate : pool.covariates) note_if_absent(covariate.name);
    if (pool.knows_holidays) note_if_absent(holiday_name);
    for (const Column<T>& column : inputs_by_name(history)) {
        if (std::ranges::count(pool.covariates, column.name, &PoolCovariate::name) == 0)
            notes.push_back(text("the pool has not learnt from ", in_quotes(column.name),
                                 ", so that input is left out; to use it, train a pool on series that have it"));
    }
    if (pool.end > history.axis().time(std::ssize(history)) + std::chrono::days{1}) {
        notes.emplace_back(
            "the pool has learnt from readings that are over a day later than the end of this history, so a score of "
            "these forecasts may be too good; for a test, train it only on readings before the first forecast");
    }
}

/// The model of a series whose step divides a day. It adds its notes to `notes`.
template <class T>
AnyModel<T> fit_pool_member(const PoolMember& member, const Series<T>& history, std::vector<std::string>& notes) {
    note_differences(*member.networks, history, notes);
    return with_weather_wrappers<T>(member, history).fit(history);
}

/// Puts the screen and the floor that `MeterLoad` has around `fit(history, execution)`, and fits them all.
template <class T, class Fit>
AnyModel<T> fit_screened(Fit fit, const Series<T>& history, const Execution& execution) {
    struct Inner {
        Fit call;
        [[nodiscard]] AnyModel<T> fit(const Series<T>& series, const Execution& own = {}) const {
            return call(without_expected(series), own);
        }
    };
    const AnyForecaster<T> without_spikes = screened(AnyForecaster<T>{Inner{std::move(fit)}}, {Fault::spike});
    return fit_any(with_zero_floor(without_spikes), history, execution);
}

/// The forecaster of the name `pooled`: a pool of the one series that it is fitted to. Its model holds the networks.
struct PoolOfOne {
    PointForecast point = PointForecast::median;

    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;
};

/// Applies the setting `conformal` of the name `pooled`, which replaces the pool's quantiles by the series's own.
template <class T>
AnyForecaster<T> pooled_as_named(const AnyForecaster<T>& pool, bool is_conformal) {
    if (!is_conformal) return pool;
    return with_zero_floor(AnyForecaster<T>{conformal(pool, {.half_life = std::nullopt, .asymmetric = true})});
}

}  // namespace detail

/// One model for a whole fleet: a few neural networks that have learnt from many series at once.
///
/// `PoolSample::train` makes a pool. The pool is a `Forecaster` whose `fit` trains nothing. It returns an ordinary
/// model, which holds the last weeks of its series and shares the networks. So a pool works in `fit_each`, `backtest`
/// and `Live`, and serves series that it has never seen, from about three days of readings on.
///
/// The networks read the typical day of the last four weeks, the latest load, the calendar and up to eight covariates.
/// They forecast a week directly, and further from their own forecasts. The models have asymmetric quantiles of their
/// own, which come from the errors of the whole fleet. As `MeterLoad` does, they treat spikes as missing values, stay
/// at or above zero while the load always has, follow changes in solar power, and continue on normal weather.
///
/// A pool never changes, so copies are cheap and any number of threads may use it. `save_pool` writes it, and
/// `save_model` writes only the state of a series, which `load_model` reads with the options of `with_pool`.
class Pool {
public:
    /// For the library's use; see `PoolSample::train` and `load_pool`.
    explicit Pool(std::shared_ptr<const detail::PoolNetworks> networks) noexcept : networks_(std::move(networks)) {}

    /// Returns the model of a series, in a time that is proportional to the length of `history`.
    ///
    /// The model's notes say if the series has a step or covariates that differ from those of the pool. Without
    /// timestamps, or at a step that does not divide a day, the model is a moving average, with a note.
    ///
    /// @throws Error with `ErrorCode::short_history` if there is no reading at all.
    template <class T>
    [[nodiscard]] AnyModel<T> fit(const Series<T>& history, const Execution& execution = {}) const;

    /// Whether the models forecast the median or the mean.
    [[nodiscard]] PointForecast point() const noexcept { return networks_->point; }

    /// A text of up to 20 digits that tells this pool from any other. A model's file names its pool by it.
    [[nodiscard]] std::string id() const { return networks_->id; }

private:
    friend const std::shared_ptr<const detail::PoolNetworks>& networks_of(const Pool& pool) noexcept {
        return pool.networks_;
    }

    std::shared_ptr<const detail::PoolNetworks> networks_;
};

/// The series on which a `Pool` is trained: all of a small fleet, or a sample of a large one.
///
///     PoolSample<double> sample;
///     for (const auto& named : fleet) sample.add(named);
///     const Pool pool = sample.train();
///
/// The sample holds up to `max_series` series, with up to 12 million values of load and covariates between them. So
/// neither memory nor the time of training grows with the fleet. It prefers the series whose names have the lowest
/// CRC-32. If the names differ, the sample and the pool therefore do not depend on the order in which series are added.
template <std::floating_point T = double>
class PoolSample {
public:
    /// The most series in a sample.
    static constexpr std::size_t max_series = 1000;

    /// Offers the last two years of a series. The sample shares the series's memory, and copies nothing.
    ///
    /// A series is ignored if it has no reading or no timestamps, or if its step does not divide a day. The result is
    /// false if the sample has no room for this series, and so has none for any whose name has a higher CRC-32.
    bool add(const NamedSeries<T>& named) {
        const Rank rank{detail::crc32(named.name), named.name};
        const auto has_room = [&] { return !first_refused_ || rank < *first_refused_; };
        const std::size_t per_day = detail::to_size(named.series.axis().slots_per_day());
        if (!has_room() || per_day == 0) return has_room();
        const Series<T> recent = detail::without_expected(named.series.observed().last(max_days * per_day));
        if (recent.empty()) return true;
        series_.emplace(rank, recent);
        values_ += values_in(recent);
        while (series_.size() > max_series || (values_ > max_values && series_.size() > 1)) {
            const auto last = series_.extract(std::prev(series_.end()));
            values_ -= values_in(last.mapped());
            first_refused_ = last.key();
        }
        return has_room();
    }

    /// The number of series in the sample.
    [[nodiscard]] std::size_t size() const noexcept { return series_.size(); }

    /// Trains a pool, on one thread. That takes about a second and 130 MB, and more with covariates.
    ///
    /// The pool is best at forecasts from the time of day at which the series end. `point` says whether its models
    /// forecast the median or the mean. Their quantiles are the same either way.
    ///
    /// @throws Error with `ErrorCode::short_history` unless the series have 12 days of readings between them, some of
    /// them on consecutive days, and with `ErrorCode::cancelled` if the progress callback returns false.
    [[nodiscard]] Pool train(PointForecast point = PointForecast::median, const Execution& execution = {}) const;

private:
    using Rank = std::pair<std::uint32_t, std::string>;

    /// Two years show each season twice. On buildings, four months gave errors a tenth higher than sixteen did.
    static constexpr std::size_t max_days = 730;
    /// As `double`, these take about 100 MB.
    static constexpr std::size_t max_values = 12'000'000;

    static std::size_t values_in(const Series<T>& series) { return series.size() * (1 + series.covariates().size()); }

    std::multimap<Rank, Series<T>> series_;
    std::size_t values_ = 0;
    std::optional<Rank> first_refused_;  ///< The lowest rank for which there was no room.
};

template <std::floating_point T>
Pool PoolSample<T>::train(PointForecast point, const Execution& execution) const {
    std::vector<Series<T>> fleet;
    std::vector<std::string> unused_notes;  // `Pool::fit` gives each series its own.
    for (const auto& entry : series_) fleet.push_back(detail::without_sparse_covariates(entry.second, unused_notes));
    return Pool{std::make_shared<const detail::PoolNetworks>(detail::train_pool(fleet, point, execution))};
}

template <class T>
AnyModel<T> Pool::fit(const Series<T>& history, const Execution& execution) const {
    detail::require_readings(history, 1, "a pooled model");
    if (history.axis().slots_per_day() == 0) return detail::PoolOfOne{}.fit(history, execution);
    const auto fit_member = [this](const Series<T>& series, const Execution& /*execution*/) {
        Summary summary{.model = detail::text("pooled, from ", networks_->series, " series")};
        const Series<T> usable = detail::without_sparse_covariates(series, summary.notes);
        AnyModel<T> model = detail::fit_pool_member({networks_}, usable, summary.notes);
        return detail::with_summary(std::move(model), std::move(summary));
    };
    return detail::fit_screened(fit_member, history, execution);
}

template <class T>
AnyModel<T> detail::PoolOfOne::fit(const Series<T>& history, const Execution& execution) const {
    const auto train_and_fit = [this](const Series<T>& series, const Execution& own) {
        return fit_or_average("pooled", series, [&](const Series<T>& usable, std::vector<std::string>& notes) {
            PoolSample<T> sample;
            sample.add({"", usable});
            return fit_pool_member({networks_of(sample.train(point, own)), /*saves_networks=*/true}, usable, notes);
        });
    };
    return fit_screened(train_and_fit, history, execution);
}

LOADCAST_DETAIL_PRESET(Pool);
LOADCAST_DETAIL_PRESET(detail::PoolOfOne);
#ifdef LOADCAST_COMPILED
extern template Pool PoolSample<float>::train(PointForecast, const Execution&) const;
extern template Pool PoolSample<double>::train(PointForecast, const Execution&) const;
#endif

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
