#pragma once

/// @file
/// Learns, applies and removes the effects of holidays, make-up workdays and other special days, for
/// `with_special_days`, whose comment has the method.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast::detail {

/// Whether a covariate marks special days: it is mostly known, is 0 or 1, changes only at midnight, is set on some
/// days, and on no day of the week is it set more often than not.
template <class T>
bool marks_special_days(const Column<T>& column, const Axis& axis) {
    std::array<Slot, 7> surplus{};  // For each day of the week, the intervals that are set, less those that are not.
    bool is_ever_set = false;
    for (std::size_t t = 0; t < column.values.size(); ++t) {
        const T value = column.values[t];
        if (std::isnan(value)) continue;
        if (value != 0 && value != 1) return false;
        const Date date = DayGrid::date(axis, to_signed(t));
        if (t > 0 && column.values[t - 1] == 1 - value && DayGrid::date(axis, to_signed(t) - 1) == date) return false;
        surplus[std::chrono::weekday{date}.c_encoding()] += value == 1 ? 1 : -1;
        is_ever_set = is_ever_set || value == 1;
    }
    return is_ever_set && 2 * count_present(column.values) >= column.values.size() && std::ranges::max(surplus) <= 0 &&
           !is_weather(column.name);
}

/// A kind of special day, and what it does to the load.
struct SpecialKind {
    std::string name;         ///< The covariate that marks it.
    bool is_make_up = false;  ///< Whether a negative value marks it, and not a positive one.
    /// For each cell of `DayEffects`, the factor on the ordinary load, or the amount that is added to it.
    std::vector<double> effects{};

    [[nodiscard]] bool is_marked_by(double flag) const noexcept { return is_make_up ? flag < 0 : flag > 0; }
    void state(auto& io) { io(name, is_make_up, effects); }
};

/// The effects of all kinds of special day on one series. They are kept in cells: a row for all workdays and one for
/// each day of the weekend, and a column for each time of day.
class DayEffects {
public:
    DayEffects() = default;

    /// Learns the effects from a history whose step divides a day. It then stands at the start of that history.
    /// Without `holidays`, those have no effect, but still do not count as ordinary days.
    template <class T>
    DayEffects(const Series<T>& history, bool holidays)
        : week_(week_of(history.axis())), columns_(to_size(std::min(history.axis().slots_per_day(), max_columns))) {
        for (const Column<T>& column : inputs_by_name(history)) {
            if (marks_special_days(column, history.axis())) kinds_.push_back({std::string{column.name}});
        }
        if (history.has(holiday_name)) {
            kinds_.push_back({std::string{holiday_name}, true});
            kinds_.push_back({std::string{holiday_name}, false});
        }
        // On a day of several kinds, the rarest counts, as a shutdown does within the school holidays.
        sort_by(kinds_, [&](const SpecialKind& kind) {
            return std::ranges::count_if(history.covariate(kind.name), [&](T flag) { return kind.is_marked_by(flag); });
        });
        std::vector<std::size_t> kind_at(history.size(), kinds_.size());
        for (std::size_t kind = kinds_.size(); kind-- > 0;) {
            const auto values = history.covariate(kinds_[kind].name);
            for (std::size_t t = 0; t < values.size(); ++t) {
                if (kinds_[kind].is_marked_by(values[t])) kind_at[t] = kind;
            }
        }
        learn(history.axis(), without_spikes(history.values()), kind_at, holidays);
    }

    [[nodiscard]] const std::vector<SpecialKind>& kinds() const noexcept { return kinds_; }

    /// The kind of an interval, or null if it is ordinary. `flag_of` gives the value of a covariate there, by name.
    template <class FlagOf>
    [[nodiscard]] const SpecialKind* kind_of(FlagOf flag_of) const noexcept {
        for (const SpecialKind& kind : kinds_) {
            if (kind.is_marked_by(flag_of(kind.name))) return &kind;
        }
        return nullptr;
    }

    /// The load of a special day, from the load that an ordinary one would have.
    [[nodiscard]] double applied(const SpecialKind& kind, const Axis& axis, Slot slot, double load) const noexcept {
        return with_effect(load, kind.effects[cell_of(axis, slot)]);
    }

