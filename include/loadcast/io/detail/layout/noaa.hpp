#pragma once

/// @file
/// NOAA's Local Climatological Data (LCD), the hourly reports of a weather station.
///
/// The times are the station's standard time all year. Routine reports come some minutes before the hour, with special
/// reports and daily summaries between them. The older layout is in °F and miles an hour, and the newer one is metric.
/// A value may carry a mark, such as the s of a suspect value.

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/io/detail/layout/tidy_rows.hpp>

namespace loadcast::detail {

inline bool is_noaa(const std::vector<SampleRow>& sample) {
    const auto has = [&](std::string_view title) { return std::ranges::count(sample[0].cells, title) > 0; };
    return has("DATE") && has("REPORT_TYPE") && has("HourlyDryBulbTemperature");
}

/// Reads all the reports, and keeps one for each station and hour: its last routine report, or else its last other one.
class Noaa {
public:
    explicit Noaa(RowCursor& source) {
        source.next();
        const std::vector<std::string> header(source.cells().begin(), source.cells().end());
        while (source.next()) {
            const RowCells cells = source.cells(header.size() + 1);  // The last stands for an absent column.
            const auto cell = [&](std::string_view title) {
                return cells[to_size(std::ranges::find(header, title) - header.begin())];
            };
            const Report report{
                {number_before_mark(cell("HourlyDryBulbTemperature")),
                 number_before_mark(cell("HourlyDewPointTemperature")),
                 number_before_mark(cell("HourlyRelativeHumidity")), number_before_mark(cell("HourlyWindSpeed"))},
                cell("REPORT_TYPE") == "FM-15",
                source.line()};
            if (std::isnan(report.values[0])) continue;
            const auto time = TimeScanner::parse(cell("DATE"));
            if (!time || !time->clock || !time->date.settled() || !time->date.as(DateOrder::year_first))
                source.reject("the DATE ", in_quotes(cell("DATE")),
                              " is not in NOAA's form, 2025-03-30T14:52:00; a spreadsheet may "
                              "have changed it, so download the file again");
            Station& station = stations_[std::string{cell("STATION")}];
            const Date date = time->date.as(DateOrder::year_first).value_or(Date{});
            Report& kept = station.hours[date + std::chrono::floor<std::chrono::hours>(*time->clock)];
            if (report.is_routine || !kept.is_routine) kept = report;
            // The pressure shows the units, as some 30 inches or 1,000 hectopascals. So does the form of the station's
            // number.
            constexpr double max_inches = 100;
            const double pressure = std::fmax(number_before_mark(cell("HourlyStationPressure")),
                                              number_before_mark(cell("HourlyAltimeterSetting")));
            if (!std::isnan(pressure)) station.is_metric = pressure > max_inches;
            if (!station.is_metric) station.is_metric = std::ranges::any_of(cell("STATION"), is_letter);
        }
    }

    /// If `zone` is known, the times get the offset of its standard time.
    [[nodiscard]] std::unique_ptr<RowSource> rows(const Zone& zone) const {
        auto rows = std::make_unique<TidyRows>(
            std::vector<TidyRows::Heading>{
                {"temperature", "°C"}, {"dew point", "°C"}, {"humidity", ""}, {"wind speed", "m/s"}},
            stations_.size() > 1);
        const std::array given{unit_spelled("°f"), unit_spelled("°f"), static_cast<const Unit*>(nullptr),
                               unit_spelled("mph")};
        const std::array wanted{unit_spelled("°c"), unit_spelled("°c"), static_cast<const Unit*>(nullptr),
                                unit_spelled("m/s")};
        for (const auto& [name, station] : stations_) {
            for (auto [time, report] : station.hours) {
                for (std::size_t i = 0; i < given.size() && station.is_metric != true; ++i) {
                    if (given[i] != nullptr) report.values[i] = given[i]->to(*wanted[i], report.values[i]);
                }
                const Instant near_then{time.time_since_epoch()};
                const auto standard = std::ranges::min(
                    {zone.offset(near_then), zone.offset(near_then + months(4)), zone.offset(near_then + months(8))});
                rows->add(name, {time, zone.known() ? std::optional{standard} : std::nullopt}, report.values,
                          report.line);
            }
        }
        return rows;
    }

private:
    struct Report {
        std::array<double, 4> values{};
        bool is_routine = false;
        std::size_t line = 0;
    };

    struct Station {
        std::map<LocalTime, Report> hours;
        std::optional<bool> is_metric;
    };

    static constexpr std::chrono::days months(int count) noexcept { return std::chrono::days{30 * count}; }

    std::map<std::string, Station> stations_;
};

}  // namespace loadcast::detail
