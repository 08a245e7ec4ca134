#pragma once

/// @file
/// The rows of CSV that `forecast` prints for one series.

#include <string>
#include <vector>

#include <loadcast/evaluate/explain.hpp>
#include <loadcast/evaluate/predict_peaks.hpp>

#include "../common/text_table.hpp"
#include "cells.hpp"

namespace cli {

/// The output for one series: the header and the lines of its CSV, and the notes for standard error.
struct Rows {
    std::string titles;
    std::vector<std::string> lines;
    std::vector<lc::Notice> notes;
};

/// Appends the columns of `--explain`. The weights share one cell, because the ensembles of two series in one file may
/// have different members.
inline void add_explanation(Rows& rows, const lc::Explanation& why) {
    rows.titles += ",recent_load,calendar,weather,other_inputs,weights";
    for (std::size_t lead = 0; lead < rows.lines.size(); ++lead) {
        for (const auto* part : {&why.recent_load, &why.calendar, &why.weather, &why.other_inputs})
            rows.lines[lead] += ',' + lc::csv_cell((*part)[lead]);
        std::vector<std::string> weights;
        for (const auto& [name, weight] : why.members) {
            if (weight[lead] > 0) weights.push_back(text::fixed(weight[lead], 3) + ' ' + name);
        }
        rows.lines[lead] += ',' + lc::csv_cell(text::joined(weights, "; "));
    }
}

/// One row for each step of a forecast.
inline Rows rows_of(const lc::Forecast<double>& forecast, const std::vector<lc::Notice>& notes = {}) {
    Rows rows{forecast_header(forecast.levels(), "time,forecast"), {}, notes};
    for (std::size_t lead = 0; lead < forecast.size(); ++lead)
        rows.lines.push_back(forecast.axis().label(static_cast<lc::Slot>(lead)) + ',' + forecast_cells(forecast, lead));
    return rows;
}

/// One row for each step of the horizon.
inline Rows curve_rows(const Live& live, lc::Extent horizon, const Options& options) {
    const auto [forecast, notes] = live.forecast(horizon, options.quantiles);
    Rows rows = rows_of(forecast, notes);
    if (options.explain) add_explanation(rows, lc::explain(live.model(), horizon, live.recent()));
    return rows;
}

/// One row for each day, with its peak, for `--peaks`.
inline Rows peak_rows(const Live& live, lc::Extent horizon, const Options& options) {
    const Model& model = live.model();
    const std::vector<double> levels = options.quantiles.empty() ? std::vector{0.05, 0.95} : options.quantiles;
    Rows rows{forecast_header(levels, "date,time,chance,peak"), {}, live.forecast(horizon).notes};
    for (const lc::PeakForecast<double>& peak : lc::predict_peaks(model, horizon, levels)) {
        const std::string date = lc::to_string(peak.date);
        std::string& line = rows.lines.emplace_back(date + ',' + model.axis().label(peak.lead) + ',' +
                                                    text::fixed(peak.chance, 2) + ',' + lc::csv_cell(peak.value));
        for (const double quantile : peak.quantiles) line += ',' + lc::csv_cell(quantile);
        if (!peak.whole_day)
            rows.notes.push_back(
                {.message = date + ": the forecast covers only part of the day, so the day's true peak may be higher"});
    }
    return rows;
}

}  // namespace cli
