/// @file
/// `loadcast fit`: fits a model to all readings, and prints its summary as text or JSON.

#include <algorithm>
#include <cmath>
#include <iostream>
#include <string_view>
#include <utility>

#include <loadcast/report/errors.hpp>
#include <loadcast/report/readings.hpp>
#include <loadcast/report/summary.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"
#include "forecasters.hpp"
#include "json.hpp"
#include "live_model.hpp"
#include "pool_files.hpp"
#include "pooling.hpp"
#include "report_file.hpp"

namespace cli {
namespace {

/// A number with `digits` significant digits, or a dash for NaN. Below 10^12, every digit before the point is kept.
std::string significant(double number, int digits = 6) {
    if (std::isnan(number)) return "-";
    if (std::abs(number) < 1e12) {
        const int whole_digits = static_cast<int>(std::log10(std::abs(number) + 1)) + 1;
        digits = std::max(digits, whole_digits);
    }
    std::ostringstream out;
    out << std::setprecision(digits) << number;
    return out.str();
}

/// Prints the model's name, and a table each of its coefficients, figures and candidates if it has any.
void print_text(const std::string& series, const lc::Summary& summary) {
    std::cout << series << (series.empty() ? "" : ": ") << summary.model << '\n';
    const bool has_standard_errors =
        std::ranges::any_of(summary.coefficients, [](const auto& c) { return !std::isnan(c.standard_error); });
    std::vector<std::vector<std::string>> coefficients{{"coefficient", "estimate", "std. error", "t ratio", "p-value"}};
    for (const lc::Coefficient& c : summary.coefficients) {
        coefficients.push_back({c.name, significant(c.value), significant(c.standard_error, 4),
                                significant(c.t_ratio(), 4), significant(c.p_value, 3)});
    }
    for (auto& row : coefficients) row.resize(has_standard_errors ? row.size() : 2);
    std::vector<std::vector<std::string>> figures{{"figure", "value"}};
    for (const lc::Figure& figure : summary.figures) figures.push_back({figure.name, significant(figure.value, 8)});
    std::vector<std::vector<std::string>> candidates{{"candidate", "score"}};
    for (const lc::Candidate& c : summary.candidates)
        candidates.push_back({c.model, std::isnan(c.score) ? "rejected" : text::rounded(c.score)});

    for (const auto* table : {&coefficients, &figures, &candidates}) {
        if (table->size() > 1) text::print_table(std::cout << '\n', *table, 1);
    }
}

/// The summary as one line of JSON.
std::string as_json(const std::string& series, const lc::Summary& summary) {
    std::vector<json::Member> members{{"model", json::string(summary.model)}};
    if (!series.empty()) members.insert(members.begin(), {"series", json::string(series)});
    for (const lc::Figure& figure : summary.figures) members.emplace_back(figure.name, json::number(figure.value));
    members.emplace_back("coefficients", json::array(summary.coefficients, [](const lc::Coefficient& c) {
                             return json::object({{"name", json::string(c.name)},
                                                  {"value", json::number(c.value)},
                                                  {"standard_error", json::number(c.standard_error)},
                                                  {"t_ratio", json::number(c.t_ratio())},
                                                  {"p_value", json::number(c.p_value)}});
                         }));
    members.emplace_back("candidates", json::array(summary.candidates, [](const lc::Candidate& c) {
                             return json::object({{"model", json::string(c.model)}, {"score", json::number(c.score)}});
                         }));
    members.emplace_back("notes", json::array(summary.notes, json::string));
    return json::object(members);
}

/// Removes the errors at bad readings. One spike would flatten the chart, and hide any autocorrelation.
lc::Series<double> without_faults(const lc::Series<double>& errors, const lc::Series<double>& history,
                                  lc::Report& page) {
    std::vector<double> kept(errors.values().begin(), errors.values().end());
    const lc::Slot start = history.axis().first_slot(errors.axis().time(0));
    std::size_t dropped = 0;
    for (const lc::FaultRun& run : lc::clean(history).faults) {
        for (std::size_t i = 0; run.fault != lc::Fault::gap && i < run.count; ++i) {
            const lc::Slot place = static_cast<lc::Slot>(run.first + i) - start;
            if (place < 0 || place >= std::ssize(kept)) continue;
            kept[static_cast<std::size_t>(place)] = lc::missing<>;
            ++dropped;
        }
    }
    if (dropped > 0)
        page.add_note("The charts leave out " + text::counted(dropped, "error") + " at bad readings, such as spikes.");
    return errors.with_values(std::move(kept));
}

/// Draws the errors one step ahead. A model keeps no residuals, so they come from a second fit that holds out the last
/// quarter of the history.
void add_residuals(lc::Report& page, const Forecaster& forecaster, const SeriesTask& task) {
    const lc::Series<double> history = task.named().series.observed();
    constexpr lc::Slot max_held_out = 2000;  // A judgement: ample for an ACF, while each step costs one forecast.
    const lc::Slot count = std::clamp<lc::Slot>(std::ssize(history) / 4, 1, max_held_out);
    page.add_subheading("Residuals");
    try {
        const lc::BacktestOptions last_steps{.from = std::ssize(history) - count, .horizon = 1, .every = 1};
        const auto errors = lc::backtest(forecaster, history, last_steps, task.execution()).errors();
        page.add_text("These are the errors one step ahead over the last " +
                      text::counted(static_cast<std::size_t>(count), "step") +
                      ". They come from a second fit that had not seen those steps.");
        lc::add_errors(page, without_faults(errors, history, page));
    } catch (const lc::Error& error) {
        page.add_note(std::string{"There are no residuals to show, because the fit without the last steps failed: "} +
                      error.what());
    }
}

}  // namespace

ExitCode fit(const Options& options) {
    check_model_name(options.models.front(), options);
    LoadFile file{options};
    require_save_folder(options);
    const PoolFiles pools{train_pool(file, options, [](const NamedSeries& named) { return named.series; }), options};
    const auto forecaster = make_forecaster(options.models.front(), options, false, pools.pool());
    std::string_view separator;
    ReportFile report{"Fit", file, options};
    const auto fit_one = [&](SeriesTask& task) {
        const Live live = fit_live(forecaster, task.named().series.observed(), options, task);
        const Model& model = live.model();
        for (const lc::Notice& warning : live.health().warnings) task.note(warning);
        save(live, file, options, task.named());
        task.print([&, series = task.named().name, summary = model.summary()] {
            if (options.json) {
                std::cout << as_json(series, summary) << '\n';
            } else {
                std::cout << std::exchange(separator, "\n");
                print_text(series, summary);
            }
        });
        report.add(task, [&](lc::Report& page) {
            for (const lc::Notice& note : task.notes()) {
                if (note.severity == lc::Severity::warning) page.add_note(report_text(note));
            }
            lc::add_summary(page, model.summary());
            // The pool has seen the last steps, so the second fit does without it.
            add_residuals(page, make_forecaster(options.models.front(), options), task);
            lc::add_decomposition(page, task.named().series);
        });
    };
    return report.finish(for_each_series(file, options, "fitting", fit_one));
}

}  // namespace cli