    /// Takes in the next reading, and returns the load that an ordinary day would have had.
    double removed(const SpecialKind* kind, const Axis& axis, Slot slot, double load) noexcept {
        if (std::isnan(load)) return load;
        const std::size_t cell = cell_of(axis, slot);
        double& recent = recent_[cell];
        if (kind == nullptr) {
            recent = std::isnan(recent) ? load : std::lerp(recent, load, recent_gain);
            return load;
        }
        const double ordinary = is_factor_ ? load / kind->effects[cell] : load - kind->effects[cell];
        // People may have worked on a holiday. So the correction stops where it would leave the usual range.
        const double margin = margins_[cell % columns_];
        if (std::isnan(recent)) return ordinary;
        return std::clamp(ordinary, std::min(load, recent - margin), std::max(load, recent + margin));
    }

    void state(auto& io) {
        io(week_, columns_, is_factor_, kinds_, recent_, margins_);
        io.require(columns_ > 0 && columns_ <= to_size(max_columns) && recent_.size() == cells() &&
                   margins_.size() == columns_);
        for (const SpecialKind& kind : kinds_) io.require(kind.effects.size() == cells());
    }

private:
    /// The noise counts this many times over, since the hours of a day err together and large errors are common. In
    /// backtests of `MeterLoad` on five sets, 6 did better than 1 and 3 on the holidays of homes, and as well
    /// elsewhere.
    static constexpr double noise_factor = 6;

    // The other settings are judgements.
    /// Quarter hours follow the morning ramp, and keep the saved file small.
    static constexpr Slot max_columns = 96;
    /// A day is compared with those so many weeks before and after it, which reach out of a school's summer holidays.
    static constexpr Slot weeks_around = 4;
    /// The weekly pattern and the noise are those of so many of the latest weeks of ordinary readings.
    static constexpr Slot ordinary_weeks = 16;
    /// The weight of a new reading in the recent ordinary load.
    static constexpr double recent_gain = 0.25;
    /// The half width of the usual range, in standard deviations of an ordinary day from the weeks around it.
    static constexpr double usual_deviations = 2;
    /// No factor is larger than this, or smaller than its reciprocal.
    static constexpr double max_factor = 20;

    /// The mean load of some days in one cell, and that of the ordinary days with which they are compared.
    struct Comparison {
        Moments own;
        Moments ordinary;
    };

    [[nodiscard]] std::size_t row_of(std::chrono::weekday day) const noexcept {
        std::size_t row = 0;
        for (unsigned other = 0; other <= day.c_encoding(); ++other) row += week_.is_off(std::chrono::weekday{other});
        return week_.is_off(day) ? row : 0;
    }

    [[nodiscard]] std::size_t cells() const noexcept {
        std::size_t rows = 1;
        for (unsigned day = 0; day < 7; ++day) rows += week_.is_off(std::chrono::weekday{day});
        return rows * columns_;
    }

    [[nodiscard]] std::size_t cell_of(const Axis& axis, Slot slot) const noexcept {
        const LocalTime time = DayGrid::local(axis, slot);
        const Date date = std::chrono::floor<std::chrono::days>(time);
        const auto column = static_cast<std::size_t>((time - date).count()) * columns_ / 86400;
        return row_of(std::chrono::weekday{date}) * columns_ + column;
    }

    [[nodiscard]] double with_effect(double load, double effect) const noexcept {
        return is_factor_ ? load * effect : load + effect;
    }

    /// Cuts off readings that lie far beyond the first and the last percentile, so that a spike cannot pass for an
    /// effect.
    template <class T>
    static std::vector<double> without_spikes(std::span<const T> values) {
        std::vector<double> load = to_vector<double>(values);
        std::vector<double> order = present_values(values);
        if (order.empty()) return load;
        const auto ranked = [&](std::size_t rank) {
            std::ranges::nth_element(order, order.begin() + to_signed(rank));
            return order[rank];
        };
        const double low = ranked(order.size() / 100);
        const double high = ranked(order.size() - 1 - order.size() / 100);
        const double reach = std::max(std::abs(low), std::abs(high));
        for (double& value : load) value = std::clamp(value, low - reach, high + reach);
        return load;
    }

