// The command line of the service.

#include <CLI/CLI.hpp>

#include "../cli/option_types.hpp"
#include "options.hpp"

namespace service {

static void add_broker_options(CLI::App& app, Options& options) {
    const auto check_prefix = [](const std::string& prefix) -> std::string {
        if (!prefix.empty() && !prefix.ends_with('/') && prefix.find_first_of("+#") == std::string::npos) return "";
        return cli::in_quotes(prefix) + " cannot start a topic; give one such as site/north, without + or #";
    };
    const auto add_file = [&app](const std::string& name, std::string& path, const std::string& help) {
        return app.add_option(name, path, help)->check(CLI::ExistingFile);
    };
    app.option_defaults()->group("The broker");
    app.add_option("--host", options.host, "The name or address of the broker.")->required();
    app.add_option("--port", options.port, "Its port, which is usually 8883 with TLS and 1883 without.")
        ->required()
        ->check(CLI::Range(1, 65'535));
    app.add_option("--prefix", options.prefix, "The start of every topic. Default: loadcast.")->check(check_prefix);
    app.add_option("--client-id", options.client_id,
                   "The name under which the broker keeps messages for the service. Default: loadcast:PREFIX.");
    CLI::Option* const authority =
        add_file("--ca-file", options.ca_file, "Use TLS, and trust the certificate authorities in this PEM file.");
    CLI::Option* const certificate =
        add_file("--cert-file", options.cert_file, "The service's own certificate, if the broker asks for one.");
    CLI::Option* const key = add_file("--key-file", options.key_file, "The unencrypted key of that certificate.");
    certificate->needs(authority)->needs(key);
    key->needs(certificate);
    CLI::Option* const user = app.add_option("--user", options.user, "The user name.");
    add_file("--password-file", options.password_file,
             "A file whose first line is the password. The password is sent only over TLS.")
        ->needs(user)
        ->needs(authority);
}

static void add_model_options(CLI::App& app, Options& options) {
    app.option_defaults()->group("The model");
    app.add_option("--state", options.state, "The folder in which the service keeps its state.")->required();
    CLI::Option* const zone =
        app.add_option("--zone", options.zone, "The time zone of --history, such as Europe/Berlin or UTC.");
    app.add_option("--history", options.history, "A table of past readings, which is fitted if there is no state yet.")
        ->needs(zone);
    app.add_option("--weekend", options.weekend, "The weekend for that fit, such as fri,sat. Default: sat,sun.");
    app.add_option("--model", options.model, "The name of the model for that fit. Default: auto.");
    cli::add_length(app, "--refit", options.refit,
                    "Fit the model again at this interval, such as 30d. The state remembers this; 0 ends it.",
                    /*may_be_zero=*/true);
    using Kind = lc::SampleKind;
    cli::add_choice<Kind>(app, "--samples", options.samples,
                          {{"power", Kind::power}, {"energy", Kind::energy}, {"register", Kind::meter_register}},
                          "What the messages on PREFIX/sample measure. The state remembers this.")
        ->type_name("power|energy|register");
    cli::add_count(app, "--save-every", options.save_every, 1'000'000,
                   "Save the model, and empty the inbox, after this many messages.");
}

static void add_message_options(CLI::App& app, Options& options) {
    const auto check_level = [](const std::string& given) -> std::string {
        double level = 0;
        if (CLI::detail::lexical_cast(given, level) && level > 0 && level < 1) return "";
        return "a level must lie between 0 and 1, but is " + cli::in_quotes(given) + "; give 0.95 for 95 %";
    };
    app.option_defaults()->group("The messages");
    cli::add_choice<bool>(app, "--clock", options.follows_clock_topic, {{"system", false}, {"topic", true}},
                          "Where now comes from: the computer, or PREFIX/clock for a replay. Default: system.")
        ->type_name("system|topic");
    cli::add_length(app, "--max-ahead", options.max_ahead,
                    "Skip what claims to be measured or issued more than this after now. Default: 1h.");
    cli::add_count(app, "--max-bytes", options.max_bytes, 16'777'216, "Skip a message that is longer than this.");
    cli::add_length(app, "--horizon", options.horizon, "How far to forecast, such as 36h. Default: 1d.");
    app.add_option("--quantiles", options.levels, "The levels of the quantiles to publish, such as 0.05,0.95.")
        ->delimiter(',')
        ->check(check_level);
    app.add_option("--publish-gap", options.publish_gap, "The least seconds between two forecasts. Default: 10.")
        ->check(CLI::Range(0, 86'400));
}

std::variant<Options, int> parse_options(int argc, char** argv) {
    Options options;
    CLI::App app{"Takes in readings and weather over MQTT, and publishes load forecasts. The guide is docs/mqtt.md."};
    add_broker_options(app, options);
    add_model_options(app, options);
    add_message_options(app, options);
    try {
        app.parse(argc, argv);
        if (options.host.empty()) throw CLI::ValidationError("--host", "it is empty; give the broker's address");
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : 2;
    }
    if (options.client_id.empty()) options.client_id = "loadcast:" + options.prefix;
    return options;
}

}  // namespace service
