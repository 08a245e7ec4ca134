// A service that takes in readings and weather over MQTT, and publishes load forecasts. The guide is docs/mqtt.md.

#include <csignal>
#include <exception>
#include <string>
#include <variant>

#include "service.hpp"

namespace service {

static volatile std::sig_atomic_t is_stopping = 0;

static void run(const Options& options) {
    // A closed socket and a file that is too large then give errors, and do not end the program without a word.
    for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
    Service service{options};

    struct sigaction action {};  // Unlike std::signal, this interrupts an attempt to connect.
    action.sa_handler = [](int /*signal*/) { is_stopping = 1; };
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
    while (is_stopping == 0) service.step();
    service.stop();
    log("stopped");
}

}  // namespace service

int main(int argc, char** argv) try {
    const auto options = service::parse_options(argc, argv);
    if (const int* const exit_code = std::get_if<int>(&options)) return *exit_code;
    service::run(std::get<service::Options>(options));
    return 0;
} catch (const std::exception& error) {
    service::log(std::string{"error: "} + error.what());
    return 1;
}
