/// @file
/// The `loadcast` program: the table of its commands, and the code that parses a command line and runs one of them.

#include <algorithm>
#include <exception>
#include <iostream>
#include <memory>
#include <new>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "../common/text_table.hpp"
#include "command_options.hpp"
#include "commands.hpp"
#include "console.hpp"
#include "help.hpp"
#include "platform.hpp"

namespace cli {
namespace {

/// Everything that the program knows about one command.
struct Command {
    std::string name;
    std::string summary;            ///< One line, for the list of commands and the top of the command's own help.
    std::vector<Example> examples;  ///< The program's own help shows the first of them too.
    void (*add_options)(CLI::App&, Options&);
    ExitCode (*run)(const Options&);
};

/// The commands, in the order of the help. A new command needs an entry here, a function in commands.hpp and its
/// source file in examples/CMakeLists.txt.
std::vector<Command> all_commands() {
    return {
        {.name = "forecast",
         .summary = "Forecast the load after the last reading, and print it as CSV",
         .examples = {{"Forecast the next day, with a 90 % prediction interval",
                       "forecast load.csv --quantiles 0.05,0.95"},
                      {"Forecast a week, with the weather and the German holidays",
                       "forecast load.csv --horizon 7d --zone Europe/Berlin --weather weather.csv --holidays DE"},
                      {"Save the model, and draw the forecast on an HTML page",
                       "forecast load.csv --save my.model --report forecast.html"},
                      {"On the next day, update that model with the new readings instead of fitting again",
                       "forecast today.csv --resume my.model --save my.model"}},
         .add_options = add_forecast_options,
         .run = forecast},
        {.name = "backtest",
         .summary = "Test models on past days, and print their errors (MAPE, MAE, RMSE)",
         .examples = {{"Compare the default model with a simple benchmark, a day ahead",
                       "backtest load.csv --model auto seasonal-naive --from 2025-01-01 --to 2025-03-31"},
                      {"Forecast each day at 10:00 on the day before, and fit again every 30 days",
                       "backtest load.csv --from 2025-01-01 --to 2025-03-31 --gap 14h --refit 30d"},
                      {"Find the hours of the day with the largest errors",
                       "backtest load.csv --from 2025-01-01 --to 2025-03-31 --by hour"}},
         .add_options = add_backtest_options,
         .run = backtest},
        {.name = "fit",
         .summary = "Fit a model, and print its coefficients and statistics",
         .examples = {{"Fit a seasonal ARIMA model to daily load, and print its coefficients",
                       "fit daily.csv --model 'sarima(2,1,1)(0,1,1)[7]'"},
                      {"Fit and save a model for each series of a file",
                       "fit meters.csv --model meter --save models/ --threads 4"}},
         .add_options = add_fit_options,
         .run = fit},
        {.name = "inspect",
         .summary = "Show how a file is read, and list its gaps and bad readings",
         .examples = {{"Check that a new file is read correctly", "inspect load.csv"},
                      {"Choose the load column and the time zone, and draw the readings",
                       "inspect export.csv --column 'Total Load' --zone Europe/Berlin --report readings.html"},
                      {"Convert a file to plain CSV without bad readings, and fill gaps of up to two hours",
                       "inspect export.csv --tidy --clean --fill 2h > clean.csv"}},
         .add_options = add_inspect_options,
         .run = inspect},
        {.name = "rank",
         .summary = "Rank lags, weather and calendar inputs for a day-ahead forecast",
         .examples = {{"List the inputs that correlate best with the load", "rank load.csv"},
                      {"Also find inputs whose effect is not linear", "rank load.csv --method relieff"}},
         .add_options = add_rank_options,
         .run = rank},
        {.name = "models",
         .summary = "List the models that --model accepts, and what each is good for",
         .examples = {{"List the models", "models"},
                      {"Use one of them; quote a name that has brackets", "forecast load.csv --model 'ma(4)[7d]'"}},
         .add_options = add_no_options,
         .run = models},
        {.name = "calendars",
         .summary = "List the codes that --holidays accepts, with their years and weekends",
         .examples = {{"List the countries", "calendars"}, {"List the states of Germany", "calendars DE"}},
         .add_options = add_calendars_options,
         .run = calendars},
    };
}

/// Declares the commands and their options to CLI11, which stores what it parses in `options`.
void declare_commands(CLI::App& app, const std::vector<Command>& commands, Options& options) {
    app.formatter(std::make_shared<HelpFormatter>());
    app.set_help_flag("-h,--help", "Print this help and exit.");
    const std::string version =
        text::joined({std::to_string(LOADCAST_VERSION_MAJOR), std::to_string(LOADCAST_VERSION_MINOR),
                      std::to_string(LOADCAST_VERSION_PATCH)},
                     ".");
    app.set_version_flag("--version", version)->description("Print the version and exit.");
    app.require_subcommand(1);

    std::vector<Example> first_examples;
    for (const Command& command : commands) {
        CLI::App& parser = *app.add_subcommand(command.name, command.summary);
        parser.group("Commands")->footer(examples_text(command.examples));
        command.add_options(parser, options);
        first_examples.push_back(command.examples.front());
    }
    app.footer(examples_text(first_examples) +
               "\n\nRun 'loadcast COMMAND --help' for the options of a command, and more examples.");
}

/// Says what is wrong with a command line that could not be parsed, and where to find help.
std::string usage_error(const CLI::App& app, const CLI::ParseError& error, const std::vector<std::string>& arguments) {
    if (app.get_subcommands().empty()) {
        const std::string cause =
            arguments.empty() ? "no command was given" : in_quotes(arguments.front()) + " is not a command";
        return cause + "; run 'loadcast --help' to list the commands";
    }
    const bool has_extras = dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr;
    const std::string cause = has_extras ? unexpected_arguments(app) : reworded(error.what());
    return cause + "\nRun 'loadcast " + app.get_subcommands().front()->get_name() +
           " --help' for the options and examples.";
}

/// Runs a command whose options have been parsed, and prints the error if it fails as a whole.
ExitCode run_command(const Command& command, Options& options) {
    try {
        if (options.models.empty()) options.models = {"auto"};
        if (!options.hierarchy_file.empty() && !options.point)
            options.point = lc::PointForecast::mean;  // Medians do not add up.
        check_paths(options);
        resolve_zone_and_holidays(options);
        const ExitCode code = command.run(options);
        std::cout.flush();
        require_working_output();
        return code;
    } catch (const lc::Error& error) {
        return print_error("", error);
    }
}

ExitCode run(const std::vector<std::string>& arguments) {
    const std::vector<Command> commands = all_commands();
    CLI::App app{"Forecast electric load from a CSV file, from the next hour to the next week.", "loadcast"};
    Options options;
    declare_commands(app, commands, options);
    try {
        app.parse(std::vector<std::string>{arguments.rbegin(), arguments.rend()});  // CLI11 takes them from the end.
    } catch (const CLI::Success& request) {
        app.exit(request);  // This prints the help or the version.
        return success;
    } catch (const CLI::ParseError& error) {
        return print_error("", lc::Error{lc::ErrorCode::invalid_argument, usage_error(app, error, arguments)});
    }
    const std::string chosen = app.get_subcommands().front()->get_name();
    return run_command(*std::ranges::find(commands, chosen, &Command::name), options);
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
        std::cerr << "loadcast: error: out of memory; use fewer --threads, a shorter history or a smaller model\n";
        return cli::bad_data;
    } catch (const std::exception& error) {
        std::cerr << "loadcast: error: " << error.what() << '\n';
        return cli::bad_data;
    }
}
