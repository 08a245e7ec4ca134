#include <loadcast/presets/by_name.hpp>

#include "cli/program.hpp"

namespace test {

TEST_CASE_METHOD(Program, "loadcast models has one line for each model that the library knows, and no other", "[cli]") {
    const auto [code, out, err] = run("models");
    CHECK(code == 0);
    CHECK(err.empty());
    Texts listed;
    for (const std::string& line : lines_of(out)) {
        if (!line.starts_with("  ")) continue;  // Only a model's line is indented.
        std::istringstream words{line};
        std::string name;
        std::string first_word_of_purpose;
        words >> name >> first_word_of_purpose;
        CAPTURE(line);
        CHECK(!first_word_of_purpose.empty());
        listed.push_back(name);
    }
    Texts known = lc::forecaster_names();
    std::ranges::sort(known);
    std::ranges::sort(listed);
    CHECK(listed == known);  // A new model needs a line in examples/cli/models.cpp.
}

TEST_CASE_METHOD(Program, "every help fits 100 columns, and has examples that the program accepts", "[cli]") {
    const std::string command = GENERATE("", "forecast", "backtest", "fit", "inspect", "rank", "models", "calendars");
    const Outcome help = run(command + " --help");
    CHECK(help.code == 0);
    const std::string prompt = "  loadcast ";
    std::size_t examples = 0;
    for (const std::string& line : lines_of(help.out)) {
        CAPTURE(line);
        CHECK(line.size() <= 100);
        if (!line.starts_with(prompt)) continue;
        ++examples;
        // The files of the examples do not exist here, so a correct command line gets as far as opening one.
        const Outcome outcome = run(line.substr(prompt.size()));
        CHECK(outcome.code == (line == prompt + "models" || line.starts_with(prompt + "calendars") ? 0 : 1));
    }
    CHECK(examples >= 2);
}

}  // namespace test
