#pragma once

/// @file
/// Tables and charts of a fitted model's `Summary`, for a `Report`.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/summary.hpp>
#include <loadcast/report/report.hpp>

namespace loadcast {
namespace detail {

/// Adds a table with a row for each entry, unless there is none. `cells` makes a row, which is cut to the width of
/// `titles`.
template <class Entry, class Cells>
void add_entries(Report& report, Report::Row titles, const std::vector<Entry>& entries, Cells cells) {
    constexpr std::size_t max_rows = 100;  // A judgement that keeps the page short.
    if (entries.empty()) return;
    std::vector<Report::Row> rows{std::move(titles)};
    for (const Entry& entry : std::span{entries}.first(std::min(max_rows, entries.size())))
        rows.emplace_back(cells(entry)).resize(rows[0].size());
    report.add_table(rows);
    if (entries.size() > max_rows)
        report.add_text(text("Only the first ", max_rows, " of ", entries.size(), " rows are shown."));
}

/// A line of the base-10 logarithm of the loss against the epoch, counted from 1.
inline Trace loss_trace(std::string name, const std::vector<double>& losses, std::size_t colour) {
    Trace trace{std::move(name), losses, losses, Trace::Kind::line, colour};
    std::iota(trace.x.begin(), trace.x.end(), 1.0);
    for (double& loss : trace.y) loss = loss > 0 ? std::log10(loss) : missing<>;
    return trace;
}

}  // namespace detail

/// Shows the summary of a fitted model, as `model.summary()` gives it.
///
/// It adds the model's name and notes, and a table each of the coefficients, the figures and the candidates of a
/// search, with up to 100 rows. For neural networks it draws up to eight curves of the training and validation loss.
inline void add_summary(Report& report, const Summary& summary) {
    using namespace detail;
    using Row = Report::Row;
    constexpr std::size_t max_curves = 8;  // A judgement that keeps the page short.
    report.add_facts({{"Model", summary.model}});
    for (const std::string& note : summary.notes) report.add_note(note);
    Row titles{"Coefficient", "Estimate", "Std. error", "t ratio", "p-value"};
    if (std::ranges::all_of(summary.coefficients, [](const Coefficient& c) { return std::isnan(c.standard_error); }))
        titles.resize(2);
    add_entries(report, titles, summary.coefficients, [](const Coefficient& c) {
        return Row{c.name, readable(c.value), readable(c.standard_error), readable(c.t_ratio(), 3),
                   readable_p_value(c.p_value)};
    });
    add_entries(report, {"Figure", "Value"}, summary.figures, [](const Figure& f) {
        return Row{f.name, readable(f.value, 6)};
    });
    add_entries(report, {"Candidate", "Score"}, summary.candidates, [](const Candidate& c) {
        return Row{c.model, std::isnan(c.score) ? "rejected" : readable(c.score, 6)};
    });

    if (!summary.curves.empty()) report.add_subheading("Training");
    for (const TrainingCurve& curve : std::span{summary.curves}.first(std::min(max_curves, summary.curves.size()))) {
        Chart chart{
            curve.name, "Loss (log₁₀)", "Epoch", Chart::XAxis::counts, {loss_trace("Training", curve.training, 1)}};
        if (!curve.validation.empty()) chart.traces.push_back(loss_trace("Validation", curve.validation, 2));
        draw(report, chart);
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
