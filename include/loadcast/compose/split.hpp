#pragma once

/// @file
/// `split` for a forecaster: fits a separate model to each time of day, each weekday or each type of day.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/members.hpp>
#include <loadcast/time/partition.hpp>

namespace loadcast {

/// The settings of `split`.
struct SplitOptions {
    By by = By::slot;   ///< How the readings are grouped. By default, each time of day is a group.
    Weekend weekend{};  ///< The weekdays that are days of rest. Only `By::day_type` uses them.
};

namespace detail {

/// A model for each group of intervals. Each member sees a series of its own, and a `Place` says where an interval of
/// the whole series lies in it.
template <Model M>
class SplitPredictor {
    using T = typename M::Scalar;
    using Place = Partition::Place;

public:
    using Scalar = T;

    /// `lengths` gives, for each member, the length of the series that it has seen.
    SplitPredictor(Partition partition, Members<M> members, std::vector<Slot> lengths)
        : partition_(partition), members_(std::move(members)), lengths_(std::move(lengths)), needs_(members_.needs()) {}

    /// The model of each group.
    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    Status check(const Reading<T>& reading) const noexcept { return members_.check(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }

    /// Passes a reading to its member. Places that a clock change skipped become missing values, and the second pass of
    /// a repeated hour is dropped.
    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const Place place = partition_.assign(axis, 0, value_of(reading.covariates, holiday_name));
        for (Slot& length = lengths_[place.group]; length <= place.position; ++length) {
            members_.models[place.group].observe(length == place.position ? reading : Reading<T>{});
        }
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t levels) const noexcept {
        const std::size_t own = max_member_steps(axis, horizon);
        return Workspace::size_for<Place>(horizon) + Workspace::size_for<Column<T>>(needs_.size()) +
               needs_.size() * Workspace::size_for<T>(own) + members_.workspace_size(own, levels);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        // For each lead, this holds the member that forecasts it, and as the position that member's own lead.
        const auto places = workspace.take<Place>(request.horizon());
        const auto holidays = values_of(request.future, holiday_name);
        Partition partition = partition_;
        for (std::size_t lead = 0; lead < places.size(); ++lead) {
            // A member cannot forecast a repeated hour whose first pass it has seen. The forecast for the interval
            // after that hour is used instead.
            Place place{0, -1};
            for (Slot slot = to_signed(lead); place.position < 0; ++slot) {
                place = partition.assign(axis, slot, value_at(holidays, lead));
                place.position -= lengths_[place.group];
            }
            places[lead] = place;
        }
        for (std::size_t group = 0; group < lengths_.size(); ++group) {
            if (const Status status =
                    forecast_group(group, places, max_member_steps(axis, places.size()), request, workspace);
                !status.ok())
                return status;
        }
        return {};
    }

    SplitPredictor() = default;
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "split by time";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(partition_, members_, lengths_);
        io.require(lengths_.size() == partition_.groups() && members().size() == lengths_.size());
        for (std::size_t group = 0; group < lengths_.size(); ++group)
            io.require(partition_.is_plausible_length(group, lengths_[group], io.origin()));
        if (io.loading()) needs_ = members_.needs();
    }

private:
    /// Room for one place that a clock change skips in so many steps. An hour a year needs far less.
    static constexpr std::size_t steps_per_skipped_place = 100;

    /// The longest horizon that a member can be asked for. It also spans the places that clock changes skip, and the
    /// start of a day that the member joins late.
    static std::size_t max_member_steps(const Axis& axis, std::size_t horizon) noexcept {
        return horizon + horizon / steps_per_skipped_place + to_size(axis.slots_per_day()) + 1;
    }

    /// Lets one member forecast, and copies its results to the leads that belong to its group.
    Status forecast_group(std::size_t group, std::span<const Place> places, std::size_t max_steps,
                          const Request<T>& request, Workspace workspace) const noexcept {
        const auto for_each_place = [&](auto visit) {
            for (std::size_t lead = 0; lead < places.size(); ++lead) {
                if (places[lead].group == group) visit(lead, to_size(places[lead].position));
            }
        };
        std::size_t steps = 0;
        for_each_place([&](std::size_t /*lead*/, std::size_t own) { steps = std::max(steps, own + 1); });
        if (steps == 0) return {};
        if (steps > max_steps)
            return {ErrorCode::bad_time,
                    {"a clock change within the horizon skips more time than a split model allows for; check the time "
                     "zone, or give the series a fixed UTC offset"}};

        const auto future = workspace.take<Column<T>>(needs_.size());
        for (std::size_t i = 0; i < needs_.size(); ++i) {
            const auto given = values_of(request.future, needs_[i].name);
            const auto values = workspace.take<T>(steps);
            std::size_t next = 0;  // A place that a clock change skips takes the covariate of the next place.
            for_each_place([&](std::size_t lead, std::size_t own) {
                for (; next <= own; ++next) values[next] = value_at(given, lead);
            });
            future[i] = {needs_[i].name, values};
        }
        Notes notes;
        Request<T> part = scratch_request(request, steps, workspace);
        part.future = future;
        part.notes = &notes;
        Status status = members()[group].try_predict(part, workspace);
        // The slots in a member's notes count along its own series, so they would give wrong times here.
        for (const Note& note : notes.all()) request.note({note.text, note.subject, {}, note.value, note.code});
        status.cause.slot.reset();
        if (!status.ok()) return status;

        for_each_place([&](std::size_t lead, std::size_t own) {
            request.values[lead] = part.values[own];
            for (std::size_t i = 0; i < request.levels.size(); ++i)
                request.quantiles[i * places.size() + lead] = part.quantiles[i * steps + own];
        });
        return {};
    }

