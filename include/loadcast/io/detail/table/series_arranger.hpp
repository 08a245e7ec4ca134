#pragma once

#include <algorithm>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/table/raw_series.hpp>
#include <loadcast/io/detail/table/time_format.hpp>

namespace loadcast::detail {

/// Settles which end of their intervals the times of a file mark, and puts each series on its axis by that.
template <class T>
class SeriesArranger {
public:
    SeriesArranger(const TimeFormat& time, const ReadOptions& options, std::vector<std::string>& notes)
        : time_(time), options_(options), notes_(notes), shared_{{}, {"load"}, options.lone_step} {}

    void add_input(const std::string& name) { shared_.names.push_back(name); }
    [[nodiscard]] const Arrangement& shared() const noexcept { return shared_; }
    [[nodiscard]] Stamps stamps() const noexcept { return rules_.ends ? Stamps::end : Stamps::start; }

    /// Times mark ends if the user or the header says so, or else if the midnights of most of these series do. Only
    /// the first call counts.
    void settle(const std::deque<RawSeries<T>>& first) {
        if (std::exchange(settled_, true)) return;
        const auto count = [&](auto test) { return std::ranges::count_if(first, test, &RawSeries<T>::midnights); };
        const auto votes = [&](Stamps side) {
            return count([&](const Midnights& own) { return own.stamps() == side; });
        };
        const Stamps seen = votes(Stamps::end) > votes(Stamps::start) ? Stamps::end : Stamps::start;
        const bool late =
            !time_.gives_starts() && 2 * count(&Midnights::late) > votes(Stamps::end) + votes(Stamps::start);
        shared_.rules =
            rules_ = {time_.zone(), time_.period(), options_.step, stated().value_or(seen) == Stamps::end, late};
    }

    /// A series that is `alone` in memory may have as many gaps as a whole file.
    Series<T> arrange(const RawSeries<T>& raw, bool alone) {
        if (alone) shared_.spare_values = Arrangement::most_spare_values;
        const auto shown = stated() ? std::nullopt : raw.midnights.stamps();
        if (shown && shown != stamps())
            add_once(notes_, text("not all series write midnight alike; all times were taken to mark the ",
                                  rules_.ends ? "ends" : "starts", " of intervals (--stamps)"));
        const bool dates_alone = !stated() && !raw.midnights.timed();
        shared_.rules.ends = rules_.ends && !dates_alone;
        shared_.rules.midnight_is_late = rules_.midnight_is_late && !dates_alone;
        Series<T> series = raw.arrange(shared_);
        if (!rules_.ends && !options_.stamps && !time_.stamps()) note_if_ends(series);
        return series;
    }

private:
    [[nodiscard]] std::optional<Stamps> stated() const {
        return time_.gives_starts() ? Stamps::start : options_.stamps ? options_.stamps : time_.stamps();
    }

    void note_if_ends(const Series<T>& series) {
        const Axis& axis = series.axis();
        if (axis.slots_per_day() > 1 && axis.time_of_day(0) == axis.step() &&
            axis.time_of_day(std::ssize(series) - 1).count() == 0)
            add_once(notes_,
                     "the times run from one step after midnight to midnight, as if they marked the ends of intervals; "
                     "say which they mark (--stamps)");
    }

    const TimeFormat& time_;
    const ReadOptions& options_;
    std::vector<std::string>& notes_;
    Arrangement shared_;
    TimeRules rules_;  // Those of the file, from which a series of dates alone departs.
    bool settled_ = false;
};

}  // namespace loadcast::detail
