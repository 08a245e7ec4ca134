#pragma once

/// @file
/// Tables and charts that compare backtests, for a `Report`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/named.hpp>
#include <loadcast/evaluate/compare.hpp>
#include <loadcast/evaluate/scores_by.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/report/errors.hpp>

namespace loadcast {
namespace detail {

/// Draws the successful backtests of one series. The first model is the reference: the others are tested against it,
/// and the charts that have room for one model show the first.
template <class T>
class BacktestCharts {
    using Tested = Outcome<BacktestResult<T>>;

public:
    BacktestCharts(Report& report, const Series<T>& series, std::vector<const Tested*> models)
        : report_(report), series_(series), models_(std::move(models)) {}

    /// Adds the table of scores, and the notes of each backtest.
    void show_scores() const {
        const Trial<T>& trial = first().trials.front();
        const std::vector<double> levels = to_vector<double>(trial.forecast.levels());
        report_.add_facts({{"Forecasts", text(readable(static_cast<double>(first().trials.size())), ", from ",
                                              readable_time(series_.axis(), trial.first))},
                           {"Horizon", steps_of(series_.axis(), trial.actual.size())}});
        std::vector<Report::Row> rows{{"Model", "MAPE (%)", title_with_unit(report_, "MAE"),
                                       title_with_unit(report_, "RMSE"), title_with_unit(report_, "Bias"),
                                       "Peak MAPE (%)", "Points"}};
        const bool has_intervals = !std::isnan(first().scores().coverage);
        if (has_intervals)
            rows[0].push_back(text("Coverage of the ", readable(100 * std::ranges::min(levels)), " to ",
                                   readable(100 * std::ranges::max(levels)), " % band (%)"));
        if (models_.size() > 1) rows[0].emplace_back("p-value");
        std::vector<std::pair<std::string, double>> bars;
        for (const Tested* model : models_) {
            const Scores s = model->value().scores();
            bars.emplace_back(model->name(), s.mae);
            Report::Row& row = rows.emplace_back(Report::Row{
                model->name(), with_two_decimals(s.mape), readable(s.mae), readable(s.rmse), readable(s.bias, 3),
                with_two_decimals(s.daily_peak_error), readable(static_cast<double>(s.points))});
            if (has_intervals) row.push_back(with_two_decimals(s.coverage));
            if (models_.size() == 1) continue;
            const double p = model == models_[0] ? missing<> : diebold_mariano_test(model->value(), first()).p_value;
            row.push_back(readable_p_value(p));
        }
        report_.add_table(rows);
        if (models_.size() > 1) {
            report_.add_text(
                text("The p-value is from the Diebold-Mariano test against ", name(),
                     ". It is the chance of so large a difference if the two models were equally accurate."));
            report_.add_bars("Model", title_with_unit(report_, "MAE"), bars);
        }
        for (const Tested* model : models_) show_notes(model->name(), model->value());
    }

    /// Draws the forecasts beside the readings: over the whole test, around the worst forecast, and as a scatter plot.
    void show_forecasts() const {
        report_.add_subheading("Readings and forecasts");
        const Slot start = first().trials.front().first;
        const Slot length = std::ssize(first().errors());
        if (std::ssize(first().actual()) > length)
            report_.add_text(
                "The forecasts overlap. The scores count all of them, but the charts over time and the "
                "autocorrelations use only the latest forecast of each interval.");
        const Slot week = std::max(min_week_steps, 7 * series_.axis().slots_per_day());
        const bool by_day = length > max_detailed_weeks * week && series_.axis().slots_per_day() > 1;
        show_period(by_day ? "Daily means of the intervals that were forecast" : "The whole test period", start, length,
                    by_day);
        if (length > 2 * week) {
            const auto error = [](const Trial<T>& trial) {
                return std::fmax(0.0, mae(trial.actual, trial.forecast.values()));
            };
            const Slot worst = std::ranges::max_element(first().trials, {}, error)->first;
            const Slot three_days_before = std::clamp(worst - 3 * week / 7, start, start + length - week);
            show_period(text("Around the worst forecast of ", name(), ", which starts on ",
                             readable_time(series_.axis(), worst)),
                        three_days_before, week, false, worst);
        }
        Trace dots{"", to_vector<double>(first().actual()), to_vector<double>(first().forecast()), Trace::Kind::dots};
        ChartRange actual;
        actual.widen(dots.x);
        const std::vector<double> ends{actual.low(), actual.high()};
        if (actual.empty()) return;
        draw(report_, {name() + " against the readings",
                       title_with_unit(report_, "Forecast"),
                       title_with_unit(report_, "Reading"),
                       Chart::XAxis::numbers,
                       {std::move(dots), {"No error", ends, ends, Trace::Kind::line, 0}}});
    }

