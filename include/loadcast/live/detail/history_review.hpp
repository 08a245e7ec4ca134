#pragma once

/// @file
/// Runs the screens of `Live` over the history, so that they know what is usual from the first live reading on.
///
/// Faults within the history are left to the forecaster, with two exceptions that no forecaster copes with. Where the
/// unit has changed, the earlier load is converted. Where the history ends in a fault, or has had a lasting jump in its
/// last two weeks, the fit stops before it, and the rest is taken in as live readings, which can still be corrected.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/live/detail/judge.hpp>
#include <loadcast/live/detail/level_shift.hpp>
#include <loadcast/numeric/detail/moments.hpp>

namespace loadcast::detail {

/// The days of history that the screens learn from: their record, and two weeks to warm up.
inline constexpr Slot review_days = 70;
/// A lasting jump by this factor or more is converted in the history. A smaller one may be a season's own doing. The
/// value is a judgement that lets a factor of ten through, however roughly it is estimated.
inline constexpr double min_unit_factor = 7;

/// Calls `visit(slot, minute)` for the slots of an axis from `first` to before `end`, and `close()` after each day.
template <class Visit, class Close>
void for_each_day(const Axis& axis, const LiveSpans& spans, Slot first, Slot end, Visit visit, Close close) {
    for (Slot slot = first; slot < end;) {
        const Slot day_end = spans.day_end(axis, slot);
        for (; slot < std::min(day_end, end); ++slot) visit(slot, minute_of_day(axis, slot));
        if (slot == day_end) close();
    }
}

/// What a pass of the load screen over a history has found. Slots are indices into that history.
struct LoadReview {
    LoadScreen screen;
    std::vector<Step> unit_changes{};
    std::optional<Slot> trouble_from{};  ///< The start of a fault at the end, or of a recent lasting jump.

    LoadReview(std::span<const double> load, const Axis& axis, const LiveSpans& spans) : screen(spans) {
        const Slot end = std::ssize(load);
        double scale = 1;
        std::optional<Slot> fault_from;
        auto hint = LoadScreen::Hint::history;
        const auto visit = [&](Slot slot, int minute) {
            if (std::isnan(load[to_size(slot)])) return;
            const Verdict verdict = screen.judge(spans, slot, minute, load[to_size(slot)] / scale, hint);
            hint = LoadScreen::Hint::history;
            fault_from = is_fault(verdict) ? fault_from.value_or(slot) : std::optional<Slot>{};
            if (const auto start = screen.newly_stuck_since()) {
                fault_from = start;
                screen.mark_stuck();
            }
            if (verdict != Verdict::jump || !screen.excursion()->has_lasted(spans, slot)) return;
            const Excursion excursion = *screen.excursion();
            if (!trouble_from && excursion.start >= end - 14 * spans.day) trouble_from = excursion.start;
            const double factor = rounded_factor(excursion.factor());
            if (std::isnormal(scale * factor) && std::max(factor, 1 / factor) >= min_unit_factor) {
                unit_changes.push_back({to_size(excursion.start), factor});
                scale *= factor;
                screen.end_excursion();
            } else {
                hint = LoadScreen::Hint::real;
            }
        };
        for_each_day(axis, spans, first_to_review(load, spans), end, visit, [&] { screen.close_day(spans); });
        if (fault_from) trouble_from = std::min(*fault_from, trouble_from.value_or(never));
    }

    /// For each slot, the factor by which its load exceeds that in the latest unit.
    [[nodiscard]] std::vector<double> scales(std::size_t size) const {
        std::vector<double> all(size, 1);
        for (const Step& change : unit_changes) {
            for (double& earlier : std::span{all}.first(change.start)) earlier /= change.factor;
        }
        return all;
    }

private:
    /// The whole history is reviewed only if its weeks differ enough for a change of unit, since that takes time.
    static Slot first_to_review(std::span<const double> load, const LiveSpans& spans) {
        const std::size_t week = to_size(7 * spans.day);
        Extremes sizes;
        for (std::size_t first = 0; first < load.size(); first += week)
            sizes.add(std::abs(mean_of(load.subspan(first, std::min(week, load.size() - first)))));
        const bool may_change_unit = 2 * sizes.most >= min_unit_factor * sizes.least;
        return may_change_unit ? 0 : std::max<Slot>(0, std::ssize(load) - review_days * spans.day);
    }
};

/// The error of a bad day for the better of two naive forecasts, yesterday and last week, as a share of `size`. A model
/// should do no worse.
inline double naive_error(std::span<const double> load, Slot day, double size) {
    DailyRecord errors;
    for (Slot end = std::ssize(load); end >= 8 * day && errors.days() < DailyRecord::capacity && size > 0; end -= day) {
        Moments daily;
        Moments weekly;
        for (std::size_t i = to_size(end - day); i < to_size(end); ++i) {
            daily.add(std::abs(load[i] - load[i - to_size(day)]));
            weekly.add(std::abs(load[i] - load[i - to_size(7 * day)]));
        }
        errors.add(std::fmin(daily.mean(), weekly.mean()) / size);
        errors.close_day();
    }
    return errors.quantile(AccuracyRecord::bad_share);
}

/// The history that a forecaster is given, and how it was arrived at.
template <class T>
struct ReviewedHistory {
    Series<T> given;             ///< The part of the history before any trouble at its end.
    Series<T> to_fit;            ///< The same in the latest unit.
    std::vector<double> scales;  ///< What `given` was divided by.
    LoadReview review;           ///< Of `given`.

