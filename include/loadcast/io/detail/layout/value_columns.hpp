#pragma once

/// @file
/// Chooses the columns that hold the load and the covariates, finds their decimal mark, and reads their cells.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/layout/column_choice.hpp>
#include <loadcast/io/detail/layout/time_columns.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast::detail {

/// The load and covariate columns of a table, and how their numbers are written.
class ValueColumns {
public:
    /// A covariate: its name in the series, and the index of its column.
    struct Input {
        std::string name;
        std::size_t column;
    };

    /// Takes the columns that the options name, and finds the others. Throws if the load column or the decimal mark is
    /// ambiguous.
    ValueColumns(RowCursor& source, const TableHead& head, const RowFilter& filter, const TimeColumns& time,
                 const ReadOptions& options, std::vector<std::string>& notes)
        : head_(head), time_(time), missing_(options.missing) {
        if (!options.column.empty() && !options.covariates_only && time.wide.empty()) {
            const auto numeric = head.columns(
                [&](std::size_t c) { return !time.uses(c) && (head.is_empty(c) || head.mostly(c, is_quantity)); });
            set_loads(ColumnChoice{head, numeric}.loads(options.column));
        }
        for (const std::string& name : options.inputs) {
            if (!(options.optional_inputs || options.covariates_only) || head.find(name))
                add_input(head.required(name, "input column (--input)"));
        }
        if (loads_.empty() && time.wide.empty() && !options.covariates_only) set_loads({{{find_load(options)}}});
        add_weather_and_holidays(options);
        sort_by(inputs_, &Input::column);
        decimal_ = options.decimal ? *options.decimal : find_decimal(source, filter, notes);
        require(decimal_ == '.' || decimal_ == ',',
                "the decimal mark (ReadOptions::decimal) must be '.' or ',', but is ", in_quotes({&decimal_, 1}));
    }

    /// The columns of each load. There is none in a file of covariates, or in a table with a row for each day.
    [[nodiscard]] const std::vector<Terms>& loads() const noexcept { return loads_; }
    /// The first of all those columns.
    [[nodiscard]] std::optional<std::size_t> first_load() const noexcept {
        return loads_.empty() ? std::nullopt : std::optional{loads_[0][0].column};
    }
    [[nodiscard]] const std::vector<Input>& inputs() const noexcept { return inputs_; }
    [[nodiscard]] char decimal() const noexcept { return decimal_; }

    /// Whether a column is not used for the time, the load or a covariate.
    [[nodiscard]] bool is_free(std::size_t column) const {
        return !is_load_[column] && !time_.uses(column) && std::ranges::count(inputs_, column, &Input::column) == 0;
    }

    /// Reads one cell of the load or of the covariate `name`. `column` is its index, for a message.
    template <class T>
    [[nodiscard]] T read(std::string_view cell, std::string_view name, std::size_t column, const RowCursor& source) {
        if (cell.empty() || (!missing_.empty() && std::ranges::count(missing_, cell) > 0)) return missing<T>;
        if (const T number = short_decimal<T>(cell, decimal_); !std::isnan(number)) return number;
        if (const auto number = parse_cell<T>(cell, decimal_)) {
            if (std::isinf(*number))
                source.reject(describe(cell, name, column),
                              ", which is infinite; correct the cell, or leave it empty if the value is missing");
            return *number;
        }
        if (says_missing(cell)) return missing<T>;
        if (name == holiday_name) return is_holiday_text(cell) ? 1 : 0;
        if (const std::string_view unit = unit_of(cell); !unit.empty()) {
            const std::string& first = units_.try_emplace(std::string{name}, unit).first->second;
            if (first != unit)
                source.reject(describe(cell, name, column), ", so its unit changes from ", first, " to ", unit,
                              "; export the whole column in one unit");
            return read<T>(without_unit(cell), name, column, source);
        }
        if (is_number(cell))
            source.reject(describe(cell, name, column), ", but the file is read with a decimal ",
                          decimal_ == '.' ? "point" : "comma", "; correct the cell, or use --decimal ",
                          decimal_ == '.' ? "comma" : "point");
        source.reject(describe(cell, name, column),
                      ", which is not a number; correct the cell, or if it stands for a missing value, use --missing ",
                      in_quotes(cell));
    }

private:
    void set_loads(std::vector<Terms> loads) {
        loads_ = std::move(loads);
        for (const Terms& load : loads_) {
            for (const Term& term : load) {
                if (time_.uses(term.column))
                    head_.reject(head_.describe(term.column),
                                 " is part of the timestamp, so it cannot be the load; choose another load column "
                                 "(--column), or other time columns (--time)");
                is_load_[term.column] = true;
            }
        }
    }

