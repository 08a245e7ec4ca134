#pragma once

/// @file
/// Decides once for a whole file whether its timestamps mark the starts or the ends of intervals, and arranges each
/// series by that decision.

#include <algorithm>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/table/raw_series.hpp>
#include <loadcast/io/detail/table/time_format.hpp>

namespace loadcast::detail {

/// Turns each `RawSeries` of one file into a `Series`, under the same `TimeRules`.
template <class T>
class SeriesArranger {
public:
    SeriesArranger(const TimeFormat& time, const ReadOptions& options, std::vector<std::string>& notes)
        : time_(time), options_(options), notes_(notes), shared_{{}, {"load"}, options.lone_step} {}

    /// Adds the name of the next covariate, in the order in which each row stores its values.
    void add_input(const std::string& name) { shared_.names.push_back(name); }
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
        rules_ = {time_.zone(), time_.period(), options_.step, ends, zero_closes_day};
        shared_.rules = rules_;
    }

    /// Makes one series. If the file is streamed, the series is `alone` in memory, and so may have as many missing
    /// values as a whole file may.
    Series<T> arrange(const RawSeries<T>& raw, bool alone) {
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
        Series<T> series = raw.arrange(shared_);
        if (!rules_.ends && !options_.stamps && !time_.stamps()) note_if_ends(series);
        return series;
    }

private:
    /// Which end the timestamps mark according to their form, the user or the header, in that order of priority.
    [[nodiscard]] std::optional<Stamps> stated() const {
        return time_.gives_starts() ? Stamps::start : options_.stamps ? options_.stamps : time_.stamps();
    }

    /// Adds a note if a series runs from one step after midnight to midnight. That suggests ends, but does not prove
    /// them.
    void note_if_ends(const Series<T>& series) {
        const Axis& axis = series.axis();
        if (axis.slots_per_day() > 1 && axis.time_of_day(0) == axis.step() &&
            axis.time_of_day(std::ssize(series) - 1).count() == 0)
            add_once(notes_,
                     "the timestamps were taken to mark the starts of intervals, but they run from one step after "
                     "midnight to midnight, as if they marked the ends; if they do, use --stamps end, and otherwise "
                     "use --stamps start to remove this note");
    }

    const TimeFormat& time_;
    const ReadOptions& options_;
    std::vector<std::string>& notes_;
    Arrangement shared_;
    TimeRules rules_;  ///< The rules of the file. A series that has only dates may depart from them.
    bool settled_ = false;
};

}  // namespace loadcast::detail
