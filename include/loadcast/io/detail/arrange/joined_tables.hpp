#pragma once

/// @file
/// Joins several tables into one, with the columns, the units and the decimal mark of the first.
///
/// The rows are joined before their times are read. So the dates of all the files together decide the order of day and
/// month, and a register loses no interval between two files.

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/layout/named_layouts.hpp>
#include <loadcast/io/detail/layout/stacked_tables.hpp>

namespace loadcast::detail {

/// Gives all the rows of the first table, and then the data rows of each other one.
class JoinedTables final : public RowSource {
public:
    /// Opens the first table. `facts` receives what is known of them all.
    JoinedTables(Sources sources, ReadOptions options, std::shared_ptr<SourceFacts> facts)
        : sources_(std::move(sources)), options_(std::move(options)), facts_(std::move(facts)) {
        if (!open_next())
            fail(ErrorCode::bad_data, "there is no table with rows of data; check that the export is complete");
    }

    std::optional<Row> next() override {
        if (rows_above_ < above_.size()) {
            const SampleRow& row = above_[rows_above_++];
            cells_.assign(row.cells.begin(), row.cells.end());
            return Row{cells_, lines_before_ + row.line};
        }
        while (rows_ && !in_context(name_, [&] { return rows_->next(); })) open_next();
        if (!rows_) return {};
        last_line_ = std::max(last_line_, lines_before_ + rows_->line());
        return Row{is_like_first_ ? rows_->cells() : rewritten(), lines_before_ + rows_->line()};
    }

private:
    /// A column of the first table, and where the present table has it.
    struct JoinedColumn {
        std::string title;
        NameAndUnit first;
        std::optional<std::size_t> own{};
        const Unit* own_unit = nullptr;  ///< Set if the values must be converted.
        std::string value{};             ///< The rewritten cell of the present row.
    };

    /// Moves to the next table that has rows of data. Returns false if there is none.
    bool open_next() {
        for (close(); (source_ = sources_()); close()) {
            name_ = Places::table(source_->name, source_->sheet);
            require(source_->text || source_->rows, "the Source ", name_,
                    " has neither text nor rows; set one of them");
            if (in_context(name_, [&] { return open(); })) return true;
            facts_->notes.push_back(name_ + " has no rows of data, and was skipped");
        }
        return false;
    }

    void close() {
        if (rows_) {
            const SourceFacts& own = rows_->facts();
            if (own.encoding != "UTF-8") facts_->encoding = own.encoding;
            for (const std::string& note : own.notes) add_once(facts_->notes, note);
            if (const auto line = rows_->first_skipped())
                facts_->notes.push_back(note_on_other_tables(facts_->places, lines_before_ + *line));
        }
        rows_.reset();
        source_.reset();
    }

    bool open() {
        rows_ = as_general_table(
            source_->text ? rows_of_text(*source_->text, options_)
                          : std::make_unique<BufferedRows>(std::move(source_->rows), std::make_shared<SourceFacts>()),
            source_->name, options_);
        with_tables_of(options_, *rows_);
        std::vector<SampleRow> opening;
        take_sample(*rows_, max_rows_above_data, opening);
        if (std::ranges::all_of(opening, TableHead::is_caption)) return false;
        const TableHead head{*rows_};
        lines_before_ = last_line_;
        facts_->places.add_table(lines_before_, source_->name, source_->sheet);
        DecimalEvidence evidence;
        for (const SampleRow& row : head.sample()) {
            for (const std::string& cell : row.cells) evidence.add(without_unit(cell));
        }
        if (!decimal_) decimal_ = evidence.mark;
        own_decimal_ = evidence.mark.value_or(options_.decimal.value_or(decimal_.value_or('.')));
        if (!columns_.empty()) return match(head);

        opening.resize(std::min(opening.size(), head.rows_above_data()));
        above_ = std::move(opening);
        has_header_ = head.header().line > 0;
        for (const std::size_t column : head.all()) {
            columns_.push_back({head[column].written(), NameAndUnit{head[column].written()}});
            columns_.back().first.unit = head.unit(column);
        }
        facts_->separator = rows_->facts().separator;
        facts_->format = rows_->facts().format;
        facts_->zone = source_->zone;
        return true;
    }

