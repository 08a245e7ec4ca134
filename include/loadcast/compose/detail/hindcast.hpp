#pragma once

/// @file
/// Measures a model's out-of-sample errors while the model is in use, for `conformal`, `corrected` and `ensemble`.
///
/// A model cannot simply remember its forecasts, because predicting must change nothing. Nor can it forecast during an
/// update, because an update brings no future covariates. So a copy of the model runs one horizon behind it. The copy
/// waits at each origin until the covariates of the whole horizon have been observed, and then forecasts with them,
/// without having seen the load of that horizon.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/workspace_limit.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/time/detail/origins.hpp>

namespace loadcast::detail {

/// The usual time between scored forecasts: a day if the steps divide a day into several, and otherwise one step.
inline Extent daily_or_each_step(const Axis& axis) noexcept {
    return axis.slots_per_day() > 1 ? Extent{std::chrono::days{1}} : Extent{1};
}

/// The copy that runs behind a model, and the readings that it has yet to take in.
template <Model M>
class Hindcast {
    using T = typename M::Scalar;

public:
    /// Forecasts will cover `horizon` steps. The first origin is the model's own, and later ones follow at `every`.
    Hindcast(M model, std::size_t horizon, Extent every)
        : model_(std::move(model)), origins_(model_.axis(), every), horizon_(horizon) {
        signals_.assign(1 + 2 * model_.needs().size(), Ring{max_pending()});
        allocate();
    }

    /// The copy's axis. While `score` runs, slot 0 is the origin that is being scored.
    [[nodiscard]] const Axis& axis() const noexcept { return model_.axis(); }
    [[nodiscard]] std::size_t horizon() const noexcept { return horizon_; }

    /// The steps from the latest origin to the first reading that has not been observed.
    [[nodiscard]] std::size_t since_origin() const noexcept {
        const Slot now = consumed_ + to_signed(pending_);
        return to_size(now - origins_.latest(now));
    }

    /// Takes the next reading, and calls `score()` for each origin whose horizon is now complete. `score` may call
    /// `forecast` and `actual`.
    template <class Score>
    void observe(const Reading<T>& reading, Score score) noexcept {
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < names_.size(); ++i) signals_[i + 1].push(value_of(reading.covariates, names_[i]));
        for (++pending_; pending_ > 0; consume_oldest()) {
            if (!at_origin()) continue;
            if (pending_ < readings_needed(horizon_)) return;
            score();
        }
    }

    /// Calls `score()` for the origins that are left at the end of a series, although their horizons are incomplete.
    template <class Score>
    void finish(Score score) noexcept {
        for (; pending_ > 0; consume_oldest()) {
            if (at_origin()) score();
        }
    }

    /// Forecasts up to `max_leads` leads from the origin that is being scored. The result is empty if the model fails,
    /// and is valid until the next call. Where a reading brought what had been expected of a covariate, that takes the
    /// place of the observed value. `without_weather` withholds each covariate that the model can do without.
    std::span<const T> forecast(std::size_t max_leads = to_size(max_slots), bool without_weather = false) noexcept {
        std::size_t leads = std::min({max_leads, horizon_, pending_});
        while (leads > 0 && readings_needed(leads) > pending_) --leads;
        Workspace workspace{workspace_};
        const auto values = workspace.take<T>(leads);
        const std::vector<Need>& needs = model_.needs();
        const auto future = workspace.take<Column<T>>(needs.size());
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const auto column = workspace.take<T>(without_weather && can_do_without(needs[i]) ? 0 : pending_);
            for (std::size_t lead = 0; lead < column.size(); ++lead) column[lead] = future_value(i, lead);
            future[i] = {needs[i].name, column};
        }
        return model_.try_predict({values, future}, workspace).ok() ? values : std::span<T>{};
    }

    /// The load that was observed at a lead from the origin that is being scored.
    [[nodiscard]] T actual(std::size_t lead) const noexcept { return at(0, lead); }

    /// Writes what `forecast` is given of a covariate, or missing values if the model does not read it.
    void copy_future(std::string_view name, std::span<double> values) const noexcept {
        const std::vector<Need>& needs = model_.needs();
        const std::size_t need = to_size(std::ranges::find(needs, name, &Need::name) - needs.begin());
        for (std::size_t lead = 0; lead < values.size(); ++lead)
            values[lead] = need < needs.size() ? future_value(need, lead) : missing<T>;
    }

    /// The readings that have been observed since the origin that is being scored, and the most that there can be.
    [[nodiscard]] std::size_t age() const noexcept { return pending_; }
    [[nodiscard]] std::size_t max_age() const noexcept { return signals_[0].size(); }

    /// Whether a covariate is one that `without_weather` withholds. Holidays are known in advance, so they never are.
    static bool can_do_without(const Need& need) noexcept { return need.has_stand_in && need.name != holiday_name; }

    /// Makes an empty object for `load_model` to fill.
    explicit Hindcast(Blank /*tag*/) : model_(blank<M>()) {}
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(model_, origins_, horizon_, consumed_, pending_, signals_);
        io.require(origins_.axis().step() == axis().step() && consumed_ >= 0 &&
                   consumed_ <= 2 * max_time_from_1970 / axis().step() && horizon_ > 0 &&
                   horizon_ <= to_size(max_slots) && pending_ < max_pending() &&
                   signals_.size() == 1 + 2 * model_.needs().size() &&
                   std::ranges::all_of(signals_, [&](const Ring& signal) { return signal.size() == max_pending(); }) &&
                   model_.workspace_size(horizon_, 0) < max_own_workspace);
        if (io.loading()) allocate();
    }

