#include <iostream>

#include <loadcast/features/feature_table.hpp>
#include <loadcast/prepare/clean.hpp>
#include <loadcast/presets/candidate_inputs.hpp>
#include <loadcast/report/ranking.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"
#include "report_file.hpp"

namespace cli {
namespace {

lc::Series<double> logarithm_of(const lc::Series<double>& series) {
    std::vector<double> logs(series.values().begin(), series.values().end());
    for (double& value : logs) {
        if (value <= 0) throw lc::Error(lc::ErrorCode::out_of_domain, "--log needs positive load");
        value = std::log(value);
    }
    return series.with_values(std::move(logs));
}

}  // namespace

ExitCode rank(const Options& options) {
    LoadFile file{options};
    const auto after = [&](const std::string& series, text::Row row) {
        if (file.names_series()) row.insert(row.begin(), series);
        return row;
    };
    text::LongTable table{std::cout, file.names_series() ? 2U : 1U};
    ReportFile report{"Inputs", file, options, options.log};
    const auto rank_one = [&](Turn& turn) {
        const Named& named = turn.named();
        const lc::Series<double> load = options.clean ? lc::clean(named.series).series : named.series;
        const lc::Series<double> history = (options.log ? logarithm_of(load) : load).observed();
        const auto rows = lc::feature_table(history, lc::candidate_inputs(history), {.max_rows = 20'000});
        const auto ranked = lc::rank_inputs(rows, options.ranking, turn.execution());
        turn.print([&, series = named.name, ranked] {
            for (const lc::RankedInput& input : ranked)
                table.add(after("series", {"input", "score"}),
                          after(series, {input.name, text::fixed(input.score, 6)}));
        });
        report.add(turn, [&](lc::Report& page) {
            page.add_text(options.ranking.method == lc::Ranking::pearson ? "The score is the correlation with the load."
                                                                         : "The score is that of RReliefF.");
            if (options.log) page.add_note("All load is shown as its natural logarithm.");
            lc::add_ranking(page, rows, ranked);
        });
    };
    return report.finish(for_each_series(file, options, "ranking", rank_one));
}

}  // namespace cli
