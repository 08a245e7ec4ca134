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
#include "json.hpp"
#include "models.hpp"
#include "report_file.hpp"

namespace cli {
namespace {

std::string significant(double number, int digits = 6) {
    if (std::isnan(number)) return "-";
    std::ostringstream out;
    out << std::setprecision(std::abs(number) < 1e12
                                 ? std::max(digits, static_cast<int>(std::log10(std::abs(number) + 1)) + 1)
                                 : digits)
        << number;
    return out.str();
}

void print_text(const std::string& series, const lc::Summary& summary) {
    std::cout << series << (series.empty() ? "" : ": ") << summary.model << '\n';
    const bool inferred =
        std::ranges::any_of(summary.coefficients, [](const auto& c) { return !std::isnan(c.standard_error); });
    std::vector<std::vector<std::string>> coefficients{{"coefficient", "estimate", "std. error", "t ratio", "p-value"}};
    for (const lc::Coefficient& c : summary.coefficients) {
        coefficients.push_back({c.name, significant(c.value), significant(c.standard_error, 4),
                                significant(c.t_ratio(), 4), significant(c.p_value, 3)});
    }
    for (auto& row : coefficients) row.resize(inferred ? row.size() : 2);
    std::vector<std::vector<std::string>> figures{{"figure", "value"}};
    for (const lc::Figure& figure : summary.figures) figures.push_back({figure.name, significant(figure.value, 8)});
    std::vector<std::vector<std::string>> candidates{{"candidate", "score"}};
    for (const lc::Candidate& c : summary.candidates)
        candidates.push_back({c.model, std::isnan(c.score) ? "rejected" : text::rounded(c.score)});

    for (const auto* table : {&coefficients, &figures, &candidates}) {
        if (table->size() > 1) text::print_table(std::cout << '\n', *table, 1);
    }
}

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

/// One spike would flatten the chart, and make any errors look like white noise.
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
    if (dropped > 0) page.add_note("Errors at bad readings are left out: " + std::to_string(dropped));
    return errors.with_values(std::move(kept));
}

/// A model keeps no residuals, so they come from a second fit that leaves out the last quarter, up to 2,000 steps.
void add_residuals(lc::Report& page, const Forecaster& forecaster, const Turn& turn) {
    const lc::Series<double> history = turn.named().series.observed();
    const lc::Slot count = std::clamp<lc::Slot>(std::ssize(history) / 4, 1, 2000);
    page.add_subheading("Residuals");
    try {
        const lc::BacktestOptions last_steps{.from = std::ssize(history) - count, .horizon = 1, .every = 1};
        const auto errors = lc::backtest(forecaster, history, last_steps, turn.execution()).errors();
        page.add_text("The errors one step ahead over the last " + std::to_string(count) +
                      " steps, of a second fit that had not seen those.");
        lc::add_errors(page, without_faults(errors, history, page));
    } catch (const lc::Error& error) {
        page.add_note(std::string{"A second fit without the last steps failed: "} + error.what());
    }
}

}  // namespace

ExitCode fit(const Options& options) {
    const auto forecaster = make_forecaster(options.models.front(), options);
    LoadFile file{options};
    std::string_view separator;
    ReportFile report{"Fit", file, options};
    const auto fit_one = [&](Turn& turn) {
        const auto model = fit_with_notes(forecaster, turn.named().series.observed(), turn);
        save(model, file, options, turn.named());
        turn.print([&, series = turn.named().name, summary = model.summary()] {
            if (options.json) {
                std::cout << as_json(series, summary) << '\n';
            } else {
                std::cout << std::exchange(separator, "\n");
                print_text(series, summary);
            }
        });
        report.add(turn, [&](lc::Report& page) {
            lc::add_summary(page, model.summary());
            add_residuals(page, forecaster, turn);
            lc::add_decomposition(page, turn.named().series);
        });
    };
    return report.finish(for_each_series(file, options, "fitting", fit_one));
}

}  // namespace cli
