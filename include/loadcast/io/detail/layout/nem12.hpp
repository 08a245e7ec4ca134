#pragma once

/// @file
/// NEM12, the format of interval meter data in Australia (AEMO, Meter Data File Format Specification NEM12 & NEM13).
///
///     100  NEM12, ...                                                the header, which portals may drop
///     200  NMI, configuration, register, suffix, stream, meter, unit, minutes, ...      starts a data stream
///     300  date, one value for each interval, quality, reason, text, time of update, ...
///     400  first interval, last interval, quality, ...               the quality within a day whose own is V
///     500, 900                                                       details of a transaction, and the end
///
/// Interval 1 starts at midnight, in UTC+10 all year. The quality N means that there is no data, and its zeros are
/// gaps. Estimated and substituted values count. If a day comes twice, its later update counts.

#include <algorithm>
#include <chrono>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include <loadcast/io/detail/layout/table_head.hpp>
#include <loadcast/io/detail/layout/tidy_rows.hpp>

namespace loadcast::detail {

/// Whether the first rows are those of NEM12, or of its sister format NEM13.
inline bool is_nem12(const std::vector<SampleRow>& sample) {
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (sample[i][0] == "100" && sample[i][1].starts_with("NEM1")) return true;
        if (i > 0 && sample[i - 1][0] == "200" && sample[i][0] == "300" && is_dated(sample[i][1])) return true;
    }
    return false;
}

/// Reads all the records. Each NMI and suffix is a series, in the unit of its first stream.
class Nem12 {
public:
    explicit Nem12(RowCursor& source) : source_(source) {
        while (source.next()) {
            const std::string_view record = source.cells()[0];
            const bool is_title = intervals_ == 0 && (record.empty() || !is_digit(record.front()));
            if (is_title || record.starts_with('#')) continue;
            if (record != "400") close_day();
            if (record == "200") {
                open_stream(source.cells(9));
            } else if (record == "300") {
                open_day();
            } else if (record == "400") {
                apply_event(source.cells(4));
            } else if (record == "250") {
                source.reject(
                    "this is a NEM13 record, which holds one reading for several months; ask for the interval data, in "
                    "NEM12");
            } else if (record != "100" && record != "500" && record != "900") {
                source.reject(in_quotes(record),
                              " is not a record of NEM12, which starts with 100, 200, 300, 400, 500 or 900; download "
                              "the file again");
            }
        }
        close_day();
    }

    [[nodiscard]] std::unique_ptr<RowSource> rows() const {
        const auto* const unit = streams_.empty() ? nullptr : streams_.front().unit;
        auto rows = std::make_unique<TidyRows>(
            std::vector<TidyRows::Heading>{{"load", unit != nullptr ? std::string{unit->symbol} : ""}}, true);
        for (const Stream& stream : streams_) {
            for (const auto& [date, day] : stream.days) {
                const auto step = std::chrono::seconds{std::chrono::days{1}} / std::ssize(day.values);
                for (std::size_t i = 0; i < day.values.size(); ++i)
                    rows->add(stream.name, {date + to_signed(i) * step, market_offset}, {&day.values[i], 1}, day.line);
            }
        }
        return rows;
    }

private:
    static constexpr std::chrono::hours market_offset{10};
    static constexpr std::size_t minutes_in_day = 1440;

    struct Day {
        std::vector<double> values;
        std::string updated;  ///< As digits from the year on, so that text order is time order.
        std::size_t line = 0;
    };

    struct Stream {
        std::string name;
        const Unit* unit;
        std::map<Date, Day> days{};
    };

    void open_stream(RowCells cells) {
        const auto minutes = parse_number<std::size_t>(cells[8]);
        if (!minutes || *minutes == 0 || *minutes > 60 || minutes_in_day % *minutes != 0)
            source_.reject("the interval length in field 9 is ", in_quotes(cells[8]),
                           ", but NEM12 has 5, 15 or 30 minutes; download the file again");
        if (cells[1].empty()) source_.reject("the NMI in field 2 is empty; fill it in");
        intervals_ = minutes_in_day / *minutes;
        unit_ = unit_spelled(folded(cells[7]));
        const std::string name{trim(text(cells[1], " ", cells[4]))};
        const auto [place, is_new] = by_name_.try_emplace(name, streams_.size());
        if (is_new) streams_.push_back({name, unit_});
        stream_ = place->second;
        if (!are_comparable(unit_, streams_[stream_].unit))
            source_.reject("the stream ", in_quotes(name), " changes from ", streams_[stream_].unit->symbol, " to ",
                           unit_->symbol, "; read the two parts apart");
    }

    void open_day() {
        if (intervals_ == 0)
            source_.reject("a 300 record comes before any 200 record, which names its meter; download the whole file");
        const RowCells cells = source_.cells(2 + intervals_ + 4);
        const auto written = TimeScanner::parse(cells[1]);
        const auto date = written ? written->date.as(DateOrder::year_first) : std::nullopt;
        if (!date)
            source_.reject("the date in field 2 is ", in_quotes(cells[1]),
                           ", but NEM12 writes dates as 20250330; download the file again");
        const std::string_view quality = cells[2 + intervals_];
        if (quality.empty() || !is_letter(quality.front()))
            source_.reject("the day does not have the ", intervals_,
                           " values and the quality flag that its 200 record announces; download the file again");
        date_ = *date;
        day_ = {{}, std::string{cells.back()}, source_.line()};
        const Unit* const first_unit = streams_[stream_].unit;
        for (const std::string_view cell : cells.subspan(2, intervals_)) {
            // NEM12 has no thousands separators, so a comma is the decimal mark of a spreadsheet that has saved the
            // file.
            const char mark = cell.find(',') == std::string_view::npos ? '.' : ',';
            const auto value = says_missing(cell) || quality.front() == 'N' ? missing<> : parse_cell(cell, mark);
            if (!value)
                source_.reject("interval ", day_.values.size() + 1, " has the value ", in_quotes(cell),
                               ", which is not a number; correct it");
            const bool converts = unit_ != first_unit && unit_ != nullptr && first_unit != nullptr;
            day_.values.push_back(converts ? unit_->to(*first_unit, *value) : *value);
        }
    }

    void apply_event(RowCells cells) {
        const std::size_t first = parse_number<std::size_t>(cells[1]).value_or(0);
        const std::size_t last = parse_number<std::size_t>(cells[2]).value_or(0);
        if (first < 1 || last < first || last > day_.values.size())
            source_.reject("the 400 record names the intervals ", in_quotes(cells[1]), " to ", in_quotes(cells[2]),
                           ", but the day before it has ", day_.values.size(), "; download the file again");
        if (cells[3].starts_with('N'))
            std::ranges::fill(std::span{day_.values}.subspan(first - 1, last + 1 - first), missing<>);
    }

    void close_day() {
        if (day_.values.empty()) return;
        Day& kept = streams_[stream_].days[date_];
        if (day_.updated >= kept.updated) kept = std::move(day_);
        day_ = {};
    }

    RowCursor& source_;
    std::vector<Stream> streams_;
    std::map<std::string, std::size_t> by_name_;
    // These are of the latest 200 record, and of the latest 300 record.
    std::size_t stream_ = 0;
    std::size_t intervals_ = 0;
    const Unit* unit_ = nullptr;
    Date date_{};
    Day day_;
};

}  // namespace loadcast::detail