    /// Whether a column has one number throughout, and no header that makes it a load, as the number of a meter has.
    [[nodiscard]] bool is_constant_label(std::size_t column) const {
        constexpr std::size_t min_rows = 12;   // A judgement: a load may well be equal in fewer.
        constexpr std::size_t min_digits = 5;  // A register or a load that is switched off can be constant too.
        const auto& rows = head_.sample();
        return rows.size() >= min_rows && !head_[column].mentions_load() && rows[0][column].size() >= min_digits &&
               std::ranges::all_of(rows[0][column], is_digit) &&
               std::ranges::all_of(rows, [&](const SampleRow& row) { return row[column] == rows[0][column]; });
    }

    /// The start of a message about a cell: `load is 'oops' in column 2 ('Demand')`.
    [[nodiscard]] std::string describe(std::string_view cell, std::string_view name, std::size_t column) const {
        return text(name, " is ", in_quotes(cell), " in ", head_.describe(column));
    }

    /// Whether text in the holiday column marks a holiday. Any text that does not say no is taken as a holiday's name.
    static bool is_holiday_text(std::string_view cell) {
        return parse_flag(cell).value_or(
            !has_word(cell, "no non not none kein workday working weekday weekend normal regular"));
    }

    /// Adds a column as a covariate, unless the column is in use already.
    void add_input(std::size_t column) {
        const std::string name = head_[column].is_holiday() ? std::string{holiday_name} : head_[column].name();
        if (is_load_[column] || name == "load")
            fail(ErrorCode::invalid_argument, head_.describe(column),
                 " is the load or is named 'load', so as an input it would show the model the values to be forecast "
                 "(look-ahead); remove it from --input");
        if (!is_free(column)) return;
        if (const auto same = std::ranges::find(inputs_, name, &Input::name); same != inputs_.end())
            head_.reject("two columns would both become the input ", in_quotes(name), ": ",
                         head_.describe(same->column), " and ", head_.describe(column),
                         "; rename or remove one of them");
        inputs_.push_back({name, column});
    }

    /// Adds the columns that are read without being asked for. In a table that also lists the output of power stations,
    /// "Wind" is wind power and not the weather.
    void add_weather_and_holidays(const ReadOptions& options) {
        const auto is_generation = [&](std::size_t c) {
            return head_[c].has(
                       "coal gas nuclear hydro biomass lignite ccgt thermal pv solar *photovolta *kohle "
                       "*kernenergie *renewable *generation *erzeugung") &&
                   !is_weather(head_[c].name());
        };
        const bool lists_plants = !head_.columns(is_generation).empty();
        for (const std::size_t column : head_.all()) {
            const Title& title = head_[column];
            const bool is_wind_power = lists_plants && title.has("wind") && !title.has("speed direction");
            const bool weather = is_weather(title.name()) && !is_wind_power &&
                                 (!title.is_forecast() || options.covariates_only) &&
                                 (head_.mostly(column, is_quantity) || head_.is_empty(column));
            if ((weather || title.is_holiday()) && !is_load_[column]) add_input(column);
        }
    }

