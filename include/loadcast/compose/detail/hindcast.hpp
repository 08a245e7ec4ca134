#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/time/detail/origins.hpp>

namespace loadcast::detail {

/// A day, or one step if those are no shorter or have no clock.
inline Extent daily_or_each_step(const Axis& axis) noexcept {
    return axis.slots_per_day() > 1 ? Extent{std::chrono::days{1}} : Extent{1};
}

/// A copy of a model that stays a horizon behind it, so as to learn how its forecasts turn out.
///
/// An update brings no future covariates, and predicting must change nothing. So the copy waits at each origin until
/// the covariates of its horizon have been observed, and forecasts then, without seeing that load.
template <Model M>
class Hindcast {
    using T = typename M::Scalar;

public:
    /// The origins are that of the model and each `every` after it.
    Hindcast(M model, std::size_t horizon, Extent every)
        : model_(std::move(model)), origins_(model_.axis(), every), horizon_(horizon) {
        signals_.assign(1 + 2 * model_.needs().size(), Ring{most_wait()});
        make_room();
    }

    /// Slot 0 is the origin of the forecast at hand.
    [[nodiscard]] const Axis& axis() const noexcept { return model_.axis(); }
    [[nodiscard]] std::size_t horizon() const noexcept { return horizon_; }

    /// The slots from the latest origin to that of the model itself.
    [[nodiscard]] std::size_t since_origin() const noexcept {
        const Slot now = seen_ + to_signed(waiting_);
        return to_size(now - origins_.latest(now));
    }

    /// Calls `score()` for each origin whose horizon is now complete. That may call `forecast` and `actual`.
    template <class Score>
    void observe(const Reading<T>& reading, Score score) noexcept {
        signals_[0].push(reading.value);
        for (std::size_t i = 0; i < names_.size(); ++i) signals_[i + 1].push(value_of(reading.covariates, names_[i]));
        for (++waiting_; waiting_ > 0; step()) {
            if (!at_origin()) continue;
            if (waiting_ < reach(horizon_)) return;
            score();
        }
    }

    /// Does the same for the origins that are left, as far as their horizons have been observed.
    template <class Score>
    void finish(Score score) noexcept {
        for (; waiting_ > 0; step()) {
            if (at_origin()) score();
        }
    }

    /// The forecast from the origin at hand, up to `most` leads; empty if it fails. If `blind`, it gets no future that
    /// it can do without.
    std::span<const T> forecast(std::size_t most = to_size(max_slots), bool blind = false) noexcept {
        std::size_t leads = std::min({most, horizon_, waiting_});
        while (leads > 0 && reach(leads) > waiting_) --leads;
        Workspace workspace{memory_};
        const auto values = workspace.take<T>(leads);
        const std::vector<Need>& needs = model_.needs();
        const auto future = workspace.take<Column<T>>(needs.size());
        for (std::size_t i = 0; i < needs.size(); ++i) {
            const auto column = workspace.take<T>(blind && can_do_without(needs[i]) ? 0 : waiting_);
            for (std::size_t lead = 0; lead < column.size(); ++lead) {
                const T expected = at(1 + needs.size() + i, lead);
                column[lead] = std::isnan(expected) ? at(1 + i, lead) : expected;
            }
            future[i] = {needs[i].name, column};
        }
        return model_.try_predict({values, future}, workspace).ok() ? values : std::span<T>{};
    }

    [[nodiscard]] T actual(std::size_t lead) const noexcept { return at(0, lead); }

    static bool can_do_without(const Need& need) noexcept { return need.has_stand_in && need.name != holiday_name; }

    explicit Hindcast(Blank /*tag*/) : model_(blank<M>()) {}
    void state(auto& io) {
        io(model_, origins_, horizon_, seen_, waiting_, signals_);
        io.require(origins_.axis().step() == axis().step() && seen_ >= 0 && seen_ <= 2 * far_off / axis().step() &&
                   horizon_ > 0 && horizon_ <= to_size(max_slots) && waiting_ < most_wait() &&
                   signals_.size() == 1 + 2 * model_.needs().size() &&
                   std::ranges::all_of(signals_, [&](const Ring& signal) { return signal.size() == most_wait(); }) &&
                   model_.workspace_size(horizon_, 0) < std::size_t{1} << 30U);
        if (io.loading()) make_room();
    }

private:
    static bool must_wait_for(const Need& need) noexcept { return !need.has_stand_in && need.name != holiday_name; }

    /// The slots that must have been observed for a forecast over so many.
    [[nodiscard]] std::size_t reach(std::size_t leads) const noexcept {
        std::size_t slots = leads;
        for (const Need& need : model_.needs())
            slots = std::max(slots, must_wait_for(need) ? need.slots(axis(), leads) : 0);
        return slots;
    }

    [[nodiscard]] std::size_t most_wait() const noexcept {
        std::size_t slots = horizon_;
        for (const Need& need : model_.needs())
            slots = std::max(slots, must_wait_for(need) ? need.most_slots(axis(), horizon_) : 0);
        return slots;
    }

    void make_room() {
        for (const Need& need : model_.needs()) names_.push_back(need.name);
        for (const Need& need : model_.needs()) names_.push_back(expected_name(need.name));
        memory_.resize(Workspace::size_for<Column<T>>(names_.size()) +
                       Workspace::size_for<Covariate<T>>(names_.size()) +
                       signals_.size() * Workspace::size_for<T>(most_wait()) + model_.workspace_size(horizon_, 0));
    }

    [[nodiscard]] bool at_origin() const noexcept { return origins_.latest(seen_) == seen_; }

    [[nodiscard]] T at(std::size_t signal, std::size_t lead) const noexcept {
        return static_cast<T>(signals_[signal].ago(waiting_ - lead));
    }

    /// Hands the copy the oldest reading that it has not seen.
    void step() noexcept {
        const auto covariates = Workspace{memory_}.take<Covariate<T>>(names_.size());
        for (std::size_t i = 0; i < names_.size(); ++i) covariates[i] = {names_[i], at(i + 1, 0)};
        const Reading<T> reading{at(0, 0), covariates};
        model_.observe(model_.check(reading).ok() ? reading : Reading<T>{});
        --waiting_;
        ++seen_;
    }

    M model_;
    Origins origins_;
    std::size_t horizon_ = 0;
    Slot seen_ = 0;                   // The readings that the copy has taken.
    std::size_t waiting_ = 0;         // Those that it has not.
    std::vector<Ring> signals_;       // The load, and then one for each name.
    std::vector<std::string> names_;  // Each need, and then what was expected of each.
    std::vector<std::byte> memory_;
};

}  // namespace loadcast::detail
