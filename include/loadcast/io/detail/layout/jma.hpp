#pragma once

/// @file
/// The station files of the Japan Meteorological Agency (JMA).
///
/// The header has a row of stations, a row of quantities, and any number of rows below those. A column is a value if
/// those further rows are empty in it. Otherwise it is a direction, or a code such as the quality of the value before
/// it.

#include <algorithm>
#include <array>
#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/io/detail/layout/tidy_rows.hpp>

namespace loadcast::detail {

/// The index of the row of quantities among the first rows, if they are JMA's.
inline std::optional<std::size_t> jma_header(const std::vector<SampleRow>& sample) {
    const auto found = std::ranges::find_if(sample, [](const SampleRow& row) {
        const bool starts_with_date = row[0].starts_with("年月日") || (row[0] == "年" && row[1] == "月");
        return starts_with_date &&
               row.count([](std::string_view cell) { return cell.find("気温") != std::string_view::npos; }) > 0;
    });
    return found == sample.end() ? std::nullopt : std::optional{to_size(found - sample.begin())};
}

/// Reads the weather that a load model can use.
class Jma {
public:
    Jma(const std::vector<SampleRow>& sample, std::size_t header) {
        const SampleRow& titles = sample[header];
        const auto is_data = [](const SampleRow& row) { return !row[0].empty() && is_digit(row[0].front()); };
        const std::span<const SampleRow> below{
            sample.begin() + to_signed(header + 1),
            std::ranges::find_if(sample.begin() + to_signed(header), sample.end(), is_data)};
        last_header_line_ = below.empty() ? titles.line : below.back().line;
        while (titles[time_columns_] == "月" || titles[time_columns_] == "日" || titles[time_columns_] == "時")
            ++time_columns_;

        // The Japanese title, ours, and the unit.
        constexpr auto quantities = std::to_array<std::array<std::string_view, 3>>({{"気温", "temperature", "°C"},
                                                                                    {"平均気温", "temperature", "°C"},
                                                                                    {"露点温度", "dew point", "°C"},
                                                                                    {"相対湿度", "humidity", ""},
                                                                                    {"平均湿度", "humidity", ""},
                                                                                    {"風速", "wind speed", "m/s"},
                                                                                    {"平均風速", "wind speed", "m/s"},
                                                                                    {"日射量", "radiation", ""}});
        const SampleRow stations = header > 0 ? sample[header - 1] : SampleRow{};
        const bool has_several =
            stations.count([&](std::string_view name) { return !name.empty() && name != stations[time_columns_]; }) > 0;
        for (std::size_t column = time_columns_; column < titles.cells.size(); ++column) {
            std::string detail;
            for (const SampleRow& row : below) detail += row[column];
            if (detail == "品質情報" && !columns_.empty() && titles[column] == titles[columns_.back().value] &&
                !columns_.back().quality)
                columns_.back().quality = column;
            for (const auto& [japanese, ours, unit] : quantities) {
                if (!detail.empty() || !titles[column].starts_with(japanese)) continue;
                columns_.push_back({column});
                headings_.push_back(
                    {has_several ? text(ours, " ", stations[column]) : std::string{ours}, std::string{unit}});
            }
        }
        width_ = titles.cells.size();
    }

    /// If `zone` is known, the times get the offset of Japan.
    [[nodiscard]] std::unique_ptr<RowSource> rows(RowCursor& source, const Zone& zone) const {
        constexpr std::chrono::seconds japan = std::chrono::hours{9};
        auto rows = std::make_unique<TidyRows>(headings_, false);
        std::vector<double> values(columns_.size());
        while (source.next()) {
            if (source.line() <= last_header_line_) continue;
            const RowCells cells = source.cells(width_);
            const std::string written =
                time_columns_ == 1 ? std::string{cells[0]} : join(cells.first(time_columns_), " ");
            const auto time = TimeScanner::parse(written);
            const auto date = time ? time->date.as(DateOrder::year_first) : std::nullopt;
            if (!date) source.reject("the time ", in_quotes(written), " cannot be read; download the file again");
            for (std::size_t i = 0; i < columns_.size(); ++i) {
                values[i] = number_before_mark(cells[columns_[i].value]);
                // The codes of quality up to 2 mean doubtful, missing and not observed.
                const auto quality = columns_[i].quality;
                if (quality && parse_number<int>(cells[*quality]).value_or(3) <= 2) values[i] = missing<>;
            }
            rows->add("",
                      {*date + time->clock.value_or(std::chrono::seconds{}),
                       zone.known() ? std::optional{japan} : std::nullopt},
                      values, source.line());
        }
        return rows;
    }

private:
    struct ValueColumn {
        std::size_t value;
        std::optional<std::size_t> quality{};
    };

    std::size_t time_columns_ = 1;
    std::size_t width_ = 0;
    std::size_t last_header_line_ = 0;
    std::vector<ValueColumn> columns_;
    std::vector<TidyRows::Heading> headings_;
};

}  // namespace loadcast::detail
