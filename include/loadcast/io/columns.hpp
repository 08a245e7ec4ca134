#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/core/covariates.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/io/csv.hpp>

namespace loadcast {

/// Which columns of a table to read. Names match in any case, and covariates get theirs in lower case.
struct ReadOptions {
    std::string column = "load";
    std::string time = "time";
    /// Further covariates. Weather (see `is_weather`) and `holiday` are always read; no other column is, because a
    /// price or a published forecast would be look-ahead.
    std::vector<std::string> inputs{};
    bool covariates_only = false;  ///< For a file of future weather: read no load, and leave it missing.
    std::optional<std::chrono::seconds> lone_step{};  ///< The step of a series that has one time only.
};

/// The name under which a column becomes a covariate.
inline std::string covariate_name(std::string_view column) {
    return detail::lower_case(column);
}

namespace detail {

struct ColumnRoles {
    struct Value {
        std::string name;  ///< "load", or the covariate's.
        std::size_t index;
    };

    std::size_t count;
    std::size_t time;
    std::optional<std::size_t> series;
    std::vector<Value> values;
};

/// Decides what each column is, from the header row that `csv` stands at.
inline ColumnRoles assign_roles(const CsvRows& csv, const ReadOptions& options) {
    std::vector<std::string> names;
    for (const std::string_view cell : csv.cells()) names.push_back(covariate_name(cell));
    const auto find = [&](std::string_view wanted) -> std::optional<std::size_t> {
        const auto found = std::ranges::find(names, lower_case(wanted));
        if (found == names.end()) return std::nullopt;
        if (std::ranges::count(names, *found) > 1) csv.reject("two columns are named ", quoted(wanted));
        return to_size(found - names.begin());
    };
    const auto required = [&](std::string_view wanted, std::string_view role) {
        if (const auto index = find(wanted)) return *index;
        if (names.size() == 1)
            csv.reject("the header ", quoted(csv.cells()[0]),
                       " has no commas; the first row must name the columns, as in 'time,load'");
        std::vector<std::string> shown;
        for (const std::string_view cell : csv.cells()) shown.push_back(quoted(cell));
        csv.reject("no column is named ", quoted(wanted), "; choose the ", role, " from ", join(shown));
    };

    ColumnRoles roles{names.size(), required(options.time, "time (--time)"), find("series"), {}};
    const auto add = [&](std::size_t index) {
        const bool taken = index == roles.time || index == roles.series ||
                           std::ranges::count(roles.values, index, &ColumnRoles::Value::index) > 0;
        if (!taken) roles.values.push_back({names[index], index});
    };
    if (!options.covariates_only) roles.values.push_back({"load", required(options.column, "load (--column)")});
    for (const std::string& name : names) {
        if (is_weather(name) || name == holiday_name) add(required(name, "input"));
    }
    for (const std::string& input : options.inputs) {
        require(lower_case(input) != lower_case(options.column) && lower_case(input) != "load",
                "the load cannot be its own input: that would be look-ahead");
        if (!options.covariates_only || find(input)) add(required(input, "input (--input)"));
    }
    return roles;
}

}  // namespace detail
}  // namespace loadcast
