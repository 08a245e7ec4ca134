#pragma once

/// @file
/// The result of a named layout such as NEM12: its readings as a plain table, which the general layout then reads.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/csv.hpp>
#include <loadcast/io/source.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/iso8601.hpp>

namespace loadcast::detail {

/// Holds readings as numbers, and writes each as a row only when it is asked for.
class TidyRows final : public RowSource {
public:
    /// A column of values. Its unit may be empty.
    struct Heading {
        std::string title;
        std::string unit;
    };

    TidyRows(std::vector<Heading> headings, bool has_series)
        : headings_(std::move(headings)), has_series_(has_series) {}

    /// Adds the start of an interval, its values in the order of the headings, and the line on which the file has it.
    void add(std::string_view series, const Timestamp& start, std::span<const double> values, std::size_t line) {
        if (series_.empty() || series_.back() != series) series_.emplace_back(series);
        readings_.push_back({series_.size() - 1, start, line});
        values_.insert(values_.end(), values.begin(), values.end());
    }

    [[nodiscard]] bool empty() const noexcept { return readings_.empty(); }

    std::optional<Row> next() override {
        constexpr std::size_t rows_above_data = 2;  // The titles and the units.
        const std::size_t row = next_++;
        if (row >= rows_above_data + readings_.size()) return {};
        const Reading* const reading = row < rows_above_data ? nullptr : &readings_[row - rows_above_data];
        texts_.clear();
        texts_.push_back(reading != nullptr ? to_string(reading->start) : row == 0 ? "start time" : "");
        if (has_series_) texts_.push_back(reading != nullptr ? series_[reading->series] : row == 0 ? "series" : "");
        for (std::size_t i = 0; i < headings_.size(); ++i) {
            const Heading& heading = headings_[i];
            texts_.push_back(reading != nullptr ? csv_cell(values_[(row - rows_above_data) * headings_.size() + i])
                             : row == 0         ? heading.title
                                                : heading.unit);
        }
        cells_.assign(texts_.begin(), texts_.end());
        return Row{cells_, reading != nullptr ? reading->line : 1};
    }

private:
    struct Reading {
        std::size_t series;
        Timestamp start;
        std::size_t line;
    };

    std::vector<Heading> headings_;
    bool has_series_;
    std::vector<std::string> series_;
    std::vector<Reading> readings_;
    std::vector<double> values_;
    std::size_t next_ = 0;
    std::vector<std::string> texts_;
    std::vector<std::string_view> cells_;
};

}  // namespace loadcast::detail
