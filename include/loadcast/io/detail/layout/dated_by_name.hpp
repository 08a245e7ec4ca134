#pragma once

/// @file
/// A file of one day, whose rows have only times of day and whose date stands in its name.

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/layout/time_columns.hpp>
#include <loadcast/io/source.hpp>

namespace loadcast::detail {

/// The date in the last part of a path, as it is written there. The order of day and month is left to the dates of all
/// the files together. The result is empty unless there is exactly one date.
inline std::optional<std::string> date_in_name(std::string_view path) {
    std::string_view rest = path.substr(path.find_last_of("/\\") + 1);
    std::vector<std::string> dates;
    while (!rest.empty()) {
        take_while(rest, [](char c) { return !is_digit(c); });
        std::string_view ahead = rest;
        std::string date{take_while(ahead, is_digit)};
        const std::string_view after_first = ahead;
        for (int part = 1; part < 3 && date.size() < 8 && ahead.find_first_of("-_.") == 0; ++part) {
            const char mark = ahead.front() == '_' ? '-' : ahead.front();
            ahead.remove_prefix(1);
            date.append(1, mark).append(take_while(ahead, is_digit));
        }
        const bool is_date = is_dated(date);
        if (is_date) dates.push_back(date);
        rest = is_date ? ahead : after_first;
    }
    return dates.size() == 1 ? std::optional{dates[0]} : std::nullopt;
}

/// Whether the first rows have times of day but no dates. Title rows above the header may have a date.
inline bool lacks_dates(const std::vector<SampleRow>& sample) {
    const auto has_clock = [](const SampleRow& row) {
        return row.count(is_clock_text) > 0 && row.count(is_number) > 0;
    };
    const auto first = std::ranges::find_if(sample, has_clock);
    const auto has_date = [](const SampleRow& row) {
        return row.count(is_dated) > 0 || row.count([](std::string_view cell) {
            return Title{cell}.is_year() || Title{cell}.is("date datum");
        }) > 0;
    };
    return first != sample.end() && std::none_of(first == sample.begin() ? first : first - 1, sample.end(), has_date);
}

/// Adds a last column with the date. In the rows above the data, that column holds its header.
class DatedByName final : public RowSource {
public:
    DatedByName(std::unique_ptr<RowCursor> source, std::string date)
        : source_(std::move(source)), date_(std::move(date)) {}

    std::optional<Row> next() override {
        if (!source_->next()) return {};
        const RowCells own = source_->cells();
        const bool has_clock = std::ranges::any_of(own, is_clock_text);
        if (has_clock && width_ == 0) width_ = own.size();
        cells_.assign(own.begin(), own.end());
        cells_.resize(std::max(width_, own.size()));
        if (has_clock || (width_ == 0 && own.size() > 1))
            cells_.push_back(has_clock ? std::string_view{date_} : "date in the file's name");
        return Row{cells_, source_->line()};
    }

private:
    std::unique_ptr<RowCursor> source_;
    std::string date_;
    std::size_t width_ = 0;  ///< Of the first row of data.
    std::vector<std::string_view> cells_;
};

}  // namespace loadcast::detail