private:
    /// Whether the copy cannot forecast until this covariate has been observed as far ahead as the model reads it.
    static bool must_wait_for(const Need& need) noexcept { return !need.has_stand_in && need.name != holiday_name; }

    /// The readings from the origin on that must have been observed before so many leads can be forecast.
    [[nodiscard]] std::size_t readings_needed(std::size_t leads) const noexcept {
        std::size_t slots = leads;
        for (const Need& need : model_.needs())
            slots = std::max(slots, must_wait_for(need) ? need.slots(axis(), leads) : 0);
        return slots;
    }

    /// The most readings that the copy ever lags behind.
    [[nodiscard]] std::size_t max_pending() const noexcept {
        std::size_t slots = horizon_;
        for (const Need& need : model_.needs())
            slots = std::max(slots, must_wait_for(need) ? need.most_slots(axis(), horizon_) : 0);
        return slots;
    }

    /// Builds the members that are not saved.
    void allocate() {
        for (const Need& need : model_.needs()) names_.push_back(need.name);
        for (const Need& need : model_.needs()) names_.push_back(expected_name(need.name));
        workspace_.resize(Workspace::size_for<Column<T>>(names_.size()) +
                          Workspace::size_for<Covariate<T>>(names_.size()) +
                          signals_.size() * Workspace::size_for<T>(max_pending()) + model_.workspace_size(horizon_, 0));
    }

    [[nodiscard]] bool at_origin() const noexcept { return origins_.latest(consumed_) == consumed_; }

    /// The value of a signal at a lead from the copy's origin.
    [[nodiscard]] T at(std::size_t signal, std::size_t lead) const noexcept {
        return static_cast<T>(signals_[signal].ago(pending_ - lead));
    }

    /// What had been expected of a need at a lead, or else what was observed.
    [[nodiscard]] T future_value(std::size_t need, std::size_t lead) const noexcept {
        const T expected = at(1 + model_.needs().size() + need, lead);
        return std::isnan(expected) ? at(1 + need, lead) : expected;
    }

    /// Hands the copy the oldest reading that it has not seen. A reading that the copy refuses becomes a gap.
    void consume_oldest() noexcept {
        const auto covariates = Workspace{workspace_}.take<Covariate<T>>(names_.size());
        for (std::size_t i = 0; i < names_.size(); ++i) covariates[i] = {names_[i], at(i + 1, 0)};
        const Reading<T> reading{at(0, 0), covariates};
        model_.observe(model_.check(reading).ok() ? reading : Reading<T>{});
        --pending_;
        ++consumed_;
    }

    M model_;
    Origins origins_;
    std::size_t horizon_ = 0;
    Slot consumed_ = 0;               // The readings that the copy has taken in.
    std::size_t pending_ = 0;         // The readings that have been observed, but that the copy has yet to take in.
    std::vector<Ring> signals_;       // The latest values of the load, and then of each of `names_`.
    std::vector<std::string> names_;  // The name of each needed covariate, and then the `expected_name` of each.
    std::vector<std::byte> workspace_;
};

}  // namespace loadcast::detail
