#pragma once

/// @file
/// Reads the time of each row from the columns that `TimeColumns` found: the date, the time of day, and any UTC offset
/// or mark for the repeated hour.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/io/detail/arrange/row_time.hpp>
#include <loadcast/io/detail/layout/clock_format.hpp>
#include <loadcast/io/detail/layout/date_order.hpp>
#include <loadcast/io/detail/layout/zone_abbreviations.hpp>

namespace loadcast::detail {

/// The UTC offset that a header such as "Time (UTC+1)" or "utc_timestamp" states. Other abbreviations are not trusted,
/// because a header with "CET" often stands over times that change to CEST in summer. In an IANA name such as
/// Etc/GMT+5, plus is west of Greenwich.
inline std::optional<std::chrono::seconds> offset_in_title(const Title& title) {
    if (!title.has("utc gmt") || title.has("bst local")) return std::nullopt;
    std::string_view rest = title.name();
    rest = trim(rest.substr(std::min(rest.find("utc"), rest.find("gmt")) + 3));
    const bool is_iana_name = title.name().find("etc/gmt") != std::string::npos;
    return (is_iana_name ? -1 : 1) * take_offset(rest).value_or(std::chrono::seconds{0});
}

/// Reads the time of each row. The constructor looks ahead as far as is needed to decide the form of the whole column.
/// A later cell that contradicts that form is an error.
class TimeFormat {
public:
    TimeFormat(RowCursor& source, const TableHead& head, const RowFilter& filter, const ReadOptions& options)
        : head_(head),
          columns_(head, options),
          clock_(source, head, columns_, filter, options.stamps),
          zone_(options.zone.known() ? options.zone : source.facts().zone),
          order_(options.dates),
          dash_means_interval_(has_dashed_intervals(head, columns_.stamp)) {
        for (const std::size_t column : {columns_.stamp, columns_.clock.value_or(columns_.stamp)}) {
            if (!title_offset_) title_offset_ = offset_in_title(head[column]);
        }
        if (columns_.zone && !zone_.known()) find_named_zone(*columns_.zone);
        if (!order_ && !columns_.is_numeric && !columns_.month_and_day) find_order(source, filter);
        const Title& title = head[columns_.clock.value_or(columns_.stamp)];
        const bool timed = columns_.clock || TimeColumns::has_time_of_day(head, columns_.stamp);
        if (clock_.marks_ends() || repeats_hour_ending() || (timed && title.marks_end())) head_stamps_ = Stamps::end;
        if (title.marks_start()) head_stamps_ = Stamps::start;
    }

    [[nodiscard]] const TimeColumns& columns() const noexcept { return columns_; }
    /// The time zone that the user gave, or else one that a column of the file names.
    [[nodiscard]] const Zone& zone() const noexcept { return zone_; }

    /// The length of numbered hours or periods, if the file has those.
    [[nodiscard]] std::optional<std::chrono::seconds> period() const noexcept { return clock_.length(); }

    /// Which end of their intervals the timestamps mark, if the header or the form of the times shows it.
    [[nodiscard]] std::optional<Stamps> stamps() const noexcept {
        return gives_starts() ? Stamps::start : head_stamps_;
    }

    /// Whether the rows have numbered periods or "from - to" intervals. The times that are read from those are always
    /// starts, whatever the options say.
    [[nodiscard]] bool gives_starts() const noexcept { return period() || has_intervals_; }

    /// Reads the main column of a row: the date, and the time of day if that is in the same cell. The result is empty
    /// if the cell is not a timestamp. Throws if the cell looks like a date that does not exist.
    std::optional<RowTime> read_stamp(RowCells cells, const RowCursor& source) {
        if (columns_.clock && cells[columns_.stamp].empty() && clock_.read(cells[*columns_.clock], cells))
            return last_date_;  // A spreadsheet with merged cells gives the date only on the first row of a day.
        const auto stamp = read_written_stamp(cells, source);
        if (stamp && columns_.clock) last_date_ = stamp;
        return stamp;
    }

    /// Whether one cell holds all there is to know of a row's time, if that cell is in ISO 8601.
    [[nodiscard]] bool is_one_cell() const noexcept {
        return !columns_.clock && !columns_.zone && !columns_.dst_flag && columns_.wide.empty() &&
               !columns_.is_numeric && !dash_means_interval_ && !title_offset_;
    }