    Partition partition_;
    Members<M> members_;
    std::vector<Slot> lengths_;
    std::vector<Need> needs_;
};

/// Builds the series of one group. Its slot i is slot `sources[i]` of the whole series, or missing where that is
/// negative.
template <class T>
Series<T> gather(const Series<T>& whole, std::span<const Slot> sources, const Axis& axis) {
    const auto pick = [&](std::span<const T> values) {
        std::vector<T> picked(sources.size());
        std::ranges::transform(sources, picked.begin(),
                               [&](Slot slot) { return slot < 0 ? missing<T> : values[to_size(slot)]; });
        return picked;
    };
    Series<T> part{pick(whole.values()), axis};
    for (const Column<T>& column : whole.covariates()) part = part.with(column.name, pick(column.values));
    return part;
}

/// The forecaster that `split` returns.
template <class F>
struct Split {
    F forecaster;
    SplitOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Axis& axis = history.axis();
        Partition partition{options.by, options.weekend, axis};
        const auto holidays = history.has(holiday_name) ? history.covariate(holiday_name) : std::span<const T>{};
        std::vector<std::vector<Slot>> sources(partition.groups());
        for (std::size_t slot = 0; slot < history.size(); ++slot) {
            const auto place = partition.assign(axis, to_signed(slot), value_at(holidays, slot));
            std::vector<Slot>& own = sources[place.group];
            if (place.position < std::ssize(own)) continue;  // The second pass of a repeated hour.
            own.resize(to_size(place.position), -1);
            own.push_back(to_signed(slot));
        }

        const auto fit_group = [&](std::size_t group, const Execution& own) {
            const LocalTime start =
                DayGrid::date(axis, 0) + DayGrid::time_of_day(axis, 0) % axis.step() + to_signed(group) * axis.step();
            const Axis own_axis =
                options.by == By::slot ? with_week({start, std::chrono::days{1}, axis.zone()}, week_of(axis)) : Axis{};
            return in_context(partition.name(group), [&] {
                return loadcast::fit(forecaster, gather<T>(history, sources[group], own_axis), own);
            });
        };
        Members<ModelOf<F, T>> members{map_tasks(sources.size(), sources.size(), execution, fit_group)};
        std::vector<Slot> lengths(sources.size());
        std::ranges::transform(sources, lengths.begin(), [](const auto& own) { return std::ssize(own); });

        std::vector<Need> needs = members.needs();
        // A member's days and lags count along its own series, so the whole model asks for each covariate at every
        // lead.
        for (Need& need : needs) need = {.name = need.name, .has_stand_in = need.has_stand_in};
        if (options.by == By::day_type) merge_needs(needs, std::vector<Need>{{std::string{holiday_name}}});
        Summary summary = members.summary(text("split into ", sources.size(), " models"));
        return Fitted{history, SplitPredictor{partition, std::move(members), std::move(lengths)}, std::move(needs),
                      std::move(summary)};
    }
};

}  // namespace detail

/// Returns a forecaster that fits a separate model to each time of day, each weekday or each type of day. Each model
/// sees only the readings of its own group.
///
/// With `By::slot`, each model gets a daily series. Otherwise each model gets its group's days joined end to end, as a
/// series without timestamps, so the forecaster's settings must be in steps: `SeasonalNaive{24}`, not a period of a
/// day. Every day has 24 hours on the wall clock. An hour that a clock change skips is a missing value, and in a
/// repeated hour the first reading counts.
///
/// The model has quantiles if all its members have, but no scenarios; for those, put `conformal` around the split. To
/// give each group inputs from the whole series, such as the load an hour before, split the learner of `tabular`
/// instead.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` unless the series has timestamps and a step that divides a
/// day. An error from one group's fit is passed on, with that group's name.
template <class F>
[[nodiscard]] auto split(F forecaster, SplitOptions options) {
    return detail::Split<F>{std::move(forecaster), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
