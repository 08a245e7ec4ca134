#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/row_filter.hpp>
#include <loadcast/io/detail/table/time_columns.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast::detail {

/// The load and the covariates of a table, and how their numbers are written.
class ValueColumns {
public:
    struct Input {
        std::string name;
        std::size_t column;
    };

    ValueColumns(CsvRows& csv, const TableHead& head, const RowFilter& filter, const TimeColumns& time,
                 const ReadOptions& options, std::vector<std::string>& notes)
        : head_(head), time_(time), missing_(options.missing) {
        if (!options.column.empty() && !options.covariates_only && time.wide.empty())
            load_ = head.required(options.column, "load (--column)");
        if (load_ && time.uses(*load_))
            head.reject("the column ", head.listed({*load_}), " tells the time, and cannot be the load");
        for (const std::string& name : options.inputs) {
            if (!(options.optional_inputs || options.covariates_only) || head.find(name))
                add_input(head.required(name, "input (--input)"));
        }
        if (!load_ && time.wide.empty() && !options.covariates_only) load_ = find_load(options);
        add_weather_and_holidays(options);
        sort_by(inputs_, &Input::column);
        decimal_ = options.decimal ? *options.decimal : find_decimal(csv, filter, notes);
        require(decimal_ == '.' || decimal_ == ',', "the decimal mark must be a point or a comma");
    }

    [[nodiscard]] std::optional<std::size_t> load() const noexcept { return load_; }
    [[nodiscard]] const std::vector<Input>& inputs() const noexcept { return inputs_; }
    [[nodiscard]] char decimal() const noexcept { return decimal_; }

    [[nodiscard]] bool is_free(std::size_t column) const {
        return column != load_ && !time_.uses(column) && std::ranges::count(inputs_, column, &Input::column) == 0;
    }

    /// Any other text than a "no" in the holiday column is the name of a holiday.
    template <class T>
    [[nodiscard]] T read(std::string_view cell, std::string_view name, const CsvRows& csv) {
        if (cell.empty() || std::ranges::count(missing_, cell) > 0) return missing<T>;
        if (const auto number = parse_cell<T>(cell, decimal_)) {
            if (std::isinf(*number)) csv.reject(name, " is infinite; leave the cell empty if it is missing");
            return *number;
        }
        if (says_missing(cell)) return missing<T>;
        if (name == holiday_name) return is_holiday_text(cell) ? 1 : 0;
        if (const std::string_view unit = unit_of(cell); !unit.empty()) {
            const std::string& first = units_.try_emplace(std::string{name}, unit).first->second;
            if (first != unit)
                csv.reject(name, " changes its unit from ", first, " to ", unit, "; export it in one unit");
            return read<T>(without_unit(cell), name, csv);
        }
        if (is_number(cell))
            csv.reject(name, " is ", in_quotes(cell), ", but the file's decimal mark is taken to be '",
                       std::string(1, decimal_), "'; mend the cell, or give the mark (--decimal)");
        csv.reject(name, " is ", in_quotes(cell),
                   ", which is not a number; if it stands for a missing value, say so (--missing)");
    }

private:
    static bool is_holiday_text(std::string_view cell) {
        return parse_flag(cell).value_or(
            !has_word(cell, "no non not none kein workday working weekday weekend normal regular"));
    }

    void add_input(std::size_t column) {
        const std::string name = head_[column].is_holiday() ? std::string{holiday_name} : head_[column].name();
        require(column != load_ && name != "load", "the load cannot be its own input: that would be look-ahead");
        if (!is_free(column)) return;
        if (std::ranges::count(inputs_, name, &Input::name) > 0)
            head_.reject("two columns are named ", in_quotes(name));
        inputs_.push_back({name, column});
    }