    /// Sets `time` from a cell in ISO 8601, as `parse_timestamp` reads it, and returns false for any other cell. Most
    /// rows have the date of the row before, which is then not read again.
    bool read_iso(std::string_view cell, RowTime& time) noexcept {
        TimestampScanner scan{cell};
        if (iso_date_ && cell.size() >= iso_text_.size() &&
            std::memcmp(cell.data(), iso_text_.data(), iso_text_.size()) == 0) {
            scan.rest.remove_prefix(iso_text_.size());
        } else {
            const Date date = scan.date();
            if (!scan.ok) return false;
            iso_date_ = date;
            cell.copy(iso_text_.data(), iso_text_.size());
        }
        const Timestamp stamp = scan.after(*iso_date_);
        time.local = stamp.local;
        if (stamp.offset) time.marks.offset = static_cast<std::int32_t>(stamp.offset->count());
        return scan.ok;
    }

    /// Adds the time of day, the UTC offset and the mark for the repeated hour to the result of `read_stamp`. In a
    /// table with a row for each day, `wide_column` is the column whose header gives the time of day.
    RowTime complete(RowTime time, RowCells cells, const RowCursor& source,
                     std::optional<std::size_t> wide_column = {}) {
        if (const auto column = columns_.clock ? columns_.clock : wide_column) {
            const std::string_view cell = columns_.clock ? cells[*column] : head_.header()[*column];
            const auto clock = clock_.read(cell, cells);
            if (!clock)
                source.reject("the time of day ", in_quotes(cell), " in ", head_.describe(*column),
                              " cannot be read; write it in the same form as the other times, or choose other columns "
                              "(--time DATE+HOUR)");
            time = with_clock({std::chrono::floor<std::chrono::days>(time.local)}, *clock, {cell, *column}, source);
        }
        if (columns_.zone && !time.marks.offset && !title_offset_) {
            const TimeCell cell{cells[*columns_.zone], *columns_.zone};
            time = with_offset(time, zone_in(cell, source), cell, source);
        }
        if (title_offset_ && !time.marks.offset) time.marks.offset = static_cast<std::int32_t>(title_offset_->count());
        if (columns_.dst_flag && parse_flag(cells[*columns_.dst_flag]) == true) time.marks.dst = true;
        return time;
    }

    /// The columns and their form in words, for `ReadSummary::time`.
    [[nodiscard]] std::string describe() const {
        std::string how = head_.listed(columns_.used());
        if (columns_.is_numeric) {
            const auto is_serial = [](std::string_view cell) {
                return TimeColumns::any_number(cell) < TimeColumns::serial_unix_boundary;
            };
            how += head_.mostly(columns_.stamp, is_serial) ? "; spreadsheet serial dates" : "; Unix times";
        }
        if (order_) how += text("; ", std::array{"day", "month", "year"}[static_cast<std::size_t>(*order_)], " first");
        if (!columns_.wide.empty()) how += "; a row for each day";
        if (const auto length = period()) how += text("; numbered periods of ", to_string(Extent{*length}));
        return has_intervals_ ? how + "; intervals" : how;
    }

    /// A note for a file that names a fixed offset, such as UTC or EST, where its times may follow clock changes.
    [[nodiscard]] std::optional<std::string> zone_note() const {
        if (all_year_note_) return all_year_note_;
        if (title_offset_ || zone_.name().empty() || zone_.steady({}, Instant::max())) return std::nullopt;
        const bool standard =
            head_[columns_.stamp].has("est cst mst pst aest") && !head_[columns_.stamp].has("edt cdt mdt pdt aedt");
        if (!standard && !has_word(head_.preamble(), "utc gmt")) return std::nullopt;
        return text(
            "the header or the rows above it mention a fixed UTC offset (such as UTC or EST), but timestamps without "
            "an offset were read as local time in ",
            zone_.name(),
            "; if that is wrong, give the file's own time zone (--zone, or --weather-zone for a weather file)");
    }

private:
    /// A cell and the index of its column, for a message.
    struct TimeCell {
        std::string_view written;
        std::size_t column;
    };

    /// Reads the main column. ISO 8601 has a fast path, and any other text goes to `TimeScanner`.
    std::optional<RowTime> read_written_stamp(RowCells cells, const RowCursor& source) {
        const std::string_view cell = cells[columns_.stamp];
        if (columns_.is_numeric) return read_number(cell);
        if (RowTime iso{}; !dash_means_interval_ && read_iso(cell, iso)) return iso;
        const auto written = written_stamp(cells);
        if (!written || !written->date.complete()) return std::nullopt;
        const auto date =
            written->date.settled() || order_ ? written->date.as(order_.value_or(DateOrder::year_first)) : std::nullopt;
        if (!date) {
            source.reject("the timestamp ", columns_.describe_stamp(head_, cells), " is not a valid date",
                          written->date.settled() ? "; correct it, or remove the row"
                                                  : " in the order of day, month and year that the file is read with; "
                                                    "correct it, or give the order (--dates dmy, mdy or ymd)");
        }
        return with_clock({*date}, *written, {cell, columns_.stamp}, source);
    }

