#pragma once

/// @file
/// Makes a `Series` from the rows of each series. It decides once for the whole file whether timestamps mark the starts
/// or the ends of intervals.

#include <algorithm>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/arrange/load_values.hpp>
#include <loadcast/io/detail/arrange/raw_series.hpp>
#include <loadcast/io/detail/layout/time_format.hpp>

namespace loadcast::detail {

/// Turns each `RawSeries` of one file into a `Series`, under the same `TimeRules`.
template <class T>
class SeriesArranger {
public:
    /// `inputs` names the covariates, in the order in which each row stores them after the terms of its load.
    SeriesArranger(const TimeFormat& time, const ReadOptions& options, std::vector<std::string> inputs,
                   std::vector<std::string>& notes)
        : time_(time),
          options_(options),
          inputs_(std::move(inputs)),
          notes_(notes),
          shared_{{}, {}, options.lone_step} {}

    [[nodiscard]] const std::vector<std::string>& inputs() const noexcept { return inputs_; }
    [[nodiscard]] const Arrangement& shared() const noexcept { return shared_; }
    [[nodiscard]] Stamps stamps() const noexcept { return rules_.ends ? Stamps::end : Stamps::start; }

    /// Decides the rules from the series that have been read so far. Timestamps mark ends if the user or the header
    /// says so, or otherwise if the midnights of most series show it. Only the first call has an effect.
    void settle(const std::deque<RawSeries<T>>& first) {
        if (std::exchange(settled_, true)) return;
        const auto count = [&](auto test) { return std::ranges::count_if(first, test, &RawSeries<T>::midnights); };
        const auto votes = [&](Stamps side) {
            return count([&](const Midnights& own) { return own.stamps() == side; });
        };
        const Stamps seen = votes(Stamps::end) > votes(Stamps::start) ? Stamps::end : Stamps::start;
        const bool zero_closes_day =
            !time_.gives_starts() && 2 * count(&Midnights::zero_closes_day) > votes(Stamps::end) + votes(Stamps::start);
        const bool ends = stated().value_or(seen) == Stamps::end;
        rules_ = {time_.zone(),
                  time_.period(),
                  options_.resample_to ? std::nullopt : options_.step,
                  ends,
                  stated() == Stamps::start,
                  zero_closes_day};
        shared_.rules = rules_;
    }

    /// Makes one series. If the file is streamed, the series is `alone` in memory, and so may have as many missing
    /// values as a whole file may.
    Series<T> arrange(RawSeries<T>& raw, const std::vector<LoadColumn>& terms, bool alone) {
        shared_.names.clear();
        for (const LoadColumn& term : terms) shared_.names.push_back(terms.size() == 1 ? "load" : term.name);
        shared_.names.insert(shared_.names.end(), inputs_.begin(), inputs_.end());
        if (alone) shared_.extra_values_left = Arrangement::max_extra_values;
        const auto shown = stated() ? std::nullopt : raw.midnights.stamps();
        if (shown && shown != stamps())
            add_once(notes_, text("the series differ in how they write midnight (as 00:00 or as 24:00), and all "
                                  "timestamps were taken to mark the ",
                                  rules_.ends ? "ends" : "starts", " of intervals; if that is wrong, use --stamps ",
                                  rules_.ends ? "start" : "end"));
        const bool dates_alone = !stated() && !raw.midnights.timed();
        shared_.rules.ends = rules_.ends && !dates_alone;
        shared_.rules.zero_closes_day = rules_.zero_closes_day && !dates_alone;
        if (const auto note = check_abbreviations(raw.times, rules_.zone)) add_once(shared_.notes, *note);
        const auto cell = [&](std::size_t row, std::size_t term) -> T& {
            return raw.values[row * shared_.names.size() + term];
        };
        if (terms.size() > 1 && !is_register() && fill_turns(raw.times.size(), terms.size(), cell))
            add_once(shared_.notes,
                     "the columns of the load are filled in turn, as tariffs are, so an empty cell counts as 0 while "
                     "another has a value");

        Grid<T> grid = on_grid(raw, terms);
        std::vector<T> load = std::move(grid.columns[0]);
        for (std::size_t i = 1; i < terms.size(); ++i) {
            for (std::size_t slot = 0; slot < load.size(); ++slot)
                load[slot] += terms[i].is_subtracted ? -grid.columns[i][slot] : grid.columns[i][slot];
        }
        Series<T> series{std::move(load), grid.axis};
        for (std::size_t i = 0; i < inputs_.size(); ++i)
            series = series.with(inputs_[i], std::move(grid.columns[terms.size() + i]));
        return series;
    }

private:
    [[nodiscard]] bool is_register() const noexcept {
        return options_.values == SampleKind::meter_register && !options_.covariates_only;
    }

