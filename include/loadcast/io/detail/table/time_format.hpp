#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/table/clock_format.hpp>
#include <loadcast/io/detail/table/date_order.hpp>
#include <loadcast/io/detail/table/row_time.hpp>

namespace loadcast::detail {

/// The offset in a header such as "Time (UTC+1)" or "utc_timestamp". "CET/CEST" names two, and "CET" often means both.
inline std::optional<std::chrono::seconds> offset_in_title(const Title& title) {
    if (!title.has("utc gmt") || title.has("bst local")) return std::nullopt;
    std::string_view rest = title.name();
    rest = trim(rest.substr(std::min(rest.find("utc"), rest.find("gmt")) + 3));
    return take_offset(rest).value_or(std::chrono::seconds{0});
}

/// Reads the time of each row. Making one looks ahead as far as it takes to settle the form of the whole column.
class TimeFormat {
public:
    TimeFormat(CsvRows& csv, const TableHead& head, const RowFilter& filter, const ReadOptions& options)
        : head_(head),
          columns_(head, options),
          clock_(csv, head, columns_, filter, options.stamps),
          zone_(options.zone),
          order_(options.dates),
          dash_joins_(dash_joins(head, columns_.stamp)) {
        for (const std::size_t column : {columns_.stamp, columns_.clock.value_or(columns_.stamp)}) {
            if (!title_offset_) title_offset_ = offset_in_title(head[column]);
        }
        if (columns_.zone && !zone_.known()) find_named_zone(*columns_.zone);
        if (!order_ && !columns_.is_numeric && !columns_.month_and_day) find_order(csv, filter);
    }

    [[nodiscard]] const TimeColumns& columns() const noexcept { return columns_; }
    [[nodiscard]] const Zone& zone() const noexcept { return zone_; }

    /// The length of numbered hours or periods, if the file has those.
    [[nodiscard]] std::optional<std::chrono::seconds> period() const noexcept { return clock_.length(); }

    /// What the header or the form of the times says about them, if anything.
    [[nodiscard]] std::optional<Stamps> stamps() const {
        const Title& title = head_[columns_.clock.value_or(columns_.stamp)];
        if (gives_starts() || title.marks_start()) return Stamps::start;
        const bool timed = columns_.clock || TimeColumns::has_time_of_day(head_, columns_.stamp);
        return clock_.marks_ends() || repeats_hour_ending() || (timed && title.marks_end()) ? std::optional{Stamps::end}
                                                                                            : std::nullopt;
    }

    /// Whether each row gives its start, whichever end the file goes by.
    [[nodiscard]] bool gives_starts() const noexcept { return period() || has_intervals_; }

    /// The date of a row, and its time if that is in the same cell. Nothing if the row is no data.
    std::optional<RowTime> read_stamp(RowCells cells, const CsvRows& csv) {
        if (columns_.clock && cells[columns_.stamp].empty() && clock_.read(cells[*columns_.clock], cells))
            return last_date_;  // A merged cell.
        const auto stamp = read_written_stamp(cells, csv);
        if (stamp && columns_.clock) last_date_ = stamp;
        return stamp;
    }

    /// Adds what the other columns say. `slot` is the header of a wide column.
    RowTime complete(RowTime time, RowCells cells, const CsvRows& csv, std::string_view slot = {}) {
        if (columns_.clock || !slot.empty()) {
            const std::string_view cell = columns_.clock ? cells[*columns_.clock] : slot;
            const auto clock = clock_.read(cell, cells);
            if (!clock) csv.reject(in_quotes(cell), " is not a time of day like the others in its column");
            time = with_clock({std::chrono::floor<std::chrono::days>(time.local)}, *clock, csv);
        }
        if (columns_.zone && !time.marks.offset && !title_offset_)
            time = with_offset(time, zone_in(cells[*columns_.zone], csv), csv);
        if (title_offset_ && !time.marks.offset) time.marks.offset = static_cast<std::int32_t>(title_offset_->count());
        if (columns_.dst_flag && parse_flag(cells[*columns_.dst_flag]) == true) time.marks.dst = true;
        return time;
    }