    /// Whether an unused "hour ending" column agrees with the hours of the timestamps, which then mark ends too.
    [[nodiscard]] bool repeats_hour_ending() const {
        if (columns_.clock) return false;
        const auto agrees = [&](std::size_t column) {
            if (!head_[column].is_hour() || !head_[column].marks_end()) return false;
            return std::ranges::all_of(head_.sample(), [&](const SampleRow& row) {
                const auto time = TimeScanner::parse(row[columns_.stamp]);
                const auto hour = parse_count(row[column]);
                return time && hour && time->clock == std::chrono::hours{hour->number % 24};
            });
        };
        return !head_.columns(agrees).empty();
    }

    /// Parses the main column, or the columns of year, month and day. A data frame may write those as 2025.0.
    [[nodiscard]] std::optional<WrittenTime> written_stamp(RowCells cells) const {
        if (!columns_.month_and_day) return TimeScanner::parse(cells[columns_.stamp], dash_means_interval_);
        const auto whole = [&](std::size_t column) { return cells[column].substr(0, cells[column].rfind(".0")); };
        const auto [month, day] = *columns_.month_and_day;
        auto time = TimeScanner::parse(text(whole(columns_.stamp), "-", whole(month), "-", whole(day)));
        if (time && !time->date.year_at) {
            time->date.parts[0] = WrittenDate::with_century(time->date.parts[0]);
            time->date.year_at = 0;
        }
        return time;
    }

    /// Reads a spreadsheet's serial date, which counts local days from 30 December 1899, or a Unix time, which is in
    /// UTC.
    static std::optional<RowTime> read_number(std::string_view cell) {
        using namespace std::chrono;
        if (!TimeColumns::is_serial_or_unix(cell)) return std::nullopt;
        double number = TimeColumns::any_number(cell);
        if (number < TimeColumns::serial_unix_boundary) return RowTime{Date{1899y / 12 / 30} + from_day_count(cell)};
        constexpr double unix_seconds_limit = 1e11;  // In the year 5138, so a larger number must be in a finer unit.
        while (number >= unix_seconds_limit) number /= 1000;
        return RowTime{LocalTime{seconds{std::llround(number)}}, {0}};
    }

    /// Adds the time of day, the marks and the UTC offset of `written` to a midnight.
    RowTime with_clock(RowTime time, const WrittenTime& written, const TimeCell& cell, const RowCursor& source) {
        const std::chrono::seconds clock = written.clock.value_or(std::chrono::seconds{0});
        has_intervals_ = has_intervals_ || written.is_interval;
        time.local += clock;
        time.marks.dst = written.marked;
        time.marks.past_midnight = clock >= std::chrono::days{1};
        return with_offset(time, written, cell, source);
    }

    /// Adds the UTC offset of `written`, if it has one. An abbreviation such as CST means different zones in different
    /// countries, so it is ignored if its usual meaning is far from the zone that the user gave.
    RowTime with_offset(RowTime time, const WrittenTime& written, const TimeCell& cell, const RowCursor& source) {
        // It is a judgement: it lets a file use the abbreviation of a neighbouring zone.
        constexpr std::chrono::hours max_abbreviation_distance{3};
        const bool is_abbreviated = !written.abbreviation.empty();
        if (is_abbreviated && !written.offset && !zone_.known())
            source.reject("the time zone of ", in_quotes(cell.written), " in ", head_.describe(cell.column),
                          " is unknown or ambiguous; give the time zone by name, as in --zone Asia/Kolkata");
        if (!written.offset) return time;
        if (is_abbreviated && !zone_.known()) check_abbreviation(written.abbreviation, time.local, cell, source);
        const std::chrono::seconds named = zone_.offset(Instant{time.local.time_since_epoch()});
        const bool means_another_zone = is_abbreviated && zone_.known() && written.offset->count() != 0 &&
                                        abs(named - *written.offset) > max_abbreviation_distance;
        if (means_another_zone) return time;
        time.marks.offset = static_cast<std::int32_t>(written.offset->count());
        time.marks.abbreviated = is_abbreviated && written.offset->count() != 0;
        return time;
    }