    /// Puts each column on the series's own axis if it has one, and then on the step that is wanted.
    Grid<T> on_grid(const RawSeries<T>& raw, const std::vector<LoadColumn>& terms) {
        std::optional<Grid<T>> own = on_own_axis(raw);
        if (!own) {
            const auto kind = kind_of(terms);
            const auto [table, axis] = raw.samples(options_.resample_to.value_or(std::chrono::seconds{1}),
                                                   kind != SampleKind::energy, shared_);
            require_no_register(terms, table.columns, [&times = table.times](std::size_t row) { return times[row]; });
            return resampled(table, axis, terms, shared_.rules.ends);
        }
        const Axis& old = own->axis;
        const Slot size = std::ssize(own->columns[0]);
        require_no_register(terms, own->columns, [&](std::size_t row) { return old.time(to_signed(row)); });
        if (!rules_.ends && !options_.stamps && !time_.stamps() && !is_register()) note_if_ends(old, size);
        const std::chrono::seconds step =
            options_.covariates_only ? old.step() : options_.resample_to.value_or(old.step());
        if (step == old.step() && !is_register()) return std::move(*own);

        // A register is read at the time that is written, or at the end of an interval that is written as a whole.
        const Slot shift = is_register() && (shared_.rules.ends || time_.gives_starts()) ? 1 : 0;
        require(size * old.step() / step <= max_slots, "a step of ", to_string(Extent{step}), " gives more than ",
                max_slots, " intervals; choose a longer --step");
        SampleTable table{{}, {}, old.step()};
        for (Slot slot = 0; slot < size; ++slot) table.times.push_back(old.time(slot + shift));
        for (const std::vector<T>& column : own->columns) table.columns.push_back(to_vector<double>(column));
        if (!is_register()) {  // This ends the last interval.
            table.times.push_back(old.time(size));
            for (std::vector<double>& column : table.columns) column.push_back(missing<>);
        }
        return resampled(table, step == old.step() ? old : Axis{old.date(0), step, old.zone()}, terms, false);
    }

    /// The rows on a regular axis. If they have none and a step is given for them, the result is empty.
    std::optional<Grid<T>> on_own_axis(const RawSeries<T>& raw) {
        if (!options_.resample_to) return raw.arrange(shared_);
        if (!raw.keeps_one_step()) return {};
        if (raw.times.size() == 1) shared_.lone_step = options_.resample_to;
        try {
            return raw.arrange(shared_);
        } catch (const Error& error) {  // Unless it was about the step, the error comes again.
            if (error.code() != ErrorCode::bad_time) throw;
            return {};
        }
    }

    /// What the values are, if the user says so or all headers of the load agree.
    [[nodiscard]] std::optional<SampleKind> kind_of(const std::vector<LoadColumn>& terms) const {
        if (options_.covariates_only) return SampleKind::power;
        if (options_.values) return options_.values;
        return std::ranges::count(terms, terms[0].kind, &LoadColumn::kind) == std::ssize(terms) ? terms[0].kind
                                                                                                : std::nullopt;
    }

    template <class Value, class TimeAt>
    void require_no_register(const std::vector<LoadColumn>& terms, const std::vector<std::vector<Value>>& columns,
                             TimeAt time_at) const {
        for (std::size_t i = 0; i < terms.size() && !options_.values; ++i) {
            if (terms[i].is_called_power) continue;
            RegisterEvidence evidence;
            for (std::size_t row = 0; row < columns[i].size(); ++row) evidence.add(time_at(row), columns[i][row]);
            evidence.require_no_register(terms[i]);
        }
    }

    [[nodiscard]] Grid<T> resampled(const SampleTable& table, const Axis& axis, const std::vector<LoadColumn>& terms,
                                    bool marks_ends) const {
        const auto kind = kind_of(terms);
        if (!kind) {
            fail(ErrorCode::bad_data, "the header of ", terms[0].name,
                 " does not say whether its values are to be averaged or summed; use --values "
                 "power to average them, --values energy to sum them, or --values register for a meter's cumulative "
                 "register");
        }
        const std::size_t holiday = to_size(std::ranges::find(shared_.names, holiday_name) - shared_.names.begin());
        const Grid<double> grid = Resampler{table, axis, *kind, marks_ends && !is_register()}.grid(
            options_.covariates_only ? 0 : terms.size(), holiday);
        Grid<T> result{grid.axis, {}};
        for (const std::vector<double>& column : grid.columns) result.columns.push_back(to_vector<T>(column));
        return result;
    }

    /// Which end the timestamps mark according to their form, the user or the header, in that order of priority.
    [[nodiscard]] std::optional<Stamps> stated() const {
        return time_.gives_starts() ? Stamps::start : options_.stamps ? options_.stamps : time_.stamps();
    }

    /// Adds a note if a series runs from one step after midnight to midnight. That suggests ends, but does not prove
    /// them.
    void note_if_ends(const Axis& axis, Slot size) {
        if (axis.slots_per_day() > 1 && axis.time_of_day(0) == axis.step() && axis.time_of_day(size - 1).count() == 0)
            add_once(notes_,
                     "the timestamps were taken to mark the starts of intervals, but they run from one step after "
                     "midnight to midnight, as if they marked the ends; if they do, use --stamps end, and otherwise "
                     "use --stamps start to remove this note");
    }

    const TimeFormat& time_;
    const ReadOptions& options_;
    std::vector<std::string> inputs_;
    std::vector<std::string>& notes_;
    Arrangement shared_;
    TimeRules rules_;  ///< The rules of the file. A series that has only dates may depart from them.
    bool settled_ = false;
};

}  // namespace loadcast::detail
