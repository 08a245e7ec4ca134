#pragma once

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
        std::vector<Report::Row> rows{{"Model", "MAPE (%)", "MAE", "RMSE", "Bias", "Peak MAPE (%)", "Points"}};
        const bool banded = !std::isnan(first().scores().coverage);
        if (banded) rows[0].emplace_back("Coverage (%)");
        if (models_.size() > 1) rows[0].emplace_back("p against first");
        std::vector<std::pair<std::string, double>> bars;
        for (const Tested* model : models_) {
            const Scores s = model->value().scores();
            bars.emplace_back(model->name(), s.mae);
            Report::Row& row = rows.emplace_back(Report::Row{model->name()});
            for (const double score :
                 {s.mape, s.mae, s.rmse, s.bias, s.daily_peak_error, static_cast<double>(s.points)})
                row.push_back(readable(score, 3));
            if (banded) row.push_back(readable(s.coverage, 3));
            if (models_.size() == 1) continue;
            const double p = model == models_[0] ? missing<> : diebold_mariano_test(model->value(), first()).p_value;
            row.push_back(p < 0.001 ? "< 0.001" : readable(p, 2));
        }
        report_.add_table(rows);
        if (models_.size() > 1) report_.add_bars("Model", in_unit(report_, "MAE"), bars);
        for (const Tested* model : models_) {
            for (const std::string& note : model->value().notes) report_.add_note(model->name() + ": " + note);
            if (const auto& observed = model->value().observed_future; !observed.empty())
                report_.add_note(text(model->name(), " was given the observed ", join(observed),
                                      ", so live errors will be larger."));
        }
    }

    void show_forecasts() const {
        report_.add_subheading("Readings and forecasts");
        const Slot start = first().trials.front().first;
        const Slot length = std::ssize(first().errors());
        const Slot week = std::max<Slot>(28, 7 * series_.axis().slots_per_day());
        const bool by_day = length > 5 * week && series_.axis().slots_per_day() > 1;
        show_stretch(by_day ? "The mean of each day" : "All the time tested", start, length, by_day);
        if (length > 2 * week) {
            const auto error = [](const Trial<T>& trial) {
                return std::fmax(0.0, mae(trial.actual, trial.forecast.values()));
            };
            const Slot worst = std::ranges::max_element(first().trials, {}, error)->first;
            show_stretch(text("Around the worst forecast of ", name(), ", ", readable(series_.axis(), worst)),
                         std::clamp(worst - 3 * week / 7, start, start + length - week), week, false);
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
        std::vector<Tick> hours;
        for (int hour = 0; hour < 24; hour += 6)
            hours.push_back({static_cast<double>(hour), padded_number(hour) + ":00"});
        std::vector<Tick> days;
        for (unsigned day = 1; day <= 7; ++day)
            days.push_back({static_cast<double>(day), weekday_name(std::chrono::weekday{day})});
        if (hourly) show_breakdown(Breakdown::hour, "Error by hour", "Local time", hours);
        if (axis.has_clock()) show_breakdown(Breakdown::weekday, "Error by weekday", "", days);
        show_breakdown(Breakdown::lead, "Error by lead time",
                       text("Steps", axis.has_clock() ? text(" of ", to_string(Extent{axis.step()})) : "",
                            " after the last reading"),
                       {});
        report_.add_subheading("The errors of " + name());
        add_errors(report_, first().errors());
    }

private:
    [[nodiscard]] const BacktestResult<T>& first() const { return models_[0]->value(); }
    [[nodiscard]] const std::string& name() const noexcept { return models_[0]->name(); }

    void show_stretch(const std::string& title, Slot start, Slot length, bool by_day) const {
        const Series<T> actual = series_.window(to_size(start), to_size(start + length));
        const auto trace = [&](const std::string& label, const Series<T>& values, std::size_t pen) {
            const Series<T> shown = by_day ? daily_mean(values, 0.5) : values;
            return over_time(label, shown.axis(), shown.values(), pen);
        };
        std::vector<Trace> traces{trace("Readings", actual, 0)};
        for (const Tested* model : models_) {
            std::vector<T> forecast(actual.size(), missing<T>);
            for (const Trial<T>& trial : model->value().trials) {
                const Slot end = std::min(trial.first + std::ssize(trial.actual), start + length);
                for (Slot slot = std::max(trial.first, start); slot < end; ++slot)
                    forecast[to_size(slot - start)] = trial.forecast.values()[to_size(slot - trial.first)];
            }
            traces.push_back(trace(model->name(), actual.with_values(std::move(forecast)), traces.size()));
        }
        std::ranges::reverse(traces);  // What matters most is drawn last.
        draw(report_, time_chart(title, in_unit(report_, "Load"), actual.axis(), std::move(traces)));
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
