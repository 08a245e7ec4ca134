#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <istream>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/io/columns.hpp>
#include <loadcast/io/csv.hpp>
#include <loadcast/io/time_grid.hpp>

namespace loadcast {

/// One of the series in a file. Its name is empty if the file has no `series` column.
template <class T>
struct NamedSeries {
    std::string name;
    Series<T> series;
};

namespace detail {

template <class T>
T read_number(const CsvRows& csv, std::string_view cell, const std::string& column) {
    auto number = parse_number<T>(cell.starts_with('+') && !cell.starts_with("+-") ? cell.substr(1) : cell);
    if (!number) {
        const std::string word = lower_case(cell);
        if (word.empty() || word == "na" || word == "n/a" || word == "null") return missing<T>;
        if (column == holiday_name && (word == "true" || word == "false")) return word == "true" ? 1 : 0;
        csv.reject(column, " is ", quoted(cell), ", which is not a number; leave the cell empty if it is missing");
    }
    if (std::isinf(*number)) csv.reject(column, " is infinite; leave the cell empty if it is missing");
    return *number;
}

/// The rows of one series, as they stand in the file.
template <class T>
struct RawSeries {
    std::string name;
    std::vector<StampedRow> rows{};
    std::vector<T> cells{};  ///< For each row, a value for each of `ColumnRoles::values`.

    void add(const CsvRows& csv, const ColumnRoles& roles) {
        const std::string_view time = csv.cells()[roles.time];
        const auto stamp = parse_stamp(time);
        if (!stamp)
            csv.reject("the time ", quoted(time),
                       " is not a valid ISO 8601 time, such as 2025-03-30T14:00:00+02:00 or 2025-03-30");
        if (!rows.empty() && stamp->offset.has_value() != rows.front().stamp.offset.has_value()) {
            csv.reject("either this time or that of line ", rows.front().line,
                       " lacks a UTC offset; give one on every row or on none");
        }
        rows.push_back({*stamp, csv.line(), rows.size()});
        for (const auto& [name_in_series, index] : roles.values)
            cells.push_back(read_number<T>(csv, csv.cells()[index], name_in_series));
    }

    /// Puts each row in its slot. Rows for one time must agree wherever both have a value.
    Series<T> arrange(const ColumnRoles& roles, const ReadOptions& options) {
        const Axis axis = find_axis(rows, options.lone_step);
        const std::size_t size = to_size(axis.first_slot(rows.back().stamp.instant())) + 1;
        Series<T> series{std::vector<T>(size, missing<T>), axis};
        for (std::size_t column = 0; column < roles.values.size(); ++column) {
            const std::string& title = roles.values[column].name;
            std::vector<T> values(size, missing<T>);
            std::size_t earlier_line = 0;
            for (const StampedRow& row : rows) {
                const T value = cells[row.row * roles.values.size() + column];
                if (std::isnan(value)) continue;
                T& slot = values.at(to_size(axis.first_slot(row.stamp.instant())));
                if (!std::isnan(slot) && slot != value) {
                    fail(ErrorCode::bad_time, "lines ", earlier_line, " and ", row.line, " are both for ",
                         to_string(row.stamp), ", but their ", title, " differs (", slot, " and ", value,
                         "); remove one, or add UTC offsets if the clocks went back");
                }
                slot = value;
                earlier_line = row.line;
            }
            series = title == "load" ? series.with_values(std::move(values)) : series.with(title, std::move(values));
        }
        return series;
    }
};

}  // namespace detail

/// Reads tidy CSV: a header, then rows of `[series,]time,load[,weather…][,holiday]` in any order. Times are ISO 8601
/// and mark the start of an interval. Empty cells and absent rows are gaps. The series come in order of appearance.
template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_table(std::istream& in, const ReadOptions& options = {}) {
    detail::CsvRows csv{in};
    if (!csv.next()) detail::fail(ErrorCode::bad_data, "the file is empty");
    const detail::ColumnRoles roles = detail::assign_roles(csv, options);

    std::vector<detail::RawSeries<T>> raw;
    std::map<std::string, std::size_t, std::less<>> by_name;
    while (csv.next()) {
        if (csv.cells().size() != roles.count)
            csv.reject("the row has ", csv.cells().size(), " cells, but the header has ", roles.count);
        const std::string_view name = roles.series ? csv.cells()[*roles.series] : "";
        if (roles.series && name.empty()) csv.reject("the series has no name");
        auto found = by_name.find(name);
        if (found == by_name.end()) {
            found = by_name.emplace(name, raw.size()).first;
            raw.push_back({std::string{name}});
        }
        raw[found->second].add(csv, roles);
    }
    if (raw.empty()) detail::fail(ErrorCode::bad_data, "the file has a header but no rows");

    std::vector<NamedSeries<T>> all;
    for (detail::RawSeries<T>& each : raw) {
        const auto arrange = [&] { return each.arrange(roles, options); };
        all.push_back(
            {each.name, roles.series ? detail::in_context("series " + detail::quoted(each.name), arrange) : arrange()});
        each = {};
    }
    return all;
}

template <std::floating_point T = double>
std::vector<NamedSeries<T>> read_table(const std::filesystem::path& path, const ReadOptions& options = {}) {
    return detail::in_context(path.string(), [&] {
        std::error_code ignored;
        if (is_directory(path, ignored)) detail::fail(ErrorCode::io, "this is a folder, not a file");
        std::ifstream in{path, std::ios::binary};
        if (!in)
            detail::fail(ErrorCode::io, exists(path, ignored) ? "the file cannot be opened" : "there is no such file");
        return read_table<T>(in, options);
    });
}

/// Reads a stream or a path that holds one series.
template <std::floating_point T = double, class Source>
Series<T> read_series(Source&& source, const ReadOptions& options = {}) {
    auto all = read_table<T>(std::forward<Source>(source), options);
    if (all.size() > 1)
        detail::fail(ErrorCode::bad_data, "the file holds ", all.size(), " series; read it with read_table");
    return std::move(all.front().series);
}

}  // namespace loadcast
