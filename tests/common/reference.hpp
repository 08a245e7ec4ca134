#pragma once

#include <fstream>
#include <string>

#include <nlohmann/json.hpp>

#include <loadcast/core/summary.hpp>

#include "common/samples.hpp"

// The values that R gave; see tests/data/README.md.
namespace test {

using Json = nlohmann::json;

/// Calls `check(name, case)` for each case in a file.
template <class Check>
void for_each_case(const std::string& file, Check check) {
    const Json cases = Json::parse(std::ifstream{project_file("tests/data/reference/" + file + ".json")}).at("cases");
    REQUIRE(!cases.empty());
    for (const auto& entry : cases.items()) {
        INFO(file << ": " << entry.key());
        check(entry.key(), entry.value());
    }
}

/// A number or an array, with null as a gap.
inline Values numbers(const Json& json) {
    Values values;
    for (const Json& item : json.is_array() ? json : Json::array({json}))
        values.push_back(item.is_null() ? gap : item.get<double>());
    return values;
}

inline double number(const Json& json) {
    return numbers(json).at(0);
}

inline std::size_t whole(const Json& json) {
    return json.get<std::size_t>();
}

/// Whether each value agrees to a share of its expected size.
template <class Range>
void check_relative(const Range& got, const Values& expected, double tolerance) {
    Values ratios = values_in(got);
    REQUIRE(ratios.size() == expected.size());
    for (std::size_t i = 0; i < ratios.size(); ++i) ratios[i] = ratios[i] == expected[i] ? 1 : ratios[i] / expected[i];
    check_close(ratios, Values(ratios.size(), 1.0), tolerance);
}

/// One member of each coefficient.
inline Values each(const lc::Summary& summary, double lc::Coefficient::*member = &lc::Coefficient::value) {
    return generate(summary.coefficients.size(), [&](std::size_t i) { return summary.coefficients[i].*member; });
}

}  // namespace test
