#pragma once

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

/// The backtests of one series that did not fail, of which the first is looked at most closely.
template <class T>
class BacktestPages {
    using Tested = Outcome<BacktestResult<T>>;

public:
    BacktestPages(Report& report, const Series<T>& series, std::vector<const Tested*> models)
        : report_(report), series_(series), models_(std::move(models)) {}

    void compare() const {
        const Trial<T>& trial = first().trials.front();
        const std::vector<double> levels = to_vector<double>(trial.forecast.levels());
        report_.add_facts({{"Forecasts", text(readable(static_cast<double>(first().trials.size())), ", from ",
                                              readable(series_.axis(), trial.first))},
                           {"Each covers", steps_of(series_.axis(), trial.actual.size())}});
        std::vector<Report::Row> rows{{"Model", "MAPE (%)", in_unit(report_, "MAE"), in_unit(report_, "RMSE"),
                                       in_unit(report_, "Bias"), "Peak MAPE (%)", "Points"}};
        const bool banded = !std::isnan(first().scores().coverage);
        if (banded)
            rows[0].push_back(text("Within ", readable(100 * std::ranges::min(levels)), " to ",
                                   readable(100 * std::ranges::max(levels)), " % (%)"));
        if (models_.size() > 1) rows[0].emplace_back("p");
        std::vector<std::pair<std::string, double>> bars;
        for (const Tested* model : models_) {
            const Scores s = model->value().scores();
            bars.emplace_back(model->name(), s.mae);
            Report::Row& row = rows.emplace_back(
                Report::Row{model->name(), hundredths(s.mape), readable(s.mae), readable(s.rmse), readable(s.bias, 3),
                            hundredths(s.daily_peak_error), readable(static_cast<double>(s.points))});
            if (banded) row.push_back(hundredths(s.coverage));
            if (models_.size() == 1) continue;
            const double p = model == models_[0] ? missing<> : diebold_mariano_test(model->value(), first()).p_value;
            row.push_back(readable_chance(p));
        }
        report_.add_table(rows);
        if (models_.size() > 1) {
            report_.add_text(
                text("p is the chance of so large a difference from ", name(), " if the two were equally accurate."));
            report_.add_bars("Model", in_unit(report_, "MAE"), bars);
        }
        for (const Tested* model : models_) show_caveats(model->name(), model->value());
    }

    void show_forecasts() const {
        report_.add_subheading("Readings and forecasts");
        const Slot start = first().trials.front().first;
        const Slot length = std::ssize(first().errors());
        if (std::ssize(first().actual()) > length)
            report_.add_text(
                "The forecasts overlap. The charts over time and those of autocorrelation show the latest for each "
                "time.");
        const Slot week = std::max<Slot>(28, 7 * series_.axis().slots_per_day());
        const bool by_day = length > 5 * week && series_.axis().slots_per_day() > 1;
        show_stretch(by_day ? "Each day's mean, over the times that were forecast" : "All the time tested", start,
                     length, by_day);
        if (length > 2 * week) {
            const auto error = [](const Trial<T>& trial) {
                return std::fmax(0.0, mae(trial.actual, trial.forecast.values()));
            };
            const Slot worst = std::ranges::max_element(first().trials, {}, error)->first;
            show_stretch(
                text("Around the worst forecast of ", name(), ", which starts on ", readable(series_.axis(), worst)),
                std::clamp(worst - 3 * week / 7, start, start + length - week), week, false, worst);
        }
        Trace dots{"", to_vector<double>(first().actual()), to_vector<double>(first().forecast()), Trace::Kind::dots};
        Span both;
        both.widen(dots.x);
        const std::vector<double> ends{both.low(), both.high()};
        if (both.empty()) return;
        draw(report_, {name() + " against the readings",
                       in_unit(report_, "Forecast"),
                       in_unit(report_, "Reading"),
                       Chart::Across::numbers,
                       {std::move(dots), {"No error", ends, ends, Trace::Kind::line, 0}}});
    }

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
    [[nodiscard]] const BacktestResult<T>& first() const { return models_[0]->value(); }
    [[nodiscard]] const std::string& name() const noexcept { return models_[0]->name(); }

    void show_caveats(const std::string& model, const BacktestResult<T>& result) const {
        for (const std::string& note : result.notes) report_.add_note(text(model, ": ", note));
        if (!result.observed_future.empty())
            report_.add_note(text(model, " was given the observed ", join(result.observed_future),
                                  ", so live errors will be larger."));
        if (!result.skipped.empty())
            report_.add_note(text(model, " skipped ", result.skipped.size(), " forecasts; the first for want of ",
                                  result.skipped[0]));
        if (const std::size_t zeros = result.scores().mape_left_out; zeros > 0)
            report_.add_note(text("The MAPE of ", model, " leaves out the points where the load is 0: ", zeros));
    }

    /// The latest forecast of each slot, except that the trial which starts at `favoured` is there whole.
    static std::vector<T> laid_out(const BacktestResult<T>& result, Slot start, Slot length,
                                   std::optional<Slot> favoured) {
        std::vector<T> forecast(to_size(length), missing<T>);
        const auto lay = [&](const Trial<T>& trial) {
            const Slot end = std::min(trial.first + std::ssize(trial.actual), start + length);
            for (Slot slot = std::max(trial.first, start); slot < end; ++slot)
                forecast[to_size(slot - start)] = trial.forecast.values()[to_size(slot - trial.first)];
        };
        std::ranges::for_each(result.trials, lay);
        for (const Trial<T>& trial : result.trials) {
            if (trial.first == favoured) lay(trial);
        }
        return forecast;
    }

    void show_stretch(const std::string& title, Slot start, Slot length, bool by_day,
                      std::optional<Slot> favoured = {}) const {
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
        for (const Tested* model : models_) add(model->name(), laid_out(model->value(), start, length, favoured));
        Chart chart = time_chart(title, in_unit(report_, "Load"), actual.axis(), std::move(traces));
        chart.first_on_top = true;
        draw(report_, chart);
    }

    void show_breakdown(Breakdown by, std::string title, std::string x_title, std::vector<Tick> ticks) const {
        Chart chart{std::move(title), in_unit(report_, "MAE"), std::move(x_title), Chart::Across::counts};
        chart.from_zero = true;
        for (const Tested* model : models_) {
            Trace trace{model->name(), {}, {}, Trace::Kind::line, chart.traces.size() + 1};
            for (const auto& [group, scores] : scores_by(model->value(), series_, by)) {
                // Only a day of 25 hours has the last leads.
                if (by == Breakdown::lead && !trace.x.empty() && 20 * scores.points < model->value().trials.size())
                    continue;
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

/// Compares backtests of one series, each under the name of its model: their scores, their forecasts beside the
/// readings, and their errors by hour, weekday and lead time. Where forecasts overlap, the latest is drawn.
template <class T>
void add_backtests(Report& report, const Series<T>& series, const std::vector<Outcome<BacktestResult<T>>>& models) {
    std::vector<const Outcome<BacktestResult<T>>*> sound;
    for (const auto& model : models) {
        if (!model.ok()) report.add_note(model.name() + " failed: " + model.error().what());
        if (model.ok() && !model.value().trials.empty()) sound.push_back(&model);
    }
    if (sound.empty()) return;
    const detail::BacktestPages<T> pages{report, series, std::move(sound)};
    pages.compare();
    pages.show_forecasts();
    pages.show_breakdowns();
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
