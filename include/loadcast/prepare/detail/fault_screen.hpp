#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>

#include <loadcast/numeric/detail/ring.hpp>
#include <loadcast/prepare/detail/fault_episodes.hpp>
#include <loadcast/prepare/fault.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// Judges each reading as it arrives, by the good readings of the last two weeks. Every test is relative to those, so
/// none depends on units, and a meter that is often zero, flat or jumpy is left alone.
class FaultScreen {
public:
    struct Verdict {
        std::optional<Fault> fault{};
        Slot revises = 0;  ///< So many slots before this one now turn out to be the same: stuck too, or good after all.
        Slot recurs = 0;   ///< If not 0, what began this long and twice this long before those slots was good too.
    };

    explicit FaultScreen(const Axis& axis)
        : week_(
              std::max<Slot>(7, axis.has_clock() ? std::min<Slot>(axis.slots_in(std::chrono::days{7}), 100'000) : 168)),
          brief_(std::max<Slot>(2, week_ / 56)),
          good_(to_size(2 * week_)),
          flat_runs_(good_.size()),
          episodes_(week_, brief_) {}

    /// The readings that it takes as they come, before it judges any.
    [[nodiscard]] Slot warm_up() const noexcept { return std::max<Slot>(14, 2 * week_ / 7); }

    /// How far from its usual time a recurring episode may begin.
    [[nodiscard]] Slot leeway() const noexcept { return episodes_.leeway(); }

    /// `value` is that of slot 0 of `axis`.
    Verdict judge(const Axis& axis, double value) noexcept {
        Verdict verdict{Fault::gap};
        if (!std::isnan(value)) {
            if (flat_.readings == 0 || std::abs(value - flat_.value) > usual_step_ / 200) flat_ = {value, now_};
            ++flat_.readings;
            verdict = accepted_ < warm_up() ? Verdict{} : examine(axis, value);
            suspects_ = verdict.fault ? suspects_ + 1 : 0;
        }
        flat_runs_.push(verdict.fault ? 0 : static_cast<double>(flat_.readings));
        good_.push(verdict.fault ? missing<> : value);
        if (!verdict.fault) accept(value);
        ++now_;
        return verdict;
    }

    FaultScreen() = default;
    void state(auto& io) {
        io(week_, brief_, good_, flat_runs_, episodes_, now_, accepted_, suspects_, last_, last_at_, usual_size_,
           usual_step_, flat_);
        io.require(week_ > 0 && accepted_ >= 0 && flat_.start <= now_ && flat_.fault <= Fault::doubled);
    }

private:
    /// Readings in a row that are level with the first of them.
    struct FlatRun {
        double value = 0;
        Slot start = 0;
        Slot readings = 0;
        bool judged = false;  ///< Then `fault` holds for the rest of it.
        std::optional<Fault> fault{};

        void state(auto& io) { io(value, start, readings, judged, fault); }
    };

    /// What the last two weeks were like.
    struct Habits {
        double least;
        double most;
        double largest_step = 0;
        double readings = 0;
        double near_zero = 0;
    };

    [[nodiscard]] Habits habits() const noexcept {
        Habits seen{last_, last_};
        for (std::size_t back = 1; back < good_.size(); ++back) {
            const double value = good_.ago(back);
            if (std::isnan(value)) continue;
            seen = {std::min(seen.least, value), std::max(seen.most, value),
                    std::fmax(seen.largest_step, std::abs(value - good_.ago(back + 1))), seen.readings + 1,
                    seen.near_zero + (std::abs(value) < usual_size_ / 10 || value * last_ < 0 ? 1 : 0)};
        }
        return seen;
    }

    Verdict examine(const Axis& axis, double value) noexcept {
        if (suspects_ >= 2 * week_) {  // Whatever lasts two weeks is the new normal.
            flat_ = {value, now_, 1, true};
            accepted_ = 0;
            return {std::nullopt, now_ - 1 - last_at_};
        }
        if (flat_.judged) {
            episodes_.reach(now_);
            return {flat_.fault};
        }
        if (value == 0 && flat_.readings == 1 && usual_size_ > 0) {
            const Habits seen = habits();
            if (seen.near_zero < seen.readings / 50) return judge_flat_run(Fault::dropout);
        }
        if (flat_.readings > brief_ + 1 && is_stuck())
            return judge_flat_run(flat_.value == 0 ? Fault::dropout : Fault::stuck);
        return examine_jump(axis, value);
    }

    Verdict judge_flat_run(Fault fault) noexcept {
        const Slot period = episodes_.begin(fault, flat_.start);
        flat_.judged = true;
        if (period == 0) flat_.fault = fault;
        return {flat_.fault, now_ - flat_.start, period};
    }

    /// Flat for twice as long as any good readings before.
    [[nodiscard]] bool is_stuck() const noexcept {
        if (usual_step_ == 0 || now_ - flat_.start >= week_) return false;
        for (std::size_t back = to_size(now_ - flat_.start) + 1; back <= flat_runs_.size(); ++back) {
            if (2 * flat_runs_.ago(back) >= static_cast<double>(flat_.readings)) return false;
        }
        return true;
    }

    Verdict examine_jump(const Axis& axis, double value) noexcept {
        const double jump = std::abs(value - last_);
        const bool may_be_doubled =
            last_ > 0 && std::abs(value / last_ - 2) < 0.3 && now_ - last_at_ <= brief_ && clocks_may_go_back(axis);
        if (!may_be_doubled && jump <= std::max(6 * usual_step_, usual_size_ / 4)) return {};
        const Habits seen = habits();
        if (may_be_doubled && jump > seen.largest_step) return {Fault::doubled};
        const double room = (seen.most - seen.least) / 2;
        const bool outside = value > seen.most + room || value < seen.least - std::min(room, std::abs(seen.least) / 2);
        if (!outside || jump <= 3 * seen.largest_step || seen.readings < static_cast<double>(warm_up()) / 2) return {};
        if (suspects_ >= brief_) return {std::nullopt, brief_};  // It has lasted, so the level has shifted.
        const Slot period = suspects_ == 0 ? episodes_.begin(Fault::spike, now_) : 0;
        return period == 0 ? Verdict{Fault::spike} : Verdict{.recurs = period};
    }

    /// The small hours of a Sunday in autumn, north or south. A file that adds two hours into one names no zone.
    static bool clocks_may_go_back(const Axis& axis) noexcept {
        using namespace std::chrono;
        const month in = year_month_day{axis.date(0)}.month();
        return axis.has_clock() && axis.step() <= hours{1} && axis.time_of_day(0) < hours{4} &&
               weekday{axis.date(0)} == Sunday && (in == March || in == April || in == October || in == November);
    }

    void accept(double value) noexcept {
        const double share = 1 / static_cast<double>(std::min(++accepted_, week_));
        usual_size_ += share * (std::abs(value) - usual_size_);
        usual_step_ += share * ((accepted_ > 1 ? std::abs(value - last_) : 0) - usual_step_);
        last_ = value;
        last_at_ = now_;
    }

    Slot week_ = 0;
    Slot brief_ = 0;  // Three hours.
    Ring good_;       // Missing where a reading was not.
    Ring flat_runs_;  // For each good reading, how many in a row had been level with it.
    Episodes episodes_;
    Slot now_ = 0;
    Slot accepted_ = 0;
    Slot suspects_ = 0;  // The faulty readings since the last good one.
    double last_ = 0;    // The last good reading.
    Slot last_at_ = 0;
    double usual_size_ = 0;
    double usual_step_ = 0;
    FlatRun flat_;
};

}  // namespace loadcast::detail
