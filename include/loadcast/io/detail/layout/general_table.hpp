#pragma once

/// @file
/// The layout of a general table: which of its columns hold the time, the load, the covariates and the names of series.
///
/// Each part looks ahead only until it is sure, and then goes back:
///
///     with_tables_of         picks among tables that stand below each other
///     TableHead              finds the header, and keeps a sample of rows
///     RowFilter              applies ReadOptions::where
///     TimeFormat             finds the time columns and their form (TimeColumns, ClockFormat, DateOrderEvidence)
///     ValueColumns           finds the load (ColumnChoice), the covariates and the decimal mark
///     find_series_columns    finds the columns that tell series apart

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <loadcast/io/detail/arrange/load_values.hpp>
#include <loadcast/io/detail/layout/series_columns.hpp>
#include <loadcast/io/detail/layout/stacked_tables.hpp>
#include <loadcast/io/detail/layout/time_format.hpp>
#include <loadcast/io/detail/layout/value_columns.hpp>

namespace loadcast::detail {

/// The members refer to each other, so the order in which they are declared matters, and it cannot be copied or moved.
struct GeneralTable {
    TableHead head;
    RowFilter filter;
    TimeFormat time;
    ValueColumns values;
    std::vector<std::size_t> series_columns;

    /// Consumes the rows above the data.
    GeneralTable(RowCursor& source, const ReadOptions& options, std::vector<std::string>& notes)
        : head(with_tables_of(options, source)),
          filter(head, options),
          time(source, head, filter, options),
          values(source, head, filter, time.columns(), options, notes),
          series_columns(find_series_columns(source, head, filter, time.columns(), options,
                                             [&](std::size_t c) { return values.is_free(c); })) {}

    GeneralTable(const GeneralTable&) = delete;
    GeneralTable& operator=(const GeneralTable&) = delete;
    ~GeneralTable() = default;

    [[nodiscard]] bool is_ignored(std::size_t column) const {
        return values.is_free(column) && std::ranges::count(series_columns, column) == 0;
    }

    /// Whether any column that is not read has values.
    [[nodiscard]] bool has_unused_column() const {
        return !head.columns([&](std::size_t c) { return is_ignored(c) && !head.is_empty(c); }).empty();
    }

    [[nodiscard]] std::vector<std::string> input_names() const {
        std::vector<std::string> names;
        for (const ValueColumns::Input& input : values.inputs()) names.push_back(input.name);
        return names;
    }

    /// For each load of the table, what the headers say about its terms. A table without a load column has one all the
    /// same.
    [[nodiscard]] std::vector<std::vector<LoadColumn>> load_columns() const {
        std::vector<std::vector<LoadColumn>> all;
        for (const Terms& load : values.loads()) {
            all.emplace_back();
            for (const Term& term : load) all.back().push_back(described(term));
        }
        if (all.empty())
            all.push_back({time.columns().wide.empty() ? LoadColumn{} : described({time.columns().wide[0]})});
        return all;
    }

    /// Reports the columns that only some of several joined tables have. Throws if the load or its time would be lost.
    void check_joined(const SourceFacts& facts, std::vector<std::string>& notes) const {
        for (const auto& [title, table, is_extra] : facts.mismatches) {
            const auto own = head.columns([&, &wanted = title](std::size_t c) { return head[c].written() == wanted; });
            const bool is_input = is_extra ? is_weather(title)
                                           : !own.empty() && std::ranges::count(values.inputs(), own[0],
                                                                                &ValueColumns::Input::column) > 0;
            const bool is_of_day = !time.columns().wide.empty() && (is_clock_text(title) || parse_count(title));
            const std::string fact = text(table, is_extra ? " has a column " : " has no column ", in_quotes(title),
                                          ", unlike the first file");
            if (is_input) {
                notes.push_back(fact +
                                (is_extra ? ", so that column was ignored" : ", so its values there are missing"));
            } else if (is_extra ? is_of_day : !own.empty() && !is_ignored(own[0]) && !is_of_day) {
                fail(ErrorCode::bad_data, fact,
                     is_extra ? "; give that file first"
                              : "; give the column the same header and the same kind of unit in all files");
            }
        }
    }

    /// The part of a summary that the layout decides.
    [[nodiscard]] ReadSummary summary() const {
        const auto titles = [&](const std::vector<std::size_t>& columns) {
            std::vector<std::string> all(columns.size());
            std::ranges::transform(columns, all.begin(), [&](std::size_t column) { return head[column].written(); });
            return all;
        };
        ReadSummary read;
        read.separator = head.separator();
        read.decimal = values.decimal();
        read.header_line = head.header().line;
        read.time = time.describe();
        for (const Terms& load : values.loads()) {
            for (const Term& term : load)
                read.load += (read.load.empty()      ? ""
                              : &term == load.data() ? ", "
                              : term.is_subtracted   ? " - "
                                                     : " + ") +
                             head[term.column].written();
        }
        if (const auto& wide = time.columns().wide; !wide.empty())
            read.load = head[wide.front()].written() + ".." + head[wide.back()].written();
        read.series = titles(series_columns);
        read.inputs = input_names();
        read.ignored = titles(head.columns([&](std::size_t column) { return is_ignored(column); }));
        const auto symbol = [&](std::size_t column) {
            return std::string{head.unit(column) != nullptr ? head.unit(column)->symbol : ""};
        };
        if (const auto column = values.first_load()) read.load_unit = symbol(*column);
        for (const ValueColumns::Input& input : values.inputs()) read.input_units.push_back(symbol(input.column));
        return read;
    }

private:
    [[nodiscard]] LoadColumn described(const Term& term) const {
        const Title& title = head[term.column];
        const Unit* const unit = head.unit(term.column);
        LoadColumn column{head.describe(term.column), term.is_subtracted};
        if (unit != nullptr ? unit->quantity == Unit::Quantity::power : title.has("*power *leistung puissance"))
            column.kind = SampleKind::power;
        if (unit != nullptr ? unit->quantity == Unit::Quantity::energy : title.has("*energ"))
            column.kind = SampleKind::energy;
        column.is_called_power = title.names_power() || (unit != nullptr && unit->quantity == Unit::Quantity::power);
        column.is_called_register = title.names_register();
        return column;
    }
};

}  // namespace loadcast::detail