    /// `kind_at` has the index of each interval's kind, or the number of kinds if it is ordinary.
    void learn(const Axis& axis, std::span<const double> load, std::span<const std::size_t> kind_at, bool holidays) {
        const auto is_learnt = [&](const SpecialKind& kind) {
            return holidays || kind.is_make_up || kind.name != holiday_name;
        };
        const std::size_t none = kinds_.size();
        const Slot week = 7 * axis.slots_per_day();
        is_factor_ = std::ranges::none_of(load, [](double value) { return value < 0; });
        std::vector<Comparison> found((none + 1) * cells());
        std::vector<Moments> squares(columns_);
        Slot ordinary_left = ordinary_weeks * week;
        for (Slot t = std::ssize(load); t-- > 0;) {
            const std::size_t kind = kind_at[to_size(t)];
            if (std::isnan(load[to_size(t)]) || (kind == none ? --ordinary_left < 0 : !is_learnt(kinds_[kind])))
                continue;
            Moments around;
            for (Slot weeks = -weeks_around; weeks <= weeks_around; ++weeks) {
                // For the spread of ordinary days, the hour by which the clocks may change does not matter.
                const Slot other = kind == none ? t + weeks * week : axis.shift(t, std::chrono::days{7 * weeks});
                if (other != t && other >= 0 && other < std::ssize(load) && kind_at[to_size(other)] == none)
                    around.add(load[to_size(other)]);
            }
            if (!(around.weight() > 0)) continue;
            const std::size_t cell = cell_of(axis, t);
            found[kind * cells() + cell].own.add(load[to_size(t)]);
            found[kind * cells() + cell].ordinary.add(around.mean());
            if (kind == none) squares[cell % columns_].add(std::pow(load[to_size(t)] - around.mean(), 2));
        }
        std::vector<double> variances(columns_);
        for (std::size_t column = 0; column < columns_; ++column) {
            variances[column] = squares[column].weight() > 0 ? squares[column].mean() : 0;
            margins_.push_back(usual_deviations * std::sqrt(variances[column]));
        }
        recent_.assign(cells(), missing<>);

        const double steps_per_cell = static_cast<double>(axis.slots_per_day()) / static_cast<double>(columns_);
        for (double& variance : variances)
            variance *= noise_factor * steps_per_cell;  // Readings in a cell err together.
        const auto row = [&](std::size_t kind, std::size_t index) {
            return std::span{found}.subspan(kind * cells() + index * columns_, columns_);
        };
        for (std::size_t kind = 0; kind < none; ++kind) {
            kinds_[kind].effects.assign(cells(), is_factor_ ? 1 : 0);
            if (!is_learnt(kinds_[kind])) continue;
            for (std::size_t index = 0; index < cells() / columns_; ++index) {
                const auto effects = std::span{kinds_[kind].effects}.subspan(index * columns_, columns_);
                const std::size_t like = kinds_[kind].is_make_up ? 0 : row_of(week_.like_holiday());
                if (kinds_[kind].name == holiday_name && like != index) {
                    std::vector<Comparison> guess(columns_);
                    for (std::size_t i = 0; i < columns_; ++i)
                        guess[i] = {row(none, like)[i].own, row(none, index)[i].own};
                    move_towards(guess, variances, effects);
                }
                move_towards(row(kind, index), variances, effects);
            }
        }
    }

    /// Moves the effects of one row towards those of a comparison, by the share of their difference that noise does not
    /// explain. This is the positive-part estimator of James and Stein.
    void move_towards(std::span<const Comparison> found, std::span<const double> variances,
                      std::span<double> effects) const noexcept {
        const auto is_known = [&](std::size_t i) {
            return found[i].own.weight() > 0 && found[i].ordinary.weight() > 0;
        };
        const auto expected = [&](std::size_t i) { return with_effect(found[i].ordinary.mean(), effects[i]); };
        double noise = 0;
        double difference = 0;
        for (std::size_t i = 0; i < columns_; ++i) {
            if (!is_known(i)) continue;
            noise += variances[i] / std::min(found[i].own.weight(), found[i].ordinary.weight());
            difference += std::pow(found[i].own.mean() - expected(i), 2);
        }
        if (!(difference > noise)) return;
        for (std::size_t i = 0; i < columns_; ++i) {
            if (!is_known(i)) continue;
            const double ordinary = found[i].ordinary.mean();
            const double special = std::lerp(found[i].own.mean(), expected(i), noise / difference);
            if (!is_factor_) {
                effects[i] = special - ordinary;
            } else if (ordinary > 0) {
                effects[i] = std::clamp(special / ordinary, 1 / max_factor, max_factor);
            }
        }
    }

    WorkWeek week_;
    std::size_t columns_ = 1;
    bool is_factor_ = true;           // Whether the effects are factors. They are amounts if the load can be negative.
    std::vector<SpecialKind> kinds_;  // The rarest first.
    std::vector<double> recent_;      // For each cell, a fading mean of the ordinary load.
    std::vector<double> margins_;     // For each column, the half width of the usual range.
};

}  // namespace loadcast::detail
