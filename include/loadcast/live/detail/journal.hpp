#pragma once

/// @file
/// The journal of `Live`: the load and the covariates of the latest weeks as they were given, and what was made of
/// them.
///
/// What the journal holds does not depend on the order in which the values came. Only the given values are saved. The
/// rest is worked out again when the journal is replayed.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <loadcast/live/detail/packed_numbers.hpp>

namespace loadcast::detail {

/// What was made of an interval's load. The last four are faults.
enum class Verdict : std::uint8_t { absent, good, estimated, shutdown, excluded, jump, dropout, stuck, refused };

constexpr bool is_fault(Verdict verdict) noexcept {
    return verdict >= Verdict::jump;
}

/// What the operator has said about a value. A different value for the same interval clears it.
enum class Mark : std::uint8_t { none, estimated, retracted };

/// The load of one interval.
struct JournalRow {
    double load = missing<>;  ///< As it was given.
    Mark mark = Mark::none;

    Verdict verdict = Verdict::absent;
    int minute = 0;  ///< The local time of day.
    Date date{};
    double scale = 1;             ///< The load is this many times the value in the model's unit.
    double used = missing<>;      ///< What the model got, in its unit.
    double forecast = missing<>;  ///< The forecast from the midnight before, in the model's unit.
    double low = missing<>;       ///< The ends of that forecast's 90 % prediction interval.
    double high = missing<>;
    /// In the last row of a day whose errors were well above the record: their mean size, as a share of the load.
    double alarming_error = missing<>;
    /// In the last row of a day: its `delay_in_hours`.
    double delay = 0;
};

/// One forecast of a covariate for one interval.
struct Issue {
    double value = missing<>;
    Instant issued{};
    Date day{};  ///< The local day of issue. A forecast that is issued at midnight counts for the day before.

    Issue() = default;
    Issue(double forecast, Instant time, const Zone& zone) noexcept
        : value(forecast),
          issued(time),
          day(std::chrono::floor<std::chrono::days>(zone.to_local(time) - std::chrono::seconds{1})) {}

    [[nodiscard]] bool present() const noexcept { return !std::isnan(value); }
};

/// One covariate in one interval.
struct JournalCell {
    double observed = missing<>;
    /// The last forecast from each of the latest days of issue, newest first. Four days are a judgement: they leave a
    /// forecast to fall back on after a weekend of bad ones.
    std::array<Issue, 4> issues{};

    double used = missing<>;      ///< The value that the model got as the observation.
    double expected = missing<>;  ///< The value that it got as the earlier forecast.
    bool is_bad = false;          ///< Whether the observation was judged to be bad.

    /// Puts a forecast among the others, and returns whether that changed anything.
    bool add(const Issue& issue) noexcept {
        std::size_t place = 0;
        while (place < issues.size() && issues[place].present() && issues[place].day > issue.day) ++place;
        if (place == issues.size()) return false;
        const Issue& old = issues[place];
        if (!old.present() || old.day != issue.day) {
            std::shift_right(issues.begin() + to_signed(place), issues.end(), 1);
        } else if (old.issued > issue.issued || (old.issued == issue.issued && old.value == issue.value)) {
            return false;
        }
        issues[place] = issue;
        return true;
    }

    /// The forecast that was known when the interval's day began, or else one that was issued during that day.
    [[nodiscard]] const Issue& day_ahead(Date date) const noexcept {
        return issues[0].day >= date && issues[1].present() ? issues[1] : issues[0];
    }
};

/// A ring of consecutive intervals, with a row and a cell of each covariate for each.
class Journal {
public:
    Journal() = default;

    /// Makes an empty journal of `size` intervals, from slot `first` of `axis` on.
    Journal(Axis axis, Slot first, Slot size, std::size_t covariates)
        : axis_(std::move(axis)),
          first_(first),
          width_(covariates),
          rows_(to_size(size)),
          cells_(rows_.size() * width_) {
        for (Slot slot = first; slot < end(); ++slot) date_row(slot);
    }

    [[nodiscard]] Slot first() const noexcept { return first_; }
    [[nodiscard]] Slot end() const noexcept { return first_ + std::ssize(rows_); }

    // The slot must lie from `first()` to before `end()`.
    JournalRow& row(Slot slot) noexcept { return rows_[index(slot)]; }
    [[nodiscard]] const JournalRow& row(Slot slot) const noexcept { return rows_[index(slot)]; }
    JournalCell& cell(Slot slot, std::size_t covariate) noexcept { return cells_[index(slot) * width_ + covariate]; }
    [[nodiscard]] const JournalCell& cell(Slot slot, std::size_t covariate) const noexcept {
        return cells_[index(slot) * width_ + covariate];
    }