    [[nodiscard]] std::string describe() const {
        std::string how = head_.listed(columns_.used());
        if (columns_.is_numeric)
            how +=
                head_.mostly(columns_.stamp, [](std::string_view cell) { return TimeColumns::any_number(cell) < 1e5; })
                    ? "; spreadsheet serials"
                    : "; Unix times";
        if (order_) how += text("; ", std::array{"day", "month", "year"}[static_cast<std::size_t>(*order_)], " first");
        if (!columns_.wide.empty()) how += "; a row for each day";
        if (const auto length = period()) how += text("; numbered periods of ", to_string(Extent{*length}));
        return has_intervals_ ? how + "; intervals" : how;
    }

    /// A warning if the header or the rows above it name a zone that the times were not taken to be in.
    [[nodiscard]] std::optional<std::string> doubt() const {
        if (title_offset_ || zone_.name().empty() || zone_.steady({}, Instant::max())) return std::nullopt;
        const bool standard =
            head_[columns_.stamp].has("est cst mst pst aest") && !head_[columns_.stamp].has("edt cdt mdt pdt aedt");
        if (!standard && !has_word(head_.preamble(), "utc gmt")) return std::nullopt;
        return text("the top of the file names a fixed offset, but times without one were taken to be in ",
                    zone_.name(), "; if they are not, give their own zone (--zone, --weather-zone)");
    }

private:
    std::optional<RowTime> read_written_stamp(RowCells cells, const CsvRows& csv) {
        const std::string_view cell = cells[columns_.stamp];
        if (columns_.is_numeric) return read_number(cell);
        if (const auto iso = dash_joins_ ? std::nullopt : parse_timestamp(cell)) {
            return RowTime{
                iso->local,
                {iso->offset ? std::optional{static_cast<std::int32_t>(iso->offset->count())} : std::nullopt}};
        }
        const auto written = written_stamp(cells);
        if (!written || !written->date.complete()) return std::nullopt;
        const auto date =
            written->date.settled() || order_ ? written->date.as(order_.value_or(DateOrder::year_first)) : std::nullopt;
        if (!date) {
            csv.reject(
                "the time ", in_quotes(cell), " is no valid date",
                written->date.settled() ? "" : " in the form of the others; mend it, or give the order (--dates)");
        }
        return with_clock({*date}, *written, csv);
    }

    /// Whether a spare column of hours ending shows that the stamps are those ends.
    [[nodiscard]] bool repeats_hour_ending() const {
        return !columns_.clock && !head_
                                       .columns([&](std::size_t c) {
                                           return head_[c].is_hour() && head_[c].marks_end() &&
                                                  std::ranges::all_of(head_.sample(), [&](const SampleRow& row) {
                                                      const auto time = TimeScanner::parse(row[columns_.stamp]);
                                                      const auto hour = parse_count(row[c]);
                                                      return time && hour &&
                                                             time->clock == std::chrono::hours{hour->number % 24};
                                                  });
                                       })
                                       .empty();
    }

    [[nodiscard]] std::optional<WrittenTime> written_stamp(RowCells cells) const {
        if (!columns_.month_and_day) return TimeScanner::parse(cells[columns_.stamp], dash_joins_);
        const auto whole = [&](std::size_t column) { return cells[column].substr(0, cells[column].rfind(".0")); };
        const auto [month, day] = *columns_.month_and_day;
        auto time = TimeScanner::parse(text(whole(columns_.stamp), "-", whole(month), "-", whole(day)));
        if (time && !time->date.year_at) {
            time->date.parts[0] += time->date.parts[0] < 69 ? 2000 : 1900;
            time->date.year_at = 0;
        }
        return time;
    }