    /// Refuses an abbreviation that contradicts its date. One look a day is enough, apart from the small hours.
    void check_abbreviation(const std::string& letters, LocalTime time, const TimeCell& cell, const RowCursor& source) {
        const Date date = std::chrono::floor<std::chrono::days>(time);
        if (date == checked_date_ && letters == checked_letters_) return;
        if (time - date > std::chrono::hours{3}) {
            checked_date_ = date;
            checked_letters_ = letters;
        }
        const AbbreviationFit fit = fit_of(letters, time);
        if (fit == AbbreviationFit::contradicts)
            source.reject(
                "the time zone of ", in_quotes(cell.written), " in ", head_.describe(cell.column),
                " is ambiguous, because its usual meaning does not suit that time of year; give the time zone by "
                "name, as in --zone Asia/Shanghai, or its fixed offset, as in --zone -06:00");
        if (fit == AbbreviationFit::all_year && !all_year_note_)
            all_year_note_ =
                text(in_quotes(cell.written),
                     " names standard time in summer, and was read so; if the "
                     "timestamps follow the clock changes all the same, give the time zone by name (--zone)");
    }

    /// Reads a cell of the zone column: an offset, an abbreviation, or the name of the file's zone. A plain number is
    /// an offset in hours, minutes or seconds, whichever is the largest unit that keeps it within 14 hours.
    [[nodiscard]] WrittenTime zone_in(const TimeCell& cell, const RowCursor& source) const {
        constexpr int max_offset_hours = 14;  // The largest UTC offset in use.
        const std::string_view written = cell.written;
        if (written.empty() || written == zone_.name()) return {};
        if (const auto offset = parse_offset(written)) return {.offset = offset};
        if (written.starts_with("Etc/GMT")) return {.offset = offset_in_title(Title{written})};
        const double number = TimeColumns::any_number(written);
        const double size = std::abs(number);
        if (size <= max_offset_hours) return {.offset = std::chrono::minutes{std::lround(60 * number)}};
        if (size <= 60 * max_offset_hours) return {.offset = std::chrono::minutes{std::lround(number)}};
        if (size <= 3600 * max_offset_hours) return {.offset = std::chrono::seconds{std::lround(number)}};
        if (written.find('/') != std::string_view::npos && zone_from_file_)
            source.reject("the time zone in ", head_.describe(cell.column), " changes from ", in_quotes(zone_.name()),
                          " to ", in_quotes(written), "; select the rows of one time zone at a time (--where)");
        return {.offset = abbreviated_offset(folded(written)), .abbreviation = folded(written)};
    }

    /// Takes the zone of the file from the first cell of the zone column, if that is an IANA name which the system
    /// knows.
    void find_named_zone(std::size_t column) {
        const std::string_view name = head_.sample().front()[column];
        if (name.find('/') == std::string_view::npos) return;
        const std::string bytes = zone_file_bytes(name, system_zone_folder());
        zone_from_file_ = !bytes.empty();
        if (zone_from_file_) zone_ = parse_zone_file(bytes, std::string{name});
    }

    /// Looks ahead until the order of day and month is certain, or until enough rows have shown that no order is
    /// needed.
    void find_order(RowCursor& source, const RowFilter& filter) {
        constexpr std::size_t rows_that_need_no_order = 1000;  // A judgement: a file keeps to one form of date.
        DateOrderEvidence evidence{zone_};
        std::size_t rows = 0;
        filter.look_ahead(source, [&](RowCells cells) {
            auto time = TimeScanner::parse(cells[columns_.stamp], dash_means_interval_);
            if (!time) return true;
            if (const auto clock = columns_.clock ? clock_.read(cells[*columns_.clock], cells) : std::nullopt)
                time->clock = clock->clock;
            // A row that holds a whole day is not monthly data. Any time other than midnight tells the evidence so.
            if (!columns_.wide.empty()) time->clock = std::chrono::hours{12};
            if (columns_.zone && !time->offset)
                time->offset = zone_in({cells[*columns_.zone], *columns_.zone}, source).offset;
            evidence.add(*time, cells[columns_.stamp], source.line());
            return !evidence.certain() && (evidence.needed() || ++rows < rows_that_need_no_order);
        });
        order_ = evidence.order(source.places());
    }

    const TableHead& head_;
    TimeColumns columns_;
    ClockFormat clock_;
    Zone zone_;
    bool zone_from_file_ = false;  ///< Whether `zone_` was named by a column, and not by the user.
    std::optional<DateOrder> order_;
    bool dash_means_interval_;
    std::optional<std::chrono::seconds> title_offset_;  ///< The UTC offset that the header states.
    bool has_intervals_ = false;                        ///< Whether any cell has been of the form "from - to".
    Date checked_date_{};  ///< The last day on which an abbreviation was checked, and that abbreviation.
    std::string checked_letters_;
    std::optional<std::string> all_year_note_;
    std::optional<Stamps> head_stamps_;  ///< Which end the timestamps mark, by the header and the first rows.
    std::optional<Date> iso_date_;       ///< The latest date in ISO 8601, and its text.
    std::array<char, 10> iso_text_{};
    std::optional<RowTime> last_date_;  ///< The date of the previous row.
};

}  // namespace loadcast::detail