    /// Finds the load column. It is the column named "load"; or the only numeric column that could be the load; or the
    /// one with a plain name such as "Demand", if no other header mentions load. Otherwise the error lists the
    /// candidates.
    [[nodiscard]] std::size_t find_load(const ReadOptions& options) const {
        if (const auto exact = head_.find("load")) return *exact;
        const auto numeric = head_.columns([&](std::size_t c) {
            return is_free(c) && (head_.mostly(c, is_quantity) || (head_.is_empty(c) && head_[c].mentions_load()));
        });
        std::vector<std::size_t> plausible = numeric;
        std::erase_if(plausible, [&](std::size_t c) {
            const bool names_series = std::ranges::count(options.series, head_[c].name(), covariate_name) > 0;
            const bool is_row_index = c == 0 && head_.header().line > 0 && head_.header()[0].empty();
            return head_[c].rules_out_load() || head_.mostly(c, is_dated) || names_series || is_row_index;
        });
        if (plausible.size() > 1) std::erase_if(plausible, [&](std::size_t c) { return is_constant_label(c); });
        if (plausible.size() == 1) return plausible[0];
        std::vector<std::size_t> named = plausible;
        std::erase_if(named, [&](std::size_t c) { return !head_[c].mentions_load() && !head_[c].is_plain_load(); });
        if (named.size() == 1 && head_[named[0]].is_plain_load()) return named[0];
        if (plausible.empty())
            head_.reject(
                "no column looks like the load, by its header and its numbers; choose the load column (--column) from ",
                head_.listed(numeric.empty() ? head_.all() : numeric));
        head_.reject("several columns could be the load; choose one (--column) from ", head_.listed(plausible));
    }

    /// Finds the decimal mark. The first load or covariate cell that is a number with only one of the marks decides. If
    /// all such cells are ambiguous, the other columns of the sample decide. If those do not either, a comma-separated
    /// file is taken to have a decimal point, and any other file is refused.
    [[nodiscard]] char find_decimal(RowCursor& source, const RowFilter& filter, std::vector<std::string>& notes) const {
        std::vector<std::size_t> value_columns = time_.wide;
        for (const std::size_t column : head_.all()) {
            if (is_load_[column]) value_columns.push_back(column);
        }
        for (const Input& input : inputs_) value_columns.push_back(input.column);
        const bool comma_separated = head_.separator() == ',';
        // A comma-separated file nearly always has a decimal point, so the search there ends early unless a number has
        // a comma in it. The number of rows is a judgement.
        constexpr std::size_t rows_that_confirm_point = 1000;
        DecimalEvidence evidence;
        std::size_t rows = 0;
        std::size_t ambiguous_line = 0;
        const bool finished = filter.look_ahead(source, [&](RowCells cells) {
            if (evidence.ambiguous.empty()) ambiguous_line = source.line();
            for (const std::size_t column : value_columns) evidence.add(without_unit(cells[column]));
            if (evidence.mark) return false;
            return !comma_separated || evidence.ambiguous.find(',') != std::string::npos ||
                   ++rows < rows_that_confirm_point;
        });
        if (!finished && !evidence.mark && evidence.ambiguous.empty())
            notes.emplace_back(
                "no number in the first rows has a decimal mark, so the mark was taken to be a point; if later rows "
                "have a decimal comma, use --decimal comma");
        if (evidence.mark || evidence.ambiguous.empty()) return evidence.mark.value_or('.');

        const std::vector<std::size_t> others = head_.columns([&](std::size_t c) { return is_free(c); });
        for (const SampleRow& row : head_.sample()) {
            for (const std::size_t column : others) evidence.add(row[column]);
        }
        if (evidence.mark) return *evidence.mark;
        if (!comma_separated) {
            fail(ErrorCode::bad_data, head_.places().line(ambiguous_line), ": the mark in numbers such as ",
                 in_quotes(evidence.ambiguous),
                 " could be a decimal mark or a thousands separator; give the decimal mark with --decimal point or "
                 "--decimal comma");
        }
        if (evidence.ambiguous.find(',') != std::string::npos)
            notes.push_back(
                text("the comma in numbers such as ", in_quotes(evidence.ambiguous),
                     " was taken as a thousands separator; if it is the decimal mark, use --decimal comma"));
        return '.';
    }

    const TableHead& head_;
    const TimeColumns& time_;
    std::vector<std::string> missing_;  ///< The user's own spellings of a missing value.
    std::vector<Terms> loads_;
    std::vector<bool> is_load_ = std::vector<bool>(head_.width());
    std::vector<Input> inputs_;
    char decimal_ = '.';
    std::map<std::string, std::string> units_;  ///< For the load and each covariate, the first unit seen in its cells.
};

}  // namespace loadcast::detail