    /// Draws each model's MAE by hour, weekday and lead time, and then the errors of the first model.
    void show_breakdowns() const {
        const Axis& axis = series_.axis();
        const bool hourly = axis.has_clock() && axis.step() < std::chrono::days{1};
        std::vector<Tick> days;
        for (unsigned day = 1; day <= 7; ++day)
            days.push_back({static_cast<double>(day), weekday_name(std::chrono::weekday{day})});
        if (hourly) show_breakdown(Breakdown::hour, "Error by hour", "Local time", hour_ticks());
        if (axis.has_clock()) show_breakdown(Breakdown::weekday, "Error by weekday", "", days);
        show_breakdown(Breakdown::lead, "Error by lead time",
                       text("Steps", step_length(axis), " after the last reading"), {});
        if (first().scores().points == 0) return;
        report_.add_subheading("The errors of " + name());
        add_errors(report_, first().errors());
    }

private:
    // These three values are judgements of what makes a chart legible.

    /// The chart around the worst forecast shows a week, but at least this many steps.
    static constexpr Slot min_week_steps = 28;
    /// A longer test is drawn as daily means, because its single days could not be told apart.
    static constexpr Slot max_detailed_weeks = 5;
    /// A lead time is drawn only if one forecast in this many has it. The leads that only a day of 25 hours has would
    /// otherwise end the line with the mean of very few errors.
    static constexpr std::size_t rare_lead_ratio = 20;

    [[nodiscard]] const BacktestResult<T>& first() const { return models_[0]->value(); }
    [[nodiscard]] const std::string& name() const noexcept { return models_[0]->name(); }

    /// Adds the notes of a backtest, and whatever else the reader of its scores should know.
    void show_notes(const std::string& model, const BacktestResult<T>& result) const {
        for (const std::string& note : result.notes) report_.add_note(text(model, ": ", note));
        if (!result.observed_future.empty())
            report_.add_note(text(model, " was given the observed ", join(result.observed_future),
                                  " for the days that it forecast, so its errors in live use will be larger."));
        if (!result.skipped.empty())
            report_.add_note(text(model, " skipped ", result.skipped.size(),
                                  " of its forecasts because a future input is missing. The first case is ",
                                  result.skipped[0]));
        if (const std::size_t zeros = result.scores().mape_left_out; zeros > 0)
            report_.add_note(text("The MAPE of ", model, " leaves out ", zeros, zeros == 1 ? " point" : " points",
                                  " where the load is 0."));
    }

    /// The forecasts of `length` slots from `start`, as one curve. Where trials overlap the latest counts, except that
    /// the trial that starts at `preferred` is kept whole.
    static std::vector<T> joined_forecasts(const BacktestResult<T>& result, Slot start, Slot length,
                                           std::optional<Slot> preferred) {
        std::vector<T> forecast(to_size(length), missing<T>);
        const auto copy_trial = [&](const Trial<T>& trial) {
            const Slot end = std::min(trial.first + std::ssize(trial.actual), start + length);
            for (Slot slot = std::max(trial.first, start); slot < end; ++slot)
                forecast[to_size(slot - start)] = trial.forecast.values()[to_size(slot - trial.first)];
        };
        std::ranges::for_each(result.trials, copy_trial);
        for (const Trial<T>& trial : result.trials) {
            if (trial.first == preferred) copy_trial(trial);
        }
        return forecast;
    }

