#pragma once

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
    By by = By::slot;
    Weekend weekend{};  ///< For `By::day_type`.
};

namespace detail {

template <Model M>
class SplitPredictor {
    using T = typename M::Scalar;
    using Place = Dealer::Place;

public:
    using Scalar = T;

    /// `lengths` are the slots that each member has seen.
    SplitPredictor(Dealer dealer, Members<M> members, std::vector<Slot> lengths)
        : dealer_(dealer), members_(std::move(members)), lengths_(std::move(lengths)), needs_(members_.needs()) {}

    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    Status check(const Reading<T>& reading) const noexcept { return members_.check(reading); }
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }

    void observe(const Axis& axis, const Reading<T>& reading) noexcept {
        const Place place = dealer_.deal(axis, 0, value_of(reading.covariates, holiday_name) > 0);
        for (Slot& length = lengths_[place.group]; length <= place.position; ++length) {
            members_.models[place.group].observe(length == place.position ? reading : Reading<T>{});
        }
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& axis, std::size_t horizon, std::size_t levels) const noexcept {
        const std::size_t own = most_steps(axis, horizon);
        return Workspace::size_for<Place>(horizon) + Workspace::size_for<Column<T>>(needs_.size()) +
               needs_.size() * Workspace::size_for<T>(own) + members_.workspace_size(own, levels);
    }

    Status forecast(const Axis& axis, const Request<T>& request, Workspace workspace) const noexcept {
        // From here on a position is the lead of its member.
        const auto places = workspace.take<Place>(request.horizon());
        const auto holidays = values_of(request.future, holiday_name);
        Dealer dealer = dealer_;
        for (std::size_t lead = 0; lead < places.size(); ++lead) {
            // A member cannot forecast a repeated hour whose first pass it has seen, so the slot after the hour stands
            // in.
            Place place{0, -1};
            for (Slot slot = to_signed(lead); place.position < 0; ++slot) {
                place = dealer.deal(axis, slot, value_at(holidays, lead) > 0);
                place.position -= lengths_[place.group];
            }
            places[lead] = place;
        }
        for (std::size_t group = 0; group < lengths_.size(); ++group) {
            if (const Status status =
                    forecast_group(group, places, most_steps(axis, places.size()), request, workspace);
                !status.ok())
                return status;
        }
        return {};
    }

    SplitPredictor() = default;
    static constexpr std::string_view saved_as = "split by time";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(dealer_, members_, lengths_);
        io.require(lengths_.size() == dealer_.groups() && members().size() == lengths_.size());
        for (std::size_t group = 0; group < lengths_.size(); ++group)
            io.require(dealer_.could_have_dealt(group, lengths_[group], io.origin()));
        if (io.loading()) needs_ = members_.needs();
    }

private:
    /// A member's horizon also spans the places that clock changes skip, and the start of a day that it joins late.
    static std::size_t most_steps(const Axis& axis, std::size_t horizon) noexcept {
        return horizon + horizon / 100 + to_size(axis.slots_per_day()) + 1;
    }

    Status forecast_group(std::size_t group, std::span<const Place> places, std::size_t most, const Request<T>& request,
                          Workspace workspace) const noexcept {
        const auto for_each_place = [&](auto visit) {
            for (std::size_t lead = 0; lead < places.size(); ++lead) {
                if (places[lead].group == group) visit(lead, to_size(places[lead].position));
            }
        };
        std::size_t steps = 0;
        for_each_place([&](std::size_t /*lead*/, std::size_t own) { steps = std::max(steps, own + 1); });
        if (steps == 0) return {};
        if (steps > most) return {ErrorCode::bad_time, {"the clocks jump too far for a split"}};

        const auto future = workspace.take<Column<T>>(needs_.size());
        for (std::size_t i = 0; i < needs_.size(); ++i) {
            const auto given = values_of(request.future, needs_[i].name);
            const auto values = workspace.take<T>(steps);
            std::size_t next = 0;  // A skipped place takes the value of the one after it.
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
        for (const Note& note : notes.all()) request.note({note.text, note.subject});
        status.cause.slot.reset();  // It counts the member's slots, not ours.
        if (!status.ok()) return status;

        for_each_place([&](std::size_t lead, std::size_t own) {
            request.values[lead] = part.values[own];
            for (std::size_t i = 0; i < request.levels.size(); ++i)
                request.quantiles[i * places.size() + lead] = part.quantiles[i * steps + own];
        });
        return {};
    }

    Dealer dealer_;
    Members<M> members_;
    std::vector<Slot> lengths_;
    std::vector<Need> needs_;
};

/// The series of one group, whose slot i is slot `sources[i]` of the whole, or a gap where that is negative.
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

template <class F>
struct Split {
    F forecaster;
    SplitOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const Axis& axis = history.axis();
        Dealer dealer{options.by, options.weekend, axis};
        const auto holidays = history.has(holiday_name) ? history.covariate(holiday_name) : std::span<const T>{};
        std::vector<std::vector<Slot>> sources(dealer.groups());
        for (std::size_t slot = 0; slot < history.size(); ++slot) {
            const auto place = dealer.deal(axis, to_signed(slot), value_at(holidays, slot) > 0);
            std::vector<Slot>& own = sources[place.group];
            if (place.position < std::ssize(own)) continue;
            own.resize(to_size(place.position), -1);
            own.push_back(to_signed(slot));
        }

        const auto fit_group = [&](std::size_t group, const Execution& own) {
            const LocalTime start = axis.date(0) + axis.time_of_day(0) % axis.step() + to_signed(group) * axis.step();
            const Axis own_axis = options.by == By::slot ? Axis{start, std::chrono::days{1}, axis.zone()} : Axis{};
            return in_context(dealer.name(group), [&] {
                return loadcast::fit(forecaster, gather<T>(history, sources[group], own_axis), own);
            });
        };
        Members<ModelOf<F, T>> members{map_tasks(sources.size(), sources.size(), execution, fit_group)};
        std::vector<Slot> lengths(sources.size());
        std::ranges::transform(sources, lengths.begin(), [](const auto& own) { return std::ssize(own); });

        std::vector<Need> needs = members.needs();
        for (Need& need : needs) need = {.name = need.name, .has_stand_in = need.has_stand_in};
        if (options.by == By::day_type) merge_needs(needs, std::vector<Need>{{std::string{holiday_name}}});
        Summary summary = members.summary(text("split into ", sources.size(), " models"));
        return Fitted{history, SplitPredictor{dealer, std::move(members), std::move(lengths)}, std::move(needs),
                      std::move(summary)};
    }
};

}  // namespace detail

/// A model for each slot of the day, each weekday or each day type, fitted to that group's readings alone.
///
/// By slot, each model gets a daily series. Otherwise it gets the group's days end to end, without a clock, so its
/// settings must count steps. Days are 24 hours on the wall clock: a skipped hour is a gap, and of a repeated hour the
/// first reading counts. To give each group inputs from the whole series, split the learner of `tabular` instead.
template <class F>
[[nodiscard]] auto split(F forecaster, SplitOptions options) {
    return detail::Split<F>{std::move(forecaster), std::move(options)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