    /// Forgets the oldest interval, which makes room for an empty one at the end.
    void drop_first() noexcept {
        row(first_) = {};
        for (std::size_t i = 0; i < width_; ++i) cell(first_, i) = {};
        ++first_;
        head_ = head_ + 1 == rows_.size() ? 0 : head_ + 1;
        date_row(end() - 1);
    }

    /// Copies the intervals that another journal has in common with this one.
    void copy_from(const Journal& other) noexcept {
        for (Slot slot = std::max(first_, other.first_); slot < std::min(end(), other.end()); ++slot) {
            row(slot) = other.row(slot);
            for (std::size_t i = 0; i < width_; ++i) cell(slot, i) = other.cell(slot, i);
        }
    }

    /// Saves or loads the given values of a journal that has its shape already. Before `now`, only the day-ahead
    /// forecast matters, and no other is saved. Before `replayed_from`, no replay works out what the model got, so that
    /// is saved too.
    void state(Archive& io, Slot now, Slot replayed_from) {
        std::vector<double> values(rows_.size());
        // `value_at` gives the numbers to save. They are in `values` afterwards, whichever way they went.
        const auto column = [&](Slot until, const auto& value_at) {
            for (Slot slot = first_; slot < until && !io.loading(); ++slot)
                values[to_size(slot - first_)] = value_at(slot);
            packed_state(io, std::span{values}.first(to_size(until - first_)));
            return io.loading() ? until - first_ : 0;
        };
        const auto field = [&](Slot until, const auto& place_at) {
            const Slot loaded = column(until, place_at);
            for (Slot i = 0; i < loaded; ++i) place_at(first_ + i) = values[to_size(i)];
        };
        field(end(), [&](Slot slot) -> double& { return row(slot).load; });
        field(replayed_from, [&](Slot slot) -> double& { return row(slot).used; });
        field(replayed_from, [&](Slot slot) -> double& { return row(slot).scale; });
        for (Slot i = column(end(), [&](Slot slot) { return static_cast<int>(row(slot).mark); }); i-- > 0;) {
            const double mark = values[to_size(i)];
            row(first_ + i).mark = mark == 1 ? Mark::estimated : mark == 2 ? Mark::retracted : Mark::none;
        }
        for (std::size_t k = 0; k < width_; ++k) {
            field(end(), [&](Slot slot) -> double& { return cell(slot, k).observed; });
            field(replayed_from, [&](Slot slot) -> double& { return cell(slot, k).used; });
            for (std::size_t rank = 0; rank < JournalCell{}.issues.size(); ++rank) issues_state(io, now, k, rank);
        }
    }

private:
    [[nodiscard]] std::size_t index(Slot slot) const noexcept {
        const std::size_t at = head_ + to_size(slot - first_);
        return at < rows_.size() ? at : at - rows_.size();
    }

    void date_row(Slot slot) noexcept {
        const LocalTime local = axis_.local(slot);
        JournalRow& dated = row(slot);
        dated.date = std::chrono::floor<std::chrono::days>(local);
        dated.minute = static_cast<int>((local - dated.date) / std::chrono::minutes{1});
    }

    /// Saves or loads one covariate's newest forecasts, or its second newest, and so on.
    void issues_state(Archive& io, Slot now, std::size_t covariate, std::size_t rank) {
        std::vector<double> values(rows_.size(), missing<>);
        std::vector<double> times = values;
        for (Slot slot = rank == 0 ? first_ : now; slot < end() && !io.loading(); ++slot) {
            const JournalCell& known = cell(slot, covariate);
            const Issue& issue = slot < now ? known.day_ahead(row(slot).date) : known.issues[rank];
            if (!issue.present()) continue;
            values[to_size(slot - first_)] = issue.value;
            times[to_size(slot - first_)] = static_cast<double>(issue.issued.time_since_epoch().count());
        }
        packed_state(io, values);
        packed_state(io, times);
        for (std::size_t i = 0; i < values.size() && io.loading(); ++i) {
            if (std::isnan(values[i])) continue;
            io.require(std::abs(times[i]) <= static_cast<double>(max_time_from_1970.count()));
            const Instant issued{std::chrono::seconds{static_cast<std::int64_t>(times[i])}};
            cell(first_ + to_signed(i), covariate).add({values[i], issued, axis_.zone()});
        }
    }

    Axis axis_;
    Slot first_ = 0;
    std::size_t head_ = 0;  // The index of `first_` in the ring.
    std::size_t width_ = 0;
    std::vector<JournalRow> rows_;
    std::vector<JournalCell> cells_;
};

}  // namespace loadcast::detail
