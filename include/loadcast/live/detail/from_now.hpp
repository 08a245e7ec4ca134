#pragma once

/// @file
/// The forecast of `Live`: from now, in the present unit of the load, with the screened weather and the overrides.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>

#include <loadcast/live/detail/follower.hpp>
#include <loadcast/live/detail/outlook.hpp>
#include <loadcast/live/detail/warnings.hpp>

namespace loadcast::detail {

/// Views of what a forecast needs. Nothing here allocates or throws.
template <class T>
class FromNow {
public:
    FromNow(const Ledger& ledger, const Follower<T>& follower, const Outlook& outlook) noexcept
        : ledger_(&ledger), follower_(&follower), outlook_(&outlook) {}

    /// It allows for the longest backlog, so it holds whatever happens to the feed.
    [[nodiscard]] std::size_t workspace_size(std::size_t horizon, std::size_t levels) const noexcept {
        const AnyModel<T>& model = follower_->model;
        const std::size_t longest = horizon + to_size(ledger_->spans.hold);
        std::size_t given = 0;
        for (const Need& need : model.needs()) given = std::max(given, need.most_slots(model.axis(), longest));
        return follower_->columns_size(longest) + 2 * Workspace::size_for<T>(longest) +
               Workspace::size_for<T>(levels * longest) + Workspace::size_for<MemberWeights>(max_members) +
               Workspace::size_for<double>(max_members * std::min(longest, max_weighted)) +
               std::max(3 * Workspace::size_for<double>(given), model.workspace_size(longest, levels));
    }

    /// Forecasts as a predictor does. Any values in `request.future` take the place of the weather forecast.
    /// They get a warning if they are implausible, but are used all the same, since they may be a what-if question.
    Status forecast(const Request<T>& request, Workspace workspace) const noexcept {
        Notes unwanted;
        Notes& notes = request.notes != nullptr ? *request.notes : unwanted;
        const Warnings warnings{*ledger_, follower_->judge, notes};
        if (request.notes != nullptr) warnings.on_the_past();

        const std::size_t waited = follower_->backlog.size();
        const std::size_t longer = waited + request.horizon();
        const auto novelty = workspace.take<T>(request.horizon());
        std::ranges::fill(novelty, T{0});
        const auto complete = [&](const Need& need, std::size_t input, std::span<T> values) {
            const auto future = values.subspan(waited);
            write_future(input, values_of(request.future, need.name), future, warnings, workspace);
            if (need.name == holiday_name) return;
            warnings.on_unseen<T>(input, future.first(std::min(request.horizon(), future.size())));
            add_novelty(input, future, novelty);
            if (!need.has_stand_in) estimate_missing(input, values, warnings);
        };
        Notes own;
        Request<T> inner = request;
        inner.notes = &own;
        inner.future = follower_->columns(*ledger_, longer, workspace, complete);
        if (waited > 0) lengthen(inner, longer, workspace);
        Status status = follower_->model.try_predict(inner, workspace);
        if (status.cause.slot) *status.cause.slot -= to_signed(waited);
        if (!status.ok()) return status;
        if (waited > 0) {
            shorten(inner, request);
            warnings.add(NoteCode::missing_load,
                         "there is no usable reading from here on, so the forecast rests on the load before", "load",
                         follower_->origin());
        }
        adjust(request, novelty, warnings);
        for (Note note : own.all()) {
            if (note.slot) *note.slot -= to_signed(waited);
            notes.add(note);
        }
        return {};
    }

private:
    /// The weights of an ensemble's members are passed on through a backlog for as many members as `explain` lists, and
    /// for as many steps as fit into a few megabytes.
    static constexpr std::size_t max_members = 32;
    static constexpr std::size_t max_weighted = 20'000;
    /// Intervals start to widen at half the margin of unseen weather, and are at most so many times as wide. Both are
    /// judgements: nothing in the history says how load behaves in such weather.
    static constexpr double first_novelty = 0.5;
    static constexpr double max_widening = 3;

    /// Writes a covariate's values from now on.
    void write_future(std::size_t input, std::span<const T> given, std::span<T> values, const Warnings& warnings,
                      Workspace workspace) const noexcept {
        const Slot now = follower_->judge.position;
        if (ledger_->inputs[input].kind == InputKind::holiday) {
            for (std::size_t lead = 0; lead < values.size(); ++lead) {
                const T flag = value_at(given, lead);
                values[lead] =
                    std::isnan(flag) ? static_cast<T>(ledger_->holiday_at(now + to_signed(lead), input)) : flag;
            }
            if (!values.empty() && std::isnan(values[0])) {
                warnings.add(
                    NoteCode::input,
                    "the model uses holidays, but none have been given for this time, so it counts as an ordinary "
                    "day; give a holiday calendar or the holiday flag",
                    holiday_name, now);
            }
            return;
        }
        const auto kept = outlook_->values(input);
        for (std::size_t lead = 0; lead < values.size(); ++lead) values[lead] = static_cast<T>(value_at(kept, lead));
        if (given.empty()) {
            if (const auto& rejection = outlook_->rejection(input))
                warnings.on_rejection(input, *rejection, ledger_->options.screen);
            return;
        }
        const std::size_t count = std::min(given.size(), values.size());
        const auto newest = workspace.take<double>(count);
        const auto earlier = workspace.take<double>(count);
        const auto minutes = workspace.take<int>(count);
        for (std::size_t lead = 0; lead < count; ++lead) {
            newest[lead] = given[lead];
            earlier[lead] = values[lead];
            minutes[lead] = minute_of_day(ledger_->axis, now + to_signed(lead));
        }
        follower_->judge.weather[input].screen_forecast(newest, earlier, minutes);
        for (std::size_t lead = 0; lead < count; ++lead) {
            if (std::isnan(given[lead])) continue;
            if (std::isnan(newest[lead]))
                warnings.on_rejection(input, {to_signed(lead), given[lead]}, /*is_replaced=*/false);
            values[lead] = given[lead];
        }
    }

