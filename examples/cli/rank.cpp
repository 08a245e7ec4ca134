#include <iostream>

#include <loadcast/features/feature_table.hpp>
#include <loadcast/prepare/clean.hpp>
#include <loadcast/presets/candidate_inputs.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "files.hpp"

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
    const std::vector<Named> all = read_load(options);
    const bool many = !all.front().name.empty();
    std::vector<std::vector<std::string>> table{{"input", "score"}};
    if (many) table.front().insert(table.front().begin(), "series");

    ExitCode code = success;
    for (const Named& named : all) {
        attempt(named.name, code, [&] {
            const lc::Series<double> load = options.clean ? lc::clean(named.series).series : named.series;
            const lc::Series<double> history = (options.log ? logarithm_of(load) : load).observed();
            const auto rows = lc::feature_table(history, lc::candidate_inputs(history), {.max_rows = 20'000});
            for (const lc::RankedInput& input :
                 lc::rank_inputs(rows, options.ranking, ProgressBar{"ranking " + named.name}.execution(1))) {
                table.push_back({input.name, text::fixed(input.score, 6)});
                if (many) table.back().insert(table.back().begin(), named.name);
            }
        });
    }
    if (table.size() > 1) text::print_table(std::cout, table, many ? 2 : 1);
    return code;
}

}  // namespace cli