    /// Finds the columns of the first table in a later one. Without headers, they must be in the same places.
    bool match(const TableHead& head) {
        const bool by_place = !has_header_ || head.header().line == 0;
        if (by_place && head.width() != columns_.size())
            head.reject("the table has ", head.width(), " columns, but the first one has ", columns_.size(),
                        "; give each file the same header");
        std::vector<std::string> names;
        for (const std::size_t column : head.all()) names.push_back(NameAndUnit{head[column].written()}.name);
        std::vector<bool> is_taken(head.width());
        is_like_first_ = head.width() == columns_.size() && own_decimal_ == decimal_.value_or(own_decimal_);
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            JoinedColumn& column = columns_[i];
            const auto find = [&](const auto& test) {
                for (std::size_t c = 0; c < head.width() && !column.own; ++c) {
                    if (!is_taken[c] && test(c)) column.own = c;
                }
            };
            column.own = by_place ? std::optional{i} : std::nullopt;
            find([&](std::size_t c) {
                return head[c].written() == column.title && are_comparable(head.unit(c), column.first.unit);
            });
            find([&](std::size_t c) {
                return names[c] == column.first.name && are_comparable(head.unit(c), column.first.unit);
            });
            const Unit* const unit = column.own ? head.unit(*column.own) : nullptr;
            column.own_unit = column.first.unit != nullptr && unit != column.first.unit ? unit : nullptr;
            is_like_first_ = is_like_first_ && column.own == i && column.own_unit == nullptr;
            if (column.own) is_taken[*column.own] = true;
            if (!column.own) add_mismatch(column.title, false);
            if (column.own_unit != nullptr)
                add_once(facts_->notes,
                         text("some values of ", in_quotes(column.title), " were converted from ", unit->symbol, " to ",
                              column.first.unit->symbol, ", which is the unit of the first file"));
        }
        for (const std::size_t column : head.all()) {
            if (!is_taken[column] && !head.is_empty(column)) add_mismatch(head[column].written(), true);
        }
        return true;
    }

    void add_mismatch(const std::string& title, bool is_extra) {
        if (std::ranges::count(facts_->mismatches, title, &SourceFacts::Mismatch::title) == 0)
            facts_->mismatches.push_back({title, name_, is_extra});
    }

    /// The present row as the first table would have it.
    RowCells rewritten() {
        const RowCells own = rows_->cells();
        const char mark = decimal_.value_or(own_decimal_);
        cells_.clear();
        for (JoinedColumn& column : columns_) {
            std::string_view cell = column.own && *column.own < own.size() ? own[*column.own] : "";
            const bool converts = column.own_unit != nullptr;
            const bool is_missing = std::ranges::count(options_.missing, cell) > 0;
            const bool changes_mark = mark != own_decimal_ && cell.find_first_of(".,") != std::string_view::npos;
            const auto number =
                (converts || changes_mark) && !is_missing ? parse_cell(without_unit(cell), own_decimal_) : std::nullopt;
            if (number) {
                column.value = text(converts && !is_sentinel(*number) ? column.own_unit->to(*column.first.unit, *number)
                                                                      : *number);
                std::ranges::replace(column.value, '.', mark);
                cell = column.value;
            }
            cells_.push_back(cell);
        }
        return cells_;
    }

    static constexpr std::size_t max_rows_above_data = 1000;  // As many as `TableHead` searches.

    Sources sources_;
    ReadOptions options_;
    std::shared_ptr<SourceFacts> facts_;
    std::vector<JoinedColumn> columns_;
    bool has_header_ = false;
    std::optional<char> decimal_;   ///< The first decimal mark that any table has shown.
    std::vector<SampleRow> above_;  ///< The header of the first table, and the other rows above its data.
    std::size_t rows_above_ = 0;    ///< How many of those have been given.

    // These are of the present table.
    std::optional<Source> source_;
    std::unique_ptr<RowCursor> rows_;
    std::string name_;
    char own_decimal_ = '.';
    bool is_like_first_ = true;
    std::size_t lines_before_ = 0;
    std::size_t last_line_ = 0;
    std::vector<std::string_view> cells_;
};

}  // namespace loadcast::detail
