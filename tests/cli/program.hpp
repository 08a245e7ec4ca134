#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include <sys/wait.h>
#include <unistd.h>

#include <loadcast/io/csv.hpp>

#include "common/folder.hpp"
#include "common/samples.hpp"

namespace test {

/// A series as the text of a plain CSV file.
inline std::string tidy(const lc::Series<double>& series) {
    std::string text = "time,load";
    for (const auto& column : series.covariates()) text += ',' + std::string{column.name};
    lc::detail::for_each_reading(series, [&](lc::Slot slot, const lc::Reading<double>& reading) {
        text += '\n' + series.axis().label(slot) + ',' + lc::csv_cell(reading.value);
        for (const auto& covariate : reading.covariates) text += ',' + lc::csv_cell(covariate.value);
    });
    return text + '\n';
}

inline Texts lines_of(const std::string& text) {
    std::istringstream in{text};
    Texts lines;
    for (std::string line; std::getline(in, line);) lines.push_back(line);
    return lines;
}

/// A fixture that runs the command line in a temporary folder of its own.
class Program : public Folder {
public:
    struct Outcome {
        int code;
        std::string out;
        std::string err;
    };

    [[nodiscard]] Outcome run(const std::string& arguments) const { return shell("\"$LOADCAST\" " + arguments); }

    [[nodiscard]] Outcome shell(const std::string& command) const {
        const std::string line = "cd '" + path("").string() + "' && export LOADCAST='" LOADCAST_PROGRAM "' && (" +
                                 command + ") >out 2>err </dev/null";
        const int status = std::system(line.c_str());  // NOLINT(concurrency-mt-unsafe): tests run one at a time.
        return {WEXITSTATUS(status), read("out"), read("err")};
    }
};

}  // namespace test
