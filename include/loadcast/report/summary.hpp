#pragma once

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

/// Adds a table of up to 100 entries, if there are any.
template <class Entry, class Cells>
void add_entries(Report& report, Report::Row titles, const std::vector<Entry>& entries, Cells cells) {
    constexpr std::size_t most = 100;
    if (entries.empty()) return;
    std::vector<Report::Row> rows{std::move(titles)};
    for (const Entry& entry : std::span{entries}.first(std::min(most, entries.size())))
        rows.emplace_back(cells(entry)).resize(rows[0].size());
    report.add_table(rows);
    if (entries.size() > most) report.add_text(text(entries.size() - most, " more are left out."));
}

inline Trace loss_trace(std::string name, const std::vector<double>& losses, std::size_t pen) {
    Trace trace{std::move(name), losses, losses, Trace::Kind::line, pen};
    std::iota(trace.x.begin(), trace.x.end(), 1.0);
    for (double& loss : trace.y) loss = loss > 0 ? std::log10(loss) : missing<>;
    return trace;
}

}  // namespace detail

/// Sets out what a fit found: its notes, coefficients, figures and candidates, and up to eight training curves.
inline void add_summary(Report& report, const Summary& summary) {
    using namespace detail;
    using Row = Report::Row;
    report.add_facts({{"Model", summary.model}});
    for (const std::string& note : summary.notes) report.add_note(note);
    Row titles{"Coefficient", "Estimate", "Std. error", "t ratio", "p-value"};
    if (std::ranges::all_of(summary.coefficients, [](const Coefficient& c) { return std::isnan(c.standard_error); }))
        titles.resize(2);
    add_entries(report, titles, summary.coefficients, [](const Coefficient& c) {
        return Row{c.name, readable(c.value), readable(c.standard_error), readable(c.t_ratio(), 3),
                   readable_chance(c.p_value)};
    });
    add_entries(report, {"Figure", "Value"}, summary.figures, [](const Figure& f) {
        return Row{f.name, readable(f.value, 6)};
    });
    add_entries(report, {"Candidate", "Score"}, summary.candidates, [](const Candidate& c) {
        return Row{c.model, std::isnan(c.score) ? "rejected" : readable(c.score, 6)};
    });

    if (!summary.curves.empty()) report.add_subheading("Training");
    for (const TrainingCurve& curve :
         std::span{summary.curves}.first(std::min<std::size_t>(8, summary.curves.size()))) {
        Chart chart{
            curve.name, "Loss (log₁₀)", "Epoch", Chart::Across::counts, {loss_trace("Training", curve.training, 1)}};
        if (!curve.validation.empty()) chart.traces.push_back(loss_trace("Validation", curve.validation, 2));
        draw(report, chart);
    }
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