    /// Fills gaps for a model that has no stand-in of its own. Past gaps are always filled, as an update would. Future
    /// ones are left to fail the forecast unless screening is on, and for an input other than weather, unless the gap
    /// is of the screen's own making.
    void estimate_missing(std::size_t input, std::span<T> values, const Warnings& warnings) const noexcept {
        const InputKind kind = ledger_->inputs[input].kind;
        const std::size_t waited = follower_->backlog.size();
        std::size_t count = ledger_->options.screen ? values.size() : waited;
        if (kind == InputKind::other)
            count = std::min(count, waited + (outlook_->rejection(input) ? outlook_->values(input).size() : 0));
        if (const auto first = follower_->judge.weather[input].fill(values.first(count), follower_->model.axis())) {
            warnings.add(
                NoteCode::missing_weather,
                "this value is an estimate from the last two weeks, because no good one was given under that name; "
                "supply it for better accuracy",
                ledger_->inputs[input].name, follower_->origin() + to_signed(*first), values[*first]);
        }
    }

    /// Gives a request buffers for a longer horizon.
    static void lengthen(Request<T>& request, std::size_t horizon, Workspace& workspace) noexcept {
        request.values = workspace.take<T>(horizon);
        request.quantiles = workspace.take<T>(request.levels.size() * horizon);
        request.members =
            workspace.take<MemberWeights>(horizon > max_weighted ? 0 : std::min(request.members.size(), max_members));
        const auto weights = workspace.take<double>(request.members.size() * horizon);
        std::ranges::fill(weights, 0);
        for (std::size_t i = 0; i < request.members.size(); ++i)
            request.members[i].weights = weights.subspan(i * horizon, horizon);
    }

    /// Copies the end of a longer forecast into the caller's buffers.
    static void shorten(const Request<T>& longer, const Request<T>& request) noexcept {
        const std::size_t horizon = request.horizon();
        std::ranges::copy(longer.values.last(horizon), request.values.begin());
        for (std::size_t k = 0; k < request.levels.size(); ++k)
            std::ranges::copy(longer.quantiles.first((k + 1) * longer.horizon()).last(horizon),
                              &request.quantiles[k * horizon]);
        for (std::size_t i = 0; i < longer.members.size(); ++i) {
            request.members[i].name = longer.members[i].name;
            std::ranges::copy(longer.members[i].weights.last(horizon), request.members[i].weights.begin());
        }
    }

    /// Raises each lead's `novelty` to that of a covariate's weather up to that lead.
    void add_novelty(std::size_t input, std::span<const T> values, std::span<T> novelty) const noexcept {
        const WeatherScreen& screen = follower_->judge.weather[input];
        double most = screen.recent_novelty();
        for (std::size_t lead = 0; lead < novelty.size(); ++lead) {
            most = std::max(most, screen.novelty(value_at(values, lead)));
            novelty[lead] = std::max(novelty[lead], static_cast<T>(most));
        }
    }

    /// Widens the intervals for unseen weather, and turns the forecast into the load's unit, as the overrides have it.
    void adjust(const Request<T>& request, std::span<const T> novelty, const Warnings& warnings) const noexcept {
        double scale = follower_->judge.model_scale(*ledger_);
        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const Slot slot = follower_->judge.position + to_signed(lead);
            if (const double factor = ledger_->rulings.shift_at(slot); factor != 1 && ledger_->options.screen) {
                scale *= factor;
                warnings.add(NoteCode::operator_action,
                             "a level shift was announced, so the forecast moves by this factor", "factor", slot,
                             factor);
            }
            double factor = scale;
            if (const Ruling* const shutdown = ledger_->rulings.at(slot, Ruling::Kind::shutdown)) {
                factor *= shutdown->value;
                warnings.add(NoteCode::operator_action,
                             "a shutdown was announced, so the forecast is this share of the usual load", "share", slot,
                             shutdown->value);
            }
            const double widening = std::clamp(1 + novelty[lead] - first_novelty, 1.0, max_widening);
            if (factor == 1 && widening == 1) continue;
            const double point = request.values[lead];
            request.values[lead] = static_cast<T>(factor * point);
            for (std::size_t i = lead; i < request.quantiles.size(); i += request.horizon())
                request.quantiles[i] = static_cast<T>(factor * (point + widening * (request.quantiles[i] - point)));
        }
    }

    const Ledger* ledger_;
    const Follower<T>* follower_;
    const Outlook* outlook_;
};

}  // namespace loadcast::detail
