#pragma once

/// @file
/// The settings of the service.

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <loadcast/prepare/samples.hpp>
#include <loadcast/time/extent.hpp>

namespace service {

namespace lc = loadcast;

/// Each field holds the command-line option of a similar name. An empty string means that the option was not given.
struct Options {
    std::string host;
    int port = 0;
    std::string prefix = "loadcast";
    std::string client_id;
    std::string ca_file;
    std::string cert_file;
    std::string key_file;
    std::string user;
    std::string password_file;

    std::string state;
    std::string history;
    std::string weekend = "sat,sun";
    std::string zone;
    std::string model = "auto";
    std::optional<lc::Extent> refit;
    std::optional<lc::SampleKind> samples;
    std::size_t save_every = 1000;

    bool follows_clock_topic = false;
    std::optional<lc::Extent> max_ahead = std::chrono::hours{1};
    std::size_t max_bytes = 65'536;

    std::optional<lc::Extent> horizon = std::chrono::days{1};
    std::vector<double> levels;
    unsigned publish_gap = 10;  ///< In seconds.
};

/// Parses the command line. After the help or a message on a wrong option, it returns the program's exit code instead.
std::variant<Options, int> parse_options(int argc, char** argv);

}  // namespace service