    /// Draws the readings and each model's forecasts over `length` slots from `start`. With `by_day` it draws daily
    /// means, all taken over the slots in which the first model has an error, so that the lines can be compared.
    void show_period(const std::string& title, Slot start, Slot length, bool by_day,
                     std::optional<Slot> preferred = {}) const {
        const Series<T> actual = series_.window(to_size(start), to_size(start + length));
        const Series<T> errors = first().errors();
        std::vector<Trace> traces;
        const auto add = [&](const std::string& label, std::vector<T> values) {
            for (std::size_t slot = 0; by_day && slot < values.size(); ++slot)
                values[slot] = std::isnan(errors.values()[slot]) ? missing<T> : values[slot];
            const Series<T> own = actual.with_values(std::move(values));
            const Series<T> shown = by_day ? daily_mean(own, 0) : own;
            traces.push_back(over_time(label, shown.axis(), shown.values(), traces.size()));
        };
        add("Readings", to_vector<T>(actual.values()));
        for (const Tested* model : models_)
            add(model->name(), joined_forecasts(model->value(), start, length, preferred));
        Chart chart = time_chart(title, title_with_unit(report_, "Load"), actual.axis(), std::move(traces));
        chart.first_on_top = true;
        draw(report_, chart);
    }

    /// Draws each model's MAE for each group of targets, unless there is only one group.
    void show_breakdown(Breakdown by, std::string title, std::string x_title, std::vector<Tick> ticks) const {
        Chart chart{std::move(title), title_with_unit(report_, "MAE"), std::move(x_title), Chart::XAxis::counts};
        chart.from_zero = true;
        for (const Tested* model : models_) {
            Trace trace{model->name(), {}, {}, Trace::Kind::line, chart.traces.size() + 1};
            for (const auto& [group, scores] : scores_by(model->value(), series_, by)) {
                const bool is_rare = rare_lead_ratio * scores.points < model->value().trials.size();
                if (by == Breakdown::lead && !trace.x.empty() && is_rare) continue;
                trace.x.push_back(parse_number<double>(group).value_or(missing<>));
                trace.y.push_back(scores.mae);
            }
            chart.traces.push_back(std::move(trace));
        }
        const std::vector<double>& groups = chart.traces[0].x;
        std::erase_if(ticks, [&](const Tick& tick) { return tick.at < groups.front() || tick.at > groups.back(); });
        chart.x_ticks = std::move(ticks);
        if (groups.size() > 1) draw(report_, chart);
    }

    Report& report_;
    const Series<T>& series_;
    std::vector<const Tested*> models_;
};

}  // namespace detail

/// Compares the backtests of one or more models on the same series.
///
/// It adds a table of scores (MAPE, MAE, RMSE, bias), the forecasts beside the readings, and the MAE by hour, weekday
/// and lead time. The first successful model is the reference: each other model gets the p-value of a Diebold-Mariano
/// test against it, and its own errors are drawn as by `add_errors`. Where forecasts overlap, all are scored, but the
/// charts over time show only the latest.
///
/// Each element of `models` is a name with the result of `backtest`, or with an `Error`, which is shown as a note.
/// `series` must be the series that was backtested, and all backtests should have the same `BacktestOptions`.
template <class T>
void add_backtests(Report& report, const Series<T>& series, const std::vector<Outcome<BacktestResult<T>>>& models) {
    std::vector<const Outcome<BacktestResult<T>>*> successful;
    for (const auto& model : models) {
        if (!model.ok()) report.add_note(model.name() + " failed: " + model.error().what());
        if (model.ok() && !model.value().trials.empty()) successful.push_back(&model);
    }
    if (successful.empty()) return;
    const detail::BacktestCharts<T> charts{report, series, std::move(successful)};
    charts.show_scores();
    charts.show_forecasts();
    charts.show_breakdowns();
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