    /// `history` must have timestamps. If the options say not to screen, all of it is fitted as it is. `known_shift` is
    /// the index of a level shift that the operator has confirmed.
    static ReviewedHistory of(const Series<T>& history, const LiveSpans& spans, bool screen, Slot known_shift = never) {
        std::vector<double> load = to_vector<double>(history.values());
        LoadReview review{load, history.axis(), spans};
        constexpr Slot min_days_to_fit = 14;  // A judgement: with less, the forecaster needs every reading.
        const Slot trouble = std::min(review.trouble_from.value_or(never), known_shift);
        if (screen && trouble >= min_days_to_fit * spans.day && trouble < std::ssize(load)) {
            load.resize(to_size(trouble));
            review = {load, history.axis(), spans};
        }
        const Series<T> given = history.first(load.size());
        if (!screen || review.unit_changes.empty()) return {given, given, std::vector<double>(load.size(), 1), review};
        std::vector<double> scales = review.scales(load.size());
        for (std::size_t i = 0; i < load.size(); ++i) load[i] /= scales[i];
        review.screen = LoadReview{load, history.axis(), spans}.screen;
        return {given, given.with_values(to_vector<T>(load)), std::move(scales), review};
    }

    /// Teaches a judge what is usual, and files the history. It must end at slot 0 of the ledger. `is_whole` says
    /// that it is all that the model was fitted to.
    void hand_over(Ledger& ledger, Judge& judge, bool is_whole) const {
        const Slot size = std::ssize(given);
        const LiveSpans& spans = ledger.spans;
        judge.load = review.screen;
        judge.load.renumber(-size);
        judge.good_until = std::ssize(given.observed()) - size;
        judge.accuracy.expect(naive_error(to_vector<double>(to_fit.last(to_size(review_days * spans.day)).values()),
                                          spans.day, judge.load.size()));
        if (!review.unit_changes.empty()) {
            const Step& last = review.unit_changes.back();
            for (const Step& change : review.unit_changes) judge.scale *= ledger.options.screen ? 1 : change.factor;
            judge.earlier_scale = judge.scale / last.factor;
            ledger.raise(Event::old_shift, to_signed(last.start) - size, last.factor);
        }
        ledger.known_from = -size;
        const Slot first =
            std::max(-size, ledger.journal.first() - std::max(spans.history, DayChecksums::days * spans.day));
        for (Slot slot = first; slot < 0; ++slot) {
            const double load = given.values()[to_size(slot + size)];
            const double scale = scales[to_size(slot + size)];
            if (slot < ledger.journal.first()) {
                ledger.keep_old_load(slot, load, scale);
            } else {
                ledger.journal.row(slot).scale = scale;
                ledger.put_load(slot, load, /*is_routine=*/true);
            }
        }
        for (std::size_t i = 0; i < ledger.inputs.size(); ++i) {
            if (given.has(ledger.inputs[i].name)) hand_over_covariate(ledger, i, judge.weather[i], is_whole);
        }
    }

private:
    void hand_over_covariate(Ledger& ledger, std::size_t input, WeatherScreen& screen, bool is_whole) const {
        const auto values = given.covariate(ledger.inputs[input].name);
        const Slot size = std::ssize(values);
        const auto value_of_slot = [&](Slot slot) -> double { return values[to_size(slot + size)]; };
        for (Slot slot = std::max(-size, ledger.journal.first() - ledger.spans.history); slot < 0; ++slot)
            ledger.put_observed(slot, input, value_of_slot(slot));
        if (ledger.inputs[input].kind == InputKind::holiday) return;
        const Slot first = -std::min(size, review_days * ledger.spans.day);
        const auto visit = [&](Slot slot, int minute) {
            screen.judge(slot, minute, value_of_slot(slot), missing<>, false);
        };
        for_each_day(ledger.axis, ledger.spans, first, 0, visit, [&] { screen.close_day(ledger.spans); });
        for (Slot slot = first; slot-- > -size;) screen.know(value_of_slot(slot));
        screen.close_history(ledger.spans, is_whole, size / ledger.spans.day);
    }
};

}  // namespace loadcast::detail