    /// Among the output of power stations, "Wind" is not the weather.
    void add_weather_and_holidays(const ReadOptions& options) {
        const bool lists_plants =
            !head_
                 .columns([&](std::size_t c) {
                     return head_[c].has(
                                "coal gas nuclear hydro biomass lignite ccgt thermal pv solar *photovolta *kohle "
                                "*kernenergie *renewable *generation *erzeugung") &&
                            !is_weather(head_[c].name());
                 })
                 .empty();
        for (const std::size_t column : head_.all()) {
            const Title& title = head_[column];
            const bool plant = lists_plants && title.has("wind") && !title.has("speed direction");
            const bool weather = is_weather(title.name()) && !plant &&
                                 (!title.is_forecast() || options.covariates_only) &&
                                 (head_.mostly(column, is_quantity) || head_.is_empty(column));
            if (weather || title.is_holiday()) add_input(column);
        }
    }

    /// The one column that can be the load; or the one that is plainly called so, if no other sounds like a load.
    [[nodiscard]] std::size_t find_load(const ReadOptions& options) const {
        if (const auto exact = head_.find("load")) return *exact;
        const auto numeric = head_.columns([&](std::size_t c) {
            return is_free(c) && (head_.mostly(c, is_quantity) || (head_.is_empty(c) && head_[c].mentions_load()));
        });
        std::vector<std::size_t> plausible = numeric;
        std::erase_if(plausible, [&](std::size_t c) {
            return head_[c].rules_out_load() || head_.mostly(c, is_dated) ||
                   std::ranges::count(options.series, head_[c].name(), covariate_name) > 0 ||
                   (c == 0 && head_.header().line > 0 && head_.header()[0].empty());
        });
        if (plausible.size() == 1) return plausible[0];
        std::vector<std::size_t> named = plausible;
        std::erase_if(named, [&](std::size_t c) { return !head_[c].mentions_load() && !head_[c].is_plain_load(); });
        if (named.size() == 1 && head_[named[0]].is_plain_load()) return named[0];
        if (plausible.empty())
            head_.reject("no column can be the load; choose it (--column) from ",
                         head_.listed(numeric.empty() ? head_.all() : numeric));
        head_.reject("several columns could be the load; choose it (--column) from ", head_.listed(plausible));
    }

    /// The first cell with only one reading settles it. Where commas separate cells, a point is the rule.
    [[nodiscard]] char find_decimal(CsvRows& csv, const RowFilter& filter, std::vector<std::string>& notes) const {
        std::vector<std::size_t> own = time_.wide;
        if (load_) own.push_back(*load_);
        for (const Input& input : inputs_) own.push_back(input.column);
        const bool commas = head_.separator() == ',';
        DecimalEvidence evidence;
        std::size_t rows = 0;
        const bool finished = filter.look_ahead(csv, [&](RowCells cells) {
            for (const std::size_t column : own) evidence.add(without_unit(cells[column]));
            return !evidence.mark && (!commas || evidence.ambiguous.find(',') != std::string::npos || ++rows < 1000);
        });
        if (!finished && !evidence.mark && evidence.ambiguous.empty())
            notes.emplace_back("the first rows show no decimal mark, so it was taken to be a point (--decimal)");
        if (evidence.mark || evidence.ambiguous.empty()) return evidence.mark.value_or('.');

        const std::vector<std::size_t> others = head_.columns([&](std::size_t c) { return is_free(c); });
        for (const SampleRow& row : head_.sample()) {
            for (const std::size_t column : others) evidence.add(row[column]);
        }
        if (evidence.mark) return *evidence.mark;
        if (!commas) {
            fail(ErrorCode::bad_data, "numbers such as ", in_quotes(evidence.ambiguous),
                 " could have thousands or three decimals; give the decimal mark (--decimal point or comma)");
        }
        if (evidence.ambiguous.find(',') != std::string::npos)
            notes.push_back(text("the comma in numbers such as ", in_quotes(evidence.ambiguous),
                                 " was taken to mark thousands; if not, use --decimal comma"));
        return '.';
    }

    const TableHead& head_;
    const TimeColumns& time_;
    std::vector<std::string> missing_;
    std::optional<std::size_t> load_;
    std::vector<Input> inputs_;
    char decimal_ = '.';
    std::map<std::string, std::string> units_;  // Of the values that carry one.
};

}  // namespace loadcast::detail
