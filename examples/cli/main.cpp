#include <exception>
#include <iostream>
#include <new>
#include <optional>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "../common/text_table.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "platform.hpp"
#include "reader_options.hpp"

namespace cli {
namespace {

void add_extent(CLI::App& command, const std::string& name, std::optional<lc::Extent>& extent,
                const std::string& help) {
    const auto read = [&extent, name](const std::string& text) {
        extent = lc::parse_extent(text);
        if (!extent)
            throw CLI::ValidationError(name, "'" + text + "' is not a length such as 24 (steps), 15min, 36h or 7d");
        if (extent->count() == 0 && name != "--gap") throw CLI::ValidationError(name, "the length must be more than 0");
    };
    command.add_option_function<std::string>(name, read, help)->type_name("LENGTH");
}

void add_date(CLI::App& command, const std::string& name, std::optional<lc::Position>& position,
              const std::string& help) {
    const auto read = [&position, name](const std::string& text) {
        const auto stamp = lc::parse_timestamp(text);
        if (!stamp)
            throw CLI::ValidationError(
                name, "'" + text + "' is not a date such as 2025-03-30, or a time such as 2025-03-30T10:00");
        if (text.find(':') == std::string::npos) {
            position = std::chrono::floor<std::chrono::days>(stamp->local);
        } else {
            position = stamp->offset ? lc::Position{stamp->instant()} : lc::Position{stamp->local};
        }
    };
    command.add_option_function<std::string>(name, read, help)->type_name("DATE")->required();
}

CLI::App& add_command(CLI::App& app, const std::string& name, const std::string& help, Options& options) {
    CLI::App& command = *app.add_subcommand(name, help);
    command
        .add_option("FILE", options.file, "A text table of load, such as time,load,temperature; - is standard input")
        ->required();
    add_reader_options(command, options);
    command.add_flag("--clean", options.clean,
                     "Set aside spikes, dropouts and stuck readings, and halve a doubled hour");
    command.add_flag("--log", options.log, "Model the logarithm of the load");
    command.add_option("--threads", options.threads, "The most threads to use; results do not depend on it")
        ->check(CLI::Range(1, 1024))
        ->capture_default_str();
    command.add_option("--report", options.report_file, "Also write an HTML page with charts")->type_name("FILE");
    command.add_option("--unit", options.unit, "Of the load, for that page. Default: the one in the column's title")
        ->needs("--report");
    return command;
}

void add_forecast_options(CLI::App& command, Options& options) {
    const auto probability = [](const std::string& text) -> std::string {
        double level = 0;
        return CLI::detail::lexical_cast(text, level) && level > 0 && level < 1
                   ? ""
                   : "a level must lie between 0 and 1, but is " + text;
    };
    add_extent(command, "--horizon", options.horizon,
               "How far ahead: 24 (steps), 36h or 7d. Default: 1d, or 7d for daily data");
    command.add_option("--quantiles", options.quantiles, "The levels of quantiles to add, such as 0.05,0.95")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(probability);
}

ExitCode run(const std::vector<std::string>& arguments) {
    CLI::App app{"Short-term electric load forecasting.", "loadcast"};
    app.set_version_flag("--version",
                         text::joined({std::to_string(LOADCAST_VERSION_MAJOR), std::to_string(LOADCAST_VERSION_MINOR),
                                       std::to_string(LOADCAST_VERSION_PATCH)},
                                      "."));
    app.require_subcommand(1);
    Options options;
    const std::string models = ": " + text::joined(model_names()) + ". Default: auto";

    CLI::App& forecasting = add_command(app, "forecast", "Forecast the load after the last reading, as CSV", options);
    forecasting.add_option("--model", options.models, "The model" + models)->expected(1)->allow_extra_args(false);
    add_forecast_options(forecasting, options);
    forecasting.add_option("--future", options.future_file, "CSV with the future weather and holidays");
    forecasting.add_flag("--peaks", options.peaks, "Print each day's peak instead, with its time and quantiles");
    forecasting
        .add_flag("--explain", options.explain,
                  "Add how much comes from recent load, calendar and weather, and each member's weight")
        ->excludes("--peaks");
    forecasting
        .add_option("--save", options.save_file, "Write the model to this file, or each series's into this folder/")
        ->type_name("PATH");
    forecasting
        .add_option("--resume", options.resume_file,
                    "Go on from a saved model, or a folder of them, with the readings not yet seen")
        ->type_name("PATH")
        ->excludes("--model", "--log", "--clean");

    CLI::App& testing = add_command(app, "backtest", "Score models on past days, from a rolling origin", options);
    testing.add_option("--model", options.models, "One or more models, after FILE" + models);
    add_forecast_options(testing, options);
    add_date(testing, "--from", options.from, "The first day to forecast");
    add_date(testing, "--to", options.to, "The last day to forecast");
    add_extent(testing, "--every", options.every, "The time between forecasts. Default: 1d");
    add_extent(testing, "--gap", options.gap, "How long before its first target each forecast is made. Default: 0");
    add_extent(testing, "--refit", options.refit, "The time between fits. Default: fit once, then update");
    testing.add_option("--future", options.future_file,
                       "CSV with forecasts of the weather, to use in place of the observed");
    add_choice<lc::Breakdown>(testing, "--by", options.by,
                              {{"lead", lc::Breakdown::lead},
                               {"hour", lc::Breakdown::hour},
                               {"weekday", lc::Breakdown::weekday},
                               {"day-type", lc::Breakdown::day_type},
                               {"month", lc::Breakdown::month}},
                              "Score each group of targets apart");
    testing.add_option("--forecasts", options.forecasts_file, "Write every forecast to this CSV file");

    CLI::App& fitting = add_command(app, "fit", "Fit a model and print its summary", options);
    fitting.add_option("--model", options.models, "The model" + models)->expected(1)->allow_extra_args(false);
    fitting.add_option("--save", options.save_file, "Write the model to this file, or each series's into this folder/")
        ->type_name("PATH");
    fitting.add_flag("--json", options.json, "Print JSON, one line for each series");

    CLI::App& inspecting =
        add_command(app, "inspect", "Show how a file is read, and what is wrong with its data", options);
    inspecting.add_flag("--tidy", options.tidy, "Print the series as CSV instead, one row for each interval");
    add_extent(inspecting, "--fill", options.fill, "Fill gaps up to this long from earlier readings");
    inspecting.get_option("--fill")->needs("--tidy");

    CLI::App& ranking = add_command(app, "rank", "List candidate inputs for a day-ahead forecast, best first", options);
    add_choice<lc::Ranking>(ranking, "--method", options.ranking.method,
                            {{"pearson", lc::Ranking::pearson}, {"relieff", lc::Ranking::relieff}},
                            "The score. Default: pearson");
    ranking.add_option("--neighbours", options.ranking.neighbours, "The k of relieff")
        ->check(CLI::Range(1, 1000))
        ->capture_default_str();

    try {
        app.parse(std::vector<std::string>{arguments.rbegin(), arguments.rend()});  // CLI11 takes them from the end.
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? success : bad_usage;
    }
    if (options.models.empty()) options.models = {"auto"};

    try {
        resolve_names(options);
        const ExitCode code = (inspecting.parsed()    ? inspect
                               : forecasting.parsed() ? forecast
                               : testing.parsed()     ? backtest
                               : fitting.parsed()     ? fit
                                                      : rank)(options);
        std::cout.flush();
        require_output();
        return code;
    } catch (const lc::Error& error) {
        return complain("", error);
    }
}

}  // namespace
}  // namespace cli

int main(int argc, char** argv) {
    try {
        const std::vector<std::string> arguments = cli::start_console(argc, argv);
        std::ios::sync_with_stdio(false);
        std::cin.tie(nullptr);  // One thread reads while another prints.
        return cli::run(arguments);
    } catch (const std::bad_alloc&) {
        std::cerr << "loadcast: error: out of memory; use fewer threads, a shorter history or a smaller model\n";
        return cli::bad_data;
    } catch (const std::exception& error) {
        std::cerr << "loadcast: error: " << error.what() << '\n';
        return cli::bad_data;
    }
}
