/// @file
/// `loadcast rank`: scores candidate inputs for a day-ahead forecast, and lists them best first.

#include <iostream>

#include <loadcast/features/feature_table.hpp>
#include <loadcast/io/csv.hpp>
#include <loadcast/prepare/clean.hpp>
#include <loadcast/presets/candidate_inputs.hpp>
#include <loadcast/report/ranking.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"
#include "report_file.hpp"

namespace cli {
namespace {

/// The rows of the table are thinned to this number, which bounds the time and the memory. It is a judgement.
constexpr std::size_t max_ranked_rows = 20'000;

/// The natural logarithm of the load, for `--log`.
lc::Series<double> logarithm_of(const lc::Series<double>& series) {
    std::vector<double> logs(series.values().begin(), series.values().end());
    for (std::size_t slot = 0; slot < logs.size(); ++slot) {
        if (logs[slot] <= 0) {
            throw lc::Error(lc::ErrorCode::out_of_domain,
                            "--log needs positive load, but the load at " +
                                series.axis().label(static_cast<lc::Slot>(slot)) + " is " + lc::csv_cell(logs[slot]) +
                                "; leave out --log, or add --clean if the reading is a meter fault");
        }
        logs[slot] = std::log(logs[slot]);
    }
    return series.with_values(std::move(logs));
}

}  // namespace

ExitCode rank(const Options& options) {
    LoadFile file{options};
    const auto with_series_cell = [&](const std::string& series, text::Row row) {
        if (file.has_series_names()) row.insert(row.begin(), series);
        return row;
    };
    text::LongTable table{std::cout, file.has_series_names() ? 2U : 1U};
    ReportFile report{"Inputs", file, options, options.log};
    const auto rank_one = [&](SeriesTask& task) {
        const NamedSeries& named = task.named();
        const lc::Series<double> load = options.clean ? lc::clean(named.series).series : named.series;
        const lc::Series<double> history = (options.log ? logarithm_of(load) : load).observed();
        const auto rows = lc::feature_table(history, lc::candidate_inputs(history), {.max_rows = max_ranked_rows});
        const auto ranked = lc::rank_inputs(rows, options.ranking, task.execution());
        task.print([&, series = named.name, ranked] {
            for (const lc::RankedInput& input : ranked)
                table.add(with_series_cell("series", {"input", "score"}),
                          with_series_cell(series, {input.name, text::fixed(input.score, 6)}));
        });
        report.add(task, [&](lc::Report& page) {
            page.add_text(options.ranking.method == lc::Ranking::pearson
                              ? "The score is the Pearson correlation with the load. Its size counts, not its sign."
                              : "The score is the RReliefF weight. A higher score means a more useful input.");
            if (options.log) page.add_note("All load is shown as its natural logarithm.");
            lc::add_ranking(page, rows, ranked);
        });
    };
    return report.finish(for_each_series(file, options, "ranking", rank_one));
}

}  // namespace cli