    static std::optional<RowTime> read_number(std::string_view cell) {
        using namespace std::chrono;
        if (!TimeColumns::is_serial_or_unix(cell)) return std::nullopt;
        double number = TimeColumns::any_number(cell);
        if (number < 1e5) return RowTime{Date{1899y / 12 / 30} + from_day_count(cell)};
        while (number >= 1e11) number /= 1000;
        return RowTime{LocalTime{seconds{std::llround(number)}}, {0}};
    }

    RowTime with_clock(RowTime time, const WrittenTime& written, const CsvRows& csv) {
        const std::chrono::seconds clock = written.clock.value_or(std::chrono::seconds{0});
        has_intervals_ = has_intervals_ || written.is_interval;
        time.local += clock;
        time.marks.dst = written.marked;
        time.marks.past_midnight = clock >= std::chrono::days{1};
        return with_offset(time, written, csv);
    }

    /// Letters such as CST or IST mean different things in different countries, so a named zone overrules them.
    RowTime with_offset(RowTime time, const WrittenTime& written, const CsvRows& csv) const {
        if (written.abbreviated && !written.offset && !zone_.known())
            csv.reject("the letters after the time name no zone that is beyond doubt; name the zone (--zone)");
        if (!written.offset) return time;
        const std::chrono::seconds named = zone_.offset(Instant{time.local.time_since_epoch()});
        const bool foreign = written.abbreviated && zone_.known() && written.offset->count() != 0 &&
                             abs(named - *written.offset) > std::chrono::hours{3};
        if (!foreign) time.marks.offset = static_cast<std::int32_t>(written.offset->count());
        return time;
    }

    [[nodiscard]] WrittenTime zone_in(std::string_view cell, const CsvRows& csv) const {
        if (cell.empty() || cell == zone_.name()) return {};
        if (const auto offset = parse_offset(cell)) return {.offset = offset};
        const double number = TimeColumns::any_number(cell);  // Hours, minutes or seconds.
        if (std::abs(number) > 840 && std::abs(number) <= 50400)
            return {.offset = std::chrono::seconds{std::lround(number)}};
        if (std::abs(number) <= 840)
            return {.offset = std::chrono::minutes{std::lround(std::abs(number) <= 14 ? 60 * number : number)}};
        if (cell.find('/') != std::string_view::npos && zone_from_file_)
            csv.reject("the zone changes to ", in_quotes(cell), "; read one zone at a time (--where)");
        return {.offset = abbreviated_offset(folded(cell)), .abbreviated = true};
    }

    void find_named_zone(std::size_t column) {
        const std::string_view name = head_.sample().front()[column];
        if (name.find('/') == std::string_view::npos) return;
        const std::string bytes = zone_file_bytes(name, system_zone_folder());
        zone_from_file_ = !bytes.empty();
        if (zone_from_file_) zone_ = parse_zone_file(bytes, std::string{name});
    }

    void find_order(CsvRows& csv, const RowFilter& filter) {
        DateOrderEvidence evidence{zone_};
        std::size_t rows = 0;
        filter.look_ahead(csv, [&](RowCells cells) {
            auto time = TimeScanner::parse(cells[columns_.stamp], dash_joins_);
            if (!time) return true;
            if (const auto clock = columns_.clock ? clock_.read(cells[*columns_.clock], cells) : std::nullopt)
                time->clock = clock->clock;
            if (!columns_.wide.empty()) time->clock = std::chrono::hours{12};
            if (columns_.zone && !time->offset) time->offset = zone_in(cells[*columns_.zone], csv).offset;
            evidence.add(*time, cells[columns_.stamp]);
            return !evidence.certain() && (evidence.needed() || ++rows < 1000);
        });
        order_ = evidence.order();
    }

    const TableHead& head_;
    TimeColumns columns_;
    ClockFormat clock_;
    Zone zone_;
    bool zone_from_file_ = false;
    std::optional<DateOrder> order_;
    bool dash_joins_;
    std::optional<std::chrono::seconds> title_offset_;
    bool has_intervals_ = false;
    std::optional<RowTime> last_date_;
};

}  // namespace loadcast::detail
